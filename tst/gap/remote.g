# A second GAP, with or without TwistConj, that runs functions on request. It has the
# other packages of the first, and reads child.g and this file itself.

Remote := rec();

# The milliseconds for which this process has run, in all its threads.
Remote.Clock := {} -> Runtimes().user_time + Runtimes().system_time;

# A forked process pays a fault for each page that it first writes. This pays them
# before any timing does.
Remote.WarmUp := function()
  local i;
  CollectGarbage(true);
  for i in [1 .. GasmanLimits().min + 10 ^ 5] do
    EmptyPlist(100 + i mod 2);
  od;
end;

Remote.Send := function(pipe, message)
  IO_Pickle(pipe, message);
  IO_Flush(pipe);
end;

# In the second GAP: takes what to load, and then requests until there are no more.
Remote.Serve := function(input, output)
  local plan, name, request;
  input := IO_WrapFD(input, IO.DefaultBufSize, false);
  output := IO_WrapFD(output, false, IO.DefaultBufSize);
  plan := IO_Unpickle(input);
  for name in plan.packages do
    LoadPackage(name, false);
  od;
  Perform(plan.files, Read);
  SetInfoLevel(InfoWarning, 0);
  CollectGarbage(true);
  Remote.Send(output, IsBoundGlobal("TwistConj"));
  request := IO_Unpickle(input);
  while IsRecord(request) do
    Remote.Send(output, Child.Run(function()
      CallFuncList(EvalString(request.name), request.arguments);
    end));
    request := IO_Unpickle(input);
  od;
  IO_exit(0);
end;

# Starts a GAP that has read these files of the package.
Remote.Start := function(withUs, files)
  local Path, down, up, remote, packages;
  Path := name -> Filename(DirectoriesPackageLibrary("TwistConj", ""), name);
  down := IO_pipe();
  up := IO_pipe();
  remote := rec(pid := IO_fork());
  if remote.pid = 0 then
    IO_close(down.towrite);
    IO_close(up.toread);
    IO_execvp(GAPInfo.SystemCommandLine[1], [
      "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";"), "-r", "-A", "-q", "-b",
      "--quitonbreak", Path("tst/gap/child.g"), Path("tst/gap/remote.g"), "-c",
      Concatenation("Remote.Serve(", String(down.toread), ", ", String(up.towrite),
                    ");")]);
    IO_exit(1);
  fi;
  IO_close(down.toread);
  IO_close(up.towrite);
  remote.requests := IO_WrapFD(down.towrite, false, IO.DefaultBufSize);
  remote.replies := IO_WrapFD(up.toread, IO.DefaultBufSize, false);
  packages := Difference(RecNames(GAPInfo.PackagesLoaded), ["twistconj"]);
  if withUs then
    Add(packages, "twistconj");
  fi;
  Remote.Send(remote.requests, rec(packages := packages, files := List(files, Path)));
  if not IsIdenticalObj(IO_Unpickle(remote.replies), withUs) then
    Error("the second GAP did not start with the right packages");
  fi;
  return remote;
end;

# What Child.Run gives for the function of this name, in a fork of the second GAP.
Remote.Run := function(remote, name, arguments)
  Remote.Send(remote.requests, rec(name := name, arguments := arguments));
  return IO_Unpickle(remote.replies);
end;

Remote.Stop := function(remote)
  Remote.Send(remote.requests, false);
  IO_WaitPid(remote.pid, true);
  Perform([remote.requests, remote.replies], IO_Close);
end;
