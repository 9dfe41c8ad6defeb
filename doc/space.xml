<Chapter Label="space"><Heading>Automorphisms and the <M>R_\infty</M> property</Heading>

The functions of this chapter accept any group that &Us; takes. They give an answer that is
proved, or an error that says <Q>undecided</Q>. They answer for every group of Hirsch length
at most 3, every virtually abelian group and every free nilpotent group, within the limits of
<Ref Func="TwistConj.Settings"/>, and for many others. A finite normal subgroup that is not abelian
must have an order up to 2048, or few outer automorphisms. <F>docs/automorphisms.md</F> has the
proofs, and says how far they reach.
<P/>
Where the group acts on a lattice through a finite group that is not within <M>\pm 1</M>,
they need the normaliser of that group in <M>GL(n, &ZZ;)</M>. They get it from CARAT, through
the package <Package>CaratInterface</Package>, and keep it for the next group. Each matrix is
checked, but that they generate the normaliser is taken on trust. So a witness never depends on
CARAT, while <Q>there is none</Q> and <Q>these are all</Q> do. A nilpotent group needs no CARAT.

<Section Label="rinfinity"><Heading>All automorphisms at once</Heading>

<ManSection>
<Func Name="TwistConj.IsRInfinity" Arg="G"/>
<Func Name="TwistConj.AutomorphismWithFiniteReidemeisterNumber" Arg="G"/>
<Returns><K>true</K> or <K>false</K>; an automorphism or <K>fail</K>.</Returns>
<Description>
<A>G</A> has the <M>R_\infty</M> property if every automorphism has infinitely many
Reidemeister classes. The second function gives an automorphism that has not, if there is one.
The answer <K>false</K> comes from such a witness, which is checked. The answer <K>true</K> comes
from a proof, which trusts CARAT's normalisers, and never from a search that failed. For a finite
group the witness is the identity.
The plane group <M>pg</M>, that of the Klein bottle, has the property, and <M>p2</M> has not.
<Example><![CDATA[
gap> TwistConj.IsRInfinity( SpaceGroupOnRightIT( 2, 4 ) );
true
gap> f := TwistConj.AutomorphismWithFiniteReidemeisterNumber(
>           SpaceGroupOnRightIT( 2, 2 ) );;
gap> TwistConj.ReidemeisterNumber( f ) < infinity;
true
gap> List( [ 3 .. 6 ], n -> TwistConj.IsRInfinity( UnitriangularPcpGroup( n, 0 ) ) );
[ false, true, true, true ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.AutomorphismGroup" Arg="G"/>
<Returns>a group of automorphisms.</Returns>
<Description>
Its generators are proved to generate all automorphisms of <A>G</A>. They need not be few.
Their products and inverses are computed natively, so a spectrum is quickly sampled. &GAP; can
decide little else about such a group if it is infinite. &GAP;'s own <C>AutomorphismGroup</C>
gives the same group if <A>G</A> is infinite.
<Example><![CDATA[
gap> A := TwistConj.AutomorphismGroup( HeisenbergPcpGroup( 1 ) );;
gap> sample := List( [ 1 .. 50 ], i ->
>      Product( [ 1 .. 12 ], j -> Random( GeneratorsOfGroup( A ) ) ) );;
gap> numbers := Set( sample, TwistConj.ReidemeisterNumber );;
gap> ForAll( numbers, R -> R = infinity or IsEvenInt( R ) );
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.ReidemeisterSpectrum" Arg="G" Label="for an infinite group"/>
<Func Name="TwistConj.RepresentativesAutomorphismClasses" Arg="G" Label="for an infinite group"/>
<Returns>a set of positive integers and <K>infinity</K>; a list of automorphisms.</Returns>
<Description>
The Reidemeister numbers of all automorphisms, and one automorphism from each coset of the
inner ones, the identity first. A group with the <M>R_\infty</M> property has the spectrum
<C>[ infinity ]</C>. Otherwise, and for the list, the outer automorphism group must be finite, or the
error says that it is infinite. The functions of &Peer; with these names give the same answers.
<Example><![CDATA[
gap> p3 := SpaceGroupOnRightIT( 2, 13 );;
gap> TwistConj.ReidemeisterSpectrum( p3 );
[ 4, infinity ]
gap> Length( TwistConj.RepresentativesAutomorphismClasses( p3 ) );
12
gap> sol := Group( [ [ 2, 1, 0 ], [ 1, 1, 0 ], [ 0, 0, 1 ] ],
>                  [ [ 1, 0, 0 ], [ 0, 1, 0 ], [ 1, 0, 1 ] ] );;
gap> TwistConj.ReidemeisterSpectrum( sol );
[ 4, infinity ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="classification"><Heading>A worked example: the space groups of dimension 3</Heading>

Which of the 219 three-dimensional space groups have an automorphism with finitely many
classes? First, their parameters in the <Package>CrystCat</Package> catalogue.

<Example><![CDATA[
gap> parameters := [];;
gap> for s in [ 1 .. NrCrystalSystems( 3 ) ] do
>      for q in [ 1 .. NrQClassesCrystalSystem( 3, s ) ] do
>        for z in [ 1 .. NrZClassesQClass( 3, s, q ) ] do
>          for t in [ 1 .. NrSpaceGroupTypesZClass( 3, s, q, z ) ] do
>            Add( parameters, [ 3, s, q, z, t ] );
>    od; od; od; od;
gap> GroupOf := p -> CallFuncList( SpaceGroupOnRightBBNWZ, p );;
gap> exceptions := Filtered( parameters,
>                            p -> not TwistConj.IsRInfinity( GroupOf( p ) ) );
[ [ 3, 1, 1, 1, 1 ], [ 3, 1, 2, 1, 1 ], [ 3, 2, 1, 1, 1 ], [ 3, 2, 1, 1, 2 ],
  [ 3, 2, 1, 2, 1 ], [ 3, 3, 1, 1, 1 ], [ 3, 3, 1, 1, 4 ], [ 3, 3, 1, 3, 1 ],
  [ 3, 3, 1, 4, 1 ], [ 3, 3, 1, 4, 2 ], [ 3, 5, 1, 1, 1 ], [ 3, 5, 1, 2, 1 ] ]
]]></Example>

The other 207 have the <M>R_\infty</M> property. The first five exceptions, in the triclinic
and monoclinic systems, have infinite outer automorphism groups. The other seven have finite spectra.

<Example><![CDATA[
gap> List( exceptions{[ 6 .. 12 ]},
>          p -> TwistConj.ReidemeisterSpectrum( GroupOf( p ) ) );
[ [ 2, infinity ], [ 2, infinity ], [ 2, infinity ], [ 2, infinity ],
  [ 2, infinity ], [ 8, infinity ], [ 8, infinity ] ]
]]></Example>

The script <F>examples/classify.g</F> does this for any dimension of CARAT's catalogue. It can
be resumed, and can spread its work over SCSCP workers. Of the 222018 space groups of dimension 5,
it finds 389 without the property: 146 with a finite outer automorphism group, and 243 with an
infinite one.
</Section>
</Chapter>
