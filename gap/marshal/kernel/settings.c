/* Kernel functions for handles, the clock and the limits. */
#include "functions.h"

static Obj IsLive(SELF, Obj handle) { return from_bool(is_live_handle(handle)); }

static Obj LiveHandles(SELF) { return GAP_NewObjIntFromInt((Int)live_handle_count()); }

static Obj ResetClock(SELF, Obj run) { return GAP_NewObjIntFromInt((Int)reset_clock(run == True)); }

static Obj Limit(SELF, Obj limit)
{
    uint64_t value;
    RUN(twistconj_get_limit((uint32_t)to_natural(limit), &value));
    return GAP_NewObjIntFromInt((Int)value);
}

static Obj SetLimit(SELF, Obj limit, Obj value)
{
    RUN(twistconj_set_limit((uint32_t)to_natural(limit), to_natural(value)));
    return NULL;
}

/* JUMP_TO_CATCH, which a host would take for a new error. So under a host it jumps by itself, and
 * without the payload. */
static Obj Throw(SELF, Obj payload)
{
    if (IsUsingLibGap())
        GAP_THROW();
    return GAP_CallFunc1Args(GAP_ValueGlobalVariable("JUMP_TO_CATCH"), payload);
}

StructGVarFunc settings_functions[] = {
    FUNCTION(Throw, 1, "payload"),
    FUNCTION(IsLive, 1, "handle"),
    FUNCTION(LiveHandles, 0, ""),
    FUNCTION(ResetClock, 1, "run"),
    FUNCTION(Limit, 1, "limit"),
    FUNCTION(SetLimit, 2, "limit, value"),
    {0, 0, 0, 0, 0},
};
