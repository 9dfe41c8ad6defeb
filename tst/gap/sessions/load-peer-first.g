# TwistedConjugacy, then this package.
if TestPackageAvailability("TwistedConjugacy") <> fail then
  LoadPackage("TwistedConjugacy", false);
fi;
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session(["TwistedConjugacy"], Tools.CheckUsualNames);
