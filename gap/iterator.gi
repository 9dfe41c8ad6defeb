# The lazy iterator over Reidemeister classes.
#
# Its state is the number of classes given so far. The native walk has a fixed
# order, so one that is missing (in a copy, in a restored workspace, or after an
# error during a step) is started again and advanced to that place.

# Looks one class ahead: `ahead` is its representative, or fail at the end.
TWISTCONJ.LookAhead := function(iter)
  local walk, problem, i;
  if IsBound(iter!.ahead) then
    return iter!.ahead;
  fi;
  walk := iter!.walk;
  iter!.walk := fail;
  if not TWISTCONJ_IsLive(walk) then
    problem := TWISTCONJ.ClassProblem("IteratorOfReidemeisterClasses",
                                      iter!.arguments);
    iter!.range := problem.pair.range;
    walk := TWISTCONJ_Iterator(problem.pair.handle, problem.meeting);
    for i in [1 .. iter!.given] do
      TWISTCONJ_Next(walk);
    od;
  fi;
  iter!.ahead := TWISTCONJ.Element(iter!.range, TWISTCONJ_Next(walk));
  iter!.walk := walk;
  return iter!.ahead;
end;

TWISTCONJ.NextClass := function(iter)
  local g;
  g := TWISTCONJ.LookAhead(iter);
  if IsBool(g) then
    TWISTCONJ.Error("the iterator is exhausted");
  fi;
  Unbind(iter!.ahead);
  iter!.given := iter!.given + 1;
  return iter!.Class(g);
end;

TwistConj.IteratorOfReidemeisterClasses := function(arguments...)
  local problem, walk;
  problem := TWISTCONJ.ClassProblem("IteratorOfReidemeisterClasses", arguments);
  walk := TWISTCONJ_Iterator(problem.pair.handle, problem.meeting);
  if IsBool(walk) then
    return fail;
  fi;
  return IteratorByFunctions(rec(
    arguments := arguments,
    Class := TWISTCONJ.ClassMakerOf(problem),
    range := problem.pair.range,
    walk := walk,
    given := 0,
    IsDoneIterator := iter -> IsBool(TWISTCONJ.LookAhead(iter)),
    NextIterator := TWISTCONJ.NextClass,
    ShallowCopy := iter -> rec(arguments := iter!.arguments,
                               Class := iter!.Class, walk := fail,
                               given := iter!.given)));
end;
