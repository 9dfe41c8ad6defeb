//! Logarithmic embeddings of vectors and of units, as intervals.
//!
//! A place is a real eigenvalue λ of θ or a conjugate pair. The projection P to the eigenspace of λ
//! is the value at θ of Lagrange's polynomial for λ. A vector w has the logarithm log |wP|² there,
//! and a unit M has log |σ(M)|², where σ(M) = tr(MP)/tr(P) is its eigenvalue. So M translates the
//! logarithms of vectors by its own. None of these numbers is the logarithm of zero, so refining the
//! roots gives each of them to any accuracy.

use super::algebra::Algebra;
use super::interval::{dot, Complex, Interval, WORD_PRECISION};
use super::polynomial::Polynomial;
use super::roots::{coefficients, evaluate, horner, Roots};
use crate::control::cached;
use crate::lattice::Vector;
use std::sync::OnceLock;

/// The coefficients of Lagrange's polynomial for one root, from the constant one up.
struct Projection {
    re: Vec<Interval>,
    im: Vec<Interval>,
}

impl Projection {
    fn new(coefficients: &[Interval], root: &Complex) -> Option<Projection> {
        let mut quotient = horner(coefficients, root);
        quotient.pop();
        let scale = evaluate(&quotient, root).reciprocal()?;
        let scaled = quotient.iter().rev().map(|a| a * &scale);
        let (re, im) = scaled.map(|z| (z.re, z.im)).unzip();
        Some(Projection { re, im })
    }

    /// Σ |ℓ(P)|² over linear forms ℓ, each given by its values at the powers of θ.
    fn squared_length(&self, forms: &[Vec<Interval>]) -> Interval {
        forms.iter().fold(Interval::ZERO, |sum, form| {
            let (re, im) = (dot(&self.re, form), dot(&self.im, form));
            &sum + &Complex { re, im }.norm()
        })
    }
}

/// The projections at one precision, and a chain of finer ones with the places in the same order.
struct Level {
    roots: Roots,
    projections: Vec<Projection>,
    finer: OnceLock<Box<Level>>,
}

impl Level {
    fn new(minimal: &Polynomial, mut roots: Roots) -> Level {
        loop {
            let coefficients = coefficients(minimal, roots.precision);
            let projection = |root| Projection::new(&coefficients, root);
            let projections = places(&roots).map(projection).collect();
            if let Some(projections) = projections {
                return Level {
                    roots,
                    projections,
                    finer: OnceLock::new(),
                };
            }
            roots = roots.refined(minimal);
        }
    }
}

fn places(roots: &Roots) -> impl Iterator<Item = &Complex> {
    let rectangles = roots.rectangles.iter();
    rectangles.filter(|z| z.im.is_positive() || z.im.contains_zero())
}

pub(super) struct Embedding {
    minimal: Polynomial,
    coarsest: Level,
    log_two: Interval,
}

impl Embedding {
    pub fn new(minimal: &Polynomial) -> Embedding {
        Embedding {
            minimal: minimal.clone(),
            coarsest: Level::new(minimal, Roots::isolate(minimal)),
            log_two: Interval::log_two(WORD_PRECISION),
        }
    }

    /// Each entry times the number of roots at its place.
    pub fn weighted(&self, logarithms: &[Interval]) -> Vec<Interval> {
        let entries = logarithms.iter().zip(places(&self.coarsest.roots));
        let weigh = |(a, z): (&Interval, &Complex)| a.clone().shifted(z.im.is_positive().into());
        entries.map(weigh).collect()
    }

    /// The logarithms of the generators, one row for each.
    pub fn of_generators(&self, algebra: &Algebra, precision: i64) -> Vec<Vec<Interval>> {
        let multiplicities = (algebra.dimension() > self.minimal.degree())
            .then(|| self.of_forms(&[algebra.power_sums()], precision));
        let row = |matrix| {
            let row = self.of_forms(&[algebra.traces(matrix)], precision);
            match &multiplicities {
                Some(excess) => row.iter().zip(excess).map(|(a, b)| a - b).collect(),
                None => row,
            }
        };
        algebra.generators.iter().map(row).collect()
    }

    /// log Σ |ℓ(P)|² at each place, over linear forms ℓ given by their values at the powers of θ.
    /// No sum may vanish. The error is at most about 2^(−`precision`/3).
    pub fn of_forms(&self, forms: &[Vector], precision: i64) -> Vec<Interval> {
        let log_two = match precision {
            WORD_PRECISION => self.log_two.clone(),
            _ => Interval::log_two(precision),
        };
        let mut level = &self.coarsest;
        let mut logarithms = vec![None; level.projections.len()];
        loop {
            let enclosed = |a| Interval::new(a, level.roots.precision);
            let enclosed = forms.iter().map(|form| form.iter().map(enclosed).collect());
            let enclosed: Vec<Vec<Interval>> = enclosed.collect();
            for (logarithm, projection) in logarithms.iter_mut().zip(&level.projections) {
                if logarithm.is_none() {
                    let length = projection.squared_length(&enclosed);
                    let accurate = length.is_accurate(precision / 3);
                    *logarithm = accurate.then(|| length.log(&log_two));
                }
            }
            if logarithms.iter().all(Option::is_some) {
                return logarithms.into_iter().flatten().collect();
            }
            let refined = || Level::new(&self.minimal, level.roots.refined(&self.minimal));
            level = cached(&level.finer, || Box::new(refined())).as_ref();
        }
    }
}
