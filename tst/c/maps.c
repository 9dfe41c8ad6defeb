// Arithmetic with maps, quotients, presentations that are read back, and normalisers.

#include "groups.h"

static void products_and_inverses(void) {
    twistconj_group *group = heisenberg();
    twistconj_hom *f = hom_of(group, group, V(1, 1, 0, 1, 0, 0, 0, 0, -1)), *g, *h;
    twistconj_vector *images = EMPTY;
    bool same;
    OK(twistconj_hom_compose(f, f, &g));
    OK(twistconj_hom_power(f, V(2), &h));
    OK(twistconj_hom_equal(keep_hom(g), keep_hom(h), &same));
    CHECK(same);
    OK(twistconj_hom_images(g, V(0, 1, 0, 0, 0, 5), 2, images));
    CHECK(equal(images, V(1, 1, 0, 0, 0, 5)));
    OK(twistconj_hom_inverse(g, &h));
    OK(twistconj_hom_images(keep_hom(h), images, 2, images));
    CHECK(equal(images, V(0, 1, 0, 0, 0, 5)));
    OK(twistconj_hom_inner(group, V(3, 0, 0), &g));
    OK(twistconj_hom_image(keep_hom(g), V(0, 1, 0), images));
    CHECK(equal(images, V(0, 1, 3)));
    FAILS(INVALID_ARGUMENT, "exponent", twistconj_hom_power(f, V(1, 2), &h));
    FAILS(INVALID_ARGUMENT, "elements", twistconj_hom_images(f, V(1, 2), 1, images));
    FAILS(DIFFERENT_GROUPS, "whole", twistconj_hom_compose(f, identity_of(dihedral(0)), &h));
}

static void fibres(void) {
    twistconj_group *source = dihedral(0), *range = dihedral(12), *found;
    twistconj_hom *f = hom_of(source, range, V(1, 0, 0, 2)), *g = f;
    twistconj_vector *h = EMPTY;
    bool exists;
    OK(twistconj_hom_kernel(f, &found));
    CHECK(equal(generators_of(keep_group(found)), V(0, 6)));
    OK(twistconj_hom_image_group(f, NULL, &found));
    CHECK(equal(generators_of(keep_group(found)), V(1, 0, 0, 2)));
    OK(twistconj_hom_preimage_group(f, subgroup_of(range, V(0, 3), 1), &found));
    CHECK(equal(generators_of(keep_group(found)), V(0, 3)));
    OK(twistconj_hom_preimage(f, V(0, 4), h, &exists));
    CHECK(exists && equal(h, V(0, 2)));
    OK(twistconj_hom_preimage(f, V(0, 3), h, &exists));
    CHECK(!exists && length_of(h) == 0);
    OK(twistconj_hom_inverse(f, &g));
    CHECK(g == NULL);
    OK(twistconj_hom_restrict(f, subgroup_of(source, V(1, 1), 1),
                              subgroup_of(range, V(1, 2), 1), &g));
    OK(twistconj_hom_inverse(keep_hom(g), &g));
    OK(twistconj_hom_image(keep_hom(g), V(1, 2), h));
    CHECK(equal(h, V(1, 1)));
    FAILS(INVALID_ARGUMENT, "automorphism",
          twistconj_hom_power(hom_of(source, source, V(1, 0, 0, 2)), V(-1), &g));
}

static void quotients(void) {
    twistconj_group *group = dihedral(0), *reflection = subgroup_of(group, V(1, 0), 1), *found;
    twistconj_vector *orders = EMPTY, *powers = EMPTY, *conjugates = EMPTY, *inverse = EMPTY;
    twistconj_hom *natural, *induced;
    bool normal;
    size_t length;
    OK(twistconj_group_is_normal(group, reflection, &normal));
    CHECK(!normal);
    FAILS(NOT_NORMAL, "conjugate", twistconj_group_quotient(group, reflection, &natural));
    OK(twistconj_group_normal_closure(group, reflection, &found));
    CHECK(equal(generators_of(keep_group(found)), V(1, 0, 0, 2)));
    OK(twistconj_group_commutator(group, found, &found));
    CHECK(equal(generators_of(keep_group(found)), V(0, 2)));
    OK(twistconj_group_hirsch_length(found, &length));
    CHECK(length == 1);

    OK(twistconj_group_quotient(group, subgroup_of(group, V(0, 5), 1), &natural));
    OK(twistconj_hom_range(keep_hom(natural), &found));
    OK(twistconj_group_presentation(keep_group(found), orders, powers, conjugates, inverse));
    CHECK(equal(orders, V(2, 5)) && equal(conjugates, V(1, 0, 1, 1, 4)));
    CHECK(length_of(powers) == 0 && length_of(inverse) == 0);
    OK(twistconj_hom_induced(hom_of(group, group, V(1, 0, 0, 7)), natural, natural, &induced));
    OK(twistconj_hom_image(keep_hom(induced), V(0, 1), orders));
    CHECK(equal(orders, V(0, 2)));
}

static void words(void) {
    twistconj_group *group = subgroup_of(dihedral(0), V(1, 0, 0, 3), 2);
    twistconj_vector *list = EMPTY;
    twistconj_hom *isomorphism;
    size_t count;
    OK(twistconj_group_relators(group, list, &count));
    CHECK(count == 2 && equal(list, V(1, 0, 2, /**/ 4, 0, -1, 1, 1, 0, 1, 1, 1)));
    OK(twistconj_group_words(group, V(1, 12), 1, list));
    CHECK(equal(list, V(2, 0, 1, 1, 4)));
    FAILS(NOT_MEMBER, "outside", twistconj_group_words(group, V(0, 1), 1, list));
    OK(twistconj_group_polycyclic(group, &isomorphism));
    OK(twistconj_hom_image(keep_hom(isomorphism), V(1, 12), list));
    CHECK(equal(list, V(1, 4)));
}

static void structure(void) {
    twistconj_group *group = dihedral(0), *u = subgroup_of(group, V(1, 0, 0, 6), 2), *found;
    twistconj_vector *x = EMPTY;
    bool holds;
    OK(twistconj_group_abelian_invariants(anosov(), x));
    CHECK(equal(x, V(0)));
    OK(twistconj_group_abelian_invariants(group, x));
    CHECK(equal(x, V(2, 2)));
    OK(twistconj_group_is_torsion_free(group, &holds));
    CHECK(!holds);
    OK(twistconj_group_fitting_subgroup(group, &found));
    CHECK(equal(generators_of(keep_group(found)), V(0, 1)));
    OK(twistconj_group_is_torsion_free(found, &holds));
    CHECK(holds);
    OK(twistconj_group_core(group, u, &found));
    CHECK(equal(generators_of(keep_group(found)), V(0, 6)));
    OK(twistconj_group_normaliser(group, u, &found));
    CHECK(equal(generators_of(keep_group(found)), V(1, 0, 0, 3)));
    OK(twistconj_group_subgroup_conjugator(group, u, subgroup_of(group, V(1, 2, 0, 6), 2), x,
                                           &holds));
    CHECK(holds && equal(x, V(0, 1)));
    OK(twistconj_group_subgroup_conjugator(group, u, subgroup_of(group, V(1, 1, 0, 6), 2), x,
                                           &holds));
    CHECK(!holds && length_of(x) == 0);
}

int main(void) {
    products_and_inverses();
    fibres();
    quotients();
    words();
    structure();
}
