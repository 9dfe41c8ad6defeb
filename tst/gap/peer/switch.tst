# Our methods beneath TwistedConjugacy's functions.
gap> p := Tools.Published();; G := p.G;; phi := p.phi;; psi := p.psi;;
gap> Counts := function(func)
>   local before;
>   before := TwistConj.Statistics();
>   func();
>   return List(["served", "declined"], name -> TwistConj.Statistics().(name) > before.(name));
> end;;
gap> Counts({} -> ReidemeisterNumber(phi, psi));
[ true, false ]
gap> TwistConj.Disable();
gap> Counts({} -> ReidemeisterNumber(phi, psi)); ReidemeisterNumber(phi, psi);
[ false, false ]
8
gap> TwistConj.Enable();
gap> Counts({} -> ReidemeisterNumber(phi, psi));
[ true, false ]

# What we do not cover goes on to the peer.
gap> id := IdentityMapping(GL(2, 3));;
gap> Counts({} -> ReidemeisterNumber(id)); ReidemeisterNumber(id);
[ false, true ]
8

# So does a permutation group whose set-up exceeds the budget, if the peer's orbit is short.
gap> Counts({} -> FixedPointGroup(InnerAutomorphism(SymmetricGroup(6), (1,2))));
[ true, false ]
gap> Counts({} -> IsTwistedConjugate(IdentityMapping(SymmetricGroup(400)), (1,2), (2,3)));
[ false, true ]
gap> S6 := SymmetricGroup(6);; List(ConjugacyClasses(S6), AsSSortedList);;
gap> Counts({} -> ReidemeisterNumber(IdentityMapping(S6)));
[ true, false ]

# An element and itself. The maps are checked all the same.
gap> bad := GroupHomomorphismByImagesNC(G, G, Igs(G), [G.2, G.2, G.3, G.4]);;
gap> IsTwistedConjugate(bad, psi, G.2, G.2);
Error, TwistConj: not a homomorphism: the images break the relation g1^2 = g4
gap> RepresentativeTwistedConjugation(phi, psi, G.2, G.2);
id
gap> RepresentativeTwistedConjugation(phi, psi, G.2, Tools.Published().G.2);
Error, TwistConj: an element lies outside the range of the maps

# Our classes are the peer's objects.
gap> ours := TwistConj.ReidemeisterClasses(phi, psi)[2];;
gap> theirs := ReidemeisterClass(phi, psi, Representative(ours));;
gap> FlagsObj(ours) = FlagsObj(theirs); ours = theirs;
true
true

# A subgroup in which polycyclic 2.18 does not find its own generators.
gap> E1 := ExamplesOfSomePcpGroups(1);; gens := [E1.1^8, E1.1^3 * E1.3];;
gap> IsTwistedConjugate(IdentityMapping(Subgroup(E1, gens)), gens[1], gens[1] ^ gens[2]);
true

# CrossCheck
gap> report := TwistConj.CrossCheck(phi, psi);; Set(RecNames(report)); report.agree;
[ "agree", "nativeMicroseconds", "peerMicroseconds", "permutation" ]
true
gap> TwistConj.Disable(); theirs := ReidemeisterClasses(phi, psi);; TwistConj.Enable();
gap> ours := ReidemeisterClasses(phi, psi);;
gap> Permuted(theirs, report.permutation) = ours;
true
gap> Counts({} -> TwistConj.CrossCheck(phi));
[ false, false ]
gap> report := TwistConj.CrossCheck(psi);; report.agree; report.permutation;
true
fail
gap> TwistConj.CrossCheck(InnerAutomorphism(SymmetricGroup(5), (1,2))).agree;
true

# It notices a list that differs.
gap> genuine := TWISTCONJ.PeerClasses;;
gap> List([list -> fail, list -> list{[1 .. 7]}, list -> list{[1, 2, 3, 4, 5, 6, 7, 7]}, Reversed], function(Spoil)
>   TWISTCONJ.PeerClasses := {a, b} -> Spoil(genuine(a, b));
>   return TwistConj.CrossCheck(phi, psi).agree;
> end);
[ false, false, false, false ]
gap> TWISTCONJ.PeerClasses := genuine;;

# Images outside the range pass only while the source still acts on the range.
gap> N := Subgroup(G, [G.2, G.4]);;
gap> Stray := images -> GroupHomomorphismByImagesNC(N, N, [G.2, G.4], images);;
gap> ReidemeisterClasses(Stray([G.3, G.4^2]), Stray([G.2^3 * G.3, G.4]));
[ id^G, g2^-1^G, g2^G ]
gap> ReidemeisterNumber(Stray([G.3, G.4^2]), Stray([G.2, G.4]));
Error, TwistConj: not a homomorphism: an image lies outside the range
