# Performs each sequence in a GAP with TwistConj and in one without. A line on which
# GAP alone fails or hangs is dropped. On the others we must give GAP's values, and be
# no later than the budget allows.

# The seconds, on the clock, that a line may take without us and with us.
Sequences.patience := rec(theirs := 1, ours := 6);

Sequences.Start := function()
  local files;
  files := ["tst/soak/sequences/induced.g", "tst/soak/sequences/perform.g"];
  Sequences.remotes := rec(theirs := Remote.Start(false, files),
                           ours := Remote.Start(true, files));
end;

Sequences.Perform := {side, lines} -> Remote.Run(
  Sequences.remotes.(side), "PerformLines", [lines, Sequences.patience.(side), false]);

Sequences.Values := run -> List(run.values, step -> step.value);

# The `lines` that GAP alone completes, its `run` on those, and a verdict on each line
# that is `dropped`. The sequence ends at the second hang.
Sequences.Completed := function(lines)
  local dropped, run, place;
  dropped := [];
  lines := ShallowCopy(lines);
  run := Sequences.Perform("theirs", lines);
  while run.status <> "done" do
    place := Length(run.values) + 1;
    if run.status = "timeout" then
      Add(dropped, [Remove(lines, place), "GAP timeout"]);
    else
      Add(dropped, [Remove(lines, place), "peer error"]);
    fi;
    if place <= Sequences.opening or Number(dropped, d -> d[2] = "GAP timeout") = 2 then
      lines := lines{[1 .. place - 1]};
      break;
    fi;
    run := Sequences.Perform("theirs", lines);
  od;
  return rec(lines := lines, run := run, dropped := dropped);
end;

# G, the factors of a product, and one more for each line that brings in another group.
Sequences.Groups := function(lines)
  local Count;
  Count := word -> Number(lines, line -> PositionSublist(line, word) <> fail);
  return 1 + 2 * Count("DirectProduct")
    + Sum(["Isomorphism", "Quotient", "Natural", "G / ", "Range(f), GL"], Count);
end;

# The first line at which our run is worse, as its `place`, a `kind` and a `text`, or
# fail. Times may differ by half, and by 50 ms for a collection of garbage.
Sequences.Fault := function(lines, ours, theirs)
  local place, Fault, Time;
  Fault := {kind, parts...} -> rec(place := place, kind := kind,
    text := Concatenation(kind, ": ", Concatenation(List(parts, String))));
  Time := run -> Sum(run.values{[1 .. place]}, step -> step.time);
  for place in [1 .. Length(lines)] do
    if place > Length(ours.values) and ours.status = "error" then
      return Fault("new error", ours.error);
    elif place > Length(ours.values) then
      return Fault(ours.status, "GAP alone takes ", Time(theirs), " ms");
    elif ours.values[place].value <> theirs.values[place].value then
      return Fault("another answer", ours.values[place].value, " against ",
                   theirs.values[place].value);
    elif Time(ours) > 3 / 2 * Time(theirs) + 50
        + Soak.budget * Sequences.Groups(lines{[1 .. place]}) then
      return Fault("slower", Time(ours), " ms against ", Time(theirs));
    fi;
  od;
  return fail;
end;

# Whether new runs of both sides show a fault of the same kind at the last line.
Sequences.Recurs := function(lines, fault)
  local theirs, again;
  theirs := Sequences.Perform("theirs", lines);
  if theirs.status <> "done" then
    return false;
  fi;
  again := Sequences.Fault(lines, Sequences.Perform("ours", lines), theirs);
  return again <> fail and again.kind = fault.kind and again.place = Length(lines);
end;

# Leaves out the lines that a fault does not need, unless each trial is a long wait.
Sequences.Shortened := function(lines, fault)
  local place, shorter;
  if fault.kind in ["timeout", "slower"] then
    return lines;
  fi;
  for place in Reversed([Sequences.opening + 1 .. Length(lines) - 1]) do
    shorter := lines{Difference([1 .. Length(lines)], [place])};
    if Sequences.Recurs(shorter, fault) then
      lines := shorter;
    fi;
  od;
  return lines;
end;

# Whether GAP alone gives our values once its induced sequences are right.
Sequences.IsRefuted := function(lines, ours)
  local run;
  run := Remote.Run(Sequences.remotes.theirs, "PerformLines", [lines, 20, true]);
  return Sequences.Values(run) = Sequences.Values(ours){[1 .. Length(lines)]};
end;

# The verdict on the last line, at which there is a fault.
Sequences.Verdict := function(lines, fault, ours)
  if fault.kind = "another answer" and Sequences.IsRefuted(lines, ours) then
    return "peer refuted";
  elif fault.kind = "slower" and not ForAll([1, 2], _ -> Sequences.Recurs(lines, fault))
      or fault.kind = "timeout" and not Sequences.Recurs(lines, fault) then
    return "peer agrees";
  fi;
  return Concatenation("FAILED: ", fault.text, Concatenation(List(
    Sequences.Shortened(lines, fault), line -> Concatenation("\n  ", line, ";"))));
end;

# Yields a verdict for each line of the sequence with this seed, up to the first fault.
Sequences.Solve := function(family, seed)
  local theirs, lines, ours, fault, verdicts;
  Tools.Seed(seed);
  Child.Stage("ours", 3600);
  theirs := Sequences.Completed(Sequences.Random(family));
  lines := theirs.lines;
  ours := Sequences.Perform("ours", lines);
  fault := Sequences.Fault(lines, ours, theirs.run);
  verdicts := List(lines, line -> [line, "peer agrees"]);
  if fault <> fail then
    verdicts := verdicts{[1 .. fault.place]};
    verdicts[fault.place][2] := Sequences.Verdict(lines{[1 .. fault.place]}, fault,
                                                  ours);
  fi;
  Perform(Concatenation(theirs.dropped, Filtered(verdicts, verdict ->
    verdict[2] <> "peer agrees" or PositionSublist(verdict[1], ":=") = fail)),
    Child.Yield);
end;
