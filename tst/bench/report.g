# Runs the chosen sections, and prints their tables and the verdict on each target.

Bench.targets := [];
Bench.failures := [];

Bench.Section := function(name, title, Run)
  Add(Bench.sections, rec(name := name, title := title, Run := Run));
end;

Bench.Text := {parts...} -> Concatenation(List(parts, String));

Bench.Target := function(target, met, measured)
  Add(Bench.targets, [target, measured, ["**missed**", "met"][
    Position([false, true], met)]]);
end;

# A number, with one decimal if it is below 10.
Bench.Figure := function(x)
  local tenths;
  tenths := Int(Round(10.0 * x));
  if tenths >= 100 then
    return String(QuoInt(tenths + 5, 10));
  fi;
  return Bench.Text(QuoInt(tenths, 10), ".", tenths mod 10);
end;

Bench.Duration := function(nanoseconds)
  local i;
  i := Number([1 .. 3], k -> 1.0 * nanoseconds >= 1000.0 ^ k);
  return Bench.Text(Bench.Figure(nanoseconds / 1000 ^ i), " ",
                    ["ns", "µs", "ms", "s"][i + 1]);
end;

# Cells for a timing that may be only a lower bound, and for its ratio to another.
Bench.Bounded := function(timing, text)
  if IsBound(timing.timeout) then
    return Concatenation("> ", text);
  fi;
  return text;
end;
Bench.TimeCell := timing -> Bench.Bounded(timing, Bench.Duration(timing.time));
Bench.RatioCell := {theirs, ours} ->
  Bench.Bounded(theirs, Bench.Figure(theirs.time / ours.time));

Bench.Mean := list -> Exp(Sum(list, x -> Log(1.0 * x)) / Length(list));

# The first few entries in the order of a key.
Bench.Least := function(list, count, Key)
  list := ShallowCopy(list);
  SortBy(list, Key);
  return list{[1 .. Minimum(count, Length(list))]};
end;

Bench.Table := function(head, rows)
  local row;
  for row in Concatenation([head, List(head, _ -> "---")], rows) do
    Print("| ", JoinStringsWithSeparator(row, " | "), " |\n");
  od;
  Print("\n");
end;

# The value of a line "key: value" in a file of Linux's /proc, or "unknown".
Bench.SystemValue := function(path, key)
  local file, lines, line;
  file := IO_File(path, "r");
  if file = fail then
    return "unknown";
  fi;
  lines := IO_ReadLines(file);
  IO_Close(file);
  line := First(lines, text -> StartsWith(text, key));
  if line = fail then
    return "unknown";
  fi;
  return NormalizedWhitespace(line{[Position(line, ':') + 1 .. Length(line)]});
end;

Bench.Heading := function()
  local Version;
  Version := name -> Bench.Text(name, " ",
                                GAPInfo.PackagesLoaded.(LowercaseString(name))[2]);
  Print("Processor: ", Bench.SystemValue("/proc/cpuinfo", "model name"), ". Threads: ",
        TwistConj.Settings().Threads, ". Memory: ",
        Bench.SystemValue("/proc/meminfo", "MemTotal"), ".\nGAP ", GAPInfo.Version,
        ", ", JoinStringsWithSeparator(List(["TwistConj", "TwistedConjugacy",
                                      "polycyclic", "DeepThought"], Version), ", "),
        ". Corpus cases: ", Length(Bench.cases), ".\n\n");
end;

# The names that an environment variable lists, or all of them if it is not set.
Bench.Chosen := function(variable, names)
  local chosen;
  if not IsBound(GAPInfo.SystemEnvironment.(variable)) then
    return names;
  fi;
  chosen := SplitString(GAPInfo.SystemEnvironment.(variable), "", ", ");
  if not IsSubset(names, chosen) then
    Error(variable, " may list ", JoinStringsWithSeparator(names, ", "));
  fi;
  return chosen;
end;

Bench.Run := function()
  local chosen, start, section;
  chosen := Bench.Chosen("TWISTCONJ_BENCH", List(Bench.sections, s -> s.name));
  start := NanosecondsSinceEpoch();
  Bench.Heading();
  for section in Filtered(Bench.sections, section -> section.name in chosen) do
    Print("## ", section.title, "\n\n");
    section.Run();
  od;
  Print("## Targets\n\n");
  Bench.Table(["Target", "Measured", "Verdict"], Bench.targets);
  Perform(Bench.failures, function(failure)
    Print("FAILED: ", failure, "\n");
  end);
  Print("The run took ", Bench.Duration(NanosecondsSinceEpoch() - start), ".\n");
  return IsEmpty(Bench.failures);
end;
