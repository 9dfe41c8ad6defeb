# The maps into a finite group, and its spectra.
gap> Spectra := G -> List(["", "Extended", "Coincidence", "Total"],
>                         kind -> TwistConj.(Concatenation(kind, "ReidemeisterSpectrum"))(G));;
gap> Q8 := QuaternionGroup(8);;  Spectra(Q8);
[ [ 2, 3, 5 ], [ 1, 2, 3, 5 ], [ 1, 2, 3, 4, 5, 8 ], [ 1, 2, 3, 4, 5, 6, 8 ] ]
gap> F := FreeGroup(2);;
gap> ForAll([QuaternionGroup(IsPermGroup, 8), PcGroupToPcpGroup(Q8), QuaternionGroup(IsMatrixGroup, GF(3), 8),
>            F / [F.1^4, F.1^2 / F.2^2, F.1^F.2 * F.1], Group([[0, 1], [-1, 0]], [[E(4), 0], [0, -E(4)]])],
>           G -> Spectra(G) = Spectra(Q8));
true
gap> Spectra(TrivialGroup()); Spectra(AbelianPcpGroup([2, 2^40])){[1, 4]} = [List([2 .. 41], k -> 2^k), DivisorsInt(2^41)];
[ [ 1 ], [ 1 ], [ 1 ], [ 1 ] ]
true
gap> A7 := AlternatingGroup(7);;  TwistConj.ReidemeisterSpectrum(A7); TwistConj.ExtendedReidemeisterSpectrum(A7);
[ 7, 9 ]
[ 1, 7, 9 ]

# The maps are GAP's, class by class.
gap> Classes := {H, G, maps} -> SortedList(List(maps, hom -> Minimum(List(AsList(G),
>      g -> List(GeneratorsOfGroup(H), h -> ImagesRepresentative(hom, h) ^ g)))));;
gap> groups := [Q8, SymmetricGroup(4), AlternatingGroup(5), DihedralGroup(12), AbelianGroup([2, 4]), TrivialGroup()];;
gap> ForAll(Cartesian(groups, groups), p -> Classes(p[1], p[2], AllHomomorphismClasses(p[1], p[2]))
>           = Classes(p[1], p[2], TwistConj.RepresentativesHomomorphismClasses(p[1], p[2])));
true
gap> ForAll(groups, G -> Classes(G, G, TwistConj.RepresentativesAutomorphismClasses(G))
>           = Classes(G, G, Filtered(TwistConj.RepresentativesEndomorphismClasses(G), IsBijective)));
true
gap> maps := TwistConj.RepresentativesAutomorphismClasses(Q8);;
gap> Size(Group(Concatenation(maps, List([Q8.1, Q8.2], g -> InnerAutomorphism(Q8, g))))); Length(Set(maps));
24
6

# Infinite sources, and a range without a table.
gap> S3 := SymmetricGroup(3);;  Count := {H, G} -> Length(TwistConj.RepresentativesHomomorphismClasses(H, G));;
gap> List([F, F / [F.1^2, F.2^2], DihedralPcpGroup(0), AbelianPcpGroup(2), F / [F.1^F.2 / F.1^2]], H -> Count(H, S3));
[ 11, 5, 5, 8, 4 ]
gap> TwistConj.CoincidenceReidemeisterSpectrum(DihedralPcpGroup(0), S3);
[ 1, 2, 3, 4, 6 ]
gap> Count(CyclicGroup(2), SymmetricGroup(14)); Count(S3, A7) = Length(AllHomomorphismClasses(S3, A7));
8
true

# The iterators.
gap> iter := TwistConj.IteratorOfHomomorphismClasses(Q8);;  first := NextIterator(iter);;  copy := ShallowCopy(iter);;
gap> list := [first];;  for hom in iter do Add(list, hom); od;
gap> list = TwistConj.RepresentativesEndomorphismClasses(Q8); NextIterator(copy) = list[2];
true
true
gap> IsBijective(NextIterator(TwistConj.IteratorOfAutomorphismClasses(ElementaryAbelianGroup(2^10))));
true

# Errors
gap> TwistConj.ExtendedReidemeisterSpectrum(DihedralPcpGroup(0));
Error, TwistConj: <G> must be finite
gap> TwistConj.RepresentativesHomomorphismClasses(S3);
Error, TwistConj: usage: RepresentativesHomomorphismClasses( <H>, <G> )
gap> TwistConj.TotalReidemeisterSpectrum(A7);
Error, TwistConj: cannot take this group: for the total spectrum it must be abelian, or have order at most 2048
gap> TwistConj.Settings(rec(ListLength := 9));;  TwistConj.RepresentativesEndomorphismClasses(Q8);
Error, TwistConj: limit exceeded: there are too many maps to list (the limit ListLength is 9); see
TwistConj.IteratorOfHomomorphismClasses and TwistConj.Settings
gap> TwistConj.Settings(rec(ListLength := 0));;
