# The set-up of matrix groups, beside Polenta's IsomorphismPcpGroup and alone.

# On a new group, which has its generators and nothing else.
Bench.SetUp := generators ->
  Bench.Ours({} -> Group(generators), TWISTCONJ.NativeGroup);

Bench.Unitriangular := n -> List([1 .. n - 1], function(i)
  local x;
  x := IdentityMat(n);
  x[i][i + 1] := 1;
  return x;
end);

# Ours, and Polenta's within a bound.
Bench.BesidePolenta := function(generators)
  local theirs;
  theirs := Bench.Guarded(2, {} ->
    Bench.Plain(Bench.Theirs({} -> Group(generators), IsomorphismPcpGroup)));
  return rec(theirs := theirs, ours := Bench.SetUp(generators));
end;

Bench.PolentaRow := function(title, groups)
  local timings, Ratio, Total, least;
  timings := List(groups, Bench.BesidePolenta);
  Ratio := t -> t.theirs.time / t.ours.time;
  Total := side -> Bench.Duration(Sum(timings, t -> t.(side).time));
  least := Bench.Least(timings, 1, Ratio)[1];
  Bench.Target(Bench.Text("Set-up of ", title, ": 100 times as fast as Polenta"),
               Bench.Mean(List(timings, Ratio)) >= 100.0,
               Bench.Figure(Bench.Mean(List(timings, Ratio))));
  return [title, Length(groups), Number(timings, t -> IsBound(t.theirs.timeout)),
          Total("theirs"), Total("ours"),
          Bench.Figure(Bench.Mean(List(timings, Ratio))),
          Bench.RatioCell(least.theirs, least.ours)];
end;

Bench.AloneRow := function(title, bound, groups)
  local times;
  times := List(groups, generators ->
    Bench.SetUp(Forms.InRandomBasis(generators)).time);
  Bench.Target(Bench.Text("Set-up of ", title, ": within ", Bench.Duration(bound)),
               Maximum(times) <= bound, Bench.Duration(Maximum(times)));
  return [title, Length(groups), Bench.Duration(Sum(times) / Length(times)),
          Bench.Duration(Maximum(times))];
end;

Bench.SpaceGroups := function()
  local Call, groups, s, q, z;
  Call := {name, arguments} -> CallFuncList(ValueGlobal(name), arguments);
  groups := [];
  for s in [1 .. Call("NrCrystalSystems", [4])] do
    for q in [1 .. Call("NrQClassesCrystalSystem", [4, s])] do
      for z in [1 .. Call("NrZClassesQClass", [4, s, q])] do
        Append(groups, List([1 .. Call("NrSpaceGroupTypesZClass", [4, s, q, z])],
          t -> GeneratorsOfGroup(Call("SpaceGroupOnRightBBNWZ", [4, s, q, z, t]))));
      od;
    od;
  od;
  return groups;
end;

Bench.Section("input", "Matrix groups from their generators", function()
  local Generators, aclib, product;
  if ForAny(["Polenta", "AClib", "CrystCat"], p -> LoadPackage(p, false) <> true) then
    Error("this section needs the packages Polenta, AClib and CrystCat");
  fi;
  Tools.Seed(1);
  Generators := {name, arguments} ->
    GeneratorsOfGroup(CallFuncList(ValueGlobal(name), arguments));
  aclib := List(
    Concatenation(Cartesian([3], [1, 5 .. 17]), Cartesian([4], [5, 20 .. 95])),
    type -> Generators("AlmostCrystallographicGroup", [type[1], type[2], 1]));
  Bench.Table(["Groups", "Number", "Polenta stopped after 2 s", "Polenta", "Ours",
               "Mean ratio", "Least ratio"], [
    Bench.PolentaRow("Polenta's examples",
                     List([1 .. 27], n -> Generators("PolExamples", [n]))),
    Bench.PolentaRow("aclib's groups", aclib),
    Bench.PolentaRow("UT(3, Z) to UT(8, Z)", List([3 .. 8], Bench.Unitriangular))]);
  product := Concatenation(
    List(Tools.Split(Tools.a5), x -> DirectSumMat(x, IdentityMat(3))),
    List(Tools.Split([[[2, 1], [1, 1]]]), x -> DirectSumMat(IdentityMat(6), x)));
  Bench.Table(["In a random rational basis", "Number", "Mean", "Slowest"], [
    Bench.AloneRow("each 4-dimensional space group", 20 * Bench.millisecond,
                   Bench.SpaceGroups()),
    Bench.AloneRow("UT(12, Z)", Bench.second, [Bench.Unitriangular(12)]),
    Bench.AloneRow("(Z^5 by A5) x (Z^2 by Z)", Bench.second, [product])]);
end);
