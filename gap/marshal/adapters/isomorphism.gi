# The adapter of any group that GAP can map onto a pcp, pc or permutation group.

# An enumeration of this many cosets is quick.
TWISTCONJ.mostCosets := 100000;

# The vectors to which a matrix group moves the basis, or fail if there are over 2000.
TWISTCONJ.FewVectors := function(G)
  local vectors, seen, vector, x;
  vectors := List(One(G));
  seen := Set(vectors);
  for vector in vectors do
    for x in GeneratorsOfGroup(G) do
      if not vector * x in seen then
        Add(vectors, Immutable(vector * x));
        AddSet(seen, Last(vectors));
      fi;
    od;
    if Length(vectors) > 2000 then
      return fail;
    fi;
  od;
  return seen;
end;

# An isomorphism onto a permutation group on those, or fail. Some versions of GAP would
# list the ring of the entries to find one.
TWISTCONJ.ActionOnVectors := function(G)
  local vectors, iso;
  vectors := TWISTCONJ.FewVectors(G);
  if IsBool(vectors) then
    return fail;
  fi;
  iso := GroupHomomorphismByFunction(G,
    Group(List(GeneratorsOfGroup(G), x -> Permutation(x, vectors, OnRight)), ()),
    x -> Permutation(x, vectors, OnRight),
    p -> Immutable(List(One(G), row -> vectors[PositionSet(vectors, row) ^ p])));
  SetSize(G, Size(Range(iso)));
  return iso;
end;

TWISTCONJ.IsKnownFinite := G -> HasIsFinite(G) and IsFinite(G);

# One that G has, or that GAP is sure to find, or fail. GAP's work cannot be counted, so
# it needs more than the usual budget, and a search needs no budget at all.
TWISTCONJ.Isomorphism := function(G)
  local attribute;
  for attribute in [IsomorphismPcpGroup, IsomorphismPcGroup, IsomorphismPermGroup] do
    if Tester(attribute)(G) and attribute(G) <> fail
        and not IsTwistConjHomomorphismRep(attribute(G)) then
      return attribute(G);
    fi;
  od;
  if HasNiceMonomorphism(G) and IsPermGroup(Range(NiceMonomorphism(G))) then
    return NiceMonomorphism(G);
  elif not HasIsFinite(G) and IsGeneralMapping(One(G))
      and TWISTCONJ.IsKnownFinite(Source(One(G))) then
    SetIsFinite(G, true);
  elif not HasIsFinite(G) and TWISTCONJ.Budget() = infinity and IsMatrix(One(G))
      and not IsCyclotomicMatrixGroup(G) then
    return TWISTCONJ.ActionOnVectors(G);
  fi;
  if not TWISTCONJ.IsKnownFinite(G) then
    return fail;
  fi;
  TWISTCONJ.Charge(TWISTCONJ.budget + 1);
  return TWISTCONJ.WithoutUs(IsomorphismPermGroup, [G]);
end;

TWISTCONJ.IsomorphismAdapter := function(G, iso)
  local family, images, inner, Vector, adapter;
  family := FamilyObj(One(G));
  images := List(GeneratorsOfGroup(G), x -> ImagesRepresentative(iso, x));
  inner := TWISTCONJ.NativeGroup(GroupWithGenerators(images, One(Range(iso))));
  Vector := x -> inner.adapter.vector(ImagesRepresentative(iso, x));
  adapter := rec(
    handle := TWISTCONJ_Subgroup(inner.handle, List(images, inner.adapter.vector)),
    vector := function(x)
      if not (TWISTCONJ.IsPlain(x, family) and x in G) then
        return fail;
      fi;
      return Vector(x);
    end,
    elements := function(vectors)
      local list;
      list := List(inner.adapter.elements(vectors),
                   y -> PreImagesRepresentative(iso, y));
      # Preimages from a pcp group rest on polycyclic's induced sequences.
      if IsPcpGroup(Range(iso)) and (fail in list or List(list, Vector) <> vectors) then
        TWISTCONJ.Error("the isomorphism of the group gives a wrong preimage");
      fi;
      return list;
    end,
    sorted := TWISTCONJ.IsWholeFpGroup(G) and TWISTCONJ_Order(inner.handle) = infinity,
    IsCurrent := {} -> TWISTCONJ.IsCurrent(inner));
  if adapter.sorted then
    adapter.listable := infinity;
  fi;
  return adapter;
end;
