# Hermite forms, through a random endomorphism M of Z^n: a canonical representative is
# a vector reduced modulo the Hermite basis of the rows of 1 - M.

Bench.HermiteRow := function(n)
  local M, v, Build, Map, number, canonical, theirs, p, Reduced;
  M := List([1 .. n], _ -> List([1 .. n], _ -> Random(-9, 9)));
  v := List([1 .. n], _ -> Random(-9, 9));
  Build := function()
    local G;
    G := Corpus.Group(rec(orders := 0 * v, powers := [], conjugates := []));
    return rec(G := G, images := List(M, row -> Corpus.Element(G, row)),
               g := Corpus.Element(G, v));
  end;
  Map := function(p)
    p.hom := Tools.Endomorphism(p.G, p.images);
    return p.hom;
  end;
  number := Bench.Ours(Build, p -> TwistConj.ReidemeisterNumber(Map(p)));
  canonical := Bench.Ours(Build, p -> TwistConj.CanonicalRepresentative(Map(p), p.g));
  theirs := Bench.Guarded(5, function()
    local timing;
    timing := Bench.Time({} -> One(M) - M, HermiteNormalFormIntegerMat);
    return rec(time := timing.time, diagonal := DiagonalOfMat(timing.answer));
  end);
  p := canonical.problem;
  Reduced := w -> TwistConj.CanonicalRepresentative(p.hom, Corpus.Element(p.G, w));
  Tools.Expect(Reduced(v + v * (One(M) - M)) = canonical.answer
               and Reduced(0 * v) <> canonical.answer, "coset");
  Tools.Expect(number.answer = AbsInt(DeterminantIntMat(One(M) - M)), "determinant");
  Tools.Expect(IsBound(theirs.timeout) or ForAll([1 .. n], i ->
    Exponents(canonical.answer)[i] mod theirs.diagonal[i]
      = Exponents(canonical.answer)[i]), "reduction");
  return [n, Length(String(number.answer)), Bench.TimeCell(number),
          Bench.TimeCell(canonical), Bench.Duration(canonical.native),
          Bench.TimeCell(theirs)];
end;

Bench.Section("hermite", "Hermite forms", function()
  Tools.Seed(1);
  Print("Random endomorphisms of Z^n with entries -9 to 9, with construction.\n\n");
  Bench.Table(["Rank", "Digits of R", "Number", "Canonical representative", "Native",
               "GAP's Hermite form alone"], List([40, 200], Bench.HermiteRow));
end);
