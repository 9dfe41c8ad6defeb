# Runs each problem in a child of its own, and keeps the counts.

# Yields one verdict for each question about the problem with this seed.
Soak.Solve := function(family, seed)
  local problem, name;
  Tools.Seed(seed);
  Reset(GlobalRandomSource, seed);
  Soak.Stage("GAP");
  problem := Soak.families.(family)();
  for name in Shuffle(ShallowCopy(Set(RecNames(Soak.questions)))) do
    Child.Yield([name, Soak.Verdict(Soak.questions.(name), problem)]);
  od;
end;

Soak.Verdict := function(Question, problem)
  local outcome;
  outcome := Child.Try({} -> Question(problem));
  if IsBound(outcome.value) then
    return outcome.value;
  elif Soak.stage = "peer" then
    return "peer error";
  fi;
  return Soak.ErrorVerdict(outcome.error);
end;

Soak.ErrorVerdict := function(text)
  if PositionSublist(text, "TwistConj: limit exceeded") <> fail then
    return Concatenation("stated limit: ", text);
  fi;
  return Concatenation("FAILED: ", text);
end;

# The verdicts of a run, with one more if it ended early.
Soak.Verdicts := function(run)
  local last;
  if run.status = "done" then
    return run.values;
  elif run.status = "error" then
    last := Soak.ErrorVerdict(run.error);
  elif run.status = "timeout" and run.stage <> "ours" then
    last := Concatenation(run.stage, " timeout");
  elif run.stage = "peer" then
    last := "peer error";
  else
    last := Concatenation("FAILED: ", run.status, " in stage ", run.stage);
  fi;
  return Concatenation(run.values, [["ended early", last]]);
end;

Soak.columns := ["problems", "brute force agrees", "peer agrees", "verified",
                 "peer refuted", "peer timeout", "peer error", "GAP timeout",
                 "too many classes", "slow", "stated limit", "FAILED"];

Soak.Report := function(families, counts)
  local Row, i;
  Row := function(head, cells)
    Print("| ", head, " | ", JoinStringsWithSeparator(cells, " | "), " |\n");
  end;
  Print("\n");
  Row("family", Soak.columns);
  Row("---", List(Soak.columns, _ -> "---:"));
  for i in [1 .. Length(families)] do
    Row(families[i], counts[i]);
  od;
  Row("all", Sum(counts));
end;

# Whether no problem failed, and some answer was confirmed. A mode has `families` of
# problems, a function `Solve`, and the `command` that runs it.
Soak.Run := function(mode, minutes, first)
  local families, counts, stop, seed, i, run, verdict, column;
  families := Set(RecNames(mode.families));
  counts := NullMat(Length(families), Length(Soak.columns));
  stop := NanosecondsSinceEpoch() + minutes * 60 * 10 ^ 9;
  seed := first;
  repeat
    i := seed mod Length(families) + 1;
    counts[i][1] := counts[i][1] + 1;
    run := Child.Run(function()
      mode.Solve(families[i], seed);
    end);
    for verdict in Soak.Verdicts(run) do
      column := PositionProperty(Soak.columns, name -> StartsWith(verdict[2], name));
      counts[i][column] := counts[i][column] + 1;
      if Soak.columns[column] in ["peer refuted", "slow", "stated limit", "FAILED"] then
        Print(mode.command, " MINUTES=0 SEED=", seed, "  # ", families[i], ", ",
              verdict[1], ": ", verdict[2], "\n");
      fi;
    od;
    seed := seed + 1;
  until NanosecondsSinceEpoch() >= stop;
  Soak.Report(families, counts);
  Print("\nSeeds ", first, " to ", seed - 1, ": ", Last(Sum(counts)), " failed\n");
  return Last(Sum(counts)) = 0 and Sum(Sum(counts){[2 .. 4]}) > 0;
end;
