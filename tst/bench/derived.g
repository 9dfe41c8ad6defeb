# What the peer builds on its twisted conjugacy, with our methods on and off.

Bench.TwoSubgroups := function()
  local G;
  G := ExamplesOfSomePcpGroups(5);
  return rec(G := G, U := Subgroup(G, [G.1 * G.2, G.3 ^ 6, G.4 ^ 3]),
             V := Subgroup(G, [G.1 * G.3, G.2 ^ 5 * G.4, G.3 ^ 5]));
end;

# The derivation h -> psi(h)^-1 phi(h), for the action of G on itself through psi.
Bench.Derivation := function()
  local p, generators, inner;
  p := Tools.Published();
  generators := GeneratorsOfGroup(p.G);
  inner := List(generators, h -> InnerAutomorphism(p.G, Image(p.psi, h)));
  return GroupDerivationByImagesNC(p.G, p.G, generators,
    List(generators, h -> Image(p.psi, h) ^ -1 * Image(p.phi, h)),
    GroupHomomorphismByImagesNC(p.G, Group(inner), generators, inner));
end;

Bench.DerivedRow := function(title, Build, Ask, Digest)
  local ours, theirs;
  ours := Bench.Named(Build, Ask);
  theirs := Bench.Theirs(Build, Ask);
  Tools.Expect(ours.served, Concatenation("server of ", title));
  Tools.Expect(Digest(ours.answer) = Digest(theirs.answer), title);
  return [title, Bench.TimeCell(theirs), Bench.TimeCell(ours),
          Bench.Duration(ours.native), Bench.RatioCell(theirs, ours)];
end;

Bench.Section("derived", "Double cosets, intersections and derivations", function()
  Print("In `ExamplesOfSomePcpGroups(5)`.\n\n");
  Bench.Table(["Call", "Methods off", "Methods on", "Native", "Ratio"], [
    Bench.DerivedRow("`DoubleCosets`", Bench.TwoSubgroups,
                     p -> DoubleCosets(p.G, p.U, p.V), Length),
    Bench.DerivedRow("`Intersection` of cosets", Bench.TwoSubgroups,
      p -> Intersection(RightCoset(p.U, p.U.1 * p.G.3), RightCoset(p.V, p.V.1 * p.G.3)),
      coset -> List(Cgs(ActingDomain(coset)), Exponents)),
    Bench.DerivedRow("`Kernel` of a derivation", Bench.Derivation, Kernel,
                     U -> List(Cgs(U), Exponents))]);
end);
