# The families of random problems. Those that brute force can solve yield its verdict.

Soak.RandomNormalSubgroup := G -> Random([
  DerivedSubgroup,
  U -> NormalClosure(U, Subgroup(U, [Tools.RandomElement(U)]))])(G);

Soak.Problem := function(maps)
  local H, G, generators;
  H := Source(maps[1]);
  G := Range(maps[1]);
  generators := GeneratorsOfGroup(H);
  if IsPcpGroup(H) then
    generators := Igs(H);
  fi;
  return rec(H := H, G := G, maps := maps,
    plain := List(maps, hom -> GroupHomomorphismByImagesNC(
      H, G, generators, List(generators, h -> ImagesRepresentative(hom, h)))));
end;

Soak.Map := function(H, G, generators, images)
  local hom;
  hom := Soak.Ours("GroupHomomorphismByImages", [H, G, generators, images]);
  Tools.Expect(hom <> fail, "refusal of a homomorphism");
  return hom;
end;

Soak.Twisted := hom ->
  hom * InnerAutomorphismNC(Range(hom), Tools.RandomElement(Range(hom)));

# Searches near the power maps, on the first few generators or on all of them.
Soak.RandomEndomorphism := function(G)
  local all, Near, attempt, generators, hom;
  all := GeneratorsOfGroup(G);
  Near := x -> Random([x, x, Random(all)]) ^ Random([-2, -1, -1, 1, 1, 2, 3])
               * Random(all) ^ Random([-1, 0, 0, 0, 1]);
  for attempt in [1 .. 300 * SignInt(Length(all))] do
    generators := all{[1 .. Random(1, Length(all))]};
    hom := Soak.Ours("GroupHomomorphismByImages",
                     [G, G, generators, List(generators, Near)]);
    if hom <> fail then
      return hom;
    fi;
  od;
  return Soak.Twisted(IdentityMapping(G));
end;

Soak.Endomorphisms := G -> Soak.Problem([
  Soak.RandomEndomorphism(G),
  Random([Soak.RandomEndomorphism, IdentityMapping])(G)]);

Soak.FiniteGroup := function()
  local n, G;
  if Random(1, 3) = 1 then
    n := Random(3, 12);
    repeat
      G := TransitiveGroup(n, Random(1, NrTransitiveGroups(n)));
    until Size(G) <= 720;
  else
    n := Random([8, 12, 16, 18, 24, 27, 32, 36, 48, 54, 64, 72, 81, 96, 100, 108]);
    G := SmallGroup(n, Random(1, NrSmallGroups(n)));
    if Random(1, 2) = 1 then
      G := PcGroupToPcpGroup(G);
    fi;
  fi;
  return Random([G, G, Subgroup(G, List([1, 2], _ -> Random(G)))]);
end;

Soak.NilpotentGroup := {} -> Random([
  {} -> HeisenbergPcpGroup(Random(1, 2)),
  {} -> UnitriangularPcpGroup(Random(3, 4), 0),
  {} -> AbelianPcpGroup(List([1 .. Random(1, 4)], _ -> Random([0, 0, 0, 2, 6, 9]))),
  {} -> SubgroupUnitriangularPcpGroup(List([1, 2], _ -> List([1 .. 4], i ->
    List([1 .. 4], j -> [0, 1, Random(1, 2)][2 + SignInt(j - i)]))))])();

Soak.AlmostCrystallographicGroup := function()
  local dimension;
  dimension := Random(3, 4);
  return AlmostCrystallographicPcpGroup(
    dimension, Random(1, [17, 95][dimension - 2]), false);
end;

Soak.InfiniteGroup := {} -> Random([
  Soak.NilpotentGroup, Soak.AlmostCrystallographicGroup,
  {} -> ExamplesOfSomePcpGroups(Random(1, 13))])();

Soak.CorpusMaps := function()
  local p;
  p := Corpus.Build(Random(Soak.cases));
  return Shuffle([Soak.Twisted(p.hom1), p.hom2]);
end;

Soak.families := rec(
  nilpotent := {} -> Soak.Endomorphisms(Soak.NilpotentGroup()),
  almostCrystallographic := {} ->
    Soak.Endomorphisms(Soak.AlmostCrystallographicGroup()),
  examples := {} -> Soak.Endomorphisms(ExamplesOfSomePcpGroups(Random(1, 16))),
  twistedCorpus := {} -> Soak.Problem(Soak.CorpusMaps()));

Soak.families.finite := function()
  local G, H, maps;
  G := Soak.FiniteGroup();
  H := Random([{} -> G, Soak.FiniteGroup])();
  maps := List([1, 2], _ -> Tools.RandomHomomorphism(H, G));
  Soak.Stage("ours");
  Tools.CheckByOrbits(maps[1], maps[2]);
  Child.Yield(["orbits", "brute force agrees"]);
  Soak.Stage("GAP");
  return Soak.Problem(maps);
