# Subgroup questions, in the record and beneath GAP's names.
gap> Tools.Seed(9); ReadPackage("TwistConj", "tst/gap/subgroups.g");;
gap> if not IsBoundGlobal("DoubleCosetIndex") then LoadPackage("TwistedConjugacy", false); fi;

# Finite groups of each kind, against their elements.
gap> ForAll([SymmetricGroup(4), SymmetricGroup(5), DihedralGroup(48), DihedralPcpGroup(36),
>            UnitriangularPcpGroup(4, 2), Tools.Finite(Group(Tools.a5))],
>           G -> ForAll([1 .. 4], _ -> Tools.CheckSubgroupsByElements(G)));
true

# Infinite groups, against a coset enumeration.
gap> ForAll([1, 3, 4, 5, 6, 8], i -> ForAll([1 .. 3], _ -> Tools.CheckSubgroupsByCosets(ExamplesOfSomePcpGroups(i))));
true

# polycyclic 2.18 computes a wrong induced sequence for U.
gap> c := FromTheLeftCollector(3);;
gap> SetConjugate(c, 2, 1, [2, 1, 3, 3]); SetConjugate(c, 3, 1, [3, -1]); SetConjugate(c, 3, 2, [3, -1]);
gap> G := PcpGroupByCollector(c);;  gens := [G.1^7 * G.2^2 / G.3, G.1^11 / G.2^2 / G.3^10];;
gap> U := Subgroup(G, gens);;  V := Subgroup(G, [G.1]);;  Igs(U);;
gap> Length(DoubleCosets(G, U, V)); DoubleCosetIndex(G, U, TrivialSubgroup(G)); Length(DoubleCosetRepsAndSizes(G, U, V));
18
648
18
gap> Igs(Intersection(U, Subgroup(G, [G.3])));
[ g3^18 ]
gap> G.3^18 in DoubleCoset(U, One(G), TrivialSubgroup(G)); DoubleCoset(U, G.3^18, V) = DoubleCoset(U, One(G), V);
true
true
gap> Intersection(RightCoset(U, G.2), RightCoset(TrivialSubgroup(G), G.3^18 * G.2)) = RightCoset(TrivialSubgroup(G), G.3^18 * G.2);
true
gap> W := Subgroup(G, Concatenation(List(gens, x -> x^2), [G.3^18]));;
gap> Length(DoubleCosets(U, W, W)) = TwistConj.DoubleCosetIndex(U, W, W); DoubleCosetIndex(U, U, W);
true
1

# What polycyclic leaves open.
gap> G := ExamplesOfSomePcpGroups(8);;  U := Subgroup(G, [G.2, G.3 * G.4]);;  V := Subgroup(G, [G.1, G.4 * G.5]);;
gap> Igs(Intersection(U, V));
[ g4^2*g5^2 ]
gap> D := DihedralPcpGroup(0);;  RepresentativeAction(D, D.1, D.1 * D.2); IsConjugate(D, D.1, D.1 * D.2^2);
fail
true
gap> RepresentativeAction(D, [D.1, D.2], [D.1, D.2^-1], OnTuples); RepresentativeAction(D, D.1, D.1 * D.2, OnRight);
g1
g2
gap> R := Subgroup(D, [D.1]);;  DoubleCosets(D, R, R); DoubleCosetIndex(D, R, R);
fail
infinity
gap> List([One(D), D.2], g -> Size(DoubleCoset(R, g, R))); IsFinite(DoubleCoset(R, D.2, D));
[ 2, 4 ]
false

# The switch, and the finite groups that stay GAP's.
gap> Served := function(func)
>   local before;
>   before := TwistConj.Statistics().served;
>   func();
>   return TwistConj.Statistics().served > before;
> end;;
gap> calls := [{} -> Centralizer(D, D.1), {} -> Centralizer(D, Group(D.1)), {} -> IsConjugate(D, D.1, D.2),
>   {} -> RepresentativeAction(D, D.1, D.1 * D.2^2), {} -> Intersection(R, Subgroup(D, [D.2]))];;
gap> List(calls, Served);
[ true, true, true, true, true ]
gap> TwistConj.Disable(); List(calls, Served); TwistConj.Enable();
[ false, false, false, false, false ]
gap> S := SymmetricGroup(4);;  M := Group(Tools.a5);;
gap> List([{} -> DoubleCosets(S, S, S), {} -> Centralizer(S, (1,2)), {} -> Centralizer(M, M.1)], Served);
[ false, false, false ]

# Subgroups of small index in a presented group keep their coset tables.
gap> F := FreeGroup("a", "b");;  K := F / [F.2 ^ F.1 * F.2];;
gap> Lattice2 := {m, n} -> Subgroup(K, [K.1 ^ m, K.2 ^ n]);;
gap> W := Intersection(Lattice2(2, 7), Lattice2(3, 5));;  HasCosetTableInWholeGroup(W); Index(K, W);
true
210
gap> Served({} -> IsSubset(Lattice2(2, 7), W));
false
gap> U := Lattice2(2, 3);;  hom := GroupHomomorphismByImages(U, Group((1,2,3)), [K.1^2, K.2^3], [(1,2,3), ()]);;
gap> IsTwistConjHomomorphismRep(hom); Index(K, Kernel(hom)); TwistConj.ReidemeisterNumber(hom, hom);
false
18
3
gap> Index(K, Intersection(Lattice2(2, 10 ^ 5), Lattice2(3, 7))); Index(W, Intersection(W, Subgroup(K, [K.1])));
4200000
infinity
