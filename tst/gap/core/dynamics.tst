# Nielsen and Lefschetz numbers, tameness and zeta functions.
gap> Tools.Seed(12);
gap> z := Indeterminate(Rationals, 1);;
gap> ZetaOf := TwistConj.ZetaFunction;;

# Known values
gap> cat := [[2, 1], [1, 1]];;
gap> phi := Dynamics.ByRows(AbelianPcpGroup(2), cat);;
gap> ZetaOf(phi) = (1 - z)^2 / (1 - 3*z + z^2); ZetaOf(phi, "Lefschetz") = 1 / ZetaOf(phi);
true
true
gap> TwistConj.GeneratingFunction(phi) = z * Derivative(ZetaOf(phi)) / ZetaOf(phi);
true
gap> klein := Dynamics.Split([[[-1]]]);;
gap> ZetaOf(Dynamics.ByRows(klein, [[3, 0], [0, 2]])) = (1 - 2*z) / (1 - 6*z);
true
gap> phi := Dynamics.ByRows(klein, [[3, 0], [0, 1]]);;
gap> TwistConj.ReidemeisterNumber(phi); TwistConj.IsTame(phi); ZetaOf(phi);
infinity
false
fail
gap> List(Dynamics.Iterates(phi, 5), TwistConj.NielsenNumber);
[ 2, 8, 26, 80, 242 ]
gap> ZetaOf(phi, "Nielsen") = (1 - z) / (1 - 3*z);
true
gap> heisenberg := HeisenbergPcpGroup(1);;
gap> ZetaOf(Dynamics.ByRows(heisenberg, DiagonalMat([2, 3, 6])))
>    = (1 - z) * (1 - 12*z) * (1 - 18*z) / ((1 - 2*z) * (1 - 3*z) * (1 - 36*z));
true
gap> c := FromTheLeftCollector(3);; SetRelativeOrder(c, 1, 2);
gap> SetConjugate(c, 2, 1, [2, -1]); SetConjugate(c, 3, 1, [3, -1]);
gap> p2 := PcpGroupByCollector(c);;
gap> halfTurns := Dynamics.ByRows(p2, DirectSumMat([[1]], cat));;
gap> ZetaOf(halfTurns) = 1 / ((1 - z) * (1 - z^3) * (1 - 3*z + z^2));
true

# The identity, the trivial map and the trivial group
gap> id := IdentityMapping(klein);;
gap> TwistConj.NielsenNumber(id); TwistConj.EssentialReidemeisterClasses(id);
0
[  ]
gap> ZetaOf(id, "Nielsen") = z^0; TwistConj.GeneratingFunction(id, "Lefschetz") = 0 * z;
true
true
gap> ForAll([Dynamics.ByRows(klein, 0 * cat), IdentityMapping(TrivialSubgroup(klein))], endo ->
>      ForAll(["Reidemeister", "Nielsen", "Lefschetz"], kind -> ZetaOf(endo, kind) = 1 / (1 - z))
>      and TwistConj.NielsenNumber(endo) = 1 and TwistConj.FixedPointIndex(endo, One(klein)) = 1
>      and Length(TwistConj.EssentialReidemeisterClasses(endo)) = 1);
true

# Tori and a nilmanifold
gap> Passes := Case -> ForAll([1 .. 4], function(_)
>      local cases;
>      cases := [Case(), Case()];
>      return CallFuncList(Dynamics.CheckBoth, cases) and CallFuncList(Dynamics.CheckCoincidences, cases);
>    end);;
gap> ForAll([1, 2, 3, 5], function(d)
>      local G;
>      G := AbelianPcpGroup(d);
>      return Passes({} -> Dynamics.PcpCase(Dynamics.ByRows(G, RandomMat(d, d)), [[1 .. d]], [One(G)]));
>    end);
true
gap> Passes({} -> Dynamics.RandomNilpotentCase(heisenberg, [[1, 2], [3]]));
true

