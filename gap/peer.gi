# Our methods beneath the functions of TwistedConjugacy 3. GAP reads this file
# as soon as both packages are loaded.

TWISTCONJ.IsInsoluble := G -> IsPermGroup(G) and not IsSolvableGroup(G);

# Finite groups that are left to the peer. Beyond this degree or order, building and
# checking the native group outweighs the search.
TWISTCONJ.IsCostly := G -> IsMatrixGroup(G) or
  (TWISTCONJ.IsInsoluble(G) and (NrMovedPoints(G) > 256 or Size(G) > 10 ^ 9));

# Whether to serve a call on groups that we cover.
TWISTCONJ.Pays := {H, G} -> IsPcpGroup(H) or IsPcpGroup(G)
  or not ForAll([H, G], U -> HasIsFinite(U) and IsFinite(U))
  or not ForAny([H, G], TWISTCONJ.IsCostly);

# The peer counts faster from conjugacy classes that are already known.
TWISTCONJ.PaysToCount := {H, G} -> TWISTCONJ.Pays(H, G) and not
  (HasConjugacyClasses(G) and HasConjugacyClasses(H) and TWISTCONJ.IsInsoluble(G));

TWISTCONJ.Wanted := {hom, Pays} -> IsGeneralMapping(hom)
  and TWISTCONJ.Covers(Source(hom)) and TWISTCONJ.Covers(Range(hom))
  and Pays(Source(hom), Range(hom));

# Decides on a call from its first map, or list of them, and counts it.
TWISTCONJ.Takes := function(first, Pays)
  if not TWISTCONJ.enabled then
    return false;
  elif TWISTCONJ.Wanted(first, Pays)
      or (IsList(first) and ForAll(first, hom -> TWISTCONJ.Wanted(hom, Pays))) then
    TWISTCONJ.served := TWISTCONJ.served + 1;
    return true;
  fi;
  TWISTCONJ.declined := TWISTCONJ.declined + 1;
  return false;
end;

TWISTCONJ.InstallBeneath := function(name, filters, Pays, func)
  InstallOtherMethod(ValueGlobal(name), "natively", filters, SUM_FLAGS,
  function(arguments...)
    if not TWISTCONJ.Takes(arguments[1], Pays) then
      TryNextMethod();
    fi;
    return CallFuncList(func, arguments);
  end);
end;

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

TWISTCONJ.InstallOperations := function()
  local map, Install, count;
  map := IsGroupHomomorphism;
  Install := TWISTCONJ.InstallBeneath;
  Install(First(["RepresentativesTwistedConjugacyClassesOp",
                 "RepresentativesReidemeisterClassesOp"], IsBoundGlobal),
          [map, map, IsGroup, IsBool], TWISTCONJ.Pays, TWISTCONJ.PeerRepresentatives);
  Install("CoincidenceGroup2", [map, map], TWISTCONJ.Pays, TWISTCONJ.CoincidenceGroup);
  Install("ReidemeisterNumberOp", [map], TWISTCONJ.PaysToCount,
          TwistConj.ReidemeisterNumber);
  Install("ReidemeisterNumberOp", [map, map], TWISTCONJ.PaysToCount,
          TWISTCONJ.PeerNumber);
  # The identity map is missing from the arguments when the peer finds the first
  # element outside the range, rightly or not.
  for count in [2 .. 4] do
    Install("RepresentativeTwistedConjugationOp",
            Concatenation([map], ListWithIdenticalEntries(count - 1, IsObject)),
            TWISTCONJ.Pays, TwistConj.RepresentativeTwistedConjugation);
    Install("RepresentativeTwistedConjugationOp",
            ListWithIdenticalEntries(count, IsList),
            TWISTCONJ.Pays, TWISTCONJ.PeerCommonWitness);
  od;

  # The identity takes an element to itself whatever the maps are, so, like the peer,
  # this does not look at them.
  InstallOtherMethod(ValueGlobal("RepresentativeTwistedConjugationOp"),
  "for twice the same element of a whole pcp group",
  [map, map, IsPcpElement, IsPcpElement], SUM_FLAGS,
  function(hom1, hom2, g1, g2)
    local G;
    if g1!.exponents = g2!.exponents and TWISTCONJ.enabled then
      G := Range(hom1);
      if HasIsWholeFamily(G) and IsWholeFamily(G)
          and IsIdenticalObj(G, Range(hom2))
          and IsIdenticalObj(Source(hom1), Source(hom2))
          and IsIdenticalObj(g1!.collector, g2!.collector)
          and IsCollsElms(FamilyObj(G), FamilyObj(g1)) then
        TWISTCONJ.served := TWISTCONJ.served + 1;
        return One(Source(hom1));
      fi;
    fi;
    TryNextMethod();
  end);
end;

# The peer's classes are built directly if they consist of what ours do, since
# its constructor takes several times as long.
TWISTCONJ.AdoptClasses := function()
  local Class, name, id, Parts;
  Class := ValueGlobal("ReidemeisterClass");
  TWISTCONJ.ClassMaker := {hom1, hom2} -> g -> Class(hom1, hom2, g);
  name := First(["IsTwistedConjugacyClassGroupRep",
                 "IsReidemeisterClassGroupRep"], IsBoundGlobal);
  id := IdentityMapping(Group((1, 2)));
  Parts := Maker -> Set(NamesOfComponents(Maker(id, id)(())));
  if name <> fail and Parts(TWISTCONJ.ClassMaker)
                      = Parts(TWISTCONJ.ClassMakerFor(IsTwistConjClassRep)) then
    TWISTCONJ.ClassMaker := TWISTCONJ.ClassMakerFor(ValueGlobal(name));
    TWISTCONJ.InstallClassMethods(ValueGlobal(name),
                                  hom -> TWISTCONJ.Takes(hom, TWISTCONJ.Pays));
  fi;
end;

if StartsWith(GAPInfo.PackagesLoaded.twistedconjugacy[2], "3.") then
  TWISTCONJ.PeerClasses := ValueGlobal("ReidemeisterClasses");
  TWISTCONJ.InstallOperations();
  TWISTCONJ.AdoptClasses();
fi;
