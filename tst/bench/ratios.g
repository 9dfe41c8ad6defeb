# The ratios to the peer on the corpus.

Bench.Ratio := route -> question -> question.theirs.time / question.(route).time;

Bench.Selected := kind -> Filtered(Bench.Measured(kind), question ->
  10 * Bench.millisecond <= question.theirs.time
  and question.theirs.time <= 4 * Bench.second);

Bench.FamilyRow := function(name, questions)
  local MeanTime, MeanRatio;
  MeanTime := Part -> Bench.Duration(Bench.Mean(List(questions, Part)));
  MeanRatio := route -> Bench.Figure(Bench.Mean(List(questions, Bench.Ratio(route))));
  return [name, Length(questions), MeanTime(q -> q.theirs.time),
          MeanTime(q -> q.ours.time), MeanTime(q -> q.ours.native), MeanRatio("ours"),
          MeanRatio("named"),
          Bench.Figure(Minimum(List(questions, Bench.Ratio("ours"))))];
end;

Bench.WorstTable := function(questions, route, count)
  Bench.Table(["Worst cases", "Peer", "Ours", "Native", "Ratio"],
    List(Bench.Least(questions, count, Bench.Ratio(route)), q ->
      [q.name, Bench.TimeCell(q.theirs), Bench.TimeCell(q.(route)),
       Bench.Duration(q.(route).native), Bench.RatioCell(q.theirs, q.(route))]));
end;

Bench.MeanTarget := function(name, questions, route, target)
  local mean;
  if not IsEmpty(questions) then
    mean := Bench.Mean(List(questions, Bench.Ratio(route)));
    Bench.Target(Bench.Text(name, ": ", target, " times the peer"),
                 mean >= 1.0 * target, Bench.Figure(mean));
  fi;
end;

Bench.LeastTarget := function(name, questions, route, target)
  local ratios;
  ratios := List(questions, Bench.Ratio(route));
  if not IsEmpty(ratios) then
    Bench.Target(name, Minimum(ratios) >= target, Bench.Text(
      "least ratio ", Bench.Figure(Minimum(ratios)), "; ",
      Number(ratios, x -> x < target), " of ", Length(ratios), " below"));
  fi;
end;

Bench.Ratios := function(name, kind, target, namedTarget)
  local questions;
  questions := Bench.Selected(kind);
  if IsEmpty(questions) then
    return;
  fi;
  Print("Geometric means over the questions that take the peer 10 ms to 4 s.\n\n");
  Bench.Table(["Family", "Questions", "Peer", "Ours", "Native", "Ratio",
               "By the peer's names", "Least ratio"], Concatenation(
    List(Set(questions, q -> q.case.family), family -> Bench.FamilyRow(
      family, Filtered(questions, q -> q.case.family = family))),
    [Bench.FamilyRow("all", questions)]));
  Print("Taking in and checking the groups and maps, before any question, takes ",
        Bench.Duration(Bench.Mean(List(questions, q -> q.setUp.time))),
        ". That alone holds the ratio below ",
        Bench.Figure(Bench.Mean(List(questions, Bench.Ratio("setUp")))), ".\n\n");
  Bench.WorstTable(questions, "ours", 4);
  Bench.MeanTarget(Bench.Text("`TwistConj.", name, "`"), questions, "ours", target);
  Bench.MeanTarget(Bench.Text("`", name, "`"), questions, "named", namedTarget);
end;

Bench.Section("classes", "ReidemeisterClasses", function()
  local questions;
  Bench.Ratios("ReidemeisterClasses", "classes", 1000, 300);
  questions := Bench.Selected("classes");
  Print("Through the peer's names, where its own code makes each class object:\n\n");
  Bench.WorstTable(questions, "named", 4);
  Bench.MeanTarget("Classes of endomorphisms",
    Filtered(questions, q -> not IsBound(q.case.source)), "ours", 50);
  Bench.LeastTarget("`TwistConj.ReidemeisterClasses`: no case under 10 times",
                    questions, "ours", 10);
  Bench.LeastTarget("`ReidemeisterClasses`: no case under 10 times",
                    questions, "named", 10);
end);

Bench.Section("witnesses", "RepresentativeTwistedConjugation", function()
  Bench.Ratios("RepresentativeTwistedConjugation", "pair", 500, 200);
end);

Bench.Section("coincidence", "CoincidenceGroup", function()
  Bench.Ratios("CoincidenceGroup", "coincidence", 200, 200);
end);

# Whether the answer is the same for all maps: for an element and itself, or for the
# number of classes under a source of smaller Hirsch length. The peer then does not
# read the maps, and we still check them.
Bench.IgnoresMaps := function(question)
  local p;
  if question.kind = "number" then
    p := question.case;
    return IsBound(p.source) and Number(p.source.orders, IsZero)
                                 < Number(p.range.orders, IsZero);
  elif question.kind = "pair" then
    p := question.Build();
    return p.g1 = p.g2;
  fi;
  return false;
end;

Bench.Section("names", "Every question through the peer's names", function()
  local kinds, questions, blind;
  kinds := Set(RecNames(Bench.kinds));
  questions := Concatenation(List(kinds, Bench.Measured));
  Print(Length(questions), " questions. ",
        Number(Bench.AllQuestions(kinds), Bench.IsHopeless),
        " more are beyond the peer, or take it over 8 s.\n\n");
  Bench.LeastTarget("Never slower than the peer", questions, "named", 1);
  blind := List(questions, Bench.IgnoresMaps);
  Print("Where the answer does not depend on the maps:\n\n");
  Bench.WorstTable(ListBlist(questions, blind), "named", 3);
  questions := ListBlist(questions, List(blind, flag -> not flag));
  Print("Where it does:\n\n");
  Bench.WorstTable(questions, "named", 5);
  Bench.LeastTarget("Never slower, where the answer depends on the maps", questions,
                    "named", 1);
end);
