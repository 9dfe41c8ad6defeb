// Elements, subgroups and homomorphisms.

#include "groups.h"

static void products_and_powers(void) {
    twistconj_group *g = heisenberg();
    twistconj_vector *out = EMPTY, *x = V(1, 1, 0);
    OK(twistconj_group_multiply(g, V(0, 2, 0), V(3, 0, 0), out));
    CHECK(equal(out, V(3, 2, 6)));
    OK(twistconj_group_collect(g, V(1, -1, 0, -1, 1, 1, 0, 1), out));
    CHECK(equal(out, V(0, 0, 1)));
    OK(twistconj_group_power(g, x, V(-1), out));
    CHECK(equal(out, V(-1, -1, 1)));

    // (g1 g2)^n = g1^n g2^n g3^(n (n - 1) / 2)
    OK(twistconj_group_power(g, x, decimal("100000000000000000000"), out));
    CHECK(entry_is(out, 1, "100000000000000000000"));
    CHECK(entry_is(out, 2, "4999999999999999999950000000000000000000"));

    OK(twistconj_group_multiply(g, x, x, x));
    CHECK(equal(x, V(2, 2, 1)));
}

static void subgroups(void) {
    twistconj_group *g = heisenberg(), *u = subgroup_of(g, V(2, 0, 0, 0, 3, 0), 2), *derived;
    twistconj_vector *out = EMPTY;
    bool contained;
    CHECK(equal(generators_of(u), V(2, 0, 0, 0, 3, 0, 0, 0, 6)));
    OK(twistconj_group_index(g, u, out));
    CHECK(equal(out, V(36)));
    OK(twistconj_group_contains(u, V(2, 3, 12), &contained));
    CHECK(contained);
    OK(twistconj_group_contains(u, V(2, 3, 1), &contained));
    CHECK(!contained);

    OK(twistconj_group_derived_subgroup(g, &derived));
    CHECK(equal(generators_of(keep_group(derived)), V(0, 0, 1)));
    OK(twistconj_group_index(g, derived, out));
    CHECK(equal(out, V(0)));
    OK(twistconj_group_order(g, out));
    CHECK(equal(out, V(0)));
    OK(twistconj_group_order(dihedral(5), out));
    CHECK(equal(out, V(10)));
}

static void homomorphisms(void) {
    twistconj_group *g = heisenberg(), *z = group_of(V(0), NULL, NULL), *end, *agree;
    twistconj_vector *out = EMPTY;
    twistconj_hom *hom;
    OK(twistconj_hom_new(g, z, V(1, 1, 0, 0, 1, 0), V(5, 3), 2, &hom));
    OK(twistconj_hom_image(keep_hom(hom), V(1, -1, 9), out));
    CHECK(equal(out, V(-1)));
    OK(twistconj_hom_source(hom, &end));
    CHECK(equal(generators_of(keep_group(end)), generators_of(g)));
    OK(twistconj_hom_range(hom, &end));
    CHECK(equal(generators_of(keep_group(end)), V(1)));

    const twistconj_hom *homs[] = {hom, hom_of(g, z, V(2, 0, 0)), hom_of(g, z, V(0, 3, 0))};
    OK(twistconj_coincidence_group(homs, 2, &agree));
    CHECK(equal(generators_of(keep_group(agree)), V(1, 0, 0, 0, 0, 1)));
    OK(twistconj_coincidence_group(homs, 3, &agree));
    CHECK(equal(generators_of(keep_group(agree)), V(0, 0, 1)));
}

static void elements_of_length_zero(void) {
    twistconj_group *trivial = group_of(EMPTY, NULL, NULL), *derived;
    twistconj_vector *out = V(1);
    size_t size;
    OK(twistconj_group_element_length(trivial, &size));
    CHECK(size == 0);
    OK(twistconj_pair_representatives(conjugacy_of(subgroup_of(trivial, EMPTY, 3)), NULL, out, &size));
    CHECK(size == 1 && length_of(out) == 0);
    twistconj_hom *inclusion = hom_of(trivial, dihedral(3), EMPTY);
    CHECK(equal(number_of(pair_of(inclusion, inclusion)), V(6)));
    OK(twistconj_group_derived_subgroup(trivial, &derived));
    CHECK(length_of(generators_of(keep_group(derived))) == 0);
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_group_subgroup(trivial, out, SIZE_MAX, &derived));
}

static void handles_outlive_their_parts(void) {
    twistconj_group *z;
    twistconj_hom *identity, *triple;
    twistconj_pair *pair;
    twistconj_iterator *iterator;
    bool found;
    OK(twistconj_group_new(V(0), NULL, NULL, NULL, &z));
    OK(twistconj_hom_identity(z, &identity));
    OK(twistconj_hom_new(z, z, V(1), V(3), 1, &triple));
    twistconj_group_free(z);
    OK(twistconj_pair_new(triple, identity, &pair));
    twistconj_hom_free(identity);
    twistconj_hom_free(triple);
    OK(twistconj_iterator_new(pair, NULL, &iterator));
    twistconj_pair_free(pair);
    for (int k = 0; k < 3; k++) {
        OK(twistconj_iterator_next(iterator, EMPTY, &found));
        CHECK(found == (k < 2));
    }
    twistconj_iterator_free(iterator);
}

int main(void) {
    products_and_powers();
    subgroups();
    homomorphisms();
    elements_of_length_zero();
    handles_outlive_their_parts();
}
