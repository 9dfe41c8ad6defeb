# The adapter of an extension of a polycyclic group N by a permutation group Q.
#
# N is described by a record:
#   handle       N as a native polycyclic group
#   one          the identity
#   generators   the elements that its native generators stand for
#   vector(x)    the exponents of an element of the extension, or fail
#   element(v)   the element with these exponents

TWISTCONJ.TrivialNormal := one -> rec(
  handle := TWISTCONJ_Group(0, [], [], [], []),
  one := one,
  generators := [],
  vector := function(x)
    if x <> one then
      return fail;
    fi;
    return [];
  end,
  element := _ -> one);

# Evaluates words in the letters of a native permutation group on lifts of its
# generators. A letter is computed when first used.
TWISTCONJ.WordEvaluator := function(quotient, lifts, one)
  local definitions, letters, inverses, Evaluate;
  definitions := TWISTCONJ_Definitions(quotient);
  letters := ShallowCopy(lifts);
  inverses := [];
  Evaluate := function(word)
    local value, k, i;
    value := one;
    for k in [1, 3 .. Length(word) - 1] do
      i := word[k];
      while Length(letters) < i do
        Add(letters, Evaluate(definitions[Length(letters) - Length(lifts) + 1]));
      od;
      if word[k + 1] >= 0 then
        value := value * letters[i] ^ word[k + 1];
      else
        if not IsBound(inverses[i]) then
          inverses[i] := letters[i] ^ -1;
        fi;
        value := value * inverses[i] ^ -word[k + 1];
      fi;
    od;
    return value;
  end;
  return Evaluate;
end;

# A function of a level and a coordinate that gives the lift of that element of
# the transversal, and its inverse.
TWISTCONJ.LiftedTransversal := function(quotient, Evaluate)
  local known;
  known := List(TWISTCONJ_TransversalSizes(quotient), _ -> []);
  return function(level, index)
    local lift;
    if not IsBound(known[level][index]) then
      lift := Evaluate(TWISTCONJ_Transversal(quotient, level - 1, index));
      known[level][index] := [lift, lift ^ -1];
    fi;
    return known[level][index];
  end;
end;

# The permutation group that `Images` makes of `generators`, as a record:
#   handle       the native permutation group
#   lifts        the elements that its generators come from
#   depth        the number of coordinates
#   Tails()      the values of its relators on the lifts
#   Split(x)     [c, n] with coordinates c and x = Join(c, n), or fail
#   Join(c, n)   the lift of the permutation with coordinates c, times n
# `Images` gives an element's permutation as a list; for another object, a list or
# fail.
TWISTCONJ.LiftedQuotient := function(generators, one, Images)
  local identity, lifts, images, handle, Evaluate, Lift, depth, x, image;
  identity := Images(one);
  lifts := [];
  images := [];
  for x in generators do
    image := Images(x);
    if image <> identity and not image in images then
      Add(lifts, x);
      Add(images, image);
    fi;
  od;
  handle := TWISTCONJ_PermutationGroup(Length(identity), images);
  Evaluate := TWISTCONJ.WordEvaluator(handle, lifts, one);
  Lift := TWISTCONJ.LiftedTransversal(handle, Evaluate);
  depth := Length(TWISTCONJ_TransversalSizes(handle));
  return rec(
    handle := handle,
    lifts := lifts,
    depth := depth,
    Tails := {} -> List(TWISTCONJ_Relators(handle), Evaluate),
    Split := function(x)
      local coordinates, level;
      coordinates := Images(x);
      if coordinates <> fail then
        coordinates := TWISTCONJ_Coordinates(handle, coordinates);
      fi;
      if coordinates = fail then
        return fail;
      elif IsPerm(x) then
        return [coordinates, one];
      fi;
      for level in [depth, depth - 1 .. 1] do
        if coordinates[level] <> 0 then
          x := Lift(level, coordinates[level])[2] * x;
        fi;
      od;
      return [coordinates, x];
    end,
    Join := function(coordinates, x)
      local level;
      for level in [1 .. depth] do
        if coordinates[level] <> 0 then
          x := Lift(level, coordinates[level])[1] * x;
        fi;
      od;
      return MakeImmutable(x);
    end);
end;

# A native message, with each "lift[c]" in it replaced by the element that it means.
TWISTCONJ.WithLifts := function(message, quotient, one)
  local start, stop, coordinates;
  start := PositionSublist(message, "lift[");
  while start <> fail do
    stop := Position(message, ']', start);
    coordinates := List(SplitString(message{[start + 5 .. stop - 1]}, "", ", "), Int);
    message := ReplacedString(message, message{[start .. stop]},
                              String(quotient.Join(coordinates, one)));
    start := PositionSublist(message, "lift[");
  od;
  return ReplacedString(message, "*id", "");
end;

# `generators` generate the group modulo N, which they normalise. The result is fail
# if the action `Images` has a kernel larger than N.
TWISTCONJ.ExtensionAdapter := function(normal, generators, Images)
  local quotient, Vector, Elements, action, tails;
  quotient := TWISTCONJ.LiftedQuotient(generators, normal.one, Images);
  Vector := function(x)
    local parts;
    parts := quotient.Split(x);
    if parts = fail then
      return fail;
    fi;
    x := normal.vector(parts[2]);
    if x = fail then
      return fail;
    fi;
    return Concatenation(parts[1], x);
  end;
  # Neighbours in a native list mostly lie in one coset of N, and share its lift.
  Elements := function(vectors)
    local top, coset, lift;
    top := [1 .. quotient.depth];
    coset := fail;
    return List(vectors, function(vector)
      if vector{top} <> coset then
        coset := vector{top};
        lift := quotient.Join(coset, normal.one);
      fi;
      return MakeImmutable(
        lift * normal.element(vector{[quotient.depth + 1 .. Length(vector)]}));
    end);
  end;

  action := Concatenation(
    List(quotient.lifts, x -> List(normal.generators, n -> normal.vector(n ^ x))));
  tails := fail;
  if not IsPerm(normal.one) then
    tails := List(quotient.Tails(), normal.vector);
    if fail in action or fail in tails
        or ForAny(generators, x -> Vector(x) = fail) then
      return fail;
    fi;
  fi;
  return rec(
    handle := TWISTCONJ_Extension(normal.handle, quotient.handle, action, tails),
    vector := Vector,
    elements := Elements,
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := false,
    reworded := message -> TWISTCONJ.WithLifts(message, quotient, normal.one));
end;
