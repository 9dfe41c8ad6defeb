# The groups of facts.g in each kind. Make() returns a new group, whose generators are
# the letters in their order.

Survey.forms := [];

CallFuncList(function()
  local Form, Pcp, Presented, Permuting, Through, shear, s3, s4, a5, WithZ;
  Form := function(group, kind, Make)
    Add(Survey.forms, rec(group := group, kind := kind, Make := Make));
  end;
  Pcp := {orders, conjugates} -> function()
    local collector, i, relation;
    collector := FromTheLeftCollector(Length(orders));
    for i in PositionsProperty(orders, IsPosInt) do
      SetRelativeOrder(collector, i, orders[i]);
    od;
    for relation in conjugates do
      SetConjugate(collector, relation[1], relation[2], relation[3]);
    od;
    return PcpGroupByCollector(collector);
  end;
  Presented := {letters, relators} -> function()
    local F;
    F := FreeGroup(List(letters, c -> [c]));
    return F / ParseRelators(F, relators);
  end;
  Permuting := {list, n} -> List(list, x -> PermutationMat(x, n));
  Through := {Isomorphism, list} -> function()
    local iso;
    iso := Isomorphism(Group(list));
    return Group(List(list, x -> Image(iso, x)));
  end;
  shear := [[1, 1], [0, 1]];
  s3 := [(1, 2), (1, 2, 3)];
  s4 := [(1, 2), (2, 3, 4)];
  a5 := [(1, 2)(3, 4), (1, 3, 5)];
  WithZ := {z, list} -> Concatenation([DirectSumMat(z, One(list[1]))],
                                      List(list, x -> DirectSumMat(One(z), x)));

  Form("p4", "pcp", Pcp([4, 0, 0], [[2, 1, [3, 1]], [3, 1, [2, -1]]]));
  Form("p4", "rational", {} -> Group([[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
    [[1, 0, 0], [0, 1, 0], [1 / 2, 0, 1]], [[1, 0, 0], [0, 1, 0], [0, 1 / 2, 1]]));
  Form("p4", "cyclotomic", {} -> Group([[1, 0], [0, E(4)]], shear,
                                       [[1, E(4)], [0, 1]]));
  Form("p4", "presented", Presented("rab", "r4,RarB,Rbra,ABab"));

  Form("Klein", "pcp", Pcp([0, 0], [[2, 1, [2, -1]]]));
  Form("Klein", "rational", {} -> Group([[1, 0, 0], [0, -1, 0], [1, 0, 1]],
                                        [[1, 0, 0], [0, 1, 0], [0, 1, 1]]));
  Form("Klein", "presented", Presented("ab", "Abab"));

  Form("Heisenberg", "pcp", Pcp([0, 0, 0], [[2, 1, [2, 1, 3, 1]]]));
  Form("Heisenberg", "rational", {} -> Group([[1, 0, 0], [0, 1, 1], [0, 0, 1]],
    [[1, 1, 0], [0, 1, 0], [0, 0, 1]], [[1, 0, 1], [0, 1, 0], [0, 0, 1]]));
  Form("Heisenberg", "presented", Presented("abc", "BAbaC,ACac,BCbc"));

  Form("ZxS3", "pcp", Pcp([0, 2, 3], [[3, 2, [3, 2]]]));
  Form("ZxS3", "rational", {} -> Group(WithZ([[2]], Permuting(s3, 3))));
  Form("ZxS3", "product of free and permutation",
       {} -> DirectProduct(FreeGroup(1), Group(s3)));
  Form("ZxS3", "product of pcp and GF(2)", {} -> DirectProduct(AbelianPcpGroup(1),
    Group(Z(2) * [[0, 1], [1, 0]], Z(2) * [[0, 1], [1, 1]])));
  Form("ZxS3", "product of rational and presented",
       {} -> DirectProduct(Group([shear]), Presented("st", "s2,t3,stst")()));

  Form("S4", "permutation", {} -> Group(s4));
  Form("S4", "pc", Through(IsomorphismPcGroup, s4));
  Form("S4", "pcp", Through(IsomorphismPcpGroup, s4));
  Form("S4", "rational", {} -> Group(Permuting(s4, 4)));
  Form("S4", "presented", Presented("st", "s2,t3,(st)4"));

  Form("A5", "permutation", {} -> Group(a5));
  Form("A5", "rational", {} -> Group(Permuting(a5, 5)));
  Form("A5", "presented", Presented("st", "s2,t3,(st)5"));

  Form("ZxA5", "rational", {} -> Group(WithZ(shear, Permuting(a5, 5))));
  Form("ZxA5", "cyclotomic",
       {} -> Group(WithZ([[1, E(3)], [0, 1]], Permuting(a5, 5))));
  Form("ZxA5", "product of pcp and permutation",
       {} -> DirectProduct(AbelianPcpGroup(1), Group(a5)));
end, []);
