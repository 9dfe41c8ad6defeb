# The corpus as a user would type it: GroupHomomorphismByImages twice, then the call,
# all by the usual names. The questions are those on which the ratios are taken.

# A function that makes the problem anew, without its maps.
Bench.WithoutMaps := function(question)
  local case, model;
  case := question.case;
  model := question.Build();
  return function()
    local p, name;
    p := rec(G := Corpus.Group(case.range));
    p.H := p.G;
    if IsBound(case.source) then
      p.H := Corpus.Group(case.source);
    fi;
    p.generators := GeneratorsOfGroup(p.H);
    p.images := List([case.hom1, case.hom2],
                     hom -> List(hom, e -> Corpus.Element(p.G, e)));
    for name in Intersection(RecNames(model), ["g1", "g2"]) do
      p.(name) := Bench.Moved(p.G, model.(name));
    od;
    return p;
  end;
end;

# In a child: yields the timings of both sides, each of the `whole` and of the `call`.
Bench.CompareWhole := function(question)
  local kind, Build, Ask, ours, theirs;
  kind := Bench.kinds.(question.kind);
  Build := Bench.WithoutMaps(question);
  Ask := function(p)
    local start, answer;
    p.hom1 := GroupHomomorphismByImages(p.H, p.G, p.generators, p.images[1]);
    p.hom2 := GroupHomomorphismByImages(p.H, p.G, p.generators, p.images[2]);
    start := NanosecondsSinceEpoch();
    answer := kind.Ask(Bench.names, p);
    p.call := NanosecondsSinceEpoch() - start;
    return answer;
  end;
  Child.Stage("peer", 2 * Bench.peerSeconds);
  theirs := Bench.Theirs(Build, Ask);
  Child.Stage("ours", 60);
  ours := Bench.Ours(Build, Ask);
  Tools.Expect(kind.Agree(ours.problem, ours.answer, theirs.answer), "answer");
  Child.Yield(rec(
    whole := rec(theirs := Bench.Plain(theirs), ours := Bench.Plain(ours)),
    call := rec(theirs := rec(time := theirs.problem.call),
                ours := rec(time := ours.problem.call))));
end;

# The timings of each question. One on which the peer runs out of time is left out.
Bench.MeasureWhole := function(left)
  local done, run;
  done := [];
  while not IsEmpty(left) do
    run := Child.Run(function()
      Bench.WarmUp();
      Perform(left, Bench.CompareWhole);
    end);
    Append(done, run.values);
    left := left{[Length(run.values) + 1 .. Length(left)]};
    Unbind(run.values);
    if run.status = "timeout" and run.stage = "peer" then
      Print("Left out, as the peer takes too long: ", Remove(left, 1).name, ".\n\n");
    elif run.status <> "done" then
      Add(Bench.failures, Bench.Text(Remove(left, 1).name, ": ", run));
    fi;
  od;
  return done;
end;

Bench.Section("constructors", "The corpus with its constructors", function()
  local rows, Row, entry, runs;
  rows := [];
  Row := function(name, timings, target)
    local ratios;
    ratios := List(timings, Bench.Ratio("ours"));
    Add(rows, [name, Length(timings),
               Bench.Duration(Bench.Mean(List(timings, t -> t.theirs.time))),
               Bench.Duration(Bench.Mean(List(timings, t -> t.ours.time))),
               Bench.Figure(Bench.Mean(ratios)), Bench.Figure(Minimum(ratios))]);
    Bench.MeanTarget(name, timings, "ours", target);
  end;
  for entry in [["classes", "Classes", 1000], ["pair", "A witness", 500]] do
    runs := Bench.MeasureWhole(Bench.Selected(entry[1]));
    if not IsEmpty(runs) then
      Row(Bench.Text(entry[2], ", a corpus problem with its two constructors"),
          List(runs, run -> run.whole), 300);
      Row(Bench.Text(entry[2], ", the call alone, on maps from the checked ",
                     "constructor"), List(runs, run -> run.call), entry[3]);
    fi;
  od;
  Bench.Table(["What is timed", "Questions", "Peer", "Ours", "Ratio", "Least ratio"],
              rows);
end);
