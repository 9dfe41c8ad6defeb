# When to serve a call about groups of matrices, words or tuples.
#
# Such a group is taken once GAP has come to a method that may not finish on it, within
# the budget and once. After that each condition only reads what the group has stored.

TWISTCONJ.Takes := function(G, budget)
  local data;
  data := TwistConjData(G);
  if IsBound(data.declined) and IsIdenticalObj(data.declined, TWISTCONJ.limits) then
    return IsBound(data.native);
  elif TWISTCONJ.CanTake(G, budget) then
    return true;
  fi;
  data.declined := TWISTCONJ.limits;
  return false;
end;

# For a subgroup of a presented group.
TWISTCONJ.TakesWords := function(U)
  if not IsBound(FamilyObj(U)!.wholeGroup) then
    return false;
  fi;
  U := TWISTCONJ.WholeGroup(U);
  return (not TWISTCONJ.IsKnownFinite(U) or TWISTCONJ.HasNativeGroup(U))
         and TWISTCONJ.Takes(U, TWISTCONJ.budget);
end;

# Whether GAP finds a presented group finite among few cosets of a cyclic subgroup. In
# recent versions that work is not lost.
TWISTCONJ.HasFewCosets := function(G)
  local size;
  if not IsBoundGlobal("SIZE_FP_FROM_CYCLIC_INDEX") then
    return not 0 in AbelianInvariants(G)
           and FinIndexCyclicSubgroupGenerator(G, TWISTCONJ.mostCosets) <> fail;
  fi;
  size := ValueGlobal("SIZE_FP_FROM_CYCLIC_INDEX")(G, TWISTCONJ.mostCosets);
  if IsInt(size) then
    SetSize(G, size);
    TWISTCONJ.discoveries := TWISTCONJ.discoveries + 1;
  fi;
  return IsInt(size);
end;

# For the size of a presented group and for its word problem. With more cosets than
# those, GAP takes about as long as our whole search, or never ends.
TWISTCONJ.MustTakeWords := G -> TWISTCONJ.TakesWords(G)
  or IsBound(TwistConjData(G).refusal) and TwistConjData(G).refusal.kind = "budget"
     and not TWISTCONJ.IsKnownFinite(G)
     and not TWISTCONJ.WithoutUs(TWISTCONJ.HasFewCosets, [G])
     and TWISTCONJ.CanTake(G, infinity);

# GAP decides whether a matrix group is finite by listing vectors modulo a prime. In a
# small degree over the rationals they are few.
TWISTCONJ.HasSmallDegree := G -> DimensionOfMatrixGroup(G) <= 4
  and DimensionOfMatrixGroup(G) * DegreeOverPrimeField(FieldOfMatrixGroup(G)) <= 4;

# Whether all that is left of a set-up is GAP's work on finite groups, which it
# finishes soon.
TWISTCONJ.IsWithinReach := function(G)
  if TWISTCONJ.IsGroupOfTuples(G) and not TWISTCONJ.HasNativeGroup(G) then
    return ForAll(TWISTCONJ.Projections(G), TWISTCONJ.IsWithinReach);
  elif IsFFEMatrixGroup(G) and Size(DefaultFieldOfMatrixGroup(G))
      ^ DimensionOfMatrixGroup(G) > TWISTCONJ.mostCosets then
    return TWISTCONJ.HasNativeGroup(G) or not IsBool(TWISTCONJ.FewVectors(G));
  fi;
  return TWISTCONJ.IsKnownFinite(G) or TWISTCONJ.Takes(G, TWISTCONJ.budget);
end;

# Whether G has, or now gets, the filter IsTwistConjGroup, or lies in a group that has.
TWISTCONJ.Handles := function(G)
  if HasIsTwistConjGroup(G) then
    return true;
  elif IsSubgroupFpGroup(G) then
    return TWISTCONJ.TakesWords(G) and HasIsTwistConjGroup(TWISTCONJ.WholeGroup(G));
  elif TWISTCONJ.IsKnownFinite(G) or not TWISTCONJ.HasPlainGenerators(G) then
    return false;
  elif IsCyclotomicMatrixGroup(G) then
    return (HasIsFinite(G) or TWISTCONJ.IsCrystallographic(G)
            or not (TWISTCONJ.HasSmallDegree(G) and TWISTCONJ.ProvesFinite(G)))
           and TWISTCONJ.Takes(G, TWISTCONJ.budget) and HasIsTwistConjGroup(G);
  fi;
  return TWISTCONJ.IsGroupOfTuples(G)
    and ForAny(TWISTCONJ.Projections(G),
               U -> IsPcpGroup(U) and not IsFinite(U) or TWISTCONJ.Handles(U))
    and TWISTCONJ.IsWithinReach(G) and TWISTCONJ.Takes(G, infinity)
    and HasIsTwistConjGroup(G);
