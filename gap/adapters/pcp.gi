# The adapter of a pcp group. It belongs to the collector, so all subgroups
# share it, and an element's coordinates are its exponents.

# The subgroup is made in its final type at once: each further type costs as
# much as a small native call.
TWISTCONJ.PcpSubgroupFilter := IsGroup and IsAttributeStoringRep
  and IsFinitelyGeneratedGroup and HasGeneratorsOfMagmaWithInverses and HasOne
  and HasParentAttr and HasIgs and HasCgs and HasIsFinite
  and HasIsTrivial and HasIsEmpty;
TWISTCONJ.PcpSubgroupFilters := rec(
  trivial := TWISTCONJ.PcpSubgroupFilter and HasSize and IsTrivial,
  finite := TWISTCONJ.PcpSubgroupFilter and HasSize and IsNonTrivial and IsFinite,
  infinite := TWISTCONJ.PcpSubgroupFilter and IsNonTrivial);

TWISTCONJ.PcpSubgroup := function(G, sequence, order)
  local filter;
  if order = 1 then
    filter := TWISTCONJ.PcpSubgroupFilters.trivial;
  elif IsInt(order) then
    filter := TWISTCONJ.PcpSubgroupFilters.finite;
  else
    filter := TWISTCONJ.PcpSubgroupFilters.infinite;
  fi;
  MakeImmutable(sequence);
  return SET_TYPE_COMOBJ(
    rec(GeneratorsOfMagmaWithInverses := sequence, Igs := sequence,
        Cgs := sequence, OneImmutable := One(G), ParentAttr := G,
        Size := order),
    NewType(FamilyObj(G), filter));
end;

TWISTCONJ.PcpRelations := collector ->
  [collector![PC_EXPONENTS], collector![PC_POWERS], collector![PC_CONJUGATES],
   collector![PC_CONJUGATESINVERSE]];

# `handle` is fail, or that of a collector with the same relations and family.
TWISTCONJ.NewPcpAdapter := function(collector, relations, handle)
  local count, type;
  count := collector![PC_NUMBER_OF_GENERATORS];
  type := collector![PC_PCP_ELEMENTS_TYPE];
  if IsBool(handle) then
    handle := TWISTCONJ_Group(count, relations[1], relations[2], relations[3],
                              relations[4]);
  fi;
  return rec(
    collector := collector,
    count := count,
    relations := relations,
    handle := handle,
    IsCurrent := {} -> TWISTCONJ.PcpRelations(collector) = relations,
    vector := function(x)
      if not IsPcpElementRep(x) or not (IsIdenticalObj(x!.collector, collector)
          or (IsIdenticalObj(FamilyObj(x), FamilyType(type))
              and TWISTCONJ.PcpRelations(x!.collector) = relations)) then
        return fail;
      elif LEN_LIST(x!.exponents) < count then
        return ListWithIdenticalEntries(count, 0) + x!.exponents;
      fi;
      return x!.exponents;
    end,
    elements := vectors -> TWISTCONJ_PcpElements(collector, type, vectors),
    subgroup := TWISTCONJ.PcpSubgroup,
    sorted := true);
end;

# The adapters of a family. A collector is mutable, and its copies share its family,
# with the same relations or with others.
TWISTCONJ.PcpAdapters := function(G)
  local family;
  family := FamilyObj(G);
  if not IsBound(family!.twistconj) then
    return [];
  fi;
  return Filtered(family!.twistconj, adapter -> TWISTCONJ_IsLive(adapter.handle)
                                                and adapter.IsCurrent());
end;

TWISTCONJ.PcpAdapter := function(G)
  local collector, relations, adapters, handle, adapter;
  collector := One(G)!.collector;
  relations := TWISTCONJ.PcpRelations(collector);
  adapters := TWISTCONJ.PcpAdapters(G);
  handle := fail;
  for adapter in adapters do
    if IsIdenticalObj(adapter.collector, collector) then
      return adapter;
    elif adapter.relations = relations then
      handle := adapter.handle;
    fi;
  od;
  adapter := TWISTCONJ.NewPcpAdapter(collector, Immutable(relations), handle);
  Add(adapters, adapter);
  FamilyObj(G)!.twistconj := adapters;
  return adapter;
end;

# Gives a subgroup its induced sequence, if polycyclic has not yet computed one:
# its own can miss elements, and `in` and Image rely on it.
TWISTCONJ.SupplyIgs := function(G, native)
  local sequence;
  if IsPcpGroup(G) and not (HasIgs(G) or HasNgs(G) or HasCgs(G)) then
    sequence := native.adapter.elements(TWISTCONJ_Generators(native.handle));
    SetCgs(G, sequence);
    SetIgs(G, sequence);
  fi;
end;

# The same pcp group, as an object whose induced sequence is right.
TWISTCONJ.WithTrueIgs := function(G)
  local native, copy;
  native := TWISTCONJ.NativeGroup(G);
  TWISTCONJ.SupplyIgs(G, native);
  copy := TWISTCONJ.Subgroup(Parent(G), native, native.handle);
  if List(Igs(G), x -> [Depth(x), RelativeIndex(x)])
      = List(Igs(copy), x -> [Depth(x), RelativeIndex(x)]) then
    return G;
  fi;
  return copy;
end;
