# Our methods for TwistedConjugacy, the peer, and the budgets that its questions
# deserve.

# Input that is proved wrong stays an error. So does an endomorphism of a presented
# group that is not polycyclic-by-finite, where the peer would never get as far as to
# say so.
TWISTCONJ.StandsForPeer := {refusal, arguments} -> refusal.kind = "input"
  or refusal.kind = "unsupported" and IsGeneralMapping(arguments[1])
     and IsSubgroupFpGroup(Source(arguments[1]))
     and IsIdenticalObj(Source(arguments[1]), Range(arguments[1]));

# For the classes that meet N. The peer visits all of a finite N that is not central,
# and sees at once that a source is too small for finitely many classes.
TWISTCONJ.EffortForClasses := function(hom, others...)
  local N;
  N := First(Concatenation(others, [Range(hom)]), IsGroup);
  if IsPcpGroup(N) and not IsFinite(N) then
    if IsPcpGroup(Source(hom)) and HirschLength(Source(hom)) < HirschLength(N) then
      return 0;
    fi;
  elif TWISTCONJ.IsKnownFinite(N) then
    if IsCentral(Range(hom), N) then
      return 0;
    fi;
    return 1000 * Size(N);
  fi;
  return infinity;
end;

# For witnesses and coincidences. The peer walks one orbit in a finite group, so we
# leave it those that end, or meet the second element, within ten thousand steps.
TWISTCONJ.EffortForOrbit := function(arguments...)
  local split, G, ends, moves, orbit, seen, g, move;
  split := TWISTCONJ.SplitMaps(arguments);
  G := Range(split[1]);
  if not TWISTCONJ.IsKnownFinite(G) then
    return infinity;
  fi;
  ends := Concatenation(split[3], [One(G), One(G)]);
  moves := List(GeneratorsOfGroup(Source(split[1])), h ->
    [ImagesRepresentative(split[1], h) ^ -1,
     ImagesRepresentative(TWISTCONJ.SecondMap(split[1], split[2]), h)]);
  orbit := [ends[1]];
  seen := [ends[1]];
  for g in orbit do
    if not IsEmpty(split[3]) and ends[2] in seen then
      return 0;
    elif Length(orbit) > 10000 then
      return infinity;
    fi;
    for move in moves do
      move := move[1] * g * move[2];
      if not move in seen then
        AddSet(seen, move);
        Add(orbit, move);
      fi;
    od;
  od;
  return 0;
end;

# With `single`, the list is wanted only if it has one entry.
TWISTCONJ.by.representatives := function(hom1, hom2, N, single)
  local pair, meeting;
  pair := TWISTCONJ.NativePair(hom1, hom2);
  meeting := TWISTCONJ.Meeting(pair, N);
  if single and TWISTCONJ_Number(pair.handle, meeting) <> 1 then
    return fail;
  fi;
  return TWISTCONJ.Representatives(pair, meeting);
end;

# The arguments <hom1>[, <hom2>][, <N>] with the second map that the peer supplies: the
# identity of the range.
TWISTCONJ.WithIdentityOfRange := func -> function(hom, arguments...)
  if LEN_LIST(arguments) = 0 or not IsGeneralMapping(arguments[1]) then
    Add(arguments, IdentityMapping(Range(hom)), 1);
  fi;
  Add(arguments, hom, 1);
  return CallFuncList(func, arguments);
end;

TWISTCONJ.when.pcpMaps := {arguments...} -> Length(arguments) = 3 and ForAll(arguments,
  x -> IsPcpGroup(x) or IsGroupHomomorphism(x) and IsPcpGroup(Source(x))
                        and IsPcpGroup(Range(x)));

# The handle of a map onto its image.
TWISTCONJ.OntoImage := function(hom)
  local native;
  native := TWISTCONJ.Native(hom);
  if IsIdenticalObj(ImagesSource(hom), Range(hom)) then
    return native.handle;
  fi;
  return TWISTCONJ_Restrict(native.handle, native.source.handle,
                            TWISTCONJ.NativeGroup(ImagesSource(hom)).handle);
end;

TWISTCONJ.by.induced := {epi1, epi2, hom} -> TWISTCONJ.Map(ImagesSource(epi1),
  ImagesSource(epi2), GeneratorsOfGroup(ImagesSource(epi1)), fail,
  TWISTCONJ_Induced(TWISTCONJ.Native(hom).handle, TWISTCONJ.OntoImage(epi1),
                    TWISTCONJ.OntoImage(epi2)), false);

# The peer keeps the finite groups that are too large for a table, where it can draw on
# GAP's subgroups and automorphisms. For an infinite group it has no method.
TWISTCONJ.when.tabulated := function(groups...)
  if TWISTCONJ.IsKnownFinite(Last(groups)) then
    return Size(Last(groups)) <= TWISTCONJ.tabulatedOrder;
  fi;
  return Length(groups) = 1;
end;

# Of an abelian group the peer needs only the invariants.
TWISTCONJ.EffortForSpectrum := function(groups...)
  if Length(groups) > 1 or HasIsAbelian(groups[1]) and IsAbelian(groups[1])
      and TWISTCONJ.IsKnownFinite(groups[1]) then
    return 0;
  fi;
  return infinity;
end;

TWISTCONJ.when.infinite := {endo, _} -> not TWISTCONJ.IsKnownFinite(Source(endo));

# The peer's classes are built directly if they consist of what ours do, since its
# constructor takes several times as long. Gives the kinds of class for the table.
TWISTCONJ.AdoptClasses := function()
  local Class, name, id, Parts;
  Class := ValueGlobal("ReidemeisterClass");
  TWISTCONJ.ClassMaker := {hom1, hom2} -> g -> Class(hom1, hom2, g);
  name := First(["IsTwistedConjugacyClassGroupRep", "IsReidemeisterClassGroupRep"],
                IsBoundGlobal);
  id := IdentityMapping(Group((1, 2)));
  Parts := Maker -> Set(NamesOfComponents(Maker(id, id)(())));
  if name = fail or Parts(TWISTCONJ.ClassMaker)
                    <> Parts(TWISTCONJ.ClassMakerFor(IsTwistConjClassRep)) then
    return [];
  fi;
  TWISTCONJ.ClassMaker := TWISTCONJ.ClassMakerFor(ValueGlobal(name));
  return [rec(class := ValueGlobal(name))];
end;
