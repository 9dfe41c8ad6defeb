# Our methods for GAP's and polycyclic's questions about groups and their elements.

TWISTCONJ.OnGroup := Kernel -> G -> Kernel(TWISTCONJ.NativeGroup(G).handle);

TWISTCONJ.by.member := function(x, G)
  if TWISTCONJ.MemberVector(TWISTCONJ.NativeGroup(G), x) <> fail then
    return true;
  elif IsPcpElement(x) and not IsIdenticalObj(x!.collector, One(G)!.collector) then
    TWISTCONJ.Error("the element has another collector");
  fi;
  return false;
end;

TWISTCONJ.by.isFinite := function(G)
  SetSize(G, TWISTCONJ_Order(TWISTCONJ.NativeGroup(G).handle));
  return IsInt(Size(G));
end;

TWISTCONJ.by.abelianInvariants := G ->
  AbelianInvariantsOfList(TWISTCONJ_AbelianInvariants(TWISTCONJ.NativeGroup(G).handle));

TWISTCONJ.by.isTorsionFree :=
  TWISTCONJ.OnGroup(handle -> TWISTCONJ_TorsionElement(handle) = fail);

TWISTCONJ.by.isSolvable :=
  TWISTCONJ.OnGroup(handle -> TWISTCONJ_Polycyclic(handle) <> fail);

TWISTCONJ.by.isNilpotent := G -> IsSolvableGroup(G) and TWISTCONJ.OnGroup(
  handle -> TWISTCONJ_Includes(TWISTCONJ_Fitting(handle), handle))(G);

TWISTCONJ.by.centre := G -> TwistConj.Centralizer(G, G);

TWISTCONJ.by.sequence := function(G)
  G := TWISTCONJ.NativeGroup(G);
  return G.adapter.elements(TWISTCONJ_Generators(G.handle));
end;

# Beneath all of polycyclic's induced sequences.
TWISTCONJ.by.addToIgs := function(igs, elements)
  local adapter, vectors;
  adapter := TWISTCONJ.PcpAdapter(elements[1]!.collector);
  vectors := TWISTCONJ_Vectors(adapter, Concatenation(igs, elements));
  if IsBool(vectors) then
    TWISTCONJ.Error("the elements have different collectors");
  fi;
  return adapter.elements(
    TWISTCONJ_Generators(TWISTCONJ_Subgroup(adapter.handle, vectors)));
end;

# Scripts and polycyclic's tests print its choice of a sequence for a list, and in a
# finite group, where no exponent grows. It stays if it has the right leading terms.
TWISTCONJ.PolycyclicAddToIgs := AddToIgs;

TWISTCONJ.by.usualSequence := function(elements)
  local sequences;
  sequences := [TWISTCONJ.by.addToIgs([], elements),
                TWISTCONJ.PolycyclicAddToIgs([], elements)];
  if Length(Set(sequences, igs -> List(igs, x -> GenExpList(x){[1, 2]}))) = 1 then
    return sequences[2];
  fi;
  return sequences[1];
end;

TWISTCONJ.by.sequenceOfGroup := function(G)
  if 0 in RelativeOrders(Collector(G)) or IsEmpty(GeneratorsOfGroup(G)) then
    return TWISTCONJ.by.sequence(G);
  fi;
  return TWISTCONJ.by.usualSequence(GeneratorsOfGroup(G));
end;

TWISTCONJ.by.closure := function(G, other)
  if not IsGroup(other) then
    other := GroupWithGenerators([other]);
  fi;
  return TWISTCONJ.OnGroups({u, v} -> TWISTCONJ_Subgroup(
    TWISTCONJ.NativeGroup(G).adapter.handle,
    Concatenation(TWISTCONJ_Generators(u), TWISTCONJ_Generators(v))))(G, other);
end;

# The elements are the double cosets of the trivial subgroup.
TWISTCONJ.by.elements := function(G)
  local native, trivial;
  if TWISTCONJ.IsInfinite(G) then
    ErrorNoReturn("TwistConj: cannot list an infinite group");
  fi;
  native := TWISTCONJ.NativeGroup(G);
  trivial := TWISTCONJ_Subgroup(native.handle, []);
  return Set(TWISTCONJ.Representatives(
    TWISTCONJ.DoubleCosetPair(native, [native.handle, trivial, trivial]), fail));
end;

