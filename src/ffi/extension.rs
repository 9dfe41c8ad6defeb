//! Permutation groups, and extensions of polycyclic groups by them.

use super::flat;
use super::group::twistconj_group;
use super::pointer::{
    array, contents, free, get, new_handle, optional, output, with_capacity, Handle,
};
use super::status::{guard, invalid, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Group, PermutationGroup, Result, Word};

/// A permutation group that acts on the right, with a stabiliser chain: the finite quotient of an
/// extension. Its letters are the given generators, then one more for each definition.
pub struct twistconj_permutation_group;

pub(super) struct Quotient {
    group: PermutationGroup,
    generator_count: usize,
}

impl Handle for twistconj_permutation_group {
    type Value = Quotient;
    const KIND: &'static str = "permutation_group";
    const TAG: [u8; 8] = *b"tcPermGp";
}

unsafe fn give_words(
    group: *const twistconj_permutation_group,
    which: fn(&PermutationGroup) -> Result<Vec<Word>>,
    words: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (words, count) = (contents(words, "words")?, output(count, "count")?);
        let list = which(&get(group, "group")?.group)?;
        let length = list.len();
        words.set(flat::from_words(list)?);
        count.set(length);
        Ok(())
    })
}

/// Makes the group of `count` permutations of 0 .. degree-1. `images` holds the `degree` images
/// under each, end to end.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_new(
    degree: usize,
    images: *const u32,
    count: usize,
    group: *mut *mut twistconj_permutation_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        if u32::try_from(degree).is_err() {
            return Err(invalid(format!("the degree {degree} is out of range")));
        }
        let images = array(images, degree.saturating_mul(count), "images")?;
        let generators = flat::rows(images, count, degree, "images")?;
        group.set(new_handle(Quotient {
            group: PermutationGroup::new(degree, &generators)?,
            generator_count: count,
        }));
        Ok(())
    })
}

/// Frees a permutation group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_free(group: *mut twistconj_permutation_group) {
    free(group);
}

/// A list of words: the k-th defines, in earlier letters, the k-th letter after the generators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_definitions(
    group: *const twistconj_permutation_group,
    words: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    give_words(group, PermutationGroup::definitions, words, count)
}

/// A list of words in the letters that, with the definitions, present the group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_relators(
    group: *const twistconj_permutation_group,
    words: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    give_words(group, PermutationGroup::relators, words, count)
}

/// The size of the transversal on each level of the chain.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_transversal_sizes(
    group: *const twistconj_permutation_group,
    sizes: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let sizes = contents(sizes, "sizes")?;
        let list = get(group, "group")?.group.transversal_sizes();
        sizes.set(list.into_iter().map(flat::from_index).collect());
        Ok(())
    })
}

/// The word u(level, index) in the letters. Index 0 gives the empty word.
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_transversal(
    group: *const twistconj_permutation_group,
    level: usize,
    index: usize,
    word: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let word = contents(word, "word")?;
        let letters = get(group, "group")?.group.transversal(level, index)?;
        word.set(flat::from_word(letters).collect());
        Ok(())
    })
}

/// The c_0, .., c_{k-1} for which the permutation with these images is
/// u(k-1, c_{k-1}) * .. * u(0, c_0).
#[no_mangle]
pub unsafe extern "C" fn twistconj_permutation_group_coordinates(
    group: *const twistconj_permutation_group,
    images: *const u32,
    degree: usize,
    coordinates: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let coordinates = contents(coordinates, "coordinates")?;
        let permutation = array(images, degree, "images")?;
        let list = get(group, "group")?.group.coordinates(permutation)?;
        coordinates.set(list.into_iter().map(flat::from_index).collect());
        Ok(())
    })
}

/// Makes an extension of `normal`, from twistconj_group_new, by `quotient`, and checks that it is
/// consistent. Choose a lift x of each given generator of the quotient. `action` lists the
/// elements x^-1 n_j x of `normal`, for each x and, within that, each generator n_j. `tails` lists
/// the value in `normal` of each relator on the lifts; NULL makes all trivial. The element
/// u(k-1, c_{k-1}) * .. * u(0, c_0) * n, on the lifts, is c_0, .., c_{k-1}, then n's exponents.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_extension(
    normal: *const twistconj_group,
    quotient: *const twistconj_permutation_group,
    action: *const twistconj_vector,
    tails: *const twistconj_vector,
    group: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        let (normal, quotient) = (get(normal, "normal")?, get(quotient, "quotient")?);
        let (n, lifts) = (normal.element_length(), quotient.generator_count);
        let images = flat::rows(get(action, "action")?, lifts * n, n, "action")?;
        let mut images = images.into_iter();
        let mut action = with_capacity(lifts)?;
        action.extend((0..lifts).map(|_| images.by_ref().take(n).collect::<Vec<_>>()));
        let tails = match optional(tails, "tails")? {
            Some(tails) if n > 0 || !tails.is_empty() => {
                Some(flat::rows(tails, tails.len() / n.max(1), n, "tails")?)
            }
            _ => None,
        };
        let extension = Group::extension(normal, &quotient.group, &action, tails.as_deref())?;
        group.set(new_handle(extension));
        Ok(())
    })
}
