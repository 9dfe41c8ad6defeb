//! The eigenspaces of an integer matrix for its rational eigenvalues, which are integers.

use super::polynomial::{powers, Polynomial};
use crate::integer::Int;
use crate::lattice::{Lattice, Matrix, Vector};

fn value(polynomial: &[Int], x: &Int) -> Int {
    (polynomial.iter().rev()).fold(Int::ZERO, |sum, a| &(&sum * x) + a)
}

/// Ascending integers from -`bound` to `bound`, with no root between two that differ by more than 1.
/// Those of the derivative leave intervals on which the polynomial is monotonic.
fn fences(polynomial: &[Int], bound: &Int) -> Vec<Int> {
    if polynomial.len() <= 1 {
        return vec![-bound, bound.clone()];
    }
    let terms = polynomial.iter().enumerate().skip(1);
    let derivative: Vector = terms.map(|(k, a)| a * &Int::from_usize(k)).collect();
    let mut all = fences(&derivative, bound);
    let negative = |x: &Int| value(polynomial, x).is_negative();
    for i in 1..all.len() {
        let (mut low, mut high) = (all[i - 1].clone(), all[i].clone());
        let sign = negative(&low);
        if sign != negative(&high) {
            while !(&high - &low).is_one() {
                let middle = (&low + &high).shifted(-1);
                match negative(&middle) == sign {
                    true => low = middle,
                    false => high = middle,
                }
            }
            all.extend([low, high]);
        }
    }
    all.sort();
    all.dedup();
    all
}

/// In ascending order of the eigenvalues.
pub(crate) fn eigenspaces(matrix: &Matrix) -> Vec<Lattice> {
    let polynomial = Polynomial::characteristic(&powers(matrix, matrix.width)).0;
    let bound = (matrix.entries().iter()).fold(Int::ONE, |sum, a| &sum + &a.abs());
    let space = |root: Int| {
        let mut shifted = matrix.clone();
        (0..matrix.width).for_each(|i| shifted.rows[i][i] -= &root);
        shifted.kernel()
    };
    let candidates = fences(&polynomial, &bound).into_iter();
    let roots = candidates.filter(|x| value(&polynomial, x).is_zero());
    roots.map(space).collect()
}
