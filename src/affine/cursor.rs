//! Runs through the least points of the orbits of a step, in lexicographic order.

use super::step::{compare, Step};
use crate::integer::Int;
use crate::lattice::{copy, increment, zero, Vector};

/// Up to this many cells are crossed off in a bit table. Beyond it, memory stays bounded at the
/// price of computing each orbit from each of its cells.
const TABULATED_CELLS: usize = 1 << 26;

pub(crate) struct Cursor {
    /// `None` after the last orbit.
    point: Option<Vector>,
    /// Empty if the cells are not tabulated.
    seen: Vec<u64>,
}

/// The word and the bit of a tabulated cell.
fn place(point: &[Int], bounds: &[Int]) -> (usize, u64) {
    let small = |a: &Int| a.to_usize().expect("tabulated cells are few");
    let digits = point.iter().zip(bounds);
    let index = digits.fold(0, |index, (a, bound)| index * small(bound) + small(a));
    (index / 64, 1 << (index % 64))
}

impl Cursor {
    /// At the orbit of zero, unless there are infinitely many orbits.
    pub fn new(step: &Step) -> Option<Cursor> {
        let size = step.size()?.to_usize();
        let tabulated = size.filter(|&size| size <= TABULATED_CELLS && !step.is_linear());
        Some(Cursor {
            point: Some(zero(step.cells.bounds()?.len())),
            seen: vec![0; tabulated.unwrap_or(0).div_ceil(64)],
        })
    }

    pub fn point(&self) -> Option<&Vector> {
        self.point.as_ref()
    }

    /// Moves to the next orbit. If the call is aborted, the cursor stays where it was.
    pub fn advance(&mut self, step: &Step) {
        let (Some(point), Some(bounds)) = (&self.point, step.cells.bounds()) else {
            return;
        };
        if !self.seen.is_empty() {
            for cell in &step.orbit(copy(point)).points {
                let (word, bit) = place(cell, bounds);
                self.seen[word] |= bit;
            }
        }
        let is_least = |point: &[Int]| {
            if !self.seen.is_empty() {
                let (word, bit) = place(point, bounds);
                return self.seen[word] & bit == 0 && step.cells.is_name(point);
            }
            let no_less = |cell: &Vector| compare(cell, point).is_ge();
            step.cells.is_name(point)
                && (step.is_linear() || step.orbit(copy(point)).points.iter().all(no_less))
        };
        let mut next = copy(point);
        while increment(&mut next, bounds) {
            if is_least(&next) {
                self.point = Some(next);
                return;
            }
        }
        self.point = None;
    }
}
