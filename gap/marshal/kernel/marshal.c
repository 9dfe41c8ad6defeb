#include "marshal.h"

#include <stdlib.h>

#include "call.h"

/* A scratch vector longer than this gives its memory back after use. */
enum { KEPT_LENGTH = 1 << 16, BATCH = 256, LARGE_RESULT_BYTES = 1 << 25 };

static twistconj_vector *vectors[SLOTS];

static size_t length_in(Slot slot)
{
    size_t length;
    check(twistconj_vector_length(vectors[slot], &length));
    return length;
}

twistconj_vector *scratch(Slot slot)
{
    if (vectors[slot] && length_in(slot) > KEPT_LENGTH) {
        twistconj_vector_free(vectors[slot]);
        vectors[slot] = NULL;
    }
    check(vectors[slot] ? twistconj_vector_clear(vectors[slot])
                        : twistconj_vector_new(NULL, 0, &vectors[slot]));
    return vectors[slot];
}

void *scratch_block(size_t count, size_t size)
{
    static void *block;
    free(block);
    block = calloc(count + 1, size);
    if (!block)
        refuse("TwistConj: out of memory", 0);
    return block;
}

static void require(bool condition, const char *expected)
{
    if (!condition)
        refuse("TwistConj: expected %s", (Int)expected);
}

UInt length_of(Obj list)
{
    require(GAP_IsList(list), "a list");
    return GAP_LenList(list);
}

Obj entry_of(Obj list, UInt position)
{
    Obj entry = GAP_ElmList(list, position);
    require(entry != NULL, "a dense list");
    return entry;
}

UInt to_natural(Obj integer)
{
    require(GAP_IsSmallInt(integer) && GAP_ValueInt(integer) >= 0, "a small natural number");
    return (UInt)GAP_ValueInt(integer);
}

/* Appends to a vector, word-sized integers in batches. */
typedef struct {
    twistconj_vector *vector;
    size_t count;
    int64_t batch[BATCH];
} Writer;

static void start(Writer *writer, Slot slot)
{
    writer->vector = scratch(slot);
    writer->count = 0;
}

static twistconj_vector *flush(Writer *writer)
{
    if (writer->count)
        check(twistconj_vector_append_int64(writer->vector, writer->batch, writer->count));
    writer->count = 0;
    return writer->vector;
}

static void put_small(Writer *writer, Int value)
{
    if (writer->count == BATCH)
        flush(writer);
    writer->batch[writer->count++] = value;
}

static void put_integer(Writer *writer, Obj integer)
{
    if (GAP_IsSmallInt(integer)) {
        put_small(writer, GAP_ValueInt(integer));
        return;
    }
    require(GAP_IsLargeInt(integer), "an integer");
    flush(writer);
    const uint64_t *limbs = (const uint64_t *)GAP_AddrInt(integer);
    check(twistconj_vector_append_limbs(writer->vector, limbs, GAP_SizeInt(integer)));
}

static void put_list(Writer *writer, Obj integers)
{
    for (UInt k = 1, length = length_of(integers); k <= length; k++)
        put_integer(writer, entry_of(integers, k));
}

static void put_word(Writer *writer, Obj word)
{
    for (UInt k = 1, length = length_of(word); k <= length; k += 2) {
        put_small(writer, (Int)to_natural(entry_of(word, k)) - 1);
        put_integer(writer, entry_of(word, k + 1));
    }
}

/* The end of a relation for the generator i. */
static void put_relation(Writer *writer, UInt i, Obj word)
{
    put_small(writer, (Int)i - 1);
    put_small(writer, (Int)length_of(word) / 2);
    put_word(writer, word);
}

twistconj_vector *to_integer(Slot slot, Obj integer)
{
    Writer writer;
    start(&writer, slot);
    put_integer(&writer, integer);
    return flush(&writer);
}

twistconj_vector *to_vector(Slot slot, Obj integers)
{
    Writer writer;
    start(&writer, slot);
    put_list(&writer, integers);
    return flush(&writer);
}

twistconj_vector *to_vectors(Slot slot, Obj lists)
{
    Writer writer;
    start(&writer, slot);
    for (UInt k = 1, count = length_of(lists); k <= count; k++)
        put_list(&writer, entry_of(lists, k));
    return flush(&writer);
}

twistconj_vector *to_word(Slot slot, Obj word)
{
    Writer writer;
    start(&writer, slot);
    put_word(&writer, word);
    return flush(&writer);
}

twistconj_vector *to_words(Slot slot, Obj words)
{
    Writer writer;
    start(&writer, slot);
    for (UInt k = 1, count = length_of(words); k <= count; k++) {
        put_small(&writer, (Int)length_of(entry_of(words, k)) / 2);
        put_word(&writer, entry_of(words, k));
    }
    return flush(&writer);
}

twistconj_vector *to_orders(Slot slot, UInt count, Obj orders)
{
    Writer writer;
    start(&writer, slot);
    require(length_of(orders) <= count, "at most one relative order for each generator");
    for (UInt i = 1; i <= count; i++) {
        Obj order = GAP_ElmList(orders, i);
        put_integer(&writer, order ? order : GAP_NewObjIntFromInt(0));
    }
    return flush(&writer);
}

