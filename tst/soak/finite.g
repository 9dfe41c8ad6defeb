# Finite quotients that are searched, and solvable groups in machine words.

ReadPackage("TwistConj", "tst/gap/finite.g");

Soak.LargeGroup := function(degrees)
  local n, G;
  repeat
    n := Random(degrees);
    G := TransitiveGroup(n, Random(1, NrTransitiveGroups(n)));
  until Size(G) > 500 and not IsSolvableGroup(G);
  return Group(GeneratorsOfGroup(G ^ Random(SymmetricGroup(n))));
end;

# Runs a check of our answers if the classes are few, and returns the problem.
Soak.Checked := function(maps, bound, Check)
  if Soak.Ours("ReidemeisterNumber", maps) <= bound then
    Soak.Stage("ours");
    Check(maps);
    Child.Yield(["orbits", "brute force agrees"]);
    Soak.Stage("GAP");
  fi;
  return Soak.Problem(maps);
end;

Soak.families.largeQuotient := {} -> Soak.Checked(
  Tools.RandomInclusions(Soak.LargeGroup([6 .. 18])), 500, Tools.CheckBySizes);

Soak.families.largeDoubleCoset := function()
  local n, G, Factor;
  n := Random([8, 9, 10, 12, 14, 15, 16]);
  G := SymmetricGroup(n);
  Factor := {} -> TransitiveGroup(n, Random(QuoInt(3 * NrTransitiveGroups(n), 4),
                                            NrTransitiveGroups(n))) ^ Random(G);
  return Soak.Checked(Tools.Projections(G, Factor(), Factor()), 500,
                      Tools.CheckBySizes);
end;

Soak.families.finiteLayers := {} -> Soak.Checked(
  Tools.RandomInclusions(Tools.RandomSolvable(10 ^ 9)), 20000, Tools.CheckByIterator);

# A permutation lattice, scaled by 2, against the orbits of centralisers.
Soak.families.largePointGroup := function()
  local P, generators, phi;
  P := Soak.LargeGroup([6 .. 8]);
  generators := Tools.Split(List(GeneratorsOfGroup(P),
                                 x -> PermutationMat(x, LargestMovedPoint(P))));
  phi := Tools.Scaling(AffineCrystGroupOnRightNC(generators), 2);
  Tools.Expect(Length(Soak.Ours("RepresentativesReidemeisterClasses", [phi]))
               = Tools.CountByOrbits(generators, 2), "count");
  Child.Yield(["orbits", "brute force agrees"]);
  return Soak.Problem(Tools.RandomInclusions(P));
end;
