//! Exact determinants.
//!
//! A large one is a multiple of the denominator of any solution of a linear system, and as a rule a
//! small multiple. So few primes give the quotient, up to Hadamard's bound.

use super::echelon::Echelon;
use super::lifting::Lifting;
use super::{Matrix, Vector};
use crate::control;
use crate::integer::{Int, Modulus};

/// Up to this size, elimination in the integers is quicker.
const SMALL: usize = 14;

impl Matrix {
    /// Of a square matrix.
    pub fn determinant(&self) -> Int {
        if self.width <= SMALL {
            return self.determinant_by_elimination();
        }
        for field in Modulus::primes() {
            let lifting = Lifting::new(field, self.width, &self.rows);
            let independent = &lifting.echelon.rows;
            let Some(i) = (0..self.width).find(|i| independent.get(*i) != Some(i)) else {
                return self.determinant_given(&lifting, &lifting.sample(0).denominator);
            };
            if lifting.solve(&self.rows[i]).is_some() {
                return Int::ZERO;
            }
        }
        unreachable!("few primes divide a minor")
    }

    /// Bareiss's elimination, in which every entry is a minor.
    pub(super) fn determinant_by_elimination(&self) -> Int {
        let mut rows: Vec<Vector> = self.rows.clone();
        let (mut previous, mut sign) = (Int::ONE, Int::ONE);
        for k in 0..self.width {
            let Some(i) = (k..self.width).find(|&i| !rows[i][k].is_zero()) else {
                return Int::ZERO;
            };
            if i != k {
                rows.swap(i, k);
                sign = -&sign;
            }
            let (upper, lower) = rows.split_at_mut(k + 1);
            let pivot = &upper[k][k..];
            for row in lower {
                control::tick(1);
                let factor = -&row[k];
                for (a, b) in row[k..].iter_mut().zip(pivot).skip(1) {
                    let mut minor = &*a * &pivot[0];
                    minor.add_mul(&factor, b);
                    *a = minor.div_floor(&previous);
                }
            }
            previous = pivot[0].clone();
        }
        &sign * &previous
    }

    /// From a divisor, and the matrix modulo one prime at which it is invertible.
    pub(super) fn determinant_given(&self, lifting: &Lifting, divisor: &Int) -> Int {
        let (mut quotient, mut product) = ([Int::ZERO], Int::ONE);
        for field in Modulus::primes().filter(|field| field.residue(divisor) != 0) {
            let residue = if field == lifting.echelon.field {
                lifting.echelon.determinant()
            } else {
                Echelon::new(field, self.width, &self.rows).determinant()
            };
            let residue = field.times(residue, field.inverse(field.residue(divisor)));
            field.combine(&mut quotient, &mut product, &[residue]);
            if product.bits() + divisor.bits() > lifting.minor_bits + 2 {
                break;
            }
        }
        &quotient[0] * divisor
    }
}
