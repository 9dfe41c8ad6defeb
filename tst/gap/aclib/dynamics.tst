# Almost crystallographic groups of each type, with random parameters and random maps.
gap> Tools.Seed(13);
gap> Layers := function(G)
>      local n, d;
>      n := Length(GeneratorsOfGroup(G));
>      d := AlmostCrystallographicInfo(G).dim;
>      if d = 4 and 'B' in ACDim4Types[AlmostCrystallographicInfo(G).type] then
>        return [[n - 3, n - 2], [n - 1], [n]];
>      fi;
>      return [[n - d + 1 .. n - 1], [n]];
>    end;;

# The first parameter, and the third of the types B, make the class exact.
gap> RandomGroup := function(d, type, count)
>      local parameters;
>      parameters := List([1 .. count], _ -> Random(0, 3));
>      parameters[1] := Random([1, 2, 2, 3, 4, 6]);
>      if d = 4 and 'B' in type then
>        parameters{[2, 3]} := [Random(1, 3), Random(1, 3)];
>      fi;
>      return AlmostCrystallographicPcpGroup(d, type, parameters);
>    end;;
gap> types := Concatenation(List([1 .. 17], i -> [3, i, ACDim3Param[i]]),
>                           ListN(ACDim4Types, ACDim4Param, {type, count} -> [4, type, count]));;
gap> Torsion := G -> TWISTCONJ.Element(TWISTCONJ.NativeGroup(G), TWISTCONJ_TorsionElement(TWISTCONJ.NativeGroup(G).handle));;
gap> groups := List(types, type -> CallFuncList(RandomGroup, type));;
gap> ForAll(groups, G -> (Torsion(G) = fail) = IsTorsionFree(G));
true
gap> ForAll(groups, G -> Torsion(G) = fail or Order(Torsion(G)) in [2 .. 24]);
true

# Without torsion
gap> manifolds := Filtered(Concatenation(List([1, 2], _ -> List(types, type -> CallFuncList(RandomGroup, type)))), G -> Torsion(G) = fail);;
gap> Length(manifolds) > 20;
true
gap> ForAll(manifolds, function(G)
>      local cases;
>      cases := List([1, 2], _ -> Dynamics.RandomNilpotentCase(G, Layers(G)));
>      return CallFuncList(Dynamics.CheckBoth, cases) and CallFuncList(Dynamics.CheckCoincidences, cases);
>    end);
true

# With or without
gap> endos := List(groups, G -> Dynamics.RandomEndomorphism(G, Layers(G)));;
gap> ForAll(endos, endo -> Dynamics.CheckCounts(endo, 12));
true
gap> Number(endos, endo -> TwistConj.IsTame(endo) and TwistConj.ReidemeisterNumber(endo) > 50) > 10;
true
