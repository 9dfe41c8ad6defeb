# Spectra and lists of maps of finite groups, beside the peer.

# A seeded sample of groups that are not abelian, as arguments of SmallGroup. Those with
# many generators are beyond the peer.
Bench.SpectrumSample := function(count, orders)
  local sample, id;
  Tools.Seed(1);
  sample := [];
  while Length(sample) < count do
    id := [Random(orders)];
    Add(id, Random(1, NrSmallGroups(id[1])));
    if not IsAbelian(SmallGroup(id)) then
      AddSet(sample, id);
    fi;
  od;
  return sample;
end;

# The ratio, or fail unless the peer takes 0.1 s to `seconds`.
Bench.SpectrumRatio := function(name, id, seconds)
  local Build, Ask, theirs, ours;
  Build := {} -> SmallGroup(id);
  Ask := function(G)
    if StartsWith(name, "Representatives") then
      return Length(ValueGlobal(name)(G));
    fi;
    return ValueGlobal(name)(G);
  end;
  theirs := Bench.Guarded(seconds, function()
    local timing;
    timing := Bench.Theirs(Build, Ask);
    return rec(time := timing.time, answer := timing.answer);
  end);
  if IsBound(theirs.timeout) or theirs.time < 100 * Bench.millisecond then
    return fail;
  fi;
  ours := Bench.Named(Build, Ask);
  Tools.Expect(ours.served and ours.answer = theirs.answer,
               Bench.Text(name, " of ", id));
  return rec(id := id, theirs := theirs.time, ours := ours.time,
             ratio := theirs.time / ours.time);
end;

Bench.Section("spectra", "Spectra and lists of maps", function()
  local seconds, orders, rows, entry, times, least, mean;
  seconds := Tools.Setting("TWISTCONJ_BENCH_PATIENCE", 3);
  orders := Filtered([16 .. 256], n -> NrSmallGroups(n) > 8);
  Print("Random groups of order 16 to 256 that take the peer 0.1 to ",
        seconds, " s.\n\n");
  rows := [];
  for entry in [["ExtendedReidemeisterSpectrum", 100],
                ["CoincidenceReidemeisterSpectrum", 100],
                ["TotalReidemeisterSpectrum", 100],
                ["RepresentativesEndomorphismClasses", 30],
                ["ReidemeisterSpectrum", 1]] do
    times := Filtered(List(Bench.SpectrumSample(24, orders),
                           id -> Bench.SpectrumRatio(entry[1], id, seconds)), IsRecord);
    if not IsEmpty(times) then
      least := Bench.Least(times, 1, t -> t.ratio)[1];
      mean := Bench.Mean(List(times, t -> t.ratio));
      Add(rows, [Bench.Text("`", entry[1], "`"), Length(times),
                 Bench.Duration(Bench.Mean(List(times, t -> t.theirs))),
                 Bench.Duration(Bench.Mean(List(times, t -> t.ours))),
                 Bench.Figure(mean),
                 Bench.Text(Bench.Figure(least.ratio), " on ", least.id)]);
      Bench.Target(Bench.Text(entry[1], ": ", entry[2], " times"),
                   mean >= 1.0 * entry[2], Bench.Figure(mean));
    fi;
  od;
  Bench.Table(["Function", "Groups", "Peer", "Ours", "Ratio", "Least"], rows);
end);
