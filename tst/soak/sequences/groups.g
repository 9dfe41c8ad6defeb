# The groups of the sequences. Each entry is the number of generators, and the
# statements that make G. sequences.g explains the signs $ and |.

Sequences.Presented := {names, relators} -> [Length(names), Concatenation(
  "F := FreeGroup(", String(List(names, c -> [c])), ");; G := F / ParseRelators(F, \"",
  relators, "\")")];

Sequences.Made := {count, expression} -> [count, Concatenation("G := ", expression)];

# The product of a presented group and one with this many generators.
Sequences.Times := {entry, count, factor} -> [entry[1] + count,
  Concatenation(entry[2], ";; G := DirectProduct(G, ", factor, ")")];

Sequences.families := CallFuncList(function(Presented, Made, Times)
  return rec(
    finitePresentations := [
      Presented("ab", "a<3|4|6|8>,b2,Baba"), Presented("ab", "a4,a2B2,Baba"),
      Presented("ab", "a2,b3,(ab)<3|4|5>"), Presented("ab", "a2,b2,(ab)<5|60|3000>"),
      Presented("ab", "a7,b3,BabA2"), Presented("ab", "a<2|6>,b<4|9>,ABab"),
      Presented("abc", "a3,b3,c3,ABabC,ACac,BCbc"), Presented("ab", "AbaB2,BabA2")],
    infinitePresentations := [
      Presented("ab", "abAb"), Presented("st", "s2,Stst"), Presented("st", "s2,t2"),
      Presented("ab", "ABab<|,a4>"), Presented("abc", "ABabC<1|2>,ACac,BCbc"),
      Presented("tab", "TatB,TbtBA,ABab"), Presented("ab", "a2,b3,(ab)6")],
    largePresentations := [
      Presented("ab", "a2,b3<|,(ab)7>"), Presented("ab", "AbaB2"),
      Presented("ab", "abaBAB"), Presented("abcd", "ABabCDcd"),
      Presented("abc", "ABab<|,c2>"), Made(2, "FreeGroup(2)"), Made(1, "FreeGroup(1)")],
    arithmetic := [
      Made(2, "<SL|GL>(<2|3|4|10|100>, Integers)"),
      Made(2, "Group([[1, <1|2|3>], [0, 1]], [[1, 0], [2, 1]])"),
      Made(2, "Group([[1, 1], [0, 1]], [[2, 0], [0, 1]])")],
    polycyclicMatrices := [
      Made(2, "Group([[1, <1|1/2>], [0, 1]], [[1, 0], [0, -1]])"),
      Made(2, "Group([[<1|2>, 1, 0], [1, <0|1>, 0], [0, 0, 1]], \
        [[1, 0, 0], [0, 1, 0], [1, 0, 1]])"),
      Made(2, "Group([[1, 1, 0], [0, 1, 0], [0, 0, 1]], \
        [[1, 0, 0], [0, 1, 1], [0, 0, 1]])"),
      Made(2, "Group([[E(<3|4|5>), 0], [0, 1]], [[1, 1], [0, 1]])")],
    finiteMatrices := [
      Made(2, "GL(<2|3|6>, <2|3|9|1009>)"), Made(2, "Sp(<4|8>, <2|3>)"),
      Made(2, "SL(2, Integers mod <4|9>)"),
      Made(2, "Group([[E(<3|8|60|101>), 0], [0, 1]], [[0, 1], [1, 0]])"),
      Made(2, "Group(List(GeneratorsOfGroup(SymmetricGroup(<4|7|12>)), \
        g -> <|->PermutationMat(g, 12)))")],
    quadraticFields := [
      Made(1, "Group([[<1 + Sqrt(2)|10 + Sqrt(101)|Sqrt(-7)|8 + Sqrt(65)>]])"),
      Made(2, "Group([[1, Sqrt(<2|5|-3|101>)], [0, 1]], [[<1|-1>, 1], [0, 1]])"),
      Made(2, "Group([[1, 1], [1, -1]] / Sqrt(2), [[1, 0], [0, <-1|E(4)>]])")],
    functionFields := [
      [2, "t := Indeterminate(GF(<2|3>), 1);; \
        G := Group([[1, t], [0, 1]] * t^0, [[<1|t>, 1], [0, 1]] * t^0)"],
      [2, "t := Indeterminate(GF(2), 1);; \
        F := List([1, 2], i -> List(IdentityMat(6) * t^0, ShallowCopy));; \
        F[1] := Permuted(F[1], (1, 5)<|(2, 6)>);; F[1][1][5] := 1 / t;; \
        F[1][5][1] := t;; F[2][1][2] := t;; G := Group(F)"]],
    pcp := [
      Made(3, "ExamplesOfSomePcpGroups(<4|5|6|7|8|9|10|11>)"),
      Made(2, "DihedralPcpGroup(<0|12>)"), Made(3, "UnitriangularPcpGroup(4, <0|3>)"),
      Made(3, "AbelianPcpGroup([0, <0|4>, <0|6>])"),
      [3, "F := FromTheLeftCollector(3);; SetConjugate(F, 2, 1, [2, 1, 3, 3]);; \
        SetConjugate(F, 3, 1, [3, -1]);; SetConjugate(F, 3, 2, [3, -1]);; \
        G := PcpGroupByCollector(F)"]],
    pc := [
      Made(3, "SmallGroup(<16|24|48|54|72|128>, <3|4|5|7|8|12|13>)"),
      Made(3, "DihedralGroup(<12|200|2048>)"),
      Made(3, "ExtraspecialGroup(<3|5>^5, \"+\")")],
    permutation := [
      Made(2, "<Symmetric|Alternating>Group(<4|5|7|12|40>)"),
      Made(2, "MathieuGroup(<11|24>)"), Made(2, "PSL(2, <7|101>)"),
      Made(3, "SylowSubgroup(SymmetricGroup(<8|32>), 2)")],
    crystallographic := [
      Made(3, "SpaceGroupIT(2, <2|4|7|8|10|12|15|17>)"),
      Made(4, "SpaceGroupOn<Left|Right>IT(3, <4|19|76|146|198|230>)")],
    products := [
      Made(3, "DirectProduct(FreeGroup(1), SymmetricGroup(3))"),
      Made(4, "DirectProduct(<FreeGroup(2)|DihedralPcpGroup(0)|SL(2, 3)|\
        Group([[1, 1], [0, 1]], [[1, 0], [0, -1]])>, <GL(2, 2)|AlternatingGroup(5)|\
        DihedralGroup(6)|GL(2, 1009)>)"),
      Times(Presented("ab", "a2,b2,(ab)<3|3000>"), 2, "AbelianPcpGroup(2)"),
      Times(Presented("ab", "abAb"), 1, "Group((1, 2))")]);
end, [Sequences.Presented, Sequences.Made, Sequences.Times]);
