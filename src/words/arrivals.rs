//! The first products to reach a layer while a table of words is filled.
//!
//! Euclid's algorithm on two vectors at a time gives words as long as the index of their span. A
//! combination of many short words has small coefficients.

use super::distortion::combination;
use super::spelling::{cost, powers, spelt, Entry, Product};
use crate::group::{Layer, Presented};
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use std::sync::Arc;

/// So many more than the layer's width are kept.
const SPARE: usize = 24;
/// A word with fewer powers is left as it is.
const LONG: u64 = 300;

pub(super) struct Arrivals<'a> {
    layer: &'a Layer,
    products: Vec<(Vector, Product)>,
}

impl<'a> Arrivals<'a> {
    pub fn new(layer: &'a Layer) -> Arrivals<'a> {
        let products = Vec::new();
        Arrivals { layer, products }
    }

    pub fn holds(&self, depth: usize) -> bool {
        self.layer.positions.contains(&depth)
    }

    fn agree(&self, x: &[Int], y: &[Int]) -> bool {
        x[self.layer.positions.clone()] == y[self.layer.positions.clone()]
    }

    /// For a product whose value `x` has its depth in the layer.
    pub fn note(&mut self, x: &[Int], factors: &Product) {
        let room = self.products.len() < self.layer.positions.len() + SPARE;
        if room && !self.products.iter().any(|(y, _)| self.agree(x, y)) {
            self.products.push((copy(x), factors.clone()));
        }
    }

    /// Those that cost less than this, and are not too long to write.
    pub fn cheaper(&self, bound: u64) -> Vec<Arc<Entry>> {
        let useful = |(_, y): &&(Vector, Product)| cost(y) < bound && powers(y) < 100 * LONG;
        let entry = |(x, y): &(Vector, Product)| Entry::new(x.clone(), spelt(y));
        self.products.iter().filter(useful).map(entry).collect()
    }

    /// An entry that agrees with such a product on the layer, and has a shorter word.
    pub fn shorter(&self, group: &Presented, x: &[Int], factors: &Product) -> Option<Arc<Entry>> {
        let known = Some(powers(factors)).filter(|&known| known > LONG)?;
        let pool = self.cheaper(cost(factors) / 2);
        let other = (pool.len() > 1).then(|| combination(pool, self.layer, x))?;
        (powers(&other) < known).then_some(())?;
        let mut value = group.one();
        other
            .iter()
            .for_each(|(y, e)| y.multiply(group, &mut value, e));
        self.agree(x, &value)
            .then(|| Entry::new(value, spelt(&other)))
    }
}
