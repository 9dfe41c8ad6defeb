/* Native objects as GAP objects, freed by GAP's garbage collector. */
#ifndef TWISTCONJ_HANDLE_H
#define TWISTCONJ_HANDLE_H

#include <stdbool.h>

#include "gap_kernel.h"

#pragma GCC visibility push(hidden)

typedef enum { GROUP, PERMUTATION_GROUP, MATRIX_GROUP, WORD_GROUP, HOM, PAIR, CLASS_ITERATOR, HOM_ITERATOR } HandleKind;

void init_handles(void);

/* Takes ownership of `pointer`. NULL gives fail. */
Obj new_handle(HandleKind kind, void *pointer);

/* Raises a GAP error unless `handle` is live and of this kind. */
void *handle_pointer(Obj handle, HandleKind kind);

/* False for a handle that comes from a saved workspace, and for any other object. */
bool is_live_handle(Obj object);

/* The number of native objects not yet freed. */
UInt live_handle_count(void);

/* Brings the next garbage collection closer: a long call may have left large caches. */
void note_long_call(void);

#pragma GCC visibility pop

#endif
