//! The monic polynomial g of least degree with w·g(M) = 0, by Chinese remainders.
//!
//! It divides the characteristic polynomial, so it is integral, and its coefficients do not grow
//! with w. Modulo a prime the degree can only drop, and does so for finitely many. So a lift of the
//! largest degree seen that annihilates w, which is checked exactly, is g.

use super::polynomial::Polynomial;
use crate::control;
use crate::integer::Int;
use crate::lattice::{add_multiple, is_zero, zero, Matrix, Vector};

/// The annihilator of `w`, given a monic `multiple` of it.
pub(super) fn annihilator(w: &[Int], matrix: &Matrix, multiple: &Polynomial) -> Polynomial {
    let (mut lift, mut modulus) = (Vector::new(), Int::ONE);
    for field in PrimeField::all() {
        let Some(residues) = field.annihilator(w, matrix, multiple.degree()) else {
            return multiple.clone();
        };
        if residues.len() < lift.len() {
            continue;
        }
        if residues.len() > lift.len() {
            (lift, modulus) = (zero(residues.len()), Int::ONE);
        }
        let inverse = field.inverse(field.residue(&modulus));
        for (a, residue) in lift.iter_mut().zip(residues) {
            let digit = (residue + field.0 - field.residue(a)) * inverse % field.0;
            a.add_mul(&modulus, &field.least_lift(digit));
        }
        modulus = &modulus * &Int::from(field.0 as i64);
        let settled = lift.iter().all(|a| a.bits() + 8 < modulus.bits());
        if settled && annihilates(&lift, w, matrix) {
            return Polynomial(lift);
        }
    }
    unreachable!("the primes below 2³¹ have a product of billions of bits")
}

fn annihilates(coefficients: &[Int], w: &[Int], matrix: &Matrix) -> bool {
    let mut value = zero(w.len());
    for coefficient in coefficients.iter().rev() {
        value = matrix.apply(&value);
        add_multiple(&mut value, coefficient, w);
    }
    is_zero(&value)
}

/// The integers modulo an odd number below 2³¹, which is prime once [`PrimeField::all`] yields it.
#[derive(Clone, Copy)]
struct PrimeField(u64);

impl PrimeField {
    fn all() -> impl Iterator<Item = PrimeField> {
        const LARGEST: u64 = (1 << 31) - 1;
        let odd = (63..=LARGEST).rev().step_by(2).map(PrimeField);
        odd.filter(|field| field.0 == LARGEST || field.is_prime())
    }

    /// The Miller-Rabin test, with bases that make it exact below 2³² (Jaeschke).
    fn is_prime(self) -> bool {
        let minus_one = self.0 - 1;
        let twos = minus_one.trailing_zeros();
        [2, 7, 61].into_iter().all(|base| {
            let power = self.power(base, minus_one >> twos);
            power == 1 || (0..twos).any(|i| self.power(power, 1 << i) == minus_one)
        })
    }

    fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                result = result * base % self.0;
            }
            base = base * base % self.0;
            exponent >>= 1;
        }
        result
    }

    fn inverse(self, a: u64) -> u64 {
        self.power(a, self.0 - 2)
    }

    fn residue(self, a: &Int) -> u64 {
        let residue = a.modulo(&Int::from(self.0 as i64)).to_i64();
        residue.expect("a residue fits a word").unsigned_abs()
    }

    fn least_lift(self, a: u64) -> Int {
        Int::from(a as i64 - if 2 * a > self.0 { self.0 as i64 } else { 0 })
    }

    /// The annihilator over this field, if its degree is below `bound`.
    fn annihilator(self, w: &[Int], matrix: &Matrix, bound: usize) -> Option<Vec<u64>> {
        let (p, d) = (self.0, w.len());
        let entries = matrix.rows.iter().flatten();
        let matrix: Vec<u64> = entries.map(|a| self.residue(a)).collect();
        // Each row is w·h(M) followed by the coefficients of h, and its pivot is its first entry
        // that is not zero.
        let mut echelon: Vec<(usize, Vec<u64>)> = Vec::with_capacity(bound);
        let mut row: Vec<u64> = w.iter().map(|a| self.residue(a)).chain([1]).collect();
        for degree in 0..bound {
            control::tick(d as u64);
            for (pivot, earlier) in &echelon {
                let (scale, factor) = (earlier[*pivot], p - row[*pivot]);
                for (a, b) in row
                    .iter_mut()
                    .zip(earlier.iter().chain(std::iter::repeat(&0)))
                {
                    *a = (*a * scale + factor * b) % p;
                }
            }
            let Some(pivot) = row[..d].iter().position(|&a| a != 0) else {
                let inverse = self.inverse(row[d + degree]);
                return Some(row[d..].iter().map(|a| a * inverse % p).collect());
            };
            let image = (0..d).map(|j| {
                let terms = (0..d).map(|i| u128::from(row[i] * matrix[i * d + j]));
                (terms.sum::<u128>() % u128::from(p)) as u64
            });
            let next = image.chain([0]).chain(row[d..].iter().copied()).collect();
            echelon.push((pivot, std::mem::replace(&mut row, next)));
        }
        None
    }
}
