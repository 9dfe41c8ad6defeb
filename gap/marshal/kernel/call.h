/* The outcome of a native call: errors, Ctrl-C and progress. */
#ifndef TWISTCONJ_CALL_H
#define TWISTCONJ_CALL_H

#include <stdbool.h>

#include "gap_kernel.h"
#include "twistconj.h"

#pragma GCC visibility push(hidden)

void init_calls(void);

/* The nanoseconds spent in native calls, with the copying of their arguments, since the last
 * reset. The clock then runs only if `run` is set. */
int64_t reset_clock(bool run);

/* False inside an Info handler that a native call has reached. */
bool is_idle(void);

/* Begins a native call, which resumed, check or refuse must end. It raises a GAP error if one is
 * running. */
void require_idle(void);

/* Raises a GAP error about the arguments of a call. */
void refuse(const char *format, Int argument) __attribute__((noreturn));

/* Turns a failure into a GAP error. */
void check(twistconj_status status);

/* Like check, but after Ctrl-C it enters GAP's break loop, and is true if the user returns from
 * it. The break loop may have used the scratch vectors, so the caller marshals again. */
bool resumed(twistconj_status status);

/* Repeats `call`, arguments included, until it has run without an interruption. */
#define RUN(call)                                                                                  \
    do {                                                                                           \
        require_idle();                                                                            \
    } while (resumed(call))

/* Like RUN, but it stores the status, and raises no error where `expected` then holds. */
#define RUN_EXPECTING(status, call, expected)                                                      \
    RUN((status = (call), (expected) ? TWISTCONJ_OK : status))

/* Like RUN, for a call that sets up a group: it may take as many steps as GAP's side allows. */
#define SET_UP(call)                                                                               \
    do {                                                                                           \
        uint64_t steps = budget();                                                                 \
        RUN((limit_steps(steps), (call)));                                                         \
    } while (0)

/* 0 for no limit. */
uint64_t budget(void);

/* Holds for the native call that has begun. */
void limit_steps(uint64_t steps);

/* If Ctrl-C was pressed: enters the break loop, and is true once the user returns from it. */
bool took_interrupt(void);

#pragma GCC visibility pop

#endif
