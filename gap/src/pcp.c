/* Kernel functions for the objects of the polycyclic package. */
#include "functions.h"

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
    Obj objectify = GAP_ValueGlobalVariable("SET_TYPE_COMOBJ"), name = GAP_MakeImmString("g");
    UInt collector_key = RNamName("collector"), exponents_key = RNamName("exponents");
    UInt word_key = RNamName("word"), name_key = RNamName("name");
    UInt count = length_of(vectors);
    Obj elements = GAP_NewPlist((Int)count);
    for (UInt k = 1; k <= count; k++) {
        if (k % 4096 == 0)
            took_interrupt();
        Obj exponents = entry_of(vectors, k), element = GAP_NewPrecord(4);
        MakeImmutable(exponents);
        AssPRec(element, collector_key, collector);
        AssPRec(element, exponents_key, exponents);
        AssPRec(element, word_key, word_of(exponents));
        AssPRec(element, name_key, name);
        GAP_CallFunc2Args(objectify, element, type);
        GAP_AssList(elements, k, element);
    }
    return elements;
}

StructGVarFunc pcp_functions[] = {
    FUNCTION(PcpElements, 3, "collector, type, vectors"),
    {0, 0, 0, 0, 0},
};
