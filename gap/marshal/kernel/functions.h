/* What the files that define kernel functions share. There is one function TWISTCONJ_* for each
 * function of twistconj.h that GAP needs. An element is a list of integers, and a word is
 * [generator, exponent, ...]. */
#ifndef TWISTCONJ_FUNCTIONS_H
#define TWISTCONJ_FUNCTIONS_H

#include "call.h"
#include "handle.h"
#include "marshal.h"

/* GAP passes each handler its own function object first. */
#define SELF Obj self __attribute__((unused))

#define FUNCTION(name, count, arguments)                                                           \
    {"TWISTCONJ_" #name, count, arguments, (ObjFunc)(void (*)(void))name, "twistconj:" #name}

static inline twistconj_group *group_of(Obj handle) { return handle_pointer(handle, GROUP); }
static inline twistconj_hom *hom_of(Obj handle) { return handle_pointer(handle, HOM); }
static inline twistconj_pair *pair_of(Obj handle) { return handle_pointer(handle, PAIR); }

static inline twistconj_permutation_group *quotient_of(Obj handle)
{
    return handle_pointer(handle, PERMUTATION_GROUP);
}

static inline twistconj_group *optional_group_of(Obj handle)
{
    return handle == Fail ? NULL : group_of(handle);
}

static inline const void *pointers_of(Obj handles, HandleKind kind)
{
    UInt count = length_of(handles);
    void **pointers = scratch_block(count, sizeof *pointers);
    for (UInt k = 0; k < count; k++)
        pointers[k] = handle_pointer(entry_of(handles, k + 1), kind);
    return pointers;
}

static inline Obj from_bool(bool value) { return value ? True : False; }

#endif
