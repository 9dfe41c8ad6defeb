//! Homomorphisms and their coincidence groups.

mod composition;
mod fibres;

use super::flat;
use super::group::twistconj_group;
use super::pointer::{array, contents, free, get, new_handle, output, with_capacity, Handle};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::Homomorphism;

/// A homomorphism between two groups.
pub struct twistconj_hom;

impl Handle for twistconj_hom {
    type Value = Homomorphism;
    const KIND: &'static str = "hom";
    const TAG: [u8; 8] = *b"tcHom___";
}

/// Makes the map that sends any `count` elements that generate `source` to `count` elements of
/// `range`, and checks that it is a homomorphism.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_new(
    source: *const twistconj_group,
    range: *const twistconj_group,
    generators: *const twistconj_vector,
    images: *const twistconj_vector,
    count: usize,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let hom = output(hom, "hom")?;
        let (source, range) = (get(source, "source")?, get(range, "range")?);
        let (generators, images) = (get(generators, "generators")?, get(images, "images")?);
        let generators = flat::slices(generators, count, source.element_length(), "generators")?;
        let images = flat::slices(images, count, range.element_length(), "images")?;
        let map = Homomorphism::from_rows(source, range, &generators, &images)?;
        hom.set(new_handle(map));
        Ok(())
    })
}

/// Makes the identity map of a group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_identity(
    group: *const twistconj_group,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        output(hom, "hom")?.set(new_handle(Homomorphism::identity(get(group, "group")?)?));
        Ok(())
    })
}

/// Frees a homomorphism.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_free(hom: *mut twistconj_hom) {
    free(hom);
}

/// Makes a new handle of the source.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_source(
    hom: *const twistconj_hom,
    source: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        output(source, "source")?.set(new_handle(get(hom, "hom")?.source().clone()));
        Ok(())
    })
}

/// Makes a new handle of the range.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_range(
    hom: *const twistconj_hom,
    range: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        output(range, "range")?.set(new_handle(get(hom, "hom")?.range().clone()));
        Ok(())
    })
}

/// The image of an element of the source.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_image(
    hom: *const twistconj_hom,
    h: *const twistconj_vector,
    image: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(image, "image")?.set(get(hom, "hom")?.image(get(h, "h")?)?);
        Ok(())
    })
}

/// Makes the subgroup of the source on which `count` maps, two or more, agree.
#[no_mangle]
pub unsafe extern "C" fn twistconj_coincidence_group(
    homs: *const *const twistconj_hom,
    count: usize,
    group: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        let homs = array(homs, count, "homs")?;
        let mut maps = with_capacity(count)?;
        for &hom in homs {
            maps.push(get(hom, "homs[k]")?.clone());
        }
        group.set(new_handle(Homomorphism::coincidence_group(&maps)?));
        Ok(())
    })
}
