//! The ring that the matrices induce on the submodule that one point generates, where the order of
//! the module is a power of a prime p.
//!
//! An element of this ring is determined by its value at the point. A unit whose eigenvalues modulo
//! p have degree f has an order that divides pᶠ − 1 times a power of p. So relations among units
//! can be found one prime q of that order at a time, and one power of q at a time (Pohlig and
//! Hellman), by searches in groups of exponent q.

use super::module::{Module, Operator};
use super::search::Table;
use crate::integer::Int;
use crate::lattice::{add_multiple, scaled, Lattice, Matrix, Span, Vector};
use std::collections::BTreeSet;

pub(super) struct Ring {
    module: Module,
    prime: Int,
    /// The point.
    one: Vector,
    /// The element that takes the point to the goal, then the matrices.
    units: Vec<Operator>,
    /// pᶠ − 1 for the degrees f that occur and their divisors, ascending.
    field_orders: Vec<Int>,
    /// It kills the units.
    exponent: Int,
}

pub(super) enum Obstacle {
    /// No product of the matrices takes the point to the goal.
    Apart,
    /// The number taken for a prime is none.
    Composite,
}

impl Ring {
    pub fn new(
        module: Module,
        prime: Int,
        matrices: &[Matrix],
        ends: [&[Int]; 2],
    ) -> Result<Ring, Obstacle> {
        let [one, goal] = ends.map(|v| module.point(v));
        let mut units: Vec<Operator> = matrices.iter().map(|m| module.induced(m)).collect();
        let mut submodule = module.relations.clone().plus([one.clone()]);
        let (mut points, mut operators) = (vec![one.clone()], vec![module.identity()]);
        let mut next = 0;
        while next < points.len() {
            for unit in &units {
                let image = module.apply(&points[next], unit);
                if submodule.insert(image.clone()) {
                    points.push(image);
                    operators.push(module.times(&operators[next], unit));
                }
            }
            next += 1;
        }
        let coefficients = Span::new(&points, &module.relations).solve(&goal);
        let target = module.combination(&operators, &coefficients.ok_or(Obstacle::Apart)?);

        let degrees = units
            .iter()
            .map(|a| degrees(&module, &prime, &submodule, a));
        let degrees: BTreeSet<usize> = degrees.flatten().collect();
        let field_order = |f: usize| &Int::product(vec![&prime; f]) - &Int::ONE;
        let divides = |d: &usize| degrees.iter().any(|f| f % d == 0);
        let field_orders: Vec<Int> = (1..=module.rank())
            .filter(divides)
            .map(field_order)
            .collect();
        let mut exponent = module.modulus.div_floor(&prime);
        for _ in
            (0..).take_while(|&k| Int::product(vec![&prime; k]) < Int::from_usize(module.rank()))
        {
            exponent = &exponent * &prime;
        }
        let exponent = field_orders.iter().fold(exponent, |e, order| e.lcm(order));

        units.insert(0, target);
        let survives = |a: &Operator| module.apply(&one, &module.power(a, &exponent)) != one;
        match units.iter().rposition(survives) {
            Some(0) => Err(Obstacle::Apart),
            Some(_) => Err(Obstacle::Composite),
            None => Ok(Ring {
                module,
                prime,
                one,
                units,
                field_orders,
                exponent,
            }),
        }
    }

    /// The primes in the order of the units that fit a word and are found with this effort.
    pub fn primes(&self, effort: usize) -> Vec<usize> {
        let mut primes = vec![self.prime.clone()];
        for mut order in self.field_orders.iter().cloned() {
            for q in &primes {
                order.remove_factor(q);
            }
            primes.extend(order.prime_factors(effort));
        }
        primes.iter().filter_map(Int::to_usize).collect()
    }

    fn is_one(&self, a: &Operator) -> bool {
        self.module.apply(&self.one, a) == self.one
    }

    /// The exponents for which the product of the units has an order prime to `q`, unless that takes
    /// a search of more than `effort` steps.
    pub fn relations(&self, q: usize, effort: usize) -> Option<Lattice> {
        let (module, prime, n) = (&self.module, Int::from_usize(q), self.units.len());
        let mut cofactor = self.exponent.clone();
        let height = cofactor.remove_factor(&prime);
        let mut rows = Matrix::identity(n).rows;
        let mut units: Vec<Operator> = (self.units.iter())
            .map(|a| module.power(a, &cofactor))
            .collect();
        for level in (0..height).rev() {
            // The rows are a basis of the exponents whose product has an order dividing q·power.
            let power = Int::product(vec![&prime; level]);
            let (mut slots, mut independent, mut table) = (Vec::new(), Vec::new(), None);
            for i in (0..n).rev() {
                let a = module.power(&units[i], &power);
                if self.is_one(&a) {
                    continue;
                }
                if table.is_none() {
                    let size = balanced_size(q, independent.len(), i + 1, effort)?;
                    table = Some(Table::new(module, &self.one, &independent, q, size));
                }
                let Some(exponents) = table.as_ref()?.find(&module.apply(&self.one, &a)) else {
                    slots.push(i);
                    independent.push(a);
                    table = None;
                    continue;
                };
                for (&j, exponent) in slots.iter().zip(&exponents) {
                    let (exponent, row) = (exponent.modulo(&prime), rows[j].clone());
                    add_multiple(&mut rows[i], &exponent, &row);
                    units[i] = module.times(&units[i], &module.power(&units[j], &exponent));
                }
            }
            for j in slots {
                rows[j] = scaled(&prime, &rows[j]);
                units[j] = module.power(&units[j], &prime);
            }
        }
        Some(Lattice::spanned_by(n, rows))
    }
}

/// The baby steps for some searches of a group of order qʳᵃⁿᵏ, unless `effort` steps are too few.
fn balanced_size(q: usize, rank: usize, searches: usize, effort: usize) -> Option<usize> {
    let order = (q as u128).checked_pow(u32::try_from(rank).ok()?)?;
    let best = order.checked_mul(searches.div_ceil(2) as u128)?.isqrt();
    (order.isqrt() <= effort as u128).then(|| best.min(effort as u128) as usize)
}

/// The degrees of the eigenvalues of `a` on a submodule. Those that divide f belong to the part on
/// which a^(pᶠ) − a is nilpotent.
fn degrees(module: &Module, prime: &Int, submodule: &Lattice, a: &Operator) -> Vec<usize> {
    let length = module.modulus.bits() * module.rank() as u64;
    let nilpotency = Int::ONE.shifted(i64::from(length.max(1).ilog2()) + 1);
    let (mut degrees, mut rest, mut conjugate) = (Vec::new(), submodule.clone(), a.clone());
    for f in 1..=module.rank() {
        if rest == module.relations {
            break;
        }
        conjugate = module.power(&conjugate, prime);
        let pair = [conjugate.clone(), a.clone()];
        let difference = module.combination(&pair, &[Int::ONE, Int::MINUS_ONE]);
        if module.image(&rest, &difference) != rest {
            rest = module.image(&rest, &module.power(&difference, &nilpotency));
            degrees.push(f);
        }
    }
    degrees
}
