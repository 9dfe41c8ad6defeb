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

# Called after a native call has failed and returned, with the constants of twistconj.h.
TWISTCONJ.Failed := function(status, limit, message)
  if limit = Length(TWISTCONJ.limitNames) then
    TWISTCONJ.Charge(infinity);
  elif limit + 1 = Position(TWISTCONJ.limitNames, "ListLength") then
    TWISTCONJ.Refuse("limit", message, "; see TwistConj.ReidemeisterNumber, ",
                     "TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings");
  elif limit >= 0 then
    TWISTCONJ.Refuse("limit", message, "; see TwistConj.Settings");
  elif status in [2, 3, 6] then
    # Inconsistent, not a homomorphism, or not normal.
    TWISTCONJ.BadInput(message);
  elif status = 13 then
    TWISTCONJ.Refuse("unsupported", message);
  fi;
  TWISTCONJ.Error(message);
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
