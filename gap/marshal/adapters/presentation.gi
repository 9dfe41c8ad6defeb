# The adapter of a finitely presented group.

TWISTCONJ.WholeGroup := G -> FamilyObj(G)!.wholeGroup;

TWISTCONJ.IsWholeFpGroup := G ->
  IsSubgroupFpGroup(G) and IsIdenticalObj(G, TWISTCONJ.WholeGroup(G));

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

# For a whole group. `Vector` takes letters, and `Words` gives those of some vectors.
TWISTCONJ.WordAdapter := function(G, handle, Vector, Words)
  local family, listable, Word;
  family := FamilyObj(One(G));
  listable := 10 ^ 4;
  Word := TWISTCONJ.WordMaker(G);
  return rec(
    handle := handle,
    vector := function(x)
      if not TWISTCONJ.IsPlain(x, family) then
        return fail;
      fi;
      return Vector(TWISTCONJ.Letters(x));
    end,
    elements := vectors -> List(Words(vectors), Word),
    sorted := TWISTCONJ_Order(handle) >= listable,
    listable := listable);
end;

TWISTCONJ.PresentationAdapter := function(G)
  local words;
  words := TWISTCONJ_WordGroup(Length(GeneratorsOfGroup(G)), TWISTCONJ.Relators(G));
  return TWISTCONJ.WordAdapter(G, TWISTCONJ_GroupOfWords(words),
    letters -> TWISTCONJ_ElementOfWord(words, letters),
    vectors -> TWISTCONJ_Words(words, vectors));
end;
