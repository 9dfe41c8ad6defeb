# Bad input gets an error that names the cause, and GAP carries on.
gap> p := Tools.Published();; G := p.G;; phi := p.phi;; psi := p.psi;; other := Tools.Published();;

# An inconsistent presentation
gap> collector := FromTheLeftCollector(2);;
gap> SetRelativeOrder(collector, 1, 2); SetRelativeOrder(collector, 2, 5);
gap> SetConjugate(collector, 2, 1, [2, 2]); UpdatePolycyclicCollector(collector);
gap> TwistConj.ReidemeisterNumber(IdentityMapping(PcpGroupByCollectorNC(collector)));
Error, TwistConj: inconsistent presentation: the two sides of g1^2 = id conjugate g2 differently

# No homomorphism
gap> bad := GroupHomomorphismByImagesNC(G, G, GeneratorsOfGroup(G), [G.1, G.2, G.3, G.4^2]);;
gap> TwistConj.ReidemeisterClasses(bad);
Error, TwistConj: not a homomorphism: the images break the relation g1^2 = g4
gap> TwistConj.CoincidenceGroup(phi, bad);
Error, TwistConj: not a homomorphism: the images break the relation g1^2 = g4
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByImagesNC(G, G, [G.2], [G.2]));
Error, TwistConj: not a homomorphism: the given elements do not generate the source: they miss g1
gap> N := Subgroup(G, [G.2, G.4]);;
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByImagesNC(N, N, [G.2, G.4], [G.3, G.4]));
Error, TwistConj: not a homomorphism: an image lies outside the range
gap> S3 := Group((1,2), (2,3));;
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByFunction(S3, S3, Inverse));
Error, TwistConj: not a homomorphism: the function does not respect a product of generators
gap> TwistConj.ReidemeisterNumber(MappingByFunction(G, G, x -> x));
Error, TwistConj: a map is not known to be a group homomorphism
gap> A5 := AlternatingGroup(5);;
gap> TwistConj.ReidemeisterNumber(GroupHomomorphismByImagesNC(A5, A5, [(1,2,3,4,5), (1,2,3)], [(1,2,3,4,5), ()]));
Error, TwistConj: not a homomorphism: the images break a relation of the source

# Different sources or ranges
gap> TwistConj.ReidemeisterNumber(phi, other.psi);
Error, TwistConj: the maps have different sources
gap> TwistConj.ReidemeisterNumber(phi, RestrictedMapping(psi, N));
Error, TwistConj: the maps have different sources
gap> TwistConj.CoincidenceGroup(phi, psi, other.psi);
Error, TwistConj: the maps have different sources
gap> TwistConj.ReidemeisterNumber(phi, NaturalHomomorphismByNormalSubgroup(G, Centre(G)));
Error, TwistConj: the maps have different ranges
gap> TwistConj.ReidemeisterNumber(RestrictedMapping(psi, N));
Error, TwistConj: a single map must be an endomorphism, but an image lies outside its source
gap> TwistConj.IsTwistedConjugate([phi, other.phi], [G.1, other.G.1]);
Error, TwistConj: the maps have different sources

# An element of another group
gap> TwistConj.IsTwistedConjugate(phi, psi, G.1, other.G.1);
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(phi, (1,2));
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(IdentityMapping(N), G.3);
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(IdentityMapping(A5), (1,2));
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.CanonicalRepresentative(IdentityMapping(S3), (1,4));
Error, TwistConj: an element lies outside the range of the maps
gap> TwistConj.GroupHomomorphismByImages(N, G, [G.2, G.3], [G.2, G.3]);
Error, TwistConj: not a homomorphism: a generator lies outside the source
gap> TwistConj.GroupHomomorphismByImages(N, G, [G.2, G.4], [G.2, other.G.4]);
Error, TwistConj: not a homomorphism: an image lies outside the range

# A subgroup that is not normal, or no subgroup
gap> TwistConj.ReidemeisterClasses(phi, psi, Subgroup(G, [G.2]));
Error, TwistConj: not a normal subgroup: the conjugate of g2 by g3 lies outside it
gap> TwistConj.ReidemeisterClasses(IdentityMapping(S3), Group((1,2)));
Error, TwistConj: not a normal subgroup: the conjugate of g1*g2 by g1 lies outside it
gap> TwistConj.ReidemeisterClasses(phi, psi, other.G);
Error, TwistConj: <N> is not a subgroup of the range of the maps
gap> TwistConj.ReidemeisterNumber(IdentityMapping(N), G);
Error, TwistConj: <N> is not a subgroup of the range of the maps

# Groups that we cannot take
gap> TwistConj.ReidemeisterNumber(IdentityMapping(FreeGroup(2)));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it needs at least two relators fewer than generators. It can only be a source of maps
gap> TwistConj.ReidemeisterNumber(IdentityMapping(Group([[1, 1], [0, 1]], [[1, 0], [1, 1]])));
Error, TwistConj: cannot take this group: it is not polycyclic-by-finite, as it has a free subgroup of rank 2. It can only be a source of maps
gap> TwistConj.ReidemeisterNumber(IdentityMapping(Domain([1, 2])));
Error, TwistConj: the source and the range of a map must be groups

