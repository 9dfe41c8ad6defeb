# Whole scripts, as a user would type them. Each takes a source of random integers,
# and returns what does not depend on a choice of representatives. To profile one:
#   ReadPackage("TwistConj", "tst/bench/scripts/read.g");
#   RunScript("guessImages");
# They need TwistedConjugacy, Cryst and Polenta, and no TwistConj.

Scripts := rec();

RunScript := name -> Scripts.(name)(RandomSource(IsMersenneTwister, 1));

RandomWord := {rs, generators, bound} ->
  Product(generators, x -> x ^ Random(rs, -bound, bound));

# The free nilpotent group of rank 2 and class 3.
FreeNilpotent := function()
  local collector;
  collector := FromTheLeftCollector(5);
  SetConjugate(collector, 2, 1, [2, 1, 3, 1]);
  SetConjugate(collector, 3, 1, [3, 1, 4, 1]);
  SetConjugate(collector, 3, 2, [3, 1, 5, 1]);
  return PcpGroupByCollector(collector);
end;

ReadPackage("TwistConj", "tst/bench/scripts/maps.g");
ReadPackage("TwistConj", "tst/bench/scripts/classes.g");
ReadPackage("TwistConj", "tst/bench/scripts/forms.g");
