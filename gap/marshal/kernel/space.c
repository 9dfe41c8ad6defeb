/* Kernel functions for the automorphisms of an infinite group. Point groups and their normalisers are
 * flat lists of integers, as in the header. */
#include "functions.h"

typedef twistconj_status MapList(const twistconj_group *, const twistconj_vector *,
                                 twistconj_vector *, size_t *);

static Obj PointGroups(SELF, Obj group)
{
    RUN(twistconj_automorphism_point_groups(group_of(group), scratch(RESULT)));
    return from_vector();
}

static Obj FiniteWitness(SELF, Obj group, Obj normalisers)
{
    twistconj_hom *hom;
    RUN(twistconj_automorphism_with_finite_number(group_of(group), to_vector(FIRST, normalisers),
                                                  &hom));
    return new_handle(HOM, hom);
}

/* For each map the images of the generators, end to end. */
static Obj list_maps(MapList *call, Obj group, Obj normalisers)
{
    size_t count;
    Obj list;
    do {
        RUN(call(group_of(group), to_vector(FIRST, normalisers), scratch(RESULT), &count));
    } while (!(list = from_vectors(count)));
    return list;
}

static Obj AutomorphismGenerators(SELF, Obj group, Obj normalisers)
{
    return list_maps(twistconj_automorphism_generators, group, normalisers);
}

static Obj OuterClasses(SELF, Obj group, Obj normalisers)
{
    return list_maps(twistconj_automorphism_classes, group, normalisers);
}

static Obj OuterSpectrum(SELF, Obj group, Obj normalisers)
{
    RUN(twistconj_automorphism_spectrum(group_of(group), to_vector(FIRST, normalisers),
                                        scratch(RESULT)));
    return from_vector();
}

StructGVarFunc space_functions[] = {
    FUNCTION(PointGroups, 1, "group"),
    FUNCTION(FiniteWitness, 2, "group, normalisers"),
    FUNCTION(AutomorphismGenerators, 2, "group, normalisers"),
    FUNCTION(OuterClasses, 2, "group, normalisers"),
    FUNCTION(OuterSpectrum, 2, "group, normalisers"),
    {0, 0, 0, 0, 0},
};
