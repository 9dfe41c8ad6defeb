# Decides the R-infinity property for all space groups of one dimension, 2 to 6.
#
#   gap> ReadPackage("TwistConj", "examples/classify.g");;
#   gap> Classify.Run(5, "five.log");
#
# Each finished Q-class is a line of the log, so a second call goes on where the first
# stopped. To share the work, start workers with Classify.Serve(host, port), and give
# their addresses: Classify.Run(6, "six.log", [["node1", 26133], ["node2", 26133]]).
# A worker answers whoever reaches its port, so keep it on a network that you trust.
#
# Whether the normaliser holds a regular matrix depends on the Z-class alone, and all of
# it occurs in the split extension. Where that has the property, the whole Z-class has.
LoadPackage("TwistConj", false);
LoadPackage("CaratInterface", false);

Classify := rec();

# The Q-classes in CARAT's catalogue, with their numbers of Z-classes and space groups.
Classify.Catalogue := function(dimension)
  local tables, Table, Entry, lines;
  tables := DirectoriesPackageLibrary("CaratInterface", "carat/tables/qcatalog");
  Table := name -> Filename(tables, Concatenation(name, String(dimension)));
  if Table("data") = fail or Table("dim") = fail then
    Error("this installation of CARAT has no catalogue of dimension ", dimension);
  fi;
  Entry := words -> rec(
    name := words[1], lattices := Int(words[6]), groups := Int(words[7]),
    file := StringFormatted("{}/dir.{}/ordnung.{}/{}/{}",
                            Table("dim"), words[3], words[4], words[5], words[1]));
  lines := List(SplitString(StringFile(Table("data")), "\n"),
                line -> SplitString(line, "", " "));
  return List(Filtered(lines, words -> Length(words) > 1), Entry);
end;

Classify.directory := DirectoryTemporary();

# Runs a program of CARAT's, without its chatter, and gives the file with its output.
Classify.Carat := function(program, arguments)
  local output;
  output := Filename(Classify.directory, program);
  if 0 <> Process(Classify.directory, Filename(DirectoriesSystemPrograms(), "sh"),
      InputTextNone(), OutputTextNone(), Concatenation(
        ["-c", "\"$@\" > \"$0\" 2> \"$0.log\"", output,
         Filename(DirectoriesPackagePrograms("CaratInterface"), program)],
        arguments)) then
    Error("CARAT's ", program, " failed: see ", output, ".log");
  fi;
  return output;
end;

# CARAT's matrices act on columns. Column j of the cocycle belongs to generator j.
Classify.SpaceGroup := function(points, cocycle)
  local one, Affine;
  one := One(points[1]);
  Affine := {A, t} -> Concatenation(
    List(TransposedMat(A), row -> Concatenation(row, [0])), [Concatenation(t, [1])]);
  return Group(Concatenation(ListN(points, TransposedMat(cocycle), Affine),
                             List(one, t -> Affine(one, t))));
end;

# Those space groups of a Z-class that lack the property, as generators of the point
# group and a cocycle.
Classify.Exceptions := function(class)
  local points, Lacks, file, cocycles;
  points := class.generators;
  Lacks := cocycle -> not TwistConj.IsRInfinity(Classify.SpaceGroup(points, cocycle));
  if not Lacks(NullMat(Length(points[1]), Length(points))) then
    return [];
  fi;
  file := Filename(Classify.directory, "class");
  CaratWriteBravaisFile(file, class);
  cocycles := CaratReadMatrixFile(
    Classify.Carat("Extensions", [Classify.Carat("Presentation", [file]), file]));
  return List(Filtered(cocycles, Lacks), cocycle -> [points, cocycle]);
end;

