# Groups by generators and relators, any source, and groups through GAP's isomorphisms.
gap> Tools.Seed(8);
gap> R := TwistConj.ReidemeisterNumber;;
gap> Presented := function(names, relators)
>   local F;
>   F := FreeGroup(List(names, name -> [name]));
>   return F / ParseRelators(F, relators);
> end;;

# The Klein bottle group
gap> K := Presented("ab", "abAb");; a := K.1;; b := K.2;;
gap> phi := GroupHomomorphismByImages(K, K, [a, b], [a ^ 3, b ^ 2]);;
gap> R(phi); ReidemeisterNumber(phi); TwistConj.RepresentativesReidemeisterClasses(phi);
4
4
[ <identity ...>, a*b^2, a*b, a ]
gap> TwistConj.RepresentativeTwistedConjugation(phi, b ^ 5 * a ^ 4);
a^2*b^5
gap> GroupHomomorphismByImages(K, K, [a, b], [a ^ 2, b]); a * b * a = a ^ 2 / b; Size(K);
fail
true
infinity
gap> R(GroupHomomorphismByImages(K, K, [b, a * b], [b ^ 2, a ^ 3 * b ^ 2])); R(ConjugatorAutomorphism(K, a));
4
infinity
gap> R(GroupHomomorphismByImagesNC(K, K, [a, b], [a ^ 2, b]));
Error, TwistConj: not a homomorphism: the images break a relation of the source
gap> U := Subgroup(K, [a ^ 2, b]);; R(RestrictedMapping(phi, U)); Index(K, U); a in Subgroup(K, [b]); Centralizer(K, b) = U;
2
2
false
true

# As papers print them
gap> G := Presented("abc", "[b,a]=c, [c,a], [b,c]");;
gap> phi := GroupHomomorphismByImages(G, G, [G.1 ^ 2, G.2 ^ 3, G.3 ^ 6]);; R(phi); Size(TwistConj.FixedPointGroup(phi));
10
1
gap> G := Presented("abr", "[a,b], r3, ra=br, rb=ABr");; phi := GroupHomomorphismByImages(G, G, [G.1 ^ 2, G.2 ^ 2, G.3]);;
gap> R(phi) = Tools.CountByOrbits(Tools.Split([[[0, 1], [-1, -1]]]), 2); R(phi, Subgroup(G, [G.1, G.2]));
true
1
gap> G := Presented("abt", "[a,b], taT=a2b, tbT=ab");; R(GroupHomomorphismByImages(G, G, [G.2, G.1 ^ -1, G.3 ^ -1]));
4
gap> G := Presented("ab", "a29, b49, Bab=a16");; ReidemeisterNumber(IdentityMapping(G));
77
gap> Size(Presented("xyabc", "x2=a, y2=b, (xy)2=c, [a,b], [a,c], [b,c], xaX=a, xbX=B, xcX=C, yaY=A, ybY=b, ycY=C"));
infinity
gap> Z1 := FreeGroup(1);; R(GroupHomomorphismByImages(Z1, Z1, [Z1.1 ^ 5]));
4

# The corpus, with its relators rewritten
gap> cases := Tools.SmallCases();; Number(cases, case -> Forms.Check(case, Forms.AsRelators)) = Length(cases);
true

# Random relators of polycyclic shape mostly make the group collapse. Coset enumeration gives its order.
gap> HasItsOrder := function(n)
>   local F, x, Later, relators, i, j, side, G;
>   F := FreeGroup(n);
>   x := Shuffle(ShallowCopy(GeneratorsOfGroup(F)));
>   Later := i -> Product([i + 1 .. n], k -> x[k] ^ Random([0, 0, 0, 1, -1, 2]), One(F));
>   relators := [];
>   for i in [1 .. n] do
>     Add(relators, x[i] ^ Random(2, 6) * Later(i));
>     side := x[i] ^ Random([-1, 1]);
>     for j in [i + 1 .. n] do
>       Add(relators, x[j] ^ side / x[j] ^ Random([1, 1, 1, -1, 2]) * Later(Random([i, j, j])));
>     od;
>   od;
>   G := F / relators;
>   return TWISTCONJ_Order(TWISTCONJ.NativeGroup(G).handle) = Length(CosetTableFromGensAndRels(GeneratorsOfGroup(F), relators, [])[1]);
> end;;
gap> ForAll([1 .. 300], k -> HasItsOrder(2 + k mod 3));
true

