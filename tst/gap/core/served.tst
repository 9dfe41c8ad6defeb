# Every name that we serve, in every kind of group. Each failure prints a line.
gap> if not IsBoundGlobal("ReidemeisterClasses") then LoadPackage("TwistedConjugacy", false); fi;
gap> ReadPackage("TwistConj", "tst/gap/served.g");
true
gap> Survey.Run("");
0
