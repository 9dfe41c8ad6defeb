gap> cases := Tools.Corpus();; Length(cases);
363
gap> Corpus.Check(cases, ["classes", "number", "pairs", "coincidence"]);
1452 passed, 0 failed
true
