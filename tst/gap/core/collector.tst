# The native collector against polycyclic's, on random words.
gap> Tools.Seed(1);
gap> TwistConj.Disable();
gap> CheckCollector := function(G)
>   local handle, gens, word, x, y, e, round;
>   handle := TWISTCONJ.NativeGroup(G).handle;
>   gens := Cgs(G);
>   y := One(G);
>   for round in [1 .. 10] do
>     word := List([1 .. 4], _ -> [Random(1, Length(gens)), Random(-2, 2)]);
>     x := Product(word, letter -> gens[letter[1]] ^ letter[2]);
>     e := Random(-2, 2);
>     Tools.Expect(TWISTCONJ_Collect(handle, Concatenation(word)) = Exponents(x), "word");
>     Tools.Expect(TWISTCONJ_Multiply(handle, Exponents(x), Exponents(y)) = Exponents(x * y), "product");
>     Tools.Expect(TWISTCONJ_Power(handle, Exponents(x), e) = Exponents(x ^ e), "power");
>     y := x;
>   od;
>   return true;
> end;;
gap> ForAll([1 .. 16], n -> CheckCollector(ExamplesOfSomePcpGroups(n)));
true
gap> ForAll(Tools.SmallCases(), case -> IsEmpty(case.range.orders) or CheckCollector(Corpus.Group(case.range)));
true
gap> TwistConj.Enable();

# GAP's operators give polycyclic's elements, component for component.
gap> Parts := x -> [x!.collector, x!.exponents, x!.word, x!.name, TypeObj(x)];;
gap> Results := {x, y, e} -> [x * y, x ^ e, x ^ 0, x ^ 1, Inverse(x), InverseMutable(y), x / y, x ^ y, Comm(x, y)];;
gap> ForAll([1 .. 16], function(n)
>   local G, x, y, e;
>   G := ExamplesOfSomePcpGroups(n);
>   TWISTCONJ.NativeGroup(G);
>   x := Product([1 .. 3], _ -> Random(Cgs(G)));
>   y := Product([1 .. 3], _ -> Random(Cgs(G)) ^ -1);
>   e := Random([-3, -2, 2, 3]);
>   return ForAll(ListN(Results(x, y, e), TWISTCONJ.WithoutUs(Results, [x, y, e]), {a, b} -> [Parts(a), Parts(b)]),
>                 p -> p[1]{[2 .. 4]} = p[2]{[2 .. 4]} and ForAll([1, 5], i -> IsIdenticalObj(p[1][i], p[2][i])));
> end);
true

# They are ours only once the group is set up, and while we are switched on.
gap> G := HeisenbergPcpGroup(1);; collector := StructuralCopy(Collector(G));;
gap> IsOurs := x -> not IsIdenticalObj(TWISTCONJ_PcpProduct(x, x), TRY_NEXT_METHOD);;
gap> x := PcpElementByExponents(collector, [1, 1, 0]);; IsOurs(x);
false
gap> TWISTCONJ.NativeGroup(Group(x));; [IsOurs(x), TWISTCONJ.WithoutUs(IsOurs, [x])];
[ true, false ]
gap> AbsInt(Exponents(x ^ (10 ^ 30))[3]) = Binomial(10 ^ 30, 2);
true
gap> SetConjugate(collector, 2, 1, [2, 1]); SetConjugate(collector, 2, -1, [2, 1]); UpdatePolycyclicCollector(collector);
gap> [IsOurs(x), Exponents(x ^ 2)];
[ false, [ 2, 2, 0 ] ]

# Integers of every size cross the boundary unchanged.
gap> handle := TWISTCONJ.NativeGroup(AbelianPcpGroup(1)).handle;;
gap> numbers := Flat(List([0, 59, 60, 62, 63, 64, 128, 1000], b -> 2^b + [-1, 0, 1]));;
gap> ForAll(Concatenation(numbers, -numbers), n -> TWISTCONJ_Power(handle, [n], 3) = [3 * n]
>                                                  and TWISTCONJ_Collect(handle, [1, n]) = [n]);
true
gap> v := [1 .. 300] * 2^55;;
gap> TWISTCONJ_Multiply(TWISTCONJ_Group(300, [], [], [], []), v, [1 .. 300]) = v + [1 .. 300];
true

# The Heisenberg group, where powers have a closed form.
gap> handle := TWISTCONJ_Group(3, [], [], [[], [[2, 1, 3, 1]], []], []);;
gap> TWISTCONJ_Power(handle, [1, 1, 0], 10^30) = [10^30, 10^30, Binomial(10^30, 2)];
true

# A collector that changes after use.
gap> collector := FromTheLeftCollector(1);;
gap> List([2, 3, 5], function(order)
>   SetRelativeOrder(collector, 1, order);
>   return TwistConj.ReidemeisterNumber(IdentityMapping(PcpGroupByCollector(collector)));
> end);
[ 2, 3, 5 ]
