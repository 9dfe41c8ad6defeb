<Chapter Label="dynamics"><Heading>Fixed points and zeta functions</Heading>

<Section Label="spaces"><Heading>The spaces</Heading>

A torsion-free polycyclic-by-finite group <M>G</M> is the fundamental group of an
infra-solvmanifold, whose dimension is the Hirsch length. Tori, flat manifolds,
infra-nilmanifolds and solvmanifolds are examples. These spaces are aspherical, so an
endomorphism of <M>G</M> determines a self-map up to homotopy, and its Reidemeister
classes are the fixed point classes of that map. The indices and the Nielsen and
Lefschetz numbers of this chapter are the topological invariants of that map, on the
manifold and on every compact polyhedron that is homotopy equivalent to it. They are
not those of a space with the same fundamental group that is not aspherical.
<P/>
For two maps, the groups are virtually nilpotent, and the spaces are infra-nilmanifolds
of one dimension. The number is then the Nielsen coincidence number, defined by the
semi-index where a manifold is not orientable.
<P/>
Where a function needs a torsion-free group, any other gets an error that shows an
element of finite order. The examples use the Klein bottle.

<Example><![CDATA[
gap> c := FromTheLeftCollector( 2 );;  SetConjugate( c, 2, 1, [ 2, -1 ] );
gap> G := PcpGroupByCollector( c );;  a := G.1;;  b := G.2;;
gap> phi := GroupHomomorphismByImages( G, G, [ a, b ], [ a^3, b^2 ] );;
gap> psi := GroupHomomorphismByImages( G, G, [ a, b ], [ a^3, b ] );;
]]></Example>
</Section>

<Section Label="nielsen"><Heading>Fixed points</Heading>

A class is essential if its index, or its semi-index, is not zero. A class with a trivial
stabiliser is essential. For one map, and for two maps between orientable manifolds, no
other is. Otherwise a class with an infinite stabiliser can have the semi-index 1. That is
decided for every stabiliser that is abelian or has Hirsch length 1, and for many others; where
it is not, the error is <Q>undecided</Q>. There are finitely many essential classes, even
where the Reidemeister number is infinite. Where it is finite, all classes are essential.

