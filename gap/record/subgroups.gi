# Intersections, centralisers and conjugacy: arguments in, results out.

TWISTCONJ.Intersection := function(A, B)
  local groups, together, coset;
  if IsGroup(A) and IsGroup(B) then
    return TWISTCONJ.OnGroups(TWISTCONJ_Intersection)(A, B);
  fi;
  coset := List([A, B], function(C)
    if IsGroup(C) then
      return [C, One(C)];
    fi;
    return [ActingDomain(C), Representative(C)];
  end);
  groups := List(coset, C -> C[1]);
  together := TWISTCONJ.Together(groups, List(coset, C -> C[2]));
  coset := TWISTCONJ_CosetIntersection(together.handles[1], together.vectors[1],
                                       together.handles[2], together.vectors[2]);
  if IsBool(coset) then
    return [];
  fi;
  return RightCoset(TWISTCONJ.SubgroupAmong(together, coset[1]),
                    TWISTCONJ.Element(together.native, coset[2]));
end;

TwistConj.Intersection := function(sets...)
  local meet, set;
  if Length(sets) = 1 and IsDenseList(sets[1]) then
    sets := sets[1];
  fi;
  if IsEmpty(sets) or not ForAll(sets, C -> IsGroup(C) or IsRightCoset(C)) then
    TWISTCONJ.Error("usage: Intersection( <U>, <V>, ... ), for groups or right cosets");
  fi;
  meet := sets[1];
  for set in sets{[2 .. Length(sets)]} do
    meet := TWISTCONJ.Intersection(meet, set);
    if IsList(meet) then
      break;
    fi;
  od;
  return meet;
end;

TwistConj.Centralizer := function(arguments...)
  local elements, together;
  if Length(arguments) <> 2 or not IsGroup(arguments[1]) then
    TWISTCONJ.Error("usage: Centralizer( <G>, <g> ) or Centralizer( <G>, <U> )");
  fi;
  elements := [arguments[2]];
  if IsGroup(arguments[2]) then
    elements := GeneratorsOfGroup(arguments[2]);
  fi;
  together := TWISTCONJ.Together([arguments[1]], elements);
  return TWISTCONJ.SubgroupAmong(together,
    TWISTCONJ_Centraliser(together.handles[1], together.vectors));
end;

TwistConj.RepresentativeAction := function(arguments...)
  local lists, together, count;
  if Length(arguments) >= 3 and ForAll(arguments{[1 .. 3]}, IsGroup)
      and arguments{[4 .. Length(arguments)]} in [[], [OnPoints]] then
    together := TWISTCONJ.Together(arguments{[1 .. 3]}, []);
    return TWISTCONJ.Element(together.native,
      CallFuncList(TWISTCONJ_SubgroupConjugator, together.handles));
  elif not Length(arguments) in [3, 4] or not IsGroup(arguments[1])
      or ForAny(arguments{[2, 3]}, IsGroup) then
    lists := fail;
  elif Length(arguments) = 3 or IsIdenticalObj(arguments[4], OnPoints) then
    lists := [[arguments[2]], [arguments[3]]];
  elif arguments[4] in [OnTuples, OnPairs]
      and ForAll(arguments{[2, 3]}, IsDenseList) then
    lists := arguments{[2, 3]};
  else
    lists := fail;
  fi;
  if IsBool(lists) then
    TWISTCONJ.Error("usage: RepresentativeAction( <G>, <g1>, <g2> ) for elements or ",
                    "subgroups, or with lists of elements and OnTuples");
  fi;
  count := Length(lists[1]);
  if Length(lists[2]) <> count then
    return fail;
  fi;
  together := TWISTCONJ.Together([arguments[1]], Concatenation(lists));
  return TWISTCONJ.Element(together.native, TWISTCONJ_Conjugator(
    together.handles[1], together.vectors{[1 .. count]},
    together.vectors{count + [1 .. count]}));
end;

TwistConj.IsConjugate := function(arguments...)
  if Length(arguments) <> 3 or not IsGroup(arguments[1])
      or IsGroup(arguments[2]) <> IsGroup(arguments[3]) then
    TWISTCONJ.Error("usage: IsConjugate( <G>, <g1>, <g2> ), for elements or subgroups");
  fi;
  return CallFuncList(TwistConj.RepresentativeAction, arguments) <> fail;
end;

# The library needs no such subgroup, so this only checks the claim.
TwistConj.SetPolycyclicNormalSubgroup := function(G, N)
  local IsDisproved, normal, whole, handle;
  if not ForAll([G, N], IsCyclotomicMatrixGroup) or One(G) <> One(N) then
    TWISTCONJ.Error("<G> and <N> must be cyclotomic matrix groups of one degree");
  fi;
  IsDisproved := function(U)
    U := TWISTCONJ.Try(TWISTCONJ.NativeGroup, [U], infinity);
    return IsRecord(U) and U.kind = "unsupported";
  end;
  if IsDisproved(N) or TWISTCONJ_Polycyclic(TWISTCONJ.NativeGroup(N).handle) = fail then
    TWISTCONJ.Error("the named subgroup is not polycyclic");
  fi;
  normal := TWISTCONJ.NativeGroup(N);
  if ForAny(GeneratorsOfGroup(G), x -> ForAny(GeneratorsOfGroup(N),
      n -> TWISTCONJ.MemberVector(normal, n ^ x) = fail)) then
    TWISTCONJ.Error("the named subgroup is not normal");
  elif IsDisproved(G) then
    TWISTCONJ.Error("the named subgroup has infinite index");
  fi;
  whole := TWISTCONJ.NativeGroup(G);
  handle := TWISTCONJ.HandleBeside(whole, N);
  if handle = fail or not TWISTCONJ_Includes(whole.handle, handle) then
    TWISTCONJ.Error("the named subgroup does not lie in the group");
  elif TWISTCONJ_Index(whole.handle, handle) = infinity then
    TWISTCONJ.Error("the named subgroup has infinite index");
  fi;
  SetSize(G, TWISTCONJ_Order(whole.handle));
end;
