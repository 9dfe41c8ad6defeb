# Oracles for the subgroup questions, in GAP's own arithmetic.

Tools.Finite := function(G)
  Tools.Expect(IsFinite(G), "order");
  return G;
end;

Tools.RandomSubgroup := G ->
  SubgroupNC(G, List([1 .. Random(1, 3)], _ -> Tools.RandomElement(G)));

# The elements u x v, found without any induced sequence.
Tools.Closure := function(left, x, right)
  local list, set, g, y;
  list := [x];
  set := [x];
  for g in list do
    for y in Concatenation(List(left, u -> u * g), List(right, v -> g * v)) do
      if not y in set then
        AddSet(set, y);
        Add(list, y);
      fi;
    od;
  od;
  return set;
end;

Tools.CheckSubgroupsByElements := function(G)
  local Coset, Elements, U, V, x, y, meet, cosets, sets, h;
  Coset := {U, x} -> Tools.Closure(GeneratorsOfGroup(U), x, []);
  Elements := U -> Coset(U, One(G));
  U := Tools.RandomSubgroup(G);
  V := Tools.RandomSubgroup(G);
  x := Tools.RandomElement(G);
  y := Tools.RandomElement(G);
  Tools.Expect(Elements(TwistConj.Intersection(U, V))
               = Intersection(Elements(U), Elements(V)), "intersection");
  meet := TwistConj.Intersection(RightCoset(U, x), RightCoset(V, y));
  if not IsList(meet) then
    meet := Coset(ActingDomain(meet), Representative(meet));
  fi;
  Tools.Expect(meet = Intersection(Coset(U, x), Coset(V, y)), "intersection of cosets");

  cosets := TwistConj.DoubleCosets(G, U, V);
  sets := List(cosets, coset -> Tools.Closure(
    GeneratorsOfGroup(U), Representative(coset), GeneratorsOfGroup(V)));
  Tools.Expect(SortedList(Concatenation(sets)) = Elements(G), "double cosets");
  Tools.Expect(TwistConj.DoubleCosetIndex(G, U, V) = Length(sets), "their number");
  Tools.Expect(List(cosets, Size) = List(sets, Length), "their sizes");
  Tools.Expect(List(cosets, c -> x in c) = List(sets, set -> x in set), "membership");

  Tools.Expect(Elements(TwistConj.Centralizer(U, V)) = Filtered(Elements(U),
    u -> ForAll(GeneratorsOfGroup(V), v -> v ^ u = v)), "centraliser");
  h := TwistConj.RepresentativeAction(U, x, x ^ y);
  Tools.Expect(h in Filtered(Elements(U), u -> x ^ u = x ^ y)
               or (h = fail and ForAll(Elements(U), u -> x ^ u <> x ^ y)), "witness");
  return true;
end;

# A function from an element of a whole pcp group to its permutation of the cosets of U,
# of which U is the first.
Tools.ActionOnCosets := function(G, U)
  local collector, F, letters, Word, relators, i, j, table, images;
  collector := Collector(G);
  F := FreeGroup(NumberOfGenerators(collector));
  letters := GeneratorsOfGroup(F);
  Word := x -> Product(ListN(letters, Exponents(x), POW));
  relators := [];
  for i in [1 .. Length(letters)] do
    j := RelativeOrders(collector)[i];
    Add(relators, letters[i] ^ j / Word(G.(i) ^ j));
    for j in [i + 1 .. Length(letters)] do
      Add(relators, letters[j] ^ letters[i] / Word(G.(j) ^ G.(i)));
      Add(relators, letters[j] ^ (letters[i] ^ -1) / Word(G.(j) ^ (G.(i) ^ -1)));
    od;
  od;
  table := CosetTableFromGensAndRels(letters, Filtered(relators, r -> not IsOne(r)),
                                     List(GeneratorsOfGroup(U), Word));
  images := List([1 .. Length(letters)], i -> PermList(table[2 * i - 1]));
  return rec(index := Length(table[1]),
             Of := x -> Product(ListN(images, Exponents(x), POW)));
end;

# The double cosets UgV are the orbits of V on the cosets of U.
Tools.CheckSubgroupsByCosets := function(G)
  local U, V, action, orbits, Place, cosets, x, meet;
  U := SubgroupNC(G, Concatenation(List(Cgs(G), g -> g ^ 2), [Random(Cgs(G))]));
  V := Tools.RandomSubgroup(G);
  action := Tools.ActionOnCosets(G, U);
  orbits := Orbits(Group(List(GeneratorsOfGroup(V), action.Of), ()),
                   [1 .. action.index]);
  Place := g -> PositionProperty(orbits, orbit -> 1 ^ action.Of(g) in orbit);
  cosets := DoubleCosets(G, U, V);
  Tools.Expect(SortedList(List(cosets, c -> Place(Representative(c))))
               = [1 .. Length(orbits)], "double cosets");
  x := Tools.RandomElement(G);
  Tools.Expect(ForAll(cosets, c -> (x in c) = (Place(x) = Place(Representative(c)))),
               "membership");
  meet := Intersection(V, U);
  Tools.Expect(ForAll(GeneratorsOfGroup(meet), g -> 1 ^ action.Of(g) = 1)
    and TwistConj.DoubleCosetIndex(V, meet, TrivialSubgroup(G)) = Length(orbits[1]),
    "intersection");
  Tools.Expect(IsList(Intersection(RightCoset(U, x), V)) = (Place(x) <> 1),
               "intersection of cosets");
  return true;
end;
