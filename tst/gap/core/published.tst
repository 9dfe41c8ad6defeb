# The example of Dekimpe and Tertooy.
gap> p := Tools.Published();; G := p.G;; phi := p.phi;; psi := p.psi;;
gap> classes := TwistConj.ReidemeisterClasses(phi, psi);
[ id^G, g1*g2*g3^G, g1*g2^G, g1*g3^G, g1^G, g2*g3^G, g2^G, g3^G ]
gap> TwistConj.RepresentativesReidemeisterClasses(phi, psi);
[ id, g1*g2*g3, g1*g2, g1*g3, g1, g2*g3, g2, g3 ]
gap> TwistConj.ReidemeisterClasses(IdentityMapping(G), psi);
fail
gap> TwistConj.RepresentativeTwistedConjugation(psi, phi, G.1, G.1^2);
fail
gap> TwistConj.RepresentativeTwistedConjugation(psi, phi, G.1, G.1^3);
g1*g4^-1

# Optional arguments
gap> TwistConj.ReidemeisterNumber(phi) = TwistConj.ReidemeisterNumber(phi, IdentityMapping(G));
true
gap> TwistConj.ReidemeisterNumber(psi);
infinity
gap> N := Subgroup(G, [G.2, G.3, G.4]);;
gap> TwistConj.ReidemeisterClasses(phi, psi, N);
[ id^G, g2*g3^G, g2^G, g3^G ]
gap> TwistConj.ReidemeisterNumber(phi, psi, N);
4
gap> TwistConj.ReidemeisterNumber(phi, psi, TrivialSubgroup(G));
1
gap> g := Tools.Act(phi, psi, One(G), G.1 * G.2);;
gap> h := TwistConj.RepresentativeTwistedConjugation(phi, psi, g);;
gap> Tools.Act(phi, psi, g, h);
id
gap> g := Tools.Act(phi, IdentityMapping(G), G.2, G.1 * G.3);;
gap> h := TwistConj.RepresentativeTwistedConjugation(phi, G.2, g);;
gap> Image(phi, h)^-1 * G.2 * h = g;
true
gap> TwistConj.IsTwistedConjugate(phi, G.1);
false

# Class objects
gap> G.1^3 in classes[5]; G.1^2 in classes[5]; (1,2) in classes[5];
true
false
false
gap> classes[2] = classes[3]; classes = TwistConj.ReidemeisterClasses(phi, psi);
false
true
gap> Size(classes[1]); IsFinite(classes[1]); ActingDomain(classes[1]) = G;
infinity
false
true
gap> StabilizerOfExternalSet(classes[1]);
Pcp-group with orders [  ]
gap> FunctionAction(classes[1])(G.2, G.3) = Tools.Act(phi, psi, G.2, G.3);
true
gap> Print(classes[7], "\n");
TwistedConjugacyClass( [ [ g1, g2, g3, g4 ] -> [ g1*g4^-1, g3, g2*g3^3*g4^3, g4^-1 ],
[ g1, g2, g3, g4 ] -> [ g1, g2^2*g3*g4^2, g2*g3*g4, g4 ] ], g2 )

# Elements made by the kernel extension are like polycyclic's own.
gap> x := Representative(classes[2]);; y := G.1 * G.2 * G.3;;
gap> y := PcpElementByExponents(Collector(G), Exponents(y));;
gap> Set(NamesOfComponents(x)) = Set(NamesOfComponents(y));
true
gap> ForAll(NamesOfComponents(y), name -> x!.(name) = y!.(name));
true
gap> IsMutable(Exponents(x)) or IsMutable(GenExpList(x));
false
