//! Orbits of a group S as finite unions of cells: transporters, stabilisers and least points.

use super::orbit::{short_transporter, Movers, Orbit};
use super::{Action, Cells, Cursor};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::cmp::Ordering;
use std::sync::Arc;

/// The cells to try for a short transporter, before a long orbit is computed in full.
const SHORT_SEARCH: usize = 4096;

pub(crate) struct Step {
    acting: Arc<Subgroup>,
    pub(super) cells: Box<dyn Cells>,
    /// Elements of the induced sequence of S, then its top generators.
    movers: Vec<Vector>,
}

/// Lexicographic, with 0 < 1 < -1 < 2 < …, so that zero is least and the order of non-negative
/// vectors is the usual one.
pub(super) fn compare(a: &[Int], b: &[Int]) -> Ordering {
    let key = |x: &Int| (x.abs(), x.is_negative());
    a.iter().map(key).cmp(b.iter().map(key))
}

impl Step {
    /// `movers` must include the top generators of `acting`, at the end.
    pub fn new(acting: &Arc<Subgroup>, cells: impl Cells + 'static, movers: Vec<Vector>) -> Step {
        Step {
            acting: acting.clone(),
            cells: Box::new(cells),
            movers,
        }
    }

    pub(super) fn movers(&self) -> Movers {
        Movers {
            polycyclic: self.movers.len() - self.acting.top_generators().len(),
            all: self.movers.len(),
        }
    }

    /// Whether each orbit is one cell.
    pub fn is_linear(&self) -> bool {
        self.movers.is_empty()
    }

    /// Whether, moreover, all points have the same stabiliser.
    pub fn is_uniform(&self) -> bool {
        self.is_linear() && self.cells.is_uniform()
    }

    /// A bound on the number of cells, if finite. It is exact on an abelian layer.
    pub fn size(&self) -> Option<Int> {
        self.cells.bounds().map(Int::product)
    }

    /// The stabiliser of `point` in the normal subgroup alone, if the whole stabiliser might need a
    /// long orbit, or generators too large to be worth computing.
    pub fn partial_stabiliser(&self, group: &Presented, point: &[Int]) -> Option<Sequence> {
        self.cells
            .has_long_orbits()
            .then(|| self.cells.stabiliser(group, point))
    }

    pub(super) fn orbit(&self, cell: Vector) -> Orbit {
        Orbit::new(cell, self.movers(), |cell, mover| {
            self.cells.moved(cell, mover)
        })
    }

    /// The number of orbits, if a formula gives it, and, with `thrifty`, is cheaper than a search.
    pub fn count_by_formula(&self, thrifty: bool) -> Option<Int> {
        self.cells.count(self.movers(), thrifty)
    }

    /// The number of orbits, if finite.
    pub fn count(&self) -> Option<Int> {
        self.count_by_formula(true).or_else(|| {
            let mut cursor = Cursor::new(self)?;
            let mut count = Int::ZERO;
            while cursor.point().is_some() {
                count += &Int::ONE;
                cursor.advance(self);
            }
            Some(count)
        })
    }

    /// Completes `h`, which takes `from` into the cell of `to`, so that it takes it to `to`.
    fn correct(&self, action: &dyn Action, from: &[Int], mut h: Vector, to: &[Int]) -> Vector {
        let (group, reached) = (action.group(), action.act(from, &h));
        if *reached != *to {
            group.multiply(&mut h, &self.cells.transporter(group, &reached, to));
        }
        h
    }

    /// An element that takes one point to the other, if there is one.
    pub fn transporter(&self, action: &dyn Action, from: &[Int], to: &[Int]) -> Option<Vector> {
        let (start, goal) = (self.cells.name(from), self.cells.name(to));
        if start == goal {
            return Some(self.cells.transporter(action.group(), from, to));
        }
        let (group, cells) = (action.group(), &*self.cells);
        let search =
            || short_transporter(group, &self.movers, cells, [&start, &goal], SHORT_SEARCH);
        let h = cells.has_long_orbits().then(search).flatten().or_else(|| {
            let orbit = self.orbit(start.clone());
            Some(orbit.transporter(
                group,
                &self.movers,
                cells,
                orbit.points.get_index_of(&goal)?,
            ))
        })?;
        Some(self.correct(action, from, h, to))
    }

    /// The orbit of `point`, and the index of its least name.
    fn search(&self, point: &[Int]) -> (Orbit, usize) {
        let orbit = self.orbit(self.cells.name(point));
        let indices = 0..orbit.points.len();
        let index = indices.min_by(|&a, &b| compare(&orbit.points[a], &orbit.points[b]));
        (orbit, index.expect("an orbit has a point"))
    }

    /// The least name in the orbit of `point`.
    pub fn least_name(&self, point: &[Int]) -> Vector {
        let (orbit, index) = self.search(point);
        copy(&orbit.points[index])
    }

    /// That name, and an element that takes the point there.
    pub fn least(&self, action: &dyn Action, point: &[Int]) -> (Vector, Vector) {
        let (orbit, index) = self.search(point);
        let least = copy(&orbit.points[index]);
        let h = orbit.transporter(action.group(), &self.movers, &*self.cells, index);
        let h = self.correct(action, point, h, &least);
        (least, h)
    }

    pub fn stabiliser(&self, action: &dyn Action, point: &[Int]) -> Subgroup {
        let group = action.group();
        let mut sequence = self.cells.stabiliser(group, point);
        if self.is_linear() {
            return sequence.into();
        }
        let orbit = self.orbit(self.cells.name(point));
        let back = |h: &[Int], index: usize| match index {
            0 => copy(h),
            _ => group.product(
                h,
                &group.inverse(&orbit.transporter(group, &self.movers, &*self.cells, index)),
            ),
        };
        for round in &orbit.rounds {
            let h = group.power(&self.movers[round.mover], &Int::from_usize(round.times));
            let h = self.correct(action, point, back(&h, round.index), point);
            sequence.adjoin_normalising(group, h);
        }

        // Schreier generators for the blocks, until the orbit-stabiliser theorem says it is enough.
        let mut stabiliser = Subgroup::from(sequence);
        let blocks = orbit.points.len() / orbit.block;
        let order = self.acting.top_order().div_floor(&Int::from_usize(blocks));
        let Movers { polycyclic, all } = self.movers();
        for first in (0..blocks).map(|block| block * orbit.block) {
            if stabiliser.top_order() == order {
                break;
            }
            let there = orbit.transporter(group, &self.movers, &*self.cells, first);
            for mover in polycyclic..all {
                let image = self.cells.moved(&orbit.points[first], mover);
                let index = orbit
                    .points
                    .get_index_of(&image)
                    .expect("an orbit is closed");
                let h = back(&group.product(&there, &self.movers[mover]), index);
                if !stabiliser.sift_top(group, &mut h.clone()) {
                    stabiliser.adjoin_top(group, self.correct(action, point, h, point));
                }
            }
        }
        stabiliser
    }
}
