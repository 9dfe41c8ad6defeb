// Reads the fuzzer's bytes as groups, elements and maps: mostly valid ones, sometimes not.

#ifndef INPUT_H
#define INPUT_H

#include "../c/check.h"
#include <setjmp.h>

static const uint8_t *input, *input_end;
static jmp_buf give_up;

// A call on arbitrary data, which may be refused. A limit or a cancellation ends this input.
static bool accepted(twistconj_status status) {
    CHECK(status != TWISTCONJ_INTERNAL_ERROR && status != TWISTCONJ_UNDECIDED);
    CHECK(status == TWISTCONJ_OK || *twistconj_error_message() != '\0');
    if (status == TWISTCONJ_LIMIT_EXCEEDED || status == TWISTCONJ_CANCELLED)
        longjmp(give_up, 1);
    return status == TWISTCONJ_OK;
}

// A call on valid data.
#define VALID(call) CHECK(accepted(call))

static int below(int bound) {
    return input < input_end ? *input++ % bound : 0;
}

static int64_t small(void) {
    static const int64_t values[] = {0, 1, -1, 2, -2, 3, 4, -3, 5, 6, 0, 1, 7, 12, 0, -1};
    return values[below(16)];
}

static void append_integer(twistconj_vector *vector) {
    uint64_t limbs[] = {UINT64_MAX >> below(64), 1};
    int kind = below(32);
    if (kind < 28)
        APPEND(vector, small());
    else
        OK(twistconj_vector_append_limbs(vector, limbs, (ptrdiff_t[]){-2, -1, 1, 2}[kind - 28]));
}

static twistconj_vector *any_vector(void) {
    twistconj_vector *vector = EMPTY;
    for (int length = below(12); length > 0; length--)
        append_integer(vector);
    return vector;
}

static void append_entries(twistconj_vector *to, const twistconj_vector *from, size_t start, size_t count) {
    for (size_t k = start; k < start + count; k++) {
        uint64_t limbs[MOST_LIMBS];
        ptrdiff_t size;
        OK(twistconj_vector_get_limbs(from, k, limbs, MOST_LIMBS, &size));
        VALID(twistconj_vector_append_limbs(to, limbs, size));
    }
}

static void append_all(twistconj_vector *to, const twistconj_vector *from) {
    append_entries(to, from, 0, length_of(from));
}

// Element k of a list.
static twistconj_vector *item(const twistconj_group *group, const twistconj_vector *list, size_t k) {
    twistconj_vector *element = EMPTY;
    size_t length;
    OK(twistconj_group_element_length(group, &length));
    append_entries(element, list, k * length, length);
    return element;
}

static twistconj_vector *product(const twistconj_group *group, const twistconj_vector *x,
                                 const twistconj_vector *y) {
    twistconj_vector *result = EMPTY;
    VALID(twistconj_group_multiply(group, x, y, result));
    return result;
}

static twistconj_vector *power(const twistconj_group *group, const twistconj_vector *x,
                               const twistconj_vector *exponent) {
    twistconj_vector *result = EMPTY;
    VALID(twistconj_group_power(group, x, exponent, result));
    return result;
}

static twistconj_vector *any_element(const twistconj_group *group) {
    twistconj_vector *generators = EMPTY, *x = EMPTY;
    size_t count;
    VALID(twistconj_group_generators(group, generators, &count));
    VALID(twistconj_group_collect(group, EMPTY, x));
    for (int letters = count ? below(5) : 0; letters > 0; letters--) {
        twistconj_vector *exponent = EMPTY, *generator = item(group, generators, below((int)count));
        append_integer(exponent);
        x = product(group, x, power(group, generator, exponent));
    }
    return x;
}

static twistconj_group *any_subgroup(const twistconj_group *group) {
    twistconj_vector *generators = EMPTY;
    twistconj_group *subgroup;
    int count = below(5);
    for (int k = 0; k < count; k++)
        append_all(generators, any_element(group));
    VALID(twistconj_group_subgroup(group, generators, count, &subgroup));
    return keep_group(subgroup);
}

