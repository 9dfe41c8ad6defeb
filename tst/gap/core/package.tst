gap> ValidatePackageInfo(PackageInfo("TwistConj")[1]);
true
gap> version := Concatenation("\nversion = \"", InstalledPackageVersion("TwistConj"), "\"");;
gap> PositionSublist(StringFile(Tools.Path("Cargo.toml")), version) <> fail;
true

# Each public function is in the manual.
gap> manual := Concatenation(List(Filtered(DirectoryContents(Tools.Path("doc")), name -> EndsWith(name, ".xml")),
>      name -> StringFile(Tools.Path(Concatenation("doc/", name)))));;
gap> Filtered(RecNames(TwistConj),
>      name -> PositionSublist(manual, Concatenation("<Func Name=\"TwistConj.", name, "\"")) = fail);
[  ]

# Those of version 0.1.0 stay.
gap> Difference(["CanonicalRepresentative", "CoincidenceGroup", "CrossCheck", "Disable", "Enable",
>   "FixedPointGroup", "GroupHomomorphismByImages", "IsTwistedConjugate", "IteratorOfReidemeisterClasses",
>   "ReidemeisterClasses", "ReidemeisterNumber", "RepresentativeTwistedConjugation",
>   "RepresentativesReidemeisterClasses", "SetPolycyclicNormalSubgroup", "Settings", "Statistics"], RecNames(TwistConj));
[  ]

# MemoryUsage knows the native handles, and so gives no warning.
gap> p := Tools.Published();; before := MemoryUsage(p.phi);;
gap> MemoryUsage(TwistConj.ReidemeisterClasses(p.phi, p.psi)) > before;
true
