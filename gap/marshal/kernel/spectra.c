/* Kernel functions for all the maps into a finite group, and its spectra. */
#include "functions.h"

static twistconj_hom_iterator *walk_of(Obj handle) { return handle_pointer(handle, HOM_ITERATOR); }

/* fail as the range stands for the automorphisms of the source. */
static Obj HomIterator(SELF, Obj source, Obj range)
{
    twistconj_hom_iterator *walk;
    RUN(range == Fail ? twistconj_hom_iterator_automorphisms(group_of(source), &walk)
                      : twistconj_hom_iterator_new(group_of(source), group_of(range), &walk));
    return new_handle(HOM_ITERATOR, walk);
}

static Obj HomIteratorFromRelators(SELF, Obj count, Obj relators, Obj range)
{
    twistconj_hom_iterator *walk;
    RUN(twistconj_hom_iterator_from_relators(to_natural(count), to_words(FIRST, relators),
                                             group_of(range), &walk));
    return new_handle(HOM_ITERATOR, walk);
}

static Obj HomIteratorGenerators(SELF, Obj walk)
{
    size_t count;
    Obj generators;
    do {
        RUN(twistconj_hom_iterator_generators(walk_of(walk), scratch(RESULT), &count));
    } while (!(generators = from_vectors(count)));
    return generators;
}

/* The next maps: for each, the list of its images, which are made by the function `elements` from
 * a list of vectors. */
static Obj NextMaps(SELF, Obj walk, Obj most, Obj elements)
{
    size_t distinct, count, length;
    twistconj_vector *places;
    RUN(twistconj_hom_iterator_next(walk_of(walk), to_natural(most), scratch(RESULT), &distinct,
                                    places = scratch(FIRST), &count));
    check(twistconj_vector_length(places, &length));
    Obj positions = GAP_NewPlist((Int)length);
    int64_t *block = scratch_block(length, sizeof *block);
    check(twistconj_vector_get_int64(places, 0, length, block));
    for (size_t k = 0; k < length; k++)
        GAP_AssList(positions, k + 1, GAP_NewObjIntFromInt(block[k] + 1));
    Obj vectors = from_vectors(distinct);
    if (!vectors)
        refuse("TwistConj: cannot continue after this interruption", 0);
    Obj values = GAP_CallFunc1Args(elements, vectors), maps = GAP_NewPlist((Int)count);
    for (size_t map = 0, k = 1; map < count; map++) {
        Obj images = GAP_NewPlist((Int)(length / count));
        for (size_t i = 1; i <= length / count; i++)
            GAP_AssList(images, i, entry_of(values, to_natural(entry_of(positions, k++))));
        MakeImmutable(images);
        GAP_AssList(maps, map + 1, images);
    }
    return maps;
}

/* `automorphisms` is a list of maps, or fail for all. */
static Obj Spectrum(SELF, Obj group, Obj automorphisms)
{
    bool all = automorphisms == Fail;
    RUN(twistconj_group_reidemeister_spectrum(group_of(group),
                                              all ? NULL : pointers_of(automorphisms, HOM),
                                              all ? 0 : length_of(automorphisms), scratch(RESULT)));
    return from_vector();
}

static Obj ExtendedSpectrum(SELF, Obj group)
{
    RUN(twistconj_group_extended_spectrum(group_of(group), scratch(RESULT)));
    return from_vector();
}

static Obj CoincidenceSpectrum(SELF, Obj source, Obj range)
{
    RUN(twistconj_group_coincidence_spectrum(group_of(source), group_of(range), scratch(RESULT)));
    return from_vector();
}

static Obj TotalSpectrum(SELF, Obj group)
{
    RUN(twistconj_group_total_spectrum(group_of(group), scratch(RESULT)));
    return from_vector();
}

StructGVarFunc spectrum_functions[] = {
    FUNCTION(HomIterator, 2, "source, range"),
    FUNCTION(HomIteratorFromRelators, 3, "count, relators, range"),
    FUNCTION(HomIteratorGenerators, 1, "walk"),
    FUNCTION(NextMaps, 3, "walk, most, elements"),
    FUNCTION(Spectrum, 2, "group, automorphisms"),
    FUNCTION(ExtendedSpectrum, 1, "group"),
    FUNCTION(CoincidenceSpectrum, 2, "source, range"),
    FUNCTION(TotalSpectrum, 1, "group"),
    {0, 0, 0, 0, 0},
};
