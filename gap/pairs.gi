# Pairs of maps. A native pair is a record of its handle and the native groups
# `source` and `range`. Here, fail as the second map stands for the identity.

TWISTCONJ.pairsKept := 8;
TWISTCONJ.mapsNumbered := 0;

TWISTCONJ.NewNativePair := function(hom1, hom2, source, range)
  local second;
  if IsBool(hom2) then
    second := TWISTCONJ_Identity(range.handle);
  else
    second := TWISTCONJ.NativeMap(hom2, source, range);
  fi;
  return rec(
    handle := TWISTCONJ_Pair(TWISTCONJ.NativeMap(hom1, source, range), second),
    source := source, range := range);
end;

# The latest pairs are kept with their first map. They know the second by a
# number, so that no map keeps another alive.
TWISTCONJ.NativePair := function(hom1, hom2)
  local number, pair, source, range;
  if IsBool(hom2) or (HasIsOne(hom2) and IsOne(hom2)
                      and IsIdenticalObj(Source(hom2), Source(hom1))
                      and IsIdenticalObj(Source(hom2), Range(hom1))) then
    hom2 := fail;
    number := 0;
  else
    if not IsBound(hom2!.twistconjNumber) then
      TWISTCONJ.mapsNumbered := TWISTCONJ.mapsNumbered + 1;
      hom2!.twistconjNumber := TWISTCONJ.mapsNumbered;
    fi;
    number := hom2!.twistconjNumber;
  fi;
  if not IsBound(hom1!.twistconjPairs) then
    hom1!.twistconjPairs := [];
  fi;
  for pair in hom1!.twistconjPairs do
    if pair.number = number and TWISTCONJ_IsLive(pair.handle) then
      return pair;
    fi;
  od;

  range := TWISTCONJ.NativeGroup(Range(hom1));
  if number <> 0 then
    source := TWISTCONJ.NativeGroup(Source(hom1));
  elif IsGroup(Source(hom1)) and TWISTCONJ.IsSameGroup(range, Source(hom1)) then
    source := range;
  else
    TWISTCONJ.Error("a single map must be an endomorphism, but its source and ",
                    "its range differ");
  fi;
  pair := TWISTCONJ.NewNativePair(hom1, hom2, source, range);
  pair.number := number;
  Add(hom1!.twistconjPairs, pair, 1);
  if Length(hom1!.twistconjPairs) > TWISTCONJ.pairsKept then
    Remove(hom1!.twistconjPairs);
  fi;
  return pair;
end;

TWISTCONJ.RangeVector := function(pair, g)
  g := TWISTCONJ.MemberVector(pair.range, g);
  if g = fail then
    TWISTCONJ.Error("an element lies outside the range of the maps");
  fi;
  return g;
end;

# The handle of a subgroup of the range, or fail for none or the range itself.
TWISTCONJ.Meeting := function(pair, N)
  local handle;
  if IsBool(N) or TWISTCONJ.IsNativeOf(pair.range, N) then
    return fail;
  fi;
  handle := TWISTCONJ.HandleBeside(pair.range, N);
  if handle = fail or not TWISTCONJ.Includes(pair.range.handle, handle) then
    TWISTCONJ.Error("<N> is not a subgroup of the range of the maps");
  fi;
  return handle;
end;

# The identity, then the rest in GAP's order. fail for infinitely many.
TWISTCONJ.Representatives := function(pair, meeting)
  local list, one;
  list := TWISTCONJ_Representatives(pair.handle, meeting);
  if IsBool(list) then
    return fail;
  fi;
  list := pair.range.adapter.elements(list);
  if not pair.range.adapter.sorted then
    one := Remove(list, 1);
    Sort(list);
    Add(list, one, 1);
  fi;
  return list;
end;
