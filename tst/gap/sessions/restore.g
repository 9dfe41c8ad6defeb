# Runs in the workspace that save.g has filled.
Tools.Session([], function()
  local class;
  Tools.Expect(TWISTCONJ_LiveHandles() = 0, "number of handles");
  GASMAN("collect");
  Tools.Expect(TwistConj.Settings().ListLength = 12345, "settings");
  Tools.Expect(p.G.1 ^ 3 in classes[5], "class");
  Tools.Expect(ReidemeisterClasses(native, p.psi)[2] = classes[2], "classes");
  Tools.Expect(PreImagesRepresentative(native, p.G.2) = preimage, "preimage");
  Tools.Expect(ReidemeisterNumber(IdentityMapping(fixed)) = infinity, "subgroup");
  Tools.Expect(List(finite, TwistConj.RepresentativesReidemeisterClasses) = lists,
               "finite groups");
  for class in iter do
    Add(seen, class);
  od;
  Tools.Expect(SortedList(List(seen, Representative)) = Set(classes, Representative),
               "iterator");
  Tools.CheckUsualNames();
end);
