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

/* Raises a GAP error if a native call is running, which is so only inside an Info handler. */
void require_idle(void);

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

/* If Ctrl-C was pressed: enters the break loop, and is true once the user returns from it. */
bool took_interrupt(void);

#pragma GCC visibility pop

#endif
