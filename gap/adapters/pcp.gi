# The adapter of a pcp group. It belongs to the collector, so all subgroups
# share it, and an element's coordinates are its exponents.

# The subgroup is made in its final type at once: each further type costs as
# much as a small native call.
TWISTCONJ.PcpSubgroupFilter := IsGroup and IsAttributeStoringRep
  and IsFinitelyGeneratedGroup and HasGeneratorsOfMagmaWithInverses and HasOne
  and HasParentAttr and HasIgs and HasCgs and HasSize and HasIsFinite
  and HasIsTrivial and HasIsEmpty;
TWISTCONJ.PcpSubgroupFilters := rec(
  trivial := TWISTCONJ.PcpSubgroupFilter and IsTrivial,
  finite := TWISTCONJ.PcpSubgroupFilter and IsNonTrivial and IsFinite,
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

TWISTCONJ.NewPcpAdapter := function(collector, relations)
  local count, type, padding;
  count := collector![PC_NUMBER_OF_GENERATORS];
  type := collector![PC_PCP_ELEMENTS_TYPE];
  padding := ListWithIdenticalEntries(count, 0);
  return rec(
    relations := relations,
    handle := TWISTCONJ_Group(count, relations[1], relations[2], relations[3],
                              relations[4]),
    vector := function(x)
      if not IsPcpElement(x) or not IsIdenticalObj(x!.collector, collector) then
        return fail;
      elif LEN_LIST(x!.exponents) < count then
        return padding + x!.exponents;
      fi;
      return x!.exponents;
    end,
    elements := vectors -> TWISTCONJ_PcpElements(collector, type, vectors),
    subgroup := TWISTCONJ.PcpSubgroup,
    sorted := true);
end;

# A collector is mutable, and may have changed since it served another group.
TWISTCONJ.PcpAdapter := function(G)
  local family, collector, relations;
  family := FamilyObj(G);
  collector := One(G)!.collector;
  relations := [collector![PC_EXPONENTS], collector![PC_POWERS],
                collector![PC_CONJUGATES], collector![PC_CONJUGATESINVERSE]];
  if not (IsBound(family!.twistconj)
          and TWISTCONJ_IsLive(family!.twistconj.handle)
          and family!.twistconj.relations = relations) then
    family!.twistconj :=
      TWISTCONJ.NewPcpAdapter(collector, Immutable(relations));
  fi;
  return family!.twistconj;
end;

# Gives a subgroup its induced sequence, if polycyclic has not yet computed one:
# its own can miss elements, and `in` and Image rely on it.
TWISTCONJ.SupplyIgs := function(G, native)
  local sequence;
  if IsPcpGroup(G) and not HasIgs(G) and not HasCgs(G) then
    sequence := native.adapter.elements(TWISTCONJ_Generators(native.handle));
    SetCgs(G, sequence);
    SetIgs(G, sequence);
  fi;
end;
