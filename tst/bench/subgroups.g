# The subgroup questions under GAP's names, with our methods on and off.

Bench.subgroupGroups := [
  {} -> ExamplesOfSomePcpGroups(3), {} -> ExamplesOfSomePcpGroups(5),
  {} -> ExamplesOfSomePcpGroups(6), {} -> ExamplesOfSomePcpGroups(8),
  {} -> ExamplesOfSomePcpGroups(9), {} -> ExamplesOfSomePcpGroups(10),
  {} -> ExamplesOfSomePcpGroups(12), {} -> UnitriangularPcpGroup(5, 0),
  {} -> HeisenbergPcpGroup(3), {} -> AlmostCrystallographicPcpGroup(4, 50, false),
  {} -> AlmostCrystallographicPcpGroup(4, 80, false)];

# New objects for the group with this number: a subgroup U of finite index, a normal one
# N, any subgroup V, and elements. They have no induced sequences yet.
Bench.SubgroupProblem := number -> function()
  local G, Fresh;
  Tools.Seed(number);
  Reset(GlobalRandomSource, number);
  G := Bench.subgroupGroups[number]();
  Fresh := generators -> SubgroupNC(G, generators);
  return rec(G := G, x := Tools.RandomElement(G), y := Tools.RandomElement(G),
    U := Fresh(Concatenation(List(Igs(G), g -> g ^ 2), [Igs(G)[1]])),
    V := Fresh(List([1, 2], _ -> Tools.RandomElement(G))),
    N := Fresh(ListX(Igs(G), Igs(G), Comm)));
end;

Bench.Canonical := U -> TWISTCONJ_Generators(TWISTCONJ.NativeGroup(U).handle);

# Our centraliser of some elements stands if it centralises them, and holds those of the
# other's generators that do.
Bench.ConfirmsCentraliser := Elements -> function(p, ours, theirs)
  local Commutes, native;
  Commutes := x -> ForAll(Elements(p), y -> y ^ x = y);
  native := TWISTCONJ.NativeGroup(ours);
  return ForAll(Igs(ours), Commutes)
         and IsSubset(ours, Filtered(native.adapter.elements(theirs), Commutes));
end;

# For each question: its title, the call, what must agree of the answer, and how to
# confirm ours where polycyclic's differs.
Bench.subgroupQuestions := [
  ["`Intersection` with a normal subgroup", p -> Intersection(p.N, p.V),
   Bench.Canonical, ReturnFalse],
  ["`Intersection` of cosets",
   p -> Intersection(RightCoset(p.U, p.x), RightCoset(p.V, p.x)),
   coset -> Bench.Canonical(ActingDomain(coset)), ReturnFalse],
  ["`DoubleCosets`", p -> DoubleCosets(p.G, p.U, p.V), Length, ReturnFalse],
  ["`DoubleCosetIndex`", p -> DoubleCosetIndex(p.G, p.U, p.V), IdFunc, ReturnFalse],
  ["`in` a double coset", p -> p.y in DoubleCoset(p.U, p.x, p.V), IdFunc, ReturnFalse],
  ["`Centralizer` of an element", p -> Centralizer(p.G, p.x), Bench.Canonical,
   Bench.ConfirmsCentraliser(p -> [p.x])],
  ["`Centralizer` of a subgroup", p -> Centralizer(p.G, p.V), Bench.Canonical,
   Bench.ConfirmsCentraliser(p -> GeneratorsOfGroup(p.V))],
  ["`IsConjugate`", p -> IsConjugate(p.G, p.x, p.x ^ p.y), IdFunc,
   {_, ours, theirs} -> ours and not theirs]];

# The two times, or fail if the call takes the others under 10 ms, or ends in an error.
Bench.SubgroupTimes := function(question, number)
  local Build, theirs, ours, differs;
  Build := Bench.SubgroupProblem(number);
  theirs := Bench.Guarded(3, function()
    local outcome;
    SetInfoLevel(InfoWarning, 0);
    outcome := Child.Try({} -> Bench.Theirs(Build, question[2]));
    if IsBound(outcome.error) then
      return rec(time := 0);
    fi;
    return rec(time := outcome.value.time, answer := question[3](outcome.value.answer));
  end);
  if theirs.time < 10 * Bench.millisecond then
    return fail;
  fi;
  ours := Bench.Named(Build, question[2]);
  Tools.Expect(ours.served, Concatenation("server of ", question[1]));
  differs := IsBound(theirs.answer) and theirs.answer <> question[3](ours.answer);
  Tools.Expect(not differs or question[4](ours.problem, ours.answer, theirs.answer),
               question[1]);
  return rec(theirs := theirs.time, ours := ours.time, native := ours.native,
             differs := differs);
end;

Bench.Section("subgroups", "Subgroup questions", function()
  local rows, all, question, times, ratios;
  LoadPackage("AClib", false);
  Print("In ", Length(Bench.subgroupGroups), " infinite pcp groups, where polycyclic ",
        "or the peer takes over 10 ms. A wait of over 3 s counts as 3 s.\n\n");
  rows := [];
  all := [];
  for question in Bench.subgroupQuestions do
    times := Filtered(List([1 .. Length(Bench.subgroupGroups)],
                           number -> Bench.SubgroupTimes(question, number)), IsRecord);
    if not IsEmpty(times) then
      ratios := List(times, t -> t.theirs / t.ours);
      Append(all, ratios);
      Add(rows, [question[1], Length(times),
                 Bench.Duration(Bench.Mean(List(times, t -> t.theirs))),
                 Bench.Duration(Bench.Mean(List(times, t -> t.ours))),
                 Bench.Duration(Bench.Mean(List(times, t -> t.native))),
                 Bench.Figure(Bench.Mean(ratios)), Bench.Figure(Minimum(ratios)),
                 Number(times, t -> t.differs)]);
    fi;
  od;
  Bench.Table(["Call", "Groups", "Methods off", "Methods on", "Native", "Ratio",
               "Least", "Wrong with methods off"], rows);
  Bench.Target("Subgroup questions: 200 times", Bench.Mean(all) >= 200.0,
               Bench.Figure(Bench.Mean(all)));
end);
