# The peer's zeta and generating functions, on the infinite groups that it has no method
# for. It keeps the finite groups, where it also takes any two maps.

Perform(RecNames(TWISTCONJ.zetaFunctions), function(name)
  local operation, func, filters, Wanted;
  operation := Concatenation(name, "Op");
  func := TWISTCONJ.zetaFunctions.(name);
  filters := [IsGroupHomomorphism, IsGroupHomomorphism];
  Wanted := {endo, _} -> TWISTCONJ.CoversMap(endo)
                         and TWISTCONJ.IsInfinite(Source(endo));
  if IsBoundGlobal(operation) then
    TWISTCONJ.InstallBeneath(operation, filters, Wanted, func);
    TWISTCONJ.InstallLastResort(operation, filters, func);
  fi;
end);
