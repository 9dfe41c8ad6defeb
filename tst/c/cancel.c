// The progress callback stops long calls of each kind, and leaves their handles usable.

#include "groups.h"

typedef struct {
    int calls, calls_allowed;
    double seconds;
    uint64_t work;
} Watch;

static bool watch(void *context, double seconds, uint64_t work) {
    Watch *seen = context;
    CHECK(seconds > seen->seconds && work > seen->work);
    seen->seconds = seconds;
    seen->work = work;
    return ++seen->calls <= seen->calls_allowed;
}

#define CANCELLED_AFTER(reports, call)                     \
    do {                                                   \
        Watch seen = {0, reports, 0, 0};                   \
        double start = now();                              \
        OK(twistconj_set_progress_callback(watch, &seen)); \
        FAILS(CANCELLED, "cancelled", call);               \
        OK(twistconj_set_progress_callback(NULL, NULL));   \
        CHECK(seen.calls == reports + 1);                  \
        CHECK(within_a_second(start));                     \
    } while (0)

static void a_long_list(uint64_t threads) {
    twistconj_pair *pair = heisenberg_scaling(51, 61);
    twistconj_vector *out = V(42);
    size_t count = 0;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_THREADS, threads));
    CANCELLED_AFTER(0, twistconj_pair_representatives(pair, NULL, out, &count));
    CHECK(count == 0 && equal(out, V(42)));
    CHECK(equal(number_of(pair), V(50 * 60 * 3110)));
}

static void a_long_orbit(void) {
    twistconj_pair *pair = conjugacy_of(affine_line(9999991, 22));
    twistconj_vector *out = EMPTY;
    CANCELLED_AFTER(2, twistconj_pair_canonical_representative(pair, V(0, 5), out));
    OK(twistconj_pair_canonical_representative(pair, V(1, 5), out));
    CHECK(equal(out, V(1, 0)));
}

static void large_integers(void) {
    twistconj_group *g = anosov();
    twistconj_vector *out = EMPTY;
    CANCELLED_AFTER(1, twistconj_group_collect(g, V(1, 1, 0, 2000000), out));
    OK(twistconj_group_collect(g, V(1, 1, 0, 2), out));
    CHECK(equal(out, V(2, 5, 3)));
}

static void an_endless_search(void) {
    const twistconj_vector *baumslag = V(8, 0, -2, 1, -1, 0, -1, 1, 1, 0, 1, 1, -1, 0, 1, 1, 1);
    twistconj_word_group *made = NULL;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_SEARCH_STEPS, UINT64_MAX));
    CANCELLED_AFTER(3, twistconj_word_group_new(2, baumslag, &made));
    CHECK(made == NULL);
}

int main(void) {
    a_long_list(1);
    a_long_list(2);
    a_long_orbit();
    large_integers();
    an_endless_search();
}
