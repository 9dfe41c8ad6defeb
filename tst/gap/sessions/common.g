# Read by each session once the package is loaded.
ReadPackage("TwistConj", "tst/gap/tools.g");

# Runs the session's test unless a package is missing, and prints the last line.
Tools.Session := function(packages, test)
  if ForAny(packages, p -> TestPackageAvailability(p) = fail) then
    Print("skipped: needs ", packages, "\n");
  else
    Perform(packages, p -> LoadPackage(p, false));
    test();
    Print("passed\n");
  fi;
end;

Tools.CheckUsualNames := function()
  local p, served;
  p := Tools.Published();
  served := TwistConj.Statistics().served;
  Tools.Expect(Length(ValueGlobal("ReidemeisterClasses")(p.phi, p.psi)) = 8, "classes");
  Tools.Expect(TwistConj.Statistics().served > served, "count of calls served");
end;
