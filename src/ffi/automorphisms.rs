//! The automorphisms of any group: generators, outer classes, spectra and the R-infinity property.

use super::flat::{self, Reader};
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pointer::{contents, get, new_handle, output};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Automorphisms, Group, Homomorphism, Int, Result};

type Normalisers = Vec<Vec<Vec<Vec<Int>>>>;

/// The automorphisms, and the matrices of the argument `normalisers`.
unsafe fn with_normalisers(
    group: *const twistconj_group,
    normalisers: *const twistconj_vector,
) -> Result<(Automorphisms, Normalisers)> {
    let mut reader = Reader::new(get(normalisers, "normalisers")?, "normalisers");
    let (automorphisms, mut all) = (Automorphisms::new(get(group, "group")?)?, Vec::new());
    for n in automorphisms.point_groups().iter().map(|p| p.dimension) {
        let count = reader.index()?;
        let matrix = |_| flat::rows(reader.take(n * n)?, n, n, "normalisers");
        all.push((0..count).map(matrix).collect::<Result<_>>()?);
    }
    reader.finish()?;
    Ok((automorphisms, all))
}

/// Each map's images of the generators of the group, end to end.
pub(super) fn images_of(group: &Group, maps: &[Homomorphism]) -> Result<Vec<Int>> {
    let (generators, mut entries) = (group.generators()?, Vec::new());
    for map in maps {
        for x in generators.iter() {
            entries.extend(map.image(x)?);
        }
    }
    Ok(entries)
}

/// The finite subgroups of GL(n, Z) whose normalisers the next four functions need. Each is written as
/// n, the number of its generators, and those, row after row. A nilpotent group has none.
///
/// `normalisers` has for each of them a number of matrices, and then those. With the finite group they
/// must generate its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the
/// answers are about fewer automorphisms. What cannot be proved gives TWISTCONJ_UNDECIDED.
#[no_mangle]
pub unsafe extern "C" fn twistconj_automorphism_point_groups(
    group: *const twistconj_group,
    point_groups: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (point_groups, mut entries) = (contents(point_groups, "point_groups")?, Vec::new());
        for points in Automorphisms::new(get(group, "group")?)?.point_groups() {
            entries.extend([points.dimension, points.generators.len()].map(flat::from_index));
            entries.extend(points.generators.concat().concat());
        }
        point_groups.set(entries);
        Ok(())
    })
}

/// Makes an automorphism with finitely many Reidemeister classes. NULL proves that there is none,
/// which is the R-infinity property.
#[no_mangle]
pub unsafe extern "C" fn twistconj_automorphism_with_finite_number(
    group: *const twistconj_group,
    normalisers: *const twistconj_vector,
    automorphism: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let automorphism = output(automorphism, "automorphism")?;
        let (automorphisms, normalisers) = with_normalisers(group, normalisers)?;
        let found = automorphisms.with_finite_number(&normalisers)?;
        automorphism.set(found.map_or(std::ptr::null_mut(), new_handle));
        Ok(())
    })
}

/// `count` automorphisms that generate all of them. Each is given by its images of the elements of
/// twistconj_group_generators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_automorphism_generators(
    group: *const twistconj_group,
    normalisers: *const twistconj_vector,
    images: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (images, count) = (contents(images, "images")?, output(count, "count")?);
        let (automorphisms, normalisers) = with_normalisers(group, normalisers)?;
        let list = automorphisms.generators(&normalisers)?;
        images.set(images_of(get(group, "group")?, &list)?);
        count.set(list.len());
        Ok(())
    })
}

/// In the same form, one automorphism from each coset of the inner ones. For an infinite group the
/// identity comes first. `count` is 0 if the outer automorphism group is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_automorphism_classes(
    group: *const twistconj_group,
    normalisers: *const twistconj_vector,
    images: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (images, count) = (contents(images, "images")?, output(count, "count")?);
        let (automorphisms, normalisers) = with_normalisers(group, normalisers)?;
        let list = automorphisms.classes(&normalisers)?.unwrap_or_default();
        images.set(images_of(get(group, "group")?, &list)?);
        count.set(list.len());
        Ok(())
    })
}

/// The Reidemeister numbers of the automorphisms in ascending order, with 0 for infinity at the end.
/// `spectrum` is emptied if some are finite and the outer automorphism group is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_automorphism_spectrum(
    group: *const twistconj_group,
    normalisers: *const twistconj_vector,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let spectrum = contents(spectrum, "spectrum")?;
        let (automorphisms, normalisers) = with_normalisers(group, normalisers)?;
        let infinite = get(group, "group")?.order()?.is_none();
        let mut numbers = automorphisms.finite_spectrum(&normalisers)?;
        if let Some(numbers) = numbers.as_mut().filter(|_| infinite) {
            numbers.push(Int::ZERO);
        }
        spectrum.set(numbers.unwrap_or_default());
        Ok(())
    })
}
