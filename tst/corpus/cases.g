# gaplint: disable=line-too-long, multiple-semicolons
# Reads corpus files into GAP objects. The format is in README.md beside this file.
LoadPackage("polycyclic", false);

Corpus := rec();

# Rewrites one line of JSON, whose strings hold no escapes, as a GAP expression.
Corpus.Parse := function(line)
  local parts, k, change;
  parts := SplitString(line, "\"");
  for k in [1, 3 .. Length(parts)] do
    for change in [["{", "rec("], ["}", ")"], [":", ":="]] do
      parts[k] := ReplacedString(parts[k], change[1], change[2]);
    od;
  od;
  for k in [2, 4 .. Length(parts) - 1] do
    parts[k] := Concatenation("(\"", parts[k], "\")");
  od;
  return EvalString(Concatenation(parts));
end;

Corpus.Read := path -> List(SplitString(StringFile(path), "", "\n"), Corpus.Parse);

Corpus.Group := function(pcp)
  local coll, i, r;
  coll := FromTheLeftCollector(Length(pcp.orders));
  for i in [1 .. Length(pcp.orders)] do
    if pcp.orders[i] > 0 then SetRelativeOrder(coll, i, pcp.orders[i]); fi;
  od;
  for r in pcp.powers do SetPower(coll, r[1], r[2]); od;
  for r in pcp.conjugates do SetConjugate(coll, r[1], r[2], r[3]); od;
  UpdatePolycyclicCollector(coll);
  return PcpGroupByCollectorNC(coll);
end;

Corpus.Element := {G, exps} -> PcpElementByExponentsNC(Collector(G), ShallowCopy(exps));

# New objects on every call, so that nothing cached survives from an earlier timing.
# On a heavy case GAP's own constructor of homomorphisms is too slow, so the package's is used.
Corpus.Build := function(case)
  local p, make;
  p := rec(G := Corpus.Group(case.range));
  if IsBound(case.source) then p.H := Corpus.Group(case.source); else p.H := p.G; fi;
  p.images := List([case.hom1, case.hom2], hom -> List(hom, e -> Corpus.Element(p.G, e)));
  make := GroupHomomorphismByImagesNC;
  if IsBound(case.heavy) then make := ValueGlobal("TwistConj").GroupHomomorphismByImages; fi;
  p.hom1 := make(p.H, p.G, Igs(p.H), p.images[1]);
  p.hom2 := make(p.H, p.G, Igs(p.H), p.images[2]);
  return p;
end;

# hom1(h) ^ -1 * g * hom2(h), by the polycyclic package's own arithmetic.
Corpus.Act := function(p, g, h)
  if IsOne(h) then return g; fi;
  return MappedVector(Exponents(h), p.images[1]) ^ -1 * g * MappedVector(Exponents(h), p.images[2]);
end;
