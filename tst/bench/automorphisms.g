# How many groups of each family get the R-infinity property decided, and generators of
# their automorphisms.
ReadPackage("TwistConj", "tst/gap/automorphisms.g");

# A lattice in one of de Graaf's Lie algebras, as matrices. With a derivation that is
# invertible, the adjoint action is faithful.
Bench.Lattice := function(parameters)
  local B, n, D, adjoints;
  B := Basis(ValueGlobal("NilpotentLieAlgebra")(Rationals, parameters));
  n := Length(B);
  repeat
    D := Sum(Basis(Derivations(B)), d -> Random(-3, 3) * d);
  until RankMat(D) = n;
  adjoints := List([1 .. n], i -> List(
    Concatenation(List(B, y -> Coefficients(B, B[i] * y)), [-D[i]]),
    row -> Concatenation(row, [0])));
  adjoints := List(DiagonalMat(List([1 .. n], _ -> Random(1, 2)))
                   * RandomUnimodularMat(n : domain := [-1 .. 1]),
                   row -> Sum([1 .. n], i -> row[i] * adjoints[i]));
  return Group(List(adjoints, x -> Sum([0 .. n], k -> x ^ k / Factorial(k))));
end;

Bench.algebras := Concatenation(
  List([1, 2], i -> [3, i]), List([1 .. 3], i -> [4, i]), List([1 .. 9], i -> [5, i]),
  List(Difference([1 .. 26], [19, 21, 22, 24]), i -> [6, i]),
  ListX([19, 21, 22, 24], [-1 .. 2], {i, epsilon} -> [6, i, epsilon]));

Bench.Share := function(name, groups)
  local Timings, decided, generated, Answers;
  Timings := Ask -> List(groups, G -> Bench.Once({} -> [G],
                                                 list -> Tools.Attempt(Ask, list)));
  decided := Timings(Auto.IsRInfinity);
  generated := Timings(TwistConj.AutomorphismGroup);
  Answers := timings -> List(timings, t -> t.answer);
  return [name, Length(groups), Number(Answers(decided), a -> a = [true]),
          Number(Answers(decided), a -> a = [false]),
          Number(Answers(decided), IsBool), Number(Answers(generated), IsList),
          Bench.Duration(Maximum(List(decided, t -> t.time)))];
end;

Bench.Section("automorphisms", "The reach of R∞ and of automorphism groups", function()
  local types, rows;
  Perform(["AClib", "LieAlgDB", "nq"], name -> LoadPackage(name, false));
  Tools.Seed(1);
  types := [[2, 2], [2, 3], [2, 4], [2, 5], [2, 6], [3, 2], [3, 3], [3, 4], [4, 2],
            [4, 3], [5, 2], [6, 2], [7, 2]];
  rows := ListN(
    ["aclib, dimension 3", "aclib, dimension 4", "Free nilpotent", "UT(n, Z)",
     "Nilpotent, Hirsch length 3 to 6", "Surface of genus 2"],
    [Auto.AlmostCrystallographic(3, [1 .. 4]), Auto.AlmostCrystallographic(4, [1 .. 4]),
     List(types, t -> ValueGlobal("NilpotentQuotient")(FreeGroup(t[1]), t[2])),
     List([3 .. 8], n -> UnitriangularPcpGroup(n, 0)),
     List(Concatenation(Bench.algebras, Bench.algebras), Bench.Lattice),
     List([2 .. 4], class -> Auto.Surface(2, class))], Bench.Share);
  Tools.Expect(rows{[1, 3, 4, 6]}{[3, 4]} = [[15, 2], [3, 10], [5, 1], [1, 2]],
               "counts");
  Bench.Table(["Family", "Groups", "With R∞", "Without", "Undecided",
               "With generators", "Slowest for R∞"], rows);
end);
