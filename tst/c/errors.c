// Bad input gets a status and a message that names the cause.

#include "groups.h"

static void presentations(void) {
    twistconj_vector *z2 = V(0, 0);
    twistconj_group *g;
    FAILS(INVALID_ARGUMENT, "relative order", twistconj_group_new(V(-2), NULL, NULL, NULL, &g));
    FAILS(INVALID_ARGUMENT, "`powers` is too short", twistconj_group_new(V(2, 0), V(0, 1, 1), NULL, NULL, &g));
    FAILS(INVALID_ARGUMENT, "`conjugates` is out of range", twistconj_group_new(z2, NULL, V(1, 0, -1), NULL, &g));
    FAILS(INVALID_ARGUMENT, "`conjugates` is too short", twistconj_group_new(z2, NULL, V(1, 0, UINT32_MAX), NULL, &g));
    FAILS(INVALID_ARGUMENT, "index 7", twistconj_group_new(z2, NULL, V(7, 0, 1, 1, 1), NULL, &g));
    FAILS(INVALID_ARGUMENT, "g1", twistconj_group_new(z2, NULL, V(1, 0, 1, 0, 1), NULL, &g));
    FAILS(INVALID_ARGUMENT, "g1", twistconj_group_new(z2, V(0, 1, 1, 1), NULL, NULL, &g));

    // Squaring is no automorphism of Z, and inversion has no cube root.
    FAILS(INCONSISTENT, "g1", twistconj_group_new(z2, NULL, V(1, 0, 1, 1, 2), NULL, &g));
    FAILS(INCONSISTENT, "g1^3", twistconj_group_new(V(3, 0), NULL, V(1, 0, 1, 1, -1), NULL, &g));
    FAILS(INCONSISTENT, "g2", twistconj_group_new(z2, NULL, V(1, 0, 1, 1, -1), V(1, 0, 1, 1, 1), &g));
    OK(twistconj_group_new(z2, NULL, V(1, 0, 1, 1, -1), V(1, 0, 1, 1, -1), &g));
    twistconj_group_free(g);
}

static void elements(void) {
    twistconj_group *g = heisenberg(), *made;
    twistconj_vector *x = V(1, 0, 0), *out = EMPTY;
    FAILS(INVALID_ARGUMENT, "3", twistconj_group_multiply(g, x, V(1, 0), out));
    FAILS(INVALID_ARGUMENT, "one entry", twistconj_group_power(g, x, EMPTY, out));
    FAILS(INVALID_ARGUMENT, "odd length", twistconj_group_collect(g, V(0), out));
    FAILS(INVALID_ARGUMENT, "index 3", twistconj_group_collect(g, V(3, 1), out));
    FAILS(INVALID_ARGUMENT, "`word` is out of range", twistconj_group_collect(g, V(-1, 1), out));
    FAILS(INVALID_ARGUMENT, "has length 3, not 2 times 3", twistconj_group_subgroup(g, x, 2, &made));
    FAILS(INVALID_ARGUMENT, "has length 3", twistconj_group_subgroup(g, x, SIZE_MAX, &made));
    FAILS(DIFFERENT_GROUPS, "different groups", twistconj_group_index(g, heisenberg(), out));
}

static void maps(void) {
    twistconj_group *g = heisenberg(), *line = subgroup_of(g, V(1, 0, 0), 1), *made;
    twistconj_vector *x = V(1, 0, 0), *y = V(0, 1, 0), *out = EMPTY;
    twistconj_hom *hom;
    twistconj_pair *pair;
    FAILS(NOT_HOMOMORPHISM, "g2", twistconj_hom_new(g, g, generators_of(g), V(1, 0, 0, 0, 1, 0, 0, 0, 2), 3, &hom));
    FAILS(NOT_HOMOMORPHISM, "generate", twistconj_hom_new(g, g, x, x, 1, &hom));
    FAILS(NOT_MEMBER, "g2 lies outside", twistconj_hom_new(line, line, x, y, 1, &hom));
    FAILS(NOT_MEMBER, "g2 lies outside", twistconj_hom_image(identity_of(line), y, out));
    FAILS(DIFFERENT_GROUPS, "sources", twistconj_pair_new(identity_of(g), hom_of(line, g, x), &pair));
    FAILS(DIFFERENT_GROUPS, "ranges", twistconj_pair_new(identity_of(line), hom_of(line, g, x), &pair));

    const twistconj_hom *homs[] = {identity_of(g), identity_of(heisenberg())};
    FAILS(DIFFERENT_GROUPS, "sources", twistconj_pair_new(homs[0], homs[1], &pair));
    FAILS(DIFFERENT_GROUPS, "sources", twistconj_coincidence_group(homs, 2, &made));
    FAILS(INVALID_ARGUMENT, "two", twistconj_coincidence_group(homs, 1, &made));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_coincidence_group(homs, SIZE_MAX, &made));
}

static void questions(void) {
    twistconj_group *g = heisenberg(), *line = subgroup_of(g, V(1, 0, 0), 1);
    twistconj_vector *x = V(1, 0, 0), *xx = V(1, 0, 0, 1, 0, 0), *out = EMPTY;
    const twistconj_pair *pairs[] = {conjugacy_of(g), conjugacy_of(line)};
    bool found;
    FAILS(NOT_NORMAL, "not a normal subgroup", twistconj_pair_reidemeister_number(pairs[0], line, out));
    FAILS(DIFFERENT_GROUPS, "different groups", twistconj_pair_reidemeister_number(pairs[0], heisenberg(), out));
    FAILS(NOT_MEMBER, "g2 lies outside", twistconj_pair_witness(pairs[1], x, V(0, 1, 0), out, &found));
    FAILS(DIFFERENT_GROUPS, "sources", twistconj_common_witness(pairs, 2, xx, xx, out, &found));
    FAILS(INVALID_ARGUMENT, "`g2` is too short", twistconj_common_witness(pairs, 2, xx, x, out, &found));
    FAILS(INVALID_ARGUMENT, "`g1` is too long", twistconj_common_witness(pairs, 1, xx, x, out, &found));
    FAILS(INVALID_ARGUMENT, "invalid argument", twistconj_common_witness(NULL, 0, EMPTY, EMPTY, out, &found));
}

int main(void) {
    presentations();
    elements();
    maps();
    questions();
}
