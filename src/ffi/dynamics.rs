//! Fixed point theory: Nielsen and Lefschetz numbers, indices, and zeta functions.

use super::flat;
use super::group::twistconj_group;
use super::homomorphism::twistconj_hom;
use super::pair::twistconj_pair;
use super::pointer::{contents, get, output};
use super::status::{guard, invalid, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Int, Result, ZetaFunction, ZetaKind};

/// The zeta function of the Reidemeister numbers, in any group.
pub const TWISTCONJ_ZETA_REIDEMEISTER: u32 = 0;
/// The zeta function of the Nielsen numbers, in a torsion-free group.
pub const TWISTCONJ_ZETA_NIELSEN: u32 = 1;
/// The zeta function of the Lefschetz numbers, in a torsion-free group.
pub const TWISTCONJ_ZETA_LEFSCHETZ: u32 = 2;

unsafe fn zeta_function(endo: *const twistconj_hom, kind: u32) -> Result<Option<ZetaFunction>> {
    get(endo, "endo")?.zeta_function(match kind {
        TWISTCONJ_ZETA_REIDEMEISTER => ZetaKind::Reidemeister,
        TWISTCONJ_ZETA_NIELSEN => ZetaKind::Nielsen,
        TWISTCONJ_ZETA_LEFSCHETZ => ZetaKind::Lefschetz,
        _ => return Err(invalid(format!("there is no zeta function of kind {kind}"))),
    })
}

unsafe fn give_fraction(
    numerator: *mut twistconj_vector,
    denominator: *mut twistconj_vector,
    compute: impl FnOnce() -> Result<Option<[Vec<Int>; 2]>>,
) -> twistconj_status {
    guard(|| {
        let places = (
            contents(numerator, "numerator")?,
            contents(denominator, "denominator")?,
        );
        if numerator == denominator {
            let message = "`numerator` and `denominator` are the same vector";
            return Err(invalid(message.into()));
        }
        let [above, below] = compute()?.unwrap_or_default();
        places.0.set(above);
        places.1.set(below);
        Ok(())
    })
}

/// An element of finite order other than the identity. If the group is torsion-free, `found` is
/// false and `element` is emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_group_torsion_element(
    group: *const twistconj_group,
    element: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    guard(|| {
        let (element, found) = (contents(element, "element")?, output(found, "found")?);
        let u = get(group, "group")?.torsion_element()?;
        found.set(u.is_some());
        element.set(u.unwrap_or_default());
        Ok(())
    })
}

/// The number of essential classes, as one entry. The groups must be torsion-free. Unless one of the
/// maps is the identity, they must also be virtually nilpotent and have one Hirsch length. Other
/// groups give TWISTCONJ_UNSUPPORTED_GROUP. A class with a trivial stabiliser is essential. Where a
/// manifold is not orientable, another can have the semi-index 1, and TWISTCONJ_UNDECIDED says that
/// this could not be settled.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_nielsen_number(
    pair: *const twistconj_pair,
    number: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(number, "number")?.set(vec![get(pair, "pair")?.nielsen_number()?]);
        Ok(())
    })
}

/// A list of the canonical representatives of those classes, which may be empty.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_essential_representatives(
    pair: *const twistconj_pair,
    representatives: *mut twistconj_vector,
    count: *mut usize,
) -> twistconj_status {
    guard(|| {
        let representatives = contents(representatives, "representatives")?;
        let count = output(count, "count")?;
        let list = get(pair, "pair")?.essential_representatives()?;
        count.set(list.len());
        representatives.set(list.into_flat());
        Ok(())
    })
}

/// The Lefschetz number of two maps, as one entry, for the same groups as the Nielsen number. The
/// manifolds must be orientable, unless the second map is the identity. Each is oriented by the
/// generators of infinite relative order of its whole group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_pair_lefschetz_number(
    pair: *const twistconj_pair,
    number: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(number, "number")?.set(vec![get(pair, "pair")?.lefschetz_number()?]);
        Ok(())
    })
}

/// The Lefschetz number of an endomorphism of a torsion-free group, as one entry.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_lefschetz_number(
    endo: *const twistconj_hom,
    number: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        contents(number, "number")?.set(vec![get(endo, "endo")?.lefschetz_number()?]);
        Ok(())
    })
}

/// The index, -1, 0 or 1, of the class of g under g . h = endo(h)^-1 g h, in a torsion-free group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_fixed_point_index(
    endo: *const twistconj_hom,
    g: *const twistconj_vector,
    index: *mut i32,
) -> twistconj_status {
    guard(|| {
        let index = output(index, "index")?;
        index.set(get(endo, "endo")?.fixed_point_index(get(g, "g")?)?.into());
        Ok(())
    })
}

/// Whether every iterate of an endomorphism has finitely many classes.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_is_tame(
    endo: *const twistconj_hom,
    tame: *mut bool,
) -> twistconj_status {
    guard(|| {
        output(tame, "tame")?.set(get(endo, "endo")?.is_tame()?);
        Ok(())
    })
}

/// The function exp(sum of a_n z^n / n), where a_n is the number of the n-th iterate that `kind`, a
/// TWISTCONJ_ZETA_ constant, selects. The two polynomials are coprime, and are given by their
/// coefficients from the constant one up, which is 1. Both are empty if some a_n is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_zeta_function(
    endo: *const twistconj_hom,
    kind: u32,
    numerator: *mut twistconj_vector,
    denominator: *mut twistconj_vector,
) -> twistconj_status {
    give_fraction(numerator, denominator, || {
        zeta_function(endo, kind)?.map(|f| f.fraction()).transpose()
    })
}

/// The sum of a_n z^n, in the same form. The numerator has constant term 0, and is empty if every
/// a_n is 0. The denominator is empty if some a_n is infinite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_generating_function(
    endo: *const twistconj_hom,
    kind: u32,
    numerator: *mut twistconj_vector,
    denominator: *mut twistconj_vector,
) -> twistconj_status {
    give_fraction(numerator, denominator, || {
        let zeta = zeta_function(endo, kind)?;
        zeta.map(|f| f.generating_function()).transpose()
    })
}

/// The zeta function as a product of powers of polynomials, in which nothing cancels. Each factor
/// is its exponent, its number of coefficients, and those from the constant one up. If some a_n is
/// infinite, `found` is false and `factors` is emptied.
#[no_mangle]
pub unsafe extern "C" fn twistconj_hom_zeta_factors(
    endo: *const twistconj_hom,
    kind: u32,
    factors: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    guard(|| {
        let (factors, found) = (contents(factors, "factors")?, output(found, "found")?);
        let (zeta, mut entries) = (zeta_function(endo, kind)?, Vec::new());
        for (coefficients, exponent) in zeta.iter().flat_map(ZetaFunction::factors) {
            entries.extend([exponent.into(), flat::from_index(coefficients.len())]);
            entries.extend_from_slice(coefficients);
        }
        found.set(zeta.is_some());
        factors.set(entries);
        Ok(())
    })
}
