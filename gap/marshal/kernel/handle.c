/* GAP collects garbage when its own heap fills, and a handle takes 16 bytes of it whatever it
 * owns. So this file starts collections itself, at a rate set by the handles made and by the
 * time that native calls have taken. */
#include "handle.h"

#include <time.h>

#include "call.h"

typedef struct {
    HandleKind kind;
    void *pointer;
} Handle;

enum {
    DEBT_PER_COLLECTION = 4096,
    DEBT_PER_PROGRESS_REPORT = 128,
    PARTIAL_COLLECTIONS_PER_FULL = 64,
    WORK_PER_FULL_COLLECTION = 30,
};

static UInt handle_tnum, debt;

/* Julia's collector and Boehm's may free a handle on any thread. */
static _Atomic UInt live_count;

static Handle *contents(Obj handle) { return (Handle *)ADDR_OBJ(handle); }

static void release(Obj object)
{
    Handle *handle = contents(object);
    if (!handle->pointer)
        return;
    switch (handle->kind) {
    case GROUP: twistconj_group_free(handle->pointer); break;
    case PERMUTATION_GROUP: twistconj_permutation_group_free(handle->pointer); break;
    case MATRIX_GROUP: twistconj_matrix_group_free(handle->pointer); break;
    case WORD_GROUP: twistconj_word_group_free(handle->pointer); break;
    case HOM: twistconj_hom_free(handle->pointer); break;
    case PAIR: twistconj_pair_free(handle->pointer); break;
    case HOM_ITERATOR: twistconj_hom_iterator_free(handle->pointer); break;
    case CLASS_ITERATOR: twistconj_iterator_free(handle->pointer); break;
    }
    handle->pointer = NULL;
    live_count--;
}

static Obj type_of(Obj handle)
{
    (void)handle;
    return GAP_ValueGlobalVariable("TWISTCONJ_HANDLE_TYPE");
}

static BOOL is_mutable(Obj handle)
{
    (void)handle;
    return 0;
}

#ifdef GAP_ENABLE_SAVELOAD
static void save(Obj handle) { (void)handle; }

static void load(Obj handle) { contents(handle)->pointer = NULL; }
#endif

void init_handles(void)
{
    handle_tnum = (UInt)RegisterPackageTNUM("TwistConj handle", type_of);
    InitMarkFuncBags(handle_tnum, MarkNoSubBags);
    InitFreeFuncBag(handle_tnum, release);
    IsMutableObjFuncs[handle_tnum] = is_mutable;
#ifdef GAP_ENABLE_SAVELOAD
    SaveObjFuncs[handle_tnum] = save;
    LoadObjFuncs[handle_tnum] = load;
#endif
}

/* Only a full collection frees what was alive during an earlier one. It is slow in a large
 * workspace, so it also waits for a multiple of the time that the last one took. */
static void collect(void)
{
    static UInt partial;
    static clock_t earliest;
    clock_t start = clock();
    bool full = ++partial >= PARTIAL_COLLECTIONS_PER_FULL && start >= earliest;
    CollectBags(0, full);
    if (full) {
        partial = 0;
        earliest = start + WORK_PER_FULL_COLLECTION * (clock() - start);
    }
}

Obj new_handle(HandleKind kind, void *pointer)
{
    if (!pointer)
        return Fail;
    if (++debt >= DEBT_PER_COLLECTION) {
        debt = 0;
        collect();
    }
    Obj handle = NewBag(handle_tnum, sizeof(Handle));
    *contents(handle) = (Handle){kind, pointer};
    live_count++;
    return handle;
}

bool is_live_handle(Obj object)
{
    return object && TNUM_OBJ(object) == handle_tnum && contents(object)->pointer;
}

void *handle_pointer(Obj handle, HandleKind kind)
{
    if (!is_live_handle(handle) || contents(handle)->kind != kind)
        refuse("TwistConj: expected a live native handle of another kind", 0);
    return contents(handle)->pointer;
}

UInt live_handle_count(void) { return live_count; }

void note_long_call(void) { debt += DEBT_PER_PROGRESS_REPORT; }
