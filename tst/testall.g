# Runs the test files, and ends with the line "N passed, N failed". Those that need
# another package are left out, and named, where it is not installed. If the
# environment variable TWISTCONJ_TEST_ALL is set, that is a failure.
LoadPackage("TwistConj", false);
# Debian's GAP starts without its libraries of groups.
Perform(["SmallGrp", "TransGrp", "PrimGrp"], name -> LoadPackage(name, false));
ReadPackage("TwistConj", "tst/gap/tools.g");
ReadPackage("TwistConj", "tst/gap/dynamics.g");
ReadPackage("TwistConj", "tst/gap/forms.g");
ReadPackage("TwistConj", "tst/gap/relators.g");
ReadPackage("TwistConj", "tst/gap/manual.g");

CallFuncList(function()
  local passed, failed, Record, Available, suite, folder, file, example;
  passed := 0;
  failed := 0;
  Record := function(name, success)
    if success then
      passed := passed + 1;
      Print("ok      ", name, "\n");
    else
      failed := failed + 1;
      Print("FAILED  ", name, "\n");
    fi;
  end;
  Available := function(name, packages)
    if ForAll(packages, p -> TestPackageAvailability(p) <> fail
                             and LoadPackage(p, false) = true) then
      return true;
    elif IsBound(GAPInfo.SystemEnvironment.TWISTCONJ_TEST_ALL) then
      Record(Concatenation(name, " needs ", String(packages)), false);
    else
      Print("skipped ", name, ", which needs ", packages, "\n");
    fi;
    return false;
  end;

  for suite in [["core", []], ["peer", ["TwistedConjugacy"]],
                ["cryst", ["CrystCat"]], ["polenta", ["Polenta"]],
                ["aclib", ["AClib", "CaratInterface"]], ["nq", ["nq"]],
                ["carat", ["CrystCat", "CaratInterface"]]] do
    if Available(suite[1], suite[2]) then
      folder := Directory(Tools.Path(Concatenation("tst/gap/", suite[1])));
      for file in Set(DirectoryContents(folder)) do
        if EndsWith(file, ".tst") then
          Record(Concatenation(suite[1], "/", file),
                 Test(Filename(folder, file), Tools.testOptions));
        fi;
      od;
    fi;
  od;
  for example in Tools.ManualExamples() do
    if Available(example.name, example.needs) then
      Record(example.name, Test(InputTextString(example.text), Tools.testOptions));
    fi;
  od;
  Print(passed, " passed, ", failed, " failed\n");
  QuitGap(failed = 0 and passed > 0);
end, []);
