//! New maps from old ones.

use crate::ffi::flat;
use crate::ffi::group::twistconj_group;
use crate::ffi::homomorphism::twistconj_hom;
use crate::ffi::pointer::{get, new_handle, output};
use crate::ffi::status::{guard, twistconj_status};
use crate::ffi::vector::twistconj_vector;
use crate::Homomorphism;

/// Makes the automorphism g -> x^-1 g x of `group`, for an x of the whole group that normalises it.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_inner(
    group: *const twistconj_group,
    x: *const twistconj_vector,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let hom = output(hom, "hom")?;
        hom.set(new_handle(Homomorphism::inner(
            get(group, "group")?,
            get(x, "x")?,
        )?));
        Ok(())
    })
}

/// Makes the map h -> second(first(h)). The images of `first` must lie in the source of `second`.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_compose(
    first: *const twistconj_hom,
    second: *const twistconj_hom,
    product: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let product = output(product, "product")?;
        product.set(new_handle(
            get(first, "first")?.then(get(second, "second")?)?,
        ));
        Ok(())
    })
}

/// Makes a power of a map whose images lie in its source, as an endomorphism of that. `exponent`
/// has one entry, which may be negative for an automorphism.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_power(
    hom: *const twistconj_hom,
    exponent: *const twistconj_vector,
    power: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let exponent = flat::single(get(exponent, "exponent")?, "exponent")?;
        let power = output(power, "power")?;
        power.set(new_handle(get(hom, "hom")?.power(exponent)?));
        Ok(())
    })
}

/// Whether two maps have equal sources, equal ranges, and the same values.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_equal(
    first: *const twistconj_hom,
    second: *const twistconj_hom,
    equal: *mut bool,
) -> twistconj_status {
    guard(|| {
        output(equal, "equal")?.set(get(first, "first")?.equals(get(second, "second")?)?);
        Ok(())
    })
}

/// Makes the same map from a subgroup of its source, into any subgroup of the range's whole group
/// that contains the images.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_restrict(
    hom: *const twistconj_hom,
    source: *const twistconj_group,
    range: *const twistconj_group,
    restricted: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let (source, range) = (get(source, "source")?, get(range, "range")?);
        let restricted = output(restricted, "restricted")?;
        restricted.set(new_handle(get(hom, "hom")?.restricted(source, range)?));
        Ok(())
    })
}

/// Makes the map epi1(h) -> epi2(hom(h)) between the ranges of `epi1` and `epi2`.
/// TWISTCONJ_NOT_HOMOMORPHISM if there is none, or if `epi1` is not onto.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_induced(
    hom: *const twistconj_hom,
    epi1: *const twistconj_hom,
    epi2: *const twistconj_hom,
    induced: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let (epi1, epi2) = (get(epi1, "epi1")?, get(epi2, "epi2")?);
        let induced = output(induced, "induced")?;
        induced.set(new_handle(get(hom, "hom")?.induced(epi1, epi2)?));
        Ok(())
    })
}
