<Chapter Label="spectra"><Heading>All the maps into a finite group</Heading>

In this chapter <A>G</A> is finite, unless Chapter <Ref Chap="space"/> says more. Each
function but the iterators also works without the prefix <C>TwistConj</C>. Under those
names, &Peer; keeps the groups <A>G</A> of order above 2048.

<Section Label="homomorphismclasses"><Heading>Homomorphisms</Heading>

<ManSection>
<Func Name="TwistConj.RepresentativesHomomorphismClasses" Arg="H, G"/>
<Func Name="TwistConj.RepresentativesEndomorphismClasses" Arg="G"/>
<Func Name="TwistConj.RepresentativesAutomorphismClasses" Arg="G"/>
<Returns>a list of maps, one from each class under the inner automorphisms of
<A>G</A>.</Returns>
<Description>
<A>H</A> may be any group of Chapter <Ref Chap="groups"/>, or any finitely presented
group. The search takes one generator of <A>H</A> at a time, so its cost can grow like
the order of <A>G</A> to the power of their number.
<Example><![CDATA[
gap> Q8 := QuaternionGroup( 8 );;  F := FreeGroup( 2 );;
gap> Length( TwistConj.RepresentativesAutomorphismClasses( Q8 ) );
6
gap> trefoil := F / [ F.1^2 / F.2^3 ];;
gap> maps := TwistConj.RepresentativesHomomorphismClasses( trefoil,
>              SymmetricGroup( 4 ) );;
gap> Set( maps, hom -> Size( Image( hom ) ) );
[ 1, 2, 3, 4, 6, 12, 24 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.IteratorOfHomomorphismClasses" Arg="[H, ]G"/>
<Func Name="TwistConj.IteratorOfAutomorphismClasses" Arg="G"/>
<Returns>an iterator over the maps of these lists, in their order.</Returns>
<Description>
<A>H</A> is <A>G</A> unless given.
<Example><![CDATA[
gap> iter := TwistConj.IteratorOfHomomorphismClasses( ElementaryAbelianGroup( 2^9 ) );;
gap> Size( Image( NextIterator( iter ) ) );
1
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="finitespectra"><Heading>Spectra</Heading>

<ManSection>
<Func Name="TwistConj.ReidemeisterSpectrum" Arg="G"/>
<Func Name="TwistConj.ExtendedReidemeisterSpectrum" Arg="G"/>
<Func Name="TwistConj.CoincidenceReidemeisterSpectrum" Arg="[H, ]G"/>
<Func Name="TwistConj.TotalReidemeisterSpectrum" Arg="G"/>
<Returns>a set of Reidemeister numbers.</Returns>
<Description>
These are the numbers of all automorphisms, of all endomorphisms, of all pairs of maps
from <A>H</A>, and of all pairs of maps from any group. <A>H</A> is <A>G</A> unless
given. It may be infinite, but must be polycyclic-by-finite. For the total spectrum,
<A>G</A> must be abelian or have order at most 2048.
<Example><![CDATA[
gap> TwistConj.ReidemeisterSpectrum( Q8 );  TwistConj.ExtendedReidemeisterSpectrum( Q8 );
[ 2, 3, 5 ]
[ 1, 2, 3, 5 ]
gap> TwistConj.CoincidenceReidemeisterSpectrum( Q8 );
[ 1, 2, 3, 4, 5, 8 ]
gap> TwistConj.TotalReidemeisterSpectrum( Q8 );
[ 1, 2, 3, 4, 5, 6, 8 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
