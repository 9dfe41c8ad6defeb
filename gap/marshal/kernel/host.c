/* A host such as SageMath handles Ctrl-C itself: by a longjmp from the handler, which must never
 * cross a native frame, or by a note to GAP's interpreter, which a native call does not read. So
 * during a native call these signals are held back and stop the call, and the host gets them once
 * it has returned. Blocking them would not do, as they would then go to the host's other threads. */
#include "host.h"

#include <signal.h>
#include <stddef.h>

#include "gap_kernel.h"

static const int numbers[] = {SIGINT, SIGALRM, SIGHUP};
enum { SIGNALS = sizeof numbers / sizeof *numbers };

static struct {
    struct sigaction host;
    bool held, delivered, tolerated;
    volatile sig_atomic_t noted;
} signals[SIGNALS];

static bool holding, resuming;

static void note(int number)
{
    for (size_t k = 0; k < SIGNALS; k++)
        if (numbers[k] == number)
            signals[k].noted = 1;
}

void hold_signals(void)
{
    if (holding || !IsUsingLibGap())
        return;
    struct sigaction ours = {.sa_handler = note, .sa_flags = SA_RESTART};
    sigemptyset(&ours.sa_mask);
    for (size_t k = 0; k < SIGNALS; k++) {
        struct sigaction *host = &signals[k].host;
        signals[k].tolerated = resuming && (signals[k].tolerated || signals[k].delivered);
        signals[k].held = sigaction(numbers[k], NULL, host) == 0 && host->sa_handler != SIG_DFL &&
                          host->sa_handler != SIG_IGN && sigaction(numbers[k], &ours, NULL) == 0;
    }
    holding = true;
    resuming = false;
}

bool signal_waits(void)
{
    for (size_t k = 0; k < SIGNALS; k++)
        if (signals[k].noted && !signals[k].tolerated)
            return true;
    return false;
}

void deliver_signals(void)
{
    if (!holding)
        return;
    holding = false;
    for (size_t k = 0; k < SIGNALS; k++) {
        if (signals[k].held)
            sigaction(numbers[k], &signals[k].host, NULL);
        signals[k].delivered = signals[k].noted;
        signals[k].noted = 0;
    }
    for (size_t k = 0; k < SIGNALS; k++)
        if (signals[k].delivered)
            raise(numbers[k]);
}

void tolerate_signals(void) { resuming = true; }
