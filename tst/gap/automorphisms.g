# Groups and checks for the tests and the benchmark of automorphisms.
Auto := rec();

# Z^n extended by a matrix.
Auto.Mapping := function(A)
  local collector, i;
  collector := FromTheLeftCollector(Length(A) + 1);
  for i in [1 .. Length(A)] do
    SetConjugate(collector, i + 1, 1,
                 ObjByExponents(collector, Concatenation([0], A[i])));
  od;
  return PcpGroupByCollector(collector);
end;

# On n generators, from lists [j, i, word] with [gj, gi] = word.
Auto.Nilpotent := function(n, commutators)
  local collector, c;
  collector := FromTheLeftCollector(n);
  for c in commutators do
    SetConjugate(collector, c[1], c[2], Concatenation([c[1], 1], c[3]));
  od;
  return PcpGroupByCollector(collector);
end;

# Those of aclib's families in one dimension, with each parameter drawn from a list.
Auto.AlmostCrystallographic := function(dimension, values)
  local counts;
  counts := ValueGlobal(Concatenation("ACDim", String(dimension), "Param"));
  return List([1 .. Length(counts)], i -> ValueGlobal("AlmostCrystallographicPcpGroup")(
    dimension, i, List([1 .. counts[i]], _ -> Random(values))));
end;

# The quotient of a surface group by a term of its lower central series, by nq.
Auto.Surface := function(genus, class)
  local F;
  F := FreeGroup(2 * genus);
  return ValueGlobal("NilpotentQuotient")(
    F / [Product([1 .. genus], i -> Comm(F.(2 * i - 1), F.(2 * i)))], class);
end;

# The images define a map that is onto, and the group is Hopfian.
Auto.IsAutomorphism := function(hom)
  local native, pairs;
  native := TWISTCONJ.NativeGroup(Range(hom));
  pairs := MappingGeneratorsImages(hom);
  return fail <> TwistConj.GroupHomomorphismByImages(Source(hom), Range(hom),
                                                     pairs[1], pairs[2])
    and 1 = TWISTCONJ_Index(native.handle, TWISTCONJ_Subgroup(native.handle,
                                             List(pairs[2], native.adapter.vector)));
end;

# Whether the group has the property. A witness has its classes counted.
Auto.IsRInfinity := function(G)
  local witness;
  witness := TwistConj.AutomorphismWithFiniteReidemeisterNumber(G);
  if witness <> fail and not (Auto.IsAutomorphism(witness)
                              and TwistConj.ReidemeisterNumber(witness) < infinity) then
    Error("the witness is none");
  fi;
  return witness = fail;
end;

# The automorphisms among the maps that take `generators` to elements of a list.
Auto.BruteForce := function(G, generators, elements)
  local maps;
  maps := List(Tuples(elements, Length(generators)),
               images -> TwistConj.GroupHomomorphismByImages(G, G, generators, images));
  return Filtered(maps, hom -> hom <> fail and Auto.IsAutomorphism(hom));
end;

# The elements of a pcp group with exponents up to a bound.
Auto.Box := {G, bound} -> Set(Tuples([-bound .. bound], Length(Igs(G))),
                              e -> MappedVector(e, Igs(G)));

# How many of some automorphisms differ from every listed one by more than an inner one.
Auto.Missed := function(G, maps)
  local Images, classes, ids;
  Images := hom -> List(GeneratorsOfGroup(G), x -> ImagesRepresentative(hom, x));
  classes := List(TwistConj.RepresentativesAutomorphismClasses(G), Images);
  ids := ListWithIdenticalEntries(Length(classes[1]), IdentityMapping(G));
  return Number(List(maps, Images), images ->
    Number(classes, c -> TwistConj.IsTwistedConjugate(ids, ids, c, images)) <> 1);
end;

# The order of the group that some automorphisms induce modulo the m-th powers, in a pcp
# group where those are the normal closure of the generators' powers.
Auto.OrderModulo := function(G, m, maps)
  local natural, elements, lifts, Induced;
  natural := NaturalHomomorphismByNormalSubgroup(G,
    NormalClosure(G, Subgroup(G, List(Igs(G), x -> x ^ m))));
  elements := Set(AsList(Image(natural)));
  lifts := List(elements, x -> PreImagesRepresentative(natural, x));
  Induced := hom ->
    PermList(List(lifts, x -> PositionSorted(elements, (x ^ hom) ^ natural)));
  return Size(Group(List(maps, Induced), ()));
end;
