//! The monic polynomial g of least degree with w·g(M) = 0, by Chinese remainders.
//!
//! It divides the characteristic polynomial, so it is integral, and its coefficients do not grow
//! with w. Modulo a prime the degree can only drop, and does so for finitely many. So a lift of the
//! largest degree seen that annihilates w, which is checked exactly, is g.

use super::polynomial::Polynomial;
use crate::control;
use crate::integer::{Int, Modulus};
use crate::lattice::{add_multiple, is_zero, zero, Matrix, Vector};

/// The annihilator of `w`, given a monic `multiple` of it.
pub(super) fn annihilator(w: &[Int], matrix: &Matrix, multiple: &Polynomial) -> Polynomial {
    let (mut lift, mut modulus) = (Vector::new(), Int::ONE);
    for field in Modulus::primes() {
        let Some(residues) = modulo(field, w, matrix, multiple.degree()) else {
            return multiple.clone();
        };
        if residues.len() < lift.len() {
            continue;
        }
        if residues.len() > lift.len() {
            (lift, modulus) = (zero(residues.len()), Int::ONE);
        }
        field.combine(&mut lift, &mut modulus, &residues);
        let settled = lift.iter().all(|a| a.bits() + 8 < modulus.bits());
        if settled && annihilates(&lift, w, matrix) {
            return Polynomial(lift);
        }
    }
    unreachable!("the primes outlast any integer that fits in memory")
}

impl Polynomial {
    /// For monic f, the quotient f / gcd(f, f′), which is the annihilator of f′ modulo f.
    pub fn squarefree_part(&self) -> Polynomial {
        let terms = self.0.iter().enumerate().skip(1);
        let derivative: Vector = terms.map(|(i, a)| a * &Int::from_usize(i)).collect();
        annihilator(&derivative, &self.companion(), self)
    }
}

fn annihilates(coefficients: &[Int], w: &[Int], matrix: &Matrix) -> bool {
    let mut value = zero(w.len());
    for coefficient in coefficients.iter().rev() {
        value = matrix.apply(&value);
        add_multiple(&mut value, coefficient, w);
    }
    is_zero(&value)
}

/// The annihilator over a prime field, if its degree is below `bound`.
fn modulo(field: Modulus, w: &[Int], matrix: &Matrix, bound: usize) -> Option<Vec<u64>> {
    let d = w.len();
    let entries = (0..d).flat_map(|j| matrix.rows.iter().map(move |row| &row[j]));
    let columns: Vec<u64> = entries.map(|a| field.residue(a)).collect();
    // Each row is w·h(M) followed by the coefficients of h, and its pivot is its first entry that is
    // not zero.
    let mut echelon: Vec<(usize, Vec<u64>)> = Vec::with_capacity(bound);
    let mut row: Vec<u64> = w.iter().map(|a| field.residue(a)).chain([1]).collect();
    for degree in 0..bound {
        control::tick(d as u64);
        for (pivot, earlier) in &echelon {
            let factors = [earlier[*pivot], field.minus(0, row[*pivot])];
            let padded = earlier.iter().chain(std::iter::repeat(&0));
            for (a, b) in row.iter_mut().zip(padded) {
                *a = field.dot(&factors, &[*a, *b]);
            }
        }
        let Some(pivot) = row[..d].iter().position(|&a| a != 0) else {
            let inverse = field.inverse(row[d + degree]);
            return Some(row[d..].iter().map(|&a| field.times(a, inverse)).collect());
        };
        let image = columns.chunks(d).map(|column| field.dot(&row, column));
        let next = image.chain([0]).chain(row[d..].iter().copied()).collect();
        echelon.push((pivot, std::mem::replace(&mut row, next)));
    }
    None
}
