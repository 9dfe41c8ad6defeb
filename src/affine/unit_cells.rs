//! Cells of a normal subgroup that acts on a torsion-free quotient as an abelian group, with
//! semisimple linear parts that fix no vector.
//!
//! Such a group has one rational fixed point. About it the action is linear, by units of a product
//! of number fields, and keeps the content of a vector: so there are infinitely many cells.

use super::quotient::Quotient;
use super::{kernel, word, AffineMap, Cells};
use crate::control::cached;
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{difference, scaled, zero, Lattice, Matrix, Span, Vector};
use crate::pcp::Sequence;
use crate::units::Units;
use std::sync::OnceLock;

pub(super) struct UnitCells {
    subgroup: Sequence,
    /// The generators that move points.
    active: Vec<usize>,
    quotient: Quotient,
    units: Units,
    /// The fixed point is `centre / denominator`.
    centre: Vector,
    denominator: Int,
    movers: Vec<AffineMap>,
    reduced_zero: OnceLock<Vector>,
}

impl UnitCells {
    /// `maps` belong to the generators of `subgroup`.
    pub fn new(
        subgroup: Sequence,
        maps: &[AffineMap],
        quotient: Quotient,
        movers: Vec<AffineMap>,
    ) -> UnitCells {
        let rank = quotient.rank();
        let active: Vec<usize> = (0..maps.len())
            .filter(|&i| !maps[i].translates(&quotient.kernel))
            .collect();
        let matrices: Vec<Matrix> = active.iter().map(|&i| quotient.linear(&maps[i])).collect();
        // The solutions (denominator, centre) of centre·(M - 1) + denominator·shift = 0 for all maps.
        let mut equations = vec![Vector::new(); rank + 1];
        for (&i, matrix) in active.iter().zip(&matrices) {
            let rows = std::iter::once(quotient.project(&maps[i].shift))
                .chain(matrix.minus_identity().rows);
            equations
                .iter_mut()
                .zip(rows)
                .for_each(|(all, row)| all.extend(row));
        }
        let solutions = Span::new(&equations, &Lattice::zero(rank * active.len())).kernel();
        let [solution] = solutions.rows() else {
            unreachable!("there is one fixed point");
        };
        UnitCells {
            denominator: solution[0].clone(),
            centre: solution[1..].into(),
            units: Units::new(matrices, rank),
            subgroup,
            active,
            quotient,
            movers,
            reduced_zero: OnceLock::new(),
        }
    }

    /// The point as seen from the fixed point, scaled to be integral.
    fn centred(&self, point: &[Int]) -> Vector {
        difference(
            &scaled(&self.denominator, &self.quotient.project(point)),
            &self.centre,
        )
    }
}

impl Cells for UnitCells {
    fn name(&self, point: &[Int]) -> Vector {
        let reduce = |point: &[Int]| self.units.reduce(&self.centred(point)).0;
        let (reduced, origin) = (reduce(point), zero(point.len()));
        if reduced == *cached(&self.reduced_zero, || reduce(&origin)) {
            return origin;
        }
        let entry = |(a, c): (&Int, &Int)| (a + c).div_floor(&self.denominator);
        self.quotient.lift(
            &reduced
                .iter()
                .zip(&self.centre)
                .map(entry)
                .collect::<Vector>(),
        )
    }

    fn moved(&self, cell: &[Int], mover: usize) -> Vector {
        self.name(&self.movers[mover].apply(cell))
    }

    fn transporter(&self, group: &Presented, from: &[Int], to: &[Int]) -> Vector {
        let [there, back] = [from, to].map(|point| self.units.reduce(&self.centred(point)).1);
        word(
            group,
            &self.subgroup,
            &self.active,
            &difference(&there, &back),
        )
    }

    fn stabiliser(&self, group: &Presented, point: &[Int]) -> Sequence {
        let relations = self.units.stabiliser(&self.centred(point));
        kernel(group, &self.subgroup, &self.active, &relations)
    }

    fn is_uniform(&self) -> bool {
        false
    }

    fn bounds(&self) -> Option<&[Int]> {
        None
    }
}
