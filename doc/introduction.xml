<Chapter Label="introduction"><Heading>The TwistConj package</Heading>

&Us; computes Reidemeister classes and numbers, decides twisted conjugacy and
finds coincidence groups, for homomorphisms between polycyclic-by-finite groups. On
these it builds subgroup questions, Nielsen numbers, zeta functions, automorphism
groups and spectra.
A native library does the work, with exact integers of any size.

<Section Label="convention"><Heading>The convention</Heading>

Two homomorphisms <M>\varphi, \psi: H \to G</M>, called <A>hom1</A> and
<A>hom2</A>, make <M>H</M> act on <M>G</M> from the right:
<Display>g \cdot h = \varphi(h)^{{-1}} g \psi(h).</Display>
The orbits are the <E>Reidemeister classes</E>, their number is the
<E>Reidemeister number</E>, and the stabiliser of the identity is the
<E>coincidence group</E>. If only one map is given, it is <A>hom1</A>, it must be
an endomorphism, and <A>hom2</A> is the identity.
<P/>
This is the convention of &Peer; from version 3.0 on. The method is that of
K. Dekimpe and S. Tertooy, <E>Algorithms for twisted conjugacy classes of
polycyclic-by-finite groups</E>, Topology Appl. 293 (2021) 107565, who name the
two maps in the other order.
</Section>

<Section Label="installation"><Heading>Installation</Heading>

The package needs a 64-bit &GAP; 4.12 or later and <Package>Polycyclic</Package>.
Building it needs <C>cargo</C>, a C compiler and <C>make</C>. Unpack it in a
<F>pkg</F> folder, and run there
<Listing>./configure GAPROOT &amp;&amp; make</Listing>
where <C>GAPROOT</C> is the folder that holds &GAP;'s <F>sysinfo.gap</F>.
<C>TestPackage( "TwistConj" )</C> runs the tests.
</Section>

<Section Label="example"><Heading>A first example</Heading>

<Example><![CDATA[
gap> G := ExamplesOfSomePcpGroups( 5 );;  gens := GeneratorsOfGroup( G );;
gap> phi := GroupHomomorphismByImages( G, G, gens,
>             [ G.1*G.4^-1, G.3, G.2*G.3^3*G.4^3, G.4^-1 ] );;
gap> psi := GroupHomomorphismByImages( G, G, gens,
>             [ G.1, G.2^2*G.3*G.4^2, G.2*G.3*G.4, G.4 ] );;
gap> TwistConj.ReidemeisterClasses( phi, psi );
[ id^G, g1*g2*g3^G, g1*g2^G, g1*g3^G, g1^G, g2*g3^G, g2^G, g3^G ]
gap> TwistConj.ReidemeisterClasses( IdentityMapping( G ), psi );
fail
gap> TwistConj.RepresentativeTwistedConjugation( psi, phi, G.1, G.1^3 );
g1*g4^-1
]]></Example>

The functions in the record <C>TwistConj</C> always compute natively, or raise an
error that says why they cannot. Most also work without the prefix, see Chapter
<Ref Chap="peer"/>.
</Section>
</Chapter>
