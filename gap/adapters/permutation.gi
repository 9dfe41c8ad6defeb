# The adapter of a permutation group: through a pcgs if it is solvable, and
# otherwise as an extension of the trivial group.

TWISTCONJ.SolvablePermutationAdapter := function(G)
  local pcgs, Word;
  pcgs := Pcgs(G);
  Word := function(x)
    local exponents, word, i;
    exponents := ExponentsOfPcElement(pcgs, x);
    word := [];
    for i in PositionsProperty(exponents, e -> e <> 0) do
      Append(word, [i, exponents[i]]);
    od;
    return word;
  end;
  return TWISTCONJ.PcgsAdapter(pcgs, Word,
                               x -> IsPerm(x) and IsInternalRep(x) and x in G);
end;

# The same group, without redundant generators if it has very many.
TWISTCONJ.WithFewGenerators := function(G)
  local U, x;
  if Length(GeneratorsOfGroup(G)) <= 50 or HasPcgs(G) then
    return G;
  fi;
  U := Group(());
  for x in GeneratorsOfGroup(G) do
    if not x in U then
      U := ClosureGroup(U, x);
    fi;
  od;
  return U;
end;

TWISTCONJ.PermutationAdapter := function(G)
  G := TWISTCONJ.WithFewGenerators(G);
  if IsSolvableGroup(G) then
    return TWISTCONJ.SolvablePermutationAdapter(G);
  fi;
  return TWISTCONJ.ExtensionAdapter(G);
end;
