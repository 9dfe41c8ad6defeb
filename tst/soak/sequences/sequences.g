# Random sequences of ordinary GAP calls, as text. They are about one group G, its
# subgroups U and V, its elements x and y, and a map f from G. An assignment makes an
# object that the mathematics determines, and any other line has an invariant value.
#
# In a pattern, <a|b> stands for a or b, $w for a word in the generators of G, $I for a
# list of images of those, $S for G, U or V, and $T for U or V.

Sequences.assignments := [
  "<x|y> := <$w|x * y|x ^ y|Comm(x, y)|x ^ 2>",
  "$T := <Subgroup|SubgroupNC>(G, [<$w|$w, $w|x, y|x ^ 2, y ^ 2|>])",
  "$T := <Centralizer($S, x)|Centralizer(G, $T)|Centre($S)|Normalizer(G, $T)>",
  "$T := <DerivedSubgroup|FittingSubgroup|TrivialSubgroup>($S)",
  "$T := <Intersection(U, V)|ClosureGroup($T, x)|$T ^ x>",
  "$T := <Core|NormalClosure>(G, $T)",
  "$T := <Kernel(f)|PreImage(f, Image(f, $T))>",
  "f := GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), $I)",
  "f := GroupHomomorphismByImages(G, G, GeneratorsOfGroup(G), \
    List(GeneratorsOfGroup(G), g -> <g ^ x|g ^ -1|g ^ 2>))",
  "f := <Inner|Conjugator>Automorphism(G, x)",
  "f := <f * f|f ^ 3|InnerAutomorphism(G, y) * f>",
  "f := <MaximalAbelianQuotient(G)|\
    NaturalHomomorphismByNormalSubgroup(G, NormalClosure(G, $T))>"];

Sequences.questions := [
  "<Size|IsFinite>(G)", "<Size|IsFinite|IsTrivial>($S)", "<IsAbelian|IsCyclic>($S)",
  "<IsSolvableGroup|IsNilpotentGroup|IsPerfectGroup>($S)", "AbelianInvariants($S)",
  "<HirschLength|IsTorsionFree|Exponent>($S)",
  "Length(<DerivedSeriesOfGroup|LowerCentralSeriesOfGroup>($S))",
  "Length(ConjugacyClasses($S))", "<Length(AsList($T))|Size(SylowSubgroup($S, 2))>",
  "Size(Image(Isomorphism<Perm|Pc|Pcp|Fp>Group($S)))",
  "<x|y|$w> in $S", "Random($T) in $T", "<x = y|x * y = y * x|IsOne(x ^ 12)>",
  "Order(<x|y>)", "Length(Set([x, y, x * y, y * x]))",
  "<Index|IsNormal|IsSubset|IsSubgroup>(G, $T)", "<U = V|G = $T|IsSubset(U, V)>",
  "IsConjugate(G, <x, y|x, x ^ y|U, V|U, U ^ x>)",
  "x ^ RepresentativeAction(G, x, x ^ y) = x ^ y",
  "Length(<RightTransversal(G, $T)|DoubleCosets(G, U, V)>)",
  "x in <RightCoset(U, y)|DoubleCoset(U, y, V)>", "AbelianInvariants(G / $T)",
  "f = <fail|IdentityMapping(G)>", "<IsInjective|IsSurjective|IsBijective>(f)",
  "<Order|IsOne>(Image(f, x))", "<Size(Image(f, $S))|Index(Range(f), Image(f))>",
  "Index(G, Kernel(f))", "Image(f, PreImagesRepresentative(f, x ^ f)) = x ^ f",
  "Image(InverseGeneralMapping(f), x ^ f) = x", "IsInjective(RestrictedMapping(f, $T))",
  "IsOne(Image(f * GroupHomomorphismByImagesNC(Range(f), GL(2, 1009), \
    GeneratorsOfGroup(Range(f)), \
    List(GeneratorsOfGroup(Range(f)), g -> One(GL(2, 1009)))), x))",
  "ReidemeisterNumber(<f|f, f|IdentityMapping($S)>)", "IsTwistedConjugate(f, x, y)",
  "Index(G, FixedPointGroup(f))"];

Sequences.Word := count -> JoinStringsWithSeparator(
  List([1 .. Random([1, 1, 2, 3])], _ -> Concatenation(
    "G.", String(Random(1, count)), Random(["", "", "^-1", "^2", "^3"]))), " * ");

# A random text of this pattern, for a group with this many generators.
Sequences.Fill := function(text, count)
  local signs, start, stop, choice;
  signs := rec(w := {} -> Sequences.Word(count), S := {} -> Random(["G", "U", "V"]),
    T := {} -> Random(["U", "V"]), I := {} -> Concatenation("[",
      JoinStringsWithSeparator(List([1 .. count], i -> Random(
        [Concatenation("G.", String(i)), "One(G)", "$w"])), ", "), "]"));
  start := PositionProperty(text, c -> c in "<$");
  if start = fail then
    return text;
  elif text[start] = '$' then
    stop := start + 1;
    choice := signs.(text{[stop]})();
  else
    stop := Position(text, '>', start);
    choice := Random(SplitString(Concatenation(text{[start + 1 .. stop - 1]}, "|"),
                                 "|"));
  fi;
  return Sequences.Fill(Concatenation(
    text{[1 .. start - 1]}, choice, text{[stop + 1 .. Length(text)]}), count);
end;

# The first two lines make all the objects, and compute nothing.
Sequences.opening := 2;

# One sequence in three asks only about G itself, where one answer is most likely to
# rely on what another has stored.
Sequences.Random := function(family)
  local group, whole, Line;
  group := Random(Sequences.families.(family));
  Line := _ -> Random(Random(
    [Sequences.assignments, Sequences.questions, Sequences.questions]));
  if Random(1, 3) = 1 then
    whole := Filtered(Sequences.questions,
                      text -> PositionSublist(text, "($S)") <> fail);
    Line := _ -> ReplacedString(Random(whole), "$S", "G");
  fi;
  return List(Concatenation(
    [group[2], "x := $w;; y := $w;; U := SubgroupNC(G, [$w]);; \
    V := SubgroupNC(G, [$w, $w]);; f := IdentityMapping(G)"], List([1 .. 10], Line)),
    pattern -> NormalizedWhitespace(Sequences.Fill(pattern, group[1])));
end;
