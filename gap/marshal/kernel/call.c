/* A GAP error is a longjmp, which must never cross a native frame. Errors are therefore raised
 * after the native call has returned, and the only GAP code that runs inside one, the progress
 * report, runs under CALL_WITH_CATCH. */
#include "call.h"

#include <time.h>

#include "handle.h"
#include "host.h"

static bool reporting, interrupted, limited;
static double last_report;

static bool clock_runs;
static int64_t call_began, clocked;

static int64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

int64_t reset_clock(bool run)
{
    int64_t total = clocked;
    clocked = 0;
    clock_runs = run;
    return total;
}

/* One of the functions in gap/marshal/hooks.gi. */
static Obj hook(const char *name)
{
    return GAP_ElmRecord(GAP_ValueGlobalVariable("TWISTCONJ"), GAP_MakeImmString(name));
}

static bool report(double seconds, uint64_t work)
{
    Obj arguments = GAP_NewPlist(2);
    GAP_AssList(arguments, 1, GAP_NewObjIntFromInt((Int)seconds));
    GAP_AssList(arguments, 2, GAP_NewObjIntFromInt((Int)(work & INT64_MAX)));
    reporting = true;
    Obj outcome =
        GAP_CallFunc2Args(GAP_ValueGlobalVariable("CALL_WITH_CATCH"), hook("Progress"), arguments);
    reporting = false;
    return GAP_ElmList(outcome, 1) == True;
}

static bool progress(void *context, double seconds, uint64_t work)
{
    (void)context;
    note_long_call();
    interrupted = SyIsIntr() != 0 || signal_waits();
    if (interrupted)
        return false;
    if (seconds < last_report + 1)
        return true;
    last_report = seconds;
    return report(seconds, work);
}

void init_calls(void) { (void)twistconj_set_progress_callback(progress, NULL); }

uint64_t budget(void)
{
    Obj steps = GAP_CallFunc0Args(hook("Budget"));
    return GAP_IsSmallInt(steps) ? (uint64_t)GAP_ValueInt(steps) : 0;
}

void limit_steps(uint64_t steps)
{
    limited = steps != 0;
    (void)twistconj_set_limit(TWISTCONJ_LIMIT_STEPS, steps);
}

bool is_idle(void) { return !reporting; }

void require_idle(void)
{
    if (reporting)
        ErrorMayQuit("TwistConj: cannot be called while it reports progress", 0, 0);
    if (limited)
        limit_steps(0);
    last_report = 0;
    if (clock_runs)
        call_began = nanoseconds();
    hold_signals();
}

void refuse(const char *format, Int argument)
{
    if (!reporting)
        deliver_signals();
    ErrorMayQuit(format, argument, 0);
}

void check(twistconj_status status)
{
    if (status == TWISTCONJ_OK)
        return;
    deliver_signals();
    Obj limit = GAP_NewObjIntFromInt(twistconj_error_limit());
    Obj message = GAP_MakeString(twistconj_error_message());
    GAP_CallFunc3Args(hook("Failed"), GAP_NewObjIntFromInt(status), limit, message);
    ErrorMayQuit("TwistConj: cannot continue after a failed call", 0, 0);
}

bool resumed(twistconj_status status)
{
    if (clock_runs)
        clocked += nanoseconds() - call_began;
    deliver_signals();
    if (status == TWISTCONJ_CANCELLED && interrupted) {
        interrupted = false;
        GAP_CallFunc0Args(hook("Interrupted"));
        tolerate_signals();
        return true;
    }
    check(status);
    return false;
}

bool took_interrupt(void)
{
    if (!SyIsIntr())
        return false;
    GAP_CallFunc0Args(hook("Interrupted"));
    return true;
}
