gap> Tools.Seed(6);
gap> SetCrystGroupDefaultAction(RightAction);

# Every 4-dimensional space group whose point group is not solvable
gap> groups := [];;
gap> for s in [1 .. NrCrystalSystems(4)] do
>   for q in [1 .. NrQClassesCrystalSystem(4, s)] do
>     P := MatGroupZClass(4, s, q, 1);
>     if Size(P) mod 60 = 0 and not IsSolvableGroup(P) then
>       for z in [1 .. NrZClassesQClass(4, s, q)] do
>         Append(groups, List([1 .. NrSpaceGroupTypesZClass(4, s, q, z)], t -> SpaceGroupOnRightBBNWZ(4, s, q, z, t)));
>       od;
>     fi;
>   od;
> od;
gap> Length(groups); Number(groups, G -> not IsSymmorphicSpaceGroup(G));
14
4
gap> ForAll(groups, function(G)
>   local k, phi;
>   k := Tools.ScalingFactor(G);
>   phi := Tools.Scaling(G, k);
>   return TwistConj.ReidemeisterNumber(phi) = Tools.CountByOrbits(GeneratorsOfGroup(G), k)
>     and Tools.CheckPlanted(phi, IdentityMapping(G));
> end);
true

# Solvable ones give the same classes as matrix groups and as pcp groups.
gap> BothRoutes := function(G)
>   local phi, iso, K, gens, psi, list;
>   phi := Tools.Scaling(G, Tools.ScalingFactor(G));
>   iso := IsomorphismPcpGroup(G);
>   K := Image(iso);
>   gens := List(MappingGeneratorsImages(phi), list -> List(list, x -> ImagesRepresentative(iso, x)));
>   psi := TwistConj.GroupHomomorphismByImages(K, K, gens[1], gens[2]);
>   list := List(TwistConj.RepresentativesReidemeisterClasses(phi),
>                x -> TwistConj.CanonicalRepresentative(psi, ImagesRepresentative(iso, x)));
>   return SortedList(list) = Set(TwistConj.RepresentativesReidemeisterClasses(psi));
> end;;
gap> ForAll([2 .. 17], n -> BothRoutes(SpaceGroupOnRightIT(2, n)));
true
gap> ForAll([5, 14 .. 230], n -> BothRoutes(StandardAffineCrystGroup(SpaceGroupOnRightIT(3, n))));
true

# Every space group of dimension 3, as a plain group in a random basis
gap> InRandomBasis := function(S)
>   local k, n, list, G, phi;
>   k := Tools.ScalingFactor(S);
>   n := Length(GeneratorsOfGroup(S));
>   list := Forms.InRandomBasis(Concatenation(GeneratorsOfGroup(S), List(GeneratorsOfGroup(S), Tools.Scale(k))));
>   G := Group(list{[1 .. n]});
>   phi := GroupHomomorphismByImages(G, G, list{[1 .. n]}, list{n + [1 .. n]});
>   return TwistConj.ReidemeisterNumber(phi) = Tools.CountByOrbits(GeneratorsOfGroup(S), k);
> end;;
gap> Filtered([1 .. 230], n -> not InRandomBasis(StandardAffineCrystGroup(SpaceGroupOnRightIT(3, n))));
[  ]

# GAP's own constructors of maps
gap> G := SpaceGroupIT(2, 13);; c := DiagonalMat([-1, -1, 1]);; gens := GeneratorsOfGroup(G);;
gap> List([ConjugatorAutomorphism(G, c), GroupHomomorphismByImages(G, G, gens, List(gens, x -> x ^ c))], ReidemeisterNumber);
[ 4, 4 ]

# Irrational entries
gap> G := AffineCrystGroupOnRight(Tools.Affine([[-1, ER(3)], [-ER(3), -1]] / 2, [0, 0]), Tools.Affine(IdentityMat(2), [1, 0]));;
gap> TwistConj.ReidemeisterNumber(ConjugatorAutomorphism(G, c));
4

# Cryst keeps its own methods.
gap> G := SpaceGroupIT(3, 200);; before := TwistConj.Statistics().served;;
gap> Image(PointHomomorphism(G), G.1) in PointGroup(G); G.1 in G; TwistConj.Statistics().served = before;
true
true
true
