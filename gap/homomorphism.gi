# TwistConj.GroupHomomorphismByImages, and the native methods of what it returns.
#
# With t the trivial map, the twisted action of (t, hom) is g . h = g hom(h). So
# the kernel is the stabiliser of 1, and a preimage of g is a witness of 1 ~ g.

# A function from the immutable images of `generators` to their map, which must be a
# homomorphism and have `filter`. All the maps share one type.
TWISTCONJ.MapMaker := function(H, G, filter, generators)
  local type;
  if IsIdenticalObj(H, G) then
    filter := filter and IsEndoGeneralMapping;
  fi;
  type := NewType(
    GeneralMappingsFamily(ElementsFamily(FamilyObj(H)), ElementsFamily(FamilyObj(G))),
    filter and IsTwistConjHomomorphismRep and IsGroupHomomorphism and HasSource
    and HasRange and HasPreImagesRange and HasMappingGeneratorsImages);
  return images -> SET_TYPE_COMOBJ(
    rec(Source := H, Range := G, PreImagesRange := H,
        MappingGeneratorsImages := MakeImmutable([generators, images])), type);
end;

TwistConj.GroupHomomorphismByImages := function(arguments...)
  local H, G, generators, images, source, range, handle, hom;
  if not (Length(arguments) = 4 and ForAll(arguments{[1, 2]}, IsGroup)
          and ForAll(arguments{[3, 4]}, IsDenseList)
          and Length(arguments[3]) = Length(arguments[4])) then
    TWISTCONJ.Error("usage: GroupHomomorphismByImages( <H>, <G>, <gens>, ",
                    "<imgs> ), with lists of one length");
  fi;
  H := arguments[1];
  G := arguments[2];
  generators := Immutable(arguments[3]);
  images := Immutable(arguments[4]);
  range := TWISTCONJ.NativeGroup(G);
  if IsSubgroupFpGroup(H) and TWISTCONJ.IsOnlySource(H) then
    return GroupHomomorphismByImages(H, G, generators, images);
  fi;
  source := TWISTCONJ.NativeGroup(H);
  handle := TWISTCONJ.MapByImages(source, range, generators, images);
  if not TWISTCONJ_IsLive(handle) then
    if handle in [TWISTCONJ.strayGenerator, TWISTCONJ.strayImage] then
      TWISTCONJ.Error(handle);
    fi;
    Info(InfoTwistConj, 1, handle);
    return fail;
  fi;
  TWISTCONJ.SupplyIgs(H, source);
  TWISTCONJ.SupplyIgs(G, range);

  if ForAll([H, G], U -> IsPcGroup(U) or IsPermGroup(U)) then
    # GAP has many more methods for its own maps between these.
    hom := GroupHomomorphismByImagesNC(H, G, generators, images);
  else
    hom := TWISTCONJ.MapMaker(H, G, IsObject, generators)(images);
  fi;
  hom!.twistconj := rec(handle := handle, source := source, range := range);
  return hom;
end;

# The native pair of the trivial map and `hom`.
TWISTCONJ.PairWithTrivial := function(hom)
  local source, range, generators, trivial;
  if not (IsBound(hom!.twistconjKernel)
          and TWISTCONJ.IsCurrentPair(hom!.twistconjKernel)) then
    source := TWISTCONJ.NativeGroup(Source(hom));
    range := TWISTCONJ.NativeGroup(Range(hom));
    generators := MappingGeneratorsImages(hom)[1];
    trivial := TWISTCONJ.MapByImages(source, range, generators,
                                     List(generators, _ -> One(Range(hom))));
    hom!.twistconjKernel := rec(
      handle := TWISTCONJ_Pair(trivial, TWISTCONJ.NativeMap(hom, source, range)),
      source := source, range := range,
      one := TWISTCONJ_Collect(range.handle, []));
  fi;
  return hom!.twistconjKernel;
end;

TWISTCONJ.PreImage := function(hom, g)
  local pair;
  pair := TWISTCONJ.PairWithTrivial(hom);
  g := TWISTCONJ.MemberVector(pair.range, g);
  if g = fail then
    return fail;
  fi;
  return TWISTCONJ.Element(pair.source,
                           TWISTCONJ_Witness(pair.handle, pair.one, g));
end;

# The subgroup of G that some of its elements generate.
TWISTCONJ.SubgroupOn := function(G, elements)
  local native;
  native := TWISTCONJ.NativeGroup(G);
  return TWISTCONJ.Subgroup(G, native, TWISTCONJ_Subgroup(
    native.handle, List(elements, native.adapter.vector)));
end;

# The rank that puts a method above GAP's for maps by images, and below those
# for identity maps and stored attributes.
TWISTCONJ.mapRank := 1000;

InstallMethod(ImagesRepresentative, "for a native homomorphism",
FamSourceEqFamElm, [IsTwistConjHomomorphismRep, IsObject], TWISTCONJ.mapRank,
function(hom, g)
  local source, range;
  source := TWISTCONJ.NativeGroup(Source(hom));
  range := TWISTCONJ.NativeGroup(Range(hom));
  return TWISTCONJ.Image(TWISTCONJ.NativeMap(hom, source, range), source, range,
                         g);
end);

InstallMethod(ImagesElm, "for a native homomorphism",
FamSourceEqFamElm, [IsTwistConjHomomorphismRep, IsObject], TWISTCONJ.mapRank,
{hom, g} -> Filtered([ImagesRepresentative(hom, g)], x -> x <> fail));

