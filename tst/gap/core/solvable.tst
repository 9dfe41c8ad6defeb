# Finite solvable groups, which are counted in machine words.
gap> ReadPackage("TwistConj", "tst/gap/finite.g");; Tools.Seed(1);
gap> Classes := G -> TwistConj.ReidemeisterNumber(IdentityMapping(G));;
gap> List([[9, 2], [4, 101], [3, 1009]], x -> Classes(Tools.Unitriangular(x[1], x[2])));
[ 57205, 2070601, 1019089 ]
gap> groups := Concatenation([Tools.Triangular(4, 3), Tools.Triangular(3, 4), DihedralGroup(2 ^ 9 * 9)],
>      List([[4, 4], [3, 3, 2], [-7, -6], [-4, 2, 2], [-9, 3]], x -> Tools.AsPcGroup(Tools.Wreath(x))));;
gap> List(groups, Classes) = List(groups, NrConjugacyClasses);
true

# Any pair of maps, against the plain walk.
gap> ForAll([1 .. 60], _ -> Tools.CheckByIterator(Tools.RandomInclusions(Tools.RandomSolvable(20000))));
true

# More cells than a table holds, which are counted by Burnside's lemma.
gap> Classes(Tools.AsPcGroup(Tools.Wreath([-101, -5]))) = (101 ^ 5 - 101) / 5 + 5 * 101;
true
gap> Classes(Tools.AsPcGroup(Tools.Wreath([-31, 3, 2]))) = Binomial(Binomial(33, 3) + 31 ^ 2 + 31 + 2, 2) - 1;
true

# A layer that no table may hold is left to the plain walk, which splits it.
gap> TwistConj.Settings(rec(OrbitSize := 100));;
gap> Classes(Tools.AsPcGroup(Tools.Wreath([-3, 2, 2, 2]))); TwistConj.Settings(rec(OrbitSize := 0));;
1539

# The answer does not depend on the threads.
gap> id := IdentityMapping(Tools.Unitriangular(8, 2));; G := Tools.AsPcGroup(Tools.Wreath([3, 3, 3]));;
gap> answers := List([1, 3], function(threads)
>   TwistConj.Settings(rec(Threads := threads));
>   return [TwistConj.RepresentativesReidemeisterClasses(id), Classes(Group(GeneratorsOfGroup(G)))];
> end);;
gap> TwistConj.Settings(rec(Threads := 0));;
gap> answers[1] = answers[2]; Length(answers[1][1]); answers[1][2];
true
8506
2530