# Wrong arguments
gap> TwistConj.ReidemeisterClasses();
Error, TwistConj: usage: ReidemeisterClasses( <hom1>[, <hom2>][, <N>] )
gap> TwistConj.RepresentativesReidemeisterClasses(G);
Error, TwistConj: usage: RepresentativesReidemeisterClasses( <hom1>[, <hom2>][, <N>] )
gap> TwistConj.ReidemeisterNumber(phi, 3);
Error, TwistConj: usage: ReidemeisterNumber( <hom1>[, <hom2>][, <N>] )
gap> TwistConj.IteratorOfReidemeisterClasses(phi, psi, G, G);
Error, TwistConj: usage: IteratorOfReidemeisterClasses( <hom1>[, <hom2>][, <N>] )
gap> TwistConj.IsTwistedConjugate(phi, psi);
Error, TwistConj: usage: IsTwistedConjugate( <hom1>[, <hom2>], <g1>[, <g2>] ), or lists of one length in place of all these
gap> TwistConj.RepresentativeTwistedConjugation([phi, psi], [G.1]);
Error, TwistConj: usage: RepresentativeTwistedConjugation( <hom1>[, <hom2>], <g1>[, <g2>] ), or lists of one length in place of all these
gap> TwistConj.RepresentativeTwistedConjugation([], []);
Error, TwistConj: usage: RepresentativeTwistedConjugation( <hom1>[, <hom2>], <g1>[, <g2>] ), or lists of one length in place of all these
gap> TwistConj.CanonicalRepresentative(phi);
Error, TwistConj: usage: CanonicalRepresentative( <hom1>[, <hom2>], <g> )
gap> TwistConj.CoincidenceGroup(phi);
Error, TwistConj: usage: CoincidenceGroup( <hom1>, <hom2>[, ...] )
gap> TwistConj.FixedPointGroup(phi, psi);
Error, TwistConj: usage: FixedPointGroup( <endo> )
gap> TwistConj.GroupHomomorphismByImages(G, G, [G.1], []);
Error, TwistConj: usage: GroupHomomorphismByImages( <H>, <G>, <gens>, <imgs> ), with lists of one length
gap> TwistConj.Intersection(G, [G.1]);
Error, TwistConj: usage: Intersection( <U>, <V>, ... ), for groups or right cosets
gap> TwistConj.Intersection(G, other.G);
Error, TwistConj: the arguments do not lie in one group
gap> TwistConj.Centralizer(G.1, G);
Error, TwistConj: usage: Centralizer( <G>, <g> ) or Centralizer( <G>, <U> )
gap> TwistConj.Centralizer(G, "g1");
Error, TwistConj: the arguments do not lie in one group
gap> TwistConj.IsConjugate(G, N, G.1);
Error, TwistConj: usage: IsConjugate( <G>, <g1>, <g2> ), for elements or subgroups
gap> TwistConj.RepresentativeAction(G, G.1, G.2, OnRight);
Error, TwistConj: usage: RepresentativeAction( <G>, <g1>, <g2> ) for elements or subgroups, or with lists of elements and OnTuples
gap> TwistConj.DoubleCosets(G, N);
Error, TwistConj: usage: DoubleCosets( <G>, <U>, <V> )
gap> TwistConj.DoubleCosetIndex(N, N, G);
Error, TwistConj: <U> and <V> must be subgroups of <G>
gap> TwistConj.ReidemeisterNumber(IdentityMapping(GroupWithMemory(S3)));
Error, TwistConj: cannot take elements with memory: apply StripMemory to the generators
gap> TwistConj.CrossCheck(G);
Error, TwistConj: usage: CrossCheck( <hom1>[, <hom2>] )
gap> TwistConj.SetPolycyclicNormalSubgroup(G, N);
Error, TwistConj: <G> and <N> must be cyclotomic matrix groups of one degree
gap> iter := TwistConj.IteratorOfReidemeisterClasses(Tools.Multiplication(1, 2));; NextIterator(iter);
id^G
gap> NextIterator(iter);
Error, TwistConj: the iterator is exhausted

# The kernel functions check their own arguments.
gap> handle := TWISTCONJ.NativeGroup(G).handle;;
gap> TWISTCONJ_Order(3);
Error, TwistConj: expected a live native handle of another kind
gap> TWISTCONJ_Next(handle);
Error, TwistConj: expected a live native handle of another kind
gap> TWISTCONJ_Power(handle, [1,, 0, 0], 2);
Error, TwistConj: expected a dense list
gap> TWISTCONJ_Power(handle, [1/2, 0, 0, 0], 2);
Error, TwistConj: expected an integer
gap> TWISTCONJ_Power(handle, [1], 2);
Error, TwistConj: invalid argument: an element has length 1, not 4

#
gap> TwistConj.ReidemeisterNumber(phi, psi);
8
