# Induced sequences by the slow, obvious algorithm, to settle where polycyclic's are
# wrong. A table with at most one element of each depth is an induced sequence if the
# powers and conjugates of its elements all sift through it. Each element carries a
# shadow in another group.

PlainSequence := function(elements, shadows)
  local table, Times, Sift, changed, a, b, order;
  table := [];
  Times := {a, b, e} -> [a[1] * b[1] ^ e, a[2] * b[2] ^ e];
  # Euclid's algorithm on the leading exponents, depth by depth.
  Sift := function(a)
    local depth, b;
    while not IsOne(a[1]) do
      depth := Depth(a[1]);
      if LeadingExponent(a[1]) < 0 then
        a := List(a, Inverse);
      elif not IsBound(table[depth]) then
        table[depth] := a;
        changed := true;
        return;
      elif LeadingExponent(a[1]) < LeadingExponent(table[depth][1]) then
        b := table[depth];
        table[depth] := a;
        changed := true;
        a := b;
      else
        b := table[depth];
        a := Times(a, b, -QuoInt(LeadingExponent(a[1]), LeadingExponent(b[1])));
      fi;
    od;
  end;
  Perform(ListN(elements, shadows, {x, y} -> [x, y]), Sift);
  repeat
    changed := false;
    for a in Compacted(table) do
      order := FactorOrder(a[1]);
      if order > 0 then
        Sift(Times(a, a, QuoInt(order - 1, LeadingExponent(a[1]))));
      fi;
      for b in Filtered(table, b -> Depth(b[1]) > Depth(a[1])) do
        Sift(ListN(b, a, \^));
        Sift(ListN(b, List(a, Inverse), \^));
      od;
    od;
  until not changed;
  return List([1, 2], side -> List(Compacted(table), a -> a[side]));
end;

# Puts this algorithm in the place of polycyclic's, for the rest of the process.
UsePlainSequences := function()
  Perform(["AddToIgs", "AddToIgsParallel"], MakeReadWriteGlobal);
  ASS_GVAR("AddToIgs", function(igs, generators)
    generators := Concatenation(AsList(igs), AsList(generators));
    return PlainSequence(generators, List(generators, _ -> ()))[1];
  end);
  ASS_GVAR("AddToIgsParallel", {igs, generators, shadows, more} -> PlainSequence(
    Concatenation(AsList(igs), AsList(generators)),
    Concatenation(AsList(shadows), AsList(more))));
end;
