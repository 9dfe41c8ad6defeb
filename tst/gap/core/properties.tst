# Seeded properties, with no other package as an oracle.
gap> Tools.Seed(3);
gap> problems := List(Tools.SmallCases(), case -> Corpus.Build(case));; Length(problems) > 100;
true
gap> R := TwistConj.ReidemeisterNumber;;
gap> Rebuilt := {H, G, hom, generators, F} -> TwistConj.GroupHomomorphismByImages(
>      H, G, generators, List(GeneratorsOfGroup(Source(hom)), x -> F(ImagesRepresentative(hom, x))));;

# Planted witnesses are found.
gap> ForAll(problems, p -> Tools.CheckPlanted(p.hom1, p.hom2));
true

# R does not change when the maps are swapped, or twisted by inner automorphisms.
gap> ForAll(problems, p -> R(p.hom1, p.hom2) = R(p.hom2, p.hom1));
true
gap> ForAll(problems, p -> R(p.hom1, p.hom2) = R(
>      p.hom1 * InnerAutomorphism(p.G, Tools.RandomElement(p.G)),
>      InnerAutomorphism(p.H, Tools.RandomElement(p.H)) * p.hom2));
true

# Nor with another presentation of the range.
gap> ForAll(problems, function(p)
>   local iso, Moved;
>   if IsTrivial(p.G) then return true; fi;
>   iso := PcpGroupBySeries(DerivedSeriesOfGroup(p.G), "snf")!.bijection;
>   Moved := hom -> Rebuilt(p.H, Source(iso), hom, GeneratorsOfGroup(p.H), x -> PreImagesRepresentative(iso, x));
>   return R(Moved(p.hom1), Moved(p.hom2)) = R(p.hom1, p.hom2);
> end);
true

# R multiplies over direct products.
gap> ForAll([1 .. 40], function(_)
>   local p, q, H, G, Both, numbers;
>   p := [Random(problems), Random(problems)];
>   H := DirectProduct(p[1].H, p[2].H);
>   G := DirectProduct(p[1].G, p[2].G);
>   Both := k -> TwistConj.GroupHomomorphismByImages(H, G,
>     Concatenation(List([1, 2], i -> List(Igs(p[i].H), x -> Image(Embedding(H, i), x)))),
>     Concatenation(List([1, 2], i -> List(p[i].images[k], x -> Image(Embedding(G, i), x)))));
>   numbers := List(p, q -> R(q.hom1, q.hom2));
>   if infinity in numbers then return R(Both(1), Both(2)) = infinity; fi;
>   return R(Both(1), Both(2)) = Product(numbers);
> end);
true

# One witness for several problems.
gap> ForAll(problems, function(p)
>   local h, g1, g2, Moved;
>   g1 := List([1, 2], _ -> Tools.RandomElement(p.G));
>   Moved := h -> [Tools.Act(p.hom1, p.hom2, g1[1], h), Tools.Act(p.hom2, p.hom2, g1[2], h)];
>   g2 := Moved(Tools.RandomElement(p.H));
>   h := TwistConj.RepresentativeTwistedConjugation([p.hom1, p.hom2], [p.hom2, p.hom2], g1, g2);
>   return h <> fail and Moved(h) = g2;
> end);
true
gap> G := DihedralPcpGroup(0);; id := IdentityMapping(G);;
gap> TwistConj.IsTwistedConjugate([id, id], [G.2, G.2^2], [G.2^-1, G.2^-2]);
true
gap> TwistConj.IsTwistedConjugate([id, id], [G.2, G.2^2], [G.2^-1, G.2^2]);
false

# A coincidence group has the sequence that polycyclic calls canonical.
gap> ForAll(problems, function(p)
>   local C;
>   C := TwistConj.CoincidenceGroup(p.hom1, p.hom2);
>   return HasIgs(C) and Cgs(C) = Cgs(ShallowCopy(Igs(C)))
>     and Size(C) = Size(SubgroupByIgs(p.H, Igs(C)));
> end);
true

# The iterator gives the listed classes.
gap> ForAll(problems, function(p)
>   local iter, list, class;
>   iter := TwistConj.IteratorOfReidemeisterClasses(p.hom1, p.hom2);
>   if R(p.hom1, p.hom2) = infinity then return iter = fail; fi;
>   if R(p.hom1, p.hom2) > 2000 then return IsOne(Representative(NextIterator(iter))); fi;
>   list := [];
>   for class in iter do Add(list, Representative(class)); od;
>   return IsOne(list[1]) and SortedList(list)
>     = Set(TwistConj.RepresentativesReidemeisterClasses(p.hom1, p.hom2));
> end);
true
gap> iter := TwistConj.IteratorOfReidemeisterClasses(Tools.Multiplication(3, 100001));;
gap> first := List([1 .. 5], _ -> NextIterator(iter));; IsDoneIterator(iter);
false
gap> copy := ShallowCopy(iter);;
gap> next := List([1 .. 5], _ -> Representative(NextIterator(iter)));;
gap> next = List([1 .. 5], _ -> Representative(NextIterator(copy)));
true
gap> Length(Set(Concatenation(next, List(first, Representative))));
10
