//! Space groups: their automorphisms, Reidemeister spectra and the R-infinity property.

use super::automorphisms::images_of;
use super::flat;
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pointer::{contents, get, new_handle, output};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Int, Result, SpaceGroup};

/// The space group, and the matrices of the argument `normaliser`.
unsafe fn with_normaliser(
    group: *const twistconj_group,
    normaliser: *const twistconj_vector,
    count: usize,
) -> Result<(SpaceGroup, Vec<Vec<Vec<Int>>>)> {
    let normaliser = get(normaliser, "normaliser")?;
    let space = SpaceGroup::new(get(group, "group")?)?;
    let n = space.dimension();
    let matrices = flat::rows(normaliser, count, n * n, "normaliser")?;
    let matrices = matrices.iter().map(|m| flat::rows(m, n, n, "normaliser"));
    Ok((space, matrices.collect::<Result<_>>()?))
}

/// The dimension n of a space group, and `count` generators of its point group: n by n matrices, row
/// after row, which act on row vectors in a basis of the lattice that the library chooses. A group
/// without a free abelian subgroup of finite index, or with a non-trivial finite normal subgroup,
/// gives TWISTCONJ_UNSUPPORTED_GROUP.
///
/// The next three functions take `count` matrices of the same form that, with the point group,
/// generate its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the
/// answers are about the automorphisms whose linear parts they do generate.
#[no_mangle]
pub unsafe extern "C" fn twistconj_space_group_point_group(
    group: *const twistconj_group,
    dimension: *mut usize,
    matrices: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (dimension, count) = (output(dimension, "dimension")?, output(count, "count")?);
        let matrices = contents(matrices, "matrices")?;
        let space = SpaceGroup::new(get(group, "group")?)?;
        let generators = space.point_group();
        dimension.set(space.dimension());
        count.set(generators.len());
        matrices.set(generators.concat().concat());
        Ok(())
    })
}

/// Makes an automorphism with finitely many Reidemeister classes. NULL proves that there is none,
/// which is the R-infinity property.
#[no_mangle]
pub unsafe extern "C" fn twistconj_space_group_automorphism_with_finite_number(
    group: *const twistconj_group,
    normaliser: *const twistconj_vector,
    count: usize,
    automorphism: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let automorphism = output(automorphism, "automorphism")?;
        let (space, normaliser) = with_normaliser(group, normaliser, count)?;
        let found = space.automorphism_with_finite_number(&normaliser)?;
        automorphism.set(found.map_or(std::ptr::null_mut(), new_handle));
        Ok(())
    })
}

/// One automorphism from each coset of the inner ones, the identity first. Each is given by its images
/// of the elements of twistconj_group_generators. `classes` is their number, and 0 if the outer
/// automorphism group is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_space_group_automorphism_classes(
    group: *const twistconj_group,
    normaliser: *const twistconj_vector,
    count: usize,
    images: *mut twistconj_vector,
    classes: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (images, classes) = (contents(images, "images")?, output(classes, "classes")?);
        let (space, normaliser) = with_normaliser(group, normaliser, count)?;
        let list = space.automorphism_classes(&normaliser)?.unwrap_or_default();
        images.set(images_of(get(group, "group")?, &list)?);
        classes.set(list.len());
        Ok(())
    })
}

/// The Reidemeister numbers of the automorphisms in ascending order, with 0 for infinity at the end.
/// `spectrum` is emptied if the outer automorphism group is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_space_group_spectrum(
    group: *const twistconj_group,
    normaliser: *const twistconj_vector,
    count: usize,
    spectrum: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let spectrum = contents(spectrum, "spectrum")?;
        let (space, normaliser) = with_normaliser(group, normaliser, count)?;
        let mut numbers = space.finite_spectrum(&normaliser)?;
        if let Some(numbers) = numbers.as_mut().filter(|_| space.dimension() > 0) {
            numbers.push(Int::ZERO);
        }
        spectrum.set(numbers.unwrap_or_default());
        Ok(())
    })
}
