# Matrix groups, from their generators alone.
gap> Tools.Seed(7);
gap> R := TwistConj.ReidemeisterNumber;;
gap> Conjugation := {G, c} -> GroupHomomorphismByImages(G, G, List(GeneratorsOfGroup(G), x -> x ^ c));;

# The Heisenberg group. The map multiplies its layers by 2, 3 and 6.
gap> x := [[1, 1, 0], [0, 1, 0], [0, 0, 1]];; y := [[1, 0, 0], [0, 1, 1], [0, 0, 1]];;
gap> G := Group(x, y);; phi := GroupHomomorphismByImages(G, G, [x, y], [x ^ 2, y ^ 3]);;
gap> R(phi); Length(ReidemeisterClasses(phi)); Tools.CheckPlanted(phi, IdentityMapping(G));
10
10
true
gap> Image(phi, Comm(x, y)) = Comm(x, y) ^ 6; IsInjective(phi); Index(G, Image(phi)); Size(G);
true
true
36
infinity
gap> GroupHomomorphismByImages(G, G, [x, y, Comm(x, y)], [x, y, x]); GroupHomomorphismByImages(G, G, [x], [x]);
fail
fail
gap> psi := GroupHomomorphismByImagesNC(G, G, [x, y], [x, x ^ 2]);;
gap> Image(psi, y * x) = x ^ 3; Kernel(psi) = Subgroup(G, [x ^ 2 / y, Comm(x, y)]); Image(psi, PreImagesRepresentative(psi, x ^ 50)) = x ^ 50;
true
true
true
gap> IsInjective(GroupHomomorphismByImagesNC(G, G, [x, y], [x ^ 2, y]));
true
gap> Centralizer(G, x) = Group(x, Comm(x, y)); IsSubset(G, Group(x ^ 5)); Group(x * y, y) = G; Group(x) = G;
true
true
true
false

# Whatever lies outside is no member.
gap> u := [[2, 1], [1, 1]];; G := Group([u]);;
gap> List([u ^ -300, 2 * u, -u, u / 2, 0 * u, u - u ^ 0, E(3) * u, [[1, 1], [0, 1]], x, [[1, 2]], (1,2), Z(2) * u], m -> m in G);
[ true, false, false, false, false, false, false, false, false, false, false, false ]
gap> G := Group(2 * u, 3 * u ^ 0);; List([12 * u ^ 2, 2 * u ^ 2, u / 5, 0 * u, [[1, 2], [3, 4]], u ^ -1 / 18], m -> m in G);
[ true, false, false, false, false, true ]

# Z^5 by A5, beside units on Z^2, in a random basis
gap> Join := {a, b} -> Concatenation(List(a, m -> DirectSumMat(m, One(b[1]))), List(b, m -> DirectSumMat(One(a[1]), m)));;
gap> gens := Join(Tools.Split(Tools.a5), Tools.Split([u]));;
gap> c := DirectSumMat(DiagonalMat([3, 3, 3, 3, 3, 1]), Tools.Affine([[0, 1], [-1, 0]], [0, 0]));;
gap> gens := Forms.InRandomBasis(Concatenation([c], gens));; c := Remove(gens, 1);;
gap> G := Group(gens);; phi := Conjugation(G, c);;
gap> R(phi) = 188 * 4; Tools.CheckPlanted(phi, IdentityMapping(G)); Size(TwistConj.FixedPointGroup(phi));
true
true
60
gap> U := Subgroup(G, gens{[3 .. 7]});; R(Conjugation(U, c)); Index(G, Subgroup(G, gens{[3 .. 10]}));
32
60

