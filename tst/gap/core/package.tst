gap> ValidatePackageInfo(PackageInfo("TwistConj")[1]);
true
gap> version := Concatenation("\nversion = \"", InstalledPackageVersion("TwistConj"), "\"");;
gap> PositionSublist(StringFile(Tools.Path("Cargo.toml")), version) <> fail;
true

# Each public function is in the manual.
gap> manual := Concatenation(List(["functions", "groups", "peer", "settings"],
>      name -> StringFile(Tools.Path(Concatenation("doc/", name, ".xml")))));;
gap> Filtered(RecNames(TwistConj),
>      name -> PositionSublist(manual, Concatenation("<Func Name=\"TwistConj.", name, "\"")) = fail);
[  ]
gap> Length(RecNames(TwistConj));
16
