# Class objects. With TwistedConjugacy loaded they are its own, see names/peer.g.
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
    local type, parts;
    type := NewType(FamilyObj(Range(hom1)), filter);
    # A copy is quicker than a new record, whose names GAP would sort.
    parts := rec(lhs := hom1, rhs := hom2, ActingDomain := Source(hom1),
                 Representative := 0, FunctionAction := TWISTCONJ.Action(hom1, hom2));
    return function(g)
      parts.Representative := g;
      return SET_TYPE_COMOBJ(SHALLOW_COPY_OBJ(parts), type);
    end;
  end;
end;

TWISTCONJ.ClassMaker := TWISTCONJ.ClassMakerFor(IsTwistConjClassRep);

TWISTCONJ.SecondMap := function(hom1, hom2)
  if IsBool(hom2) then
    return IdentityMapping(Source(hom1));
  fi;
  return hom2;
end;

TWISTCONJ.InClass := function(g, class)
  local pair;
  pair := TWISTCONJ.NativePair(class!.lhs, class!.rhs);
  g := TWISTCONJ.MemberVector(pair.range, g);
  return g <> fail and TWISTCONJ_AreConjugate(
    pair.handle, g, TWISTCONJ.RangeVector(pair, Representative(class)));
end;

TWISTCONJ.StabiliserOfClass := function(class)
  local pair;
  pair := TWISTCONJ.PairFromSource(class!.lhs, class!.rhs);
  return TWISTCONJ.Subgroup(ActingDomain(class), pair.source, TWISTCONJ_Stabiliser(
    pair.handle, TWISTCONJ.RangeVector(pair, Representative(class))));
end;

TWISTCONJ.SizeOfClass := function(class)
  local pair;
  pair := TWISTCONJ.NativePair(class!.lhs, class!.rhs);
  return TWISTCONJ_Index(pair.source.handle, TWISTCONJ_Stabiliser(
    pair.handle, TWISTCONJ.RangeVector(pair, Representative(class))));
end;

InstallMethod(\in, "for a Reidemeister class",
[IsMultiplicativeElementWithInverse, IsTwistConjClassRep], SUM_FLAGS,
TWISTCONJ.InClass);

InstallMethod(StabilizerOfExternalSet, "for a Reidemeister class",
[IsTwistConjClassRep], 1000, TWISTCONJ.StabiliserOfClass);

InstallMethod(Size, "for a Reidemeister class", [IsTwistConjClassRep], 1000,
TWISTCONJ.SizeOfClass);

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
