# Random problems, with groups and maps in the forms that GAP offers. A problem has the
# groups H and G, two `maps` between them, and an endomorphism `endo` of G.

Differential.SmallGroup := function()
  local n;
  n := Random([1, 6, 8, 12, 16, 18, 20, 24, 27, 32, 36, 48, 60, 64, 72, 120]);
  return SmallGroup(n, Random(1, NrSmallGroups(n)));
end;

Differential.AsPermutations := G -> Image(IsomorphismPermGroup(G));

Differential.AsMatrices := function(G, field)
  G := Differential.AsPermutations(G);
  G := Image(SmallerDegreePermutationRepresentation(G));
  return Group(List(Concatenation(GeneratorsOfGroup(G), [()]),
                    x -> PermutationMat(x, LargestMovedPoint(G) + 1, field)));
end;

Differential.smallGroups := [
  Differential.SmallGroup,
  Soak.FiniteGroup,
  {} -> Differential.AsPermutations(Differential.SmallGroup()),
  {} -> Differential.AsMatrices(Soak.FiniteGroup(), Random([Rationals, GF(3)])),
  {} -> Random([GL(2, 3), SL(2, 5), GL(3, 2), SU(2, 3), GO(3, 3)]),
  {} -> Group([[E(Random(3, 8)), 0], [0, 1]], [[0, 1], [1, 0]]),
  {} -> Image(IsomorphismFpGroup(Differential.SmallGroup())),
  {} -> AutomorphismGroup(Random([DihedralGroup(16), QuaternionGroup(8),
                                  AlternatingGroup(5)])),
  {} -> DirectProduct(DihedralGroup(6), Random([Group((1, 2)), GL(2, 2)])),
  {} -> GroupWithMemory(SymmetricGroup(Random(3, 5))),
  {} -> Group(AsList(Random([SymmetricGroup(6), AlternatingGroup(7)]))),
  {} -> SymmetricGroup(4) ^ (1, Random(100, 5000)),
  {} -> Units(Integers mod Random(5, 200))];

Differential.largeGroups := [
  {} -> Random([SymmetricGroup, AlternatingGroup])(Random([7, 9, 12, 20, 40, 100])),
  {} -> SylowSubgroup(SymmetricGroup(Random([16, 27, 32, 64, 128])), Random(2, 3)),
  {} -> WreathProduct(Group((1, 2)), SymmetricGroup(Random(4, 9))),
  {} -> PSL(2, Random([13, 49, 101, 499])),
  {} -> MathieuGroup(Random([11, 12, 22, 24])),
  {} -> DihedralGroup(Random([IsPermGroup, IsPcGroup]), 2 * Random(100, 2000)),
  {} -> AbelianGroup(Random([IsPermGroup, IsPcGroup]),
                     List([1 .. Random(10, 60)], _ -> Random(2, 4))),
  {} -> Image(IsomorphismPcGroup(SylowSubgroup(SymmetricGroup(Random(16, 64)), 2))),
  {} -> UnitriangularPcpGroup(Random(5, 12), Random([0, 2, 101])),
  {} -> AbelianPcpGroup(Random(20, 200)),
  {} -> HeisenbergPcpGroup(Random(5, 40))];

Differential.SpaceGroup := function()
  local dimension, S, C;
  dimension := Random(2, 3);
  S := Random([SpaceGroupOnLeftIT, SpaceGroupOnRightIT])(
    dimension, Random(1, [17, 230][dimension - 1]));
  C := IdentityMat(dimension + 1);
  C[1][1] := Random([1, 1, 2, Sqrt(2)]);
  return Random([S ^ C, S ^ C, Group(GeneratorsOfGroup(S))]);
end;

# An element of a large group may be close to the identity, as a user's often is.
Differential.Element := function(G)
  local generators;
  generators := Concatenation(GeneratorsOfGroup(G), [One(G)]);
  return Product([1 .. Random([1, 2, 4, 12])], _ -> Random(generators) ^ Random(-2, 2));
end;

Differential.Subgroup := G ->
  SubgroupNC(G, List([1 .. Random(1, 3)], _ -> Differential.Element(G)));

Differential.Inner := G -> Random([IdentityMapping,
  K -> InnerAutomorphismNC(K, Differential.Element(K)),
  K -> ConjugatorAutomorphismNC(K, Differential.Element(K))])(G);

