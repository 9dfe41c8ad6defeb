# Maps from a finitely generated group that we cannot take. Their classes and witnesses
# depend only on its image in the product of their ranges, which serves as the source.

# The image does as well as a presented group, so there is no long search for one.
TWISTCONJ.IsOnlySource := function(H)
  local budget;
  if IsPcpGroup(H) or not IsGroup(H) or TWISTCONJ.HasMemory(H)
      or TWISTCONJ.IsKnownFinite(H) and not IsSubgroupFpGroup(H) then
    return false;
  fi;
  budget := TWISTCONJ.Budget();
  if IsSubgroupFpGroup(H) then
    budget := TWISTCONJ.budget;
  fi;
  return not TWISTCONJ.CanTake(H, budget) and (TWISTCONJ.HasPlainGenerators(H)
    or HasIsFinitelyGeneratedGroup(H) and IsFinitelyGeneratedGroup(H));
end;

# Halving keeps the product of a long word from taking quadratic time.
TWISTCONJ.WordValue := function(generators, one, word)
  local half;
  if IsEmpty(word) then
    return one;
  elif Length(word) = 2 then
    return generators[word[1]] ^ word[2];
  fi;
  half := 2 * QuoInt(Length(word), 4);
  return TWISTCONJ.WordValue(generators, one, word{[1 .. half]})
         * TWISTCONJ.WordValue(generators, one, word{[half + 1 .. Length(word)]});
end;

# GAP may be unable to evaluate a map on other elements than those it was given.
TWISTCONJ.SourceGenerators := function(hom)
  if IsGroupGeneralMappingByImages(hom)
      and not TWISTCONJ.IsWholeFpGroup(Source(hom)) then
    return MappingGeneratorsImages(hom)[1];
  fi;
  return GeneratorsOfGroup(Source(hom));
end;

TWISTCONJ.ImageVectors := function(hom, generators, range)
  local pairs, Key, given, places, images;
  if not (IsFromFpGroupStdGensGeneralMappingByImages(hom)
          or HasIsMapping(hom) and IsMapping(hom)) then
    TWISTCONJ.Error("a map is not known to be a group homomorphism");
  fi;
  pairs := TWISTCONJ.GeneratorsAndImages(hom);
  Key := IdFunc;
  if IsSubgroupFpGroup(Source(hom)) then
    Key := TWISTCONJ.Letters;
  fi;
  given := List(pairs[1], Key);
  places := List(generators, h -> Position(given, Key(h)));
  if fail in places then
    images := List(generators, h -> ImagesRepresentative(hom, h));
  else
    images := pairs[2]{places};
  fi;
  images := List(images, g -> TWISTCONJ.MemberVector(range, g));
  if fail in images then
    TWISTCONJ.Error(TWISTCONJ.strayImage);
  fi;
  return images;
end;

TWISTCONJ.NoStabiliser := {arguments...} -> TWISTCONJ.Error(
  "cannot give a coincidence group or a stabiliser in this source: it is not known ",
  "to be polycyclic-by-finite, so they need not be finitely generated");

# For maps and their native ranges: a native group whose elements come back as elements
# of the source, with the handles of the `maps` from it.
TWISTCONJ.JointImage := function(homs, ranges)
  local H, generators, relators, Value, words, handle;
  H := Source(homs[1]);
  if not ForAll(homs, hom -> IsIdenticalObj(Source(hom), H) or Source(hom) = H) then
    TWISTCONJ.Error("the maps have different sources");
  fi;
  generators := TWISTCONJ.SourceGenerators(homs[1]);
  if TWISTCONJ.IsWholeFpGroup(H) then
    relators := TWISTCONJ.Relators(H);
    Value := TWISTCONJ.WordMaker(H);
  else
    relators := [];
    Value := word -> TWISTCONJ.WordValue(generators, One(H), word);
  fi;
  words := TWISTCONJ_JointImage(Length(generators), relators,
    List(ranges, range -> range.handle),
    Concatenation(List([1 .. Length(homs)],
                       i -> TWISTCONJ.ImageVectors(homs[i], generators, ranges[i]))));
  handle := TWISTCONJ_GroupOfWords(words);
  return rec(
    handle := handle,
    maps := List([1 .. Length(homs)], i -> TWISTCONJ_MapOfImage(words, i - 1)),
    Witness := function(pairs, g1s, g2s)
      local word;
      word := TWISTCONJ_WordWitness(words, pairs, g1s, g2s);
      if IsBool(word) then
        return fail;
      fi;
      return Value(word);
    end,
    adapter := rec(
      handle := handle,
      elements := vectors -> List(TWISTCONJ_Words(words, vectors), Value),
      subgroup := TWISTCONJ.NoStabiliser));
end;

TWISTCONJ.IsJointImage := native -> IsBound(native.maps);

# The native pairs of the first two maps, the next two, and so on, from one source.
TWISTCONJ.PairsFromImage := function(homs, ranges)
  local source;
  source := TWISTCONJ.JointImage(homs, Concatenation(List(ranges, G -> [G, G])));
  return List([1 .. Length(ranges)], i -> rec(
    handle := TWISTCONJ_Pair(source.maps[2 * i - 1], source.maps[2 * i]),
    source := source, range := ranges[i]));
end;
