// TwistConj: twisted conjugacy in polycyclic-by-finite groups. MIT licence.
// Generated from src/ffi by `make header`.
//
// Calls     A function that can fail returns a status, and writes its outputs, which come last,
//           only if that is TWISTCONJ_OK. Otherwise see twistconj_error_message. Every handle
//           stays usable after a failure.
// Pointers  Each is a live handle, or an array of the stated length. NULL is refused, unless the
//           function says otherwise or the array is empty. The _free functions ignore NULL.
// Handles   What a function "makes" is the caller's to free, in any order: a handle keeps alive
//           what it needs. An output vector is the caller's own, and its contents are replaced.
//           It may also be an input of the same call.
// Threads   Groups, maps and pairs may be shared freely. A vector or an iterator must not be used
//           while another thread changes it. No thread of the library outlives a call.
// Elements  An element is the vector of its exponents; a subgroup uses those of the whole group.
//           A list of elements is one vector that holds them end to end, with a count.
// Words     A word is the vector generator, exponent, generator, exponent, ... Generators are
//           numbered from 0. In a list of words, each follows its number of letters.

#ifndef TWISTCONJ_H
#define TWISTCONJ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Limit on the generators of one presentation.
#define TWISTCONJ_LIMIT_GENERATORS 0

// Limit on the bits of one integer.
#define TWISTCONJ_LIMIT_INTEGER_BITS 1

// Limit on the points of one stored orbit.
#define TWISTCONJ_LIMIT_ORBIT_SIZE 2

// Limit on the representatives in one list.
#define TWISTCONJ_LIMIT_LIST_LENGTH 3

// Limit on the bytes of the calling thread's stack that a call uses.
#define TWISTCONJ_LIMIT_STACK_BYTES 4

// Limit on the threads of one call, the calling one included.
#define TWISTCONJ_LIMIT_THREADS 5

// Limit on the degree of a matrix group, once its entries are written over the rationals.
#define TWISTCONJ_LIMIT_DEGREE 6

// Limit on the powers of generators in one word.
#define TWISTCONJ_LIMIT_WORD_LENGTH 7

// Limit on the zeros and poles of one zeta function, before any cancel.
#define TWISTCONJ_LIMIT_ZETA_DEGREE 8

// Limit on the steps of the search for a polycyclic subgroup in a presented group.
#define TWISTCONJ_LIMIT_SEARCH_STEPS 9

// Limit on the steps of one call on its own thread, as the progress callback counts work.
#define TWISTCONJ_LIMIT_STEPS 10

// The zeta function of the Reidemeister numbers, in any group.
#define TWISTCONJ_ZETA_REIDEMEISTER 0

// The zeta function of the Nielsen numbers, in a torsion-free group.
#define TWISTCONJ_ZETA_NIELSEN 1

// The zeta function of the Lefschetz numbers, in a torsion-free group.
#define TWISTCONJ_ZETA_LEFSCHETZ 2

// The outcome of a call. Later versions may add codes.
typedef enum {
  // Success.
  TWISTCONJ_OK = 0,
  // A null pointer, a handle of the wrong kind, a wrong length or an index out of range.
  TWISTCONJ_INVALID_ARGUMENT = 1,
  // The presentation, or the data of an extension, defines no group of the stated shape.
  TWISTCONJ_INCONSISTENT = 2,
  // The images break a relation, or their preimages do not generate the source.
  TWISTCONJ_NOT_HOMOMORPHISM = 3,
  // Two arguments that must belong to one group do not.
  TWISTCONJ_DIFFERENT_GROUPS = 4,
  // An element lies outside the group it was given for.
  TWISTCONJ_NOT_MEMBER = 5,
  // A subgroup that must be normal is not.
  TWISTCONJ_NOT_NORMAL = 6,
  // The call needs more than a limit allows. The message names the limit.
  TWISTCONJ_LIMIT_EXCEEDED = 7,
  // The system refused memory.
  TWISTCONJ_OUT_OF_MEMORY = 8,
  // The progress callback asked to stop.
  TWISTCONJ_CANCELLED = 9,
  // No answer could be certified.
  TWISTCONJ_UNDECIDED = 10,
  // An integer does not fit in an int64_t, or in the buffer given.
  TWISTCONJ_DOES_NOT_FIT = 11,
  // A bug in the library.
  TWISTCONJ_INTERNAL_ERROR = 12,
  // The matrices or the relators define a group that the library cannot work in.
  TWISTCONJ_UNSUPPORTED_GROUP = 13,
} twistconj_status;

// A polycyclic or polycyclic-by-finite group, or a subgroup of one.
typedef struct twistconj_group twistconj_group;

// A homomorphism between two groups.
typedef struct twistconj_hom twistconj_hom;

// A walk through the homomorphisms into a finite group: one from each class under the inner
// automorphisms of that group. Its memory does not grow with their number.
typedef struct twistconj_hom_iterator twistconj_hom_iterator;

// A walk through the classes of a pair, whose memory does not grow with their number.
typedef struct twistconj_iterator twistconj_iterator;

// A group of matrices, with its isomorphism to a twistconj_group. A matrix is a denominator, then
// the numerators of its entries, row after row. Over the field of a primitive m-th root of unity
// z, each entry is m numerators: its coefficients of 1, z, .., z^(m-1).
typedef struct twistconj_matrix_group twistconj_matrix_group;

