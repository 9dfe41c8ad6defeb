# Groups and maps as users have them.
gap> Tools.Seed(4);
gap> p := Tools.Published();; G := p.G;; phi := p.phi;; psi := p.psi;;
gap> Reps := TwistConj.RepresentativesReidemeisterClasses;; expected := Reps(phi, psi);;

# On another generating set, by a function, composite and restricted.
gap> gens := [G.1 * G.2, G.2, G.3 * G.2^2, G.4^3];;
gap> Reps(GroupHomomorphismByImages(G, G, gens, List(gens, x -> x ^ phi)), psi) = expected;
true
gap> byFunction := GroupHomomorphismByFunction(G, G, x -> x ^ phi);;
gap> Reps(byFunction, psi) = expected;
true
gap> inner := InnerAutomorphism(G, G.1 * G.2);;
gap> composite := CompositionMapping(inner ^ -1, CompositionMapping(inner, byFunction));;
gap> Reps(composite, psi) = expected;
true
gap> N := Subgroup(G, [G.2, G.3, G.4]);;
gap> Tools.CheckPlanted(GeneralRestrictedMapping(inner, N, G), GeneralRestrictedMapping(psi, N, G));
true
gap> TwistConj.FixedPointGroup(inner) = Centralizer(G, G.1 * G.2);
true
gap> C := TwistConj.CoincidenceGroup(InnerAutomorphism(G, G.2), IdentityMapping(G), InnerAutomorphism(G, G.3));;
gap> Igs(C); IsSubgroup(G, C); Index(G, C); IsAbelian(C);
[ g4 ]
true
infinity
true

# An inner automorphism whose images GAP's collector could not reach.
gap> far := PcpElementByExponentsNC(Collector(G), [0, 10^20, 0, 0]);;
gap> Igs(TwistConj.FixedPointGroup(InnerAutomorphismNC(G, far)));
[ g2, g4 ]

# A quotient as the range, and a returned subgroup as the source.
gap> q := NaturalHomomorphismByNormalSubgroup(G, Subgroup(G, [G.4]));;
gap> TwistConj.ReidemeisterNumber(phi * q, psi * q) = Length(Reps(phi * q, psi * q));
true
gap> Tools.CheckPlanted(phi * q, psi * q);
true
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByFunction(C, C, x -> x ^ 4));
3

# A subgroup whose induced sequence polycyclic 2.18 gets wrong.
gap> E1 := ExamplesOfSomePcpGroups(1);; gens := [E1.1^8, E1.1^3 * E1.3];;
gap> U := Subgroup(E1, gens);;
gap> inclusion := TwistConj.GroupHomomorphismByImages(U, E1, gens, gens);;
gap> List(gens, x -> Image(inclusion, x)) = gens;
true
gap> C := TwistConj.CoincidenceGroup(inclusion, inclusion);; ForAll(gens, x -> x in C);
true
gap> U := Subgroup(E1, gens);; Igs(U);;
gap> C := TwistConj.FixedPointGroup(IdentityMapping(U));; ForAll(gens, x -> x in C);
true
gap> TwistConj.IsTwistedConjugate(IdentityMapping(U), gens[1], gens[1] ^ gens[2]);
true

