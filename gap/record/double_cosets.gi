# Double cosets: the classes of a native pair on the direct product of two subgroups.

# Reads the arguments <G>, <U>, <V> of the function `name`, and gives a record of the
# pair's `handle`, its `range`, and the handles of the two `subgroups`.
TWISTCONJ.DoubleCosetProblem := function(name, groups)
  local together;
  if Length(groups) <> 3 or not ForAll(groups, IsGroup) then
    TWISTCONJ.Error("usage: ", name, "( <G>, <U>, <V> )");
  fi;
  together := TWISTCONJ.Beside(TWISTCONJ.NativeGroup(groups[1]), groups, []);
  if IsBool(together) or not ForAll(together.handles, handle ->
                               TWISTCONJ_Includes(together.handles[1], handle)) then
    TWISTCONJ.Error("<U> and <V> must be subgroups of <G>");
  fi;
  return TWISTCONJ.DoubleCosetPair(together.native, together.handles);
end;

TWISTCONJ.DoubleCosetPair := {native, handles} -> rec(
  handle := TWISTCONJ_DoubleCosets(handles[1], handles[2], handles[3]),
  range := rec(adapter := native.adapter, handle := handles[1]),
  subgroups := handles{[2, 3]});

TwistConj.DoubleCosetIndex := {groups...} -> TWISTCONJ_Number(
  TWISTCONJ.DoubleCosetProblem("DoubleCosetIndex", groups).handle, fail);

TwistConj.DoubleCosets := function(groups...)
  local pair, representatives;
  pair := TWISTCONJ.DoubleCosetProblem("DoubleCosets", groups);
  representatives := TWISTCONJ.Representatives(pair, fail);
  if IsBool(representatives) then
    return fail;
  fi;
  return List(representatives, function(g)
    local coset;
    coset := DoubleCoset(groups[2], g, groups[3]);
    SetTwistConjData(coset, rec(pair := pair));
    return coset;
  end);
end;

# A pair of which a double coset is a class.
TWISTCONJ.PairOfDoubleCoset := function(coset)
  local data, together;
  data := TwistConjData(coset);
  if not (IsBound(data.pair) and TWISTCONJ.IsCurrent(data.pair.range)) then
    together := TWISTCONJ.Together([LeftActingGroup(coset), RightActingGroup(coset)],
                                   [Representative(coset)]);
    data.pair := TWISTCONJ.DoubleCosetPair(together.native,
      Concatenation([together.native.adapter.handle], together.handles));
  fi;
  return data.pair;
end;

TWISTCONJ.InDoubleCoset := function(g, coset)
  local pair;
  pair := TWISTCONJ.PairOfDoubleCoset(coset);
  g := TWISTCONJ.MemberVector(pair.range, g);
  return g <> fail and TWISTCONJ_AreConjugate(
    pair.handle, g, pair.range.adapter.vector(Representative(coset)));
end;

# As in GAP, double cosets of different subgroups differ.
TWISTCONJ.AreEqualDoubleCosets := {a, b} ->
  ForAll([LeftActingGroup, RightActingGroup], Side -> IsIdenticalObj(Side(a), Side(b))
    or TWISTCONJ.IsSameGroup(TWISTCONJ.NativeGroup(Side(a)), Side(b)))
  and TWISTCONJ.InDoubleCoset(Representative(a), b);

TWISTCONJ.SizeOfDoubleCoset := function(coset)
  local pair, orders;
  pair := TWISTCONJ.PairOfDoubleCoset(coset);
  orders := List(pair.subgroups, TWISTCONJ_Order);
  if infinity in orders then
    return infinity;
  fi;
  return Product(orders) / TWISTCONJ_Order(TWISTCONJ_Stabiliser(
    pair.handle, pair.range.adapter.vector(Representative(coset))));
end;

TWISTCONJ.DoubleCosetRepsAndSizes := function(G, U, V)
  local cosets;
  cosets := TwistConj.DoubleCosets(G, U, V);
  if IsBool(cosets) then
    return fail;
  fi;
  return List(cosets, coset -> [Representative(coset),
                                TWISTCONJ.SizeOfDoubleCoset(coset)]);
end;
