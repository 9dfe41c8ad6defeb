# Native maps and new native groups as GAP's objects.

# By whether the source is the range, and then by whether the map is known to be
# bijective.
TWISTCONJ.mapFilters := List([IsObject, IsEndoGeneralMapping], endo ->
  List([IsGroupHomomorphism, IsGroupHomomorphism and IsBijective], kind ->
    IsTwistConjHomomorphismRep and HasSource and HasRange and HasPreImagesRange
    and HasMappingGeneratorsImages and HasTwistConjData and endo and kind));

TWISTCONJ.MapFamily := {H, G} ->
  GeneralMappingsFamily(ElementsFamily(FamilyObj(H)), ElementsFamily(FamilyObj(G)));

TWISTCONJ.MapType := {H, G, bijective} -> NewType(TWISTCONJ.MapFamily(H, G),
  TWISTCONJ.mapFilters[Position([false, true], IsIdenticalObj(H, G))]
                      [Position([false, true], bijective)]);

# The lists become immutable. With an empty record of `data`, the map is made native
# when it is first used.
TWISTCONJ.MapOfType := {type, H, G, generators, images, data} -> SET_TYPE_COMOBJ(
  rec(Source := H, Range := G, PreImagesRange := H, TwistConjData := data,
      MappingGeneratorsImages := MakeImmutable([generators, images])), type);

TWISTCONJ.IsPcOrPermGroup := G -> IsPcGroup(G) or IsPermGroup(G);

# The map with a native `handle`, and with these images, or with fail, any.
TWISTCONJ.Map := function(H, G, generators, images, handle, bijective)
  local data, hom;
  data := rec(handle := handle, source := TWISTCONJ.NativeGroup(H),
              range := TWISTCONJ.NativeGroup(G));
  if IsBool(images) then
    images := data.range.adapter.elements(
      TWISTCONJ_Images(handle, TWISTCONJ_Vectors(data.source.adapter, generators)));
  fi;
  if not (TWISTCONJ.IsPcOrPermGroup(H) and TWISTCONJ.IsPcOrPermGroup(G)) then
    return TWISTCONJ.MapOfType(TWISTCONJ.MapType(H, G, bijective), H, G, generators,
                               images, data);
  fi;
  # GAP has many more methods for its own maps between these.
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
