//! The affine action of the stabiliser of a coset gGᵢ on the layer Gᵢ/Gᵢ₊₁.
//!
//! With δ(h) = g⁻¹ φ(h)⁻¹ g ψ(h), which lies in Gᵢ, (g·a)·h = g δ(h) a^ψ(h) for a in Gᵢ.

use super::Problem;
use crate::affine::{Action, AffineAction, AffineMap};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, difference, is_zero, zero, Vector};
use crate::pcp::Arithmetic;
use std::ops::Range;

pub(super) struct LayerAction<'a> {
    pub problem: &'a Problem,
    pub layer: usize,
    /// Any element of the coset.
    pub coset: &'a [Int],
    /// A normal subgroup that is factored out. The coset must then be the trivial one.
    pub modulo: Option<&'a Subgroup>,
}

impl LayerAction<'_> {
    fn positions(&self) -> Range<usize> {
        self.problem.range.layers[self.layer].positions.clone()
    }

    /// The element of G/Gᵢ₊₁ with these coordinates on the layer.
    fn element(&self, point: &[Int]) -> Vector {
        let Range { start, end } = self.positions();
        let mut g = copy(&self.coset[..end]);
        g[start..].clone_from_slice(point);
        self.problem.range.layers[self.layer]
            .relations
            .reduce(&mut g[start..]);
        g
    }

    /// The coordinates of g·h less those of g, given ψ(h).
    fn displacement(&self, g: &[Int], h: &[Int], psi: &[Int]) -> Vector {
        let (group, start) = (self.problem.range(), self.positions().start);
        if let Some(normal) = self.modulo {
            let mut image = self.problem.act(g, h);
            normal.reduce(group, &mut image);
            return difference(&image[start..], &g[start..]);
        }
        let mut left = self.problem.phi.image_cut(h, g.len());
        // Where g is trivial or central, φ(h) and ψ(h) differ by δ(h), on the layer alone.
        if is_zero(g)
            || is_zero(&psi[..start])
                && self.problem.range.commutator_depth(g, self.layer) >= g.len()
        {
            return difference(&psi[start..], &left[start..]);
        }
        if is_zero(&left) && is_zero(psi) {
            return zero(g.len() - start);
        }
        // g·ψ(h) and φ(h)·g differ by δ(h), on the layer alone.
        group.multiply(&mut left, g);
        difference(&group.product(g, psi)[start..], &left[start..])
    }
}

impl Action for LayerAction<'_> {
    fn group(&self) -> &Presented {
        self.problem.source()
    }

    fn act(&self, point: &[Int], h: &[Int]) -> Vector {
        let g = self.element(point);
        let mut image = self.displacement(&g, h, &self.problem.psi.image_cut(h, g.len()));
        image.iter_mut().zip(point).for_each(|(a, b)| *a += b);
        image
    }
}

impl AffineAction for LayerAction<'_> {
    fn map(&self, h: &[Int]) -> AffineMap {
        let Range { start, end } = self.positions();
        let mut g = zero(end);
        g[..start].clone_from_slice(&self.coset[..start]);
        let psi = self.problem.psi.image_cut(h, end);
        AffineMap {
            linear: self.problem.range.conjugation(&psi, self.layer),
            shift: self.displacement(&g, h, &psi),
        }
    }
}
