# The almost-crystallographic groups, whose holonomy needs CARAT.
gap> ReadPackage("TwistConj", "tst/gap/automorphisms.g");;
gap> Tools.Seed(19);
gap> groups := Auto.AlmostCrystallographic(3, [1 .. 4]);;
gap> PositionsProperty(groups, G -> not Auto.IsRInfinity(G));
[ 1, 2 ]
gap> Append(groups, Auto.AlmostCrystallographic(4, [1 .. 3]){[1, 5 .. 93]});
gap> for G in groups do
>      A := TwistConj.AutomorphismGroup(G);
>      Tools.Expect(ForAll(GeneratorsOfGroup(A), Auto.IsAutomorphism), "generators");
>      Tools.Expect(not Auto.IsRInfinity(G) or ForAll(GeneratorsOfGroup(A),
>                     f -> TwistConj.ReidemeisterNumber(f) = infinity), "property");
>    od;

# Over p3, Out is finite. Every map with small images lies in one listed class.
gap> G := AlmostCrystallographicPcpGroup(3, 13, [1, 0, 0, 1]);;
gap> maps := Auto.BruteForce(G, [G.1, G.2], Filtered(Auto.Box(G, 1), x -> Exponents(x)[4] = 0));;
gap> Length(maps) > 1; Auto.Missed(G, maps);
true
0
