# Errors. Beneath another package's name a call is an attempt: a refusal ends it
# quietly, so that the call can go on to that package.

# The level of the break loop in which the innermost attempt runs, or fail.
TWISTCONJ.attemptLevel := fail;

# An error that stands under every name, as the input is proved wrong.
TWISTCONJ.BadInput := function(parts...)
  CallFuncList(ErrorNoReturn, Concatenation(["TwistConj: "], parts));
end;

# Any other error: a refusal.
TWISTCONJ.Error := function(parts...)
  if TWISTCONJ.attemptLevel = ErrorLevel then
    TWISTCONJ.refusal := parts;
    TWISTCONJ_Throw(fail);
  fi;
  CallFuncList(TWISTCONJ.BadInput, parts);
end;

# An error about two elements that should lie in one group. If they do not even have
# one family, no other package can make sense of the call either.
TWISTCONJ.RefuseStranger := function(message, x, y)
  if IsIdenticalObj(FamilyObj(x), FamilyObj(y)) then
    TWISTCONJ.Error(message);
  fi;
  TWISTCONJ.BadInput(message);
end;

# The result of a call as the entry of a list, or fail after a refusal.
TWISTCONJ.Attempt := function(func, arguments)
  local outer, outcome;
  outer := TWISTCONJ.attemptLevel;
  TWISTCONJ.attemptLevel := ErrorLevel;
  outcome := CALL_WITH_CATCH(func, arguments);
  TWISTCONJ.attemptLevel := outer;
  if outcome[1] then
    return [outcome[2]];
  elif not IsBound(TWISTCONJ.refusal) then
    TWISTCONJ_Throw(GetWithDefault(outcome, 2, fail));
  fi;
  Info(InfoTwistConj, 1, "passing the call on: ",
       Concatenation(List(TWISTCONJ.refusal, String)));
  Unbind(TWISTCONJ.refusal);
  return fail;
end;
