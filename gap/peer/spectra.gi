# The peer's lists of maps and its spectra. It keeps the finite groups that are too
# large for a table, where it can draw on GAP's subgroups and automorphisms. For an
# infinite group it has no method, and of an abelian one it needs only the invariants.

TWISTCONJ.WantsMaps := function(groups...)
  local G;
  G := Last(groups);
  if not (HasIsFinite(G) and IsFinite(G)) then
    return Length(groups) = 1 and TWISTCONJ.Covers(G) and TWISTCONJ.IsInfinite(G);
  fi;
  return Size(G) <= TWISTCONJ.tabulatedOrder and ForAll(groups, TWISTCONJ.Covers)
    and not (HasIsAbelian(G) and IsAbelian(G) and TWISTCONJ.IsCostly(G))
    and (IsIdenticalObj(groups[1], G) or not TWISTCONJ.IsCostly(groups[1]));
end;

Perform(RecNames(TWISTCONJ.spectrumFunctions), function(name)
  local count;
  if IsBoundGlobal(Concatenation(name, "Op")) then
    for count in TWISTCONJ.spectrumFunctions.(name) do
      TWISTCONJ.InstallPeerMethod(Concatenation(name, "Op"),
        ListWithIdenticalEntries(count, IsGroup), TWISTCONJ.WantsMaps,
        TwistConj.(name));
    od;
  fi;
end);
