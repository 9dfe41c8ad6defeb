# Fills a workspace with native objects. The script saves it, for restore.g.
LoadPackage("TwistConj", false);
ReadPackage("TwistConj", "tst/gap/sessions/common.g");
p := Tools.Published();
classes := ReidemeisterClasses(p.phi, p.psi);
native := Tools.Endomorphism(p.G, MappingGeneratorsImages(p.phi)[2]);
preimage := PreImagesRepresentative(native, p.G.2);
fixed := TwistConj.FixedPointGroup(p.psi);
finite := List([AlternatingGroup(5), SymmetricGroup(4), DihedralGroup(8)],
               IdentityMapping);
lists := List(finite, TwistConj.RepresentativesReidemeisterClasses);
iter := TwistConj.IteratorOfReidemeisterClasses(p.phi, p.psi);
seen := List([1 .. 3], _ -> NextIterator(iter));
TwistConj.Settings(rec(ListLength := 12345));
