// Groups from relators, and a free group as the source.

#include "check.h"

static twistconj_vector *value(const twistconj_word_group *words, const twistconj_vector *word) {
    twistconj_vector *x = EMPTY;
    OK(twistconj_word_group_element(words, word, x));
    return x;
}

static twistconj_hom *map_of(const twistconj_word_group *words, size_t index) {
    twistconj_hom *hom;
    OK(twistconj_word_group_map(words, index, &hom));
    return keep_hom(hom);
}

int main(void) {
    // The Klein bottle group, with b before a.
    const twistconj_vector *relator = V(4, 1, 1, 0, 1, 1, -1, 0, 1);
    twistconj_word_group *klein, *image, *made = NULL;
    twistconj_group *group;
    twistconj_hom *hom;
    twistconj_vector *out = EMPTY, *images = EMPTY;
    bool found;
    OK(twistconj_word_group_new(2, relator, &klein));
    OK(twistconj_word_group_group(keep_word_group(klein), &group));
    keep_group(group);
    OK(twistconj_word_group_words(klein, value(klein, V(0, 5, 1, 3)), 1, out));
    CHECK(equal(out, V(2, 1, 3, 0, -5)));

    // The free group on x and y, by x -> b^2, y -> a^3 and by x -> b, y -> a.
    const twistconj_vector *letters[] = {V(0, 2), V(1, 3), V(0, 1), V(1, 1)};
    for (int k = 0; k < 4; k++)
        APPEND(images, entry(value(klein, letters[k]), 0), entry(value(klein, letters[k]), 1));
    const twistconj_group *ranges[] = {group, group};
    OK(twistconj_word_group_image(2, NULL, ranges, 2, images, &image));
    twistconj_pair *pair = pair_of(map_of(keep_word_group(image), 0), map_of(image, 1));
    CHECK(equal(number_of(pair), V(4)));
    OK(twistconj_pair_witness(pair, value(klein, V(0, 7)), value(klein, EMPTY), out, &found));
    CHECK(found);
    OK(twistconj_word_group_words(image, out, 1, out));
    CHECK(equal(out, V(1, 0, 7)));
    const twistconj_pair *pairs[] = {pair};
    OK(twistconj_word_group_witness(image, pairs, 1, value(klein, V(0, 2)), value(klein, EMPTY), out, &found));
    CHECK(found && equal(out, V(0, 2)));
    FAILS(DIFFERENT_GROUPS, "sources", twistconj_word_group_witness(klein, pairs, 1, V(0, 0), V(0, 1), out, &found));

    FAILS(NOT_HOMOMORPHISM, "relator 1", twistconj_word_group_image(2, V(1, 0, 2), ranges, 2, images, &made));
    FAILS(INVALID_ARGUMENT, "too long", twistconj_word_group_image(2, NULL, ranges, 1, images, &made));
    FAILS(INVALID_ARGUMENT, "at least one", twistconj_word_group_image(2, NULL, NULL, 0, EMPTY, &made));
    FAILS(INVALID_ARGUMENT, "null pointer", twistconj_word_group_image(2, NULL, NULL, 2, images, &made));
    FAILS(UNSUPPORTED_GROUP, "not polycyclic-by-finite", twistconj_word_group_new(2, NULL, &made));
    FAILS(UNSUPPORTED_GROUP, "HNN", twistconj_word_group_new(2, V(4, 0, -1, 1, 1, 0, 1, 1, -2), &made));
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_word_group_new(1, relator, &made));
    FAILS(INVALID_ARGUMENT, "too short", twistconj_word_group_new(2, V(2, 0, 1), &made));
    FAILS(LIMIT_EXCEEDED, "Generators", twistconj_word_group_new(SIZE_MAX, NULL, &made));
    FAILS(INVALID_ARGUMENT, "null pointer", twistconj_word_group_new(0, NULL, NULL));

    // <u, v | u^2 v^2> needs the search. Every finite quotient of <a, b | a = [a, a^b]> is cyclic,
    // and the group is not.
    const twistconj_vector *baumslag = V(8, 0, -2, 1, -1, 0, -1, 1, 1, 0, 1, 1, -1, 0, 1, 1, 1);
    twistconj_word_group *squares;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_SEARCH_STEPS, 2000000));
    OK(twistconj_word_group_new(2, V(2, 0, 2, 1, 2), &squares));
    keep_word_group(squares);
    CHECK(equal(value(squares, V(0, 2, 1, 1)), value(squares, V(1, -1))));
    CHECK(!equal(value(squares, V(0, 1, 1, 1)), value(squares, V(1, 1, 0, 1))));
    FAILS(UNSUPPORTED_GROUP, "raise SearchSteps", twistconj_word_group_new(2, baumslag, &made));
    CHECK(twistconj_error_limit() == TWISTCONJ_LIMIT_SEARCH_STEPS);
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, 100000));
    FAILS(LIMIT_EXCEEDED, "too many steps", twistconj_word_group_new(2, baumslag, &made));
    CHECK(twistconj_error_limit() == TWISTCONJ_LIMIT_STEPS);
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, 0));

    OK(twistconj_set_limit(TWISTCONJ_LIMIT_WORD_LENGTH, 3));
    FAILS(LIMIT_EXCEEDED, "WordLength", twistconj_word_group_new(2, relator, &made));
    CHECK(made == NULL);
    FAILS(INVALID_ARGUMENT, "no map 0", twistconj_word_group_map(klein, 0, &hom));
    FAILS(INVALID_ARGUMENT, "out of range", twistconj_word_group_element(klein, V(2, 1), out));
    FAILS(INVALID_ARGUMENT, "has length", twistconj_word_group_words(klein, V(1), 1, out));
    free_kept();
}