<ManSection>
<Func Name="TwistConj.NielsenNumber" Arg="hom1[, hom2]"/>
<Func Name="TwistConj.LefschetzNumber" Arg="hom1[, hom2]"/>
<Returns>an integer.</Returns>
<Description>
The number of essential classes, and the sum of their indices. Neither lists the classes.
The groups must be torsion-free. For two maps, neither of which is the identity, the source
and the range must also be virtually nilpotent, of one Hirsch length.
<P/>
The Lefschetz number of two maps needs orientable manifolds, unless <A>hom2</A> is the identity.
On tori it is the determinant of <A>hom2</A> minus <A>hom1</A>. If the source and the range differ,
its sign depends on their orientations. A pcp group is oriented by the generators of infinite
relative order of its collector, and any other group by those of the presentation that &Us; finds.
<Example><![CDATA[
gap> TwistConj.ReidemeisterNumber( psi );
infinity
gap> TwistConj.NielsenNumber( psi );  TwistConj.LefschetzNumber( psi );
2
-2
gap> TwistConj.NielsenNumber( phi^2, psi );
24
]]></Example>
The curve <C>a</C> is one-sided and meets itself, so these two maps from the torus must have
coincidences, although every stabiliser is infinite.
<Example><![CDATA[
gap> T := AbelianPcpGroup( 2 );;
gap> f := GroupHomomorphismByImages( T, G, [ T.1, T.2 ], [ a^15, a^0 ] );;
gap> g := GroupHomomorphismByImages( T, G, [ T.1, T.2 ], [ a^0, a^9 ] );;
gap> TwistConj.NielsenNumber( f, g );
3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.EssentialReidemeisterClasses" Arg="hom1[, hom2]"/>
<Returns>a list of classes, which may be empty.</Returns>
<Description>
For the same groups as the Nielsen number. The classes, their representatives and their
order are as in <Ref Func="TwistConj.ReidemeisterClasses"/>.
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.FixedPointIndex" Arg="endo, g"/>
<Returns><M>1</M>, <M>0</M> or <M>-1</M>.</Returns>
<Description>
The index of the class of <A>g</A>, in a torsion-free group. It is the sign of
<M>\det(1 - D)</M>, for the linear part <M>D</M> of the map
<M>h \mapsto g^{-1} <A>endo</A>(h) g</M>.
<Example><![CDATA[
gap> TwistConj.EssentialReidemeisterClasses( psi );
[ g1*g2^G, g1^G ]
gap> List( [ a^5 * b^7, a^4 ], g -> TwistConj.FixedPointIndex( psi, g ) );
[ -1, 0 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="zeta"><Heading>Iterates</Heading>

<ManSection>
<Func Name="TwistConj.IsTame" Arg="endo"/>
<Returns><K>true</K> or <K>false</K>.</Returns>
<Description>
Whether every power of <A>endo</A> has a finite Reidemeister number. The group may have
torsion.
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.ZetaFunction" Arg="endo[, kind]"/>
<Func Name="TwistConj.GeneratingFunction" Arg="endo[, kind]"/>
<Returns>a rational function in <C>Indeterminate( Rationals, 1 )</C>, or <K>fail</K>.</Returns>
<Description>
The functions <M>\exp \sum a_n z^n / n</M> and <M>\sum a_n z^n</M>, where <M>a_n</M> is a
number of the <M>n</M>-th power of <A>endo</A>, which need not be injective.
<List>
<Mark><C>"Reidemeister"</C></Mark>
<Item>The default, for any group. The result is <K>fail</K> unless <A>endo</A> is tame.</Item>
<Mark><C>"Nielsen"</C>, <C>"Lefschetz"</C></Mark>
<Item>For any torsion-free group.</Item>
</List>
All of these are rational, and each result is proved: <F>docs/zeta.md</F> has the
arguments. For torsion-free groups, the rationality of the Reidemeister zeta function is due to
J. Deré (arXiv:2311.06853). The degree grows like <M>2^h</M> with the Hirsch length <M>h</M>. The setting
<C>ZetaDegree</C> bounds it, and by default refuses an injective map for <M>h &gt; 12</M>; see
<Ref Func="TwistConj.Settings"/>.
<Example><![CDATA[
gap> z := Indeterminate( Rationals, 1 );;
gap> TwistConj.ZetaFunction( phi ) = ( 1 - 2*z ) / ( 1 - 6*z );
true
gap> TwistConj.IsTame( psi );  TwistConj.ZetaFunction( psi );
false
fail
gap> TwistConj.ZetaFunction( psi, "Nielsen" ) = ( 1 - z ) / ( 1 - 3*z );
true
]]></Example>
</Description>
</ManSection>

The functions <C>ReidemeisterZetaFunction</C> and <C>ReidemeisterGeneratingFunction</C> of
&Peer;, and their forms that start with <C>Print</C> and <C>IsRational</C>, answer on
infinite groups too. As on finite groups, they return a &GAP; function of one argument, a
string in <C>s</C>, and a boolean. For a map that is not tame they return <K>fail</K>,
<K>fail</K> and <K>false</K>. Of two maps, one must be the identity, unless the group is
finite and &Peer; is installed.

<Example><![CDATA[
gap> PrintReidemeisterZetaFunction( phi );
"(1-2*s)*(1-6*s)^(-1)"
gap> ReidemeisterGeneratingFunction( phi )( 1/10 );
5/4
]]></Example>
</Section>

<Section Label="periodic"><Heading>A worked example: from a presentation to periodic points</Heading>

The mapping torus of a half-turn of the torus is a flat 3-manifold. We take the map that
winds three times round the base, and acts on the fibre as Arnold's cat map.

<Example><![CDATA[
gap> F := FreeGroup( "t", "a", "b" );;  t := F.1;;  a := F.2;;  b := F.3;;
gap> G := F / [ a^t * a, b^t * b, Comm( a, b ) ];;  t := G.1;;  a := G.2;;  b := G.3;;
gap> f := TwistConj.GroupHomomorphismByImages( G, G, [ t, a, b ],
>                                             [ t^3, a^2*b, a*b ] );;
gap> TwistConj.NielsenNumber( f );  TwistConj.LefschetzNumber( f );
6
-4
gap> essential := List( TwistConj.EssentialReidemeisterClasses( f ), Representative );;
gap> Collected( List( essential, g -> TwistConj.FixedPointIndex( f, g ) ) );
[ [ -1, 5 ], [ 1, 1 ] ]
]]></Example>

So every map in this homotopy class has at least six fixed points, two more than the
Lefschetz number suggests. The zeta function holds the Nielsen numbers of all iterates.

<Example><![CDATA[
gap> TwistConj.ZetaFunction( f, "Nielsen" ) = ( 1 - 3*z + z^2 ) / ( 1 - 9*z + 9*z^2 );
true
]]></Example>

Its numerator belongs to the cat map <M>D</M>, and its denominator to <M>3D</M>. So
<M>N(f^n)</M> is the trace of <M>(3D)^n</M> less that of <M>D^n</M>, as direct counts confirm.

<Example><![CDATA[
gap> N := n -> ( 3^n - 1 ) * TraceMat( [ [ 2, 1 ], [ 1, 1 ] ]^n );;
gap> ForAll( [ 1 .. 5 ], n -> TwistConj.NielsenNumber( f^n ) = N( n ) );
true
gap> TwistConj.IsTame( f );
true
]]></Example>

The homotopy class holds an affine map. Since <M>f</M> is tame, each fixed point class of
each iterate of that map is a single point. So its <M>n</M>-th iterate has exactly
<M>N(f^n)</M> fixed points, and Möbius inversion counts its periodic orbits of each length.

<Example><![CDATA[
gap> List( [ 1 .. 8 ],
>          n -> Sum( DivisorsInt( n ), d -> MoebiusMu( n/d ) * N( d ) ) / n );
[ 6, 25, 154, 926, 5952, 38983, 263256, 1809270 ]
]]></Example>
</Section>
</Chapter>
