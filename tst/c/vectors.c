// Integers of any size, in and out.

#include "check.h"

static void machine_words(void) {
    twistconj_vector *v = V(INT64_MIN, 0);
    int64_t out[3] = {7, 7, 7};
    APPEND(v, INT64_MAX);
    OK(twistconj_vector_append_int64(v, NULL, 0));
    OK(twistconj_vector_get_int64(v, 0, 3, out));
    CHECK(out[0] == INT64_MIN && out[1] == 0 && out[2] == INT64_MAX);
    OK(twistconj_vector_get_int64(v, 3, 0, NULL));

    OK(twistconj_vector_append_decimal(v, "9223372036854775808"));
    FAILS(DOES_NOT_FIT, "entry 3 does not fit", twistconj_vector_get_int64(v, 1, 3, out));
    CHECK(out[0] == INT64_MIN && out[1] == 0);
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_vector_get_int64(v, 3, 2, out));
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_vector_get_int64(v, SIZE_MAX, 2, out));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_vector_append_int64(v, out, SIZE_MAX));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_vector_new(out, SIZE_MAX / 16, &v));
    CHECK(length_of(v) == 4);
    OK(twistconj_vector_clear(v));
    CHECK(length_of(v) == 0);
}

static void limbs(void) {
    const uint64_t in[] = {5, 1, 0}, top_bit[] = {UINT64_C(1) << 63};
    uint64_t out[2] = {0, 0};
    ptrdiff_t size = 9;
    twistconj_vector *v = EMPTY;
    OK(twistconj_vector_append_limbs(v, in, -3));
    OK(twistconj_vector_append_limbs(v, top_bit, -1));
    OK(twistconj_vector_append_limbs(v, NULL, 0));
    CHECK(entry_is(v, 0, "-18446744073709551621") && entry(v, 1) == INT64_MIN && entry(v, 2) == 0);

    FAILS(DOES_NOT_FIT, "2 are needed", twistconj_vector_get_limbs(v, 0, out, 1, &size));
    CHECK(size == 9 && out[0] == 0);
    OK(twistconj_vector_get_limbs(v, 0, NULL, 0, &size));
    CHECK(size == -2);
    OK(twistconj_vector_get_limbs(v, 0, out, 2, &size));
    CHECK(size == -2 && out[0] == 5 && out[1] == 1);
    OK(twistconj_vector_get_limbs(v, 1, out, 2, &size));
    CHECK(size == -1 && out[0] == top_bit[0]);
    OK(twistconj_vector_get_limbs(v, 2, out, 2, &size));
    CHECK(size == 0);
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_vector_get_limbs(v, 3, out, 2, &size));
    FAILS(INVALID_ARGUMENT, "cannot have", twistconj_vector_append_limbs(v, in, PTRDIFF_MIN));
    FAILS(LIMIT_EXCEEDED, "IntegerBits", twistconj_vector_append_limbs(v, in, 1 << 30));
}

static void decimals(void) {
    const char *bad[] = {"", "-", "+1", "--1", "1_0", " 1", "1e3", "0x1", "\xff"};
    char text[4] = "abc";
    size_t size;
    twistconj_vector *v = decimal("-0123");
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++)
        FAILS(INVALID_ARGUMENT, "not a decimal integer", twistconj_vector_append_decimal(v, bad[k]));
    CHECK(equal(v, V(-123)));
    OK(twistconj_vector_get_decimal(v, 0, NULL, 0, &size));
    CHECK(size == 5);
    FAILS(DOES_NOT_FIT, "5 are needed", twistconj_vector_get_decimal(v, 0, text, 4, &size));
    CHECK(strcmp(text, "abc") == 0);
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_vector_get_decimal(v, 1, text, 4, &size));
}

int main(void) {
    unsigned major, minor, patch;
    CHECK(sscanf(twistconj_version(), "%u.%u.%u", &major, &minor, &patch) == 3);
    CHECK(*twistconj_error_message() == '\0');
    machine_words();
    limbs();
    decimals();
}
