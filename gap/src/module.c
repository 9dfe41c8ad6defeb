/* The kernel functions TWISTCONJ_*: one for each function of twistconj.h that GAP needs.
 * An element is a list of integers, and a word is [generator, exponent, ...]. */
#include "call.h"
#include "handle.h"
#include "marshal.h"

/* GAP passes each handler its own function object first. */
#define SELF Obj self __attribute__((unused))

static twistconj_group *group_of(Obj handle) { return handle_pointer(handle, GROUP); }
static twistconj_hom *hom_of(Obj handle) { return handle_pointer(handle, HOM); }
static twistconj_pair *pair_of(Obj handle) { return handle_pointer(handle, PAIR); }

static twistconj_permutation_group *quotient_of(Obj handle)
{
    return handle_pointer(handle, PERMUTATION_GROUP);
}

static twistconj_group *optional_group_of(Obj handle)
{
    return handle == Fail ? NULL : group_of(handle);
}

static const void *pointers_of(Obj handles, HandleKind kind)
{
    UInt count = length_of(handles);
    void **pointers = scratch_block(count, sizeof *pointers);
    for (UInt k = 0; k < count; k++)
        pointers[k] = handle_pointer(entry_of(handles, k + 1), kind);
    return pointers;
}

static Obj from_bool(bool value) { return value ? True : False; }

/* Handles and settings */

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

/* Groups */

static Obj Group(SELF, Obj count, Obj orders, Obj powers, Obj conjugates, Obj inverses)
{
    twistconj_group *group;
    RUN(twistconj_group_new(to_orders(FIRST, to_natural(count), orders), to_powers(SECOND, powers),
                            to_conjugates(THIRD, conjugates), to_conjugates(FOURTH, inverses),
                            &group));
    return new_handle(GROUP, group);
}

static Obj Subgroup(SELF, Obj group, Obj generators)
{
    twistconj_group *subgroup;
    RUN(twistconj_group_subgroup(group_of(group), to_vectors(FIRST, generators),
                                 length_of(generators), &subgroup));
    return new_handle(GROUP, subgroup);
}

static Obj Generators(SELF, Obj group)
{
    size_t count;
    Obj generators;
    do {
        RUN(twistconj_group_generators(group_of(group), scratch(RESULT), &count));
    } while (!(generators = from_vectors(count)));
    return generators;
}

static Obj Order(SELF, Obj group)
{
    RUN(twistconj_group_order(group_of(group), scratch(RESULT)));
    return from_cardinal();
}

static Obj Index(SELF, Obj group, Obj subgroup)
{
    RUN(twistconj_group_index(group_of(group), group_of(subgroup), scratch(RESULT)));
    return from_cardinal();
}

static Obj Contains(SELF, Obj group, Obj x)
{
    bool contained;
    RUN(twistconj_group_contains(group_of(group), to_vector(FIRST, x), &contained));
    return from_bool(contained);
}

static Obj Multiply(SELF, Obj group, Obj x, Obj y)
{
    RUN(twistconj_group_multiply(group_of(group), to_vector(FIRST, x), to_vector(SECOND, y),
                                 scratch(RESULT)));
    return from_vector();
}

static Obj Power(SELF, Obj group, Obj x, Obj exponent)
{
    RUN(twistconj_group_power(group_of(group), to_vector(FIRST, x), to_integer(SECOND, exponent),
                              scratch(RESULT)));
    return from_vector();
}

static Obj Collect(SELF, Obj group, Obj word)
{
    RUN(twistconj_group_collect(group_of(group), to_word(FIRST, word), scratch(RESULT)));
    return from_vector();
}

/* Extensions */

static Obj PermutationGroup(SELF, Obj degree, Obj generators)
{
    twistconj_permutation_group *group;
    UInt points = to_natural(degree);
    RUN(twistconj_permutation_group_new(points, to_points(generators, points),
                                        length_of(generators), &group));
    return new_handle(PERMUTATION_GROUP, group);
}

static Obj Definitions(SELF, Obj group)
{
    size_t count;
    RUN(twistconj_permutation_group_definitions(quotient_of(group), scratch(RESULT), &count));
    return from_words(count);
}

