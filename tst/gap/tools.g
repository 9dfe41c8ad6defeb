# Inputs and slow, obvious oracles for the tests. The oracles use only GAP's own
# arithmetic, and none of TwistConj or TwistedConjugacy.

Tools := rec(testOptions := rec(compareFunction := "uptowhitespace"));

Tools.Path := name -> Filename(DirectoriesPackageLibrary("TwistConj", ""), name);

Tools.Seed := function(seed)
  Reset(GlobalMersenneTwister, seed);
end;

# The natural number in an environment variable.
Tools.Setting := function(name, default)
  if not IsBound(GAPInfo.SystemEnvironment.(name)) then
    return default;
  elif not ForAll(GAPInfo.SystemEnvironment.(name), IsDigitChar) then
    Error(name, " must be a natural number");
  fi;
  return Int(GAPInfo.SystemEnvironment.(name));
end;

# Raises an error unless a claim holds.
Tools.Expect := function(claim, what)
  if claim <> true then
    Error("wrong ", what);
  fi;
end;

Tools.Act := {hom1, hom2, g, h} ->
  ImagesRepresentative(hom1, h) ^ -1 * g * ImagesRepresentative(hom2, h);

Tools.RandomElement := G -> Product(GeneratorsOfGroup(G),
                                    x -> x ^ Random(-2, 2), One(G));

Tools.Endomorphism := {G, images} ->
  TwistConj.GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), images);

# The example of Dekimpe and Tertooy, on new objects.
Tools.Published := function()
  local G, Map;
  G := ExamplesOfSomePcpGroups(5);
  Map := images -> GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), images);
  return rec(G := G,
    phi := Map([G.1 * G.4 ^ -1, G.3, G.2 * G.3 ^ 3 * G.4 ^ 3, G.4 ^ -1]),
    psi := Map([G.1, G.2 ^ 2 * G.3 * G.4 ^ 2, G.2 * G.3 * G.4, G.4]));
end;

# Multiplication by k on a new free abelian group of rank n.
Tools.Multiplication := function(n, k)
  local G;
  G := AbelianPcpGroup(n);
  return Tools.Endomorphism(G, List(GeneratorsOfGroup(G), x -> x ^ k));
end;

# Two maps whose classes take far longer to count than any test runs.
Tools.EndlessCount := {} ->
  ListWithIdenticalEntries(2, IdentityMapping(AlternatingGroup(60)));

Tools.Corpus := function()
  if not IsBound(Tools.cases) then
    ReadPackage("TwistConj", "tst/corpus/cases.g");
    ReadPackage("TwistConj", "tst/corpus/check.g");
    Tools.cases := ValueGlobal("Corpus").Read(Tools.Path("tst/corpus/cases.jsonl"));
  fi;
  return Tools.cases;
end;

# The corpus cases that polycyclic's own arithmetic handles at ease.
Tools.SmallCases := {} -> Filtered(Tools.Corpus(), case ->
  not IsBound(case.heavy) and IsEmpty(case.unanswered)
  and Length(case.hom1) <= 6 and Length(case.range.orders) <= 6
  and ForAll(Flat([case.hom1, case.hom2]), e -> AbsInt(e) <= 12));

# A random homomorphism between finite groups, trivial only if none is found.
Tools.RandomHomomorphism := function(H, G)
  local generators, attempt, hom;
  generators := SmallGeneratingSet(H);
  for attempt in [1 .. 200] do
    hom := GroupHomomorphismByImages(H, G, generators,
                                     List(generators, _ -> Random(G)));
    if hom <> fail and (attempt > 100 or not IsTrivial(Image(hom))) then
      return hom;
    fi;
  od;
  return GroupHomomorphismByFunction(H, G, _ -> One(G));
end;

