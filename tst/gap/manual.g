# The examples of the manual, as one test for each chapter, and those of the README.

# The test made of the parts of a file between lines `opening` and marks `closing`.
Tools.Examples := function(name, path, opening, closing, needs)
  local source, examples, start, stop;
  source := StringFile(Tools.Path(path));
  examples := [];
  start := PositionSublist(source, opening);
  while start <> fail do
    start := Position(source, '\n', start);
    stop := PositionSublist(source, closing, start);
    Add(examples, source{[start + 1 .. stop - 1]});
    start := PositionSublist(source, opening, stop);
  od;
  if IsEmpty(examples) then
    Error(path, " has no examples");
  fi;
  return rec(name := name, needs := needs, text := Concatenation(examples));
end;

Tools.ManualExamples := function()
  local chapters;
  chapters := rec(introduction := [], functions := [], settings := [],
                  subgroups := [], spectra := [], dynamics := [],
                  space := ["CrystCat", "CaratInterface"],
                  peer := ["TwistedConjugacy"], groups := [], presentations := [],
                  research := ["CrystCat", "IO"]);
  return Concatenation(
    List(Set(RecNames(chapters)), name -> Tools.Examples(
      Concatenation("manual/", name), Concatenation("doc/", name, ".xml"),
      "<Example><![CDATA[\n", "]]></Example>", chapters.(name))),
    [Tools.Examples("README", "README.md", "```gap\n", "```",
                    ["CrystCat", "CaratInterface"])]);
end;