static Obj Relators(SELF, Obj group)
{
    size_t count;
    RUN(twistconj_permutation_group_relators(quotient_of(group), scratch(RESULT), &count));
    return from_words(count);
}

static Obj TransversalSizes(SELF, Obj group)
{
    RUN(twistconj_permutation_group_transversal_sizes(quotient_of(group), scratch(RESULT)));
    return from_vector();
}

/* `level` and `index` count from 0, as coordinates do. */
static Obj Transversal(SELF, Obj group, Obj level, Obj index)
{
    RUN(twistconj_permutation_group_transversal(quotient_of(group), to_natural(level),
                                                to_natural(index), scratch(RESULT)));
    return from_word();
}

/* fail for a permutation outside the group. */
static Obj Coordinates(SELF, Obj group, Obj images)
{
    twistconj_status status;
    UInt degree = length_of(images);
    Obj lists = GAP_NewPlist(1);
    GAP_AssList(lists, 1, images);
    do {
        require_idle();
        status = twistconj_permutation_group_coordinates(
            quotient_of(group), to_points(lists, degree), degree, scratch(RESULT));
        if (status == TWISTCONJ_NOT_MEMBER)
            return Fail;
    } while (resumed(status));
    return from_vector();
}

static Obj Extension(SELF, Obj normal, Obj quotient, Obj action, Obj tails)
{
    twistconj_group *group;
    RUN(twistconj_group_extension(group_of(normal), quotient_of(quotient),
                                  to_vectors(FIRST, action),
                                  tails == Fail ? NULL : to_vectors(SECOND, tails), &group));
    return new_handle(GROUP, group);
}

/* Homomorphisms */

/* If the images define no homomorphism, a string that says why. */
static Obj Homomorphism(SELF, Obj source, Obj range, Obj generators, Obj images)
{
    twistconj_status status;
    twistconj_hom *hom;
    do {
        require_idle();
        status = twistconj_hom_new(group_of(source), group_of(range), to_vectors(FIRST, generators),
                                   to_vectors(SECOND, images), length_of(generators), &hom);
        if (status == TWISTCONJ_NOT_HOMOMORPHISM || status == TWISTCONJ_NOT_MEMBER)
            return GAP_MakeString(twistconj_error_message());
    } while (resumed(status));
    return new_handle(HOM, hom);
}

static Obj Identity(SELF, Obj group)
{
    twistconj_hom *hom;
    RUN(twistconj_hom_identity(group_of(group), &hom));
    return new_handle(HOM, hom);
}

static Obj Image(SELF, Obj hom, Obj h)
{
    RUN(twistconj_hom_image(hom_of(hom), to_vector(FIRST, h), scratch(RESULT)));
    return from_vector();
}

static Obj CoincidenceGroup(SELF, Obj homs)
{
    twistconj_group *group;
    RUN(twistconj_coincidence_group(pointers_of(homs, HOM), length_of(homs), &group));
    return new_handle(GROUP, group);
}

/* Pairs. `meeting` is a normal subgroup or fail. */

static Obj Pair(SELF, Obj hom1, Obj hom2)
{
    twistconj_pair *pair;
    RUN(twistconj_pair_new(hom_of(hom1), hom_of(hom2), &pair));
    return new_handle(PAIR, pair);
}

static Obj Number(SELF, Obj pair, Obj meeting)
{
    RUN(twistconj_pair_reidemeister_number(pair_of(pair), optional_group_of(meeting),
                                           scratch(RESULT)));
    return from_cardinal();
}

static Obj Representatives(SELF, Obj pair, Obj meeting)
{
    size_t count;
    Obj list;
    do {
        RUN(twistconj_pair_representatives(pair_of(pair), optional_group_of(meeting),
                                           scratch(RESULT), &count));
    } while (!(list = count ? from_vectors(count) : Fail));
    return list;
}

static Obj Canonical(SELF, Obj pair, Obj g)
{
    RUN(twistconj_pair_canonical_representative(pair_of(pair), to_vector(FIRST, g),
                                                scratch(RESULT)));
    return from_vector();
}

