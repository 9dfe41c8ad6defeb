ReadPackage("TwistConj", "gap/errors.gi");
ReadPackage("TwistConj", "gap/kernel.gi");
ReadPackage("TwistConj", "gap/settings.gi");
ReadPackage("TwistConj", "gap/beneath.gi");

ReadPackage("TwistConj", "gap/adapters/pcp.gi");
ReadPackage("TwistConj", "gap/adapters/pcgs.gi");
ReadPackage("TwistConj", "gap/adapters/extension.gi");
ReadPackage("TwistConj", "gap/adapters/permutation.gi");
ReadPackage("TwistConj", "gap/adapters/orbits.gi");
ReadPackage("TwistConj", "gap/adapters/crystallographic.gi");
ReadPackage("TwistConj", "gap/adapters/cosets.gi");
ReadPackage("TwistConj", "gap/adapters/matrix.gi");

ReadPackage("TwistConj", "gap/groups.gi");
ReadPackage("TwistConj", "gap/maps.gi");
ReadPackage("TwistConj", "gap/cost.gi");
ReadPackage("TwistConj", "gap/ranges.gi");
ReadPackage("TwistConj", "gap/pairs.gi");
ReadPackage("TwistConj", "gap/classes.gi");
ReadPackage("TwistConj", "gap/questions.gi");
ReadPackage("TwistConj", "gap/iterator.gi");
ReadPackage("TwistConj", "gap/homomorphism.gi");
ReadPackage("TwistConj", "gap/crosscheck.gi");
ReadPackage("TwistConj", "gap/subgroups/questions.gi");
ReadPackage("TwistConj", "gap/subgroups/doublecosets.gi");
ReadPackage("TwistConj", "gap/subgroups/methods.gi");
ReadPackage("TwistConj", "gap/names.gi");
