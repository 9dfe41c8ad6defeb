# What it costs to make a group native: a generous estimate in microseconds, by which
# a large group is left alone where a question needs little of it.

# Below this, nobody waits.
TWISTCONJ.slightCost := 5000;

# For a presentation with this many generators and relations: each relation is tried
# against each generator.
TWISTCONJ.PresentationCost := {generators, relations} ->
  QuoInt(generators * (generators + 2 * relations), 4);

# GAP's arithmetic reads off each relation of a pcgs, at `each` microseconds.
TWISTCONJ.PcgsCost := {length, each} -> QuoInt(length ^ 2, 2) * each
  + TWISTCONJ.PresentationCost(length, QuoInt(length ^ 2, 8));

# For a stabiliser chain: preparing a search, storing the transversals, and trying a
# map on the Schreier generators.
TWISTCONJ.ChainCost := {degree, base} -> 1000 + QuoInt(degree ^ 2 * base, 16)
  + QuoInt(degree * base ^ 3, 30);

TWISTCONJ.PermutationCost := function(G)
  local degree, base, cost;
  degree := LargestMovedPoint(G);
  base := NrMovedPoints(G);
  if degree <= 10 then
    return 0;
  elif HasStabChainMutable(G) or base <= 30 then
    base := Length(BaseOfGroup(G));
  elif HasSize(G) then
    base := Minimum(base, LogInt(Size(G), 2));
  else
    return TWISTCONJ.ChainCost(degree, base);
  fi;
  cost := TWISTCONJ.PcgsCost(Length(Factors(Size(G))), 10 + QuoInt(degree, 4));
  if HasIsSolvableGroup(G) and IsSolvableGroup(G) then
    return cost;
  fi;
  return Maximum(cost, TWISTCONJ.ChainCost(degree, base));
end;

TWISTCONJ.SetUpCost := function(G)
  local collector, degree;
  if IsPcpGroup(G) then
    collector := One(G)!.collector;
    if collector![PC_NUMBER_OF_GENERATORS] < 25
        or not IsEmpty(TWISTCONJ.PcpAdapters(G)) then
      return 0;
    fi;
    return TWISTCONJ.PresentationCost(collector![PC_NUMBER_OF_GENERATORS],
                                      Sum(collector![PC_CONJUGATES], Number));
  elif TWISTCONJ.HasNativeGroup(G) then
    return 0;
  elif IsPcGroup(G) then
    if IsBound(ElementsFamily(FamilyObj(G))!.twistconj) then
      return 0;
    fi;
    return TWISTCONJ.PcgsCost(Length(FamilyPcgs(G)), 4);
  elif IsPermGroup(G) then
    return TWISTCONJ.PermutationCost(G);
  elif IsFFEMatrixGroup(G) then
    degree := DimensionOfMatrixGroup(G);
    return 4 * TWISTCONJ.slightCost
           + TWISTCONJ.ChainCost(Size(FieldOfMatrixGroup(G)) ^ degree, degree);
  elif HasIsFinite(G) and IsFinite(G) then
    return 4 * TWISTCONJ.slightCost;
  fi;
  # GAP has no quick way with the other kinds.
  return 0;
end;

TWISTCONJ.IsCostly := G -> TWISTCONJ.SetUpCost(G) > TWISTCONJ.slightCost;