# For a Q-class: whether Out is finite, and the exceptions. It is a string, for the log.
Classify.QClass := function(dimension, number)
  local entry, file, classes, names, normaliser;
  entry := Classify.Catalogue(dimension)[number];
  file := Filename(Classify.directory, "group");
  FileString(file, StringFile(entry.file));
  classes := CaratReadMultiBravaisFile(Classify.Carat("QtoZ", [file, "-q"])).groups;
  if Length(classes) <> entry.lattices then
    Error("CARAT finds other Z-classes in ", entry.name, " than its catalogue has");
  fi;
  names := Intersection(RecNames(classes[1]),
                        ["generators", "normalizer", "centralizer"]);
  normaliser := Group(Concatenation(List(names, name -> classes[1].(name))));
  return String([number, IsFinite(normaliser),
                 Concatenation(List(classes, Classify.Exceptions))]);
end;

Classify.Serve := function(host, port)
  LoadPackage("SCSCP", false);
  ValueGlobal("InstallSCSCPprocedure")("ClassifyQClass", Classify.QClass,
                                       "R-infinity in a Q-class", 2, 2);
  ValueGlobal("RunSCSCPserver")(host, port);
end;

# Gives each worker the next Q-class as soon as it is idle, and each answer to Record.
Classify.Distribute := function(dimension, numbers, workers, Record)
  local Start, busy, streams, descriptors, i;
  LoadPackage("SCSCP", false);
  numbers := Reversed(numbers);
  Start := worker -> rec(worker := worker, process := ValueGlobal("NewProcess")(
    "ClassifyQClass", [dimension, Remove(numbers)], worker[1], worker[2]));
  busy := List(workers{[1 .. Minimum(Length(workers), Length(numbers))]}, Start);
  while not IsEmpty(busy) do
    streams := List(busy, job -> job.process![1]);
    descriptors := List(streams, FileDescriptorOfStream);
    ValueGlobal("IO_select")(descriptors, [], [], 60, 0);
    for i in Reversed(PositionsProperty(descriptors, d -> d <> fail)) do
      Record(ValueGlobal("CompleteProcess")(busy[i].process).object);
      if IsEmpty(numbers) then
        Remove(busy, i);
      else
        busy[i] := Start(busy[i].worker);
      fi;
    od;
  od;
end;

# The lines of a log, by the number of the Q-class. A line that was cut is dropped.
Classify.Results := function(dimension, log)
  local head, lines, results, line;
  head := Concatenation("# dimension ", String(dimension));
  lines := [head];
  if IsExistingFile(log) then
    lines := SplitString(StringFile(log), "\n");
  fi;
  if IsEmpty(lines) or lines[1] <> head then
    Error(log, " is not a log of dimension ", dimension);
  fi;
  lines := Filtered(lines, line -> line = head or EndsWith(line, ";"));
  FileString(log, Concatenation(List(lines, line -> Concatenation(line, "\n"))));
  results := [];
  for line in List(lines{[2 .. Length(lines)]}, EvalString) do
    results[line[1]] := rec(finiteOut := line[2], exceptions := line[3]);
  od;
  return results;
end;

# Returns the counts. Classify.Results then has the groups that lack the property.
Classify.Run := function(dimension, log, workers...)
  local catalogue, results, numbers, done, Record, Count;
  catalogue := Classify.Catalogue(dimension);
  results := Classify.Results(dimension, log);
  numbers := Filtered([1 .. Length(catalogue)], i -> not IsBound(results[i]));
  done := Length(catalogue) - Length(numbers);
  Record := function(line)
    FileString(log, Concatenation(line, ";\n"), true);
    done := done + 1;
    Info(InfoWarning, 1, done, " of ", Length(catalogue), " Q-classes");
  end;
  if IsEmpty(Concatenation(workers)) then
    Perform(numbers, i -> CallFuncListWrap(Record, [Classify.QClass(dimension, i)]));
  else
    Classify.Distribute(dimension, numbers, workers[1], Record);
  fi;
  results := Classify.Results(dimension, log);
  Count := finite -> rec(
    groups := Sum(catalogue{PositionsProperty(results, r -> r.finiteOut = finite)},
                  entry -> entry.groups),
    withoutRInfinity := Sum(Filtered(results, r -> r.finiteOut = finite),
                            r -> Length(r.exceptions)));
  return rec(finiteOut := Count(true), infiniteOut := Count(false));
end;
