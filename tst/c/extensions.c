// Permutation groups, and extensions by them.

#include "groups.h"

enum { DEGREE = 5, MOST_LETTERS = 64 };

static const uint32_t A5[2 * DEGREE] = {1, 2, 3, 4, 0, /**/ 1, 2, 0, 3, 4};
static const uint32_t IDENTITY[DEGREE] = {0, 1, 2, 3, 4};

static uint32_t letters[MOST_LETTERS][DEGREE];

static twistconj_permutation_group *permutation_group(size_t degree, const uint32_t *images, size_t count) {
    twistconj_permutation_group *group;
    OK(twistconj_permutation_group_new(degree, images, count, &group));
    return keep_permutation_group(group);
}

// Multiplies x by the word of `count` letters from `start` on, and returns where that ends.
static size_t apply(uint32_t *x, const twistconj_vector *words, size_t start, size_t count) {
    for (size_t k = start; k < start + 2 * count; k += 2) {
        int64_t letter = entry(words, k), times = (entry(words, k + 1) % 60 + 60) % 60;
        CHECK(0 <= letter && letter < MOST_LETTERS);
        while (times-- > 0)
            for (int point = 0; point < DEGREE; point++)
                x[point] = letters[letter][x[point]];
    }
    return start + 2 * count;
}

static void the_chain_of_a5(void) {
    const uint32_t even[DEGREE] = {1, 0, 3, 2, 4}, odd[DEGREE] = {1, 0, 2, 3, 4};
    twistconj_permutation_group *a5 = permutation_group(DEGREE, A5, 2);
    twistconj_vector *words = EMPTY, *sizes = EMPTY, *coordinates = EMPTY;
    uint32_t x[DEGREE];
    size_t count, at = 0;
    int64_t order = 1;

    memcpy(letters, A5, sizeof A5);
    OK(twistconj_permutation_group_definitions(a5, words, &count));
    CHECK(2 + count <= MOST_LETTERS);
    for (size_t k = 0; k < count; k++) {
        memcpy(letters[2 + k], IDENTITY, sizeof x);
        at = apply(letters[2 + k], words, at + 1, (size_t)entry(words, at));
    }
    CHECK(at == length_of(words));

    OK(twistconj_permutation_group_relators(a5, words, &count));
    CHECK(count > 0);
    memcpy(x, IDENTITY, sizeof x);
    for (at = 0; count > 0; count--) {
        at = apply(x, words, at + 1, (size_t)entry(words, at));
        CHECK(memcmp(x, IDENTITY, sizeof x) == 0);
    }
    CHECK(at == length_of(words));

    OK(twistconj_permutation_group_transversal_sizes(a5, sizes));
    OK(twistconj_permutation_group_coordinates(a5, even, DEGREE, coordinates));
    for (size_t level = length_of(sizes); level-- > 0;) {
        OK(twistconj_permutation_group_transversal(a5, level, (size_t)entry(coordinates, level), words));
        apply(x, words, 0, length_of(words) / 2);
        order *= entry(sizes, level);
    }
    CHECK(order == 60 && memcmp(x, even, sizeof x) == 0);

    FAILS(NOT_MEMBER, "permutation", twistconj_permutation_group_coordinates(a5, odd, DEGREE, words));
    FAILS(INVALID_ARGUMENT, "permutation", twistconj_permutation_group_coordinates(a5, odd, 4, words));
    FAILS(INVALID_ARGUMENT, "level", twistconj_permutation_group_transversal(a5, 9, 0, words));
    FAILS(INVALID_ARGUMENT, "index 9", twistconj_permutation_group_transversal(a5, 0, 9, words));
}

static void append_power(twistconj_vector *list, const twistconj_group *group, int64_t generator,
                         int64_t exponent) {
    twistconj_vector *element = EMPTY;
    OK(twistconj_group_collect(group, V(generator, exponent), element));
    for (size_t k = 0; k < length_of(element); k++)
        APPEND(list, entry(element, k));
}

