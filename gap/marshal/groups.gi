# GAP's groups as native groups.
#
# An adapter, from a file in adapters/, gives coordinates to one whole group:
#   handle                    the whole group
#   vector(x)                 the coordinates of any object, or fail if it is no element
#   elements(vectors)         the elements with these coordinates
#   sorted                    whether native lists need no sorting
# and optionally
#   subgroup(G, gens, order)  the subgroup of G on native generators
#   IsCurrent()               whether GAP's group is still the same
#   verbatim                  bound if native messages name GAP's generators
#   listable                  the order from which GAP's methods do not finish
# A native group is a record of an adapter and the handle of a subgroup.

InstallMethod(TwistConjData, "for any object", [IsObject], _ -> rec());

TWISTCONJ.ExpectNoMemory := function(x)
  if IsObjWithMemory(x) then
    TWISTCONJ.Error("cannot take elements with memory: apply StripMemory to the ",
                    "generators");
  fi;
end;

# Whether x has this family. One that has it and that we cannot read is refused.
TWISTCONJ.IsPlain := function(x, family)
  if not IsIdenticalObj(FamilyObj(x), family) then
    return false;
  fi;
  TWISTCONJ.ExpectNoMemory(x);
  if IsPerm(x) and not IsInternalRep(x) then
    TWISTCONJ.Error("cannot take permutations in this representation");
  fi;
  return true;
end;

TWISTCONJ.HasMemory := G -> HasGeneratorsOfGroup(G)
  and IsBound(GeneratorsOfGroup(G)[1]) and IsObjWithMemory(GeneratorsOfGroup(G)[1]);

TWISTCONJ.HasPlainGenerators := G -> HasGeneratorsOfGroup(G)
  and IsFinite(GeneratorsOfGroup(G)) and not TWISTCONJ.HasMemory(G);

# The handle of the group U in an adapter's whole group, or fail.
TWISTCONJ.SubgroupHandle := function(adapter, U)
  local vectors;
  vectors := TWISTCONJ_Vectors(adapter, GeneratorsOfGroup(U));
  if IsBool(vectors) or (LEN_LIST(vectors) = 0 and adapter.vector(One(U)) = fail) then
    return fail;
  fi;
  return TWISTCONJ_Subgroup(adapter.handle, vectors);
end;

TWISTCONJ.Whole := adapter -> rec(adapter := adapter, handle := adapter.handle);

TWISTCONJ.Within := function(adapter, G)
  local handle;
  if HasIsWholeFamily(G) and IsWholeFamily(G) or HasDirectProductInfo(G)
      and IsDirectProductElementCollection(G) and not HasParent(G) then
    return TWISTCONJ.Whole(adapter);
  fi;
  handle := TWISTCONJ.SubgroupHandle(adapter, G);
  if IsBool(handle) then
    TWISTCONJ.Error("a generator of a subgroup lies outside its parent");
  fi;
  return rec(adapter := adapter, handle := handle);
end;

# The native group of a group on which another depends, or that one's `reason`.
TWISTCONJ.NativePart := function(U, reason)
  local outcome;
  outcome := TWISTCONJ.Try(TWISTCONJ.NativeGroup, [U], TWISTCONJ.Budget());
  if IsList(outcome) then
    return outcome[1];
  elif outcome.kind in ["unsupported", "other"] then
    TWISTCONJ.Error("cannot take this group: ", reason);
  fi;
  TWISTCONJ.Raise(outcome);
end;

# For a group of words, tuples or matrices: from those alone.
TWISTCONJ.OwnNativeGroup := function(G)
  local larger;
  if IsSubgroupFpGroup(G) and not TWISTCONJ.IsWholeFpGroup(G) then
    return TWISTCONJ.Within(TWISTCONJ.NativePart(TWISTCONJ.WholeGroup(G),
      "it lies in one that cannot be taken").adapter, G);
  elif not TWISTCONJ.HasPlainGenerators(G) then
    TWISTCONJ.Error("cannot take this group: it has no plain, finite list of ",
                    "generators");
  fi;
  larger := G;
  while HasParent(larger) and not IsIdenticalObj(Parent(larger), larger) do
    larger := Parent(larger);
    if TWISTCONJ.HasNativeGroup(larger) then
      return TWISTCONJ.Within(TWISTCONJ.NativeGroup(larger).adapter, G);
    fi;
  od;
  if IsSubgroupFpGroup(G) then
    return TWISTCONJ.Whole(
      TWISTCONJ.Once(TwistConjData(G), TWISTCONJ.PresentationAdapter, G));
  elif IsCyclotomicMatrixGroup(G) and IsMatrix(One(G)) then
    return TWISTCONJ.Whole(
      TWISTCONJ.Once(TwistConjData(G), TWISTCONJ.MatrixAdapter, G));
  elif TWISTCONJ.IsGroupOfTuples(G) then
    return TWISTCONJ.Within(TWISTCONJ.ProductAdapter(G), G);
  fi;
  TWISTCONJ.Error("cannot take this group: GAP knows no isomorphism from it");
