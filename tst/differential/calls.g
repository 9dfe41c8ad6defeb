# The calls: all of TwistedConjugacy's interface, and GAP's subgroup questions. Each has
#   Ask(p)              the call, which is timed
#   Digest(p, answer)   plain data that does not depend on free choices
#   Judge(p, digest)    optional: whether an independent check confirms this digest

Differential.calls := rec();

Differential.Call := function(name, Ask, Digest, Judge...)
  Differential.calls.(name) := rec(Ask := Ask, Digest := Digest, Judge := Judge);
end;

Differential.Value := function(_, answer)
  if IsFunction(answer) then
    return String(answer(1 / 1000));
  fi;
  return String(answer);
end;

Differential.Count := function(_, list)
  if IsBool(list) then
    return "infinity";
  fi;
  return String(Length(list));
end;

Differential.IsSmall := G -> (IsPcpGroup(G) or HasIsFinite(G)) and IsFinite(G)
  and Size(G) <= 5040;

# A pcp group by its canonical generators, a subgroup of a space group by its order and
# its index, and any other by its order.
Differential.Group := function(p, U)
  local native, handle;
  if IsPcpGroup(U) then
    return String(TWISTCONJ_Generators(TWISTCONJ.NativeGroup(U).handle));
  elif IsCyclotomicMatrixGroup(U) and not IsFinite(p.G) then
    native := TWISTCONJ.NativeGroup(p.G);
    handle := TWISTCONJ.SubgroupHandle(native.adapter, U);
    return String([TWISTCONJ_Order(handle), TWISTCONJ_Index(native.handle, handle)]);
  fi;
  return String(Size(U));
end;

# A call for the subgroup of the elements with a property. Ours stands if its generators
# have it, and those of the other's that have it lie in ours.
Differential.CallForGroup := function(name, Ask, Has)
  Differential.Call(name, Ask, Differential.Group, function(p, _...)
    local ours, theirs;
    ours := Ask(p);
    TwistConj.Disable();
    theirs := Ask(p);
    return ForAll(GeneratorsOfGroup(ours), x -> Has(p, x))
      and TWISTCONJ.Holds(ours, Filtered(GeneratorsOfGroup(theirs), x -> Has(p, x)));
  end);
end;

Differential.Witness := Valid -> function(p, h)
  if h = fail then
    return "none";
  fi;
  return ["invalid", "valid"][Position([false, true], Valid(p, h))];
end;

# A valid witness settles the matter, and an invalid one is no evidence.
Differential.JudgeWitness := {_, ours, theirs} ->
  ours = "valid" or (ours = "none" and theirs = "invalid");

# The orbits that meet a set, under pairs of elements that act from left and right.
Differential.Orbits := function(set, pairs)
  local orbits, orbit, g, x, y, pair;
  orbits := [];
  for g in set do
    if ForAll(orbits, orbit -> not g in orbit) then
      orbit := [g];
      for x in orbit do
        for pair in pairs do
          y := pair[1] * x * pair[2];
          if not y in orbit then
            Add(orbit, y);
          fi;
        od;
      od;
      Add(orbits, Set(orbit));
    fi;
  od;
  return orbits;
end;

# A function of a problem gives two maps, and the normal subgroup to meet if any.
Differential.JudgeNumber := Arguments -> function(p, ours, _)
  local arguments, q, N;
  arguments := Arguments(p);
  q := rec(H := Source(arguments[1]), G := Range(arguments[2]),
           maps := arguments{[1, 2]}, plain := arguments{[1, 2]});
  N := Concatenation([q.G], arguments{[3 .. Length(arguments)]});
  if Differential.IsSmall(Last(N)) then
    return ours = String(Length(Differential.Orbits(
      Tools.Closure(GeneratorsOfGroup(Last(N)), One(Last(N)), []),
      List(GeneratorsOfGroup(q.H), h -> [ImagesRepresentative(q.maps[1], h) ^ -1,
                                         ImagesRepresentative(q.maps[2], h)]))));
  fi;
  # Our list is verified against the peer's, representative by representative.
  q := Soak.Problem(List(q.maps, hom -> GroupHomomorphismByFunction(
    q.H, q.G, h -> ImagesRepresentative(hom, h))));
  return ours = String(CallFuncList(TwistConj.ReidemeisterNumber,
                                    Concatenation(q.maps, N{[2 .. Length(N)]})))
         and StartsWith(Soak.CompareClasses(q, N{[2 .. Length(N)]}), "peer");
end;

# Reidemeister classes

Differential.Endomorphism := p -> [p.endo, IdentityMapping(Source(p.endo))];
Differential.Class := p -> ReidemeisterClass(p.maps[1], p.maps[2], p.g1);

Differential.Call("number", p -> ReidemeisterNumber(p.maps[1], p.maps[2]),
  Differential.Value, Differential.JudgeNumber(p -> p.maps));
