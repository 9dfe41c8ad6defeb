//! Square rational matrices, their inverses and their blocks.

use crate::control;
use crate::integer::Int;
use crate::lattice::{add_multiple, copy, scaled, unit, zero, Matrix, Vector};
use crate::pcp::Growth;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::ops::Range;

/// In lowest terms, with a positive denominator.
#[derive(Clone, PartialEq, Eq, Hash)]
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

pub(super) fn flattened(matrix: &Matrix) -> Vector {
    matrix.rows.iter().flatten().cloned().collect()
}

/// The matrices other than the identity, once each.
pub(super) fn distinct(matrices: impl IntoIterator<Item = Rational>) -> Vec<Rational> {
    let matrices = matrices.into_iter().filter(|x| !x.is_identity());
    Vec::from_iter(
        matrices
            .map(Rational::kept)
            .collect::<IndexSet<_, FxBuildHasher>>(),
    )
}

impl From<Matrix> for Rational {
    fn from(numerator: Matrix) -> Rational {
        Rational {
            numerator,
            denominator: Int::ONE,
        }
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

    pub fn identity(size: usize) -> Rational {
        Matrix::identity(size).into()
    }

    pub fn size(&self) -> usize {
        self.numerator.width
    }

    /// Accounts for a matrix that is stored for long.
    pub fn kept(self) -> Rational {
        control::tick_memory(self.size().pow(2) * size_of::<Int>());
        self
    }

    pub fn times(&self, other: &Rational) -> Rational {
        Rational::new(
            self.numerator.times(&other.numerator),
            &(&self.denominator * &other.denominator),
        )
    }

    pub fn commutes_with(&self, other: &Rational) -> bool {
        self.numerator.times(&other.numerator) == other.numerator.times(&self.numerator)
    }

    /// For an invertible matrix. This is Bareiss's elimination, in which every entry is a minor.
    pub fn inverse(&self) -> Rational {
        let n = self.size();
        let augmented =
            |(i, row): (usize, &Vector)| row.iter().cloned().chain(unit(n, i)).collect();
        let mut rows: Vec<Vector> = self
            .numerator
            .rows
            .iter()
            .enumerate()
            .map(augmented)
            .collect();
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
        let adjugate = rows.iter().map(|row| scaled(&self.denominator, &row[n..]));
        Rational::new(Matrix::new(n, adjugate), &previous)
    }

    /// Whether the diagonal block on these rows and columns is an identity matrix.
    pub fn is_identity_on(&self, block: &Range<usize>) -> bool {
        let expected = |i: usize, j: usize| {
            if i == j {
                &self.denominator
            } else {
                const { &Int::ZERO }
            }
        };
        let rows = &self.numerator.rows;
        block.clone().all(|i| {
            control::tick(1 + block.len() as u64 / 8);
            let mut entries = block.clone().zip(&rows[i][block.clone()]);
            entries.all(|(j, a)| a == expected(i, j))
        })
    }

    pub fn is_identity(&self) -> bool {
        self.is_identity_on(&(0..self.size()))
    }

    /// The rows of a multiple of this matrix minus the identity.
    pub fn displacements(&self) -> impl Iterator<Item = Vector> + '_ {
        self.numerator.rows.iter().enumerate().map(|(i, row)| {
            let mut row = copy(row);
            row[i] -= &self.denominator;
            row
        })
    }

    /// The direct sum of some diagonal blocks.
    pub fn diagonal(&self, blocks: &[Range<usize>]) -> Rational {
        let size = blocks.iter().map(Range::len).sum();
        let mut rows = Vec::with_capacity(size);
        for block in blocks {
            let start = rows.len();
            for row in &self.numerator.rows[block.clone()] {
                let mut padded = zero(size);
                padded[start..start + block.len()].clone_from_slice(&row[block.clone()]);
                rows.push(padded);
            }
        }
        Rational::new(Matrix::new(size, rows), &self.denominator)
    }

    pub fn block(&self, block: &Range<usize>) -> Rational {
        self.diagonal(std::slice::from_ref(block))
    }
}

/// A matrix with its inverse.
#[derive(Clone)]
pub(super) struct Invertible {
    pub matrix: Rational,
    pub inverse: Rational,
}

impl Invertible {
    pub fn new(matrix: Rational) -> Invertible {
        let inverse = matrix.inverse();
        Invertible { matrix, inverse }
    }

    pub fn identity(size: usize) -> Invertible {
        let (matrix, inverse) = (Rational::identity(size), Rational::identity(size));
        Invertible { matrix, inverse }
    }

    pub fn times(&self, other: &Invertible) -> Invertible {
        Invertible {
            matrix: self.matrix.times(&other.matrix).kept(),
            inverse: other.inverse.times(&self.inverse).kept(),
        }
    }

    pub fn inverted(self) -> Invertible {
        let (matrix, inverse) = (self.inverse, self.matrix);
        Invertible { matrix, inverse }
    }

    /// `self⁻¹ * x * self`.
    pub fn conjugate(&self, x: &Rational) -> Rational {
        self.inverse.times(x).times(&self.matrix)
    }

    /// `self^exponent * x`.
    pub fn power_times(&self, exponent: &Int, x: Rational) -> Rational {
        if exponent.is_zero() {
            return x;
        }
        let base = [&self.matrix, &self.inverse][usize::from(exponent.is_negative())];
        let (mut power, mut growth) = (base.clone(), Growth::default());
        for bit in (0..exponent.bits() - 1).rev() {
            power = power.times(&power);
            if exponent.bit(bit) {
                power = power.times(base);
            }
            let entries = power.numerator.rows.iter().flatten();
            growth.observe(
                entries
                    .map(Int::bits)
                    .fold(power.denominator.bits(), u64::max),
                bit,
            );
        }
        power.times(&x)
    }

    /// `∏ factorsᵢ^exponentsᵢ * x`.
    pub fn multiply(factors: &[Invertible], exponents: &[Int], x: Rational) -> Rational {
        let powers = factors.iter().zip(exponents).rev();
        powers.fold(x, |x, (a, e)| a.power_times(e, x))
    }

    /// `(∏ factorsᵢ^exponentsᵢ)⁻¹ * x`.
    pub fn divide(factors: &[Invertible], exponents: &[Int], x: Rational) -> Rational {
        let powers = factors.iter().zip(exponents);
        powers.fold(x, |x, (a, e)| a.power_times(&-e, x))
    }
}

/// A change of basis. `None` stands for the standard one.
pub(super) struct Basis(Option<Invertible>);

impl Basis {
    pub fn new(rows: Matrix) -> Basis {
        let rows = Rational::from(rows);
        Basis((!rows.is_identity()).then(|| Invertible::new(rows).inverted()))
    }

    /// The matrix of `x` in this basis.
    pub fn import(&self, x: &Rational) -> Rational {
        self.0
            .as_ref()
            .map_or_else(|| x.clone(), |change| change.conjugate(x))
    }

    pub fn export(&self, x: Rational) -> Rational {
        match &self.0 {
            Some(change) => change.matrix.times(&x.times(&change.inverse)),
            None => x,
        }
    }
}
