# The names that take groups, subgroups and elements.

Perform([
  ["Size", ["usual"], row -> row.size],
  ["IsFinite", ["usual"], row -> row.size <> infinity],
  ["HirschLength", ["usual", "record"], row -> row.hirsch],
  ["AbelianInvariants", ["usual", "solvable"], row -> row.invariants],
  ["IsTorsionFree", ["usual", "solvable"], row -> row.torsionFree],
  ["IsSolvableGroup", ["usual", "solvable"], row -> row.solvable],
  ["IsNilpotentGroup", ["usual", "solvable"], row -> row.nilpotent]],
function(entry)
  Survey.Check(entry[1], "subgroups", entry[2],
               {Op, p, row} -> Op(p.Subgroup(row.words)) = entry[3](row));
end);

Perform([["DerivedSubgroup", "derived"], ["FittingSubgroup", "fitting"]],
function(entry)
  Survey.Check(entry[1], "subgroups", ["usual", "solvable"],
    {Op, p, row} -> Op(p.Subgroup(row.words)) = p.Subgroup(row.(entry[2])));
end);

Perform([["Core", "solvable"], ["Normalizer", "solvable"], ["Centralizer", "record"]],
function(entry)
  Survey.Check(entry[1], "subgroups", ["usual", entry[2]], {Op, p, row} ->
    Op(p.G, p.Subgroup(row.words)) = p.Subgroup(row.(LowercaseString(entry[1]))));
end);

Survey.Check("Index", "subgroups", ["usual"],
  {Op, p, row} -> Op(p.G, p.Subgroup(row.words)) = row.index);

Survey.Check("IsNormal", "subgroups", ["usual", "solvable"],
  {Op, p, row} -> Op(p.G, p.Subgroup(row.words)) = (row.normalizer = "G"));

Survey.Check("in", "subgroups", ["usual"], function(Op, p, row)
  local U, x;
  U := p.Subgroup(row.words);
  x := Product(GeneratorsOfGroup(U), g -> g ^ -5, One(U));
  return Op(x, U) and (row.outside = fail or not Op(x * p.Element(row.outside), U));
end);

Survey.Check("= on groups", "subgroups", ["usual"], function(Op, p, row)
  local U;
  U := p.Subgroup(row.words);
  return Op(U, p.G) = (row.index = 1)
    and Op(U, Subgroup(p.G, List(Reversed(GeneratorsOfGroup(U)), Inverse)));
end);

Survey.Check("IsSubset", "subgroups", ["usual"], {Op, p, row} ->
  Op(p.Subgroup(row.normalizer), p.Subgroup(row.words))
  and Op(p.Subgroup(row.words), p.G) = (row.index = 1));

Survey.Check("Random", "subgroups", ["usual", "solvable"], function(Op, p, row)
  local U, sample;
  U := p.Subgroup(row.words);
  sample := List([1 .. 25], _ -> Op(U));
  return ForAll(sample{[1 .. 3]}, x -> x in U)
    and ForAll(sample, IsOne) = (row.size = 1);
end);

Survey.Check("AsList", "subgroups", ["usual", "solvable"], function(Op, p, row)
  local U, list;
  if row.size = infinity then
    return true;
  fi;
  U := p.Subgroup(row.words);
  list := Op(U);
  return Length(list) = row.size and Length(Set(list)) = row.size and One(U) in list
    and ForAll(GeneratorsOfGroup(U), g -> Set(list, x -> x * g) = Set(list));
end);

# Whether a map is an isomorphism from U onto a group of the right kind and shape.
Survey.IsIsomorphism := function(iso, U, IsKind, row)
  local list, image;
  list := Concatenation(GeneratorsOfGroup(U), [One(U)]);
  image := Image(iso);
  return IsKind(image) and AbelianInvariants(image) = row.invariants
    and Size(image) = row.size and ForAll(list, x ->
      PreImagesRepresentative(iso, Image(iso, x) * Image(iso, list[1])) = x * list[1]);
end;

Survey.Check("IsomorphismPcpGroup", "subgroups", ["usual", "record", "solvable"],
function(Op, p, row)
  local U, iso;
  U := p.Subgroup(row.words);
  iso := Op(U);
  if iso = fail or not row.solvable then
    return iso = fail and not row.solvable;
  fi;
  return Survey.IsIsomorphism(iso, U, IsPcpGroup, row)
    and Number(RelativeOrdersOfPcp(Pcp(Image(iso))), IsZero) = row.hirsch;
end);

Survey.Check("IsomorphismFpGroup", "subgroups", ["usual", "record"],
function(Op, p, row)
  local U, iso, F, images;
  U := p.Subgroup(row.words);
  iso := Op(U);
  F := Range(iso);
  images := List(GeneratorsOfGroup(F), x -> PreImagesRepresentative(iso, x));
  return IsFpGroup(F) and AbelianInvariants(F) = row.invariants
    and (row.size = infinity or Size(F) = row.size) and SubgroupNC(p.G, images) = U
    and ForAll(RelatorsOfFpGroup(F), r -> IsOne(r)
               or IsOne(MappedWord(r, FreeGeneratorsOfFpGroup(F), images)));
end);

