# TwistedConjugacy's names reach the native library, whichever package supplies them.
gap> if not IsBoundGlobal("ReidemeisterClasses") then LoadPackage("TwistedConjugacy", false); fi;
gap> p := Tools.Published();; G := p.G;; phi := p.phi;; psi := p.psi;;
gap> Served := function(func, arguments...)
>   local before, result;
>   before := TwistConj.Statistics();
>   result := CallFuncList(func, arguments);
>   Tools.Expect(TwistConj.Statistics().served > before.served
>                and TwistConj.Statistics().declined = before.declined, "counts");
>   return result;
> end;;
gap> classes := Served(ReidemeisterClasses, phi, psi);
[ id^G, g1*g2*g3^G, g1*g2^G, g1*g3^G, g1^G, g2*g3^G, g2^G, g3^G ]
gap> Served(TwistedConjugacyClasses, IdentityMapping(G), psi);
fail
gap> Served(RepresentativesReidemeisterClasses, phi, psi, Subgroup(G, [G.2, G.3, G.4]));
[ id, g2*g3, g2, g3 ]
gap> Served(RepresentativesTwistedConjugacyClasses, phi) = TwistConj.RepresentativesReidemeisterClasses(phi);
true
gap> Served(ReidemeisterNumber, phi, psi); Served(NrTwistedConjugacyClasses, psi);
8
infinity
gap> Served(RepresentativeTwistedConjugation, psi, phi, G.1, G.1^3);
g1*g4^-1
gap> Served(IsTwistedConjugate, psi, phi, G.1); Served(IsTwistedConjugate, phi, One(G));
false
true
gap> Served(RepresentativeTwistedConjugation, [psi], [phi], [G.1], [G.1^3]);
g1*g4^-1
gap> Served(CoincidenceGroup, phi, psi); Served(FixedPointGroup, psi);
Pcp-group with orders [  ]
Pcp-group with orders [ 2, 0 ]
gap> class := ReidemeisterClass(phi, psi, G.1^3);
g1*g4^G
gap> class = classes[5]; class = TwistConj.ReidemeisterClasses(phi, psi)[5]; class = classes[4];
true
true
false
gap> TwistedConjugation(phi, psi)(G.1, G.2) in class;
true
gap> central := TwistedConjugacyClass(IdentityMapping(G), G.4);;
gap> Size(central); StabilizerOfExternalSet(central) = G; AsList(central);
1
true
[ g4 ]

# Bad input gets our errors.
gap> ReidemeisterNumber(GroupHomomorphismByImagesNC(G, G, [G.2], [G.2]));
Error, TwistConj: not a homomorphism: the given elements do not generate the source: they miss g1
gap> ReidemeisterClasses(phi, Tools.Published().psi);
Error, TwistConj: the maps have different sources
gap> IsTwistedConjugate(phi, Tools.Published().G.1, G.1);
Error, TwistConj: an element lies outside the range of the maps
gap> ReidemeisterClasses(phi, phi, Subgroup(G, [G.2]));
Error, TwistConj: not a normal subgroup: the conjugate of g2 by g3 lies outside it
