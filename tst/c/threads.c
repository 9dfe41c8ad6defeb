// Callers' threads share handles, the library's threads change no answer, and fork stays safe.

#include "groups.h"
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static twistconj_group *group;
static twistconj_pair *pair;

// In Anosov's group, g2 is conjugate by g1^k to its k-th image under the matrix.
static void *ask(void *bad_limit) {
    twistconj_vector *x, *word, *y, *h;
    char expected[32];
    bool found;
    OK(twistconj_vector_new((int64_t[]){0, 1, 0}, 3, &x));
    OK(twistconj_vector_new(NULL, 0, &word));
    OK(twistconj_vector_new(NULL, 0, &y));
    OK(twistconj_vector_new(NULL, 0, &h));
    CHECK(*twistconj_error_message() == '\0');
    sprintf(expected, "number %u", *(unsigned *)bad_limit);
    FAILS(INVALID_ARGUMENT, expected, twistconj_set_limit(*(unsigned *)bad_limit, 1));
    for (int64_t k = -20; k <= 20; k++) {
        OK(twistconj_vector_clear(word));
        APPEND(word, 0, -k, 1, 1, 0, k);
        OK(twistconj_group_collect(group, word, y));
        OK(twistconj_pair_witness(pair, x, y, h, &found));
        CHECK(found && entry(h, 0) == k);
    }
    CHECK(message_has(expected));
    twistconj_vector_free(x);
    twistconj_vector_free(word);
    twistconj_vector_free(y);
    twistconj_vector_free(h);
    return NULL;
}

static void two_threads_share_a_group_and_a_pair(void) {
    unsigned bad_limits[] = {77, 88};
    pthread_t threads[2];
    group = anosov();
    pair = conjugacy_of(group);
    for (int k = 0; k < 2; k++)
        CHECK(pthread_create(&threads[k], NULL, ask, &bad_limits[k]) == 0);
    for (int k = 0; k < 2; k++)
        CHECK(pthread_join(threads[k], NULL) == 0);
}

// Enough for the library to start threads.
enum { CLASSES = 20 * 20 * 440 };

static int64_t alone[3 * CLASSES], threaded[3 * CLASSES];

static void list_with(uint64_t threads, int64_t *exponents) {
    twistconj_vector *list = EMPTY;
    size_t count;
    OK(twistconj_set_limit(TWISTCONJ_LIMIT_THREADS, threads));
    OK(twistconj_pair_representatives(heisenberg_scaling(21, 21), NULL, list, &count));
    CHECK(count == CLASSES);
    OK(twistconj_vector_get_int64(list, 0, 3 * CLASSES, exponents));
}

static void threads_change_nothing(void) {
    list_with(4, threaded);
    CHECK(memcmp(alone, threaded, sizeof alone) == 0);
}

static void fork_after_threaded_calls(void) {
    int status;
    list_with(1, alone);
    threads_change_nothing();
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(120);
        threads_change_nothing();
        exit(EXIT_SUCCESS);
    }
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

int main(void) {
    two_threads_share_a_group_and_a_pair();
    fork_after_threaded_calls();
}
