<Chapter Label="research"><Heading>A worked example: scaling the space groups</Heading>

Multiplying translation parts by <M>k</M> maps a space group in standard form into
itself, if <M>k - 1</M> clears the denominators of its generators. For <M>k =
13</M> this holds for the 219 three-dimensional space groups of the
<Package>CrystCat</Package> catalogue. How do the Reidemeister numbers of these
expanding maps vary?
<P/>
First, the catalogue's parameters of the groups, and a function that solves one
problem. It builds its own group and returns an integer, so that it can run in
another process.

<Example><![CDATA[
gap> parameters := [];;
gap> for s in [ 1 .. NrCrystalSystems( 3 ) ] do
>      for q in [ 1 .. NrQClassesCrystalSystem( 3, s ) ] do
>        for z in [ 1 .. NrZClassesQClass( 3, s, q ) ] do
>          for t in [ 1 .. NrSpaceGroupTypesZClass( 3, s, q, z ) ] do
>            Add( parameters, [ 3, s, q, z, t ] );
>    od; od; od; od;
gap> Length( parameters );
219
gap> ScalingNumber := function( p )
>      local S, gens, d;
>      S := CallFuncList( SpaceGroupOnRightBBNWZ, p );
>      gens := GeneratorsOfGroup( S );
>      d := DiagonalMat( [ 13, 13, 13, 1 ] );
>      return TwistConj.ReidemeisterNumber( TwistConj.GroupHomomorphismByImages(
>               S, S, gens, List( gens, x -> x^d ) ) );
>    end;;
]]></Example>

<C>ParListByFork</C>, from the <Package>IO</Package> package, spreads the list over
several processes. These already fill the cores, so each gets one thread.

<Example><![CDATA[
gap> TwistConj.Settings( rec( Threads := 1 ) );;
gap> numbers := ParListByFork( parameters, ScalingNumber,
>                              rec( NumberJobs := 2 ) );;
gap> TwistConj.Settings( rec( Threads := 0 ) );;
gap> Minimum( numbers );  Maximum( numbers );  Length( Set( numbers ) );
1728
3375
116
]]></Example>

For the lattice alone the number is <M>|\det(1 - 13)| = 12^3</M>. For a
torsion-free group it is the mean of <M>|\det(1 - 13 A)|</M> over the matrices
<M>A</M> of the point group. Comparing all the numbers with these means shows that none
is below its mean, and that ten attain it. They are the ten torsion-free groups.

<Example><![CDATA[
gap> numbers[1];
1728
gap> Mean13 := P -> Sum( P, A -> AbsInt( DeterminantMat( A^0 - 13*A ) ) ) / Size( P );;
gap> means := List( parameters,
>      p -> Mean13( PointGroup( CallFuncList( SpaceGroupOnRightBBNWZ, p ) ) ) );;
gap> Collected( List( numbers - means, SignInt ) );
[ [ 0, 10 ], [ 1, 209 ] ]
gap> ForAll( parameters{ Positions( numbers - means, 0 ) }, p -> IsTorsionFree(
>      Image( IsomorphismPcpGroup( CallFuncList( SpaceGroupOnRightBBNWZ, p ) ) ) ) );
true
]]></Example>
</Chapter>
