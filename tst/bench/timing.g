# Timings on new objects. A timing has the `time` and the `native` part of it in
# nanoseconds, the `problem` and the `answer`. The same rule times both packages.

Bench.second := 10 ^ 9;
Bench.millisecond := 10 ^ 6;

Bench.Once := function(Build, Ask)
  local problem, start, answer, stop;
  problem := Build();
  TWISTCONJ_ResetClock(true);
  start := NanosecondsSinceEpoch();
  answer := Ask(problem);
  stop := NanosecondsSinceEpoch();
  return rec(time := stop - start, native := TWISTCONJ_ResetClock(false),
             problem := problem, answer := answer);
end;

# The best of up to five calls, and of fewer once they have taken 30 ms. Earlier
# garbage is collected first. A short call that meets a collection is not the best,
# and a long one pays for its own.
Bench.Time := function(Build, Ask)
  local timings;
  CollectGarbage(false);
  timings := [];
  repeat
    Add(timings, Bench.Once(Build, Ask));
  until Length(timings) = 5 or Sum(timings, t -> t.time) > 30 * Bench.millisecond;
  return Bench.Least(timings, 1, t -> t.time)[1];
end;

Bench.Ours := function(Build, Ask)
  local timing;
  timing := Bench.Time(Build, Ask);
  Tools.Expect(timing.native > 0, "server: the library was not called");
  return timing;
end;

# Through the peer's names with our methods on. `served` tells whether they took it all.
Bench.Named := function(Build, Ask)
  local before, timing, after;
  before := TwistConj.Statistics();
  timing := Bench.Time(Build, Ask);
  after := TwistConj.Statistics();
  timing.served := after.served > before.served and after.declined = before.declined;
  return timing;
end;

Bench.Theirs := function(Build, Ask)
  local before, timing;
  before := TwistConj.Statistics();
  TwistConj.Disable();
  timing := Bench.Time(Build, Ask);
  TwistConj.Enable();
  Tools.Expect(TwistConj.Statistics() = before and timing.native = 0,
               "server: the library answered for the peer");
  return timing;
end;

# The peer's functions, in a record like ours.
Bench.names := rec(
  ReidemeisterClasses := ReidemeisterClasses,
  ReidemeisterNumber := ReidemeisterNumber,
  RepresentativeTwistedConjugation := RepresentativeTwistedConjugation,
  CoincidenceGroup := CoincidenceGroup);

Bench.WarmUp := Remote.WarmUp;

# The plain result of a function that may hang, or a timing that is a lower bound.
Bench.Guarded := function(seconds, func)
  local run;
  run := Child.Run(function()
    Bench.WarmUp();
    Child.Stage("measuring", seconds);
    Child.Yield(func());
  end);
  if run.status = "timeout" then
    return rec(timeout := true, time := seconds * Bench.second);
  elif run.status <> "done" then
    Error("a measurement ended with ", run);
  fi;
  return run.values[1];
end;

Bench.Plain := timing -> rec(time := timing.time, native := timing.native);