# Groups that are not virtually nilpotent: Sol, and lattices under other units. The
# powers of the acting generators that are listed meet each component of the closure.
gap> rotation := [[0, -1], [1, -1]];;
gap> solvable := [[[cat], 2], [[-cat], 2], [[[[1, 1], [1, 0]]], 2], [[[[3, 2], [4, 3]]], 2],
>      [[DirectSumMat(cat, [[-1]])], 2], [[DirectSumMat(cat, rotation)], 6],
>      [[CompanionMat([1, -1, -1, -1, 1])], 2], [[cat, -cat^0], 2]];;
gap> signs := [];;
gap> ForAll(solvable, function(entry)
>      local G, top, layers, twists, Case;
>      G := Dynamics.Split(entry[1]);
>      top := [1 .. Length(entry[1])];
>      layers := [top, [Length(top) + 1 .. HirschLength(G)]];
>      twists := List(Tuples([1 .. entry[2]], Length(top)), e -> MappedVector(e, GeneratorsOfGroup(G){top}));
>      Case := {} -> Dynamics.PcpCase(Dynamics.RandomEndomorphism(G, layers{[2]}), layers, twists);
>      return ForAll([1 .. 5], function(_)
>        local case;
>        case := Case();
>        if RankMat(case.linear) = HirschLength(G) then
>          AddSet(signs, SignInt(TwistConj.LefschetzNumber(case.endo)));
>        fi;
>        return Dynamics.CheckBoth(case, Case()) and Dynamics.CheckCounts(case.endo, 6);
>      end);
>    end);
true
gap> signs;
[ -1, 0, 1 ]

# An infra-Sol manifold, glued from two twisted bundles over the Klein bottle. Ten terms find each function.
gap> c := FromTheLeftCollector(4);; SetRelativeOrder(c, 1, 2); SetPower(c, 1, [3, 1]);
gap> SetConjugate(c, 2, 1, [2, -1, 3, -2, 4, 3]); SetConjugate(c, 4, 1, [4, -1]);
gap> SetConjugate(c, 3, 2, [3, 3, 4, 4]); SetConjugate(c, 4, 2, [3, 2, 4, 3]);
gap> G := PcpGroupByCollector(c);;
gap> endos := List([1 .. 25], _ -> Dynamics.RandomEndomorphism(G, [[3, 4]]));;
gap> ForAll(endos, endo -> ForAll(["Nielsen", "Lefschetz"], kind -> Dynamics.Terms(ZetaOf(endo, kind), 25)
>      = List(Dynamics.Iterates(endo, 25), TwistConj.(Concatenation(kind, "Number")))));
true
gap> ForAll(endos, endo -> TwistConj.LefschetzNumber(endo) = Sum(TwistConj.EssentialReidemeisterClasses(endo),
>      class -> TwistConj.FixedPointIndex(endo, Representative(class))));
true
gap> Number(endos, endo -> TwistConj.NielsenNumber(endo) > 1) > 5;
true

# Nothing is listed.
gap> G := Dynamics.Split([cat, cat^0]);;
gap> phi := Dynamics.ByRows(G, DirectSumMat(DiagonalMat([-1, 10^20 + 1]), [[0, 10^20], [-10^20, 0]]));;
gap> TwistConj.NielsenNumber(phi) = 2 * 10^20 * (10^40 + 1);
true
gap> TwistConj.LefschetzNumber(Dynamics.ByRows(G, DiagonalMat([10^20, 3, 0, 0]))) = 2 * (10^20 - 1);
true
gap> TwistConj.EssentialReidemeisterClasses(phi);
Error, TwistConj: limit exceeded: the essential classes are too many to list; ask for the Nielsen number (the limit ListLength is 10000000); see TwistConj.ReidemeisterNumber, TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings

# Two maps between different groups. The classes are those of x^i, for i modulo 3.
gap> Z3 := AbelianPcpGroup(3);; x := heisenberg.1;; one := x^0;;
gap> homs := List([[x^3, one, heisenberg.3], [one, heisenberg.2, one]],
>      images -> GroupHomomorphismByImages(Z3, heisenberg, GeneratorsOfGroup(Z3), images));;
gap> TwistConj.NielsenNumber(homs[1], homs[2]);
3
gap> List(TwistConj.EssentialReidemeisterClasses(homs[1], homs[2]), Representative);
[ id, g1^2, g1 ]

