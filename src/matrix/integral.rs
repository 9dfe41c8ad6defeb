//! A lattice that a group of rational matrices preserves, or the proof that there is none.
//!
//! The images of Zⁿ span such a lattice if any exists. That is so exactly if every trace is an
//! integer, and then the matrices span a lattice themselves. So spinning them ends one way or the
//! other. It costs far more than spinning vectors, and is begun only if that takes long.

use super::exact::{content, divide, flattened, trace, Rational};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::{scaled, Lattice, Matrix, ReducedBasis, Vector};

fn not_integral(reason: String) -> Error {
    Error::UnsupportedGroup(format!("it preserves no lattice, as {reason}"))
}

fn check_trace(entries: &[Int], size: usize, denominator: &Int) -> Result<()> {
    match trace(entries, size).div_exact(denominator) {
        Some(_) => Ok(()),
        None => Err(not_integral("some trace is not integral".into())),
    }
}

/// A lattice of rational vectors, each of which is some rows of a matrix, end to end.
struct Spin {
    lattice: Lattice,
    denominator: Int,
}

impl Spin {
    fn new(lattice: Lattice) -> Spin {
        let denominator = Int::ONE;
        Spin {
            lattice,
            denominator,
        }
    }

    /// Adds the images under each generator, and returns whether the lattice grew.
    fn round(&mut self, generators: &[Rational]) -> bool {
        let mut grew = false;
        for g in generators {
            let image = |v: &Vector| {
                let rows = v.chunks(g.numerator.width);
                rows.flat_map(|row| g.numerator.apply(row)).collect()
            };
            let mut images: Vec<Vector> = self.lattice.rows().iter().map(image).collect();
            let common = content(&g.denominator, &images);
            divide(&mut images, &common);
            let factor = g.denominator.div_floor(&common);
            if !factor.is_one() {
                let rows = self.lattice.rows().iter().rev();
                let rows = rows.map(|row| scaled(&factor, row));
                self.lattice = Lattice::spanned_by(self.lattice.width(), rows);
                self.denominator = &self.denominator * &factor;
            }
            for v in images {
                grew |= self.lattice.insert(v);
            }
        }
        grew
    }
}

fn check_all_traces(generators: &[Rational], n: usize) -> Result<()> {
    let one = flattened(&Matrix::identity(n));
    let mut ring = Spin::new(Lattice::spanned_by(n * n, [one]));
    while ring.round(generators) {
        let mut basis = ring.lattice.rows().iter();
        basis.try_for_each(|x| check_trace(x, n, &ring.denominator))?;
    }
    Ok(())
}

/// A short basis of a lattice on which the matrices are unimodular.
pub(super) fn invariant_lattice(generators: &[Rational], n: usize) -> Result<Matrix> {
    for (i, g) in (1..).zip(generators) {
        let determinant = g.numerator.determinant().abs();
        if determinant.is_zero() {
            return Err(Error::InvalidArgument(format!(
                "matrix {i} is not invertible"
            )));
        } else if determinant != Int::product(std::iter::repeat_n(&g.denominator, n)) {
            let reason = format!("the determinant of matrix {i} is not a unit");
            return Err(not_integral(reason));
        }
    }
    if generators.iter().all(|g| g.denominator.is_one()) {
        return Ok(Matrix::identity(n));
    }
    let (mut vectors, mut rounds) = (Spin::new(Lattice::full(n)), 0);
    let mut product = Rational::from(Matrix::identity(n));
    while vectors.round(generators) {
        rounds += 1;
        if rounds == 2 * n + 8 {
            check_all_traces(generators, n)?;
        }
        // As a rule, one long product already shows a bad trace.
        for g in generators.iter().take(16).filter(|_| rounds > 1) {
            product = product.times(g);
            check_trace(&flattened(&product.numerator), n, &product.denominator)?;
        }
    }
    let basis = ReducedBasis::new(vectors.lattice.rows().iter().cloned());
    Ok(Matrix::new(n, basis.rows().iter().cloned()))
}