# TwistConj.GroupHomomorphismByImages gives an ordinary homomorphism.
gap> native := Tools.Endomorphism(G, MappingGeneratorsImages(phi)[2]);
[ g1, g2, g3, g4 ] -> [ g1*g4^-1, g3, g2*g3^3*g4^3, g4^-1 ]
gap> IsGroupHomomorphism(native); native = phi; phi = native; native = psi;
true
true
true
false
gap> x := G.1 * G.2^3 * G.3^-2;;
gap> Image(native, x) = x ^ phi; PreImagesRepresentative(native, x ^ phi) = x;
true
true
gap> IsBijective(native); IsOne(native * native ^ -1); PreImage(native, x ^ phi) = x;
true
true
true
gap> native ^ 3 = phi ^ 3; native * psi = phi * psi; psi * native = psi * phi; native * inner = phi * inner;
true
true
true
true
gap> Image(native, N) = N; RestrictedMapping(native, N) = RestrictedMapping(phi, N);
true
true
gap> Tools.Endomorphism(G, [G.1, G.2, G.3, G.4^2]);
fail
gap> TwistConj.GroupHomomorphismByImages(G, G, [G.2], [G.2]);
fail
gap> A := AbelianPcpGroup(2);; hom := Tools.Endomorphism(A, [A.1^2, A.1^-6]);;
gap> Igs(Kernel(hom)); Igs(Image(hom)); IsInjective(hom); IsSurjective(hom);
[ g1^3*g2 ]
[ g1^2 ]
false
false
gap> PreImagesRepresentative(hom, A.1); A.1^2 in PreImages(hom, A.1^4);
fail
true
gap> Igs(PreImages(hom, Subgroup(A, [A.1^3, A.2])));
[ g1^3, g2 ]
gap> sign := TwistConj.GroupHomomorphismByImages(A, SymmetricGroup(3), [A.1, A.2], [(1,2), ()]);;
gap> Igs(Kernel(sign)); Size(Image(sign)); Image(sign, A.1^(10^30 + 1));
[ g1^2, g2 ]
2
(1,2)
gap> S4 := SymmetricGroup(4);;
gap> Size(Kernel(TwistConj.GroupHomomorphismByImages(S4, S4, [(1,2,3,4), (1,2)], [(1,3), (1,2)])));
4
gap> TwistConj.GroupHomomorphismByImages(S4, S4, [(1,2,3,4), (1,2)], [(1,2,3), (1,2)]);
fail

# A random endomorphism of Z^40.
gap> A := AbelianPcpGroup(40);; m := List([1 .. 40], _ -> List([1 .. 40], _ -> Random(-9, 9)));;
gap> hom := Tools.Endomorphism(A, List(m, row -> PcpElementByExponentsNC(Collector(A), row)));;
gap> TwistConj.ReidemeisterNumber(hom) = AbsInt(DeterminantMat(m - One(m)));
true
gap> Exponents(Image(hom ^ 2, A.7)) = (m ^ 2)[7]; IsInjective(hom);
true
true
gap> PreImagesRepresentative(hom, PcpElementByExponentsNC(Collector(A), m[3] + m[5]));
g3*g5

# Maps between pc groups are GAP's own, and behave as those that it makes.
gap> Tools.Seed(17);
gap> Facts := function(f, g)
>   local H, x;
>   H := Source(f);
>   x := Product(GeneratorsOfGroup(H), One(H));
>   return [String(MappingGeneratorsImages(f)), Kernel(f), Image(f), x ^ f, IsBijective(f), f = g, f < g, f * g = g * f,
>           x ^ (f ^ 3), PreImage(f, DerivedSubgroup(Image(f))), PreImagesRepresentative(f, x ^ f) ^ f,
>           not IsBijective(f) or IsOne(f ^ Order(f)) and x ^ (f * f ^ -1) = x and f in AutomorphismGroup(H)];
> end;;
gap> count := 0;;
gap> for P in [CyclicGroup(1), QuaternionGroup(16), ExtraspecialGroup(27, 3), DihedralGroup(36),
>              Image(IsomorphismPcGroup(SymmetricGroup(4))), Image(IsomorphismPcGroup(GL(2, 3)))] do
>   for H in [P, DerivedSubgroup(P), SylowSubgroup(P, 2)] do
>     gens := SmallGeneratingSet(H);
>     for round in [1 .. 12] do
>       imgs := List(gens, x -> x ^ Random(H) * Random([One(H), One(H), Random(H)]));
>       f := GroupHomomorphismByImages(H, H, gens, imgs);
>       g := TWISTCONJ.WithoutUs(GroupHomomorphismByImages, [H, H, gens, imgs]);
>       Tools.Expect(IsBool(f) = IsBool(g), "check");
>       if f <> fail then
>         count := count + 1;
>         inner := InnerAutomorphism(H, Random(H));
>         Tools.Expect(f = g and Facts(f, inner) = Facts(g, inner), "facts");
>       fi;
>     od;
>   od;
> od;
gap> count > 100;
true
