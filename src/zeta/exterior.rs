//! exp Σ aₙ zⁿ/n, for aₙ the mean of det(1 - XⁿA), or of its absolute value, over a finite group of
//! matrices A that the invertible matrix X normalises.
//!
//! The determinant is the alternating sum of the traces on the exterior powers, and the mean is a
//! projection onto the invariants. The sign of the determinant, if it has one, is s(XⁿA), where s is
//! -1 to the number of real eigenvalues above 1. The space on which X expands is invariant, and s
//! differs by a constant from the sign of the determinant on it. So s(XⁿA) = s(X)·s(-X)ⁿ⁺¹·ε(A) for a
//! character ε, and the mean of the absolute values projects onto the vectors that A multiplies by ε(A).
//!
//! Only generators of the finite group are needed.

use super::polynomial::Polynomial;
use super::Weight;
use crate::lattice::{is_zero, ExteriorPowers, Lattice, Matrix};

/// The factors det(1 - z·±ΛᵏX) with their exponents. The width must be less than that of a `usize`.
pub(super) fn factors(map: &Matrix, group: &[Matrix], weight: Weight) -> Vec<(Polynomial, i64)> {
    let sign = |matrix: &Matrix| match weight {
        Weight::One => Polynomial::characteristic(matrix).sign_below_one(),
        Weight::Index => 1,
    };
    let (own, opposite) = (sign(map), sign(&map.scaled(&(-1).into())));
    let mut generators: Vec<(ExteriorPowers, i64)> = group
        .iter()
        .map(|a| (ExteriorPowers::new(a), own * sign(&map.times(a))))
        .collect();
    let (mut powers, polynomial) = (ExteriorPowers::new(map), Polynomial::characteristic(map));
    let factor = |k: usize| {
        let size = binomial(map.width, k);
        let conditions = generators
            .iter_mut()
            .map(|(a, e)| a.get(k).scaled(&(*e).into()));
        let factor = match fixed_vectors(size, conditions) {
            Some(space) if space.rank() == 0 => Polynomial::one(),
            Some(space) => Polynomial::characteristic(&space.restrict(powers.get(k))),
            None => polynomial.exterior_power(k, size),
        };
        let alternation = if k % 2 == 0 { -1 } else { 1 };
        (
            factor.substituted(opposite, 1),
            alternation * own * opposite,
        )
    };
    (0..=map.width).map(factor).collect()
}

fn binomial(n: usize, k: usize) -> usize {
    (0..k).fold(1, |product, i| product * (n - i) / (i + 1))
}

/// The vectors that some square matrices fix, unless all do.
pub(super) fn fixed_vectors(
    size: usize,
    matrices: impl Iterator<Item = Matrix>,
) -> Option<Lattice> {
    let mut basis: Option<Matrix> = None;
    for matrix in matrices {
        let mut moved = matrix.minus_identity();
        if let Some(basis) = &basis {
            moved = basis.times(&moved);
        }
        if !moved.rows.iter().all(|row| is_zero(row)) {
            let kernel = moved.kernel();
            basis =
                Some(basis.map_or_else(|| kernel.basis().clone(), |b| kernel.basis().times(&b)));
        }
    }
    basis.map(|basis| Lattice::spanned_by(size, basis.rows))
}
