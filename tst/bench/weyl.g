# Z^6 extended by the Weyl group of E6, scaled by 2.

Bench.WeylGenerators := function()
  local cartan, edge;
  cartan := 2 * IdentityMat(6);
  for edge in [[1, 3], [3, 4], [2, 4], [4, 5], [5, 6]] do
    cartan[edge[1]][edge[2]] := -1;
    cartan[edge[2]][edge[1]] := -1;
  od;
  return Tools.Split(List([1 .. 6], i ->
    One(cartan) - TransposedMat([cartan[i]]) * [One(cartan)[i]]));
end;

# The peak is that of the whole process, so this section comes before the others.
Bench.Section("weyl", "Z^6 extended by W(E6)", function()
  local timing, peak, memory;
  timing := Bench.Ours(Bench.WeylGenerators, generators ->
    TwistConj.ReidemeisterClasses(
      Tools.Scaling(AffineCrystGroupOnRight(generators), 2)));
  peak := Int(SplitString(Bench.SystemValue("/proc/self/status", "VmHWM"), " ")[1]);
  Tools.Expect(Length(timing.answer) = Tools.CountByOrbits(timing.problem, 2), "count");
  memory := "unknown";
  if peak <> fail then
    memory := Bench.Text(QuoInt(peak, 1024), " MiB");
  fi;
  Bench.Table(["Classes", "Time, with construction", "Native", "Peak memory of GAP"],
    [[Length(timing.answer), Bench.TimeCell(timing), Bench.Duration(timing.native),
      memory]]);
  Bench.Target("Z^6 by W(E6): under 5 s and 1 GiB",
               timing.time < 5 * Bench.second and peak < 2 ^ 20,
               Bench.Text(Bench.TimeCell(timing), ", ", memory));
end);
