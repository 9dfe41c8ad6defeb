<Chapter Label="groups"><Heading>The groups</Heading>

Source and range may each be of any of these kinds, or a subgroup of one. Results
are elements and subgroups of your own groups.

<List>
<Mark>Pcp groups</Mark>
<Item>The presentation is checked for consistency on first use.</Item>
<Mark>Pc groups and permutation groups</Mark>
<Item>Solvable or not.</Item>
<Mark>Groups of rational or cyclotomic matrices</Mark>
<Item>All that are polycyclic-by-finite, among them those of <Package>Cryst</Package>
and <Package>AClib</Package>. See <Ref Sect="matrix"/>.</Item>
<Mark>Finitely presented groups</Mark>
<Item>Those whose presentation is polycyclic. See <Ref Sect="presentations"/>.</Item>
<Mark>Direct products</Mark>
<Item>Of groups of any of these kinds, such as <M>A_5 \times &ZZ;^2</M> from a
permutation group and a pcp group. If the product is infinite, &Us; also serves the
operations that <Ref Sect="matrix"/> names. If a finite factor is costly to take, that
starts with the first homomorphism from the product.</Item>
<Mark>Other groups</Mark>
<Item>Those that &GAP; can map onto one of the first kinds. See
<Ref Sect="isomorphisms"/>.</Item>
</List>

The source of two maps may be any finitely generated group, see
<Ref Sect="sources"/>.
<P/>
What depends only on a group, a map or a pair of maps is kept with those &GAP;
objects. Many questions about the same objects cost less than about new ones.

<Section Label="matrix"><Heading>Matrix groups</Heading>

&Us; needs only the generators, and no other package. This is <M>&ZZ;^5</M> extended
by <M>A_5</M>, which has no polycyclic presentation, with the map that multiplies
translations by 3.

<Example><![CDATA[
gap> rotations := List( [ (1,2,3,4,5), (1,2,3) ], x -> PermutationMat( x, 6 ) );;
gap> t := IdentityMat( 6 );;  t[6][1] := 1;;
gap> gens := Concatenation( rotations, [ t ] );;
gap> G := Group( gens );;
gap> phi := GroupHomomorphismByImages( G, G, gens,
>                                      Concatenation( rotations, [ t^3 ] ) );;
gap> TwistConj.ReidemeisterNumber( phi );
188
gap> Size( TwistConj.FixedPointGroup( phi ) );
60
gap> t ^ rotations[1] in G;  2 * t in G;
true
false
]]></Example>

A group that is not polycyclic-by-finite is refused with the reason: it has a free
subgroup, as <M>SL(2,&ZZ;)</M> does, or a unipotent one that is not finitely
generated, as the Baumslag-Solitar group <M>BS(1,2)</M> does.
<P/>
In an infinite group that it takes, &Us; also serves &GAP;'s <C>in</C>, <C>=</C>,
<C>IsSubset</C>, <C>Index</C>, <C>Size</C> and <C>IsFinite</C>, and the maps that
<C>GroupHomomorphismByImages</C> and <C>ConjugatorAutomorphism</C> make. Finite groups
keep &GAP;'s methods, and the groups of <Package>Cryst</Package> keep that package's.
Beyond degree 8 over the rationals, these operations come to &Us; only if a few
products of the generators show an infinite order, or one of its functions has seen
the group. <Ref Func="TwistConj.Disable"/> switches them off.

<ManSection>
<Func Name="TwistConj.SetPolycyclicNormalSubgroup" Arg="G, N"/>
<Description>
Checks that <A>N</A> is a polycyclic normal subgroup of finite index in the matrix
group <A>G</A>, and raises an error that names the part of that claim that is false.
No other function needs it to have been called.
</Description>
</ManSection>
</Section>

<Section Label="presentations"><Heading>Finite presentations</Heading>

A presentation is taken if it is polycyclic for some order of its generators: for
each two of them, a relator gives the conjugate of the later by the earlier.

<List>
<Item>The conjugate may be on either side, or written as a commutator. None is needed
for the inverse of a generator.</Item>
<Item>A relator may be rotated or inverted.</Item>
<Item>Further relators may have any form, and may make the group collapse. A generator
that a relator defines by the others needs no conjugates.</Item>
<Item>Generators that commute need a relator that says so.</Item>
</List>

&Us; proves that it works in the group presented. Elements come back as normal words,
and lists are in the order of their exponents. This is the fundamental group of the
Klein bottle.

<Example><![CDATA[
gap> F := FreeGroup( "a", "b" );;
gap> K := F / ParseRelators( F, "abA=B" );;  a := K.1;;  b := K.2;;
gap> phi := GroupHomomorphismByImages( K, K, [ a, b ], [ a^3, b^2 ] );;
gap> TwistConj.RepresentativesReidemeisterClasses( phi );
[ <identity ...>, a*b^2, a*b, a ]
]]></Example>

&Us; then also decides <C>=</C> for the elements, and serves the operations that
<Ref Sect="matrix"/> names. It leaves <C>&lt;</C> to &GAP;, which may not finish in an
infinite group, so avoid <C>Set</C> and <C>Sort</C> there.
</Section>

<Section Label="sources"><Heading>Any source</Heading>

Classes, their number and witnesses depend only on the image of the source in the
product of the ranges. So the source of two maps may be a free group, a surface group
or any other finitely generated group. A witness is a word in its generators, though
not always a short one. The coincidence group and the stabilisers need not be finitely
generated, and are refused.

<Example><![CDATA[
gap> hom1 := GroupHomomorphismByImages( F, K, [ a^3, b^2 ] );;
gap> hom2 := GroupHomomorphismByImages( F, K, [ a, b ] );;
gap> TwistConj.ReidemeisterNumber( hom1, hom2 );
4
gap> TwistConj.RepresentativeTwistedConjugation( hom1, hom2, b^7 );
b^7
]]></Example>

The relators of a finitely presented source are checked. For any other source,
&Us; relies on &GAP;'s word that the maps are homomorphisms.
</Section>

<Section Label="isomorphisms"><Heading>Other groups</Heading>

&Us; uses a stored <C>IsomorphismPcpGroup</C>, <C>IsomorphismPcGroup</C> or
<C>IsomorphismPermGroup</C>, and trusts it. It has &GAP; compute the last for

<List>
<Item>a group that is known to be finite, such as one of matrices over a finite field
or ring,</Item>
<Item>a group of automorphisms of a finite group,</Item>
<Item>a finitely presented group that an enumeration of 100000 cosets shows to be
finite,</Item>
<Item>a matrix group over another field that moves the basis to at most 2000
vectors.</Item>
</List>

<Example><![CDATA[
gap> TwistConj.ReidemeisterNumber( IdentityMapping( SL( 2, 5 ) ) );
9
gap> A5 := F / ParseRelators( F, "a2, b3, (ab)5" );;
gap> TwistConj.ReidemeisterNumber( IdentityMapping( A5 ) );
5
]]></Example>

Any other group is refused. If it is finite, call <C>Size</C> first. If it is
polycyclic, give it an isomorphism with <C>SetIsomorphismPcpGroup</C>.
</Section>
</Chapter>
