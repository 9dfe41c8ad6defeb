# Puts the questions of the corpus to both packages, and compares the answers.

Bench.peerSeconds := 5;

Bench.Moved := {G, x} -> Corpus.Element(G, Exponents(x));

# For each kind of question: Ask(functions, problem), and whether our answer about the
# problem p is right, given another answer about a copy of p.
Bench.kinds := rec(
  classes := rec(
    Ask := {F, p} -> F.ReidemeisterClasses(p.hom1, p.hom2),
    Agree := function(p, ours, other)
      if IsBool(ours) or IsBool(other) then
        return IsIdenticalObj(ours, other);
      fi;
      return Set(ours, Representative) = SortedList(List(other, class ->
        TwistConj.CanonicalRepresentative(p.hom1, p.hom2,
                                          Bench.Moved(p.G, Representative(class)))));
    end),
  number := rec(
    Ask := {F, p} -> F.ReidemeisterNumber(p.hom1, p.hom2),
    Agree := {_, ours, other} -> ours = other),
  pair := rec(
    Ask := {F, p} -> F.RepresentativeTwistedConjugation(p.hom1, p.hom2, p.g1, p.g2),
    Agree := {p, ours, other} -> IsBool(ours) = IsBool(other)
      and (IsBool(ours) or Corpus.Act(p, p.g1, ours) = p.g2)),
  coincidence := rec(
    Ask := {F, p} -> F.CoincidenceGroup(p.hom1, p.hom2),
    Agree := {p, ours, other} ->
      ForAll(GeneratorsOfGroup(ours), h -> IsOne(Corpus.Act(p, One(p.G), h)))
      and ForAll(GeneratorsOfGroup(other), h -> Bench.Moved(p.H, h) in ours)));

# The questions of one kind about a case. `key` is the corpus's name for one.
Bench.Questions := function(case, kind)
  local Question;
  Question := {key, Build} -> rec(case := case, kind := kind, key := key,
    name := Bench.Text(case.name, " ", key), Build := Build);
  if kind <> "pair" then
    return [Question(kind, {} -> Corpus.Build(case))];
  fi;
  return List([1 .. Length(case.pairs)], i -> Question(Bench.Text("pair", i), function()
    local p;
    p := Corpus.Build(case);
    p.g1 := Corpus.Element(p.G, case.pairs[i].g1);
    p.g2 := Corpus.Element(p.G, case.pairs[i].g2);
    return p;
  end));
end;

Bench.AllQuestions := kinds -> Concatenation(
  ListX(Bench.cases, kinds, Bench.Questions));

Bench.Asker := {question, F} -> p -> Bench.kinds.(question.kind).Ask(F, p);

Bench.IsUnanswered := question -> ForAny(question.case.unanswered,
  text -> StartsWith(text, Concatenation(question.key, ":")));

# Whether the corpus records that the peer needs far longer than we wait.
Bench.IsHopeless := function(question)
  local recorded, key;
  if IsBound(question.case.heavy) or Bench.IsUnanswered(question) then
    return true;
  fi;
  recorded := question.case.peer_us;
  key := First([question.key, "classes"], name -> IsBound(recorded.(name)));
  return key <> fail and recorded.(key) > 8 * 10 ^ 6;
end;

# In a child: yields our timings, and the peer's once the answers agree.
Bench.Compare := function(question)
  local Agree, ours, setUp, named, theirs;
  Agree := Bench.kinds.(question.kind).Agree;
  Child.Stage("ours", 60);
  ours := Bench.Ours(question.Build, Bench.Asker(question, TwistConj));
  setUp := Bench.Ours(question.Build, p -> TWISTCONJ.NativePair(p.hom1, p.hom2));
  named := Bench.Named(question.Build, Bench.Asker(question, Bench.names));
  Tools.Expect(named.served, "server: our methods declined");
  Child.Yield(rec(ours := Bench.Plain(ours), named := Bench.Plain(named),
                  setUp := Bench.Plain(setUp)));
  Child.Stage("peer", Bench.peerSeconds);
  theirs := Bench.Theirs(question.Build, Bench.Asker(question, Bench.names));
  Child.Stage("comparison", 60);
  Tools.Expect(ForAll([ours, named], t -> Agree(t.problem, t.answer, theirs.answer)),
               "answer");
  Child.Yield(Bench.Plain(theirs));
end;

# The questions of a kind, each with the timings `ours`, `named` and `theirs`, and
# `setUp` for taking in and checking the groups and maps alone. One child takes them
# all, and a new one goes on after a question that stops it.
Bench.Measure := function(kind)
  local left, done, run, count, i, question;
  left := Filtered(Bench.AllQuestions([kind]), q -> not Bench.IsHopeless(q));
  done := [];
  while not IsEmpty(left) do
    run := Child.Run(function()
      Bench.WarmUp();
      Perform(left, Bench.Compare);
    end);
    if run.status = "timeout" and run.stage = "peer" then
      Add(run.values, rec(timeout := true, time := Bench.peerSeconds * Bench.second));
      run.status := "done";
    fi;
    count := QuoInt(Length(run.values), 2);
    for i in [1 .. count] do
      question := Remove(left, 1);
      question.ours := run.values[2 * i - 1].ours;
      question.setUp := run.values[2 * i - 1].setUp;
      question.named := run.values[2 * i - 1].named;
      question.theirs := run.values[2 * i];
      Add(done, question);
    od;
    if run.status <> "done" then
      Unbind(run.values);
      Add(Bench.failures, Bench.Text(Remove(left, 1).name, ": ", run));
    fi;
  od;
  return done;
end;

Bench.measured := rec();

Bench.Measured := function(kind)
  if not IsBound(Bench.measured.(kind)) then
    Bench.measured.(kind) := Bench.Measure(kind);
  fi;
  return Bench.measured.(kind);
end;
