//! Dense integer matrices.

use super::{add_multiple, copy, scaled, unit, zero, Lattice, Span, Vector};
use crate::control;
use crate::integer::{Int, Limbs};

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Matrix {
    pub width: usize,
    pub rows: Vec<Vector>,
}

impl Clone for Matrix {
    fn clone(&self) -> Matrix {
        Matrix::new(self.width, self.rows.iter().map(|row| copy(row)))
    }
}

impl Matrix {
    pub fn new(width: usize, rows: impl IntoIterator<Item = Vector>) -> Matrix {
        let rows = rows.into_iter().collect();
        Matrix { width, rows }
    }

    pub fn identity(size: usize) -> Matrix {
        Matrix::new(size, (0..size).map(|i| unit(size, i)))
    }

    /// From its entries, row after row.
    pub fn square(size: usize, entries: &[Int]) -> Matrix {
        Matrix::new(size, (0..size).map(|i| copy(&entries[i * size..][..size])))
    }

    /// Row after row.
    pub fn entries(&self) -> Vector {
        self.rows.iter().flatten().cloned().collect()
    }

    /// `v * self`.
    pub fn apply(&self, v: &[Int]) -> Vector {
        let mut image = zero(self.width);
        self.add_image(v, &mut image);
        image
    }

    /// `sum += v * self`.
    #[inline]
    pub fn add_image(&self, v: &[Int], sum: &mut [Int]) {
        if v.len() >= 16 {
            control::tick(v.len() as u64 / 8);
        }
        for (factor, row) in v.iter().zip(&self.rows) {
            add_multiple(sum, factor, row);
        }
    }

    pub fn times(&self, other: &Matrix) -> Matrix {
        control::spend((self.rows.len() * self.width / 8) as u64);
        // Sums in limbs pay if the entries of the product have several large terms each.
        let is_large = |m: &Matrix| m.rows.iter().flatten().any(|a| a.to_i64().is_none());
        let filled = |m: &Matrix| m.rows.iter().flatten().filter(|a| !a.is_zero()).count() as u128;
        let terms = self.rows.len() as u128 * other.rows.len() as u128 * other.width as u128;
        if other.rows.len() < 4
            || !(is_large(self) || is_large(other))
            || filled(self) * filled(other) < 2 * terms
        {
            return Matrix::new(other.width, self.rows.iter().map(|row| other.apply(row)));
        }
        let column = |j: usize| other.rows.iter().map(|row| &row[j]).collect();
        let columns: Vec<Limbs> = (0..other.width).map(column).collect();
        let image = |row: Limbs| columns.iter().map(|column| row.dot(column)).collect();
        Matrix::new(
            other.width,
            self.rows.iter().map(Limbs::from_iter).map(image),
        )
    }

    pub fn scaled(&self, factor: &Int) -> Matrix {
        Matrix::new(self.width, self.rows.iter().map(|row| scaled(factor, row)))
    }

    /// Of matrices with `height` rows each.
    pub fn side_by_side(height: usize, blocks: &[Matrix]) -> Matrix {
        let row = |i: usize| blocks.iter().flat_map(|b| copy(&b.rows[i])).collect();
        Matrix::new(blocks.iter().map(|b| b.width).sum(), (0..height).map(row))
    }

    /// Of square matrices.
    pub fn direct_sum(blocks: &[Matrix]) -> Matrix {
        let mut sum = Matrix::new(blocks.iter().map(|b| b.width).sum(), []);
        for block in blocks {
            let columns = sum.rows.len()..sum.rows.len() + block.width;
            for row in &block.rows {
                let mut padded = zero(sum.width);
                padded[columns.clone()].clone_from_slice(row);
                sum.rows.push(padded);
            }
        }
        sum
    }

    /// The vectors that it takes to zero.
    pub fn kernel(&self) -> Lattice {
        Span::new(&self.rows, &Lattice::zero(self.width)).kernel()
    }

    pub fn minus_identity(&self) -> Matrix {
        let mut result = self.clone();
        for (i, row) in result.rows.iter_mut().enumerate() {
            row[i] -= &Int::ONE;
        }
        result
    }

    pub fn trace(&self) -> Int {
        let diagonal = self.rows.iter().enumerate().map(|(i, row)| &row[i]);
        diagonal.fold(Int::ZERO, |sum, a| &sum + a)
    }

    /// Of a square matrix, if it has one in the integers.
    pub fn inverse(&self) -> Option<Matrix> {
        let span = Span::new(&self.rows, &Lattice::zero(self.width));
        let rows = (0..self.width).map(|i| span.solve(&unit(self.width, i)));
        Some(Matrix::new(self.width, rows.collect::<Option<Vec<_>>>()?))
    }

    pub fn transposed(&self) -> Matrix {
        let column = |j: usize| self.rows.iter().map(|row| row[j].clone()).collect();
        Matrix::new(self.rows.len(), (0..self.width).map(column))
    }
}
