//! All the maps into a finite group, and its spectra.

use super::flat::{self, Reader};
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pointer::{array, contents, free, get, get_mut, new_handle, output, Handle};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::{HomomorphismClasses, Int, Result};

/// A walk through the homomorphisms into a finite group: one from each class under the inner
/// automorphisms of that group. Its memory does not grow with their number.
pub struct twistconj_hom_iterator;

impl Handle for twistconj_hom_iterator {
    type Value = HomomorphismClasses;
    const KIND: &'static str = "hom_iterator";
    const TAG: [u8; 8] = *b"tcHomIt_";
}

unsafe fn give_iterator(
    iterator: *mut *mut twistconj_hom_iterator,
    make: impl FnOnce() -> Result<HomomorphismClasses>,
) -> twistconj_status {
    guard(|| {
        output(iterator, "iterator")?.set(new_handle(make()?));
        Ok(())
    })
}

unsafe fn give_spectrum(
    spectrum: *mut twistconj_vector,
    compute: impl FnOnce() -> Result<Vec<Int>>,
) -> twistconj_status {
    guard(|| {
        contents(spectrum, "spectrum")?.set(compute()?);
        Ok(())
    })
}

/// Makes an iterator over the maps from any group into a finite one.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_new(
    source: *const twistconj_group,
    range: *const twistconj_group,
    iterator: *mut *mut twistconj_hom_iterator,
) -> twistconj_status {
    give_iterator(iterator, || {
        get(source, "source")?.homomorphism_classes(get(range, "range")?)
    })
}

/// Makes an iterator over the automorphisms of a finite group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_automorphisms(
    group: *const twistconj_group,
    iterator: *mut *mut twistconj_hom_iterator,
) -> twistconj_status {
    give_iterator(iterator, || get(group, "group")?.automorphism_classes())
}

/// Makes an iterator over the maps into a finite group from the group on `count` generators with a
/// list of words as its relators, which may be any. It gives the images of these generators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_from_relators(
    count: usize,
    relators: *const twistconj_vector,
    range: *const twistconj_group,
    iterator: *mut *mut twistconj_hom_iterator,
) -> twistconj_status {
    give_iterator(iterator, || {
        let (mut reader, mut words) = (Reader::new(get(relators, "relators")?, "relators"), vec![]);
        while !reader.at_end() {
            words.push(reader.counted_word()?);
        }
        HomomorphismClasses::from_relators(count, &words, get(range, "range")?)
    })
}

/// The list of the elements of the source whose images the iterator gives. They generate it. The
/// list is empty for an iterator from relators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_generators(
    iterator: *const twistconj_hom_iterator,
    generators: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (generators, count) = (contents(generators, "generators")?, output(count, "count")?);
        let list = get(iterator, "iterator")?.generators().clone();
        count.set(list.len());
        generators.set(list.into_flat());
        Ok(())
    })
}

/// The next `count` maps: `most` of them, or fewer at the end. For each map and, within that, each
/// generator, `positions` has the place (from 0) of the image in the list of `element_count`
/// `elements`. After a failure, such as a cancellation, the walk can go on.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_next(
    iterator: *mut twistconj_hom_iterator,
    most: usize,
    elements: *mut twistconj_vector,
    element_count: *mut usize,
    positions: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (elements, positions) = (
            contents(elements, "elements")?,
            contents(positions, "positions")?,
        );
        let (element_count, count) = (
            output(element_count, "element_count")?,
            output(count, "count")?,
        );
        let table = get_mut(iterator, "iterator")?.next_table(most)?;
        count.set(table.count);
        element_count.set(table.elements.len());
        elements.set(table.elements.into_flat());
        positions.set(table.positions.into_iter().map(flat::from_index).collect());
        Ok(())
    })
}

/// Frees an iterator over maps.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_iterator_free(iterator: *mut twistconj_hom_iterator) {
    free(iterator);
}

/// The Reidemeister numbers of the automorphisms of a finite group, ascending. `automorphisms` is
/// NULL for all. Otherwise the numbers are those of the group that these `count` maps generate.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_reidemeister_spectrum(
    group: *const twistconj_group,
    automorphisms: *const *const twistconj_hom,
    count: usize,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    give_spectrum(spectrum, || {
        let (handles, mut maps) = (array(automorphisms, count, "automorphisms")?, Vec::new());
        for &handle in handles {
            maps.push(get(handle, "automorphisms[k]")?.clone());
        }
        get(group, "group")?.reidemeister_spectrum((!automorphisms.is_null()).then_some(&maps[..]))
    })
}

/// The Reidemeister numbers of the endomorphisms of a finite group, ascending.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_extended_spectrum(
    group: *const twistconj_group,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    give_spectrum(spectrum, || {
        get(group, "group")?.extended_reidemeister_spectrum()
    })
}

/// The Reidemeister numbers of the pairs of maps from any group into a finite one, ascending.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_coincidence_spectrum(
    source: *const twistconj_group,
    range: *const twistconj_group,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    give_spectrum(spectrum, || {
        get(source, "source")?.coincidence_reidemeister_spectrum(get(range, "range")?)
    })
}

/// The Reidemeister numbers of the pairs of maps from all groups into a finite one, ascending.
/// Unless it is abelian, its order must be at most 2048.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_total_spectrum(
    group: *const twistconj_group,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    give_spectrum(spectrum, || {
        get(group, "group")?.total_reidemeister_spectrum()
    })
}
