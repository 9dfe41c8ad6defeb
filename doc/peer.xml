<Chapter Label="peer"><Heading>Working with &GAP; and TwistedConjugacy</Heading>

<Section Label="served"><Heading>The names of &GAP;</Heading>

Loading &Us; puts methods beneath these names. The file <F>gap/names/table.gi</F> has each
with its condition.

<List>
<Mark>Pcp groups</Mark>
<Item>Products, powers and inverses of elements, once any other call has set their group
up. Induced sequences, and with them <C>in</C>, <C>=</C>, <C>Index</C> and
<C>IsNormal</C>; normal closures, commutator subgroups, normalisers, cores and quotients;
<C>AutomorphismGroup</C> of an infinite group.
This corrects the wrong sequences that <Package>Polycyclic</Package> 2.18 can compute. For a list,
and in a finite group, <C>Igs</C> keeps its sequence if that is right. Otherwise it gives the canonical one.</Item>
<Mark>Maps</Mark>
<Item><C>GroupHomomorphismByImages</C> and its <C>NC</C> variant; for the maps that they
make, images, preimages, kernels, products, powers, inverses, restrictions, <C>=</C>,
<C>IsInjective</C> and <C>IsSurjective</C>.</Item>
<Mark>Groups of matrices, words and tuples</Mark>
<Item>All of the above, and <C>Size</C>, <C>Order</C>, <C>Random</C>, <C>AsList</C>,
<C>=</C> and <C>&lt;</C> for words, <C>AbelianInvariants</C>, <C>HirschLength</C>,
<C>NrConjugacyClasses</C>,
<C>IsTorsionFree</C>, <C>IsSolvableGroup</C>, <C>IsNilpotentGroup</C>, <C>Centre</C>,
<C>DerivedSubgroup</C>, <C>FittingSubgroup</C>, <C>IsomorphismPcpGroup</C>,
<C>IsomorphismFpGroup</C> and <C>AutomorphismGroup</C>. The central series, <C>FCCentre</C> and the torsion subgroups
need a solvable group. Finite matrix groups, presented groups of order below <M>10^4</M>
and the groups of <Package>Cryst</Package> keep their own methods.</Item>
<Mark>Subgroups</Mark>
<Item>The questions of Chapter <Ref Chap="subgroups"/>.</Item>
</List>

&GAP;'s shortcuts, and its methods that are sure to finish, come first. When it comes to
one that may not finish, &Us; sets the group up within a budget of <M>5 \cdot 10^6</M>
steps, which take about 0.1 s. If that is too little, the group goes on to &GAP;, and
is not tried again. The budget counts steps, so no answer depends on a clock. Any
refusal or limit goes on to the next method too, and <Ref InfoClass="InfoTwistConj"/>
says why.
<P/>
There is no budget where no other method could answer: for the functions in the record
<C>TwistConj</C>, for <C>HirschLength</C> and <C>IsomorphismPcpGroup</C>, and for
membership, subgroup questions and maps in a matrix group that is known to be infinite.
The size of a presented group and the comparison of its words get the whole search, unless
&GAP; finds the group finite within <M>10^5</M> cosets of a cyclic subgroup.
Once one of these has set a group up, all the names above work in it.
</Section>

<Section Label="beneath"><Heading>The names of TwistedConjugacy</Heading>

Where version 3 of &Peer; is installed, loading &Us; loads it too, and puts
its own code beneath the functions of &Peer;. Existing scripts then run natively
without a change. The two packages give the same classes, but may choose different
representatives, witnesses and generators.
<P/>
Whatever &Us; refuses under these names goes on to &Peer;. Only input that is proved
wrong stays an error of &Us;: an inconsistent presentation, a map that is no
homomorphism, a subgroup that is not normal, or arguments from unrelated groups.
<P/>
A group whose set-up exceeds the budget is left to &Peer; if the question is easy for
it: an orbit is short, or the classes lie in a central subgroup.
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
to other methods. Products and powers of elements are not counted, and nothing is while
the methods are off.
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
