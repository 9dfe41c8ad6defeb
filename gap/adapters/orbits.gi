# A finite matrix group as a permutation group of small degree.

# The orbit of a vector, or fail if it has more than `bound` points.
TWISTCONJ.BoundedOrbit := function(vector, matrices, bound)
  local orbit, seen, point, matrix, image;
  orbit := [Immutable(vector)];
  seen := ShallowCopy(orbit);
  for point in orbit do
    for matrix in matrices do
      image := MakeImmutable(point * matrix);
      if not image in seen then
        AddSet(seen, image);
        Add(orbit, image);
      fi;
    od;
    if Length(orbit) > bound then
      return fail;
    fi;
  od;
  return orbit;
end;

# Vectors that span the space, those likely to have short orbits first: vectors
# that many of the matrices fix, or that one negates.
TWISTCONJ.OrbitSeeds := function(matrices, one)
  local seeds, start, fixed, matrix, kernel;
  seeds := [];
  for start in [1 .. Minimum(Length(matrices), 2 * Length(one))] do
    fixed := one;
    for matrix in Concatenation(matrices{[start .. Length(matrices)]},
                                matrices{[1 .. start - 1]}) do
      kernel := NullspaceMat(fixed * matrix - fixed);
      if not IsEmpty(kernel) then
        fixed := kernel * fixed;
      fi;
    od;
    Append(seeds, fixed);
    Append(seeds, NullspaceMat(matrices[start] + one));
  od;
  return DuplicateFreeList(Concatenation(seeds, one));
end;

# A function that gives, for a matrix, its permutation of a spanning set of
# vectors, or fail. It is itself fail if `matrices` generate an infinite group.
TWISTCONJ.ActionOnShortOrbits := function(matrices, one)
  local seeds, points, span, bound, seed, orbit;
  matrices := Filtered(Set(matrices), matrix -> matrix <> one);
  seeds := TWISTCONJ.OrbitSeeds(matrices, one);
  points := [];
  span := MutableBasis(Cyclotomics, [], Zero(one[1]));
  bound := 8;
  while NrBasisVectors(span) < Length(one) do
    bound := 2 * bound;
    if bound = 512 and not IsFinite(Group(matrices)) then
      return fail;
    fi;
    for seed in seeds do
      if not IsContainedInSpan(span, seed) then
        orbit := TWISTCONJ.BoundedOrbit(seed, matrices, bound);
        if orbit <> fail then
          UniteSet(points, orbit);
          Perform(orbit, point -> CloseMutableBasis(span, point));
        fi;
      fi;
    od;
  od;
  return function(matrix)
    local images;
    images := List(points * matrix, point -> PositionSet(points, point));
    if fail in images or not IsDuplicateFreeList(images) then
      return fail;
    fi;
    return images;
  end;
end;

TWISTCONJ.IsMatrixLike := {x, one} -> IsMatrix(x) and IsCyclotomicCollColl(x)
  and Length(x) = Length(one) and ForAll(x, row -> Length(row) = Length(one));
