# Random endomorphisms, and what the theory of fixed points says about them.
#
# A case is a record of a map `endo`, its matrix `linear`, and the matrices `holonomy`
# over which determinants are averaged. The matrices come from GAP's arithmetic alone.

Dynamics := rec();

Dynamics.Composite := function(first, second)
  local generators;
  generators := GeneratorsOfGroup(Source(first));
  return Tools.Endomorphism(Source(first), List(generators, g ->
    ImagesRepresentative(second, ImagesRepresentative(first, g))));
end;

Dynamics.Iterates := function(endo, count)
  local list;
  list := [endo];
  while Length(list) < count do
    Add(list, endo * Last(list));
  od;
  return list;
end;

# The first numbers a_n of the function exp( sum of a_n z^n / n ).
Dynamics.Terms := function(zeta, count)
  local parts, Sums;
  parts := CoefficientsOfUnivariateRationalFunction(zeta);
  Tools.Expect(parts[3] = 0 and parts[1][1] = parts[2][1], "value at zero");
  Sums := function(f)
    local sums, n;
    f := Concatenation(f / f[1], 0 * [1 .. count]);
    sums := [];
    for n in [1 .. count] do
      sums[n] := n * f[n + 1] - Sum([1 .. n - 1], i -> sums[i] * f[n + 1 - i]);
    od;
    return sums;
  end;
  return Sums(parts[1]) - Sums(parts[2]);
end;

# The means of det( 1 - D^n A ) and of its absolute value, for n up to `count`.
Dynamics.Means := function(case, count)
  local power, dets;
  power := One(case.linear);
  dets := List([1 .. count], function(_)
    power := power * case.linear;
    return List(case.holonomy, A -> DeterminantMat(One(A) - power * A));
  end);
  return rec(Lefschetz := List(dets, Sum) / Length(case.holonomy),
             Nielsen := List(dets, d -> Sum(d, AbsInt)) / Length(case.holonomy));
end;

# Holds tameness and the Reidemeister zeta function against the counts of the iterates.
# The count must reach the order of each root of unity that is an eigenvalue.
Dynamics.CheckCounts := function(endo, count)
  local iterates, zeta;
  iterates := Dynamics.Iterates(endo, count);
  zeta := TwistConj.ZetaFunction(endo);
  Tools.Expect(TwistConj.IsTame(endo) = (zeta <> fail), "tameness");
  if zeta = fail then
    return ForAny(iterates, f -> TwistConj.ReidemeisterNumber(f) = infinity);
  fi;
  return Dynamics.Terms(zeta, count) = List(iterates, TwistConj.ReidemeisterNumber);
end;

# Holds every answer about a map of a torsion-free group against its matrices.
Dynamics.Check := function(case)
  local endo, means, N, L, R, kind, list, indices, g;
  endo := case.endo;
  means := Dynamics.Means(case, 40);
  for kind in RecNames(means) do
    Tools.Expect(Dynamics.Terms(TwistConj.ZetaFunction(endo, kind), 40) = means.(kind),
                 Concatenation(kind, " zeta function"));
  od;
  N := TwistConj.NielsenNumber(endo);
  L := TwistConj.LefschetzNumber(endo);
  R := TwistConj.ReidemeisterNumber(endo);
  Tools.Expect([N, L] = [means.Nielsen[1], means.Lefschetz[1]], "mean");
  Tools.Expect(AbsInt(L) <= N and R in [N, infinity], "bound");
  if TwistConj.IsTame(endo) then
    Tools.Expect(TwistConj.ZetaFunction(endo) = TwistConj.ZetaFunction(endo, "Nielsen"),
                 "Reidemeister zeta function");
  fi;
  if N <= 300 then
    list := List(TwistConj.EssentialReidemeisterClasses(endo), Representative);
    indices := List(list, g -> TwistConj.FixedPointIndex(endo, g));
    Tools.Expect(Length(Set(list)) = N and Sum(indices) = L and not 0 in indices,
                 "indices");
    for g in List([1 .. 3], _ -> Tools.RandomElement(Source(endo))) do
      Tools.Expect(TwistConj.FixedPointIndex(endo, g) = Sum(indices{Positions(
        list, TwistConj.CanonicalRepresentative(endo, g))}), "index");
    od;
  fi;
  return true;
end;

# The same for two maps of one group, which may be composed in either order.
Dynamics.CheckBoth := function(first, second)
  local both;
  both := [Dynamics.Composite(first.endo, second.endo),
           Dynamics.Composite(second.endo, first.endo)];
  return Dynamics.Check(first) and Dynamics.Check(second)
    and ForAll([TwistConj.NielsenNumber, TwistConj.LefschetzNumber],
               Number -> Number(both[1]) = Number(both[2]));
end;

# For two maps of a virtually nilpotent group.
Dynamics.CheckCoincidences := function(first, second)
  local N;
  N := TwistConj.NielsenNumber(first.endo, second.endo);
  return TwistConj.ReidemeisterNumber(first.endo, second.endo) in [N, infinity]
    and N * Length(first.holonomy) = Sum(first.holonomy, A ->
      AbsInt(DeterminantMat(second.linear - first.linear * A)));
end;