# Cyclotomic entries: the plane group p3, a finite group, and the units of Z[E(5)] on it
gap> G := Group([[E(3), 0], [0, 1]], [[1, 0], [1, 1]]);; phi := Conjugation(G, [[2, 0], [0, 1]]);;
gap> R(phi) = Tools.CountByOrbits(Tools.Split([[[0, 1], [-1, -1]]]), 2); Tools.CheckPlanted(phi, IdentityMapping(G));
true
true
gap> [[1, 0], [E(3) ^ 2 - 7, 1]] in G; [[1, 0], [E(4), 1]] in G; [[1, 0], [E(3) / 2, 1]] in G;
true
false
false
gap> G := Group([[E(8), 0], [0, E(8) ^ 7]], [[0, 1], [-1, 0]]);; Tools.CheckByOrbits(IdentityMapping(G), InnerAutomorphism(G, G.2));
true
gap> G := Group([[1 + E(5), 0], [0, 1]], [[E(5), 0], [0, 1]], [[1, 0], [1, 1]]);;
gap> [[-1, 0], [E(5), 1]] in G; [[2 + E(5), 0], [0, 1]] in G; Tools.CheckPlanted(IdentityMapping(G), InnerAutomorphism(G, G.1));
false
false
true

# No lattice is needed. This is the Klein bottle group.
gap> a := [[-2, 0], [0, 2]];; b := [[1, 1], [0, 1]];; G := Group(a, b);;
gap> R(GroupHomomorphismByImages(G, G, [a, b], [a ^ 3, b ^ 2]));
4

# Conjugation by a matrix outside the group
gap> G := Group(Tools.Split([[[0, 1], [-1, -1]]]));;
gap> R(ConjugatorAutomorphism(G, DiagonalMat([-1, -1, 1]))); ConjugatorAutomorphism(G, DiagonalMat([1, -1, 1]));
4
fail

# Refusals
gap> R(IdentityMapping(SL(2, Integers)));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it has a free subgroup of rank 2. It can only be a source of maps
gap> B := Group([[2, 0], [0, 1]], b);; ReidemeisterNumber(IdentityMapping(B));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it has a unipotent subgroup that is not finitely generated. It can only be a source of maps
gap> Z1 := AbelianPcpGroup(1);; maps := List([2, 5], k -> GroupHomomorphismByImagesNC(B, Z1, [B.1, b], [Z1.1 ^ k, One(Z1)]));;
gap> R(maps[1], maps[2]); TwistConj.RepresentativeTwistedConjugation(maps[1], maps[2], One(Z1), Z1.1 ^ 6);
3
[ [ 4, 0 ], [ 0, 1 ] ]
gap> G := Group([[10 + Sqrt(101), 0, 0], [0, 1, 0], [0, 0, 1]], [[1, 1, 0], [0, 1, 0], [0, 0, 1]]);;
gap> [HirschLength(G), [[1, Sqrt(101), 0], [0, 1, 0], [0, 0, 1]] in G, E(101) * One(G) in G];
[ 3, true, false ]
gap> GeneratorsOfGroup(Centralizer(G, G.1)) in [[G.1], [G.1 ^ -1]];
true
gap> G := Group([[E(1009), 0], [0, 1]], b);; R(IdentityMapping(G));
Error, TwistConj: limit exceeded: the degree over the rationals is too large (the limit Degree is 256); see TwistConj.Settings
gap> G := Group(x, y);; TwistConj.Settings(rec(Degree := 2));; R(IdentityMapping(G));
Error, TwistConj: limit exceeded: the degree over the rationals is too large (the limit Degree is 2); see TwistConj.Settings
gap> TwistConj.Settings(rec(Degree := 0));; R(IdentityMapping(G));
infinity

# GAP's own operations: not in a finite group, nor when we are switched off
gap> before := TwistConj.Statistics().served;; G := Group(Tools.a5);; Size(G); G.1 ^ 2 in G;
60
true
gap> TwistConj.Disable(); IsFinite(Group(x, y)); TwistConj.Enable(); TwistConj.Statistics().served = before;
false
true

# The corpus cases that have a matrix form
gap> Number(Filtered(Tools.Corpus(), case -> not IsBound(case.heavy)), case -> Forms.Check(case, Forms.AsMatrices)) > 260;
true
