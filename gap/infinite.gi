# What GAP cannot do in an infinite group of matrices, words or tuples, and needs in
# order to make and use a homomorphism. Finite groups keep GAP's methods.

TWISTCONJ.plainKinds := [IsCyclotomicMatrixGroup, IsSubgroupFpGroup,
                         IsGroup and IsDirectProductElementCollection];

# The same as InstallBeneath, but at almost no cost to the calls that are not `Wanted`.
TWISTCONJ.InstallWhere := function(name, filters, rank, Wanted, func)
  InstallOtherMethod(ValueGlobal(name), "natively", filters, rank,
  function(arguments...)
    local outcome;
    if not (TWISTCONJ.enabled and CallFuncList(Wanted, arguments)) then
      TryNextMethod();
    fi;
    outcome := TWISTCONJ.Serve(ReturnTrue, func, arguments);
    if IsBool(outcome) then
      TryNextMethod();
    fi;
    return outcome[1];
  end);
end;

# Cryst has methods for its groups, and GAP has them for subgroups with a coset table.
TWISTCONJ.HasOwnMethods := function(G)
  if IsSubgroupFpGroup(G) then
    return HasCosetTableInWholeGroup(G) or IsSubgroupOfWholeGroupByQuotientRep(G)
           or IsFreeGroup(G) or HasIsWholeFamily(G) and IsWholeFamily(G);
  fi;
  return TWISTCONJ.IsCrystallographic(G);
end;

TWISTCONJ.NeedsUs := G -> not (HasIsFinite(G) and IsFinite(G))
  and not TWISTCONJ.HasOwnMethods(G) and TWISTCONJ.IsTakenAndInfinite(G);

# Whether GAP has or soon finds the coset table of a subgroup of a presented group. The
# subgroups that it derives from those have tables too, which ours would have to earn by
# an enumeration with long words.
TWISTCONJ.IsEnumerable := function(U)
  local whole;
  if not IsSubgroupFpGroup(U) then
    return false;
  elif TWISTCONJ.HasOwnMethods(U) then
    return true;
  fi;
  whole := FamilyObj(U)!.wholeGroup;
  return TWISTCONJ.IsTakenAndInfinite(U)
    and TWISTCONJ_Index(TWISTCONJ.NativeGroup(whole).handle,
                        TWISTCONJ.NativeGroup(U).handle) <= TWISTCONJ.mostCosets;
end;

# The handle of U if it lies in G, or fail.
TWISTCONJ.HandleWithin := function(G, U)
  local native, handle;
  native := TWISTCONJ.NativeGroup(G);
  handle := TWISTCONJ.HandleBeside(native, U);
  if IsBool(handle) or not TWISTCONJ.Includes(native.handle, handle) then
    return fail;
  fi;
  return handle;
end;

TWISTCONJ.InstallGroupMethods := function(kind)
  local Install, Either, Infinite, name;
  Install := function(name, filters, Wanted, func)
    TWISTCONJ.InstallWhere(name, filters, TWISTCONJ.Rank(name), Wanted, func);
  end;
  Either := {G, U} -> IsIdenticalObj(FamilyObj(G), FamilyObj(U))
    and (TWISTCONJ.NeedsUs(G)
         and not (TWISTCONJ.HasOwnMethods(U) and TWISTCONJ.IsEnumerable(G))
         or not TWISTCONJ.HasOwnMethods(U) and TWISTCONJ.IsTakenAndInfinite(G));
  Install("in", [IsObject, kind], {_, G} -> TWISTCONJ.NeedsUs(G),
          {x, G} -> TWISTCONJ.MemberVector(TWISTCONJ.NativeGroup(G), x) <> fail);
  Infinite := G -> TWISTCONJ.NeedsUs(G)
    or TWISTCONJ.IsWholeFpGroup(G) and TWISTCONJ.IsTakenAndInfinite(G);
  Install("IsFinite", [kind], Infinite, ReturnFalse);
  Install("Size", [kind], Infinite, _ -> infinity);
  Install("IsSubset", [kind, kind], Either,
          {G, U} -> TWISTCONJ.HandleWithin(G, U) <> fail);
  Install("=", [kind, kind], Either,
          {G, U} -> TWISTCONJ.IsSameGroup(TWISTCONJ.NativeGroup(G), U));
  for name in ["IndexOp", "IndexNC"] do
    Install(name, [kind, kind], Either, function(G, U)
      U := TWISTCONJ.HandleWithin(G, U);
      if IsBool(U) then
        TWISTCONJ.Error("<U> is not a subgroup of <G>");
      fi;
      return TWISTCONJ_Index(TWISTCONJ.NativeGroup(G).handle, U);
    end);
  od;
end;

Perform(TWISTCONJ.plainKinds, TWISTCONJ.InstallGroupMethods);

