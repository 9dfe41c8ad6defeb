# The adapter of a pcp group. It belongs to the collector, so all subgroups share it,
# and an element's coordinates are its exponents.

TWISTCONJ.PcpRelations := collector ->
  [collector![PC_EXPONENTS], collector![PC_POWERS], collector![PC_CONJUGATES],
   collector![PC_CONJUGATESINVERSE]];

# A collector is mutable, and its copies share its family, with the same relations or
# with others. So the family has a record for each collector as it is now.
TWISTCONJ.StateOfCollector := function(collector)
  local data, state, relations, commute;
  data := TwistConjData(collector![PC_PCP_ELEMENTS_FAMILY]);
  if not IsBound(data.states) then
    data.states := [];
  fi;
  for state in data.states do
    if IsIdenticalObj(state.collector, collector) and state.IsCurrent() then
      return state;
    fi;
  od;
  data.states := Filtered(data.states, state -> state.IsCurrent());
  relations := Immutable(TWISTCONJ.PcpRelations(collector));
  commute := collector![PC_COMMUTE];
  state := rec(collector := collector, relations := relations, others := data.states,
    IsCurrent := function()
      # Each update of a collector makes this list anew.
      if IsUpToDatePolycyclicCollector(collector)
          and IsIdenticalObj(collector![PC_COMMUTE], commute) then
        return true;
      elif TWISTCONJ.PcpRelations(collector) <> relations then
        return false;
      fi;
      commute := collector![PC_COMMUTE];
      return true;
    end);
  Add(data.states, state);
  return state;
end;

TWISTCONJ.NewPcpAdapter := function(state, handle)
  local collector, count, type;
  collector := state.collector;
  count := collector![PC_NUMBER_OF_GENERATORS];
  type := collector![PC_PCP_ELEMENTS_TYPE];
  state.adapter := rec(
    collector := collector,
    count := count,
    type := type,
    handle := handle,
    IsCurrent := state.IsCurrent,
    vector := function(x)
      if not TWISTCONJ.IsPlain(x, FamilyType(type))
          or not (IsIdenticalObj(x!.collector, collector)
                  or TWISTCONJ.PcpRelations(x!.collector) = state.relations) then
        return fail;
      elif LEN_LIST(x!.exponents) < count then
        return ListWithIdenticalEntries(count, 0) + x!.exponents;
      fi;
      return x!.exponents;
    end,
    elements := vectors -> TWISTCONJ_PcpElements(collector, type, vectors),
    subgroup := TWISTCONJ.PcpSubgroup,
    sorted := true,
    verbatim := true);
  return state.adapter;
end;

TWISTCONJ.HandleOfRelations := function(state)
  local other;
  for other in state.others do
    if IsBound(other.adapter) and TWISTCONJ_IsLive(other.adapter.handle)
        and other.relations = state.relations then
      return other.adapter.handle;
    fi;
  od;
  return TWISTCONJ_Group(state.collector![PC_NUMBER_OF_GENERATORS], state.relations[1],
                         state.relations[2], state.relations[3], state.relations[4]);
end;

TWISTCONJ.PcpAdapter := function(collector)
  local state;
  state := TWISTCONJ.StateOfCollector(collector);
  if IsBound(state.adapter) and TWISTCONJ_IsLive(state.adapter.handle) then
    return state.adapter;
  fi;
  return TWISTCONJ.NewPcpAdapter(state,
    TWISTCONJ.Once(state, TWISTCONJ.HandleOfRelations, state));
end;
