# Answers that need neither the long orbits nor the huge integers on the way.
gap> ReadPackage("TwistConj", "tst/gap/walls.g");; Tools.Seed(3);

# A centraliser whose induced sequence cannot be written has short generators.
gap> G := Walls.CyclotomicUnits(11);; id := IdentityMapping(G);;
gap> g := Walls.Element(G, [1, 3, -2, 4, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0]);;
gap> class := ReidemeisterClass(id, g);; C := StabilizerOfExternalSet(class);;
gap> HasIgs(C); Size(C); Size(class); Length(GeneratorsOfGroup(C));
false
infinity
infinity
5
gap> ForAll(GeneratorsOfGroup(C), h -> Walls.Act(id, id, g, h) = g);
true
gap> GeneratorsOfGroup(TwistConj.Centralizer(G, g)) = GeneratorsOfGroup(C);
true

# With one hyperbolic generator nothing is short, but conjugacy is still decided.
gap> G := Walls.Semidirect([0], [[[2, 1], [1, 1]]], [], 0);; p := 100000007;;
gap> phi := Tools.Endomorphism(G, [G.1, G.2 ^ (p + 1), G.3 ^ (p + 1)]);;
gap> far := Walls.Element(G, Concatenation([0], List(
>   (([[2, 1], [1, 1]] * One(GF(p))) ^ 23456789)[1], Int)));;
gap> TwistConj.IsTwistedConjugate(phi, G.2, far); far in ReidemeisterClass(phi, G.2);
true
true
gap> TwistConj.IsTwistedConjugate(phi, G.2, far ^ 2);
false
gap> TwistConj.RepresentativeTwistedConjugation(phi, G.2, far);
Error, TwistConj: limit exceeded: the answer needs integers of about 65142784 bits (the limit IntegerBits is 4194304); see TwistConj.Settings
gap> TWISTCONJ.StabiliserOfClass(ReidemeisterClass(phi, G.2));
Error, TwistConj: limit exceeded: the answer needs integers of about 277610496 bits (the limit IntegerBits is 4194304); see TwistConj.Settings
gap> TwistConj.CanonicalRepresentative(phi, G.2);
Error, TwistConj: limit exceeded: an orbit has too many points (the limit OrbitSize is 10000000); see TwistConj.Settings

# A dense map of large rank, with a finite and with an infinite cokernel
gap> G := AbelianPcpGroup(40);; M := RandomMat(40, 40, [-9 .. 9]);;
gap> Map := M -> Tools.Endomorphism(G, List(One(M) - M, v -> Walls.Element(G, v)));;
gap> TwistConj.ReidemeisterNumber(Map(M)) = AbsInt(DeterminantIntMat(M));
true
gap> Tools.CheckPlanted(Map(6 * M), IdentityMapping(G));
true
gap> M[1] := M[2] - 3 * M[40];; TwistConj.ReidemeisterNumber(Map(M));
infinity
gap> Tools.CheckPlanted(Map(M), IdentityMapping(G));
true
gap> List(Igs(TwistConj.FixedPointGroup(Map(M))), Exponents) = NullspaceIntMat(M);
true
