# Polenta's examples, with Polenta loaded. It needs PARI/GP for some, and we do not.
gap> Tools.Seed(10);
gap> Sound := function(G)
>   local x;
>   x := Product([1 .. 5], _ -> Random(GeneratorsOfGroup(G)) ^ Random([-1, 1]));
>   return x in G and not 101 * x in G and TwistConj.IsConjugate(G, x, x ^ G.1);
> end;;
gap> Filtered([1 .. 27], n -> not Sound(PolExamples(n)));
[  ]

# The same Hirsch lengths, where Polenta needs no number fields
gap> HirschLengthOf := G -> Number(TWISTCONJ_Generators(TWISTCONJ.NativeGroup(G).handle));;
gap> List([1, 2], n -> HirschLengthOf(PolExamples(n))) = List([1, 2], n -> HirschLength(PcpGroupByMatGroup(PolExamples(n))));
true
gap> u := [[2, 1], [1, 1]];; G := Group([u]);; TwistConj.SetPolycyclicNormalSubgroup(G, G); 2 * u in G;
false
