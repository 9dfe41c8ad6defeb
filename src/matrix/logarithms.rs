//! The relations among commuting semisimple matrices, and the exponents of a product of them.
//!
//! The valuations give the exponents modulo those of units. These preserve a lattice, in which a
//! vector that only the identity fixes turns their word problem into one of orbits.

use super::exact::{Basis, Invertible, Rational};
use super::flag::ending_with;
use super::integral::invariant_lattice;
use super::valuations::Valuations;
use crate::lattice::{difference, zero, Lattice, Matrix, Vector};
use crate::units::Units;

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

pub(super) struct Logarithms {
    matrices: Vec<Invertible>,
    valuations: Option<Valuations>,
    /// A basis of the exponents modulo those of units.
    nonunits: Vec<Vector>,
    units: Option<UnitGroup>,
}

impl Logarithms {
    /// There must be a matrix.
    pub fn new(matrices: Vec<Invertible>) -> Logarithms {
        let (count, valuations) = (matrices.len(), Valuations::new(&matrices));
        let units = valuations
            .as_ref()
            .map_or_else(|| Lattice::full(count), Valuations::units);
        let mut nonunits = ending_with(&units).rows;
        let units = Matrix::new(count, nonunits.split_off(count - units.rank()));
        Logarithms {
            units: (!units.rows.is_empty()).then(|| UnitGroup::new(&matrices, units)),
            matrices,
            valuations,
            nonunits,
        }
    }

    /// The exponents of the only product that can equal `x`.
    pub fn of(&self, x: &Rational) -> Option<Vector> {
        let mut exponents = match &self.valuations {
            Some(valuations) => valuations.exponents(x)?,
            None => zero(self.matrices.len()),
        };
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
