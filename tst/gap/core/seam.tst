# Ordinary calls at the seam between GAP's methods and ours.
gap> if not IsBoundGlobal("ReidemeisterClasses") then LoadPackage("TwistedConjugacy", false); fi;
gap> F := FreeGroup("a", "b");;
gap> Presented := relators -> F / ParseRelators(F, relators);;

# GAP's classes rely on the size that its own comparison of words stores.
gap> G := Presented("a4, b2, (ab)2");;
gap> IsAbelian(G); Length(ConjugacyClasses(G));
false
5

# A unit of a real quadratic field, whose conductor is 101.
gap> Size(Group([[10 + Sqrt(101)]]));
infinity

# The Klein bottle group maps onto the infinite dihedral group, and that into GL(2, 1009).
gap> G := Presented("abAb");;  D := DihedralPcpGroup(0);;
gap> onto := GroupHomomorphismByImages(G, D, [G.1, G.2], [D.1, D.2]);;
gap> matrices := [DiagonalMat([-1, 1]), [[1, 1], [0, 1]]] * One(GF(1009));;
gap> into := GroupHomomorphismByImagesNC(D, GL(2, 1009), [D.1, D.2], matrices);;
gap> Order(Image(onto * into, G.2));
1009

# One infinite factor settles the size of a product.
gap> Size(DirectProduct(Presented("a2, b2, (ab)3000"), AbelianPcpGroup(2)));
infinity

# GAP reads membership in GL(n, Z) off the entries and the determinant.
gap> G := GL(100, Integers);;  G.1 * G.2 in G;
true

# A dihedral group of order 8 over a function field.
gap> t := Indeterminate(GF(2), 1);;
gap> swap := List(PermutationMat((1,5)(2,6), 6) * t^0, ShallowCopy);;
gap> swap[1][5] := t^-1;;  swap[5][1] := t;;
gap> shear := List(IdentityMat(6) * t^0, ShallowCopy);;  shear[1][2] := t;;
gap> ReidemeisterNumber(IdentityMapping(Group(swap, shear)));
5

# A finite centraliser, and a kernel, in the infinite dihedral group by relators.
gap> G := Presented("a2, Abab");;  G.2 in Centralizer(G, G.1);
false
gap> G := Presented("a2, Abab");;
gap> Index(G, Kernel(GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, One(G)])));
2

# Products with a free factor, and with matrices over a finite field.
gap> G := DirectProduct(FreeGroup(1), SymmetricGroup(3));;  G.1 in Subgroup(G, [G.1^2]);
false
gap> G := DirectProduct(AbelianPcpGroup(1), GL(2, 2));;  Index(G, Subgroup(G, [G.1^2]));
12

# The infinite dihedral group as matrices.
gap> HirschLength(Group([[1, 1], [0, 1]], DiagonalMat([1, -1])));
1

# Classes leave the size of a finite presented group, and a huge factor stays with GAP.
gap> G := Relators.Group(2, "a2,b3,(ab)4");; TwistConj.ReidemeisterNumber(IdentityMapping(G)); Length(ConjugacyClasses(G));
5
5
gap> G := DirectProduct(Group([[1, 1], [0, 1]], [[1, 0], [0, -1]]), GL(2, 1009));; IsConjugate(G, G.3, G.3 ^ G.4);
true
