// Asks every question about one pair of maps, and holds the answers against each other.

#include "input.h"

typedef struct {
    twistconj_group *source, *range;
    twistconj_hom *hom1, *hom2;
    twistconj_pair *pair;
} Problem;

static twistconj_vector *image(const twistconj_hom *hom, const twistconj_vector *h) {
    twistconj_vector *result = EMPTY;
    VALID(twistconj_hom_image(hom, h, result));
    return result;
}

static twistconj_vector *act(Problem p, const twistconj_vector *g, const twistconj_vector *h) {
    twistconj_vector *left = power(p.range, image(p.hom1, h), V(-1));
    return product(p.range, product(p.range, left, g), image(p.hom2, h));
}

static twistconj_vector *canonical(Problem p, const twistconj_vector *g) {
    twistconj_vector *result = EMPTY;
    VALID(twistconj_pair_canonical_representative(p.pair, g, result));
    return result;
}

static twistconj_group *stabiliser(Problem p, const twistconj_vector *g) {
    twistconj_group *group;
    VALID(twistconj_pair_stabiliser(p.pair, g, &group));
    return keep_group(group);
}

static bool contains(const twistconj_group *group, const twistconj_vector *x) {
    bool contained;
    VALID(twistconj_group_contains(group, x, &contained));
    return contained;
}

static void arbitrary_arguments(Problem p) {
    twistconj_vector *x = any_vector(), *y = any_vector(), *out = EMPTY;
    twistconj_group *group;
    twistconj_hom *hom;
    char text[6] = "";
    int64_t values[8];
    bool flag;
    for (int k = 0; k < 5; k++)
        text[k] = (char)below(256);
    accepted(twistconj_vector_append_decimal(out, text));
    accepted(twistconj_vector_get_int64(x, (size_t)small(), below(8), values));
    accepted(twistconj_group_multiply(p.range, x, y, out));
    accepted(twistconj_group_power(p.range, x, y, out));
    accepted(twistconj_group_collect(p.range, x, out));
    accepted(twistconj_group_contains(p.range, x, &flag));
    accepted(twistconj_group_index(p.range, p.source, out));
    accepted(twistconj_hom_image(p.hom1, x, out));
    accepted(twistconj_pair_canonical_representative(p.pair, x, out));
    accepted(twistconj_pair_witness(p.pair, x, y, out, &flag));
    accepted(twistconj_pair_reidemeister_number(p.pair, p.source, out));
    if (accepted(twistconj_group_subgroup(p.range, x, (size_t)small(), &group)))
        keep_group(group);
    if (accepted(twistconj_hom_new(p.source, p.range, x, y, (size_t)small(), &hom)))
        keep_hom(hom);
}

static void group_laws(Problem p) {
    twistconj_vector *x = any_element(p.source), *y = any_element(p.source), *z = any_element(p.source);
    twistconj_vector *xy = product(p.source, x, y);
    CHECK(equal(product(p.source, xy, z), product(p.source, x, product(p.source, y, z))));
    CHECK(equal(image(p.hom1, xy), product(p.range, image(p.hom1, x), image(p.hom1, y))));
}

static void witnesses(Problem p) {
    twistconj_vector *g = any_element(p.range), *other = any_element(p.range), *h = EMPTY;
    twistconj_vector *planted = any_element(p.source), *moved = act(p, g, planted);
    bool found;
    VALID(twistconj_pair_witness(p.pair, g, moved, h, &found));
    CHECK(found && equal(act(p, g, h), moved));
    CHECK(contains(stabiliser(p, g), product(p.source, planted, power(p.source, h, V(-1)))));
    CHECK(equal(act(p, g, any_element(stabiliser(p, g))), g));
    CHECK(equal(canonical(p, g), canonical(p, moved)));

    VALID(twistconj_pair_witness(p.pair, g, other, h, &found));
    CHECK(found == equal(canonical(p, g), canonical(p, other)));
    CHECK(!found || equal(act(p, g, h), other));

    twistconj_vector *both = EMPTY, *both_moved = EMPTY;
    append_all(both, g);
    append_all(both, other);
    append_all(both_moved, moved);
    append_all(both_moved, act(p, other, planted));
    VALID(twistconj_common_witness((const twistconj_pair *[]){p.pair, p.pair}, 2, both, both_moved, h, &found));
    CHECK(found && equal(act(p, g, h), moved) && equal(act(p, other, h), act(p, other, planted)));
}

