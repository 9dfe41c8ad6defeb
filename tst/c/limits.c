// Each limit refuses a call, and the same call succeeds once the limit is restored.

#include "groups.h"

#define BOUNDED(limit, value, name, call)                     \
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_##limit, value)); \
    FAILS(LIMIT_EXCEEDED, name, call);                        \
    CHECK(twistconj_error_limit() == TWISTCONJ_LIMIT_##limit); \
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_##limit, 0));     \
    OK(call)

static void settings(void) {
    uint64_t initial, value;
    for (uint32_t limit = 0; limit <= TWISTCONJ_LIMIT_STEPS; limit++) {
        OK(twistconj_get_limit(limit, &initial));
        OK(twistconj_set_limit(limit, initial + 1));
        OK(twistconj_get_limit(limit, &value));
        CHECK(value == initial + 1);
        OK(twistconj_set_limit(limit, 0));
        OK(twistconj_get_limit(limit, &value));
        CHECK(value == initial && initial > 0);
    }
    FAILS(INVALID_ARGUMENT, "no limit number 99", twistconj_set_limit(99, 1));
    FAILS(INVALID_ARGUMENT, "no limit number 99", twistconj_get_limit(99, &value));
    CHECK(twistconj_error_limit() == -1);
}

static void each_limit(void) {
    twistconj_group *g = anosov(), *made;
    twistconj_pair *affine = conjugacy_of(affine_line(101, 2)), *scaling = heisenberg_scaling(3, 4);
    twistconj_vector *out = EMPTY;
    size_t count;
    BOUNDED(GENERATORS, 2, "Generators", twistconj_group_new(V(0, 0, 0), NULL, NULL, NULL, &made));
    twistconj_group_free(made);
    BOUNDED(INTEGER_BITS, 200, "IntegerBits", twistconj_group_collect(g, V(1, 1, 0, 1000), out));
    BOUNDED(INTEGER_BITS, 64, "IntegerBits", twistconj_vector_append_decimal(out, "18446744073709551616"));
    BOUNDED(ORBIT_SIZE, 10, "OrbitSize", twistconj_pair_representatives(affine, NULL, out, &count));
    CHECK(count == 101);
    BOUNDED(LIST_LENGTH, 65, "ListLength", twistconj_pair_representatives(scaling, NULL, out, &count));
    CHECK(count == 66);
    BOUNDED(STEPS, 1000, "Steps", twistconj_pair_representatives(heisenberg_scaling(30, 40), NULL, out, &count));
}

static void hopeless_calls_are_refused_at_once(void) {
    twistconj_pair *pair = twist_of(group_of(V(0), NULL, NULL), V(1000000000000001));
    twistconj_vector *out = EMPTY;
    twistconj_iterator *iterator;
    size_t count;
    bool found;
    double start = now();
    FAILS(LIMIT_EXCEEDED, "ListLength", twistconj_pair_representatives(pair, NULL, out, &count));
    CHECK(message_has("number") && message_has("iterator") && within_a_second(start));
    CHECK(equal(number_of(pair), V(1000000000000000)));
    OK(twistconj_iterator_new(pair, NULL, &iterator));
    OK(twistconj_iterator_next(keep_iterator(iterator), out, &found));
    CHECK(found);

    start = now();
    FAILS(LIMIT_EXCEEDED, "IntegerBits", twistconj_group_power(anosov(), V(1, 1, 0), V(1000000000000000), out));
    CHECK(within_a_second(start));
}

// The dihedral group of order 2^1000, on generators of relative order 2. Each inverse has hundreds
// of carries, and the check of consistency takes seconds.
static void carries_count_as_steps(void) {
    twistconj_vector *orders = V(2), *powers = EMPTY, *conjugates = EMPTY;
    twistconj_group *group;
    for (int64_t i = 1; i < 1000; i++) {
        APPEND(orders, 2);
        APPEND(conjugates, i, 0, 1, i, -1);
        if (i > 1)
            APPEND(powers, i - 1, 1, i, 1);
    }
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, 5000000));
    FAILS(LIMIT_EXCEEDED, "Steps", twistconj_group_new(orders, powers, conjugates, NULL, &group));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, 0));
}

int main(void) {
    settings();
    each_limit();
    carries_count_as_steps();
    hopeless_calls_are_refused_at_once();
}
