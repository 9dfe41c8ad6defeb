# The peer's spectrum and automorphisms, on the space groups that it has no method for.

Perform(["ReidemeisterSpectrum", "RepresentativesAutomorphismClasses"], function(name)
  local operation;
  operation := Concatenation(name, "Op");
  if IsBoundGlobal(operation) then
    TWISTCONJ.InstallBeneath(operation, [IsGroup],
      G -> TWISTCONJ.Covers(G) and TWISTCONJ.IsInfinite(G), TwistConj.(name));
    TWISTCONJ.InstallLastResort(operation, [IsGroup], TwistConj.(name));
  fi;
end);