static void coincidences(Problem p) {
    twistconj_vector *h = any_element(p.source);
    twistconj_group *group;
    VALID(twistconj_coincidence_group((const twistconj_hom *[]){p.hom1, p.hom2}, 2, &group));
    CHECK(contains(keep_group(group), h) == equal(image(p.hom1, h), image(p.hom2, h)));
}

// Two maps from a free group. A word for an element of their image must have that value.
static void free_source(Problem p) {
    int count = below(4);
    twistconj_vector *images = EMPTY, *word = EMPTY, *letters = EMPTY, *x;
    twistconj_word_group *words;
    twistconj_group *image;
    for (int k = 0; k < 2 * count; k++)
        append_all(images, any_element(p.range));
    const twistconj_group *ranges[] = {p.range, p.range};
    if (accepted(twistconj_word_group_image(count, any_relators(count), ranges, 2, images, &words)))
        keep_word_group(words);
    VALID(twistconj_word_group_image(count, NULL, ranges, 2, images, &words));
    VALID(twistconj_word_group_group(keep_word_group(words), &image));
    x = any_element(keep_group(image));
    VALID(twistconj_word_group_words(words, x, 1, word));
    append_entries(letters, word, 1, length_of(word) - 1);
    VALID(twistconj_word_group_element(words, letters, word));
    CHECK(equal(word, x));
}

// After Tietze moves on a group's relators, the search finds that very group or runs out.
static void scrambled(const twistconj_group *planted) {
    enum { MOST = 8 };
    twistconj_vector *generators = EMPTY, *relators = EMPTY, *values = EMPTY, *images = EMPTY;
    twistconj_vector *x[MOST], *value = EMPTY;
    twistconj_word_group *words;
    twistconj_group *found;
    twistconj_hom *hom, *inverse;
    size_t count, length;
    VALID(twistconj_group_generators(planted, generators, &count));
    VALID(twistconj_group_relators(planted, relators, &length));
    if (count < 2 || count > MOST || length > 50)
        return;
    for (size_t g = 0; g < count; g++)
        x[g] = item(planted, generators, g);
    for (int moves = below(6); moves > 0; moves--) {
        int g = below((int)count), s = (g + 1 + below((int)count - 1)) % (int)count;
        relators = substituted(relators, g, s);
        x[g] = product(planted, x[g], power(planted, x[s], V(-1)));
    }
    if (!accepted(twistconj_word_group_new(count, relators, &words))) {
        CHECK(twistconj_error_limit() == TWISTCONJ_LIMIT_SEARCH_STEPS);
        return;
    }
    VALID(twistconj_word_group_group(keep_word_group(words), &found));
    keep_group(found);
    for (size_t g = 0; g < count; g++) {
        VALID(twistconj_word_group_element(words, V((int64_t)g, 1), value));
        append_all(values, value);
        append_all(images, x[g]);
    }
    VALID(twistconj_hom_new(found, planted, values, images, count, &hom));
    VALID(twistconj_hom_inverse(keep_hom(hom), &inverse));
    CHECK(keep_hom(inverse));
}

