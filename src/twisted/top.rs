//! The step on the finite quotient of a polycyclic-by-finite range (algorithms 8 and 9).
//!
//! The cells are single elements of the quotient, so this is the plain orbit algorithm. Its
//! stabilisers keep what the maps send into the polycyclic subgroup, which need not be invariant.

use super::{Problem, Scope};
use crate::affine::{Action, Cells, Step};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::sync::Arc;

struct Elements {
    range: Arc<Presented>,
    scope: Scope,
    /// φ(h)⁻¹ and ψ(h) in the quotient, for each mover h.
    movers: Vec<[Vector; 2]>,
    bounds: Vector,
}

pub(super) fn step(problem: &Problem, acting: &Arc<Subgroup>, scope: &Scope) -> Step {
    let (range, k) = (&problem.range.group, problem.range().top());
    let movers: Vec<Vector> = acting
        .sequence
        .elements()
        .iter()
        .chain(acting.top_generators())
        .cloned()
        .collect();
    let sides = |h: &Vector| {
        [
            range.inverse(&problem.phi.image_cut(h, k)),
            problem.psi.image_cut(h, k),
        ]
    };
    let chain = range.extension.iter().map(|extension| &extension.chain);
    let cells = Elements {
        range: range.clone(),
        scope: scope.clone(),
        movers: movers.iter().map(sides).collect(),
        bounds: chain
            .flat_map(|chain| (0..k).map(|i| Int::from_usize(chain.size(i))))
            .collect(),
    };
    Step::new(acting, cells, movers)
}

impl Cells for Elements {
    fn name(&self, point: &[Int]) -> Vector {
        let mut name = copy(point);
        if let Scope::Modulo(normal) = &self.scope {
            normal.reduce(&*self.range, &mut name);
        }
        name
    }

    fn moved(&self, cell: &[Int], mover: usize) -> Vector {
        let [left, right] = &self.movers[mover];
        let mut image = self.range.product(left, cell);
        self.range.multiply(&mut image, right);
        self.name(&image)
    }

    fn transporter(&self, group: &Presented, _from: &[Int], _to: &[Int]) -> Vector {
        group.one()
    }

    fn stabiliser(&self, _group: &Presented, _point: &[Int]) -> Sequence {
        Sequence::default()
    }

    fn bounds(&self) -> Option<&[Int]> {
        Some(&self.bounds)
    }

    fn is_name(&self, point: &[Int]) -> bool {
        match &self.scope {
            Scope::Within(subgroup) => subgroup.sift_top(&*self.range, &mut copy(point)),
            _ => true,
        }
    }
}

impl Action for Problem {
    fn group(&self) -> &Presented {
        self.source()
    }

    fn act(&self, point: &[Int], h: &[Int]) -> Vector {
        Problem::act(self, point, h)
    }
}