// Two maps H -> G and the action g . h = hom1(h)^-1 g hom2(h), whose orbits are the Reidemeister
// classes. It keeps what it has computed, so ask one pair many questions.
typedef struct twistconj_pair twistconj_pair;

// A permutation group that acts on the right, with a stabiliser chain: the finite quotient of an
// extension. Its letters are the given generators, then one more for each definition.
typedef struct twistconj_permutation_group twistconj_permutation_group;

// A growable vector of integers of any size.
typedef struct twistconj_vector twistconj_vector;

// A twistconj_group with a list of generators, and the conversions between its elements and words
// in these.
typedef struct twistconj_word_group twistconj_word_group;

// Told how long the call has run and how much work it has done, in units of about one operation
// on a vector. Returns true to go on, false to cancel. It must return: no longjmp, no exception.
// It must not set the callback, nor change or free an argument of the running call.
typedef bool (*twistconj_progress_callback)(void *context, double seconds, uint64_t work);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Why the latest failed call on this thread failed, in UTF-8; empty if none has. The text
// belongs to the library and lasts until the thread's next failure. It numbers generators from
// 1, as g1, g2, ...
const char *twistconj_error_message(void);

// The TWISTCONJ_LIMIT_ constant of the limit that stopped the latest failed call on this thread,
// or -1 if none did. With TWISTCONJ_UNSUPPORTED_GROUP, it tells a search that ran out from a proof.
int32_t twistconj_error_limit(void);

// The library's version, as "major.minor.patch".
const char *twistconj_version(void);

// The value in force of one of the TWISTCONJ_LIMIT_ constants above.
twistconj_status twistconj_get_limit(uint32_t limit, uint64_t *value);

// Sets a limit for the whole process. The value 0 restores its default.
twistconj_status twistconj_set_limit(uint32_t limit, uint64_t value);

// Sets the callback of the current thread, or removes it if `callback` is NULL. Calls made on
// this thread invoke it, on this thread, about every 20 ms.
twistconj_status twistconj_set_progress_callback(twistconj_progress_callback callback,
                                                 void *context);

// Makes a vector of `count` values. Pass NULL and 0 for an empty one.
twistconj_status twistconj_vector_new(const int64_t *values,
                                      size_t count,
                                      twistconj_vector **vector);

// Frees a vector.
void twistconj_vector_free(twistconj_vector *vector);

// The number of entries.
twistconj_status twistconj_vector_length(const twistconj_vector *vector, size_t *length);

// Removes all entries, and keeps their memory for reuse.
twistconj_status twistconj_vector_clear(twistconj_vector *vector);

// Appends `count` values.
twistconj_status twistconj_vector_append_int64(twistconj_vector *vector,
                                               const int64_t *values,
                                               size_t count);

// Appends one integer, given as in GMP and GAP: |size| limbs of its absolute value, the least
// significant first, and the sign of `size`.
twistconj_status twistconj_vector_append_limbs(twistconj_vector *vector,
                                               const uint64_t *limbs,
                                               ptrdiff_t size);

// Appends one integer, given as decimal digits after an optional '-'.
twistconj_status twistconj_vector_append_decimal(twistconj_vector *vector, const char *text);

// Copies `count` entries from index `start` on. TWISTCONJ_DOES_NOT_FIT if any is too large.
twistconj_status twistconj_vector_get_int64(const twistconj_vector *vector,
                                            size_t start,
                                            size_t count,
                                            int64_t *values);

// One entry in the form that twistconj_vector_append_limbs takes, with no leading zero limb.
// With NULL and 0 for `limbs` and `capacity`, gives only `size`.
twistconj_status twistconj_vector_get_limbs(const twistconj_vector *vector,
                                            size_t index,
                                            uint64_t *limbs,
                                            size_t capacity,
                                            ptrdiff_t *size);

// One entry as decimal text. `size` counts its bytes, the final NUL included. With NULL and 0
// for `text` and `capacity`, gives only `size`.
twistconj_status twistconj_vector_get_decimal(const twistconj_vector *vector,
                                              size_t index,
                                              char *text,
                                              size_t capacity,
                                              size_t *size);

// Makes a polycyclic group, and checks that its presentation is consistent. `relative_orders`
// has one entry r_i per generator, 0 for infinite. The other three are NULL, or hold relations
// end to end. In each, k is the number of letters of the word, whose generators come after i.
//
// - powers              i, k, word       g_i^r_i = word           unlisted: trivial
// - conjugates          j, i, k, word    g_i^-1 g_j g_i = word    unlisted: they commute
// - inverse_conjugates  j, i, k, word    g_i g_j g_i^-1 = word    never needed, only checked
twistconj_status twistconj_group_new(const twistconj_vector *relative_orders,
                                     const twistconj_vector *powers,
                                     const twistconj_vector *conjugates,
                                     const twistconj_vector *inverse_conjugates,
                                     twistconj_group **group);

// Frees a group.
void twistconj_group_free(twistconj_group *group);

// Makes the subgroup that a list of `count` elements generates.
twistconj_status twistconj_group_subgroup(const twistconj_group *group,
                                          const twistconj_vector *generators,
                                          size_t count,
                                          twistconj_group **subgroup);