# A map that moves the lattice out of itself, and a subgroup
gap> G := Dynamics.Split([[[1]], [[-1]]]);;
gap> phi := Tools.Endomorphism(G, [G.2^3, G.1^2, One(G)]);;
gap> ZetaOf(phi) = ZetaOf(Dynamics.ByRows(AbelianPcpGroup(2), [[0, 3], [2, 0]]));
true
gap> U := Subgroup(klein, [klein.1^3, klein.2^5]);;
gap> ZetaOf(Tools.Endomorphism(U, [U.1^3, U.2^2])) = (1 - 2*z) / (1 - 6*z);
true

# Groups with torsion: finite ones, with finite normal subgroups, and extensions by A5
gap> groups := [SymmetricGroup(4), DirectProduct(DihedralGroup(8), CyclicGroup(4)), SL(2, 3), AlternatingGroup(5),
>               ExtraspecialGroup(27, 3)];;
gap> groups[3] := Image(IsomorphismPermGroup(groups[3]));;
gap> ForAll(groups, G -> ForAll([1 .. 3], _ -> Dynamics.CheckCounts(Tools.RandomHomomorphism(G, G), 13)));
true
gap> ForAll([1 .. 10], _ -> Dynamics.CheckCounts(Dynamics.RandomEndomorphism(p2, [[2, 3]]), 12));
true
gap> endos := List(Filtered(Tools.SmallCases(), case -> not IsBound(case.source)), case -> Corpus.Build(case).hom1);;
gap> Length(endos) > 20 and ForAll(endos, endo -> Dynamics.CheckCounts(endo, 6));
true
gap> G := Group(Tools.Split(Tools.a5));;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(Tools.Translations(5)));
gap> ForAll([2, -3], k -> Dynamics.CheckCounts(Tools.Scaling(G, k), 8));
true

# Finite presentations and plain matrices
gap> F := FreeGroup("a", "b");; G := F / [F.1^-1 * F.2 * F.1 * F.2];;
gap> ZetaOf(Tools.Endomorphism(G, [G.1^3, G.2^2])) = (1 - 2*z) / (1 - 6*z);
true
gap> PrintReidemeisterZetaFunction(GroupHomomorphismByImagesNC(G, G, [G.1, G.2], [G.1^3, G.2^2]));
"(1-2*s)*(1-6*s)^(-1)"
gap> phi := Tools.Endomorphism(G, [G.1^3, G.2]);;
gap> List(TwistConj.EssentialReidemeisterClasses(phi), c -> TwistConj.FixedPointIndex(phi, Representative(c)));
[ -1, -1 ]
gap> G := Group([[1, 1, 0], [0, 1, 0], [0, 0, 1]], [[1, 0, 0], [0, 1, 1 / 2], [0, 0, 1]]);;
gap> ZetaOf(Tools.Endomorphism(G, [G.1^2, G.2^3])) = ZetaOf(Dynamics.ByRows(heisenberg, DiagonalMat([2, 3, 6])));
true

# The polycyclic part of an extension need not be invariant.
gap> generators := Tools.Split([DirectSumMat(cat, [[1]])]);;
gap> G := Group(generators);; t := G.1;; s := G.4;;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(t, G.2, G.3, s^4));
gap> phi := Tools.Endomorphism(G, [t^-1 * s, G.3^2, G.2^-2, s^3]);;
gap> ZetaOf(phi, "Nielsen") = ZetaOf(Dynamics.ByRows(Dynamics.Split([DirectSumMat(cat, [[1]])]),
>      [[-1, 0, 0, 1], [0, 0, 2, 0], [0, -2, 0, 0], [0, 0, 0, 3]]), "Nielsen");
true
gap> TwistConj.NielsenNumber(phi); TwistConj.LefschetzNumber(phi);
20
-20
gap> G := Group(Concatenation(List(Tools.a5, a -> DirectSumMat(a, IdentityMat(2))), [DirectSumMat(IdentityMat(5), [[1, 1], [0, 1]])]));;
gap> ZetaOf(Tools.Endomorphism(G, [One(G), One(G), G.1 * G.3^5])) = (1 - z) / (1 - 5*z);
true

