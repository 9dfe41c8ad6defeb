# The R-infinity property and the spectra of all space groups in dimensions 2 to 4.

# Whether the spectrum is found, and whether there is a witness.
Bench.Classified := function(parameters)
  local G, witness, spectrum;
  G := CallFuncList(SpaceGroupOnRightBBNWZ, parameters);
  witness := TwistConj.AutomorphismWithFiniteReidemeisterNumber(G);
  spectrum := Tools.Attempt(TwistConj.ReidemeisterSpectrum, [G]);
  Tools.Expect(witness = fail or TwistConj.ReidemeisterNumber(witness) < infinity,
               "witness");
  Tools.Expect(spectrum = fail or (spectrum = [[infinity]]) = (witness = fail),
               "spectrum");
  return [spectrum <> fail, witness <> fail];
end;

Bench.Section("space", "The classification of the space groups", function()
  local known, rows, total, d, timing, row;
  known := [[17, 15, 1, 3], [219, 214, 7, 12], [4783, 4737, 45, 91]];
  rows := [];
  total := 0;
  for d in [2 .. 4] do
    timing := Bench.Once({} -> Dynamics.Catalogue(d), l -> List(l, Bench.Classified));
    row := List([ReturnTrue, a -> a[1], a -> a[1] and a[2], a -> a[2]],
                Holds -> Number(timing.answer, Holds));
    Tools.Expect(row = known[d - 1], "classification");
    total := total + timing.time;
    Add(rows, Concatenation([d], row, List([timing.time, timing.native],
                                           Bench.Duration)));
  od;
  Bench.Table(["Dimension", "Groups", "With a spectrum", "Of these, without R∞",
               "All without R∞", "Time, with construction and CARAT", "Native"], rows);
  Bench.Target("All 5,019 space groups decided: within two minutes",
               total <= 120 * Bench.second, Bench.Duration(total));
end);
