//! Writes the elements of a group as words in any generators of it.
//!
//! A table holds a stabiliser chain and an induced sequence, each entry with a word. Products of
//! entries are sifted into it one step at a time, always the one with the shortest word first, so
//! that no entry has a longer word than it must. The sizes of the group tell when it is full.

use super::arrivals::Arrivals;
use super::distortion::Bracket;
use super::word::append_power;
use crate::control::{self, cached, Limit};
use crate::group::{Layered, Presented};
use crate::integer::Int;
use crate::lattice::{copy, depth, Vector};
use crate::pcp::{Arithmetic, Word};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub(super) struct Entry {
    pub element: Vector,
    inverse: OnceLock<Vector>,
    pub word: Word,
    /// The sum of the absolute exponents, as far as it fits.
    pub cost: u64,
}

/// A product of powers.
pub(super) type Product = Vec<(Arc<Entry>, Int)>;

type Value = Option<Box<Vector>>;

fn size(a: &Int) -> u64 {
    a.to_i64().map_or(u64::MAX, i64::unsigned_abs)
}

pub(super) fn cost(factors: &Product) -> u64 {
    let costs = factors.iter().map(|(x, e)| x.cost.saturating_mul(size(e)));
    costs.fold(0, u64::saturating_add)
}

/// About the number of powers in the word.
pub(super) fn powers(factors: &Product) -> u64 {
    let own = |(x, e): &(Arc<Entry>, Int)| match x.word.len() {
        1 => 1,
        length => size(e).saturating_mul(length as u64),
    };
    factors.iter().map(own).fold(0, u64::saturating_add)
}

pub(super) fn spelt(factors: &Product) -> Word {
    let mut word = Word::new();
    for (entry, exponent) in factors {
        append_power(&mut word, &entry.word, exponent);
    }
    word
}

impl Entry {
    pub fn new(element: Vector, word: Word) -> Arc<Entry> {
        let cost = word.iter().map(|l| size(&l.1)).fold(0, u64::saturating_add);
        Arc::new(Entry {
            element,
            inverse: OnceLock::new(),
            word,
            cost,
        })
    }

    /// `x = x * self^exponent`.
    pub fn multiply(&self, group: &Presented, x: &mut [Int], exponent: &Int) {
        match *exponent == Int::MINUS_ONE {
            true => group.multiply(
                x,
                &cached(&self.inverse, || group.inverse(&self.element))[..],
            ),
            false => group.multiply_power(x, &self.element, exponent),
        }
    }

    pub fn power(self: &Arc<Entry>, group: &Presented, exponent: Int) -> Arc<Entry> {
        let element = group.power(&self.element, &exponent);
        Entry::new(element, spelt(&vec![(self.clone(), exponent)]))
    }
}

/// Products by their cost, and then in the order in which they came. One that is being sifted has its
/// value with it. Its word is written only if it enters the table.
#[derive(Default)]
struct Queue {
    products: BTreeMap<(u64, u64), (Product, Value)>,
    count: u64,
}

impl Queue {
    fn insert(&mut self, product: Product, value: Value) {
        control::tick(1);
        if self.products.len() >= Limit::OrbitSize.size() {
            Limit::OrbitSize.exceeded("the search for words keeps too many products");
        }
        self.count += 1;
        self.products
            .insert((cost(&product), self.count), (product, value));
    }

    fn push(&mut self, factors: &[(&Arc<Entry>, &Int)]) {
        let product = factors.iter().map(|&(x, e)| (x.clone(), e.clone()));
        self.insert(product.collect(), None);
    }
}

pub(crate) struct Spelling {
    pub(super) layered: Arc<Layered>,
    /// By depth, and in the finite quotient also by the coordinate there.
    table: BTreeMap<(usize, Int), Arc<Entry>>,
    /// For each layer, elements of it with shorter words than its entries have.
    pub(super) spare: Vec<Vec<Arc<Entry>>>,
    /// For each layer.
    pub(super) brackets: Vec<OnceLock<Vec<Bracket>>>,
}

