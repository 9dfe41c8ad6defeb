//! Groups given by generators and relators.

use super::flat::{self, Reader};
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pointer::{array, contents, free, get, new_handle, optional, output, Handle};
use super::status::{guard, invalid, twistconj_status};
use super::vector::twistconj_vector;
use crate::{control, Result, Word, WordGroup};

/// A twistconj_group with a list of generators, and the conversions between its elements and words
/// in these.
pub struct twistconj_word_group;

impl Handle for twistconj_word_group {
    type Value = WordGroup;
    const KIND: &'static str = "word_group";
    const TAG: [u8; 8] = *b"tcWordGp";
}

unsafe fn relators_of(relators: *const twistconj_vector) -> Result<Vec<Word>> {
    let flat = optional(relators, "relators")?.map_or(&[][..], Vec::as_slice);
    let (mut reader, mut words) = (Reader::new(flat, "relators"), Vec::new());
    while !reader.at_end() {
        words.push(reader.counted_word()?);
    }
    Ok(words)
}

/// Makes the group on `count` generators with these relators, and proves that it is the one
/// presented. `relators` is NULL, or holds words end to end, each after its number of letters.
///
/// Any presentation of a polycyclic-by-finite group may be given. One that is not polycyclic as it
/// stands starts a search. The status is TWISTCONJ_UNSUPPORTED_GROUP if the group is proved not to
/// be polycyclic-by-finite, and also if the search runs out. Then twistconj_error_limit gives
/// TWISTCONJ_LIMIT_SEARCH_STEPS, which may be raised.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_new(
    count: usize,
    relators: *const twistconj_vector,
    words: *mut *mut twistconj_word_group,
) -> twistconj_status {
    guard(|| {
        let words = output(words, "words")?;
        let relators = relators_of(relators)?;
        words.set(new_handle(WordGroup::search(count, &relators)?));
        Ok(())
    })
}

/// Makes the image of any finitely presented group H under `map_count` maps at once, in the
/// product of their ranges. `images` holds the `count` images under each map, end to end.
///
/// The maps from this image have the same Reidemeister classes as those from H, and the word of a
/// witness is a witness in H. A stabiliser is only the image of that in H, which need not be
/// finitely generated.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_image(
    count: usize,
    relators: *const twistconj_vector,
    ranges: *const *const twistconj_group,
    map_count: usize,
    images: *const twistconj_vector,
    words: *mut *mut twistconj_word_group,
) -> twistconj_status {
    guard(|| {
        let (words, relators) = (output(words, "words")?, relators_of(relators)?);
        let (mut reader, mut maps) = (Reader::new(get(images, "images")?, "images"), Vec::new());
        for &range in array(ranges, map_count, "ranges")? {
            let range = get(range, "ranges")?;
            let length = range.element_length();
            let own = reader.take(count.saturating_mul(length))?;
            maps.push((range, flat::rows(own, count, length, "images")?));
        }
        reader.finish()?;
        let maps: Vec<_> = maps.iter().map(|(range, own)| (*range, &own[..])).collect();
        words.set(new_handle(WordGroup::image(count, &relators, &maps)?));
        Ok(())
    })
}

/// Frees a word group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_free(words: *mut twistconj_word_group) {
    free(words);
}

/// A new handle of the group in which questions are asked. It is the same group on each call.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_group(
    words: *const twistconj_word_group,
    group: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        group.set(new_handle(get(words, "words")?.group().clone()));
        Ok(())
    })
}

/// A new handle of one of the maps from that group, in the order of twistconj_word_group_image.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_map(
    words: *const twistconj_word_group,
    index: usize,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let hom = output(hom, "hom")?;
        let map = get(words, "words")?.maps().get(index);
        let map = map.ok_or_else(|| invalid(format!("there is no map {index} (from 0)")))?;
        hom.set(new_handle(map.clone()));
        Ok(())
    })
}

/// The value of a word in the generators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_element(
    words: *const twistconj_word_group,
    word: *const twistconj_vector,
    element: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let element = contents(element, "element")?;
        let word = flat::word(get(word, "word")?, "word")?;
        element.set(get(words, "words")?.element(&word)?);
        Ok(())
    })
}

/// Words for a list of `count` elements, end to end, each after its number of letters. In a group
/// from twistconj_word_group_new they are normal forms. In an image they need not be the shortest,
/// and may pass TWISTCONJ_LIMIT_WORD_LENGTH.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_words(
    words: *const twistconj_word_group,
    elements: *const twistconj_vector,
    count: usize,
    result: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (words, result) = (get(words, "words")?, contents(result, "result")?);
        let length = words.group().element_length();
        let elements = flat::rows(get(elements, "elements")?, count, length, "elements")?;
        let list = control::guard(|| elements.iter().map(|x| words.word(x)).collect())?;
        result.set(flat::from_words(list)?);
        Ok(())
    })
}
