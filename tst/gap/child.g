# Runs a function in a forked child, so that a hang or a crash costs only its result.
LoadPackage("io", false);

Child := rec();
if IsReadOnlyGlobal("ERROR_OUTPUT") then
  MakeReadWriteGlobal("ERROR_OUTPUT");
fi;

# The outcome of a call: its `value`, or the text of its `error`.
Child.Try := function(func)
  local text, output, outcome;
  text := "";
  output := ERROR_OUTPUT;
  ERROR_OUTPUT := OutputTextString(text, true);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  outcome := CALL_WITH_CATCH(func, []);
  ERROR_OUTPUT := output;
  if not outcome[1] then
    return rec(error := NormalizedWhitespace(text));
  elif Length(outcome) = 1 then
    return rec();
  fi;
  return rec(value := outcome[2]);
end;

# In the child: hands plain data to the parent.
Child.Send := function(message)
  IO_Pickle(Child.pipe, message);
  IO_Flush(Child.pipe);
end;

Child.Yield := function(value)
  Child.Send(rec(value := value));
end;

# In the child: names what it does next, and for how many seconds it may be silent.
Child.Stage := function(stage, seconds)
  Child.Send(rec(stage := stage, seconds := seconds));
end;

Child.Listen := function(pipe)
  local run, message;
  run := rec(values := [], stage := "start", seconds := 60);
  while not IsBound(run.status) do
    message := rec(status := "timeout");
    if IO_HasData(pipe) or IO_Select([pipe], [], [], [], run.seconds, 0) <> 0 then
      message := IO_Unpickle(pipe);
    fi;
    if not IsRecord(message) then
      run.status := "crash";
    elif IsBound(message.value) then
      Add(run.values, message.value);
    else
      Perform(RecNames(message), function(name)
        run.(name) := message.(name);
      end);
    fi;
  od;
  return run;
end;

# The `values` that func yields, its last `stage`, and the `status`: "done",
# "timeout", "crash", or "error" with the text in `error`.
Child.Run := function(func)
  local ends, pid, outcome, pipe;
  ends := IO_pipe();
  pid := IO_fork();
  if pid = fail or pid < 0 then
    Error("cannot fork");
  elif pid = 0 then
    IO_close(ends.toread);
    Child.pipe := IO_WrapFD(ends.towrite, false, IO.DefaultBufSize);
    BreakOnError := false;
    outcome := Child.Try(func);
    if IsBound(outcome.error) then
      Child.Send(rec(status := "error", error := outcome.error));
    else
      Child.Send(rec(status := "done"));
    fi;
    IO_exit(0);
  fi;
  IO_close(ends.towrite);
  pipe := IO_WrapFD(ends.toread, IO.DefaultBufSize, false);
  outcome := Child.Listen(pipe);
  if outcome.status <> "crash" then
    IO_kill(pid, IO.SIGKILL);
  fi;
  IO_WaitPid(pid, true);
  IO_Close(pipe);
  return outcome;
end;
