//! Orientations, and the index of a coincidence class between orientable manifolds.
//!
//! The generators of infinite relative order orient a virtually nilpotent group: the logarithms of
//! their powers are a basis of its Lie algebra. An element with a positive leading exponent may
//! stand in for the generator of its depth, since that change of basis is triangular.

use crate::affine::{AffineAction, AffineMap, Quotient};
use crate::group::{Layered, Presented};
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::twisted::action::LayerAction;
use crate::twisted::averaging::inner_part;
use crate::twisted::node::Stage;
use crate::twisted::{Node, Scope};

/// Follows a chain of subgroups down to 1, each with a basis modulo the next.
#[derive(Default)]
struct Frame {
    depths: Vec<usize>,
    reversed: bool,
}

impl Frame {
    /// `coordinates` embeds upper/lower in a lattice of its rank.
    fn push(
        &mut self,
        group: &Presented,
        [upper, lower]: [&Sequence; 2],
        coordinates: impl Fn(&Vector) -> Vector,
    ) {
        let mut rows = Vec::new();
        for (x, &depth) in upper.elements().iter().zip(upper.depths()) {
            if group.relative_order(depth).is_zero() && lower.at_depth(depth).is_none() {
                self.reversed ^= self.depths.iter().filter(|&&d| d > depth).count() % 2 == 1;
                self.depths.push(depth);
                rows.push(coordinates(x));
            }
        }
        self.reversed ^= Matrix::new(rows.len(), rows).determinant().is_negative();
    }
}

impl Layered {
    /// Whether a loop reverses the orientation of the group's manifold.
    pub fn is_reversed_by(&self, g: &[Int]) -> bool {
        let reverses = |i: &usize| {
            let (linear, shift) = (self.conjugation(g, *i), Vector::new());
            let free = || Quotient::new(&self.layers[*i].relations);
            linear.is_some()
                && (free().linear(&AffineMap { linear, shift }))
                    .determinant()
                    .is_negative()
        };
        (0..self.layers.len()).filter(reverses).count() % 2 == 1
    }

    /// Whether another presentation gives the opposite orientation. This one is that of a torsion-free
    /// virtually nilpotent group along its Fitting series.
    pub fn is_opposite_to(
        &self,
        other: &Presented,
        export: impl Fn(&[Int]) -> Vector,
        import: impl Fn(&[Int]) -> Vector,
    ) -> bool {
        let term = |start: usize| {
            let mut term = Sequence::default();
            for x in Sequence::tail(&*self.group, start).elements().iter().rev() {
                term.adjoin_normalising(other, export(x));
            }
            term
        };
        let (mut frame, start) = (Frame::default(), self.nilpotent_start());
        for layer in self.layers.iter().filter(|l| l.positions.start >= start) {
            let terms = [term(layer.positions.start), term(layer.positions.end)];
            frame.push(other, terms.each_ref(), |x| {
                import(x)[layer.positions.clone()].into()
            });
        }
        frame.reversed
    }
}

impl Node {
    /// The index of the classes in this coset of the Fitting subgroup, which have trivial stabilisers.
    /// It is the sign of the determinant of h ↦ δ(h), which the stabilisers make block triangular.
    pub fn coincidence_index(&self) -> Int {
        let Stage::Layer(first) = self.stage else {
            return Int::ONE;
        };
        let (problem, mut frame) = (&*self.problem, Frame::default());
        let (inner, element) = (inner_part(self), self.element.clone());
        let mut node = Node::at(&self.problem, first, element, inner, Scope::Whole);
        while let Stage::Layer(layer) = node.stage {
            let child = node.own_child();
            let action = LayerAction {
                problem,
                layer,
                coset: &node.element,
                modulo: None,
            };
            let terms = [&node.stabiliser.sequence, &child.stabiliser.sequence];
            frame.push(problem.source(), terms, |h| action.map(h).shift);
            node = child;
        }
        Int::from(if frame.reversed { -1 } else { 1 })
    }
}
