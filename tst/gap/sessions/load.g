# Loading prints nothing, and the usual names work.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session([], Tools.CheckUsualNames);
