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

TWISTCONJ.ConductorOfGroup := G ->
  Conductor(Concatenation(List(GeneratorsOfGroup(G), Concatenation)));

# The adapter, or the library's reason for having none.
TWISTCONJ.MatrixAdapter := function(G)
  local degree, conductor, matrices, Matrix;
  degree := DimensionOfMatrixGroup(G);
  conductor := TWISTCONJ.ConductorOfGroup(G);
  # A list of coefficients is as long as the conductor.
  if degree * Phi(conductor) > TwistConj.Settings().Degree then
    matrices := TWISTCONJ_MatrixGroup(degree, conductor, []);
  else
    matrices := TWISTCONJ_MatrixGroup(degree, conductor,
      List(GeneratorsOfGroup(G), x -> TWISTCONJ.FlatMatrix(x, conductor)));
  fi;
  if not TWISTCONJ_IsLive(matrices) then
    return matrices;
  fi;
  Matrix := TWISTCONJ.MatrixMaker(degree, conductor);
  return rec(
    handle := TWISTCONJ_GroupOfMatrices(matrices),
    vector := function(x)
      if not (IsList(x) and IsCyclotomicCollColl(x) and Length(x) = degree
              and ForAll(x, row -> IsList(row) and Length(row) = degree)) then
        return fail;
      fi;
      x := TWISTCONJ.FlatMatrix(x, conductor);
      if IsBool(x) then
        return fail;
      fi;
      return TWISTCONJ_ElementOfMatrix(matrices, x);
    end,
    elements := vectors -> List(TWISTCONJ_Matrices(matrices, vectors), Matrix),
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := false,
    reworded := TWISTCONJ.WithoutElements);
end;

TWISTCONJ.IsSolvableHandle := function(handle)
  local derived;
  derived := TWISTCONJ_DerivedSubgroup(handle);
  return TWISTCONJ_Order(handle) = 1 or (TWISTCONJ_Index(handle, derived) <> 1
                                         and TWISTCONJ.IsSolvableHandle(derived));
end;

# The library needs no such subgroup, so this only checks the claim.
TwistConj.SetPolycyclicNormalSubgroup := function(G, N)
  local IsRefused, normal, whole, handle;
  if not ForAll([G, N], IsCyclotomicMatrixGroup) or One(G) <> One(N) then
    TWISTCONJ.Error("<G> and <N> must be cyclotomic matrix groups of one degree");
  fi;
  IsRefused := U -> TWISTCONJ.IsDisproved(TWISTCONJ.FindNativeGroup(U));
  if IsRefused(N)
      or not TWISTCONJ.IsSolvableHandle(TWISTCONJ.NativeGroup(N).handle) then
    TWISTCONJ.Error("the named subgroup is not polycyclic");
  fi;
  normal := TWISTCONJ.NativeGroup(N);
  if ForAny(GeneratorsOfGroup(G), x -> ForAny(GeneratorsOfGroup(N),
      n -> TWISTCONJ.MemberVector(normal, n ^ x) = fail)) then
    TWISTCONJ.Error("the named subgroup is not normal");
  elif IsRefused(G) then
    TWISTCONJ.Error("the named subgroup has infinite index");
  fi;
  whole := TWISTCONJ.NativeGroup(G);
  handle := TWISTCONJ.HandleBeside(whole, N);
  if handle = fail or not TWISTCONJ.Includes(whole.handle, handle) then
    TWISTCONJ.Error("the named subgroup does not lie in the group");
  elif TWISTCONJ_Index(whole.handle, handle) = infinity then
    TWISTCONJ.Error("the named subgroup has infinite index");
  fi;
  SetSize(G, TWISTCONJ_Order(whole.handle));
end;
