# Our methods beneath the functions of TwistedConjugacy 3. GAP reads this file
# as soon as both packages are loaded.

# Whether to serve a call on groups that we cover.
TWISTCONJ.Pays := function(H, G)
  return true;
end;

TWISTCONJ.Wanted := hom -> IsGeneralMapping(hom)
  and TWISTCONJ.Covers(Source(hom)) and TWISTCONJ.Covers(Range(hom))
  and TWISTCONJ.Pays(Source(hom), Range(hom));

# Decides on a call from its first map, or list of them, and counts it.
TWISTCONJ.Takes := function(first)
  if not TWISTCONJ.enabled then
    return false;
  elif TWISTCONJ.Wanted(first)
      or (IsList(first) and ForAll(first, TWISTCONJ.Wanted)) then
    TWISTCONJ.served := TWISTCONJ.served + 1;
    return true;
  fi;
  TWISTCONJ.declined := TWISTCONJ.declined + 1;
  return false;
end;

# Installs `func` for the first of these operations that exists.
TWISTCONJ.InstallBeneath := function(names, filters, func)
  InstallOtherMethod(ValueGlobal(First(names, IsBoundGlobal)), "natively",
  filters, SUM_FLAGS,
  function(arguments...)
    if not TWISTCONJ.Takes(arguments[1]) then
      TryNextMethod();
    fi;
    return CallFuncList(func, arguments);
  end);
end;

# With `single`, the list is wanted only if it has one entry.
TWISTCONJ.PeerRepresentatives := function(hom1, hom2, N, single)
  local pair, meeting;
  pair := TWISTCONJ.NativePair(hom1, hom2);
  meeting := TWISTCONJ.Meeting(pair, N);
  if single and TWISTCONJ_Number(pair.handle, meeting) <> 1 then
    return fail;
  fi;
  return TWISTCONJ.Representatives(pair, meeting);
end;

TWISTCONJ.InstallOperations := function()
  local map, count;
  map := IsGroupHomomorphism;
  TWISTCONJ.InstallBeneath(["RepresentativesTwistedConjugacyClassesOp",
                            "RepresentativesReidemeisterClassesOp"],
                           [map, map, IsGroup, IsBool],
                           TWISTCONJ.PeerRepresentatives);
  TWISTCONJ.InstallBeneath(["CoincidenceGroup2"], [map, map],
                           TWISTCONJ.CoincidenceGroup);
  for count in [1, 2] do
    TWISTCONJ.InstallBeneath(["ReidemeisterNumberOp"],
                             ListWithIdenticalEntries(count, map),
                             TwistConj.ReidemeisterNumber);
  od;
  # The identity map is missing from the arguments when the peer finds the first
  # element outside the range, rightly or not.
  for count in [2 .. 4] do
    TWISTCONJ.InstallBeneath(
      ["RepresentativeTwistedConjugationOp"],
      Concatenation([map], ListWithIdenticalEntries(count - 1, IsObject)),
      TwistConj.RepresentativeTwistedConjugation);
    TWISTCONJ.InstallBeneath(["RepresentativeTwistedConjugationOp"],
                             ListWithIdenticalEntries(count, IsList),
                             TwistConj.RepresentativeTwistedConjugation);
  od;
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
    TWISTCONJ.InstallClassMethods(ValueGlobal(name), TWISTCONJ.Takes);
  fi;
end;

if StartsWith(GAPInfo.PackagesLoaded.twistedconjugacy[2], "3.") then
  TWISTCONJ.PeerClasses := ValueGlobal("ReidemeisterClasses");
  TWISTCONJ.InstallOperations();
  TWISTCONJ.AdoptClasses();
fi;
