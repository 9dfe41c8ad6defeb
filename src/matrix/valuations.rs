//! Which products of commuting rational matrices have only units as eigenvalues.
//!
//! For a prime p, let Q(x) be the sum of the squares of the p-adic valuations of the eigenvalues of x.
//! The Newton polygon of the characteristic polynomial gives it. On commuting matrices the valuations
//! add, so Q is a quadratic form, and the radical of its sum over the primes is the group of units.
//! Nothing is factored: a number serves as a prime if no coefficient splits it.

use super::exact::{Invertible, Rational};
use crate::integer::Int;
use crate::lattice::{Lattice, Span, Vector};
use crate::units::characteristic;
use std::collections::BTreeSet;

/// The characteristic polynomial of a numerator, and the denominator.
struct Eigenvalues(Vector, Int);

impl Eigenvalues {
    fn of(x: &Rational) -> Eigenvalues {
        Eigenvalues(characteristic(&x.numerator), x.denominator.clone())
    }

    /// Q, times a number that depends on the degree alone.
    fn squares(&self, primes: &BTreeSet<Int>) -> Int {
        let scale = (1..self.0.len()).fold(Int::ONE, |m, k| m.lcm(&Int::from_usize(k)));
        let mut sum = Int::ZERO;
        for p in primes {
            let valuation = |a: &Int| a.clone().remove_factor(p) as i64;
            let present = (0..).zip(&self.0).filter(|(_, a)| !a.is_zero());
            let mut hull: Vec<(i64, i64)> = Vec::new();
            for (x, y) in present.map(|(i, a)| (i, valuation(a))) {
                while matches!(hull[..], [.., (a, b), (c, d)] if (d - b) * (x - a) >= (y - b) * (c - a))
                {
                    hull.pop();
                }
                hull.push((x, y));
            }
            for side in hull.windows(2) {
                let length = side[1].0 - side[0].0;
                let fall = Int::from(side[0].1 - side[1].1 - length * valuation(&self.1));
                sum.add_mul(&(&fall * &fall), &scale.div_floor(&length.into()));
            }
        }
        sum
    }
}

pub(super) struct Valuations {
    /// A multiple of each prime at which some eigenvalue is no unit.
    support: Int,
    matrices: Vec<Rational>,
    /// For each matrix, its own and those of its products with the earlier ones and itself.
    eigenvalues: Vec<(Eigenvalues, Vec<Eigenvalues>)>,
}

impl Valuations {
    /// `None` if the matrices and their inverses are integral.
    pub fn new(generators: &[Invertible]) -> Option<Valuations> {
        let both = generators.iter().flat_map(|a| [&a.matrix, &a.inverse]);
        let support = both.fold(Int::ONE, |m, x| m.lcm(&x.denominator));
        (!support.is_one()).then_some(())?;
        let matrices: Vec<Rational> = generators.iter().map(|a| a.matrix.clone()).collect();
        let row = |i: usize| Valuations::row(&matrices[i], &matrices[..=i]);
        Some(Valuations {
            support,
            eigenvalues: (0..matrices.len()).map(row).collect(),
            matrices,
        })
    }

    fn row(x: &Rational, partners: &[Rational]) -> (Eigenvalues, Vec<Eigenvalues>) {
        let products = partners.iter().map(|y| Eigenvalues::of(&x.times(y)));
        (Eigenvalues::of(x), products.collect())
    }

    /// The values of the bilinear form on each matrix and all the matrices, and then on `x` and these.
    fn form(&self, x: Option<&Rational>) -> Vec<Vector> {
        let extra = x.map(|x| Valuations::row(x, &self.matrices));
        let rows: Vec<_> = self.eigenvalues.iter().chain(&extra).collect();
        let all = rows.iter().flat_map(|row| row.1.iter().chain([&row.0]));
        let numbers = all
            .flat_map(|e| e.0.iter().chain([&e.1]))
            .filter(|a| !a.is_zero());
        let (mut pending, mut primes) = (BTreeSet::from([self.support.clone()]), BTreeSet::new());
        while let Some(p) = pending.pop_last() {
            let common = |a: &Int| {
                let mut rest = a.clone();
                rest.remove_factor(&p);
                Some(rest.gcd(&p)).filter(|divisor| !divisor.is_one())
            };
            match numbers.clone().find_map(common) {
                Some(divisor) => pending.extend([p.div_floor(&divisor), divisor]),
                None => primes.extend([p]),
            }
        }
        let own: Vec<Int> = rows.iter().map(|row| row.0.squares(&primes)).collect();
        let entry = |i: usize, j: usize| {
            &(&rows[i.max(j)].1[i.min(j)].squares(&primes) - &own[i]) - &own[j]
        };
        let row = |i: usize| (0..self.matrices.len()).map(|j| entry(i, j)).collect();
        (0..rows.len()).map(row).collect()
    }

    /// The exponents of the units.
    pub fn units(&self) -> Lattice {
        Span::new(&self.form(None), &Lattice::zero(self.matrices.len())).kernel()
    }

    /// If `x` is a unit times a product of the matrices, the exponents of such a product.
    pub fn exponents(&self, x: &Rational) -> Option<Vector> {
        let mut form = self.form(Some(x));
        let values = form.pop()?;
        Span::new(&form, &Lattice::zero(self.matrices.len())).solve(&values)
    }
}