InstallMethod(ImagesSet, "for a native homomorphism and a group",
CollFamSourceEqFamElms, [IsTwistConjHomomorphismRep, IsGroup],
TWISTCONJ.mapRank,
function(hom, U)
  local images;
  images := TWISTCONJ.Images(hom, GeneratorsOfGroup(U));
  if fail in images then
    TryNextMethod();
  fi;
  return TWISTCONJ.SubgroupOn(Range(hom), images);
end);

InstallMethod(ImagesSource, "for a native homomorphism",
[IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
hom -> TWISTCONJ.SubgroupOn(Range(hom), MappingGeneratorsImages(hom)[2]));

InstallMethod(KernelOfMultiplicativeGeneralMapping, "for a native homomorphism",
[IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
function(hom)
  local pair;
  pair := TWISTCONJ.PairWithTrivial(hom);
  return TWISTCONJ.Subgroup(Source(hom), pair.source,
                            TWISTCONJ_Stabiliser(pair.handle, pair.one));
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping,
"for a native homomorphism", [IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
hom -> TWISTCONJ.SubgroupOn(Range(hom), []));

InstallMethod(IsInjective, "for a native homomorphism",
[IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
hom -> Size(KernelOfMultiplicativeGeneralMapping(hom)) = 1);

InstallMethod(IsSurjective, "for a native homomorphism",
[IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
hom -> TWISTCONJ.IsSameGroup(TWISTCONJ.NativeGroup(Range(hom)),
                             ImagesSource(hom)));

# Some versions of GAP split these operations into a checked and an NC one.
TWISTCONJ.InstallPreImageMethod := function(name, relation, filter, method)
  local operations, operation;
  operations := [ValueGlobal(name)];
  name := Concatenation(name, "NC");
  if IsBoundGlobal(name)
      and not IsIdenticalObj(ValueGlobal(name), operations[1]) then
    Add(operations, ValueGlobal(name));
  fi;
  for operation in operations do
    InstallMethod(operation, "for a native homomorphism", relation,
                  [IsTwistConjHomomorphismRep, filter], TWISTCONJ.mapRank,
                  method);
  od;
end;

TWISTCONJ.InstallPreImageMethod("PreImagesRepresentative", FamRangeEqFamElm,
                                IsObject, TWISTCONJ.PreImage);

TWISTCONJ.InstallPreImageMethod("PreImagesElm", FamRangeEqFamElm, IsObject,
function(hom, g)
  g := TWISTCONJ.PreImage(hom, g);
  if g = fail then
    return [];
  fi;
  return RightCoset(KernelOfMultiplicativeGeneralMapping(hom), g);
end);

TWISTCONJ.InstallPreImageMethod("PreImagesSet", CollFamRangeEqFamElms, IsGroup,
function(hom, U)
  local Lifts, lifts;
  Lifts := V -> List(GeneratorsOfGroup(V), g -> TWISTCONJ.PreImage(hom, g));
  lifts := Lifts(U);
  if fail in lifts then
    lifts := Lifts(TwistConj.Intersection(ImagesSource(hom), U));
  fi;
  Append(lifts, GeneratorsOfGroup(KernelOfMultiplicativeGeneralMapping(hom)));
  return TWISTCONJ.SubgroupOn(Source(hom), lifts);
end);

InstallMethod(InverseGeneralMapping, "for a native isomorphism",
[IsTwistConjHomomorphismRep], TWISTCONJ.mapRank,
function(hom)
  local generators, inverse;
  if not IsBijective(hom) then
    TryNextMethod();
  fi;
  generators := GeneratorsOfGroup(Range(hom));
  inverse := TwistConj.GroupHomomorphismByImages(Range(hom), Source(hom),
    generators, List(generators, g -> TWISTCONJ.PreImage(hom, g)));
  SetIsBijective(inverse, true);
  SetInverseGeneralMapping(inverse, hom);
  return inverse;
end);

# The map from H to G that applies `homs` in turn, or fail if that is not one.
TWISTCONJ.Composite := function(H, G, homs)
  local images, hom;
  if not (TWISTCONJ.Covers(H) and TWISTCONJ.Covers(G)) then
    return fail;
  fi;
  images := GeneratorsOfGroup(H);
  for hom in homs do
    images := TWISTCONJ.Images(hom, images);
  od;
  if fail in images then
    return fail;
  fi;
  return TwistConj.GroupHomomorphismByImages(H, G, GeneratorsOfGroup(H), images);
end;

InstallMethod(RestrictedMapping, "for a native homomorphism",
CollFamSourceEqFamElms, [IsTwistConjHomomorphismRep, IsGroup],
TWISTCONJ.mapRank,
function(hom, U)
  hom := TWISTCONJ.Composite(U, Range(hom), [hom]);
  if hom = fail then
    TryNextMethod();
  fi;
  return hom;
end);

Perform([[IsTwistConjHomomorphismRep, IsGroupHomomorphism],
         [IsGroupHomomorphism, IsTwistConjHomomorphismRep]], function(filters)
  InstallMethod(CompositionMapping2, "with a native homomorphism",
  FamSource1EqFamRange2, filters, TWISTCONJ.mapRank,
  function(second, first)
    local hom;
    hom := TWISTCONJ.Composite(Source(first), Range(second), [first, second]);
    if hom = fail then
      TryNextMethod();
    fi;
    return hom;
  end);
end);
