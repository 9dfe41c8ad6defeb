# Under a cap on memory, results that could not fit are refused.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
G := SplitExtensionPcpGroup(AbelianPcpGroup(1), [[[2, 1], [1, 1]]]);
far := PcpElementByExponentsNC(Collector(G), [10 ^ 15, 0, 0]);
power := CALL_WITH_CATCH(TwistConj.FixedPointGroup, [InnerAutomorphismNC(G, far)]);
many := Tools.Multiplication(3, 100001);
list := CALL_WITH_CATCH(TwistConj.ReidemeisterClasses, [many]);
TwistConj.Settings(rec(ListLength := 10 ^ 16));
unlimited := CALL_WITH_CATCH(TwistConj.ReidemeisterClasses, [many]);
heap := CALL_WITH_CATCH(TwistConj.ReidemeisterClasses, [Tools.Multiplication(2, 3001)]);
Tools.Session([], function()
  Tools.Expect(not (power[1] or list[1] or unlimited[1] or heap[1]), "refusals");
  Tools.CheckUsualNames();
end);
