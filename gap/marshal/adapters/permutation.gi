# The adapter of a permutation group: through a pcgs if it is solvable, and otherwise as
# an extension of the trivial group, in the coordinates of a native stabiliser chain.

# A function of a level and a coordinate that gives that element of the transversal.
TWISTCONJ.Transversal := function(chain, generators)
  local letters, word, known;
  letters := ShallowCopy(generators);
  for word in TWISTCONJ_Definitions(chain) do
    Add(letters, TWISTCONJ.WordValue(letters, (), word));
  od;
  known := List(TWISTCONJ_TransversalSizes(chain), _ -> []);
  return function(level, index)
    if not IsBound(known[level][index]) then
      known[level][index] := TWISTCONJ.WordValue(
        letters, (), TWISTCONJ_Transversal(chain, level - 1, index));
    fi;
    return known[level][index];
  end;
end;

TWISTCONJ.ExtensionAdapter := function(degree, generators, chain)
  local Transversal, Element;
  Transversal := fail;
  Element := function(coordinates)
    local x, level;
    if IsBool(Transversal) then
      Transversal := TWISTCONJ.Transversal(chain, generators);
    fi;
    x := ();
    for level in [1 .. Length(coordinates)] do
      if coordinates[level] <> 0 then
        x := Transversal(level, coordinates[level]) * x;
      fi;
    od;
    return x;
  end;
  return rec(
    handle := TWISTCONJ_Extension(TWISTCONJ_Group(0, [], [], [], []), chain),
    vector := function(x)
      if not TWISTCONJ.IsPlain(x, PermutationsFamily)
          or LargestMovedPoint(x) > degree then
        return fail;
      fi;
      return TWISTCONJ_Coordinates(chain, ListPerm(x, degree));
    end,
    elements := vectors -> List(vectors, Element),
    sorted := false);
end;

TWISTCONJ.SolvablePermutationAdapter := function(G)
  local pcgs, Word;
  pcgs := Pcgs(G);
  Word := function(x)
    x := ExponentsOfPcElement(pcgs, x);
    return Concatenation(List(PositionsProperty(x, e -> e <> 0), i -> [i, x[i]]));
  end;
  return TWISTCONJ.PcgsAdapter(pcgs, Word,
    x -> TWISTCONJ.IsPlain(x, PermutationsFamily) and x in G);
end;

# Generators without the identity and repeats. Of more than the library takes, GAP finds
# the few that are needed.
TWISTCONJ.FewPermutations := function(G)
  local U, x;
  if Length(GeneratorsOfGroup(G)) > TwistConj.Settings().Generators then
    TWISTCONJ.Charge(100 * LargestMovedPoint(G) * Length(GeneratorsOfGroup(G)));
    U := Group(());
    for x in GeneratorsOfGroup(G) do
      U := ClosureGroup(U, x);
    od;
    G := U;
  fi;
  return DuplicateFreeList(Filtered(GeneratorsOfGroup(G), x -> not IsOne(x)));
end;

TWISTCONJ.PermutationAdapter := function(G)
  local degree, generators, Chain, chain;
  degree := LargestMovedPoint(G);
  generators := TWISTCONJ.FewPermutations(G);
  Chain := {} ->
    TWISTCONJ_PermutationGroup(degree, List(generators, x -> ListPerm(x, degree)));
  if TWISTCONJ.Budget() < infinity
      and not (HasIsSolvableGroup(G) and not IsSolvableGroup(G)) then
    if not HasSize(G) then
      chain := Chain();
      SetSize(G, Product(TWISTCONJ_TransversalSizes(chain)));
    fi;
    TWISTCONJ.ChargePcgs(Length(Factors(Size(G))), 800 + 16 * degree);
  fi;
  if IsSolvableGroup(G) then
    return TWISTCONJ.SolvablePermutationAdapter(G);
  elif not IsBound(chain) then
    chain := Chain();
  fi;
  return TWISTCONJ.ExtensionAdapter(degree, generators, chain);
end;
