//! Cells of a normal subgroup T that acts by translations: the cosets of the lattice L of its
//! shifts. The stabiliser of every point in T is the kernel of the shift.

use super::orbit::{Movers, Orbit, TOLERABLE_ORBIT};
use super::{kernel, word, AffineMap, Cells, Deferred};
use crate::control::{cached, Limit};
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{copy, difference, is_zero, unit, zero, Lattice, Span, Vector};
use crate::pcp::Sequence;
use std::sync::OnceLock;

pub(crate) struct Translations {
    pub subgroup: Sequence,
    relations: Lattice,
    /// The generators that move points, and their shifts.
    active: Vec<usize>,
    shifts: Vec<Vector>,
    /// Transporters and stabilisers do without these, which for a large rank cost the most.
    lattice: OnceLock<Lattice>,
    bounds: OnceLock<Option<Vector>>,
    /// The index of T, if known to be finite.
    pub index: Option<Int>,
    pub movers: Vec<AffineMap>,
    span: OnceLock<Span>,
    kernel: OnceLock<Sequence>,
}

impl Translations {
    /// From the shift of each generator of `subgroup`.
    pub fn new(
        subgroup: Sequence,
        all_shifts: impl Iterator<Item = Vector>,
        relations: Lattice,
    ) -> Translations {
        let (mut active, mut shifts) = (Vec::new(), Vec::new());
        for (slot, mut shift) in all_shifts.enumerate() {
            if !relations.contains(&shift) {
                if relations.rank() == relations.width() {
                    relations.reduce(&mut shift);
                }
                active.push(slot);
                shifts.push(shift);
            }
        }
        Translations {
            bounds: OnceLock::new(),
            subgroup,
            relations,
            active,
            shifts,
            lattice: OnceLock::new(),
            index: None,
            movers: Vec::new(),
            span: OnceLock::new(),
            kernel: OnceLock::new(),
        }
    }

    /// L, with the relations.
    #[inline]
    pub fn lattice(&self) -> &Lattice {
        let shifts = self.shifts.iter().rev().cloned();
        cached(&self.lattice, || self.relations.clone().plus(shifts))
    }

    /// Whether a cell has infinitely many points.
    pub fn are_infinite(&self) -> bool {
        self.lattice().rank() > self.relations.rank()
    }

    fn span(&self) -> &Span {
        cached(&self.span, || Span::new(&self.shifts, &self.relations))
    }

    /// The number of cells that an affine map fixes, from the images of zero and the unit vectors.
    /// They solve v·(M - 1) = -shift, and on a finite group a kernel is as large as the cokernel.
    fn fixed_cells(&self, frame: &[Int]) -> Int {
        let d = self.lattice().width();
        let (shift, images) = frame.split_at(d);
        let displacement = |(i, image): (usize, &[Int])| {
            let mut row = difference(image, shift);
            row[i] -= &Int::ONE;
            row
        };
        let moved = self
            .lattice()
            .clone()
            .plus(images.chunks(d).enumerate().map(displacement));
        moved
            .index()
            .filter(|_| moved.contains(shift))
            .unwrap_or_default()
    }
}

impl Cells for Translations {
    fn name(&self, point: &[Int]) -> Vector {
        let mut name = copy(point);
        self.lattice().reduce(&mut name);
        name
    }

    fn moved(&self, cell: &[Int], mover: usize) -> Vector {
        let mut image = self.movers[mover].apply(cell);
        self.lattice().reduce(&mut image);
        image
    }

    fn transporter(&self, group: &Presented, from: &[Int], to: &[Int]) -> Vector {
        let connection = self.connection(group, [from, to]);
        connection.expect("the points share a cell")()
    }

    fn connection<'a>(
        &'a self,
        group: &'a Presented,
        [from, to]: [&'a [Int]; 2],
    ) -> Option<Deferred<'a>> {
        let shift = difference(to, from);
        let exponents = match is_zero(&shift) {
            true => Vector::new(),
            false => self.span().solve(&shift)?,
        };
        Some(Box::new(move || {
            word(group, &self.subgroup, &self.active, &exponents)
        }))
    }

    fn stabiliser(&self, group: &Presented, _point: &[Int]) -> Sequence {
        let compute = || {
            let independent = self.span.get().is_none()
                && self.lattice().rank() == self.relations.rank() + self.active.len();
            let relations = if independent {
                Lattice::zero(self.active.len())
            } else {
                self.span().kernel()
            };
            kernel(group, &self.subgroup, &self.active, &relations)
        };
        cached(&self.kernel, compute).clone()
    }

    fn bounds(&self) -> Option<&[Int]> {
        let compute = || self.lattice().diagonal().map(|d| d.cloned().collect());
        cached(&self.bounds, compute).as_deref()
    }

    fn has_long_orbits(&self) -> bool {
        self.index.is_none() && self.lattice().index() > Some(Int::from_usize(TOLERABLE_ORBIT))
    }

    fn as_translations(&self) -> Option<&Translations> {
        Some(self)
    }

    /// Burnside's lemma. The group that S induces on the cells is the orbit of a frame.
    fn count(&self, movers: Movers, thrifty: bool) -> Option<Int> {
        if movers.all == 0 && self.lattice.get().is_none() {
            if let Some(index) = self.relations.index_by_determinant(&self.shifts) {
                return Some(index).filter(|index| !index.is_zero());
            }
        }
        let (size, d) = (self.lattice().index()?, self.lattice().width());
        if movers.all == 0 || size.is_one() {
            return Some(size);
        }
        // One element of that group costs about as much as visiting 4d cells.
        let worthwhile = size
            .to_usize()
            .filter(|_| thrifty)
            .map_or(usize::MAX, |size| size / (4 * d));
        if self
            .index
            .as_ref()
            .and_then(Int::to_usize)
            .is_some_and(|index| index > worthwhile)
        {
            return None;
        }
        let limit = worthwhile.min(Limit::OrbitSize.size());
        let corners = std::iter::once(zero(d)).chain((0..d).map(|i| unit(d, i)));
        let frame = corners.flat_map(|corner| self.name(&corner)).collect();
        let act =
            |frame: &[Int], mover| frame.chunks(d).flat_map(|v| self.moved(v, mover)).collect();
        let frames = Orbit::at_most(limit, frame, movers, act)?.points;
        let total = frames
            .iter()
            .fold(Int::ZERO, |sum, frame| &sum + &self.fixed_cells(frame));
        Some(total.div_floor(&Int::from_usize(frames.len())))
    }
}