// Makes the commutator subgroup.
twistconj_status twistconj_group_derived_subgroup(const twistconj_group *group,
                                                  twistconj_group **subgroup);

// The number of entries of an element, which may be 0.
twistconj_status twistconj_group_element_length(const twistconj_group *group, size_t *length);

// A list of generators. In a polycyclic group it is the canonical induced sequence. In an
// extension: generators modulo the normal subgroup, then the induced sequence of the
// intersection with it.
twistconj_status twistconj_group_generators(const twistconj_group *group,
                                            twistconj_vector *generators,
                                            size_t *count);

// Short generators, end to end, if the group is a stabiliser whose induced sequence is huge, and
// otherwise a `count` of 0. Such a group is infinite, and has infinite index in the group that acts.
// Every other question about it needs that sequence, and may meet a limit.
twistconj_status twistconj_group_short_generators(const twistconj_group *group,
                                                  twistconj_vector *generators,
                                                  size_t *count);

// The order as one entry, 0 for infinite.
twistconj_status twistconj_group_order(const twistconj_group *group, twistconj_vector *order);

// The index of a subgroup as one entry, 0 for infinite.
twistconj_status twistconj_group_index(const twistconj_group *group,
                                       const twistconj_group *subgroup,
                                       twistconj_vector *index);

// Whether an element of the whole group lies in `group`.
twistconj_status twistconj_group_contains(const twistconj_group *group,
                                          const twistconj_vector *x,
                                          bool *contained);

// The product x y in the whole group.
twistconj_status twistconj_group_multiply(const twistconj_group *group,
                                          const twistconj_vector *x,
                                          const twistconj_vector *y,
                                          twistconj_vector *product);

// A power of x in the whole group. `exponent` has one entry, of either sign.
twistconj_status twistconj_group_power(const twistconj_group *group,
                                       const twistconj_vector *x,
                                       const twistconj_vector *exponent,
                                       twistconj_vector *power);

// The value of a word in the generators of the whole group. In an extension these are the lifts
// of the quotient's given generators, then the generators of the normal subgroup.
twistconj_status twistconj_group_collect(const twistconj_group *group,
                                         const twistconj_vector *word,
                                         twistconj_vector *element);

// Whether `group` normalises another subgroup of the same whole group.
twistconj_status twistconj_group_is_normal(const twistconj_group *group,
                                           const twistconj_group *subgroup,
                                           bool *normal);

// Makes the least subgroup that contains `subgroup`, and that `group` normalises.
twistconj_status twistconj_group_normal_closure(const twistconj_group *group,
                                                const twistconj_group *subgroup,
                                                twistconj_group **closure);

// Makes [U, V], for two subgroups of one whole group.
twistconj_status twistconj_group_commutator(const twistconj_group *u,
                                            const twistconj_group *v,
                                            twistconj_group **commutator);

// The Hirsch length.
twistconj_status twistconj_group_hirsch_length(const twistconj_group *group, size_t *length);

// Makes the natural map onto the quotient by a normal subgroup, which is a new whole group. If
// `group` lies in that of a polycyclic presentation, the quotient is presented on those of its
// generators whose relative order modulo `normal` is not 1.
twistconj_status twistconj_group_quotient(const twistconj_group *group,
                                          const twistconj_group *normal,
                                          twistconj_hom **hom);

// Makes an isomorphism onto the whole group of a polycyclic presentation, or gives NULL if the
// group is not solvable. The new generators refine a normal series with abelian factors.
twistconj_status twistconj_group_polycyclic(const twistconj_group *group, twistconj_hom **hom);

// The relations of the whole group of a polycyclic presentation, as twistconj_group_new reads
// them. Right sides are in normal form, and trivial relations are left out. Inverse conjugates are
// given for the g_i of infinite relative order.
twistconj_status twistconj_group_presentation(const twistconj_group *group,
                                              twistconj_vector *relative_orders,
                                              twistconj_vector *powers,
                                              twistconj_vector *conjugates,
                                              twistconj_vector *inverse_conjugates);

// A list of `count` words: defining relators on the elements that twistconj_group_generators gives.
twistconj_status twistconj_group_relators(const twistconj_group *group,
                                          twistconj_vector *relators,
                                          size_t *count);

// A list of `count` elements of `group`, as a list of words in the elements that
// twistconj_group_generators gives.
twistconj_status twistconj_group_words(const twistconj_group *group,
                                       const twistconj_vector *elements,
                                       size_t count,
                                       twistconj_vector *words);

// The orders of cyclic groups whose product is G/[G, G], each dividing the next. None is 1, and 0
// stands for infinite.
twistconj_status twistconj_group_abelian_invariants(const twistconj_group *group,
                                                    twistconj_vector *invariants);

// Whether the identity alone has finite order.
twistconj_status twistconj_group_is_torsion_free(const twistconj_group *group, bool *torsion_free);

// Makes the largest subgroup of `subgroup` that `group` normalises.
twistconj_status twistconj_group_core(const twistconj_group *group,
                                      const twistconj_group *subgroup,
                                      twistconj_group **core);

// Makes the largest nilpotent normal subgroup. TWISTCONJ_UNSUPPORTED_GROUP if the group is not
// solvable and its finite quotient has many thousands of classes.
twistconj_status twistconj_group_fitting_subgroup(const twistconj_group *group,
                                                  twistconj_group **fitting);

