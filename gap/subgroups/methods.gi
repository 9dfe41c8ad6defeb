# The subgroup questions beneath GAP's own operations. Finite groups keep GAP's
# methods, unless they are pcp groups, for which those rest on polycyclic's induced
# sequences.

# For each kind of group that can be infinite: the filters of an element, and of a
# collection of elements.
TWISTCONJ.infiniteKinds := [[IsPcpElement, IsPcpElementCollection],
                            [IsCyclotomicCollColl, IsCyclotomicCollCollColl],
                            [IsElementOfFpGroup, IsElementOfFpGroupCollection],
                            [IsDirectProductElement, IsDirectProductElementCollection]];

# The groups of which a group, a right coset or a double coset is made.
TWISTCONJ.GroupsOf := function(set)
  if IsGroup(set) then
    return [set];
  elif IsRightCoset(set) then
    return [ActingDomain(set)];
  elif IsDoubleCoset(set) then
    return [LeftActingGroup(set), RightActingGroup(set)];
  fi;
  return [];
end;

# Whether to serve a question about the groups and cosets among the arguments.
TWISTCONJ.WantsSubgroups := function(arguments...)
  local groups;
  if LEN_LIST(arguments) > 0 and IsPcpGroup(arguments[1]) then
    return true;
  fi;
  groups := Concatenation(List(arguments, TWISTCONJ.GroupsOf));
  return ForAny(groups, G -> IsPcpGroup(G) or TWISTCONJ.IsTakenAndInfinite(G))
         and ForAll(groups, TWISTCONJ.Covers);
end;

TWISTCONJ.InstallSubgroupMethods := function(element, collection)
  local group, coset, double, Install, sides, first;
  group := IsGroup and collection;
  coset := IsRightCoset and collection;
  double := IsDoubleCoset and collection;
  Install := function(name, filters, func)
    TWISTCONJ.InstallBeneath(name, filters, TWISTCONJ.WantsSubgroups, func);
  end;
  TWISTCONJ.InstallBeneath("Intersection2", [group, group], {U, V} ->
    not ForAll([U, V], TWISTCONJ.IsEnumerable) and TWISTCONJ.WantsSubgroups(U, V),
    TWISTCONJ.Intersection);
  for sides in [[group, coset], [coset, group], [coset, coset]] do
    Install("Intersection2", sides, TWISTCONJ.Intersection);
  od;
  Install("CentralizerOp", [group, element], TwistConj.Centralizer);
  Install("CentralizerOp", [group, group], TwistConj.Centralizer);
  Install("IsConjugate", [group, element, element], TwistConj.IsConjugate);
  for first in [element, IsList and collection] do
    Install("RepresentativeActionOp", [group, first, first, IsFunction],
            TwistConj.RepresentativeAction);
  od;
  Install("DoubleCosetsNC", [group, group, group], TwistConj.DoubleCosets);
  Install("DoubleCosetRepsAndSizes", [group, group, group],
          TWISTCONJ.DoubleCosetRepsAndSizes);
  Install("in", [element, double], TWISTCONJ.InDoubleCoset);
  Install("=", [double, double], TWISTCONJ.AreEqualDoubleCosets);
  Install("Size", [double], TWISTCONJ.SizeOfDoubleCoset);
  Install("IsFinite", [double], set -> TWISTCONJ.SizeOfDoubleCoset(set) <> infinity);
end;

Perform(TWISTCONJ.infiniteKinds, function(kind)
  CallFuncList(TWISTCONJ.InstallSubgroupMethods, kind);
end);

# GAP first tests containment, by polycyclic's induced sequences.
TWISTCONJ.WrapFunction("DoubleCosets", TWISTCONJ.WantsSubgroups,
                       TwistConj.DoubleCosets);
