//! The step on the finite quotient of a polycyclic-by-finite range (algorithms 8 and 9).
//!
//! The cells are single elements of the quotient, so this is the plain orbit algorithm. Its
//! stabilisers keep what the maps send into the polycyclic subgroup, which need not be invariant.
//! Large quotients are left to `search`.

use super::{Problem, Scope};
use crate::affine::{Action, Cells, Step};
use crate::finite::{Extension, Permutation};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, zero, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::sync::Arc;

struct Elements {
    range: Arc<Presented>,
    scope: Scope,
    /// φ(h)⁻¹ and ψ(h) in the quotient, for each mover h.
    movers: Vec<[Permutation; 2]>,
    bounds: Vector,
}

pub(super) fn extension_of(range: &Presented) -> &Extension {
    range
        .extension
        .as_ref()
        .expect("only an extension has a top")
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
    let extension = extension_of(range);
    let sides = |h: &Vector| {
        let sides = [
            range.inverse(&problem.phi.image_cut(h, k)),
            problem.psi.image_cut(h, k),
        ];
        sides.map(|x| extension.permutation(&x))
    };
    let cells = Elements {
        range: range.clone(),
        scope: scope.clone(),
        movers: movers.iter().map(sides).collect(),
        bounds: (0..k)
            .map(|i| Int::from_usize(extension.chain.size(i)))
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
        let ([left, right], extension) = (&self.movers[mover], extension_of(&self.range));
        let mut image = zero(cell.len());
        let coordinates = extension
            .chain
            .between(left, &extension.quotient(cell), right);
        image
            .iter_mut()
            .zip(coordinates)
            .for_each(|(a, c)| *a = Int::from_usize(c));
        match self.scope {
            Scope::Modulo(_) => self.name(&image),
            _ => image,
        }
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
