// Times the set-up of large groups under a limit of five million steps, which should take about 0.1 s.

#include "../c/check.h"

static double slowest;

static void report(const char *name, int64_t size, clock_t start, twistconj_status status) {
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    slowest = seconds > slowest ? seconds : slowest;
    printf("%-28s %7ld  %5.0f ms  %s\n", name, (long)size, 1e3 * seconds,
           status == TWISTCONJ_OK               ? "taken"
           : status == TWISTCONJ_LIMIT_EXCEEDED ? "given up"
                                                : "refused");
}

// The entry (i, j) of generator k in degree n.
typedef int64_t Entry(int64_t n, int64_t k, int64_t i, int64_t j);

// The first three generate the signed permutations, and all four GL(n, Z).
static int64_t general(int64_t n, int64_t k, int64_t i, int64_t j) {
    int64_t column = k == 0 ? (i + 1) % n : k == 1 && i < 2 ? 1 - i : i;
    return j == column ? (k == 2 && i == 0 ? -1 : 1) : k == 3 && i == 0 && j == 1;
}

static int64_t special(int64_t n, int64_t k, int64_t i, int64_t j) {
    return i == j || (i == k && j == (k + 1) % n);
}

// A root of x^n - x - 1.
static int64_t unit(int64_t n, int64_t k, int64_t i, int64_t j) {
    return i + 1 < n ? j == i + 1 : j <= k + 1;
}

static int64_t dense(int64_t n, int64_t k, int64_t i, int64_t j) {
    return i == j ? n + k : rand() % 19 - 9;
}

static void matrices(const char *name, Entry *entry_of, int64_t n, int64_t count) {
    twistconj_vector *generators = EMPTY;
    twistconj_matrix_group *group = NULL;
    for (int64_t k = 0; k < count; k++) {
        APPEND(generators, 1);
        for (int64_t place = 0; place < n * n; place++)
            APPEND(generators, entry_of(n, k, place / n, place % n));
    }
    clock_t start = clock();
    report(name, n, start, twistconj_matrix_group_new(n, 1, generators, count, &group));
    twistconj_matrix_group_free(group);
}

// For a prime p that is 1 modulo 4, by Gauss's sum.
static void square_root(int64_t p) {
    twistconj_vector *generator = V(1, 11);
    twistconj_matrix_group *group = NULL;
    for (int64_t i = 1; i < p; i++) {
        int64_t roots = 0;
        for (int64_t x = 0; x < p; x++)
            roots += x * x % p == i;
        APPEND(generator, roots);
    }
    clock_t start = clock();
    report("10 + sqrt(p)", p, start, twistconj_matrix_group_new(1, p, generator, 1, &group));
    twistconj_matrix_group_free(group);
}

static void symmetric(uint32_t n) {
    uint32_t *images = malloc(2 * n * sizeof *images);
    twistconj_permutation_group *group = NULL;
    CHECK(images != NULL);
    for (uint32_t i = 0; i < n; i++) {
        images[i] = (i + 1) % n;
        images[n + i] = i < 2 ? 1 - i : i;
    }
    clock_t start = clock();
    report("Sym(n)", n, start, twistconj_permutation_group_new(n, images, 2, &group));
    twistconj_permutation_group_free(group);
    free(images);
}

// With `filiform`, g1 takes each later generator to its product with the next. Otherwise it inverts them.
static void presentation(bool filiform, int64_t n) {
    twistconj_vector *orders = EMPTY, *powers = EMPTY, *conjugates = EMPTY;
    twistconj_group *group = NULL;
    for (int64_t i = 0; i < n; i++) {
        APPEND(orders, filiform ? 0 : 2);
        if (filiform && i > 1)
            APPEND(conjugates, i - 1, 0, 2, i - 1, 1, i, 1);
        if (!filiform && i > 0)
            APPEND(conjugates, i, 0, 1, i, -1);
        if (!filiform && i > 1)
            APPEND(powers, i - 1, 1, i, 1);
    }
    clock_t start = clock();
    report(filiform ? "filiform of class n - 1" : "dihedral of order 2^n", n, start,
           twistconj_group_new(orders, powers, conjugates, NULL, &group));
    twistconj_group_free(group);
}

int main(void) {
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, 5000000));
    for (int64_t n = 25; n <= 200; n *= 2) {
        matrices("GL(n, Z)", general, n, 4);
        matrices("SL(n, Z)", special, n, n);
        matrices("signed permutations", general, n, 3);
        matrices("a unit of degree n", unit, n, 1);
        matrices("two dense matrices", dense, n, 2);
        presentation(false, 10 * n);
        presentation(true, 10 * n);
        free_kept();
    }
    square_root(29);
    square_root(101);
    square_root(241);
    for (uint32_t n = 100; n <= 1000000; n *= 10)
        symmetric(n);
    printf("The slowest set-up took %.0f ms.\n", 1e3 * slowest);
}
