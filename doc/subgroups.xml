<Chapter Label="subgroups"><Heading>Subgroup questions</Heading>

The direct product <M>U \times V</M> acts on a group by <M>g \cdot (u, v) =
u^{{-1}} g v</M>, which is twisted conjugation by its two projections. So &Us; also
finds intersections and double cosets, as well as centralisers and conjugating
elements, in all the groups of Chapter <Ref Chap="groups"/>.
<P/>
For infinite groups and all pcp groups, &GAP;'s own <C>Intersection</C>,
<C>DoubleCosets</C>, <C>DoubleCosetRepsAndSizes</C>, <C>Centralizer</C>,
<C>IsConjugate</C> and <C>RepresentativeAction</C> give these answers too, and so
does <C>DoubleCosetIndex</C>. <Ref Func="TwistConj.Disable"/> switches that off.
Subgroups of a finitely presented group that have coset tables or an index of at most
100000 are left to &GAP;, as its answer then comes with a coset table.
<P/>
The examples are in the infinite dihedral group.

<Example><![CDATA[
gap> D := DihedralPcpGroup( 0 );;  s := D.1;;  t := D.2;;
gap> U := Subgroup( D, [ s, t^4 ] );;  V := Subgroup( D, [ s*t^2, t^6 ] );;
]]></Example>

<Section Label="intersections"><Heading>Intersections and double cosets</Heading>

<ManSection>
<Func Name="TwistConj.Intersection" Arg="U, V, ..."/>
<Returns>a subgroup, a right coset, or the empty list.</Returns>
<Description>
The arguments are groups or right cosets, none of which need be normal.
<Example><![CDATA[
gap> Igs( TwistConj.Intersection( U, V ) );
[ g1*g2^8, g2^12 ]
gap> TwistConj.Intersection( RightCoset( U, t ), V );
[  ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.DoubleCosets" Arg="G, U, V"/>
<Func Name="TwistConj.DoubleCosetIndex" Arg="G, U, V"/>
<Returns>a list of double cosets, or <K>fail</K> if there are infinitely many; their
number, or <K>infinity</K>.</Returns>
<Description>
The double coset of the identity comes first. In an infinite group, <C>in</C>,
<C>=</C>, <C>Size</C> and <C>IsFinite</C> work for these, and for any that
<C>DoubleCoset</C> makes. The number is found without a list.
<Example><![CDATA[
gap> cosets := TwistConj.DoubleCosets( D, U, V );;  List( cosets, Representative );
[ id, g2 ]
gap> s*t^7 in cosets[2];  DoubleCoset( U, t^2, V ) = cosets[1];
true
true
gap> TwistConj.DoubleCosetIndex( D, Subgroup( D, [ t^(10^20) ] ), Subgroup( D, [ s ] ) );
100000000000000000000
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="conjugacy"><Heading>Centralisers and conjugacy</Heading>

The elements and <A>U</A> may lie outside <A>G</A>, in a larger group that &Us; takes.

<ManSection>
<Func Name="TwistConj.Centralizer" Arg="G, g"/>
<Func Name="TwistConj.Centralizer" Arg="G, U" Label="of a subgroup"/>
<Returns>a subgroup of <A>G</A>.</Returns>
<Description>
<Example><![CDATA[
gap> Igs( TwistConj.Centralizer( U, t ) );  Size( TwistConj.Centralizer( D, V ) );
[ g2^4 ]
1
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.IsConjugate" Arg="G, g1, g2"/>
<Func Name="TwistConj.RepresentativeAction" Arg="G, g1, g2[, OnTuples]"/>
<Returns><K>true</K> or <K>false</K>; an <M>h</M> in <A>G</A> with <M><A>g1</A>^h =
<A>g2</A></M>, or <K>fail</K>.</Returns>
<Description>
<A>g1</A> and <A>g2</A> are two elements or two subgroups. With <C>OnTuples</C>, they are lists of elements, which one
<M>h</M> must conjugate entry by entry.
<Example><![CDATA[
gap> TwistConj.RepresentativeAction( D, s, s*t^2 );  TwistConj.IsConjugate( U, s, s*t^2 );
g2
false
gap> TwistConj.RepresentativeAction( D, [ s, t ], [ s*t^2, t^-1 ], OnTuples );
g1*g2
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
