# TwistedConjugacy's function names, where that package is not installed. Where
# it is, they stay free, so that it can still be loaded later.

TWISTCONJ.TwistedConjugation := function(homs...)
  if not Length(homs) in [1, 2] or not ForAll(homs, IsGroupHomomorphism) then
    TWISTCONJ.Error("usage: TwistedConjugation( <hom1>[, <hom2>] )");
  fi;
  return TWISTCONJ.Action(
    homs[1], TWISTCONJ.SecondMap(homs[1], TWISTCONJ.SplitMaps(homs)[2]));
end;

TWISTCONJ.ReidemeisterClass := function(arguments...)
  local split;
  split := TWISTCONJ.SplitMaps(arguments);
  if IsBool(split) or Length(split[3]) <> 1 then
    TWISTCONJ.Error("usage: ReidemeisterClass( <hom1>[, <hom2>], <g> )");
  fi;
  TWISTCONJ.RangeVector(TWISTCONJ.NativePair(split[1], split[2]), split[3][1]);
  return TWISTCONJ.ClassMakerOf(rec(hom1 := split[1], hom2 := split[2]))(
    Immutable(split[3][1]));
end;

TWISTCONJ.SupplyName := function(name, func)
  if not IsBoundGlobal(name) then
    BindGlobal(name, function(arguments...)
      TWISTCONJ.served := TWISTCONJ.served + 1;
      return CallFuncList(func, arguments);
    end);
  fi;
end;

if not IsPackageMarkedForLoading("TwistedConjugacy", "")
    and TestPackageAvailability("TwistedConjugacy") = fail then
  Perform(Concatenation(TWISTCONJ.spectrumNames,
    ["ReidemeisterClasses", "RepresentativesReidemeisterClasses", "ReidemeisterNumber",
     "IsTwistedConjugate", "RepresentativeTwistedConjugation", "CoincidenceGroup",
     "FixedPointGroup", "DoubleCosetIndex"]), function(name)
    TWISTCONJ.SupplyName(name, TwistConj.(name));
  end);
  Perform(RecNames(TWISTCONJ.zetaFunctions), function(name)
    TWISTCONJ.SupplyName(name, TWISTCONJ.zetaFunctions.(name));
  end);
  TWISTCONJ.SupplyName("TwistedConjugacyClasses", TwistConj.ReidemeisterClasses);
  TWISTCONJ.SupplyName("RepresentativesTwistedConjugacyClasses",
                       TwistConj.RepresentativesReidemeisterClasses);
  TWISTCONJ.SupplyName("NrTwistedConjugacyClasses", TwistConj.ReidemeisterNumber);
  TWISTCONJ.SupplyName("TwistedConjugation", TWISTCONJ.TwistedConjugation);
  TWISTCONJ.SupplyName("ReidemeisterClass", TWISTCONJ.ReidemeisterClass);
  TWISTCONJ.SupplyName("TwistedConjugacyClass", TWISTCONJ.ReidemeisterClass);
fi;
