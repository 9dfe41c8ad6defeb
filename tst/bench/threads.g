# One thread against two, which must give the same answer.

# Z^n extended by the permutations of its coordinates, scaled by k.
Bench.ScaledLattice := {n, k} -> {} -> Tools.Scaling(
  AffineCrystGroupOnRightNC(Tools.Split(
    List(GeneratorsOfGroup(SymmetricGroup(n)), x -> PermutationMat(x, n)))), k);

Bench.ThreadTimings := function(Build, Ask)
  local timings;
  timings := List([1, 2], function(threads)
    TwistConj.Settings(rec(Threads := threads));
    return Bench.Ours(Build, Ask);
  end);
  TwistConj.Settings(rec(Threads := 0));
  Tools.Expect(timings[1].answer = timings[2].answer, "answer with two threads");
  return List(timings, Bench.Plain);
end;

Bench.Section("threads", "Threads", function()
  local Words, Identities, work, timings, gains;
  Words := hom -> List(TwistConj.RepresentativesReidemeisterClasses(hom), ExtRepOfObj);
  Identities := G -> {} -> IdentityMapping(Bench.PcCopies(G)());
  work := [
    ["Number for UT(7, 7)", Identities(Tools.Unitriangular(7, 7)),
     TwistConj.ReidemeisterNumber],
    ["Number for triangular matrices in GL(8, 3)", Identities(Tools.Triangular(8, 3)),
     TwistConj.ReidemeisterNumber],
    ["Classes of triangular matrices in GL(5, 7)", Identities(Tools.Triangular(5, 7)),
     Words],
    ["Number for Z^16 by S16, scaled by 2", Bench.ScaledLattice(16, 2),
     TwistConj.ReidemeisterNumber]];
  timings := List(work, entry -> Bench.ThreadTimings(entry[2], entry[3]));
  gains := List(timings, pair -> pair[1].native / pair[2].native);
  Bench.Table(["Work", "1 thread", "2 threads", "Native, 1", "Native, 2", "Gain"],
    List([1 .. Length(work)], i -> Concatenation([work[i][1]],
      List(timings[i], Bench.TimeCell), List(timings[i], t -> Bench.Duration(t.native)),
      [Bench.Figure(gains[i])])));
  Bench.Target("Two threads: 1.7 times one", Minimum(gains) >= 17 / 10,
               Bench.Text("least gain ", Bench.Figure(Minimum(gains))));
end);
