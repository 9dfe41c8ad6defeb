//! Groups given by matrices.

use super::flat;
use super::group::twistconj_group;
use super::pointer::{contents, free, get, new_handle, output, Handle};
use super::status::{guard, invalid, twistconj_status};
use super::vector::twistconj_vector;
use crate::{control, Error, Int, Matrix, MatrixGroup, Result};

/// A group of matrices, with its isomorphism to a twistconj_group. A matrix is a denominator, then
/// the numerators of its entries, row after row. Over the field of a primitive m-th root of unity
/// z, each entry is m numerators: its coefficients of 1, z, .., z^(m-1).
pub struct twistconj_matrix_group;

impl Handle for twistconj_matrix_group {
    type Value = MatrixGroup;
    const KIND: &'static str = "matrix_group";
    const TAG: [u8; 8] = *b"tcMatGrp";
}

fn matrix_of(flat: &[Int]) -> Result<Matrix> {
    let empty = || invalid("a matrix needs a denominator".into());
    let (denominator, numerators) = flat.split_first().ok_or_else(empty)?;
    Ok(Matrix {
        numerators: numerators.to_vec(),
        denominator: denominator.clone(),
    })
}

/// Makes the group that `count` matrices with `degree` rows generate. `conductor` is m, which is 1
/// for rational matrices. TWISTCONJ_UNSUPPORTED_GROUP says that the group is proved not to be
/// polycyclic-by-finite.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_new(
    degree: usize,
    conductor: usize,
    generators: *const twistconj_vector,
    count: usize,
    matrices: *mut *mut twistconj_matrix_group,
) -> twistconj_status {
    guard(|| {
        let matrices = output(matrices, "matrices")?;
        let entries = degree.saturating_mul(degree).saturating_mul(conductor);
        let generators = get(generators, "generators")?;
        let rows = flat::rows(generators, count, entries.saturating_add(1), "generators")?;
        let generators = rows.iter().map(|row| matrix_of(row));
        let generators = generators.collect::<Result<Vec<_>>>()?;
        let group = MatrixGroup::cyclotomic(degree, conductor, &generators)?;
        matrices.set(new_handle(group));
        Ok(())
    })
}

/// Frees a matrix group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_free(matrices: *mut twistconj_matrix_group) {
    free(matrices);
}

/// A new handle of the isomorphic group, in which all questions are asked. It is the same group
/// on each call.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_group(
    matrices: *const twistconj_matrix_group,
    group: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let group = output(group, "group")?;
        group.set(new_handle(get(matrices, "matrices")?.group().clone()));
        Ok(())
    })
}

/// Makes a polycyclic normal subgroup of finite index in that group. Its commutators are unipotent.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_normal_subgroup(
    matrices: *const twistconj_matrix_group,
    subgroup: *mut *mut twistconj_group,
) -> twistconj_status {
    guard(|| {
        let subgroup = output(subgroup, "subgroup")?;
        subgroup.set(new_handle(get(matrices, "matrices")?.normal_subgroup()?));
        Ok(())
    })
}

/// Whether a matrix lies in the group. If it does, `element` receives what it stands for.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_element(
    matrices: *const twistconj_matrix_group,
    matrix: *const twistconj_vector,
    element: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    guard(|| {
        let (element, found) = (contents(element, "element")?, output(found, "found")?);
        let matrix = matrix_of(get(matrix, "matrix")?)?;
        let x = get(matrices, "matrices")?.element(&matrix)?;
        found.set(x.is_some());
        if let Some(x) = x {
            element.set(x);
        }
        Ok(())
    })
}

/// The elements that a list of `count` matrices stand for. All must lie in the group.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_elements(
    matrices: *const twistconj_matrix_group,
    list: *const twistconj_vector,
    count: usize,
    elements: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (matrices, elements) = (get(matrices, "matrices")?, contents(elements, "elements")?);
        let list = get(list, "list")?;
        let rows = flat::rows(list, count, list.len() / count.max(1), "list")?;
        let element = |(i, row): (usize, &Vec<Int>)| {
            let outside = || Error::NotMember(format!("matrix {i} lies outside it"));
            matrices.element(&matrix_of(row)?)?.ok_or_else(outside)
        };
        let all: Vec<_> = control::guard(|| (1..).zip(&rows).map(element).collect())?;
        elements.set(all.concat());
        Ok(())
    })
}

/// The matrices of a list of `count` elements, end to end, each in lowest terms.
#[no_mangle]
pub unsafe extern "C" fn twistconj_matrix_group_matrices(
    matrices: *const twistconj_matrix_group,
    elements: *const twistconj_vector,
    count: usize,
    result: *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let (matrices, result) = (get(matrices, "matrices")?, contents(result, "result")?);
        let length = matrices.group().element_length();
        let elements = flat::rows(get(elements, "elements")?, count, length, "elements")?;
        // One guard for the whole list, so that its time counts as that of one call.
        result.set(control::guard(|| {
            let mut flat = Vec::new();
            for x in &elements {
                let matrix = matrices.matrix(x)?;
                control::reserve(&mut flat, 1 + matrix.numerators.len());
                flat.push(matrix.denominator);
                flat.extend(matrix.numerators);
            }
            Ok(flat)
        })?);
        Ok(())
    })
}