end;

# The same, at any cost for an infinite matrix group in which GAP cannot test
# membership.
TWISTCONJ.MustHandle := G -> TWISTCONJ.Handles(G)
  or IsCyclotomicMatrixGroup(G)
     and not (HasIsNaturalGL(G) and IsNaturalGL(G)
              or HasIsNaturalSL(G) and IsNaturalSL(G))
     and TWISTCONJ.HasPlainGenerators(G) and not TWISTCONJ.ProvesFinite(G)
     and TWISTCONJ.CanTake(G, infinity);

# GAP's methods for a subgroup of a presented group finish if it has these.
TWISTCONJ.HasCosets := U -> IsSubgroupFpGroup(U)
  and (HasCosetTableInWholeGroup(U) or IsSubgroupOfWholeGroupByQuotientRep(U)
       or HasIsWholeFamily(U) and IsWholeFamily(U));

# Or soon finds them. The subgroups that it derives from such have tables too, which
# ours would have to earn by an enumeration with long words.
TWISTCONJ.IsEnumerable := U -> TWISTCONJ.HasCosets(U)
  or IsSubgroupFpGroup(U) and TWISTCONJ.Handles(U)
     and TWISTCONJ.CanTake(U, TWISTCONJ.budget)
     and TWISTCONJ_Index(TWISTCONJ.NativeGroup(TWISTCONJ.WholeGroup(U)).handle,
                         TWISTCONJ.NativeGroup(U).handle) <= TWISTCONJ.mostCosets;

TWISTCONJ.when.taken := {G, _...} -> TWISTCONJ.Handles(G);

TWISTCONJ.when.lastTaken := {_, G} -> TWISTCONJ.Handles(G);

TWISTCONJ.when.noCosets := G -> not TWISTCONJ.HasCosets(G) and TWISTCONJ.Handles(G);

TWISTCONJ.when.member := {_, G} -> not TWISTCONJ.HasCosets(G)
  and TWISTCONJ.MustHandle(G);

# For a number or a truth value.
TWISTCONJ.when.compared := {G, U} ->
  not (TWISTCONJ.HasCosets(U) and TWISTCONJ.IsEnumerable(G)) and TWISTCONJ.Handles(G);

# For a subgroup or a quotient.
TWISTCONJ.when.combined := {G, U} ->
  not (TWISTCONJ.IsEnumerable(U) and TWISTCONJ.IsEnumerable(G))
  and TWISTCONJ.Handles(G);

TWISTCONJ.when.derived := G ->
  (not TWISTCONJ.HasCosets(G) or 0 in AbelianInvariants(G)) and TWISTCONJ.Handles(G);

# GAP sees at once that a presented group with an infinite abelian quotient is infinite.
TWISTCONJ.when.size := function(G)
  if IsSubgroupFpGroup(G) then
    return not (TWISTCONJ.IsWholeFpGroup(G) and 0 in AbelianInvariants(G))
           and TWISTCONJ.MustTakeWords(G);
  fi;
  return HasIsTwistConjGroup(G) or not (IsCyclotomicMatrixGroup(G)
      and TWISTCONJ.HasPlainGenerators(G) and TWISTCONJ.HasSmallDegree(G))
    and TWISTCONJ.Handles(G);
end;

# Cryst builds on what its own methods return.
TWISTCONJ.when.notCryst := G -> not TWISTCONJ.IsCrystallographic(G)
  and (not TWISTCONJ.IsKnownFinite(G) or HasIsTwistConjGroup(G)
       or HasIsTrivial(G) and IsTrivial(G));

# GAP would divide one infinite size by another.
TWISTCONJ.when.infiniteKernel := {_, N, F} -> HasSize(N) and Size(N) = infinity
  and not HasSize(F);

TWISTCONJ.when.matrixSize := G -> not TWISTCONJ.IsCrystallographic(G)
  and TWISTCONJ.when.size(G);

