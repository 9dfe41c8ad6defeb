# Thousands of questions about one group. The peer gets the first few of them.

# `Build(count)` makes that many argument lists for the function `name`, the same ones
# each time, and `Digest` is what the two packages must agree on.
Bench.SweepRow := function(title, name, Build, Digest)
  local count, sample, Asker, ours, theirs;
  count := 3000;
  sample := 30;
  Asker := F -> lists -> List(lists, list -> CallFuncList(F.(name), list));
  ours := Bench.Ours({} -> Build(count), Asker(TwistConj));
  theirs := Bench.Theirs({} -> Build(sample), Asker(Bench.names));
  Tools.Expect(ListN(ours.problem, ours.answer, Digest){[1 .. sample]}
               = ListN(theirs.problem, theirs.answer, Digest), "answer in a sweep");
  return [title, count, Bench.Duration(theirs.time / sample),
          Bench.Duration(ours.time / count), Bench.Duration(ours.native / count),
          Bench.Figure(theirs.time / sample / (ours.time / count))];
end;

Bench.ManyElements := function(count)
  local p;
  Tools.Seed(1);
  p := Tools.Published();
  return List([1 .. count],
              _ -> [p.phi, p.psi, Tools.RandomElement(p.G), Tools.RandomElement(p.G)]);
end;

Bench.ManyMaps := function(count)
  local p, generators;
  Tools.Seed(1);
  p := Tools.Published();
  generators := GeneratorsOfGroup(p.G);
  return List([1 .. count], _ -> List([p.phi, p.psi], hom ->
    GroupHomomorphismByImagesNC(p.G, p.G, generators, OnTuples(
      MappingGeneratorsImages(hom)[2], Tools.RandomElement(p.G)))));
end;

Bench.Section("sweep", "Sweeps over one group", function()
  Print("`ExamplesOfSomePcpGroups(5)`, with the time for each question.\n\n");
  Bench.Table(["Sweep", "Questions", "Peer", "Ours", "Native", "Ratio"], [
    Bench.SweepRow("Witnesses for one pair of maps", "RepresentativeTwistedConjugation",
      Bench.ManyElements, function(list, h)
        Tools.Expect(h = fail or Tools.Act(list[1], list[2], list[3], h) = list[4],
                     "witness");
        return h = fail;
      end),
    Bench.SweepRow("Numbers for new maps", "ReidemeisterNumber", Bench.ManyMaps,
                   {_, number} -> number),
    Bench.SweepRow("Classes for new maps", "ReidemeisterClasses", Bench.ManyMaps,
                   {_, classes} -> Length(classes))]);
end);
