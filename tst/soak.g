# Seeded random problems, held against TwistedConjugacy and brute force, for
# TWISTCONJ_SOAK_MINUTES minutes. The problems have the seeds TWISTCONJ_SOAK_SEED,
# and so on upwards. With 0 minutes only the first runs, which reproduces it.
# With TWISTCONJ_SOAK_MODE=differential, each call is made with our code off and on.
# With TWISTCONJ_SOAK_MODE=walls, the problems are near those that are slow. Any call
# of ours that takes over 5 s is reported.
# With TWISTCONJ_SOAK_MODE=sequences, ordinary GAP calls on one group are made in a GAP
# with this package and in one without.
LoadPackage("TwistConj", false);
for name in ["TwistedConjugacy", "CrystCat", "AClib", "SmallGrp", "TransGrp", "io"] do
  if LoadPackage(name, false) <> true then
    Error("the soak needs the package ", name);
  fi;
od;
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("TwistConj", "tst/gap/tools.g");
ReadPackage("TwistConj", "tst/gap/child.g");
ReadPackage("TwistConj", "tst/gap/forms.g");
ReadPackage("TwistConj", "tst/gap/subgroups.g");

# The `budget` is the milliseconds of set-up that we may give up, for each group.
Soak := rec(cases := Tools.SmallCases(), command := "make soak", budget := 100);
ReadPackage("TwistConj", "tst/soak/questions.g");
ReadPackage("TwistConj", "tst/soak/problems.g");
ReadPackage("TwistConj", "tst/soak/finite.g");
ReadPackage("TwistConj", "tst/soak/forms.g");
ReadPackage("TwistConj", "tst/gap/relators.g");
ReadPackage("TwistConj", "tst/soak/presentations.g");
ReadPackage("TwistConj", "tst/soak/run.g");

Differential := rec(command := "make soak MODE=differential");
ReadPackage("TwistConj", "tst/differential/forms.g");
ReadPackage("TwistConj", "tst/differential/calls.g");
ReadPackage("TwistConj", "tst/differential/run.g");

ReadPackage("TwistConj", "tst/gap/walls.g");
ReadPackage("TwistConj", "tst/soak/walls.g");

Sequences := rec(command := "make soak MODE=sequences");
ReadPackage("TwistConj", "tst/gap/remote.g");
ReadPackage("TwistConj", "tst/soak/sequences/groups.g");
ReadPackage("TwistConj", "tst/soak/sequences/sequences.g");
ReadPackage("TwistConj", "tst/soak/sequences/run.g");

modes := rec(plain := Soak, differential := Differential, walls := Walls);
modes.sequences := Sequences;
mode := "plain";
if IsBound(GAPInfo.SystemEnvironment.TWISTCONJ_SOAK_MODE) then
  mode := GAPInfo.SystemEnvironment.TWISTCONJ_SOAK_MODE;
fi;
if not IsBound(modes.(mode)) then
  Error("the modes are ", JoinStringsWithSeparator(RecNames(modes), ", "));
elif IsBound(modes.(mode).Start) then
  modes.(mode).Start();
fi;
QuitGap(Soak.Run(modes.(mode), Tools.Setting("TWISTCONJ_SOAK_MINUTES", 1),
                 Tools.Setting("TWISTCONJ_SOAK_SEED", 1)));
