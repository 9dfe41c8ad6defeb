# ParListByFork works after a call that has used threads, and with threads.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
Tools.Session(["IO"], function()
  local Count, counts;
  TwistConj.Settings(rec(Threads := 2));
  Count := function(k)
    local G;
    G := HeisenbergPcpGroup(1);
    return Length(TwistConj.RepresentativesReidemeisterClasses(
      Tools.Endomorphism(G, [G.1 ^ k, G.2 ^ k, G.3 ^ (k ^ 2)])));
  end;
  counts := List([18 .. 21], k -> (k - 1) ^ 2 * (k ^ 2 - 1));
  Tools.Expect(Count(21) = counts[4], "count");
  Tools.Expect(ValueGlobal("ParListByFork")([18 .. 21], Count, rec(NumberJobs := 2))
               = counts, "counts in the children");
end);
