/* Kernel functions for the objects of the polycyclic package. */
#include <stdlib.h>

#include "functions.h"

/* GAP's numbers for names, which cost more to look up than a short list costs to convert. */
typedef struct {
    UInt collector, exponents, word, name, vector, count, type, handle;
    UInt enabled, data, states, adapter, is_current;
    UInt objectify, is_element, family, internals, next_method;
} Names;

static const Names *names(void)
{
    static Names known;
    if (!known.collector)
        known = (Names){
            .collector = RNamName("collector"),
            .exponents = RNamName("exponents"),
            .word = RNamName("word"),
            .name = RNamName("name"),
            .vector = RNamName("vector"),
            .count = RNamName("count"),
            .type = RNamName("type"),
            .handle = RNamName("handle"),
            .enabled = RNamName("enabled"),
            .data = RNamName("TwistConjData"),
            .states = RNamName("states"),
            .adapter = RNamName("adapter"),
            .is_current = RNamName("IsCurrent"),
            .family = GVarName("FAMILY_OBJ"),
            .internals = GVarName("TWISTCONJ"),
            .next_method = GVarName("TRY_NEXT_METHOD"),
            .objectify = GVarName("SET_TYPE_COMOBJ"),
            .is_element = GVarName("IsPcpElementRep"),
        };
    return &known;
}

static Obj word_of(Obj exponents)
{
    Obj zero = GAP_NewObjIntFromInt(0);
    UInt count = length_of(exponents), length = 0;
    for (UInt i = 1; i <= count; i++)
        length += entry_of(exponents, i) == zero ? 0 : 2;
    Obj word = GAP_NewPlist((Int)length);
    for (UInt i = 1, k = 0; k < length; i++) {
        Obj exponent = entry_of(exponents, i);
        if (exponent != zero) {
            GAP_AssList(word, ++k, GAP_NewObjIntFromInt((Int)i));
            GAP_AssList(word, ++k, exponent);
        }
    }
    MakeImmutable(word);
    return word;
}

/* The exponents become immutable, and part of the element. */
static Obj new_element(Obj collector, Obj type, Obj exponents, Obj name)
{
    const Names *key = names();
    Obj element = GAP_NewPrecord(4);
    MakeImmutable(exponents);
    AssPRec(element, key->collector, collector);
    AssPRec(element, key->exponents, exponents);
    AssPRec(element, key->word, word_of(exponents));
    AssPRec(element, key->name, name);
    return GAP_CallFunc2Args(ValGVar(key->objectify), element, type);
}

static Obj PcpElements(SELF, Obj collector, Obj type, Obj vectors)
{
    Obj name = GAP_MakeImmString("g");
    UInt count = length_of(vectors);
    Obj elements = GAP_NewPlist((Int)count);
    for (UInt k = 1; k <= count; k++) {
        if (k % 4096 == 0)
            took_interrupt();
        GAP_AssList(elements, k, new_element(collector, type, entry_of(vectors, k), name));
    }
    return elements;
}

/* The exponents of an element of a pcp adapter's own collector, if it stores them all, or NULL. */
static Obj stored_exponents(Obj adapter, Obj x)
{
    const Names *key = names();
    if (GAP_CallFunc1Args(ValGVar(key->is_element), x) != True ||
        ElmPRec(x, key->collector) != ElmPRec(adapter, key->collector))
        return NULL;
    Obj exponents = ElmPRec(x, key->exponents);
    return length_of(exponents) == to_natural(ElmPRec(adapter, key->count)) ? exponents : NULL;
}

/* The coordinates of a list of objects under any adapter, or fail if one has none. Those of a pcp
 * adapter's own elements are read without a call into GAP. */
static Obj Vectors(SELF, Obj adapter, Obj elements)
{
    const Names *key = names();
    if (!GAP_IsRecord(adapter))
        refuse("TwistConj: expected an adapter", 0);
    bool is_pcp = IsbPRec(adapter, key->collector);
    UInt count = length_of(elements);
    Obj vectors = GAP_NewPlist((Int)count);
    for (UInt k = 1; k <= count; k++) {
        Obj x = entry_of(elements, k);
        Obj vector = is_pcp ? stored_exponents(adapter, x) : NULL;
        if (!vector)
            vector = GAP_CallFunc1Args(ElmPRec(adapter, key->vector), x);
        if (vector == Fail)
            return Fail;
        GAP_AssList(vectors, k, vector);
    }
    return vectors;
}

