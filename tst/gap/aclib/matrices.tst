# aclib's matrix groups in a random basis, beside its pcp groups.
gap> Tools.Seed(9);
gap> Agrees := function(dimension, type)
>   local parameters, M, P, gens, G, iso, Across, x, y, pair, h;
>   parameters := List([1 .. [ACDim3Param, ACDim4Param][dimension - 2][type]], _ -> Random(1, 3));
>   M := AlmostCrystallographicGroup(dimension, type, parameters);
>   P := Image(IsomorphismPcpGroup(M));
>   gens := MappingGeneratorsImages(IsomorphismPcpGroup(M));
>   G := Group(Forms.InRandomBasis(gens[1]));
>   iso := TwistConj.GroupHomomorphismByImages(P, G, gens[2], GeneratorsOfGroup(G));
>   if iso = fail or not IsBijective(iso) then
>     return false;
>   fi;
>   Across := x -> ImagesRepresentative(iso, x);
>   x := Tools.RandomElement(P);
>   y := x ^ Tools.RandomElement(P) * Last(Igs(P));
>   return TwistConj.IsConjugate(P, x, y) = TwistConj.IsConjugate(G, Across(x), Across(y))
>     and Image(iso, TwistConj.Centralizer(P, x)) = TwistConj.Centralizer(G, Across(x))
>     and Tools.CheckPlanted(InnerAutomorphism(G, Across(y)), IdentityMapping(G));
> end;;
gap> Filtered([1 .. 17], type -> not Agrees(3, type)); Filtered([1 .. 95], type -> not Agrees(4, type));
[  ]
[  ]

# Conjugation by a diagonal matrix multiplies the layers by 3 and 9.
gap> M := AlmostCrystallographicGroup(3, 2, [1, 0, 0, 0]);; iso := IsomorphismPcpGroup(M);; P := Image(iso);;
gap> gens := MappingGeneratorsImages(iso);; images := List(gens[1], x -> x ^ DiagonalMat([1, 3, 3, 9]));;
gap> psi := GroupHomomorphismByImages(P, P, gens[2], List(images, x -> ImagesRepresentative(iso, x)));;
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByImages(M, M, gens[1], images)); TwistConj.ReidemeisterNumber(psi);
104
104
