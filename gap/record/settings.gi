# Limits and threads.

# In the order of the constants TWISTCONJ_LIMIT_* of twistconj.h. The next one is the
# budget.
TWISTCONJ.limitNames := ["Generators", "IntegerBits", "OrbitSize", "ListLength",
                         "StackBytes", "Threads", "Degree", "WordLength",
                         "ZetaDegree", "SearchSteps"];
TWISTCONJ.limits := List(TWISTCONJ.limitNames, _ -> 0);

TWISTCONJ.ApplyLimits := function()
  local i;
  for i in [1 .. Length(TWISTCONJ.limitNames)] do
    TWISTCONJ_SetLimit(i - 1, TWISTCONJ.limits[i]);
  od;
end;

# First in the list: GAP 4.12 runs the files of its command line from a later entry.
Add(GAPInfo.PostRestoreFuncs, TWISTCONJ.ApplyLimits, 1);

TWISTCONJ.ChooseLimits := function(changes)
  local chosen, name, i;
  chosen := ShallowCopy(TWISTCONJ.limits);
  for name in RecNames(changes) do
    i := Position(TWISTCONJ.limitNames, name);
    if i = fail then
      TWISTCONJ.Error("there is no setting ", name, ", only ",
                      JoinStringsWithSeparator(TWISTCONJ.limitNames, ", "));
    elif not IsSmallIntRep(changes.(name)) or changes.(name) < 0 then
      TWISTCONJ.Error("the setting ", name, " must be a positive integer ",
                      "below 2^60, or 0 for its default");
    fi;
    chosen[i] := changes.(name);
  od;
  TWISTCONJ.limits := chosen;
  TWISTCONJ.ApplyLimits();
end;

TwistConj.Settings := function(changes...)
  local settings, i;
  if Length(changes) > 1 or not ForAll(changes, IsRecord) then
    TWISTCONJ.Error("usage: Settings( [<record>] )");
  fi;
  Perform(changes, TWISTCONJ.ChooseLimits);
  settings := rec();
  for i in [1 .. Length(TWISTCONJ.limitNames)] do
    settings.(TWISTCONJ.limitNames[i]) := TWISTCONJ_Limit(i - 1);
  od;
  return settings;
end;
