# One polycyclic group in other forms: as matrices, and by rewritten relators. A
# presentation is a record as in the corpus. A form is a record of a group `G` and the
# `generators` in it that stand for the polycyclic ones.

Forms := rec();

Forms.RandomBasis := n -> RandomUnimodularMat(n : domain := [-2 .. 2])
  * DiagonalMat(List([1 .. n], _ -> Random([1, 1, 2, 3, 1 / 2])));

Forms.InRandomBasis := function(matrices)
  local basis;
  basis := Forms.RandomBasis(Length(matrices[1]));
  return List(matrices, x -> x ^ basis);
end;

Forms.Value := {generators, one, word} -> Product([1, 3 .. Length(word) - 1],
  k -> generators[word[k]] ^ word[k + 1], one);

Forms.Element := {form, exponents} -> Product([1 .. Length(exponents)],
  i -> form.generators[i] ^ exponents[i], One(form.G));

Forms.Presentation := function(G)
  local pcp, n, Word, generators, i, j;
  generators := Pcp(G);
  n := Length(generators);
  Word := function(x)
    x := ExponentsByPcp(generators, x);
    return Concatenation(List(Filtered([1 .. n], k -> x[k] <> 0), k -> [k, x[k]]));
  end;
  pcp := rec(orders := RelativeOrdersOfPcp(generators), powers := [], conjugates := []);
  for i in [1 .. n] do
    if pcp.orders[i] > 0 then
      Add(pcp.powers, [i, Word(generators[i] ^ pcp.orders[i])]);
    fi;
    for j in [i + 1 .. n] do
      Add(pcp.conjugates, [j, i, Word(generators[j] ^ generators[i])]);
    od;
  od;
  return pcp;
end;

# The right side of a relation, or the default.
Forms.RightSide := function(relations, key, default)
  return Last(First(Concatenation(relations, [Concatenation(key, [default])]),
                    relation -> relation{[1 .. Length(key)]} = key));
end;

Forms.Conjugate := {pcp, j, i} -> Forms.RightSide(pcp.conjugates, [j, i], [j, 1]);

# Pairs of words that are equal.
Forms.Relations := function(pcp)
  local relations, i, j;
  relations := [];
  for i in [1 .. Length(pcp.orders)] do
    Add(relations, [[i, pcp.orders[i]], Forms.RightSide(pcp.powers, [i], [])]);
    for j in [i + 1 .. Length(pcp.orders)] do
      Add(relations, [[i, -1, j, 1, i, 1], Forms.Conjugate(pcp, j, i)]);
    od;
  od;
  return relations;
end;

# The quotient on the first k generators.
Forms.Quotient := function(pcp, k)
  local Cut;
  Cut := relations -> List(Filtered(relations, r -> r[1] <= k), r -> Concatenation(
    r{[1 .. Length(r) - 1]}, [Concatenation(List(
      Filtered([1, 3 .. Length(Last(r)) - 1], p -> Last(r)[p] <= k),
      p -> Last(r){[p, p + 1]}))]));
  return rec(orders := pcp.orders{[1 .. k]}, powers := Cut(pcp.powers),
             conjugates := Cut(pcp.conjugates));
end;

# An affine action in which the generators after the k-th are a basis of the
# translations, or fail. The other translation parts solve linear equations.
Forms.AffineMatrices := function(pcp, k)
  local n, d, size, generic, x, i, j, word, p, equations, solution;
  n := Length(pcp.orders);
  d := n - k;
  size := d + k * d + 1;
  generic := List([1 .. n], _ -> IdentityMat(size));
  for i in [1 .. n] do
    x := generic[i];
    for j in [Maximum(i, k) + 1 .. n] do
      word := Forms.Conjugate(pcp, j, i);
      if i > k and word <> [j, 1]
          or ForAny(word{[1, 3 .. Length(word) - 1]}, g -> g <= k) then
        return fail;
      fi;
      x[j - k][j - k] := 0;
      for p in [1, 3 .. Length(word) - 1] do
        x[j - k][word[p] - k] := word[p + 1];
      od;
    od;
    if i <= k then
      x{i * d + [1 .. d]}{[1 .. d]} := IdentityMat(d);
    else
      x[size][i - k] := 1;
    fi;
  od;
  equations := List(Forms.Relations(pcp), sides -> Sum([1, 2], s ->
    (-1) ^ s * Forms.Value(generic, One(x), sides[s]){[d + 1 .. size]}{[1 .. d]}));
  equations := List([1 .. size - d], r -> Concatenation(List(equations, e -> e[r])));
  solution := [];
  if k > 0 then
    solution := SolutionMat(equations{[1 .. k * d]}, -Last(equations));
  fi;
  if solution = fail then
    return fail;
  fi;
  Add(solution, 1);
  return List(generic, y -> Tools.Affine(y{[1 .. d]}{[1 .. d]},
                                         solution * y{[d + 1 .. size]}{[1 .. d]}));
end;

