# The public functions.
BindGlobal("TwistConj", rec());

# Everything internal, beside the kernel functions TWISTCONJ_*. The conditions and the
# methods of names/table.gi are in `when` and `by`.
BindGlobal("TWISTCONJ", rec(when := rec(), by := rec()));

DeclareInfoClass("InfoTwistConj");

DeclareCategory("IsTwistConjHandle", IsObject);

# A record of what is kept with a group, a map or a double coset: its native form, or
# why it has none.
DeclareAttribute("TwistConjData", IsObject, "mutable");

# A group of matrices, words or tuples that we have taken and that is too large for GAP
# to list, or a subgroup of one. It is only ever set to true.
DeclareProperty("IsTwistConjGroup", IsGroup);
InstallSubsetMaintenance(IsTwistConjGroup, IsGroup and IsTwistConjGroup, IsGroup);

# A Reidemeister class, where TwistedConjugacy is not loaded.
DeclareRepresentation("IsTwistConjClassRep", IsExternalOrbit);

# A mapping by images that the native library evaluates.
DeclareRepresentation("IsTwistConjHomomorphismRep", IsGroupGeneralMappingByImages);
