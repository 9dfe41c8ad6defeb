/* Kernel functions for the objects of the polycyclic package. */
#include "functions.h"

/* GAP's numbers for names, which cost more to look up than a short list costs to convert. */
typedef struct {
    UInt collector, exponents, word, name, vector, count;
    UInt objectify, is_element;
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

/* The vectors become immutable, and part of the elements. */
static Obj PcpElements(SELF, Obj collector, Obj type, Obj vectors)
{
    const Names *key = names();
    Obj objectify = ValGVar(key->objectify), name = GAP_MakeImmString("g");
    UInt count = length_of(vectors);
    Obj elements = GAP_NewPlist((Int)count);
    for (UInt k = 1; k <= count; k++) {
        if (k % 4096 == 0)
            took_interrupt();
        Obj exponents = entry_of(vectors, k), element = GAP_NewPrecord(4);
        MakeImmutable(exponents);
        AssPRec(element, key->collector, collector);
        AssPRec(element, key->exponents, exponents);
        AssPRec(element, key->word, word_of(exponents));
        AssPRec(element, key->name, name);
        GAP_CallFunc2Args(objectify, element, type);
        GAP_AssList(elements, k, element);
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

StructGVarFunc pcp_functions[] = {
    FUNCTION(PcpElements, 3, "collector, type, vectors"),
    FUNCTION(Vectors, 2, "adapter, elements"),
    {0, 0, 0, 0, 0},
};