impl Spelling {
    pub fn new(layered: &Arc<Layered>, generators: &[Vector]) -> Spelling {
        let group = &*layered.group;
        let mut spelling = Spelling {
            layered: layered.clone(),
            table: BTreeMap::new(),
            spare: Vec::new(),
            brackets: layered.layers.iter().map(|_| OnceLock::new()).collect(),
        };
        let mut queue = Queue::default();
        for (i, x) in generators.iter().enumerate() {
            queue.push(&[(&Entry::new(x.clone(), vec![(i, Int::ONE)]), &Int::ONE)]);
        }
        let mut arrivals = Vec::from_iter(layered.layers.iter().map(Arrivals::new));
        let mut full = spelling.is_full();
        while !full {
            let next = queue.products.pop_first();
            let (mut factors, value) = next.expect("a closed table is full").1;
            let divided = value.as_ref().and(factors.last());
            let before = divided.and_then(|(y, _)| depth(&y.element));
            let mut x = value.unwrap_or_else(|| {
                let mut x = Box::new(group.one());
                factors
                    .iter()
                    .for_each(|(y, e)| y.multiply(group, &mut x, e));
                x
            });
            let Some(d) = depth(&x) else { continue };
            let mut own = arrivals.iter_mut().find(|a| a.holds(d));
            if let Some(own) = own.as_mut().filter(|a| !before.is_some_and(|d| a.holds(d))) {
                own.note(&x, &factors);
            }
            if let Some((entry, exponent)) = spelling.divisor(&x, d) {
                entry.multiply(group, &mut x, &exponent);
                factors.push((entry.clone(), exponent));
                queue.insert(factors, Some(x));
            } else {
                let entry = match own.and_then(|own| own.shorter(group, &x, &factors)) {
                    Some(entry) => {
                        queue.insert(factors, Some(x));
                        entry
                    }
                    None => Entry::new(*x, spelt(&factors)),
                };
                spelling.store(entry, d, &mut queue);
                full = spelling.is_full();
            }
        }
        for (layer, own) in layered.layers.iter().zip(&arrivals) {
            let dearest = spelling
                .entries(layer.positions.clone())
                .map(|x| x.cost)
                .max();
            spelling.spare.push(own.cheaper(dearest.unwrap_or(0) / 2));
        }
        spelling
    }

    pub(super) fn group(&self) -> &Presented {
        &self.layered.group
    }

    pub(super) fn entries(&self, depths: Range<usize>) -> impl Iterator<Item = &Arc<Entry>> {
        let keys = (depths.start, Int::ZERO)..(depths.end, Int::ZERO);
        self.table.range(keys).map(|(_, entry)| entry)
    }

    fn is_full(&self) -> bool {
        let (top, length) = (self.group().top(), self.group().length());
        let sizes = (0..top).map(|d| Int::from_usize(1 + self.entries(d..d + 1).count()));
        Int::product(sizes) == self.layered.whole().top_order()
            && (top..length).all(|d| self.entries(d..d + 1).any(|x| x.element[d].is_one()))
    }

    fn key(&self, x: &[Int], d: usize) -> (usize, Int) {
        (
            d,
            if d < self.group().top() {
                x[d].clone()
            } else {
                Int::ZERO
            },
        )
    }

    /// The entry, and the exponent with which it makes the leading coordinate of `x` smaller.
    fn divisor(&self, x: &[Int], d: usize) -> Option<(&Arc<Entry>, Int)> {
        let entry = self.table.get(&self.key(x, d))?;
        if d < self.group().top() {
            return Some((entry, Int::MINUS_ONE));
        }
        let (lead, order) = (&entry.element[d], self.group().relative_order(d));
        (x[d].abs() >= *lead).then_some(())?;
        if order.is_zero() {
            return Some((entry, -&x[d].div_nearest(lead)));
        }
        let quotient = x[d].div_floor(lead);
        let complement = &order.div_floor(lead) - &quotient;
        Some((
            entry,
            if complement < quotient {
                complement
            } else {
                -&quotient
            },
        ))
    }

    /// Divides `x` by entries until its depth is at least `end`, and lists them from the right.
    pub(super) fn sift(&self, x: &mut [Int], end: usize) -> Product {
        let mut factors = Product::new();
        while let Some(d) = depth(&x[..end]) {
            let (entry, exponent) = self.divisor(x, d).expect("the table is full");
            entry.multiply(self.group(), x, &exponent);
            factors.push((entry.clone(), -&exponent));
        }
        factors
    }

    /// For an element of depth `d` that no entry divides.
    fn store(&mut self, x: Arc<Entry>, d: usize, queue: &mut Queue) {
        let (group, one) = (&*self.layered.group, &Int::ONE);
        let mut entry = x.clone();
        if d >= group.top() {
            // The leading exponent becomes a positive divisor of the order.
            let order = group.relative_order(d);
            let (divisor, exponent, _) = x.element[d].extended_gcd(order);
            entry = x.power(group, exponent);
            queue.push(&[(&x, one)]);
            queue.push(&[(&entry, &order.div_floor(&divisor))]);
        }
        if let Some(old) = self
            .table
            .insert(self.key(&entry.element, d), entry.clone())
        {
            queue.push(&[(&old, one)]);
        }
        for other in self.table.values() {
            queue.push(&[(&entry, one), (other, one)]);
            queue.push(&[(other, one), (&entry, one)]);
        }
    }

    pub fn word(&self, x: &[Int]) -> Word {
        let mut x = copy(x);
        let mut factors = self.sift(&mut x, self.group().top());
        for layer in 0..self.layered.layers.len() {
            factors.extend(self.clear_layer(layer, &mut x));
        }
        factors.reverse();
        spelt(&factors)
    }
}
