//! A proof of R∞ for a nilpotent group whose graded derivations are triangular over Q, with distinct
//! weights on the first layer V.
//!
//! One derivation then has distinct eigenvalues, and its eigenvectors are those of a maximal torus. An
//! automorphism is a monomial one in that basis, times one in the unipotent radical, which changes no
//! eigenvalue. It keeps the lattice of each section of the flag, so its entries are ±1 once the
//! eigenvectors are primitive there. These finitely many matrices are tried.

use super::lie::{combination, Graded};
use crate::affine::Quotient;
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::{increment, is_zero, scaled, zero, Lattice, Matrix, Vector};
use crate::matrix::Rational;
use crate::units::eigenspaces;

/// A random derivation has distinct eigenvalues with a probability above a half, if any has.
const TRIES: usize = 8;

struct Torus<'a> {
    algebra: &'a Graded,
    /// The eigenvectors, the inverse of their matrix, and how deep in the flag each lies.
    basis: Matrix,
    inverse: Rational,
    depths: Vec<usize>,
}

impl Torus<'_> {
    fn new(algebra: &Graded) -> Option<Torus<'_>> {
        let (n, mut random) = (algebra.bases[0].len(), Random(0));
        let spaces = |_| {
            let coefficient = |_| Int::from_usize(random.below(n * n));
            let coefficients: Vector = algebra.derivations.iter().map(coefficient).collect();
            eigenspaces(&combination(&coefficients, &algebra.derivations))
        };
        (algebra.semisimple_dimension == n).then_some(())?;
        let lines = (0..TRIES).map(spaces).find(|lines| lines.len() == n)?;
        let vectors = lines.iter().map(|line| &line.rows()[0]);
        let depth = |v: &Vector| algebra.flag.partition_point(|space| space.contains(v));
        let content = |v: &Vector| {
            let image = Quotient::new(&algebra.flag[depth(v)]).project(v);
            Lattice::spanned_by(1, image.into_iter().map(|a| [a].into_iter().collect())).index()
        };
        let contents: Vec<Int> = vectors.clone().map(content).collect::<Option<_>>()?;
        let common = contents.iter().fold(Int::ONE, |m, c| m.lcm(c));
        let rescaled = |(v, c): (&Vector, &Int)| scaled(&common.div_floor(c), v);
        let basis = Matrix::new(n, vectors.clone().zip(&contents).map(rescaled));
        Some(Torus {
            algebra,
            inverse: Rational::from(basis.clone()).inverse(),
            depths: vectors.map(depth).collect(),
            basis,
        })
    }

    fn commute(&self, i: usize, j: usize) -> bool {
        let adjoint = self.algebra.brackets[0].adjoint(&self.basis.rows[i]);
        is_zero(&adjoint.apply(&self.basis.rows[j]))
    }

    /// Whether a permutation that starts with these images, and some signs, give a regular automorphism.
    fn extends(&self, images: &mut Vec<usize>) -> bool {
        let (n, i) = (self.depths.len(), images.len());
        if i == n {
            let (mut signs, bounds) = (zero(n), vec![Int::from(2); n]);
            loop {
                if self.is_regular(images, &signs) {
                    return true;
                } else if !increment(&mut signs, &bounds) {
                    return false;
                }
            }
        }
        (0..n).any(|k| {
            let agrees =
                |j: usize| images[j] != k && self.commute(i, j) == self.commute(k, images[j]);
            self.depths[k] == self.depths[i] && (0..i).all(agrees) && {
                images.push(k);
                let found = self.extends(images);
                images.pop();
                found
            }
        })
    }

    fn is_regular(&self, images: &[usize], signs: &[Int]) -> bool {
        let image =
            |(&k, sign): (&usize, &Int)| scaled(&(&Int::ONE - &(sign + sign)), &self.basis.rows[k]);
        let images = Matrix::new(signs.len(), images.iter().zip(signs).map(image));
        let first = self.inverse.times(&images.into());
        let moves_everything = |m: &Rational| {
            let displacements = Matrix::new(m.size(), m.displacements());
            !displacements.determinant().is_zero()
        };
        let next = |last: Rational, bracket: &super::lie::Bracket| {
            bracket.automorphism(&first, &last).filter(moves_everything)
        };
        let mut brackets = self.algebra.brackets.iter();
        moves_everything(&first) && brackets.try_fold(first.clone(), next).is_some()
    }
}

impl Graded {
    /// Whether this proves that every automorphism of the group has the eigenvalue 1.
    pub fn is_monomially_singular(&self) -> bool {
        Torus::new(self).is_some_and(|torus| !torus.extends(&mut Vec::new()))
    }
}
