# Scripts about classes, fixed points and subgroups in pcp groups.

# Counts the classes of random maps of a free nilpotent group.
Scripts.freeNilpotent := function(rs)
  local G;
  G := FreeNilpotent();
  return List([1 .. 20], _ -> ReidemeisterNumber(GroupHomomorphismByImages(
    G, G, [G.1, G.2], List([1, 2], _ -> RandomWord(rs, GeneratorsOfGroup(G), 2)))));
end;

# Sorts random elements into the classes of a pair of maps, with a witness for each.
Scripts.sortIntoClasses := function(rs)
  local G, phi, psi, classes, sample, places;
  G := ExamplesOfSomePcpGroups(5);
  phi := GroupHomomorphismByImages(G, G, [G.1, G.2, G.3],
                                   [G.1 ^ -1, G.3, G.2 * G.3 ^ 2 * G.4 ^ 2]);
  psi := IdentityMapping(G);
  classes := ReidemeisterClasses(phi, psi);
  sample := List([1 .. 40], _ -> RandomWord(rs, GeneratorsOfGroup(G), 5));
  places := List(sample, g -> PositionProperty(classes, class -> g in class));
  return [Length(classes), List(places, i -> Position(places, i)),
    ForAll([1 .. Length(sample)], function(i)
      local g, h;
      g := Representative(classes[places[i]]);
      h := RepresentativeTwistedConjugation(phi, psi, sample[i], g);
      return TwistedConjugation(phi, psi)(sample[i], h) = g;
    end)];
end;

# The ranks of the fixed point groups in one outer class of automorphisms.
Scripts.fixedPointRanks := function(rs)
  local G, f;
  G := ExamplesOfSomePcpGroups(5);
  f := GroupHomomorphismByImages(G, G, [G.1, G.2, G.3], [G.1, G.2 * G.3 * G.4, G.3]);
  return List([1 .. 80], _ -> HirschLength(FixedPointGroup(
    f * InnerAutomorphism(G, RandomWord(rs, GeneratorsOfGroup(G), 2)))));
end;

# Coincidences of maps from a nilmanifold to one of lower dimension.
Scripts.coincidences := function(rs)
  local H, G;
  H := FreeNilpotent();
  G := HeisenbergPcpGroup(1);
  return List([1 .. 50], function(_)
    local maps;
    maps := List([1, 2], _ -> GroupHomomorphismByImages(H, G, [H.1, H.2],
      List([1, 2], _ -> RandomWord(rs, GeneratorsOfGroup(G), 2))));
    return [ReidemeisterNumber(maps[1], maps[2]),
            HirschLength(CoincidenceGroup(maps[1], maps[2]))];
  end);
end;

# The index, normality and members of random subgroups.
Scripts.randomSubgroups := function(rs)
  local G, gens;
  G := UnitriangularPcpGroup(4, 0);
  gens := GeneratorsOfGroup(G);
  return List([1 .. 400], function(_)
    local U;
    U := Subgroup(G, List([1 .. 4], _ -> RandomWord(rs, gens, 2)));
    return [Index(G, U), IsNormal(G, U), G.6 in U, U = G];
  end);
end;

# Double cosets and intersections of subgroups of finite index.
Scripts.doubleCosets := function(rs)
  local G;
  G := ExamplesOfSomePcpGroups(5);
  return List([1 .. 15], function(_)
    local U, V;
    U := Subgroup(G, [G.1, G.2 ^ Random(rs, 2, 6), G.3 ^ Random(rs, 2, 6)]);
    V := Subgroup(G, [G.2 ^ Random(rs, 2, 6), G.3 ^ Random(rs, 2, 6), G.4]);
    return [Length(DoubleCosets(G, U, V)), Index(G, Intersection(U, V))];
  end);
end;
