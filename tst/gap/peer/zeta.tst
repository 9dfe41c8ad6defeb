# Zeta and generating functions beneath TwistedConjugacy's names.
gap> Tools.Seed(15);
gap> s := Indeterminate(Rationals, "s");;

# On finite groups ours are the peer's, in each of its forms.
gap> endos := [];;
gap> for G in Concatenation(AllSmallGroups([1, 8, 12, 18, 21, 24]), [AlternatingGroup(5), SymmetricGroup(5)]) do
>      Append(endos, [Tools.RandomHomomorphism(G, G), Random(AutomorphismGroup(G))]);
>    od;
gap> AllResults := {names, endo} -> [names.ReidemeisterZetaFunction(endo)(s), names.ReidemeisterZetaFunction(endo)(2 / 7),
>      names.ReidemeisterGeneratingFunction(endo)(s), names.PrintReidemeisterZetaFunction(endo),
>      names.PrintReidemeisterGeneratingFunction(endo), names.IsRationalReidemeisterZetaFunction(endo),
>      names.IsRationalReidemeisterGeneratingFunction(endo)];;
gap> peer := rec();;
gap> for name in RecNames(TWISTCONJ.zetaFunctions) do peer.(name) := ValueGlobal(name); od;
gap> TwistConj.Disable(); theirs := List(endos, endo -> AllResults(peer, endo));; TwistConj.Enable();
gap> List(endos, endo -> AllResults(TWISTCONJ.zetaFunctions, endo)) = theirs;
true
gap> List(endos, endo -> Value(TwistConj.ZetaFunction(endo), 2 / 7)) = List(theirs, forms -> forms[2]);
true

# Two maps of a finite group stay with the peer.
gap> G := CyclicGroup(4);;
gap> PrintReidemeisterZetaFunction(Tools.Endomorphism(G, [G.2, G.1^4]), Tools.Endomorphism(G, [G.1^4, G.1^4]));
"exp(-2*s)*(1-s)^(-4)"

# Infinite groups
gap> klein := Dynamics.Split([[[-1]]]);; id := IdentityMapping(klein);;
gap> phi := Dynamics.ByRows(klein, [[3, 0], [0, 2]]);;
gap> AllResults(peer, phi) = [(1 - 2*s) / (1 - 6*s), -3/5, 4*s / (1 - 8*s + 12*s^2), "(1-2*s)*(1-6*s)^(-1)",
>                        String(4*s / (1 - 8*s + 12*s^2)), true, true];
true
gap> PrintReidemeisterZetaFunction(id, phi); PrintReidemeisterZetaFunction(phi, Dynamics.ByRows(klein, IdentityMat(2)));
"(1-2*s)*(1-6*s)^(-1)"
"(1-2*s)*(1-6*s)^(-1)"
gap> PrintReidemeisterZetaFunction(Dynamics.ByRows(AbelianPcpGroup(2), [[2, 1], [1, 1]]));
"(1-s)^2*(1-3*s+s^2)^(-1)"
gap> List(Set(RecNames(peer)), name -> peer.(name)(id));
[ false, false, fail, fail, fail, fail ]

# What we refuse has no other method, so the reason is ours.
gap> ReidemeisterZetaFunction(phi, phi);
Error, TwistConj: ReidemeisterZetaFunction needs one of two maps to be the identity
gap> ReidemeisterZetaFunction(Tools.Multiplication(20, 2));
Error, TwistConj: limit exceeded: the zeta function is too large: it may have 2^20 zeros and poles (the limit ZetaDegree is 4096); see TwistConj.Settings
