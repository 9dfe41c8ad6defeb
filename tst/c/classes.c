// Numbers, lists, iterators, witnesses and stabilisers.

#include "groups.h"

static void numbers_and_lists(void) {
    twistconj_group *s3 = dihedral(3), *rotations = subgroup_of(s3, V(0, 1), 1);
    twistconj_vector *out = EMPTY;
    size_t count;
    OK(twistconj_pair_representatives(conjugacy_of(s3), NULL, out, &count));
    CHECK(count == 3 && equal(out, V(0, 0, 1, 0, 0, 1)));
    OK(twistconj_pair_representatives(conjugacy_of(s3), rotations, out, &count));
    CHECK(count == 2 && equal(out, V(0, 0, 0, 1)));
    OK(twistconj_pair_reidemeister_number(conjugacy_of(s3), rotations, out));
    CHECK(equal(out, V(2)));

    // 10^9 * 10^9 * (10^18 + 2 * 10^9)
    out = number_of(heisenberg_scaling(1000000001, 1000000001));
    CHECK(entry_is(out, 0, "1000000002000000000000000000000000000"));
}

static void infinitely_many(void) {
    twistconj_pair *pair = conjugacy_of(heisenberg());
    twistconj_vector *out = V(1);
    twistconj_iterator *iterator = (twistconj_iterator *)out;
    size_t count = 1;
    CHECK(equal(number_of(pair), V(0)));
    OK(twistconj_pair_representatives(pair, NULL, out, &count));
    CHECK(count == 0 && length_of(out) == 0);
    OK(twistconj_iterator_new(pair, NULL, &iterator));
    CHECK(iterator == NULL);
}

static void the_iterator_gives_the_list(void) {
    enum { CLASSES = 2 * 3 * 11 };
    twistconj_pair *pair = heisenberg_scaling(3, 4);
    twistconj_vector *list = EMPTY, *next = EMPTY, *canonical = EMPTY;
    twistconj_iterator *iterator;
    int64_t listed[CLASSES][3], x[3];
    bool seen[CLASSES] = {false}, found;
    size_t count;
    OK(twistconj_pair_representatives(pair, NULL, list, &count));
    CHECK(count == CLASSES);
    OK(twistconj_vector_get_int64(list, 0, 3 * CLASSES, (int64_t *)listed));
    OK(twistconj_iterator_new(pair, NULL, &iterator));
    keep_iterator(iterator);
    for (size_t step = 0; step < CLASSES; step++) {
        size_t k = 0;
        OK(twistconj_iterator_next(iterator, next, &found));
        CHECK(found && length_of(next) == 3);
        OK(twistconj_vector_get_int64(next, 0, 3, x));
        while (k < CLASSES && memcmp(listed[k], x, sizeof x) != 0)
            k++;
        CHECK(k < CLASSES && !seen[k] && (k == 0) == (step == 0));
        seen[k] = true;
        OK(twistconj_pair_canonical_representative(pair, next, canonical));
        CHECK(equal(canonical, next));
    }
    for (int again = 0; again < 2; again++) {
        OK(twistconj_iterator_next(iterator, next, &found));
        CHECK(!found && length_of(next) == 0);
    }
}

static void witnesses(void) {
    twistconj_pair *pair = conjugacy_of(heisenberg());
    twistconj_vector *h = EMPTY, *out = EMPTY;
    twistconj_group *stabiliser;
    bool found;

    // g1^a g2^b conjugates g2^2 to g2^2 g3^(2a), and g1 to g1 g3^-b.
    OK(twistconj_pair_witness(pair, V(0, 2, 0), V(0, 2, 6), h, &found));
    CHECK(found && equal(h, V(3, 0, 0)));
    OK(twistconj_pair_witness(pair, V(0, 2, 0), V(0, 2, 5), h, &found));
    CHECK(!found && length_of(h) == 0);
    OK(twistconj_pair_canonical_representative(pair, V(0, 2, -5), out));
    CHECK(equal(out, V(0, 2, 1)));
    OK(twistconj_pair_stabiliser(pair, V(0, 2, 0), &stabiliser));
    CHECK(equal(generators_of(keep_group(stabiliser)), V(0, 1, 0, 0, 0, 1)));

    const twistconj_pair *pairs[] = {pair, pair};
    OK(twistconj_common_witness(pairs, 2, V(0, 2, 0, 1, 0, 0), V(0, 2, 6, 1, 0, -4), h, &found));
    CHECK(found && equal(h, V(3, 4, 0)));
    OK(twistconj_common_witness(pairs, 2, V(0, 2, 0, 0, 1, 0), V(0, 2, 6, 0, 1, 4), h, &found));
    CHECK(!found);
}

// Modulo 10^8 + 7, the hyperbolic element has an orbit too long for a witness to be written.
static void answers_too_large_to_write(void) {
    twistconj_pair *pair = twist_of(anosov(), V(1, 0, 0, 0, 100000008, 0, 0, 0, 100000008));
    twistconj_vector *out = V(1);
    twistconj_group *stabiliser;
    size_t count = 1;
    bool conjugate;
    OK(twistconj_pair_are_conjugate(pair, V(0, 1, 0), V(0, 2, 0), &conjugate));
    CHECK(!conjugate);
    OK(twistconj_pair_are_conjugate(pair, V(0, 1, 0), V(0, 2, 1), &conjugate));
    CHECK(conjugate);
    FAILS(LIMIT_EXCEEDED, "IntegerBits", twistconj_pair_stabiliser(pair, V(0, 1, 0), &stabiliser));
    OK(twistconj_pair_stabiliser(pair, V(0, 0, 0), &stabiliser));
    OK(twistconj_group_short_generators(keep_group(stabiliser), out, &count));
    CHECK(count == 0 && equal(generators_of(stabiliser), V(1, 0, 0)));
}

int main(void) {
    numbers_and_lists();
    infinitely_many();
    the_iterator_gives_the_list();
    witnesses();
    answers_too_large_to_write();
}
