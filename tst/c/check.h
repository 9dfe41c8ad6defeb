// Assertions for the C tests, and constructors whose handles are freed at exit.

#ifndef CHECK_H
#define CHECK_H

#define _XOPEN_SOURCE 700
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <twistconj.h>

static inline void check_at(bool holds, const char *claim, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s\n  latest message: %s\n", file, line, claim,
                twistconj_error_message());
        abort();
    }
}

static inline bool message_has(const char *part) {
    return strstr(twistconj_error_message(), part) != NULL;
}

#define CHECK(claim) check_at(claim, #claim, __FILE__, __LINE__)
#define OK(call) check_at((call) == TWISTCONJ_OK, #call, __FILE__, __LINE__)
#define FAILS(status, part, call) \
    check_at((call) == TWISTCONJ_##status && message_has(part), #call, __FILE__, __LINE__)

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

// For the promises "at once" and "within a second", which valgrind's slowness voids.
static inline bool within_a_second(double start) {
    return now() - start < 1 || getenv("TWISTCONJ_VALGRIND") != NULL;
}

static struct {
    void *handle;
    void (*free)(void *);
} kept[1 << 16];
static size_t kept_count;

static inline void free_kept(void) {
    for (; kept_count > 0; kept_count--) {
        kept[kept_count - 1].free(kept[kept_count - 1].handle);
        kept[kept_count - 1].handle = NULL;
    }
}

static inline void *keep(void *handle, void (*free_handle)(void *)) {
    static bool registered;
    CHECK(kept_count < sizeof kept / sizeof *kept);
    registered = registered || atexit(free_kept) == 0;
    kept[kept_count].free = free_handle;
    return kept[kept_count++].handle = handle;
}

// keep_vector(handle) and its like return the handle, and free it at exit. Main thread only.
#define KEEP(kind)                                                          \
    static inline void free_##kind(void *handle) {                          \
        twistconj_##kind##_free(handle);                                    \
    }                                                                       \
    static inline twistconj_##kind *keep_##kind(twistconj_##kind *handle) { \
        return keep(handle, free_##kind);                                   \
    }
KEEP(vector)
KEEP(group)
KEEP(permutation_group)
KEEP(matrix_group)
KEEP(word_group)
KEEP(hom)
KEEP(pair)
KEEP(iterator)
KEEP(hom_iterator)

static inline twistconj_vector *vector_of(const int64_t *values, size_t count) {
    twistconj_vector *vector;
    OK(twistconj_vector_new(values, count, &vector));
    return keep_vector(vector);
}

#define V(...) vector_of((int64_t[]){__VA_ARGS__}, sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t))
#define APPEND(vector, ...)                                            \
    OK(twistconj_vector_append_int64(vector, (int64_t[]){__VA_ARGS__}, \
                                     sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t)))
#define EMPTY vector_of(NULL, 0)

static inline twistconj_vector *decimal(const char *text) {
    twistconj_vector *vector = EMPTY;
    OK(twistconj_vector_append_decimal(vector, text));
    return vector;
}

static inline size_t length_of(const twistconj_vector *vector) {
    size_t length;
    OK(twistconj_vector_length(vector, &length));
    return length;
}

static inline int64_t entry(const twistconj_vector *vector, size_t index) {
    int64_t value;
    OK(twistconj_vector_get_int64(vector, index, 1, &value));
    return value;
}

enum { MOST_LIMBS = 64 };

static inline bool equal(const twistconj_vector *a, const twistconj_vector *b) {
    bool same = length_of(a) == length_of(b);
    for (size_t k = 0; same && k < length_of(a); k++) {
        uint64_t x[MOST_LIMBS], y[MOST_LIMBS];
        ptrdiff_t x_size, y_size;
        OK(twistconj_vector_get_limbs(a, k, x, MOST_LIMBS, &x_size));
        OK(twistconj_vector_get_limbs(b, k, y, MOST_LIMBS, &y_size));
        same = x_size == y_size && memcmp(x, y, sizeof *x * (size_t)labs(x_size)) == 0;
    }
    return same;
}

static inline bool entry_is(const twistconj_vector *vector, size_t index, const char *expected) {
    char text[400];
    size_t size;
    OK(twistconj_vector_get_decimal(vector, index, text, sizeof text, &size));
    return strcmp(text, expected) == 0;
}

static inline twistconj_group *group_of(const twistconj_vector *orders,
                                        const twistconj_vector *powers,
                                        const twistconj_vector *conjugates) {
    twistconj_group *group;
    OK(twistconj_group_new(orders, powers, conjugates, NULL, &group));
    return keep_group(group);
}

static inline twistconj_group *subgroup_of(const twistconj_group *group,
                                           const twistconj_vector *generators, size_t count) {
    twistconj_group *subgroup;
    OK(twistconj_group_subgroup(group, generators, count, &subgroup));
    return keep_group(subgroup);
}

static inline twistconj_vector *generators_of(const twistconj_group *group) {
    twistconj_vector *generators = EMPTY;
    size_t count;
    OK(twistconj_group_generators(group, generators, &count));
    return generators;
}

// The map with these images of the source's own generators.
static inline twistconj_hom *hom_of(const twistconj_group *source, const twistconj_group *range,
                                    const twistconj_vector *images) {
    twistconj_vector *generators = EMPTY;
    twistconj_hom *hom;
    size_t count;
    OK(twistconj_group_generators(source, generators, &count));
    OK(twistconj_hom_new(source, range, generators, images, count, &hom));
    return keep_hom(hom);
}

static inline twistconj_hom *identity_of(const twistconj_group *group) {
    twistconj_hom *hom;
    OK(twistconj_hom_identity(group, &hom));
    return keep_hom(hom);
}

static inline twistconj_pair *pair_of(const twistconj_hom *hom1, const twistconj_hom *hom2) {
    twistconj_pair *pair;
    OK(twistconj_pair_new(hom1, hom2, &pair));
    return keep_pair(pair);
}

// An endomorphism beside the identity.
static inline twistconj_pair *twist_of(const twistconj_group *group, const twistconj_vector *images) {
    return pair_of(hom_of(group, group, images), identity_of(group));
}

// Ordinary conjugacy.
static inline twistconj_pair *conjugacy_of(const twistconj_group *group) {
    return pair_of(identity_of(group), identity_of(group));
}

static inline twistconj_vector *number_of(const twistconj_pair *pair) {
    twistconj_vector *number = EMPTY;
    OK(twistconj_pair_reidemeister_number(pair, NULL, number));
    return number;
}

#endif
