# Asks every name that we serve about every kind of group. served/facts.g has the
# expected values, served/forms.g the groups, and the other files there the checks.
#   Survey.Run("")               prints each failure, and returns their number
#   Survey.Run("p4 presented")   only the calls whose label has each of these words
#   Survey.trace := true;        prints each label before its call, to find a hang
# The environment variable TWISTCONJ_TEST_TRACE sets that switch too.

Survey := rec(checks := [],
              trace := IsBound(GAPInfo.SystemEnvironment.TWISTCONJ_TEST_TRACE));

# A check of the name with which `label` starts, on each row of a table of the facts.
# Holds(Op, p, row) gets the function of that name, and the group as Survey.Problem
# makes it. Each of the `terms` is one of:
#   "usual", "record"  the name must be there by itself, or in the record TwistConj
#   "optional"         only TwistedConjugacy has the name
#   "counted"          in an infinite group, the usual name must reach us
#   "solvable"         in a group that is not solvable, an error is no failure
Survey.Check := function(label, table, terms, Holds)
  Add(Survey.checks, rec(label := label, name := SplitString(label, " ")[1],
                         table := table, terms := terms, Holds := Holds));
end;

# A new group `G` with its `generators`, and functions that read words in those.
Survey.Problem := function(form)
  local p, free;
  p := rec(G := form.Make(), facts := Survey.facts.(form.group));
  p.generators := GeneratorsOfGroup(p.G);
  free := GeneratorsOfGroup(FreeGroup(List(p.facts.letters, c -> [c])));
  p.Value := function(word, images)
    if word = "1" then
      return One(images[1]);
    fi;
    return MappedWord(ParseRelators(free, word)[1], free, images);
  end;
  p.Element := word -> p.Value(word, p.generators);
  p.Elements := words -> List(SplitString(words, ","), p.Element);
  p.Subgroup := function(words)
    if words = "G" then
      return p.G;
    fi;
    return SubgroupNC(p.G, p.Elements(words));
  end;
  p.Map := words ->
    GroupHomomorphismByImages(p.G, p.G, p.generators, p.Elements(words));
  return p;
end;

# The value of a call, or the text of its error.
Survey.Try := function(func, arguments)
  local text, saved, outcome;
  if IsReadOnlyGlobal("ERROR_OUTPUT") then
    MakeReadWriteGlobal("ERROR_OUTPUT");
  fi;
  text := "";
  saved := [ERROR_OUTPUT, BreakOnError];
  ERROR_OUTPUT := OutputTextString(text, true);
  BreakOnError := false;
  outcome := CALL_WITH_CATCH(func, arguments);
  ERROR_OUTPUT := saved[1];
  BreakOnError := saved[2];
  if outcome[1] then
    return outcome[2];
  fi;
  return Concatenation("error: ", NormalizedWhitespace(text));
end;

# GAP 4.12 lacks some methods for finite groups, which we leave to it.
Survey.IsBeyondGAP := {p, error, Call} ->
  not CompareVersionNumbers(GAPInfo.Version, "4.13")
  and IsInt(p.facts.subgroups[1].size)
  and PositionSublist(error, "no method found") <> fail
  and TWISTCONJ.WithoutUs(Survey.Try, [Call, []]) = error;

# Why a check fails on one row, or fail. The `route` is "usual" or "record".
Survey.Fault := function(check, route, p, row)
  local before, whole, Call, outcome;
  before := TwistConj.Statistics().served;
  whole := p.facts.subgroups[1];
  Call := function()
    if route = "record" then
      return check.Holds(TwistConj.(check.name), p, row);
    fi;
    return check.Holds(ValueGlobal(check.name), p, row);
  end;
  outcome := Survey.Try(Call, []);
  if outcome = true then
    if route = "usual" and "counted" in check.terms and whole.size = infinity
        and TwistConj.Statistics().served = before then
      return "not served by us";
    fi;
    return fail;
  elif not IsString(outcome) then
    return "wrong answer";
  elif "solvable" in check.terms and not whole.solvable
      or route = "usual" and Survey.IsBeyondGAP(p, outcome, Call) then
    return fail;
  fi;
  return outcome;
end;

# Each job is one check by one route on one form, with a `label`.
Survey.Jobs := function()
  local jobs, form, check, route;
  jobs := [];
  for form in Survey.forms do
    for check in Filtered(Survey.checks, check ->
        IsBound(Survey.facts.(form.group).(check.table))
        and (IsBoundGlobal(check.name) or not "optional" in check.terms)) do
      for route in Intersection(check.terms, ["usual", "record"]) do
        Add(jobs, rec(form := form, check := check, route := route,
          label := Concatenation(form.group, " ", form.kind, ": ",
            rec(usual := "", record := "TwistConj.").(route), check.label)));
      od;
    od;
  od;
  return jobs;
end;

# The failures of a job. It has a new group, so no other name has prepared the way.
Survey.Failures := function(job)
  local p, failures, rows, i, label, fault;
  if Survey.trace then
    PrintTo("*errout*", job.label, "\n");
  fi;
  if job.route = "record" and not IsBound(TwistConj.(job.check.name)) then
    return [Concatenation(job.label, ": not in the record")];
  fi;
  p := Survey.Try(Survey.Problem, [job.form]);
  if IsString(p) then
    return [Concatenation(job.label, ", making the group: ", p)];
  fi;
  failures := [];
  rows := p.facts.(job.check.table);
  for i in [1 .. Length(rows)] do
    label := Concatenation(job.label, ", ", job.check.table, "[", String(i), "]");
    if Survey.trace then
      PrintTo("*errout*", "  ", label, "\n");
    fi;
    fault := Survey.Fault(job.check, job.route, p, rows[i]);
    if fault <> fail then
      Add(failures, Concatenation(label, ": ", fault));
    fi;
  od;
  return failures;
end;

Survey.Run := function(words)
  local jobs, count, job, failure;
  jobs := Filtered(Survey.Jobs(), job -> ForAll(SplitString(words, "", " "),
    word -> PositionSublist(job.label, word) <> fail));
  if IsEmpty(jobs) then
    Error("no label has these words");
  fi;
  count := 0;
  for job in jobs do
    for failure in Survey.Failures(job) do
      count := count + 1;
      Print(failure, "\n");
    od;
  od;
  return count;
end;

Perform(["facts", "forms", "subgroups", "maps", "twisted"], function(name)
  ReadPackage("TwistConj", Concatenation("tst/gap/served/", name, ".g"));
end);
