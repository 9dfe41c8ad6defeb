# Native maps and new native groups as GAP's objects.

# A type for maps from H to G. GAP looks for one slowly, and scripts make many maps in a
# row, so the record `kind` of a `filter` keeps the latest.
TWISTCONJ.MapType := function(H, G, kind)
  if not (IsBound(kind.type) and IsIdenticalObj(kind.source, FAMILY_OBJ(H))
          and IsIdenticalObj(kind.range, FAMILY_OBJ(G))) then
    Unbind(kind.type);
    kind.source := FAMILY_OBJ(H);
    kind.range := FAMILY_OBJ(G);
    kind.type := NewType(GeneralMappingsFamily(
      ElementsFamily(kind.source), ElementsFamily(kind.range)), kind.filter);
  fi;
  return kind.type;
end;

# For each representation: any homomorphism, a bijective one, an endomorphism and an
# automorphism.
TWISTCONJ.mapKinds := List(
  [IsTwistConjHomomorphismRep,
   IsPcGroupGeneralMappingByImages and IsToPcGroupGeneralMappingByImages],
  representation -> List(
    [IsObject, IsBijective, IsEndoGeneralMapping, IsEndoGeneralMapping and IsBijective],
    known -> rec(filter := representation and IsGroupHomomorphism and known
      and HasSource and HasRange and HasPreImagesRange and HasMappingGeneratorsImages
      and HasTwistConjData)));

# The lists become immutable. With an empty record of `data`, the map is made native
# when it is first used.
TWISTCONJ.NewMap := function(kinds, H, G, lists, data, bijective)
  local i;
  i := 1;
  if bijective then
    i := 2;
  fi;
  if IsIdenticalObj(H, G) then
    i := i + 2;
  fi;
  return SET_TYPE_COMOBJ(
    rec(Source := H, Range := G, PreImagesRange := H, TwistConjData := data,
        MappingGeneratorsImages := MakeImmutable(lists)),
    TWISTCONJ.MapType(H, G, kinds[i]));
end;

TWISTCONJ.IsPcOrPermGroup := G -> IsPcGroup(G) or IsPermGroup(G);

TWISTCONJ.ImagesOf := {data, elements} -> data.range.adapter.elements(
  TWISTCONJ_Images(data.handle, TWISTCONJ_Vectors(data.source.adapter, elements)));

# The map with a native `handle`, and with these images, or with fail, any. Between pc
# and permutation groups it is one of GAP's own, which have many more methods.
TWISTCONJ.Map := function(H, G, generators, images, handle, bijective)
  local data, hom;
  data := rec(handle := handle, source := TWISTCONJ.NativeGroup(H));
  data.range := data.source;
  if not IsIdenticalObj(H, G) then
    data.range := TWISTCONJ.NativeGroup(G);
  fi;
  if IsBool(images) then
    images := TWISTCONJ.ImagesOf(data, generators);
  fi;
  if not (TWISTCONJ.IsPcOrPermGroup(H) and TWISTCONJ.IsPcOrPermGroup(G)) then
    return TWISTCONJ.NewMap(TWISTCONJ.mapKinds[1], H, G, [generators, images], data,
                            bijective);
  elif IsPcGroup(H) and IsPcGroup(G) and IsPrimeOrdersPcgs(Pcgs(H)) then
    hom := TWISTCONJ.NewMap(TWISTCONJ.mapKinds[2], H, G, [generators, images], data,
                            bijective);
    hom!.sourcePcgs := Pcgs(H);
    hom!.sourcePcgsImages := TWISTCONJ.ImagesOf(data, AsList(Pcgs(H)));
    return hom;
  fi;
  hom := GroupHomomorphismByImagesNC(H, G, generators, images);
  SetTwistConjData(hom, data);
  if bijective then
    SetIsBijective(hom, true);
  fi;
  return hom;
end;

# The whole group of a native polycyclic presentation.
TWISTCONJ.PcpGroup := function(handle)
  local parts, collector, i, relation;
  parts := TWISTCONJ_Presentation(handle);
  collector := FromTheLeftCollector(Length(parts[1]));
  for i in PositionsProperty(parts[1], order -> order <> 0) do
    SetRelativeOrderNC(collector, i, parts[1][i]);
  od;
  for relation in parts[2] do
    SetPowerNC(collector, relation[1], relation[2]);
  od;
  for i in [1, 2] do
    for relation in parts[2 + i] do
      SetConjugateNC(collector, relation[1], [1, -1][i] * relation[2], relation[3]);
    od;
  od;
  UpdatePolycyclicCollector(collector);
  TWISTCONJ.NewPcpAdapter(TWISTCONJ.StateOfCollector(collector), handle);
  return PcpGroupByCollectorNC(collector);
end;

# Any native group, presented on its native generators.
TWISTCONJ.FpGroup := function(handle)
  local generators, F, G, Vector;
  generators := TWISTCONJ_Generators(handle);
  F := FreeGroup(Length(generators));
  G := F / List(TWISTCONJ_Relators(handle), TWISTCONJ.WordMaker(F));
  Vector := function(letters)
    local x, i;
    x := TWISTCONJ_Collect(handle, []);
    for i in [2, 4 .. Length(letters)] do
      x := TWISTCONJ_Multiply(handle, x,
        TWISTCONJ_Power(handle, generators[letters[i - 1]], letters[i]));
    od;
    return x;
  end;
  TWISTCONJ.Adopt(G, TWISTCONJ.Whole(TWISTCONJ.WordAdapter(G, handle, Vector,
    vectors -> TWISTCONJ_WordsInGenerators(handle, vectors))));
  SetSize(G, TWISTCONJ_Order(handle));
  return G;
end;

# A native map from G onto a new group, which `Make` makes from its handle.
TWISTCONJ.MapOnto := function(G, handle, Make, bijective)
  local hom;
  hom := TWISTCONJ.Map(G, Make(TWISTCONJ_Range(handle)), GeneratorsOfGroup(G), fail,
                       handle, bijective);
  SetImagesSource(hom, Range(hom));
  SetIsSurjective(hom, true);
  if bijective then
    UseIsomorphismRelation(G, Range(hom));
  fi;
  return hom;
end;
