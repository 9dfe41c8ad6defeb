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
<Item>Those that are polycyclic-by-finite, in any presentation. See <Ref Sect="presentations"/>.</Item>
<Mark>Direct products</Mark>
<Item>Of groups of any of these kinds, such as <M>A_5 \times &ZZ;^2</M> from a
permutation group and a pcp group.</Item>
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

&Us; searches for a polycyclic subgroup of finite index, and proves that it works in
the group presented. It refuses a group that it proves not to be polycyclic-by-finite,
and one for which the search meets the limit <C>SearchSteps</C> of <Ref
Func="TwistConj.Settings"/>. The message says which. Elements come back as words in your
generators. This is the fundamental group of the Klein bottle.

<Example><![CDATA[
gap> F := FreeGroup( "a", "b" );;
gap> K := F / ParseRelators( F, "abA=B" );;  a := K.1;;  b := K.2;;
gap> phi := GroupHomomorphismByImages( K, K, [ a, b ], [ a^3, b^2 ] );;
gap> TwistConj.RepresentativesReidemeisterClasses( phi );
[ <identity ...>, a*b^2, a*b, a ]
]]></Example>
</Section>

<Section Label="further"><Heading>Computing further</Heading>

In infinite groups of matrices, words and tuples, and in their subgroups, &GAP;'s usual
names work natively: see <Ref Sect="served"/>. These functions lead on to other packages.

<ManSection>
<Func Name="TwistConj.IsomorphismPcpGroup" Arg="G"/>
<Func Name="TwistConj.IsomorphismFpGroup" Arg="G"/>
<Func Name="TwistConj.HirschLength" Arg="G"/>
<Returns>an isomorphism onto a pcp group, or <K>fail</K> if <A>G</A> is not solvable; an
isomorphism onto a finitely presented group; the number of infinite cyclic factors in a
subnormal series.</Returns>
<Description>
<Example><![CDATA[
gap> P := F / ParseRelators( F, "a3, b3, (ab)3" );;
gap> TwistConj.HirschLength( P );  AbelianInvariants( DerivedSubgroup( P ) );
2
[ 0, 0 ]
gap> iso := TwistConj.IsomorphismPcpGroup( P );;  Order( ( P.1*P.2 )^iso );
3
gap> TwistConj.IsomorphismPcpGroup( G );  Size( Range( TwistConj.IsomorphismFpGroup( G ) ) );
fail
infinity
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="sources"><Heading>Any source</Heading>

Classes, their number and witnesses depend only on the image of the source in the
product of the ranges. So the source of two maps may be a free group, a surface group
or any other finitely generated group. A witness is a word in its generators, and
short words are tried first. The coincidence group and the stabilisers need not be finitely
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
<Item>a matrix group over another field that moves the basis to at most 2000
vectors.</Item>
</List>

<Example><![CDATA[
gap> TwistConj.ReidemeisterNumber( IdentityMapping( SL( 2, 5 ) ) );
9
]]></Example>

Any other group is refused. If it is finite, call <C>Size</C> first. If it is
polycyclic, give it an isomorphism with <C>SetIsomorphismPcpGroup</C>.
</Section>
</Chapter>
