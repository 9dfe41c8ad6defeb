# The entry under Persons and the example.org addresses are placeholders.
SetPackageInfo(rec(
  PackageName := "TwistConj",
  Subtitle := "Fast twisted conjugacy in polycyclic-by-finite groups",
  Version := "0.3.0",
  Date := "24/12/2026",
  License := "MIT",
  Status := "dev",

  Persons := [rec(
    LastName := "TwistConj developers",
    FirstNames := "The",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "twistconj@example.org")],

  PackageWWWHome := "https://example.org/twistconj",
  README_URL := Concatenation(~.PackageWWWHome, "/README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "/PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "/twistconj-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := Concatenation(
    "Reidemeister classes and numbers, twisted conjugacy and coincidence ",
    "groups in polycyclic-by-finite groups, computed by a native library."),
  Keywords := ["twisted conjugacy", "Reidemeister number", "coincidence group",
               "polycyclic group", "crystallographic group"],

  PackageDoc := rec(
    BookName := "TwistConj",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [["Polycyclic", ">= 2.16"]],
    SuggestedOtherPackages := [["TwistedConjugacy", ">= 3.0"],
                               ["Cryst", ">= 4.1"],
                               ["CaratInterface", ">= 2.3"]],
    NeededSystemPackages := rec(Ubuntu := [["cargo"], ["gcc"], ["make"]],
                                Homebrew := [["rust"]]),
    ExternalConditions := ["building needs cargo, a C compiler and make"]),

  Extensions := [rec(
    needed := [["TwistedConjugacy", ">= 3.0"]],
    filename := "gap/names/peer.g")],

  # Silent, unless the package is being loaded.
  AvailabilityTest := function()
    local severity;
    if IsKernelExtensionAvailable("twistconj") then
      return true;
    fi;
    severity := PACKAGE_WARNING;
    if IsBound(GAPInfo.LoadPackageLevel) and GAPInfo.LoadPackageLevel > 0 then
      severity := PACKAGE_ERROR;
    fi;
    LogPackageLoadingMessage(severity,
      ["the package is not built: in its folder, run",
       "./configure GAPROOT && make"], "TwistConj");
    return false;
  end,

  TestFile := "tst/testall.g"));
