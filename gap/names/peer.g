# GAP reads this file as soon as both this package and TwistedConjugacy are loaded.
if StartsWith(GAPInfo.PackagesLoaded.twistedconjugacy[2], "3.") then
  TWISTCONJ.PeerClasses := ValueGlobal("ReidemeisterClasses");
  TWISTCONJ.Install(TWISTCONJ.PeerTable(TWISTCONJ.AdoptClasses()));
fi;
