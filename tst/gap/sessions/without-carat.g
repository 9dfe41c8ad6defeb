# Without CARAT, the error says what to install.
Unbind(GAPInfo.PackagesInfo.caratinterface);
LoadPackage("TwistConj", false);
collector := FromTheLeftCollector(2);
SetConjugate(collector, 2, 1, [2, -1]);
if not CALL_WITH_CATCH(TwistConj.IsRInfinity, [PcpGroupByCollector(collector)])[1] then
  Print("passed\n");
fi;
