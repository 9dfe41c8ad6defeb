//! The largest finite normal subgroup T, and the Fitting subgroup modulo it.
//!
//! Along the Fitting series, the elements that act trivially on every layer over Q form a group that is
//! nilpotent modulo T. So T is its set of elements of finite order.

use crate::affine::{linear_kernel, AffineMap, Mapped};
use crate::error::Result;
use crate::group::Subgroup;
use crate::integer::Int;
use crate::lattice::{zero, Lattice};
use crate::twisted::fitting_model;
use crate::Group;

/// The preimage of the Fitting subgroup of G/T.
pub(super) fn unipotent_part(group: &Group) -> Group {
    let model = fitting_model(group.model());
    let (layered, mut kernel) = (&model.layered, Subgroup::clone(model.layered.whole()));
    for (i, layer) in layered.layers.iter().enumerate() {
        let (d, torsion) = (layer.positions.len(), layer.relations.saturation());
        let moves = |h| layered.conjugation(h, i).is_some();
        if torsion.rank() < d && kernel.generators().any(|h| moves(&h[..])) {
            let action = Mapped(&layered.group, |h: &[Int]| AffineMap {
                linear: layered.conjugation(h, i),
                shift: zero(d),
            });
            kernel = linear_kernel(&action, kernel.clone(), [&Lattice::full(d), &torsion]);
        }
    }
    group.export_subgroup(&model.export_subgroup(group.model().group(), &kernel))
}

/// T, from that group, unless it is trivial.
pub(super) fn torsion_subgroup(unipotent: &Group) -> Result<Option<Group>> {
    let Some(element) = unipotent.torsion_element()? else {
        return Ok(None);
    };
    let normal = unipotent.normal_closure(&unipotent.subgroup(&[element])?)?;
    let natural = unipotent.quotient(&normal)?;
    match torsion_subgroup(natural.range())? {
        Some(rest) => natural.preimage_group(&rest).map(Some),
        None => Ok(Some(normal)),
    }
}
