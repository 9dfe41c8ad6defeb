# Fixed points and zeta functions of random affine maps of space groups.
gap> ReadPackage("TwistConj", "tst/gap/catalogue.g");;
gap> Tools.Seed(14);
gap> SpaceGroupOf := p -> CallFuncList(SpaceGroupOnRightBBNWZ, p);;
gap> IsFlat := G -> TWISTCONJ_TorsionElement(TWISTCONJ.NativeGroup(G).handle) = fail;;

# All plane groups and all 219 space groups, each with an expanding map and a random one
gap> groups := List(Concatenation(Dynamics.Catalogue(2), Dynamics.Catalogue(3)), SpaceGroupOf);;
gap> Length(groups); Number(groups, IsFlat);
236
12
gap> ForAll(groups, G -> Dynamics.CheckCounts(Tools.Scaling(G, Tools.ScalingFactor(G)), 12));
true
gap> ForAll(groups, G -> Dynamics.CheckCounts(Dynamics.RandomAffineCase(G).endo, 12));
true

# The flat manifolds up to dimension 4
gap> flat := List([[1,1,1,1],[2,1,1,2],[2,1,2,2],[2,2,1,2],[3,1,1,2],[3,1,2,2],[4,1,1,6],[4,1,1,7],[4,1,1,10],
>   [4,1,1,11],[4,1,1,13],[4,1,2,4],[4,1,3,4],[4,1,3,11],[4,1,3,12],[4,1,4,5],[4,1,6,4],[4,2,1,8],[4,2,1,11],
>   [4,2,1,12],[4,2,1,16],[4,2,3,4],[4,3,1,6],[5,1,2,7],[5,1,2,8],[5,1,2,9],[5,1,2,10],[5,1,3,6],[5,1,4,6],
>   [5,1,6,6],[5,1,7,4],[5,1,10,4],[6,1,1,41],[6,1,1,45],[6,1,1,49],[6,1,1,63],[6,1,1,64],[6,1,1,66],[6,1,1,81],
>   [6,1,1,82],[6,1,1,83],[6,1,1,92],[6,2,1,27],[6,2,1,50],[7,2,1,2],[7,2,2,2],[8,1,1,2],[8,1,2,2],[9,1,1,2],
>   [12,1,2,2],[12,1,3,2],[12,1,4,2],[12,1,6,2],[12,3,4,6],[12,3,10,5],[12,4,3,11],[13,1,1,8],[13,1,1,11],
>   [13,1,3,8],[13,4,1,14],[13,4,1,20],[13,4,1,23],[13,4,4,11],[14,1,1,2],[14,1,3,2],[14,2,3,2],[14,3,1,4],
>   [14,3,5,4],[14,3,6,4],[15,1,1,10],[15,4,1,10],[24,1,2,4],[24,1,4,4],[25,1,1,10]],
>   p -> SpaceGroupOf(Concatenation([4], p)));;
gap> Length(flat);
74
gap> mixed := 0;;
gap> ForAll(Concatenation(Filtered(groups, IsFlat), flat), function(G)
>      local cases;
>      cases := List([1, 2], _ -> Dynamics.RandomAffineCase(G));
>      mixed := mixed + Number(cases, c -> AbsInt(TwistConj.LefschetzNumber(c.endo)) < TwistConj.NielsenNumber(c.endo));
>      return CallFuncList(Dynamics.CheckBoth, cases) and CallFuncList(Dynamics.CheckCoincidences, cases);
>    end);
true
gap> mixed > 20;
true

# The error shows a matrix.
gap> TwistConj.NielsenNumber(IdentityMapping(SpaceGroupOnRightIT(2, 2)));
Error, TwistConj: the group must be torsion-free, but [ [ -1, 0, 0 ], [ 0, -1, 0 ], [ 0, 0, 1 ] ] has finite order
