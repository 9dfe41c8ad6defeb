# examples/classify.g in dimension 3, on two workers at the loopback address.
LoadPackage("IO", false);
CallFuncList(function()
  local loopback, FreePort, workers, pids, Run, outcome, pid;
  if ForAny(["SCSCP", "CaratInterface"], p -> TestPackageAvailability(p) = fail) then
    Print("skipped: needs SCSCP and CaratInterface\n");
    return;
  fi;
  LoadPackage("SCSCP", false);
  SetInfoLevel(InfoWarning, 0);
  loopback := "127.0.0.1";
  FreePort := function(_)
    local socket;
    socket := IO_socket(IO.PF_INET, IO.SOCK_STREAM, "tcp");
    IO_bind(socket, IO_MakeIPAddressPort(loopback, 0));
    return [socket, List(IO_getsockname(socket){[3, 4]}, IntChar) * [256, 1]];
  end;
  workers := List([1, 2], FreePort);
  Perform(workers, worker -> CallFuncListWrap(IO_close, [worker[1]]));
  workers := List(workers, worker -> [loopback, worker[2]]);

  # Each process reads the script itself, and so has temporary files of its own.
  pids := List(workers, function(worker)
    local pid;
    pid := IO_fork();
    if pid = 0 then
      IO_dup2(IO_open("/dev/null", IO.O_WRONLY, 0), 1);
      ReadPackage("TwistConj", "examples/classify.g");
      CALL_WITH_CATCH(ValueGlobal("Classify").Serve, worker);
      IO_exit(1);
    fi;
    return pid;
  end);
  Run := function()
    local Classify, log, expected, worker, text;
    ReadPackage("TwistConj", "examples/classify.g");
    Classify := ValueGlobal("Classify");
    for worker in workers do
      First([1 .. 600], function(_)
        MicroSleep(100000);
        return CallFuncList(ValueGlobal("PingSCSCPservice"), worker) = true;
      end);
    od;
    log := Filename(DirectoryTemporary(), "log");
    expected := rec(finiteOut := rec(groups := 204, withoutRInfinity := 7),
                    infiniteOut := rec(groups := 15, withoutRInfinity := 5));
    if Classify.Run(3, log, workers) <> expected then
      return false;
    fi;
    text := StringFile(log);
    FileString(log, text{[1 .. Length(text) - 30]});
    return Classify.Run(3, log) = expected and Length(StringFile(log)) = Length(text);
  end;
  outcome := CALL_WITH_CATCH(Run, []);
  for pid in pids do
    IO_kill(pid, IO.SIGKILL);
    IO_WaitPid(pid, true);
  od;
  if outcome = [true, true] then
    Print("passed\n");
  fi;
end, []);