/* Arithmetic. These are whole methods: a frame of GAP's would cost as much as their work. */

static Obj component(Obj record, UInt name)
{
    return record && IsbPRec(record, name) ? ElmPRec(record, name) : NULL;
}

/* The adapter that the collector of x has already, or NULL. Arithmetic sets none up, since
 * polycyclic and nq also compute with collectors that are not consistent yet. */
static Obj ready_adapter(Obj x)
{
    const Names *key = names();
    Obj family = GAP_CallFunc1Args(ValGVar(key->family), x);
    Obj states = component(component(family, key->data), key->states);
    if (!states || !is_idle() || ElmPRec(ValGVar(key->internals), key->enabled) != True)
        return NULL;
    for (UInt k = 1, count = length_of(states); k <= count; k++) {
        Obj adapter = component(entry_of(states, k), key->adapter);
        if (adapter && stored_exponents(adapter, x) &&
            is_live_handle(ElmPRec(adapter, key->handle)) &&
            GAP_CallFunc0Args(ElmPRec(adapter, key->is_current)) == True)
            return adapter;
    }
    return NULL;
}

typedef twistconj_status Operation(const twistconj_group *, const twistconj_vector *,
                                   const twistconj_vector *, twistconj_vector *);

static Obj operate(Operation *operation, Obj adapter, Obj x, twistconj_vector *(*read)(Slot, Obj),
                   Obj operand)
{
    const Names *key = names();
    twistconj_status status;
    RUN_EXPECTING(status,
                  operation(group_of(ElmPRec(adapter, key->handle)),
                            to_vector(FIRST, ElmPRec(x, key->exponents)), read(SECOND, operand),
                            scratch(RESULT)),
                  status != TWISTCONJ_CANCELLED);
    if (status != TWISTCONJ_OK)
        return ValGVar(key->next_method);
    return new_element(ElmPRec(adapter, key->collector), ElmPRec(adapter, key->type), from_vector(),
                       GAP_MakeImmString("g"));
}

/* With many generators and small exponents, polycyclic has a product before we have copied it. */
enum { FEW_GENERATORS = 32, SMALL_EXPONENT = 8 };

static bool has_small_exponents(Obj x)
{
    Obj word = ElmPRec(x, names()->word);
    for (UInt k = 2, length = length_of(word); k <= length; k += 2) {
        Obj exponent = entry_of(word, k);
        if (!GAP_IsSmallInt(exponent) || labs(GAP_ValueInt(exponent)) > SMALL_EXPONENT)
            return false;
    }
    return true;
}

static Obj PcpProduct(SELF, Obj x, Obj y)
{
    Obj adapter = ready_adapter(x), exponents = adapter ? stored_exponents(adapter, y) : NULL;
    if (!exponents ||
        (length_of(exponents) > FEW_GENERATORS && has_small_exponents(x) && has_small_exponents(y)))
        return ValGVar(names()->next_method);
    return operate(twistconj_group_multiply, adapter, x, to_vector, exponents);
}

static Obj PcpPower(SELF, Obj x, Obj exponent)
{
    Obj adapter = ready_adapter(x);
    if (!adapter)
        return ValGVar(names()->next_method);
    return exponent == GAP_NewObjIntFromInt(1)
               ? x
               : operate(twistconj_group_power, adapter, x, to_integer, exponent);
}

static Obj PcpInverse(SELF, Obj x) { return PcpPower(NULL, x, GAP_NewObjIntFromInt(-1)); }

StructGVarFunc pcp_functions[] = {
    FUNCTION(PcpElements, 3, "collector, type, vectors"),
    FUNCTION(Vectors, 2, "adapter, elements"),
    FUNCTION(PcpProduct, 2, "x, y"),
    FUNCTION(PcpPower, 2, "x, exponent"),
    FUNCTION(PcpInverse, 1, "x"),
    {0, 0, 0, 0, 0},
};
