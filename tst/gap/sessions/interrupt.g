# A long call reports its progress, Ctrl-C stops it, and GAP stays usable. The first
# report arranges for the signal.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
reports := 0;
SetInfoLevel(InfoTwistConj, 1);
SetInfoHandler(InfoTwistConj, function(_, level, parts)
  Tools.Expect(level = 1 and parts[1] = "running for ", "report");
  reports := reports + 1;
  if reports = 1 then
    Exec("(sleep 0.2; kill -INT $PPID) &");
  fi;
end);
id := IdentityMapping(AlternatingGroup(50));
TwistConj.IsTwistedConjugate(id, (1, 2, 3), (2, 3, 4));
GASMAN("collect");
handles := TWISTCONJ_LiveHandles();
outcome := CALL_WITH_CATCH(TwistConj.ReidemeisterClasses, [id]);
Tools.Session([], function()
  Tools.Expect(not outcome[1] and reports in [1, 2], "interruption");
  GASMAN("collect");
  Tools.Expect(TWISTCONJ_LiveHandles() <= handles, "number of handles");
  Tools.Expect(TwistConj.IsTwistedConjugate(id, (1, 2, 3), (4, 5, 6)), "answer");
  Tools.CheckUsualNames();
end);
