# Our code beneath the peer's functions, operations and class objects.

TWISTCONJ.InstallPeerMethod := function(name, filters, Wanted, func)
  TWISTCONJ.InstallBeneath(name, filters, Wanted, func);
  TWISTCONJ.InstallLastResort(name, filters, func);
end;

# With `single`, the list is wanted only if it has one entry.
TWISTCONJ.PeerRepresentatives := function(hom1, hom2, N, single)
  local pair, meeting;
  pair := TWISTCONJ.NativePair(hom1, hom2);
  meeting := fail;
  if not IsIdenticalObj(N, Range(hom1)) then
    meeting := TWISTCONJ.Meeting(pair, N);
  fi;
  if single and TWISTCONJ_Number(pair.handle, meeting) <> 1 then
    return fail;
  fi;
  return TWISTCONJ.Representatives(pair, meeting);
end;

TWISTCONJ.InstallOperations := function()
  local map, Install, InstallOrbit, name, count;
  map := IsGroupHomomorphism;
  Install := TWISTCONJ.InstallPeerMethod;
  InstallOrbit := function(name, filters, func)
    TWISTCONJ.InstallBeneath(name, filters, TWISTCONJ.WantsOrbit,
                             TWISTCONJ.WithPeerFirst(ValueGlobal(name), func));
    TWISTCONJ.InstallLastResort(name, filters, func);
  end;
  Install(First(["RepresentativesTwistedConjugacyClassesOp",
                 "RepresentativesReidemeisterClassesOp"], IsBoundGlobal),
          [map, map, IsGroup, IsBool],
          {hom, _, N, single} -> TWISTCONJ.WantsClasses(hom, N),
          TWISTCONJ.PeerRepresentatives);
  InstallOrbit("CoincidenceGroup2", [map, map], TWISTCONJ.CoincidenceGroup);
  for count in [1, 2] do
    TWISTCONJ.InstallBeneath("ReidemeisterNumberOp",
                             ListWithIdenticalEntries(count, map),
                             TWISTCONJ.WantsNumber, TwistConj.ReidemeisterNumber);
  od;
  # The identity map is missing from the arguments when the peer finds the first
  # element outside the range, rightly or not.
  name := "RepresentativeTwistedConjugationOp";
  for count in [2 .. 4] do
    InstallOrbit(name,
                 Concatenation([map], ListWithIdenticalEntries(count - 1, IsObject)),
                 TwistConj.RepresentativeTwistedConjugation);
    Install(name, ListWithIdenticalEntries(count, IsList),
            {homs, others...} -> ForAll(homs, TWISTCONJ.IsCheapMap),
            TwistConj.RepresentativeTwistedConjugation);
  od;
  if IsBoundGlobal("DoubleCosetIndexNC") then
    TWISTCONJ.InstallBeneath("DoubleCosetIndexNC", [IsGroup, IsGroup, IsGroup],
                             TWISTCONJ.WantsSubgroups, TwistConj.DoubleCosetIndex);
  fi;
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

TWISTCONJ.WantsList := function(arguments...)
  if LEN_LIST(arguments) = 0 or not IsGeneralMapping(arguments[1]) then
    return false;
  elif IsGroup(Last(arguments)) then
    return TWISTCONJ.WantsClasses(arguments[1], Last(arguments));
  fi;
  return TWISTCONJ.WantsClasses(arguments[1], Range(arguments[1]));
end;

# Hands a function only pcp groups whose induced sequences are right.
TWISTCONJ.GuardIgs := function(name)
  local original, Mended;
  original := ValueGlobal(name);
  Mended := function(G)
    local outcome;
    if TWISTCONJ.enabled and IsPcpGroup(G)
        and not (HasIsWholeFamily(G) and IsWholeFamily(G)) then
      outcome := TWISTCONJ.Attempt(TWISTCONJ.WithTrueIgs, [G]);
      if not IsBool(outcome) then
        return outcome[1];
      fi;
    fi;
    return G;
  end;
  TWISTCONJ.Rebind(name, {arguments...} -> CallFuncList(original,
                                                        List(arguments, Mended)));
end;

# These functions form quotients, restrictions or semidirect products before they reach
# an operation. They do so from polycyclic's induced sequences, which can be wrong, and
# we would answer for another group.
TWISTCONJ.WrapFunctions := function()
  local Wrap;
  Wrap := function(names, Wanted, func)
    Perform(Filtered(names, IsBoundGlobal), function(name)
      TWISTCONJ.WrapFunction(name, Wanted, func);
    end);
  end;
  Wrap(["TwistedConjugacyClasses", "ReidemeisterClasses"], TWISTCONJ.WantsList,
       TWISTCONJ.WithIdentityOfRange(TwistConj.ReidemeisterClasses));
  Wrap(["RepresentativesTwistedConjugacyClasses", "RepresentativesReidemeisterClasses"],
       TWISTCONJ.WantsList,
       TWISTCONJ.WithIdentityOfRange(TwistConj.RepresentativesReidemeisterClasses));
  Wrap(["CoincidenceGroup"], {homs...} -> ForAll(homs, TWISTCONJ.IsCheapMap),
       TwistConj.CoincidenceGroup);
  Wrap(["DoubleCosetIndex"], TWISTCONJ.WantsSubgroups, TwistConj.DoubleCosetIndex);
  Perform(Filtered(["GroupDerivationByImagesNC", "GroupDerivationByFunction",
                    "AffineActionByGroupDerivation", "OrbitAffineAction",
                    "OrbitsAffineAction", "NrOrbitsAffineAction",
                    "RepresentativeAffineAction", "RestrictedHomomorphism"],
                   IsBoundGlobal), TWISTCONJ.GuardIgs);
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
    TWISTCONJ.InstallClassMethods(ValueGlobal(name), function(op, filters, method)
      TWISTCONJ.InstallBeneath(op, filters,
        {arguments...} -> TWISTCONJ.IsCheapMap(Last(arguments)!.lhs), method);
    end);
  fi;
end;

TWISTCONJ.PeerClasses := ValueGlobal("ReidemeisterClasses");
TWISTCONJ.InstallOperations();
TWISTCONJ.WrapFunctions();
TWISTCONJ.AdoptClasses();
