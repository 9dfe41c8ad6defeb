# Random problems in other forms: as matrices, by rewritten relators, and from a free
# group. Each is held against its polycyclic form, which then meets the peer.

Soak.AnyProblem := {} -> Soak.families.(Random(
  ["nilpotent", "almostCrystallographic", "examples",
   "twistedCorpus", "spaceGroup"]))();

# A problem as a case of the corpus.
Soak.AsCase := function(p)
  local Vector, case, pair;
  Vector := g -> ExponentsByPcp(Pcp(p.G), g);
  case := rec(name := "answer in another form", range := Forms.Presentation(p.G));
  if not IsIdenticalObj(p.H, p.G) then
    case.source := Forms.Presentation(p.H);
  fi;
  case.hom1 := List(Pcp(p.H), h -> Vector(ImagesRepresentative(p.maps[1], h)));
  case.hom2 := List(Pcp(p.H), h -> Vector(ImagesRepresentative(p.maps[2], h)));
  pair := List([1, 2], _ -> Tools.RandomElement(p.G));
  case.pairs := [rec(g1 := Vector(pair[1]), g2 := Vector(pair[2]),
                     conjugate := Soak.Ours("IsTwistedConjugate", p.maps, pair))];
  return case;
end;

Soak.Agreed := function(name)
  Soak.Stage("GAP");
  Child.Yield([name, "brute force agrees"]);
end;

Soak.families.presentation := function()
  local p, case;
  p := Soak.AnyProblem();
  case := Soak.AsCase(p);
  Soak.Stage("ours");
  Tools.Expect(Forms.Check(case, Forms.AsRelators), "refusal of a presentation");
  Soak.Agreed("relators");
  return p;
end;

# A random subgroup also stands alone, where the library must find its structure anew.
Soak.families.matrices := function()
  local p, case, matrices, U, images, iso;
  p := Soak.AnyProblem();
  case := Soak.AsCase(p);
  matrices := Forms.Matrices(case.range);
  if matrices = fail or IsBound(case.source) and Forms.Matrices(case.source) = fail then
    return p;
  fi;
  U := Subgroup(p.G, List([1 .. Random(1, 4)], _ -> Tools.RandomElement(p.G)));
  images := Forms.InRandomBasis(List(GeneratorsOfGroup(U), g ->
    MappedVector(ExponentsByPcp(Pcp(p.G), g), matrices)));
  Soak.Stage("ours");
  iso := TwistConj.GroupHomomorphismByImages(U, Group(images), GeneratorsOfGroup(U),
                                             images);
  Tools.Expect(iso <> fail and IsBijective(iso), "structure of a matrix group");
  Forms.Check(case, Forms.AsMatrices);
  Soak.Agreed("matrices");
  return p;
end;

Soak.families.freeSource := function()
  local p, generators, F, maps;
  p := Soak.AnyProblem();
  generators := Concatenation([Tools.RandomElement(p.H), One(p.H)],
                              GeneratorsOfGroup(p.H));
  F := FreeGroup(IsSyllableWordsFamily, Length(generators));
  maps := List(p.maps, hom -> GroupHomomorphismByImagesNC(F, p.G, GeneratorsOfGroup(F),
    List(generators, h -> ImagesRepresentative(hom, h))));
  Tools.Expect(Soak.Ours("ReidemeisterNumber", maps)
               = Soak.Ours("ReidemeisterNumber", p.maps), "number from a free group");
  Forms.CheckWitnesses(maps[1], maps[2]);
  Soak.Agreed("words");
  return p;
end;
