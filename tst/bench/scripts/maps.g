# Scripts that make maps of pcp groups, and compute with them.

# Guesses images, and keeps those that give a map.
Scripts.guessImages := function(rs)
  local G, gens, maps;
  G := ExamplesOfSomePcpGroups(5);
  gens := GeneratorsOfGroup(G);
  maps := List([1 .. 1500], _ -> GroupHomomorphismByImages(
    G, G, gens{[1 .. 3]}, List([1 .. 3], _ -> RandomWord(rs, gens, 1))));
  return PositionsProperty(maps, f -> f <> fail);
end;

# Inverts the random maps that are bijective, and measures the images of the others.
Scripts.invertOrIndex := function(rs)
  local G, gens;
  G := HeisenbergPcpGroup(1);
  gens := GeneratorsOfGroup(G);
  return List([1 .. 400], function(_)
    local f;
    f := GroupHomomorphismByImages(G, G, [G.1, G.2],
                                   List([1, 2], _ -> RandomWord(rs, gens, 2)));
    if IsBijective(f) then
      return Exponents(Image(InverseGeneralMapping(f), G.1 * G.2));
    fi;
    return Index(G, Image(f));
  end);
end;

# Multiplies automorphisms at random, and counts the classes of each product.
Scripts.multiplyAutomorphisms := function(rs)
  local G, moves;
  G := FreeNilpotent();
  moves := List([[G.2, G.1], [G.1 * G.2, G.2], [G.1 ^ -1, G.2], [G.1 * G.3, G.2]],
                images -> GroupHomomorphismByImages(G, G, [G.1, G.2], images));
  return List([1 .. 60], _ ->
    ReidemeisterNumber(Product([1 .. 8], _ -> moves[Random(rs, 1, 4)])));
end;

# Induces maps on the quotients by the terms of the lower central series.
Scripts.lowerCentralQuotients := function(rs)
  local G;
  G := FreeNilpotent();
  return List([1 .. 50], function(_)
    local f;
    f := GroupHomomorphismByImages(G, G, [G.1, G.2],
      List([1, 2], _ -> RandomWord(rs, GeneratorsOfGroup(G), 1)));
    return List(LowerCentralSeriesOfGroup(G){[2 .. 4]}, function(N)
      local p;
      p := NaturalHomomorphismByNormalSubgroup(G, N);
      return ReidemeisterNumber(InducedHomomorphism(p, p, f));
    end);
  end);
end;

# The Reidemeister numbers of the iterates of automorphisms.
Scripts.iterates := function(_)
  local G;
  G := HeisenbergPcpGroup(1);
  return List([1 .. 4], function(k)
    local f;
    f := GroupHomomorphismByImages(G, G, [G.1, G.2], [G.2 * G.3 ^ k, G.1 * G.2]);
    return List([1 .. 10], n -> ReidemeisterNumber(f ^ n));
  end);
end;

# Kernels, images and preimages under maps onto subgroups of the Heisenberg group.
Scripts.kernelsAndPreimages := function(rs)
  local H, G, U;
  H := FreeNilpotent();
  G := HeisenbergPcpGroup(1);
  U := Subgroup(G, [G.1 ^ 2, G.2 ^ 3, G.3]);
  return List([1 .. 100], function(_)
    local f, g;
    f := GroupHomomorphismByImages(H, G, [H.1, H.2],
      List([1, 2], _ -> RandomWord(rs, GeneratorsOfGroup(G), 3)));
    g := Image(f, RandomWord(rs, GeneratorsOfGroup(H), 3));
    return [HirschLength(Kernel(f)), Index(H, PreImage(f, Intersection(U, Image(f)))),
            Image(f, PreImagesRepresentative(f, g)) = g];
  end);
end;

# Compares the number of a map with those on the derived subgroup and the quotient.
Scripts.additionFormula := function(rs)
  local G, N, p;
  G := FreeNilpotent();
  N := DerivedSubgroup(G);
  p := NaturalHomomorphismByNormalSubgroup(G, N);
  return List([1 .. 16], function(_)
    local f;
    f := GroupHomomorphismByImages(G, G, [G.1, G.2],
                                   List([1, 2], _ -> RandomWord(rs, [G.1, G.2], 2)));
    return List([f, RestrictedHomomorphism(f, N, N), InducedHomomorphism(p, p, f)],
                ReidemeisterNumber);
  end);
end;
