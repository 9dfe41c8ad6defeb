//! Kernels of the linear part of an action on a section of the abelian group, where orbits are
//! finite. A kernel is found by stabilising one basis vector after another.

use super::translations::Translations;
use super::{Action, AffineAction, AffineMap, Cells, Step};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{zero, Lattice, Vector};
use crate::pcp::Sequence;
use std::sync::Arc;

/// The linear part of an action.
#[derive(Clone, Copy)]
pub(super) struct Linear<'a>(pub &'a dyn AffineAction);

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

/// The kernel on upper/lower.
pub(super) fn kernel_by_orbits(
    action: &dyn AffineAction,
    subgroup: &Sequence,
    upper: &Lattice,
    lower: &Lattice,
) -> Sequence {
    let (action, mut kernel) = (Linear(action), subgroup.clone());
    let maps_of = |s: &Sequence| -> Vec<_> { s.elements().iter().map(|h| action.map(h)).collect() };
    let mut maps = maps_of(&kernel);
    for row in upper.rows() {
        let mut points = Translations::new(Sequence::default(), std::iter::empty(), lower.clone());
        let point = points.name(row);
        if maps.iter().any(|m| points.name(&m.apply(&point)) != point) {
            points.movers = maps;
            let movers = kernel.elements().to_vec();
            let step = Step::new(&Arc::new(Subgroup::from(kernel)), points, movers);
            kernel = step.stabiliser(&action, row).sequence;
            maps = maps_of(&kernel);
        }
    }
    kernel
}