// Makes the subgroup of `group` that normalises another subgroup of the same whole group.
// TWISTCONJ_UNSUPPORTED_GROUP if too many conjugates would have to be listed.
twistconj_status twistconj_group_normaliser(const twistconj_group *group,
                                            const twistconj_group *subgroup,
                                            twistconj_group **normaliser);

// An h in `group` with h^-1 U h = V, for two subgroups of the same whole group. If there is none,
// `found` is false and `conjugator` is emptied. It refuses what twistconj_group_normaliser does.
twistconj_status twistconj_group_subgroup_conjugator(const twistconj_group *group,
                                                     const twistconj_group *u,
                                                     const twistconj_group *v,
                                                     twistconj_vector *conjugator,
                                                     bool *found);

// Makes the group of `count` permutations of 0 .. degree-1. `images` holds the `degree` images
// under each, end to end.
twistconj_status twistconj_permutation_group_new(size_t degree,
                                                 const uint32_t *images,
                                                 size_t count,
                                                 twistconj_permutation_group **group);

// Frees a permutation group.
void twistconj_permutation_group_free(twistconj_permutation_group *group);

// A list of words: the k-th defines, in earlier letters, the k-th letter after the generators.
twistconj_status twistconj_permutation_group_definitions(const twistconj_permutation_group *group,
                                                         twistconj_vector *words,
                                                         size_t *count);

// A list of words in the letters that, with the definitions, present the group.
twistconj_status twistconj_permutation_group_relators(const twistconj_permutation_group *group,
                                                      twistconj_vector *words,
                                                      size_t *count);

// The size of the transversal on each level of the chain.
twistconj_status twistconj_permutation_group_transversal_sizes(const twistconj_permutation_group *group,
                                                               twistconj_vector *sizes);

// The word u(level, index) in the letters. Index 0 gives the empty word.
twistconj_status twistconj_permutation_group_transversal(const twistconj_permutation_group *group,
                                                         size_t level,
                                                         size_t index,
                                                         twistconj_vector *word);

// The c_0, .., c_{k-1} for which the permutation with these images is
// u(k-1, c_{k-1}) * .. * u(0, c_0).
twistconj_status twistconj_permutation_group_coordinates(const twistconj_permutation_group *group,
                                                         const uint32_t *images,
                                                         size_t degree,
                                                         twistconj_vector *coordinates);

// Makes an extension of `normal`, from twistconj_group_new, by `quotient`, and checks that it is
// consistent. Choose a lift x of each given generator of the quotient. `action` lists the
// elements x^-1 n_j x of `normal`, for each x and, within that, each generator n_j. `tails` lists
// the value in `normal` of each relator on the lifts; NULL makes all trivial. The element
// u(k-1, c_{k-1}) * .. * u(0, c_0) * n, on the lifts, is c_0, .., c_{k-1}, then n's exponents.
twistconj_status twistconj_group_extension(const twistconj_group *normal,
                                           const twistconj_permutation_group *quotient,
                                           const twistconj_vector *action,
                                           const twistconj_vector *tails,
                                           twistconj_group **group);

// Makes the group that `count` matrices with `degree` rows generate. `conductor` is m, which is 1
// for rational matrices. TWISTCONJ_UNSUPPORTED_GROUP says that the group is proved not to be
// polycyclic-by-finite.
twistconj_status twistconj_matrix_group_new(size_t degree,
                                            size_t conductor,
                                            const twistconj_vector *generators,
                                            size_t count,
                                            twistconj_matrix_group **matrices);

// Frees a matrix group.
void twistconj_matrix_group_free(twistconj_matrix_group *matrices);

// A new handle of the isomorphic group, in which all questions are asked. It is the same group
// on each call.
twistconj_status twistconj_matrix_group_group(const twistconj_matrix_group *matrices,
                                              twistconj_group **group);

// Makes a polycyclic normal subgroup of finite index in that group. Its commutators are unipotent.
twistconj_status twistconj_matrix_group_normal_subgroup(const twistconj_matrix_group *matrices,
                                                        twistconj_group **subgroup);

// Whether a matrix lies in the group. If it does, `element` receives what it stands for.
twistconj_status twistconj_matrix_group_element(const twistconj_matrix_group *matrices,
                                                const twistconj_vector *matrix,
                                                twistconj_vector *element,
                                                bool *found);

// The elements that a list of `count` matrices stand for. All must lie in the group.
twistconj_status twistconj_matrix_group_elements(const twistconj_matrix_group *matrices,
                                                 const twistconj_vector *list,
                                                 size_t count,
                                                 twistconj_vector *elements);

// The matrices of a list of `count` elements, end to end, each in lowest terms.
twistconj_status twistconj_matrix_group_matrices(const twistconj_matrix_group *matrices,
                                                 const twistconj_vector *elements,
                                                 size_t count,
                                                 twistconj_vector *result);

// Makes the map that sends any `count` elements that generate `source` to `count` elements of
// `range`, and checks that it is a homomorphism.
twistconj_status twistconj_hom_new(const twistconj_group *source,
                                   const twistconj_group *range,
                                   const twistconj_vector *generators,
                                   const twistconj_vector *images,
                                   size_t count,
                                   twistconj_hom **hom);

// Makes the identity map of a group.
twistconj_status twistconj_hom_identity(const twistconj_group *group, twistconj_hom **hom);

