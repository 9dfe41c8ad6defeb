# The search for a polycyclic subgroup in a presented group. Each planted group that is
# taken is proved to be the right one.

# The time of the search, with the text of the `refusal` if there is one.
Bench.Search := function(G)
  local timing;
  timing := Bench.Ours({} -> Relators.Copy(G),
                       U -> TWISTCONJ.Try(TWISTCONJ.NativeGroup, [U], infinity));
  if IsRecord(timing.answer) then
    return rec(time := timing.time, refusal := Concatenation(timing.answer.parts));
  fi;
  return rec(time := timing.time, group := timing.problem);
end;

# An entry has a `name` and a `group`. `Check` gets it, once the group has been taken.
Bench.SearchRow := function(title, bound, entries, Check)
  local Run, runs, refused, slowest;
  Run := function(entry)
    local run;
    run := Bench.Search(entry.group);
    if IsBound(run.group) then
      entry := ShallowCopy(entry);
      entry.group := run.group;
      Tools.Expect(Check(entry), Concatenation("group for ", entry.name));
    fi;
    return rec(name := entry.name, time := run.time, taken := IsBound(run.group));
  end;
  runs := List(entries, Run);
  refused := List(Filtered(runs, run -> not run.taken), run -> run.name);
  runs := Filtered(runs, run -> run.taken);
  slowest := Maximum(List(runs, run -> run.time));
  if bound <> fail then
    Bench.Target(Bench.Text(title, ": each within ", Bench.Duration(bound)),
      refused = [] and slowest <= bound,
      Bench.Text(Length(runs), " of ", Length(entries), " in ",
                 Bench.Duration(slowest)));
  fi;
  return [title, Length(entries), Length(runs),
          Bench.Duration(Sum(runs, run -> run.time) / Length(runs)),
          Bench.Duration(slowest), JoinStringsWithSeparator(refused, ", ")];
end;

Bench.IsPlanted := entry -> Relators.CheckPlanted(entry, entry.P);

# Each entry has a `name` and a pcp group `P`.
Bench.PlantedRow := function(title, bound, entries, Disguise)
  local Plant;
  Plant := function(entry)
    local planted;
    planted := Disguise(Relators.OfPcp(entry.P));
    planted.name := entry.name;
    planted.P := entry.P;
    return planted;
  end;
  Tools.Seed(1);
  return Bench.SearchRow(title, bound, List(entries, Plant), Bench.IsPlanted);
end;

Bench.PresentedRows := function()
  local tenth, IsManifold, Nilpotent;
  tenth := 100 * Bench.millisecond;
  IsManifold := entry -> TwistConj.HirschLength(entry.group) = 3
    and IsTorsionFree(entry.group) and Relators.CheckLowIndex(entry.group, 3);
  Nilpotent := function(type)
    local planted;
    planted := Relators.ByNq(Relators.FreeNilpotent(type[1], type[2]), type[2] + 1);
    planted.name := String(type);
    return planted;
  end;
  return [
    Bench.SearchRow("Plane groups", tenth,
      List(Relators.plane, p -> rec(name := p[1], group := Relators.Group(p[2], p[3]))),
      entry -> Relators.CheckLowIndex(entry.group, 4)),
    Bench.SearchRow("Flat, Nil and Sol manifolds", tenth, Relators.Census(),
                    IsManifold),
    Bench.SearchRow("Free nilpotent groups", Bench.second,
      List([[2, 2], [2, 3], [2, 4], [2, 5], [3, 2], [3, 3], [4, 2]], Nilpotent),
      Bench.IsPlanted),
    Bench.SearchRow("Affine Coxeter groups", Bench.second, Relators.AffineCoxeter(6),
      entry -> TwistConj.HirschLength(entry.group) = entry.dimension
               and Index(entry.group, FittingSubgroup(entry.group)) = entry.weyl),
    Bench.SearchRow("Groups of order 3^10 and 5^10", Bench.second,
      List([3, 5],
           p -> rec(name := String(p), p := p, group := Relators.PrimePower(p))),
      entry -> Size(entry.group) = entry.p ^ 10),
    Bench.SearchRow("Finite groups that are not solvable", fail,
      List(Relators.finite, f ->
           rec(name := f[1], group := Relators.Group(f[2], f[3]), order := f[4])),
      entry -> Size(entry.group) = entry.order)];
end;

Bench.DisguisedRows := function()
  local Call, Scrambled, space, aclib, corpus;
  Call := {name, arguments} -> CallFuncList(ValueGlobal(name), arguments);
  Scrambled := planted -> Relators.Scrambled(planted, 20);
  space := List([1 .. 230], n -> rec(name := String(n),
    P := Range(TwistConj.IsomorphismPcpGroup(Call("SpaceGroupIT", [3, n])))));
  aclib := List(Concatenation(Cartesian([3], [1 .. 17]), Cartesian([4], [1 .. 95])),
    type -> rec(name := Bench.Text(type[1], "/", type[2]),
      P := Call("AlmostCrystallographicPcpGroup", [type[1], type[2], false])));
  # Tietze moves write the powers out.
  corpus := Filtered(Bench.cases, case -> ForAll(
    Flat([case.range.orders, case.range.powers, case.range.conjugates]),
    e -> AbsInt(e) < 2000));
  corpus := Filtered(corpus,
    case -> case.name = First(corpus, c -> c.range = case.range).name);
  corpus := List(corpus, case -> rec(name := case.name, P := Corpus.Group(case.range)));
  return [
    Bench.PlantedRow("Space groups, simplified", Bench.second, space,
                     Relators.Simplified),
    Bench.PlantedRow("Space groups, scrambled", Bench.second, space, Scrambled),
    Bench.PlantedRow("aclib's families, simplified", Bench.second, aclib,
                     Relators.Simplified),
    Bench.PlantedRow("aclib's families, scrambled", Bench.second, aclib, Scrambled),
    Bench.PlantedRow("Corpus groups, scrambled", fail, corpus, Scrambled)];
end;

Bench.RefusedRow := function(entry)
  local run;
  run := Bench.Search(Relators.Group(entry[2], entry[3]));
  Tools.Expect(IsBound(run.refusal), Concatenation("group for ", entry[1]));
  Bench.Target(Bench.Text(entry[1], ": refused within 2.5 s"),
               run.time <= 5 / 2 * Bench.second, Bench.Duration(run.time));
  if PositionSublist(run.refusal, "ran out") = fail then
    return [entry[1], "with a proof", Bench.Duration(run.time)];
  fi;
  return [entry[1], "the search ran out", Bench.Duration(run.time)];
end;

Bench.Section("presentations", "Groups from any presentation", function()
  if ForAny(["AClib", "CrystCat", "nq"], p -> LoadPackage(p, false) <> true) then
    Error("this section needs the packages AClib, CrystCat and nq");
  fi;
  Bench.Table(["Groups", "Number", "Taken", "Mean", "Slowest", "Not taken"],
              Concatenation(Bench.PresentedRows(), Bench.DisguisedRows()));
  Bench.Table(["Group", "Refused", "Time"], List(Relators.others, Bench.RefusedRow));
end);
