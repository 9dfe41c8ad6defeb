# What is known of seven groups, from their definitions. Words are in the `letters`, as
# ParseRelators reads them. A subgroup is given by words, or is "G".
#
# subgroups      The first is G, and the last is trivial. `quotient` has the size and
#                the abelian invariants of G over the core.
# elements       A word, its order and its centraliser.
# conjugates     Two words, and whether they are conjugate.
# conjugateSubgroups, intersections, doubleCosets   Two subgroups, and the answer.
# maps           The images of the generators, and what follows for that endomorphism.
# nonMaps        Images that give none.
# spectra        The Reidemeister spectrum, the extended one, and the order of Out(G).
# dynamics       A map, its Nielsen and Lefschetz numbers, and its zeta and generating
#                functions at 1/3.

Survey.facts := rec();

Survey.Define := function(name, facts)
  local Named, whole;
  Named := names -> function(values)
    local row, i;
    row := rec();
    for i in [1 .. Length(names)] do
      row.(names[i]) := values[i];
    od;
    return row;
  end;
  whole := facts.subgroups[1];
  Add(facts.subgroups, ["", 1, 0, whole[2], [], "tsn", "", "", "", "G", "G",
                        facts.letters{[1]}, whole{[2, 5]}]);
  facts.subgroups := List(facts.subgroups, Named(["words", "size", "hirsch", "index",
    "invariants", "flags", "derived", "fitting", "core", "normalizer", "centralizer",
    "outside", "quotient"]));
  Perform(facts.subgroups, function(row)
    row.torsionFree := 't' in row.flags;
    row.solvable := 's' in row.flags;
    row.nilpotent := 'n' in row.flags;
  end);
  facts.maps := List(facts.maps,
                     Named(["images", "kernel", "index", "number", "fixed"]));
  Survey.facts.(name) := facts;
end;

# Z^2 = <a, b> extended by a quarter turn r. Under scaling by 3, the turn has 3, 4, 6
# and 4 orbits on the cokernels of 1 - 3 r^i.
Survey.Define("p4", rec(letters := "rab",
  subgroups := [
    ["G", infinity, 2, 1, [2, 4], "s", "ab,aB", "a,b", "G", "G", "", fail, [1, []]],
    ["a,b2", infinity, 2, 8, [0, 0], "tsn", "", "a,b2", "a2,b2", "r2,a,b", "a,b", "b",
     [16, [2, 4]]],
    ["r2,a", infinity, 1, infinity, [2, 2], "s", "a2", "a", "", "r2,a", "", "b",
     [infinity, [2, 4]]],
    ["r", 4, 0, infinity, [4], "sn", "", "r", "", "r", "r", "a", [infinity, [2, 4]]]],
  elements := [["ra", 4, "ra"], ["r2", 2, "r"], ["a", infinity, "a,b"]],
  conjugates := [["r", "rab", true], ["r", "ra", false], ["a", "B", true]],
  conjugateSubgroups := [["r", "rab", true], ["r", "ra", false], ["a", "b", true],
                         ["a", "ab", false]],
  intersections := [["r2,a", "r,a2,b2", "r2,a2"], ["r", "r2,a", "r2"], ["a", "b", ""]],
  doubleCosets := [["r", "a2,b2", 4], ["a", "r,b2", 2], ["r", "a", infinity]],
  maps := [["r,a3,b3", "", 9, 17, "r"], ["r,1,1", "a,b", infinity, 4, "r"]],
  nonMaps := ["r,a,a"]));

# The group of the Klein bottle, where a inverts b. The n-th power of the first map has
# the number 6^n - 2^n.
Survey.Define("Klein", rec(letters := "ab",
  subgroups := [
    ["G", infinity, 2, 1, [0, 2], "ts", "b2", "a2,b", "G", "G", "a2", fail, [1, []]],
    ["a,b3", infinity, 2, 3, [0, 2], "ts", "b6", "a2,b3", "a2,b3", "a,b3", "a2", "b",
     [6, [2]]],
    ["a", infinity, 1, infinity, [0], "tsn", "", "a", "a2", "a", "a", "b",
     [infinity, [2, 2]]]],
  elements := [["ab", infinity, "ab"], ["b", infinity, "a2,b"]],
  conjugates := [["a", "ab2", true], ["a", "ab", false]],
  conjugateSubgroups := [["a", "ab2", true], ["a", "ab", false]],
  intersections := [["a", "ab", "a2"]],
  doubleCosets := [["a", "a2,b3", 3]],
  maps := [["a3,b2", "", 6, 4, ""], ["a,1", "b", infinity, infinity, "a"]],
  nonMaps := ["b,a"],
  dynamics := [["a3,b2", 4, -2, -1 / 3, -4]]));

