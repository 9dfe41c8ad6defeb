# CrystCat's space groups, and random maps of them. It adds to dynamics.g.
LoadPackage("CrystCat", false);

# A random map of a space group in standard form that is induced by an affine map: a
# map of the point group, a matrix that intertwines it, and a translation that fits.
Dynamics.RandomAffineCase := function(G)
  local d, Linear, Shift, generators, P, holonomy, Lift, own, Intertwiners, Commuting,
        images, D, moved, shift;
  generators := GeneratorsOfGroup(G);
  d := Length(One(G)) - 1;
  Linear := x -> x{[1 .. d]}{[1 .. d]};
  Shift := x -> x[d + 1]{[1 .. d]};
  own := List(generators, Linear);
  P := Tools.PointGroup(own);
  holonomy := List(AsList(P.group), P.Matrix);
  Lift := Tools.Lifting(generators, Linear);
  Intertwiners := function(images)
    local equations;
    equations := Union(ListN(own, images, {A, B} ->
      KroneckerProduct(A, One(A)) - KroneckerProduct(One(B), TransposedMat(B))));
    return Dynamics.Solutions(TransposedMat(equations), List(equations, _ -> 0));
  end;
  Commuting := Intertwiners(own);
  repeat
    images := own;
    if Random(1, 3) = 1 then
      images := List(own, A -> Random(holonomy) ^ SignInt(Order(A) - 1));
    fi;
    if images = own then
      D := Commuting();
    else
      D := Intertwiners(images)();
    fi;
    D := List([0 .. d - 1], i -> D{i * d + [1 .. d]}) * Random(1, 3);
    moved := List([1 .. d], i -> Concatenation(List(images, B -> One(B)[i] - B[i])));
    shift := SolveInhomEquationsModZ(moved, Concatenation(ListN(generators, images,
      {g, B} -> Shift(Lift(B)) - Shift(g) * D)), true)[1];
  until not IsEmpty(shift) and (images = own or RankMat(D) = d
    or GroupHomomorphismByImages(P.group, P.group, List(own, P.Permutation),
                                 List(images, P.Permutation)) <> fail);
  images := ListN(generators, images, {g, B} ->
    Tools.Affine(B, Shift(g) * D + shift[1] * (One(B) - B)));
  return rec(endo := Tools.Endomorphism(G, images), linear := D, holonomy := holonomy);
end;

# The parameters of CrystCat's space groups of one dimension.
Dynamics.Catalogue := function(d)
  local list, s, q, z;
  list := [];
  for s in [1 .. NrCrystalSystems(d)] do
    for q in [1 .. NrQClassesCrystalSystem(d, s)] do
      for z in [1 .. NrZClassesQClass(d, s, q)] do
        Append(list, List([1 .. NrSpaceGroupTypesZClass(d, s, q, z)],
                          t -> [d, s, q, z, t]));
      od;
    od;
  od;
  return list;
end;
