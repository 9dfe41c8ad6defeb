# GAP's groups as native groups.
#
# An adapter, from a file in adapters/, gives coordinates to one whole group:
#   handle                       the whole group
#   vector(x)                    the coordinates of any object, or fail
#   elements(vectors)            the elements with these coordinates
#   subgroup(G, gens, order)     the subgroup of G on native generators
#   sorted                       whether native lists come in GAP's order
#   IsCurrent()                  optional: whether GAP's group is still the same
#   reworded(message)            optional: a native message in GAP's terms
# A native group is a record of an adapter and the handle of a subgroup.

TWISTCONJ.Covers := G -> not TWISTCONJ.HasMemory(G)
  and (IsPcpGroup(G) or IsPcGroup(G) or IsPermGroup(G) or TWISTCONJ.CoversOther(G));

TWISTCONJ.HasMemory := G -> HasGeneratorsOfGroup(G)
  and LEN_LIST(GeneratorsOfGroup(G)) > 0 and IsObjWithMemory(GeneratorsOfGroup(G)[1]);

# The handle of the group U in an adapter's whole group, or fail.
TWISTCONJ.SubgroupHandle := function(adapter, U)
  local vectors;
  vectors := TWISTCONJ_Vectors(adapter, GeneratorsOfGroup(U));
  if IsBool(vectors) or (LEN_LIST(vectors) = 0 and adapter.vector(One(U)) = fail) then
    return fail;
  fi;
  return TWISTCONJ_Subgroup(adapter.handle, vectors);
end;

TWISTCONJ.NewNativeGroup := function(G)
  local adapter, whole, handle;
  whole := HasIsWholeFamily(G) and IsWholeFamily(G);
  if TWISTCONJ.HasMemory(G) then
    TWISTCONJ.Error("cannot take elements with memory: apply StripMemory to the ",
                    "generators");
  elif IsPcpGroup(G) then
    adapter := TWISTCONJ.PcpAdapter(G);
  elif IsPcGroup(G) then
    adapter := TWISTCONJ.PcAdapter(G);
  elif IsPermGroup(G) then
    adapter := TWISTCONJ.PermutationAdapter(G);
    whole := true;
  elif not IsGroup(G) or IsString(TWISTCONJ.FindNativeGroup(G)) then
    TWISTCONJ.Refuse(G);
  else
    return G!.twistconj;
  fi;
  if whole then
    return rec(adapter := adapter, handle := adapter.handle);
  fi;
  handle := TWISTCONJ.SubgroupHandle(adapter, G);
  if handle = fail then
    TWISTCONJ.Error("a generator of a subgroup lies outside its parent");
  fi;
  return rec(adapter := adapter, handle := handle);
end;

# False after a workspace is restored, or a collector is changed.
TWISTCONJ.IsCurrent := native -> TWISTCONJ_IsLive(native.handle)
  and (not IsBound(native.adapter.IsCurrent) or native.adapter.IsCurrent());

TWISTCONJ.HasNativeGroup := G ->
  IsBound(G!.twistconj) and TWISTCONJ.IsCurrent(G!.twistconj);

TWISTCONJ.NativeGroup := function(G)
  if not IsComponentObjectRep(G) then
    TWISTCONJ.Refuse(G);
  elif not TWISTCONJ.HasNativeGroup(G) then
    G!.twistconj := TWISTCONJ.NewNativeGroup(G);
  fi;
  return G!.twistconj;
end;

TWISTCONJ.IsInfinite := G -> not (HasIsFinite(G) and IsFinite(G))
  and TWISTCONJ_Order(TWISTCONJ.NativeGroup(G).handle) = infinity;

TWISTCONJ.IsNativeOf := {native, G} ->
  IsBound(G!.twistconj) and IsIdenticalObj(G!.twistconj, native);

# The handle of the group U in the coordinates of a native group, or fail.
TWISTCONJ.HandleBeside := function(native, U)
  if native.adapter.vector(One(U)) = fail then
    return fail;
  elif (IsPcpGroup(U) or IsPcGroup(U) or IsBound(U!.twistconj))
      and IsIdenticalObj(TWISTCONJ.NativeGroup(U).adapter.handle,
                         native.adapter.handle) then
    return U!.twistconj.handle;
  fi;
  return TWISTCONJ.SubgroupHandle(native.adapter, U);
end;

TWISTCONJ.Includes := {group, subgroup} -> IsIdenticalObj(group, subgroup)
  or ForAll(TWISTCONJ_Generators(subgroup), x -> TWISTCONJ_Contains(group, x));

TWISTCONJ.IsSameGroup := function(native, G)
  local handle;
  if TWISTCONJ.IsNativeOf(native, G) then
    return true;
  fi;
  handle := TWISTCONJ.HandleBeside(native, G);
  return handle <> fail and TWISTCONJ.Includes(native.handle, handle)
         and TWISTCONJ.Includes(handle, native.handle);
end;

# The coordinates of x if it lies in a native group, or fail.
TWISTCONJ.MemberVector := function(native, x)
  local vector;
  vector := native.adapter.vector(x);
  if vector = fail or IsIdenticalObj(native.handle, native.adapter.handle)
      or TWISTCONJ_Contains(native.handle, vector) then
    return vector;
  fi;
  return fail;
end;

# The element with these coordinates. Passes fail on.
TWISTCONJ.Element := function(native, vector)
  if vector = fail then
    return fail;
  fi;
  return native.adapter.elements([vector])[1];
end;

TWISTCONJ.One := native ->
  TWISTCONJ.Element(native, TWISTCONJ_Collect(native.handle, []));

# A subgroup of G, from its handle in the coordinates of a native group.
TWISTCONJ.Subgroup := function(G, native, handle)
  local short;
  short := TWISTCONJ_ShortGenerators(handle);
  if short <> fail then
    return TWISTCONJ.PlainSubgroup(G, native.adapter.elements(short), infinity);
  fi;
  return native.adapter.subgroup(
    G, native.adapter.elements(TWISTCONJ_Generators(handle)), TWISTCONJ_Order(handle));
end;
