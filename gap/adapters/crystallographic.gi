# The adapter of an affine crystallographic group of the Cryst package: its
# translation lattice, extended by its point group.

TWISTCONJ.IsCrystallographic := G ->
  IsBoundGlobal("IsAffineCrystGroupOnLeftOrRight")
  and ValueGlobal("HasIsAffineCrystGroupOnLeftOrRight")(G)
  and ValueGlobal("IsAffineCrystGroupOnLeftOrRight")(G);

# The translation part of a matrix, and the translation by a vector, on G's side.
TWISTCONJ.AffineSide := function(G)
  local one, last, space;
  one := One(G);
  last := Length(one);
  space := [1 .. last - 1];
  if ValueGlobal("IsAffineCrystGroupOnRight")(G) then
    return rec(
      Part := x -> x[last]{space},
      Translation := t -> Concatenation(one{space}, [Concatenation(t, [1])]));
  fi;
  return rec(
    Part := x -> x{space}[last],
    Translation := t -> Concatenation(
      List(space, i -> Concatenation(one[i]{space}, [t[i]])), [one[last]]));
end;

# The Hermite basis of the lattice that some rational vectors span.
TWISTCONJ.LatticeBasis := function(vectors)
  local denominator;
  vectors := Filtered(Set(vectors), v -> not IsZero(v));
  if IsEmpty(vectors) then
    return [];
  fi;
  denominator := Lcm(Set(Concatenation(vectors), DenominatorRat));
  return Filtered(HermiteNormalFormIntegerMat(denominator * vectors),
                  row -> not IsZero(row)) / denominator;
end;

# The translations are the normal closure of what the generators and the point
# group's relators leave over. Cryst's TranslationBasis looks for relators of its
# own, which takes minutes for a large point group.
TWISTCONJ.TranslationLattice := function(generators, quotient, side)
  local basis, known;
  basis := TWISTCONJ.LatticeBasis(List(
    Concatenation(quotient.Tails(), List(generators, x -> quotient.Split(x)[2])),
    side.Part));
  repeat
    known := basis;
    basis := TWISTCONJ.LatticeBasis(Concatenation(known,
      ListX(known, quotient.lifts, {t, x} -> side.Part(side.Translation(t) ^ x))));
  until basis = known;
  return basis;
end;

# A lattice as the normal subgroup of an extension. Its further function `reduced`
# reduces a matrix's translation part modulo the lattice.
TWISTCONJ.LatticeNormal := function(basis, side, one)
  local pivots, inverse, Coordinates, Element, Floor;
  pivots := List(basis, PositionNonZero);
  inverse := List(basis, row -> row{pivots}) ^ -1;
  Coordinates := x -> side.Part(x){pivots} * inverse;
  Element := v -> side.Translation(v * basis);
  Floor := c -> c - (NumeratorRat(c) mod DenominatorRat(c)) / DenominatorRat(c);
  return rec(
    handle := TWISTCONJ_Group(Length(basis), [], [], [], []),
    one := one,
    generators := List(basis, side.Translation),
    vector := function(x)
      local v;
      v := Coordinates(x);
      if not ForAll(v, IsInt) or Element(v) <> x then
        return fail;
      fi;
      return v;
    end,
    element := Element,
    reduced := x -> x - Element(List(Coordinates(x), Floor)) + one);
end;

TWISTCONJ.CrystallographicAdapter := function(G)
  local one, space, generators, Permute, Images, side, basis, normal, adapter;
  if not IsRationalMatrixGroup(G) then
    TWISTCONJ.Error("conjugate the crystallographic group to rational matrices");
  fi;
  one := One(G);
  space := [1 .. Length(one) - 1];
  generators := GeneratorsOfGroup(G);
  Permute := TWISTCONJ.ActionOnShortOrbits(List(generators, x -> x{space}{space}),
                                           one{space}{space});
  if Permute = fail then
    TWISTCONJ.Error("the point group of a crystallographic group is infinite");
  fi;
  Images := function(x)
    if not TWISTCONJ.IsMatrixLike(x, one) then
      return fail;
    fi;
    return Permute(x{space}{space});
  end;
  side := TWISTCONJ.AffineSide(G);
  basis := TWISTCONJ.TranslationLattice(
    generators, TWISTCONJ.LiftedQuotient(generators, one, Images), side);
  if IsEmpty(basis) then
    normal := TWISTCONJ.TrivialNormal(one);
  else
    normal := TWISTCONJ.LatticeNormal(basis, side, one);
    generators := List(generators, normal.reduced);
  fi;
  adapter := TWISTCONJ.ExtensionAdapter(normal, generators, Images);
  if adapter = fail then
    TWISTCONJ.Error("a generator of a crystallographic group is not affine");
  fi;
  return adapter;
end;
