# This package alone passes its tests, and TwistedConjugacy can follow.
LoadPackage("TwistConj", false : OnlyNeeded);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session([], function()
  local name;
  for name in ["published", "maps", "finite", "errors"] do
    Tools.Expect(Test(Tools.Path(Concatenation("tst/gap/core/", name, ".tst")),
                      Tools.testOptions), name);
  od;
  Tools.Expect(not IsPackageMarkedForLoading("TwistedConjugacy", ""), "packages");
  if TestPackageAvailability("TwistedConjugacy") <> fail then
    LoadPackage("TwistedConjugacy", false);
  fi;
  Tools.CheckUsualNames();
end);
