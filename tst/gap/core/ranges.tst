# Maps whose stated range is not the one that is meant.
gap> S4 := SymmetricGroup(4);;  A4 := AlternatingGroup(4);;  gens := [(1,2,3,4), (1,2)];;
gap> Full := hom -> GroupHomomorphismByImages(Source(hom), Source(hom), GeneratorsOfGroup(Source(hom)),
>                                             List(GeneratorsOfGroup(Source(hom)), x -> ImagesRepresentative(hom, x)));;
gap> Answers := hom -> [TwistConj.RepresentativesReidemeisterClasses(hom), TwistConj.FixedPointGroup(hom),
>   TwistConj.ReidemeisterNumber(hom), TwistConj.IsTwistedConjugate(hom, Source(hom).1, Source(hom).2),
>   List(TwistConj.ReidemeisterClasses(hom), class -> Source(hom).2 in class)];;
gap> sign := GroupHomomorphismByImages(S4, gens, [(1,2), (1,2)]);;  other := GroupHomomorphismByImages(S4, gens, [(2,3), (2,3)]);;
gap> K := DihedralPcpGroup(0);;  T := Subgroup(K, [K.1, K.2^3]);;
gap> omitted := GroupHomomorphismByImages(K, [K.1, K.2], [K.1, K.2^4]);;
gap> maps := [sign, RestrictedMapping(InnerAutomorphism(S4, (1,2)), A4), omitted, RestrictedMapping(omitted, T)];;
gap> List(maps, TwistConj.ReidemeisterNumber); ForAll(maps, hom -> Answers(hom) = Answers(Full(hom)));
[ 2, 2, 5, 5 ]
true

# Two maps: the first group that holds the images of both.
gap> [TwistConj.ReidemeisterNumber(sign, IdentityMapping(S4)), TwistConj.ReidemeisterNumber(IdentityMapping(S4), sign),
>    TwistConj.ReidemeisterNumber(sign, other), TwistConj.ReidemeisterNumber(sign, sign)];
[ 2, 2, 14, 2 ]
gap> TwistConj.IsTwistedConjugate(sign, other, (3,4), (1,2) * (3,4) * (2,3));
true

# Witnesses and coincidences need only the images.
gap> Z2 := AbelianPcpGroup(2);;  Map := images -> GroupHomomorphismByImages(Z2, [Z2.1, Z2.2], images);;
gap> a := Map([(1,2,3), (4,5)]);;  b := Map([(1,3,2), (5,6)]);;
gap> Igs(TwistConj.CoincidenceGroup(a, b)); Igs(TwistConj.CoincidenceGroup(a, b, a));
[ g1^3, g2^2 ]
[ g1^3, g2^2 ]
gap> TwistConj.ReidemeisterNumber(a, b);
Error, TwistConj: the maps have different ranges
gap> S := SymmetricGroup(100);;  Map := images -> GroupHomomorphismByImages(Z2, S, [Z2.1, Z2.2], images);;
gap> a := Map([(1,2,3), (4,100)]);;  b := Map([(1,3,2), (5,100)]);;
gap> Igs(TwistConj.CoincidenceGroup(a, b)); TwistConj.RepresentativeTwistedConjugation(a, b, (4,5,100)); TWISTCONJ.HasNativeGroup(S);
[ g1^3, g2^2 ]
g2
false

# Thousands of redundant generators.
gap> TwistConj.ReidemeisterNumber(IdentityMapping(Group(AsList(AlternatingGroup(7)))));
9
