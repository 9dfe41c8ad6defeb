# The questions put to both packages. Each returns a verdict, or raises an error if
# our answer is wrong or the difference cannot be settled. A problem has the groups H
# and G, the two `maps` that we get, and the same as GAP's own objects in `plain`.

Soak.Stage := function(stage)
  Soak.stage := stage;
  Child.Stage(stage, rec(ours := 30, peer := 2, GAP := 3).(stage));
end;

Soak.Ours := function(name, arguments...)
  local start, answer;
  Soak.Stage("ours");
  start := Runtime();
  answer := CallFuncList(TwistConj.(name), Concatenation(arguments));
  if Runtime() - start > 5000 then
    Child.Yield([name, Concatenation("slow: ", String(Runtime() - start), " ms")]);
  fi;
  Soak.Stage("GAP");
  return answer;
end;

Soak.Theirs := function(name, arguments...)
  local served, answer;
  Soak.Stage("peer");
  TwistConj.Disable();
  served := TwistConj.Statistics().served;
  answer := CallFuncList(ValueGlobal(name), Concatenation(arguments));
  Soak.Stage("GAP");
  Tools.Expect(TwistConj.Statistics().served = served, "server of the peer's call");
  return answer;
end;

Soak.Moves := {p, g1, h, g2} ->
  h <> fail and h in p.H and Tools.Act(p.plain[1], p.plain[2], g1, h) = g2;

# The canonical representative, with a verified witness.
Soak.Canonical := function(p, g)
  local c, h;
  c := Soak.Ours("CanonicalRepresentative", p.maps, [g]);
  h := Soak.Ours("RepresentativeTwistedConjugation", p.maps, [g, c]);
  Tools.Expect(Soak.Moves(p, g, h, c), "witness of a canonical representative");
  return c;
end;

# `meeting` is empty, or holds a normal subgroup.
Soak.CompareClasses := function(p, meeting)
  local number, ours, theirs, hit;
  number := Soak.Ours("ReidemeisterNumber", p.maps, meeting);
  if IsInt(number) and number > 2000 then
    return "too many classes";
  fi;
  ours := Soak.Ours("RepresentativesReidemeisterClasses", p.maps, meeting);
  Tools.Expect((ours = fail) = (number = infinity), "finiteness of the list");
  if ours <> fail then
    Tools.Expect(IsOne(ours[1]) and Length(ours) = number
                 and ForAll(meeting, N -> ForAll(ours, g -> g in N)), "list");
    ours := Set(ours, g -> Soak.Canonical(p, g));
    Tools.Expect(Length(ours) = number, "list, which repeats a class");
  fi;
  theirs := Soak.Theirs("RepresentativesReidemeisterClasses", p.plain, meeting);
  Tools.Expect((ours = fail) = (theirs = fail), "finiteness, by the peer");
  if ours = fail then
    return "peer agrees";
  fi;
  hit := Set(theirs, g -> Soak.Canonical(p, g));
  if hit <> ours and not ForAll(meeting, N -> ForAll(theirs, g -> g in N)) then
    return "peer refuted: a representative lies outside the subgroup";
  fi;
  Tools.Expect(IsSubset(ours, hit), "list, which misses a class");
  if Length(hit) < Length(theirs) then
    return "peer refuted: two of its representatives are conjugate";
  fi;
  Tools.Expect(hit = ours, "list, which is longer than the peer's");
  return "peer agrees";
end;

Soak.CompareWitnesses := function(Valid, planted, ours, theirs)
  ours := ours();
  Tools.Expect(Valid(ours) or (ours = fail and not planted), "witness");
  theirs := theirs();
  if Valid(theirs) then
    Tools.Expect(ours <> fail, "no: the peer has a witness");
  elif theirs <> fail or ours <> fail then
    return "peer refuted: its witness is missing or invalid";
  fi;
  return "peer agrees";
end;

# Asks for one witness of `count` conjugacies, as lists if there are several.
Soak.Conjugacy := {count, planted} -> function(p)
  local name, h, from, to, Arguments;
  name := "RepresentativeTwistedConjugation";
  Soak.Stage("GAP");
  h := Tools.RandomElement(p.H);
  from := List([1 .. count], _ -> Tools.RandomElement(p.G));
  to := List(from, g -> Tools.Act(p.plain[1], p.plain[2], g, h));
  if not planted then
    to[count] := to[count] * Random(Concatenation(GeneratorsOfGroup(p.G), from));
  fi;
  Arguments := function(maps)
    if count = 1 then
      return Concatenation(maps, from, to);
    fi;
    return Concatenation(List(maps, hom -> List(from, _ -> hom)),
                         [ShallowCopy(from), ShallowCopy(to)]);
  end;
  return Soak.CompareWitnesses(
    x -> ForAll([1 .. count], i -> Soak.Moves(p, from[i], x, to[i])), planted,
    {} -> Soak.Ours(name, Arguments(p.maps)),
    {} -> Soak.Theirs(name, Arguments(p.plain)));
end;

Soak.questions := rec(
  classes := p -> Soak.CompareClasses(p, []),
  plantedWitness := Soak.Conjugacy(1, true),
  witness := Soak.Conjugacy(1, false),
  plantedList := Soak.Conjugacy(2, true),
  list := Soak.Conjugacy(2, false));

Soak.questions.normalSubgroup := function(p)
  Soak.Stage("GAP");
  return Soak.CompareClasses(p, [Soak.RandomNormalSubgroup(p.G)]);
end;

# The peer counts by other means than it lists. If its count differs, its list decides.
Soak.questions.number := function(p)
  local verdict;
  if Soak.Ours("ReidemeisterNumber", p.maps)
      = Soak.Theirs("ReidemeisterNumber", p.plain) then
    return "peer agrees";
  fi;
  verdict := Soak.CompareClasses(p, []);
  Tools.Expect(StartsWith(verdict, "peer"), "number, by the peer");
  return "peer refuted: its number is not that of the classes";
end;

Soak.questions.coincidence := function(p)
  local Coincides, ours, theirs;
  Coincides := h -> Soak.Moves(p, One(p.G), h, One(p.G));
  ours := Soak.Ours("CoincidenceGroup", p.maps);
  Tools.Expect(ForAll(GeneratorsOfGroup(ours), Coincides), "coincidence");
  theirs := Soak.Theirs("CoincidenceGroup", p.plain);
  Tools.Expect(ForAll(GeneratorsOfGroup(theirs), h -> h in ours or not Coincides(h)),
               "coincidence group, which is too small");
  if ForAll(GeneratorsOfGroup(theirs), Coincides)
      and ForAll(GeneratorsOfGroup(ours), h -> h in theirs) then
    return "peer agrees";
  fi;
  return "peer refuted: its coincidence group differs";
end;
