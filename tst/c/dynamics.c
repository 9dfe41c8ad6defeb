// Nielsen and Lefschetz numbers, indices and zeta functions.

#include "groups.h"

static twistconj_hom *endo_of(const twistconj_group *group, const twistconj_vector *images) {
    return hom_of(group, group, images);
}

static twistconj_group *klein_bottle(void) {
    return group_of(V(0, 0), NULL, V(1, 0, 1, 1, -1));
}

// g1 -> g1^3 and g2 -> g2: the classes above g1 are essential, and the others are not.
static void essential_classes(void) {
    twistconj_group *klein = klein_bottle();
    twistconj_hom *endo = endo_of(klein, V(3, 0, 0, 1));
    twistconj_pair *pair = pair_of(endo, identity_of(klein));
    twistconj_vector *out = EMPTY;
    size_t count;
    int32_t index;
    OK(twistconj_pair_nielsen_number(pair, out));
    CHECK(equal(out, V(2)));
    OK(twistconj_hom_lefschetz_number(endo, out));
    CHECK(equal(out, V(-2)));
    OK(twistconj_pair_lefschetz_number(pair, out));
    CHECK(equal(out, V(-2)));
    OK(twistconj_pair_essential_representatives(pair, out, &count));
    CHECK(count == 2 && equal(out, V(1, 1, 1, 0)));
    OK(twistconj_hom_fixed_point_index(endo, V(5, 7), &index));
    CHECK(index == -1);
    OK(twistconj_hom_fixed_point_index(endo, V(4, 7), &index));
    CHECK(index == 0);
    OK(twistconj_pair_essential_representatives(conjugacy_of(klein), out, &count));
    CHECK(count == 0 && length_of(out) == 0);
}

// From the torus. In the Klein bottle, g1 is one-sided and meets itself.
static void coincidences(void) {
    twistconj_group *torus = group_of(V(0, 0), NULL, NULL), *klein = klein_bottle();
    twistconj_pair *pair =
        pair_of(hom_of(torus, klein, V(15, 0, 0, 0)), hom_of(torus, klein, V(0, 0, 9, 0)));
    twistconj_vector *out = EMPTY;
    OK(twistconj_pair_nielsen_number(pair, out));
    CHECK(equal(out, V(3)));
    FAILS(UNSUPPORTED_GROUP, "orientable", twistconj_pair_lefschetz_number(pair, out));
    pair = pair_of(endo_of(torus, V(1, 2, 3, 4)), endo_of(torus, V(2, 7, 5, 7)));
    OK(twistconj_pair_lefschetz_number(pair, out));
    CHECK(equal(out, V(-7)));
}

static void zeta_functions(void) {
    twistconj_hom *tame = endo_of(klein_bottle(), V(3, 0, 0, 2));
    twistconj_hom *wild = endo_of(klein_bottle(), V(3, 0, 0, 1));
    twistconj_vector *above = EMPTY, *below = EMPTY;
    bool found;
    OK(twistconj_hom_is_tame(tame, &found));
    CHECK(found);
    OK(twistconj_hom_zeta_function(tame, TWISTCONJ_ZETA_REIDEMEISTER, above, below));
    CHECK(equal(above, V(1, -2)) && equal(below, V(1, -6)));
    OK(twistconj_hom_generating_function(tame, TWISTCONJ_ZETA_REIDEMEISTER, above, below));
    CHECK(equal(above, V(0, 4)) && equal(below, V(1, -8, 12)));
    OK(twistconj_hom_zeta_factors(tame, TWISTCONJ_ZETA_REIDEMEISTER, above, &found));
    CHECK(found && equal(above, V(1, 2, 1, -2, /**/ -1, 2, 1, -6)));

    OK(twistconj_hom_is_tame(wild, &found));
    CHECK(!found);
    OK(twistconj_hom_zeta_function(wild, TWISTCONJ_ZETA_NIELSEN, above, below));
    CHECK(equal(above, V(1, -1)) && equal(below, V(1, -3)));
    OK(twistconj_hom_zeta_function(wild, TWISTCONJ_ZETA_LEFSCHETZ, above, below));
    CHECK(equal(above, V(1, -3)) && equal(below, V(1, -1)));
    OK(twistconj_hom_zeta_function(wild, TWISTCONJ_ZETA_REIDEMEISTER, above, below));
    CHECK(length_of(above) == 0 && length_of(below) == 0);
    OK(twistconj_hom_zeta_factors(wild, TWISTCONJ_ZETA_REIDEMEISTER, above, &found));
    CHECK(!found);
}

static void refusals(void) {
    twistconj_group *group = dihedral(0), *line = subgroup_of(group, V(0, 1), 1);
    twistconj_hom *endo = endo_of(group, V(1, 0, 0, 3));
    twistconj_vector *out = EMPTY;
    bool found;
    OK(twistconj_group_torsion_element(group, out, &found));
    CHECK(found && equal(out, V(1, 0)));
    OK(twistconj_group_torsion_element(line, out, &found));
    CHECK(!found && length_of(out) == 0);
    FAILS(UNSUPPORTED_GROUP, "g1 has finite order",
          twistconj_hom_lefschetz_number(endo, out));
    FAILS(DIFFERENT_GROUPS, "must be an endomorphism",
          twistconj_hom_is_tame(hom_of(line, group, V(0, 1)), &found));
    FAILS(INVALID_ARGUMENT, "kind 3", twistconj_hom_zeta_function(endo, 3, out, EMPTY));
    FAILS(INVALID_ARGUMENT, "same vector", twistconj_hom_zeta_function(endo, 0, out, out));
    FAILS(INVALID_ARGUMENT, "null", twistconj_hom_is_tame(endo, NULL));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_ZETA_DEGREE, 2));
    FAILS(LIMIT_EXCEEDED, "ZetaDegree", twistconj_hom_zeta_function(endo, 0, out, EMPTY));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_ZETA_DEGREE, 0));
}

int main(void) {
    essential_classes();
    coincidences();
    zeta_functions();
    refusals();
}