# Errors
gap> homs2 := List([[klein.1, klein.2], [klein.2, klein.1]], images -> GroupHomomorphismByImages(F, klein, [F.1, F.2], images));;
gap> TwistConj.NielsenNumber(homs2[1], homs2[2]);
Error, TwistConj: essential classes need a source that is known to be polycyclic-by-finite
gap> TwistConj.NielsenNumber(halfTurns);
Error, TwistConj: the group must be torsion-free, but g1 has finite order
gap> TwistConj.LefschetzNumber(IdentityMapping(Group((1,2))));
Error, TwistConj: the group must be torsion-free, but (1,2) has finite order
gap> TwistConj.FixedPointIndex(halfTurns, p2.2);
Error, TwistConj: the group must be torsion-free, but g1 has finite order
gap> ZetaOf(halfTurns, "Lefschetz");
Error, TwistConj: the group must be torsion-free, but g1 has finite order
gap> ZetaOf(halfTurns, "Riemann");
Error, TwistConj: <kind> must be "Reidemeister", "Nielsen" or "Lefschetz"
gap> ZetaOf();
Error, TwistConj: usage: ZetaFunction( <endo>[, <kind>] )
gap> TwistConj.IsTame(homs[1]);
Error, TwistConj: a single map must be an endomorphism, but an image lies outside its source
gap> TwistConj.FixedPointIndex(id, p2.1);
Error, TwistConj: an element lies outside the range of the maps
gap> sol := Dynamics.Split([cat]);; phi := Dynamics.ByRows(sol, DiagonalMat([3, 0, 0]));;
gap> TwistConj.NielsenNumber(IdentityMapping(sol), phi);
2
gap> TwistConj.NielsenNumber(phi, phi);
Error, TwistConj: cannot take this group: for the Nielsen number of two maps, the groups must be virtually nilpotent
gap> hom := GroupHomomorphismByImages(Z3, klein, GeneratorsOfGroup(Z3), [klein.1, klein.1, klein.1]);;
gap> TwistConj.NielsenNumber(hom, hom);
Error, TwistConj: cannot take this group: for the Nielsen number of two maps, the Hirsch lengths must be equal, but are 3 and 2

# The limit counts only what survives the iterates.
gap> phi := Tools.Multiplication(40, 2);;
gap> TwistConj.IsTame(phi); TwistConj.LefschetzNumber(phi); ZetaOf(phi);
true
1
Error, TwistConj: limit exceeded: the zeta function is too large: it may have 2^40 zeros and poles (the limit ZetaDegree is 4096); see TwistConj.Settings
gap> shift := Concatenation(IdentityMat(40){[2 .. 40]}, [0 * [1 .. 40]]);;
gap> ZetaOf(Dynamics.ByRows(Source(phi), shift)) = 1 / (1 - z);
true
gap> G := AbelianPcpGroup(2 + 0 * [1 .. 40]);;
gap> ZetaOf(Dynamics.ByRows(G, shift)) = 1 / (1 - z);
true
gap> ZetaOf(IdentityMapping(G));
Error, TwistConj: limit exceeded: the zeta function is too large: over 65536 classes of elements have finite order (the limit ZetaDegree is 4096); see TwistConj.Settings
gap> TwistConj.Settings(rec(ZetaDegree := 5));; ZetaOf(halfTurns);
Error, TwistConj: limit exceeded: the zeta function is too large: its factors have degree 6 or more (the limit ZetaDegree is 5); see TwistConj.Settings
gap> TwistConj.Settings(rec(ZetaDegree := 0));;
