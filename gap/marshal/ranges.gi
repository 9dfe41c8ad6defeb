# The group in which to take the values of some maps. The range that GAP states need
# not be it: that is the image if the user names none, and a restricted map keeps the
# range of the whole one.

TWISTCONJ.ExpectGroups := function(hom)
  if not (IsGroup(Source(hom)) and IsGroup(Range(hom))) then
    TWISTCONJ.Error("the source and the range of a map must be groups");
  fi;
end;

TWISTCONJ.Holds := function(G, elements)
  local family, native;
  family := ElementsFamily(FamilyObj(G));
  if not ForAll(elements, x -> IsIdenticalObj(FamilyObj(x), family)) then
    return false;
  elif IsPermGroup(G) then
    return ForAll(elements, x -> x in G);
  fi;
  native := TWISTCONJ.NativeGroup(G);
  return ForAll(elements, x -> TWISTCONJ.MemberVector(native, x) <> fail);
end;

TWISTCONJ.GeneratorImages := hom -> TWISTCONJ.GeneratorsAndImages(hom)[2];

# The second of two maps. Beside a map whose range is a subgroup of its source or the
# other way round, the identity map of that range stands for the identity of the source.
TWISTCONJ.Companion := function(hom1, hom2)
  if IsBool(hom2) or (HasIsOne(hom2) and IsOne(hom2)
                      and IsIdenticalObj(Source(hom2), Range(hom1))
                      and IsIdenticalObj(FamilyObj(Source(hom1)),
                                         FamilyObj(Source(hom2)))) then
    return IdentityMapping(Source(hom1));
  fi;
  return hom2;
end;

# The range that the maps share. Otherwise the first of their ranges, and then their
# source, that holds all images and `elements`, or fail.
TWISTCONJ.CommonRange := function(homs, elements)
  local G;
  G := Range(homs[1]);
  if ForAll(homs, hom -> IsIdenticalObj(Range(hom), G)
                         and IsIdenticalObj(Source(hom), Source(homs[1]))) then
    return G;
  fi;
  Perform(homs, TWISTCONJ.ExpectGroups);
  homs := List(homs, hom -> TWISTCONJ.Companion(homs[1], hom));
  return First(Concatenation([G], List(homs, Range), [Source(homs[1])]), U ->
    TWISTCONJ.Holds(U, elements) and ForAll(homs, hom ->
      IsIdenticalObj(Range(hom), U)
      or TWISTCONJ.Holds(U, TWISTCONJ.GeneratorImages(hom))));
end;

TWISTCONJ.RefuseRanges := function(homs)
  local source, hom;
  source := TWISTCONJ.NativeGroup(Source(homs[1]));
  hom := First(homs, hom -> not TWISTCONJ.IsSameGroup(source, Source(hom)));
  if hom <> fail then
    TWISTCONJ.RefuseStranger("the maps have different sources",
                             One(Source(homs[1])), One(Source(hom)));
  fi;
  TWISTCONJ.RefuseStranger("the maps have different ranges",
                           One(Range(homs[1])), One(Range(Last(homs))));
end;

# Whether two maps leave their stated range N but agree modulo N. The source then still
# acts on N, and TwistedConjugacy takes such maps, so we refuse them and no more.
TWISTCONJ.LeaveTogether := function(hom1, hom2, N)
  local lists;
  if IsBound(TwistConjData(hom1).handle) then
    return false;
  fi;
  lists := List([hom1, hom2], TWISTCONJ.GeneratorsAndImages);
  return not TWISTCONJ.Holds(N, Concatenation(lists[1][2], lists[2][2]))
    and (lists[1][1] <> lists[2][1]
         or TWISTCONJ.Holds(N, ListN(lists[1][2], lists[2][2], LeftQuotient)));
end;

# The group whose classes two maps have. A single map is an endomorphism of its source.
TWISTCONJ.RangeOfPair := function(hom1, hom2)
  local G;
  if not IsBool(hom2) then
    G := Range(hom1);
    if not (IsIdenticalObj(Range(hom2), G)
            and IsIdenticalObj(Source(hom2), Source(hom1))) then
      G := TWISTCONJ.CommonRange([hom1, hom2], []);
    fi;
    if IsBool(G) then
      TWISTCONJ.RefuseRanges([hom1, hom2]);
    elif not (HasIsWholeFamily(G) and IsWholeFamily(G)) and IsPcpGroup(G)
        and TWISTCONJ.LeaveTogether(hom1, hom2, G) then
      TWISTCONJ.Error(TWISTCONJ.strayImage);
    fi;
    return G;
  fi;
  G := Source(hom1);
  if not IsIdenticalObj(G, Range(hom1)) then
    TWISTCONJ.ExpectGroups(hom1);
    if not TWISTCONJ.Holds(G, TWISTCONJ.GeneratorImages(hom1)) then
      TWISTCONJ.Error("a single map must be an endomorphism, but an image lies ",
                      "outside its source");
    fi;
  fi;
  return G;
end;

# The group that the images and `elements` generate. The first map keeps the latest.
TWISTCONJ.GroupOfImages := function(homs, elements)
  local data, generators;
  data := TwistConjData(homs[1]);
  generators := Concatenation(elements,
                              Concatenation(List(homs, TWISTCONJ.GeneratorImages)));
  # GAP may be unable to sort words.
  if not IsSubgroupFpGroup(Range(homs[1])) then
    generators := Set(generators);
  fi;
  if not (IsBound(data.images) and GeneratorsOfGroup(data.images) = generators) then
    data.images := GroupWithGenerators(generators, One(Range(homs[1])));
  fi;
  return data.images;
end;

# For witnesses and coincidences, any group will do that holds the images and
# `elements`. The least one serves where there is no other, or that exceeds the budget.
TWISTCONJ.RangeForImages := function(homs, elements)
  local G, groups;
  G := TWISTCONJ.CommonRange(homs, elements);
  if IsBool(G) then
    groups := List(homs, Range);
    if ForAny(groups, U -> not IsIdenticalObj(FamilyObj(U), FamilyObj(groups[1]))) then
      TWISTCONJ.RefuseRanges(homs);
    fi;
    Add(groups, Source(homs[1]));
  elif IsPermGroup(G) and not IsIdenticalObj(G, Source(homs[1]))
      and not TWISTCONJ.CanTake(G, TWISTCONJ.budget) then
    groups := [G];
  else
    return G;
  fi;
  if not ForAll(elements, x -> ForAny(groups, U -> TWISTCONJ.Holds(U, [x]))) then
    TWISTCONJ.Error("an element lies outside the range of the maps");
  fi;
  return TWISTCONJ.GroupOfImages(homs, elements);
end;
