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

# The pair of two maps, taken as maps into G.
TWISTCONJ.PairInto := function(hom1, hom2, G)
  local range, H;
  range := TWISTCONJ.NativeWithSize(G);
  if IsBool(hom2) then
    return TWISTCONJ.NewNativePair(hom1, fail, range, range);
  fi;
  H := Source(hom1);
  if not IsIdenticalObj(Source(hom2), H) then
    hom2 := TWISTCONJ.Companion(hom1, hom2);
  elif IsIdenticalObj(H, G) then
    return TWISTCONJ.NewNativePair(hom1, hom2, range, range);
  fi;
  if TWISTCONJ.IsOnlySource(H) then
    return TWISTCONJ.PairsFromImage([hom1, hom2], [range])[1];
  fi;
  return TWISTCONJ.NewNativePair(hom1, hom2, TWISTCONJ.NativeWithSize(H), range);
end;

# The latest pairs are kept with their first map. They know the second by a
# number, so that no map keeps another alive.
TWISTCONJ.NativePair := function(hom1, hom2)
  local data, number, pair;
  if IsBool(hom2) or (HasIsOne(hom2) and IsOne(hom2)
                      and IsIdenticalObj(Source(hom2), Source(hom1))
                      and IsIdenticalObj(Source(hom2), Range(hom1))) then
    hom2 := fail;
    number := 0;
  else
    data := TwistConjData(hom2);
    if not IsBound(data.number) then
      TWISTCONJ.mapsNumbered := TWISTCONJ.mapsNumbered + 1;
      data.number := TWISTCONJ.mapsNumbered;
    fi;
    number := data.number;
  fi;
  data := TwistConjData(hom1);
  if not IsBound(data.pairs) then
    data.pairs := [];
  fi;
  for pair in data.pairs do
    if pair.number = number and TWISTCONJ.IsCurrentPair(pair)
        and not (TWISTCONJ.IsJointImage(pair.source)
                 and TWISTCONJ.HasNativeGroup(Source(hom1))) then
      return pair;
    fi;
  od;

  pair := TWISTCONJ.PairInto(hom1, hom2, TWISTCONJ.RangeOfPair(hom1, hom2));
  pair.number := number;
  Add(data.pairs, pair, 1);
  Unbind(data.pairs[TWISTCONJ.pairsKept + 1]);
  return pair;
end;

# The same, from the true source where that can be taken at all, as stabilisers need.
TWISTCONJ.PairFromSource := function(hom1, hom2)
  if IsSubgroupFpGroup(Source(hom1)) then
    TWISTCONJ.CanTake(Source(hom1), TWISTCONJ.Budget());
  fi;
  return TWISTCONJ.NativePair(hom1, hom2);
end;

# A pair for a question whose answer depends on the images and these elements alone.
TWISTCONJ.PairForImages := function(hom1, hom2, elements)
  local G;
  # Maps into one pcp group need no other, and that is the everyday case.
  if not (IsBool(hom2) or (IsIdenticalObj(Range(hom1), Range(hom2))
      and IsIdenticalObj(Source(hom1), Source(hom2)) and IsPcpGroup(Range(hom1)))) then
    G := TWISTCONJ.RangeForImages([hom1, TWISTCONJ.Companion(hom1, hom2)], elements);
    if not IsIdenticalObj(G, TWISTCONJ.CommonRange([hom1, hom2], [])) then
      return TWISTCONJ.PairInto(hom1, hom2, G);
    fi;
  fi;
  return TWISTCONJ.NativePair(hom1, hom2);
end;

TWISTCONJ.RangeVector := function(pair, g)
  local vector;
  vector := TWISTCONJ.MemberVector(pair.range, g);
  if vector = fail then
    TWISTCONJ.RefuseStranger("an element lies outside the range of the maps",
                             TWISTCONJ.One(pair.range), g);
  fi;
  return vector;
end;

TWISTCONJ.RangeVectors := function(pair, elements)
  local range, vectors;
  range := pair.range;
  if IsIdenticalObj(range.handle, range.adapter.handle) then
    vectors := TWISTCONJ_Vectors(range.adapter, elements);
    if not IsBool(vectors) then
      return vectors;
    fi;
  fi;
  return List(elements, g -> TWISTCONJ.RangeVector(pair, g));
end;

# The handle of a subgroup of the range, or fail for none or the range itself.
TWISTCONJ.Meeting := function(pair, N)
  local handle;
  if IsBool(N) or TWISTCONJ.IsNativeOf(pair.range, N) then
    return fail;
  fi;
  handle := TWISTCONJ.HandleBeside(pair.range, N);
  if handle = fail or not TWISTCONJ_Includes(pair.range.handle, handle) then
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
