# Finite quotients that are searched, not listed.
gap> ReadPackage("TwistConj", "tst/gap/finite.g");; Tools.Seed(1);
gap> Conjugacy := G -> ListWithIdenticalEntries(2, IdentityMapping(G));;
gap> List([SymmetricGroup(10), MathieuGroup(24), PSL(3, 5), Tools.Wreath([5, 3])],
>         G -> Tools.CheckBySizes(Conjugacy(G)));
[ 42, 26, 30, 140 ]
gap> G := AlternatingGroup(11);; phi := ConjugatorAutomorphism(G, (1,2));;
gap> Tools.CheckBySizes([phi, IdentityMapping(G)]);
27

# An automorphism that no permutation induces.
gap> G := SymmetricGroup(6);;
gap> phi := GroupHomomorphismByImages(G, G, [(1,2), (1,2,3,4,5,6)], [(1,2)(3,4)(5,6), (1,2,3)(4,5)]);;
gap> Tools.CheckByOrbits(phi, IdentityMapping(G));
true

# Other sources, and the classes that meet a normal subgroup.
gap> ForAll([G, PSL(2, 11), DirectProduct(AlternatingGroup(5), AlternatingGroup(4))], K ->
>   ForAll([1, 2], _ -> CallFuncList(Tools.CheckByOrbits, Tools.RandomInclusions(K))));
true
gap> G := Tools.Wreath([2, 9]);; id := IdentityMapping(G);;
gap> List([Centre(G), PCore(G, 2), DerivedSubgroup(G), G], N -> TwistConj.ReidemeisterNumber(id, N));
[ 2, 10, 78, 300 ]
gap> Number(TwistConj.RepresentativesReidemeisterClasses(id), g -> g in DerivedSubgroup(G));
78
gap> G := DirectProduct(MathieuGroup(11), AlternatingGroup(7));; N := Image(Embedding(G, 2));;
gap> x := Image(Embedding(G, 1), MathieuGroup(11).1);;
gap> Length(TwistConj.RepresentativesReidemeisterClasses(InnerAutomorphism(G, x), N));
9

# Double cosets: few, and so many that they are counted by Burnside's lemma.
gap> G := SymmetricGroup(16);;
gap> Tools.CheckBySizes(Tools.Projections(G, Tools.Wreath([2, 8]), Tools.Wreath([2, 8]))) = NrPartitions(8);
true
gap> Tools.CheckBySizes(Tools.Projections(G, Tools.Wreath([4, 4]), Tools.Wreath([4, 4]) ^ Random(G)));
43
gap> CallFuncList(TwistConj.ReidemeisterNumber, Tools.Projections(G, Group(G.1), Group(G.1)))
>    = Sum(DivisorsInt(16), d -> Phi(d) ^ 2 * d ^ (16 / d) * Factorial(16 / d)) / 16 ^ 2;
true
gap> CallFuncList(TwistConj.ReidemeisterClasses, Tools.Projections(G, Group(G.1), Group(G.1)));
Error, TwistConj: limit exceeded: there are at least 81729648000 classes, too many to list; ask for the Reidemeister number, or use the iterator (the limit ListLength is 10000000); see TwistConj.ReidemeisterNumber, TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings
gap> G := SymmetricGroup(8);;
gap> ForAll([1 .. 8], function(_)
>   local U, V, maps, Name, orbits;
>   U := Tools.RandomFiniteSubgroup(Tools.Wreath([2, 4]));
>   V := Tools.RandomFiniteSubgroup(Tools.Wreath([4, 2])) ^ Random(G);
>   maps := Tools.Projections(G, U, V);
>   Name := g -> CanonicalRightCosetElement(U, g);
>   orbits := OrbitsDomain(V, Orbit(G, Name(()), {x, g} -> Name(x * g)), {x, g} -> Name(x * g));
>   return Tools.CheckByIterator(maps) and TwistConj.ReidemeisterNumber(maps[1], maps[2]) = Length(orbits);
> end);
true

# Witnesses and stabilisers, where even the classes are too many to list.
gap> G := SymmetricGroup(40);; x := Random(G);; y := x ^ Random(G);;
gap> x ^ TwistConj.RepresentativeTwistedConjugation(IdentityMapping(G), x, y) = y;
true
gap> TwistConj.IsTwistedConjugate(IdentityMapping(G), x, x * (1,2));
false
gap> TwistConj.FixedPointGroup(InnerAutomorphism(G, x ^ 2)) = Centralizer(G, x ^ 2);
true

# With a long base, a map is checked on the images of the base points.
gap> G := SymmetricGroup(16);; gens := GeneratorsOfGroup(G);;
gap> List([OnTuples(gens, (1,5,9)), [gens[1], (1,3)], [gens[1], (1,4)], [(1,2), ()], [(1,2), (1,2)]],
>         images -> TwistConj.GroupHomomorphismByImages(G, G, gens, images) <> fail);
[ true, false, false, false, true ]

# An infinite source, whose polycyclic part does the acting.
gap> Z2 := AbelianPcpGroup(2);; G := SymmetricGroup(12);;
gap> maps := List([[(1,2,3,4,5)(6,7,8), ()], [(), (1,2,3,4,5)(6,7,8,9,10,11,12)]], images ->
>      TwistConj.GroupHomomorphismByImages(Z2, G, [Z2.1, Z2.2], images));;
gap> GeneratorsOfGroup(TwistConj.CoincidenceGroup(maps[1], maps[2]));
[ g1^3*g2^28, g2^35 ]
gap> TwistConj.ReidemeisterNumber(maps[1], maps[2]) = (Factorial(12) + 16 * 5 * Factorial(7)) / (15 * 35);
true
