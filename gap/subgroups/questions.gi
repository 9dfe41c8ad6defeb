# Intersections, centralisers and conjugacy: arguments in, results out.

# The groups and elements in the coordinates of a native group, as a record of that
# group `native`, the `handles` and the `vectors`, or fail if one lies outside.
TWISTCONJ.Beside := function(native, groups, elements)
  local handles, vectors;
  vectors := TWISTCONJ_Vectors(native.adapter, elements);
  if IsBool(vectors) then
    return fail;
  fi;
  handles := List(groups, U -> TWISTCONJ.HandleBeside(native, U));
  if fail in handles then
    return fail;
  fi;
  return rec(native := native, handles := handles, vectors := vectors);
end;

# The same for the first group's own coordinates, or else for those of the group that
# everything generates.
TWISTCONJ.Together := function(groups, elements)
  local G, together;
  G := groups[1];
  together := TWISTCONJ.Beside(TWISTCONJ.NativeGroup(G), groups, elements);
  if IsBool(together) then
    G := Concatenation(Concatenation(List(groups, GeneratorsOfGroup)), elements,
                       List(groups, One));
    if not IsCollection(G) or not IsGeneratorsOfMagmaWithInverses(G) then
      TWISTCONJ.Error("the arguments do not lie in one group");
    fi;
    together := TWISTCONJ.Beside(TWISTCONJ.NativeGroup(Group(G)), groups, elements);
    if IsBool(together) then
      TWISTCONJ.Error("the arguments do not lie in one group");
    fi;
  fi;
  return together;
end;

# A subgroup of U, the first of the groups that are together, from its handle.
TWISTCONJ.SubgroupOfFirst := function(U, together, handle)
  if TWISTCONJ_Index(together.handles[1], handle) = 1 and not IsPcpGroup(U) then
    return U;
  fi;
  return TWISTCONJ.Subgroup(Parent(U), together.native, handle);
end;

TWISTCONJ.Intersection := function(A, B)
  local groups, together, coset;
  if IsGroup(A) and IsGroup(B) then
    together := TWISTCONJ.Together([A, B], []);
    return TWISTCONJ.SubgroupOfFirst(A, together,
      TWISTCONJ_Intersection(together.handles[1], together.handles[2]));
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
  return RightCoset(TWISTCONJ.SubgroupOfFirst(groups[1], together, coset[1]),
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
  return TWISTCONJ.SubgroupOfFirst(arguments[1], together,
    TWISTCONJ_Centraliser(together.handles[1], together.vectors));
end;

TwistConj.RepresentativeAction := function(arguments...)
  local lists, together, count;
  if not Length(arguments) in [3, 4] or not IsGroup(arguments[1])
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
    TWISTCONJ.Error("usage: RepresentativeAction( <G>, <g1>, <g2> ) for elements, ",
                    "or with lists of elements and OnTuples");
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
      or ForAny(arguments{[2, 3]}, IsGroup) then
    TWISTCONJ.Error("usage: IsConjugate( <G>, <g1>, <g2> ), for elements");
  fi;
  return CallFuncList(TwistConj.RepresentativeAction, arguments) <> fail;
end;
