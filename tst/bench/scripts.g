# The scripts in the folder scripts, each from its first line to its last, in a GAP
# with TwistConj and in one without. TWISTCONJ_BENCH=scripts runs them alone, and
# TWISTCONJ_BENCH_SCRIPTS selects some by name, separated by commas.

ReadPackage("TwistConj", "tst/bench/scripts/read.g");

# The best of up to three runs, and of fewer once they have taken half a second. Each
# has a new process. It is fail if a run ends early.
Bench.TimeScript := function(remote, name)
  local timings, run;
  timings := [];
  repeat
    run := Remote.Run(remote, "TimeScript", [name]);
    if run.status <> "done" then
      Add(Bench.failures, Bench.Text(name, ": ", run));
      return fail;
    fi;
    Append(timings, run.values);
  until Length(timings) = 3 or Sum(timings, t -> t.time) > Bench.second / 2;
  return Bench.Least(timings, 1, t -> t.time)[1];
end;

Bench.Section("scripts", "Whole scripts", function()
  local names, remotes, runs, name, timings, Ratio;
  names := Bench.Chosen("TWISTCONJ_BENCH_SCRIPTS", Set(RecNames(Scripts)));
  remotes := List([false, true], withUs -> Remote.Start(
    withUs, ["tst/bench/scripts/read.g", "tst/bench/scripts/timed.g"]));
  runs := [];
  for name in names do
    timings := List(remotes, remote -> Bench.TimeScript(remote, name));
    if fail in timings then
      continue;
    elif timings[1].result <> timings[2].result then
      Add(Bench.failures, Bench.Text(name, ": ", timings[2].result, " against ",
                                     timings[1].result));
    else
      Add(runs, rec(name := name, theirs := timings[1], ours := timings[2]));
    fi;
  od;
  Perform(remotes, Remote.Stop);
  if IsEmpty(runs) then
    return;
  fi;
  Ratio := Bench.Ratio("ours");
  Print("Processor times. Both sides give the same results.\n\n");
  Bench.Table(["Script", "Without us", "With us", "Ratio"], List(runs, run ->
    [run.name, Bench.TimeCell(run.theirs), Bench.TimeCell(run.ours),
     Bench.Figure(Ratio(run))]));
  Print("The geometric mean is ", Bench.Figure(Bench.Mean(List(runs, Ratio))),
        ", and the least ratio ", Bench.Figure(Minimum(List(runs, Ratio))), ".\n\n");
  Bench.MeanTarget("Whole scripts", runs, "ours", 100);
  Bench.LeastTarget("No script under 3 times", runs, "ours", 3);
end);