# Holds every answer about two maps of finite groups against their orbits.
Tools.CheckByOrbits := function(hom1, hom2)
  local H, G, table, Orbit, orbits, Place, list, N, orbit, g, c, h, C;
  H := Source(hom1);
  G := Range(hom1);
  table := List(AsList(H), h -> [ImagesRepresentative(hom1, h) ^ -1,
                                 ImagesRepresentative(hom2, h), h]);
  Orbit := g -> Set(table, row -> row[1] * g * row[2]);
  orbits := [];
  Place := g -> PositionProperty(orbits, orbit -> g in orbit);
  for g in AsList(G) do
    if Place(g) = fail then
      Add(orbits, Orbit(g));
    fi;
  od;

  list := TwistConj.RepresentativesReidemeisterClasses(hom1, hom2);
  Tools.Expect(SortedList(List(list, Place)) = [1 .. Length(orbits)], "classes");
  Tools.Expect(IsOne(list[1]) and IsSet(list{[2 .. Length(list)]}), "order");
  Tools.Expect(TwistConj.ReidemeisterNumber(hom1, hom2) = Length(orbits), "number");
  for orbit in orbits do
    g := Random(orbit);
    c := TwistConj.CanonicalRepresentative(hom1, hom2, g);
    Tools.Expect(c in orbit and c in list, "canonical representative");
    h := TwistConj.RepresentativeTwistedConjugation(hom1, hom2, g, c);
    Tools.Expect(h in H and Tools.Act(hom1, hom2, g, h) = c, "witness");
    c := Random(G);
    Tools.Expect(TwistConj.IsTwistedConjugate(hom1, hom2, g, c) = (c in orbit),
                 "decision");
  od;
  for c in TwistConj.ReidemeisterClasses(hom1, hom2) do
    Tools.Expect(Size(c) = Length(orbits[Place(Representative(c))]), "size");
  od;

  C := TwistConj.CoincidenceGroup(hom1, hom2);
  h := Set(Filtered(table, row -> IsOne(row[1] * row[2])), row -> row[3]);
  Tools.Expect(Size(C) = Length(h) and AsSet(C) = h, "coincidence group");

  N := DerivedSubgroup(G);
  list := TwistConj.RepresentativesReidemeisterClasses(hom1, hom2, N);
  Tools.Expect(IsSubset(N, list) and SortedList(List(list, Place))
               = Set(Filtered(AsList(G), x -> x in N), Place),
               "classes that meet a subgroup");
  return true;
end;

# Checks the answers about two maps against each other, and plants witnesses.
Tools.CheckPlanted := function(hom1, hom2)
  local H, G, list, g, moved, h, c;
  H := Source(hom1);
  G := Range(hom1);
  g := Tools.RandomElement(G);
  moved := Tools.Act(hom1, hom2, g, Tools.RandomElement(H));
  h := TwistConj.RepresentativeTwistedConjugation(hom1, hom2, g, moved);
  Tools.Expect(h <> fail and Tools.Act(hom1, hom2, g, h) = moved, "witness");
  c := TwistConj.CanonicalRepresentative(hom1, hom2, g);
  Tools.Expect(c = TwistConj.CanonicalRepresentative(hom1, hom2, moved),
               "canonical representative");
  for h in GeneratorsOfGroup(TwistConj.CoincidenceGroup(hom1, hom2)) do
    Tools.Expect(IsOne(Tools.Act(hom1, hom2, One(G), h)), "coincidence");
  od;
  if TwistConj.ReidemeisterNumber(hom1, hom2) <= 5000 then
    list := TwistConj.RepresentativesReidemeisterClasses(hom1, hom2);
    Tools.Expect(c in list and IsOne(list[1]) and Length(Set(list))
                 = TwistConj.ReidemeisterNumber(hom1, hom2), "list");
  fi;
  return true;
end;

# The affine matrix, acting on the right, with this linear and translation part.
Tools.Affine := {linear, t} -> Concatenation(
  List(linear, row -> Concatenation(row, [0])), [Concatenation(t, [1])]);

# Generators of Z^d, and of its split extension by some integer matrices.
Tools.Translations := d -> List(IdentityMat(d), t -> Tools.Affine(IdentityMat(d), t));
Tools.Split := matrices -> Concatenation(
  List(matrices, m -> Tools.Affine(m, Zero(m[1]))),
  Tools.Translations(Length(matrices[1])));

Tools.a5 := List([(1, 2, 3, 4, 5), (1, 2, 3)], x -> PermutationMat(x, 5));