end;

TWISTCONJ.advice := rec(
  unsupported := ". It can only be a source of maps",
  other := Concatenation(". It can be the source of two maps. For more, call Size if ",
                         "it is finite, or else SetIsomorphismPcpGroup"),
  input := "", limit := "", budget := "");

TWISTCONJ.NewNativeGroup := function(G)
  local outcome, iso;
  if not IsGroup(G) then
    TWISTCONJ.Error("the source and the range of a map must be groups");
  elif TWISTCONJ.HasMemory(G) then
    TWISTCONJ.ExpectNoMemory(GeneratorsOfGroup(G)[1]);
  elif IsPcpGroup(G) then
    return TWISTCONJ.Within(TWISTCONJ.PcpAdapter(One(G)!.collector), G);
  elif IsPcGroup(G) then
    return TWISTCONJ.Within(TWISTCONJ.PcAdapter(G), G);
  elif IsPermGroup(G) then
    return TWISTCONJ.Whole(
      TWISTCONJ.Once(TwistConjData(G), TWISTCONJ.PermutationAdapter, G));
  fi;
  outcome := TWISTCONJ.Try(TWISTCONJ.OwnNativeGroup, [G], TWISTCONJ.Budget());
  if IsList(outcome) then
    return outcome[1];
  elif outcome.kind <> "unsupported" then
    iso := TWISTCONJ.Isomorphism(G);
    if not IsBool(iso) then
      return TWISTCONJ.Whole(TWISTCONJ.IsomorphismAdapter(G, iso));
    fi;
  fi;
  TWISTCONJ.Raise(rec(kind := outcome.kind,
    parts := Concatenation(outcome.parts, [TWISTCONJ.advice.(outcome.kind)])));
end;

# False after a workspace is restored, or a collector is changed.
TWISTCONJ.IsCurrent := native -> TWISTCONJ_IsLive(native.handle)
  and (not IsBound(native.adapter.IsCurrent) or native.adapter.IsCurrent());

TWISTCONJ.HasNativeGroup := G -> HasTwistConjData(G)
  and IsBound(TwistConjData(G).native) and TWISTCONJ.IsCurrent(TwistConjData(G).native);

TWISTCONJ.Adopt := function(G, native)
  TwistConjData(G).native := native;
  if IsBound(native.adapter.listable) and not HasIsTwistConjGroup(G)
      and TWISTCONJ_Order(native.adapter.handle) >= native.adapter.listable then
    SetIsTwistConjGroup(G, true);
  fi;
  return native;
end;

TWISTCONJ.NativeGroup := function(G)
  local data;
  data := TwistConjData(G);
  if IsBound(data.native) and TWISTCONJ.IsCurrent(data.native) then
    return data.native;
  fi;
  return TWISTCONJ.Adopt(G, TWISTCONJ.NewNativeGroup(G));
end;

TWISTCONJ.CanTake := {G, budget} -> TWISTCONJ.HasNativeGroup(G)
  or IsList(TWISTCONJ.Try(TWISTCONJ.NativeGroup, [G], budget));

TWISTCONJ.IsInfinite := G -> not TWISTCONJ.IsKnownFinite(G)
  and TWISTCONJ_Order(TWISTCONJ.NativeGroup(G).handle) = infinity;

TWISTCONJ.IsNativeOf := {native, G} -> HasTwistConjData(G)
  and IsBound(TwistConjData(G).native)
  and IsIdenticalObj(TwistConjData(G).native, native);

# For a call in which GAP or the peer would find the size of a finite presented group.
# Later methods need it.
TWISTCONJ.NativeWithSize := function(G)
  local native;
  native := TWISTCONJ.NativeGroup(G);
  if IsSubgroupFpGroup(G) and not HasIsFinite(G) and not TWISTCONJ.IsInfinite(G) then
    SetSize(G, TWISTCONJ_Order(native.handle));
  fi;
  return native;
end;
