# 10^5 calls on new groups leave memory flat, with no collection asked for.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session([], function()
  local Calls, Resident, most, before;
  most := 0;
  Calls := function(count)
    local i, collector, G;
    for i in [1 .. count] do
      collector := FromTheLeftCollector(1);
      SetRelativeOrder(collector, 1, 2 + i mod 5);
      UpdatePolycyclicCollector(collector);
      G := PcpGroupByCollectorNC(collector);
      Tools.Expect(TwistConj.ReidemeisterNumber(Tools.Endomorphism(G, [G.1]))
                   = 2 + i mod 5, "number");
      most := Maximum(most, TWISTCONJ_LiveHandles());
    od;
  end;
  # Native memory in KiB, where the system tells: GAP maps its own heap apart.
  Resident := function()
    local stream, lines, heap;
    if not IsReadableFile("/proc/self/smaps") then
      return 0;
    fi;
    stream := InputTextFile("/proc/self/smaps");
    lines := SplitString(ReadAll(stream), "\n");
    CloseStream(stream);
    heap := PositionProperty(lines, line -> EndsWith(line, "[heap]"));
    return Int(Filtered(First(lines{[heap .. Length(lines)]},
                              line -> StartsWith(line, "Rss:")), IsDigitChar));
  end;
  Calls(20000);
  before := Resident();
  Calls(80000);
  Tools.Expect(most < 20000, "number of live handles");
  Tools.Expect(Resident() - before < 10000, "growth of native memory");
  GASMAN("collect");
  Tools.Expect(TWISTCONJ_LiveHandles() < 1000, "number of handles left");
end);
