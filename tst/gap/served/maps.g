# The names that make homomorphisms, and that compute with them.

# A word that needs every generator, and its image under a row of `maps`.
Survey.Word := p -> Concatenation(Reversed(p.facts.letters), "3", p.facts.letters);
Survey.Moved := {p, row} -> p.Value(Survey.Word(p), p.Elements(row.images));

# Conjugation by the product of the generators, given by its images.
Survey.Conjugation := p -> GroupHomomorphismByImages(p.G, p.G, p.generators,
  OnTuples(p.generators, Product(p.generators)));

Survey.Check("GroupHomomorphismByImages that is none", "nonMaps", ["usual", "record"],
  {Op, p, words} -> Op(p.G, p.G, p.generators, p.Elements(words)) = fail
                    and Op(p.G, p.G, [p.G.1], [p.G.1]) = fail);

Perform([["GroupHomomorphismByImages", ["usual", "record"]],
         ["GroupHomomorphismByImagesNC", ["usual"]]], function(entry)
  Survey.Check(entry[1], "maps", entry[2], function(Op, p, row)
    local Mixed, f;
    Mixed := list -> Concatenation([Product(list)], list{[2 .. Length(list)]});
    f := Op(p.G, p.G, Mixed(p.generators), Mixed(p.Elements(row.images)));
    return Image(f, p.Element(Survey.Word(p))) = Survey.Moved(p, row);
  end);
  Survey.Check(Concatenation(entry[1], " with fewer arguments"), "maps", ["usual"],
  function(Op, p, row)
    local images;
    images := p.Elements(row.images);
    return ForAll([Op(p.G, p.G, images), Op(p.G, p.generators, images),
                   Op(p.G, GroupWithGenerators(images))],
                  f -> Image(f, p.Element(Survey.Word(p))) = Survey.Moved(p, row));
  end);
end);

Perform(["InnerAutomorphism", "ConjugatorAutomorphism"], function(name)
  Survey.Check(name, "elements", ["usual"], function(Op, p, row)
    local x, f;
    x := p.Element(row[1]);
    f := Op(p.G, x);
    return List(p.generators, g -> Image(f, g)) = OnTuples(p.generators, x)
      and IsBijective(f) and FixedPointGroup(f) = p.Subgroup(row[3]);
  end);
end);

Survey.Check("Image", "maps", ["usual"], function(Op, p, row)
  local f, words;
  f := p.Map(row.images);
  words := p.facts.subgroups[2].words;
  return Op(f) = p.Subgroup(row.images) and Index(p.G, Op(f)) = row.index
    and Op(f, p.Subgroup(words)) = SubgroupNC(p.G, List(SplitString(words, ","),
      word -> p.Value(word, p.Elements(row.images))));
end);

Survey.Check("PreImagesRepresentative", "maps", ["usual"], {Op, p, row} ->
  Op(p.Map(row.images), Survey.Moved(p, row)) / p.Element(Survey.Word(p))
  in p.Subgroup(row.kernel));

Survey.Check("PreImage", "maps", ["usual"], {Op, p, row} ->
  Op(p.Map(row.images), SubgroupNC(p.G, [Survey.Moved(p, row)]))
  = SubgroupNC(p.G, Concatenation([p.Element(Survey.Word(p))],
                                  GeneratorsOfGroup(p.Subgroup(row.kernel)))));

Survey.Check("Kernel", "maps", ["usual"],
  {Op, p, row} -> Op(p.Map(row.images)) = p.Subgroup(row.kernel));

Perform([["IsInjective", row -> row.kernel = ""],
         ["IsSurjective", row -> row.index = 1],
         ["IsBijective", row -> row.index = 1]], function(entry)
  Survey.Check(entry[1], "maps", ["usual"], {Op, p, row} ->
    Op(p.Map(row.images)) = entry[2](row) and Op(Survey.Conjugation(p)));
end);

Survey.Check("* on maps", "maps", ["usual"], {Op, p, row} ->
  Image(Op(p.Map(row.images), Survey.Conjugation(p)), p.Element(Survey.Word(p)))
  = Survey.Moved(p, row) ^ Product(p.generators));

Survey.Check("^ on maps", "maps", ["usual"], function(Op, p, row)
  local Step, cube;
  Step := images -> List(SplitString(row.images, ","), word -> p.Value(word, images));
  cube := Op(p.Map(row.images), 3);
  return List(p.generators, g -> Image(cube, g)) = Step(Step(Step(p.generators)))
    and Image(Op(Survey.Conjugation(p), -2), p.G.2)
        = p.G.2 ^ (Product(p.generators) ^ -2);
end);

Survey.Check("InverseGeneralMapping", "elements", ["usual"], {Op, p, row} ->
  Image(Op(Survey.Conjugation(p)), p.Element(row[1]) ^ Product(p.generators))
  = p.Element(row[1]));

Survey.Check("= on maps", "maps", ["usual"], {Op, p, row} ->
  Op(p.Map(row.images), p.Map(row.images))
  and Op(p.Map(row.images), IdentityMapping(p.G)) = (row.fixed = "G")
  and Op(Survey.Conjugation(p), InnerAutomorphism(p.G, Product(p.generators))));

Survey.Check("RestrictedMapping", "subgroups", ["usual"], function(Op, p, row)
  local U, f;
  U := p.Subgroup(row.words);
  f := Op(Survey.Conjugation(p), U);
  return Source(f) = U and IsInjective(f) and Image(f) = SubgroupNC(p.G,
    OnTuples(GeneratorsOfGroup(U), Product(p.generators)));
end);

# Every map keeps the derived subgroup.
Survey.Check("RestrictedHomomorphism", "maps", ["usual", "optional"],
function(Op, p, row)
  local N, f;
  N := p.Subgroup(p.facts.subgroups[1].derived);
  f := Op(p.Map(row.images), N, N);
  return Source(f) = N and Range(f) = N and Image(f, Comm(p.G.1, p.G.2))
    = CallFuncList(Comm, p.Elements(row.images){[1, 2]});
end);

Survey.Check("InducedHomomorphism", "maps", ["usual", "optional", "solvable"],
function(Op, p, row)
  local q;
  q := NaturalHomomorphismByNormalSubgroup(p.G,
                                           p.Subgroup(p.facts.subgroups[1].derived));
  return Image(Op(q, q, p.Map(row.images)), Image(q, p.Element(Survey.Word(p))))
    = Image(q, Survey.Moved(p, row));
end);
