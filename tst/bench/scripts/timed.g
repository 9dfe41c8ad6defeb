# In a fork of a second GAP: yields the result of a script, and its processor time in
# nanoseconds. The script is the first thing that this process computes.
TimeScript := function(name)
  local start, result;
  Remote.WarmUp();
  Child.Stage(name, 120);
  start := Remote.Clock();
  result := RunScript(name);
  Child.Yield(rec(time := 10 ^ 6 * Maximum(1, Remote.Clock() - start),
                  result := result));
end;
