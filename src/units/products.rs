//! Products of powers of commuting unimodular matrices.
//!
//! All exponents are read together from the top bit down. Each partial product is then a root of
//! the result up to one factor of each generator, so it is small whenever the result is.

use super::polynomial::{powers, Polynomial};
use crate::control::cached;
use crate::integer::Int;
use crate::lattice::{unit, Lattice, Matrix, Span, Vector};
use std::sync::OnceLock;

pub(super) struct Products {
    generators: Vec<(Matrix, OnceLock<Matrix>)>,
    dimension: usize,
}

impl Products {
    pub fn new(generators: impl IntoIterator<Item = Matrix>, dimension: usize) -> Products {
        let generators = generators.into_iter().map(|m| (m, OnceLock::new()));
        Products {
            generators: generators.collect(),
            dimension,
        }
    }

    /// Generator `j`, or its inverse if `exponent` is negative.
    fn factor(&self, j: usize, exponent: &Int) -> &Matrix {
        let (matrix, inverse) = &self.generators[j];
        if !exponent.is_negative() {
            return matrix;
        }
        cached(inverse, || {
            let d = self.dimension;
            let span = Span::new(&matrix.rows, &Lattice::zero(d));
            let row = |i| span.solve(&unit(d, i)).expect("the matrix is unimodular");
            Matrix::new(d, (0..d).map(row))
        })
    }

    /// The product with each exponent divided by 2^`lowest` and rounded towards zero, unless empty.
    fn upper_product(&self, exponents: &[Int], lowest: u64) -> Option<Matrix> {
        let bits = exponents.iter().map(Int::bits).max().unwrap_or(0);
        let mut product: Option<Matrix> = None;
        for position in (lowest..bits).rev() {
            product = product.map(|p| p.times(&p));
            for (j, exponent) in exponents.iter().enumerate() {
                if exponent.bit(position) {
                    let factor = self.factor(j, exponent);
                    product = Some(product.map_or_else(|| factor.clone(), |p| p.times(factor)));
                }
            }
        }
        product
    }

    pub fn product(&self, exponents: &[Int]) -> Matrix {
        let product = self.upper_product(exponents, 0);
        product.unwrap_or_else(|| Matrix::identity(self.dimension))
    }

    /// `v` times the product.
    pub fn apply(&self, mut v: Vector, exponents: &[Int]) -> Vector {
        // The last squarings cost more than applying the matrix to a vector about d times.
        let lowest = self.dimension.ilog2() + 1;
        let repeats = Int::ONE.shifted(lowest.into());
        let mut repeat = |matrix: &Matrix, times: &Int| {
            for _ in 0..times.to_usize().expect("at most twice the dimension") {
                v = matrix.apply(&v);
            }
        };
        if let Some(upper) = self.upper_product(exponents, lowest.into()) {
            repeat(&upper, &repeats);
        }
        for (j, exponent) in exponents.iter().enumerate() {
            repeat(self.factor(j, exponent), &exponent.abs().modulo(&repeats));
        }
        v
    }
}

/// Whether a semisimple unimodular matrix has finite order.
pub(super) fn has_finite_order(matrix: &Matrix) -> bool {
    let d = matrix.width;
    let is_bounded = |m: &Matrix| m.trace().abs() <= Int::from_usize(d);
    is_bounded(matrix)
        && is_bounded(&matrix.times(matrix))
        && Polynomial::characteristic(&powers(matrix, d)).is_cyclotomic_product()
}
