# The one way in which we put code beneath another package's name, with its switch and
# its counts. table.gi says what a row and a section are.

TWISTCONJ.enabled := true;
TWISTCONJ.served := 0;
TWISTCONJ.declined := 0;

TwistConj.Enable := function()
  TWISTCONJ.enabled := true;
end;

TwistConj.Disable := function()
  TWISTCONJ.enabled := false;
end;

TwistConj.Statistics :=
  {} -> rec(served := TWISTCONJ.served, declined := TWISTCONJ.declined);

TWISTCONJ.WithoutUs := function(func, arguments)
  local enabled, outcome;
  enabled := TWISTCONJ.enabled;
  TWISTCONJ.enabled := false;
  outcome := CALL_WITH_CATCH(func, arguments);
  TWISTCONJ.enabled := enabled;
  if not outcome[1] then
    TWISTCONJ_Throw(GetWithDefault(outcome, 2, fail));
  fi;
  return outcome[2];
end;

# How often a condition has had GAP find out that a group is finite. GAP must then
# choose its method again.
TWISTCONJ.discoveries := 0;

TWISTCONJ.ProvesFinite := function(G)
  if not HasIsFinite(G) and IsFinite(G) and HasIsFinite(G) then
    TWISTCONJ.discoveries := TWISTCONJ.discoveries + 1;
  fi;
  return IsFinite(G);
end;

# A function that gives our answer to a call of `Name`, or TRY_NEXT_METHOD.
TWISTCONJ.Method := {Name, When, By, Effort, Stands} -> function(arguments...)
  local discoveries, wanted, outcome, budget;
  discoveries := TWISTCONJ.discoveries;
  wanted := TWISTCONJ.enabled and CallFuncList(When, arguments);
  if discoveries < TWISTCONJ.discoveries then
    return CallFuncList(Name, arguments);
  elif not wanted then
    TryNextMethod();
  fi;
  outcome := TWISTCONJ.Try(By, arguments, TWISTCONJ.budget);
  if IsRecord(outcome) and outcome.kind = "budget" then
    budget := CallFuncList(Effort, arguments);
    if budget > TWISTCONJ.budget then
      outcome := TWISTCONJ.Try(By, arguments, budget);
    fi;
  fi;
  if IsList(outcome) then
    # The calls that a served call makes are not counted.
    if TWISTCONJ.attemptLevel <> ErrorLevel then
      TWISTCONJ.served := TWISTCONJ.served + 1;
    fi;
    return outcome[1];
  elif Stands(outcome, arguments) then
    TWISTCONJ.Raise(outcome);
  fi;
  Info(InfoTwistConj, 1, "passing the call on: ",
       Concatenation(List(outcome.parts, String)));
  TWISTCONJ.declined := TWISTCONJ.declined + 1;
  TryNextMethod();
end;

# A function has no methods, so its name is bound anew.
TWISTCONJ.Wrap := function(name, filters, Method)
  local Original, Wrapped;
  Original := ValueGlobal(name);
  Wrapped := function(arguments...)
    local i, result;
    for i in [1 .. LEN_LIST(filters)] do
      if not (IsBound(arguments[i]) and filters[i](arguments[i])) then
        return CallFuncList(Original, arguments);
      fi;
    od;
    result := CallFuncList(Method, arguments);
    if IsIdenticalObj(result, TRY_NEXT_METHOD) then
      return CallFuncList(Original, arguments);
    fi;
    return result;
  end;
  SetNameFunction(Wrapped, name);
  MakeReadWriteGlobal(name);
  UnbindGlobal(name);
  BindGlobal(name, Wrapped);
end;

TWISTCONJ.InstallRow := function(row, kind, section)
  local words, filters, rank, Method, done, name, operation;
  words := SplitString(row[2], "", " ");
  filters := List(words, function(word)
    if IsBound(kind.(word)) then
      return kind.(word);
    fi;
    return ValueGlobal(word);
  end);
  rank := section.place;
  if rank = "late" then
    rank := {} -> kind.Late(Number(words, word -> word = "group"));
  fi;
  done := [];
  # Versions of GAP and of the peer differ in their names and in their synonyms.
  for name in Filtered(SplitString(row[1], "", " "), IsBoundGlobal) do
    operation := ValueGlobal(name);
    Method := row[3];
    if IsBound(row[4]) then
      Method := TWISTCONJ.Method(operation, row[3], row[4],
                                 GetWithDefault(row, 5, {_...} -> 0), section.stands);
    fi;
    if not IsOperation(operation) then
      TWISTCONJ.Wrap(name, filters, Method);
    elif not operation in done then
      Add(done, operation);
      InstallOtherMethod(operation, "natively", filters, rank, Method);
      if IsBound(section.below) then
        InstallOtherMethod(operation, "natively, if need be", filters, section.below[1],
                           section.below[2](row[4], operation));
      fi;
    fi;
  od;
end;

TWISTCONJ.Install := function(sections)
  local section, row, kind;
  for section in sections do
    for row in section.rows do
      for kind in section.kinds do
        TWISTCONJ.InstallRow(row, kind, section);
      od;
    od;
  od;
end;

# For a call that no other method takes: our answer, or our reason to refuse it.
TWISTCONJ.lastResort := [-SUM_FLAGS, {By, operation} ->
  TWISTCONJ.Method(operation, ReturnTrue, By, {_...} -> infinity, ReturnTrue)];
