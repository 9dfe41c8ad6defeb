/* Kernel functions for the questions about subgroups. */
#include "functions.h"

/* A list of the product, its two embeddings and its two projections. */
static Obj DirectProduct(SELF, Obj first, Obj second)
{
    twistconj_group *product;
    twistconj_hom *maps[4];
    RUN(twistconj_group_direct_product(group_of(first), group_of(second), &product, maps, maps + 2));
    Obj handles = GAP_NewPlist(5);
    GAP_AssList(handles, 1, new_handle(GROUP, product));
    for (UInt k = 0; k < 4; k++)
        GAP_AssList(handles, k + 2, new_handle(HOM, maps[k]));
    return handles;
}

/* Whether the second of two subgroups of one whole group lies in the first. */
static Obj Includes(SELF, Obj group, Obj subgroup)
{
    twistconj_status status;
    RUN_EXPECTING(status, twistconj_group_index(group_of(group), group_of(subgroup), scratch(RESULT)),
                  status == TWISTCONJ_DIFFERENT_GROUPS);
    return from_bool(status == TWISTCONJ_OK);
}

static Obj Intersection(SELF, Obj first, Obj second)
{
    twistconj_group *group;
    RUN(twistconj_group_intersection(group_of(first), group_of(second), &group));
    return new_handle(GROUP, group);
}

/* The subgroup and an element, or fail if the cosets are disjoint. */
static Obj CosetIntersection(SELF, Obj u, Obj x, Obj v, Obj y)
{
    twistconj_group *group;
    RUN(twistconj_coset_intersection(group_of(u), to_vector(FIRST, x), group_of(v),
                                     to_vector(SECOND, y), &group, scratch(RESULT)));
    if (!group)
        return Fail;
    Obj handle = new_handle(GROUP, group), element = from_vector(), coset = GAP_NewPlist(2);
    GAP_AssList(coset, 1, handle);
    GAP_AssList(coset, 2, element);
    return coset;
}

static Obj DoubleCosets(SELF, Obj group, Obj left, Obj right)
{
    twistconj_pair *pair;
    RUN(twistconj_group_double_cosets(group_of(group), group_of(left), group_of(right), &pair));
    return new_handle(PAIR, pair);
}

static Obj Centraliser(SELF, Obj group, Obj elements)
{
    twistconj_group *centraliser;
    RUN(twistconj_group_centraliser(group_of(group), to_vectors(FIRST, elements),
                                    length_of(elements), &centraliser));
    return new_handle(GROUP, centraliser);
}

static Obj Conjugator(SELF, Obj group, Obj xs, Obj ys)
{
    bool found;
    RUN(twistconj_group_conjugator(group_of(group), to_vectors(FIRST, xs), to_vectors(SECOND, ys),
                                   length_of(xs), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

StructGVarFunc subgroup_functions[] = {
    FUNCTION(DirectProduct, 2, "first, second"),
    FUNCTION(Includes, 2, "group, subgroup"),
    FUNCTION(Intersection, 2, "first, second"),
    FUNCTION(CosetIntersection, 4, "u, x, v, y"),
    FUNCTION(DoubleCosets, 3, "group, left, right"),
    FUNCTION(Centraliser, 2, "group, elements"),
    FUNCTION(Conjugator, 3, "group, xs, ys"),
    {0, 0, 0, 0, 0},
};
