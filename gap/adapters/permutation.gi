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
  return TWISTCONJ.PcgsAdapter(pcgs, Word, x -> IsPerm(x) and x in G);
end;

TWISTCONJ.PermutationAdapter := function(G)
  local degree, Images;
  if IsSolvableGroup(G) then
    return TWISTCONJ.SolvablePermutationAdapter(G);
  fi;
  degree := LargestMovedPoint(G);
  Images := function(x)
    if not IsPerm(x) or LargestMovedPoint(x) > degree then
      return fail;
    fi;
    return ListPerm(x, degree);
  end;
  return TWISTCONJ.ExtensionAdapter(TWISTCONJ.TrivialNormal(()),
                                    GeneratorsOfGroup(G), Images);
end;
