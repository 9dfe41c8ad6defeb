# Free abelian groups of large rank, beside FLINT. For an endomorphism M of Z^n, the
# number is the determinant of 1 - M, and a witness solves a linear system.

# Timings of the determinant, and of the system for each vector.
Bench.Flint := function(matrix, vectors)
  local path, input, text, status;
  path := Filename(DirectoryTemporary(), "matrix.json");
  FileString(path, String(Concatenation([matrix], vectors)));
  input := InputTextFile(path);
  text := "";
  status := Process(DirectoryCurrent(),
    Filename(DirectoriesSystemPrograms(), "python3"),
    input, OutputTextString(text, true), [Tools.Path("tst/bench/ranks.py")]);
  CloseStream(input);
  RemoveFile(path);
  Tools.Expect(status = 0, "run of python-flint");
  return EvalString(text);
end;

Bench.RankRow := function(n)
  local Vector, M, h, vectors, Build, Witness, ours, theirs, ratios;
  Vector := _ -> List([1 .. n], _ -> Random(-9, 9));
  M := List([1 .. n], Vector);
  h := Vector(0);
  vectors := [h - h * M, Vector(0)];
  Build := function()
    local G;
    G := Corpus.Group(rec(orders := 0 * h, powers := [], conjugates := []));
    return rec(G := G, ends := List(vectors, v -> Corpus.Element(G, v)),
               hom := Tools.Endomorphism(G, List(M, row -> Corpus.Element(G, row))));
  end;
  Witness := i -> p ->
    TwistConj.RepresentativeTwistedConjugation(p.hom, One(p.G), p.ends[i]);
  ours := List([p -> TwistConj.ReidemeisterNumber(p.hom), Witness(1), Witness(2)],
               Ask -> Bench.Ours(Build, Ask));
  theirs := Bench.Flint(One(M) - M, vectors);
  Tools.Expect(ours[1].answer = AbsInt(theirs[1].answer), "determinant");
  Tools.Expect(Exponents(ours[2].answer) = h and theirs[2].answer, "witness");
  Tools.Expect((ours[3].answer <> fail) = theirs[3].answer, "decision");
  ratios := List([1 .. 3], i -> ours[i].time / theirs[i].time);
  Bench.Target(Bench.Text("Rank ", n, ": within twice FLINT's time"),
               Maximum(ratios) <= 2,
               Bench.Text("at most ", Bench.Figure(Maximum(ratios)), " times"));
  return Concatenation([n], List(Concatenation(TransposedMat([ours, theirs])),
                                 Bench.TimeCell));
end;

Bench.Section("ranks", "Large ranks", function()
  Tools.Seed(1);
  Print("Random endomorphisms of Z^n with entries -9 to 9.\n\n");
  Bench.Table(["Rank", "Number", "FLINT's determinant", "Witness", "FLINT's solver",
               "No witness", "FLINT's solver"], List([200, 1000], Bench.RankRow));
end);
