//! The total spectrum: the numbers of orbits on G of all subgroups of G × G.
//!
//! The pairs (z, z) with z central act trivially, so the subgroups are those of the quotient D by
//! these. They are built from below, one element at a time. In a solvable group that element can be
//! taken to normalise the subgroup, with a prime order over it. Two things cut the search short:
//!
//! - A larger subgroup has no more orbits. So one is not extended if every smaller number is known.
//! - Conjugation, automorphisms of G and the exchange of the two sides keep the number of orbits.

use super::program::Values;
use super::table::{Element, Table};
use crate::control::{self, Limit};
use crate::integer::Int;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::hash::BuildHasher;

/// An element of D: a pair whose first entry is the least of its coset of the centre.
type Pair = [Element; 2];
type Generators = SmallVec<[Pair; 6]>;

struct Quotient<'a> {
    table: &'a Table,
    /// For each element, the place of its coset of the centre, and the factor that makes it least.
    cosets: Vec<(usize, Element)>,
}

impl Quotient<'_> {
    fn new(table: &Table) -> Quotient<'_> {
        let mut cosets = vec![(0, 0); table.order()];
        for (place, &x) in table.inner.iter().enumerate() {
            for &z in &table.centre {
                cosets[usize::from(table.product(x, z))] = (place, table.inverse(z));
            }
        }
        Quotient { table, cosets }
    }

    fn order(&self) -> usize {
        self.table.inner.len() * self.table.order()
    }

    #[inline]
    fn reduced(&self, [a, b]: Pair) -> Pair {
        let (place, z) = self.cosets[usize::from(a)];
        [self.table.inner[place], self.table.product(b, z)]
    }

    #[inline]
    fn number(&self, [a, b]: Pair) -> usize {
        self.cosets[usize::from(a)].0 * self.table.order() + usize::from(b)
    }

    #[inline]
    fn product(&self, [a, b]: Pair, [c, d]: Pair) -> Pair {
        self.reduced([self.table.product(a, c), self.table.product(b, d)])
    }

    /// One hash for a set, whatever its order. Equal hashes are never taken for proof.
    fn hash(&self, elements: &[Pair]) -> u64 {
        let hash = |&[a, b]: &Pair| {
            let hash = FxBuildHasher.hash_one(1 + (u32::from(a) << 16 | u32::from(b)));
            FxBuildHasher.hash_one(hash ^ (hash >> 29)) >> 24
        };
        elements.iter().map(hash).sum()
    }
}

/// A set of numbers.
#[derive(Clone)]
struct Bits(Vec<u64>);

impl Bits {
    #[inline]
    fn has(&self, n: usize) -> bool {
        self.0[n / 64] >> (n % 64) & 1 == 1
    }

    #[inline]
    fn set(&mut self, n: usize, present: bool) {
        self.0[n / 64] = self.0[n / 64] & !(1 << (n % 64)) | u64::from(present) << (n % 64);
    }
}

/// The orbits on G, as a forest.
#[derive(Clone)]
struct Orbits {
    parents: Vec<Element>,
    count: usize,
}

impl Orbits {
    fn root(&mut self, mut x: Element) -> Element {
        while self.parents[usize::from(x)] != x {
            let grandparent = self.parents[usize::from(self.parents[usize::from(x)])];
            self.parents[usize::from(x)] = grandparent;
            x = grandparent;
        }
        x
    }

    /// With one more generator.
    fn joined(&self, table: &Table, [a, b]: Pair) -> Orbits {
        control::tick(1 + table.order() as u64 / 16);
        let mut orbits = self.clone();
        for g in table.elements() {
            let image = table.product(table.product(table.inverse(a), g), b);
            let (x, y) = (orbits.root(g), orbits.root(image));
            orbits.parents[usize::from(x.max(y))] = x.min(y);
            orbits.count -= usize::from(x != y);
        }
        orbits
    }
}

