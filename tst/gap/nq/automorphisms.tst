# Nilpotent quotients of the surface group of genus 2 have the R-infinity property from class 4 on.
gap> ReadPackage("TwistConj", "tst/gap/automorphisms.g");;
gap> List([2, 4], class -> Auto.IsRInfinity(Auto.Surface(2, class)));
[ false, true ]

# A free nilpotent group has it once its class is twice its rank.
gap> Auto.IsRInfinity(NilpotentQuotient(FreeGroup(3), 4));
false
