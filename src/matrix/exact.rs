//! Rational matrices, unimodular ones with their inverses, and blocks of either.

use crate::integer::Int;
use crate::lattice::{add_multiple, copy, scaled, unit, zero, Matrix, Vector};
use crate::pcp::Growth;
use std::ops::Range;

/// A square matrix in lowest terms, with a positive denominator.
#[derive(Clone, PartialEq)]
pub(crate) struct Rational {
    pub numerator: Matrix,
    pub denominator: Int,
}

/// The greatest common divisor of `start` and all entries.
pub(super) fn content(start: &Int, rows: &[Vector]) -> Int {
    let mut divisor = start.abs();
    for a in rows.iter().flatten() {
        if divisor.is_one() {
            break;
        }
        divisor = divisor.gcd(a);
    }
    divisor
}

pub(super) fn divide(rows: &mut [Vector], divisor: &Int) {
    if !divisor.is_one() {
        let entries = rows.iter_mut().flatten();
        entries.for_each(|a| *a = a.div_floor(divisor));
    }
}

impl Rational {
    pub fn new(mut numerator: Matrix, denominator: &Int) -> Rational {
        let mut divisor = content(denominator, &numerator.rows);
        if denominator.is_negative() {
            divisor = -&divisor;
        }
        divide(&mut numerator.rows, &divisor);
        Rational {
            numerator,
            denominator: denominator.div_floor(&divisor),
        }
    }

    pub(super) fn times(&self, other: &Rational) -> Rational {
        Rational::new(
            self.numerator.times(&other.numerator),
            &(&self.denominator * &other.denominator),
        )
    }

    pub(super) fn into_integral(self) -> Option<Matrix> {
        self.denominator.is_one().then_some(self.numerator)
    }
}

impl From<Matrix> for Rational {
    fn from(numerator: Matrix) -> Rational {
        Rational {
            numerator,
            denominator: Int::ONE,
        }
    }
}

/// The inverse of an invertible matrix, by Bareiss's elimination, in which every entry is a minor.
pub(super) fn invert(matrix: &Matrix) -> Rational {
    let n = matrix.width;
    let augmented = |(i, row): (usize, &Vector)| row.iter().cloned().chain(unit(n, i)).collect();
    let mut rows: Vec<Vector> = matrix.rows.iter().enumerate().map(augmented).collect();
    let mut previous = Int::ONE;
    for k in 0..n {
        let found = (k..n).find(|&i| !rows[i][k].is_zero());
        rows.swap(k, found.expect("the matrix is invertible"));
        let pivot = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(i, _)| *i != k) {
            let factor = -&row[k];
            if !(factor.is_zero() && pivot[k] == previous) {
                *row = scaled(&pivot[k], row);
                add_multiple(row, &factor, &pivot);
                divide(std::slice::from_mut(row), &previous);
            }
        }
        previous = pivot[k].clone();
    }
    let adjugate = Matrix::new(n, rows.iter().map(|row| copy(&row[n..])));
    Rational::new(adjugate, &previous)
}

pub(super) fn trace(entries: &[Int], size: usize) -> Int {
    let diagonal = entries.iter().step_by(size + 1);
    diagonal.fold(Int::ZERO, |sum, a| &sum + a)
}

pub(super) fn flattened(matrix: &Matrix) -> Vector {
    matrix.rows.iter().flatten().cloned().collect()
}

pub(super) fn is_identity(matrix: &Matrix) -> bool {
    matrix.rows.iter().enumerate().all(|(i, row)| {
        let mut entries = row.iter().enumerate();
        entries.all(|(j, a)| if i == j { a.is_one() } else { a.is_zero() })
    })
}

/// The direct sum of some diagonal blocks.
pub(super) fn diagonal(matrix: &Matrix, blocks: &[Range<usize>]) -> Matrix {
    let size = blocks.iter().map(Range::len).sum();
    let mut rows = Vec::with_capacity(size);
    for block in blocks {
        let start = rows.len();
        for row in &matrix.rows[block.clone()] {
            let mut padded = zero(size);
            padded[start..start + block.len()].clone_from_slice(&row[block.clone()]);
            rows.push(padded);
        }
    }
    Matrix::new(size, rows)
}

pub(super) fn block(matrix: &Matrix, block: &Range<usize>) -> Matrix {
    diagonal(matrix, std::slice::from_ref(block))
}

/// An element of GL(n, Z).
#[derive(Clone)]
pub(super) struct Unimodular {
    pub matrix: Matrix,
    pub inverse: Matrix,
}

impl Unimodular {
    pub fn new(matrix: Matrix) -> Unimodular {
        let inverse = invert(&matrix).into_integral();
        let inverse = inverse.expect("the matrix is unimodular");
        Unimodular { matrix, inverse }
    }

    pub fn identity(size: usize) -> Unimodular {
        let (matrix, inverse) = (Matrix::identity(size), Matrix::identity(size));
        Unimodular { matrix, inverse }
    }

    pub fn times(&self, other: &Unimodular) -> Unimodular {
        Unimodular {
            matrix: self.matrix.times(&other.matrix),
            inverse: other.inverse.times(&self.inverse),
        }
    }

    pub fn inverted(self) -> Unimodular {
        let (matrix, inverse) = (self.inverse, self.matrix);
        Unimodular { matrix, inverse }
    }

    /// `self⁻¹ * x * self`.
    pub fn conjugate(&self, x: &Matrix) -> Matrix {
        self.inverse.times(x).times(&self.matrix)
    }

    /// `self^exponent * x`.
    pub fn power_times(&self, exponent: &Int, x: Matrix) -> Matrix {
        let base = if exponent.is_negative() {
            &self.inverse
        } else {
            &self.matrix
        };
        if exponent.is_zero() {
            return x;
        }
        let (mut power, mut growth) = (base.clone(), Growth::default());
        for bit in (0..exponent.bits() - 1).rev() {
            power = power.times(&power);
            if exponent.bit(bit) {
                power = power.times(base);
            }
            let bits = power.rows.iter().flatten().map(Int::bits).max();
            growth.observe(bits.unwrap_or(0), bit);
        }
        power.times(&x)
    }
}
