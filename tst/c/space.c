// Space groups: point groups, witnesses, automorphisms and spectra.

#include "groups.h"

static twistconj_vector *number_with_identity(const twistconj_group *group, const twistconj_hom *hom) {
    return number_of(pair_of(hom, identity_of(group)));
}

// The plane group p3. Its point group has order 3, and the normaliser order 12.
static void finite_normaliser(void) {
    twistconj_group *p3 = group_of(V(3, 0, 0), NULL, V(1, 0, 1, 2, 1, /**/ 2, 0, 2, 1, -1, 2, -1));
    twistconj_vector *out = EMPTY, *normaliser = V(-1, 0, 0, -1, /**/ 0, 1, 1, 0);
    twistconj_hom *hom;
    size_t dimension, count;
    OK(twistconj_space_group_point_group(p3, &dimension, out, &count));
    CHECK(dimension == 2 && count == 1 && entry(out, 0) + entry(out, 3) == -1);
    OK(twistconj_space_group_spectrum(p3, normaliser, 2, out));
    CHECK(equal(out, V(4, 0)));
    OK(twistconj_space_group_automorphism_classes(p3, normaliser, 2, out, &count));
    CHECK(count == 12 && length_of(out) == 12 * 9);
    for (size_t k = 0; k < 9; k++)
        CHECK(entry(out, k) == (k % 4 == 0));
    OK(twistconj_space_group_automorphism_with_finite_number(p3, normaliser, 2, &hom));
    CHECK(equal(number_with_identity(p3, keep_hom(hom)), V(4)));
    FAILS(INVALID_ARGUMENT, "matrix 2 is not in the normaliser",
          twistconj_space_group_spectrum(p3, V(-1, 0, 0, -1, /**/ 1, 1, 0, 1), 2, out));
    FAILS(INVALID_ARGUMENT, "matrix 1 is not in the normaliser",
          twistconj_space_group_spectrum(p3, V(2, 0, 0, 2), 1, out));
    FAILS(INVALID_ARGUMENT, "has length 8", twistconj_space_group_spectrum(p3, normaliser, 3, out));
}

static void infinite_normaliser(void) {
    twistconj_group *p2 = group_of(V(2, 0, 0), NULL, V(1, 0, 1, 1, -1, /**/ 2, 0, 1, 2, -1));
    twistconj_vector *out = V(1), *normaliser = V(1, 1, 0, 1, /**/ 0, 1, 1, 0);
    twistconj_hom *hom;
    size_t count;
    OK(twistconj_space_group_automorphism_with_finite_number(p2, normaliser, 2, &hom));
    CHECK(entry(number_with_identity(p2, keep_hom(hom)), 0) > 0);
    // The first matrix alone is unipotent.
    OK(twistconj_space_group_automorphism_with_finite_number(p2, V(1, 1, 0, 1), 1, &hom));
    CHECK(hom == NULL);
    OK(twistconj_space_group_spectrum(p2, normaliser, 2, out));
    CHECK(length_of(out) == 0);
    OK(twistconj_space_group_automorphism_classes(p2, normaliser, 2, out, &count));
    CHECK(count == 0);
}

static void other_groups(void) {
    twistconj_vector *out = EMPTY;
    OK(twistconj_space_group_spectrum(group_of(EMPTY, NULL, NULL), EMPTY, 0, out));
    CHECK(equal(out, V(1)));
    FAILS(UNSUPPORTED_GROUP, "no abelian subgroup",
          twistconj_space_group_spectrum(heisenberg(), EMPTY, 0, out));
    FAILS(UNSUPPORTED_GROUP, "finite normal subgroup",
          twistconj_space_group_spectrum(dihedral(3), EMPTY, 0, out));
}

int main(void) {
    finite_normaliser();
    infinite_normaliser();
    other_groups();
}