// Appends a counted word in the generators from `first` to n - 1, after `lead` if that is one.
static void append_word(twistconj_vector *relations, int lead, int first, int n) {
    APPEND(relations, n - first + (lead >= 0));
    if (lead >= 0)
        APPEND(relations, lead, 1);
    for (int k = first; k < n; k++)
        APPEND(relations, k, small());
}

static void any_relations(twistconj_vector *orders, twistconj_vector *powers, twistconj_vector *conjugates) {
    int n = below(7);
    for (int i = 0; i < n; i++) {
        APPEND(orders, below(7));
        if (entry(orders, i) && below(2)) {
            APPEND(powers, i);
            append_word(powers, -1, i + 1, n);
        }
        for (int j = i + 1; j < n; j++) {
            int shape = below(4);
            if (shape == 1) {
                APPEND(conjugates, j, i, 1, j, -1);
            } else if (shape > 1) {
                APPEND(conjugates, j, i);
                append_word(conjugates, shape == 2 ? j : -1, shape == 2 ? j + 1 : i + 1, n);
            }
        }
    }
}

static void nilpotent_of_class_two(twistconj_vector *orders, twistconj_vector *conjugates) {
    int top = 2 + below(3), n = top + 1 + below(3), exponent = below(5);
    for (int i = 0; i < n; i++) {
        APPEND(orders, i < top && below(2) ? 0 : exponent);
        for (int j = i + 1; j < top; j++) {
            APPEND(conjugates, j, i);
            append_word(conjugates, j, top, n);
        }
    }
}

// One or two generators act on a free module by products of elementary matrices. The second
// continues the product of the first, so that the two often commute.
static void metabelian(twistconj_vector *orders, twistconj_vector *conjugates) {
    int top = 1 + below(2), rank = 1 + below(4), modulus = below(2) ? 0 : below(10);
    int64_t matrix[4][4] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    for (int actor = 0; actor < top; actor++) {
        for (int steps = below(8); steps > 0; steps--) {
            int i = below(rank), j = below(rank);
            int64_t factor = i == j ? -2 : small();
            for (int k = 0; k < rank; k++)
                matrix[i][k] += factor * matrix[j][k];
        }
        APPEND(orders, below(2) ? 0 : below(13));
        for (int i = 0; i < rank; i++) {
            APPEND(conjugates, top + i, actor, rank);
            for (int k = 0; k < rank; k++)
                APPEND(conjugates, top + k, matrix[i][k]);
        }
    }
    for (int i = 0; i < rank; i++)
        APPEND(orders, modulus);
}

// Permutations act on the coordinates of a free module. NULL if the data are refused.
static twistconj_group *any_extension(void) {
    int degree = below(6), count = below(3), rank = below(4) ? degree : 0, modulus = below(4);
    uint32_t images[10];
    twistconj_vector *orders = EMPTY, *action = EMPTY, *tails = NULL, *relators = EMPTY;
    twistconj_permutation_group *quotient;
    twistconj_group *group;
    size_t relator_count;
    for (int k = 0; k < rank; k++)
        APPEND(orders, modulus);
    for (uint32_t *x = images; x < images + count * degree; x += degree) {
        int sign = below(8) == 7 && modulus == 0 ? -1 : 1;
        for (int k = 0; k < degree; k++) {
            int other = below(k + 1);
            x[k] = k;
            x[k] = x[other];
            x[other] = below(64) == 63 ? below(8) : k;
        }
        for (int k = 0; k < rank * rank; k++)
            APPEND(action, x[k / rank] == (uint32_t)(k % rank) ? sign : 0);
    }
    if (!accepted(twistconj_permutation_group_new(degree, images, count, &quotient)))
        return NULL;
    keep_permutation_group(quotient);
    accepted(twistconj_permutation_group_transversal(quotient, below(6), below(6), EMPTY));
    VALID(twistconj_permutation_group_relators(quotient, relators, &relator_count));
    if (below(4) == 3)
        for (tails = EMPTY; length_of(tails) < relator_count * rank;)
            APPEND(tails, small());
    if (!accepted(twistconj_group_extension(group_of(orders, NULL, NULL), quotient, action, tails, &group)))
        return NULL;
    return keep_group(group);
}

