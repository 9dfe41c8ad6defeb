# Zeta functions in the conventions of TwistedConjugacy: GAP functions of one
# argument, and strings in the variable s. Each takes <endo1>[, <endo2>].

# Whether `endo` is the identity on the source or on the range of `other`.
TWISTCONJ.IsIdentityBeside := function(endo, other)
  local own;
  own := TWISTCONJ.Endomorphism("", [endo], [0]);
  return ForAll(TWISTCONJ_Generators(own.pair.range.handle),
                x -> TWISTCONJ_Image(own.handle, x) = x)
    and ForAny([Source(other), Range(other)],
               G -> TWISTCONJ.IsSameGroup(own.pair.range, G));
end;

# The map whose iterates are meant, if the other one is the identity, or fail.
TWISTCONJ.IteratedMap := function(endos)
  if Length(endos) = 1 or TWISTCONJ.IsIdentityBeside(endos[2], endos[1]) then
    return endos[1];
  elif TWISTCONJ.IsIdentityBeside(endos[1], endos[2]) then
    return endos[2];
  fi;
  return fail;
end;

# A reduced fraction as a function. Passes fail on.
TWISTCONJ.Evaluator := function(fraction)
  if fraction = fail then
    return fail;
  fi;
  return function(s)
    local number;
    if IsUnivariatePolynomial(s)
        and CoefficientsOfUnivariatePolynomial(s) = [0, 1] then
      number := IndeterminateNumberOfUnivariateRationalFunction(s);
      return TWISTCONJ.RationalFunction(fraction, number);
    fi;
    return ValuePol(fraction[1], s) / ValuePol(fraction[2], s);
  end;
end;

# A polynomial with constant term 1, in ascending powers of s.
TWISTCONJ.PolynomialString := function(coefficients)
  local text, i, c;
  text := "1";
  for i in Filtered([2 .. Length(coefficients)], i -> coefficients[i] <> 0) do
    c := coefficients[i];
    Add(text, "- +"[SignInt(c) + 2]);
    if AbsInt(c) > 1 then
      Append(text, Concatenation(String(AbsInt(c)), "*"));
    fi;
    Add(text, 's');
    if i > 2 then
      Append(text, Concatenation("^", String(i - 1)));
    fi;
  od;
  return text;
end;

# From the entries of twistconj_hom_zeta_factors. Passes fail on.
TWISTCONJ.ProductString := function(entries)
  local factors, start, text;
  if entries = fail then
    return fail;
  elif IsEmpty(entries) then
    return "1";
  fi;
  factors := [];
  start := 1;
  while start <= Length(entries) do
    text := Concatenation("(", TWISTCONJ.PolynomialString(
      entries{start + 1 + [1 .. entries[start + 1]]}), ")");
    if entries[start] < 0 then
      Append(text, Concatenation("^(", String(entries[start]), ")"));
    elif entries[start] > 1 then
      Append(text, Concatenation("^", String(entries[start])));
    fi;
    Add(factors, text);
    start := start + 2 + entries[start + 1];
  od;
  return JoinStringsWithSeparator(factors, "*");
end;

TWISTCONJ.FractionString := function(fraction)
  if fraction = fail then
    return fail;
  fi;
  return String(TWISTCONJ.Evaluator(fraction)(Indeterminate(Rationals, "s")));
end;

# The functions, by their names in TwistedConjugacy.
TWISTCONJ.zetaFunctions := CallFuncList(function()
  local functions, Define;
  functions := rec();
  Define := function(name, Kernel, Present)
    functions.(name) := function(endos...)
      local endo;
      if not Length(endos) in [1, 2] or not ForAll(endos, IsGeneralMapping) then
        TWISTCONJ.Error("usage: ", name, "( <endo1>[, <endo2>] )");
      fi;
      endo := TWISTCONJ.IteratedMap(endos);
      if endo = fail then
        TWISTCONJ.Error(name, " needs one of two maps to be the identity");
      fi;
      return Present(TWISTCONJ.OfKind(name, Kernel, [endo]));
    end;
  end;
  Define("ReidemeisterZetaFunction", TWISTCONJ_ZetaFunction, TWISTCONJ.Evaluator);
  Define("PrintReidemeisterZetaFunction", TWISTCONJ_ZetaFactors,
         TWISTCONJ.ProductString);
  Define("IsRationalReidemeisterZetaFunction",
         {endo, _} -> TWISTCONJ_IsTame(endo), IdFunc);
  Define("ReidemeisterGeneratingFunction", TWISTCONJ_GeneratingFunction,
         TWISTCONJ.Evaluator);
  Define("PrintReidemeisterGeneratingFunction", TWISTCONJ_GeneratingFunction,
         TWISTCONJ.FractionString);
  Define("IsRationalReidemeisterGeneratingFunction",
         {endo, _} -> TWISTCONJ_IsTame(endo), IdFunc);
  return functions;
end, []);