Survey.Check("FactorGroup", "subgroups", ["usual", "solvable"], function(Op, p, row)
  local Q;
  Q := Op(p.G, p.Subgroup(row.core));
  return [Size(Q), AbelianInvariants(Q)] = row.quotient;
end);

Survey.Check("NaturalHomomorphismByNormalSubgroup", "subgroups", ["usual", "solvable"],
function(Op, p, row)
  local N, map;
  N := p.Subgroup(row.core);
  map := Op(p.G, N);
  return Size(Image(map)) = row.quotient[1] and Kernel(map) = N
    and ForAll(p.generators, x -> IsOne(Image(map, x)) = (x in N)
               and PreImagesRepresentative(map, Image(map, x)) / x in N);
end);

Survey.Check("Order", "elements", ["usual", "solvable"],
  {Op, p, row} -> Op(p.Element(row[1])) = row[2]);

Survey.Check("Centralizer of an element", "elements", ["usual", "record"],
  {Op, p, row} -> Op(p.G, p.Element(row[1])) = p.Subgroup(row[3]));

# The conjugates of an element by its centraliser are other words for it.
Survey.Spellings := {p, row} -> List(GeneratorsOfGroup(p.Subgroup(row[3])),
                                     g -> p.Element(row[1]) ^ g);

Survey.Check("= on elements", "elements", ["usual"], {Op, p, row} ->
  ForAll(Survey.Spellings(p, row), x -> Op(x, p.Element(row[1])) and not Op(x, x ^ 2)));

Survey.Check("<", "elements", ["usual", "solvable"], function(Op, p, row)
  local x;
  x := p.Element(row[1]);
  return ForAll(Survey.Spellings(p, row),
                y -> not Op(x, y) and not Op(y, x) and Op(x ^ 2, y) <> Op(x, y ^ 2));
end);

Survey.Check("Set", "elements", ["usual", "solvable"], {Op, p, row} -> Length(Op(
  ListX(Survey.Spellings(p, row), [1 .. 5], \^))) = Minimum(5, row[2]));

Perform([["", "conjugates", "Element", "record"],
         [" of subgroups", "conjugateSubgroups", "Subgroup", "solvable"]],
function(entry)
  local Pair;
  Pair := {p, row} -> List(row{[1, 2]}, p.(entry[3]));
  Survey.Check(Concatenation("IsConjugate", entry[1]), entry[2], ["usual", entry[4]],
    {Op, p, row} -> Op(p.G, Pair(p, row)[1], Pair(p, row)[2]) = row[3]);
  Survey.Check(Concatenation("RepresentativeAction", entry[1]), entry[2],
  ["usual", entry[4]], function(Op, p, row)
    local pair, h;
    pair := Pair(p, row);
    h := Op(p.G, pair[1], pair[2]);
    return IsBool(h) <> row[3] and (IsBool(h) or pair[1] ^ h = pair[2]);
  end);
end);

Survey.Check("RepresentativeAction on tuples", "elements", ["usual", "record"],
function(Op, p, row)
  local moved;
  moved := OnTuples(p.generators, p.Element(row[1]));
  return OnTuples(p.generators, Op(p.G, p.generators, moved, OnTuples)) = moved;
end);

Survey.Check("Intersection", "intersections", ["usual", "record"],
  {Op, p, row} -> Op(p.Subgroup(row[1]), p.Subgroup(row[2])) = p.Subgroup(row[3]));

Survey.Check("Intersection of cosets", "intersections", ["usual", "record"],
function(Op, p, row)
  local x, meet;
  x := Product(p.generators);
  meet := Op(RightCoset(p.Subgroup(row[1]), x), RightCoset(p.Subgroup(row[2]), x));
  if not IsRightCoset(meet) then
    return Set(meet) = Set(AsList(p.Subgroup(row[3])), g -> g * x);
  fi;
  return x in meet and ActingDomain(meet) = p.Subgroup(row[3]);
end);

Survey.Check("DoubleCosetIndex", "doubleCosets", ["usual", "record", "counted"],
  {Op, p, row} -> Op(p.G, p.Subgroup(row[1]), p.Subgroup(row[2])) = row[3]);

Survey.Check("DoubleCosetRepsAndSizes", "doubleCosets", ["usual"], {Op, p, row} ->
  row[3] = infinity
  or Length(Op(p.G, p.Subgroup(row[1]), p.Subgroup(row[2]))) = row[3]);

Survey.Check("DoubleCosets", "doubleCosets", ["usual", "record"], function(Op, p, row)
  local U, V, list, x;
  U := p.Subgroup(row[1]);
  V := p.Subgroup(row[2]);
  list := Op(p.G, U, V);
  if IsBool(list) then
    return row[3] = infinity;
  fi;
  x := Product(p.generators);
  return Length(list) = row[3] and Sum(list, Size) = p.facts.subgroups[1].size
    and Number(list, set -> x in set) = 1
    and First(list, set -> x in set) = DoubleCoset(U, U.1 * x * V.1, V);
end);
