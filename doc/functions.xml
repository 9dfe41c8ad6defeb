<Chapter Label="functions"><Heading>Classes, witnesses and coincidences</Heading>

Throughout, <A>hom1</A> and <A>hom2</A> are homomorphisms from <M>H</M> to
<M>G</M>, which act as in Section <Ref Sect="convention"/>. The examples use the
fundamental group of the Klein bottle.

<Example><![CDATA[
gap> c := FromTheLeftCollector( 2 );;  SetConjugate( c, 2, 1, [ 2, -1 ] );
gap> G := PcpGroupByCollector( c );;  a := G.1;;  b := G.2;;
gap> phi := GroupHomomorphismByImages( G, G, [ a, b ], [ a^3, b^2 ] );;
gap> id := IdentityMapping( G );;
]]></Example>

<Section Label="classes"><Heading>Reidemeister classes</Heading>

The optional argument <A>N</A> is a normal subgroup of <M>G</M>. With it, only the
classes that meet <A>N</A> count, and their representatives lie in <A>N</A>.

<ManSection>
<Func Name="TwistConj.ReidemeisterClasses" Arg="hom1[, hom2][, N]"/>
<Func Name="TwistConj.RepresentativesReidemeisterClasses" Arg="hom1[, hom2][, N]"/>
<Returns>a list of classes or of elements, or <K>fail</K> if there are infinitely
many.</Returns>
<Description>
The identity comes first, and the other representatives follow in &GAP;'s order. In a presented
group of order <M>10^4</M> or more they follow in a fixed order of our own.
A class supports <C>Representative</C>, <C>in</C>, <C>=</C>, <C>Size</C>,
<C>ActingDomain</C>, <C>FunctionAction</C> and <C>StabilizerOfExternalSet</C>.
<Example><![CDATA[
gap> classes := TwistConj.ReidemeisterClasses( phi );
[ id^G, g1*g2^2^G, g1*g2^G, g1^G ]
gap> b^7 in classes[1];  Size( classes[1] );
true
infinity
gap> TwistConj.RepresentativesReidemeisterClasses( phi, Subgroup( G, [ b ] ) );
[ id ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.ReidemeisterNumber" Arg="hom1[, hom2][, N]"/>
<Returns>a positive integer, or <K>infinity</K>.</Returns>
<Description>
Counts the classes without listing them.
<Example><![CDATA[
gap> TwistConj.ReidemeisterNumber( phi );  TwistConj.ReidemeisterNumber( id );
4
infinity
gap> big := TwistConj.GroupHomomorphismByImages( G, G, [ a, b ],
>             [ a^3, b^(10^20) ] );;
gap> TwistConj.ReidemeisterNumber( big );
200000000000000000000
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.IteratorOfReidemeisterClasses" Arg="hom1[, hom2][, N]"/>
<Returns>an iterator over the classes, or <K>fail</K> if there are infinitely
many.</Returns>
<Description>
Gives the classes of <Ref Func="TwistConj.ReidemeisterClasses"/> one at a time,
that of the identity first, then the rest in a fixed order of its own.
<Example><![CDATA[
gap> iter := TwistConj.IteratorOfReidemeisterClasses( big );;
gap> List( [ 1 .. 3 ], i -> Representative( NextIterator( iter ) ) );
[ id, g2, g2^2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.CanonicalRepresentative" Arg="hom1[, hom2], g"/>
<Returns>an element of the class of <A>g</A>.</Returns>
<Description>
Two elements have the same canonical representative exactly if they lie in one
class, whether or not there are finitely many. It is the element that <Ref
Func="TwistConj.RepresentativesReidemeisterClasses"/> lists. For a pcp or pc group
it depends only on the presentation and the maps. For a permutation or matrix
group it also depends on the &GAP; object <M>G</M>.
<Example><![CDATA[
gap> TwistConj.CanonicalRepresentative( phi, a^5*b^7 );
g1*g2
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="witnesses"><Heading>The twisted conjugacy problem</Heading>

<ManSection>
<Func Name="TwistConj.IsTwistedConjugate" Arg="hom1[, hom2], g1[, g2]"/>
<Func Name="TwistConj.RepresentativeTwistedConjugation" Arg="hom1[, hom2], g1[, g2]"/>
<Returns><K>true</K> or <K>false</K>; an element of <M>H</M> or <K>fail</K>.</Returns>
<Description>
These decide whether <M><A>g1</A> \cdot h = <A>g2</A></M> for some <M>h</M>, and
the second finds one. <A>g2</A> is the identity unless given. A negative answer is
proved, and is never the end of a bounded search. In a group of exponential growth,
the first can succeed where every <M>h</M> is too large to write.
<P/>
All the arguments may be lists of one length. Then one <M>h</M> must solve the
problems at every position. The maps have one source, but their ranges may differ
from position to position.
<Example><![CDATA[
gap> h := TwistConj.RepresentativeTwistedConjugation( phi, a, a^3*b^6 );
g1^-1*g2^2
gap> Image( phi, h )^-1 * a * h;
g1^3*g2^6
gap> TwistConj.IsTwistedConjugate( [ id, id ], [ b, b^2 ], [ b^-1, b^2 ] );
false
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="coincidences"><Heading>Coincidence groups</Heading>

<ManSection>
<Func Name="TwistConj.CoincidenceGroup" Arg="hom1, hom2[, ...]"/>
<Func Name="TwistConj.FixedPointGroup" Arg="endo"/>
<Returns>a subgroup of <M>H</M>.</Returns>
<Description>
The subgroup on which all the maps agree, or which <A>endo</A> fixes. A subgroup of
a pcp or pc group comes with its induced sequence. Where that has exponents of many
thousands of digits and short generators exist, as for centralisers in the groups of
number fields, it comes with those alone.
<Example><![CDATA[
gap> Igs( TwistConj.FixedPointGroup( InnerAutomorphism( G, b ) ) );
[ g1^2, g2 ]
gap> Igs( TwistConj.CoincidenceGroup( phi, id ) );
[  ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="maps"><Heading>Homomorphisms</Heading>

Any group homomorphism of &GAP; will do as an argument: one by images of any
generating set, an identity, inner, composite or restricted one, or one by a
function. Each is checked against the relations of its source on first use, also
if an <C>NC</C> constructor made it. A function is evaluated on the generators and
on a few products of them; that it is a homomorphism elsewhere is your promise.
<P/>
A map need not state the range that you mean, as when you leave it out or restrict
the map. A single map is an endomorphism of its source, in which its images must
lie. For two maps, <M>G</M> is the first of their ranges, and then their source,
that holds the images of both. Witnesses and coincidence groups depend on the
images alone, so there the ranges may be any groups of one family.

<Example><![CDATA[
gap> S4 := SymmetricGroup( 4 );;
gap> sign := GroupHomomorphismByImages( S4, [ (1,2,3,4), (1,2) ], [ (1,2), (1,2) ] );;
gap> TwistConj.ReidemeisterNumber( sign );
2
]]></Example>

<ManSection>
<Func Name="TwistConj.GroupHomomorphismByImages" Arg="H, G, gens, imgs"/>
<Returns>a homomorphism, or <K>fail</K>.</Returns>
<Description>
Like <C>GroupHomomorphismByImages</C>, for all the groups of Chapter <Ref
Chap="groups"/>. It has no budget.
The result is <K>fail</K> if <A>gens</A> do not generate <A>H</A> or
<A>imgs</A> break a relation, and <Ref InfoClass="InfoTwistConj"/> then says which.
<P/>
Images, preimages, kernels, composites and inverses of the result are computed
natively, unless both groups are pc or permutation groups.
<Example><![CDATA[
gap> A := AbelianPcpGroup( 1 );;
gap> hom := TwistConj.GroupHomomorphismByImages( G, A, [ a, b ],
>             [ A.1^2, One( A ) ] );
[ g1, g2 ] -> [ g1^2, id ]
gap> Igs( Kernel( hom ) );  PreImagesRepresentative( hom, A.1^6 );
[ g2 ]
g1^3
gap> TwistConj.GroupHomomorphismByImages( G, A, [ a, b ], [ A.1, A.1 ] );
fail
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
