// Direct products, intersections, double cosets, centralisers and conjugators.

#include "groups.h"

static void products(void) {
    twistconj_group *factors[2] = {dihedral(3), dihedral(4)}, *product;
    twistconj_hom *embeddings[2], *projections[2];
    twistconj_vector *x = EMPTY, *y = EMPTY;
    OK(twistconj_group_direct_product(factors[0], factors[1], &product, embeddings, projections));
    keep_group(product);
    CHECK(equal(number_of(conjugacy_of(product)), V(3 * 5)));
    for (int side = 0; side < 2; side++) {
        keep_hom(embeddings[side]);
        keep_hom(projections[side]);
        OK(twistconj_hom_image(embeddings[side], V(1, 2), x));
        OK(twistconj_hom_image(projections[side], x, y));
        CHECK(equal(y, V(1, 2)));
        OK(twistconj_hom_image(projections[1 - side], x, y));
        CHECK(equal(y, V(0, 0)));
    }
    FAILS(INVALID_ARGUMENT, "projections",
          twistconj_group_direct_product(factors[0], factors[1], &product, embeddings, NULL));
}

static void intersections(void) {
    twistconj_group *group = dihedral(0), *meet;
    twistconj_group *u = subgroup_of(group, V(1, 0, 0, 4), 2);
    twistconj_group *v = subgroup_of(group, V(1, 1, 0, 6), 2);
    twistconj_vector *z = EMPTY;
    OK(twistconj_group_intersection(u, v, &meet));
    CHECK(equal(generators_of(keep_group(meet)), V(0, 12)));

    OK(twistconj_coset_intersection(u, V(0, 1), v, V(0, 3), &meet, z));
    CHECK(equal(generators_of(keep_group(meet)), V(0, 12)));
    CHECK(entry(z, 0) == 0 && (entry(z, 1) + 3) % 12 == 0);
    twistconj_group *fours = subgroup_of(group, V(0, 4), 1), *sixes = subgroup_of(group, V(0, 6), 1);
    OK(twistconj_coset_intersection(fours, V(0, 1), sixes, V(0, 2), &meet, z));
    CHECK(meet == NULL && length_of(z) == 0);
    FAILS(DIFFERENT_GROUPS, "whole", twistconj_group_intersection(u, dihedral(0), &meet));
}

static void double_cosets(void) {
    twistconj_group *group = dihedral(0), *u = subgroup_of(group, V(1, 0, 0, 4), 2);
    twistconj_vector *h = EMPTY, *left = EMPTY, *right = EMPTY;
    twistconj_pair *pair;
    twistconj_hom *first, *second;
    bool found;
    OK(twistconj_group_double_cosets(group, u, u, &pair));
    CHECK(equal(number_of(keep_pair(pair)), V(3)));
    OK(twistconj_pair_witness(pair, V(0, 1), V(0, 2), h, &found));
    CHECK(!found);
    OK(twistconj_pair_witness(pair, V(0, 1), V(0, 7), h, &found));
    OK(twistconj_pair_maps(pair, &first, &second));
    OK(twistconj_hom_image(keep_hom(first), h, left));
    OK(twistconj_hom_image(keep_hom(second), h, right));
    OK(twistconj_group_multiply(group, left, V(0, 7), left));
    OK(twistconj_group_multiply(group, V(0, 1), right, right));
    CHECK(found && equal(left, right));
    FAILS(DIFFERENT_GROUPS, "subgroup", twistconj_group_double_cosets(u, u, group, &pair));
}

static void conjugacy(void) {
    twistconj_group *group = dihedral(0), *threes = subgroup_of(group, V(0, 3), 1), *centraliser;
    twistconj_vector *h = EMPTY;
    bool found;
    OK(twistconj_group_centraliser(group, V(1, 5), 1, &centraliser));
    CHECK(equal(generators_of(keep_group(centraliser)), V(1, 5)));
    OK(twistconj_group_conjugator(group, V(1, 0, 0, 1), V(1, 2, 0, -1), 2, h, &found));
    CHECK(found && equal(h, V(1, 1)));
    OK(twistconj_group_conjugator(threes, V(1, 0), V(1, 6), 1, h, &found));
    CHECK(found && equal(h, V(0, 3)));
    OK(twistconj_group_conjugator(threes, V(1, 0), V(1, 2), 1, h, &found));
    CHECK(!found && length_of(h) == 0);
    FAILS(INVALID_ARGUMENT, "ys",
          twistconj_group_conjugator(group, V(1, 0), V(1), 1, h, &found));
}

int main(void) {
    products();
    intersections();
    double_cosets();
    conjugacy();
}
