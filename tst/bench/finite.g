# Finite quotients that are too large to visit, and finite solvable groups, beside
# GAP's own functions.

ReadPackage("TwistConj", "tst/gap/finite.g");

# Adds a row for one question, and returns our timing and GAP's. `Build` makes new
# objects, and both functions of them give one number.
Bench.BesideGap := function(rows, title, Build, Ours, Theirs)
  local ours, theirs;
  ours := Bench.Ours(Build, Ours);
  theirs := Bench.Guarded(4, function()
    local timing;
    timing := Bench.Theirs(Build, Theirs);
    return rec(time := timing.time, answer := timing.answer);
  end);
  Tools.Expect(IsBound(theirs.timeout) or theirs.answer = ours.answer, "number");
  Add(rows, [title, ours.answer, Bench.TimeCell(theirs), Bench.TimeCell(ours),
             Bench.Duration(ours.native), Bench.RatioCell(theirs, ours)]);
  return rec(ours := ours, theirs := theirs, ratio := theirs.time / ours.time);
end;

Bench.finiteHead := ["Question", "Classes", "GAP", "Ours", "Native", "Ratio"];

Bench.CountClasses := G -> TwistConj.ReidemeisterNumber(IdentityMapping(G));

# The classes of a split space group scaled by 2, from the conjugacy classes of its
# point group and their centralisers, which permute a cokernel.
Bench.ScaledByScript := function(matrices)
  local iso, Orbits;
  iso := IsomorphismPermGroup(Group(matrices));
  Orbits := function(class)
    local A, lattice, Reduce, points;
    A := PreImagesRepresentative(iso, Representative(class));
    lattice := HermiteNormalFormIntegerMat(One(A) - 2 * A);
    Reduce := function(t)
      local i;
      for i in [1 .. Length(t)] do
        t := t - (t[i] - t[i] mod lattice[i][i]) / lattice[i][i] * lattice[i];
      od;
      return t;
    end;
    points := Cartesian(List(DiagonalOfMat(lattice), d -> [0 .. d - 1]));
    return Length(OrbitsDomain(Group(List(GeneratorsOfGroup(Centralizer(class)),
      x -> PreImagesRepresentative(iso, x)), One(A)), points, {t, B} -> Reduce(t * B)));
  end;
  return Sum(ConjugacyClasses(Image(iso)), Orbits);
end;

Bench.Section("quotients", "Large finite quotients", function()
  local rows, results, entry, twist;
  Tools.Seed(1);
  rows := [];
  results := [];
  for entry in [["B", 7], ["E", 7], ["E", 8]] do
    Add(results, Bench.BesideGap(rows,
      Bench.Text(entry[1], entry[2], " lattice by its Weyl group, scaled by 2"),
      {} -> Tools.Reflections(entry[1], entry[2]),
      matrices -> Length(TwistConj.ReidemeisterClasses(
        Tools.Scaling(AffineCrystGroupOnRightNC(Tools.Split(matrices)), 2))),
      Bench.ScaledByScript));
  od;
  Bench.Target("Z^8 by W(E8), with construction: under 5 s",
               results[3].ours.time < 5 * Bench.second,
               Bench.TimeCell(results[3].ours));
  for entry in [["S10", SymmetricGroup(10)], ["M24", MathieuGroup(24)],
                ["PSL(5, 3)", PSL(5, 3)], ["Sp(8, 2)", PSp(8, 2)],
                ["S5 wr S4", Tools.Wreath([5, 4])]] do
    Add(results, Bench.BesideGap(rows, Bench.Text("R(id) of ", entry[1]),
      {} -> Group(GeneratorsOfGroup(entry[2])), Bench.CountClasses,
      G -> Length(ConjugacyClasses(G))));
  od;
  Add(results, Bench.BesideGap(rows, "A11 under conjugation by (1,2)",
    {} -> Group(GeneratorsOfGroup(AlternatingGroup(11))),
    G -> TwistConj.ReidemeisterNumber(ConjugatorAutomorphism(G, (1, 2))),
    G -> Number(ConjugacyClasses(ClosureGroup(G, (1, 2))),
                class -> not Representative(class) in G)));
  twist := Random(SymmetricGroup(16));
  for entry in [[[2, 8], [2, 8]], [[4, 4], [4, 4]], [[2, 2, 2, 2], [4, 4]]] do
    Add(results, Bench.BesideGap(rows, Bench.Text("Double cosets in S16 of ",
        JoinStringsWithSeparator(List(entry, degrees -> JoinStringsWithSeparator(
          List(degrees, n -> Bench.Text("S", n)), " wr ")), " and ")),
      {} -> [SymmetricGroup(16), Tools.Wreath(entry[1]),
             Tools.Wreath(entry[2]) ^ twist],
      groups -> Length(CallFuncList(TwistConj.RepresentativesReidemeisterClasses,
                                    CallFuncList(Tools.Projections, groups))),
      groups -> Length(CallFuncList(DoubleCosetRepsAndSizes, groups))));
  od;
  Print("GAP's time is that of `ConjugacyClasses`, with `Centralizer` for a lattice, ",
        "or of `DoubleCosetRepsAndSizes`.\n\n");
  Bench.Table(Bench.finiteHead, rows);
  results := Minimum(List(results, result -> result.ratio));
  Bench.Target("Large finite quotients: never behind GAP", results >= 1,
               Bench.Text("least ratio ", Bench.Figure(results)));
end);

