<Chapter Label="peer"><Heading>Working with TwistedConjugacy</Heading>

<Section Label="beneath"><Heading>The usual names</Heading>

Where version 3 of &Peer; is installed, loading &Us; loads it too, and installs
methods beneath its functions. Existing scripts then run natively without a change,
and so do the double cosets, intersections and derivations built on these
functions. Calls on groups that &Us; does not take go on to the methods of &Peer;.
So do calls between two finite groups, neither a pcp group, if one is a matrix group,
or a permutation group that is not solvable and has more than 256 points or
<M>10^9</M> elements. &Peer; also keeps the Reidemeister numbers of non-solvable
permutation groups whose conjugacy classes are known, where it is the faster.
The two packages give the same classes, but may choose different representatives,
witnesses and generators.
<P/>
Given the argument <A>N</A>, &Peer; may form the quotient by <A>N</A> before our
methods are reached, which &GAP; cannot do for most infinite matrix groups. There,
call <Ref Func="TwistConj.ReidemeisterClasses"/>. With that argument, &Peer; 3.4.1 on its own
sometimes lists an element outside <A>N</A>, or one class twice. &Us; gives what its
manual promises: each class that meets <A>N</A> once, by an element of <A>N</A>.
<P/>
Where no version of &Peer; is installed, &Us; supplies these names itself:
<C>ReidemeisterClasses</C>, <C>RepresentativesReidemeisterClasses</C>,
<C>ReidemeisterClass</C>, <C>ReidemeisterNumber</C>, their synonyms
<C>TwistedConjugacyClasses</C>, <C>RepresentativesTwistedConjugacyClasses</C>,
<C>TwistedConjugacyClass</C> and <C>NrTwistedConjugacyClasses</C>, and
<C>TwistedConjugation</C>, <C>IsTwistedConjugate</C>,
<C>RepresentativeTwistedConjugation</C>, <C>CoincidenceGroup</C> and
<C>FixedPointGroup</C>. Where it is installed but not loaded, as with the option
<C>OnlyNeeded</C>, the names stay free until it is.

<ManSection>
<Func Name="TwistConj.Disable" Arg=""/>
<Func Name="TwistConj.Enable" Arg=""/>
<Description>
Switch the methods beneath &Peer; off and on. They start on. The functions in the
record <C>TwistConj</C> are not affected.
</Description>
</ManSection>

<ManSection>
<Func Name="TwistConj.Statistics" Arg=""/>
<Returns>a record with the components <C>served</C> and <C>declined</C>.</Returns>
<Description>
Counts the calls through the usual names that ran natively, and those that went on
to &Peer;. Nothing is counted while the methods are off.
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
