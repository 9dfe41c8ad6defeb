# Two permutation actions of a rational matrix group whose kernels contain a
# normal subgroup N. Each is a function from a matrix to a list of images or
# fail, or is fail itself if it shows that N has infinite index.

# Regular actions beyond this degree are not worth building.
TWISTCONJ.mostCosets := 10000;

# The reduced echelon basis of the span of some vectors.
TWISTCONJ.Echelon := function(vectors)
  if IsEmpty(vectors) then
    return [];
  fi;
  return Filtered(TriangulizedMat(vectors), row -> not IsZero(row));
end;

# Matrices that are a basis of the span of the group with these generators.
TWISTCONJ.AlgebraBasis := function(generators, one)
  local basis, span, x, n;
  basis := [one];
  span := MutableBasis(Rationals, [Concatenation(one)]);
  for x in basis do
    for n in generators do
      if not IsContainedInSpan(span, Concatenation(x * n)) then
        CloseMutableBasis(span, Concatenation(x * n));
        Add(basis, x * n);
      fi;
    od;
  od;
  return basis;
end;

# On the factors of the series V > [V, N] > [V, N, N] > ..., where N is trivial.
# The degree is small, but the kernel can be larger than N.
TWISTCONJ.ActionOnFactors := function(generators, normal)
  local basis, blocks, space, below, top, inverse, Diagonal, Permute;
  basis := [];
  blocks := [];
  space := normal.one;
  repeat
    below := TWISTCONJ.Echelon(
      Concatenation(List(normal.generators, n -> space * n - space)));
    top := BaseSteinitzVectors(space, below).factorspace;
    Add(blocks, Length(basis) + [1 .. Length(top)]);
    Append(basis, top);
    space := below;
  until IsEmpty(top) or IsEmpty(space);
  Append(basis, space);
  inverse := basis ^ -1;
  Diagonal := function(x)
    local diagonal, block;
    x := basis * x * inverse;
    diagonal := List(normal.one, ShallowCopy);
    for block in blocks do
      diagonal{block}{block} := x{block}{block};
    od;
    return diagonal;
  end;
  Permute := TWISTCONJ.ActionOnShortOrbits(List(generators, Diagonal),
                                           normal.one);
  if Permute = fail then
    return fail;
  fi;
  return x -> Permute(Diagonal(x));
end;

# On the cosets of N. The span of a coset narrows down which one it can be.
TWISTCONJ.ActionOnCosets := function(generators, normal)
  local algebra, Span, spans, cosets, inverses, paths, tests, Find, table,
        permutations, c, k, x, found, span;
  algebra := TWISTCONJ.AlgebraBasis(normal.generators, normal.one);
  Span := x -> Immutable(
    TWISTCONJ.Echelon(List(algebra, a -> Concatenation(x * a))));
  cosets := [normal.one];
  inverses := [normal.one];
  paths := [[]];
  spans := NewDictionary(Span(normal.one), true);
  AddDictionary(spans, Span(normal.one), [1]);
  tests := 0;
  Find := function(x, span)
    local candidates;
    candidates := LookupDictionary(spans, span);
    if candidates = fail then
      return fail;
    fi;
    tests := tests + Length(candidates) - 1;
    return First(candidates, c -> normal.vector(inverses[c] * x) <> fail);
  end;

  table := List(generators, _ -> []);
  c := 0;
  while c < Length(cosets) do
    c := c + 1;
    for k in [1 .. Length(generators)] do
      x := cosets[c] * generators[k];
      span := Span(x);
      found := Find(x, span);
      if found = fail then
        found := Length(cosets) + 1;
        Add(cosets, x);
        Add(inverses, x ^ -1);
        Add(paths, Concatenation(paths[c], [k]));
        if not KnowsDictionary(spans, span) then
          AddDictionary(spans, span, []);
        fi;
        Add(LookupDictionary(spans, span), found);
      fi;
      table[k][c] := found;
    od;
    if Maximum(Length(cosets), tests) > TWISTCONJ.mostCosets then
      TWISTCONJ.Error("gave up after finding ", Length(cosets), " cosets of ",
                      "the normal subgroup: name one of smaller index");
    fi;
  od;

  permutations := List(table, PermList);
  return function(x)
    local c;
    c := Find(x, Span(x));
    if c = fail then
      return fail;
    fi;
    return ListPerm(Product(permutations{paths[c]}, ()), Length(cosets));
  end;
end;
