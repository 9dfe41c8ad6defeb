# The adapter of a finite group with a pcgs: the coordinates are the exponents.

TWISTCONJ.PlainSubgroup := function(G, generators, order)
  local U;
  U := SubgroupNC(G, generators);
  if IsInt(order) or not TWISTCONJ.IsCrystallographic(U) then
    SetSize(U, order);
  fi;
  return U;
end;

# `Word` writes an element in the pcgs, and `IsMember` takes any object.
TWISTCONJ.PcgsAdapter := function(pcgs, Word, IsMember)
  local generators, orders, powers, conjugates, conjugate, i, j;
  generators := AsList(pcgs);
  orders := RelativeOrders(pcgs);
  powers := [];
  conjugates := [];
  for j in [1 .. Length(generators)] do
    powers[j] := Word(generators[j] ^ orders[j]);
    conjugates[j] := [];
    for i in [1 .. j - 1] do
      conjugate := generators[j] ^ generators[i];
      if conjugate <> generators[j] then
        conjugates[j][i] := Word(conjugate);
      fi;
    od;
  od;
  return rec(
    handle := TWISTCONJ_Group(Length(generators), orders, powers, conjugates,
                              []),
    vector := function(x)
      if not IsMember(x) then
        return fail;
      elif IsEmpty(generators) then
        return [];
      fi;
      return ExponentsOfPcElement(pcgs, x);
    end,
    elements := vectors -> List(vectors, v -> PcElementByExponentsNC(pcgs, v)),
    subgroup := TWISTCONJ.PlainSubgroup,
    sorted := false);
end;

# All subgroups of a pc group share the adapter of its defining pcgs.
TWISTCONJ.PcAdapter := function(G)
  local family, pcgs, adapter;
  family := ElementsFamily(FamilyObj(G));
  if IsBound(family!.twistconj)
      and TWISTCONJ_IsLive(family!.twistconj.handle) then
    return family!.twistconj;
  fi;
  pcgs := FamilyPcgs(G);
  adapter := TWISTCONJ.PcgsAdapter(pcgs, ExtRepOfObj,
                                   x -> IsIdenticalObj(FamilyObj(x), family)
                                        and not IsObjWithMemory(x));
  if IsPrimeOrdersPcgs(pcgs) then
    adapter.subgroup := {H, sequence, _} ->
      SubgroupByPcgs(H, InducedPcgsByPcSequenceNC(pcgs, sequence));
  fi;
  family!.twistconj := adapter;
  return adapter;
end;
