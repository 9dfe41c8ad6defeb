# Presentations that need the search. A search may run out, but its group must be right.

# Whether the group is taken. One that is known to be polycyclic-by-finite has no proof
# of the opposite.
Soak.Takes := function(G, known)
  local outcome;
  Soak.Stage("ours");
  outcome := Child.Try({} -> TwistConj.HirschLength(G));
  if IsBound(outcome.value) then
    return true;
  elif PositionSublist(outcome.error, "ran out") <> fail then
    if known then
      Child.Yield(["search", Concatenation("stated limit: ", outcome.error)]);
    fi;
  elif known or PositionSublist(outcome.error, "not polycyclic-by-finite") = fail then
    Error(outcome.error);
  fi;
  return false;
end;

Soak.families.scrambled := function()
  local p, planted;
  p := Soak.AnyProblem();
  planted := Relators.OfPcp(p.G);
  if Sum(RelatorsOfFpGroup(planted.group), Length) > 2000 then
    return p;
  elif Random([true, false]) then
    planted := Relators.Simplified(planted);
  fi;
  planted := Relators.Scrambled(planted, Random(0, 20));
  if Soak.Takes(planted.group, true) then
    Relators.CheckPlanted(planted, p.G);
    Soak.Agreed("planted group");
  fi;
  return p;
end;

# Of these, some are finite, some infinite, and many are not polycyclic-by-finite.
Soak.RandomPresentation := function()
  local F, x, Word, Relator;
  F := FreeGroup(Random([2, 2, 3]));
  x := GeneratorsOfGroup(F);
  Word := n -> Product([1 .. Random(1, n)], _ -> Random(x) ^ Random([-2, -1, 1, 1, 2]));
  Relator := _ -> Random([{} -> Word(8), {} -> Word(2) ^ Random(2, 5),
    {} -> Comm(Word(2), Word(2)), {} -> Word(1) ^ Word(2) * Word(2)])();
  return F / List([1 .. Length(x) + Random(-1, 2)], Relator);
end;

Soak.CheckByNq := function(G)
  local Q, N, M, factor;
  Q := Range(TwistConj.IsomorphismPcpGroup(G));
  N := Q;
  for factor in ValueGlobal("LowerCentralFactors")(Relators.Copy(G), 3) do
    M := CommutatorSubgroup(Q, N);
    Tools.Expect(AbelianInvariantsOfList(AbelianInvariants(N / M))
                 = AbelianInvariantsOfList(factor), "lower central factor");
    N := M;
  od;
end;

Soak.families.relators := function()
  local G, taken, table, _;
  for _ in [1 .. 5] do
    G := Soak.RandomPresentation();
    Soak.Stage("GAP");
    table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G),
                                       [] : max := 20000, silent);
    taken := Soak.Takes(G, table <> fail);
    if taken and table <> fail then
      Tools.Expect(Size(G) = Length(table[1]), "order");
      Soak.Agreed("coset enumeration");
    elif taken and TwistConj.IsomorphismPcpGroup(G) <> fail then
      Soak.Stage("GAP");
      Relators.CheckLowIndex(G, 4);
      if AbelianInvariants(G) <> [] and LoadPackage("nq", false) = true then
        Soak.CheckByNq(G);
      fi;
      Soak.Agreed("low index");
    fi;
  od;
  return Soak.AnyProblem();
end;
