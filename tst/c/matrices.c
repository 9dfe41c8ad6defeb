// Groups from matrices: conversions, refusals and bad arguments.

#include "check.h"

static twistconj_matrix_group *matrices_of(size_t degree, size_t conductor, const twistconj_vector *generators,
                                           size_t count) {
    twistconj_matrix_group *matrices;
    OK(twistconj_matrix_group_new(degree, conductor, generators, count, &matrices));
    return keep_matrix_group(matrices);
}

static twistconj_group *abstract(const twistconj_matrix_group *matrices) {
    twistconj_group *group;
    OK(twistconj_matrix_group_group(matrices, &group));
    return keep_group(group);
}

static void conversions(void) {
    // The translations by halves, and a reflection.
    twistconj_matrix_group *dihedral = matrices_of(2, 1, V(2, 2, 0, 1, 2, /**/ -1, 1, 0, 0, -1), 2);
    twistconj_vector *x = EMPTY, *out = EMPTY;
    twistconj_group *group = abstract(dihedral), *normal;
    bool found;
    OK(twistconj_matrix_group_element(dihedral, V(-4, -4, 0, 6, -4), x, &found));
    CHECK(found);
    OK(twistconj_group_power(group, x, V(5), x));
    OK(twistconj_matrix_group_matrices(dihedral, x, 1, out));
    CHECK(equal(out, V(2, 2, 0, -15, 2)));
    OK(twistconj_matrix_group_elements(dihedral, out, 1, out));
    CHECK(equal(out, x));
    OK(twistconj_matrix_group_element(dihedral, V(3, 3, 0, 1, 3), x, &found));
    CHECK(!found && equal(out, x));
    FAILS(NOT_MEMBER, "matrix 2", twistconj_matrix_group_elements(dihedral, V(1, 1, 0, 0, 1, 1, 0, 0, 0, 0), 2, x));
    OK(twistconj_matrix_group_normal_subgroup(dihedral, &normal));
    OK(twistconj_group_index(abstract(dihedral), keep_group(normal), out));
    CHECK(equal(out, V(2)));

    // Minus a cube root of unity z has order 6, and its inverse is 1 + z.
    twistconj_matrix_group *roots = matrices_of(1, 3, V(1, 0, -1, 0), 1);
    OK(twistconj_group_order(abstract(roots), out));
    CHECK(equal(out, V(6)));
    OK(twistconj_matrix_group_elements(roots, V(1, 0, 0, -1), 1, x));
    OK(twistconj_matrix_group_matrices(roots, x, 1, out));
    CHECK(equal(out, V(1, 1, 1, 0)));

    OK(twistconj_group_order(abstract(matrices_of(4, 1, EMPTY, 0)), out));
    CHECK(equal(out, V(1)));
}

static void refusals(void) {
    twistconj_matrix_group *made = NULL, *one = matrices_of(1, 1, V(1, 2), 1);
    twistconj_vector *out = EMPTY;
    twistconj_group *group;
    bool found;
    FAILS(UNSUPPORTED_GROUP, "free subgroup",
          twistconj_matrix_group_new(2, 1, V(1, 1, 1, 0, 1, /**/ 1, 0, 1, -1, 0), 2, &made));
    FAILS(UNSUPPORTED_GROUP, "not finitely generated",
          twistconj_matrix_group_new(2, 1, V(1, 1, 1, 0, 1, /**/ 1, 2, 0, 0, 1), 2, &made));
    FAILS(INVALID_ARGUMENT, "not invertible", twistconj_matrix_group_new(2, 1, V(1, 1, 2, 2, 4), 1, &made));
    FAILS(INVALID_ARGUMENT, "denominator", twistconj_matrix_group_new(1, 1, V(0, 1), 1, &made));
    FAILS(INVALID_ARGUMENT, "has length", twistconj_matrix_group_new(2, 1, V(1, 1), 1, &made));
    FAILS(INVALID_ARGUMENT, "positive", twistconj_matrix_group_new(0, 1, EMPTY, 0, &made));
    FAILS(INVALID_ARGUMENT, "positive", twistconj_matrix_group_new(1, 0, EMPTY, 0, &made));
    FAILS(LIMIT_EXCEEDED, "Degree", twistconj_matrix_group_new(SIZE_MAX, 1, EMPTY, 0, &made));
    FAILS(LIMIT_EXCEEDED, "Degree", twistconj_matrix_group_new(1, SIZE_MAX, EMPTY, 0, &made));
    FAILS(INVALID_ARGUMENT, "null pointer", twistconj_matrix_group_new(1, 1, NULL, 0, &made));
    FAILS(INVALID_ARGUMENT, "null pointer", twistconj_matrix_group_new(1, 1, EMPTY, 0, NULL));
    CHECK(made == NULL);
    FAILS(INVALID_ARGUMENT, "denominator", twistconj_matrix_group_element(one, EMPTY, out, &found));
    FAILS(INVALID_ARGUMENT, "has length", twistconj_matrix_group_element(one, V(1, 1, 1), out, &found));
    FAILS(INVALID_ARGUMENT, "has length", twistconj_matrix_group_elements(one, V(1, 1, 1), 2, out));
    FAILS(INVALID_ARGUMENT, "has length", twistconj_matrix_group_matrices(one, V(1, 1), 1, out));
    FAILS(LIMIT_EXCEEDED, "IntegerBits", twistconj_matrix_group_matrices(one, V(1000000000000), 1, out));
    FAILS(INVALID_ARGUMENT, "is not a", twistconj_matrix_group_group((void *)out, &group));
}

int main(void) {
    conversions();
    refusals();
    free_kept();
}
