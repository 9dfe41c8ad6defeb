# Builds the manual as text, HTML and PDF. Run it from the top folder of the package.
LoadPackage("GAPDoc", false);
Read("doc/plainpdf.g");

CallFuncList(function()
  local arguments, latex, chapters;
  arguments := ["doc", "main.xml", [], "TwistConj", "../../..", "MathJax"];
  latex := Filename(DirectoriesSystemPrograms(), "pdflatex") <> fail;
  if not latex then
    Add(arguments, "nopdf");
  fi;
  SetInfoLevel(InfoGAPDoc, 0);
  CallFuncList(MakeGAPDocDoc, arguments);
  CopyHTMLStyleFiles("doc");
  if not latex then
    chapters := Filtered(Set(DirectoryContents("doc")),
                         name -> StartsWith(name, "chap") and EndsWith(name, ".txt"));
    FileString("doc/manual.pdf", PlainPDF(Concatenation(
      List(chapters, name -> StringFile(Concatenation("doc/", name))))));
  fi;
end, []);
QuitGap(0);
