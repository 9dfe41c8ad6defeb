# Space groups: the R-infinity property, automorphisms and spectra.

TWISTCONJ.Rows := {entries, width} -> List([0 .. Length(entries) / width - 1],
                                           i -> entries{i * width + [1 .. width]});

# By point group, since a catalogue has many space groups for each.
TWISTCONJ.normalisers := rec(keys := [], values := [], most := 10000);

# From [dimension, generators]. A matrix is the list of its entries.
TWISTCONJ.NewNormaliser := function(points)
  local n, P;
  n := points[1];
  if ForAll(points[2], entries -> entries = Concatenation(-IdentityMat(n))) then
    return List(GeneratorsOfGroup(GL(n, Integers)), Concatenation);
  elif TestPackageAvailability("CaratInterface") = fail
      or LoadPackage("CaratInterface", false) <> true then
    TWISTCONJ.Error("the normaliser of a point group needs CARAT: install the GAP ",
                    "package CaratInterface, and compile its programs");
  fi;
  # A new group, for one from CrystCat brings a stored normaliser that can be too small.
  P := Group(List(points[2], entries -> TWISTCONJ.Rows(entries, n)), IdentityMat(n));
  return List(GeneratorsOfGroup(ValueGlobal("NormalizerInGLnZ")(P)), Concatenation);
end;

# The value of a kernel function on an infinite group and its point group's normaliser.
TWISTCONJ.WithNormaliser := function(Kernel, G)
  local handle, points, known, i, normaliser;
  handle := TWISTCONJ.NativeGroup(G).handle;
  points := Immutable(TWISTCONJ_PointGroup(handle));
  known := TWISTCONJ.normalisers;
  i := PositionSorted(known.keys, points);
  if IsBound(known.keys[i]) and known.keys[i] = points then
    return Kernel(handle, known.values[i]);
  fi;
  normaliser := TWISTCONJ.NewNormaliser(points);
  if Length(known.keys) < known.most then
    Add(known.values, normaliser, i);
    Add(known.keys, points, i);
  fi;
  return Kernel(handle, normaliser);
end;

# The native map, or fail.
TWISTCONJ.FiniteWitness := function(name, arguments)
  local handle;
  if Length(arguments) <> 1 or not IsGroup(arguments[1]) then
    TWISTCONJ.Error("usage: ", name, "( <G> )");
  fi;
  handle := TWISTCONJ.NativeGroup(arguments[1]).handle;
  if TWISTCONJ_Order(handle) < infinity then
    return TWISTCONJ_Identity(handle);
  fi;
  return TWISTCONJ.WithNormaliser(TWISTCONJ_SpaceGroupWitness, arguments[1]);
end;

TwistConj.IsRInfinity :=
  {arguments...} -> TWISTCONJ.FiniteWitness("IsRInfinity", arguments) = fail;

TwistConj.AutomorphismWithFiniteReidemeisterNumber := function(arguments...)
  local handle, G, native, generators;
  handle := TWISTCONJ.FiniteWitness("AutomorphismWithFiniteReidemeisterNumber",
                                    arguments);
  if handle = fail then
    return fail;
  fi;
  G := arguments[1];
  native := TWISTCONJ.NativeGroup(G);
  generators := GeneratorsOfGroup(G);
  return TWISTCONJ.Automorphism(G, generators, List(generators, g ->
    TWISTCONJ.Image(handle, native, native, g)));
end;

TWISTCONJ.Automorphism := function(G, generators, images)
  local hom;
  hom := TwistConj.GroupHomomorphismByImages(G, G, generators, images);
  SetIsBijective(hom, true);
  return hom;
end;

# The kernel functions give an empty list for an infinite outer automorphism group.
TWISTCONJ.ForFiniteOut := function(Kernel, G)
  local list;
  list := TWISTCONJ.WithNormaliser(Kernel, G);
  if IsEmpty(list) then
    TWISTCONJ.Error("the outer automorphism group is infinite");
  fi;
  return list;
end;

TWISTCONJ.SpaceGroupSpectrum := function(G)
  local spectrum;
  spectrum := TWISTCONJ.ForFiniteOut(TWISTCONJ_SpaceGroupSpectrum, G);
  spectrum[Length(spectrum)] := infinity;
  return spectrum;
end;

TWISTCONJ.SpaceGroupAutomorphisms := function(G)
  local list, native, vectors, generators;
  list := TWISTCONJ.ForFiniteOut(TWISTCONJ_SpaceGroupAutomorphisms, G);
  native := TWISTCONJ.NativeGroup(G);
  vectors := TWISTCONJ_Generators(native.handle);
  generators := native.adapter.elements(List(vectors, ShallowCopy));
  return List(list, entries -> TWISTCONJ.Automorphism(G, generators,
    native.adapter.elements(TWISTCONJ.Rows(entries, Length(vectors[1])))));
end;
