//! The relations among commuting semisimple matrices, and the exponents of a product of them.
//!
//! The valuations give the exponents modulo those of units. These preserve a lattice, in which a
//! vector that only the identity fixes turns their word problem into one of orbits.

use super::exact::{Basis, Invertible, Rational};
use super::flag::ending_with;
use super::integral::invariant_lattice;
use super::valuations::Valuations;
use crate::integer::Int;
use crate::lattice::{difference, unit, Lattice, Matrix, Vector};
use crate::units::Units;
use rustc_hash::FxHashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

struct UnitGroup {
    /// Of the generators, in the given matrices.
    exponents: Matrix,
    basis: Basis,
    units: Units,
    vector: Vector,
    /// The normal form of the vector, and the exponents that lead there.
    reduced: (Vector, Vector),
}

impl UnitGroup {
    fn new(matrices: &[Invertible], exponents: Matrix) -> UnitGroup {
        let n = matrices[0].matrix.size();
        let product = |e: &Vector| Invertible::multiply(matrices, e, Rational::identity(n));
        let generators: Vec<Rational> = exponents.rows.iter().map(product).collect();
        let lattice = invariant_lattice(&generators, n, usize::MAX);
        let basis = Basis::new(lattice.expect("commuting units preserve a lattice"));
        let generators = generators.iter().map(|x| basis.import(x).numerator);
        let units = Units::new(generators.collect(), n);
        let vector = units.regular_vector();
        UnitGroup {
            reduced: units.reduce(&vector),
            exponents,
            basis,
            units,
            vector,
        }
    }
}

/// The answers are forgotten when there are this many.
const KEPT_ANSWERS: usize = 256;

#[derive(Default)]
pub(super) struct Logarithms {
    pub matrices: Vec<Invertible>,
    valuations: Valuations,
    /// A basis of the exponents modulo those of units.
    nonunits: Vec<Vector>,
    units: Option<UnitGroup>,
    /// Conjugates within N have one image, so the same matrix is asked for many times.
    answers: Mutex<FxHashMap<Rational, Vector>>,
}

impl Logarithms {
    pub fn push(&mut self, x: Invertible) {
        let count = self.matrices.len() + 1;
        self.answers()
            .insert(x.matrix.clone(), unit(count, count - 1));
        self.matrices.push(x);
        self.valuations.extend(&self.matrices);
        let units = (self.valuations.units()).unwrap_or_else(|| Lattice::full(count));
        self.nonunits = ending_with(&units).rows;
        let units = Matrix::new(count, self.nonunits.split_off(count - units.rank()));
        self.units = (!units.rows.is_empty()).then(|| UnitGroup::new(&self.matrices, units));
    }

    fn answers(&self) -> MutexGuard<'_, FxHashMap<Rational, Vector>> {
        self.answers.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The exponents of the only product that can equal `x`. Any answer but the right one must be
    /// followed by [`push`](Self::push) of `x`, or by no `push` at all.
    pub fn of(&self, x: &Rational) -> Option<Vector> {
        let known = self.answers().get(x).cloned();
        let mut exponents = known.or_else(|| {
            let (exponents, mut answers) = (self.compute(x)?, self.answers());
            if answers.len() >= KEPT_ANSWERS {
                answers.clear();
            }
            answers.insert(x.clone(), exponents.clone());
            Some(exponents)
        })?;
        exponents.resize(self.matrices.len(), Int::ZERO);
        Some(exponents)
    }

    fn compute(&self, x: &Rational) -> Option<Vector> {
        let mut exponents = self.valuations.exponents(x)?;
        exponents.resize(self.matrices.len(), Int::ZERO);
        if let Some(group) = &self.units {
            let rest = Invertible::divide(&self.matrices, &exponents, x.clone());
            let rest = Some(group.basis.import(&rest)).filter(|x| x.denominator.is_one())?;
            let (normal, back) = group.units.reduce(&rest.numerator.apply(&group.vector));
            (normal == group.reduced.0).then_some(())?;
            let own = difference(&group.reduced.1, &back);
            group.exponents.add_image(&own, &mut exponents);
        }
        Some(exponents)
    }

    /// The exponents of generators of the group, which are free but for the last few, and the
    /// lattice of all relations.
    pub fn basis(&self) -> (Vec<Vector>, Lattice) {
        let (mut basis, mut relations) =
            (self.nonunits.clone(), Lattice::zero(self.matrices.len()));
        if let Some(group) = &self.units {
            let own = group.units.stabiliser(&group.vector);
            relations = relations.plus(own.basis().times(&group.exponents).rows);
            if own.index().is_none_or(|order| !order.is_one()) {
                let generators = group.units.short_generators(&group.vector);
                basis.extend(generators.iter().map(|e| group.exponents.apply(e)));
            }
        }
        (basis, relations)
    }
}
