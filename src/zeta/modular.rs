//! Polynomials with constant term 1, found modulo primes and joined by Chinese remainders. Each
//! result is certified, by a bound on its coefficients or by an exact test.

use crate::control;
use crate::integer::{Int, Modulus};
use crate::lattice::Matrix;

fn residues(field: Modulus, integers: &[Int]) -> Vec<u64> {
    control::tick(1);
    integers.iter().map(|a| field.residue(a)).collect()
}

/// `v -= factor * w`, over the shorter of the two.
fn subtract_multiple(field: Modulus, v: &mut [u64], factor: u64, w: &[u64]) {
    control::tick(1 + w.len() as u64 / 16);
    for (a, &b) in v.iter_mut().zip(w) {
        *a = field.minus(*a, field.times(factor, b));
    }
}

/// The coefficients of det(1 - z·X). None exceeds the product, over the rows, of 1 plus their length.
pub(super) fn characteristic(matrix: &Matrix) -> Vec<Int> {
    let length = |row: &[Int]| row.iter().fold(Int::ONE, |sum, a| &sum + &a.abs());
    let bits: u64 = matrix.rows.iter().map(|row| length(row).bits()).sum();
    let (mut lifts, mut product) = (vec![Int::ZERO; matrix.width + 1], Int::ONE);
    for field in Modulus::primes() {
        let rows: Vec<Vec<u64>> = matrix.rows.iter().map(|row| residues(field, row)).collect();
        field.combine(&mut lifts, &mut product, &berkowitz(field, &rows));
        if product.bits() > bits + 1 {
            break;
        }
    }
    lifts
}

/// Bordering X with a row r, a column c and a corner a multiplies det(1 - z·X) by the series
/// 1 - z·a - z²·r·(1 - z·X)⁻¹·c.
fn berkowitz(field: Modulus, rows: &[Vec<u64>]) -> Vec<u64> {
    let mut polynomial = vec![1];
    for (k, row) in rows.iter().enumerate() {
        let mut column: Vec<u64> = rows[..k].iter().map(|row| row[k]).collect();
        let mut series = vec![row[k]];
        for _ in 0..k {
            control::tick(k as u64);
            series.push(field.dot(row, &column));
            column = rows[..k].iter().map(|r| field.dot(r, &column)).collect();
        }
        let factors = polynomial.clone();
        polynomial.push(0);
        for (i, &factor) in factors.iter().enumerate() {
            subtract_multiple(field, &mut polynomial[i + 1..], factor, &series);
        }
    }
    polynomial
}

/// Joins the images of a polynomial until its coefficients look settled, and `certify` accepts
/// it. An image comes with a merit, which is less at finitely many primes than at all the others.
fn lifted<T, M: Ord>(
    image: impl Fn(Modulus) -> Option<(M, Vec<u64>)>,
    certify: impl Fn(&[Int]) -> Option<T>,
) -> T {
    let (mut best, mut lifts, mut product) = (None, Vec::new(), Int::ONE);
    let attempt = |field: Modulus| {
        let (merit, residues) = image(field)?;
        match Some(&merit).cmp(&best.as_ref()) {
            std::cmp::Ordering::Less => return None,
            std::cmp::Ordering::Equal => {}
            std::cmp::Ordering::Greater => {
                (best, lifts, product) = (Some(merit), vec![Int::ZERO; residues.len()], Int::ONE);
            }
        }
        field.combine(&mut lifts, &mut product, &residues);
        let settled = lifts.iter().all(|a| a.bits() + 16 < product.bits());
        settled.then(|| certify(&lifts)).flatten()
    };
    let found = Modulus::primes().find_map(attempt);
    found.expect("few primes are unlucky")
}

/// Finds the greatest common divisor, for f with constant term 1. No candidate has a lesser degree,
/// so `certify` need only see that it divides both.
pub(super) fn gcd<T>(f: &[Int], g: &[Int], certify: impl Fn(&[Int]) -> Option<T>) -> T {
    let image = |field: Modulus| {
        let (mut a, mut b) = (residues(field, f), residues(field, g));
        a.last().filter(|&&leading| leading != 0)?;
        while let Some(degree) = b.iter().rposition(|&c| c != 0) {
            b.truncate(degree + 1);
            let inverse = field.inverse(b[degree]);
            for shift in (0..a.len().saturating_sub(degree)).rev() {
                let factor = field.times(a[shift + degree], inverse);
                subtract_multiple(field, &mut a[shift..], factor, &b);
            }
            std::mem::swap(&mut a, &mut b);
        }
        let inverse = field.inverse(a[0]);
        a.iter_mut().for_each(|c| *c = field.times(*c, inverse));
        Some((std::cmp::Reverse(a.len()), a))
    };
    lifted(image, certify)
}

/// Finds the shortest integer recurrence of a sequence that is over twice as long, by the algorithm of
/// Berlekamp and Massey. No candidate is longer, so `certify` need only see that it holds.
pub(super) fn recurrence<T>(sequence: &[Int], certify: impl Fn(&[Int]) -> Option<T>) -> T {
    let image = |field: Modulus| {
        let mut reversed = residues(field, sequence);
        reversed.reverse();
        // The recurrence before the last change of length, one over its error, and the steps since.
        let (mut current, mut earlier, mut inverse, mut shift) = (vec![1], vec![1], 1, 0);
        for n in 0..reversed.len() {
            shift += 1;
            let error = field.dot(&current, &reversed[reversed.len() - 1 - n..]);
            if error == 0 {
                continue;
            }
            let (order, mut next) = (current.len() - 1, current.clone());
            next.resize(order.max(n + 1 - order) + 1, 0);
            let factor = field.times(error, inverse);
            subtract_multiple(field, &mut next[shift..], factor, &earlier);
            if next.len() > current.len() {
                (earlier, inverse, shift) = (current, field.inverse(error), 0);
            }
            current = next;
        }
        Some((current.len(), current))
    };
    lifted(image, certify)
}
