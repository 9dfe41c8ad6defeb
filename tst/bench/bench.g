# Measures each speed target, beside TwistedConjugacy (the peer), and prints Markdown.
#   TWISTCONJ_BENCH        the sections to run, separated by commas; all if unset
#   TWISTCONJ_BENCH_STEP   takes only every n-th corpus case
# The exit status tells whether every answer was right, not whether targets were met.
LoadPackage("TwistConj", false);
for name in ["TwistedConjugacy", "DeepThought", "Cryst", "Polenta", "io"] do
  if LoadPackage(name, false) <> true then
    Error("the benchmark needs the package ", name);
  fi;
od;
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("TwistConj", "tst/gap/tools.g");
ReadPackage("TwistConj", "tst/gap/child.g");
ReadPackage("TwistConj", "tst/gap/remote.g");
ReadPackage("TwistConj", "tst/gap/forms.g");
ReadPackage("TwistConj", "tst/gap/walls.g");
ReadPackage("TwistConj", "tst/gap/relators.g");

Bench := rec(sections := [], cases := Tools.Corpus());
Bench.cases := Bench.cases{Filtered([1 .. Length(Bench.cases)],
  i -> i mod Tools.Setting("TWISTCONJ_BENCH_STEP", 1) = 0)};

for name in ["report", "timing", "weyl", "corpus", "ratios", "constructors",
             "scripts", "arithmetic", "sweep",
             "derived", "permutation", "hermite", "ranks", "walls", "finite",
             "threads", "zeta", "subgroups", "spectra", "space", "automorphisms",
             "large", "input", "presentations"] do
  ReadPackage("TwistConj", Concatenation("tst/bench/", name, ".g"));
od;

QuitGap(Bench.Run());
