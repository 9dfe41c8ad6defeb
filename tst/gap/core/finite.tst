# Finite groups of every kind, and maps between them, against their orbits.
gap> Tools.Seed(2);
gap> perms := [SymmetricGroup(4), DihedralGroup(IsPermGroup, 12), Group(()), AlternatingGroup(5),
>              WreathProduct(CyclicGroup(IsPermGroup, 3), CyclicGroup(IsPermGroup, 2)),
>              SymmetricGroup(5), PSL(3, 2), Group((3,5,7,9,11), (3,5,7), (1,2))];;
gap> pcs := [DihedralGroup(16), QuaternionGroup(8), ExtraspecialGroup(27, 9), TrivialGroup(),
>            AbelianGroup([4, 6]), Image(IsomorphismPcGroup(SL(2, 3)))];;
gap> Add(pcs, Subgroup(pcs[1], [pcs[1].1, pcs[1].3]));
gap> pcps := [DihedralPcpGroup(12), AbelianPcpGroup([4, 12]),
>             PcGroupToPcpGroup(pcs[6])];;
gap> Add(pcps, Subgroup(pcps[2], [pcps[2].1 * pcps[2].2^2, pcps[2].2^6]));
gap> groups := Concatenation(perms, pcs, pcps);;
gap> Check := {H, G} -> Tools.CheckByOrbits(Tools.RandomHomomorphism(H, G),
>                                           Tools.RandomHomomorphism(H, G));;
gap> ForAll(groups, G -> Check(G, G) and Check(G, Random(groups)) and Check(Random(groups), G));
true
gap> ForAll(groups, G -> Tools.CheckByOrbits(InnerAutomorphism(G, Random(G)), IdentityMapping(G)));
true

# Equal groups that are different objects.
gap> ForAll([SymmetricGroup(4), SymmetricGroup(5)], function(G)
>   local K, hom;
>   K := Group(Reversed(GeneratorsOfGroup(G)));
>   hom := GroupHomomorphismByFunction(K, G, x -> x ^ (1,2,3));
>   return Tools.CheckByOrbits(hom, IdentityMapping(G))
>     and Tools.CheckByOrbits(IdentityMapping(K), hom)
>     and TwistConj.ReidemeisterNumber(hom) = NrConjugacyClasses(G)
>     and TwistConj.FixedPointGroup(hom) = Centralizer(G, (1,2,3))
>     and TwistConj.IsTwistedConjugate([IdentityMapping(G), IdentityMapping(K)],
>                                      [(1,2), (3,4)], [(1,3), (2,4)]);
> end);
true

# A subgroup of a pc group comes with its induced sequence.
gap> G := pcs[6];; C := TwistConj.FixedPointGroup(InnerAutomorphism(G, G.2));;
gap> HasInducedPcgsWrtFamilyPcgs(C) or HasPcgs(C); C = Centralizer(G, G.2);
true
true

# A finite source or range beside an infinite one.
gap> Z1 := AbelianPcpGroup(1);; A5 := AlternatingGroup(5);;
gap> five := GroupHomomorphismByImages(Z1, A5, [Z1.1], [(1,2,3,4,5)]);;
gap> trivial := GroupHomomorphismByFunction(Z1, A5, x -> ());;
gap> TwistConj.ReidemeisterNumber(five, trivial);
12
gap> GeneratorsOfGroup(TwistConj.CoincidenceGroup(five, trivial));
[ g1^5 ]
gap> back := GroupHomomorphismByFunction(A5, Z1, x -> One(Z1));;
gap> TwistConj.ReidemeisterNumber(back, back);
infinity

# The trivial pcp group, whose elements polycyclic cannot list.
gap> id := IdentityMapping(AbelianPcpGroup([]));;
gap> TwistConj.ReidemeisterClasses(id); Size(TwistConj.FixedPointGroup(id));
[ id^G ]
1
