# Nielsen and Lefschetz numbers of two maps.
gap> Tools.Seed(19);
gap> MapOf := {H, G, images} -> TwistConj.GroupHomomorphismByImages(H, G, GeneratorsOfGroup(H), images);;
gap> Kleins := function(k, more)
>      local c, i;
>      c := FromTheLeftCollector(2 * k + more);
>      for i in [1 .. k] do SetConjugate(c, 2 * i, 2 * i - 1, [2 * i, -1]); od;
>      return PcpGroupByCollector(c);
>    end;;
gap> K := Kleins(1, 0);; a := K.1;; b := K.2;; T := AbelianPcpGroup(2);;

# Maps from the torus into the one-sided curves of the Klein bottle
gap> Curves := {p, q, c} -> [MapOf(T, K, [a^p, a^0]), MapOf(T, K, [a^0, c^q])];;
gap> ForAll(Cartesian([-3 .. 6], [1 .. 6], [a, a * b^2]), t ->
>      CallFuncList(TwistConj.NielsenNumber, CallFuncList(Curves, t)) = (t[1] * t[2] mod 2) * Gcd(t[1], t[2]));
true
gap> Power := n -> PcpElementByExponentsNC(Collector(K), [n, 0]);;
gap> TwistConj.NielsenNumber(MapOf(T, K, [Power(3^50), a^0]), MapOf(T, K, [a^0, Power(5 * 3^40)])) = 3^40;
true
gap> CallFuncList(TwistConj.NielsenNumber, Curves(3, 3, a * b));
0
gap> homs := Curves(15, 9, a);; classes := TwistConj.EssentialReidemeisterClasses(homs[1], homs[2]);;
gap> List([0 .. 2], i -> Number(classes, class -> a^i in class)); Length(classes);
[ 1, 1, 1 ]
3

# The number modulo 2 is an intersection number. On the Klein bottle, aⁱbʲ meets aᵏbˡ in ik + il + jk points.
gap> Commuting := function()
>      local g;
>      g := a^Random(-3, 3) * b^Random(-3, 3);
>      return Random([[g^Random(-3, 3), g^Random(-3, 3)], [a^Random([-2, 0, 2]) * b^Random(-3, 3), b^Random(-3, 3)]]);
>    end;;
gap> Meets := {g, h} -> Exponents(g) * [[1, 1], [1, 0]] * Exponents(h);;
gap> ForAll([1 .. 200], function(_)
>      local f, g, n;
>      f := Commuting(); g := Commuting();
>      n := TwistConj.NielsenNumber(MapOf(T, K, f), MapOf(T, K, g));
>      return IsEvenInt(n + Meets(f[1], g[2]) + Meets(f[2], g[1]))
>        and n = TwistConj.NielsenNumber(MapOf(T, K, g), MapOf(T, K, f))
>        and n = Length(TwistConj.EssentialReidemeisterClasses(MapOf(T, K, f), MapOf(T, K, g)));
>    end);
true

# Products, in a mixed basis of the source
gap> G := Kleins(2, 1);; H := AbelianPcpGroup(5);; one := One(G);; change := RandomUnimodularMat(5);;
gap> Mixed := images -> MapOf(H, G, List(change, row -> MappedVector(row, images)));;
gap> TwistConj.NielsenNumber(Mixed([G.1^3, one, G.3^5, one, G.5^9]), Mixed([one, G.1^3, one, G.3^15, G.5^2]));
105
gap> TwistConj.NielsenNumber(Mixed([G.1^3, one, G.3^5, one, G.5]), Mixed([one, G.1^3, one, G.3^15, G.5]));
0

# Lefschetz numbers on tori and a nilmanifold
gap> H := AbelianPcpGroup(3);; G := AbelianPcpGroup(3);;
gap> ByRows := {H, G, A} -> MapOf(H, G, List(A, row -> MappedVector(row, GeneratorsOfGroup(G))));;
gap> ForAll([1 .. 20], function(_)
>      local A, B;
>      A := RandomMat(3, 3); B := Random([A^0, RandomMat(3, 3)]);
>      return TwistConj.LefschetzNumber(ByRows(H, G, A), ByRows(H, G, B)) = DeterminantMat(B - A)
>        and TwistConj.LefschetzNumber(ByRows(G, G, B), ByRows(G, G, A)) = DeterminantMat(A - B);
>    end);
true
gap> N := HeisenbergPcpGroup(1);;
gap> ForAll([1 .. 20], function(_)
>      local A, B, Lifted;
>      A := RandomMat(2, 2); B := RandomMat(2, 2);
>      Lifted := A -> ByRows(N, N, DirectSumMat(A, [[DeterminantMat(A)]]));
>      return TwistConj.LefschetzNumber(Lifted(A), Lifted(B)) = DeterminantMat(B - A) * (DeterminantMat(B) - DeterminantMat(A));
>    end);
true
gap> ForAll(SymmetricGroup(3), p -> -6 * SignPerm(p) = TwistConj.LefschetzNumber(
>      ByRows(H, N, Permuted(DiagonalMat([3, 0, 1]), p)), ByRows(H, N, Permuted(DiagonalMat([0, -2, 0]), p))));
true

# The orientation is that of the given generators, whatever series the library takes.
gap> c := FromTheLeftCollector(3);; SetConjugate(c, 2, 1, [2, -1]); SetConjugate(c, 3, 1, [3, -1]);
gap> G := PcpGroupByCollector(c);; trivial := ByRows(H, G, NullMat(3, 3));;
gap> List(SymmetricGroup(3), p -> SignPerm(p) * TwistConj.LefschetzNumber(trivial, ByRows(H, G, Permuted(DiagonalMat([2, 3, 5]), p))));
[ 30, 30, 30, 30, 30, 30 ]
gap> c := FromTheLeftCollector(4);; SetConjugate(c, 2, 1, [2, 1, 3, -1]);
gap> G := PcpGroupByCollector(c);; U := Subgroup(G, [G.1^2, G.2, G.4^3]);;
gap> TwistConj.LefschetzNumber(GroupHomomorphismByImages(U, G, Igs(U), List(Igs(U), _ -> One(G))),
>                              GroupHomomorphismByImages(U, G, Igs(U), Igs(U)));
12
gap> TwistConj.LefschetzNumber(homs[1], homs[2]);
Error, TwistConj: cannot take this group: its manifold must be orientable, but g1 reverses the orientation
