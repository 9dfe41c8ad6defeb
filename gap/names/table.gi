# Every name of another package that we serve.
#
# A row is [names, arguments, condition, method], and then perhaps a function that gives
# a larger budget when the usual one is spent. In a row of three, one kernel function is
# both condition and method. An argument is a filter's name, or one that each of the
# section's `kinds` defines. A section's `place` is
#   "late"  just above GAP's methods for any group of the kind, which may not finish
#   early   above all other methods, but below GAP's shortcuts and stored values
#   first   above those too
# A refusal goes on to the next method, unless it `stands`. A section may put one more
# method `below` the others.

TWISTCONJ.spectrumNames := ["RepresentativesHomomorphismClasses",
  "RepresentativesEndomorphismClasses", "RepresentativesAutomorphismClasses",
  "ReidemeisterSpectrum", "ExtendedReidemeisterSpectrum",
  "CoincidenceReidemeisterSpectrum", "TotalReidemeisterSpectrum"];

TWISTCONJ.Kind := function(element, collection, generic, lead)
  local group;
  group := IsGroup and collection;
  return rec(element := element, list := IsList and collection, group := group,
    coset := IsRightCoset and collection, double := IsDoubleCoset and collection,
    Late := count -> lead + count * (RankFilter(generic) - RankFilter(group)));
end;

TWISTCONJ.Unlimited := {_...} -> infinity;

