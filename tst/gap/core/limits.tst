# Limits refuse at once, and can be changed.
gap> defaults := TwistConj.Settings();; Set(RecNames(defaults));
[ "Degree", "Generators", "IntegerBits", "ListLength", "OrbitSize", "SearchSteps", "StackBytes", "Threads", "WordLength", "ZetaDegree" ]
gap> many := Tools.Multiplication(3, 100001);;
gap> TwistConj.ReidemeisterNumber(many);
1000000000000000
gap> TwistConj.ReidemeisterClasses(many);
Error, TwistConj: limit exceeded: there are 1000000000000000 classes, too many to list; ask for the Reidemeister number, or use the iterator (the limit ListLength is 10000000); see TwistConj.ReidemeisterNumber, TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings

#
gap> TwistConj.Settings(rec(ListLength := 7)).ListLength;
7
gap> p := Tools.Published();;
gap> TwistConj.ReidemeisterClasses(p.phi, p.psi);
Error, TwistConj: limit exceeded: there are 8 classes, too many to list; ask for the Reidemeister number, or use the iterator (the limit ListLength is 7); see TwistConj.ReidemeisterNumber, TwistConj.IteratorOfReidemeisterClasses and TwistConj.Settings
gap> TwistConj.Settings(rec(ListLength := 0, Generators := 3));;
gap> Length(TwistConj.ReidemeisterClasses(p.phi, p.psi));
8
gap> Tools.Multiplication(4, 2);
Error, TwistConj: limit exceeded: the presentation has 4 generators (the limit Generators is 3); see TwistConj.Settings
gap> TwistConj.Settings(rec(Generators := 0, OrbitSize := 5));;
gap> TwistConj.ReidemeisterClasses(IdentityMapping(AlternatingGroup(6)));
Error, TwistConj: limit exceeded: an orbit has too many points (the limit OrbitSize is 5); see TwistConj.Settings
gap> TwistConj.Settings(rec(OrbitSize := 0));;

# A power that could not fit in memory
gap> G := SplitExtensionPcpGroup(AbelianPcpGroup(1), [[[2, 1], [1, 1]]]);;
gap> far := PcpElementByExponentsNC(Collector(G), [10^15, 0, 0]);;
gap> TwistConj.FixedPointGroup(InnerAutomorphismNC(G, far));
Error, TwistConj: limit exceeded: a power needs integers of about 2^49 bits (the limit IntegerBits is 4194304); see TwistConj.Settings

# The number of threads does not change the answer.
gap> case := First(Tools.Corpus(), c -> c.family = "crystallographic" and not IsEmpty(c.unanswered));;
gap> lists := List([1, 4], function(threads)
>   local p;
>   TwistConj.Settings(rec(Threads := threads));
>   p := Corpus.Build(case);
>   return List(TwistConj.RepresentativesReidemeisterClasses(p.hom1, p.hom2), Exponents);
> end);;
gap> lists[1] = lists[2];
true

# A wrong setting changes nothing.
gap> TwistConj.Settings(rec(Threads := 0));;
gap> TwistConj.Settings(rec(Threads := 7, Colour := 1));
Error, TwistConj: there is no setting Colour, only Generators, IntegerBits, OrbitSize, ListLength, StackBytes, Threads, Degree, WordLength, ZetaDegree, SearchSteps
gap> TwistConj.Settings(rec(Threads := -1));
Error, TwistConj: the setting Threads must be a positive integer below 2^60, or 0 for its default
gap> TwistConj.Settings(2);
Error, TwistConj: usage: Settings( [<record>] )
gap> TwistConj.Settings() = defaults;
true
