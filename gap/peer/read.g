# GAP reads this file as soon as both this package and TwistedConjugacy are loaded.
if StartsWith(GAPInfo.PackagesLoaded.twistedconjugacy[2], "3.") then
  ReadPackage("TwistConj", "gap/peer/choice.gi");
  ReadPackage("TwistConj", "gap/peer/methods.gi");
  ReadPackage("TwistConj", "gap/peer/spectra.gi");
  ReadPackage("TwistConj", "gap/peer/zeta.gi");
fi;
