/* Kernel functions for homomorphisms. */
#include "functions.h"

/* If the images define no homomorphism, a string that says why. */
static Obj Homomorphism(SELF, Obj source, Obj range, Obj generators, Obj images)
{
    twistconj_status status;
    twistconj_hom *hom;
    RUN_EXPECTING(status,
                  twistconj_hom_new(group_of(source), group_of(range), to_vectors(FIRST, generators),
                                    to_vectors(SECOND, images), length_of(generators), &hom),
                  status == TWISTCONJ_NOT_HOMOMORPHISM || status == TWISTCONJ_NOT_MEMBER);
    return status == TWISTCONJ_OK ? new_handle(HOM, hom)
                                  : GAP_MakeString(twistconj_error_message());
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

static Obj Images(SELF, Obj hom, Obj elements)
{
    Obj images;
    do {
        RUN(twistconj_hom_images(hom_of(hom), to_vectors(FIRST, elements), length_of(elements),
                                 scratch(RESULT)));
    } while (!(images = from_vectors(length_of(elements))));
    return images;
}

static Obj PreImage(SELF, Obj hom, Obj g)
{
    bool found;
    RUN(twistconj_hom_preimage(hom_of(hom), to_vector(FIRST, g), scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj AreEqualMaps(SELF, Obj first, Obj second)
{
    bool equal;
    RUN(twistconj_hom_equal(hom_of(first), hom_of(second), &equal));
    return from_bool(equal);
}

static Obj Range(SELF, Obj hom)
{
    twistconj_group *made;
    RUN(twistconj_hom_range(hom_of(hom), &made));
    return new_handle(GROUP, made);
}

static Obj Kernel(SELF, Obj hom)
{
    twistconj_group *made;
    RUN(twistconj_hom_kernel(hom_of(hom), &made));
    return new_handle(GROUP, made);
}

/* `subgroup` is fail for the whole source. */
static Obj ImageGroup(SELF, Obj hom, Obj subgroup)
{
    twistconj_group *made;
    RUN(twistconj_hom_image_group(hom_of(hom), optional_group_of(subgroup), &made));
    return new_handle(GROUP, made);
}

static Obj PreImageGroup(SELF, Obj hom, Obj subgroup)
{
    twistconj_group *made;
    RUN(twistconj_hom_preimage_group(hom_of(hom), group_of(subgroup), &made));
    return new_handle(GROUP, made);
}

static Obj Inner(SELF, Obj group, Obj x)
{
    twistconj_hom *made;
    RUN(twistconj_hom_inner(group_of(group), to_vector(FIRST, x), &made));
    return new_handle(HOM, made);
}

static Obj Compose(SELF, Obj first, Obj second)
{
    twistconj_hom *made;
    RUN(twistconj_hom_compose(hom_of(first), hom_of(second), &made));
    return new_handle(HOM, made);
}

static Obj MapPower(SELF, Obj hom, Obj exponent)
{
    twistconj_hom *made;
    RUN(twistconj_hom_power(hom_of(hom), to_integer(FIRST, exponent), &made));
    return new_handle(HOM, made);
}

/* fail if the map is not bijective. */
static Obj Inverse(SELF, Obj hom)
{
    twistconj_hom *made;
    RUN(twistconj_hom_inverse(hom_of(hom), &made));
    return new_handle(HOM, made);
}

static Obj Restrict(SELF, Obj hom, Obj source, Obj range)
{
    twistconj_hom *made;
    RUN(twistconj_hom_restrict(hom_of(hom), group_of(source), group_of(range), &made));
    return new_handle(HOM, made);
}

static Obj Induced(SELF, Obj hom, Obj epi1, Obj epi2)
{
    twistconj_hom *made;
    RUN(twistconj_hom_induced(hom_of(hom), hom_of(epi1), hom_of(epi2), &made));
    return new_handle(HOM, made);
}

StructGVarFunc hom_functions[] = {
    FUNCTION(Homomorphism, 4, "source, range, generators, images"),
    FUNCTION(Identity, 1, "group"),
    FUNCTION(Image, 2, "hom, h"),
    FUNCTION(Images, 2, "hom, elements"),
    FUNCTION(PreImage, 2, "hom, g"),
    FUNCTION(AreEqualMaps, 2, "first, second"),
    FUNCTION(Range, 1, "hom"),
    FUNCTION(Kernel, 1, "hom"),
    FUNCTION(ImageGroup, 2, "hom, subgroup"),
    FUNCTION(PreImageGroup, 2, "hom, subgroup"),
    FUNCTION(Inner, 2, "group, x"),
    FUNCTION(Compose, 2, "first, second"),
    FUNCTION(MapPower, 2, "hom, exponent"),
    FUNCTION(Inverse, 1, "hom"),
    FUNCTION(Restrict, 3, "hom, source, range"),
    FUNCTION(Induced, 3, "hom, epi1, epi2"),
    {0, 0, 0, 0, 0},
};
