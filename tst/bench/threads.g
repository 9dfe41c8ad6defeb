# One thread against two, which must give the same list.

# Z^n extended by some permutations of its coordinates, scaled by k.
Bench.ScaledLattice := {permutations, n, k} -> {} ->
  Tools.Scaling(AffineCrystGroupOnRight(
    Tools.Split(List(permutations, x -> PermutationMat(x, n)))), k);

Bench.ThreadsRow := function(title, Build, Ask)
  local timings;
  timings := List([1, 2], function(threads)
    TwistConj.Settings(rec(Threads := threads));
    return Bench.Least(List([1 .. 3], _ -> Bench.Ours(Build, Ask)), 1,
                       t -> t.native)[1];
  end);
  TwistConj.Settings(rec(Threads := 0));
  Tools.Expect(timings[1].answer = timings[2].answer, "answer with two threads");
  return Concatenation([title], List(timings, Bench.TimeCell),
                       List(timings, t -> Bench.Duration(t.native)),
                       [Bench.Figure(timings[1].native / timings[2].native)]);
end;

Bench.Section("threads", "Threads", function()
  local Exponent, Unitriangular;
  Exponent := hom -> List(TwistConj.RepresentativesReidemeisterClasses(hom), Exponents);
  Unitriangular := {n, p} -> {} -> IdentityMapping(UnitriangularPcpGroup(n, p));
  Bench.Table(["Work", "1 thread", "2 threads", "Native, 1", "Native, 2",
               "Native gain"], [
    Bench.ThreadsRow("Classes of UT(7, 2)", Unitriangular(7, 2), Exponent),
    Bench.ThreadsRow("Classes of UT(5, 3)", Unitriangular(5, 3), Exponent),
    Bench.ThreadsRow("Classes of Z^5 by A5, scaled by 9",
      Bench.ScaledLattice([(1, 2, 3, 4, 5), (1, 2, 3)], 5, 9),
      TwistConj.RepresentativesReidemeisterClasses),
    Bench.ThreadsRow("Number for Z^7 by S7, scaled by 3",
      Bench.ScaledLattice([(1, 2, 3, 4, 5, 6, 7), (1, 2)], 7, 3),
      TwistConj.ReidemeisterNumber)]);
end);
