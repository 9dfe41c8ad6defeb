//! A lattice that a group of rational matrices preserves. If there is any, the images of Zⁿ span one.

use super::exact::{content, divide, Rational};
use crate::lattice::{scaled, Lattice, Matrix, ReducedBasis};

/// A short basis of such a lattice, if it is reached in so many rounds. The determinants must be ±1.
pub(super) fn invariant_lattice(
    generators: &[Rational],
    n: usize,
    rounds: usize,
) -> Option<Matrix> {
    if generators.iter().all(|g| g.denominator.is_one()) {
        return Some(Matrix::identity(n));
    }
    // A multiple of the span so far, as multiples serve as well.
    let mut lattice = Lattice::full(n);
    for _ in 0..rounds {
        let mut grew = false;
        for g in generators {
            let mut images = lattice.basis().times(&g.numerator).rows;
            let common = content(&g.denominator, &images);
            divide(&mut images, &common);
            let factor = g.denominator.div_floor(&common);
            if !factor.is_one() {
                let rows = lattice.rows().iter().rev();
                lattice = Lattice::spanned_by(n, rows.map(|row| scaled(&factor, row)));
            }
            for v in images {
                grew |= lattice.insert(v);
            }
        }
        if !grew {
            let basis = ReducedBasis::new(lattice.rows().iter().cloned());
            return Some(Matrix::new(n, basis.rows().iter().cloned()));
        }
    }
    None
}
