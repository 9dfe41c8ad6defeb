//! Direct products, and the questions about subgroups.

use super::flat;
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pair::{give_witness, twistconj_pair};
use super::pointer::{array_start, contents, get, new_handle, output};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;

/// Makes the direct product of any two groups, and in two arrays of length 2, the maps from each
/// factor into it and from it onto each factor. Make and read its elements through these maps.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_direct_product(
    first: *const twistconj_group,
    second: *const twistconj_group,
    product: *mut *mut twistconj_group,
    embeddings: *mut *mut twistconj_hom,
    projections: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let product = output(product, "product")?;
        let embeddings = array_start(embeddings, 2, "embeddings")?;
        let projections = array_start(projections, 2, "projections")?;
        let made = get(first, "first")?.direct_product(get(second, "second")?)?;
        product.set(new_handle(made.group));
        for (array, maps) in [
            (embeddings, made.embeddings),
            (projections, made.projections),
        ] {
            for (side, map) in maps.into_iter().enumerate() {
                array.add(side).write(new_handle(map));
            }
        }
        Ok(())
    })
}

/// Makes the intersection of two subgroups of one whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_intersection(
    first: *const twistconj_group,
    second: *const twistconj_group,
    intersection: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let intersection = output(intersection, "intersection")?;
        let group = get(first, "first")?.intersection(get(second, "second")?)?;
        intersection.set(new_handle(group));
        Ok(())
    })
}

/// The intersection of the right cosets U x and V y in one whole group, as the coset
/// `intersection` z. If it is empty, `intersection` is NULL and z is emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_coset_intersection(
    u: *const twistconj_group,
    x: *const twistconj_vector,
    v: *const twistconj_group,
    y: *const twistconj_vector,
    intersection: *mut *mut twistconj_group,
    z: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (intersection, z) = (output(intersection, "intersection")?, contents(z, "z")?);
        let coset = get(u, "u")?.coset_intersection(get(x, "x")?, get(v, "v")?, get(y, "y")?)?;
        let (group, element) = coset.unzip();
        intersection.set(group.map_or(std::ptr::null_mut(), new_handle));
        z.set(element.unwrap_or_default());
        Ok(())
    })
}

/// Makes the pair whose classes are the double cosets `left` g `right` in `group`. It counts, lists
/// and compares them as it does any classes. Its maps are the projections of the direct product of
/// the subgroups, so a witness from g1 to g2 has the images u and v with g2 = u^-1 g1 v.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_double_cosets(
    group: *const twistconj_group,
    left: *const twistconj_group,
    right: *const twistconj_group,
    pair: *mut *mut twistconj_pair,
) -> twistconj_status {
    guard(|| {
        let pair = output(pair, "pair")?;
        let (left, right) = (get(left, "left")?, get(right, "right")?);
        pair.set(new_handle(get(group, "group")?.double_cosets(left, right)?));
        Ok(())
    })
}

/// Makes the subgroup of `group` that commutes with a list of `count` elements of the whole group.
/// For the centraliser of a subgroup, give its generators.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_centraliser(
    group: *const twistconj_group,
    elements: *const twistconj_vector,
    count: usize,
    centraliser: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let (centraliser, group) = (output(centraliser, "centraliser")?, get(group, "group")?);
        let elements = get(elements, "elements")?;
        let elements = flat::rows(elements, count, group.element_length(), "elements")?;
        centraliser.set(new_handle(group.centraliser(&elements)?));
        Ok(())
    })
}

/// An h in `group` with h^-1 x h = y, for each of `count` elements x in the list `xs` and its y in
/// the list `ys`, all in the whole group. If there is none, `found` is false and `witness` is
/// emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_conjugator(
    group: *const twistconj_group,
    xs: *const twistconj_vector,
    ys: *const twistconj_vector,
    count: usize,
    witness: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(witness, found, || {
        let group = get(group, "group")?;
        let xs = flat::rows(get(xs, "xs")?, count, group.element_length(), "xs")?;
        let ys = flat::rows(get(ys, "ys")?, count, group.element_length(), "ys")?;
        group.conjugator(&xs, &ys)
    })
}
