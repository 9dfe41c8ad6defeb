// The automorphisms of any group: witnesses, generators, outer classes and spectra.

#include "groups.h"

// Checks `count` maps on three generators, and counts those with finitely many classes.
static size_t count_finite(const twistconj_group *group, const twistconj_vector *images,
                           size_t count) {
    size_t finite = 0;
    CHECK(length_of(images) == 9 * count);
    for (size_t k = 0; k < count; k++) {
        int64_t own[9];
        OK(twistconj_vector_get_int64(images, 9 * k, 9, own));
        finite += entry(number_of(twist_of(group, vector_of(own, 9))), 0) != 0;
    }
    return finite;
}

// Out has order 8. Two classes invert g1 and have determinant 1 on the lattice.
static void sol(void) {
    twistconj_group *group = anosov();
    twistconj_vector *out = V(1);
    twistconj_hom *hom;
    size_t count;
    OK(twistconj_automorphism_point_groups(group, out));
    CHECK(length_of(out) == 0);
    OK(twistconj_automorphism_spectrum(group, EMPTY, out));
    CHECK(equal(out, V(4, 0)));
    OK(twistconj_automorphism_classes(group, EMPTY, out, &count));
    CHECK(count == 8 && count_finite(group, out, count) == 2);
    OK(twistconj_automorphism_with_finite_number(group, EMPTY, &hom));
    CHECK(equal(number_of(pair_of(keep_hom(hom), identity_of(group))), V(4)));

    group = group_of(V(0, 0, 0), NULL, V(1, 0, 2, 1, 3, 2, 1, /**/ 2, 0, 2, 1, 2, 2, 1));
    OK(twistconj_automorphism_with_finite_number(group, EMPTY, &hom));
    CHECK(hom == NULL);
    OK(twistconj_automorphism_spectrum(group, EMPTY, out));
    CHECK(equal(out, V(0)));
    OK(twistconj_automorphism_generators(group, EMPTY, out, &count));
    CHECK(count > 1 && count_finite(group, out, count) == 0);
}

static void nilpotent(void) {
    twistconj_group *symplectic =
        group_of(V(0, 0, 0, 0, 0), NULL, V(1, 0, 2, 1, 1, 4, 1, /**/ 3, 2, 2, 3, 1, 4, 1));
    twistconj_vector *out = V(1);
    size_t count;
    OK(twistconj_automorphism_spectrum(heisenberg(), EMPTY, out));
    CHECK(length_of(out) == 0);
    OK(twistconj_automorphism_classes(heisenberg(), EMPTY, out, &count));
    CHECK(count == 0);
    FAILS(UNDECIDED, "infinite index",
          twistconj_automorphism_generators(symplectic, EMPTY, out, &count));
}

// The plane group p3, times a group of order 2.
static void normalisers(void) {
    twistconj_group *group =
        group_of(V(3, 0, 0, 2), NULL, V(1, 0, 1, 2, 1, /**/ 2, 0, 2, 1, -1, 2, -1));
    twistconj_vector *out = EMPTY;
    OK(twistconj_automorphism_point_groups(group, out));
    CHECK(length_of(out) == 6 && entry(out, 0) == 2 && entry(out, 1) == 1);
    CHECK(entry(out, 2) + entry(out, 5) == -1);
    OK(twistconj_automorphism_spectrum(group, V(2, /**/ -1, 0, 0, -1, /**/ 0, 1, 1, 0), out));
    CHECK(equal(out, V(8, 0)));
    FAILS(INVALID_ARGUMENT, "matrix 1 is not in the normaliser",
          twistconj_automorphism_spectrum(group, V(1, /**/ 1, 1, 0, 1), out));
    FAILS(INVALID_ARGUMENT, "normalisers", twistconj_automorphism_spectrum(group, EMPTY, out));
    FAILS(INVALID_ARGUMENT, "normalisers", twistconj_automorphism_spectrum(group, V(0, 0), out));
    FAILS(INVALID_ARGUMENT, "null", twistconj_automorphism_spectrum(group, NULL, out));
}

static void finite(void) {
    twistconj_vector *out = EMPTY;
    size_t count;
    OK(twistconj_automorphism_spectrum(dihedral(3), EMPTY, out));
    CHECK(equal(out, V(3)));
    OK(twistconj_automorphism_classes(dihedral(4), EMPTY, out, &count));
    CHECK(count == 2);
}

int main(void) {
    sol();
    nilpotent();
    normalisers();
    finite();
}
