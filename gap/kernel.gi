# What the kernel extension looks up or calls in GAP.

BindGlobal("TWISTCONJ_HANDLE_TYPE",
           NewType(NewFamily("TwistConjHandleFamily"),
                   IsTwistConjHandle and IsInternalRep));

InstallMethod(PrintObj, "for a native handle", [IsTwistConjHandle],
function(_)
  Print("<native handle>");
end);

# The handle itself. What it owns lies outside GAP's heap.
InstallMethod(MemoryUsageOp, "for a native handle", [IsTwistConjHandle, IsFunction],
{_, visit} -> 0);

# Called after a native call has failed and returned.
TWISTCONJ.Failed := function(message)
  if ForAny(["inconsistent presentation", "not a normal subgroup"],
            cause -> StartsWith(message, cause)) then
    TWISTCONJ.BadInput(message);
  elif StartsWith(message, "limit exceeded: the answer needs") then
    # Another package would list the orbit, and then meet the same integers.
    TWISTCONJ.BadInput(message, "; see TwistConj.Settings");
  elif not StartsWith(message, "limit exceeded") then
    TWISTCONJ.Error(message);
  elif PositionSublist(message, "ListLength") = fail then
    TWISTCONJ.Error(message, "; see TwistConj.Settings");
  fi;
  TWISTCONJ.Error(message, "; see TwistConj.ReidemeisterNumber, ",
                  "TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings");
end;

# Called after Ctrl-C has stopped a native call. GAP enters its break loop at
# the next statement that it executes, and this function provides one.
TWISTCONJ.Interrupted := function()
  Info(InfoTwistConj, 1, "starting the interrupted call again");
end;

# Called about once a second from inside a native call.
TWISTCONJ.Progress := function(seconds, work)
  Info(InfoTwistConj, 1, "running for ", seconds, " s, ", work, " steps done");
end;
