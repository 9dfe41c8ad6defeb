# Which adapter serves a group that is no pcp, pc or permutation group, or why none
# does. Where a function returns a string, that is the reason.

# A native message about a map, without the elements that it names in native terms.
TWISTCONJ.WithoutElements := function(message)
  local cut, position;
  for cut in [[": they miss", ""], ["the relation ", "a relation of the source"]] do
    position := PositionSublist(message, cut[1]);
    if position <> fail then
      return Concatenation(message{[1 .. position - 1]}, cut[2]);
    fi;
  od;
  return message;
end;

TWISTCONJ.IsDisproved := found ->
  IsString(found) and PositionSublist(found, "not polycyclic-by-finite") <> fail;

TWISTCONJ.Refusal := function(reason)
  if TWISTCONJ.IsDisproved(reason) then
    return Concatenation(reason, ". It can only be a source of maps");
  fi;
  return Concatenation(reason, ". It can be the source of two maps. For more, call ",
                       "Size if it is finite, or else SetIsomorphismPcpGroup");
end;

TWISTCONJ.Refuse := function(G)
  local reason;
  if not IsGroup(G) then
    TWISTCONJ.Error("the source and the range of a map must be groups");
  fi;
  reason := TWISTCONJ.FindNativeGroup(G);
  if StartsWith(reason, "limit exceeded") then
    TWISTCONJ.Failed(reason);
  fi;
  TWISTCONJ.Error(TWISTCONJ.Refusal(reason));
end;

TWISTCONJ.Adopt := function(G, adapter, handle)
  G!.twistconj := rec(adapter := adapter, handle := handle);
  return G!.twistconj;
end;

# From the matrices or the relators of G alone. A refusal stands until a limit changes.
TWISTCONJ.OwnNativeGroup := function(G)
  local adapter;
  if TWISTCONJ.HasNativeGroup(G) then
    return G!.twistconj;
  elif IsBound(G!.twistconjRefusal)
      and IsIdenticalObj(G!.twistconjRefusal.limits, TWISTCONJ.chosenLimits) then
    return G!.twistconjRefusal.reason;
  elif IsCyclotomicMatrixGroup(G) and IsMatrix(One(G)) then
    adapter := TWISTCONJ.MatrixAdapter(G);
  elif TWISTCONJ.IsWholeFpGroup(G) then
    adapter := TWISTCONJ.PresentationAdapter(G);
  else
    adapter := "cannot take this group: GAP knows no isomorphism from it";
  fi;
  if IsRecord(adapter) then
    return TWISTCONJ.Adopt(G, adapter, adapter.handle);
  fi;
  G!.twistconjRefusal := rec(reason := adapter, limits := TWISTCONJ.chosenLimits);
  return adapter;
end;

# In the coordinates of a larger native group, or fail.
TWISTCONJ.NativeSubgroup := function(G, larger)
  local handle;
  handle := TWISTCONJ.SubgroupHandle(larger.adapter, G);
  if IsBool(handle) then
    return fail;
  fi;
  return TWISTCONJ.Adopt(G, larger.adapter, handle);
end;

# The nearest of G's parents that has a native group, or fail.
TWISTCONJ.NativeAncestor := function(G)
  while HasParent(G) and not IsIdenticalObj(Parent(G), G) do
    G := Parent(G);
    if TWISTCONJ.HasNativeGroup(G) then
      return G;
    fi;
  od;
  return fail;
end;

TWISTCONJ.HasFewGenerators := G -> HasGeneratorsOfGroup(G)
  and IsFinite(GeneratorsOfGroup(G));

# Without GAP's isomorphisms, and so at little cost.
TWISTCONJ.DirectNativeGroup := function(G)
  local larger;
  if TWISTCONJ.HasNativeGroup(G) then
    return G!.twistconj;
  elif IsSubgroupFpGroup(G) and not TWISTCONJ.IsWholeFpGroup(G) then
    larger := TWISTCONJ.DirectNativeGroup(FamilyObj(G)!.wholeGroup);
    if IsString(larger) then
      return larger;
    fi;
    return TWISTCONJ.NativeSubgroup(G, larger);
  elif not TWISTCONJ.HasFewGenerators(G) or TWISTCONJ.HasMemory(G) then
    return "cannot take this group: it has no plain, finite list of generators";
  fi;
  larger := TWISTCONJ.NativeAncestor(G);
  if not IsBool(larger) and TWISTCONJ.NativeSubgroup(G, larger!.twistconj) <> fail then
    return G!.twistconj;
  fi;
  return TWISTCONJ.OwnNativeGroup(G);
end;

