# The spectra and the numbers of maps equal the peer's: on every group of order below
# 32, and on a seeded sample of larger ones.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");

Compare := function(name, ids)
  local Ask, served, theirs;
  Ask := function(func)
    local answer;
    answer := CallFuncList(func, List(ids, SmallGroup));
    if StartsWith(name, "Representatives") then
      return Length(answer);
    fi;
    return answer;
  end;
  served := TwistConj.Statistics().served;
  TwistConj.Disable();
  theirs := Ask(ValueGlobal(name));
  TwistConj.Enable();
  Tools.Expect(Ask(ValueGlobal(name)) = theirs
               and TwistConj.Statistics().served > served,
               Concatenation(name, " of ", String(ids)));
end;

Tools.Session(["TwistedConjugacy", "SmallGrp"], function()
  local small, large, id, name;
  small := Concatenation(List([1 .. 31],
                              n -> List([1 .. NrSmallGroups(n)], k -> [n, k])));
  Tools.Seed(13);
  large := Concatenation([[60, 5], [120, 5], [120, 34], [168, 42]],
    List([36, 42, 54, 63, 75, 84, 100], n -> [n, Random(1, NrSmallGroups(n))]));
  for id in Concatenation(small, large) do
    for name in ["ReidemeisterSpectrum", "ExtendedReidemeisterSpectrum",
                 "CoincidenceReidemeisterSpectrum",
                 "RepresentativesEndomorphismClasses",
                 "RepresentativesAutomorphismClasses"] do
      Compare(name, [id]);
    od;
    if id[1] <= 63 then
      Compare("TotalReidemeisterSpectrum", [id]);
    fi;
    for name in ["CoincidenceReidemeisterSpectrum",
                 "RepresentativesHomomorphismClasses"] do
      Compare(name, [Random(small), id]);
    od;
  od;
end);
