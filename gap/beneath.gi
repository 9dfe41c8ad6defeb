# Our code beneath the names of GAP and of other packages, with its switch and counts.

TWISTCONJ.enabled := true;
TWISTCONJ.served := 0;
TWISTCONJ.declined := 0;

TwistConj.Enable := function()
  TWISTCONJ.enabled := true;
end;

TwistConj.Disable := function()
  TWISTCONJ.enabled := false;
end;

TwistConj.Statistics :=
  {} -> rec(served := TWISTCONJ.served, declined := TWISTCONJ.declined);

TWISTCONJ.IfWanted := function(Wanted, func, arguments)
  if not CallFuncList(Wanted, arguments) then
    TWISTCONJ.Error("it is left to the other methods");
  fi;
  return CallFuncList(func, arguments);
end;

# The result of `func` as the entry of a list, or fail if the call is to go on.
# `Wanted` decides from the same arguments whether to try.
TWISTCONJ.Serve := function(Wanted, func, arguments)
  local outcome;
  if not TWISTCONJ.enabled then
    return fail;
  fi;
  outcome := TWISTCONJ.Attempt(TWISTCONJ.IfWanted, [Wanted, func, arguments]);
  if IsBool(outcome) then
    TWISTCONJ.declined := TWISTCONJ.declined + 1;
  else
    TWISTCONJ.served := TWISTCONJ.served + 1;
  fi;
  return outcome;
end;

# The rank that puts a method above all others, but below the stored value of an
# attribute.
TWISTCONJ.Rank := function(name)
  if IsAttribute(ValueGlobal(name)) or IsProperty(ValueGlobal(name)) then
    return 1000;
  fi;
  return 5 * SUM_FLAGS;
end;

TWISTCONJ.InstallBeneath := function(name, filters, Wanted, func)
  InstallOtherMethod(ValueGlobal(name), "natively", filters, TWISTCONJ.Rank(name),
  function(arguments...)
    local outcome;
    outcome := TWISTCONJ.Serve(Wanted, func, arguments);
    if IsBool(outcome) then
      TryNextMethod();
    fi;
    return outcome[1];
  end);
end;

# For a call that no other method takes: our answer, or our reason to refuse it.
TWISTCONJ.InstallLastResort := function(name, filters, func)
  InstallOtherMethod(ValueGlobal(name), "natively, as a last resort", filters,
  (-SUM_FLAGS), function(arguments...)
    if not TWISTCONJ.enabled then
      TryNextMethod();
    fi;
    return CallFuncList(func, arguments);
  end);
end;

TWISTCONJ.Rebind := function(name, func)
  SetNameFunction(func, name);
  MakeReadWriteGlobal(name);
  UnbindGlobal(name);
  BindGlobal(name, func);
end;

# The same as InstallBeneath, for a function that works on its arguments before it
# reaches an operation, in ways that can be wrong or slow.
TWISTCONJ.WrapFunction := function(name, Wanted, func)
  local original;
  original := ValueGlobal(name);
  TWISTCONJ.Rebind(name, function(arguments...)
    local outcome;
    outcome := TWISTCONJ.Serve(Wanted, func, arguments);
    if IsBool(outcome) then
      return CallFuncList(original, arguments);
    fi;
    return outcome[1];
  end);
end;
