# Direct products of groups of different kinds, whose elements are tuples.
gap> Endo := {G, images} -> GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), images);;
gap> Z2 := AbelianPcpGroup(2);;  G := DirectProduct(Group((1,2,3,4,5), (1,2,3)), Z2);;
gap> swap := DirectProductElement([(1,2), One(Z2)]);;
gap> phi := Endo(G, [G.1 ^ swap, G.2 ^ swap, G.3^3 * G.4, G.3 * G.4^-2]);;

# A5 has 3 classes under a transposition, and the determinant on Z^2 is -7.
gap> TwistConj.ReidemeisterNumber(phi); Size(TwistConj.FixedPointGroup(phi));
21
6
gap> classes := TwistConj.ReidemeisterClasses(phi);;  Number(classes, class -> G.1 * G.3^7 in class);
1
gap> x := G.2 * G.4^5;;  h := G.1^2 * G.3^9;;  y := (h ^ phi) ^ -1 * x * h;;
gap> h := TwistConj.RepresentativeTwistedConjugation(phi, x, y);;  (h ^ phi) ^ -1 * x * h = y;
true
gap> Endo(G, [G.1, G.2, G.1, G.4]);
fail
gap> TwistConj.IsTwistedConjugate(phi, G.1, swap);
Error, TwistConj: an element lies outside the range of the maps

# Subgroups, under GAP's names. V has no parent.
gap> U := Subgroup(G, [G.1 * G.3, G.4^2]);;  V := Group(G.2 * G.3^2);;
gap> [Size(V), Index(G, U), Index(V, Intersection(V, U)), G.3^5 in U, G.3 in U];
[ infinity, 120, 15, true, false ]
gap> [Index(G, Centralizer(G, G.1)), IsConjugate(G, G.1, G.1^2), IsConjugate(G, G.1, G.1^4)];
[ 12, false, true ]
gap> Length(DoubleCosets(G, U, V)) = 2 * Length(DoubleCosets(AlternatingGroup(5), Group((1,2,3,4,5)), Group((1,2,3))));
true

# Three factors: the Klein bottle group, SL(2, 3), and Z as matrices.
gap> F := FreeGroup("a", "b");;  K := F / [F.2 ^ F.1 * F.2];;
gap> G := DirectProduct(K, SL(2, 3), Group([[1, 1], [0, 1]]));;
gap> Length(TwistConj.RepresentativesReidemeisterClasses(Endo(G, [G.1^3, G.2^2, G.3, G.4, G.5^4]))) = 4 * 7 * 3;
true
gap> G := DirectProduct(K, AbelianPcpGroup(1));;  TwistConj.NielsenNumber(Endo(G, [G.1^3, G.2^2, G.3^4]));
12
gap> G := DirectProduct(DirectProduct(SymmetricGroup(3), DihedralGroup(8)), GL(2, 3));;
gap> TwistConj.ReidemeisterNumber(IdentityMapping(G)) = 3 * 5 * 8;
true
gap> TwistConj.ReidemeisterNumber(IdentityMapping(DirectProduct(F, CyclicGroup(3))));
Error, TwistConj: cannot take this group: one of its factors cannot be taken. It can be the source of two maps. For more, call Size if it is finite, or else SetIsomorphismPcpGroup
