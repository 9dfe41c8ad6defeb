# The adapter of a finite group with a pcgs: the coordinates are the exponents.

# GAP reads off each relation of a pcgs, at about so many `steps`.
TWISTCONJ.ChargePcgs := function(length, steps)
  TWISTCONJ.Charge(Binomial(length, 2) * steps);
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
    handle := TWISTCONJ_Group(Length(generators), orders, powers, conjugates, []),
    vector := function(x)
      if not IsMember(x) then
        return fail;
      elif IsEmpty(generators) then
        return [];
      fi;
      return ExponentsOfPcElement(pcgs, x);
    end,
    elements := vectors -> List(vectors, v -> PcElementByExponentsNC(pcgs, v)),
    sorted := false,
    verbatim := true);
end;

TWISTCONJ.NewPcAdapter := function(G)
  local family, pcgs, adapter;
  family := FamilyObj(One(G));
  pcgs := FamilyPcgs(G);
  TWISTCONJ.ChargePcgs(Length(pcgs), 300);
  adapter := TWISTCONJ.PcgsAdapter(pcgs, ExtRepOfObj,
                                   x -> TWISTCONJ.IsPlain(x, family));
  if IsPrimeOrdersPcgs(pcgs) then
    adapter.subgroup := {H, sequence, _} ->
      SubgroupByPcgs(H, InducedPcgsByPcSequenceNC(pcgs, sequence));
  fi;
  return adapter;
end;

# All subgroups of a pc group share the adapter of its defining pcgs.
TWISTCONJ.PcAdapter := function(G)
  local data;
  data := TwistConjData(FamilyObj(G));
  if not (IsBound(data.adapter) and TWISTCONJ_IsLive(data.adapter.handle)) then
    data.adapter := TWISTCONJ.Once(data, TWISTCONJ.NewPcAdapter, G);
  fi;
  return data.adapter;
end;
