# The adapter of a finitely presented group whose presentation is polycyclic.

TWISTCONJ.IsWholeFpGroup := G ->
  IsSubgroupFpGroup(G) and IsIdenticalObj(G, FamilyObj(G)!.wholeGroup);

TWISTCONJ.Letters := x -> ExtRepOfObj(UnderlyingElement(x));

TWISTCONJ.Relators := G -> List(RelatorsOfFpGroup(G), ExtRepOfObj);

# The function from letters to the element of a whole finitely presented group.
TWISTCONJ.WordMaker := function(G)
  local family, free;
  family := FamilyObj(One(G));
  free := FamilyObj(UnderlyingElement(One(G)));
  return function(letters)
    local word;
    # GAP's usual words take room in proportion to their exponents.
    if ForAll(letters, entry -> AbsInt(entry) < 2 ^ 15) then
      word := ObjByExtRep(free, letters);
    else
      word := SyllableWordObjByExtRep(free, letters);
    fi;
    if IsIdenticalObj(family, free) then
      return word;
    fi;
    return ElementOfFpGroup(family, word);
  end;
end;

# A native message, with the k-th of `elements` in place of each gk.
TWISTCONJ.WithElements := function(message, elements)
  local result, start, stop;
  result := "";
  start := 1;
  while start <= Length(message) do
    stop := start + 1;
    while message[start] = 'g' and stop <= Length(message)
        and IsDigitChar(message[stop]) do
      stop := stop + 1;
    od;
    if stop > start + 1 then
      Append(result, String(elements[Int(message{[start + 1 .. stop - 1]})]));
    else
      Add(result, message[start]);
    fi;
    start := stop;
  od;
  return result;
end;

# For a whole group: the adapter, or the library's reason for having none.
TWISTCONJ.PresentationAdapter := function(G)
  local words, family, Word, adapter;
  words := TWISTCONJ_WordGroup(Length(GeneratorsOfGroup(G)), TWISTCONJ.Relators(G));
  if not TWISTCONJ_IsLive(words) then
    return TWISTCONJ.WithElements(words, GeneratorsOfGroup(G));
  fi;
  family := FamilyObj(One(G));
  Word := TWISTCONJ.WordMaker(G);
  # GAP can sort these elements only by a rewriting system, which it may never find.
  adapter := rec(
    handle := TWISTCONJ_GroupOfWords(words),
    vector := function(x)
      if not IsIdenticalObj(FamilyObj(x), family) then
        return fail;
      fi;
      return TWISTCONJ_ElementOfWord(words, TWISTCONJ.Letters(x));
    end,
    elements := vectors -> List(TWISTCONJ_Words(words, vectors), Word),
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := true);
  adapter.reworded := message -> TWISTCONJ.WithElements(message,
    adapter.elements(TWISTCONJ_Generators(adapter.handle)));
  return adapter;
end;
