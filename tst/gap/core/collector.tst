# The native collector against polycyclic's, on random words.
gap> Tools.Seed(1);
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