static Obj Stabiliser(SELF, Obj pair, Obj g)
{
    twistconj_group *group;
    RUN(twistconj_pair_stabiliser(pair_of(pair), to_vector(FIRST, g), &group));
    return new_handle(GROUP, group);
}

static Obj Witness(SELF, Obj pair, Obj g1, Obj g2)
{
    bool found;
    RUN(twistconj_pair_witness(pair_of(pair), to_vector(FIRST, g1), to_vector(SECOND, g2),
                               scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj CommonWitness(SELF, Obj pairs, Obj g1s, Obj g2s)
{
    bool found;
    RUN(twistconj_common_witness(pointers_of(pairs, PAIR), length_of(pairs), to_vectors(FIRST, g1s),
                                 to_vectors(SECOND, g2s), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj Iterator(SELF, Obj pair, Obj meeting)
{
    twistconj_iterator *iterator;
    RUN(twistconj_iterator_new(pair_of(pair), optional_group_of(meeting), &iterator));
    return new_handle(CLASS_ITERATOR, iterator);
}

static Obj Next(SELF, Obj iterator)
{
    bool found;
    RUN(twistconj_iterator_next(handle_pointer(iterator, CLASS_ITERATOR), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

/* Elements of the polycyclic package */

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

#define FUNCTION(name, count, arguments)                                                           \
    {"TWISTCONJ_" #name, count, arguments, (ObjFunc)(void (*)(void))name, "twistconj:" #name}

static StructGVarFunc functions[] = {
    FUNCTION(IsLive, 1, "handle"),
    FUNCTION(LiveHandles, 0, ""),
    FUNCTION(ResetClock, 1, "run"),
    FUNCTION(Limit, 1, "limit"),
    FUNCTION(SetLimit, 2, "limit, value"),
    FUNCTION(Group, 5, "count, orders, powers, conjugates, inverses"),
    FUNCTION(Subgroup, 2, "group, generators"),
    FUNCTION(Generators, 1, "group"),
    FUNCTION(Order, 1, "group"),
    FUNCTION(Index, 2, "group, subgroup"),
    FUNCTION(Contains, 2, "group, x"),
    FUNCTION(Multiply, 3, "group, x, y"),
    FUNCTION(Power, 3, "group, x, exponent"),
    FUNCTION(Collect, 2, "group, word"),
    FUNCTION(PermutationGroup, 2, "degree, generators"),
    FUNCTION(Definitions, 1, "group"),
    FUNCTION(Relators, 1, "group"),
    FUNCTION(TransversalSizes, 1, "group"),
    FUNCTION(Transversal, 3, "group, level, index"),
    FUNCTION(Coordinates, 2, "group, images"),
    FUNCTION(Extension, 4, "normal, quotient, action, tails"),
    FUNCTION(Homomorphism, 4, "source, range, generators, images"),
    FUNCTION(Identity, 1, "group"),
    FUNCTION(Image, 2, "hom, h"),
    FUNCTION(CoincidenceGroup, 1, "homs"),
    FUNCTION(Pair, 2, "hom1, hom2"),
    FUNCTION(Number, 2, "pair, meeting"),
    FUNCTION(Representatives, 2, "pair, meeting"),
    FUNCTION(Canonical, 2, "pair, g"),
    FUNCTION(Stabiliser, 2, "pair, g"),
    FUNCTION(Witness, 3, "pair, g1, g2"),
    FUNCTION(CommonWitness, 3, "pairs, g1s, g2s"),
    FUNCTION(Iterator, 2, "pair, meeting"),
    FUNCTION(Next, 1, "iterator"),
    FUNCTION(PcpElements, 3, "collector, type, vectors"),
    {0, 0, 0, 0, 0},
};

/* Runs on loading the package, and again on restoring a workspace. */
static Int init_kernel(StructInitInfo *module)
{
    (void)module;
    InitHdlrFuncsFromTable(functions);
    init_handles();
    init_calls();
    return 0;
}

static Int init_library(StructInitInfo *module)
{
    (void)module;
    InitGVarFuncsFromTable(functions);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void);

StructInitInfo *Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "twistconj",
        .initKernel = init_kernel,
        .initLibrary = init_library,
    };
    return &module;
}