# The word problem, also in a finite group, unless GAP has solved it already.
TWISTCONJ.GroupOfWord := x -> CollectionsFamily(FamilyObj(x))!.wholeGroup;

TWISTCONJ.InstallWhere("=", [IsElementOfFpGroup, IsElementOfFpGroup], 1,
  {x, y} -> IsIdenticalObj(FamilyObj(x), FamilyObj(y))
    and not HasFpElmEqualityMethod(FamilyObj(x)) and not HasFPFaithHom(FamilyObj(x))
    and UnderlyingElement(x) <> UnderlyingElement(y)
    and not IsString(TWISTCONJ.DirectNativeGroup(TWISTCONJ.GroupOfWord(x))),
  function(x, y)
    local adapter;
    adapter := TWISTCONJ.NativeGroup(TWISTCONJ.GroupOfWord(x)).adapter;
    return adapter.vector(x) = adapter.vector(y);
  end);

# Maps by images. From the generators of its presentation, GAP evaluates one itself.

TWISTCONJ.WantsMap := {H, G, generators, images} ->
  Length(generators) = Length(images)
  and not (IsFreeGroup(H) or TWISTCONJ.IsWholeFpGroup(H)
           and List(generators, UnderlyingElement) = FreeGeneratorsOfFpGroup(H))
  and not (HasIsFinite(G) and IsFinite(G) and TWISTCONJ.IsEnumerable(H))
  and (TWISTCONJ.IsTakenAndInfinite(H)
       or TWISTCONJ.HasInfiniteFactor(H) and TWISTCONJ.Covers(H))
  and TWISTCONJ.Covers(G);

TWISTCONJ.GeneralMapping := function(H, G, generators, images)
  local map, U;
  map := TwistConj.GroupHomomorphismByImages(H, G, generators, images);
  if IsBool(map) then
    U := SubgroupNC(H, generators);
    map := GroupGeneralMappingByImagesNC(H, G, generators, images);
    SetIsTotal(map, TWISTCONJ.IsSameGroup(TWISTCONJ.NativeGroup(H), U));
    SetIsSingleValued(map, not IsTotal(map) and not IsBool(
      TwistConj.GroupHomomorphismByImages(U, G, generators, images)));
  fi;
  return map;
end;

Perform(TWISTCONJ.plainKinds, function(kind)
  TWISTCONJ.InstallWhere("GroupGeneralMappingByImages",
    [kind, IsGroup, IsDenseList, IsDenseList], SUM_FLAGS, TWISTCONJ.WantsMap,
    TWISTCONJ.GeneralMapping);
end);

# An unchecked map stays GAP's own object, as other packages build on those. It hands
# to a native twin what only GAP's last method would take, which lists a group. So
# these methods have the same rank as that one.
TWISTCONJ.Twin := function(hom)
  if not IsBound(hom!.twistconjTwin) then
    hom!.twistconjTwin := CallFuncList(TwistConj.GroupHomomorphismByImages,
      Concatenation([Source(hom), Range(hom)], MappingGeneratorsImages(hom)));
  fi;
  if IsBool(hom!.twistconjTwin) then
    TWISTCONJ.Error("not a homomorphism");
  fi;
  return hom!.twistconjTwin;
end;

# `Side` gives the group that GAP would list: the range for preimages and kernels.
TWISTCONJ.WantsTwin := {hom, Side} ->
  (IsCyclotomicMatrixGroup(Side(hom)) or IsDirectProductElementCollection(Side(hom)))
  and HasIsMapping(hom) and IsMapping(hom) and TWISTCONJ.IsTakenAndInfinite(Side(hom))
  and TWISTCONJ.Covers(Source(hom)) and TWISTCONJ.Covers(Range(hom));

# GAP looks among the given generators and images first.
Perform([["ImagesRepresentative", Source, 1], ["PreImagesRepresentative", Range, 2]],
function(entry)
  TWISTCONJ.InstallWhere(entry[1],
    [IsGroupGeneralMappingByImages, IsMultiplicativeElementWithInverse], 0,
    {hom, x} -> (IsCyclotomicCollColl(x) or IsDirectProductElement(x))
      and not x in MappingGeneratorsImages(hom)[entry[3]]
      and TWISTCONJ.WantsTwin(hom, entry[2]),
    {hom, x} -> ValueGlobal(entry[1])(TWISTCONJ.Twin(hom), x));
end);

Perform(["KernelOfMultiplicativeGeneralMapping", "IsInjective"], function(name)
  TWISTCONJ.InstallWhere(name, [IsGroupGeneralMappingByImages], 0,
    hom -> TWISTCONJ.WantsTwin(hom, Range),
    hom -> ValueGlobal(name)(TWISTCONJ.Twin(hom)));
end);
