# Our methods for making, evaluating and combining maps.

TWISTCONJ.by.uncheckedMap := {H, G, generators, images} -> TWISTCONJ.NewMap(
  TWISTCONJ.mapKinds[1], H, G, Immutable([generators, images]), rec(), false);

# A relation that is total, one that is single-valued, and one that is neither.
TWISTCONJ.relationKinds := List([IsTotal, IsSingleValued, IsObject],
  known -> rec(filter := IsTwistConjHomomorphismRep and known and HasSource and HasRange
    and HasMappingGeneratorsImages and HasIsTotal and HasIsSingleValued));

# Where the images give no map, GAP wants the relation that they generate.
TWISTCONJ.by.checkedMap := function(H, G, generators, images)
  local map, kind, native;
  if Length(generators) <> Length(images) then
    TWISTCONJ.Error("the lists differ in length");
  fi;
  map := TWISTCONJ.CheckedMap(H, G, generators, images);
  if not IsBool(map) then
    return map;
  fi;
  native := TWISTCONJ.NativeGroup(H);
  if IsIdenticalObj(generators, GeneratorsOfGroup(H))
      or TWISTCONJ.Generate(native, TWISTCONJ_Vectors(native.adapter, generators)) then
    kind := 1;
  elif TWISTCONJ.CheckedMap(SubgroupNC(H, generators), G, generators,
                            images) <> fail then
    kind := 2;
  else
    kind := 3;
  fi;
  return SET_TYPE_COMOBJ(rec(Source := H, Range := G,
    MappingGeneratorsImages := Immutable([generators, images])),
    TWISTCONJ.MapType(H, G, TWISTCONJ.relationKinds[kind]));
end;

TWISTCONJ.by.image := function(hom, g)
  hom := TWISTCONJ.Native(hom);
  return TWISTCONJ.Image(hom.handle, hom.source, hom.range, g);
end;

TWISTCONJ.when.inner := {hom, _} -> IsIdenticalObj(Source(hom), Range(hom))
  and HasConjugatorOfConjugatorIsomorphism(hom)
  and IsPcpElement(ConjugatorOfConjugatorIsomorphism(hom));

TWISTCONJ.by.images := {hom, g} ->
  Filtered([TWISTCONJ.by.image(hom, g)], x -> not IsBool(x));

TWISTCONJ.by.preimage := function(hom, g)
  hom := TWISTCONJ.Native(hom);
  g := hom.range.adapter.vector(g);
  if IsBool(g) then
    return fail;
  fi;
  return TWISTCONJ.Element(hom.source, TWISTCONJ_PreImage(hom.handle, g));
end;

TWISTCONJ.by.preimages := function(hom, g)
  g := TWISTCONJ.by.preimage(hom, g);
  if IsBool(g) then
    return [];
  fi;
  return RightCoset(KernelOfMultiplicativeGeneralMapping(hom), g);
end;

TWISTCONJ.HandleIn := function(native, U)
  U := TWISTCONJ.HandleBeside(native, U);
  if IsBool(U) then
    TWISTCONJ.Error("a subgroup lies in another group");
  fi;
  return U;
end;

TWISTCONJ.by.imageGroup := function(hom, subgroups...)
  local native, handle;
  native := TWISTCONJ.Native(hom);
  handle := fail;
  if not IsEmpty(subgroups) then
    handle := TWISTCONJ.HandleIn(native.source, subgroups[1]);
  fi;
  return TWISTCONJ.Subgroup(Range(hom), native.range,
                            TWISTCONJ_ImageGroup(native.handle, handle));
end;

TWISTCONJ.by.preimageGroup := function(hom, U)
  local native;
  native := TWISTCONJ.Native(hom);
  return TWISTCONJ.Subgroup(Source(hom), native.source,
    TWISTCONJ_PreImageGroup(native.handle, TWISTCONJ.HandleIn(native.range, U)));
end;

TWISTCONJ.by.kernel := hom -> TWISTCONJ.Subgroup(Source(hom),
  TWISTCONJ.Native(hom).source, TWISTCONJ_Kernel(TWISTCONJ.Native(hom).handle));

