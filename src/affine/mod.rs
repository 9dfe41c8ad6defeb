//! Orbits and stabilisers of a polycyclic-by-finite group S that acts affinely on an abelian group.
//!
//! A [`Step`] solves the problem on a quotient of the abelian group, which `plan` chooses. There a
//! normal subgroup of S has orbits with a normal form, the [`Cells`], and an orbit of S is a finite
//! set of cells, found by the orbit algorithm.

mod centralisers;
mod chart;
mod commuting;
mod cursor;
mod kernels;
mod orbit;
mod plan;
mod quotient;
mod step;
mod translations;
mod transport;
mod unipotent;
mod unit_cells;

pub(crate) use chart::{Chart, Local};
pub(crate) use cursor::Cursor;
pub(crate) use orbit::Movers;
pub(crate) use plan::plan;
pub(crate) use quotient::Quotient;
pub(crate) use step::Step;
pub(crate) use transport::{linear_kernel, Mapped, Transport};
pub(crate) use unipotent::unipotent_kernel;

use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Lattice, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use translations::Translations;

/// A right action on integer vectors, modulo relations that the caller knows.
pub(crate) trait Action {
    /// The group in which the acting elements lie.
    fn group(&self) -> &Presented;

    fn act(&self, point: &[Int], h: &[Int]) -> Vector;
}

pub(crate) trait AffineAction: Action {
    fn map(&self, h: &[Int]) -> AffineMap;
}

/// v ↦ v·linear + shift. No linear part stands for the identity.
#[derive(Clone)]
pub(crate) struct AffineMap {
    pub linear: Option<Matrix>,
    pub shift: Vector,
}

impl AffineMap {
    #[inline]
    pub fn apply(&self, point: &[Int]) -> Vector {
        let mut image = copy(&self.shift);
        match &self.linear {
            Some(matrix) => matrix.add_image(point, &mut image),
            None => image.iter_mut().zip(point).for_each(|(a, b)| *a += b),
        }
        image
    }

    /// The rows of the linear part less the identity. They span what it moves.
    pub fn displacements(&self) -> impl Iterator<Item = Vector> + '_ {
        let rows = self.linear.iter().flat_map(|m| m.rows.iter().enumerate());
        let displacement = |(i, row): (usize, &Vector)| {
            let mut row = copy(row);
            row[i] -= &Int::ONE;
            row
        };
        rows.map(displacement).filter(|row| !is_zero(row))
    }

    /// Whether this is a translation modulo `relations`.
    pub fn translates(&self, relations: &Lattice) -> bool {
        self.displacements().all(|row| relations.contains(&row))
    }
}

/// An element that is known to exist. It may be too large to write, so it is computed on demand.
pub(crate) type Deferred<'a> = Box<dyn FnOnce() -> Vector + 'a>;

/// The orbits of a normal subgroup K of S that lies in its polycyclic part, each named by one of
/// its points. The "movers" generate S modulo K.
pub(crate) trait Cells: Send + Sync {
    /// The name of the cell of `point`. The cell of zero is named zero.
    fn name(&self, point: &[Int]) -> Vector;

    /// The name of the image of a cell under a mover.
    fn moved(&self, cell: &[Int], mover: usize) -> Vector;

    /// An element of K that takes one point to another of the same cell.
    fn transporter(&self, group: &Presented, from: &[Int], to: &[Int]) -> Vector;

    /// Such an element, if the points share a cell.
    fn connection<'a>(
        &'a self,
        group: &'a Presented,
        [from, to]: [&'a [Int]; 2],
    ) -> Option<Deferred<'a>> {
        let transporter = move || self.transporter(group, from, to);
        (self.name(from) == self.name(to)).then(|| Box::new(transporter) as Deferred)
    }

    /// The stabiliser of a point in K.
    fn stabiliser(&self, group: &Presented, point: &[Int]) -> Sequence;

    /// If there are finitely many cells, bounds such that every name has its entries in `0..bound`.
    fn bounds(&self) -> Option<&[Int]>;

    /// Whether a vector within the bounds names a cell.
    fn is_name(&self, _point: &[Int]) -> bool {
        true
    }

    /// Whether all points have the same stabiliser in K.
    fn is_uniform(&self) -> bool {
        true
    }

    /// Whether an orbit can have so many cells that it is worth avoiding.
    fn has_long_orbits(&self) -> bool {
        false
    }

    /// The cells as an abelian group, if the movers act affinely on one.
    fn as_translations(&self) -> Option<&Translations> {
        None
    }

    /// See [`Step::count_by_formula`].
    fn count(&self, _movers: Movers, _thrifty: bool) -> Option<Int> {
        None
    }
}

/// The kernel of a homomorphism from a subgroup to an abelian group. It kills the generators not in
/// `active`, and `relations` are the exponents of the active ones that it kills. An echelon basis of
/// these gives the least leading exponents, so the result is an induced sequence.
fn kernel(
    group: &Presented,
    subgroup: &Sequence,
    active: &[usize],
    relations: &Lattice,
) -> Sequence {
    let trivial = Sequence::default();
    let mut rows = relations.rows().iter().rev().peekable();
    let mut kernel = Sequence::default();
    for (slot, element) in subgroup.elements().iter().enumerate().rev() {
        let Ok(column) = active.binary_search(&slot) else {
            kernel.prepend(group, element.clone());
            continue;
        };
        if let Some(row) = rows.next_if(|row| crate::lattice::depth(row) == Some(column)) {
            if row[column] != subgroup.index_at(group, &trivial, slot) {
                kernel.prepend(group, word(group, subgroup, active, row));
            }
        }
    }
    kernel
}

/// The product of the active generators to these exponents.
fn word(group: &Presented, subgroup: &Sequence, active: &[usize], exponents: &[Int]) -> Vector {
    let mut product = group.one();
    for (&slot, exponent) in active.iter().zip(exponents) {
        group.multiply_power(&mut product, &subgroup.elements()[slot], exponent);
    }
    product
}
