# Several subgroups in the coordinates of one native group, and native subgroups as
# GAP's.

# The handle of the group U in the coordinates of a native group, or fail.
TWISTCONJ.HandleBeside := function(native, U)
  local own;
  if HasTwistConjData(U) and IsBound(TwistConjData(U).native)
      and IsIdenticalObj(TwistConjData(U).native.adapter, native.adapter) then
    return TwistConjData(U).native.handle;
  elif IsIdenticalObj(native.adapter.vector(One(U)), fail) then
    return fail;
  elif IsPcpGroup(U) or IsPcGroup(U) or HasIsTwistConjGroup(U)
      or TWISTCONJ.HasNativeGroup(U) then
    own := TWISTCONJ.NativeGroup(U);
    if IsIdenticalObj(own.adapter.handle, native.adapter.handle) then
      return own.handle;
    fi;
  fi;
  return TWISTCONJ.SubgroupHandle(native.adapter, U);
end;

TWISTCONJ.AreEqual := {u, v} -> TWISTCONJ_Includes(u, v) and TWISTCONJ_Includes(v, u);

TWISTCONJ.IsSameGroup := function(native, G)
  local handle;
  if TWISTCONJ.IsNativeOf(native, G) then
    return true;
  fi;
  handle := TWISTCONJ.HandleBeside(native, G);
  return handle <> fail and TWISTCONJ.AreEqual(native.handle, handle);
end;

# A record of a `native` group, the `groups`, their `handles` in its coordinates, and
# the elements' `vectors`. fail if one lies outside.
TWISTCONJ.Beside := function(native, groups, elements)
  local handles, vectors, i;
  vectors := TWISTCONJ_Vectors(native.adapter, elements);
  if IsBool(vectors) then
    return fail;
  fi;
  handles := [];
  for i in [1 .. LEN_LIST(groups)] do
    handles[i] := TWISTCONJ.HandleBeside(native, groups[i]);
    if IsBool(handles[i]) then
      return fail;
    fi;
  od;
  return rec(native := native, groups := groups, handles := handles,
             vectors := vectors);
end;

# The same for the first group's own coordinates, or else for those of the group that
# everything generates.
TWISTCONJ.Together := function(groups, elements)
  local all, together;
  together := TWISTCONJ.Beside(TWISTCONJ.NativeGroup(groups[1]), groups, elements);
  if IsBool(together) then
    all := Concatenation(Concatenation(List(groups, GeneratorsOfGroup)), elements,
                         List(groups, One));
    if IsCollection(all) and IsGeneratorsOfMagmaWithInverses(all) then
      together := TWISTCONJ.Beside(TWISTCONJ.NativeGroup(Group(all)), groups, elements);
    fi;
  fi;
  if IsBool(together) then
    TWISTCONJ.Error("the arguments do not lie in one group");
  fi;
  return together;
end;

# The filters of a trivial, a finite and an infinite subgroup of a pcp group G. They
# hold the properties that it inherits, so they are kept for each set of G's flags.
TWISTCONJ.pcpFilters := rec(flags := [], filters := []);

TWISTCONJ.PcpSubgroupFilters := function(G)
  local known, i, U, filter, name;
  known := TWISTCONJ.pcpFilters;
  for i in [1 .. LEN_LIST(known.flags)] do
    if IS_EQUAL_FLAGS(known.flags[i], FlagsObj(G)) then
      return known.filters[i];
    fi;
  od;
  U := Objectify(NewType(FamilyObj(G), IsGroup and IsAttributeStoringRep), rec());
  UseSubsetRelation(G, U);
  filter := IsGroup and IsAttributeStoringRep and IsFinitelyGeneratedGroup and HasOne
    and HasGeneratorsOfMagmaWithInverses and HasParentAttr and HasIgs and HasCgs
    and HasIsFinite and HasIsTrivial and HasIsEmpty and HasTwistConjData;
  for name in KnownTruePropertiesOfObject(U) do
    filter := filter and ValueGlobal(name);
  od;
  Add(known.flags, FlagsObj(G), 1);
  # With its size, an infinite one would print otherwise than polycyclic's.
  Add(known.filters, [filter and HasSize and IsTrivial,
                      filter and HasSize and IsNonTrivial and IsFinite,
                      filter and IsNonTrivial], 1);
  return known.filters[1];
end;

# It is made in its final type at once: each further type costs as much as a small
# native call.
TWISTCONJ.PcpSubgroup := function(G, sequence, order)
  local kind;
  kind := 2;
  if order = 1 then
    kind := 1;
  elif not IsInt(order) then
    kind := 3;
  fi;
  MakeImmutable(sequence);
  return SET_TYPE_COMOBJ(
    rec(GeneratorsOfMagmaWithInverses := sequence, Igs := sequence, Cgs := sequence,
        OneImmutable := One(G), ParentAttr := G, Size := order, TwistConjData := rec()),
    NewType(FamilyObj(G), TWISTCONJ.PcpSubgroupFilters(G)[kind]));
end;

TWISTCONJ.PlainSubgroup := function(G, generators, order)
  local U;
  U := SubgroupNC(G, generators);
  # Cryst's groups would print another way.
  if IsInt(order) or not TWISTCONJ.IsCrystallographic(U) then
    SetSize(U, order);
  fi;
  return U;
end;

# A subgroup of G, from its handle in the coordinates of a native group.
TWISTCONJ.Subgroup := function(G, native, handle)
  local adapter, U, Make;
  adapter := native.adapter;
  U := TWISTCONJ_ShortGenerators(handle);
  if U <> fail then
    U := TWISTCONJ.PlainSubgroup(G, adapter.elements(U), infinity);
  else
    Make := TWISTCONJ.PlainSubgroup;
    if IsBound(adapter.subgroup) then
      Make := adapter.subgroup;
    fi;
    U := Make(G, adapter.elements(TWISTCONJ_Generators(handle)),
              TWISTCONJ_Order(handle));
  fi;
  if IsPcpGroup(U) or HasIsTwistConjGroup(U) then
    TwistConjData(U).native := rec(adapter := adapter, handle := handle);
  fi;
  return U;
end;

# The same for a subgroup of one of some groups that are together, or of their parent.
TWISTCONJ.SubgroupAmong := function(together, handle)
  local i, G, U;
  i := PositionProperty(together.handles, group -> TWISTCONJ_Includes(group, handle));
  if IsBool(i) then
    G := Parent(together.groups[1]);
    if not ForAll(together.groups, U -> IsIdenticalObj(Parent(U), G)) then
      TWISTCONJ.Error("the groups have no common parent");
    fi;
    return TWISTCONJ.Subgroup(G, together.native, handle);
  fi;
  G := together.groups[i];
  if not IsPcpGroup(G) and TWISTCONJ_Index(together.handles[i], handle) = 1 then
    return G;
  fi;
  U := TWISTCONJ.Subgroup(Parent(G), together.native, handle);
  if not IsIdenticalObj(Parent(G), G) then
    UseSubsetRelation(G, U);
  fi;
  return U;
end;

# A function of handles as one of GAP's groups. A handle that it gives becomes a
# subgroup.
TWISTCONJ.OnGroups := Kernel -> function(groups...)
  local together, result;
  together := TWISTCONJ.Together(groups, []);
  result := CallFuncList(Kernel, together.handles);
  if TWISTCONJ_IsLive(result) then
    return TWISTCONJ.SubgroupAmong(together, result);
  fi;
  return result;
end;
