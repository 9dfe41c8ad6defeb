# TwistedConjugacy's own test files, from its installed copy, with our methods on.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");

# The inputs whose output shows a free choice, and may therefore differ.
freeChoices := ["OrbitsAffineAction( H, derv );"];

# Some lines call polycyclic, or a solver inside the peer, where these need PARI/GP.
# Without it they end in an error, and so does the one line that uses their result.
LacksPari := {input, found} -> Filename(DirectoriesSystemPrograms(), "gp") = fail
  and StartsWith(found, "Error")
  and ForAny(["FittingSubgroup(", "Centre(", "MultipleConjugacySolver(",
              "List( g1, x -> x ^ h )"],
             call -> PositionSublist(input, call) <> fail);

Tools.Session(["TwistedConjugacy"], function()
  local differences, Note, folder, file, files;
  ValueGlobal("TWC").ASSERT := true;
  differences := 0;
  Note := function(input, expected, found, name, line, _)
    if not (Chomp(input) in freeChoices or LacksPari(input, found)) then
      differences := differences + 1;
      Print(name, ":", line, "\n", input, "expected: ", expected, "found: ", found);
    fi;
  end;
  files := 0;
  for folder in ["tst/pcgroup", "tst/permgroup", "tst/pcpgroup"] do
    folder := DirectoriesPackageLibrary("TwistedConjugacy", folder)[1];
    for file in Filtered(Set(DirectoryContents(folder)), f -> EndsWith(f, ".tst")) do
      files := files + 1;
      Test(Filename(folder, file), rec(compareFunction := "uptowhitespace",
                                       reportDiff := Note, ignoreSTOP_TEST := true));
    od;
  od;
  Tools.Expect(files > 0 and TwistConj.Statistics().served > files, "calls served");
  Tools.Expect(differences = 0, "output");
end);
