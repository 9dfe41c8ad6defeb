# The adapter of an affine crystallographic group of the Cryst package: its
# translation lattice, extended by its point group.

TWISTCONJ.IsCrystallographic := G ->
  IsBoundGlobal("IsAffineCrystGroupOnLeftOrRight")
  and ValueGlobal("HasIsAffineCrystGroupOnLeftOrRight")(G)
  and ValueGlobal("IsAffineCrystGroupOnLeftOrRight")(G);

# The translations as the normal subgroup of an extension, with one more
# function: reduced(x) is x with its translation part reduced by the lattice.
TWISTCONJ.Translations := function(G)
  local one, basis, last, space, Part, Translation, pivots, inverse, Coordinates;
  one := One(G);
  basis := ValueGlobal("TranslationBasis")(G);
  if IsEmpty(basis) then
    return TWISTCONJ.TrivialNormal(one);
  fi;
  last := Length(one);
  space := [1 .. last - 1];
  if ValueGlobal("IsAffineCrystGroupOnRight")(G) then
    Part := x -> x[last]{space};
    Translation := function(t)
      local x;
      x := ShallowCopy(one);
      x[last] := Concatenation(t, [1]);
      return MakeImmutable(x);
    end;
  else
    Part := x -> x{space}[last];
    Translation := function(t)
      local x;
      x := List(one, ShallowCopy);
      x{space}[last] := t;
      return MakeImmutable(x);
    end;
  fi;
  pivots := PositionsProperty(SemiEchelonMat(basis).heads, head -> head <> 0);
  inverse := List(basis, row -> row{pivots}) ^ -1;
  Coordinates := x -> Part(x){pivots} * inverse;
  return rec(
    handle := TWISTCONJ_Group(Length(basis), [], [], [], []),
    one := one,
    generators := List(basis, Translation),
    vector := function(x)
      local v;
      v := Coordinates(x);
      if not ForAll(v, IsInt) or Translation(v * basis) <> x then
        return fail;
      fi;
      return v;
    end,
    element := v -> Translation(v * basis),
    reduced := function(x)
      local v;
      v := Coordinates(x);
      if not ForAll(v, IsRat) then
        return x;
      fi;
      v := List(v, c -> (NumeratorRat(c) mod DenominatorRat(c)) /
                        DenominatorRat(c) - c);
      return x + Translation(v * basis) - one;
    end);
end;

TWISTCONJ.CrystallographicAdapter := function(G)
  local one, space, Linear, generators, Permute, normal, adapter;
  one := One(G);
  space := [1 .. Length(one) - 1];
  Linear := x -> x{space}{space};
  generators := GeneratorsOfGroup(G);
  Permute := TWISTCONJ.ActionOnShortOrbits(List(generators, Linear),
                                           Linear(one));
  if Permute = fail then
    TWISTCONJ.Error("the point group of a crystallographic group is infinite");
  fi;
  normal := TWISTCONJ.Translations(G);
  if IsBound(normal.reduced) then
    generators := List(generators, normal.reduced);
  fi;
  adapter := TWISTCONJ.ExtensionAdapter(normal, generators, function(x)
    if not TWISTCONJ.IsMatrixLike(x, one) then
      return fail;
    fi;
    return Permute(Linear(x));
  end);
  if adapter = fail then
    TWISTCONJ.Error("the TranslationBasis of a crystallographic group does ",
                    "not span all its translations");
  fi;
  return adapter;
end;
