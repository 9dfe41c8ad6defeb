# In a fork of a second GAP: performs the lines of a sequence.

Perform(["F", "G", "U", "V", "f", "t", "x", "y"], function(name)
  ASS_GVAR(name, fail);
end);

# Yields the `value` of each line as text, and its processor `time` in milliseconds.
PerformLines := function(lines, seconds, plainSequences)
  local line, body, func, start, value;
  if plainSequences then
    UsePlainSequences();
  fi;
  for line in lines do
    body := Concatenation("return ", line);
    if PositionSublist(line, ":=") <> fail then
      body := Concatenation(ReplacedString(line, ";;", ";"), "; return true");
    fi;
    func := EvalString(Concatenation("function() ", body, "; end"));
    Child.Stage("line", seconds);
    start := Remote.Clock();
    value := func();
    Child.Yield(rec(time := Remote.Clock() - start, value := String(value)));
  od;
end;