# In a finite group the distribution is uniform.
TWISTCONJ.by.random := function(source, G)
  local iso, native, generators, x, i;
  iso := TwistConj.IsomorphismPcpGroup(G);
  if iso <> fail then
    return PreImagesRepresentative(iso, Random(source, Range(iso)));
  elif not TWISTCONJ.IsInfinite(G) then
    return Random(source, AsList(G));
  fi;
  native := TWISTCONJ.NativeGroup(G);
  generators := TWISTCONJ_Generators(native.handle);
  x := TWISTCONJ_Collect(native.handle, []);
  for i in [1 .. 8 * Length(generators) + Random(source, 0, 9)] do
    x := TWISTCONJ_Multiply(native.handle, x, TWISTCONJ_Power(
      native.handle, Random(source, generators), Random(source, [-1, 1])));
  od;
  return TWISTCONJ.Element(native, x);
end;

TWISTCONJ.by.quotient := function(G, N)
  local handle, onto, hom;
  handle := CallFuncList(TWISTCONJ_Quotient, TWISTCONJ.Together([G, N], []).handles);
  if IsPcpGroup(G) then
    hom := TWISTCONJ.MapOnto(G, handle, TWISTCONJ.PcpGroup, false);
  else
    onto := TWISTCONJ_Polycyclic(TWISTCONJ_Range(handle));
    if IsBool(onto) then
      hom := TWISTCONJ.MapOnto(G, handle, TWISTCONJ.FpGroup, false);
    else
      hom := TWISTCONJ.MapOnto(G, TWISTCONJ_Compose(handle, onto), TWISTCONJ.PcpGroup,
                               false);
    fi;
  fi;
  SetKernelOfMultiplicativeGeneralMapping(hom, N);
  UseFactorRelation(G, N, Range(hom));
  return hom;
end;

TWISTCONJ.by.factorGroup := {G, N} -> Range(TWISTCONJ.by.quotient(G, N));

TWISTCONJ.by.sizeOfFactor := function(G, N, F)
  Size(F);
  return UseFactorRelation(G, N, F);
end;

# An attribute of a solvable group is polycyclic's, carried back by the isomorphism.
TWISTCONJ.Carried := name -> function(G)
  local iso, Back;
  iso := TwistConj.IsomorphismPcpGroup(G);
  if iso = fail and TWISTCONJ.IsInfinite(G) then
    ErrorNoReturn("TwistConj: ", name, " needs a group that is finite or solvable");
  elif iso = fail then
    TWISTCONJ.Error("the group is not solvable");
  fi;
  Back := function(value)
    if IsGroup(value) then
      return PreImagesSet(iso, value);
    elif IsGeneralMapping(value) then
      return iso * value;
    elif IsList(value) then
      return List(value, Back);
    fi;
    return value;
  end;
  return Back(ValueGlobal(name)(Range(iso)));
end;

# For a finite group.
TWISTCONJ.by.permutations := function(G)
  local elements, images, iso;
  if IsSolvableGroup(G) then
    return TWISTCONJ.Carried("IsomorphismPermGroup")(G);
  elif Size(G) > TWISTCONJ.mostCosets or TWISTCONJ.IsWholeFpGroup(G) then
    TWISTCONJ.Error("the regular action is too large");
  fi;
  elements := AsSSortedList(G);
  images := List(GeneratorsOfGroup(G), x -> Permutation(x, elements, OnRight));
  iso := TWISTCONJ.CheckedMap(G, GroupWithGenerators(images), GeneratorsOfGroup(G),
                              images);
  SetIsBijective(iso, true);
  return iso;
end;

# Words

TWISTCONJ.VectorOfWord := x ->
  TWISTCONJ.NativeGroup(TWISTCONJ.GroupOfWord(x)).adapter.vector(x);

TWISTCONJ.by.equalWords := function(x, y)
  local adapter;
  adapter := TWISTCONJ.NativeWithSize(TWISTCONJ.GroupOfWord(x)).adapter;
  return adapter.vector(x) = adapter.vector(y);
end;

# The family keeps this function, so that sorted lists stay sorted.
TWISTCONJ.by.orderOfWords := function(family)
  local Key;
  SetCanEasilyCompareElements(family, true);
  SetCanEasilySortElements(family, true);
  Key := x -> CallFuncList(v -> [Sum(v, AbsInt), -v], [TWISTCONJ.VectorOfWord(x)]);
  return {x, y} -> Key(x) < Key(y);
end;

TWISTCONJ.by.orderOfWord := x -> TWISTCONJ_Order(TWISTCONJ_Subgroup(
  TWISTCONJ.NativeGroup(TWISTCONJ.GroupOfWord(x)).handle, [TWISTCONJ.VectorOfWord(x)]));

TWISTCONJ.by.orderOfTuple := function(x)
  x := List([1 .. Length(x)], i -> Order(x[i]));
  if infinity in x then
    return infinity;
  fi;
  return Lcm(x);
end;
