//! An affine action restricted to an invariant coset of a sublattice.

use super::{Action, AffineAction, AffineMap};
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{copy, difference, unit, zero, Lattice, Matrix, Vector};

/// Coordinates u for the points origin + u·basis. The default chart is the identity.
#[derive(Clone, Default)]
pub(crate) struct Chart(Option<(Vector, Lattice)>);

impl Chart {
    /// The lattice must contain the relations of the action.
    pub fn new(point: &[Int], lattice: Lattice) -> Chart {
        let mut origin = copy(point);
        lattice.reduce(&mut origin);
        Chart((!lattice.index().is_some_and(|index| index.is_one())).then_some((origin, lattice)))
    }

    #[inline]
    pub fn write_global(&self, local: &[Int], point: &mut [Int]) {
        let Some((origin, lattice)) = &self.0 else {
            return point.clone_from_slice(local);
        };
        point.clone_from_slice(origin);
        lattice.basis().add_image(local, point);
    }

    fn global(&self, local: &[Int]) -> Vector {
        let Some((_, lattice)) = &self.0 else {
            return copy(local);
        };
        let mut point = zero(lattice.width());
        self.write_global(local, &mut point);
        point
    }

    pub fn local(&self, point: &[Int]) -> Vector {
        match &self.0 {
            Some((origin, lattice)) => direction(lattice, &difference(point, origin)),
            None => copy(point),
        }
    }

    pub fn local_lattice(&self, sublattice: &Lattice) -> Lattice {
        match &self.0 {
            Some((_, lattice)) => {
                let rows = sublattice.rows().iter().map(|row| direction(lattice, row));
                Lattice::spanned_by(lattice.rank(), rows)
            }
            None => sublattice.clone(),
        }
    }

    /// The chart of a coset of a sublattice, both in local coordinates.
    pub fn restricted(&self, point: &[Int], sublattice: &Lattice) -> Chart {
        let lattice = self.0.as_ref().map_or_else(
            || sublattice.clone(),
            |(_, own)| Lattice::spanned_by(own.width(), sublattice.basis().times(own.basis()).rows),
        );
        Chart::new(&self.global(point), lattice)
    }
}

fn direction(lattice: &Lattice, v: &[Int]) -> Vector {
    lattice.coordinates(v).expect("the coset is invariant")
}

/// An action in the coordinates of a chart.
pub(crate) struct Local<'a, A>(pub A, pub &'a Chart);

impl<A: Action> Action for Local<'_, A> {
    fn group(&self) -> &Presented {
        self.0.group()
    }

    fn act(&self, point: &[Int], h: &[Int]) -> Vector {
        self.1.local(&self.0.act(&self.1.global(point), h))
    }
}

impl<A: AffineAction> AffineAction for Local<'_, A> {
    fn map(&self, h: &[Int]) -> AffineMap {
        let Some((origin, lattice)) = &self.1 .0 else {
            return self.0.map(h);
        };
        // The matrix of a large power can be huge, and yet small on the sublattice.
        let rank = lattice.rank();
        if rank < lattice.width() && h.iter().any(|e| e.bits() > 8) {
            let shift = self.act(&zero(rank), h);
            let row = |i: usize| difference(&self.act(&unit(rank, i), h), &shift);
            let linear = Some(Matrix::new(rank, (0..rank).map(row)));
            return AffineMap { linear, shift };
        }
        let map = self.0.map(h);
        let restricted = |m: &Matrix| {
            let rows = lattice
                .rows()
                .iter()
                .map(|row| direction(lattice, &m.apply(row)));
            Matrix::new(lattice.rank(), rows)
        };
        AffineMap {
            shift: self.1.local(&map.apply(origin)),
            linear: map.linear.as_ref().map(restricted),
        }
    }
}
