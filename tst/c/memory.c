// Under a cap on memory, a list or an orbit that does not fit is an error, not an abort.

#include "groups.h"
#include <sys/resource.h>

int main(void) {
    const struct rlimit cap = {300 << 20, 300 << 20};
    twistconj_pair *many = heisenberg_scaling(101, 101);
    twistconj_pair *long_orbit = conjugacy_of(affine_line(2147483647, 7));
    twistconj_vector *out = EMPTY;
    size_t count;
#ifdef __APPLE__
    return puts("not run: macOS does not enforce RLIMIT_AS") < 0;
#endif
    CHECK(setrlimit(RLIMIT_AS, &cap) == 0);

    FAILS(LIMIT_EXCEEDED, "ListLength", twistconj_pair_representatives(many, NULL, out, &count));
    FAILS(LIMIT_EXCEEDED, "IntegerBits", twistconj_group_power(anosov(), V(1, 1, 0), V(INT64_MAX), out));

    OK(twistconj_set_limit(TWISTCONJ_LIMIT_LIST_LENGTH, UINT64_MAX));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_ORBIT_SIZE, UINT64_MAX));
    FAILS(OUT_OF_MEMORY, "out of memory", twistconj_pair_representatives(many, NULL, out, &count));
    FAILS(OUT_OF_MEMORY, "out of memory", twistconj_pair_canonical_representative(long_orbit, V(0, 5), out));

    static const int64_t zeros[1 << 16];
    twistconj_status status;
    do
        status = twistconj_vector_append_int64(out, zeros, 1 << 16);
    while (status == TWISTCONJ_OK);
    FAILS(OUT_OF_MEMORY, "out of memory", status);

    OK(twistconj_pair_representatives(heisenberg_scaling(3, 4), NULL, out, &count));
    CHECK(count == 66 && equal(number_of(many), V(100 * 100 * 10200)));
}
