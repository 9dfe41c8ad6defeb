//! Groups of rational matrices as extensions of polycyclic groups, from their generators alone.
//!
//! The group is made block triangular, with completely reducible blocks, which must be virtually
//! abelian. A permutation action of the blocks with an abelian kernel gives the finite quotient G/N.
//! The image of N on the blocks lies in a product of number fields, and the rest of N is unipotent.
//!
//! A prime guides these choices. The relations are then computed exactly, and they prove the result,
//! whatever the prime. If they fail, the search starts again with another.

mod abelian;
mod action;
mod cyclotomic;
mod exact;
mod flag;
mod integral;
mod logarithms;
mod modular;
mod normal;
mod orbits;
mod quotient;
mod sample;
#[cfg(test)]
mod tests;
mod unipotent;
mod unitriangular;
mod valuations;

pub(crate) use cyclotomic::Scalars;
pub(crate) use exact::Rational;

use crate::error::{Error, Result};
use crate::finite::Extension;
use crate::group::Presented;
use crate::integer::{Int, Modulus};
use crate::lattice::{Matrix, Vector};
use crate::pcp::Arithmetic;
use abelian::Obstacle;
use exact::{distinct, Basis, Invertible};
use flag::Flag;
use integral::invariant_lattice;
use modular::Field;
use normal::Normal;
use quotient::{Actions, Quotient};
use sample::Primes;
use std::sync::Arc;

/// After this many rounds beyond the degree, the search goes on without an invariant lattice.
const LATTICE_ROUNDS: usize = 4;

/// An isomorphism between a matrix group and a presented one.
pub(crate) struct Linear {
    pub presented: Arc<Presented>,
    basis: Basis,
    actions: Actions,
    quotient: Quotient,
    normal: Normal,
}

impl Linear {
    pub fn new(generators: &[Rational], degree: usize) -> Result<Linear> {
        // The primes of this number are those of all denominators in the group.
        let (mut denominators, mut unimodular) = (Int::ONE, true);
        for (i, g) in (1..).zip(generators) {
            let determinant = g.numerator.determinant().abs();
            if determinant.is_zero() {
                return Err(Error::InvalidArgument(format!(
                    "matrix {i} is not invertible"
                )));
            }
            unimodular &= determinant == Int::product(std::iter::repeat_n(&g.denominator, degree));
            denominators = denominators.lcm(&determinant).lcm(&g.denominator);
        }
        let rounds = degree + LATTICE_ROUNDS;
        let lattice = unimodular
            .then(|| invariant_lattice(generators, degree, rounds))
            .flatten();
        if lattice.is_some() {
            denominators = Int::ONE;
        }
        let lattice = lattice.unwrap_or_else(|| Matrix::identity(degree));
        let in_basis = |basis: &Basis| distinct(generators.iter().map(|g| basis.import(g)));
        let on_lattice = in_basis(&Basis::new(lattice.clone()));

        let is_good = |p: u64| Modulus(p).residue(&denominators) != 0;
        let level = (3..).find(|&q| is_good(q) && Modulus(q).is_prime());
        let level = level.expect("there are infinitely many primes") as usize;
        let attempt = |field: Field| {
            let primes = is_good(field.0).then_some(Primes { field, level })?;
            let flag = Flag::new(primes, &on_lattice, degree)?;
            let basis = Basis::new(flag.basis.times(&lattice));
            Linear::along(primes, &in_basis(&basis), basis, &flag)
        };
        Field::ALL.into_iter().find_map(attempt).ok_or_else(|| {
            Error::Undecided("no prime that was tried shows the structure of the matrices".into())
        })
    }

    /// For generators in a basis through the flag. `None` if the prime has misled the search.
    fn along(primes: Primes, generators: &[Rational], basis: Basis, flag: &Flag) -> Option<Linear> {
        let n = flag.basis.width;
        let mut actions = Actions::new(primes, generators, &flag.blocks)?;
        let (mut quotient, mut tails, normal) = loop {
            let (quotient, rests) = Quotient::generated_by(&actions, generators, n);
            let tails = quotient.tails();
            let elements = distinct(rests.into_iter().chain(tails.iter().cloned()));
            match Normal::new(&flag.blocks, &elements, quotient.lifts()) {
                Ok(normal) => break (quotient, tails, normal),
                Err(Obstacle::NotCommuting(pair)) => actions.separate(&pair[0], &pair[1])?,
                Err(Obstacle::NotSemisimple) => return None,
            }
        };

        // Short lifts make small tails, and none if the blocks themselves lie in the group.
        let shortened = |x| normal.unipotent.shortened(x);
        let lifts: Vec<Invertible> = quotient.lifts().iter().map(shortened).collect();
        let changed = |(x, y): (&Invertible, &Invertible)| x.matrix != y.matrix;
        if !tails.iter().all(Rational::is_identity)
            && lifts.iter().zip(quotient.lifts()).any(changed)
        {
            quotient = Quotient::new(quotient.chain.clone(), lifts, n);
            tails = quotient.tails();
        }

        let collector = Arc::new(normal.collector());
        let extension = (!quotient.letters.is_empty()).then(|| {
            let sequence = normal.generators();
            let action = |g: &Invertible| {
                let conjugates = sequence.iter().map(|x| normal.member(g.conjugate(x)));
                conjugates.collect()
            };
            let action = quotient.letters.iter().map(action).collect();
            let tails: Vec<Vector> = tails.into_iter().map(|x| normal.member(x)).collect();
            Extension::new_unchecked(quotient.chain.clone(), collector.clone(), action, &tails)
        });
        Some(Linear {
            presented: Arc::new(Presented::new(collector, extension)),
            basis,
            actions,
            quotient,
            normal,
        })
    }

    /// The coordinates of any matrix of the right size, if it lies in the group.
    pub fn element(&self, x: &Rational) -> Option<Vector> {
        let x = self.basis.import(x);
        self.normal
            .unipotent
            .group
            .is_triangular(&x)
            .then_some(())?;
        let q = self.quotient.chain.coordinates(&self.actions.of(&x)?)?;
        let exponents = self.normal.exponents(self.quotient.divide(&q, x))?;
        Some(Vector::from_iter(
            q.into_iter().map(Int::from_usize).chain(exponents),
        ))
    }

    pub fn matrix(&self, x: &[Int]) -> Rational {
        let q = self.presented.extension.as_ref().map(|e| e.quotient(x));
        let rest = self.normal.matrix(&x[self.presented.top()..]);
        self.basis
            .export(self.quotient.multiply(&q.unwrap_or_default(), rest))
    }
}
