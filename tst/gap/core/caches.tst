# What is kept with GAP's objects follows their collector.
gap> Scaling := G -> GroupHomomorphismByImagesNC(G, G, [G.1, G.2], [G.1, G.2^2]);;
gap> c := FromTheLeftCollector(2);; SetRelativeOrder(c, 1, 2); SetRelativeOrder(c, 2, 7);
gap> G := PcpGroupByCollector(c);;  id := IdentityMapping(G);;  U := Subgroup(G, [G.1]);;
gap> own := TwistConj.GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, G.2^2]);;  theirs := Scaling(G);;
gap> class := TwistConj.ReidemeisterClasses(id)[13];;  coset := DoubleCoset(U, G.2, U);;
gap> Answers := {} -> [List([id, own, theirs], TwistConj.ReidemeisterNumber), TwistConj.ReidemeisterNumber(own, theirs),
>   G.2^5 in class, G.2^6 in coset, TwistConj.DoubleCosetIndex(G, U, U), Size(Centralizer(G, G.1))];;
gap> Representative(class); Answers();
g2^2
[ [ 14, 2, 2 ], 14, false, false, 7, 14 ]

# The collector changes from the cyclic group to the dihedral one.
gap> copy := StructuralCopy(c);;
gap> SetConjugate(c, 2, 1, [2, 6]); UpdatePolycyclicCollector(c); Answers();
[ [ 5, 2, 2 ], 5, true, true, 4, 2 ]

# A copy shares the family, and keeps the old relations.
gap> H := PcpGroupByCollector(copy);;  IsIdenticalObj(FamilyObj(G), FamilyObj(H));
true
gap> List([H, G, H], K -> TwistConj.ReidemeisterNumber(Scaling(K), Scaling(K)));
[ 14, 5, 14 ]
gap> TwistConj.IsTwistedConjugate(id, G.2, H.2);
Error, TwistConj: an element lies outside the range of the maps

# With the same relations, the two groups share their elements, as they do in GAP.
gap> H := PcpGroupByCollector(StructuralCopy(c));;
gap> TwistConj.IsTwistedConjugate(IdentityMapping(H), H.2, G.2^6); Size(Intersection(U, H));
true
2
gap> IsIdenticalObj(Collector(TwistConj.CanonicalRepresentative(IdentityMapping(H), G.2)), Collector(H));
true
