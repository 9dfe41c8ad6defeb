//! Kernels of the linear part of an action, on a section of the abelian group. A kernel is found
//! by stabilising one basis vector after another.

use super::plan::{plan, plan_search};
use super::{Action, AffineAction, AffineMap, Chart, Local};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{scaled, zero, Lattice, Vector};
use crate::pcp::Sequence;
use std::sync::Arc;

#[derive(Clone, Copy)]
struct Linear<'a>(&'a dyn AffineAction);

impl Action for Linear<'_> {
    fn group(&self) -> &Presented {
        self.0.group()
    }

    fn act(&self, point: &[Int], h: &[Int]) -> Vector {
        self.map(h).apply(point)
    }
}

impl AffineAction for Linear<'_> {
    fn map(&self, h: &[Int]) -> AffineMap {
        let AffineMap { linear, shift } = self.0.map(h);
        let shift = zero(shift.len());
        AffineMap { linear, shift }
    }
}

/// The kernel on upper/lower, on which orbits must be finite.
pub(super) fn kernel_by_orbits(
    action: &dyn AffineAction,
    subgroup: &Sequence,
    upper: &Lattice,
    lower: &Lattice,
) -> Sequence {
    let action = Linear(action);
    let mut acting = Arc::new(Subgroup::from(subgroup.clone()));
    let mut step = plan_search(&action, &acting, lower);
    for row in upper.rows() {
        if step.orbit(step.cells.name(row)).points.len() > 1 {
            acting = Arc::new(step.stabiliser(&action, row));
            step = plan_search(&action, &acting, lower);
        }
    }
    acting.sequence.clone()
}

/// The kernel on upper/lower modulo 3.
pub(super) fn congruence_kernel(
    action: &dyn AffineAction,
    subgroup: &Sequence,
    upper: &Lattice,
    lower: &Lattice,
) -> Sequence {
    let triples = upper.rows().iter().map(|row| scaled(&Int::from(3), row));
    kernel_by_orbits(action, subgroup, upper, &lower.clone().plus(triples))
}

/// The kernel on upper/lower, whatever the orbits.
fn kernel(
    action: &dyn AffineAction,
    subgroup: Sequence,
    upper: &Lattice,
    lower: &Lattice,
) -> Sequence {
    let mut acting = Arc::new(Subgroup::from(subgroup));
    for row in upper.rows() {
        let mut chart = Chart::new(row, upper.clone());
        loop {
            let (local, relations) = (Local(Linear(action), &chart), chart.local_lattice(lower));
            let (step, solved) = plan(&local, &acting, &relations);
            acting = Arc::new(step.stabiliser(&local, &chart.local(row)));
            if solved == relations {
                break;
            }
            chart = chart.restricted(&chart.local(row), &solved);
        }
    }
    acting.sequence.clone()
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
            let congruent = congruence_kernel(action, &subgroup, &upper, &torsion);
            lower = moved(&congruent, &upper, &torsion).saturation();
            if lower == upper {
                lower = torsion.clone();
            }
            subgroup = kernel(action, subgroup, &upper, &lower);
        }
        upper = lower;
    }
    loop {
        let lower = moved(&subgroup, &upper, relations);
        if lower == upper {
            return kernel(action, subgroup, &upper, relations);
        }
        upper = lower;
    }
}
