# The public questions about a pair of maps: arguments in, results out.

# Splits the arguments <hom1>[, <hom2>], ... into [hom1, hom2 or fail, rest],
# or is fail if the first is no map.
TWISTCONJ.SplitMaps := function(arguments)
  local count;
  count := LEN_LIST(arguments);
  if count = 0 or not IsGeneralMapping(arguments[1]) then
    return fail;
  elif count > 1 and IsGeneralMapping(arguments[2]) then
    return [arguments[1], arguments[2], arguments{[3 .. count]}];
  fi;
  return [arguments[1], fail, arguments{[2 .. count]}];
end;

# Reads the arguments <hom1>[, <hom2>][, <N>] of the function `name`.
TWISTCONJ.ClassProblem := function(name, arguments)
  local split, pair, meeting;
  split := TWISTCONJ.SplitMaps(arguments);
  if IsBool(split) or LEN_LIST(split[3]) > 1
      or (LEN_LIST(split[3]) = 1 and not IsGroup(split[3][1])) then
    TWISTCONJ.Error("usage: ", name, "( <hom1>[, <hom2>][, <N>] )");
  fi;
  pair := TWISTCONJ.NativePair(split[1], split[2]);
  meeting := fail;
  if LEN_LIST(split[3]) = 1 then
    meeting := TWISTCONJ.Meeting(pair, split[3][1]);
  fi;
  return rec(hom1 := split[1], hom2 := split[2], pair := pair,
             meeting := meeting);
end;

TWISTCONJ.ClassMakerOf := problem -> TWISTCONJ.ClassMaker(
  problem.hom1, TWISTCONJ.SecondMap(problem.hom1, problem.hom2));

TwistConj.ReidemeisterNumber := function(arguments...)
  local problem;
  problem := TWISTCONJ.ClassProblem("ReidemeisterNumber", arguments);
  return TWISTCONJ_Number(problem.pair.handle, problem.meeting);
end;

TwistConj.RepresentativesReidemeisterClasses := function(arguments...)
  local problem;
  problem := TWISTCONJ.ClassProblem("RepresentativesReidemeisterClasses",
                                    arguments);
  return TWISTCONJ.Representatives(problem.pair, problem.meeting);
end;

TwistConj.ReidemeisterClasses := function(arguments...)
  local problem, representatives;
  problem := TWISTCONJ.ClassProblem("ReidemeisterClasses", arguments);
  representatives := TWISTCONJ.Representatives(problem.pair, problem.meeting);
  if IsBool(representatives) then
    return fail;
  fi;
  return List(representatives, TWISTCONJ.ClassMakerOf(problem));
end;

TwistConj.CanonicalRepresentative := function(arguments...)
  local split, pair;
  split := TWISTCONJ.SplitMaps(arguments);
  if IsBool(split) or Length(split[3]) <> 1 then
    TWISTCONJ.Error("usage: CanonicalRepresentative( <hom1>[, <hom2>], <g> )");
  fi;
  pair := TWISTCONJ.NativePair(split[1], split[2]);
  return TWISTCONJ.Element(pair.range, TWISTCONJ_Canonical(
    pair.handle, TWISTCONJ.RangeVector(pair, split[3][1])));
end;

# Reads the arguments <hom1>[, <hom2>], <g1>[, <g2>] of the function `name`.
TWISTCONJ.ConjugacyProblem := function(name, arguments)
  local split, pair, ends;
  split := TWISTCONJ.SplitMaps(arguments);
  if IsBool(split) or not LEN_LIST(split[3]) in [1, 2] then
    TWISTCONJ.Error("usage: ", name, "( <hom1>[, <hom2>], <g1>[, <g2>] ), or ",
                    "lists of one length in place of all these");
  elif LEN_LIST(split[3]) = 1 then
    Add(split[3], One(Range(split[1])));
  fi;
  pair := TWISTCONJ.PairForImages(split[1], split[2], split[3]);
  ends := TWISTCONJ.RangeVectors(pair, split[3]);
  return rec(hom1 := split[1], hom2 := split[2], pair := pair, g1 := ends[1],
             g2 := ends[2]);
end;

# The handle of a problem's pair, with `source` as its native source.
TWISTCONJ.PairFrom := function(problem, source)
  if IsIdenticalObj(problem.pair.source, source) then
    return problem.pair.handle;
  fi;
  return TWISTCONJ.NewNativePair(
    problem.hom1, TWISTCONJ.Companion(problem.hom1, problem.hom2), source,
    problem.pair.range).handle;
end;