# Any source
gap> F := FreeGroup("x", "y");; S5 := SymmetricGroup(5);;
gap> maps := List([[(1,2), (1,2,3,4,5)], [(1,2,3), (3,4,5)]], images -> GroupHomomorphismByImages(F, S5, images));;
gap> R(maps[1], maps[1]); ReidemeisterNumber(maps[1], maps[2]); Forms.CheckWitnesses(maps[1], maps[2]);
7
1
true
gap> List(ReidemeisterClasses(maps[2], maps[2]), Size) = List(TwistConj.RepresentativesReidemeisterClasses(maps[2], maps[2]), g -> Size(g ^ AlternatingGroup(5)));
true
gap> S := Presented("abcd", "[a,b][c,d]");;
gap> maps := List([[a, b, b, a], [a ^ 3, b ^ 2, b ^ 2, a ^ 3]], images -> TwistConj.GroupHomomorphismByImages(S, K, GeneratorsOfGroup(S), images));;
gap> R(maps[1], maps[2]); Forms.CheckWitnesses(maps[1], maps[2]);
4
true
gap> other := GroupHomomorphismByImages(S, S5, [(1,2), (), (1,2,3,4,5), ()]);; h := S.1 * S.2 ^ 2 / S.3;;
gap> w := TwistConj.RepresentativeTwistedConjugation([maps[1], other], [maps[2], other], [a, (1,2,3)], [Tools.Act(maps[1], maps[2], a, h), (1,2,3) ^ Image(other, h)]);;
gap> Tools.Act(maps[1], maps[2], a, w) = Tools.Act(maps[1], maps[2], a, h); (1,2,3) ^ Image(other, w / h);
true
(1,2,3)
gap> U := Subgroup(F, [F.1 ^ 2, F.2]);; maps := List([[a, b], [a ^ 3, b ^ 2]], images -> GroupHomomorphismByImagesNC(U, K, [F.1 ^ 2, F.2], images));;
gap> R(maps[1], maps[2]); TwistConj.RepresentativeTwistedConjugation(maps[1], maps[2], One(K), a ^ 2);
4
x^2
gap> TwistConj.CoincidenceGroup(maps[1], maps[2]);
Error, TwistConj: cannot give a coincidence group or a stabiliser in this source: it is not known to be polycyclic-by-finite, so they need not be finitely generated
gap> bad := GroupHomomorphismByImagesNC(S, K, GeneratorsOfGroup(S), [a, b, a, b]);; R(bad, bad);
Error, TwistConj: not a homomorphism: the images break relator 1
gap> maps := List([[a * b * a, b], [One(K), One(K)]], images -> GroupHomomorphismByImages(F, K, images));;
gap> maps[1] := GroupHomomorphismByImages(F, K, [a, a * b]);; TwistConj.Settings(rec(WordLength := 100));;
gap> TwistConj.RepresentativeTwistedConjugation(maps[1], maps[2], b ^ 1000);
Error, TwistConj: limit exceeded: a word is too long (the limit WordLength is 100); see TwistConj.Settings
gap> TwistConj.Settings(rec(WordLength := 0));; Length(TwistConj.RepresentativeTwistedConjugation(maps[1], maps[2], b ^ 1000));
2000

# Through GAP's isomorphisms
gap> root := RootOfDefiningPolynomial(AlgebraicExtension(Rationals, Indeterminate(Rationals) ^ 2 + 1));;
gap> groups := [SL(2, 5), GL(2, Integers mod 4), AutomorphismGroup(AbelianGroup([3, 3])), Presented("ab", "a2, b3, (ab)5"),
>   Group([[root, 0], [0, -root]] * One(root), [[0, 1], [-1, 0]] * One(root)), Group(InnerAutomorphism(S5, (1,2,3)), InnerAutomorphism(S5, (1,2))),
>   Group(DirectProductElement([(1,2), (1,2,3)]), DirectProductElement([(2,3), ()]))];;
gap> Size(Last(groups));; List(groups, G -> R(IdentityMapping(G))) = List(groups, NrConjugacyClasses);
true
gap> ForAll(groups{[1, 4, 5]}, G -> Tools.CheckByOrbits(IdentityMapping(G), InnerAutomorphism(G, G.1)));
true
gap> R(IdentityMapping(Subgroup(groups[4], [groups[4].2])));
3

# Refusals, and their advice
gap> R(IdentityMapping(F));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it needs at least two relators fewer than generators. It can only be a source of maps
gap> ReidemeisterNumber(IdentityMapping(Presented("ab", "Aba=b2")));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it is a proper HNN extension with generator 1 as stable letter. It can only be a source of maps
gap> G := Presented("xy", "Xy2xy2, Yx2yx2");; TwistConj.GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ 3, G.2 ^ 3]);
[ x, y ] -> [ x^3, y^3 ]
gap> G := Presented("uv", "u2v2");; phi := GroupHomomorphismByImagesNC(G, G, [G.1, G.2], [G.1 ^ -1, G.2 ^ -1]);; R(phi);
infinity
gap> P := Corpus.Group(rec(orders := [0, 0], powers := [], conjugates := [[2, 1, [2, -1]]]));;
gap> SetIsomorphismPcpGroup(G, GroupHomomorphismByImages(G, P, [P.1, P.1 ^ -1 * P.2]));
gap> R(phi) = R(GroupHomomorphismByImages(P, P, [P.1 ^ -1, P.2 ^ -1]));
true
gap> units := Basis(QuaternionAlgebra(Rationals)){[2, 3]};; G := GroupWithGenerators(units);; R(IdentityMapping(G));
Error, TwistConj: cannot take this group: GAP knows no isomorphism from it. It can be the source of two maps. For more, call Size if it is finite, or else SetIsomorphismPcpGroup
gap> Size(G);; R(IdentityMapping(G));
5