static void subgroups(Problem p) {
    twistconj_group *u = any_subgroup(p.range), *v = any_subgroup(p.range), *group;
    twistconj_vector *x = any_element(p.range), *y = any_element(u), *h = EMPTY;
    twistconj_vector *yx = product(p.range, y, x);
    bool found;
    VALID(twistconj_group_intersection(u, v, &group));
    CHECK(contains(keep_group(group), y) == contains(v, y));
    VALID(twistconj_coset_intersection(u, yx, v, x, &group, h));
    CHECK(keep_group(group) && contains(group, product(p.range, h, power(p.range, x, V(-1)))));
    VALID(twistconj_group_centraliser(u, x, 1, &group));
    CHECK(contains(keep_group(group), y) == equal(yx, product(p.range, x, y)));
    VALID(twistconj_group_conjugator(u, yx, product(p.range, x, y), 1, h, &found));
    CHECK(found && contains(u, h));

    VALID(twistconj_group_double_cosets(p.range, u, v, &p.pair));
    keep_pair(p.pair);
    CHECK(equal(canonical(p, x), canonical(p, product(p.range, yx, any_element(v)))));
}

// The number of a pair into a finite group lies in its spectra, and each map found is one.
static void spectra(Problem p) {
    twistconj_vector *number = EMPTY, *list = EMPTY, *generators = EMPTY, *positions = EMPTY;
    twistconj_vector *images = EMPTY;
    twistconj_hom_iterator *iterator;
    twistconj_hom *hom;
    size_t count, distinct, rank;
    if (!accepted(twistconj_hom_iterator_new(p.source, p.range, &iterator)))
        return;
    keep_hom_iterator(iterator);
    VALID(twistconj_hom_iterator_generators(iterator, generators, &rank));
    VALID(twistconj_hom_iterator_next(iterator, 1 + below(20), list, &distinct, positions, &count));
    CHECK(count > 0 && length_of(positions) == count * rank);
    for (size_t k = 0; k < rank; k++)
        append_all(images, item(p.range, list, entry(positions, (count - 1) * rank + k)));
    VALID(twistconj_hom_new(p.source, p.range, generators, images, rank, &hom));
    keep_hom(hom);

    VALID(twistconj_pair_reidemeister_number(p.pair, NULL, number));
    if (!accepted(below(2) ? twistconj_group_total_spectrum(p.range, list)
                           : twistconj_group_coincidence_spectrum(p.source, p.range, list)))
        return;
    bool found = false;
    for (size_t k = 0; k < length_of(list); k++) {
        OK(twistconj_vector_clear(images));
        append_entries(images, list, k, 1);
        found = found || equal(images, number);
    }
    CHECK(found);
}

static void classes(Problem p, const twistconj_group *meeting) {
    twistconj_vector *number = EMPTY, *list = EMPTY, *scratch = EMPTY;
    twistconj_iterator *iterator;
    size_t count;
    bool found;
    VALID(twistconj_pair_reidemeister_number(p.pair, meeting, number));
    VALID(twistconj_pair_representatives(p.pair, meeting, list, &count));
    VALID(twistconj_iterator_new(p.pair, meeting, &iterator));
    CHECK((keep_iterator(iterator) == NULL) == (count == 0));
    CHECK(equal(number, V((int64_t)count)));
    for (size_t k = 0; iterator && k <= count; k++) {
        VALID(twistconj_iterator_next(iterator, scratch, &found));
        CHECK(found == (k < count));
        CHECK(!found || (meeting ? contains(meeting, scratch) : equal(canonical(p, scratch), scratch)));
    }

    // The classes of a finite group partition it.
    int64_t order, covered = 0;
    VALID(twistconj_group_order(p.range, scratch));
    if (meeting || twistconj_vector_get_int64(scratch, 0, 1, &order) != TWISTCONJ_OK || order == 0)
        return;
    for (size_t k = 0; k < count; k++) {
        VALID(twistconj_group_index(p.source, stabiliser(p, item(p.range, list, k)), scratch));
        covered += entry(scratch, 0);
    }
    CHECK(covered == order);
}

static twistconj_pair *with_identity(const twistconj_hom *endo, const twistconj_group *group) {
    twistconj_hom *identity;
    twistconj_pair *pair;
    VALID(twistconj_hom_identity(group, &identity));
    VALID(twistconj_pair_new(endo, keep_hom(identity), &pair));
    return keep_pair(pair);
}

