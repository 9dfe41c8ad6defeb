# The examples of the manual, as one test for each chapter.

Tools.ManualExamples := function()
  local chapters;
  chapters := rec(introduction := [], functions := [], settings := [],
                  subgroups := [], dynamics := [],
                  space := ["CrystCat", "CaratInterface"],
                  peer := ["TwistedConjugacy"], groups := [],
                  research := ["CrystCat", "IO"]);
  return List(Set(RecNames(chapters)), function(name)
    local source, examples, start, stop;
    source := StringFile(Tools.Path(Concatenation("doc/", name, ".xml")));
    examples := [];
    start := PositionSublist(source, "<Example><![CDATA[\n");
    while start <> fail do
      stop := PositionSublist(source, "]]></Example>", start);
      Add(examples, source{[Position(source, '\n', start) + 1 .. stop - 1]});
      start := PositionSublist(source, "<Example><![CDATA[\n", stop);
    od;
    if IsEmpty(examples) then
      Error("the chapter ", name, " has no examples");
    fi;
    return rec(name := Concatenation("manual/", name), needs := chapters.(name),
               text := Concatenation(examples));
  end);
end;
