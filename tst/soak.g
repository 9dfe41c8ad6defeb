# Seeded random problems, held against TwistedConjugacy and brute force, for
# TWISTCONJ_SOAK_MINUTES minutes. The problems have the seeds TWISTCONJ_SOAK_SEED,
# and so on upwards. With 0 minutes only the first runs, which reproduces it.
LoadPackage("TwistConj", false);
for name in ["TwistedConjugacy", "CrystCat", "AClib", "SmallGrp", "TransGrp", "io"] do
  if LoadPackage(name, false) <> true then
    Error("the soak needs the package ", name);
  fi;
od;
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("TwistConj", "tst/gap/tools.g");
ReadPackage("TwistConj", "tst/gap/child.g");

Soak := rec(cases := Tools.SmallCases());
ReadPackage("TwistConj", "tst/soak/questions.g");
ReadPackage("TwistConj", "tst/soak/problems.g");
ReadPackage("TwistConj", "tst/soak/run.g");

QuitGap(Soak.Run(Tools.Setting("TWISTCONJ_SOAK_MINUTES", 1),
                 Tools.Setting("TWISTCONJ_SOAK_SEED", 1)));