end;

# A space group is solved as a matrix group, by orbits, and through its pcp group.
# Cryst's isomorphism fails on the first group of each dimension.
Soak.families.spaceGroup := function()
  local dimension, S, k, phi, list, iso, P, generators, hom, identity;
  dimension := Random([2, 3, 3]);
  S := StandardAffineCrystGroup(
    SpaceGroupOnRightIT(dimension, Random(2, [17, 230][dimension - 1])));
  k := Tools.ScalingFactor(S);
  phi := Tools.Scaling(S, k);
  list := Soak.Ours("RepresentativesReidemeisterClasses", [phi]);
  Tools.Expect(Length(list) = Tools.CountByOrbits(GeneratorsOfGroup(S), k), "count");
  Child.Yield(["orbits", "brute force agrees"]);
  iso := IsomorphismPcpGroup(S);
  P := Image(iso);
  generators := GeneratorsOfGroup(P);
  hom := Soak.Map(P, P, generators, List(generators, x ->
    ImagesRepresentative(iso, Tools.Scale(k)(PreImagesRepresentative(iso, x)))));
  Tools.Expect(SortedList(List(list, g ->
      Soak.Ours("CanonicalRepresentative", [hom, ImagesRepresentative(iso, g)])))
    = SortedList(Soak.Ours("RepresentativesReidemeisterClasses", [hom])),
    "classes by the two routes");
  identity := IdentityMapping(P);
  return Soak.Problem([Soak.Twisted(hom), Random([identity, identity, hom])]);
end;

Soak.families.directProduct := function()
  local factors, D, generators, Diagonal;
  factors := List([1, 2], _ -> Random([Soak.InfiniteGroup, Soak.NilpotentGroup,
                                       {} -> DihedralPcpGroup(2 * Random(0, 6))])());
  D := DirectProduct(factors);
  generators := GeneratorsOfGroup(D);
  Diagonal := function(_)
    local parts;
    parts := List([1, 2], i -> [Projection(D, i), Soak.RandomEndomorphism(factors[i]),
                                Embedding(D, i)]);
    return Soak.Map(D, D, generators, List(generators, x -> Product(parts, part ->
      Image(part[3], Image(part[2], Image(part[1], x))))));
  end;
  return Soak.Problem(List([1, 2], Diagonal));
end;

# Restrictions to a subgroup, into the whole range or the subgroup that they generate.
Soak.families.subgroup := function()
  local maps, U, generators, images, V;
  maps := Random([Soak.CorpusMaps,
                  {} -> Soak.Endomorphisms(Soak.InfiniteGroup()).maps])();
  U := Tools.RandomSubgroup(Source(maps[1]));
  generators := GeneratorsOfGroup(U);
  images := List(maps, hom -> List(generators, h -> ImagesRepresentative(hom, h)));
  V := Random([Range(maps[1]), Subgroup(Range(maps[1]), Concatenation(images))]);
  return Soak.Problem(List(images, list -> Soak.Map(U, V, generators, list)));
end;

# Maps into a quotient, or of the quotient itself.
Soak.families.quotient := function()
  local maps, G, onto;
  maps := Soak.CorpusMaps();
  G := Range(maps[1]);
  onto := NaturalHomomorphismByNormalSubgroup(G, NormalClosure(G,
    Subgroup(G, [Tools.RandomElement(G) ^ Random(2, 6)])));
  if Random(1, 3) = 1 then
    return Soak.Endomorphisms(Range(onto));
  fi;
  return Soak.Problem(List(maps, hom -> hom * onto));
end;

# The classes of the two projections of U x V are the double cosets U g V.
Soak.families.doubleCoset := function()
  local G, sequences, D;
  G := Soak.InfiniteGroup();
  sequences := List([1, 2], function(_)
    local U;
    U := Random([Tools.RandomSubgroup, K -> Subgroup(K, List(GeneratorsOfGroup(K),
                                                     x -> x ^ Random(1, 3)))])(G);
    # The constructor gives U a correct induced sequence.
    Soak.Map(U, G, GeneratorsOfGroup(U), GeneratorsOfGroup(U));
    return Pcp(U);
  end);
  D := DirectProduct(List(sequences, PcpGroupByPcp));
  return Soak.Problem(List([[1, 0], [0, 1]], e -> Soak.Map(D, G, GeneratorsOfGroup(D),
    Concatenation(List([1, 2], i -> List(GeneratorsOfPcp(sequences[i]),
                                         x -> x ^ e[i]))))));
end;