# Reads the arguments of one problem, or lists of them. Gives a native source, and lists
# of pairs from it, of first elements and of second elements.
TWISTCONJ.ConjugacyProblems := function(name, arguments)
  local problem, problems, source, pairs;
  if LEN_LIST(arguments) = 0 or IsGeneralMapping(arguments[1])
      or not ForAll(arguments, list -> IsDenseList(list) and not IsEmpty(list)
                                   and Length(list) = Length(arguments[1])) then
    problem := TWISTCONJ.ConjugacyProblem(name, arguments);
    return [problem.pair.source, [problem.pair.handle], [problem.g1], [problem.g2]];
  fi;
  problems := List([1 .. Length(arguments[1])], i ->
    TWISTCONJ.ConjugacyProblem(name, List(arguments, list -> list[i])));
  source := problems[1].pair.source;
  if TWISTCONJ.IsJointImage(source) then
    pairs := TWISTCONJ.PairsFromImage(
      Concatenation(List(problems, problem ->
        [problem.hom1, TWISTCONJ.SecondMap(problem.hom1, problem.hom2)])),
      List(problems, problem -> problem.pair.range));
    source := pairs[1].source;
    pairs := List(pairs, pair -> pair.handle);
  else
    pairs := List(problems, problem -> TWISTCONJ.PairFrom(problem, source));
  fi;
  return [source, pairs, List(problems, problem -> problem.g1),
          List(problems, problem -> problem.g2)];
end;

TwistConj.IsTwistedConjugate := function(arguments...)
  local problem;
  if LEN_LIST(arguments) = 0 or not IsGeneralMapping(arguments[1]) then
    problem := TWISTCONJ.ConjugacyProblems("IsTwistedConjugate", arguments);
    return TWISTCONJ_CommonWitness(problem[2], problem[3], problem[4]) <> fail;
  fi;
  problem := TWISTCONJ.ConjugacyProblem("IsTwistedConjugate", arguments);
  return TWISTCONJ_AreConjugate(problem.pair.handle, problem.g1, problem.g2);
end;

TwistConj.RepresentativeTwistedConjugation := function(arguments...)
  local all;
  all := TWISTCONJ.ConjugacyProblems("RepresentativeTwistedConjugation", arguments);
  if TWISTCONJ.IsJointImage(all[1]) then
    return all[1].Witness(all[2], all[3], all[4]);
  elif LEN_LIST(all[2]) = 1 then
    return TWISTCONJ.Element(all[1],
                             TWISTCONJ_Witness(all[2][1], all[3][1], all[4][1]));
  fi;
  return TWISTCONJ.Element(all[1], TWISTCONJ_CommonWitness(all[2], all[3], all[4]));
end;

TWISTCONJ.ExpectStabilisers := function(H)
  if TWISTCONJ.IsOnlySource(H) and not TWISTCONJ.CanTake(H, TWISTCONJ.Budget()) then
    TWISTCONJ.Charge(infinity);
    TWISTCONJ.NoStabiliser();
  fi;
end;

# The coincidence group is the stabiliser of the identity.
TWISTCONJ.CoincidenceGroup := function(hom1, hom2)
  local pair, one;
  if not IsBool(hom2) then
    TWISTCONJ.ExpectStabilisers(Source(hom1));
  fi;
  pair := TWISTCONJ.PairForImages(hom1, hom2, []);
  one := TWISTCONJ_Collect(pair.range.handle, []);
  return TWISTCONJ.Subgroup(Source(hom1), pair.source,
                            TWISTCONJ_Stabiliser(pair.handle, one));
end;

TwistConj.CoincidenceGroup := function(homs...)
  local source, range;
  if LEN_LIST(homs) < 2 or not ForAll(homs, IsGeneralMapping) then
    TWISTCONJ.Error("usage: CoincidenceGroup( <hom1>, <hom2>[, ...] )");
  elif LEN_LIST(homs) = 2 then
    return TWISTCONJ.CoincidenceGroup(homs[1], homs[2]);
  fi;
  TWISTCONJ.ExpectStabilisers(Source(homs[1]));
  source := TWISTCONJ.NativeGroup(Source(homs[1]));
  range := TWISTCONJ.NativeGroup(TWISTCONJ.RangeForImages(homs, []));
  return TWISTCONJ.Subgroup(Source(homs[1]), source, TWISTCONJ_CoincidenceGroup(
    List(homs, hom -> TWISTCONJ.NativeMap(hom, source, range))));
end;

TwistConj.FixedPointGroup := function(arguments...)
  if Length(arguments) <> 1 or not IsGeneralMapping(arguments[1]) then
    TWISTCONJ.Error("usage: FixedPointGroup( <endo> )");
  fi;
  return TWISTCONJ.CoincidenceGroup(arguments[1], fail);
end;