struct Walk<'a> {
    quotient: Quotient<'a>,
    solvable: bool,
    /// For each prime of the order, that power of each element.
    powers: Vec<Vec<Element>>,
    /// Automorphisms of G × G: the maps of the two sides, and whether these are then exchanged.
    symmetries: Vec<([Vec<Element>; 2], bool)>,
    /// By hash: the order and generators of a subgroup that is equivalent to one visited.
    seen: FxHashMap<u64, (usize, Generators)>,
    /// The subgroup in hand, as a list and as a set.
    elements: Vec<Pair>,
    members: Bits,
    generators: Generators,
    found: Vec<bool>,
    /// The least number that may occur and is not yet found.
    missing: usize,
    /// Each number of orbits is 1 modulo this, since the length of each orbit is.
    step: usize,
}

/// For each number up to the order, whether it occurs.
pub(super) fn orbit_numbers(table: &Table) -> Vec<bool> {
    let (quotient, order) = (Quotient::new(table), table.order());
    let one: Vec<Element> = table.elements().collect();
    let mut symmetries = vec![([one.clone(), one.clone()], true)];
    for g in table.generators() {
        let inner = table.elements().map(|x| table.conjugate(x, g)).collect();
        symmetries.push(([inner, one.clone()], false));
    }
    // Of many automorphisms, the last few found generate most of the group.
    let automorphisms = table.automorphisms().into_iter().rev().take(4);
    symmetries.extend(automorphisms.map(|map| ([map.clone(), map], false)));
    let primes = Int::from_usize(order).prime_factors(0);
    let step = primes
        .iter()
        .fold(Int::ZERO, |step, p| step.gcd(&(p - &Int::ONE)));
    let powers = |p| table.elements().map(|x| table.power(&x, p)).collect();
    let mut walk = Walk {
        solvable: is_solvable(table),
        powers: primes.iter().map(powers).collect(),
        symmetries,
        seen: FxHashMap::default(),
        elements: vec![[0, 0]],
        members: Bits(vec![0; quotient.order().div_ceil(64)]),
        generators: Generators::new(),
        found: vec![false; order + 1],
        missing: 1,
        step: step.to_usize().unwrap_or(1).max(1),
        quotient,
    };
    walk.members.set(0, true);
    // G on one side has one orbit.
    walk.record(1);
    walk.record(order);
    walk.extend(&Orbits {
        parents: one,
        count: order,
    });
    walk.found
}

fn is_solvable(table: &Table) -> bool {
    let mut group: Vec<Element> = table.elements().collect();
    loop {
        let (mut generators, mut derived) = (Vec::new(), vec![0]);
        for (&x, &y) in group.iter().flat_map(|x| group.iter().map(move |y| (x, y))) {
            let commutator = table.product(table.inverse(x), table.conjugate(x, y));
            if derived.binary_search(&commutator).is_err() {
                generators.push(commutator);
                derived = table.closure(&generators);
                derived.sort_unstable();
            }
        }
        if derived.len() == group.len() {
            return group.len() == 1;
        }
        group = derived;
    }
}

