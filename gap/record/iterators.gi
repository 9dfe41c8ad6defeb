# Lazy iterators over native walks, and that over Reidemeister classes.
#
# The state is the number of items given so far. A native walk has a fixed order, so one
# that is missing (in a copy, in a restored workspace, or after an error during a step)
# is started again and advanced to that place.

# Looks one item ahead: `ahead` is that item, or fail at the end.
TWISTCONJ.LookAhead := function(iter)
  local walk, i;
  if IsBound(iter!.ahead) then
    return iter!.ahead;
  fi;
  walk := iter!.walk;
  iter!.walk := fail;
  if IsBool(walk) or not TWISTCONJ_IsLive(walk.handle) then
    walk := iter!.Start();
    for i in [1 .. iter!.given] do
      walk.Next();
    od;
  fi;
  iter!.ahead := walk.Next();
  iter!.walk := walk;
  return iter!.ahead;
end;

TWISTCONJ.NextItem := function(iter)
  local item;
  item := TWISTCONJ.LookAhead(iter);
  if IsBool(item) then
    TWISTCONJ.Error("the iterator is exhausted");
  fi;
  Unbind(iter!.ahead);
  iter!.given := iter!.given + 1;
  return item;
end;

# `Start` gives a new walk: a record of its `handle`, and a function `Next` that gives
# an item, or fail at the end. Where the handle is fail, so is the iterator.
TWISTCONJ.NativeIterator := function(Start)
  local walk;
  walk := Start();
  if IsBool(walk.handle) then
    return fail;
  fi;
  return IteratorByFunctions(rec(
    Start := Start,
    walk := walk,
    given := 0,
    IsDoneIterator := iter -> IsBool(TWISTCONJ.LookAhead(iter)),
    NextIterator := TWISTCONJ.NextItem,
    ShallowCopy := iter -> rec(Start := Start, walk := fail, given := iter!.given)));
end;

TwistConj.IteratorOfReidemeisterClasses := {arguments...} ->
TWISTCONJ.NativeIterator(function()
  local problem, handle, Class;
  problem := TWISTCONJ.ClassProblem("IteratorOfReidemeisterClasses", arguments);
  handle := TWISTCONJ_Iterator(problem.pair.handle, problem.meeting);
  Class := TWISTCONJ.ClassMakerOf(problem);
  return rec(handle := handle, Next := function()
    local g;
    g := TWISTCONJ.Element(problem.pair.range, TWISTCONJ_Next(handle));
    if IsBool(g) then
      return fail;
    fi;
    return Class(g);
  end);
end);