TWISTCONJ.GAPTable := function()
  local when, by, On, always, early, pcp, matrices, words, tuples, own, maps, Section;
  when := TWISTCONJ.when;
  by := TWISTCONJ.by;
  On := TWISTCONJ.OnGroups;
  always := ReturnTrue;
  early := 1000;
  pcp := TWISTCONJ.Kind(IsPcpElement, IsPcpElementCollection, IsGroup, 0);
  matrices := TWISTCONJ.Kind(IsCyclotomicCollColl, IsCyclotomicCollCollColl,
                             IsGroup, 0);
  words := TWISTCONJ.Kind(IsElementOfFpGroup, IsElementOfFpGroupCollection,
                          IsSubgroupFpGroup, 10);
  tuples := TWISTCONJ.Kind(IsDirectProductElement, IsDirectProductElementCollection,
                           IsGroup, 0);
  own := rec(map := IsTwistConjHomomorphismRep, hom := IsGroupHomomorphism,
             element := IsMultiplicativeElementWithInverse);
  maps := rec(map := IsGroupGeneralMappingByImages and IsMapping,
              from := IsFromFpGroupGeneralMappingByImages and IsMapping,
              into := IsToFpGroupGeneralMappingByImages and IsMapping,
              element := IsMultiplicativeElementWithInverse);
  Section := {kinds, place, rows} ->
    rec(kinds := kinds, place := place, rows := rows, stands := ReturnFalse);
  return [

  # The elements of a pcp group that we have set up
  Section([rec(element := IsPcpElement and IsPcpElementRep)], 2 * SUM_FLAGS, [
    ["*", "element element", TWISTCONJ_PcpProduct],
    ["^", "element IsInt", TWISTCONJ_PcpPower],
    ["InverseImmutable InverseMutable", "element", TWISTCONJ_PcpInverse]]),

  # Pcp groups
  Section([pcp], early, [
    ["AddToIgs", "IsList list", always, by.addToIgs],
    ["Igs", "list", always, by.usualSequence],
    ["Igs", "group", G -> not (HasCgs(G) or HasNgs(G)), by.sequenceOfGroup],
    ["Size", "group", G -> not HasIgs(G), TWISTCONJ.OnGroup(TWISTCONJ_Order)],
    ["Cgs", "group", always, by.sequence],
    ["in", "element group", always, by.member],
    ["=", "group group", always, On(TWISTCONJ.AreEqual)],
    ["IndexOp IndexNC", "group group", always, On(TWISTCONJ_Index)],
    ["IsNormalOp", "group group", always, On(TWISTCONJ_IsNormal)],
    ["NormalClosureOp", "group group", always, On(TWISTCONJ_NormalClosure)],
    ["CommutatorSubgroup", "group group", always, On(TWISTCONJ_Commutator)],
    ["NormalizerOp", "group group", always, On(TWISTCONJ_Normaliser)],
    ["CoreOp", "group group", always, On(TWISTCONJ_Core)],
    ["NaturalHomomorphismByNormalSubgroupOp", "group group", {_, N} -> not IsTrivial(N),
     by.quotient],
    ["FactorGroupNC", "group group", always, by.factorGroup],
    ["AsList Enumerator", "group", G -> HasIsTrivial(G) and IsTrivial(G),
     by.elements],
    ["Random", "group", G -> IsEmpty(Igs(G)), One],
    ["Random", "IsRandomSource group", {_, G} -> IsEmpty(Igs(G)), {_, G} -> One(G)]]),
  Section([pcp, matrices, words, tuples], early, [
    ["UseFactorRelation", "group IsGroup IsPermGroup", when.infiniteKernel,
     by.sizeOfFactor]]),
  Section([rec()], -SUM_FLAGS, [
    ["IsTorsionFree", "IsGroup", always, by.isTorsionFree, TWISTCONJ.Unlimited]]),
  rec(kinds := [rec()], place := -SUM_FLAGS, stands := ReturnTrue, rows := [
    ["AutomorphismGroup", "IsGroup", always, TwistConj.AutomorphismGroup,
     TWISTCONJ.Unlimited]]),

  # Groups of matrices, words and tuples
  Section([matrices, words, tuples], "late", [
    ["in", "IsObject group", when.member, by.member],
    ["IndexOp IndexNC", "group group", when.compared, On(TWISTCONJ_Index)],
    ["IsNormalOp", "group group", when.compared, On(TWISTCONJ_IsNormal)],
    ["AsList AsSSortedList Enumerator", "group", when.taken, by.elements],
    ["Random", "IsRandomSource group", when.lastTaken, by.random],
    ["Random", "group", when.taken, G -> by.random(GlobalMersenneTwister, G)],
    ["AbelianInvariants", "group", when.noCosets, by.abelianInvariants],
    ["NrConjugacyClasses", "group", when.taken,
     G -> TwistConj.ReidemeisterNumber(IdentityMapping(G))],
    ["IsTorsionFree", "group", when.taken, by.isTorsionFree],
    ["IsSolvableGroup", "group", when.taken, by.isSolvable],
    ["IsNilpotentGroup", "group", when.taken, by.isNilpotent],
    ["DerivedSubgroup", "group", when.derived, On(TWISTCONJ_DerivedSubgroup)],
    ["FittingSubgroup", "group", when.taken, On(TWISTCONJ_Fitting)],
    ["Centre", "group", when.taken, by.centre],
    ["CommutatorSubgroup", "group group", when.taken, On(TWISTCONJ_Commutator)],
    ["NormalClosureOp", "group group", when.combined, On(TWISTCONJ_NormalClosure)],
    ["NormalizerOp", "group group", when.combined, On(TWISTCONJ_Normaliser)],
    ["CoreOp", "group group", when.combined, On(TWISTCONJ_Core)],
    ["NaturalHomomorphismByNormalSubgroupOp", "group group", when.combined,
     by.quotient],
    ["IsomorphismFpGroup", "group", when.noCosets, TwistConj.IsomorphismFpGroup],
    ["IsomorphismPermGroup", "group", when.finite, by.permutations],
    ["IsomorphismPcGroup", "group", when.finite,
     TWISTCONJ.Carried("IsomorphismPcGroup")]]),
  Section([matrices, words, tuples], "late",
    List(["LowerCentralSeriesOfGroup", "UpperCentralSeriesOfGroup", "TorsionSubgroup",
          "NormalTorsionSubgroup", "FCCentre"],
         name -> [name, "group", when.taken, TWISTCONJ.Carried(name)])),
  Section([words, tuples], "late", [
    ["Size", "group", when.size, TWISTCONJ.OnGroup(TWISTCONJ_Order)],
    ["IsFinite", "group", when.size, by.isFinite]]),
  Section([matrices], early, [
    ["Size", "group", when.matrixSize, TWISTCONJ.OnGroup(TWISTCONJ_Order)],
    ["IsFinite", "group", when.matrixSize, by.isFinite]]),
  Section([words], "late", [
    ["=", "group group", when.compared, On(TWISTCONJ.AreEqual)],
    ["IsSubset", "group group", when.compared, On(TWISTCONJ_Includes)],
    ["ClosureGroup", "group group", when.combined, by.closure],
    ["ClosureGroup", "group element", {G, _} -> when.noCosets(G), by.closure],
    ["=", "element element", when.wordProblem, by.equalWords],
    ["FpElmComparisonMethod", "IsElementOfFpGroupFamily", when.words, by.orderOfWords],
    ["Order", "element", when.word, by.orderOfWord]]),
  Section([tuples], "late", [
    ["Order", "element", x -> not IsEmpty(x), by.orderOfTuple]]),
  rec(kinds := [matrices, words, tuples], place := early, stands := ReturnFalse,
      below := TWISTCONJ.lastResort, rows := [
    ["HirschLength", "group", when.notCryst, TwistConj.HirschLength,
     TWISTCONJ.Unlimited],
    ["IsomorphismPcpGroup", "group", when.notCryst, TwistConj.IsomorphismPcpGroup,
     TWISTCONJ.Unlimited]]),

  # Intersections, centralisers, conjugacy and double cosets
  Section([pcp, matrices, words, tuples], early, List([
    ["Intersection2", "group group", when.intersection, TWISTCONJ.Intersection],
    ["Intersection2", "group coset", when.subgroups, TWISTCONJ.Intersection],
    ["Intersection2", "coset group", when.subgroups, TWISTCONJ.Intersection],
    ["Intersection2", "coset coset", when.subgroups, TWISTCONJ.Intersection],
    ["CentralizerOp", "group element", when.subgroups, TwistConj.Centralizer],
    ["CentralizerOp", "group group", when.subgroups, TwistConj.Centralizer],
    ["IsConjugate", "group element element", when.subgroups, TwistConj.IsConjugate],
    ["IsConjugate", "group group group", when.conjugates, TwistConj.IsConjugate],
    ["RepresentativeActionOp", "group element element IsFunction", when.subgroups,
     TwistConj.RepresentativeAction],
    ["RepresentativeActionOp", "group list list IsFunction", when.subgroups,
     TwistConj.RepresentativeAction],
    ["RepresentativeActionOp", "group group group IsFunction", when.conjugates,
     TwistConj.RepresentativeAction],
    ["DoubleCosetsNC", "group group group", when.subgroups, TwistConj.DoubleCosets],
    ["DoubleCosetRepsAndSizes", "group group group", when.subgroups,
     TWISTCONJ.DoubleCosetRepsAndSizes],
    ["in", "element double", when.subgroups, TWISTCONJ.InDoubleCoset],
    ["=", "double double", when.subgroups, TWISTCONJ.AreEqualDoubleCosets],
    ["Size", "double", when.subgroups, TWISTCONJ.SizeOfDoubleCoset],
    ["IsFinite", "double", when.subgroups, C -> IsInt(TWISTCONJ.SizeOfDoubleCoset(C))]],
    row -> Concatenation(row, [TWISTCONJ.Unlimited]))),

  # Making maps
  Section([matrices, words, tuples], early, [
    ["GroupGeneralMappingByImages", "group IsGroup IsDenseList IsDenseList",
     when.newMap, by.checkedMap, TWISTCONJ.EffortForGroups]]),
  Section(List([[IsPcpGroup, IsPcpGroup], [IsPcpGroup, IsPcGroup],
                [IsPcpGroup, IsPermGroup], [IsPcGroup, IsPcpGroup],
                [IsPcGroup, IsPcGroup]], kind -> rec(H := kind[1], G := kind[2])),
          early, [
    ["GroupGeneralMappingByImages", "H G IsDenseList IsDenseList", always,
     by.checkedMap]]),
  Section([pcp], early, [
    ["GroupHomomorphismByImagesNC", "group group IsDenseList IsDenseList",
     {_, G, generators, images} -> Length(generators) = Length(images),
     by.uncheckedMap]]),

  # The maps that we make
  rec(kinds := [own], place := early, stands := ReturnFalse,
      below := TWISTCONJ.fallback, rows := [
    ["ImagesRepresentative ImageElm", "map element", always, by.image],
    ["ImagesElm", "map element", always, by.images],
    ["ImagesSet", "map IsGroup", always, by.imageGroup],
    ["ImagesSource", "map", always, by.imageGroup],
    ["PreImagesRepresentative PreImagesRepresentativeNC", "map element", always,
     by.preimage],
    ["PreImagesElm PreImagesElmNC", "map element", always, by.preimages],
    ["PreImagesSet PreImagesSetNC", "map IsGroup", always, by.preimageGroup],
    ["KernelOfMultiplicativeGeneralMapping", "map", always, by.kernel],
    ["CoKernelOfMultiplicativeGeneralMapping", "map", always, by.cokernel],
    ["IsInjective", "map", always, by.isInjective],
    ["IsSurjective", "map", always, by.isSurjective]]),
  Section([own], early, [
    ["InverseGeneralMapping", "map", always, by.inverse],
    ["RestrictedMapping", "map IsGroup", always, by.restriction],
    ["CompositionMapping2", "map hom", always, by.composite],
    ["CompositionMapping2", "hom map", always, by.composite],
    ["^", "map IsInt", when.power, by.power],
    ["=", "map map", when.parallel, by.equalMaps],
    ["ImagesRepresentative", "IsConjugatorIsomorphism IsPcpElement", when.inner,
     by.image]]),

  # GAP's own maps from or to a group of matrices, words or tuples
  Section([maps], 0, [
    ["ImagesRepresentative", "map element", when.image, by.image,
     TWISTCONJ.EffortForMap],
    ["PreImagesRepresentative PreImagesRepresentativeNC", "map element", when.preimage,
     by.preimage, TWISTCONJ.EffortForMap]]),
  Section([maps], early, [
    ["ImagesRepresentative", "from element", when.image, by.image,
     TWISTCONJ.EffortForMap],
    ["PreImagesRepresentative PreImagesRepresentativeNC", "into element", when.preimage,
     by.preimage, TWISTCONJ.EffortForMap]]),
  Section([maps], 100, List([
    ["KernelOfMultiplicativeGeneralMapping", "IsGroupHomomorphism", by.kernel],
    ["IsInjective", "IsGroupHomomorphism", by.isInjective],
    ["PreImagesSet PreImagesSetNC", "IsGroupHomomorphism IsGroup", by.preimageGroup]],
    row -> [row[1], row[2], when.fibres, row[3], TWISTCONJ.EffortForMap]))];
