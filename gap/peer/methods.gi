# Our methods for the peer's operations and class objects.

TWISTCONJ.InstallBeneath := function(name, filters, Pays, func)
  InstallOtherMethod(ValueGlobal(name), "natively", filters, SUM_FLAGS,
  function(arguments...)
    if not TWISTCONJ.Takes(arguments[1], Pays) then
      TryNextMethod();
    fi;
    return CallFuncList(func, arguments);
  end);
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

TWISTCONJ.PeerClasses := ValueGlobal("ReidemeisterClasses");
TWISTCONJ.InstallOperations();
TWISTCONJ.AdoptClasses();
