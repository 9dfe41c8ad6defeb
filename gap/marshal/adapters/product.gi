# The adapter of a group of tuples, such as DirectProduct makes from groups of different
# kinds. The whole group is the direct product of its projections.

TWISTCONJ.IsGroupOfTuples := G -> IsDirectProductElementCollection(G)
  and TWISTCONJ.HasPlainGenerators(G) and not IsEmpty(One(G));

TWISTCONJ.Projections := function(G)
  local data;
  if HasDirectProductInfo(G) then
    return DirectProductInfo(G).groups;
  fi;
  data := TwistConjData(G);
  if not IsBound(data.projections) then
    data.projections := List([1 .. Length(One(G))], i -> GroupWithGenerators(
      List(GeneratorsOfGroup(G), x -> x[i]), One(G)[i]));
  fi;
  return data.projections;
end;

# Whether an entry of a tuple, at any depth, passes a test.
TWISTCONJ.HasEntry := {x, Test} -> Test(x)
  or IsDirectProductElement(x) and ForAny(x, y -> TWISTCONJ.HasEntry(y, Test));

TWISTCONJ.ProductAdapter := function(G)
  local family, factors, handle, products, factor;
  family := FamilyObj(One(G));
  factors := List(TWISTCONJ.Projections(G),
                  U -> TWISTCONJ.NativePart(U, "one of its factors cannot be taken"));
  handle := factors[1].handle;
  # Each product has the one before as its first factor. It is a list of its handle,
  # the two embeddings and the two projections.
  products := [];
  for factor in factors{[2 .. Length(factors)]} do
    Add(products, TWISTCONJ_DirectProduct(handle, factor.handle));
    handle := Last(products)[1];
  od;
  return rec(
    handle := handle,
    vector := function(x)
      local parts, vector, product;
      if not TWISTCONJ.IsPlain(x, family) then
        return fail;
      fi;
      parts := ListN(factors, x, TWISTCONJ.MemberVector);
      if fail in parts then
        return fail;
      fi;
      vector := Remove(parts, 1);
      for product in products do
        vector := TWISTCONJ_Multiply(product[1], TWISTCONJ_Image(product[2], vector),
                                     TWISTCONJ_Image(product[3], Remove(parts, 1)));
      od;
      return vector;
    end,
    elements := vectors -> List(vectors, function(vector)
      local parts, product;
      parts := [];
      for product in Reversed(products) do
        Add(parts, TWISTCONJ_Image(product[5], vector), 1);
        vector := TWISTCONJ_Image(product[4], vector);
      od;
      Add(parts, vector, 1);
      return DirectProductElementNC(family, ListN(factors, parts, TWISTCONJ.Element));
    end),
    sorted := TWISTCONJ.HasEntry(One(G), IsElementOfFpGroup),
    IsCurrent := {} -> ForAll(factors, TWISTCONJ.IsCurrent),
    listable := infinity);
end;
