# Presentations that need the search.
gap> Tools.Seed(18);

# The plane groups, and manifolds from Regina, against GAP's subgroups of low index
gap> plane := List(Relators.plane, p -> Relators.Group(p[2], p[3]));;
gap> Set(plane, TwistConj.HirschLength); List(plane, G -> Index(G, FittingSubgroup(G)));
[ 2 ]
[ 1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 8, 8, 3, 6, 6, 6, 12 ]
gap> ForAll(plane, G -> Relators.CheckLowIndex(G, 3));
true
gap> census := List(Relators.Census(){[1, 21 .. 261]}, entry -> entry.group);;
gap> ForAll(census, G -> TwistConj.HirschLength(G) = 3 and IsTorsionFree(G) and Relators.CheckLowIndex(G, 3));
true

# The Fibonacci group F(2, 6) is that of Hantzsche and Wendt.
gap> G := Relators.Group(6, "abC,bcD,cdE,deF,efA,faB");; x := GeneratorsOfGroup(G);;
gap> shift := GroupHomomorphismByImages(G, G, x, x{[2, 3, 4, 5, 6, 1]});;
gap> TwistConj.ReidemeisterNumber(shift); GroupHomomorphismByImages(G, G, x, x{[2, 1, 3, 4, 5, 6]});
2
fail
gap> TwistConj.CanonicalRepresentative(IdentityMapping(G), x[1] * x[2] / x[3]);
<identity ...>

# Planted groups
gap> IsFound := {P, Disguise} -> Relators.CheckPlanted(Disguise(Relators.OfPcp(P)), P);;
gap> groups := List([1, 2, 5, 6, 7, 8, 9], ExamplesOfSomePcpGroups);;
gap> ForAll(groups, P -> IsFound(P, Relators.Simplified) and IsFound(P, planted -> Relators.Scrambled(planted, 10)));
true
gap> planted := Relators.OfPcp(AbelianPcpGroup(2));; planted.group := Relators.Group(2, "[a,b],a5");;
gap> Relators.CheckPlanted(planted, Group(planted.images));
Error, wrong group, which is a quotient

# Nilpotent, finite, and not solvable
gap> List([[2, 2], [2, 4], [3, 3]], t -> TwistConj.HirschLength(Relators.FreeNilpotent(t[1], t[2])));
[ 3, 8, 14 ]
gap> G := Relators.PrimePower(3);; TwistConj.ReidemeisterNumber(IdentityMapping(G)); Size(G);
3321
59049
gap> NrConjugacyClasses(Relators.PrimePower(3));
3321
gap> G := Relators.Group(2, Relators.finite[4][3]);; TwistConj.ReidemeisterNumber(IdentityMapping(G)) = NrConjugacyClasses(MathieuGroup(11));
true
gap> ForAll(Relators.AffineCoxeter(4), c -> TwistConj.HirschLength(c.group) = c.dimension and Index(c.group, FittingSubgroup(c.group)) = c.weyl);
true

# Beyond the budget, sizes and words go to GAP if it needs few cosets, and to the whole search if not.
gap> budget := TWISTCONJ.budget;; TWISTCONJ.budget := 100;;
gap> G := Relators.Group(2, Relators.finite[4][3]);; [Size(G), TWISTCONJ.HasNativeGroup(G)];
[ 7920, false ]
gap> Size(Relators.Group(2, "a3,b3,(ab)3"));
infinity
gap> G := Relators.Group(2, "aBAABabbb,abABaBAb");; [G.1 * G.2 = G.2 * G.1, TWISTCONJ.HasNativeGroup(G)];
[ false, true ]
gap> TWISTCONJ.budget := budget;;

# Every finite quotient of Baumslag's group is cyclic.
gap> TwistConj.Settings(rec(SearchSteps := 2 * 10 ^ 6));;
gap> TwistConj.HirschLength(Relators.Group(2, "a=[a,a^b]"));
Error, TwistConj: limit exceeded: the search for a polycyclic subgroup of finite index ran out, with no proof that there is none; raise SearchSteps to search longer (the limit SearchSteps is 2000000); see TwistConj.Settings
gap> G := Relators.Group(2, Relators.finite[6][3]);; TwistConj.HirschLength(G);
Error, TwistConj: limit exceeded: the search for a polycyclic subgroup of finite index ran out, with no proof that there is none; raise SearchSteps to search longer (the limit SearchSteps is 2000000); see TwistConj.Settings
gap> TwistConj.Settings(rec(SearchSteps := 0));; TwistConj.HirschLength(G); Size(G);
0
29120
gap> TwistConj.HirschLength(Relators.Group(2, "a2,b3,(ab)7"));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as a subgroup of index 84 needs at least two relators fewer than generators. It can only be a source of maps
