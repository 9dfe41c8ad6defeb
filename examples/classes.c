// The example of Dekimpe and Tertooy, without GAP.
//
//     cc classes.c $(pkg-config --cflags --libs twistconj)

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <twistconj.h>

enum { RANK = 4 };

#define LENGTH(array) (sizeof(array) / sizeof(int64_t))

static void must(twistconj_status status) {
    if (status != TWISTCONJ_OK) {
        fprintf(stderr, "%s\n", twistconj_error_message());
        exit(EXIT_FAILURE);
    }
}

static void expect(bool holds, const char *claim) {
    printf("%s: %s\n", holds ? "ok" : "WRONG", claim);
    if (!holds)
        exit(EXIT_FAILURE);
}

static twistconj_vector *vector(const int64_t *values, size_t count) {
    twistconj_vector *made;
    must(twistconj_vector_new(values, count, &made));
    return made;
}

// Generators are numbered from 0, so g1 is 0.
static twistconj_group *make_group(void) {
    const int64_t orders[] = {2, 0, 0, 0};
    const int64_t powers[] = {0, 1, 3, 1}; // g1^2 = g4
    const int64_t conjugates[] = {
        1, 0, 1, 1, -1,      // g2^g1 = g2^-1
        2, 0, 1, 2, -1,      // g3^g1 = g3^-1
        2, 1, 2, 2, 1, 3, 2, // g3^g2 = g3 g4^2
    };
    twistconj_vector *o = vector(orders, LENGTH(orders));
    twistconj_vector *p = vector(powers, LENGTH(powers));
    twistconj_vector *c = vector(conjugates, LENGTH(conjugates));
    twistconj_group *group;
    must(twistconj_group_new(o, p, c, NULL, &group));
    twistconj_vector_free(o);
    twistconj_vector_free(p);
    twistconj_vector_free(c);
    return group;
}

static twistconj_hom *make_endomorphism(const twistconj_group *group, const int64_t *exponents) {
    twistconj_vector *generators = vector(NULL, 0), *images = vector(exponents, RANK * RANK);
    twistconj_hom *hom;
    size_t count;
    must(twistconj_group_generators(group, generators, &count));
    must(twistconj_hom_new(group, group, generators, images, count, &hom));
    twistconj_vector_free(generators);
    twistconj_vector_free(images);
    return hom;
}

// Prints a representative of each class, and returns their number: 0 for infinitely many.
static size_t print_classes(const twistconj_hom *hom1, const twistconj_hom *hom2) {
    twistconj_vector *list = vector(NULL, 0);
    twistconj_pair *pair;
    size_t count;
    must(twistconj_pair_new(hom1, hom2, &pair));
    must(twistconj_pair_representatives(pair, NULL, list, &count));
    for (size_t k = 0; k < count; k++) {
        int64_t exponents[RANK];
        must(twistconj_vector_get_int64(list, k * RANK, RANK, exponents));
        for (int i = 0; i < RANK; i++)
            printf("g%d^%" PRId64 "%c", i + 1, exponents[i], i + 1 < RANK ? ' ' : '\n');
    }
    twistconj_pair_free(pair);
    twistconj_vector_free(list);
    return count;
}

// Whether hom1(h)^-1 x hom2(h) = y for some h, which is then written.
static bool find_witness(const twistconj_pair *pair, const int64_t *x, const int64_t *y, int64_t *h) {
    twistconj_vector *from = vector(x, RANK), *to = vector(y, RANK), *witness = vector(NULL, 0);
    bool found;
    must(twistconj_pair_witness(pair, from, to, witness, &found));
    if (found)
        must(twistconj_vector_get_int64(witness, 0, RANK, h));
    twistconj_vector_free(from);
    twistconj_vector_free(to);
    twistconj_vector_free(witness);
    return found;
}

int main(void) {
    const int64_t phi_images[] = {1, 0, 0, -1, /**/ 0, 0, 1, 0, /**/ 0, 1, 3, 3, /**/ 0, 0, 0, -1};
    const int64_t psi_images[] = {1, 0, 0, 0, /**/ 0, 2, 1, 2, /**/ 0, 1, 1, 1, /**/ 0, 0, 0, 1};
    const int64_t g1[] = {1, 0, 0, 0}, g1_squared[] = {0, 0, 0, 1}, g1_cubed[] = {1, 0, 0, 1};
    const int64_t published[] = {1, 0, 0, -1};
    int64_t h[RANK];

    twistconj_group *group = make_group();
    twistconj_hom *phi = make_endomorphism(group, phi_images);
    twistconj_hom *psi = make_endomorphism(group, psi_images);
    twistconj_hom *identity;
    twistconj_pair *pair;
    must(twistconj_hom_identity(group, &identity));
    must(twistconj_pair_new(psi, phi, &pair));

    expect(print_classes(phi, psi) == 8, "R(phi, psi) = 8");
    expect(print_classes(identity, psi) == 0, "R(id, psi) is infinite");
    expect(!find_witness(pair, g1, g1_squared, h), "g1 and g1^2 are not (psi, phi)-conjugate");
    expect(find_witness(pair, g1, g1_cubed, h) && memcmp(h, published, sizeof h) == 0,
           "g1 g4^-1 takes g1 to g1^3");

    twistconj_pair_free(pair);
    twistconj_hom_free(identity);
    twistconj_hom_free(psi);
    twistconj_hom_free(phi);
    twistconj_group_free(group);
    return EXIT_SUCCESS;
}