// Frees a homomorphism.
void twistconj_hom_free(twistconj_hom *hom);

// Makes a new handle of the source.
twistconj_status twistconj_hom_source(const twistconj_hom *hom, twistconj_group **source);

// Makes a new handle of the range.
twistconj_status twistconj_hom_range(const twistconj_hom *hom, twistconj_group **range);

// The image of an element of the source.
twistconj_status twistconj_hom_image(const twistconj_hom *hom,
                                     const twistconj_vector *h,
                                     twistconj_vector *image);

// Makes the subgroup of the source on which `count` maps, two or more, agree.
twistconj_status twistconj_coincidence_group(const twistconj_hom *const *homs,
                                             size_t count,
                                             twistconj_group **group);

// Makes the automorphism g -> x^-1 g x of `group`, for an x of the whole group that normalises it.
twistconj_status twistconj_hom_inner(const twistconj_group *group,
                                     const twistconj_vector *x,
                                     twistconj_hom **hom);

// Makes the map h -> second(first(h)). The images of `first` must lie in the source of `second`.
twistconj_status twistconj_hom_compose(const twistconj_hom *first,
                                       const twistconj_hom *second,
                                       twistconj_hom **product);

// Makes a power of a map whose images lie in its source, as an endomorphism of that. `exponent`
// has one entry, which may be negative for an automorphism.
twistconj_status twistconj_hom_power(const twistconj_hom *hom,
                                     const twistconj_vector *exponent,
                                     twistconj_hom **power);

// Whether two maps have equal sources, equal ranges, and the same values.
twistconj_status twistconj_hom_equal(const twistconj_hom *first,
                                     const twistconj_hom *second,
                                     bool *equal);

// Makes the same map from a subgroup of its source, into any subgroup of the range's whole group
// that contains the images.
twistconj_status twistconj_hom_restrict(const twistconj_hom *hom,
                                        const twistconj_group *source,
                                        const twistconj_group *range,
                                        twistconj_hom **restricted);

// Makes the map epi1(h) -> epi2(hom(h)) between the ranges of `epi1` and `epi2`.
// TWISTCONJ_NOT_HOMOMORPHISM if there is none, or if `epi1` is not onto.
twistconj_status twistconj_hom_induced(const twistconj_hom *hom,
                                       const twistconj_hom *epi1,
                                       const twistconj_hom *epi2,
                                       twistconj_hom **induced);

// The images of a list of `count` elements of the source.
twistconj_status twistconj_hom_images(const twistconj_hom *hom,
                                      const twistconj_vector *elements,
                                      size_t count,
                                      twistconj_vector *images);

// Makes the kernel.
twistconj_status twistconj_hom_kernel(const twistconj_hom *hom, twistconj_group **kernel);

// Makes the image of a subgroup of the source, or with NULL of all of it.
twistconj_status twistconj_hom_image_group(const twistconj_hom *hom,
                                           const twistconj_group *subgroup,
                                           twistconj_group **image);

// A preimage of an element of the range's whole group. If it has none, `found` is false and
// `preimage` is emptied.
twistconj_status twistconj_hom_preimage(const twistconj_hom *hom,
                                        const twistconj_vector *g,
                                        twistconj_vector *preimage,
                                        bool *found);

// Makes the preimage of any subgroup of the range's whole group.
twistconj_status twistconj_hom_preimage_group(const twistconj_hom *hom,
                                              const twistconj_group *subgroup,
                                              twistconj_group **preimage);

// Makes the inverse, or gives NULL if the map is not bijective.
twistconj_status twistconj_hom_inverse(const twistconj_hom *hom, twistconj_hom **inverse);

// Makes the group on `count` generators with these relators, and proves that it is the one
// presented. `relators` is NULL, or holds words end to end, each after its number of letters.
//
// Any presentation of a polycyclic-by-finite group may be given. One that is not polycyclic as it
// stands starts a search. The status is TWISTCONJ_UNSUPPORTED_GROUP if the group is proved not to
// be polycyclic-by-finite, and also if the search runs out. Then twistconj_error_limit gives
// TWISTCONJ_LIMIT_SEARCH_STEPS, which may be raised.
twistconj_status twistconj_word_group_new(size_t count,
                                          const twistconj_vector *relators,
                                          twistconj_word_group **words);

// Makes the image of any finitely presented group H under `map_count` maps at once, in the
// product of their ranges. `images` holds the `count` images under each map, end to end.
//
// The maps from this image have the same Reidemeister classes as those from H, and the word of a
// witness is a witness in H. A stabiliser is only the image of that in H, which need not be
// finitely generated.
twistconj_status twistconj_word_group_image(size_t count,
                                            const twistconj_vector *relators,
                                            const twistconj_group *const *ranges,
                                            size_t map_count,
                                            const twistconj_vector *images,
                                            twistconj_word_group **words);

// Frees a word group.
void twistconj_word_group_free(twistconj_word_group *words);

// A new handle of the group in which questions are asked. It is the same group on each call.
twistconj_status twistconj_word_group_group(const twistconj_word_group *words,
                                            twistconj_group **group);

// A new handle of one of the maps from that group, in the order of twistconj_word_group_image.
twistconj_status twistconj_word_group_map(const twistconj_word_group *words,
                                          size_t index,
                                          twistconj_hom **hom);