static void a5_permuting_coordinates(void) {
    twistconj_group *lattice = group_of(V(0, 0, 0, 0, 0), NULL, NULL), *group;
    twistconj_vector *action = EMPTY, *generators = EMPTY, *images = EMPTY, *list = EMPTY;
    twistconj_hom *scaling;
    size_t count;
    for (int k = 0; k < 2 * DEGREE; k++)
        append_power(action, lattice, A5[k], 1);
    OK(twistconj_group_extension(lattice, permutation_group(DEGREE, A5, 2), action, NULL, &group));
    keep_group(group);
    for (int k = 0; k < 2 + DEGREE; k++) {
        append_power(generators, group, k, 1);
        append_power(images, group, k, k < 2 ? 1 : 3);
    }
    OK(twistconj_hom_new(group, group, generators, images, 2 + DEGREE, &scaling));
    twistconj_pair *pair = pair_of(keep_hom(scaling), identity_of(group));
    CHECK(equal(number_of(pair), V(188)));
    OK(twistconj_pair_representatives(pair, NULL, list, &count));
    CHECK(count == 188);
}

static void a5_itself(void) {
    twistconj_group *trivial = group_of(EMPTY, NULL, NULL), *a5, *derived;
    twistconj_vector *order = EMPTY;
    OK(twistconj_group_extension(trivial, permutation_group(DEGREE, A5, 2), EMPTY, EMPTY, &a5));
    CHECK(equal(number_of(conjugacy_of(keep_group(a5))), V(5)));
    OK(twistconj_group_derived_subgroup(a5, &derived));
    OK(twistconj_group_order(keep_group(derived), order));
    CHECK(equal(order, V(60)));
}

// A lift x of the swap has x^2 = n. That gives Z if x centralises n, and nothing if x inverts it.
static void tails(void) {
    twistconj_permutation_group *swap = permutation_group(2, (uint32_t[]){1, 0}, 1);
    twistconj_group *z = group_of(V(0), NULL, NULL), *group;
    twistconj_vector *relators = EMPTY, *square = EMPTY, *n = EMPTY;
    size_t count;
    OK(twistconj_permutation_group_relators(swap, relators, &count));
    CHECK(count == 1);
    int64_t degree = 0;
    for (size_t k = 2; k < length_of(relators); k += 2)
        degree += entry(relators, k);
    OK(twistconj_group_extension(z, swap, V(1), V(degree / 2), &group));
    append_power(square, keep_group(group), 0, 2);
    append_power(n, group, 1, 1);
    CHECK(equal(square, n));

    FAILS(INCONSISTENT, "inconsistent", twistconj_group_extension(z, swap, V(-1), V(1), &group));
    FAILS(INCONSISTENT, "inconsistent", twistconj_group_extension(z, swap, V(2), NULL, &group));
    FAILS(INVALID_ARGUMENT, "`action` has length 2", twistconj_group_extension(z, swap, V(1, 1), NULL, &group));
    FAILS(INVALID_ARGUMENT, "tail", twistconj_group_extension(z, swap, V(1), V(1, 1), &group));
}

static void bad_permutations(void) {
    twistconj_permutation_group *group;
    FAILS(INVALID_ARGUMENT, "permutation", twistconj_permutation_group_new(2, (uint32_t[]){0, 0}, 1, &group));
    FAILS(INVALID_ARGUMENT, "permutation", twistconj_permutation_group_new(2, (uint32_t[]){0, 2}, 1, &group));
    FAILS(INVALID_ARGUMENT, "degree", twistconj_permutation_group_new(SIZE_MAX, A5, 1, &group));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_permutation_group_new(5, A5, SIZE_MAX, &group));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_permutation_group_new(0, NULL, SIZE_MAX, &group));
}

int main(void) {
    the_chain_of_a5();
    a5_permuting_coordinates();
    a5_itself();
    tails();
    bad_permutations();
}
