<Chapter Label="search"><Heading>Any presentation</Heading>

A finitely presented group may be given as a book, Regina or SnapPy prints it. If the
presentation is not polycyclic as it stands, &Us; searches for a polycyclic subgroup of
finite index, and proves that the result is the group presented, and not a quotient of
it. The group need not be solvable, and may be finite.

<Section Label="regina"><Heading>From Regina to a Nielsen number</Heading>

For the triangulation with the signature <C>gvLQQdefdeffrrawwhh</C>, Regina prints the
fundamental group <C>&lt; a b | a^2 b a^2 b^-1, a^-1 b^2 a b^2 &gt;</C>. It is that of the
flat manifold of Hantzsche and Wendt.

<Example><![CDATA[
gap> F := FreeGroup( "a", "b" );;
gap> G := F / ParseRelators( F, "a^2 b a^2 b^-1, a^-1 b^2 a b^2" );;
gap> a := G.1;;  b := G.2;;
gap> HirschLength( G );  IsTorsionFree( G );
3
true
gap> Index( G, FittingSubgroup( G ) );
4
]]></Example>

Words can be compared, and maps are checked. Tripling the generators gives a self-map of
the manifold, and doubling them does not.

<Example><![CDATA[
gap> a^2 * b^2 = b^2 * a^2;  a * b = b * a;
true
false
gap> GroupHomomorphismByImages( G, G, [ a, b ], [ a^2, b^2 ] );
fail
gap> phi := GroupHomomorphismByImages( G, G, [ a, b ], [ a^3, b^3 ] );;
gap> TwistConj.NielsenNumber( phi );  TwistConj.LefschetzNumber( phi );
8
-8
]]></Example>

So each map in that homotopy class has at least 8 fixed points. On the translations
<M>a^2</M>, <M>b^2</M> and <M>(ab)^2</M> the map is <M>D = diag(3, 3, 1)</M>, and the number is the
mean of <M>|\det(1 - DA)|</M> over the four matrices <M>A</M> of the holonomy group,
<M>(0 + 16 + 16 + 0)/4</M>. Elements come back as words in the given generators.

<Example><![CDATA[
gap> TwistConj.RepresentativeTwistedConjugation( phi, b^2 );
b
]]></Example>
</Section>

<Section Label="refusals"><Heading>When the search fails</Heading>

No method can decide which presentations give polycyclic-by-finite groups. So there are two
refusals. One gives a proof that the group is not polycyclic-by-finite, as for the trefoil
group, the triangle group <M>(2, 3, 7)</M> and <M>BS(1, 2)</M>. The other says that the
search ran out, which takes about two seconds and proves nothing. Then
<C>TwistConj.Settings( rec( SearchSteps := 10^9 ) )</C> lets it go on ten times as long, and
Ctrl-C stops it. Either way the group can still be a source of maps, see
<Ref Sect="sources"/>.
</Section>
</Chapter>
