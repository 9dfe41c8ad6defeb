# Scripts on matrix groups, Cryst's groups and pc groups. TwistedConjugacy takes an
# infinite group only as a pcp group, so its users convert theirs.

# An expanding map of each symmorphic plane group that is not a lattice.
Scripts.planeGroups := function(_)
  return List([2, 3, 5, 6, 9, 10, 11, 13, 14, 15, 16, 17], function(number)
    local S, iso, gens, scale, f;
    S := SpaceGroupIT(2, number);
    iso := IsomorphismPcpGroup(S);
    gens := GeneratorsOfGroup(S);
    scale := DiagonalMat([3, 3, 1]);
    f := GroupHomomorphismByImages(Image(iso), Image(iso),
      List(gens, x -> Image(iso, x)), List(gens, x -> Image(iso, x ^ scale)));
    return ReidemeisterNumber(f);
  end);
end;

# Tells random elements of some space groups apart up to conjugacy.
Scripts.spaceGroupConjugacy := function(rs)
  return List([19, 76, 146, 198], function(number)
    local S, iso, G, sample;
    S := SpaceGroupIT(3, number);
    iso := IsomorphismPcpGroup(S);
    G := Image(iso);
    sample := List([1 .. 12], _ -> Image(iso, RandomWord(rs, GeneratorsOfGroup(S), 1)));
    return List(sample, x -> [PositionProperty(sample, y -> IsConjugate(G, x, y)),
                              HirschLength(Centralizer(G, x))]);
  end);
end;

# Conjugates the integral unitriangular matrices of degree 3 by diagonal ones.
Scripts.unitriangularMatrices := function(_)
  local gens, iso, G;
  gens := [[[1, 1, 0], [0, 1, 0], [0, 0, 1]], [[1, 0, 0], [0, 1, 1], [0, 0, 1]]];
  iso := IsomorphismPcpGroup(Group(gens));
  G := Image(iso);
  return ListX([-5 .. -1], [2 .. 6], {a, b} -> ReidemeisterNumber(
    GroupHomomorphismByImages(G, G, List(gens, x -> ImagesRepresentative(iso, x)),
      List(gens, x -> ImagesRepresentative(iso, x ^ DiagonalMat([1, a, a * b]))))));
end;

# The classes of finite linear groups under the inverse transpose.
Scripts.inverseTranspose := function(_)
  return List([GL(2, 5), GL(2, 7), SL(2, 13), SL(3, 3), GL(4, 2)], function(G)
    local gens, f;
    gens := GeneratorsOfGroup(G);
    f := GroupHomomorphismByImages(G, G, gens, List(gens, x -> TransposedMat(x ^ -1)));
    return [SortedList(List(ReidemeisterClasses(f), Size)), Size(FixedPointGroup(f))];
  end);
end;

# The spectra of the groups of one order.
Scripts.smallSpectra := _ -> List(AllSmallGroups(24, IsAbelian, false),
  G -> [ReidemeisterSpectrum(G), ExtendedReidemeisterSpectrum(G)]);

# Random pairs of endomorphisms of a pc group of exponent 5.
Scripts.pcEndomorphisms := function(rs)
  local G, gens;
  G := ExtraspecialGroup(125, 5);
  gens := GeneratorsOfGroup(G);
  return List([1 .. 600], function(_)
    local maps;
    maps := List([1, 2], _ -> GroupHomomorphismByImages(G, G, [G.1, G.2],
      List([1, 2], _ -> RandomWord(rs, gens, 2))));
    return [Length(ReidemeisterClasses(maps[1], maps[2])),
            Size(CoincidenceGroup(maps[1], maps[2])), Size(Kernel(maps[1]))];
  end);
end;