impl Walk<'_> {
    /// Returns whether a smaller number is still missing.
    fn record(&mut self, count: usize) -> bool {
        self.found[count] = true;
        while self.found.get(self.missing) == Some(&true) {
            self.missing += self.step;
        }
        self.missing < count
    }

    #[inline]
    fn contains(&self, x: Pair) -> bool {
        self.members.has(self.quotient.number(x))
    }

    /// For each side, the entries that an element of the normaliser can have there.
    fn normalising_entries(&self) -> [Vec<Element>; 2] {
        let Quotient { table, cosets } = &self.quotient;
        let coset = |x: Element| cosets[usize::from(x)].0;
        [0, 1].map(|side| {
            let mut met = vec![!self.solvable; table.inner.len()];
            self.elements
                .iter()
                .for_each(|x| met[coset(x[side])] = true);
            let keeps = |&y: &Element| {
                let mut generators = self.generators.iter();
                generators.all(|x| met[coset(table.conjugate(x[side], y))])
            };
            match side {
                0 => table.inner.iter().copied().filter(keeps).collect(),
                _ => table.elements().filter(keeps).collect(),
            }
        })
    }

    /// Whether `x` normalises the subgroup.
    fn is_normalised_by(&self, x: Pair) -> bool {
        let Quotient { table, .. } = &self.quotient;
        let conjugate = |&[a, b]: &Pair| [table.conjugate(a, x[0]), table.conjugate(b, x[1])];
        let mut generators = self.generators.iter().rev();
        generators.all(|y| self.contains(self.quotient.reduced(conjugate(y))))
    }

    /// Modulo the subgroup, in which `x` does not lie.
    fn has_prime_order(&self, x: Pair) -> bool {
        let power = |of: &[Element]| [of[usize::from(x[0])], of[usize::from(x[1])]];
        let mut powers = self.powers.iter();
        powers.any(|of| self.contains(self.quotient.reduced(power(of))))
    }

    /// Visits the subgroups that have one more generator than the one in hand.
    fn extend(&mut self, orbits: &Orbits) {
        control::check_stack();
        let (table, order) = (self.quotient.table, self.elements.len());
        let [firsts, seconds] = self.normalising_entries();
        let mut tried = self.members.clone();
        for x in firsts
            .iter()
            .flat_map(|&a| seconds.iter().map(move |&b| [a, b]))
        {
            if tried.has(self.quotient.number(x)) || self.solvable && !self.is_normalised_by(x) {
                continue;
            }
            control::tick(1 + order as u64 / 16);
            let minimal = self.solvable && self.has_prime_order(x);
            let mut joined = None;
            if !minimal {
                for &y in &self.elements {
                    tried.set(self.quotient.number(self.quotient.product(y, x)), true);
                }
                // The number is cheaper than the subgroup, which is often all of D.
                if self.solvable || !self.record(joined.insert(orbits.joined(table, x)).count) {
                    continue;
                }
            }
            self.adjoin(x);
            for &y in self.elements[order..].iter().filter(|_| minimal) {
                tried.set(self.quotient.number(y), true);
            }
            if !self.is_seen() {
                let joined = joined.unwrap_or_else(|| orbits.joined(table, x));
                if self.record(joined.count) {
                    self.mark_equivalents();
                    self.extend(&joined);
                }
            }
            self.generators.pop();
            for y in self.elements.drain(order..) {
                self.members.set(self.quotient.number(y), false);
            }
            if self.missing >= orbits.count {
                return;
            }
        }
    }

    /// Adds a generator, coset by coset.
    fn adjoin(&mut self, x: Pair) {
        let (order, mut next) = (self.elements.len(), 0);
        self.generators.push(x);
        while let Some(&t) = self.elements.get(next) {
            control::tick(1);
            let first = if self.solvable {
                self.generators.len() - 1
            } else {
                0
            };
            for k in first..self.generators.len() {
                let representative = self.quotient.product(t, self.generators[k]);
                if !self.contains(representative) {
                    for i in 0..order {
                        let y = self.quotient.product(self.elements[i], representative);
                        self.members.set(self.quotient.number(y), true);
                        self.elements.push(y);
                    }
                }
            }
            next += order;
        }
    }

    fn is_seen(&self) -> bool {
        let seen = self.seen.get(&self.quotient.hash(&self.elements));
        seen.is_some_and(|(order, generators)| {
            *order == self.elements.len() && generators.iter().all(|&x| self.contains(x))
        })
    }

    fn mark_equivalents(&mut self) {
        let (quotient, order) = (&self.quotient, self.elements.len());
        let own = (order, self.generators.clone());
        self.seen.insert(quotient.hash(&self.elements), own);
        let mut stack = vec![(self.elements.clone(), self.generators.clone())];
        let mut images = Vec::new();
        while let Some((elements, generators)) = stack.pop() {
            for (maps, exchanges) in &self.symmetries {
                control::tick(1 + order as u64 / 16);
                let image = |x: &Pair| {
                    let (a, b) = (maps[0][usize::from(x[0])], maps[1][usize::from(x[1])]);
                    quotient.reduced(if *exchanges { [b, a] } else { [a, b] })
                };
                images.clear();
                images.extend(elements.iter().map(image));
                self.seen.entry(quotient.hash(&images)).or_insert_with(|| {
                    let generators: Generators = generators.iter().map(image).collect();
                    stack.push((images.clone(), generators.clone()));
                    (order, generators)
                });
            }
            if self.seen.len() > Limit::OrbitSize.size() {
                Limit::OrbitSize.exceeded("the total spectrum needs too many subgroups");
            }
        }
    }
}
