# Refusals, attempts and their budget.
#
# A refusal is a record of the `parts` of a message, and a `kind`:
#   "input"        the arguments are proved wrong
#   "unsupported"  the library has no method. In a set-up, it has proved that the group
#                  is not polycyclic-by-finite
#   "limit"        one of TwistConj.Settings was met
#   "budget"       a set-up needs more steps than its attempt allows
#   "other"
# It ends the innermost attempt quietly. Outside all attempts it is an error.

# The steps that a set-up may take where another method could answer: about 0.1 s.
TWISTCONJ.budget := 5 * 10 ^ 6;

# The level of the break loop in which the innermost attempt runs, and its budget.
TWISTCONJ.attemptLevel := fail;
TWISTCONJ.attemptBudget := infinity;

TWISTCONJ.Raise := function(refusal)
  if TWISTCONJ.attemptLevel = ErrorLevel then
    TWISTCONJ.refusal := refusal;
    TWISTCONJ_Throw(fail);
  fi;
  CallFuncList(ErrorNoReturn, Concatenation(["TwistConj: "], refusal.parts));
end;

TWISTCONJ.Refuse := {kind, parts...} ->
  TWISTCONJ.Raise(rec(kind := kind, parts := parts));
TWISTCONJ.BadInput := {parts...} ->
  TWISTCONJ.Raise(rec(kind := "input", parts := parts));
TWISTCONJ.Error := {parts...} -> TWISTCONJ.Raise(rec(kind := "other", parts := parts));

# For two elements that should lie in one group. If they do not even have one family,
# no other package can make sense of the call either.
TWISTCONJ.RefuseStranger := function(message, x, y)
  if IsIdenticalObj(FamilyObj(x), FamilyObj(y)) then
    TWISTCONJ.Error(message);
  fi;
  TWISTCONJ.BadInput(message);
end;

# The result of a call as the entry of a list, or else its refusal.
TWISTCONJ.Try := function(func, arguments, budget)
  local level, outer, outcome;
  level := TWISTCONJ.attemptLevel;
  outer := TWISTCONJ.attemptBudget;
  TWISTCONJ.attemptLevel := ErrorLevel;
  TWISTCONJ.attemptBudget := budget;
  outcome := CALL_WITH_CATCH(func, arguments);
  TWISTCONJ.attemptLevel := level;
  TWISTCONJ.attemptBudget := outer;
  if outcome[1] then
    return [outcome[2]];
  elif not IsBound(TWISTCONJ.refusal) then
    TWISTCONJ_Throw(GetWithDefault(outcome, 2, fail));
  fi;
  outcome := TWISTCONJ.refusal;
  Unbind(TWISTCONJ.refusal);
  return outcome;
end;

TWISTCONJ.Budget := function()
  if TWISTCONJ.attemptLevel = ErrorLevel then
    return TWISTCONJ.attemptBudget;
  fi;
  return infinity;
end;

# The library counts its own steps. GAP's share of a set-up is charged in advance.
TWISTCONJ.Charge := function(steps)
  if steps > TWISTCONJ.Budget() then
    TWISTCONJ.Refuse("budget", "the group would take too long to set up");
  fi;
end;

# The result of `SetUp(x)`. The record `store` keeps a refusal, which stands until the
# settings change or the budget grows.
TWISTCONJ.Once := function(store, SetUp, x)
  local budget, outcome;
  budget := TWISTCONJ.Budget();
  if not IsBound(store.refusal) or not IsIdenticalObj(store.limits, TWISTCONJ.limits)
      or store.refusal.kind = "budget" and budget > store.budget then
    outcome := TWISTCONJ.Try(SetUp, [x], budget);
    if IsList(outcome) then
      return outcome[1];
    fi;
    store.refusal := outcome;
    store.limits := TWISTCONJ.limits;
    store.budget := budget;
  fi;
  TWISTCONJ.Raise(store.refusal);
end;
