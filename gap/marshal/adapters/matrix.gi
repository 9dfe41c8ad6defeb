# The adapter of a group of rational or cyclotomic matrices.

TWISTCONJ.IsCrystallographic := G ->
  IsBoundGlobal("IsAffineCrystGroupOnLeftOrRight")
  and ValueGlobal("HasIsAffineCrystGroupOnLeftOrRight")(G)
  and ValueGlobal("IsAffineCrystGroupOnLeftOrRight")(G);

# A matrix as the library takes it, or fail if an entry lies outside the field.
TWISTCONJ.FlatMatrix := function(x, conductor)
  local flat, denominator, entry;
  flat := Concatenation(x);
  if conductor mod Conductor(flat) <> 0 then
    return fail;
  elif conductor > 1 then
    flat := Concatenation(List(flat, entry -> CoeffsCyc(entry, conductor)));
  fi;
  denominator := 1;
  for entry in Filtered(flat, entry -> not IS_INT(entry)) do
    denominator := LcmInt(denominator, DenominatorRat(entry));
  od;
  flat := denominator * flat;
  Add(flat, denominator, 1);
  return flat;
end;

# The function that takes it back.
TWISTCONJ.MatrixMaker := function(degree, conductor)
  local Slices, rows, entries;
  Slices := {count, width} -> List([1 .. count], i -> (i - 1) * width + [1 .. width]);
  rows := Slices(degree, degree);
  if conductor > 1 then
    entries := Slices(degree ^ 2, conductor);
  fi;
  return function(flat)
    local denominator;
    denominator := Remove(flat, 1);
    if conductor > 1 then
      flat := List(entries, entry -> CycList(flat{entry}));
    fi;
    if denominator <> 1 then
      flat := flat / denominator;
    fi;
    return MakeImmutable(List(rows, row -> flat{row}));
  end;
end;

TWISTCONJ.MatrixAdapter := function(G)
  local degree, conductor, generators, matrices, Matrix;
  degree := DimensionOfMatrixGroup(G);
  generators := GeneratorsOfGroup(G);
  conductor := Conductor(Concatenation(List(generators, Concatenation)));
  # A list of coefficients is as long as the conductor, so the limit is met first.
  if Maximum(degree, Phi(conductor)) > TwistConj.Settings().Degree then
    generators := [];
  fi;
  TWISTCONJ.Charge(10 * Length(generators) * degree ^ 2 * conductor);
  matrices := TWISTCONJ_MatrixGroup(degree, conductor,
    List(generators, x -> TWISTCONJ.FlatMatrix(x, conductor)));
  Matrix := TWISTCONJ.MatrixMaker(degree, conductor);
  return rec(
    handle := TWISTCONJ_GroupOfMatrices(matrices),
    vector := function(x)
      TWISTCONJ.ExpectNoMemory(x);
      if IsMatrixObj(x) and not IsMatrix(x) then
        x := Unpack(x);
      fi;
      if not (IsList(x) and IsCyclotomicCollColl(x) and Length(x) = degree
              and ForAll(x, row -> IsDenseList(row) and Length(row) = degree)) then
        return fail;
      fi;
      x := TWISTCONJ.FlatMatrix(x, conductor);
      if IsBool(x) then
        return fail;
      fi;
      return TWISTCONJ_ElementOfMatrix(matrices, x);
    end,
    elements := vectors -> List(TWISTCONJ_Matrices(matrices, vectors), Matrix),
    sorted := false,
    listable := infinity);
end;