Bench.solvableGroups := [
  ["UT(7, 2)", {} -> Tools.Unitriangular(7, 2)],
  ["UT(6, 3)", {} -> Tools.Unitriangular(6, 3)],
  ["UT(5, 5)", {} -> Tools.Unitriangular(5, 5)],
  ["UT(4, 13)", {} -> Tools.Unitriangular(4, 13)],
  ["C3 wr C3 wr C3", {} -> Tools.AsPcGroup(Tools.Wreath([-3, -3, -3]))],
  ["Free of rank 2 and 2-class 4", {} -> Image(EpimorphismPGroup(FreeGroup(2), 2, 4))],
  ["Dihedral of order 4096", {} -> DihedralGroup(4096)],
  ["S4 wr C5", {} -> Tools.AsPcGroup(Tools.Wreath([4, -5]))],
  ["S3 wr S3 wr S3", {} -> Tools.AsPcGroup(Tools.Wreath([3, 3, 3]))],
  ["C7 wr C6", {} -> Tools.AsPcGroup(Tools.Wreath([-7, -6]))],
  ["Triangular in GL(5, 3)", {} -> Tools.Triangular(5, 3)],
  ["Triangular in GL(4, 7)", {} -> Tools.Triangular(4, 7)]];

# Each copy has a family of its own, so that it shares nothing with the others.
Bench.PcCopies := function(G)
  local presented;
  presented := Image(IsomorphismFpGroupByPcgs(FamilyPcgs(G), "g"));
  return {} -> PcGroupFpGroupNC(presented);
end;

Bench.Section("layers", "Finite solvable groups", function()
  local rows, ratios, entry, timing;
  rows := [];
  ratios := List(Bench.solvableGroups, entry -> Bench.BesideGap(rows, entry[1],
    Bench.PcCopies(entry[2]()), Bench.CountClasses, NrConjugacyClasses).ratio);
  for entry in [[9, 2], [4, 101]] do
    timing := Bench.Ours(Bench.PcCopies(Tools.Unitriangular(entry[1], entry[2])),
                         Bench.CountClasses);
    Add(rows, [Bench.Text("UT(", entry[1], ", ", entry[2], ")"), timing.answer,
               "not run", Bench.TimeCell(timing), Bench.Duration(timing.native), ""]);
  od;
  Print("R(id) of a new pc group, beside `NrConjugacyClasses`.\n\n");
  Bench.Table(Bench.finiteHead, rows);
  Bench.Target("R(id) of pc groups: 100 times GAP", Bench.Mean(ratios) >= 100.0,
               Bench.Text(Bench.Figure(Bench.Mean(ratios)), "; least ratio ",
                          Bench.Figure(Minimum(ratios))));
end);
