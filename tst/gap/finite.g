# Finite groups too large to list, and maps between them. It needs tools.g.

# The iterated wreath product of symmetric groups, or for -n the cyclic group.
Tools.Wreath := degrees -> Iterated(List(degrees, function(n)
  if n < 0 then
    return CyclicGroup(IsPermGroup, -n);
  fi;
  return SymmetricGroup(n);
end), WreathProduct);

Tools.AsPcGroup := G -> Image(IsomorphismPcGroup(G));

Tools.Unitriangular := {n, p} -> PcpGroupToPcGroup(UnitriangularPcpGroup(n, p));

# The invertible triangular matrices over a finite field, as a pc group.
Tools.Triangular := function(n, q)
  local Elementary;
  Elementary := function(i, j, value)
    local m;
    m := IdentityMat(n, GF(q));
    m[i][j] := value;
    return m;
  end;
  return Tools.AsPcGroup(Image(IsomorphismPermGroup(Group(Concatenation(
    List([1 .. n], i -> Elementary(i, i, Z(q))),
    List([2 .. n], i -> Elementary(i - 1, i, Z(q) ^ 0)))))));
end;

# The reflections of a simple root system, on its root lattice.
Tools.Reflections := function(type, rank)
  local cartan;
  cartan := CartanMatrix(RootSystem(SimpleLieAlgebra(type, rank, Rationals)));
  return List([1 .. rank], i ->
    One(cartan) - TransposedMat([cartan[i]]) * [One(cartan)[i]]);
end;

# The two projections of U x V into the permutation group G. Their classes are the
# double cosets.
Tools.Projections := function(G, U, V)
  local shift, sides, generators, H;
  shift := Product([1 .. LargestMovedPoint(G)], i -> (i, i + LargestMovedPoint(G)));
  sides := Concatenation(List(GeneratorsOfGroup(U), u -> [u, ()]),
                         List(GeneratorsOfGroup(V), v -> [(), v]));
  generators := List(sides, pair -> pair[1] * pair[2] ^ shift);
  H := Group(generators, ());
  return List([1, 2], i -> TwistConj.GroupHomomorphismByImages(
    H, G, generators, List(sides, pair -> pair[i])));
end;

# A subgroup on a few random elements, or their powers.
Tools.RandomFiniteSubgroup := G -> Subgroup(G,
  List([1 .. Random(1, 3)], _ -> Random(G) ^ Random(1, 4)));

# A small solvable group of some depth: a pc group, or a pcp group whose relative
# orders need not be primes.
Tools.RandomSolvable := function(bound)
  local G, U;
  if Random(1, 4) = 1 then
    U := UnitriangularPcpGroup(Random(3, 4), 0);
    G := List([1 .. Length(Igs(U))], i -> Igs(U)[i]);
    return U / NormalClosure(U, Subgroup(U, List(G, x -> x ^ Random([4, 6, 9, 12]))));
  fi;
  G := Tools.Wreath(Random([[4, 3], [3, 3, 2], [2, 2, 2, 2], [-3, -3, -3], [-4, 4],
                            [-5, 4], [-9, 3], [-7, -3, 2], [2, -5, 2], [-6, 2, 2]]));
  repeat
    U := Subgroup(G, List([1 .. Random(2, 3)], _ -> Random(G) ^ Random(1, 3)));
  until Size(U) <= bound and not IsTrivial(U);
  return Tools.AsPcGroup(U);
end;

# Two maps into G: inclusions of a subgroup, each twisted, or left out for the trivial
# map.
Tools.RandomInclusions := function(G)
  local H, generators;
  H := Random([G, G, Subgroup(G, List([1 .. 3], _ -> Tools.RandomElement(G)))]);
  generators := GeneratorsOfGroup(H);
  return List([Random([0, 1, 1, 1]), Random([0, 1, 1, 1, 1, 1])], function(e)
    local x;
    x := Random([One(G), Tools.RandomElement(G)]);
    return TwistConj.GroupHomomorphismByImages(H, G, generators,
                                               List(generators, h -> (h ^ x) ^ e));
  end);
end;

# The number and the list against the iterator, which always walks the plain tree.
Tools.CheckByIterator := function(maps)
  local classes, g;
  classes := [];
  for g in TwistConj.IteratorOfReidemeisterClasses(maps[1], maps[2]) do
    Add(classes, Representative(g));
  od;
  Tools.Expect(TwistConj.ReidemeisterNumber(maps[1], maps[2]) = Length(classes),
               "number");
  Tools.Expect(SortedList(classes) = SortedList(
    TwistConj.RepresentativesReidemeisterClasses(maps[1], maps[2])), "list");
  return true;
end;

# The classes are distinct, by their canonical forms, and their sizes fill the range.
Tools.CheckBySizes := function(maps)
  local list;
  list := TwistConj.ReidemeisterClasses(maps[1], maps[2]);
  Tools.Expect(Sum(list, Size) = Size(Range(maps[1])), "sum of the sizes");
  list := List(list, Representative);
  Tools.Expect(IsDuplicateFree(list) and ForAll(list, g -> g =
    TwistConj.CanonicalRepresentative(maps[1], maps[2],
      Tools.Act(maps[1], maps[2], g, Random(Source(maps[1]))))), "canonical forms");
  return Length(list);
end;
