# The peer's operations take some arguments that our own functions refuse.

# The peer also counts classes for two maps whose images leave their stated range N,
# provided that they agree modulo N, so that the source still acts on N. For such
# maps this gives the same ones into a larger group, and for all others, themselves.
TWISTCONJ.IntoLargerRange := function(hom1, hom2)
  local N, native, Inside, G, larger;
  N := Range(hom1);
  if not (IsPcpGroup(N) and IsGroupGeneralMappingByImages(hom1))
      or (HasIsWholeFamily(N) and IsWholeFamily(N))
      or IsBound(hom1!.twistconj) then
    return [hom1, hom2];
  fi;
  native := TWISTCONJ.NativeGroup(N);
  Inside := x -> TWISTCONJ.MemberVector(native, x) <> fail;
  if ForAll(MappingGeneratorsImages(hom1)[2], Inside)
      or not IsIdenticalObj(Source(hom1), Source(hom2))
      or not IsIdenticalObj(N, Range(hom2)) then
    return [hom1, hom2];
  fi;
  G := Group(Concatenation(GeneratorsOfGroup(N), MappingGeneratorsImages(hom1)[2]));
  larger := List([hom1, hom2], hom -> CallFuncList(
    TwistConj.GroupHomomorphismByImages,
    Concatenation([Source(hom), G], MappingGeneratorsImages(hom))));
  if fail in larger or not ForAll(GeneratorsOfGroup(Source(hom1)), h ->
      Inside(TWISTCONJ.Action(larger[1], larger[2])(One(N), h))) then
    return [hom1, hom2];
  fi;
  return larger;
end;

TWISTCONJ.PeerNumber := function(hom1, hom2)
  local homs, pair;
  homs := TWISTCONJ.IntoLargerRange(hom1, hom2);
  pair := TWISTCONJ.NativePair(homs[1], homs[2]);
  if IsIdenticalObj(homs[1], hom1) then
    return TWISTCONJ_Number(pair.handle, fail);
  fi;
  return TWISTCONJ_Number(pair.handle, TWISTCONJ.Meeting(pair, Range(hom1)));
end;

# With `single`, the list is wanted only if it has one entry.
TWISTCONJ.PeerRepresentatives := function(hom1, hom2, N, single)
  local homs, pair, meeting;
  homs := TWISTCONJ.IntoLargerRange(hom1, hom2);
  pair := TWISTCONJ.NativePair(homs[1], homs[2]);
  meeting := TWISTCONJ.Meeting(pair, N);
  if single and TWISTCONJ_Number(pair.handle, meeting) <> 1 then
    return fail;
  fi;
  return TWISTCONJ.Representatives(pair, meeting);
end;

# The peer ignores elements beyond the last map. They cannot turn a no into a yes,
# so a no stands, and anything else gets our error.
TWISTCONJ.PeerCommonWitness := function(lists...)
  local count, Solve;
  count := Length(lists[1]);
  Solve := lists -> CallFuncList(TwistConj.RepresentativeTwistedConjugation, lists);
  if ForAll(lists, list -> Length(list) >= count)
      and ForAny(lists, list -> Length(list) > count)
      and Solve(List(lists, list -> list{[1 .. count]})) = fail then
    return fail;
  fi;
  return Solve(lists);
end;
