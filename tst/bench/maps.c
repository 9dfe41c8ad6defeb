// Times single calls on maps and subgroups of small nilpotent groups. Each has a new map, so that
// nothing is remembered but what belongs to the group. An argument selects one row.

#include "../c/groups.h"

enum { MAPS = 200, ROUNDS = 20, LONGEST = 5 };

typedef struct {
    twistconj_group *group, *derived;
    twistconj_hom *identity, *projection;
    twistconj_vector *generators, *images[MAPS], *exponent, *out;
} Setting;

// The images of g1 and g2 are random above a hyperbolic matrix, of determinant 1 or else 3.
static Setting setting(twistconj_group *group, size_t length, bool bijective) {
    Setting s = {.group = group, .identity = identity_of(group), .exponent = V(1000), .out = EMPTY};
    OK(twistconj_group_derived_subgroup(group, &s.derived));
    OK(twistconj_group_quotient(group, keep_group(s.derived), &s.projection));
    keep_hom(s.projection);
    int64_t rows[2 * LONGEST] = {1};
    rows[length + 1] = 1;
    s.generators = vector_of(rows, 2 * length);
    for (size_t k = 0; k < MAPS; k++) {
        for (size_t i = 0; i < 2 * length; i++)
            rows[i] = i % length < 2 ? 1 : rand() % 7 - 3;
        rows[0] = bijective ? 2 : 4;
        s.images[k] = vector_of(rows, 2 * length);
    }
    return s;
}

static const char *const rows[] = {
    "make", "compose", "inverse", "power", "image", "kernel", "induce", "count", "subgroup", "quotient",
};
enum { MAKE, COMPOSE, INVERSE, POWER, IMAGE, KERNEL, INDUCE, COUNT, SUBGROUP, QUOTIENT, ROWS };

static void call(int row, const Setting *s, const twistconj_hom *f, const twistconj_vector *images) {
    twistconj_hom *hom = NULL;
    twistconj_group *group = NULL;
    twistconj_pair *pair = NULL;
    switch (row) {
    case MAKE: OK(twistconj_hom_new(s->group, s->group, s->generators, images, 2, &hom)); break;
    case COMPOSE: OK(twistconj_hom_compose(f, f, &hom)); break;
    case INVERSE: OK(twistconj_hom_inverse(f, &hom)); break;
    case POWER: OK(twistconj_hom_power(f, s->exponent, &hom)); break;
    case IMAGE: OK(twistconj_hom_image_group(f, NULL, &group)); break;
    case KERNEL: OK(twistconj_hom_kernel(f, &group)); break;
    case INDUCE: OK(twistconj_hom_induced(f, s->projection, s->projection, &hom)); break;
    case SUBGROUP: OK(twistconj_group_subgroup(s->group, images, 2, &group)); break;
    case QUOTIENT: OK(twistconj_group_quotient(s->group, s->derived, &hom)); break;
    case COUNT:
        OK(twistconj_pair_new(f, s->identity, &pair));
        OK(twistconj_pair_reidemeister_number(pair, NULL, s->out));
    }
    twistconj_hom_free(hom);
    twistconj_group_free(group);
    twistconj_pair_free(pair);
}

// The mean over the maps, in the best round.
static double microseconds(int row, twistconj_group *group, size_t length) {
    Setting s = setting(group, length, row == INVERSE || row == POWER);
    size_t count = row == POWER ? MAPS / 20 : MAPS;
    double best = 1e9;
    for (int round = 0; round < ROUNDS; round++) {
        twistconj_hom *maps[MAPS];
        for (size_t k = 0; k < count; k++)
            OK(twistconj_hom_new(group, group, s.generators, s.images[k], 2, &maps[k]));
        double start = now();
        for (size_t k = 0; k < count; k++)
            call(row, &s, maps[k], s.images[k]);
        double seconds = now() - start;
        best = seconds < best ? seconds : best;
        for (size_t k = 0; k < count; k++)
            twistconj_hom_free(maps[k]);
    }
    return 1e6 * best / (double)count;
}

int main(int count, char **arguments) {
    twistconj_group *third =
        group_of(V(0, 0, 0, 0, 0), NULL,
                 V(1, 0, 2, 1, 1, 2, 1, /**/ 2, 0, 2, 2, 1, 3, 1, /**/ 2, 1, 2, 2, 1, 4, 1));
    printf("microseconds in the free nilpotent groups of rank 2, of class 2 and of class 3\n");
    for (int row = 0; row < ROWS; row++) {
        if (count < 2 || strcmp(arguments[1], rows[row]) == 0)
            printf("%-9s %9.2f %9.2f\n", rows[row], microseconds(row, heisenberg(), 3),
                   microseconds(row, third, 5));
    }
}
