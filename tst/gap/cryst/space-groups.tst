gap> Tools.Seed(5);
gap> R := TwistConj.ReidemeisterNumber;;

# Z^5 extended by A5, scaled by 3
gap> G := AffineCrystGroupOnRight(Tools.Split(Tools.a5));; phi := Tools.Scaling(G, 3);;
gap> R(phi); Tools.CountByOrbits(GeneratorsOfGroup(G), 3); Tools.CheckPlanted(phi, IdentityMapping(G));
188
188
true

# The same through the usual names, and with other kinds of map.
gap> classes := ReidemeisterClasses(phi);; Length(classes);
188
gap> ForAll(classes{[1, 50, 188]}, class -> Representative(class) in G and Size(class) = infinity);
true
gap> IsTwistedConjugate(phi, G.1, Tools.Act(phi, IdentityMapping(G), G.1, G.2 * G.3));
true
gap> Size(FixedPointGroup(phi));
60
gap> R(GroupHomomorphismByFunction(G, G, Tools.Scale(3)));
188
gap> R(GroupHomomorphismByImagesNC(G, G, GeneratorsOfGroup(G), MappingGeneratorsImages(phi)[2]));
188
gap> R(phi * InnerAutomorphismNC(G, G.1 * G.4));
188

# On the left, and on a lattice that is not the standard one
gap> Moved := function(Make, F)
>   local gens, K;
>   gens := List(GeneratorsOfGroup(G), F);
>   K := Make(gens);
>   return TwistConj.GroupHomomorphismByImages(K, K, gens, List(MappingGeneratorsImages(phi)[2], F));
> end;;
gap> left := Moved(AffineCrystGroupOnLeft, x -> TransposedMat(x) ^ -1);;
gap> R(left); Tools.CheckPlanted(left, IdentityMapping(Source(left)));
188
true
gap> c := Tools.Affine(RandomUnimodularMat(5) * DiagonalMat([1, 2, 1/3, 1, 5]), [1/7, 0, 1/2, 0, 0]);;
gap> skew := Moved(AffineCrystGroupOnRight, x -> x ^ c);;
gap> R(skew); Tools.CheckPlanted(skew, IdentityMapping(Source(skew)));
188
true

# Lattices of lower rank
gap> low := Moved(AffineCrystGroupOnRight, x -> DirectSumMat([[1]], x));;
gap> R(low); Tools.CheckPlanted(low, IdentityMapping(Source(low)));
188
true
gap> P := AffineCrystGroupOnRight(GeneratorsOfGroup(G){[1, 2]});;
gap> R(IdentityMapping(P));
5
gap> R(Tools.Scaling(AffineCrystGroupOnRight(Tools.Translations(2)), 4));
9

# Subgroups, given and returned
gap> T := Subgroup(G, Tools.Translations(5));;
gap> R(phi, T) = Number(classes, class -> IsOne(Representative(class){[1 .. 5]}{[1 .. 5]}));
true
gap> R(Tools.Scaling(T, 3));
32
gap> C := TwistConj.FixedPointGroup(InnerAutomorphismNC(G, G.1));;
gap> R(GroupHomomorphismByFunction(C, C, Tools.Scale(3)));
10

# Maps to and from other kinds of group
gap> A5 := AlternatingGroup(5);;
gap> down := TwistConj.GroupHomomorphismByImages(G, A5, GeneratorsOfGroup(G), [(1,2,3,4,5), (1,2,3), (), (), (), (), ()]);;
gap> R(down, down); Kernel(down) = T; Tools.CheckPlanted(down, phi * down);
5
true
true
gap> ReidemeisterNumber(PointHomomorphism(G), PointHomomorphism(G));
5
gap> Z1 := AbelianPcpGroup(1);;
gap> sum := TwistConj.GroupHomomorphismByImages(G, Z1, GeneratorsOfGroup(G), List([0, 0, 1, 1, 1, 1, 1], e -> Z1.1 ^ e));;
gap> R(sum, phi * sum);
2
gap> up := TwistConj.GroupHomomorphismByImages(Z1, G, [Z1.1], [G.1 * G.3]);;
gap> R(up, up * phi); Tools.CheckPlanted(up, up * phi);
infinity
true

# Bad input
gap> TwistConj.CanonicalRepresentative(phi, Tools.Affine(IdentityMat(5), [1/2, 0, 0, 0, 0]));
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(phi, Tools.Affine(PermutationMat((1,2), 5), [0, 0, 0, 0, 0]));
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(phi, IdentityMat(3));
Error, TwistConj: an element lies outside the range of the maps
gap> Tools.Endomorphism(G, Permuted(GeneratorsOfGroup(G), (3,4)));
fail
gap> R(IdentityMapping(AffineCrystGroupOnRightNC(Tools.Split([[[2, 1], [1, 1]]]))));
infinity

# Z^6 extended by the Weyl group of E6, against the count by orbits
gap> cartan := 2 * IdentityMat(6);;
gap> for e in [[1, 3], [3, 4], [2, 4], [4, 5], [5, 6]] do cartan[e[1]][e[2]] := -1; cartan[e[2]][e[1]] := -1; od;
gap> weyl := List([1 .. 6], i -> One(cartan) - TransposedMat([cartan[i]]) * [One(cartan)[i]]);;
gap> G := AffineCrystGroupOnRight(Tools.Split(weyl));; phi := Tools.Scaling(G, 2);;
gap> R(phi) = Tools.CountByOrbits(GeneratorsOfGroup(G), 2); Tools.CheckPlanted(phi, IdentityMapping(G));
true
true
