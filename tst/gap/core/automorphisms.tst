# Automorphisms of groups that need no normaliser from CARAT.
gap> ReadPackage("TwistConj", "tst/gap/automorphisms.g");;
gap> Generators := G -> GeneratorsOfGroup(TwistConj.AutomorphismGroup(G));;
gap> Out := G -> Length(TwistConj.RepresentativesAutomorphismClasses(G));;

# The free nilpotent groups of rank 2 have the property from class 4 on.
gap> free := [Auto.Nilpotent(3, [[2, 1, [3, 1]]]),
>             Auto.Nilpotent(5, [[2, 1, [3, 1]], [3, 1, [4, 1]], [3, 2, [5, 1]]]),
>             Auto.Nilpotent(8, [[2, 1, [3, 1]], [3, 1, [4, 1]], [3, 2, [5, 1]], [4, 1, [6, 1]],
>                                [4, 2, [7, 1]], [5, 1, [7, 1]], [5, 2, [8, 1]]])];;
gap> List(free, Auto.IsRInfinity);
[ false, false, true ]
gap> ForAll(free, G -> ForAll(Generators(G), Auto.IsAutomorphism));
true
gap> TwistConj.ReidemeisterSpectrum(free[3]);
[ infinity ]
gap> TwistConj.ReidemeisterSpectrum(free[1]);
Error, TwistConj: the outer automorphism group is infinite

# Modulo cubes, the first has all of GL(2, 3), and 9 central automorphisms.
gap> Auto.OrderModulo(free[1], 3, Generators(free[1])) / Size(GL(2, 3));
9

# Unitriangular groups, and a symplectic form, which has a witness but no list of generators
gap> List([3 .. 6], n -> Auto.IsRInfinity(UnitriangularPcpGroup(n, 0)));
[ false, true, true, true ]
gap> G := Auto.Nilpotent(5, [[2, 1, [5, 1]], [4, 3, [5, 2]]]);; Auto.IsRInfinity(G);
false
gap> TwistConj.AutomorphismGroup(G);
Error, TwistConj: undecided: the automorphisms that lift over a layer of rank 1 may have infinite index among those above it

# The fourth layer of the free group holds the quadratic forms. Keep one: definite, split or neither.
# The automorphisms then induce exactly the matrices that keep it up to its sign.
gap> small := Filtered(List(Tuples([-3 .. 3], 4), t -> [t{[1, 2]}, t{[3, 4]}]), D -> Determinant(D) ^ 2 = 1);;
gap> List([[1, 0, 1], [2, 1, 2], [3, 2, 2], [0, 1, 0], [1, 0, -4], [2, 1, -2], [1, 0, -3]], function(form)
>      local G, Q, matrices, ball;
>      G := Auto.Nilpotent(6, [[2, 1, [3, 1]], [3, 1, [4, 1]], [3, 2, [5, 1]], [4, 1, [6, form[1]]],
>                              [4, 2, [6, form[2]]], [5, 1, [6, form[2]]], [5, 2, [6, form[3]]]]);
>      Q := [form{[1, 2]}, form{[2, 3]}];
>      matrices := Set(Generators(G), f -> List([G.1, G.2], x -> Exponents(x ^ f){[1, 2]}));
>      matrices := Union(matrices, List(matrices, Inverse));
>      ball := Intersection(small, Iterated([matrices, matrices, matrices], {x, y} -> SetX(x, y, \*)));
>      Tools.Expect(ball = Filtered(small, D -> D * Q * TransposedMat(D) in [Q, -Q]), "matrices");
>      Tools.Expect(ForAll(Generators(G), Auto.IsAutomorphism) and Auto.IsRInfinity(G), "property");
>      return Length(ball);
>    end);
[ 8, 12, 4, 8, 4, 28, 12 ]

# Two planes over Z[sqrt(d)], of which one has a commutator. A witness needs a unit of norm -1.
gap> Filtered([-3 .. 10], d -> not Auto.IsRInfinity(Auto.Nilpotent(7, [[2, 1, [5, 1]], [3, 1, [6, 1]],
>                                                   [4, 1, [7, 1]], [3, 2, [7, 1]], [4, 2, [6, d]]])));
[ 2, 5, 10 ]

