# GAP's homomorphisms as native ones.

# The image under a native map, or fail outside its source.
TWISTCONJ.Image := function(handle, source, range, g)
  g := TWISTCONJ.MemberVector(source, g);
  if g = fail then
    return fail;
  fi;
  return TWISTCONJ.Element(range, TWISTCONJ_Image(handle, g));
end;

TWISTCONJ.strayImage := "not a homomorphism: an image lies outside the range";

# The handle of a map, or the library's reason why there is none. An element that lies
# outside its group is refused.
TWISTCONJ.MapByImages := function(source, range, generators, images, Refuse)
  local handle;
  generators := TWISTCONJ_Vectors(source.adapter, generators);
  images := TWISTCONJ_Vectors(range.adapter, images);
  if not (IsBool(generators) or IsBool(images)) then
    handle := TWISTCONJ_Homomorphism(source.handle, range.handle, generators, images);
    if TWISTCONJ_IsLive(handle) then
      return handle;
    fi;
  fi;
  if not TWISTCONJ.HoldsVectors(source, generators) then
    Refuse("not a homomorphism: a generator lies outside the source");
  elif not TWISTCONJ.HoldsVectors(range, images) then
    Refuse(TWISTCONJ.strayImage);
  elif IsBound(source.adapter.verbatim) then
    return handle;
  elif TWISTCONJ.Generate(source, generators) then
    return "not a homomorphism: the images break a relation of the source";
  fi;
  return "not a homomorphism: the given elements do not generate the source";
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
  return [generators, List(generators, h -> ImagesRepresentative(hom, h))];
end;

TWISTCONJ.NewNativeMap := function(hom, source, range)
  local pairs, handle;
  if IsIdenticalObj(source, range) and HasIsOne(hom) and IsOne(hom) then
    return TWISTCONJ_Identity(source.handle);
  elif IsIdenticalObj(source, range) and HasConjugatorOfConjugatorIsomorphism(hom)
      and IsPcpElement(ConjugatorOfConjugatorIsomorphism(hom)) then
    handle := source.adapter.vector(ConjugatorOfConjugatorIsomorphism(hom));
    if handle <> fail then
      return TWISTCONJ_Inner(source.handle, handle);
    fi;
  fi;
  pairs := TWISTCONJ.GeneratorsAndImages(hom);
  handle := TWISTCONJ.MapByImages(source, range, pairs[1], pairs[2],
                                  TWISTCONJ.BadInput);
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
  local data, H;
  data := TwistConjData(hom);
  if IsBound(data.handle) and IsIdenticalObj(data.source, source)
      and IsIdenticalObj(data.range, range) then
    return data.handle;
  fi;
  H := Source(hom);
  if TWISTCONJ.IsNativeOf(source, H) and TWISTCONJ.IsNativeOf(range, Range(hom)) then
    data.handle := TWISTCONJ.NewNativeMap(hom, source, range);
    data.source := source;
    data.range := range;
    return data.handle;
  elif not (IsGroup(H) and TWISTCONJ.IsSameGroup(source, H)) then
    TWISTCONJ.RefuseStranger("the maps have different sources",
                             TWISTCONJ.One(source), Representative(H));
  fi;
  return TWISTCONJ.NewNativeMap(hom, source, range);
end;

# For the record of a map or of a pair.
TWISTCONJ.IsCurrentPair := pair -> TWISTCONJ.IsCurrent(pair.range)
  and (IsIdenticalObj(pair.source, pair.range) or TWISTCONJ.IsCurrent(pair.source));

# A record of the `handle` of a map, and its own native `source` and `range`.
TWISTCONJ.Native := function(hom)
  local data;
  data := TwistConjData(hom);
  if not (IsBound(data.handle) and TWISTCONJ.IsCurrentPair(data)) then
    data.source := TWISTCONJ.NativeGroup(Source(hom));
    Unbind(data.handle);
    data.range := TWISTCONJ.NativeGroup(Range(hom));
    data.handle := TWISTCONJ.NewNativeMap(hom, data.source, data.range);
  fi;
  return data;
end;