TWISTCONJ.by.cokernel := function(hom)
  TWISTCONJ.Native(hom);
  return TrivialSubgroup(Range(hom));
end;

TWISTCONJ.by.isInjective := hom ->
  TWISTCONJ_Order(TWISTCONJ_Kernel(TWISTCONJ.Native(hom).handle)) = 1;

TWISTCONJ.by.isSurjective := function(hom)
  hom := TWISTCONJ.Native(hom);
  return TWISTCONJ_Index(hom.range.handle, TWISTCONJ_ImageGroup(hom.handle, fail)) = 1;
end;

TWISTCONJ.by.inverse := function(hom)
  local handle, lists, inverse;
  handle := TWISTCONJ_Inverse(TWISTCONJ.Native(hom).handle);
  if IsBool(handle) then
    TWISTCONJ.Error("the map is not bijective");
  fi;
  lists := MappingGeneratorsImages(hom);
  inverse := TWISTCONJ.Map(Range(hom), Source(hom), lists[2], lists[1], handle, true);
  SetInverseGeneralMapping(inverse, hom);
  return inverse;
end;

TWISTCONJ.by.restricted := function(hom, U, G)
  return TWISTCONJ.Map(U, G, GeneratorsOfGroup(U), fail, TWISTCONJ_Restrict(
    TWISTCONJ.Native(hom).handle, TWISTCONJ.NativeGroup(U).handle,
    TWISTCONJ.NativeGroup(G).handle), false);
end;

TWISTCONJ.by.restriction := {hom, U} -> TWISTCONJ.by.restricted(hom, U, Range(hom));

TWISTCONJ.IsKnownBijective := hom -> HasIsBijective(hom) and IsBijective(hom);

TWISTCONJ.by.composite := {second, first} -> TWISTCONJ.Map(Source(first), Range(second),
  MappingGeneratorsImages(first)[1], fail,
  TWISTCONJ_Compose(TWISTCONJ.Native(first).handle, TWISTCONJ.Native(second).handle),
  IsIdenticalObj(Range(first), Source(second)) and TWISTCONJ.IsKnownBijective(first)
  and TWISTCONJ.IsKnownBijective(second));

TWISTCONJ.when.power := {hom, n} ->
  IsIdenticalObj(Source(hom), Range(hom)) and AbsInt(n) > 1;

TWISTCONJ.by.power := {hom, n} -> TWISTCONJ.Map(Source(hom), Source(hom),
  MappingGeneratorsImages(hom)[1], fail,
  TWISTCONJ_MapPower(TWISTCONJ.Native(hom).handle, n),
  n < 0 or TWISTCONJ.IsKnownBijective(hom));

TWISTCONJ.when.parallel := {a, b} ->
  IsIdenticalObj(Source(a), Source(b)) and IsIdenticalObj(Range(a), Range(b));

TWISTCONJ.by.equalMaps := {a, b} ->
  TWISTCONJ_AreEqualMaps(TWISTCONJ.Native(a).handle, TWISTCONJ.Native(b).handle);

# What a map of ours does when we refuse or are switched off. GAP's map with the same
# images answers if GAP can work in the two groups, and nothing else can otherwise.
TWISTCONJ.fallback := [500, {By, operation} -> function(hom, others...)
  local data;
  if not ForAll([Source(hom), Range(hom)],
                G -> IsPcpGroup(G) or TWISTCONJ.IsPcOrPermGroup(G)) then
    return CallFuncList(By, Concatenation([hom], others));
  fi;
  data := TwistConjData(hom);
  if not IsBound(data.plain) then
    data.plain := CallFuncList(GroupGeneralMappingByImagesNC,
      Concatenation([Source(hom), Range(hom)], MappingGeneratorsImages(hom)));
    SetIsTotal(data.plain, IsTotal(hom));
    SetIsSingleValued(data.plain, IsSingleValued(hom));
  fi;
  return CallFuncList(operation, Concatenation([data.plain], others));
end];
