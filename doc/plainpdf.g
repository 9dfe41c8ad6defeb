# GAPDoc's text output as a PDF in a fixed-width font. A GAP package must have a PDF
# manual, and this one serves where LaTeX is not installed.

PlainPDF := function(text)
  local lines, pages, objects, page, stream, pdf, offsets, table, k, c;
  text := Unicode(StripEscapeSequences(text), "UTF-8");
  text := Encode(SimplifiedUnicodeString(text, "latin1"), "latin1");
  for c in ["\\", "(", ")"] do
    text := ReplacedString(text, c, Concatenation("\\", c));
  od;
  lines := List(SplitString(text, "\n"), line -> Concatenation("(", line, ") '\n"));
  pages := List([0 .. QuoInt(Length(lines) - 1, 62)],
                k -> lines{[62 * k + 1 .. Minimum(62 * k + 62, Length(lines))]});

  # Objects 1 to 3, then each page followed by its contents.
  objects := ["<< /Type /Catalog /Pages 2 0 R >>",
    Concatenation("<< /Type /Pages /Count ", String(Length(pages)), " /Kids [",
      Concatenation(List(2 + 2 * [1 .. Length(pages)],
                         k -> Concatenation(String(k), " 0 R "))),
      "] /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> >>"),
    "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>"];
  for page in pages do
    stream := Concatenation("BT /F 10 Tf 12 TL 50 800 Td\n", Concatenation(page), "ET");
    Add(objects, Concatenation("<< /Type /Page /Parent 2 0 R /Contents ",
                               String(Length(objects) + 2), " 0 R >>"));
    Add(objects, Concatenation("<< /Length ", String(Length(stream)), " >>\nstream\n",
                               stream, "\nendstream"));
  od;

  pdf := "%PDF-1.4\n";
  offsets := "0000000000 65535 f \n";
  for k in [1 .. Length(objects)] do
    Append(offsets, String(10 ^ 10 + Length(pdf)){[2 .. 11]});
    Append(offsets, " 00000 n \n");
    Append(pdf, Concatenation(String(k), " 0 obj\n", objects[k], "\nendobj\n"));
  od;
  table := String(Length(objects) + 1);
  return Concatenation(pdf, "xref\n0 ", table, "\n", offsets, "trailer\n<< /Size ",
    table, " /Root 1 0 R >>\nstartxref\n", String(Length(pdf)), "\n%%EOF\n");
end;
