# The adapter of any group that GAP can map onto a pcp, pc or permutation group.

# GAP is asked whether a group is finite only within these bounds.
TWISTCONJ.mostCosets := 100000;
TWISTCONJ.mostVectors := 2000;

# Enumerates the cosets of the longest cycle that a relator names.
TWISTCONJ.HasFewCosets := function(G)
  local relators, powers;
  if 0 in AbelianInvariants(G) then
    return false;
  fi;
  relators := RelatorsOfFpGroup(G);
  powers := Filtered(relators, word -> NumberSyllables(word) = 1);
  SortBy(powers, word -> -Length(word));
  return fail <> CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G), relators,
    List(powers{[1 .. Minimum(1, Length(powers))]}, word -> Subword(word, 1, 1))
    : max := TWISTCONJ.mostCosets, silent);
end;

TWISTCONJ.HasFewVectors := function(G)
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
    if Length(vectors) > TWISTCONJ.mostVectors then
      return false;
    fi;
  od;
  return true;
end;

TWISTCONJ.IsCheaplyFinite := function(G)
  if HasIsFinite(G) then
    return IsFinite(G);
  elif IsGeneralMapping(One(G)) then
    return HasIsFinite(Source(One(G))) and IsFinite(Source(One(G)));
  elif not IsBound(G!.twistconjFinite) then
    if TWISTCONJ.IsWholeFpGroup(G) then
      G!.twistconjFinite := TWISTCONJ.HasFewCosets(G);
    else
      G!.twistconjFinite := IsMatrix(One(G)) and not IsCyclotomicMatrixGroup(G)
                            and TWISTCONJ.HasFewVectors(G);
    fi;
  fi;
  return G!.twistconjFinite;
end;

# One that G has, or that is cheap to find, or fail.
TWISTCONJ.Isomorphism := function(G)
  local attribute;
  for attribute in [IsomorphismPcpGroup, IsomorphismPcGroup, IsomorphismPermGroup] do
    if Tester(attribute)(G) and attribute(G) <> fail then
      return attribute(G);
    fi;
  od;
  if not TWISTCONJ.IsCheaplyFinite(G) then
    return fail;
  fi;
  SetIsFinite(G, true);
  return IsomorphismPermGroup(G);
end;

TWISTCONJ.IsomorphismAdapter := function(G, iso)
  local family, images, inner, Vector;
  family := FamilyObj(One(G));
  images := List(GeneratorsOfGroup(G), x -> ImagesRepresentative(iso, x));
  inner := TWISTCONJ.NativeGroup(GroupWithGenerators(images, One(Range(iso))));
  Vector := x -> inner.adapter.vector(ImagesRepresentative(iso, x));
  return rec(
    handle := TWISTCONJ_Subgroup(inner.handle, List(images, inner.adapter.vector)),
    vector := function(x)
      if not (IsIdenticalObj(FamilyObj(x), family) and x in G) then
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
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := IsSubgroupFpGroup(G) and TWISTCONJ_Order(inner.handle) = infinity,
    IsCurrent := {} -> TWISTCONJ.IsCurrent(inner),
    reworded := TWISTCONJ.WithoutElements);
end;
