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
