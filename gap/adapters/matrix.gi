# The adapter of a rational matrix group with a named polycyclic normal subgroup
# of finite index. In a group that is known to be finite, that is the trivial one.

# The matrix group whose adapter serves G: itself or an ancestor. Or fail.
TWISTCONJ.MatrixOwner := function(G)
  local owner;
  if not IsCyclotomicMatrixGroup(G) then
    return fail;
  elif IsBound(G!.twistconjNormal) then
    return G;
  elif HasParent(G) and not IsIdenticalObj(Parent(G), G) then
    owner := TWISTCONJ.MatrixOwner(Parent(G));
    if owner <> fail then
      return owner;
    fi;
  fi;
  if TWISTCONJ.IsCrystallographic(G)
      or (HasIsFinite(G) and IsFinite(G) and IsRationalMatrixGroup(G)) then
    return G;
  fi;
  return fail;
end;

# N as the normal subgroup of an extension, through IsomorphismPcpGroup. Each
# exponent vector that this gives is verified.
TWISTCONJ.PolycyclicMatrixNormal := function(N)
  local one, iso, P, adapter, generators, algebra, Element;
  one := One(N);
  if ForAll(GeneratorsOfGroup(N), IsOne) then
    return TWISTCONJ.TrivialNormal(one);
  elif not HasIsomorphismPcpGroup(N) then
    if not IsBoundGlobal("IsPolycyclicMatGroup") then
      TWISTCONJ.Error("load the Polenta package, or set IsomorphismPcpGroup ",
                      "of the normal subgroup");
    elif not ValueGlobal("IsPolycyclicMatGroup")(N) then
      TWISTCONJ.Error("the named subgroup is not polycyclic");
    fi;
  fi;
  iso := IsomorphismPcpGroup(N);
  P := PcpGroupByCollectorNC(Collector(Range(iso)));
  adapter := TWISTCONJ.PcpAdapter(P);
  generators := List(Cgs(P), x -> PreImagesRepresentative(iso, x));
  if fail in generators then
    TWISTCONJ.Error("IsomorphismPcpGroup of the named subgroup must map onto ",
                    "a whole pcp group");
  fi;
  algebra := MutableBasis(Rationals,
    List(TWISTCONJ.AlgebraBasis(generators, one), Concatenation));
  Element := v -> Product([1 .. Length(v)], i -> generators[i] ^ v[i], one);
  return rec(
    handle := adapter.handle,
    one := one,
    generators := generators,
    vector := function(x)
      local v;
      if not IsContainedInSpan(algebra, Concatenation(x)) then
        return fail;
      fi;
      v := adapter.vector(ImagesRepresentative(iso, x));
      if v = fail or Element(v) <> x then
        return fail;
      fi;
      return v;
    end,
    element := Element);
end;

TWISTCONJ.MatrixAdapter := function(G, N)
  local normal, generators, Action, Permute, adapter;
  normal := TWISTCONJ.PolycyclicMatrixNormal(N);
  generators := GeneratorsOfGroup(G);
  if ForAny(generators, x -> ForAny(normal.generators,
                                    n -> normal.vector(n ^ x) = fail)) then
    TWISTCONJ.Error("the named subgroup is not normal");
  fi;
  for Action in [TWISTCONJ.ActionOnFactors, TWISTCONJ.ActionOnCosets] do
    Permute := Action(generators, normal);
    if Permute = fail then
      TWISTCONJ.Error("the named subgroup has infinite index");
    fi;
    adapter := TWISTCONJ.ExtensionAdapter(normal, generators, function(x)
      if not TWISTCONJ.IsMatrixLike(x, normal.one)
          or not ForAll(x, row -> ForAll(row, IsRat))
          or DeterminantMat(x) = 0 then
        return fail;
      fi;
      return Permute(x);
    end);
    if adapter <> fail then
      if not TWISTCONJ.Includes(TWISTCONJ.SubgroupHandle(adapter, G),
                                adapter.handle) then
        TWISTCONJ.Error("the named subgroup does not lie in the group");
      fi;
      return adapter;
    fi;
  od;
  TWISTCONJ.Error("IsomorphismPcpGroup of the named subgroup misses elements");
end;

TwistConj.SetPolycyclicNormalSubgroup := function(G, N)
  local adapter;
  if not ForAll([G, N], U -> IsCyclotomicMatrixGroup(U)
                             and IsRationalMatrixGroup(U))
      or One(G) <> One(N) then
    TWISTCONJ.Error("<G> and <N> must be rational matrix groups of one degree");
  fi;
  adapter := TWISTCONJ.MatrixAdapter(G, N);
  if TWISTCONJ.MatrixOwner(G) = fail then
    G!.twistconjNormal := N;
    G!.twistconj := rec(adapter := adapter, handle := adapter.handle);
    SetSize(G, TWISTCONJ_Order(adapter.handle));
    SetIsTwistConjMatrixGroup(G, true);
  fi;
end;

# GAP cannot decide these for an infinite matrix group.

InstallMethod(\in, "for a matrix group with a named polycyclic subgroup",
[IsObject, IsTwistConjMatrixGroup], SUM_FLAGS,
function(x, G)
  if not TWISTCONJ.Covers(G) then
    TryNextMethod();
  fi;
  return TWISTCONJ.MemberVector(TWISTCONJ.NativeGroup(G), x) <> fail;
end);

InstallMethod(\=, "for matrix groups with a named polycyclic subgroup",
IsIdenticalObj, [IsTwistConjMatrixGroup, IsTwistConjMatrixGroup], SUM_FLAGS,
{G, U} -> ForAll(GeneratorsOfGroup(U), x -> x in G)
          and ForAll(GeneratorsOfGroup(G), x -> x in U));

InstallMethod(Size, "for a matrix group with a named polycyclic subgroup",
[IsTwistConjMatrixGroup], 1000,
function(G)
  if not TWISTCONJ.Covers(G) then
    TryNextMethod();
  fi;
  return TWISTCONJ_Order(TWISTCONJ.NativeGroup(G).handle);
end);
