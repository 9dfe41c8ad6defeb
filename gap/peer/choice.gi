# Which calls of TwistedConjugacy, the peer, we serve.

TWISTCONJ.IsInsoluble := G -> IsPermGroup(G) and not IsSolvableGroup(G);

# Finite groups that are left to the peer. Beyond this degree or order, building and
# checking the native group outweighs the search.
TWISTCONJ.IsCostly := G -> IsMatrixGroup(G) or
  (TWISTCONJ.IsInsoluble(G) and (NrMovedPoints(G) > 256 or Size(G) > 10 ^ 9));

# Whether to serve a call on groups that we cover.
TWISTCONJ.Pays := {H, G} -> IsPcpGroup(H) or IsPcpGroup(G)
  or not ForAll([H, G], U -> HasIsFinite(U) and IsFinite(U))
  or not ForAny([H, G], TWISTCONJ.IsCostly);

# The peer counts faster from conjugacy classes that are already known.
TWISTCONJ.PaysToCount := {H, G} -> TWISTCONJ.Pays(H, G) and not
  (HasConjugacyClasses(G) and HasConjugacyClasses(H) and TWISTCONJ.IsInsoluble(G));

TWISTCONJ.Wanted := {hom, Pays} -> IsGeneralMapping(hom)
  and TWISTCONJ.Covers(Source(hom)) and TWISTCONJ.Covers(Range(hom))
  and Pays(Source(hom), Range(hom));

# Decides on a call from its first map, or list of them, and counts it.
TWISTCONJ.Takes := function(first, Pays)
  if not TWISTCONJ.enabled then
    return false;
  elif TWISTCONJ.Wanted(first, Pays)
      or (IsList(first) and ForAll(first, hom -> TWISTCONJ.Wanted(hom, Pays))) then
    TWISTCONJ.served := TWISTCONJ.served + 1;
    return true;
  fi;
  TWISTCONJ.declined := TWISTCONJ.declined + 1;
  return false;
end;
