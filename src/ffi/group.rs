//! Groups, subgroups and the arithmetic of their elements.

mod normal;
mod presentations;
mod structure;

use super::flat::{self, Reader};
use super::pointer::{contents, free, get, new_handle, optional, output, with_capacity, Handle};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Group, Presentation, Result};

/// A polycyclic or polycyclic-by-finite group, or a subgroup of one.
pub struct twistconj_group;

impl Handle for twistconj_group {
    type Value = Group;
    const KIND: &'static str = "group";
    const TAG: [u8; 8] = *b"tcGroup_";
}

/// Calls `read` until the optional argument `name` is used up.
unsafe fn each_relation(
    relations: *const twistconj_vector,
    name: &str,
    mut read: impl FnMut(&mut Reader) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::new(optional(relations, name)?.map_or(&[], Vec::as_slice), name);
    while !reader.at_end() {
        read(&mut reader)?;
    }
    Ok(())
}

/// Makes a polycyclic group, and checks that its presentation is consistent. `relative_orders`
/// has one entry r_i per generator, 0 for infinite. The other three are NULL, or hold relations
/// end to end. In each, k is the number of letters of the word, whose generators come after i.
///
/// - powers              i, k, word       g_i^r_i = word           unlisted: trivial
/// - conjugates          j, i, k, word    g_i^-1 g_j g_i = word    unlisted: they commute
/// - inverse_conjugates  j, i, k, word    g_i g_j g_i^-1 = word    never needed, only checked
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_new(
    relative_orders: *const twistconj_vector,
    powers: *const twistconj_vector,
    conjugates: *const twistconj_vector,
    inverse_conjugates: *const twistconj_vector,
    group: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        let given = get(relative_orders, "relative_orders")?;
        let mut orders = with_capacity(given.len())?;
        orders.extend_from_slice(given);
        let mut presentation = Presentation::new(orders)?;
        each_relation(powers, "powers", |r| {
            presentation.set_power(r.index()?, r.counted_word()?)
        })?;
        each_relation(conjugates, "conjugates", |r| {
            presentation.set_conjugate(r.index()?, r.index()?, r.counted_word()?)
        })?;
        each_relation(inverse_conjugates, "inverse_conjugates", |r| {
            presentation.set_inverse_conjugate(r.index()?, r.index()?, r.counted_word()?)
        })?;
        group.set(new_handle(Group::new(&presentation)?));
        Ok(())
    })
}

/// Frees a group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_free(group: *mut twistconj_group) {
    free(group);
}

/// Makes the subgroup that a list of `count` elements generates.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_subgroup(
    group: *const twistconj_group,
    generators: *const twistconj_vector,
    count: usize,
    subgroup: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = output(subgroup, "subgroup")?;
        let group = get(group, "group")?;
        let generators = get(generators, "generators")?;
        let generators = flat::rows(generators, count, group.element_length(), "generators")?;
        subgroup.set(new_handle(group.subgroup(&generators)?));
        Ok(())
    })
}

/// Makes the commutator subgroup.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_derived_subgroup(
    group: *const twistconj_group,
    subgroup: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = output(subgroup, "subgroup")?;
        let group = get(group, "group")?;
        let series = group.derived_series()?;
        subgroup.set(new_handle(series.get(1).unwrap_or(group).clone()));
        Ok(())
    })
}

/// The number of entries of an element, which may be 0.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_element_length(
    group: *const twistconj_group,
    length: *mut usize,
) -> twistconj_status {
    guard(|| {
        output(length, "length")?.set(get(group, "group")?.element_length());
        Ok(())
    })
}

/// A list of generators. In a polycyclic group it is the canonical induced sequence. In an
/// extension: generators modulo the normal subgroup, then the induced sequence of the
/// intersection with it.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_generators(
    group: *const twistconj_group,
    generators: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (generators, count) = (contents(generators, "generators")?, output(count, "count")?);
        let list = get(group, "group")?.generators()?;
        count.set(list.len());
        generators.set(list.into_flat());
        Ok(())
    })
}

/// Short generators, end to end, if the group is a stabiliser whose induced sequence is huge, and
/// otherwise a `count` of 0. Such a group is infinite, and has infinite index in the group that acts.
/// Every other question about it needs that sequence, and may meet a limit.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_short_generators(
    group: *const twistconj_group,
    generators: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let (generators, count) = (contents(generators, "generators")?, output(count, "count")?);
        let list = get(group, "group")?.short_generators()?;
        count.set(list.as_ref().map_or(0, |list| list.len()));
        generators.set(list.map(|list| list.into_flat()).unwrap_or_default());
        Ok(())
    })
}

/// The order as one entry, 0 for infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_order(
    group: *const twistconj_group,
    order: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(order, "order")?.set(flat::from_cardinal(get(group, "group")?.order()?));
        Ok(())
    })
}

/// The index of a subgroup as one entry, 0 for infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_index(
    group: *const twistconj_group,
    subgroup: *const twistconj_group,
    index: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let index = contents(index, "index")?;
        let value = get(group, "group")?.index(get(subgroup, "subgroup")?)?;
        index.set(flat::from_cardinal(value));
        Ok(())
    })
}

/// Whether an element of the whole group lies in `group`.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_contains(
    group: *const twistconj_group,
    x: *const twistconj_vector,
    contained: *mut bool,
) -> twistconj_status {
    guard(|| {
        output(contained, "contained")?.set(get(group, "group")?.contains(get(x, "x")?)?);
        Ok(())
    })
}

/// The product x y in the whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_multiply(
    group: *const twistconj_group,
    x: *const twistconj_vector,
    y: *const twistconj_vector,
    product: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let product = contents(product, "product")?;
        product.set(get(group, "group")?.multiply(get(x, "x")?, get(y, "y")?)?);
        Ok(())
    })
}

/// A power of x in the whole group. `exponent` has one entry, of either sign.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_power(
    group: *const twistconj_group,
    x: *const twistconj_vector,
    exponent: *const twistconj_vector,
    power: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let power = contents(power, "power")?;
        let exponent = flat::single(get(exponent, "exponent")?, "exponent")?;
        power.set(get(group, "group")?.power(get(x, "x")?, exponent)?);
        Ok(())
    })
}

/// The value of a word in the generators of the whole group. In an extension these are the lifts
/// of the quotient's given generators, then the generators of the normal subgroup.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_collect(
    group: *const twistconj_group,
    word: *const twistconj_vector,
    element: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let element = contents(element, "element")?;
        let word = flat::word(get(word, "word")?, "word")?;
        element.set(get(group, "group")?.collect(&word)?);
        Ok(())
    })
}
