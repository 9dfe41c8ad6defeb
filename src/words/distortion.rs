//! Short products for large exponents on one layer.
//!
//! Under exponential growth, conjugates by powers of a higher element serve as the places of a number
//! system. In a nilpotent section, [xᵃ, yᵇ] is [x, y]ᵃᵇ up to lower layers. Each product is evaluated,
//! and what it misses is sifted, so these choices bear only on the length of a word.

use super::digits::digits;
use super::spelling::{cost, powers, spelt, Entry, Product, Spelling};
use crate::control::{self, cached};
use crate::group::Layer;
use crate::integer::Int;
use crate::lattice::{bits, copy, difference, is_zero, scaled, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// From this cost on, other products are tried.
const LONG: u64 = 200;
/// From so many powers on, a larger lattice is worth reducing.
const VERY_LONG: u64 = 2000;
/// About so many conjugates are used.
const MOST_CONJUGATES: u64 = 64;
/// The exponent at which exponential growth shows.
const FAR: i64 = 64;

/// Two entries, each with its layer, and their commutator on a lower one.
pub(super) struct Bracket {
    sides: [(usize, Arc<Entry>); 2],
    value: Vector,
}

/// As a rule, a short product of these entries that has the same coordinates as `x` on the layer.
pub(super) fn combination(pool: Vec<Arc<Entry>>, layer: &Layer, x: &[Int]) -> Product {
    let weight = |y: &Entry| Int::from(y.cost.clamp(1, 1 << 30) as i64);
    let vectors = pool
        .iter()
        .map(|y| (&y.element[layer.positions.clone()], weight(y)));
    let exponents = digits(
        &Vec::from_iter(vectors),
        &layer.relations,
        &x[layer.positions.clone()],
    );
    pool.into_iter().zip(exponents).collect()
}

fn inverse(factors: &Product) -> Product {
    factors.iter().rev().map(|(x, e)| (x.clone(), -e)).collect()
}

impl Spelling {
    /// Conjugates of a layer's entries by powers of higher ones, at each scale up to so many bits.
    /// Under exponential growth their words are only as long as their exponents are written.
    fn conjugates(&self, layer: &Layer, most: u64) -> Vec<Arc<Entry>> {
        let (group, positions) = (self.group(), layer.positions.clone());
        let size = |x: &Entry| bits(&x.element[positions.clone()]);
        let higher = self.entries(group.top()..positions.start);
        let higher = higher.flat_map(|t| [t.clone(), t.power(group, Int::MINUS_ONE)]);
        let mut chains = Vec::new();
        for t in higher {
            for x in self.entries(positions.clone()) {
                let conjugate = |x: &Arc<Entry>| {
                    let factors =
                        [(&t, -1), (x, 1), (&t, 1)].map(|(y, e)| (y.clone(), Int::from(e)));
                    let element = group.conjugate(&x.element, &t.element);
                    Some(Entry::new(element, spelt(&factors.to_vec())))
                };
                let grows = |(k, y): &(u64, Arc<Entry>)| {
                    (k / 4).saturating_sub(2) < size(y) && size(y) <= most
                };
                let chain = (0..).zip(std::iter::successors(Some(x.clone()), conjugate));
                chains.push(Vec::from_iter(chain.take_while(grows).map(|(_, y)| y)));
            }
        }
        let range = |chain: &Vec<Arc<Entry>>| chain.last().map_or(0, |y| size(y) - 1);
        let stride = (chains.iter().map(range).sum::<u64>() / MOST_CONJUGATES).max(2);
        let mut kept: Vec<Arc<Entry>> = Vec::new();
        for mut chain in chains {
            chain.dedup_by_key(|y| size(y) / stride);
            kept.extend(chain.into_iter().skip(1));
        }
        kept.sort_by_key(|y| size(y));
        kept
    }

    /// Few pairs whose commutators span as much of the layer as all do.
    fn find_brackets(&self, number: usize) -> Vec<Bracket> {
        let (group, layers) = (self.group(), &self.layered.layers);
        let (positions, mut higher) = (layers[number].positions.clone(), Vec::new());
        for (k, layer) in layers[..number].iter().enumerate() {
            let infinite = layer.positions.clone();
            let infinite = infinite.filter(|&d| group.relative_order(d).is_zero());
            higher.extend(infinite.flat_map(|d| self.entries(d..d + 1).map(move |x| (k, x))));
        }
        let pairs = (0..higher.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
        let mut pairs = Vec::from_iter(pairs.map(|pair| pair.map(|i| higher[i])));
        control::tick(4 * pairs.len() as u64);
        pairs.sort_by_key(|[x, y]| x.1.cost.saturating_add(y.1.cost));
        let (mut span, mut brackets) = (layers[number].relations.clone(), Vec::new());
        for pair in pairs {
            let commutator = |e: i64| {
                let [x, y] = pair.map(|side| group.power(&side.1.element, &Int::from(e)));
                group.commutator(&x, &y)
            };
            let first = commutator(1);
            let value = copy(&first[positions.clone()]);
            if span.rank() == positions.len() {
                break;
            } else if !is_zero(&first[..positions.start]) || is_zero(&value) {
                continue;
            }
            let larger = span.clone().plus([value.clone()]);
            let polynomial = || {
                let [near, far] = [FAR, 2 * FAR].map(commutator);
                let expected = scaled(&Int::from(FAR * FAR), &value);
                let missed = difference(&near[positions.clone()], &expected);
                layers[number].relations.contains(&missed)
                    && bits(&far) <= bits(&near) + 2 + layers.len() as u64
            };
            if larger.rank() > span.rank() && polynomial() {
                let sides = pair.map(|(k, x)| (k, x.clone()));
                brackets.push(Bracket { sides, value });
                span = larger;
            }
        }
        brackets
    }

    fn brackets(&self, layer: usize) -> &[Bracket] {
        &cached(&self.brackets[layer], || self.find_brackets(layer))[..]
    }

    /// A word of length n reaches exponents of about this power of n.
    fn weight(&self, layer: usize) -> u64 {
        let own = |first: &Bracket| first.sides.iter().map(|side| self.weight(side.0)).sum();
        control::check_stack();
        control::tick(1);
        self.brackets(layer).first().map_or(1, own)
    }

    /// A [`combination`] of the layer's entries, their conjugates, and some spare elements.
    fn by_conjugates(&self, layer: &Layer, spare: &[Arc<Entry>], x: &[Int]) -> Product {
        let own = self.entries(layer.positions.clone()).chain(spare);
        let conjugates = self.conjugates(layer, bits(&x[layer.positions.clone()]));
        combination(own.cloned().chain(conjugates).collect(), layer, x)
    }

    /// The same with commutators: [x, y]ⁿ is [xᵃ, yᵇ]·[xᶜ, y] for n = a·b + c.
    fn by_commutators(&self, number: usize, x: &[Int]) -> Product {
        let (layer, brackets) = (&self.layered.layers[number], self.brackets(number));
        let own = self.entries(layer.positions.clone());
        // The layer's own entries are only for what the commutators cannot give.
        let target = &x[layer.positions.clone()];
        let heavy = Int::ONE.shifted(bits(target) as i64);
        let own = own.map(|y| (&y.element[layer.positions.clone()], heavy.clone()));
        let vectors = Vec::from_iter(brackets.iter().map(|b| (&b.value[..], Int::ONE)).chain(own));
        let exponents = digits(&vectors, &layer.relations, target);
        let mut factors = Product::new();
        for (Bracket { sides, .. }, n) in brackets.iter().zip(exponents) {
            let [v, w] = sides.each_ref().map(|side| self.weight(side.0));
            let a = Int::ONE.shifted((n.bits() * v / (v + w)) as i64);
            let b = n.div_nearest(&a);
            let c = &n - &(&a * &b);
            for exponents in [[a, b], [c, Int::ONE]]
                .iter()
                .filter(|e| !e.contains(&Int::ZERO))
            {
                let [x, y] = [0, 1].map(|i| {
                    let mut power = self.group().power(&sides[i].1.element, &exponents[i]);
                    self.clear_layer(sides[i].0, &mut power)
                });
                let inverses = [inverse(&y), inverse(&x)];
                factors.extend([y, x].into_iter().chain(inverses).flatten());
            }
        }
        factors
    }

    /// Divides `x`, which vanishes above the layer, by a short product that equals it there. The
    /// factors are listed from the right.
    pub(super) fn clear_layer(&self, number: usize, x: &mut Vector) -> Product {
        control::check_stack();
        let layer = &self.layered.layers[number];
        let completed = |mut factors: Product| {
            let mut rest = x.clone();
            for (y, exponent) in &factors {
                y.multiply(self.group(), &mut rest, &-exponent);
            }
            is_zero(&rest[..layer.positions.start]).then(|| {
                factors.extend(self.sift(&mut rest, layer.positions.end));
                (factors, rest)
            })
        };
        let mut best = completed(Product::new()).expect("it vanishes above the layer");
        if cost(&best.0) > LONG {
            let other = completed(self.by_conjugates(layer, &[], x));
            best = other.filter(|y| cost(&y.0) < cost(&best.0)).unwrap_or(best);
        }
        if powers(&best.0) > LONG && !self.brackets(number).is_empty() {
            let other = completed(self.by_commutators(number, x));
            best = other
                .filter(|y| powers(&y.0) < powers(&best.0))
                .unwrap_or(best);
        }
        if powers(&best.0) > VERY_LONG && !self.spare[number].is_empty() {
            let other = completed(self.by_conjugates(layer, &self.spare[number], x));
            best = other.filter(|y| cost(&y.0) < cost(&best.0)).unwrap_or(best);
        }
        *x = best.1;
        best.0
    }
}