# Faithful matrices for the generators, or fail: affine ones beside those of the
# quotient, or permutation matrices, or unitriangular ones.
Forms.Matrices := function(pcp)
  local n, k, affine, above, G, iso;
  n := Length(pcp.orders);
  if n > 16 and not IsEmpty(pcp.conjugates) and 0 in pcp.orders then
    return fail;
  fi;
  for k in Filtered([0 .. n - 1], k -> IsZero(pcp.orders{[k + 1 .. n]})
                                       and k * (n - k) <= 40) do
    affine := Forms.AffineMatrices(pcp, k);
    if affine <> fail and k = 0 then
      return affine;
    elif affine <> fail then
      above := Forms.Matrices(Forms.Quotient(pcp, k));
      if above <> fail then
        above := Concatenation(above, List([k + 1 .. n], _ -> One(above[1])));
        return ListN(affine, above, DirectSumMat);
      fi;
    fi;
  od;
  G := ValueGlobal("Corpus").Group(pcp);
  if n > 0 and not 0 in pcp.orders and not 1 in pcp.orders and Size(G) <= 5000 then
    iso := IsomorphismPermGroup(G);
    iso := iso * SmallerDegreePermutationRepresentation(Image(iso));
    k := LargestMovedPoint(Image(iso));
    if k <= 40 then
      return List(Igs(G), x -> PermutationMat(Image(iso, x), k));
    fi;
  elif n in [1 .. 10] and IsZero(pcp.orders) and ForAll(pcp.conjugates,
      r -> r[3]{[1, 2]} = [r[1], 1]) and IsNilpotentGroup(G) then
    return MappingGeneratorsImages(UnitriangularMatrixRepresentation(G))[2];
  fi;
  return fail;
end;

Forms.AsMatrices := function(pcp)
  local generators;
  generators := Forms.Matrices(pcp);
  if generators = fail then
    return fail;
  fi;
  generators := Forms.InRandomBasis(generators);
  return rec(G := Group(Shuffle(ShallowCopy(generators))), generators := generators);
end;

# With shuffled generators, and each relator in a random form.
Forms.AsRelators := function(pcp)
  local n, P, plain, F, free, places, relators, Add1, i, j, side, G;
  n := Length(pcp.orders);
  P := ValueGlobal("Corpus").Group(pcp);
  plain := List(IdentityMat(n), e -> PcpElementByExponents(Collector(P), e));
  F := FreeGroup(IsSyllableWordsFamily, n);
  places := Shuffle([1 .. n]);
  free := GeneratorsOfGroup(F){places};
  relators := [];
  Add1 := function(word)
    local relator;
    relator := Forms.Value(free, One(F), word) /
      Forms.Value(free, One(F), GenExpList(Forms.Value(plain, One(P), word)));
    if not IsOne(relator) then
      Add(relators, (relator ^ SubSyllables(relator, 1,
                       Random(1, NumberSyllables(relator)))) ^ Random([-1, 1]));
    fi;
  end;
  for i in [1 .. n] do
    Add1([i, pcp.orders[i]]);
    side := Random([-1, 1]);
    for j in [i + 1 .. n] do
      Add1([j, Random([-1, 0]), i, -side, j, 1, i, side]);
    od;
  od;
  G := F / Shuffle(relators);
  return rec(G := G, generators := GeneratorsOfGroup(G){places});
end;

# The two maps of a corpus case between forms that `Make` gives, or fail.
Forms.Problem := function(case, Make)
  local range, source;
  range := Make(case.range);
  source := range;
  if IsBound(case.source) then
    source := Make(case.source);
  fi;
  if fail in [source, range] then
    return fail;
  fi;
  return rec(source := source, range := range,
    maps := List([case.hom1, case.hom2], images -> TwistConj.GroupHomomorphismByImages(
      source.G, range.G, source.generators,
      List(images, e -> Forms.Element(range, e)))));
end;

# Holds the answers in another form against those of the case as it is given. It is
# false if there is no such form.
Forms.Check := function(case, Make)
  local p, plain, Ask, number, pair, g, h, Into, list;
  p := Forms.Problem(case, Make);
  if p = fail then
    return false;
  fi;
  plain := ValueGlobal("Corpus").Build(case);
  Ask := {name, arguments} -> CallFuncList(TwistConj.(name),
                                           Concatenation(p.maps, arguments));
  Into := {form, x} -> Forms.Element(form, Exponents(x));
  number := TwistConj.ReidemeisterNumber(plain.hom1, plain.hom2);
  Tools.Expect(Ask("ReidemeisterNumber", []) = number, case.name);
  if number <= 30 then
    list := List(TwistConj.RepresentativesReidemeisterClasses(plain.hom1, plain.hom2),
                 x -> Ask("CanonicalRepresentative", [Into(p.range, x)]));
    Tools.Expect(ForAll(Ask("RepresentativesReidemeisterClasses", []), x -> x in list),
                 case.name);
  fi;
  for pair in case.pairs do
    g := List([pair.g1, pair.g2], e -> Forms.Element(p.range, e));
    h := Ask("RepresentativeTwistedConjugation", g);
    Tools.Expect(not IsBound(pair.conjugate) or pair.conjugate = (h <> fail),
                 case.name);
    Tools.Expect(h = fail or Tools.Act(p.maps[1], p.maps[2], g[1], h) = g[2],
                 case.name);
  od;
  list := GeneratorsOfGroup(TwistConj.CoincidenceGroup(plain.hom1, plain.hom2));
  h := [Ask("CoincidenceGroup", []), SubgroupNC(p.source.G,
                                                List(list, x -> Into(p.source, x)))];
  Tools.Expect(TWISTCONJ.IsSameGroup(TWISTCONJ.NativeGroup(h[1]), h[2]), case.name);
  return true;
end;

# Plants witnesses for two maps from any source.
Forms.CheckWitnesses := function(hom1, hom2)
  local round, g, moved, h;
  for round in [1 .. 5] do
    g := Tools.RandomElement(Range(hom1));
    moved := Tools.Act(hom1, hom2, g, Tools.RandomElement(Source(hom1)));
    h := TwistConj.RepresentativeTwistedConjugation(hom1, hom2, g, moved);
    Tools.Expect(h in Source(hom1) and Tools.Act(hom1, hom2, g, h) = moved, "witness");
  od;
  return true;
end;