# The same map as another object.
Differential.Reformed := function(hom)
  local H, G, generators, images;
  H := Source(hom);
  G := Range(hom);
  generators := Concatenation(GeneratorsOfGroup(H), [Differential.Element(H)]);
  images := List(generators, h -> ImagesRepresentative(hom, h));
  return Random([
    {} -> hom,
    {} -> GroupHomomorphismByImagesNC(H, G, generators, images),
    {} -> GroupHomomorphismByFunction(H, G, h -> ImagesRepresentative(hom, h)),
    {} -> CompositionMapping(hom, GroupHomomorphismByFunction(H, H, IdFunc))])();
end;

Differential.Problem := function(maps, endo)
  local p;
  p := rec(H := Source(maps[1]), G := Range(maps[1]), maps := maps, plain := maps,
           endo := endo);
  p.h := Differential.Element(p.H);
  p.g1 := Differential.Element(p.G);
  p.g2 := Random([Differential.Element(p.G), Tools.Act(maps[1], maps[2], p.g1, p.h)]);
  p.e1 := Differential.Element(Source(endo));
  p.e2 := Differential.Element(Source(endo));
  p.U := Differential.Subgroup(p.G);
  p.V := Differential.Subgroup(p.G);
  p.N := TrivialSubgroup(p.G);
  if IsPcpGroup(p.G) or (HasIsFinite(p.G) and IsFinite(p.G)) then
    p.N := Random([DerivedSubgroup, Centre, TrivialSubgroup])(p.G);
  fi;
  return p;
end;

# An endomorphism as it is, without its range, or restricted to an invariant subgroup.
Differential.Typed := function(endo)
  local G, generators;
  G := Source(endo);
  generators := Concatenation(GeneratorsOfGroup(G), [One(G)]);
  return Random([
    {} -> Differential.Reformed(endo),
    {} -> GroupHomomorphismByImagesNC(G, generators,
            List(generators, g -> ImagesRepresentative(endo, g))),
    {} -> RestrictedMapping(endo, DerivedSubgroup(G))])();
end;

Differential.families := rec();

Differential.families.small := function()
  local G, H;
  G := Tools.Finite(Random(Differential.smallGroups)());
  if IsObjWithMemory(One(G)) or Size(G) > 720 then
    return Differential.Problem(List([1, 2], _ -> Differential.Inner(G)),
                                Differential.Inner(G));
  fi;
  H := Random([{} -> G, Soak.FiniteGroup])();
  return Differential.Problem(
    List([1, 2], _ -> Differential.Reformed(Tools.RandomHomomorphism(H, G))),
    Differential.Typed(Tools.RandomHomomorphism(G, G)));
end;

Differential.families.large := function()
  local G, U, H, Map;
  G := Random(Differential.largeGroups)();
  U := Differential.Subgroup(G);
  H := Random([G, G, U, AbelianPcpGroup(2)]);
  Map := function(_)
    local x;
    x := Differential.Element(G);
    if IsIdenticalObj(H, G) then
      return Differential.Inner(G);
    elif IsIdenticalObj(H, U) then
      return GroupHomomorphismByFunction(H, G, h -> h ^ x);
    fi;
    return GroupHomomorphismByImagesNC(H, G, [H.1, H.2], [x, x ^ Random(-3, 3)]);
  end;
  return Differential.Problem(List([1, 2], Map), Differential.Inner(G));
end;

Differential.families.spaceGroup := function()
  local S;
  S := Differential.SpaceGroup();
  return Differential.Problem(List([1, 2], _ -> Differential.Inner(S)),
                              Differential.Inner(S));
end;

Differential.families.tuples := function()
  local G;
  G := DirectProduct(Random([AlternatingGroup(5), DihedralGroup(12), SL(2, 3)]),
                     Random([DihedralPcpGroup(0), HeisenbergPcpGroup(1),
                             Group([[1, 1], [0, 1]], [[-1, 0], [0, 1]])]));
  return Differential.Problem(List([1, 2], _ -> Differential.Inner(G)),
                              Differential.Inner(G));
end;

# The problems of the plain soak, without what the library has kept of them.
Differential.families.polycyclic := function()
  local p, endo, object;
  p := Soak.families.(Random(["nilpotent", "almostCrystallographic", "examples",
                              "twistedCorpus", "subgroup", "quotient"]))();
  endo := Soak.Problem(List([1, 2], _ -> Soak.RandomEndomorphism(p.G))).plain[1];
  for object in [p.H, p.G, FamilyObj(p.H), FamilyObj(p.G)] do
    Perform(RecNames(TwistConjData(object)), function(name)
      Unbind(TwistConjData(object).(name));
    end);
  od;
  return Differential.Problem(List(p.plain, Differential.Reformed),
                              Differential.Typed(endo));
end;
