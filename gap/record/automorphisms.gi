# The automorphisms of an infinite group: R-infinity, generators and spectra.

TWISTCONJ.Rows := {entries, width} -> List([0 .. Length(entries) / width - 1],
                                           i -> entries{i * width + [1 .. width]});

# By point group, since a catalogue has many space groups for each.
TWISTCONJ.normalisers := rec(keys := [], values := [], most := 10000);

# From the size of the matrices, their number and their entries, to the last two.
TWISTCONJ.NewNormaliser := function(points)
  local n, rows, generators;
  if TestPackageAvailability("CaratInterface") = fail
      or LoadPackage("CaratInterface", false) <> true then
    TWISTCONJ.Error("the normaliser of a point group needs CARAT: install the GAP ",
                    "package CaratInterface, and compile its programs");
  fi;
  n := points[1];
  rows := TWISTCONJ.Rows(points{[3 .. Length(points)]}, n);
  # A new group, for one from CrystCat brings a stored normaliser that can be too small.
  generators := GeneratorsOfGroup(
    ValueGlobal("NormalizerInGLnZ")(Group(TWISTCONJ.Rows(rows, n))));
  return Concatenation([Length(generators)], Flat(generators));
end;

TWISTCONJ.Normaliser := function(points)
  local known, i, normaliser;
  known := TWISTCONJ.normalisers;
  i := PositionSorted(known.keys, points);
  if IsBound(known.keys[i]) and known.keys[i] = points then
    return known.values[i];
  fi;
  normaliser := TWISTCONJ.NewNormaliser(points);
  if Length(known.keys) < known.most then
    Add(known.values, normaliser, i);
    Add(known.keys, Immutable(points), i);
  fi;
  return normaliser;
end;

# The value of a kernel function on a group and the normalisers of its point groups.
TWISTCONJ.WithNormalisers := function(Kernel, G)
  local handle, rest, normalisers, length;
  handle := TWISTCONJ.NativeGroup(G).handle;
  rest := TWISTCONJ_PointGroups(handle);
  normalisers := [];
  while not IsEmpty(rest) do
    length := 2 + rest[2] * rest[1] ^ 2;
    Append(normalisers, TWISTCONJ.Normaliser(rest{[1 .. length]}));
    rest := rest{[length + 1 .. Length(rest)]};
  od;
  return Kernel(handle, normalisers);
end;

TWISTCONJ.OneGroup := function(name, arguments)
  if Length(arguments) <> 1 or not IsGroup(arguments[1]) then
    TWISTCONJ.Error("usage: ", name, "( <G> )");
  fi;
  return arguments[1];
end;

TwistConj.IsRInfinity := {arguments...} -> fail = TWISTCONJ.WithNormalisers(
  TWISTCONJ_FiniteWitness, TWISTCONJ.OneGroup("IsRInfinity", arguments));

TWISTCONJ.Automorphism := function(G, generators, images)
  local hom;
  hom := TwistConj.GroupHomomorphismByImages(G, G, generators, images);
  SetIsBijective(hom, true);
  return hom;
end;

TwistConj.AutomorphismWithFiniteReidemeisterNumber := function(arguments...)
  local handle, G, native, generators;
  G := TWISTCONJ.OneGroup("AutomorphismWithFiniteReidemeisterNumber", arguments);
  handle := TWISTCONJ.WithNormalisers(TWISTCONJ_FiniteWitness, G);
  if handle = fail then
    return fail;
  fi;
  native := TWISTCONJ.NativeGroup(G);
  generators := GeneratorsOfGroup(G);
  return TWISTCONJ.Automorphism(G, generators, List(generators, g ->
    TWISTCONJ.Image(handle, native, native, g)));
end;

# From the images of the native generators, end to end for each map.
TWISTCONJ.Automorphisms := function(G, list)
  local native, vectors, generators;
  native := TWISTCONJ.NativeGroup(G);
  vectors := TWISTCONJ_Generators(native.handle);
  generators := native.adapter.elements(List(vectors, ShallowCopy));
  return List(list, entries -> TWISTCONJ.Automorphism(G, generators,
    native.adapter.elements(TWISTCONJ.Rows(entries, Length(vectors[1])))));
end;

TwistConj.AutomorphismGroup := function(arguments...)
  local G, generators, A;
  G := TWISTCONJ.OneGroup("AutomorphismGroup", arguments);
  generators := TWISTCONJ.WithNormalisers(TWISTCONJ_AutomorphismGenerators, G);
  A := GroupWithGenerators(TWISTCONJ.Automorphisms(G, generators),
    TWISTCONJ.Automorphism(G, GeneratorsOfGroup(G), GeneratorsOfGroup(G)));
  SetIsGroupOfAutomorphisms(A, true);
  SetAutomorphismDomain(A, G);
  SetIsAutomorphismGroup(A, true);
  return A;
end;

# The kernel functions give an empty list for an infinite outer automorphism group.
TWISTCONJ.ForFiniteOut := function(Kernel, G)
  local list;
  list := TWISTCONJ.WithNormalisers(Kernel, G);
  if IsEmpty(list) then
    TWISTCONJ.Error("the outer automorphism group is infinite");
  fi;
  return list;
end;

TWISTCONJ.SpaceGroupSpectrum := function(G)
  local spectrum;
  spectrum := TWISTCONJ.ForFiniteOut(TWISTCONJ_OuterSpectrum, G);
  spectrum[Length(spectrum)] := infinity;
  return spectrum;
end;

TWISTCONJ.SpaceGroupAutomorphisms :=
  G -> TWISTCONJ.Automorphisms(G, TWISTCONJ.ForFiniteOut(TWISTCONJ_OuterClasses, G));
