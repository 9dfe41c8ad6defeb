# Small questions that the plain methods answer only through long orbits or huge
# integers.

# A row for the slowest of some questions. Each is a function that builds a problem,
# one that asks, and one that checks the answer.
Bench.WallRow := function(name, limit, questions)
  local time;
  time := Maximum(List(questions, function(question)
    local timing;
    timing := Bench.Ours(question[1], question[2]);
    Tools.Expect(question[3](timing.problem, timing.answer), name);
    return timing.time;
  end));
  Bench.Target(Bench.Text(name, ": within ", Bench.Duration(limit)), time <= limit,
               Bench.Duration(time));
  return [name, Length(questions), Bench.Duration(time)];
end;

# A copy of a group and of some lists of its elements, with nothing cached.
Bench.Afresh := {G, lists} -> function()
  local new;
  new := PcpGroupByPcp(Pcp(G));
  return rec(id := IdentityMapping(new), lists := List(lists, list ->
    List(list, g -> Corpus.Element(new, Exponents(g)))));
end;

# For a conjugator of each element to its partner, which exists or does not.
Bench.Conjugator := {G, from, to, exists} -> [Bench.Afresh(G, [from, to]),
  function(p)
    local ids;
    ids := List(from, _ -> p.id);
    return TwistConj.RepresentativeTwistedConjugation(ids, ids, p.lists[1], p.lists[2]);
  end,
  {p, h} -> (h <> fail) = exists and (h = fail or
    List(p.lists[1], g -> Walls.Act(p.id, p.id, g, h)) = p.lists[2])];

Bench.Conjugates := function(list, h)
  local id;
  id := IdentityMapping(PcpGroupByCollectorNC(Collector(h)));
  return List(list, g -> Walls.Act(id, id, g, h));
end;

# With Alnuth and PARI/GP, the maximal orders of three fields by their units.
Bench.NumberFieldGroups := function()
  local x;
  if Filename(DirectoriesSystemPrograms(), "gp") = fail
      or LoadPackage("Alnuth", false) <> true then
    Print("PARI/GP is missing, so the number fields are cyclotomic.\n\n");
    return List([11, 17, 23], Walls.CyclotomicUnits);
  fi;
  x := Indeterminate(Rationals);
  return List([x ^ 9 - 7 * x ^ 3 - 1, x ^ 15 - x - 2, x ^ 20 - x - 1],
              ValueGlobal("MaximalOrderByUnitsPcpGroup"));
end;

Bench.KeyExchanges := function(G)
  local from, to;
  from := List([1 .. 20], _ -> Walls.RandomElement(G, 10));
  to := Bench.Conjugates(from, Product([1 .. 5], _ -> Walls.RandomElement(G, 10)));
  return List([IdFunc, Reversed], F -> Bench.Conjugator(G, F(from), F(to), true));
end;

# Two elements of Z^d : Z^r above a unit u, where Z^d / (u - 1) has 10^9 to 10^12
# elements: a planted pair, and a pair that is decided either way.
Bench.Pairs := function(G)
  local k, lattice, u, order, ends;
  k := PositionProperty(Igs(G), x -> x ^ G.2 <> x) - 1;
  lattice := [k + 1 .. Length(Igs(G))];
  repeat
    u := Product(Igs(G){[1 .. k]}, x -> x ^ Random(-2, 2)) ^ Random(1, 3);
    order := AbsInt(DeterminantIntMat(List(Igs(G){lattice}, x ->
      Exponents(Comm(x, u)){lattice})));
  until 10 ^ 9 <= order and order <= 10 ^ 12;
  ends := List([1, 2], _ -> u * Product(Igs(G){lattice}, x -> x ^ Random(-9, 9)));
  return [Bench.Conjugator(G, [ends[1]],
            Bench.Conjugates([ends[1]], Walls.RandomElement(G, 50)), true),
          [Bench.Afresh(G, [ends]),
           p -> TwistConj.IsTwistedConjugate(p.id, p.lists[1][1], p.lists[1][2]),
           {p, answer} -> answer
             = TwistConj.IsTwistedConjugate(p.id, p.lists[1][2], p.lists[1][1])]];
end;

Bench.UnitQuestions := function(G)
  local g;
  g := G.3 * Last(Igs(G)) ^ 2;
  return [Bench.Conjugator(G, [g], Bench.Conjugates([g], G.1 * G.2 ^ 20), true),
          Bench.Conjugator(G, [g], [g ^ 2], false)];
end;

Bench.SkewQuestions := function()
  local M, G, fixed, moved, hyperbolic, mixed;
  M := Walls.Skewed([DirectSumMat(Walls.Unit(3), [[1, 1], [0, 1]])])[1];
  G := Walls.Semidirect([0], [M], [], 0);
  moved := First(NullspaceIntMat((M - One(M)) ^ 2), v -> v * M <> v);
  fixed := Walls.Element(G, Concatenation([0], moved * M - moved));
  moved := Walls.Element(G, Concatenation([0], moved));
  hyperbolic := First((M - One(M)) ^ 2, v -> not IsZero(v));
  mixed := moved * Walls.Element(G, Concatenation([0], hyperbolic));
  return [Bench.Conjugator(G, [moved], [moved * fixed ^ (10 ^ 12)], true),
          Bench.Conjugator(G, [mixed], [mixed * fixed ^ (10 ^ 12)], false)];
end;

# The time of a count along a refined series, over that in the first presentation.
Bench.RefinedRatio := function(case)
  local Count, Build, good, bad;
  Count := p -> TwistConj.ReidemeisterNumber(p.hom1, p.hom2);
  Build := function()
    local p, forms;
    p := Corpus.Build(case);
    Tools.Seed(1);
    forms := List([p.H, p.G], Walls.Refined);
    return rec(hom1 := Walls.Moved(p.hom1, forms[1], forms[2]),
               hom2 := Walls.Moved(p.hom2, forms[1], forms[2]));
  end;
  good := Bench.Ours({} -> Corpus.Build(case), Count);
  bad := Bench.Ours(Build, Count);
  Tools.Expect(good.answer = bad.answer, "number along another series");
  return bad.time / good.time;
end;

Bench.Section("walls", "Long orbits and huge integers", function()
  local fields, ratios;
  Tools.Seed(1);
  fields := Bench.NumberFieldGroups();
  Bench.Table(["Questions", "Count", "Slowest"], [
    Bench.WallRow("Simultaneous conjugacy in O : U", Bench.second,
                  Concatenation(List(fields, Bench.KeyExchanges))),
    Bench.WallRow("One pair in O : U, with a module of up to 10^12 elements",
      Bench.second, Concatenation(List([1 .. 10], _ -> Bench.Pairs(fields[1])))),
    Bench.WallRow("Units on Z^24 under a finite group", Bench.second,
      Concatenation(List([Walls.DihedralUnits(12), Walls.WreathedUnits(8, 3),
                          Walls.QuaternionUnits(6)], Bench.UnitQuestions))),
    Bench.WallRow("A unipotent part in a skew basis", 10 * Bench.millisecond,
                  Concatenation(List([1 .. 5], _ -> Bench.SkewQuestions())))]);
  ratios := List(Filtered(Tools.SmallCases(), case -> IsBound(case.number)
    and IsInt(case.number) and case.family = "crystallographic"), Bench.RefinedRatio);
  Bench.Target("Along another series: within three times the first presentation",
    Bench.Mean(ratios) <= 3.0, Bench.Text(Bench.Figure(Bench.Mean(ratios)),
    " times (geometric mean of ", Length(ratios), "), at most ",
    Bench.Figure(Maximum(ratios))));
end);
