# The questions that must take under a second. Most are beyond the peer, so the
# answers are held against what the corpus records, and witnesses are verified.

# GAP's collector cannot apply the maps of every case, so the library's evaluates.
Bench.Moves := function(p, g1, h, g2)
  local group, Image;
  group := TWISTCONJ.NativeGroup(p.G).handle;
  Image := hom -> Exponents(Tools.Images(hom, [h])[1]);
  return TWISTCONJ_Multiply(group, Exponents(g1), Image(p.hom2))
       = TWISTCONJ_Multiply(group, Image(p.hom1), Exponents(g2));
end;

Bench.IsRecordedNumber := {case, number} -> not IsBound(case.number)
  or case.number = number or (case.number = "infinity" and number = infinity);

Bench.IsSound := function(question, p, answer)
  local case, pair;
  case := question.case;
  if question.kind = "number" then
    return Bench.IsRecordedNumber(case, answer);
  elif question.kind = "classes" and IsBool(answer) then
    return Bench.IsRecordedNumber(case, infinity);
  elif question.kind = "classes" then
    return Bench.IsRecordedNumber(case, Length(answer))
           and Length(answer) = TwistConj.ReidemeisterNumber(p.hom1, p.hom2);
  elif question.kind = "coincidence" then
    return ForAll(GeneratorsOfGroup(answer),
                  h -> Bench.Moves(p, One(p.G), h, One(p.G)));
  elif IsBool(answer) then
    pair := case.pairs[Int(Filtered(question.key, IsDigitChar))];
    return not (IsBound(pair.conjugate) and pair.conjugate);
  fi;
  return Bench.Moves(p, p.g1, answer, p.g2);
end;

# The time of a heavy case includes making its group and maps.
Bench.Alone := function(question)
  local Ask, timing;
  Ask := Bench.Asker(question, TwistConj);
  if IsBound(question.case.heavy) then
    timing := Bench.Ours({} -> rec(), function(box)
      box.problem := question.Build();
      return Ask(box.problem);
    end);
    timing.problem := timing.problem.problem;
  else
    timing := Bench.Ours(question.Build, Ask);
  fi;
  if not Bench.IsSound(question, timing.problem, timing.answer) then
    Add(Bench.failures, Bench.Text(question.name, ": wrong answer"));
  fi;
  return [question.name, timing.time, timing.native];
end;

Bench.UnderASecond := function(name, questions)
  local rows;
  rows := Bench.Least(List(questions, Bench.Alone), infinity, row -> -row[2]);
  if IsEmpty(rows) then
    return;
  fi;
  Bench.Table([Bench.Text(name, ": slowest of ", Length(rows)), "Time", "Native"],
    List(rows{[1 .. Minimum(5, Length(rows))]},
         row -> [row[1], Bench.Duration(row[2]), Bench.Duration(row[3])]));
  Bench.Target(Bench.Text(name, ": under 1 s each"), rows[1][2] < Bench.second,
    Bench.Text("at most ", Bench.Duration(rows[1][2]), " (", rows[1][1], ")"));
end;

Bench.IsLongList := function(question)
  local p, number;
  if question.kind <> "classes" then
    return false;
  fi;
  p := question.Build();
  number := TwistConj.ReidemeisterNumber(p.hom1, p.hom2);
  return IsInt(number) and number > 10 ^ 6;
end;

Bench.Section("number", "ReidemeisterNumber", function()
  Bench.UnderASecond("`ReidemeisterNumber`", Bench.AllQuestions(["number"]));
end);

Bench.Section("large", "Questions beyond the peer", function()
  local questions, Chosen;
  questions := Bench.AllQuestions(Set(RecNames(Bench.kinds)));
  Chosen := Test -> Filtered(questions, q -> Test(q) and not Bench.IsLongList(q));
  Print("Lists of over 10^6 classes are left out.\n\n");
  Bench.UnderASecond("Heavy cases, with construction",
                     Chosen(q -> IsBound(q.case.heavy)));
  Bench.UnderASecond("Unanswered questions",
    Chosen(q -> Bench.IsHopeless(q) and not IsBound(q.case.heavy)));
end);
