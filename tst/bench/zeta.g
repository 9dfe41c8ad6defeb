# Zeta functions, each on a new group and map, so that nothing is known beforehand.
ReadPackage("TwistConj", "tst/gap/dynamics.g");
ReadPackage("TwistConj", "tst/gap/catalogue.g");

Bench.Torus := matrix -> Dynamics.ByRows(AbelianPcpGroup(Length(matrix)), matrix);

# Z^d extended by a finite matrix group, and the map of a matrix that normalises it.
Bench.Symmorphic := function(matrices, linear)
  local G;
  G := AffineCrystGroupOnRight(Tools.Split(matrices));
  return Tools.Endomorphism(G, List(GeneratorsOfGroup(G),
                                    x -> x ^ Tools.Affine(linear, Zero(linear[1]))));
end;

Bench.Scaled := function(parameters)
  local G;
  G := CallFuncList(SpaceGroupOnRightBBNWZ, parameters);
  return Tools.Scaling(G, Tools.ScalingFactor(G));
end;

# The square of a space group, scaled.
Bench.ScaledSquare := function(parameters)
  local G, Placed, generators;
  G := CallFuncList(SpaceGroupOnRightBBNWZ, parameters);
  Placed := function(x, places)
    local y;
    y := IdentityMat(9);
    y{places}{places} := x;
    return y;
  end;
  generators := ListX(GeneratorsOfGroup(G), [[1, 2, 3, 4, 9], [5 .. 9]], Placed);
  return Tools.Scaling(AffineCrystGroupOnRight(generators), Tools.ScalingFactor(G));
end;

# Each is a name, the Hirsch length, the kind, and a list of functions that build maps.
Bench.ZetaCases := function()
  local cat, turn, dense, Family, catalogue, Order;
  cat := [[2, 1], [1, 1]];
  turn := [[0, 1], [-1, 0]];
  dense := List([4, 8], d -> RandomMat(d, d, [-9 .. 9]));
  Family := {list, Build} -> List(list, x -> {} -> Build(x));
  catalogue := Dynamics.Catalogue(4);
  Order := p -> Size(CallFuncList(MatGroupZClass, p{[1 .. 4]}));
  return [
    ["Z^4, a dense matrix", 4, "Reidemeister", Family([dense[1]], Bench.Torus)],
    ["Heisenberg", 3, "Reidemeister",
     [{} -> Dynamics.ByRows(HeisenbergPcpGroup(1), DiagonalMat([2, 3, 6]))]],
    ["Sol times Z", 4, "Nielsen", [{} -> Dynamics.ByRows(
      Dynamics.Split([DirectSumMat(cat, [[1]])]),
      DirectSumMat([[-1]], 2 * turn, [[3]]))]],
    ["The 219 space groups", 3, "Reidemeister",
     Family(Dynamics.Catalogue(3), Bench.Scaled)],
    ["Every 40th space group in dimension 4", 4, "Reidemeister",
     Family(catalogue{[1, 41 .. 4761]}, Bench.Scaled)],
    ["Those with a point group of order over 300", 4, "Reidemeister",
     Family(Filtered(catalogue, p -> p[2] > 29 and Order(p) > 300), Bench.Scaled)],
    ["Z^8, a dense matrix", 8, "Reidemeister", Family([dense[2]], Bench.Torus)],
    ["Z^8 extended by -1", 8, "Reidemeister",
     [{} -> Bench.Symmorphic([-One(dense[2])], dense[2])]],
    ["Z^8 extended by a reflection", 8, "Reidemeister",
     [{} -> Bench.Symmorphic([DirectSumMat(IdentityMat(7), [[-1]])],
                             DirectSumMat(dense[2]{[1 .. 7]}{[1 .. 7]}, [[3]]))]],
    ["Z^8 extended by S8", 8, "Reidemeister", [{} -> Bench.Symmorphic(
      List([(1, 2), (1, 2, 3, 4, 5, 6, 7, 8)], x -> PermutationMat(x, 8)),
      2 * One(dense[2]) + 1)]],
    ["Squares of flat 4-manifolds", 8, "Nielsen",
     Family([[4, 2, 1, 1, 2], [4, 6, 2, 1, 50], [4, 25, 1, 1, 10]],
            Bench.ScaledSquare)],
    ["Squares of space groups", 8, "Reidemeister",
     Family([[4, 4, 1, 1, 1], [4, 15, 4, 1, 1], [4, 25, 1, 1, 1]],
            Bench.ScaledSquare)],
    ["Sol times Z^5", 8, "Nielsen", [{} -> Dynamics.ByRows(
      Dynamics.Split([DirectSumMat(cat, IdentityMat(5))]),
      DirectSumMat([[-1]], 2 * turn, dense[2]{[1 .. 5]}{[1 .. 5]}))]]];
end;

# Whether a function starts with the numbers of the first iterates.
Bench.IsZetaOf := function(zeta, endo, kind)
  return Dynamics.Terms(zeta, 3) = List(Dynamics.Iterates(endo, 3),
                                        TwistConj.(Concatenation(kind, "Number")));
end;

Bench.Section("zeta", "Zeta functions", function()
  local rows, worst, case, timings, slowest, i, bounds;
  Tools.Seed(1);
  rows := [];
  worst := [0, 0];
  for case in Bench.ZetaCases() do
    timings := List(case[4], Build ->
      Bench.Once(Build, endo -> TwistConj.ZetaFunction(endo, case[3])));
    Tools.Expect(ForAll(timings, t -> Bench.IsZetaOf(t.answer, t.problem, case[3])),
                 "zeta function");
    # A single call may meet a garbage collection, so the slowest few are timed again.
    slowest := List(Bench.Least([1 .. Length(timings)], 8, i -> -timings[i].time), i ->
      Bench.Ours(case[4][i], endo -> TwistConj.ZetaFunction(endo, case[3])));
    slowest := Bench.Least(slowest, 1, t -> -t.time)[1];
    i := 1 + QuoInt(case[2], 5);
    worst[i] := Maximum(worst[i], slowest.time);
    Add(rows, [case[1], case[2], case[3], Length(timings),
               Sum(CoefficientsOfUnivariateRationalFunction(slowest.answer){[1, 2]},
                   Length) - 2, Bench.TimeCell(slowest)]);
  od;
  Bench.Table(["Maps", "Hirsch length", "Kind", "Cases", "Zeros and poles", "Slowest"],
              rows);
  bounds := [20 * Bench.millisecond, 2 * Bench.second];
  Bench.Target("A zeta function up to Hirsch length 4: within 20 ms",
               worst[1] <= bounds[1], Bench.Duration(worst[1]));
  Bench.Target("A zeta function at Hirsch length 8: within 2 s",
               worst[2] <= bounds[2], Bench.Duration(worst[2]));
end);
