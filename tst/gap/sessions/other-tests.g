# The test files of polycyclic, Cryst and aclib, from their installed copies, with our
# methods on. A line counts if it passes without them.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
ReadPackage("TwistConj", "tst/gap/child.g");

# The number of generators is a free choice, and we do compute what polycyclic cannot.
MayDiffer := {expected, found} -> PositionSublist(expected, "not yet installed") <> fail
  or (StartsWith(expected, "<matrix group with ")
      and StartsWith(found, "<matrix group with "));

# The lines of a file whose output is not the expected one.
Differences := function(file, Switch)
  local run;
  run := Child.Run(function()
    local lines;
    Child.Stage(file, 600);
    Switch();
    lines := [];
    Test(file, rec(compareFunction := "uptowhitespace", ignoreSTOP_TEST := true,
      reportDiff := function(input, expected, found, name, line, _)
        if not MayDiffer(expected, found) then
          Add(lines, [line, input, expected, found]);
        fi;
      end));
    Child.Yield(lines);
    Child.Yield(TwistConj.Statistics().served);
  end);
  Tools.Expect(run.status = "done", Concatenation("end of ", file));
  return run.values;
end;

Tools.Session(["IO", "Cryst", "CrystCat", "AClib"], function()
  local served, count, package, folder, name, ours, theirs, line;
  served := 0;
  count := 0;
  for package in ["polycyclic", "cryst", "aclib"] do
    folder := DirectoriesPackageLibrary(package, "tst")[1];
    for name in Filtered(Set(DirectoryContents(folder)), f -> EndsWith(f, ".tst")) do
      ours := Differences(Filename(folder, name), TwistConj.Enable);
      served := served + ours[2];
      if not IsEmpty(ours[1]) then
        theirs := Differences(Filename(folder, name), TwistConj.Disable);
        for line in ours[1] do
          if not line[1] in List(theirs[1], First) then
            count := count + 1;
            Print(package, "/", name, ":", line[1], "\n", line[2], "expected: ",
                  line[3], "found: ", line[4]);
          fi;
        od;
      fi;
    od;
  od;
  Tools.Expect(served > 0, "count of calls served");
  Tools.Expect(count = 0, "output");
end);