TWISTCONJ.FindNativeGroup := function(G)
  local found, whole, iso, adapter;
  found := TWISTCONJ.DirectNativeGroup(G);
  if not IsString(found)
      or TWISTCONJ.IsDisproved(found) and not IsSubgroupFpGroup(G) then
    return found;
  elif IsSubgroupFpGroup(G) and not TWISTCONJ.IsWholeFpGroup(G) then
    whole := TWISTCONJ.FindNativeGroup(FamilyObj(G)!.wholeGroup);
    if not IsString(whole) then
      return TWISTCONJ.NativeSubgroup(G, whole);
    fi;
    found := "cannot take this group: it lies in one that cannot be taken";
  elif TWISTCONJ.IsGroupOfTuples(G) then
    if ForAll(TWISTCONJ.Projections(G), TWISTCONJ.Covers) then
      adapter := TWISTCONJ.ProductAdapter(G);
      if HasDirectProductInfo(G) then
        return TWISTCONJ.Adopt(G, adapter, adapter.handle);
      fi;
      return TWISTCONJ.NativeSubgroup(G, rec(adapter := adapter));
    fi;
    found := "cannot take this group: one of its factors cannot be taken";
  fi;
  iso := TWISTCONJ.Isomorphism(G);
  if IsBool(iso) then
    return found;
  fi;
  adapter := TWISTCONJ.IsomorphismAdapter(G, iso);
  return TWISTCONJ.Adopt(G, adapter, adapter.handle);
end;

# A finite group is made native only once that is known to pay, see cost.gi. With
# relators it always does.
TWISTCONJ.CoversOther := G -> IsGroup(G) and IsComponentObjectRep(G)
  and (HasIsFinite(G) and IsFinite(G) and not IsSubgroupFpGroup(G)
       or not IsString(TWISTCONJ.FindNativeGroup(G)));

# Up to this degree over the rationals, the library is asked whether a group is finite.
TWISTCONJ.smallDegree := 8;

TWISTCONJ.RationalDegree := G ->
  DimensionOfMatrixGroup(G) * Phi(TWISTCONJ.ConductorOfGroup(G));

TWISTCONJ.ShowsInfiniteOrder := function(G)
  local generators, first;
  generators := GeneratorsOfGroup(G);
  first := generators{[1 .. Minimum(3, Length(generators))]};
  return ForAny(Concatenation([Product(generators, One(G)), Last(generators)], first,
                              List(first, x -> Comm(x, Last(generators)))),
                x -> Order(x) = infinity);
end;

TWISTCONJ.HasInfiniteFactor := G -> TWISTCONJ.IsGroupOfTuples(G)
  and TWISTCONJ.HasEntry(One(G), x -> IsPcpElement(x) or IsCyclotomicCollColl(x)
                                      or IsElementOfFpGroup(x))
  and ForAny(TWISTCONJ.Projections(G), U -> TWISTCONJ.IsTakenAndInfinite(U)
    or IsPcpGroup(U) and TWISTCONJ.Covers(U) and not IsFinite(U));

# Whether we take a group of matrices, words or tuples that is infinite. It must not
# cost much to say no, as GAP's own operations ask this.
TWISTCONJ.IsTakenAndInfinite := function(G)
  local found;
  if HasIsFinite(G) and IsFinite(G) then
    return false;
  elif not (IsCyclotomicMatrixGroup(G) or IsSubgroupFpGroup(G)) then
    return TWISTCONJ.HasInfiniteFactor(G)
      and (TWISTCONJ.HasNativeGroup(G) or TWISTCONJ.NativeAncestor(G) <> fail
           or ForAll(TWISTCONJ.Projections(G),
                     U -> TWISTCONJ.Covers(U) and not TWISTCONJ.IsCostly(U)));
  elif IsCyclotomicMatrixGroup(G) and not HasIsFinite(G) and not IsBound(G!.twistconj)
      and not IsBound(G!.twistconjRefusal) and TWISTCONJ.HasFewGenerators(G)
      and TWISTCONJ.RationalDegree(G) > TWISTCONJ.smallDegree
      and TWISTCONJ.NativeAncestor(G) = fail then
    if not IsBound(G!.twistconjInfinite) then
      G!.twistconjInfinite := not IsEmpty(GeneratorsOfGroup(G))
                              and TWISTCONJ.ShowsInfiniteOrder(G);
    fi;
    if not G!.twistconjInfinite then
      return false;
    fi;
  fi;
  found := TWISTCONJ.DirectNativeGroup(G);
  if IsString(found) then
    return false;
  elif not IsBound(found.order) then
    found.order := TWISTCONJ_Order(found.handle);
  fi;
  return found.order = infinity;
end;
