// Every pointer that must not be null, and handles of the wrong kind.

#include "groups.h"

// Makes the call once for each of its `count` P(..) arguments, with that one null.
#define P(index, pointer) (null == index ? NULL : pointer)
#define EACH_NULL(count, call)               \
    for (int null = 0; null < count; null++) \
    FAILS(INVALID_ARGUMENT, "is a null pointer", call)

int main(void) {
    const uint32_t swap[] = {1, 0};
    twistconj_vector *v = V(1), *out = V(42), *new_vector = NULL;
    twistconj_group *g = group_of(V(2), NULL, NULL), *new_group = NULL;
    twistconj_hom *new_hom = NULL;
    twistconj_pair *new_pair = NULL;
    twistconj_permutation_group *q, *new_q = NULL;
    twistconj_iterator *it, *new_it = NULL;
    const twistconj_hom *hom = identity_of(g);
    const twistconj_pair *pair = conjugacy_of(g);
    int64_t word = 0;
    uint64_t limb = 0;
    ptrdiff_t size = 0;
    size_t n = 0;
    char text[8] = "1";
    bool flag = false;
    OK(twistconj_permutation_group_new(2, swap, 1, &q));
    OK(twistconj_iterator_new(pair, NULL, &it));
    keep_permutation_group(q);
    keep_iterator(it);

    EACH_NULL(1, twistconj_get_limit(TWISTCONJ_LIMIT_THREADS, P(0, &limb)));
    EACH_NULL(2, twistconj_vector_new(P(0, &word), 1, P(1, &new_vector)));
    EACH_NULL(2, twistconj_vector_length(P(0, v), P(1, &n)));
    EACH_NULL(1, twistconj_vector_clear(P(0, out)));
    EACH_NULL(2, twistconj_vector_append_int64(P(0, out), P(1, &word), 1));
    EACH_NULL(2, twistconj_vector_append_limbs(P(0, out), P(1, &limb), 1));
    EACH_NULL(2, twistconj_vector_append_decimal(P(0, out), P(1, text)));
    EACH_NULL(2, twistconj_vector_get_int64(P(0, v), 0, 1, P(1, &word)));
    EACH_NULL(3, twistconj_vector_get_limbs(P(0, v), 0, P(1, &limb), 1, P(2, &size)));
    EACH_NULL(3, twistconj_vector_get_decimal(P(0, v), 0, P(1, text), 8, P(2, &n)));

    EACH_NULL(2, twistconj_group_new(P(0, v), NULL, NULL, NULL, P(1, &new_group)));
    EACH_NULL(3, twistconj_group_subgroup(P(0, g), P(1, v), 1, P(2, &new_group)));
    EACH_NULL(2, twistconj_group_derived_subgroup(P(0, g), P(1, &new_group)));
    EACH_NULL(2, twistconj_group_element_length(P(0, g), P(1, &n)));
    EACH_NULL(3, twistconj_group_generators(P(0, g), P(1, out), P(2, &n)));
    EACH_NULL(2, twistconj_group_order(P(0, g), P(1, out)));
    EACH_NULL(3, twistconj_group_index(P(0, g), P(1, g), P(2, out)));
    EACH_NULL(3, twistconj_group_contains(P(0, g), P(1, v), P(2, &flag)));
    EACH_NULL(4, twistconj_group_multiply(P(0, g), P(1, v), P(2, v), P(3, out)));
    EACH_NULL(4, twistconj_group_power(P(0, g), P(1, v), P(2, v), P(3, out)));
    EACH_NULL(3, twistconj_group_collect(P(0, g), P(1, V(0, 1)), P(2, out)));

    EACH_NULL(2, twistconj_permutation_group_new(2, P(0, swap), 1, P(1, &new_q)));
    EACH_NULL(3, twistconj_permutation_group_definitions(P(0, q), P(1, out), P(2, &n)));
    EACH_NULL(3, twistconj_permutation_group_relators(P(0, q), P(1, out), P(2, &n)));
    EACH_NULL(2, twistconj_permutation_group_transversal_sizes(P(0, q), P(1, out)));
    EACH_NULL(2, twistconj_permutation_group_transversal(P(0, q), 0, 0, P(1, out)));
    EACH_NULL(3, twistconj_permutation_group_coordinates(P(0, q), P(1, swap), 2, P(2, out)));
    EACH_NULL(4, twistconj_group_extension(P(0, g), P(1, q), P(2, v), NULL, P(3, &new_group)));

    EACH_NULL(5, twistconj_hom_new(P(0, g), P(1, g), P(2, v), P(3, v), 1, P(4, &new_hom)));
    EACH_NULL(2, twistconj_hom_identity(P(0, g), P(1, &new_hom)));
    EACH_NULL(2, twistconj_hom_source(P(0, hom), P(1, &new_group)));
    EACH_NULL(2, twistconj_hom_range(P(0, hom), P(1, &new_group)));
    EACH_NULL(3, twistconj_hom_image(P(0, hom), P(1, v), P(2, out)));
    EACH_NULL(3, twistconj_coincidence_group(P(0, ((const twistconj_hom *[]){hom, P(1, hom)})), 2,
                                             P(2, &new_group)));

    EACH_NULL(3, twistconj_pair_new(P(0, hom), P(1, hom), P(2, &new_pair)));
    EACH_NULL(2, twistconj_pair_reidemeister_number(P(0, pair), NULL, P(1, out)));
    EACH_NULL(3, twistconj_pair_representatives(P(0, pair), NULL, P(1, out), P(2, &n)));
    EACH_NULL(3, twistconj_pair_canonical_representative(P(0, pair), P(1, v), P(2, out)));
    EACH_NULL(3, twistconj_pair_stabiliser(P(0, pair), P(1, v), P(2, &new_group)));
    EACH_NULL(5, twistconj_pair_witness(P(0, pair), P(1, v), P(2, v), P(3, out), P(4, &flag)));
    EACH_NULL(6, twistconj_common_witness(P(0, ((const twistconj_pair *[]){P(1, pair)})), 1, P(2, v),
                                          P(3, v), P(4, out), P(5, &flag)));
    EACH_NULL(2, twistconj_iterator_new(P(0, pair), NULL, P(1, &new_it)));
    EACH_NULL(3, twistconj_iterator_next(P(0, it), P(1, out), P(2, &flag)));

    FAILS(INVALID_ARGUMENT, "`group` is not a twistconj_group", twistconj_group_order((void *)v, out));
    FAILS(INVALID_ARGUMENT, "`order` is not a twistconj_vector", twistconj_group_order(g, (void *)g));
    FAILS(INVALID_ARGUMENT, "`meeting` is not a twistconj_group",
          twistconj_pair_reidemeister_number(pair, (const void *)hom, out));
    twistconj_group_free((void *)out);
    twistconj_vector_free(NULL);
    twistconj_group_free(NULL);
    twistconj_permutation_group_free(NULL);
    twistconj_hom_free(NULL);
    twistconj_pair_free(NULL);
    twistconj_iterator_free(NULL);

    // No failure wrote an output, or moved the iterator.
    CHECK(equal(out, V(42)) && !word && !limb && !size && !n && !flag);
    CHECK(!new_vector && !new_group && !new_q && !new_hom && !new_pair && !new_it);
    OK(twistconj_iterator_next(it, out, &flag));
    CHECK(flag && equal(out, V(0)));
}
