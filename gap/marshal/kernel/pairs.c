/* Kernel functions for the questions about a pair of maps. `meeting` is a normal subgroup or fail. */
#include "functions.h"

static Obj CoincidenceGroup(SELF, Obj homs)
{
    twistconj_group *group;
    RUN(twistconj_coincidence_group(pointers_of(homs, HOM), length_of(homs), &group));
    return new_handle(GROUP, group);
}

static Obj Pair(SELF, Obj hom1, Obj hom2)
{
    twistconj_pair *pair;
    RUN(twistconj_pair_new(hom_of(hom1), hom_of(hom2), &pair));
    return new_handle(PAIR, pair);
}

static Obj Number(SELF, Obj pair, Obj meeting)
{
    RUN(twistconj_pair_reidemeister_number(pair_of(pair), optional_group_of(meeting),
                                           scratch(RESULT)));
    return from_cardinal();
}

static Obj Representatives(SELF, Obj pair, Obj meeting)
{
    size_t count;
    Obj list;
    do {
        RUN(twistconj_pair_representatives(pair_of(pair), optional_group_of(meeting),
                                           scratch(RESULT), &count));
    } while (!(list = count ? from_vectors(count) : Fail));
    return list;
}

static Obj Canonical(SELF, Obj pair, Obj g)
{
    RUN(twistconj_pair_canonical_representative(pair_of(pair), to_vector(FIRST, g),
                                                scratch(RESULT)));
    return from_vector();
}

static Obj Stabiliser(SELF, Obj pair, Obj g)
{
    twistconj_group *group;
    RUN(twistconj_pair_stabiliser(pair_of(pair), to_vector(FIRST, g), &group));
    return new_handle(GROUP, group);
}

static Obj Witness(SELF, Obj pair, Obj g1, Obj g2)
{
    bool found;
    RUN(twistconj_pair_witness(pair_of(pair), to_vector(FIRST, g1), to_vector(SECOND, g2),
                               scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj AreConjugate(SELF, Obj pair, Obj g1, Obj g2)
{
    bool conjugate;
    RUN(twistconj_pair_are_conjugate(pair_of(pair), to_vector(FIRST, g1), to_vector(SECOND, g2),
                                     &conjugate));
    return conjugate ? True : False;
}

static Obj CommonWitness(SELF, Obj pairs, Obj g1s, Obj g2s)
{
    bool found;
    RUN(twistconj_common_witness(pointers_of(pairs, PAIR), length_of(pairs), to_vectors(FIRST, g1s),
                                 to_vectors(SECOND, g2s), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj Iterator(SELF, Obj pair, Obj meeting)
{
    twistconj_iterator *iterator;
    RUN(twistconj_iterator_new(pair_of(pair), optional_group_of(meeting), &iterator));
    return new_handle(CLASS_ITERATOR, iterator);
}

static Obj Next(SELF, Obj iterator)
{
    bool found;
    RUN(twistconj_iterator_next(handle_pointer(iterator, CLASS_ITERATOR), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

StructGVarFunc pair_functions[] = {
    FUNCTION(CoincidenceGroup, 1, "homs"),
    FUNCTION(Pair, 2, "hom1, hom2"),
    FUNCTION(Number, 2, "pair, meeting"),
    FUNCTION(Representatives, 2, "pair, meeting"),
    FUNCTION(Canonical, 2, "pair, g"),
    FUNCTION(Stabiliser, 2, "pair, g"),
    FUNCTION(Witness, 3, "pair, g1, g2"),
    FUNCTION(AreConjugate, 3, "pair, g1, g2"),
    FUNCTION(CommonWitness, 3, "pairs, g1s, g2s"),
    FUNCTION(Iterator, 2, "pair, meeting"),
    FUNCTION(Next, 1, "iterator"),
    {0, 0, 0, 0, 0},
};
