# Makes each call with our code off and on, each time in a child of its own, so that
# both start from the same objects.

# The peer gets this many seconds. We get five times as long, on the clock.
Differential.patience := 1;

# The `status` of a child, and if it is "done", the `digest` and the processor `time`.
Differential.Measure := function(p, call, Switch, seconds)
  local run;
  run := Child.Run(function()
    local time, answer;
    Child.Stage("call", seconds);
    SetInfoLevel(InfoWarning, 0);
    Switch();
    time := Runtime();
    answer := call.Ask(p);
    time := Runtime() - time;
    Child.Stage("digest", 5);
    TwistConj.Enable();
    Child.Yield(rec(time := time, digest := call.Digest(p, answer)));
  end);
  if run.status = "done" then
    run.time := run.values[1].time;
    run.digest := run.values[1].digest;
  fi;
  return run;
end;

# A set-up beneath another package's name may take its budget.
Differential.IsSlower := {ours, theirs} ->
  ours > 2 * theirs and ours > theirs + Soak.budget;

Differential.IsSettled := function(p, call, ours, theirs)
  local run;
  run := Child.Run(function()
    Child.Stage("judge", 20);
    TwistConj.Enable();
    Child.Yield(ForAny(call.Judge, Judge -> Judge(p, ours, theirs)));
  end);
  return run.values = [true];
end;

Differential.Verdict := function(p, call)
  local Measure, theirs, ours, runs, again;
  Measure := {Switch, factor} ->
    Differential.Measure(p, call, Switch, factor * Differential.patience);
  theirs := Measure(TwistConj.Disable, 1);
  if theirs.status = "timeout" then
    return "peer timeout";
  elif theirs.status <> "done" then
    ours := Measure(TwistConj.Enable, 1);
    if theirs.status = "error" and (ours.status = "crash" or (ours.status = "error"
        and PositionSublist(ours.error, "internal error") <> fail)) then
      return "FAILED: a crash or an internal error";
    fi;
    return "peer error";
  fi;
  ours := Measure(TwistConj.Enable, 5);
  if ours.status = "error" then
    return Concatenation("FAILED: new error in the ", ours.stage, ": ", ours.error);
  elif ours.status <> "done" then
    return Concatenation("FAILED: ", ours.status, " in the ", ours.stage);
  elif ours.digest <> theirs.digest then
    if Differential.IsSettled(p, call, ours.digest, theirs.digest) then
      return "peer refuted";
    fi;
    return Concatenation("FAILED: ", ours.digest, " against ", theirs.digest);
  fi;
  # A collection of garbage can fall into either call, and the clock ticks only every
  # few milliseconds. So ours must be the slower in each of four rounds.
  for again in [1 .. 4] do
    if again > 1 then
      CollectGarbage(true);
      runs := List([TwistConj.Enable, TwistConj.Disable], Switch -> Measure(Switch, 5));
      if ForAll(runs, run -> run.status = "done") then
        ours := runs[1];
        theirs := runs[2];
      fi;
    fi;
    if not Differential.IsSlower(ours.time, theirs.time) then
      return "peer agrees";
    fi;
  od;
  return Concatenation("FAILED: ", String(ours.time), " ms against ",
                       String(theirs.time));
end;

# Yields a verdict for each of some calls on the problem with this seed.
Differential.Solve := function(family, seed)
  local p, name;
  Tools.Seed(seed);
  Reset(GlobalRandomSource, seed);
  Soak.Stage("GAP");
  TwistConj.Disable();
  p := Child.Try(Differential.families.(family));
  if IsBound(p.error) then
    Child.Yield(["problem", "peer error"]);
    return;
  fi;
  for name in Shuffle(ShallowCopy(Set(RecNames(Differential.calls)))){[1 .. 10]} do
    Child.Stage("ours", 120);
    Child.Yield([name, Differential.Verdict(p.value, Differential.calls.(name))]);
  od;
end;