TWISTCONJ.when.finite := G -> TWISTCONJ.Handles(G) and TWISTCONJ.ProvesFinite(G);

TWISTCONJ.GroupOfWord := x -> CollectionsFamily(FamilyObj(x))!.wholeGroup;

TWISTCONJ.when.words := family ->
  TWISTCONJ.MustTakeWords(CollectionsFamily(family)!.wholeGroup)
  and HasIsTwistConjGroup(CollectionsFamily(family)!.wholeGroup);

TWISTCONJ.when.word := x -> TWISTCONJ.when.words(FamilyObj(x));

# Unless GAP has solved the word problem already.
TWISTCONJ.when.wordProblem := {x, y} -> IsIdenticalObj(FamilyObj(x), FamilyObj(y))
  and not HasFpElmEqualityMethod(FamilyObj(x)) and not HasFPFaithHom(FamilyObj(x))
  and UnderlyingElement(x) <> UnderlyingElement(y)
  and TWISTCONJ.MustTakeWords(TWISTCONJ.GroupOfWord(x));

# For a question about the groups and cosets among the arguments.
TWISTCONJ.when.subgroups := {arguments...} -> ForAny(arguments, function(set)
  if IsRightCoset(set) then
    set := ActingDomain(set);
  elif IsDoubleCoset(set) then
    return TWISTCONJ.when.subgroups(LeftActingGroup(set), RightActingGroup(set));
  fi;
  return IsPcpGroup(set) or IsGroup(set) and TWISTCONJ.MustHandle(set);
end);

TWISTCONJ.when.conjugates := {G, U, V, _...} ->
  not ForAll([U, V, G], TWISTCONJ.IsEnumerable) and TWISTCONJ.when.subgroups(G);

TWISTCONJ.when.intersection := {U, V} ->
  not (TWISTCONJ.IsEnumerable(U) and TWISTCONJ.IsEnumerable(V))
  and TWISTCONJ.when.subgroups(U, V);

# From the generators of its presentation, GAP evaluates a map itself. Into a finite
# group it does so from any whose cosets it can list.
TWISTCONJ.when.newMap := {H, G, generators, images} ->
  not (IsFreeGroup(H) or TWISTCONJ.IsWholeFpGroup(H) and IsSubgroupFpGroup(H)
       and IsElementOfFpGroupCollection(generators)
       and List(generators, UnderlyingElement) = FreeGeneratorsOfFpGroup(H))
  and not (TWISTCONJ.IsKnownFinite(G) and TWISTCONJ.IsEnumerable(H))
  and TWISTCONJ.MustHandle(H);

# GAP's own maps look among the given generators (side 1) and images (side 2) first.
TWISTCONJ.MustSolve := {hom, x, side, G} -> not IsPcpGroup(G)
  and (HasIsTwistConjGroup(G) or not TWISTCONJ.IsKnownFinite(G))
  and HasMappingGeneratorsImages(hom)
  and (IsElementOfFpGroup(x) or not x in MappingGeneratorsImages(hom)[side]);

TWISTCONJ.when.image := {hom, x} -> not IsFromFpGroupStdGensGeneralMappingByImages(hom)
  and TWISTCONJ.MustSolve(hom, x, 1, Source(hom))
  and not TWISTCONJ.IsEnumerable(Source(hom)) and TWISTCONJ.Handles(Source(hom));

TWISTCONJ.when.preimage := {hom, x} -> TWISTCONJ.MustSolve(hom, x, 2, Range(hom))
  and not IsFreeGroup(Source(hom)) and TWISTCONJ.Handles(Range(hom));

TWISTCONJ.when.fibres := {hom, _...} -> not IsFreeGroup(Source(hom))
  and not (TWISTCONJ.IsKnownFinite(Range(hom)) and TWISTCONJ.IsEnumerable(Source(hom)))
  and (TWISTCONJ.Handles(Source(hom)) or TWISTCONJ.Handles(Range(hom)));

# The budget for a map of which GAP would list an infinite group.
TWISTCONJ.EffortForGroups := function(H, G, _...)
  if TWISTCONJ.IsWithinReach(H) and TWISTCONJ.IsWithinReach(G) then
    return infinity;
  fi;
  return 0;
end;

TWISTCONJ.EffortForMap := {hom, _...} ->
  TWISTCONJ.EffortForGroups(Source(hom), Range(hom));