// The value of a word in the generators.
twistconj_status twistconj_word_group_element(const twistconj_word_group *words,
                                              const twistconj_vector *word,
                                              twistconj_vector *element);

// Words for a list of `count` elements, end to end, each after its number of letters. In a group
// from twistconj_word_group_new they are normal forms. In an image they need not be the shortest,
// and may pass TWISTCONJ_LIMIT_WORD_LENGTH.
twistconj_status twistconj_word_group_words(const twistconj_word_group *words,
                                            const twistconj_vector *elements,
                                            size_t count,
                                            twistconj_vector *result);

// Makes a pair. The two sources, and the two ranges, must be equal subgroups of one whole group.
twistconj_status twistconj_pair_new(const twistconj_hom *hom1,
                                    const twistconj_hom *hom2,
                                    twistconj_pair **pair);

// Frees a pair.
void twistconj_pair_free(twistconj_pair *pair);

// Makes new handles of the two maps.
twistconj_status twistconj_pair_maps(const twistconj_pair *pair,
                                     twistconj_hom **hom1,
                                     twistconj_hom **hom2);

// The number of classes as one entry, 0 for infinite, without listing them. `meeting` is NULL,
// or a normal subgroup of G: then only the classes that meet it count.
twistconj_status twistconj_pair_reidemeister_number(const twistconj_pair *pair,
                                                    const twistconj_group *meeting,
                                                    twistconj_vector *number);

// A list of one representative of each class: the identity, then the rest in descending order.
// `count` is 0 if there are infinitely many. `meeting` is NULL, or a normal subgroup of G: then
// the list covers the classes that meet it, and lies in it.
twistconj_status twistconj_pair_representatives(const twistconj_pair *pair,
                                                const twistconj_group *meeting,
                                                twistconj_vector *representatives,
                                                size_t *count);

// The canonical element of the class of g, whether or not there are finitely many classes.
twistconj_status twistconj_pair_canonical_representative(const twistconj_pair *pair,
                                                         const twistconj_vector *g,
                                                         twistconj_vector *representative);

// Makes the subgroup of the h in H with g . h = g.
twistconj_status twistconj_pair_stabiliser(const twistconj_pair *pair,
                                           const twistconj_vector *g,
                                           twistconj_group **stabiliser);

// An h with g1 . h = g2. If there is none, `found` is false and `witness` is emptied.
twistconj_status twistconj_pair_witness(const twistconj_pair *pair,
                                        const twistconj_vector *g1,
                                        const twistconj_vector *g2,
                                        twistconj_vector *witness,
                                        bool *found);

// Whether there is an h with g1 . h = g2. This can succeed where every such h is too large to write.
twistconj_status twistconj_pair_are_conjugate(const twistconj_pair *pair,
                                              const twistconj_vector *g1,
                                              const twistconj_vector *g2,
                                              bool *conjugate);

// One witness for `count` problems at once. The pairs have equal sources. `g1` and `g2` each
// hold, end to end, one element of the range of each pair.
twistconj_status twistconj_common_witness(const twistconj_pair *const *pairs,
                                          size_t count,
                                          const twistconj_vector *g1,
                                          const twistconj_vector *g2,
                                          twistconj_vector *witness,
                                          bool *found);

// The same for pairs from the group of `words`, as one word in its generators. Short words are
// tried first, so this succeeds at times where no other witness can be written.
twistconj_status twistconj_word_group_witness(const twistconj_word_group *words,
                                              const twistconj_pair *const *pairs,
                                              size_t count,
                                              const twistconj_vector *g1,
                                              const twistconj_vector *g2,
                                              twistconj_vector *word,
                                              bool *found);

// Makes an iterator over the elements that twistconj_pair_representatives lists: the identity,
// then the rest in a fixed order of its own. Gives NULL if there are infinitely many.
twistconj_status twistconj_iterator_new(const twistconj_pair *pair,
                                        const twistconj_group *meeting,
                                        twistconj_iterator **iterator);

// The next representative, in the memory that the vector already has. At the end, `found` is
// false and the vector is emptied. After a failure, such as a cancellation, the walk can go on.
twistconj_status twistconj_iterator_next(twistconj_iterator *iterator,
                                         twistconj_vector *representative,
                                         bool *found);

// Frees an iterator.
void twistconj_iterator_free(twistconj_iterator *iterator);

// Makes the direct product of any two groups, and in two arrays of length 2, the maps from each
// factor into it and from it onto each factor. Make and read its elements through these maps.
twistconj_status twistconj_group_direct_product(const twistconj_group *first,
                                                const twistconj_group *second,
                                                twistconj_group **product,
                                                twistconj_hom **embeddings,
                                                twistconj_hom **projections);

// Makes the intersection of two subgroups of one whole group.
twistconj_status twistconj_group_intersection(const twistconj_group *first,
                                              const twistconj_group *second,
                                              twistconj_group **intersection);

// The intersection of the right cosets U x and V y in one whole group, as the coset
// `intersection` z. If it is empty, `intersection` is NULL and z is emptied.
twistconj_status twistconj_coset_intersection(const twistconj_group *u,
                                              const twistconj_vector *x,
                                              const twistconj_group *v,
                                              const twistconj_vector *y,
                                              twistconj_group **intersection,
                                              twistconj_vector *z);

