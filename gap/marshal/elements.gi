# Elements in the coordinates of a native group.

# The coordinates of x if it lies in a native group, or fail.
TWISTCONJ.MemberVector := function(native, x)
  local vector;
  vector := native.adapter.vector(x);
  if vector = fail or IsIdenticalObj(native.handle, native.adapter.handle)
      or TWISTCONJ_Contains(native.handle, vector) then
    return vector;
  fi;
  return fail;
end;

# For a list of coordinates, or fail.
TWISTCONJ.HoldsVectors := {native, vectors} -> not IsBool(vectors)
  and (IsIdenticalObj(native.handle, native.adapter.handle)
       or ForAll(vectors, x -> TWISTCONJ_Contains(native.handle, x)));

TWISTCONJ.Generate := {native, vectors} ->
  TWISTCONJ_Includes(TWISTCONJ_Subgroup(native.handle, vectors), native.handle);

# The element with these coordinates. Passes fail on.
TWISTCONJ.Element := function(native, vector)
  if vector = fail then
    return fail;
  fi;
  return native.adapter.elements([vector])[1];
end;

TWISTCONJ.One := native ->
  TWISTCONJ.Element(native, TWISTCONJ_Collect(native.handle, []));
