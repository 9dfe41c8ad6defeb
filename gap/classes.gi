# Class objects. With TwistedConjugacy loaded they are its own, see peer/methods.gi.
# In both kinds, the components lhs and rhs are the two maps.

TWISTCONJ.Action := function(hom1, hom2)
  return {g, h} -> ImagesRepresentative(hom1, h) ^ -1 * g
                   * ImagesRepresentative(hom2, h);
end;

# A function of two maps that gives the function from an element to its class.
# All the classes of a pair share one type and one action.
TWISTCONJ.ClassMakerFor := function(representation)
  local filter;
  filter := representation and HasActingDomain and HasRepresentative
            and HasFunctionAction;
  return function(hom1, hom2)
    local type, H, action;
    type := NewType(FamilyObj(Range(hom1)), filter);
    H := Source(hom1);
    action := TWISTCONJ.Action(hom1, hom2);
    return g -> SET_TYPE_COMOBJ(
      rec(lhs := hom1, rhs := hom2, ActingDomain := H, Representative := g,
          FunctionAction := action), type);
  end;
end;

TWISTCONJ.ClassMaker := TWISTCONJ.ClassMakerFor(IsTwistConjClassRep);

TWISTCONJ.SecondMap := function(hom1, hom2)
  if IsBool(hom2) then
    return IdentityMapping(Range(hom1));
  fi;
  return hom2;
end;

# Installs the native methods for a kind of class. `Takes` decides, from the
# first map, whether they apply.
TWISTCONJ.InstallClassMethods := function(representation, Takes)
  local Pair, Stabiliser;
  Pair := class -> TWISTCONJ.NativePair(class!.lhs, class!.rhs);
  Stabiliser := {pair, class} -> TWISTCONJ_Stabiliser(
    pair.handle, TWISTCONJ.RangeVector(pair, Representative(class)));

  InstallMethod(\in, "for a Reidemeister class, natively",
  [IsMultiplicativeElementWithInverse, representation], SUM_FLAGS,
  function(g, class)
    local pair;
    if not Takes(class!.lhs) then
      TryNextMethod();
    fi;
    pair := Pair(class);
    g := TWISTCONJ.MemberVector(pair.range, g);
    return g <> fail and fail <> TWISTCONJ_Witness(
      pair.handle, g, TWISTCONJ.RangeVector(pair, Representative(class)));
  end);

  InstallMethod(StabilizerOfExternalSet, "for a Reidemeister class, natively",
  [representation], 1000,
  function(class)
    local pair;
    if not Takes(class!.lhs) then
      TryNextMethod();
    fi;
    pair := Pair(class);
    return TWISTCONJ.Subgroup(ActingDomain(class), pair.source,
                              Stabiliser(pair, class));
  end);

  InstallMethod(Size, "for a Reidemeister class, natively",
  [representation], 1000,
  function(class)
    local pair;
    if not Takes(class!.lhs) then
      TryNextMethod();
    fi;
    pair := Pair(class);
    return TWISTCONJ_Index(pair.source.handle, Stabiliser(pair, class));
  end);
end;

TWISTCONJ.InstallClassMethods(IsTwistConjClassRep, ReturnTrue);

InstallMethod(IsFinite, "for a Reidemeister class", [IsTwistConjClassRep],
1000, class -> Size(class) <> infinity);

InstallMethod(\=, "for two Reidemeister classes",
[IsTwistConjClassRep, IsTwistConjClassRep], SUM_FLAGS,
{a, b} -> a!.lhs = b!.lhs and a!.rhs = b!.rhs and Representative(a) in b);

InstallMethod(PrintObj, "for a Reidemeister class", [IsTwistConjClassRep],
function(class)
  local maps;
  maps := List([class!.lhs, class!.rhs], hom -> JoinStringsWithSeparator(
    List(MappingGeneratorsImages(hom), String), " -> "));
  Print("TwistedConjugacyClass( [ ", maps[1], ", ", maps[2], " ], ",
        PrintString(Representative(class)), " )");
end);
