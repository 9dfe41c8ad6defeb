//! Abelian invariants, torsion, cores, normalisers and the Fitting subgroup.

use crate::ffi::group::twistconj_group;
use crate::ffi::pair::give_witness;
use crate::ffi::pointer::{contents, get, new_handle, output};
use crate::ffi::status::{guard, twistconj_status};
use crate::ffi::vector::twistconj_vector;

/// The orders of cyclic groups whose product is G/[G, G], each dividing the next. None is 1, and 0
/// stands for infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_abelian_invariants(
    group: *const twistconj_group,
    invariants: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(invariants, "invariants")?.set(get(group, "group")?.abelian_invariants()?);
        Ok(())
    })
}

/// Whether the identity alone has finite order.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_is_torsion_free(
    group: *const twistconj_group,
    torsion_free: *mut bool,
) -> twistconj_status {
    guard(|| {
        let torsion_free = output(torsion_free, "torsion_free")?;
        torsion_free.set(get(group, "group")?.torsion_element()?.is_none());
        Ok(())
    })
}

/// Makes the largest subgroup of `subgroup` that `group` normalises.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_core(
    group: *const twistconj_group,
    subgroup: *const twistconj_group,
    core: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let (core, subgroup) = (output(core, "core")?, get(subgroup, "subgroup")?);
        core.set(new_handle(get(group, "group")?.core(subgroup)?));
        Ok(())
    })
}

/// Makes the largest nilpotent normal subgroup. TWISTCONJ_UNSUPPORTED_GROUP if the group is not
/// solvable and its finite quotient has many thousands of classes.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_fitting_subgroup(
    group: *const twistconj_group,
    fitting: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let fitting = output(fitting, "fitting")?;
        fitting.set(new_handle(get(group, "group")?.fitting_subgroup()?));
        Ok(())
    })
}

/// Makes the subgroup of `group` that normalises another subgroup of the same whole group.
/// TWISTCONJ_UNSUPPORTED_GROUP if too many conjugates would have to be listed.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_normaliser(
    group: *const twistconj_group,
    subgroup: *const twistconj_group,
    normaliser: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = get(subgroup, "subgroup")?;
        let normaliser = output(normaliser, "normaliser")?;
        normaliser.set(new_handle(get(group, "group")?.normaliser(subgroup)?));
        Ok(())
    })
}

/// An h in `group` with h^-1 U h = V, for two subgroups of the same whole group. If there is none,
/// `found` is false and `conjugator` is emptied. It refuses what twistconj_group_normaliser does.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_subgroup_conjugator(
    group: *const twistconj_group,
    u: *const twistconj_group,
    v: *const twistconj_group,
    conjugator: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    give_witness(conjugator, found, || {
        get(group, "group")?.subgroup_conjugator(get(u, "u")?, get(v, "v")?)
    })
}