// Mostly triangular or monomial matrices. NULL if they are refused.
static twistconj_group *any_matrix_group(void) {
    int degree = below(5), conductor = below(4) == 3 ? below(7) : 1, count = below(4), shape = below(4);
    twistconj_vector *generators = EMPTY, *x = EMPTY, *y = EMPTY, *z = EMPTY;
    twistconj_matrix_group *matrices;
    twistconj_group *group;
    bool found;
    for (int k = 0; k < count; k++) {
        int turn = shape == 1 ? below(4) : 0;
        APPEND(generators, below(4) == 3 ? small() : 1);
        for (int place = 0; place < degree * degree; place++) {
            int i = place / degree, j = place % degree, root = below(conductor + 1);
            bool is_unit = j == (i + turn) % degree, is_free = shape == 3 || (shape == 2 && i < 2 && j < 2);
            int64_t value = is_free || (shape != 1 && j > i) ? small() : is_unit ? 1 - 2 * below(2) : 0;
            for (int c = 0; c < conductor; c++)
                APPEND(generators, c == root % conductor ? value : 0);
        }
    }
    if (!accepted(twistconj_matrix_group_new(degree, conductor, generators, count, &matrices)))
        return NULL;
    VALID(twistconj_matrix_group_group(keep_matrix_group(matrices), &group));
    keep_group(group);
    VALID(twistconj_matrix_group_elements(matrices, generators, count, x));
    x = any_element(group);
    VALID(twistconj_matrix_group_matrices(matrices, x, 1, y));
    VALID(twistconj_matrix_group_element(matrices, y, z, &found));
    CHECK(found && equal(x, z));
    for (y = V(small()); length_of(y) <= (size_t)(degree * degree * conductor);)
        APPEND(y, small());
    accepted(twistconj_matrix_group_element(matrices, y, z, &found));
    return group;
}

// Relators that mostly conjugate one generator by another, or are powers. They need not be consistent.
static twistconj_vector *any_relators(int count) {
    twistconj_vector *relators = EMPTY;
    for (int i = 0; i < count; i++)
        for (int j = i; j < count; j++) {
            int sign = 1 - 2 * below(2), letters = below(3);
            if (i == j)
                APPEND(relators, letters + 1, i, below(2) ? 0 : small());
            else
                APPEND(relators, letters + 4, i, sign, j, 1, i, -sign, j, below(4) == 3 ? small() : -1);
            for (; letters > 0; letters--)
                APPEND(relators, count - 1 - below(count - i), small());
        }
    return below(16) == 15 ? any_vector() : relators;
}

// Powers of short words, which as a rule need the search.
static twistconj_vector *short_relators(int count) {
    twistconj_vector *relators = EMPTY;
    for (int k = count ? count - 1 + below(4) : 0; k > 0; k--) {
        twistconj_vector *root = EMPTY;
        int letters = 1 + below(5), times = letters > 2 ? 1 + below(2) : 2 + below(4);
        for (int i = 0; i < letters; i++)
            APPEND(root, below(count), small());
        APPEND(relators, letters * times);
        for (; times > 0; times--)
            append_all(relators, root);
    }
    return relators;
}

