//! Kernels, images, preimages and inverses.

use crate::ffi::flat;
use crate::ffi::group::twistconj_group;
use crate::ffi::homomorphism::twistconj_hom;
use crate::ffi::pair::give_witness;
use crate::ffi::pointer::{contents, get, new_handle, optional, output, with_capacity};
use crate::ffi::status::{guard, twistconj_status};
use crate::ffi::vector::twistconj_vector;

/// The images of a list of `count` elements of the source.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_images(
    hom: *const twistconj_hom,
    elements: *const twistconj_vector,
    count: usize,
    images: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (images, hom) = (contents(images, "images")?, get(hom, "hom")?);
        let elements = get(elements, "elements")?;
        let elements = flat::slices(elements, count, hom.source().element_length(), "elements")?;
        let mut list = with_capacity(count.saturating_mul(hom.range().element_length()))?;
        crate::control::guard(|| {
            elements
                .iter()
                .try_for_each(|h| hom.image(h).map(|g| list.extend(g)))
        })?;
        images.set(list);
        Ok(())
    })
}

/// Makes the kernel.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_kernel(
    hom: *const twistconj_hom,
    kernel: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let kernel = output(kernel, "kernel")?;
        kernel.set(new_handle(get(hom, "hom")?.kernel()?));
        Ok(())
    })
}

/// Makes the image of a subgroup of the source, or with NULL of all of it.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_image_group(
    hom: *const twistconj_hom,
    subgroup: *const twistconj_group,
    image: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = optional(subgroup, "subgroup")?;
        let image = output(image, "image")?;
        image.set(new_handle(get(hom, "hom")?.image_group(subgroup)?));
        Ok(())
    })
}

/// A preimage of an element of the range's whole group. If it has none, `found` is false and
/// `preimage` is emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_preimage(
    hom: *const twistconj_hom,
    g: *const twistconj_vector,
    preimage: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(preimage, found, || get(hom, "hom")?.preimage(get(g, "g")?))
}

/// Makes the preimage of any subgroup of the range's whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_preimage_group(
    hom: *const twistconj_hom,
    subgroup: *const twistconj_group,
    preimage: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = get(subgroup, "subgroup")?;
        let preimage = output(preimage, "preimage")?;
        preimage.set(new_handle(get(hom, "hom")?.preimage_group(subgroup)?));
        Ok(())
    })
}

/// Makes the inverse, or gives NULL if the map is not bijective.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_inverse(
    hom: *const twistconj_hom,
    inverse: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let inverse = output(inverse, "inverse")?;
        inverse.set(
            get(hom, "hom")?
                .inverse()?
                .map_or(std::ptr::null_mut(), new_handle),
        );
        Ok(())
    })
}
