# The R-infinity property, spectra and automorphisms of space groups.
gap> ReadPackage("TwistConj", "tst/gap/catalogue.g");;
gap> Tools.Seed(16);
gap> GroupOf := p -> CallFuncList(SpaceGroupOnRightBBNWZ, p);;
gap> Witness := TwistConj.AutomorphismWithFiniteReidemeisterNumber;;
gap> SpectrumOf := G -> Tools.Attempt(TwistConj.ReidemeisterSpectrum, [G]);;

# A map is an automorphism if its image has index 1, as the group is Hopfian.
gap> Onto := function(hom)
>      local native;
>      native := TWISTCONJ.NativeGroup(Range(hom));
>      return 1 = TWISTCONJ_Index(native.handle, TWISTCONJ_Subgroup(native.handle,
>                   List(MappingGeneratorsImages(hom)[2], native.adapter.vector)));
>    end;;
gap> Answers := function(G)
>      local witness, spectrum;
>      witness := Witness(G);
>      spectrum := SpectrumOf(G);
>      Tools.Expect(TwistConj.IsRInfinity(G) = (witness = fail), "decision");
>      Tools.Expect(witness = fail or Onto(witness) and TwistConj.ReidemeisterNumber(witness) < infinity, "witness");
>      Tools.Expect(spectrum = fail or (spectrum = [[infinity]]) = (witness = fail), "spectrum");
>      return rec(witness := witness <> fail, spectrum := spectrum);
>    end;;

# The classification of Dekimpe, Kaiser and Tertooy in dimensions 2 and 3
gap> answers := [];;
gap> for d in [2, 3] do
>      answers := List(Dynamics.Catalogue(d), p -> Answers(GroupOf(p)));
>      Print(List([ReturnTrue, a -> a.spectrum <> fail, a -> a.spectrum <> fail and a.witness, a -> a.witness],
>                 Holds -> Number(answers, Holds)), "\n");
>    od;
[ 17, 15, 1, 3 ]
[ 219, 214, 7, 12 ]
gap> List([[2, 4, 1, 1, 1], [3, 3, 1, 1, 1], [3, 5, 1, 1, 1]], p -> TwistConj.ReidemeisterSpectrum(GroupOf(p)));
[ [ 4, infinity ], [ 2, infinity ], [ 8, infinity ] ]

# Other bases and origins, plain matrices on either side, and pcp presentations
gap> Guises := function(G)
>      local d, change, generators;
>      d := Length(One(G)) - 1;
>      change := Tools.Affine(RandomUnimodularMat(d) * DiagonalMat(1 / 2 * [1 .. d]) * RandomUnimodularMat(d), [1 .. d] / 7);
>      generators := List(GeneratorsOfGroup(G), x -> x ^ change);
>      return [AffineCrystGroupOnRight(generators), Group(generators), Group(List(generators, TransposedMat)),
>              Image(IsomorphismPcpGroup(G))];
>    end;;
gap> sample := [[2, 1, 2, 1, 1], [2, 2, 1, 1, 2], [2, 4, 1, 1, 1], [3, 2, 1, 2, 1], [3, 2, 2, 1, 2], [3, 3, 1, 4, 2],
>               [3, 5, 1, 1, 1], [3, 7, 5, 2, 3], [4, 4, 1, 3, 4], [4, 8, 1, 2, 1], [4, 10, 1, 1, 1], [4, 26, 1, 1, 1]];;
gap> ForAll(sample, p -> ForAll(Guises(GroupOf(p)), G -> Answers(G) = Answers(GroupOf(p))));
true

# A basis with large entries, a subgroup, a presentation, and a named sublattice
gap> generators := GeneratorsOfGroup(GroupOf([3, 5, 1, 2, 1]));;
gap> change := Tools.Affine([[1, 10^20, 0], [0, 1, 0], [0, 7, 1]] * [[1, 0, 0], [10^15, 1, 0], [3, 10^9, 1]], [0, 0, 0]);;
gap> TwistConj.ReidemeisterSpectrum(Group(List(generators, x -> x ^ change)));
[ 8, infinity ]
gap> F := FreeGroup("r", "a", "b");; G := F / [F.1^6, F.2^F.1 / F.3, F.3^F.1 * F.2 / F.3, Comm(F.2, F.3)];;
gap> TwistConj.IsRInfinity(G); TwistConj.ReidemeisterSpectrum(Subgroup(G, [G.1^2, G.2^5]));
true
[ 4, infinity ]
gap> G := Group(Tools.Split([[[0, 1], [-1, -1]]]));;
gap> TwistConj.SetPolycyclicNormalSubgroup(G, Group(G.2^2, G.3^2));
gap> TwistConj.ReidemeisterSpectrum(G); Length(TwistConj.RepresentativesAutomorphismClasses(G));
[ 4, infinity ]
12

# The orders of Out for the plane groups but p1 and p2, and for the Hantzsche-Wendt group
gap> List([3 .. 17], n -> Length(TwistConj.RepresentativesAutomorphismClasses(SpaceGroupOnRightIT(2, n))));
[ 4, 4, 2, 8, 4, 8, 4, 4, 2, 2, 12, 6, 2, 2, 1 ]
gap> G := SpaceGroupOnRightIT(3, 19);; list := TwistConj.RepresentativesAutomorphismClasses(G);;
gap> Length(list); ForAll(list, Onto); ForAll(GeneratorsOfGroup(G), x -> x ^ list[1] = x);
96
true
true
gap> Set(list, TwistConj.ReidemeisterNumber) = TwistConj.ReidemeisterSpectrum(G);
true

# No two differ by an inner automorphism.
gap> G := Image(IsomorphismPcpGroup(SpaceGroupOnRightIT(2, 13)));; id := IdentityMapping(G);;
gap> images := List(TwistConj.RepresentativesAutomorphismClasses(G), f -> List(GeneratorsOfGroup(G), x -> x ^ f));;
gap> ids := List(GeneratorsOfGroup(G), _ -> id);;
gap> ListX(images, images, {a, b} -> TwistConj.IsTwistedConjugate(ids, ids, a, b) = (a = b)) = List([1 .. 144], ReturnTrue);
true

# Beyond the catalogue
gap> TwistConj.IsRInfinity(Group(Tools.Split([DiagonalMat([1, 1, 1, 1, -1])])));
true

gap> WithLattice := {G, n} -> DirectProduct(Image(IsomorphismPcpGroup(G)), AbelianPcpGroup(n));;
gap> List([[4, 4], [10, 5], [13, 5]], p -> Answers(WithLattice(SpaceGroupOnRightIT(2, p[1]), p[2])).witness);
[ false, false, true ]

# An infinite outer automorphism group
gap> TwistConj.ReidemeisterSpectrum(SpaceGroupOnRightIT(3, 6));
[ infinity ]
gap> TwistConj.ReidemeisterSpectrum(SpaceGroupOnRightIT(2, 2));
Error, TwistConj: the outer automorphism group is infinite
gap> TwistConj.RepresentativesAutomorphismClasses(AbelianPcpGroup(2));
Error, TwistConj: the outer automorphism group is infinite

# TwistedConjugacy's names, whichever package supplies them
gap> G := SpaceGroupOnRightIT(2, 13);;
gap> ReidemeisterSpectrum(G); Length(RepresentativesAutomorphismClasses(G));
[ 4, infinity ]
12
gap> ReidemeisterSpectrum(AbelianPcpGroup(2));
Error, TwistConj: the outer automorphism group is infinite