# The function that multiplies the translation part of an affine matrix by k.
Tools.Scale := k -> function(x)
  local d;
  d := Length(x) - 1;
  return Tools.Affine(x{[1 .. d]}{[1 .. d]}, k * x[d + 1]{[1 .. d]});
end;

Tools.Scaling := {G, k} ->
  Tools.Endomorphism(G, List(GeneratorsOfGroup(G), Tools.Scale(k)));

# A function from each matrix of the point group to an element above it.
Tools.Lifting := function(generators, Linear)
  local lifts, linears, x, g;
  if ForAll(Flat(generators), IsInt) then
    return A -> Tools.Affine(A, Zero(A[1]));
  fi;
  lifts := [generators[1] ^ 0];
  linears := List(lifts, Linear);
  for x in lifts do
    for g in generators do
      if not Linear(x * g) in linears then
        Add(lifts, x * g);
        Add(linears, Linear(x * g));
      fi;
    od;
  od;
  return A -> lifts[Position(linears, A)];
end;

# A finite matrix group as a `group` of permutations, with the way to its `Matrix` and
# back. It spares GAP's nice monomorphisms.
Tools.PointGroup := function(matrices)
  local G, points, units, Image;
  G := Group(matrices);
  points := Union(Orbits(G, One(G), OnRight));
  units := List(One(G), v -> PositionSet(points, v));
  Image := A -> PermList(List(points * A, v -> PositionSet(points, v)));
  return rec(group := Group(List(matrices, Image)), Permutation := Image,
             Matrix := x -> points{OnTuples(units, x)});
end;

# R for scaling by k on the space group with lattice Z^d and these generators.
# Above each class of the point group, with representative A, this enumerates the
# orbits of the centraliser of A on the translation parts modulo Z^d (1 - kA).
Tools.CountByOrbits := function(generators, k)
  local d, Linear, P, Lift, Orbits, Scale;
  d := Length(generators[1]) - 1;
  Linear := x -> x{[1 .. d]}{[1 .. d]};
  Scale := Tools.Scale(k);
  P := Tools.PointGroup(List(generators, Linear));
  Lift := Tools.Lifting(generators, Linear);
  Orbits := function(x)
    local A, base, lattice, acting, Move, points;
    A := P.Matrix(x);
    base := Lift(A)[d + 1]{[1 .. d]};
    lattice := HermiteNormalFormIntegerMat(One(A) - k * A);
    acting := List(List(GeneratorsOfGroup(Centralizer(P.group, x)), P.Matrix),
      B -> [B, (Scale(Lift(B)) ^ -1 * Lift(A) * Lift(B))[d + 1]{[1 .. d]} - base]);
    Move := function(t, h)
      local i;
      t := t * h[1] + h[2];
      for i in [1 .. d] do
        t := t - (t[i] - t[i] mod lattice[i][i]) / lattice[i][i] * lattice[i];
      od;
      return t;
    end;
    points := Set(Cartesian(List([1 .. d], i -> [0 .. lattice[i][i] - 1])));
    return Length(OrbitsDomain(
      Group(List(acting, h -> PermList(List(points, t ->
                                            PositionSet(points, Move(t, h))))), ()),
      [1 .. Length(points)]));
  end;
  return Sum(ConjugacyClasses(P.group), class -> Orbits(Representative(class)));
end;

# A factor k for which scaling maps a standard space group into itself.
Tools.ScalingFactor := function(G)
  local m;
  m := Lcm(List(Flat(GeneratorsOfGroup(G)), DenominatorRat));
  return First([-2, 3, 1 - m], k -> k mod m = 1 mod m);
end;

# Evaluated natively whether our methods are on or off: polycyclic takes time in
# proportion to the exponents.
Tools.Images := {hom, elements} -> List(elements, g -> TWISTCONJ.by.image(hom, g));

# The result of a call as the entry of a list, or fail if TwistConj refuses it.
Tools.Attempt := function(func, arguments)
  local outcome;
  outcome := TWISTCONJ.Try(func, arguments, infinity);
  if IsList(outcome) then
    return outcome;
  fi;
  return fail;
end;
