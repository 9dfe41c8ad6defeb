# What is decided about space groups without CARAT.
gap> line := AbelianPcpGroup(1);;
gap> TwistConj.ReidemeisterSpectrum(line); TwistConj.IsRInfinity(line);
[ 2, infinity ]
false
gap> List(TwistConj.RepresentativesAutomorphismClasses(line), f -> line.1 ^ f);
[ g1, g1^-1 ]
gap> dihedral := DihedralPcpGroup(0);;
gap> TwistConj.IsRInfinity(dihedral); TwistConj.AutomorphismWithFiniteReidemeisterNumber(dihedral);
true
fail
gap> Length(TwistConj.RepresentativesAutomorphismClasses(dihedral));
2
gap> ForAll([2, 5, 12], n -> not TwistConj.IsRInfinity(AbelianPcpGroup(n))
>      and not TwistConj.IsRInfinity(Group(Tools.Split([-IdentityMat(n)]))));
true

# Finite groups
gap> TwistConj.IsRInfinity(SymmetricGroup(5));
false
gap> IsOne(TwistConj.AutomorphismWithFiniteReidemeisterNumber(SymmetricGroup(5)));
true

gap> TwistConj.IsRInfinity(1);
Error, TwistConj: usage: IsRInfinity( <G> )