Differential.Call("number of one map", p -> ReidemeisterNumber(p.endo),
  Differential.Value, Differential.JudgeNumber(Differential.Endomorphism));
Differential.Call("classes", p -> ReidemeisterClasses(p.maps[1], p.maps[2]),
  Differential.Count, Differential.JudgeNumber(p -> p.maps));
Differential.Call("classes of one map", p -> RepresentativesReidemeisterClasses(p.endo),
  Differential.Count, Differential.JudgeNumber(Differential.Endomorphism));
Differential.Call("classes that meet",
  p -> TwistedConjugacyClasses(p.maps[1], p.maps[2], p.N), Differential.Count,
  Differential.JudgeNumber(p -> Concatenation(p.maps, [p.N])));
Differential.Call("in a class", p -> p.g2 in Differential.Class(p), Differential.Value,
  {p, ours, _} -> ours = "true" and Soak.Moves(p, p.g1,
    RepresentativeTwistedConjugation(p.maps[1], p.maps[2], p.g1, p.g2), p.g2));
Differential.Call("equal classes",
  p -> Differential.Class(p) = ReidemeisterClass(p.maps[1], p.maps[2], p.g2),
  Differential.Value, Differential.calls.("in a class").Judge[1]);
Differential.Call("size of a class",
  p -> [Size(Differential.Class(p)), IsFinite(Differential.Class(p))],
  Differential.Value);
Differential.CallForGroup("stabiliser",
  p -> StabiliserOfExternalSet(Differential.Class(p)),
  {p, h} -> Tools.Act(p.maps[1], p.maps[2], p.g1, h) = p.g1);
Differential.Call("random element of a class", p -> Random(Differential.Class(p)),
  {p, g} -> String(IsTwistedConjugate(p.maps[1], p.maps[2], g, p.g1)));

# Witnesses and coincidences

Differential.Call("witness",
  p -> RepresentativeTwistedConjugation(p.maps[1], p.maps[2], p.g1, p.g2),
  Differential.Witness({p, h} ->
    TwistedConjugation(p.maps[1], p.maps[2])(p.g1, h) = p.g2),
  Differential.JudgeWitness);
Differential.Call("witness for one map",
  p -> RepresentativeTwistedConjugation(p.endo, p.e1, p.e2),
  Differential.Witness({p, h} -> TwistedConjugation(p.endo)(p.e1, h) = p.e2),
  Differential.JudgeWitness);
Differential.Call("witness for lists",
  p -> RepresentativeTwistedConjugation(p.maps, Reversed(p.maps), [p.g1, p.g1 ^ -1],
                                        [p.g2, p.g2 ^ -1]),
  Differential.Witness({p, h} -> Tools.Act(p.maps[1], p.maps[2], p.g1, h) = p.g2),
  Differential.JudgeWitness);
Differential.Call("decision", p -> IsTwistedConjugate(p.maps[1], p.maps[2], p.g1),
  Differential.Value);
Differential.Coincides := {p, h} ->
  ImagesRepresentative(p.maps[1], h) = ImagesRepresentative(p.maps[2], h);
Differential.CallForGroup("coincidence group",
  p -> CoincidenceGroup(p.maps[1], p.maps[2]), Differential.Coincides);
Differential.CallForGroup("coincidence group of three",
  p -> CoincidenceGroup(p.maps[1], p.maps[1], p.maps[2]), Differential.Coincides);
Differential.CallForGroup("fixed point group", p -> FixedPointGroup(p.endo),
  {p, g} -> TWISTCONJ.Holds(Source(p.endo), [g])
            and ImagesRepresentative(p.endo, g) = g);

# Homomorphisms, spectra and zeta functions

Perform(["ReidemeisterSpectrum", "ExtendedReidemeisterSpectrum",
         "CoincidenceReidemeisterSpectrum", "TotalReidemeisterSpectrum",
         "IsNilpotentByAbelian"], function(name)
  Differential.Call(name, p -> ValueGlobal(name)(p.G), Differential.Value);
end);
Perform(["RepresentativesAutomorphismClasses", "RepresentativesEndomorphismClasses"],
function(name)
  Differential.Call(name, p -> ValueGlobal(name)(p.G), Differential.Count);
end);
Differential.Call("homomorphisms", p -> RepresentativesHomomorphismClasses(p.H, p.G),
  Differential.Count);
Differential.Call("spectrum of two groups",
  p -> CoincidenceReidemeisterSpectrum(p.H, p.G), Differential.Value);
