// A recursion too deep for a small stack is an error, not an overflow.

#include "check.h"
#include <pthread.h>

enum { GENERATORS = 100, STACK_BYTES = 160 << 10 };

static twistconj_pair *pair;
static twistconj_vector *number;

// The dihedral group of order 2^GENERATORS, with one layer for each generator.
static twistconj_group *dihedral_tower(void) {
    twistconj_vector *orders = EMPTY, *powers = EMPTY, *conjugates = EMPTY;
    for (int i = 0; i < GENERATORS; i++) {
        APPEND(orders, 2);
        if (i > 0)
            APPEND(conjugates, i, 0, 1, i, -1);
        if (i > 0 && i + 1 < GENERATORS)
            APPEND(powers, i, 1, i + 1, 1);
    }
    return group_of(orders, powers, conjugates);
}

static void *count_classes(void *unused) {
    FAILS(LIMIT_EXCEEDED, "StackBytes", twistconj_pair_reidemeister_number(pair, NULL, number));
    return unused;
}

int main(void) {
    twistconj_group *group = dihedral_tower();
    twistconj_vector *rotation = EMPTY, *inverse = EMPTY;
    pthread_attr_t small_stack;
    pthread_t thread;
    bool found;
    pair = conjugacy_of(group);
    number = EMPTY;

    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STACK_BYTES, STACK_BYTES / 2));
    CHECK(pthread_attr_init(&small_stack) == 0);
    CHECK(pthread_attr_setstacksize(&small_stack, STACK_BYTES) == 0);
    CHECK(pthread_create(&thread, &small_stack, count_classes, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);

    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STACK_BYTES, 0));
    OK(twistconj_group_collect(group, V(1, 1), rotation));
    OK(twistconj_group_collect(group, V(1, -1), inverse));
    OK(twistconj_pair_witness(pair, rotation, inverse, EMPTY, &found));
    CHECK(found);
}
