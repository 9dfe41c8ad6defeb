/* Kernel functions for groups that are given by generators and relators. */
#include "functions.h"

static twistconj_word_group *words_of(Obj handle) { return handle_pointer(handle, WORD_GROUP); }

static Obj WordGroup(SELF, Obj count, Obj relators)
{
    twistconj_word_group *words;
    SET_UP(twistconj_word_group_new(to_natural(count), to_words(FIRST, relators), &words));
    return new_handle(WORD_GROUP, words);
}

static Obj JointImage(SELF, Obj count, Obj relators, Obj ranges, Obj images)
{
    twistconj_word_group *words;
    RUN(twistconj_word_group_image(to_natural(count), to_words(FIRST, relators),
                                   pointers_of(ranges, GROUP), length_of(ranges),
                                   to_vectors(SECOND, images), &words));
    return new_handle(WORD_GROUP, words);
}

static Obj GroupOfWords(SELF, Obj words)
{
    twistconj_group *group;
    RUN(twistconj_word_group_group(words_of(words), &group));
    return new_handle(GROUP, group);
}

/* `index` counts from 0. */
static Obj MapOfImage(SELF, Obj words, Obj index)
{
    twistconj_hom *hom;
    RUN(twistconj_word_group_map(words_of(words), to_natural(index), &hom));
    return new_handle(HOM, hom);
}

static Obj ElementOfWord(SELF, Obj words, Obj word)
{
    RUN(twistconj_word_group_element(words_of(words), to_word(FIRST, word), scratch(RESULT)));
    return from_vector();
}

static Obj Words(SELF, Obj words, Obj elements)
{
    RUN(twistconj_word_group_words(words_of(words), to_vectors(FIRST, elements),
                                   length_of(elements), scratch(RESULT)));
    return from_words(length_of(elements));
}

static Obj WordWitness(SELF, Obj words, Obj pairs, Obj g1s, Obj g2s)
{
    bool found;
    RUN(twistconj_word_group_witness(words_of(words), pointers_of(pairs, PAIR), length_of(pairs),
                                     to_vectors(FIRST, g1s), to_vectors(SECOND, g2s),
                                     scratch(RESULT), &found));
    return found ? from_word() : Fail;
}

StructGVarFunc word_functions[] = {
    FUNCTION(WordGroup, 2, "count, relators"),
    FUNCTION(JointImage, 4, "count, relators, ranges, images"),
    FUNCTION(GroupOfWords, 1, "words"),
    FUNCTION(MapOfImage, 2, "words, index"),
    FUNCTION(ElementOfWord, 2, "words, word"),
    FUNCTION(Words, 2, "words, elements"),
    FUNCTION(WordWitness, 4, "words, pairs, g1s, g2s"),
    {0, 0, 0, 0, 0},
};
