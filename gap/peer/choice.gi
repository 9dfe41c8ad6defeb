# Which calls of TwistedConjugacy, the peer, we serve: all on groups that we cover,
# unless making them native could cost more than the peer's whole answer.

TWISTCONJ.CoversMap := hom -> IsGeneralMapping(hom)
  and TWISTCONJ.Covers(Range(hom))
  and (TWISTCONJ.Covers(Source(hom)) or TWISTCONJ.IsOnlySource(Source(hom)));

# For a map's source, and the group G that takes its values.
TWISTCONJ.CostOfMap := function(hom, G)
  if IsIdenticalObj(Source(hom), G) then
    return TWISTCONJ.SetUpCost(G);
  fi;
  return TWISTCONJ.SetUpCost(Source(hom)) + TWISTCONJ.SetUpCost(G);
end;

TWISTCONJ.IsCheapMap := hom -> TWISTCONJ.CoversMap(hom)
  and TWISTCONJ.CostOfMap(hom, Range(hom)) <= TWISTCONJ.slightCost;

# The microseconds that the peer spends at least on each element that it visits.
TWISTCONJ.costOfVisit := 3;

# The peer cannot list the classes of an endomorphism of a group that is not
# polycyclic-by-finite. With relators it would never get as far as to say so.
TWISTCONJ.StopHopeless := function(hom, N)
  if IsGeneralMapping(hom) and IsIdenticalObj(Source(hom), N) and IsSubgroupFpGroup(N)
      and TWISTCONJ.IsDisproved(TWISTCONJ.FindNativeGroup(N)) then
    TWISTCONJ.BadInput(TWISTCONJ.Refusal(TWISTCONJ.FindNativeGroup(N)));
  fi;
end;

# For the classes that meet N. The peer visits all of a finite N that is not central,
# and it sees at once that a source is too small for finitely many classes.
TWISTCONJ.WantsClasses := function(hom, N)
  local H, cost;
  if not TWISTCONJ.CoversMap(hom) then
    TWISTCONJ.StopHopeless(hom, N);
    return false;
  fi;
  H := Source(hom);
  cost := TWISTCONJ.CostOfMap(hom, Range(hom));
  if cost <= TWISTCONJ.slightCost then
    return true;
  elif IsPcpGroup(N) and not IsFinite(N) then
    return IsPcpGroup(H) and HirschLength(H) >= HirschLength(N);
  fi;
  return HasIsFinite(N) and IsFinite(N) and TWISTCONJ.costOfVisit * Size(N) > cost
         and not IsCentral(Range(hom), N);
end;

# The peer counts faster from conjugacy classes whose elements are already known.
TWISTCONJ.WantsNumber := function(hom, others...)
  local G;
  G := Range(hom);
  if IsEmpty(others) then
    G := Source(hom);
  fi;
  return TWISTCONJ.WantsClasses(hom, G) and not (IsPermGroup(G)
    and HasConjugacyClasses(G) and not TWISTCONJ.HasNativeGroup(G)
    and ForAll(ConjugacyClasses(G), HasAsSSortedList));
end;

# For witnesses and coincidences: the cost of making a first map native.
TWISTCONJ.CostOfOrbit := function(hom1, arguments...)
  local G;
  G := Range(hom1);
  if IsPermGroup(G) and LEN_LIST(arguments) > 0 and IsGeneralMapping(arguments[1]) then
    G := TWISTCONJ.RangeForImages([hom1, TWISTCONJ.Companion(hom1, arguments[1])],
                                  Filtered(arguments, IsPerm));
  fi;
  return TWISTCONJ.CostOfMap(hom1, G);
end;

# In milliseconds. Tests replace it, so that no outcome of theirs depends on a race.
TWISTCONJ.Clock := Runtime;

# The peer walks one orbit of a finite source, and may be done in a few steps. So where
# our set-up is costly, it goes first, for as long as that would take. Neither way then
# costs more than twice the other. The result is a list of the peer's answer, or fail.
TWISTCONJ.PeerFirst := function(operation, arguments)
  local hom2, deadline, watched;
  hom2 := arguments[2];
  deadline := TWISTCONJ.Clock()
              + QuoInt(CallFuncList(TWISTCONJ.CostOfOrbit, arguments), 1000);
  watched := GroupHomomorphismByFunction(Source(hom2), Range(hom2), function(h)
    if TWISTCONJ.Clock() > deadline then
      TWISTCONJ.Error("the orbit is long, so the native library takes over");
    fi;
    return ImagesRepresentative(hom2, h);
  end);
  watched!.twistconjWatched := true;
  arguments := ShallowCopy(arguments);
  arguments[2] := watched;
  return TWISTCONJ.Attempt(operation, arguments);
end;

TWISTCONJ.IsWalkedByPeer := H -> not IsPcpGroup(H) and HasIsFinite(H) and IsFinite(H);

# From a pcp source, the peer works with the images in a finite range. It needs nothing
# for equal elements.
TWISTCONJ.WantsOrbit := function(arguments...)
  local hom, last;
  hom := arguments[1];
  last := LEN_LIST(arguments);
  if not TWISTCONJ.CoversMap(hom) or (IsGeneralMapping(arguments[2])
                                      and IsBound(arguments[2]!.twistconjWatched)) then
    return false;
  fi;
  return TWISTCONJ.IsWalkedByPeer(Source(hom))
    or CallFuncList(TWISTCONJ.CostOfOrbit, arguments) <= TWISTCONJ.slightCost
    or (IsPcpGroup(Range(hom)) and not (last = 4 and arguments[3] = arguments[4])
        and not (last = 3 and IsOne(arguments[3])));
end;

# The function `func`, with the peer's `operation` first where that may be quicker.
TWISTCONJ.WithPeerFirst := {operation, func} -> function(arguments...)
  local outcome;
  if TWISTCONJ.IsWalkedByPeer(Source(arguments[1]))
      and IsGroupHomomorphism(arguments[2])
      and CallFuncList(TWISTCONJ.CostOfOrbit, arguments) > TWISTCONJ.slightCost then
    outcome := TWISTCONJ.PeerFirst(operation, arguments);
    if not IsBool(outcome) then
      # Serve is about to count the call, which was counted as declined.
      TWISTCONJ.served := TWISTCONJ.served - 1;
      return outcome[1];
    fi;
  fi;
  return CallFuncList(func, arguments);
end;
