/* Signals, where GAP runs as a library inside another program. */
#ifndef TWISTCONJ_HOST_H
#define TWISTCONJ_HOST_H

#include <stdbool.h>

#pragma GCC visibility push(hidden)

/* Until deliver_signals, the interrupting signals that the host handles are only noted. */
void hold_signals(void);

/* Whether a signal has been noted for which the running call should stop. */
bool signal_waits(void);

/* Restores the host's handlers, and runs them for the signals noted. It may not return. */
void deliver_signals(void);

/* Says that the host has let the call go on after the signals last delivered. They then no longer
 * stop it, or a timer of the host could keep it from ever ending. */
void tolerate_signals(void);

#pragma GCC visibility pop

#endif
