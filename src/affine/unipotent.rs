//! The subgroup that acts nilpotently on an abelian group, from which a large nilpotent normal
//! subgroup is made.

use super::quotient::Quotient;
use super::{linear_kernel, AffineAction};
use crate::lattice::{Lattice, Matrix};
use crate::pcp::Sequence;
use crate::units::finite_order_test;

/// The least saturated submodule of `upper` modulo which the subgroup acts as a finite group. A
/// polycyclic group is finite if each element of a polycyclic sequence has finite order.
fn infinite_part(
    action: &dyn AffineAction,
    subgroup: &Sequence,
    upper: &Lattice,
    torsion: &Lattice,
) -> Lattice {
    let free = Quotient::new(torsion);
    let maps = subgroup.elements().iter().map(|h| action.map(h));
    let moving = maps.filter(|map| map.linear.is_some());
    let matrices: Vec<Matrix> = moving.map(|map| free.linear(&map)).collect();
    let basis = Matrix::new(free.rank(), upper.rows().iter().map(|v| free.project(v)));
    let images = matrices
        .iter()
        .flat_map(|m| basis.times(&finite_order_test(m)).rows);
    let part = Lattice::spanned_by(free.rank(), images).spun(&matrices.iter().collect::<Vec<_>>());
    free.modulo(&part).kernel
}

/// A characteristic subgroup of `subgroup`, relative to the action, that acts nilpotently on Zᵈ
/// modulo `relations`. Where a subgroup of finite index acts nilpotently, so does this one have
/// finite index, and it is the largest on the torsion-free part.
pub(crate) fn unipotent_kernel(
    action: &dyn AffineAction,
    mut subgroup: Sequence,
    relations: &Lattice,
) -> Sequence {
    let moved = |subgroup: &Sequence, upper: &Lattice, lower: &Lattice| {
        let matrices = subgroup
            .elements()
            .iter()
            .filter_map(|h| action.map(h).linear);
        lower
            .clone()
            .plus(matrices.flat_map(|m| upper.basis().times(&m.minus_identity()).rows))
    };
    let torsion = relations.saturation();
    let mut upper = Lattice::full(relations.width());
    while upper != torsion {
        let mut lower = moved(&subgroup, &upper, &torsion).saturation();
        if lower == upper {
            lower = infinite_part(action, &subgroup, &upper, &torsion);
            if lower == upper {
                lower = torsion.clone();
            }
            subgroup = linear_kernel(action, subgroup.into(), [&upper, &lower]).sequence;
        }
        upper = lower;
    }
    loop {
        let lower = moved(&subgroup, &upper, relations);
        if lower == upper {
            return linear_kernel(action, subgroup.into(), [&upper, relations]).sequence;
        }
        upper = lower;
    }
}