# A function that gives random small integer solutions of x * matrix = value, or fail.
Dynamics.Solutions := function(matrix, value)
  local solved, basis, nearest;
  solved := SolutionNullspaceIntMat(matrix, value);
  if solved[1] = fail or IsEmpty(solved[2]) then
    return {} -> solved[1];
  fi;
  basis := LLLReducedBasis(solved[2]).basis;
  nearest := List(basis * solved[1] / (basis * TransposedMat(basis)), Int);
  return {} -> solved[1]
    + (List(basis, _ -> Random([-3, -2, -1, 0, 0, 1, 2, 3])) - nearest) * basis;
end;

# The relations of a pcp group. Each has the generators that it `involves`, and a map
# from images of all generators to its `defect`.
Dynamics.Relations := function(G)
  local generators, orders, Relation;
  generators := GeneratorsOfGroup(G);
  orders := RelativeOrders(Collector(G));
  Relation := function(letters, Left)
    local right, support;
    right := Exponents(Left(generators));
    support := PositionsProperty(right, e -> e <> 0);
    return rec(involves := Union(letters, support), defect := function(images)
      local x, i;
      x := Left(images);
      for i in support do
        x := images[i] ^ -right[i] * x;
      od;
      return x;
    end);
  end;
  return Concatenation(
    List(Combinations([1 .. Length(orders)], 2),
         p -> Relation(p, x -> x[p[2]] ^ x[p[1]])),
    List(PositionsProperty(orders, IsPosInt),
         i -> Relation([i], x -> x[i] ^ orders[i])));
end;

# A function that changes images on a free abelian layer at random so that the relations
# hold there, or fails. The defects are affine functions of the change.
Dynamics.Lifts := function(G, relations, images, layer)
  local basis, Defect, defects, Row, Change;
  basis := GeneratorsOfGroup(G){layer};
  Defect := {relation, list} -> Exponents(relation.defect(list)){layer};
  defects := List(relations, relation -> Defect(relation, images));
  Row := function(i, b)
    local changed;
    changed := ShallowCopy(images);
    changed[i] := images[i] * b;
    return Concatenation(ListN(relations, defects, function(relation, defect)
      if not i in relation.involves then
        return 0 * defect;
      fi;
      return Defect(relation, changed) - defect;
    end));
  end;
  Change := Dynamics.Solutions(ListX([1 .. Length(images)], basis, Row),
                               Concatenation(-defects));
  return function()
    local change;
    change := Change();
    if change = fail then
      return fail;
    fi;
    return List([1 .. Length(images)], i -> images[i] * MappedVector(
      change{(i - 1) * Length(layer) + [1 .. Length(layer)]}, basis));
  end;
end;

# A random endomorphism of a pcp group whose last generators form these free abelian
# `layers` of a normal series. Half of the attempts fix the quotient above them.
Dynamics.RandomEndomorphism := function(G, layers)
  local generators, relations, top, known, images, layer, key;
  generators := GeneratorsOfGroup(G);
  relations := Dynamics.Relations(G);
  top := [1 .. layers[1][1] - 1];
  known := NewDictionary([], true);
  repeat
    images := List(generators, _ -> One(G));
    images{top} := generators{top};
    if Random([true, false]) then
      images{top} := List(top, _ -> Product(top, i -> generators[i] ^ Random(
        [-2, -1, -1, -1, 0, 1, 2])));
    fi;
    if ForAny(relations, r -> Depth(r.defect(images)) <= Length(top)) then
      images := fail;
    fi;
    for layer in layers do
      if images <> fail then
        key := [layer, List(images, Exponents)];
        if not KnowsDictionary(known, key) then
          AddDictionary(known, key, Dynamics.Lifts(G, relations, images, layer));
        fi;
        images := LookupDictionary(known, key)();
      fi;
    od;
  until images <> fail;
  return Tools.Endomorphism(G, images);
end;

# The case of a map that keeps the terms of these `layers`. `twists` are the elements
# whose conjugations are averaged over.
Dynamics.PcpCase := function(endo, layers, twists)
  local generators, Matrix;
  generators := GeneratorsOfGroup(Source(endo));
  Matrix := Image -> DirectSumMat(List(layers, layer ->
    List(generators{layer}, x -> Exponents(Image(x)){layer})));
  return rec(endo := endo, linear := Matrix(x -> ImagesRepresentative(endo, x)),
             holonomy := List(twists, g -> Matrix(x -> x ^ g)));
end;

# For a finite extension of the nilpotent group with these `layers`.
Dynamics.RandomNilpotentCase := function(G, layers)
  local top, twists;
  top := [1 .. layers[1][1] - 1];
  twists := List(Cartesian(List(RelativeOrders(Collector(G)){top}, r -> [0 .. r - 1])),
                 e -> Product(top, i -> GeneratorsOfGroup(G)[i] ^ e[i], One(G)));
  return Dynamics.PcpCase(Dynamics.RandomEndomorphism(G, layers), layers, twists);
end;

# Z^d extended by a free abelian group, whose generators act by these matrices.
Dynamics.Split := function(matrices)
  local k, d, collector, i, j;
  k := Length(matrices);
  d := Length(matrices[1]);
  collector := FromTheLeftCollector(k + d);
  for i in [1 .. k] do
    for j in [1 .. d] do
      SetConjugate(collector, k + j, i, ObjByExponents(
        collector, Concatenation(0 * [1 .. k], matrices[i][j])));
    od;
  od;
  return PcpGroupByCollector(collector);
end;

# The endomorphism of a pcp group whose images have these rows as exponents.
Dynamics.ByRows := {G, rows} -> Tools.Endomorphism(G, List(rows, row ->
  PcpElementByExponentsNC(Collector(G), ShallowCopy(row))));
