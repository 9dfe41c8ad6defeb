# A copy of the package without its kernel extension says how to build it.
SetPackagePath("TwistConj",
  Concatenation(GAPInfo.SystemEnvironment.TWISTCONJ_TEMP, "/twistconj"));
if LoadPackage("TwistConj", false) = fail then
  Print("passed\n");
fi;
