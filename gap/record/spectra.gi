# All the maps into a finite group, and the spectra of one.

# Reads arguments that are so many groups, for the function `name`.
TWISTCONJ.ExpectGroupArguments := function(name, arguments, counts, usage)
  if not Length(arguments) in counts or not ForAll(arguments, IsGroup) then
    TWISTCONJ.Error("usage: ", name, "( ", usage, " )");
  fi;
end;

TWISTCONJ.FiniteGroup := function(G)
  if TWISTCONJ.IsInfinite(G) then
    TWISTCONJ.Error("<G> must be finite");
  fi;
  return TWISTCONJ.NativeGroup(G);
end;

# A walk through the maps from H to G, or with H = fail, through the automorphisms of G.
# Its function `Maps` gives a list of at most so many more.
TWISTCONJ.MapWalk := function(H, G)
  local range, bijective, handle, generators, source, Make;
  range := TWISTCONJ.FiniteGroup(G);
  bijective := IsBool(H);
  if bijective then
    H := G;
    handle := TWISTCONJ_HomIterator(range.handle, fail);
  elif IsFpGroup(H) and not IsIdenticalObj(H, G) then
    generators := GeneratorsOfGroup(H);
    handle := TWISTCONJ_HomIteratorFromRelators(Length(generators),
      List(RelatorsOfFpGroup(H), ExtRepOfObj), range.handle);
    Make := images -> GroupHomomorphismByImagesNC(H, G, generators, images);
  else
    handle := TWISTCONJ_HomIterator(TWISTCONJ.NativeGroup(H).handle, range.handle);
  fi;
  if not IsBound(Make) then
    source := TWISTCONJ.NativeGroup(H).adapter;
    generators := Immutable(source.elements(TWISTCONJ_HomIteratorGenerators(handle)));
    Make := images -> TWISTCONJ.NewMap(TWISTCONJ.mapKinds[1], H, G,
                                       [generators, images], rec(), bijective);
  fi;
  return rec(handle := handle, Maps := most ->
    List(TWISTCONJ_NextMaps(handle, most, range.adapter.elements), Make));
end;

TWISTCONJ.ListOfMaps := function(H, G)
  local walk, limit, batch, list, more;
  walk := TWISTCONJ.MapWalk(H, G);
  limit := TwistConj.Settings().ListLength;
  batch := 2 ^ 15;
  list := [];
  repeat
    more := walk.Maps(batch);
    Append(list, more);
    if Length(list) > limit then
      TWISTCONJ.Refuse("limit", "limit exceeded: there are too many maps to list (the ",
        "limit ListLength is ", limit, "); see ",
        "TwistConj.IteratorOfHomomorphismClasses and TwistConj.Settings");
    fi;
  until Length(more) < batch;
  return list;
end;

TWISTCONJ.IteratorOfMaps := {H, G} -> TWISTCONJ.NativeIterator(function()
  local walk;
  walk := TWISTCONJ.MapWalk(H, G);
  walk.Next := {} -> GetWithDefault(walk.Maps(1), 1, fail);
  return walk;
end);

TwistConj.RepresentativesHomomorphismClasses := function(groups...)
  TWISTCONJ.ExpectGroupArguments("RepresentativesHomomorphismClasses", groups, [2],
                                 "<H>, <G>");
  return TWISTCONJ.ListOfMaps(groups[1], groups[2]);
end;

TwistConj.RepresentativesEndomorphismClasses := function(groups...)
  TWISTCONJ.ExpectGroupArguments("RepresentativesEndomorphismClasses", groups, [1],
                                 "<G>");
  return TWISTCONJ.ListOfMaps(groups[1], groups[1]);
end;

TwistConj.RepresentativesAutomorphismClasses := function(groups...)
  TWISTCONJ.ExpectGroupArguments("RepresentativesAutomorphismClasses", groups, [1],
                                 "<G>");
  if TWISTCONJ.IsInfinite(groups[1]) then
    return TWISTCONJ.SpaceGroupAutomorphisms(groups[1]);
  fi;
  return TWISTCONJ.ListOfMaps(fail, groups[1]);
end;

TwistConj.IteratorOfHomomorphismClasses := function(groups...)
  TWISTCONJ.ExpectGroupArguments("IteratorOfHomomorphismClasses", groups, [1, 2],
                                 "[<H>, ]<G>");
  return TWISTCONJ.IteratorOfMaps(groups[1], Last(groups));
end;

TwistConj.IteratorOfAutomorphismClasses := function(groups...)
  TWISTCONJ.ExpectGroupArguments("IteratorOfAutomorphismClasses", groups, [1], "<G>");
  return TWISTCONJ.IteratorOfMaps(fail, groups[1]);
end;

# The order up to which the library has a group's table. Beyond it, GAP is the quicker
# at finding automorphisms.
TWISTCONJ.tabulatedOrder := 2048;

TwistConj.ReidemeisterSpectrum := function(groups...)
  local G, native, maps;
  TWISTCONJ.ExpectGroupArguments("ReidemeisterSpectrum", groups, [1], "<G>");
  G := groups[1];
  if TWISTCONJ.IsInfinite(G) then
    return TWISTCONJ.SpaceGroupSpectrum(G);
  fi;
  native := TWISTCONJ.NativeGroup(G);
  maps := fail;
  if TWISTCONJ_Order(native.handle) > TWISTCONJ.tabulatedOrder and not IsPcpGroup(G)
      and IsFinite(G) and not IsAbelian(G) then
    maps := List(GeneratorsOfGroup(AutomorphismGroup(G)),
                 hom -> TWISTCONJ.NativeMap(hom, native, native));
  fi;
  return TWISTCONJ_Spectrum(native.handle, maps);
end;

TwistConj.ExtendedReidemeisterSpectrum := function(groups...)
  TWISTCONJ.ExpectGroupArguments("ExtendedReidemeisterSpectrum", groups, [1], "<G>");
  return TWISTCONJ_ExtendedSpectrum(TWISTCONJ.FiniteGroup(groups[1]).handle);
end;

TwistConj.CoincidenceReidemeisterSpectrum := function(groups...)
  TWISTCONJ.ExpectGroupArguments("CoincidenceReidemeisterSpectrum", groups, [1, 2],
                                 "[<H>, ]<G>");
  return TWISTCONJ_CoincidenceSpectrum(TWISTCONJ.NativeGroup(groups[1]).handle,
                                       TWISTCONJ.FiniteGroup(Last(groups)).handle);
end;

TwistConj.TotalReidemeisterSpectrum := function(groups...)
  TWISTCONJ.ExpectGroupArguments("TotalReidemeisterSpectrum", groups, [1], "<G>");
  return TWISTCONJ_TotalSpectrum(TWISTCONJ.FiniteGroup(groups[1]).handle);
end;
