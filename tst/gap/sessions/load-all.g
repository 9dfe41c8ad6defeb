# Beside every package that loads, before or after them, as TWISTCONJ_ORDER says. The
# order "without" leaves this package out. It finds those that load, and shows what they
# print by themselves.
order := GAPInfo.SystemEnvironment.TWISTCONJ_ORDER;
file := Concatenation(GAPInfo.SystemEnvironment.TWISTCONJ_TEMP, "/packages");
if order = "first" then
  LoadPackage("TwistConj", false);
fi;
ReadPackage("TwistConj", "tst/gap/child.g");

# A package that fails leaves GAP unable to load others, so a child tries it first.
Loads := name -> Child.Run(function()
  local errors;
  errors := "";
  ERROR_OUTPUT := OutputTextString(errors, true);
  Child.Yield(LoadPackage(name, false) = true
              and PositionSublist(errors, "Error") = fail);
end).values = [true];

SuspendMethodReordering();
if order = "without" then
  names := Filtered(Difference(RecNames(GAPInfo.PackagesInfo), ["twistconj"]), name ->
    IsPackageLoaded(name) or (TestPackageAvailability(name) <> fail and Loads(name)
                              and LoadPackage(name, false)));
  FileString(file, JoinStringsWithSeparator(names, " "));
else
  names := SplitString(StringFile(file), " ");
  Perform(names, name -> LoadPackage(name, false));
fi;
ResumeMethodReordering();
if Length(names) < 100 or not ForAll(names, IsPackageLoaded) then
  Error("too few packages are loaded");
elif order <> "without" then
  LoadPackage("TwistConj", false);
  ReadPackage("TwistConj", "tst/gap/sessions/common.g");
  ValueGlobal("Tools").CheckUsualNames();
fi;
Print("passed\n");
