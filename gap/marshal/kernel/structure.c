/* Kernel functions for normal subgroups, quotients and presentations. */
#include "functions.h"

static Obj IsNormal(SELF, Obj group, Obj subgroup)
{
    bool normal;
    RUN(twistconj_group_is_normal(group_of(group), group_of(subgroup), &normal));
    return from_bool(normal);
}

static Obj NormalClosure(SELF, Obj group, Obj subgroup)
{
    twistconj_group *made;
    RUN(twistconj_group_normal_closure(group_of(group), group_of(subgroup), &made));
    return new_handle(GROUP, made);
}

static Obj Commutator(SELF, Obj u, Obj v)
{
    twistconj_group *made;
    RUN(twistconj_group_commutator(group_of(u), group_of(v), &made));
    return new_handle(GROUP, made);
}

static Obj DerivedSubgroup(SELF, Obj group)
{
    twistconj_group *made;
    RUN(twistconj_group_derived_subgroup(group_of(group), &made));
    return new_handle(GROUP, made);
}

static Obj Core(SELF, Obj group, Obj subgroup)
{
    twistconj_group *made;
    RUN(twistconj_group_core(group_of(group), group_of(subgroup), &made));
    return new_handle(GROUP, made);
}

static Obj Normaliser(SELF, Obj group, Obj subgroup)
{
    twistconj_group *made;
    RUN(twistconj_group_normaliser(group_of(group), group_of(subgroup), &made));
    return new_handle(GROUP, made);
}

static Obj Fitting(SELF, Obj group)
{
    twistconj_group *made;
    RUN(twistconj_group_fitting_subgroup(group_of(group), &made));
    return new_handle(GROUP, made);
}

static Obj SubgroupConjugator(SELF, Obj group, Obj u, Obj v)
{
    bool found;
    RUN(twistconj_group_subgroup_conjugator(group_of(group), group_of(u), group_of(v),
                                            scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj AbelianInvariants(SELF, Obj group)
{
    RUN(twistconj_group_abelian_invariants(group_of(group), scratch(RESULT)));
    return from_vector();
}

static Obj HirschLength(SELF, Obj group)
{
    size_t length;
    RUN(twistconj_group_hirsch_length(group_of(group), &length));
    return GAP_NewObjIntFromInt((Int)length);
}

static Obj Quotient(SELF, Obj group, Obj normal)
{
    twistconj_hom *made;
    RUN(twistconj_group_quotient(group_of(group), group_of(normal), &made));
    return new_handle(HOM, made);
}

/* fail if the group is not solvable. */
static Obj Polycyclic(SELF, Obj group)
{
    twistconj_hom *made;
    RUN(twistconj_group_polycyclic(group_of(group), &made));
    return new_handle(HOM, made);
}

/* The relative orders, then the relations for powers, conjugates and inverse conjugates. */
static Obj Presentation(SELF, Obj group)
{
    RUN(twistconj_group_presentation(group_of(group), scratch(FIRST), scratch(SECOND),
                                     scratch(THIRD), scratch(FOURTH)));
    Obj parts = GAP_NewPlist(4);
    for (Slot slot = FIRST; slot <= FOURTH; slot++) {
        swap_result(slot);
        Obj part = slot == FIRST ? from_vector() : from_relations(slot == SECOND ? 1 : 2);
        GAP_AssList(parts, slot - FIRST + 1, part);
    }
    return parts;
}

static Obj Relators(SELF, Obj group)
{
    size_t count;
    RUN(twistconj_group_relators(group_of(group), scratch(RESULT), &count));
    return from_words(count);
}

static Obj WordsInGenerators(SELF, Obj group, Obj elements)
{
    RUN(twistconj_group_words(group_of(group), to_vectors(FIRST, elements), length_of(elements),
                              scratch(RESULT)));
    return from_words(length_of(elements));
}

StructGVarFunc structure_functions[] = {
    FUNCTION(IsNormal, 2, "group, subgroup"),
    FUNCTION(NormalClosure, 2, "group, subgroup"),
    FUNCTION(Commutator, 2, "u, v"),
    FUNCTION(DerivedSubgroup, 1, "group"),
    FUNCTION(Core, 2, "group, subgroup"),
    FUNCTION(Normaliser, 2, "group, subgroup"),
    FUNCTION(Fitting, 1, "group"),
    FUNCTION(SubgroupConjugator, 3, "group, u, v"),
    FUNCTION(AbelianInvariants, 1, "group"),
    FUNCTION(HirschLength, 1, "group"),
    FUNCTION(Quotient, 2, "group, normal"),
    FUNCTION(Polycyclic, 1, "group"),
    FUNCTION(Presentation, 1, "group"),
    FUNCTION(Relators, 1, "group"),
    FUNCTION(WordsInGenerators, 2, "group, elements"),
    {0, 0, 0, 0, 0},
};
