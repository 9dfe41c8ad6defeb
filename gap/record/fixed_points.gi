# Fixed point theory: Nielsen and Lefschetz numbers, indices, and zeta functions.

# In the order of the constants TWISTCONJ_ZETA_* of twistconj.h.
TWISTCONJ.zetaKinds := ["Reidemeister", "Nielsen", "Lefschetz"];

TWISTCONJ.ExpectTorsionFree := function(native)
  local element;
  element := TWISTCONJ.Element(native, TWISTCONJ_TorsionElement(native.handle));
  if element <> fail then
    TWISTCONJ.Error("the group must be torsion-free, but ", element,
                    " has finite order");
  fi;
end;

# Reads the arguments <hom1>[, <hom2>] of the function `name`, for torsion-free groups.
TWISTCONJ.EssentialProblem := function(name, arguments)
  local split, pair;
  split := TWISTCONJ.SplitMaps(arguments);
  if IsBool(split) or not IsEmpty(split[3]) then
    TWISTCONJ.Error("usage: ", name, "( <hom1>[, <hom2>] )");
  fi;
  pair := TWISTCONJ.PairFromSource(split[1], split[2]);
  if TWISTCONJ.IsJointImage(pair.source) then
    TWISTCONJ.Error("essential classes need a source that is known to be ",
                    "polycyclic-by-finite");
  fi;
  Perform([pair.source, pair.range], TWISTCONJ.ExpectTorsionFree);
  return rec(hom1 := split[1], hom2 := split[2], pair := pair);
end;

# The native map and its pair with the identity, from arguments that are an
# endomorphism and then so many `more`.
TWISTCONJ.Endomorphism := function(usage, arguments, more)
  local pair;
  if not Length(arguments) - 1 in more or not IsGeneralMapping(arguments[1]) then
    TWISTCONJ.Error("usage: ", usage);
  fi;
  pair := TWISTCONJ.NativePair(arguments[1], fail);
  if not IsBound(pair.first) then
    pair.first := TWISTCONJ.NativeMap(arguments[1], pair.range, pair.range);
  fi;
  return rec(handle := pair.first, pair := pair);
end;

TwistConj.NielsenNumber := {arguments...} -> TWISTCONJ_NielsenNumber(
  TWISTCONJ.EssentialProblem("NielsenNumber", arguments).pair.handle);

TwistConj.EssentialReidemeisterClasses := function(arguments...)
  local problem, adapter, list;
  problem := TWISTCONJ.EssentialProblem("EssentialReidemeisterClasses", arguments);
  adapter := problem.pair.range.adapter;
  list := adapter.elements(TWISTCONJ_EssentialRepresentatives(problem.pair.handle));
  if not adapter.sorted then
    SortBy(list, g -> [not IsOne(g), g]);
  fi;
  return List(list, TWISTCONJ.ClassMakerOf(problem));
end;

TwistConj.LefschetzNumber := {arguments...} -> TWISTCONJ_LefschetzNumber(
  TWISTCONJ.EssentialProblem("LefschetzNumber", arguments).pair.handle);

TwistConj.FixedPointIndex := function(arguments...)
  local endo;
  endo := TWISTCONJ.Endomorphism("FixedPointIndex( <endo>, <g> )", arguments, [1]);
  TWISTCONJ.ExpectTorsionFree(endo.pair.range);
  return TWISTCONJ_FixedPointIndex(endo.handle,
                                   TWISTCONJ.RangeVector(endo.pair, arguments[2]));
end;

TwistConj.IsTame := {arguments...} -> TWISTCONJ_IsTame(
  TWISTCONJ.Endomorphism("IsTame( <endo> )", arguments, [0]).handle);

# Calls a kernel function for the arguments <endo>[, <kind>] of the function `name`.
TWISTCONJ.OfKind := function(name, Kernel, arguments)
  local endo, kind;
  endo := TWISTCONJ.Endomorphism(Concatenation(name, "( <endo>[, <kind>] )"),
                                 arguments, [0, 1]);
  kind := 1;
  if Length(arguments) = 2 then
    kind := Position(TWISTCONJ.zetaKinds, arguments[2]);
  fi;
  if kind = fail then
    TWISTCONJ.Error("<kind> must be \"Reidemeister\", \"Nielsen\" or \"Lefschetz\"");
  elif kind > 1 then
    TWISTCONJ.ExpectTorsionFree(endo.pair.range);
  fi;
  return Kernel(endo.handle, kind - 1);
end;

# From the coefficients of a reduced fraction, in the indeterminate with this number.
# GAP's own quotient would seek a common factor again, which is slow. Passes fail on.
TWISTCONJ.RationalFunction := function(fraction, number)
  if fraction = fail then
    return fail;
  elif Length(fraction[2]) = 1 then
    return UnivariatePolynomialByCoefficients(CyclotomicsFamily, fraction[1], number);
  fi;
  return UnivariateRationalFunctionByCoefficients(
    CyclotomicsFamily, fraction[1], fraction[2], 0, number);
end;

TwistConj.ZetaFunction := {arguments...} -> TWISTCONJ.RationalFunction(
  TWISTCONJ.OfKind("ZetaFunction", TWISTCONJ_ZetaFunction, arguments), 1);

TwistConj.GeneratingFunction := {arguments...} -> TWISTCONJ.RationalFunction(
  TWISTCONJ.OfKind("GeneratingFunction", TWISTCONJ_GeneratingFunction, arguments), 1);
