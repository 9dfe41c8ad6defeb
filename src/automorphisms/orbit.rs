//! The stabiliser of the key of an extension, among pairs of automorphisms.
//!
//! The cocycles into the layer before form an abelian normal subgroup Z. Where its values lift to an
//! abelian group, Z translates the keys, so linear algebra names its orbits and finds its stabiliser.
//! The orbit algorithm moves those names. It ends if it meets finitely many classes over Q. Once it has
//! met too many it gives up, and what it has found generates a subgroup of the stabiliser.

use super::element::Element;
use super::extension::{Extension, Key, Marking};
use super::sieve::Sieve;
use crate::control;
use crate::integer::Int;
use crate::lattice::{bits, depth, difference, scaled, Lattice, Span, Vector};
use crate::regular::check_orbit;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// An orbit is given up once it has more classes over Q than this, and has taken so many steps.
const FEW_CLASSES: usize = 8;
const STEPS: u64 = 2_000_000;
/// So many generators that move each layer are kept then.
const PARTIAL_GENERATORS: usize = 64;

pub(super) struct Stabiliser {
    pub generators: Vec<Element>,
    pub is_complete: bool,
    /// The rank of the orbit of Z.
    pub lost_rank: usize,
}

pub(super) struct Orbit<'a> {
    pub extension: &'a Extension<'a>,
    /// Generators of Z, or none.
    pub translations: Vec<Element>,
    /// The multiple of the usual steps that it may take.
    pub effort: u64,
}

/// A vector modulo the rational span of a lattice, as a numerator and a denominator.
fn rational_class(v: &[Int], lattice: &Lattice) -> Vector {
    let pivots = (lattice.rows().iter()).filter_map(|row| Some(&row[depth(row)?]));
    let denominator = Int::product(pivots);
    let mut class = scaled(&denominator, v);
    lattice.reduce(&mut class);
    class.push(denominator);
    let content = class.iter().fold(Int::ZERO, |content, a| content.gcd(a));
    class.iter().map(|a| a.div_floor(&content)).collect()
}

impl Extension<'_> {
    pub fn marking(&self, pair: &Element) -> Marking {
        let last = pair.0.len() - 1;
        self.mark(&pair.0[last - 1][0], &pair.0[last])
    }
}

impl Orbit<'_> {
    /// How the generators of Z move the class of a pair.
    fn shifts(&self, pair: &Element, key: &Key) -> Vec<Vector> {
        let moved = |z: &Element| self.extension.marking(&pair.after(z)).key.class;
        let shift = |z: &Element| difference(&moved(z), &key.class);
        self.translations.iter().map(shift).collect()
    }

    /// The pair of the same orbit of Z that has the least key, that key, and its class over Q.
    fn least(&self, mut pair: Element, marking: Marking) -> (Element, Key, Vector) {
        let (mut key, lattice) = (marking.key, &marking.coboundaries.lattice);
        let shifts = self.shifts(&pair, &key);
        if shifts.is_empty() {
            let class = rational_class(&key.class, lattice);
            return (pair, key, class);
        }
        let (cell, before) = (lattice.clone().plus(shifts.clone()), key.class.clone());
        cell.shorten(&mut key.class);
        let exponents = Span::new(&shifts, lattice).solve(&difference(&key.class, &before));
        pair = pair.after_product(&self.translations, &exponents.expect("it is in the cell"));
        let class = rational_class(&key.class, &cell);
        lattice.reduce(&mut key.class);
        (pair, key, class)
    }

    /// In the group that Z and the `generators` generate.
    pub fn stabiliser(
        &self,
        one: &Element,
        generators: &[Element],
        mut sieve: Sieve,
    ) -> Stabiliser {
        let own = self.extension.marking(one);
        let (shifts, lattice) = (self.shifts(one, &own.key), &own.coboundaries.lattice);
        let kernel = Span::new(&shifts, lattice).kernel();
        let fixing = |e: &Vector| one.after_product(&self.translations, e);
        let mut found: Vec<Element> = kernel.rows().iter().map(fixing).collect();

        // Each point has a pair with each of the keys that are known to lie in its orbit of Z.
        let mut known = FxHashMap::from_iter([(own.key.clone(), one.clone())]);
        let (least, key, class) = self.least(one.clone(), own);
        known.entry(key).or_insert(least);
        let mut classes = FxHashSet::from_iter([(Vec::new(), class)]);
        let (mut points, mut pending) = (vec![one.clone()], BTreeSet::from([(0, 0)]));
        let deadline = control::steps().saturating_add(STEPS * self.effort);
        while classes.len() <= FEW_CLASSES || control::steps() < deadline {
            let Some((_, next)) = pending.pop_first() else {
                break;
            };
            for generator in generators {
                let pair = points[next].after(generator);
                let marking = self.extension.marking(&pair);
                if let Some(other) = known.get(&marking.key) {
                    found.push(pair.after(&other.inverse()));
                    continue;
                }
                let (pair, key, class) = self.least(pair, marking);
                if let Some(other) = known.get(&key) {
                    found.push(pair.after(&other.inverse()));
                    continue;
                }
                let action = match self.extension.stage.acts_finitely {
                    true => Vec::new(),
                    false => key.action.clone(),
                };
                let entries = action.iter().flatten().chain(&class);
                pending.insert((
                    entries.map(|a| bits(std::slice::from_ref(a))).sum(),
                    points.len(),
                ));
                classes.insert((action, class));
                known.insert(key, pair.clone());
                points.push(pair);
                check_orbit(points.len());
            }
            if points.len() > 1 {
                found.drain(..).for_each(|x| sieve.add(x));
            }
        }
        found.extend(sieve.generators(match pending.is_empty() {
            true => usize::MAX,
            false => PARTIAL_GENERATORS,
        }));
        Stabiliser {
            generators: found,
            is_complete: pending.is_empty(),
            lost_rank: shifts.len() - kernel.rank(),
        }
    }
}