// Makes the pair whose classes are the double cosets `left` g `right` in `group`. It counts, lists
// and compares them as it does any classes. Its maps are the projections of the direct product of
// the subgroups, so a witness from g1 to g2 has the images u and v with g2 = u^-1 g1 v.
twistconj_status twistconj_group_double_cosets(const twistconj_group *group,
                                               const twistconj_group *left,
                                               const twistconj_group *right,
                                               twistconj_pair **pair);

// Makes the subgroup of `group` that commutes with a list of `count` elements of the whole group.
// For the centraliser of a subgroup, give its generators.
twistconj_status twistconj_group_centraliser(const twistconj_group *group,
                                             const twistconj_vector *elements,
                                             size_t count,
                                             twistconj_group **centraliser);

// An h in `group` with h^-1 x h = y, for each of `count` elements x in the list `xs` and its y in
// the list `ys`, all in the whole group. If there is none, `found` is false and `witness` is
// emptied.
twistconj_status twistconj_group_conjugator(const twistconj_group *group,
                                            const twistconj_vector *xs,
                                            const twistconj_vector *ys,
                                            size_t count,
                                            twistconj_vector *witness,
                                            bool *found);

// Makes an iterator over the maps from any group into a finite one.
twistconj_status twistconj_hom_iterator_new(const twistconj_group *source,
                                            const twistconj_group *range,
                                            twistconj_hom_iterator **iterator);

// Makes an iterator over the automorphisms of a finite group.
twistconj_status twistconj_hom_iterator_automorphisms(const twistconj_group *group,
                                                      twistconj_hom_iterator **iterator);

// Makes an iterator over the maps into a finite group from the group on `count` generators with a
// list of words as its relators, which may be any. It gives the images of these generators.
twistconj_status twistconj_hom_iterator_from_relators(size_t count,
                                                      const twistconj_vector *relators,
                                                      const twistconj_group *range,
                                                      twistconj_hom_iterator **iterator);

// The list of the elements of the source whose images the iterator gives. They generate it. The
// list is empty for an iterator from relators.
twistconj_status twistconj_hom_iterator_generators(const twistconj_hom_iterator *iterator,
                                                   twistconj_vector *generators,
                                                   size_t *count);

// The next `count` maps: `most` of them, or fewer at the end. For each map and, within that, each
// generator, `positions` has the place (from 0) of the image in the list of `element_count`
// `elements`. After a failure, such as a cancellation, the walk can go on.
twistconj_status twistconj_hom_iterator_next(twistconj_hom_iterator *iterator,
                                             size_t most,
                                             twistconj_vector *elements,
                                             size_t *element_count,
                                             twistconj_vector *positions,
                                             size_t *count);

// Frees an iterator over maps.
void twistconj_hom_iterator_free(twistconj_hom_iterator *iterator);

// The Reidemeister numbers of the automorphisms of a finite group, ascending. `automorphisms` is
// NULL for all. Otherwise the numbers are those of the group that these `count` maps generate.
twistconj_status twistconj_group_reidemeister_spectrum(const twistconj_group *group,
                                                       const twistconj_hom *const *automorphisms,
                                                       size_t count,
                                                       twistconj_vector *spectrum);

// The Reidemeister numbers of the endomorphisms of a finite group, ascending.
twistconj_status twistconj_group_extended_spectrum(const twistconj_group *group,
                                                   twistconj_vector *spectrum);

// The Reidemeister numbers of the pairs of maps from any group into a finite one, ascending.
twistconj_status twistconj_group_coincidence_spectrum(const twistconj_group *source,
                                                      const twistconj_group *range,
                                                      twistconj_vector *spectrum);

// The Reidemeister numbers of the pairs of maps from all groups into a finite one, ascending.
// Unless it is abelian, its order must be at most 2048.
twistconj_status twistconj_group_total_spectrum(const twistconj_group *group,
                                                twistconj_vector *spectrum);

// An element of finite order other than the identity. If the group is torsion-free, `found` is
// false and `element` is emptied.
twistconj_status twistconj_group_torsion_element(const twistconj_group *group,
                                                 twistconj_vector *element,
                                                 bool *found);

// The number of essential classes, as one entry. The groups must be torsion-free. Unless one of the
// maps is the identity, they must also be virtually nilpotent and have one Hirsch length. Other
// groups give TWISTCONJ_UNSUPPORTED_GROUP. A class with a trivial stabiliser is essential. Where a
// manifold is not orientable, another can have the semi-index 1, and TWISTCONJ_UNDECIDED says that
// this could not be settled.
twistconj_status twistconj_pair_nielsen_number(const twistconj_pair *pair,
                                               twistconj_vector *number);

// A list of the canonical representatives of those classes, which may be empty.
twistconj_status twistconj_pair_essential_representatives(const twistconj_pair *pair,
                                                          twistconj_vector *representatives,
                                                          size_t *count);

// The Lefschetz number of two maps, as one entry, for the same groups as the Nielsen number. The
// manifolds must be orientable, unless the second map is the identity. Each is oriented by the
// generators of infinite relative order of its whole group.
twistconj_status twistconj_pair_lefschetz_number(const twistconj_pair *pair,
                                                 twistconj_vector *number);