end;

TWISTCONJ.PeerTable := function(classKinds)
  local when, by, always, kind, Section, Repeated, classes, orbit, unlimited;
  when := TWISTCONJ.when;
  by := TWISTCONJ.by;
  always := ReturnTrue;
  kind := rec(hom := IsGroupHomomorphism, x := IsObject, list := IsList, G := IsGroup);
  Section := rows -> rec(kinds := [kind], place := 5 * SUM_FLAGS, rows := rows,
                         stands := TWISTCONJ.StandsForPeer,
                         below := TWISTCONJ.lastResort);
  classes := TWISTCONJ.EffortForClasses;
  orbit := TWISTCONJ.EffortForOrbit;
  unlimited := TWISTCONJ.Unlimited;
  Repeated := {name, signatures, row} ->
    List(signatures, signature -> Concatenation([name, signature], row));
  return [
  Section([
    ["TwistedConjugacyClasses ReidemeisterClasses", "IsGeneralMapping", always,
     TWISTCONJ.WithIdentityOfRange(TwistConj.ReidemeisterClasses), classes],
    ["RepresentativesTwistedConjugacyClasses RepresentativesReidemeisterClasses",
     "IsGeneralMapping", always,
     TWISTCONJ.WithIdentityOfRange(TwistConj.RepresentativesReidemeisterClasses),
     classes],
    ["RepresentativesTwistedConjugacyClassesOp RepresentativesReidemeisterClassesOp",
     "hom hom G IsBool", always, by.representatives, classes],
    ["CoincidenceGroup", "hom hom", always, TwistConj.CoincidenceGroup],
    ["CoincidenceGroup2", "hom hom", always, TWISTCONJ.CoincidenceGroup, orbit],
    ["DoubleCosetIndex DoubleCosetIndexNC", "G G G", when.subgroups,
     TwistConj.DoubleCosetIndex, unlimited]]),
  Section(Repeated("ReidemeisterNumberOp", ["hom", "hom hom"],
                   [always, TwistConj.ReidemeisterNumber, classes])),
  # The identity map is missing when the peer finds the first element outside the range.
  Section(Repeated("RepresentativeTwistedConjugationOp",
                   ["hom x", "hom x x", "hom x x x"],
                   [always, TwistConj.RepresentativeTwistedConjugation, orbit])),
  Section(Repeated("RepresentativeTwistedConjugationOp",
                   ["list list", "list list list", "list list list list"],
                   [always, TwistConj.RepresentativeTwistedConjugation])),
  Section(Concatenation(List(TWISTCONJ.spectrumNames, name -> Repeated(
    Concatenation(name, "Op"), ["G", "G G"],
    [when.tabulated, TwistConj.(name), TWISTCONJ.EffortForSpectrum])))),
  Section(List(RecNames(TWISTCONJ.zetaFunctions), name -> [Concatenation(name, "Op"),
    "hom hom", when.infinite, TWISTCONJ.zetaFunctions.(name), unlimited])),
  rec(kinds := classKinds, place := 1000, stands := ReturnFalse, rows := [
    ["in", "IsMultiplicativeElementWithInverse class", always, TWISTCONJ.InClass],
    ["StabilizerOfExternalSet", "class", always, TWISTCONJ.StabiliserOfClass],
    ["Size", "class", always, TWISTCONJ.SizeOfClass]]),
  rec(kinds := [kind], place := 0, stands := ReturnFalse, rows := [
    ["RestrictedHomomorphism", "hom G G", when.pcpMaps, by.restricted],
    ["InducedHomomorphism", "hom hom hom", when.pcpMaps, by.induced]])];
end;

TWISTCONJ.Install(TWISTCONJ.GAPTable());
