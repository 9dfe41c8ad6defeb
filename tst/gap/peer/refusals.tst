# What we refuse beneath the peer's names goes on to the peer.
gap> Both := function(func)
>   local ours, theirs;
>   ours := func();
>   TwistConj.Disable();
>   theirs := func();
>   TwistConj.Enable();
>   Tools.Expect(ours = theirs, "answer");
>   return ours;
> end;;
gap> S4 := SymmetricGroup(4);;  A4 := AlternatingGroup(4);;
gap> Both({} -> IsTwistedConjugate(IdentityMapping(A4), (1,2,3), (3,4)));
false
gap> Both({} -> Length(ReidemeisterClasses(IdentityMapping(GroupWithMemory(S4)))));
5
gap> M := GroupWithMemory(S4);;  Both({} -> IsTwistedConjugate(IdentityMapping(M), M.1, M.1 ^ M.2));
true
gap> p := Tools.Published();;  Both({} -> IsTwistedConjugate([p.phi], [p.G.1, p.G.1], [p.G.1, p.G.2]));
true
gap> TwistConj.Settings(rec(ListLength := 2));;  SetInfoLevel(InfoTwistConj, 1);
gap> Igs(Intersection(Subgroup(p.G, [p.G.2]), p.G)); IsTwistedConjugate(IdentityMapping(A4), (), (3,4));
[ g2 ]
#I  passing the call on: an element lies outside the range of the maps
#I  passing the call on: an element lies outside the range of the maps
false
gap> SetInfoLevel(InfoTwistConj, 0); Length(ReidemeisterClasses(p.phi, p.psi));
8
gap> TwistConj.Settings(rec(ListLength := 0));;

# An error of the user's own stays one, and leaves no attempt open.
gap> ReidemeisterNumber(GroupHomomorphismByFunction(S4, S4, function(x) Error("mine"); end));
Error, mine
gap> TwistConj.IsTwistedConjugate(IdentityMapping(A4), (), (3,4));
Error, TwistConj: an element lies outside the range of the maps

# An omitted range and a restricted map, natively.
gap> before := TwistConj.Statistics().declined;;
gap> sign := GroupHomomorphismByImages(S4, [(1,2,3,4), (1,2)], [(1,2), (1,2)]);;
gap> restricted := RestrictedMapping(InnerAutomorphism(S4, (1,2)), A4);;
gap> List([sign, restricted], hom -> Both({} -> [ReidemeisterNumber(hom), Length(ReidemeisterClasses(hom))]));
[ [ 2, 2 ], [ 2, 6 ] ]
gap> List([sign, restricted], hom -> [Size(FixedPointGroup(hom)), IsTwistedConjugate(hom, (1,2,3), (1,3,2)),
>   (1,2,3) in ReidemeisterClass(hom, ())]);
[ [ 2, true, true ], [ 2, true, true ] ]
gap> TwistConj.Statistics().declined - before;
0

# A large group is not made native for a question that needs little of it.
gap> P := SylowSubgroup(SymmetricGroup(256), 2);;  id := IdentityMapping(P);;
gap> IsTwistedConjugate(id, P.1, P.1 ^ P.2); Length(ReidemeisterClasses(id, TrivialSubgroup(P))); TWISTCONJ.HasNativeGroup(P);
true
1
false

# It is, where the peer's orbit is long.
gap> P := SylowSubgroup(SymmetricGroup(64), 2);;  Tools.Seed(1);  x := Random(P);;  y := x ^ Random(P);;
gap> x ^ RepresentativeTwistedConjugation(IdentityMapping(P), x, y) = y; TWISTCONJ.HasNativeGroup(P);
true
true

# polycyclic 2.18 computes a wrong induced sequence for U, from which the peer would
# form a restriction or a semidirect product.
gap> c := FromTheLeftCollector(3);;
gap> SetConjugate(c, 2, 1, [2, 1, 3, 3]); SetConjugate(c, 3, 1, [3, -1]); SetConjugate(c, 3, 2, [3, -1]);
gap> G := PcpGroupByCollector(c);;  U := Subgroup(G, [G.1^7 * G.2^2 / G.3, G.1^11 / G.2^2 / G.3^10]);;  Igs(U);;
gap> one := GroupHomomorphismByImages(G, G, Igs(G), List(Igs(G), _ -> One(G)));;
gap> ReidemeisterNumber(RestrictedHomomorphism(one, U, G), RestrictedHomomorphism(IdentityMapping(G), U, G));
648
gap> U := Subgroup(G, GeneratorsOfGroup(U));;  A := AbelianPcpGroup(1);;
gap> act := GroupHomomorphismByFunction(A, Group(IdentityMapping(U)), _ -> IdentityMapping(U));;
gap> derivation := GroupDerivationByImages(A, U, [A.1], [G.3^18], act);;  PreImagesRepresentative(derivation, G.3^36);
g1^2
