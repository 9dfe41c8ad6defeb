//! Thins out generators of a group of automorphisms, by moves that do not change the group.
//!
//! From the top, each layer gives two levels. On the first, an element is divided by an earlier one that
//! has the same image of the first generator that both move (Sims). An element that is trivial on the
//! layer and above it is a cocycle, and those are brought to echelon form.

use super::element::Element;
use super::kernel::{generators_of, Kernel};
use crate::integer::Int;
use crate::lattice::{add_multiple, depth, Vector};
use crate::pcp::Arithmetic;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeMap;

pub(super) struct Sieve<'a> {
    levels: Vec<Level<'a>>,
}

struct Level<'a> {
    kernel: &'a Kernel,
    /// The elements of the group of the map at this level that generate the layer, and all of it.
    layer: Vec<Vector>,
    whole: Vec<Vector>,
    moving: IndexMap<(usize, Vector), Element, FxBuildHasher>,
    /// By their depth. A relation of the layer belongs to the identity.
    cocycles: BTreeMap<usize, (Vector, Option<Element>)>,
}

impl<'a> Level<'a> {
    fn new(kernel: &'a Kernel, layer: Vec<Vector>, whole: Vec<Vector>) -> Level<'a> {
        let relations = kernel.tuple_relations(whole.len());
        let row = |row: &Vector| Some((depth(row)?, (row.clone(), None)));
        Level {
            cocycles: relations.rows().iter().filter_map(row).collect(),
            moving: IndexMap::default(),
            kernel,
            layer,
            whole,
        }
    }

    /// What is left of an element, if it is trivial on level `i`.
    fn sift(&mut self, i: usize, mut x: Element) -> Option<Element> {
        for (k, b) in self.layer.iter().enumerate() {
            let key = (k, x.0[i][0].image(b));
            if key.1 != *b {
                let Some(known) = self.moving.get(&key) else {
                    self.moving.insert(key, x);
                    return None;
                };
                x = known.inverse().after(&x);
            }
        }
        let (group, map) = (self.kernel.group(), &x.0[i][0]);
        let shift = |g: &Vector| (self.kernel).coordinates(&group.left_quotient(g, &map.image(g)));
        let mut row: (Vector, _) = (self.whole.iter().flat_map(shift).collect(), Some(x));
        while let Some(d) = depth(&row.0) {
            let Some(known) = self.cocycles.get_mut(&d) else {
                self.cocycles.insert(d, row);
                return None;
            };
            let factor: Int = -&row.0[d].div_floor(&known.0[d]);
            add_multiple(&mut row.0, &factor, &known.0);
            if let Some(y) = &known.1 {
                let x = row.1.unwrap_or_else(|| y.after(&y.inverse()));
                row.1 = Some(x.after_power(y, &factor));
            }
            if !row.0[d].is_zero() {
                std::mem::swap(known, &mut row);
            }
        }
        row.1
    }
}

impl<'a> Sieve<'a> {
    /// For automorphisms of the quotients that end in `kernels`, and perhaps of one more layer.
    pub fn new(kernels: &[&'a Kernel], next: Option<&'a Kernel>) -> Sieve<'a> {
        let level = |&k: &&'a Kernel| Level::new(k, k.generators.clone(), generators_of(&k.whole));
        let next = next.map(|k| Level::new(k, generators_of(&k.normal), Vec::new()));
        let levels = kernels.iter().map(level).chain(next).collect();
        Sieve { levels }
    }

    pub fn add(&mut self, x: Element) {
        let mut levels = self.levels.iter_mut().enumerate();
        levels.try_fold(x, |x, (i, level)| level.sift(i, x));
    }

    /// With at `most` so many that move each layer. If that leaves some out, they may generate less.
    pub fn generators(self, most: usize) -> Vec<Element> {
        let level = |level: Level| {
            let cocycles = level.cocycles.into_values().filter_map(|row| row.1);
            let stride = level.moving.len().div_ceil(most).max(1);
            level.moving.into_values().step_by(stride).chain(cocycles)
        };
        self.levels.into_iter().flat_map(level).collect()
    }
}
