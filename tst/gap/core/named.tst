# Rational matrix groups with a named polycyclic normal subgroup.
gap> Tools.Seed(7);
gap> R := TwistConj.ReidemeisterNumber;;
gap> G := Group(Tools.Split(Tools.a5));;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(Tools.Translations(5)));
gap> phi := Tools.Scaling(G, 3);;
gap> R(phi); Length(ReidemeisterClasses(phi)); Tools.CheckPlanted(phi, IdentityMapping(G));
188
188
true
gap> G.1 * G.3 in G; 2 * G.1 in G; Image(phi, G.3) = G.3 ^ 3; Size(G);
true
false
true
infinity
gap> IsTwistedConjugate(phi, G.1, Tools.Act(phi, IdentityMapping(G), G.1, G.2 * G.3));
true
gap> C := TwistConj.FixedPointGroup(phi);; Size(C); G.1 in C; G.3 in C; R(IdentityMapping(C));
60
true
false
5
gap> T := Subgroup(G, Tools.Translations(5));; G.3 in T; G.1 in T; T = G; Size(T);
true
false
false
infinity
gap> C = Subgroup(G, [G.1, G.2]); Length(ReidemeisterClasses(phi, T));
true
6

# A smaller normal subgroup, which is not the kernel of an action on vectors
gap> G := Group(Tools.Split([[[0, 1], [-1, 0]]]));;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(List(Tools.Translations(2), t -> t ^ 2)));
gap> R(Tools.Scaling(G, 3)) = Tools.CountByOrbits(GeneratorsOfGroup(G), 3);
true

# N is the Heisenberg group on Z^5 + Z^5 + Z and Q is A5. The map scales the three parts by
# 2, 2 and 4. The oracle brings each element of a coset of N to a normal form under N, and
# enumerates the orbits of the coset's centraliser on these.
gap> Unit := function(i, j) local x; x := IdentityMat(7); x[i][j] := 1; return x; end;;
gap> heisenberg := Concatenation(List([2 .. 6], i -> [Unit(1, i), Unit(i, 7)]));;
gap> G := Group(Concatenation(List(Tools.a5, m -> DirectSumMat([[1]], m, [[1]])), heisenberg));;
gap> N := Group(heisenberg);; TwistConj.SetPolycyclicNormalSubgroup(G, N); IsAbelian(N);
false
gap> d := DiagonalMat([1, 2, 2, 2, 2, 2, 4]);;
gap> phi := Tools.Endomorphism(G, List(GeneratorsOfGroup(G), x -> x ^ d));;
gap> Count := function(A)
>   local mid, Act, Floors, NormalForm, Box, points, P;
>   mid := [2 .. 6];
>   Act := {g, h} -> (h ^ d) ^ -1 * g * h;
>   Floors := v -> List(v, c -> c - (NumeratorRat(c) mod DenominatorRat(c)) / DenominatorRat(c));
>   NormalForm := function(g)
>     local h;
>     h := IdentityMat(7);
>     h[1]{mid} := -Floors(g[1]{mid} / (One(A) - 2 * A));
>     h{mid}[7] := -Floors((A - 2 * One(A)) ^ -1 * g{mid}[7]);
>     g := List(Act(g, h), ShallowCopy);
>     g[1][7] := g[1][7] mod 3;
>     return g;
>   end;
>   Box := m -> Cartesian(List(DiagonalOfMat(HermiteNormalFormIntegerMat(m)), n -> [0 .. n - 1]));
>   points := Set(Cartesian(Box(One(A) - 2 * A), Box(TransposedMat(A) - 2 * One(A)), [0 .. 2]), function(p)
>     local g;
>     g := DirectSumMat([[1]], A, [[1]]);
>     g[1]{mid} := p[1]; g{mid}[7] := p[2]; g[1][7] := p[3];
>     return NormalForm(g);
>   end);
>   P := Group(List(GeneratorsOfGroup(Centralizer(Group(Tools.a5), A)), B -> PermList(
>     List(points, g -> PositionSet(points, NormalForm(Act(g, DirectSumMat([[1]], B, [[1]]))))))));
>   return Length(OrbitsDomain(P, [1 .. Length(points)]));
> end;;
gap> R(phi) = Sum(ConjugacyClasses(Group(Tools.a5)), class -> Count(Representative(class)));
true
gap> Tools.CheckPlanted(phi, IdentityMapping(G));
true
gap> Tools.CheckPlanted(IdentityMapping(G), IdentityMapping(G));
true

# N is not unipotent: units on Z^2, times A5.
gap> sol := Tools.Split([[[2, 1], [1, 1]]]);;
gap> Left := x -> DirectSumMat(x, IdentityMat(5));; Right := x -> DirectSumMat(IdentityMat(3), x);;
gap> flip := Left(Tools.Affine([[0, 1], [-1, 0]], [0, 0]));;
gap> Answers := function(N)
>   local G, phi;
>   G := Group(Concatenation(List(sol, Left), List(Tools.a5, Right)));
>   TwistConj.SetPolycyclicNormalSubgroup(G, N);
>   phi := GroupHomomorphismByFunction(G, G, x -> x ^ flip);
>   return [R(phi), Tools.CheckPlanted(phi, IdentityMapping(G))];
> end;;
gap> Answers(Group(List(sol, Left)));
[ 20, true ]

# The group preserves no lattice.
gap> N := Group(DiagonalMat([2, 1]), DiagonalMat([1, 2]));; G := Group(N.1, [[0, 1], [1, 0]]);;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, N); R(Tools.Endomorphism(G, [N.1 ^ 3, G.2])); 3 * N.1 in G;
8
false

# A finite group
gap> G := Group(Tools.a5);; TwistConj.SetPolycyclicNormalSubgroup(G, TrivialSubgroup(G));
gap> Tools.CheckByOrbits(IdentityMapping(G), InnerAutomorphism(G, G.1));
true

# False claims
gap> G := Group(Tools.Split(Tools.a5));;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(G.3));
Error, TwistConj: the named subgroup is not normal
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(GeneratorsOfGroup(G)));
Error, TwistConj: the named subgroup is not polycyclic
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(List(Tools.Translations(5), Tools.Scale(1/2))));
Error, TwistConj: the named subgroup does not lie in the group
gap> TwistConj.SetPolycyclicNormalSubgroup(Group(sol), Group(sol{[2, 3]}));
Error, TwistConj: the named subgroup has infinite index
gap> TwistConj.SetPolycyclicNormalSubgroup(Group(sol{[2, 3]}), Group(sol[2]));
Error, TwistConj: the named subgroup has infinite index
gap> TwistConj.SetPolycyclicNormalSubgroup(Group([[2, 0], [0, 1]], [[1, 1], [0, 1]]), Group([[[1, 1], [0, 1]]]));
Error, TwistConj: the named subgroup is not normal
gap> TwistConj.SetPolycyclicNormalSubgroup(SL(2, Integers), Group([-IdentityMat(2)]));
Error, TwistConj: the named subgroup has infinite index
gap> TwistConj.SetPolycyclicNormalSubgroup(SL(2, Integers), SL(2, Integers));
Error, TwistConj: the named subgroup is not polycyclic
