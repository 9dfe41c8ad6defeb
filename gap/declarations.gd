# The public functions.
BindGlobal("TwistConj", rec());

# Everything internal, beside the kernel functions TWISTCONJ_*.
BindGlobal("TWISTCONJ", rec());

DeclareInfoClass("InfoTwistConj");

DeclareCategory("IsTwistConjHandle", IsObject);

# A Reidemeister class, where TwistedConjugacy is not loaded.
DeclareRepresentation("IsTwistConjClassRep", IsExternalOrbit);

# A homomorphism that the native library evaluates.
DeclareRepresentation("IsTwistConjHomomorphismRep",
                      IsGroupGeneralMappingByImages);
