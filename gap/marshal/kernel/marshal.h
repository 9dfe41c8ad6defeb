/* GAP's integers and lists, to and from native vectors.
 *
 * All temporary memory is a few scratch vectors that every call reuses, so a GAP error at any
 * point leaks nothing. GAP numbers generators and points from 1, the library from 0. */
#ifndef TWISTCONJ_MARSHAL_H
#define TWISTCONJ_MARSHAL_H

#include "gap_kernel.h"
#include "twistconj.h"

#pragma GCC visibility push(hidden)

/* Two arguments of one native call must use different slots. */
typedef enum { FIRST, SECOND, THIRD, FOURTH, RESULT, SLOTS } Slot;

/* The emptied vector of a slot. */
twistconj_vector *scratch(Slot slot);

/* A block of memory that lasts until the next use of this function or of a from_ one. */
void *scratch_block(size_t count, size_t size);

UInt length_of(Obj list);
Obj entry_of(Obj list, UInt position);
UInt to_natural(Obj integer);

twistconj_vector *to_integer(Slot slot, Obj integer);
twistconj_vector *to_vector(Slot slot, Obj integers);
/* A list of lists of integers, end to end. */
twistconj_vector *to_vectors(Slot slot, Obj lists);
twistconj_vector *to_word(Slot slot, Obj word);
/* A list of words, each after its number of letters. */
twistconj_vector *to_words(Slot slot, Obj words);
/* Lists as in a from-the-left collector: unbound entries mean infinite, trivial or commuting. */
twistconj_vector *to_orders(Slot slot, UInt count, Obj orders);
twistconj_vector *to_powers(Slot slot, Obj powers);
twistconj_vector *to_conjugates(Slot slot, Obj conjugates);
/* Lists of `degree` images each, end to end, in the scratch block. */
const uint32_t *to_points(Obj lists, UInt degree);

/* Exchanges a slot with RESULT, for a call that has a second result. */
void swap_result(Slot slot);

/* These read the slot RESULT. */
Obj from_vector(void);
/* One entry, with 0 for infinity. */
Obj from_cardinal(void);
/* `count` lists of one length. NULL after an interruption, which may have spoilt the slot. */
Obj from_vectors(size_t count);
Obj from_word(void);
Obj from_words(size_t count);
/* For each relation a list: the `sides` generators on its left, then its word. */
Obj from_relations(size_t sides);

#pragma GCC visibility pop

#endif