# An abelian factor does not hide a witness, although the orbit of the symplectic form has no end.
gap> Auto.IsRInfinity(Auto.Nilpotent(6, [[2, 1, [6, 1]], [4, 3, [6, 1]]]));
false

# Sol groups, against every map with small images
gap> sol := List([[[2, 1], [1, 1]], [[3, 1], [2, 1]], [[1, 1], [1, 0]], [[-2, -1], [-1, -1]], [[5, 2], [2, 1]]], Auto.Mapping);;
gap> List(sol, TwistConj.ReidemeisterSpectrum);
[ [ 4, infinity ], [ infinity ], [ infinity ], [ 4, infinity ], [ 4, infinity ] ]
gap> List(sol, Auto.IsRInfinity); List(sol, Out);
[ false, true, true, false, false ]
[ 8, 8, 2, 40, 32 ]
gap> small := List(sol{[1 .. 3]}, G -> Auto.BruteForce(G, [G.1, G.2], Auto.Box(G, 1)));;
gap> ForAll(small, maps -> Length(maps) > 20); ListN(sol{[1 .. 3]}, small, Auto.Missed);
true
[ 0, 0, 0 ]
gap> Auto.IsRInfinity(Auto.Mapping([[10 ^ 40 + 1, 10 ^ 20], [10 ^ 20, 1]]));
false

# Out(Z x T) has the order 2 |Z(T)| |Out(T)|, also if T is not solvable.
gap> List([CyclicGroup(6), QuaternionGroup(8), SymmetricGroup(3), SmallGroup(24, 3)],
>         T -> Out(DirectProduct(AbelianPcpGroup(1), Image(IsomorphismPcpGroup(T)))));
[ 24, 24, 2, 8 ]
gap> G := Group(List(Concatenation(Tools.a5, [IdentityMat(5)]), a -> DirectSumMat(a, [[1, 1], [0, 1]])));;
gap> Out(G); TwistConj.ReidemeisterSpectrum(G);
4
[ 6, 10, infinity ]

# Abelian torsion needs no search.
gap> Filtered(Concatenation(List([1 .. 36], n -> AllSmallGroups(n, IsAbelian))), function(T)
>      local elements;
>      elements := Set(AsList(T));
>      return Size(Group(List(Generators(T), f -> Permutation(f, elements, OnPoints)), ())) <> Size(AutomorphismGroup(T));
>    end);
[  ]
gap> G := AbelianPcpGroup([0, 50, 50, 10 ^ 9 + 7, 2 ^ 70]);; Auto.IsRInfinity(G); ForAll(Generators(G), Auto.IsAutomorphism);
false
true

# The inversion of Z lifts only if the action on a cyclic group is its own inverse.
gap> List([2, 6], function(k)
>      local collector;
>      collector := FromTheLeftCollector(2);
>      SetRelativeOrder(collector, 2, 7);
>      SetConjugate(collector, 2, 1, [2, k]);
>      return Auto.IsRInfinity(PcpGroupByCollector(collector));
>    end);
[ true, false ]

# GAP's name reaches us for an infinite group of any kind, and keeps its own for a finite one.
gap> F := FreeGroup(2);;
gap> groups := [DihedralPcpGroup(0), Group([[-1, 0], [0, 1]], [[1, 0], [1, 1]]), F / [F.1 ^ 2, F.2 ^ 2],
>               DirectProduct(Group((1, 2)), AbelianPcpGroup(1))];;
gap> List(groups, G -> Number(GeneratorsOfGroup(AutomorphismGroup(G)), Auto.IsAutomorphism) > 1);
[ true, true, true, true ]
gap> AutomorphismGroup(Auto.Nilpotent(5, [[2, 1, [5, 1]], [4, 3, [5, 2]]]));
Error, TwistConj: undecided: the automorphisms that lift over a layer of rank 1 may have infinite index among those above it
gap> served := TwistConj.Statistics().served;; Size(AutomorphismGroup(SymmetricGroup(6)));
1440
gap> TwistConj.Statistics().served - served;
0

# A finite group
gap> Size(TwistConj.AutomorphismGroup(DihedralGroup(8))); Size(TwistConj.AutomorphismGroup(TrivialGroup()));
8
1
gap> TwistConj.AutomorphismGroup(1);
Error, TwistConj: usage: AutomorphismGroup( <G> )
