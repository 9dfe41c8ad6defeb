//! A presentation of a subgroup on generators that refine a series of it, and the isomorphism.

use super::basis::Basis;
use super::lifting::{lift, lifted_extension, read_collector};
use super::Presented;
use crate::control::cached;
use crate::finite::Chain;
use crate::integer::Int;
use crate::lattice::{copy, is_zero, unit, Vector};
use crate::pcp::Arithmetic;
use std::sync::{Arc, OnceLock};

pub(super) struct Rewriting {
    pub inner: Arc<Presented>,
    outer: Arc<Presented>,
    factors: Vec<Basis>,
    /// For each level of the new chain, the lifts of its transversal.
    transversals: Vec<Vec<Vector>>,
    /// The new exponents of the old polycyclic generators, if the subgroup has them all.
    old_generators: OnceLock<Option<Vec<Vector>>>,
}

/// The exponents of `x` along the factors, if it lies in the first term of their series.
fn exponents(outer: &Presented, factors: &[Basis], x: &[Int]) -> Option<Vector> {
    let (mut x, mut all) = (copy(x), Vector::new());
    for (i, factor) in factors.iter().enumerate() {
        let exponents = factor.exponents(outer, &x)?;
        if i + 1 < factors.len() && !is_zero(&exponents) {
            x = outer.left_quotient(
                &outer.combination(&factor.generators, &exponents, x.len()),
                &x,
            );
        }
        all.extend(exponents);
    }
    (!factors.is_empty() || is_zero(&x)).then_some(all)
}

impl Rewriting {
    /// The `factors` are those of a subnormal series of the subgroup's polycyclic part, down to the
    /// trivial group, and `top` generates the subgroup modulo that part.
    pub fn new(outer: &Arc<Presented>, top: &[Vector], factors: Vec<Basis>) -> Rewriting {
        let group = &**outer;
        let generators: Vec<&Vector> = factors.iter().flat_map(|f| &f.generators).collect();
        let express = |x: &[Int]| exponents(group, &factors, x).expect("the subgroup is closed");

        let orders: Vec<Int> = factors.iter().flat_map(|f| f.orders.clone()).collect();
        let collector = read_collector(group, &generators, &orders, express);

        let old = group.extension.as_ref().filter(|_| !top.is_empty());
        let lifted = old.map(|old| {
            let permutations: Vec<_> = top.iter().map(|x| old.permutation(x)).collect();
            let chain = Chain::new(old.chain.degree(), &permutations);
            lifted_extension(group, chain, top, &generators, &collector, express)
        });
        let (extension, transversals) = lifted.unzip();
        Rewriting {
            inner: Arc::new(Presented::new(collector, extension)),
            outer: outer.clone(),
            factors,
            transversals: transversals.unwrap_or_default(),
            old_generators: OnceLock::new(),
        }
    }

    /// Those of `x`, if it lies in the polycyclic part of the subgroup. Where it can, this multiplies
    /// in the new presentation, which was made to be the quicker.
    fn exponents(&self, x: &[Int]) -> Option<Vector> {
        let (outer, new) = (&*self.outer, &self.inner.collector);
        let sifted = |x: &[Int]| exponents(outer, &self.factors, x);
        let generator = |i: usize| match outer.relative_order(i).is_one() {
            true => None,
            false => sifted(&unit(outer.length(), i)),
        };
        let all = || (outer.top()..outer.length()).map(generator).collect();
        let (top, rest) = x.split_at(outer.top());
        match cached(&self.old_generators, all) {
            Some(images) if is_zero(top) => Some(new.combination(images, rest, new.length())),
            _ => sifted(x),
        }
    }

    /// The new coordinates of `x`, if it lies in the subgroup.
    pub fn import(&self, x: &[Int]) -> Option<Vector> {
        let (Some(old), Some(new)) = (&self.outer.extension, &self.inner.extension) else {
            return self.exponents(x);
        };
        let coordinates = new.chain.coordinates(&old.permutation(x))?;
        let lift = lift(
            &*self.outer,
            self.outer.one(),
            &self.transversals,
            &coordinates,
        );
        let rest = self.exponents(&self.outer.left_quotient(&lift, x))?;
        Some(
            coordinates
                .into_iter()
                .map(Int::from_usize)
                .chain(rest)
                .collect(),
        )
    }

    /// The old coordinates of `x`.
    pub fn export(&self, x: &[Int]) -> Vector {
        let coordinates = self.inner.extension.as_ref().map(|e| e.quotient(x));
        let mut result = lift(
            &*self.outer,
            self.outer.one(),
            &self.transversals,
            &coordinates.unwrap_or_default(),
        );
        let generators = self.factors.iter().flat_map(|f| &f.generators);
        for (generator, exponent) in generators.zip(&x[self.inner.top()..]) {
            self.outer.multiply_power(&mut result, generator, exponent);
        }
        result
    }

    /// The new positions at which the factors start, and the length.
    pub fn cuts(&self) -> Vec<usize> {
        let mut cuts = vec![self.inner.top()];
        for factor in self.factors.iter().filter(|f| !f.generators.is_empty()) {
            cuts.push(cuts[cuts.len() - 1] + factor.generators.len());
        }
        cuts
    }
}