// The Lefschetz number of an endomorphism of a torsion-free group, as one entry.
twistconj_status twistconj_hom_lefschetz_number(const twistconj_hom *endo,
                                                twistconj_vector *number);

// The index, -1, 0 or 1, of the class of g under g . h = endo(h)^-1 g h, in a torsion-free group.
twistconj_status twistconj_hom_fixed_point_index(const twistconj_hom *endo,
                                                 const twistconj_vector *g,
                                                 int32_t *index);

// Whether every iterate of an endomorphism has finitely many classes.
twistconj_status twistconj_hom_is_tame(const twistconj_hom *endo, bool *tame);

// The function exp(sum of a_n z^n / n), where a_n is the number of the n-th iterate that `kind`, a
// TWISTCONJ_ZETA_ constant, selects. The two polynomials are coprime, and are given by their
// coefficients from the constant one up, which is 1. Both are empty if some a_n is infinite.
twistconj_status twistconj_hom_zeta_function(const twistconj_hom *endo,
                                             uint32_t kind,
                                             twistconj_vector *numerator,
                                             twistconj_vector *denominator);

// The sum of a_n z^n, in the same form. The numerator has constant term 0, and is empty if every
// a_n is 0. The denominator is empty if some a_n is infinite.
twistconj_status twistconj_hom_generating_function(const twistconj_hom *endo,
                                                   uint32_t kind,
                                                   twistconj_vector *numerator,
                                                   twistconj_vector *denominator);

// The zeta function as a product of powers of polynomials, in which nothing cancels. Each factor
// is its exponent, its number of coefficients, and those from the constant one up. If some a_n is
// infinite, `found` is false and `factors` is emptied.
twistconj_status twistconj_hom_zeta_factors(const twistconj_hom *endo,
                                            uint32_t kind,
                                            twistconj_vector *factors,
                                            bool *found);

// The dimension n of a space group, and `count` generators of its point group: n by n matrices, row
// after row, which act on row vectors in a basis of the lattice that the library chooses. A group
// without a free abelian subgroup of finite index, or with a non-trivial finite normal subgroup,
// gives TWISTCONJ_UNSUPPORTED_GROUP.
//
// The next three functions take `count` matrices of the same form that, with the point group,
// generate its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the
// answers are about the automorphisms whose linear parts they do generate.
twistconj_status twistconj_space_group_point_group(const twistconj_group *group,
                                                   size_t *dimension,
                                                   twistconj_vector *matrices,
                                                   size_t *count);

// Makes an automorphism with finitely many Reidemeister classes. NULL proves that there is none,
// which is the R-infinity property.
twistconj_status twistconj_space_group_automorphism_with_finite_number(const twistconj_group *group,
                                                                       const twistconj_vector *normaliser,
                                                                       size_t count,
                                                                       twistconj_hom **automorphism);

// One automorphism from each coset of the inner ones, the identity first. Each is given by its images
// of the elements of twistconj_group_generators. `classes` is their number, and 0 if the outer
// automorphism group is infinite.
twistconj_status twistconj_space_group_automorphism_classes(const twistconj_group *group,
                                                            const twistconj_vector *normaliser,
                                                            size_t count,
                                                            twistconj_vector *images,
                                                            size_t *classes);

// The Reidemeister numbers of the automorphisms in ascending order, with 0 for infinity at the end.
// `spectrum` is emptied if the outer automorphism group is infinite.
twistconj_status twistconj_space_group_spectrum(const twistconj_group *group,
                                                const twistconj_vector *normaliser,
                                                size_t count,
                                                twistconj_vector *spectrum);

// The finite subgroups of GL(n, Z) whose normalisers the next four functions need. Each is written as
// n, the number of its generators, and those, row after row. A nilpotent group has none.
//
// `normalisers` has for each of them a number of matrices, and then those. With the finite group they
// must generate its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the
// answers are about fewer automorphisms. What cannot be proved gives TWISTCONJ_UNDECIDED.
twistconj_status twistconj_automorphism_point_groups(const twistconj_group *group,
                                                     twistconj_vector *point_groups);

// Makes an automorphism with finitely many Reidemeister classes. NULL proves that there is none,
// which is the R-infinity property.
twistconj_status twistconj_automorphism_with_finite_number(const twistconj_group *group,
                                                           const twistconj_vector *normalisers,
                                                           twistconj_hom **automorphism);

// `count` automorphisms that generate all of them. Each is given by its images of the elements of
// twistconj_group_generators.
twistconj_status twistconj_automorphism_generators(const twistconj_group *group,
                                                   const twistconj_vector *normalisers,
                                                   twistconj_vector *images,
                                                   size_t *count);

// In the same form, one automorphism from each coset of the inner ones. For an infinite group the
// identity comes first. `count` is 0 if the outer automorphism group is infinite.
twistconj_status twistconj_automorphism_classes(const twistconj_group *group,
                                                const twistconj_vector *normalisers,
                                                twistconj_vector *images,
                                                size_t *count);

// The Reidemeister numbers of the automorphisms in ascending order, with 0 for infinity at the end.
// `spectrum` is emptied if some are finite and the outer automorphism group is infinite.
twistconj_status twistconj_automorphism_spectrum(const twistconj_group *group,
                                                 const twistconj_vector *normalisers,
                                                 twistconj_vector *spectrum);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* TWISTCONJ_H */
