/* Kernel functions for groups, their elements, and extensions. */
#include "functions.h"

static Obj Group(SELF, Obj count, Obj orders, Obj powers, Obj conjugates, Obj inverses)
{
    twistconj_group *group;
    SET_UP(twistconj_group_new(to_orders(FIRST, to_natural(count), orders),
                               to_powers(SECOND, powers), to_conjugates(THIRD, conjugates),
                               to_conjugates(FOURTH, inverses), &group));
    return new_handle(GROUP, group);
}

static Obj Subgroup(SELF, Obj group, Obj generators)
{
    twistconj_group *subgroup;
    RUN(twistconj_group_subgroup(group_of(group), to_vectors(FIRST, generators),
                                 length_of(generators), &subgroup));
    return new_handle(GROUP, subgroup);
}

static Obj Generators(SELF, Obj group)
{
    size_t count;
    Obj generators;
    do {
        RUN(twistconj_group_generators(group_of(group), scratch(RESULT), &count));
    } while (!(generators = from_vectors(count)));
    return generators;
}

/* Fail, unless the induced sequence is huge. */
static Obj ShortGenerators(SELF, Obj group)
{
    size_t count;
    Obj generators;
    do {
        RUN(twistconj_group_short_generators(group_of(group), scratch(RESULT), &count));
    } while (!(generators = count ? from_vectors(count) : Fail));
    return generators;
}

static Obj Order(SELF, Obj group)
{
    RUN(twistconj_group_order(group_of(group), scratch(RESULT)));
    return from_cardinal();
}

static Obj Index(SELF, Obj group, Obj subgroup)
{
    RUN(twistconj_group_index(group_of(group), group_of(subgroup), scratch(RESULT)));
    return from_cardinal();
}

static Obj Contains(SELF, Obj group, Obj x)
{
    bool contained;
    RUN(twistconj_group_contains(group_of(group), to_vector(FIRST, x), &contained));
    return from_bool(contained);
}

static Obj Multiply(SELF, Obj group, Obj x, Obj y)
{
    RUN(twistconj_group_multiply(group_of(group), to_vector(FIRST, x), to_vector(SECOND, y),
                                 scratch(RESULT)));
    return from_vector();
}

static Obj Power(SELF, Obj group, Obj x, Obj exponent)
{
    RUN(twistconj_group_power(group_of(group), to_vector(FIRST, x), to_integer(SECOND, exponent),
                              scratch(RESULT)));
    return from_vector();
}

static Obj Collect(SELF, Obj group, Obj word)
{
    RUN(twistconj_group_collect(group_of(group), to_word(FIRST, word), scratch(RESULT)));
    return from_vector();
}

/* Extensions */

static Obj PermutationGroup(SELF, Obj degree, Obj generators)
{
    twistconj_permutation_group *group;
    UInt points = to_natural(degree);
    SET_UP(twistconj_permutation_group_new(points, to_points(generators, points),
                                           length_of(generators), &group));
    return new_handle(PERMUTATION_GROUP, group);
}

static Obj Definitions(SELF, Obj group)
{
    size_t count;
    RUN(twistconj_permutation_group_definitions(quotient_of(group), scratch(RESULT), &count));
    return from_words(count);
}

static Obj TransversalSizes(SELF, Obj group)
{
    RUN(twistconj_permutation_group_transversal_sizes(quotient_of(group), scratch(RESULT)));
    return from_vector();
}

/* `level` and `index` count from 0, as coordinates do. */
static Obj Transversal(SELF, Obj group, Obj level, Obj index)
{
    RUN(twistconj_permutation_group_transversal(quotient_of(group), to_natural(level),
                                                to_natural(index), scratch(RESULT)));
    return from_word();
}

/* fail for a permutation outside the group. */
static Obj Coordinates(SELF, Obj group, Obj images)
{
    twistconj_status status;
    UInt degree = length_of(images);
    Obj lists = GAP_NewPlist(1);
    GAP_AssList(lists, 1, images);
    RUN_EXPECTING(status,
                  twistconj_permutation_group_coordinates(
                      quotient_of(group), to_points(lists, degree), degree, scratch(RESULT)),
                  status == TWISTCONJ_NOT_MEMBER);
    return status == TWISTCONJ_OK ? from_vector() : Fail;
}

/* The permutation group as an extension of a trivial group. */
static Obj Extension(SELF, Obj trivial, Obj quotient)
{
    twistconj_group *group;
    SET_UP(twistconj_group_extension(group_of(trivial), quotient_of(quotient), scratch(FIRST), NULL,
                                     &group));
    return new_handle(GROUP, group);
}

StructGVarFunc group_functions[] = {
    FUNCTION(Group, 5, "count, orders, powers, conjugates, inverses"),
    FUNCTION(Subgroup, 2, "group, generators"),
    FUNCTION(Generators, 1, "group"),
    FUNCTION(ShortGenerators, 1, "group"),
    FUNCTION(Order, 1, "group"),
    FUNCTION(Index, 2, "group, subgroup"),
    FUNCTION(Contains, 2, "group, x"),
    FUNCTION(Multiply, 3, "group, x, y"),
    FUNCTION(Power, 3, "group, x, exponent"),
    FUNCTION(Collect, 2, "group, word"),
    FUNCTION(PermutationGroup, 2, "degree, generators"),
    FUNCTION(Definitions, 1, "group"),
    FUNCTION(TransversalSizes, 1, "group"),
    FUNCTION(Transversal, 3, "group, level, index"),
    FUNCTION(Coordinates, 2, "group, images"),
    FUNCTION(Extension, 2, "trivial, quotient"),
    {0, 0, 0, 0, 0},
};
