# TwistConj.CrossCheck: one problem, solved by both packages.

# The result of a call, and its time in microseconds.
TWISTCONJ.Timed := function(func, arguments)
  local start, result;
  start := NanosecondsSinceEpoch();
  result := CallFuncList(func, arguments);
  return [result, QuoInt(NanosecondsSinceEpoch() - start, 1000)];
end;

# The permutation p for which theirs[i] is conjugate to ours[i ^ p], or fail.
# GAP's own arithmetic verifies a witness for each i.
TWISTCONJ.Matching := function(homs, ours, theirs)
  local hom2, Act, Ask, sorted, places, images, g, c, h;
  if Length(ours) <> Length(theirs) then
    return fail;
  fi;
  hom2 := TWISTCONJ.SecondMap(homs[1], TWISTCONJ.SplitMaps(homs)[2]);
  Act := TWISTCONJ.Action(homs[1], hom2);
  Ask := {func, elements} -> CallFuncList(func, Concatenation(homs, elements));
  sorted := ShallowCopy(ours);
  places := [1 .. Length(ours)];
  SortParallel(sorted, places);
  images := [];
  for g in theirs do
    c := Ask(TwistConj.CanonicalRepresentative, [g]);
    h := Ask(TwistConj.RepresentativeTwistedConjugation, [g, c]);
    if h = fail or TWISTCONJ.WithoutUs(Act, [g, h]) <> c
        or PositionSet(sorted, c) = fail then
      return fail;
    fi;
    Add(images, places[PositionSet(sorted, c)]);
  od;
  return PermList(images);
end;

TwistConj.CrossCheck := function(homs...)
  local ours, theirs, permutation, agree;
  if not Length(homs) in [1, 2] or not ForAll(homs, IsGeneralMapping) then
    TWISTCONJ.Error("usage: CrossCheck( <hom1>[, <hom2>] )");
  elif not IsBound(TWISTCONJ.PeerClasses) then
    TWISTCONJ.Error("CrossCheck needs TwistedConjugacy 3, which is not loaded");
  fi;
  ours := TWISTCONJ.Timed(TwistConj.ReidemeisterClasses, homs);
  theirs := TWISTCONJ.WithoutUs(TWISTCONJ.Timed, [TWISTCONJ.PeerClasses, homs]);
  if ours[1] = fail or theirs[1] = fail then
    permutation := fail;
    agree := IsBool(ours[1]) and IsBool(theirs[1]);
  else
    permutation := TWISTCONJ.Matching(homs, List(ours[1], Representative),
                                      List(theirs[1], Representative));
    agree := permutation <> fail and 1 ^ permutation = 1;
  fi;
  return rec(agree := agree, permutation := permutation,
             nativeMicroseconds := ours[2], peerMicroseconds := theirs[2]);
end;
