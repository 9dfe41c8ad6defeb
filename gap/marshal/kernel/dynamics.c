/* Kernel functions for Nielsen and Lefschetz numbers, indices and zeta functions. */
#include "functions.h"

static Obj TorsionElement(SELF, Obj group)
{
    bool found;
    RUN(twistconj_group_torsion_element(group_of(group), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj NielsenNumber(SELF, Obj pair)
{
    RUN(twistconj_pair_nielsen_number(pair_of(pair), scratch(RESULT)));
    return entry_of(from_vector(), 1);
}

static Obj EssentialRepresentatives(SELF, Obj pair)
{
    size_t count;
    Obj list;
    do {
        RUN(twistconj_pair_essential_representatives(pair_of(pair), scratch(RESULT), &count));
    } while (!(list = from_vectors(count)));
    return list;
}

static Obj LefschetzNumber(SELF, Obj pair)
{
    RUN(twistconj_pair_lefschetz_number(pair_of(pair), scratch(RESULT)));
    return entry_of(from_vector(), 1);
}

static Obj FixedPointIndex(SELF, Obj endo, Obj g)
{
    int32_t index;
    RUN(twistconj_hom_fixed_point_index(hom_of(endo), to_vector(FIRST, g), &index));
    return GAP_NewObjIntFromInt(index);
}

static Obj IsTame(SELF, Obj endo)
{
    bool tame;
    RUN(twistconj_hom_is_tame(hom_of(endo), &tame));
    return from_bool(tame);
}

/* [numerator, denominator] from the slots RESULT and FIRST, or fail if there is no denominator. */
static Obj from_fraction(void)
{
    Obj fraction = GAP_NewPlist(2);
    GAP_AssList(fraction, 1, from_vector());
    swap_result(FIRST);
    GAP_AssList(fraction, 2, from_vector());
    return length_of(entry_of(fraction, 2)) ? fraction : Fail;
}

static Obj ZetaFunction(SELF, Obj endo, Obj kind)
{
    RUN(twistconj_hom_zeta_function(hom_of(endo), (uint32_t)to_natural(kind), scratch(RESULT),
                                    scratch(FIRST)));
    return from_fraction();
}

static Obj GeneratingFunction(SELF, Obj endo, Obj kind)
{
    RUN(twistconj_hom_generating_function(hom_of(endo), (uint32_t)to_natural(kind), scratch(RESULT),
                                          scratch(FIRST)));
    return from_fraction();
}

static Obj ZetaFactors(SELF, Obj endo, Obj kind)
{
    bool found;
    RUN(twistconj_hom_zeta_factors(hom_of(endo), (uint32_t)to_natural(kind), scratch(RESULT),
                                   &found));
    return found ? from_vector() : Fail;
}

StructGVarFunc dynamics_functions[] = {
    FUNCTION(TorsionElement, 1, "group"),
    FUNCTION(NielsenNumber, 1, "pair"),
    FUNCTION(EssentialRepresentatives, 1, "pair"),
    FUNCTION(LefschetzNumber, 1, "pair"),
    FUNCTION(FixedPointIndex, 2, "endo, g"),
    FUNCTION(IsTame, 1, "endo"),
    FUNCTION(ZetaFunction, 2, "endo, kind"),
    FUNCTION(GeneratingFunction, 2, "endo, kind"),
    FUNCTION(ZetaFactors, 2, "endo, kind"),
    {0, 0, 0, 0, 0},
};
