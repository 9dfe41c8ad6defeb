//! Groups of rational matrices as extensions of polycyclic groups, from their generators alone.
//!
//! The group is made integral, and then block triangular with completely reducible blocks. It is
//! polycyclic-by-finite exactly if the blocks are virtually abelian. A permutation action of the
//! blocks with an abelian kernel gives the finite quotient G/N. The image of N on the blocks is a
//! group of units, and the rest of N is unipotent.
//!
//! A prime guides these choices. The relations are then computed in integers, and they prove the
//! result, whatever the prime. If they fail, the search starts again with another.

mod abelian;
mod action;
mod cyclotomic;
mod exact;
mod flag;
mod integral;
mod modular;
mod normal;
mod orbits;
mod quotient;
mod sample;
#[cfg(test)]
mod tests;
mod unipotent;

pub(crate) use cyclotomic::Scalars;
pub(crate) use exact::Rational;

use crate::error::{Error, Result};
use crate::finite::Extension;
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::pcp::Arithmetic;
use abelian::Obstacle;
use exact::{invert, is_identity, Unimodular};
use flag::{distinct, Flag};
use modular::Field;
use normal::Normal;
use quotient::{Actions, Quotient};
use std::sync::Arc;

/// A basis, and its inverse. `None` for the standard one.
struct Basis(Option<[Rational; 2]>);

impl Basis {
    fn new(rows: Matrix) -> Basis {
        Basis((!is_identity(&rows)).then(|| [rows.clone().into(), invert(&rows)]))
    }

    /// The matrix of `x` in this basis, if it is integral.
    fn import(&self, x: &Rational) -> Option<Matrix> {
        match &self.0 {
            Some([rows, inverse]) => rows.times(x).times(inverse).into_integral(),
            None => x.clone().into_integral(),
        }
    }

    fn import_all(&self, generators: &[Rational]) -> Vec<Matrix> {
        let integral = |g| self.import(g).expect("the lattice is invariant");
        distinct(generators.iter().map(integral))
    }

    fn export(&self, x: Matrix) -> Rational {
        match &self.0 {
            Some([rows, inverse]) => inverse.times(&x.times(&rows.numerator).into()),
            None => x.into(),
        }
    }
}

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
        let lattice = integral::invariant_lattice(generators, degree)?;
        let integral = Basis::new(lattice.clone()).import_all(generators);
        let attempt = |field: Field| {
            let flag = Flag::new(field, &integral, degree)?;
            let basis = Basis::new(flag.basis.times(&lattice));
            Linear::along(field, &basis.import_all(generators), basis, &flag)
        };
        Field::ALL.into_iter().find_map(attempt).ok_or_else(|| {
            Error::Undecided("no prime that was tried shows the structure of the matrices".into())
        })
    }

    /// For generators in a basis through the flag. `None` if the prime has misled the search.
    fn along(field: Field, generators: &[Matrix], basis: Basis, flag: &Flag) -> Option<Linear> {
        let n = flag.basis.width;
        let mut actions = Actions::new(field, generators, &flag.blocks)?;
        let (mut quotient, mut tails, normal) = loop {
            let (quotient, rests) = Quotient::generated_by(&actions, generators, n);
            let tails = quotient.tails();
            let elements = distinct(rests.into_iter().chain(tails.iter().cloned()));
            match Normal::new(&flag.blocks, &elements, quotient.lifts()) {
                Ok(normal) => break (quotient, tails, normal),
                Err(Obstacle::NotCommuting(x, y)) => actions.separate(&x, &y)?,
                Err(Obstacle::NotSemisimple) => return None,
            }
        };

        // Short lifts make small tails, and none if the blocks themselves lie in the group.
        let shortened = |x| normal.unitriangular.shortened(&normal.unipotent, x);
        let lifts: Vec<Unimodular> = quotient.lifts().iter().map(shortened).collect();
        let changed = |(x, y): (&Unimodular, &Unimodular)| x.matrix != y.matrix;
        if !tails.iter().all(is_identity) && lifts.iter().zip(quotient.lifts()).any(changed) {
            quotient = Quotient::new(quotient.chain.clone(), lifts, n);
            tails = quotient.tails();
        }

        let collector = Arc::new(normal.collector());
        let extension = (!quotient.letters.is_empty()).then(|| {
            let sequence = normal.generators();
            let action = |g: &Unimodular| {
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
        let x = self.basis.import(x)?;
        self.normal.unitriangular.is_triangular(&x).then_some(())?;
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
