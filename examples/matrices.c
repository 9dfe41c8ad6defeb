// The plane group p3 from two matrices, and the classes of conjugation by -1.
//
//     cc matrices.c $(pkg-config --cflags --libs twistconj)

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <twistconj.h>

// A matrix is its denominator, then its entries row after row.
enum { DEGREE = 3, SIZE = 1 + DEGREE * DEGREE, COUNT = 2 };

static const int64_t generators[COUNT * SIZE] = {
    1, /**/ 0, 1, 0, /**/ -1, -1, 0, /**/ 0, 0, 1, // a rotation
    1, /**/ 1, 0, 0, /**/ 0,  1,  0, /**/ 1, 0, 1, // a translation
};

static const int64_t images[COUNT * SIZE] = {
    1, /**/ 0, 1, 0, /**/ -1, -1, 0, /**/ 0,  0, 1,
    1, /**/ 1, 0, 0, /**/ 0,  1,  0, /**/ -1, 0, 1,
};

static void must(twistconj_status status) {
    if (status != TWISTCONJ_OK) {
        fprintf(stderr, "%s\n", twistconj_error_message());
        exit(EXIT_FAILURE);
    }
}

static twistconj_vector *vector(const int64_t *values, size_t count) {
    twistconj_vector *made;
    must(twistconj_vector_new(values, count, &made));
    return made;
}

static twistconj_vector *elements_of(const twistconj_matrix_group *p3, const int64_t *entries) {
    twistconj_vector *matrices = vector(entries, COUNT * SIZE), *elements = vector(NULL, 0);
    must(twistconj_matrix_group_elements(p3, matrices, COUNT, elements));
    twistconj_vector_free(matrices);
    return elements;
}

int main(void) {
    twistconj_vector *matrices = vector(generators, COUNT * SIZE);
    twistconj_matrix_group *p3;
    twistconj_group *group;
    must(twistconj_matrix_group_new(DEGREE, 1, matrices, COUNT, &p3));
    must(twistconj_matrix_group_group(p3, &group));

    twistconj_vector *from = elements_of(p3, generators), *to = elements_of(p3, images);
    twistconj_hom *hom, *identity;
    twistconj_pair *pair;
    must(twistconj_hom_new(group, group, from, to, COUNT, &hom));
    must(twistconj_hom_identity(group, &identity));
    must(twistconj_pair_new(hom, identity, &pair));

    twistconj_vector *classes = vector(NULL, 0);
    size_t count;
    must(twistconj_pair_representatives(pair, NULL, classes, &count));
    must(twistconj_matrix_group_matrices(p3, classes, count, matrices));
    printf("%zu classes\n", count);
    for (size_t k = 0; k < count; k++) {
        int64_t x[SIZE];
        must(twistconj_vector_get_int64(matrices, k * SIZE, SIZE, x));
        for (int i = 1; i < SIZE; i++)
            printf("%3" PRId64 "%s", x[i], i % DEGREE ? "" : " |");
        printf(" / %" PRId64 "\n", x[0]);
    }

    twistconj_vector_free(classes);
    twistconj_pair_free(pair);
    twistconj_hom_free(identity);
    twistconj_hom_free(hom);
    twistconj_vector_free(to);
    twistconj_vector_free(from);
    twistconj_group_free(group);
    twistconj_matrix_group_free(p3);
    twistconj_vector_free(matrices);
    return count == 4 ? EXIT_SUCCESS : EXIT_FAILURE;
}