// The first term of a generating function. The denominator starts with 1.
static twistconj_vector *first_term(const twistconj_hom *endo, uint32_t kind) {
    twistconj_vector *numerator = EMPTY, *denominator = EMPTY, *term = EMPTY;
    VALID(twistconj_hom_generating_function(endo, kind, numerator, denominator));
    if (length_of(denominator) == 0)
        return NULL;
    APPEND(numerator, 0, 0);
    append_entries(term, numerator, 1, 1);
    return term;
}

// The zeta functions of an endomorphism start with its numbers.
static void iterates(const twistconj_group *group) {
    twistconj_hom *endo = any_hom(group, group, true);
    twistconj_pair *pair = with_identity(endo, group);
    twistconj_vector *number = EMPTY, *term = first_term(endo, TWISTCONJ_ZETA_REIDEMEISTER);
    bool flag;
    VALID(twistconj_hom_is_tame(endo, &flag));
    CHECK(flag == (term != NULL));
    VALID(twistconj_pair_reidemeister_number(pair, NULL, number));
    CHECK(!term || equal(term, number));
    VALID(twistconj_group_torsion_element(group, EMPTY, &flag));
    if (flag)
        return;
    term = first_term(endo, TWISTCONJ_ZETA_NIELSEN);
    CHECK(equal(number, V(0)) || equal(term, number));
    VALID(twistconj_pair_nielsen_number(pair, number));
    CHECK(equal(term, number));
    VALID(twistconj_hom_lefschetz_number(endo, number));
    CHECK(equal(first_term(endo, TWISTCONJ_ZETA_LEFSCHETZ), number));
}

// A witness against the R-infinity property, for any matrices as the normaliser.
static void space_group(const twistconj_group *group) {
    twistconj_vector *matrices = EMPTY, *number = EMPTY;
    twistconj_hom *witness;
    size_t n, count;
    if (!accepted(twistconj_space_group_point_group(group, &n, EMPTY, &count)))
        return;
    count = (size_t)below(3);
    for (size_t k = 0; k < count * n * n; k++)
        APPEND(matrices, below(3) - 1);
    accepted(twistconj_space_group_spectrum(group, matrices, count, number));
    if (!accepted(twistconj_space_group_automorphism_with_finite_number(group, matrices, count, &witness)) ||
        !witness)
        return;
    VALID(twistconj_pair_reidemeister_number(with_identity(keep_hom(witness), group), NULL, number));
    CHECK(!equal(number, V(0)));
}

static void ask(void) {
    Problem p;
    twistconj_group *derived;
    int source = below(4), question = below(12);
    p.range = any_group();
    p.source = source < 2 ? p.range : source == 2 ? any_subgroup(p.range) : any_group();
    p.hom1 = any_hom(p.source, p.range, source < 3);
    p.hom2 = any_hom(p.source, p.range, source < 3);
    VALID(twistconj_pair_new(p.hom1, p.hom2, &p.pair));
    keep_pair(p.pair);
    switch (question) {
    case 0: classes(p, NULL); break;
    case 1: witnesses(p); break;
    case 2: coincidences(p); break;
    case 3: group_laws(p); break;
    case 4: arbitrary_arguments(p); break;
    case 5: free_source(p); break;
    case 6: subgroups(p); break;
    case 7: spectra(p); break;
    case 8: iterates(p.range); break;
    case 9: space_group(p.range); break;
    case 10: scrambled(p.range); break;
    default:
        VALID(twistconj_group_derived_subgroup(p.range, &derived));
        classes(p, keep_group(derived));
    }
}

static bool stop(void *context, double seconds, uint64_t work) {
    (void)context, (void)work;
    return seconds < 0.05;
}

void ask_questions(const uint8_t *data, size_t size) {
    input = data;
    input_end = data + size;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_INTEGER_BITS, 32 * MOST_LIMBS));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_ORBIT_SIZE, 2000));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_LIST_LENGTH, 300));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_WORD_LENGTH, 300));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_SEARCH_STEPS, 500000));
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_THREADS, 1));
    OK(twistconj_set_progress_callback(stop, NULL));
    if (setjmp(give_up) == 0)
        ask();
    free_kept();
}