Perform(["IteratedReidemeisterNumberDecomposition",
         "IsRationalReidemeisterZetaFunction",
         "PrintReidemeisterZetaFunction", "IsRationalReidemeisterGeneratingFunction",
         "PrintReidemeisterGeneratingFunction", "ReidemeisterZetaFunction",
         "ReidemeisterGeneratingFunction"], function(name)
  # The peer is sure only of a map whose range is its source.
  Differential.Call(name, p -> ValueGlobal(name)(p.endo), Differential.Value,
  function(p, ours, _)
    local G;
    G := Source(p.endo);
    TwistConj.Disable();
    return ours = Differential.Value(p, ValueGlobal(name)(
      GroupHomomorphismByFunction(G, G, g -> ImagesRepresentative(p.endo, g))));
  end);
end);
Differential.Call("restricted and induced maps", function(p)
  local onto;
  onto := NaturalHomomorphismByNormalSubgroup(p.H, DerivedSubgroup(p.H));
  return [ReidemeisterNumber(RestrictedHomomorphism(p.maps[1], Kernel(onto), p.G),
                             RestrictedHomomorphism(p.maps[2], Kernel(onto), p.G)),
          ReidemeisterNumber(InducedHomomorphism(onto, onto, IdentityMapping(p.H)))];
end, Differential.Value);

# Derivations: h -> hom2(h)^-1 hom1(h), for the action through hom2.

Differential.Derivation := function(p)
  local generators, inner, act, Derive;
  generators := GeneratorsOfGroup(p.H);
  inner := List(generators,
                h -> InnerAutomorphism(p.G, ImagesRepresentative(p.maps[2], h)));
  act := GroupHomomorphismByImagesNC(p.H, Group(inner, IdentityMapping(p.G)),
                                     generators, inner);
  Derive := h -> Tools.Act(p.maps[2], p.maps[1], One(p.G), h);
  return Random([
    {} -> GroupDerivationByImages(p.H, p.G, generators, List(generators, Derive), act),
    {} -> GroupDerivationByFunction(p.H, p.G, Derive, act),
    {} -> GroupDerivationByAffineAction(p.H, p.G,
                                        TwistedConjugation(p.maps[2], p.maps[1]))])();
end;

Differential.CallForGroup("kernel of a derivation",
  p -> Kernel(Differential.Derivation(p)), Differential.Coincides);
Differential.Call("image of a derivation", function(p)
  local d;
  d := Differential.Derivation(p);
  return [IsInjective(d), IsSurjective(d), p.g1 in Image(d), Size(Image(d)),
          PreImagesRepresentative(d, ImagesRepresentative(d, p.h)) <> fail];
end, Differential.Value);
Differential.Call("affine orbits",
  p -> OrbitsAffineAction(p.H, Differential.Derivation(p)), Differential.Count,
  Differential.JudgeNumber(p -> Reversed(p.maps)));
Differential.Call("affine action", function(p)
  local d, K;
  d := Differential.Derivation(p);
  K := SubgroupNC(p.H, [p.h]);
  return [NrOrbitsAffineAction(K, d), Size(StabiliserAffineAction(K, p.g1, d)),
          RepresentativeAffineAction(p.H, p.g1, p.g2, d) <> fail,
          AffineActionByGroupDerivation(K, d)(p.g1, p.h)
            in OrbitAffineAction(K, p.g1, d)];
end, Differential.Value);

# Subgroups

Differential.Coset := function(p, coset)
  if IsRightCoset(coset) then
    return Differential.Group(p, ActingDomain(coset));
  fi;
  return String(Size(coset));
end;

Differential.CallForGroup("intersection", p -> Intersection(p.U, p.V),
  {p, x} -> TWISTCONJ.Holds(p.U, [x]) and TWISTCONJ.Holds(p.V, [x]));
Differential.Call("intersection of cosets",
  p -> Intersection(RightCoset(p.U, p.g1), RightCoset(p.V, p.g2)), Differential.Coset);
Differential.Call("double cosets", p -> DoubleCosets(p.G, p.U, p.V),
  Differential.Count);
Differential.Call("sizes of double cosets", p -> DoubleCosetRepsAndSizes(p.G, p.U, p.V),
  function(_, list)
    if IsBool(list) then
      return "fail";
    fi;
    return String(SortedList(List(list, Last)));
  end);
Differential.Call("number of double cosets", p -> DoubleCosetIndex(p.G, p.U, p.V),
  Differential.Value);
Differential.Call("a double coset", function(p)
  local coset;
  coset := DoubleCoset(p.U, p.g1, p.V);
  return [p.g2 in coset, coset = DoubleCoset(p.U, p.g2, p.V), Size(coset)];
end, Differential.Value);
Differential.CallForGroup("centraliser", p -> Centralizer(p.G, p.g1),
  {p, x} -> p.g1 ^ x = p.g1);
Differential.CallForGroup("centraliser of a subgroup", p -> Centralizer(p.U, p.V),
  {p, x} -> TWISTCONJ.Holds(p.U, [x])
            and ForAll(GeneratorsOfGroup(p.V), v -> v ^ x = v));
Differential.Call("conjugacy", p -> IsConjugate(p.G, p.g1, p.g2), Differential.Value);
Differential.Call("conjugator", p -> RepresentativeAction(p.U, p.g1, p.g1 ^ p.g2),
  Differential.Witness({p, u} -> p.g1 ^ u = p.g1 ^ p.g2), Differential.JudgeWitness);
