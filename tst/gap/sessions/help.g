# The built manual has all its files, and answers ?TwistConj and each function.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session([], function()
  local Found, name;
  Found := topic -> not IsEmpty(Concatenation(
    HELP_GET_MATCHES(["twistconj"], SIMPLE_STRING(topic), true)));
  Tools.Expect(ValidatePackageInfo(Tools.Path("PackageInfo.g")), "PackageInfo.g");
  Tools.Expect(Found("TwistConj"), "help for the package");
  for name in RecNames(TwistConj) do
    Tools.Expect(Found(Concatenation("TwistConj.", name)), name);
  od;
end);