twistconj_vector *to_powers(Slot slot, Obj powers)
{
    Writer writer;
    start(&writer, slot);
    for (UInt i = 1, count = length_of(powers); i <= count; i++) {
        Obj word = GAP_ElmList(powers, i);
        if (word)
            put_relation(&writer, i, word);
    }
    return flush(&writer);
}

twistconj_vector *to_conjugates(Slot slot, Obj conjugates)
{
    Writer writer;
    start(&writer, slot);
    for (UInt j = 1, count = length_of(conjugates); j <= count; j++) {
        Obj row = entry_of(conjugates, j);
        for (UInt i = 1, length = length_of(row); i <= length; i++) {
            Obj word = GAP_ElmList(row, i);
            if (word) {
                put_small(&writer, (Int)j - 1);
                put_relation(&writer, i, word);
            }
        }
    }
    return flush(&writer);
}

const uint32_t *to_points(Obj lists, UInt degree)
{
    UInt count = length_of(lists);
    require(degree <= UINT32_MAX && count <= UINT32_MAX, "fewer than 2^32 points");
    uint32_t *points = scratch_block(count * degree, sizeof *points), *next = points;
    for (UInt k = 1; k <= count; k++) {
        Obj images = entry_of(lists, k);
        require(length_of(images) == degree, "one image for each point");
        for (UInt point = 1; point <= degree; point++) {
            UInt image = to_natural(entry_of(images, point));
            require(1 <= image && image <= degree, "a point");
            *next++ = (uint32_t)(image - 1);
        }
    }
    return points;
}

void swap_result(Slot slot)
{
    twistconj_vector *other = vectors[slot];
    vectors[slot] = vectors[RESULT];
    vectors[RESULT] = other;
}

static Obj integer_at(size_t index)
{
    int64_t value;
    if (twistconj_vector_get_int64(vectors[RESULT], index, 1, &value) == TWISTCONJ_OK)
        return GAP_NewObjIntFromInt(value);
    ptrdiff_t size;
    check(twistconj_vector_get_limbs(vectors[RESULT], index, NULL, 0, &size));
    size_t capacity = (size_t)(size < 0 ? -size : size);
    uint64_t *limbs = scratch_block(capacity, sizeof *limbs);
    check(twistconj_vector_get_limbs(vectors[RESULT], index, limbs, capacity, &size));
    return GAP_MakeObjInt((const UInt *)limbs, size);
}

static Obj slice(size_t from, size_t length)
{
    int64_t batch[BATCH];
    bool small = length <= BATCH &&
                 twistconj_vector_get_int64(vectors[RESULT], from, length, batch) == TWISTCONJ_OK;
    Obj list = GAP_NewPlist((Int)length);
    for (size_t k = 0; k < length; k++)
        GAP_AssList(list, k + 1, small ? GAP_NewObjIntFromInt(batch[k]) : integer_at(from + k));
    return list;
}

Obj from_vector(void) { return slice(0, length_in(RESULT)); }

Obj from_cardinal(void)
{
    Obj number = integer_at(0);
    return number == GAP_NewObjIntFromInt(0) ? GAP_ValueGlobalVariable("infinity") : number;
}

/* GAP grows its heap in small steps, with a full collection before each. This takes one step,
 * of about the size of the elements and classes that the vectors will become. It also fails
 * cleanly, where running out of room midway would end GAP. */
static void make_room(size_t count, size_t width)
{
    size_t bytes = count * (2 * width + 40) * sizeof(Obj);
    if (bytes > LARGE_RESULT_BYTES && !CollectBags(bytes, 0)) {
        scratch(RESULT);
        ErrorMayQuit("TwistConj: out of memory: GAP has no room for a list of %d elements",
                     (Int)count, 0);
    }
}

Obj from_vectors(size_t count)
{
    size_t width = count ? length_in(RESULT) / count : 0;
    make_room(count, width);
    Obj lists = GAP_NewPlist((Int)count);
    for (size_t k = 0; k < count; k++) {
        if (k % 4096 == 4095 && took_interrupt())
            return NULL;
        GAP_AssList(lists, k + 1, slice(k * width, width));
    }
    scratch(RESULT);
    return lists;
}

static Obj word_at(size_t from, size_t length)
{
    Obj word = slice(from, length);
    for (size_t k = 1; k < length; k += 2)
        GAP_AssList(word, k, GAP_NewObjIntFromInt(GAP_ValueInt(GAP_ElmList(word, k)) + 1));
    return word;
}

Obj from_word(void) { return word_at(0, length_in(RESULT)); }

Obj from_words(size_t count)
{
    Obj words = GAP_NewPlist((Int)count);
    for (size_t k = 1, from = 0; k <= count; k++) {
        size_t length = 2 * to_natural(integer_at(from));
        GAP_AssList(words, k, word_at(from + 1, length));
        from += 1 + length;
    }
    return words;
}

Obj from_relations(size_t sides)
{
    Obj relations = GAP_NewPlist(0);
    for (size_t k = 1, from = 0; from < length_in(RESULT); k++) {
        Obj relation = GAP_NewPlist((Int)sides + 1);
        for (size_t side = 1; side <= sides; side++)
            GAP_AssList(relation, side, GAP_NewObjIntFromInt(GAP_ValueInt(integer_at(from++)) + 1));
        size_t length = 2 * to_natural(integer_at(from));
        GAP_AssList(relation, sides + 1, word_at(from + 1, length));
        GAP_AssList(relations, k, relation);
        from += 1 + length;
    }
    return relations;
}