# The Heisenberg group, where c = [b, a].
Survey.Define("Heisenberg", rec(letters := "abc",
  subgroups := [
    ["G", infinity, 3, 1, [0, 0], "tsn", "c", "G", "G", "G", "c", fail, [1, []]],
    ["a2,b", infinity, 3, 4, [0, 0], "tsn", "c2", "a2,b", "a2,b2,c2", "a2,b,c", "c",
     "c", [8, [2, 2]]],
    ["a", infinity, 1, infinity, [0], "tsn", "", "a", "", "a,c", "a,c", "c",
     [infinity, [0, 0]]]],
  elements := [["a2", infinity, "a,c"], ["c", infinity, "G"]],
  conjugates := [["a", "ac", true], ["a2", "a2c", false]],
  conjugateSubgroups := [["a", "ac", true], ["a2", "a2c", false]],
  intersections := [["a2,b", "a,c", "a2,c2"]],
  doubleCosets := [["a", "a2,b2,c2", 4]],
  maps := [["a2,b3,c6", "", 36, 10, ""], ["a,1,1", "b,c", infinity, infinity, "a"]],
  nonMaps := ["a,b,c2"]));

# z is central, s has order 2, and t has order 3.
Survey.Define("ZxS3", rec(letters := "zst",
  subgroups := [
    ["G", infinity, 1, 1, [0, 2], "s", "t", "z,t", "G", "G", "z", fail, [1, []]],
    ["zs", infinity, 1, 6, [0], "tsn", "", "zs", "z2", "z,s", "z,s", "z", [12, [2, 2]]],
    ["s,t", 6, 0, infinity, [2], "s", "t", "t", "s,t", "G", "z", "z", [infinity, [0]]]],
  elements := [["t", 3, "z,t"], ["zs", infinity, "z,s"]],
  conjugates := [["zs", "zst", true], ["zs", "z", false]],
  conjugateSubgroups := [["zs", "zst", true], ["zs", "z", false], ["s", "st", true]],
  intersections := [["zs", "z,t", "z2"], ["z,s", "s,t", "s"]],
  doubleCosets := [["z2,s", "z4", 6], ["s", "t", infinity]],
  maps := [["z3,s,t", "", 3, 6, "s,t"], ["s,1,1", "z2,s,t", infinity, 1, ""]],
  nonMaps := ["z,t,s"]));

# s = (1, 2) and t = (2, 3, 4).
Survey.Define("S4", rec(letters := "st",
  subgroups := [
    ["G", 24, 0, 1, [2], "s", "t,sts", "(st)2,(ts)2", "G", "G", "", fail, [1, []]],
    ["st,(ts)2", 8, 0, 3, [2, 2], "sn", "(st)2", "st,(ts)2", "(st)2,(ts)2", "st,(ts)2",
     "(st)2", "t", [6, [2]]]],
  elements := [["st", 4, "st"], ["(st)2", 2, "st,(ts)2"]],
  conjugates := [["t", "T", true], ["s", "(st)2", false]],
  conjugateSubgroups := [["st", "ts", true], ["s", "(st)2", false]],
  intersections := [["st,(ts)2", "t,sts", "(st)2,(ts)2"]],
  doubleCosets := [["t", "t", 4]],
  maps := [["s,t", "", 1, 5, "G"], ["s,1", "t,sts", 12, 2, "s"]],
  nonMaps := ["t,s"],
  spectra := [[[5], [1, 2, 3, 5], 1]]));

# s = (1, 2)(3, 4) and t = (1, 3, 5). The involution (ts)2TsT inverts st.
Survey.Define("A5", rec(letters := "st",
  subgroups := [
    ["G", 60, 0, 1, [], "", "G", "", "G", "G", "", fail, [1, []]],
    ["st", 5, 0, 12, [5], "sn", "", "st", "", "st,(ts)2TsT", "st", "t", [60, []]]],
  elements := [["t", 3, "t"]],
  conjugates := [["st", "ts", true], ["st", "(st)2", false]],
  conjugateSubgroups := [["st", "ts", true], ["s", "t", false]],
  intersections := [["st", "t", ""]],
  doubleCosets := [["st", "st", 4]],
  maps := [["s,t", "", 1, 5, "G"], ["1,1", "G", 60, 1, ""]],
  nonMaps := ["t,s"],
  spectra := [[[3, 5], [1, 3, 5], 2]]));

# z is central, and s and t are those of A5.
Survey.Define("ZxA5", rec(letters := "zst",
  subgroups := [
    ["G", infinity, 1, 1, [0], "", "s,t", "z", "G", "G", "z", fail, [1, []]],
    ["zst", infinity, 1, 60, [0], "tsn", "", "zst", "z5", "z,st", "z,st", "z",
     [300, [5]]],
    ["s,t", 60, 0, infinity, [], "", "s,t", "", "s,t", "G", "z", "z", [infinity, [0]]],
    ["st", 5, 0, infinity, [5], "sn", "", "st", "", "z,st,(ts)2TsT", "z,st", "t",
     [infinity, [0]]]],
  elements := [["t", 3, "z,t"], ["zst", infinity, "z,st"]],
  conjugates := [["zst", "zts", true], ["zst", "z(st)2", false]],
  conjugateSubgroups := [["zst", "zts", true], ["zst", "z(st)2", false]],
  intersections := [["zst", "zt", "z15"], ["z,t", "s,t", "t"]],
  doubleCosets := [["z2,st", "st", 8]],
  maps := [["z3,s,t", "", 3, 10, "s,t"], ["s,1,1", "z2,s,t", infinity, 1, ""]],
  nonMaps := ["z,t,s"]));
