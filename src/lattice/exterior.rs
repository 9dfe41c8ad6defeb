//! The exterior powers of a square matrix, in ascending order.

use super::{zero, Matrix, Vector};
use crate::control;

/// A basis vector is a set of positions, and the sets are sorted as the numbers with those bits.
pub(crate) struct ExteriorPowers<'a> {
    matrix: &'a Matrix,
    degree: usize,
    sets: Vec<usize>,
    power: Matrix,
}

impl ExteriorPowers<'_> {
    pub fn new(matrix: &Matrix) -> ExteriorPowers<'_> {
        ExteriorPowers {
            matrix,
            degree: 0,
            sets: vec![0],
            power: Matrix::identity(1),
        }
    }

    /// The degree must not be less than in the last call.
    pub fn get(&mut self, degree: usize) -> &Matrix {
        while self.degree < degree {
            self.advance();
        }
        &self.power
    }

    /// The row of a set is that of the set without its last member, wedged with that member's row.
    fn advance(&mut self) {
        let (lower, n) = (&self.sets, self.matrix.width);
        let below = |last: usize| lower.iter().take_while(move |&&set| set >> last == 0);
        let sets: Vec<usize> = (0..n)
            .flat_map(|last| below(last).map(move |set| set | 1 << last))
            .collect();
        let wedge = |minors: &Vector, row: &Vector| {
            let mut product = zero(sets.len());
            for (set, minor) in lower.iter().zip(minors).filter(|(_, m)| !m.is_zero()) {
                control::tick(1);
                let signed = [minor.clone(), -minor];
                for (j, a) in row.iter().enumerate().filter(|(j, _)| set >> j & 1 == 0) {
                    let place = sets.partition_point(|&other| other < set | 1 << j);
                    product[place].add_mul(&signed[(set >> j).count_ones() as usize % 2], a);
                }
            }
            product
        };
        let rows = self.matrix.rows.iter().enumerate().flat_map(|(last, row)| {
            let minors = below(last).zip(&self.power.rows);
            minors.map(move |(_, minors)| wedge(minors, row))
        });
        self.power = Matrix::new(sets.len(), rows);
        (self.sets, self.degree) = (sets, self.degree + 1);
    }
}
