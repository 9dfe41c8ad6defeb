//! Normal subgroups and quotients.

use crate::ffi::group::twistconj_group;
use crate::ffi::homomorphism::twistconj_hom;
use crate::ffi::pointer::{get, new_handle, output};
use crate::ffi::status::{guard, twistconj_status};

/// Whether `group` normalises another subgroup of the same whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_is_normal(
    group: *const twistconj_group,
    subgroup: *const twistconj_group,
    normal: *mut bool,
) -> twistconj_status {
    guard(|| {
        let normal = output(normal, "normal")?;
        normal.set(get(group, "group")?.normalises(get(subgroup, "subgroup")?)?);
        Ok(())
    })
}

/// Makes the least subgroup that contains `subgroup`, and that `group` normalises.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_normal_closure(
    group: *const twistconj_group,
    subgroup: *const twistconj_group,
    closure: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = get(subgroup, "subgroup")?;
        let closure = output(closure, "closure")?;
        closure.set(new_handle(get(group, "group")?.normal_closure(subgroup)?));
        Ok(())
    })
}

/// Makes [U, V], for two subgroups of one whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_commutator(
    u: *const twistconj_group,
    v: *const twistconj_group,
    commutator: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let commutator = output(commutator, "commutator")?;
        commutator.set(new_handle(get(u, "u")?.commutator_subgroup(get(v, "v")?)?));
        Ok(())
    })
}

/// The Hirsch length.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_hirsch_length(
    group: *const twistconj_group,
    length: *mut usize,
) -> twistconj_status {
    guard(|| {
        output(length, "length")?.set(get(group, "group")?.hirsch_length()?);
        Ok(())
    })
}

/// Makes the natural map onto the quotient by a normal subgroup, which is a new whole group. If
/// `group` lies in that of a polycyclic presentation, the quotient is presented on those of its
/// generators whose relative order modulo `normal` is not 1.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_quotient(
    group: *const twistconj_group,
    normal: *const twistconj_group,
    hom: *mut *mut twistconj_hom,
) -> twistconj_status {
    guard(|| {
        let hom = output(hom, "hom")?;
        hom.set(new_handle(
            get(group, "group")?.quotient(get(normal, "normal")?)?,
        ));
        Ok(())
    })
}
