// Times the iterator on a nilpotent group, and large calls on one thread and on two.

#include "../c/groups.h"
#include <sys/resource.h>

static double peak_mebibytes(void) {
    struct rusage usage;
    CHECK(getrusage(RUSAGE_SELF, &usage) == 0);
#ifdef __APPLE__
    usage.ru_maxrss /= 1024;
#endif
    return (double)usage.ru_maxrss / 1024;
}

static void stream(int64_t a, int64_t b) {
    twistconj_pair *pair = heisenberg_scaling(a, b);
    twistconj_vector *representative = EMPTY;
    twistconj_iterator *iterator;
    int64_t count = -1;
    double start = now();
    OK(twistconj_iterator_new(pair, NULL, &iterator));
    for (bool found = true; found; count++)
        OK(twistconj_iterator_next(iterator, representative, &found));
    double seconds = now() - start;
    twistconj_iterator_free(iterator);
    CHECK(count == (a - 1) * (b - 1) * (a * b - 1));
    printf("stream %9ld classes  %7.3f s  %5.1f ns each  peak %.1f MiB\n", (long)count, seconds,
           1e9 * seconds / (double)count, peak_mebibytes());
}

// Conjugacy in the Heisenberg group modulo a prime p. A count must visit each of the p^2 classes
// of the abelian quotient.
static twistconj_pair *finite_heisenberg(int64_t p) {
    return conjugacy_of(group_of(V(p, p, p), NULL, V(1, 0, 2, 1, 1, 2, 1)));
}

// The best of three runs, each on a new pair.
static double timed(bool list, int64_t p, uint64_t threads) {
    double best = 1e9;
    size_t count;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_THREADS, threads));
    for (int run = 0; run < 3; run++) {
        twistconj_pair *pair = finite_heisenberg(p);
        double start = now();
        OK(list ? twistconj_pair_representatives(pair, NULL, EMPTY, &count)
                : twistconj_pair_reidemeister_number(pair, NULL, EMPTY));
        double seconds = now() - start;
        best = seconds < best ? seconds : best;
        free_kept();
    }
    return best;
}

static void compare_threads(bool list, int64_t p) {
    double one = timed(list, p, 1), two = timed(list, p, 2);
    printf("%-6s %9ld classes  %7.3f s on one thread, %.3f s on two: gain %.2f\n",
           list ? "list" : "count", (long)(p * p + p - 1), one, two, one / two);
}

int main(void) {
    stream(32, 33);
    stream(56, 58);
    compare_threads(true, 307);
    compare_threads(false, 307);
}
