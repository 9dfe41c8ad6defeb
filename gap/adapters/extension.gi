# The adapter of a permutation group as an extension of the trivial group. The
# coordinates are those in the library's stabiliser chain.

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

# A native message, with each "lift[c]" in it replaced by the element that it means.
TWISTCONJ.WithLifts := function(message, Element)
  local start, stop, coordinates;
  start := PositionSublist(message, "lift[");
  while start <> fail do
    stop := Position(message, ']', start);
    coordinates := List(SplitString(message{[start + 5 .. stop - 1]}, "", ", "), Int);
    message := ReplacedString(message, message{[start .. stop]},
                              String(Element(coordinates)));
    start := PositionSublist(message, "lift[");
  od;
  return ReplacedString(message, "*id", "");
end;

TWISTCONJ.ExtensionAdapter := function(G)
  local degree, generators, chain, Transversal, Element;
  degree := LargestMovedPoint(G);
  generators := DuplicateFreeList(Filtered(GeneratorsOfGroup(G), x -> not IsOne(x)));
  chain := TWISTCONJ_PermutationGroup(degree,
                                      List(generators, x -> ListPerm(x, degree)));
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
      if not (IsPerm(x) and IsInternalRep(x)) or LargestMovedPoint(x) > degree then
        return fail;
      fi;
      return TWISTCONJ_Coordinates(chain, ListPerm(x, degree));
    end,
    elements := vectors -> List(vectors, Element),
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := false,
    reworded := message -> TWISTCONJ.WithLifts(message, Element));
end;
