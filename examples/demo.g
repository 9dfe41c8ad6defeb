# Runs the example of Dekimpe and Tertooy, and shows each line with GAP's answer.

CallFuncList(function()
  local lines, line, outcome;
  lines := [
    "LoadPackage( \"TwistConj\" );;",
    "G := ExamplesOfSomePcpGroups( 5 );;  gens := GeneratorsOfGroup( G );;",
    Concatenation("phi := GroupHomomorphismByImages( G, G, gens, ",
                  "[ G.1*G.4^-1, G.3, G.2*G.3^3*G.4^3, G.4^-1 ] );;"),
    Concatenation("psi := GroupHomomorphismByImages( G, G, gens, ",
                  "[ G.1, G.2^2*G.3*G.4^2, G.2*G.3*G.4, G.4 ] );;"),
    "ReidemeisterClasses( phi, psi );",
    "ReidemeisterClasses( IdentityMapping( G ), psi );",
    "RepresentativeTwistedConjugation( psi, phi, G.1, G.1^2 );",
    "RepresentativeTwistedConjugation( psi, phi, G.1, G.1^3 );"];
  SizeScreen([120]);
  for line in lines do
    Print("gap> ", line, "\n");
    # An outcome is: success, the value, whether a double semicolon hides it.
    for outcome in READ_ALL_COMMANDS(InputTextString(line), false, false, false) do
      if not outcome[1] then
        QuitGap(1);
      elif not outcome[3] then
        View(outcome[2]);
        Print("\n");
      fi;
    od;
  od;
end, []);
QuitGap(0);
