//! A polycyclic presentation of a solvable extension.
//!
//! The derived series of the finite quotient is refined to steps of prime index. The lifts of their
//! generators come before the generators of the polycyclic part.

use super::lifting::read_collector;
use super::{Map, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, unit, zero, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// A subgroup of the finite quotient, and an element of prime order modulo it that normalises it.
struct Step {
    below: Subgroup,
    generator: Vector,
    inverse: Vector,
    prime: Int,
}

/// From the top down, if the permutation group is solvable.
fn composition_series(group: &Presented) -> Option<Vec<Step>> {
    // Dixon's bound: a solvable group of degree n has at most 24^((n - 1)/3) elements.
    let chain = &group.extension.as_ref()?.chain;
    if 3 * chain.order().bits() > 5 * chain.degree() as u64 + 3 {
        return None;
    }
    let mut derived = vec![Subgroup::whole(group)];
    while let Some(last) = derived.last().filter(|term| !term.top_order().is_one()) {
        let next = last.derived(group);
        if next.top_order() == last.top_order() {
            return None;
        }
        derived.push(next);
    }
    let (mut steps, mut below) = (Vec::new(), Subgroup::default());
    let primes = chain.order().prime_factors(usize::MAX);
    for x in derived
        .iter()
        .rev()
        .flat_map(|d| d.top_generators().iter().rev())
    {
        let mut exponent = chain.order();
        for prime in &primes {
            while let Some(smaller) = exponent.div_exact(prime) {
                exponent = smaller;
                let generator = group.power(x, &exponent);
                if !below.contains(group, &generator) {
                    steps.push(Step {
                        below: below.clone(),
                        inverse: group.inverse(&generator),
                        generator: generator.clone(),
                        prime: prime.clone(),
                    });
                    below.adjoin_top(group, generator);
                }
            }
        }
    }
    steps.reverse();
    Some(steps)
}

impl Map {
    /// An isomorphism from an extension onto a polycyclic presentation, if it is solvable.
    pub fn onto_polycyclic(group: &Arc<Presented>) -> Option<Map> {
        let (quotient, top, n) = (group.finite_quotient(), group.top(), group.length());
        let steps = composition_series(&quotient)?;
        let lift = |step: &Step| {
            step.generator
                .iter()
                .cloned()
                .chain(zero(n - top))
                .collect()
        };
        let units = (top..n).map(|i| unit(n, i));
        let generators: Vec<Vector> = steps.iter().map(lift).chain(units.clone()).collect();
        let express = |x: &[Int]| -> Vector {
            let (mut rest, mut exponents) = (copy(&x[..top]), zero(steps.len()));
            for (step, exponent) in steps.iter().zip(&mut exponents) {
                while !step.below.contains(&quotient, &rest) {
                    rest = quotient.product(&step.inverse, &rest);
                    *exponent += &Int::ONE;
                }
            }
            let rest = group.left_quotient(&group.combination(&generators, &exponents, n), x);
            exponents.extend(rest[top..].iter().cloned());
            exponents
        };
        let primes = steps.iter().map(|step| &step.prime);
        let orders = primes.chain((top..n).map(|i| group.relative_order(i)));
        let orders: Vec<Int> = orders.cloned().collect();
        let collector = read_collector(group, &Vec::from_iter(&generators), &orders, express);
        let range = Arc::new(Presented::new(collector, None));
        let lifts = group.lifts().iter().map(|x| express(x)).collect();
        let images = units.map(|x| express(&x)).collect();
        Some(Map::on_lifts(group, &range, lifts, images))
    }
}
