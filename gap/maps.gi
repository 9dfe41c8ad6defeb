# GAP's homomorphisms as native ones.

# The images of some elements of a map's source, with fail for any that has
# none. Maps are taken apart and evaluated natively where they can be, since
# GAP's collector takes time proportional to the exponents.
TWISTCONJ.Images := function(hom, elements)
  local source, range, handle, x, inverse;
  if fail in elements or (HasIsOne(hom) and IsOne(hom)) then
    return elements;
  elif IsCompositionMappingRep(hom) then
    return TWISTCONJ.Images(hom!.map2, TWISTCONJ.Images(hom!.map1, elements));
  elif IsGeneralRestrictedMappingRep(hom) then
    return TWISTCONJ.Images(hom!.map, elements);
  elif IsPcpGroup(Source(hom)) and IsPcpGroup(Range(hom))
      and HasConjugatorOfConjugatorIsomorphism(hom)
      and IsPcpElement(ConjugatorOfConjugatorIsomorphism(hom)) then
    source := TWISTCONJ.NativeGroup(Source(hom)).adapter;
    handle := source.handle;
    x := source.vector(ConjugatorOfConjugatorIsomorphism(hom));
    inverse := TWISTCONJ_Power(handle, x, -1);
    return source.elements(List(elements, g -> TWISTCONJ_Multiply(
      handle, inverse, TWISTCONJ_Multiply(handle, source.vector(g), x))));
  elif IsGroupGeneralMappingByImages(hom) and HasIsMapping(hom)
      and IsMapping(hom) and TWISTCONJ.Covers(Source(hom))
      and TWISTCONJ.Covers(Range(hom))
      and not (IsPermGroup(Source(hom)) and IsPermGroup(Range(hom))) then
    source := TWISTCONJ.NativeGroup(Source(hom));
    range := TWISTCONJ.NativeGroup(Range(hom));
    handle := TWISTCONJ.NativeMap(hom, source, range);
    return List(elements, g -> TWISTCONJ.Image(handle, source, range, g));
  fi;
  return List(elements, g -> ImagesRepresentative(hom, g));
end;

# The image under a native map, or fail outside its source.
TWISTCONJ.Image := function(handle, source, range, g)
  g := TWISTCONJ.MemberVector(source, g);
  if g = fail then
    return fail;
  fi;
  return TWISTCONJ.Element(range, TWISTCONJ_Image(handle, g));
end;

TWISTCONJ.strayGenerator := "not a homomorphism: a generator lies outside the source";
TWISTCONJ.strayImage := "not a homomorphism: an image lies outside the range";

# The handle of a map, or a string that says why there is none.
TWISTCONJ.MapByImages := function(source, range, generators, images)
  local handle;
  generators := TWISTCONJ_Vectors(source.adapter, generators);
  images := TWISTCONJ_Vectors(range.adapter, images);
  if IsBool(generators) then
    return TWISTCONJ.strayGenerator;
  elif IsBool(images) then
    return TWISTCONJ.strayImage;
  fi;
  handle := TWISTCONJ_Homomorphism(source.handle, range.handle, generators, images);
  if TWISTCONJ_IsLive(handle) then
    return handle;
  elif ForAny(generators, x -> not TWISTCONJ_Contains(source.handle, x)) then
    return TWISTCONJ.strayGenerator;
  elif ForAny(images, x -> not TWISTCONJ_Contains(range.handle, x)) then
    return TWISTCONJ.strayImage;
  elif IsBound(source.adapter.reworded) then
    return source.adapter.reworded(handle);
  fi;
  return handle;
end;

# A function is known only where it is evaluated. This tries the native generators
# that are not among GAP's, and a few products.
TWISTCONJ.CheckFunction := function(hom, handle, source, range)
  local whole, generators, forward, backward, probes, x;
  whole := source.adapter.handle;
  generators := TWISTCONJ_Generators(source.handle);
  forward := TWISTCONJ_Collect(whole, []);
  backward := forward;
  for x in generators do
    forward := TWISTCONJ_Multiply(whole, forward, x);
    backward := TWISTCONJ_Multiply(whole, x, backward);
  od;
  probes := [forward, backward, TWISTCONJ_Power(whole, backward, -1),
             TWISTCONJ_Multiply(whole, forward, backward)];
  for x in Difference(Concatenation(generators, probes),
                      List(GeneratorsOfGroup(Source(hom)), source.adapter.vector)) do
    if range.adapter.vector(hom!.fun(TWISTCONJ.Element(source, x)))
        <> TWISTCONJ_Image(handle, x) then
      TWISTCONJ.BadInput("not a homomorphism: the function does not respect a ",
                         "product of generators");
    fi;
  od;
end;

TWISTCONJ.GeneratorsAndImages := function(hom)
  local generators;
  if IsGroupGeneralMappingByImages(hom) then
    return MappingGeneratorsImages(hom);
  elif not (HasRespectsMultiplication(hom) and RespectsMultiplication(hom)
            and IsMapping(hom)) then
    TWISTCONJ.Error("a map is not known to be a group homomorphism");
  elif HasMappingGeneratorsImages(hom) then
    return MappingGeneratorsImages(hom);
  fi;
  generators := GeneratorsOfGroup(Source(hom));
  return [generators, TWISTCONJ.Images(hom, generators)];
end;

TWISTCONJ.NewNativeMap := function(hom, source, range)
  local pairs, handle;
  if IsIdenticalObj(source, range) and HasIsOne(hom) and IsOne(hom) then
    return TWISTCONJ_Identity(source.handle);
  fi;
  pairs := TWISTCONJ.GeneratorsAndImages(hom);
  handle := TWISTCONJ.MapByImages(source, range, pairs[1], pairs[2]);
  if TWISTCONJ_IsLive(handle) then
    if IsMappingByFunctionRep(hom) then
      TWISTCONJ.CheckFunction(hom, handle, source, range);
    fi;
    return handle;
  fi;
  TWISTCONJ.BadInput(handle);
end;

# The handle of `hom` between two native groups: one that equals its source, and one
# that holds its images. It is kept with `hom` if they are those of its own objects.
TWISTCONJ.NativeMap := function(hom, source, range)
  local H, G;
  if IsBound(hom!.twistconj) and IsIdenticalObj(hom!.twistconj.source, source)
      and IsIdenticalObj(hom!.twistconj.range, range) then
    return hom!.twistconj.handle;
  fi;
  H := Source(hom);
  G := Range(hom);
  if TWISTCONJ.IsNativeOf(source, H) and TWISTCONJ.IsNativeOf(range, G) then
    hom!.twistconj := rec(handle := TWISTCONJ.NewNativeMap(hom, source, range),
                          source := source, range := range);
    return hom!.twistconj.handle;
  elif not (IsGroup(H) and TWISTCONJ.IsSameGroup(source, H)) then
    TWISTCONJ.RefuseStranger("the maps have different sources",
                             TWISTCONJ.One(source), Representative(H));
  fi;
  return TWISTCONJ.NewNativeMap(hom, source, range);
end;
