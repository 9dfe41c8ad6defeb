//! Presentations that are read off a group.

use crate::ffi::flat;
use crate::ffi::group::twistconj_group;
use crate::ffi::homomorphism::twistconj_hom;
use crate::ffi::pointer::{contents, get, new_handle, output};
use crate::ffi::status::{guard, twistconj_status};
use crate::ffi::vector::twistconj_vector;
use crate::{Int, Result, Word};

fn relation<const N: usize>(generators: [usize; N], word: &Word) -> impl Iterator<Item = Int> {
    let head = generators.into_iter().chain([word.len()]);
    head.map(flat::from_index)
        .chain(flat::from_word(word.clone()))
}

/// Makes an isomorphism onto the whole group of a polycyclic presentation, or gives NULL if the
/// group is not solvable. The new generators refine a normal series with abelian factors.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_polycyclic(
    group: *const twistconj_group,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let hom = output(hom, "hom")?;
        hom.set(
            get(group, "group")?
                .polycyclic()?
                .map_or(std::ptr::null_mut(), new_handle),
        );
        Ok(())
    })
}

/// The relations of the whole group of a polycyclic presentation, as twistconj_group_new reads
/// them. Right sides are in normal form, and trivial relations are left out. Inverse conjugates are
/// given for the g_i of infinite relative order.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_presentation(
    group: *const twistconj_group,
    relative_orders: *mut twistconj_vector,
    powers: *mut twistconj_vector,
    conjugates: *mut twistconj_vector,
    inverse_conjugates: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let relative_orders = contents(relative_orders, "relative_orders")?;
        let (powers, conjugates) = (
            contents(powers, "powers")?,
            contents(conjugates, "conjugates")?,
        );
        let inverse_conjugates = contents(inverse_conjugates, "inverse_conjugates")?;
        let presentation = get(group, "group")?.presentation()?;
        let power = |(i, word)| relation([i], word);
        let conjugate = |(j, i, word)| relation([j, i], word);
        relative_orders.set(presentation.relative_orders().cloned().collect());
        powers.set(presentation.powers().flat_map(power).collect());
        conjugates.set(presentation.conjugates().flat_map(conjugate).collect());
        inverse_conjugates.set(
            presentation
                .inverse_conjugates()
                .flat_map(conjugate)
                .collect(),
        );
        Ok(())
    })
}

/// A list of `count` words: defining relators on the elements that twistconj_group_generators gives.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_relators(
    group: *const twistconj_group,
    relators: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (relators, count) = (contents(relators, "relators")?, output(count, "count")?);
        let words = get(group, "group")?.relators()?;
        let length = words.len();
        relators.set(flat::from_words(words)?);
        count.set(length);
        Ok(())
    })
}

/// A list of `count` elements of `group`, as a list of words in the elements that
/// twistconj_group_generators gives.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_words(
    group: *const twistconj_group,
    elements: *const twistconj_vector,
    count: usize,
    words: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (words, group) = (contents(words, "words")?, get(group, "group")?);
        let elements = get(elements, "elements")?;
        let elements = flat::slices(elements, count, group.element_length(), "elements")?;
        let list = || {
            elements
                .iter()
                .map(|x| group.word(x))
                .collect::<Result<_>>()
        };
        words.set(flat::from_words(crate::control::guard(list)?)?);
        Ok(())
    })
}
