# Permutation groups that are not solvable. Under the peer's names our methods should
# take a call only where they are faster.

Bench.permutationGroups := [
  ["A5", {} -> AlternatingGroup(5)],
  ["S6", {} -> SymmetricGroup(6)],
  ["M11", {} -> MathieuGroup(11)],
  ["S8", {} -> SymmetricGroup(8)],
  ["PSL(2, 49)", {} -> PSL(2, 49)],
  ["A5 wr C2", {} -> WreathProduct(AlternatingGroup(5), Group((1, 2)))],
  ["M22", {} -> MathieuGroup(22)],
  ["S10", {} -> SymmetricGroup(10)],
  ["PSL(2, 101)", {} -> PSL(2, 101)],
  ["S6, regular", {} -> Image(RegularActionHomomorphism(SymmetricGroup(6)))]];

# A conjugation and the identity, on a new copy of a group whose order is known.
Bench.PermutationBuilder := function(model)
  local generators, x, g1, g2;
  generators := GeneratorsOfGroup(model);
  x := Random(model);
  g1 := Random(model);
  g2 := x ^ -1 * (x * g1) ^ Random(model);
  return function()
    local G;
    G := Group(generators);
    Size(G);
    return rec(G := G, g1 := g1, g2 := g2, hom2 := IdentityMapping(G),
      hom1 := GroupHomomorphismByImages(G, G, generators, OnTuples(generators, x)));
  end;
end;

Bench.permutationDigests := rec(
  classes := {_, classes} -> Length(classes),
  number := {_, number} -> number,
  coincidence := {_, C} -> Size(C),
  pair := {p, h} -> h <> fail and Tools.Act(p.hom1, p.hom2, p.g1, h) = p.g2);

# Our timing and the peer's, or fail if our methods leave the call to the peer.
Bench.PermutationTimings := function(Build, kind)
  local Ask, Timer, ours, theirs;
  Ask := p -> Bench.kinds.(kind).Ask(Bench.names, p);
  Timer := Time -> function()
    local timing;
    timing := Time(Build, Ask);
    timing.answer := Bench.permutationDigests.(kind)(timing.problem, timing.answer);
    Unbind(timing.problem);
    return timing;
  end;
  ours := Bench.Guarded(2, Timer(Bench.Named));
  if not IsBound(ours.timeout) and not ours.served then
    return fail;
  fi;
  theirs := Bench.Guarded(2, Timer(Bench.Theirs));
  Tools.Expect(IsBound(ours.timeout) or IsBound(theirs.timeout)
               or ours.answer = theirs.answer, "answer for a permutation group");
  return [theirs, ours];
end;

Bench.Section("permutation", "Permutation groups that are not solvable", function()
  local kinds, ratios, Cell, rows;
  Tools.Seed(1);
  kinds := ["classes", "number", "pair", "coincidence"];
  ratios := [];
  Cell := function(timings)
    if timings = fail then
      return "declined";
    elif not ForAll(timings, t -> IsBound(t.timeout)) then
      Add(ratios, timings[1].time / timings[2].time);
    fi;
    return JoinStringsWithSeparator(List(timings, Bench.TimeCell), " / ");
  end;
  rows := List(Bench.permutationGroups, function(entry)
    local Build;
    Build := Bench.PermutationBuilder(entry[2]());
    return Concatenation([entry[1]],
      List(kinds, kind -> Cell(Bench.PermutationTimings(Build, kind))));
  end);
  Print("The peer's time / ours, through the peer's names.\n\n");
  Bench.Table(["Group", "Classes", "Number", "Witness", "Coincidence group"], rows);
  Bench.Target("Permutation groups: faster wherever served", Minimum(ratios) >= 1,
               Bench.Text("least ratio ", Bench.Figure(Minimum(ratios))));
end);
