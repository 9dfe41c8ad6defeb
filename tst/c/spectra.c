// The maps into a finite group, and its spectra.

#include "groups.h"

static twistconj_group *quaternions(void) {
    return group_of(V(2, 2, 2), V(0, 1, 2, 1, 1, 1, 2, 1), V(1, 0, 2, 1, 1, 2, 1));
}

static void spectra(void) {
    twistconj_group *group = quaternions();
    twistconj_vector *out = EMPTY;
    OK(twistconj_group_reidemeister_spectrum(group, NULL, 0, out));
    CHECK(equal(out, V(2, 3, 5)));
    const twistconj_hom *maps[] = {hom_of(group, group, V(0, 1, 0, 1, 0, 0, 0, 0, 1)),
                                   hom_of(group, group, V(0, 0, 0, 0, 0, 0, 0, 0, 0))};
    OK(twistconj_group_reidemeister_spectrum(group, maps, 1, out));
    CHECK(equal(out, V(3, 5)));
    FAILS(INVALID_ARGUMENT, "map 2", twistconj_group_reidemeister_spectrum(group, maps, 2, out));
    OK(twistconj_group_extended_spectrum(group, out));
    CHECK(equal(out, V(1, 2, 3, 5)));
    OK(twistconj_group_coincidence_spectrum(group, group, out));
    CHECK(equal(out, V(1, 2, 3, 4, 5, 8)));
    OK(twistconj_group_total_spectrum(group, out));
    CHECK(equal(out, V(1, 2, 3, 4, 5, 6, 8)));
    FAILS(INVALID_ARGUMENT, "finite", twistconj_group_total_spectrum(dihedral(0), out));
}

// Takes the maps three at a time, and frees the iterator. With a source, it builds each map.
static size_t count_maps(twistconj_hom_iterator *iterator, const twistconj_group *source,
                         const twistconj_group *range) {
    twistconj_vector *generators = EMPTY, *elements = EMPTY, *positions = EMPTY;
    size_t total = 0, count, distinct, rank, width;
    OK(twistconj_hom_iterator_generators(iterator, generators, &rank));
    OK(twistconj_group_element_length(range, &width));
    do {
        OK(twistconj_hom_iterator_next(iterator, 3, elements, &distinct, positions, &count));
        CHECK(length_of(elements) == distinct * width);
        for (size_t map = 0; source && map < count; map++) {
            twistconj_vector *images = EMPTY;
            for (size_t k = 0; k < rank * width; k++)
                APPEND(images, entry(elements, (size_t)entry(positions, map * rank + k / width) * width +
                                                   k % width));
            twistconj_hom *hom;
            OK(twistconj_hom_new(source, range, generators, images, rank, &hom));
            twistconj_hom_free(hom);
        }
        total += count;
    } while (count == 3);
    twistconj_hom_iterator_free(iterator);
    return total;
}

static void maps(void) {
    twistconj_group *group = quaternions(), *s3 = dihedral(3), *infinite = dihedral(0);
    twistconj_hom_iterator *iterator;
    OK(twistconj_hom_iterator_automorphisms(group, &iterator));
    CHECK(count_maps(iterator, group, group) == 6);
    OK(twistconj_hom_iterator_new(infinite, s3, &iterator));
    CHECK(count_maps(iterator, infinite, s3) == 5);
    OK(twistconj_hom_iterator_from_relators(2, V(1, 0, 2, 1, 1, 2), s3, &iterator));
    CHECK(count_maps(iterator, NULL, s3) == 5);
    OK(twistconj_hom_iterator_from_relators(2, EMPTY, s3, &iterator));
    CHECK(count_maps(iterator, NULL, s3) == 6 + 2 + 3);
    FAILS(INVALID_ARGUMENT, "generator",
          twistconj_hom_iterator_from_relators(1, V(1, 1, 2), s3, &iterator));
    FAILS(INVALID_ARGUMENT, "finite", twistconj_hom_iterator_new(s3, infinite, &iterator));
}

int main(void) {
    spectra();
    maps();
}
