/* Kernel functions for space groups. A matrix is the list of its entries, row after row. */
#include "functions.h"

/* The dimension, and the generators. */
static Obj PointGroup(SELF, Obj group)
{
    size_t dimension, count;
    Obj matrices, result = GAP_NewPlist(2);
    do {
        RUN(twistconj_space_group_point_group(group_of(group), &dimension, scratch(RESULT), &count));
    } while (!(matrices = from_vectors(count)));
    GAP_AssList(result, 1, GAP_NewObjIntFromInt((Int)dimension));
    GAP_AssList(result, 2, matrices);
    return result;
}

static Obj SpaceGroupWitness(SELF, Obj group, Obj normaliser)
{
    twistconj_hom *hom;
    RUN(twistconj_space_group_automorphism_with_finite_number(
        group_of(group), to_vectors(FIRST, normaliser), length_of(normaliser), &hom));
    return new_handle(HOM, hom);
}

/* For each class the images of the generators, end to end. */
static Obj SpaceGroupAutomorphisms(SELF, Obj group, Obj normaliser)
{
    size_t count;
    Obj list;
    do {
        RUN(twistconj_space_group_automorphism_classes(group_of(group), to_vectors(FIRST, normaliser),
                                                       length_of(normaliser), scratch(RESULT),
                                                       &count));
    } while (!(list = from_vectors(count)));
    return list;
}

static Obj SpaceGroupSpectrum(SELF, Obj group, Obj normaliser)
{
    RUN(twistconj_space_group_spectrum(group_of(group), to_vectors(FIRST, normaliser),
                                       length_of(normaliser), scratch(RESULT)));
    return from_vector();
}

StructGVarFunc space_functions[] = {
    FUNCTION(PointGroup, 1, "group"),
    FUNCTION(SpaceGroupWitness, 2, "group, normaliser"),
    FUNCTION(SpaceGroupAutomorphisms, 2, "group, normaliser"),
    FUNCTION(SpaceGroupSpectrum, 2, "group, normaliser"),
    {0, 0, 0, 0, 0},
};
