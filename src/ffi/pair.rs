//! The questions about a pair of homomorphisms.

use super::flat::{self, Reader};
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pointer::{
    array, contents, free, get, new_handle, optional, output, with_capacity, Handle,
};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use super::words::twistconj_word_group;
use crate::{Elements, Int, Pair, Result};

/// Two maps H -> G and the action g . h = hom1(h)^-1 g hom2(h), whose orbits are the Reidemeister
/// classes. It keeps what it has computed, so ask one pair many questions.
pub struct twistconj_pair;

impl Handle for twistconj_pair {
    type Value = Pair;
    const KIND: &'static str = "pair";
    const TAG: [u8; 8] = *b"tcPair__";
}

pub(super) unsafe fn give_witness(
    witness: *mut twistconj_vector,
    found: *mut bool,
    search: impl FnOnce() -> Result<Option<Vec<Int>>>,
) -> twistconj_status {
    guard(|| {
        let (witness, found) = (contents(witness, "witness")?, output(found, "found")?);
        let h = search()?;
        found.set(h.is_some());
        witness.set(h.unwrap_or_default());
        Ok(())
    })
}

/// Makes a pair. The two sources, and the two ranges, must be equal subgroups of one whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_new(
    hom1: *const twistconj_hom,
    hom2: *const twistconj_hom,
    pair: *mut *mut twistconj_pair,
) -> twistconj_status {
    guard(|| {
        let pair = output(pair, "pair")?;
        let (hom1, hom2) = (get(hom1, "hom1")?, get(hom2, "hom2")?);
        pair.set(new_handle(Pair::new(hom1, hom2)?));
        Ok(())
    })
}

/// Frees a pair.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_free(pair: *mut twistconj_pair) {
    free(pair);
}

/// Makes new handles of the two maps.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_maps(
    pair: *const twistconj_pair,
    hom1: *mut *mut twistconj_hom,
    hom2: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let outputs = [output(hom1, "hom1")?, output(hom2, "hom2")?];
        for (output, map) in outputs.into_iter().zip(get(pair, "pair")?.maps()) {
            output.set(new_handle(map.clone()));
        }
        Ok(())
    })
}

/// The number of classes as one entry, 0 for infinite, without listing them. `meeting` is NULL,
/// or a normal subgroup of G: then only the classes that meet it count.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_reidemeister_number(
    pair: *const twistconj_pair,
    meeting: *const twistconj_group,
    number: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let number = contents(number, "number")?;
        let (pair, meeting) = (get(pair, "pair")?, optional(meeting, "meeting")?);
        number.set(flat::from_cardinal(pair.reidemeister_number(meeting)?));
        Ok(())
    })
}

/// A list of one representative of each class: the identity, then the rest in descending order.
/// `count` is 0 if there are infinitely many. `meeting` is NULL, or a normal subgroup of G: then
/// the list covers the classes that meet it, and lies in it.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_representatives(
    pair: *const twistconj_pair,
    meeting: *const twistconj_group,
    representatives: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let representatives = contents(representatives, "representatives")?;
        let count = output(count, "count")?;
        let (pair, meeting) = (get(pair, "pair")?, optional(meeting, "meeting")?);
        let list = pair.representatives(meeting)?;
        count.set(list.as_ref().map_or(0, Elements::len));
        representatives.set(list.map(Elements::into_flat).unwrap_or_default());
        Ok(())
    })
}

/// The canonical element of the class of g, whether or not there are finitely many classes.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_canonical_representative(
    pair: *const twistconj_pair,
    g: *const twistconj_vector,
    representative: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let representative = contents(representative, "representative")?;
        let pair = get(pair, "pair")?;
        representative.set(pair.canonical_representative(get(g, "g")?)?);
        Ok(())
    })
}

/// Makes the subgroup of the h in H with g . h = g.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_stabiliser(
    pair: *const twistconj_pair,
    g: *const twistconj_vector,
    stabiliser: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let stabiliser = output(stabiliser, "stabiliser")?;
        let pair = get(pair, "pair")?;
        stabiliser.set(new_handle(pair.stabiliser(get(g, "g")?)?));
        Ok(())
    })
}

/// An h with g1 . h = g2. If there is none, `found` is false and `witness` is emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_witness(
    pair: *const twistconj_pair,
    g1: *const twistconj_vector,
    g2: *const twistconj_vector,
    witness: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(witness, found, || {
        let pair = get(pair, "pair")?;
        pair.witness(get(g1, "g1")?, get(g2, "g2")?)
    })
}

/// Whether there is an h with g1 . h = g2. This can succeed where every such h is too large to write.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_are_conjugate(
    pair: *const twistconj_pair,
    g1: *const twistconj_vector,
    g2: *const twistconj_vector,
    conjugate: *mut bool,
) -> twistconj_status {
    guard(|| {
        let conjugate = output(conjugate, "conjugate")?;
        conjugate.set(get(pair, "pair")?.are_conjugate(get(g1, "g1")?, get(g2, "g2")?)?);
        Ok(())
    })
}

/// One witness for `count` problems at once. The pairs have equal sources. `g1` and `g2` each
/// hold, end to end, one element of the range of each pair.
#[no_mangle]
pub unsafe extern "C" fn twistconj_common_witness(
    pairs: *const *const twistconj_pair,
    count: usize,
    g1: *const twistconj_vector,
    g2: *const twistconj_vector,
    witness: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(witness, found, || {
        Pair::common_witness(&problems(pairs, count, g1, g2)?)
    })
}

/// The same for pairs from the group of `words`, as one word in its generators. Short words are
/// tried first, so this succeeds at times where no other witness can be written.
#[no_mangle]
pub unsafe extern "C" fn twistconj_word_group_witness(
    words: *const twistconj_word_group,
    pairs: *const *const twistconj_pair,
    count: usize,
    g1: *const twistconj_vector,
    g2: *const twistconj_vector,
    word: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(word, found, || {
        let word = get(words, "words")?.witness(&problems(pairs, count, g1, g2)?)?;
        Ok(word.map(|word| flat::from_word(word).collect()))
    })
}

type Problem<'a> = (&'a Pair, &'a [Int], &'a [Int]);

unsafe fn problems<'a>(
    pairs: *const *const twistconj_pair,
    count: usize,
    g1: *const twistconj_vector,
    g2: *const twistconj_vector,
) -> Result<Vec<Problem<'a>>> {
    let pairs = array(pairs, count, "pairs")?;
    let mut g1 = Reader::new(get(g1, "g1")?, "g1");
    let mut g2 = Reader::new(get(g2, "g2")?, "g2");
    let mut problems = with_capacity(count)?;
    for &pair in pairs {
        let pair = get(pair, "pairs[k]")?;
        let length = pair.maps()[0].range().element_length();
        problems.push((pair, g1.take(length)?, g2.take(length)?));
    }
    g1.finish()?;
    g2.finish()?;
    Ok(problems)
}
