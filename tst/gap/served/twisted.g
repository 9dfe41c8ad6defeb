# The names about twisted conjugacy, spectra and iterates.

Survey.both := ["usual", "record", "counted"];

# An element, and another in its class under the map of this row and the identity.
Survey.Planted := {p, row} ->
  [p.G.1, Survey.Moved(p, row) ^ -1 * p.G.1 * p.Element(Survey.Word(p))];

Survey.Check("ReidemeisterNumber", "maps", Survey.both, {Op, p, row} ->
  Op(p.Map(row.images)) = row.number
  and Op(IdentityMapping(p.G), p.Map(row.images)) = row.number);

Survey.Check("RepresentativesReidemeisterClasses", "maps", Survey.both,
function(Op, p, row)
  local f, list;
  f := p.Map(row.images);
  list := Op(f);
  if IsBool(list) then
    return row.number = infinity;
  fi;
  return Length(list) = row.number and IsOne(list[1]) and IsDuplicateFree(
    List(list, g -> TwistConj.CanonicalRepresentative(f, g)));
end);

Survey.Check("ReidemeisterClasses", "maps", Survey.both, function(Op, p, row)
  local list, places;
  list := Op(p.Map(row.images));
  if IsBool(list) then
    return row.number = infinity;
  fi;
  places := List(Survey.Planted(p, row), g -> PositionsProperty(list, c -> g in c));
  return Length(list) = row.number and Length(places[1]) = 1 and places[1] = places[2]
    and Sum(list, Size) = p.facts.subgroups[1].size;
end);

Survey.Check("ReidemeisterClass", "maps", ["usual"], function(Op, p, row)
  local f, pair;
  f := p.Map(row.images);
  pair := Survey.Planted(p, row);
  return Op(f, pair[1]) = Op(f, pair[2])
    and StabilizerOfExternalSet(Op(f, One(p.G))) = p.Subgroup(row.fixed);
end);

Survey.Check("IsTwistedConjugate", "maps", Survey.both, {Op, p, row} ->
  CallFuncList(Op, Concatenation([p.Map(row.images)], Survey.Planted(p, row))));

Survey.Check("IsTwistedConjugate by the identity", "conjugates", Survey.both,
  {Op, p, row} -> Op(IdentityMapping(p.G), p.Element(row[1]), p.Element(row[2]))
                  = row[3]);

Survey.Check("RepresentativeTwistedConjugation", "maps", Survey.both,
function(Op, p, row)
  local f, pair, h;
  f := p.Map(row.images);
  pair := Survey.Planted(p, row);
  h := Op(f, pair[1], pair[2]);
  return Image(f, h) ^ -1 * pair[1] * h = pair[2];
end);

Survey.Check("FixedPointGroup", "maps", Survey.both,
  {Op, p, row} -> Op(p.Map(row.images)) = p.Subgroup(row.fixed));

Survey.Check("CoincidenceGroup", "maps", Survey.both, {Op, p, row} ->
  Op(p.Map(row.images), GroupHomomorphismByImages(p.G, p.G, p.generators,
    List(p.generators, One))) = p.Subgroup(row.kernel));

Perform([["ReidemeisterSpectrum", 1, IdFunc],
         ["ExtendedReidemeisterSpectrum", 2, IdFunc],
         ["RepresentativesAutomorphismClasses", 3, Length]], function(entry)
  Survey.Check(entry[1], "spectra", ["usual", "record"],
               {Op, p, row} -> entry[3](Op(p.G)) = row[entry[2]]);
end);

Perform([["NielsenNumber", 2, ["record"], IdFunc],
         ["EssentialReidemeisterClasses", 2, ["record"], Length],
         ["LefschetzNumber", 3, ["record"], IdFunc],
         ["ZetaFunction", 4, ["record"], f -> Value(f, 1 / 3)],
         ["GeneratingFunction", 5, ["record"], f -> Value(f, 1 / 3)],
         ["ReidemeisterZetaFunction", 4, ["usual", "counted"], f -> f(1 / 3)],
         ["ReidemeisterGeneratingFunction", 5, ["usual", "counted"], f -> f(1 / 3)]],
function(entry)
  Survey.Check(entry[1], "dynamics", entry[3],
               {Op, p, row} -> entry[4](Op(p.Map(row[1]))) = row[entry[2]]);
end);
