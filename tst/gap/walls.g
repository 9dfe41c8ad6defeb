# Small inputs on which the plain methods need long orbits or huge integers.

Walls := rec();

Walls.Element := {G, exponents} -> PcpElementByExponents(Collector(G), exponents);

# Z^d modulo `modulus`, by generators with these relative orders and matrices. Each
# of the `conjugates` [j, i, word] is a relation among those.
Walls.Semidirect := function(orders, matrices, conjugates, modulus)
  local k, d, collector, i, j, row, relation;
  k := Length(orders);
  d := Length(matrices[1]);
  collector := FromTheLeftCollector(k + d);
  orders := Concatenation(orders, ListWithIdenticalEntries(d, modulus));
  for i in PositionsProperty(orders, IsPosInt) do
    SetRelativeOrder(collector, i, orders[i]);
  od;
  for relation in conjugates do
    SetConjugate(collector, relation[1], relation[2], relation[3]);
  od;
  for i in [1 .. k] do
    for j in [1 .. d] do
      row := matrices[i][j];
      if modulus > 0 then
        row := row mod modulus;
      fi;
      SetConjugate(collector, k + j, i, Concatenation(
        List(PositionsProperty(row, x -> x <> 0), l -> [k + l, row[l]])));
    od;
  od;
  UpdatePolycyclicCollector(collector);
  return PcpGroupByCollectorNC(collector);
end;

Walls.Companion := coefficients -> TransposedMat(CompanionMat(coefficients));

# The matrix of a root of x^n - x - 1, which is a unit.
Walls.Unit := n -> Walls.Companion(Concatenation([-1, -1], 0 * [3 .. n], [1]));

Walls.Skewed := function(matrices)
  local basis;
  basis := RandomUnimodularMat(Length(matrices[1]) : domain := [-1 .. 1]);
  return List(matrices, m -> m ^ basis);
end;

# The cyclotomic integers by their cyclotomic units, for an odd prime p.
Walls.CyclotomicUnits := function(p)
  local zeta, units;
  zeta := Walls.Companion(ListWithIdenticalEntries(p, 1));
  units := List([2 .. (p - 1) / 2], a -> Sum([0 .. a - 1], i -> zeta ^ i));
  return Walls.Semidirect(Concatenation([2 * p], 0 * [1 .. Length(units)]),
                          Concatenation([-zeta], units), [], 0);
end;

# Z^(kn) by a wreath product of Z, which acts on each of k blocks by a unit.
Walls.WreathedUnits := function(n, k)
  local one, Block;
  one := IdentityMat(n);
  Block := i -> DirectSumMat(List(IdentityMat(k)[i], e -> Walls.Unit(n) ^ e));
  return Walls.Semidirect(Concatenation([k], 0 * [1 .. k]),
    Concatenation([KroneckerProduct(PermutationMat(CycleFromList([1 .. k]), k), one)],
                  List([1 .. k], Block)),
    List([1 .. k], i -> [i + 1, 1, [i mod k + 2, 1]]), 0);
end;

# Z^(2n) by the infinite dihedral group.
Walls.DihedralUnits := n -> Walls.Semidirect([2, 0],
  [KroneckerProduct([[0, 1], [1, 0]], IdentityMat(n)),
   DirectSumMat(Walls.Unit(n), Walls.Unit(n) ^ -1)], [[2, 1, [2, -1]]], 0);

# Z^(4n) by the quaternion j and the product of i with a unit, which inverts j.
Walls.QuaternionUnits := function(n)
  local i, j;
  i := [[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0]];
  j := [[0, 0, 1, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -1, 0, 0]];
  return Walls.Semidirect([0, 4], [KroneckerProduct(i, Walls.Unit(n)),
    KroneckerProduct(j, IdentityMat(n))], [[2, 1, [2, 3]]], 0);
end;

# A group with a presentation along a series through a normal subgroup of finite
# index, so that elements of infinite order have finite relative orders, and mutually
# inverse maps `there` and `back`.
Walls.Refined := function(G)
  local own, onto, D, pairs, U, pcp, new, there;
  own := Igs(G);
  onto := NaturalHomomorphismByNormalSubgroup(G, NormalClosure(G, Subgroup(G,
    List(own, x -> (x * Random(own)) ^ Random([2, 3, 4, 6])))));
  D := DirectProduct(Range(onto), G);
  pairs := List(own, x -> Image(Embedding(D, 1), Image(onto, x))
                          * Image(Embedding(D, 2), x));
  U := Subgroup(D, pairs);
  # The constructor gives U a correct induced sequence.
  TwistConj.GroupHomomorphismByImages(U, G, pairs, own);
  pcp := Pcp(U);
  new := PcpGroupByPcp(pcp);
  there := TwistConj.GroupHomomorphismByImages(G, new, own,
    List(pairs, x -> Walls.Element(new, ExponentsByPcp(pcp, x))));
  return rec(G := new, there := there, back := InverseGeneralMapping(there));
end;

# The map between two such presentations.
Walls.Moved := function(hom, source, range)
  local own;
  own := Igs(source.G);
  return TwistConj.GroupHomomorphismByImages(source.G, range.G, own, List(own, h ->
    Image(range.there, ImagesRepresentative(hom, Image(source.back, h)))));
end;

# An element whose exponents are at most `bound`.
Walls.RandomElement := {G, bound} ->
  Walls.Element(G, List(Igs(G), _ -> Random(-bound, bound)));

# g . h, by the library's arithmetic, as GAP's cannot take large powers.
Walls.Act := function(hom1, hom2, g, h)
  local G, group, Value, left;
  G := Range(hom1);
  group := TWISTCONJ.NativeGroup(G).handle;
  Value := hom -> Exponents(Tools.Images(hom, [h])[1]);
  left := TWISTCONJ_Multiply(group, TWISTCONJ_Power(group, Value(hom1), -1),
                             Exponents(g));
  return PcpElementByExponentsNC(Collector(G),
                                 TWISTCONJ_Multiply(group, left, Value(hom2)));
end;
