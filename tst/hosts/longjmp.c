// A host of libgap that leaves its handler of Ctrl-C by longjmp, and has a timer that returns.
// usage: longjmp ROOTS, for GAP's option -l

#define _GNU_SOURCE
#include <dlfcn.h>
#include <execinfo.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

void GAP_Initialize(int argc, char **argv, void (*mark)(void), void (*error)(void), int signals);
void *GAP_EvalString(const char *code);

static sigjmp_buf outside;
static volatile sig_atomic_t ticks, native_frames, jumping;

static void on_timer(int number) {
    void *frames[256];
    Dl_info place;
    (void)number;
    for (int k = backtrace(frames, 256); k-- > 0;)
        native_frames += dladdr(frames[k], &place) && strstr(place.dli_fname, "libtwistconj");
    ticks++;
    if (jumping)
        siglongjmp(outside, 1);
}

static void set_timer(long first, long interval) {
    struct itimerval timer = {{0, interval}, {0, first}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

static void require(int holds, const char *claim) {
    if (!holds) {
        fprintf(stderr, "wrong: %s\n", claim);
        exit(1);
    }
}

int main(int argc, char **argv) {
    require(argc == 2, "one argument");
    char *options[] = {"gap", "-l", argv[1], "-A", "-q", "-b", "-r", "--quitonbreak", NULL};
    GAP_Initialize(8, options, NULL, NULL, 0);
    GAP_EvalString("LoadPackage(\"TwistConj\", false); ReadPackage(\"TwistConj\", "
                   "\"tst/gap/tools.g\"); maps := Tools.EndlessCount();"
                   "pair := TWISTCONJ.NativePair(maps[1], maps[2]);;");
    void *warm[1];
    backtrace(warm, 1);
    signal(SIGALRM, on_timer);

    // The timer stops the call once, and is then held back. The report after a second ends it.
    GAP_EvalString("Stop := function(seconds, work) TWISTCONJ_Throw(0); end;"
                   "Progress := TWISTCONJ.Progress; TWISTCONJ.Progress := Stop;"
                   "TWISTCONJ.Failed := function(_...) TWISTCONJ_Throw(0); end;;");
    set_timer(200000, 50000);
    GAP_EvalString("CALL_WITH_CATCH(TWISTCONJ_Number, [pair.handle, fail]);;");
    set_timer(0, 0);
    GAP_EvalString("TWISTCONJ.Progress := Progress;;");
    require(ticks >= 2, "the timer reaches the host");

    jumping = 1;
    if (!sigsetjmp(outside, 1)) {
        set_timer(200000, 0);
        GAP_EvalString("TWISTCONJ_Number(pair.handle, fail);;");
        require(0, "the call is interrupted");
    }
    require(native_frames == 0, "no handler runs above a native frame");
    puts("1 passed, 0 failed");
}
