<Chapter Label="groups"><Heading>The groups</Heading>

Source and range may each be of any of these kinds, or a subgroup of one. Results
are elements and subgroups of your own groups.

<List>
<Mark>Pcp groups</Mark>
<Item>The presentation is checked for consistency on first use.</Item>
<Mark>Pc groups and permutation groups</Mark>
<Item>Solvable or not.</Item>
<Mark>Affine crystallographic groups</Mark>
<Item>Those of the <Package>Cryst</Package> package, acting on the left or the
right, with any point group and a lattice of any rank.</Item>
<Mark>Rational matrix groups</Mark>
<Item>Once you name a polycyclic normal subgroup of finite index, or &GAP; knows that
the group is finite.</Item>
</List>

What depends only on a group, a map or a pair of maps is kept with those &GAP;
objects. Many questions about the same objects cost less than about new ones.

<Section Label="crystallographic"><Heading>Crystallographic groups</Heading>

This is <M>&ZZ;^5</M> extended by <M>A_5</M>, which has no polycyclic presentation,
with the map that multiplies translations by 3.

<Example><![CDATA[
gap> rotations := List( [ (1,2,3,4,5), (1,2,3) ], x -> PermutationMat( x, 6 ) );;
gap> t := IdentityMat( 6 );;  t[6][1] := 1;;
gap> gens := Concatenation( rotations, [ t ] );;
gap> imgs := Concatenation( rotations, [ t^3 ] );;
gap> S := AffineCrystGroupOnRight( gens );;
gap> phi := TwistConj.GroupHomomorphismByImages( S, S, gens, imgs );;
gap> TwistConj.ReidemeisterNumber( phi );
188
gap> Size( TwistConj.FixedPointGroup( phi ) );
60
]]></Example>
</Section>

<Section Label="matrix"><Heading>Other matrix groups</Heading>

<ManSection>
<Func Name="TwistConj.SetPolycyclicNormalSubgroup" Arg="G, N"/>
<Description>
Tells &Us; that <A>N</A> is a polycyclic normal subgroup of finite index in the
rational matrix group <A>G</A>. Each part of that claim is checked. Afterwards
<A>G</A> and the subgroups made from it by <C>Subgroup</C> can be sources and ranges,
and <C>in</C>, <C>=</C> and <C>Size</C> work for them.
<P/>
Unless <A>N</A> is trivial, this uses <C>IsomorphismPcpGroup( <A>N</A> )</C>, which
the <Package>Polenta</Package> package computes if you have not set it. Polenta may
need PARI/GP for that, unless <A>N</A> is unipotent.
<P/>
The index can be large if <A>N</A> is the kernel of the action of <A>G</A> on the
factors of the series <M>V, [V,N], [V,N,N], \ldots</M> of the row space, as the
translations of an affine group are. Otherwise the cosets are enumerated, and the
function gives up after 10000 cosets or comparisons of them.
<Example><![CDATA[
gap> G := Group( gens );;
gap> N := Group( List( [ 0 .. 4 ], k -> t ^ ( rotations[1]^k ) ) );;
gap> TwistConj.SetPolycyclicNormalSubgroup( G, N );
gap> phi := TwistConj.GroupHomomorphismByImages( G, G, gens, imgs );;
gap> TwistConj.ReidemeisterNumber( phi );
188
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
