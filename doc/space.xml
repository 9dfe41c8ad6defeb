<Chapter Label="space"><Heading>Space groups and the <M>R_\infty</M> property</Heading>

A space group has a free abelian subgroup of finite index, and no non-trivial finite
normal subgroup. It may be given in any form that &Us; takes, and in any basis: by <Package>Cryst</Package>, by
plain matrices, or by a presentation. Any other infinite group gets an error that says why it is none.
<P/>
The functions of this chapter need the normaliser of the point group in
<M>GL(n, &ZZ;)</M>. Unless the point group is within <M>\pm 1</M>, they get it from CARAT, through the package
<Package>CaratInterface</Package>, and keep it for the next group with that point group.

<Section Label="rinfinity"><Heading>All automorphisms at once</Heading>

<ManSection>
<Func Name="TwistConj.IsRInfinity" Arg="G"/>
<Func Name="TwistConj.AutomorphismWithFiniteReidemeisterNumber" Arg="G"/>
<Returns><K>true</K> or <K>false</K>; an automorphism or <K>fail</K>.</Returns>
<Description>
The space group <A>G</A> has the <M>R_\infty</M> property if every automorphism has
infinitely many Reidemeister classes. The second function gives an automorphism that has
not, if there is one. The outer automorphism group may be infinite, and either answer is
proved; <F>docs/space-groups.md</F> has the argument. For a finite group the witness is the identity.
The plane group <M>pg</M>, that of the Klein bottle, has the property, and <M>p2</M> has not.
<Example><![CDATA[
gap> TwistConj.IsRInfinity( SpaceGroupOnRightIT( 2, 4 ) );
true
gap> f := TwistConj.AutomorphismWithFiniteReidemeisterNumber(
>           SpaceGroupOnRightIT( 2, 2 ) );;
gap> TwistConj.ReidemeisterNumber( f ) < infinity;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.ReidemeisterSpectrum" Arg="G" Label="for a space group"/>
<Func Name="TwistConj.RepresentativesAutomorphismClasses" Arg="G" Label="for a space group"/>
<Returns>a set of positive integers and <K>infinity</K>; a list of automorphisms.</Returns>
<Description>
The Reidemeister numbers of all automorphisms, and one automorphism from each coset of the
inner ones, the identity first. The outer automorphism group must be finite, and otherwise the
error says that it is infinite. The functions of &Peer; with these names give the same answers.
<Example><![CDATA[
gap> p3 := SpaceGroupOnRightIT( 2, 13 );;
gap> TwistConj.ReidemeisterSpectrum( p3 );
[ 4, infinity ]
gap> Length( TwistConj.RepresentativesAutomorphismClasses( p3 ) );
12
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="classification"><Heading>A worked example: the classification in dimension 3</Heading>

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
</Section>
</Chapter>