// The Tietze move that writes g as g s. An exponent that is too long to write out ends this input.
static twistconj_vector *substituted(const twistconj_vector *relators, int64_t g, int64_t s) {
    twistconj_vector *result = EMPTY;
    for (size_t at = 0; at < length_of(relators);) {
        twistconj_vector *word = EMPTY;
        for (int64_t letters = entry(relators, at++); letters > 0; letters--, at += 2) {
            int64_t e = 0;
            if (entry(relators, at) != g)
                append_entries(word, relators, at, 2);
            else if (twistconj_vector_get_int64(relators, at + 1, 1, &e) != TWISTCONJ_OK || e < -20 || e > 20)
                longjmp(give_up, 1);
            for (; e > 0; e--)
                APPEND(word, g, 1, s, 1);
            for (; e < 0; e++)
                APPEND(word, s, -1, g, -1);
        }
        APPEND(result, (int64_t)length_of(word) / 2);
        append_all(result, word);
    }
    return result;
}

// NULL if the presentation is refused.
static twistconj_group *any_word_group(void) {
    int count = below(5);
    twistconj_vector *relators = below(2) ? any_relators(count) : short_relators(count);
    twistconj_vector *word = EMPTY, *letters = EMPTY, *x;
    twistconj_word_group *words;
    twistconj_group *group;
    if (!accepted(twistconj_word_group_new(count, relators, &words)))
        return NULL;
    VALID(twistconj_word_group_group(keep_word_group(words), &group));
    x = any_element(keep_group(group));
    VALID(twistconj_word_group_words(words, x, 1, word));
    append_entries(letters, word, 1, length_of(word) - 1);
    VALID(twistconj_word_group_element(words, letters, word));
    CHECK(equal(word, x));
    accepted(twistconj_word_group_element(words, any_vector(), word));
    return group;
}

static twistconj_group *any_group(void) {
    twistconj_vector *orders = EMPTY, *powers = EMPTY, *conjugates = EMPTY, *inverses = NULL;
    twistconj_group *group = NULL;
    int kind = below(13);
    if (kind < 3) {
        any_relations(orders, powers, conjugates);
    } else if (kind < 4) {
        nilpotent_of_class_two(orders, conjugates);
    } else if (kind < 6) {
        metabelian(orders, conjugates);
    } else if (kind < 7) {
        orders = any_vector();
        powers = any_vector();
        conjugates = any_vector();
        inverses = any_vector();
    }
    if (kind >= 11)
        group = any_word_group();
    else if (kind >= 9)
        group = any_matrix_group();
    else if (kind >= 7)
        group = any_extension();
    else if (accepted(twistconj_group_new(orders, powers, conjugates, inverses, &group)))
        keep_group(group);
    if (!group)
        longjmp(give_up, 1);
    return below(4) == 3 ? any_subgroup(group) : group;
}

// If `range` contains `source`, tries maps near the inclusion. Falls back on the trivial map.
static twistconj_hom *any_hom(const twistconj_group *source, const twistconj_group *range, bool nested) {
    twistconj_vector *generators = EMPTY, *one = EMPTY;
    twistconj_hom *hom;
    size_t count;
    VALID(twistconj_group_generators(source, generators, &count));
    VALID(twistconj_group_collect(range, EMPTY, one));
    for (int attempts = 3;; attempts--) {
        twistconj_vector *images = EMPTY, *by = any_element(range), *scale = V(small());
        size_t first_scaled = count - below((int)count + 1);
        for (size_t k = 0; k < count; k++) {
            twistconj_vector *x = one;
            if (attempts > 0 && nested) {
                x = item(source, generators, k);
                x = k < first_scaled ? x : power(range, x, below(4) == 3 ? V(small()) : scale);
            }
            if (attempts > 0 && (!nested || below(4) == 3))
                x = product(range, x, any_element(range));
            append_all(images, product(range, power(range, by, V(-1)), product(range, x, by)));
        }
        if (accepted(twistconj_hom_new(source, range, generators, images, count, &hom)))
            return keep_hom(hom);
        CHECK(attempts > 0);
    }
}

#endif
