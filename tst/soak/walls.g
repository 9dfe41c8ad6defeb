# Small inputs next to those that have met long orbits or huge integers. The peer
# answers few of them, so the answers are planted, and verified by multiplication.

Walls.command := "make soak MODE=walls";

Walls.Conjugacy := G -> [IdentityMapping(G), IdentityMapping(G)];

# Mostly conjugacy, and otherwise a map that scales the last d generators.
Walls.Scaled := function(G, d)
  local k, factor;
  k := Length(Igs(G)) - d;
  factor := Random([1, 1, 1, -1, 2, 3]);
  return [Soak.Map(G, G, Igs(G), Concatenation(Igs(G){[1 .. k]},
                   List(Igs(G){k + [1 .. d]}, x -> x ^ factor))), IdentityMapping(G)];
end;

Walls.RandomBlock := {} -> Random([Walls.Unit(Random(2, 4)) ^ Random(1, 2), [[-1]],
  [[1, 1], [0, 1]], [[-1, 1], [0, -1]], [[0, 1], [-1, Random(-1, 1)]],
  [[1, 2, 0], [0, 1, 1], [0, 0, 1]], [[2, 1], [1, 1]]]);

Walls.BlockGroup := function(modulus)
  local blocks, matrices;
  blocks := List([1 .. Random(1, 4)], _ -> Walls.RandomBlock());
  matrices := Walls.Skewed(List([1 .. Random(1, 2)], _ ->
    DirectSumMat(List(blocks, block -> block ^ Random([-1, 0, 1, 1, 2])))));
  return [Walls.Semidirect(List(matrices, _ -> 0), matrices, [], modulus),
          Length(matrices[1])];
end;

Walls.families := rec(
  skewBasis := {} -> CallFuncList(Walls.Scaled, Walls.BlockGroup(0)),
  finiteModule := {} -> CallFuncList(Walls.Scaled,
    Walls.BlockGroup(Random([4, 6, 7, 27, 101, 1009]))));

Walls.families.unitsUnderFinite := function()
  local n, k;
  n := Random(2, 4);
  k := Random(2, 3);
  return Random([{} -> Walls.Scaled(Walls.DihedralUnits(n * k), 2 * n * k),
                 {} -> Walls.Scaled(Walls.WreathedUnits(n, k), n * k),
                 {} -> Walls.Scaled(Walls.QuaternionUnits(n), 4 * n)])();
end;

Walls.families.numberField := function()
  local p;
  p := Random([5, 7, 11, 13]);
  return Walls.Scaled(Walls.CyclotomicUnits(p), p - 1);
end;

Walls.families.product := {} -> Walls.Conjugacy(DirectProduct(List([1, 2], _ ->
  Random([{} -> Walls.DihedralUnits(2), {} -> Walls.BlockGroup(0)[1],
          Soak.InfiniteGroup])())));

Walls.families.subgroup := function()
  local maps, U;
  maps := Walls.families.(Random(["product", "skewBasis", "unitsUnderFinite"]))();
  U := Subgroup(Source(maps[1]), List([1 .. Random(1, 4)], _ ->
    Tools.RandomElement(Source(maps[1]))));
  return List(maps, hom -> Soak.Map(U, Range(hom), GeneratorsOfGroup(U),
                                    Tools.Images(hom, GeneratorsOfGroup(U))));
end;

Walls.families.refinedSeries := function()
  local maps, _, forms;
  maps := Random([Soak.CorpusMaps, {} -> Soak.families.directProduct().maps,
                  Walls.families.product])();
  for _ in [1 .. Random(1, 2)] do
    forms := List([Source(maps[1]), Range(maps[1])], Walls.Refined);
    maps := List(maps, hom -> Walls.Moved(hom, forms[1], forms[2]));
  od;
  return maps;
end;

# Each takes the maps, some elements, and their images under one element.
Walls.questions := rec(
  number := {maps, from, to} -> Soak.Ours("ReidemeisterNumber", maps) > 0,
  witness := {maps, from, to} -> to[1] = Walls.Act(maps[1], maps[2], from[1],
    Soak.Ours("RepresentativeTwistedConjugation", maps, [from[1], to[1]])),
  canonical := {maps, from, to} -> 1 = Length(Set([from[1], to[1]], g ->
    Soak.Ours("CanonicalRepresentative", maps, [g]))));

Walls.questions.decision := function(maps, from, to)
  local Decide, other;
  Decide := {g1, g2} -> Soak.Ours("IsTwistedConjugate", maps, [g1, g2]);
  other := from[1] * Last(Concatenation([from[1]], Igs(Range(maps[1]))));
  return Decide(from[1], to[1]) and Decide(from[1], other) = Decide(other, to[1]);
end;

Walls.questions.list := function(maps, from, to)
  local h;
  h := Soak.Ours("RepresentativeTwistedConjugation",
                 List(maps, hom -> List(from, _ -> hom)), [from, to]);
  return List(from, g -> Walls.Act(maps[1], maps[2], g, h)) = to;
end;

# The stabiliser of g is where hom2 agrees with hom1 followed by conjugation.
Walls.questions.stabiliser := function(maps, from, _)
  local H, own, twisted;
  H := Source(maps[1]);
  own := GeneratorsOfGroup(H);
  twisted := Soak.Map(H, Range(maps[1]), own,
                      List(Tools.Images(maps[1], own), x -> x ^ from[1]));
  return ForAll(GeneratorsOfGroup(Soak.Ours("CoincidenceGroup", [twisted, maps[2]])),
                h -> Walls.Act(maps[1], maps[2], from[1], h) = from[1]);
end;

Walls.Solve := function(family, seed)
  local maps, h, from, to, name;
  Tools.Seed(seed);
  Reset(GlobalRandomSource, seed);
  Soak.Stage("GAP");
  maps := Walls.families.(family)();
  h := Tools.RandomElement(Source(maps[1]));
  from := List([1 .. 3], _ -> Tools.RandomElement(Random([IdFunc, DerivedSubgroup])(
    Range(maps[1]))));
  to := List(from, g -> Walls.Act(maps[1], maps[2], g, h));
  for name in Shuffle(ShallowCopy(Set(RecNames(Walls.questions)))) do
    Child.Yield([name, Soak.Verdict(function(Question)
      Tools.Expect(Question(maps, from, to), name);
      return "verified";
    end, Walls.questions.(name))]);
  od;
end;
