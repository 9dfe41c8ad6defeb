<Chapter Label="peer"><Heading>Working with TwistedConjugacy</Heading>

<Section Label="beneath"><Heading>The usual names</Heading>

Where version 3 of &Peer; is installed, loading &Us; loads it too, and puts
its own code beneath the functions of &Peer;. Existing scripts then run natively
without a change. The two packages give the same classes, but may choose different
representatives, witnesses and generators.
<P/>
Whatever &Us; refuses under these names goes on to &Peer;, and <Ref
InfoClass="InfoTwistConj"/> says why. That includes a call that meets a limit. Only
input that is proved wrong stays an error of &Us;: an inconsistent presentation, a
map that is no homomorphism, a subgroup that is not normal, or arguments from
unrelated groups. So does an answer that is proved too large to write.
<P/>
A large group can take longer to check than &Peer; needs for an easy question about
it. &Us; estimates that time, and leaves such questions to &Peer;. Where it cannot
tell, for a witness or a coincidence group in a large finite group, &Peer; goes first
for as long as the check would take. The witness can then depend on which of the
two answers. The functions in the record <C>TwistConj</C> have no such choice.
<P/>
Most of this is methods for operations. A few functions compute with
<Package>Polycyclic</Package>'s induced sequences, which can be wrong, before they
reach an operation, so &Us; binds their names anew: those that list classes,
<C>CoincidenceGroup</C>, <C>DoubleCosets</C>, <C>DoubleCosetIndex</C>,
<C>RestrictedHomomorphism</C>, and those that make derivations and affine actions.
<P/>
With the argument <A>N</A>, &Peer; 3.4.1 on its own sometimes lists an element outside
<A>N</A>, or one class twice. &Us; gives what its manual promises: each class that
meets <A>N</A> once, by an element of <A>N</A>. Given one restricted map, &Peer;
lists the orbits of its source on its whole range, and that stays so under its names.
<P/>
Where no version of &Peer; is installed, &Us; supplies these names itself:
<C>ReidemeisterClasses</C>, <C>RepresentativesReidemeisterClasses</C>,
<C>ReidemeisterClass</C>, <C>ReidemeisterNumber</C>, their synonyms
<C>TwistedConjugacyClasses</C>, <C>RepresentativesTwistedConjugacyClasses</C>,
<C>TwistedConjugacyClass</C> and <C>NrTwistedConjugacyClasses</C>, and
<C>TwistedConjugation</C>, <C>IsTwistedConjugate</C>,
<C>RepresentativeTwistedConjugation</C>, <C>CoincidenceGroup</C>,
<C>FixedPointGroup</C> and <C>DoubleCosetIndex</C>, the lists of maps and the spectra of
Chapter <Ref Chap="spectra"/>, and the zeta and generating functions of
Section <Ref Sect="zeta"/>. Where it is installed but not loaded, as with the option
<C>OnlyNeeded</C>, the names stay free until it is.

<ManSection>
<Func Name="TwistConj.Disable" Arg=""/>
<Func Name="TwistConj.Enable" Arg=""/>
<Description>
Switch our code beneath the names of &GAP; and &Peer; off and on. It starts on.
The functions in the record <C>TwistConj</C> are not affected.
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.Statistics" Arg=""/>
<Returns>a record with the components <C>served</C> and <C>declined</C>.</Returns>
<Description>
Counts the calls through the usual names that ran natively, and those that went on
to other methods. Nothing is counted while the methods are off.
<Example><![CDATA[
gap> G := AbelianPcpGroup( 2 );;
gap> phi := GroupHomomorphismByImages( G, G, [ G.1, G.2 ], [ G.2, G.1^4 ] );;
gap> before := TwistConj.Statistics().served;;
gap> ReidemeisterNumber( phi );
3
gap> TwistConj.Statistics().served - before;
1
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="crosscheck"><Heading>Comparing the two</Heading>

<ManSection>
<Func Name="TwistConj.CrossCheck" Arg="hom1[, hom2]"/>
<Returns>a record.</Returns>
<Description>
Lists the classes with both packages, &Peer; with our methods off.
<List>
<Mark><C>agree</C></Mark>
<Item><K>true</K> if both find infinitely many classes, or both list the same
classes with that of the identity first.</Item>
<Mark><C>permutation</C></Mark>
<Item>The <M>p</M> for which class <M>i</M> of &Peer; is our class <M>i^p</M>, each
match verified by a witness in &GAP;'s own arithmetic. <K>fail</K> if there is
none, or there are no lists.</Item>
<Mark><C>nativeMicroseconds</C>, <C>peerMicroseconds</C></Mark>
<Item>The two times. Each package profits from what it has stored with the maps
in earlier calls.</Item>
</List>
<Example><![CDATA[
gap> TwistConj.CrossCheck( phi ).agree;
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
