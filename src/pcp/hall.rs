//! Hall polynomials on the torsion-free nilpotent tail of a presentation.
//!
//! There the exponents of tail^(gᵢᵉ) are polynomials in e and the exponents of the tail. Give each
//! generator a weight, so that a commutator involves only generators of at least the sum of the two
//! weights: then an exponent's weighted degree is at most the weight of its generator. So
//! (gⱼ^(gᵢᵉ))ᵗ is determined by its values on a small grid of (e, t), and the product of these over j
//! is collected symbolically with the polynomials of the later generators.

use super::collector::Collector;
use super::polynomial::{Monomial, Polynomial, Value};
use super::{Arithmetic, Word};
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{add_multiple, copy, unit, zero, Vector};
use smallvec::SmallVec;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::OnceLock;

/// Beyond these sizes the polynomials cost more than repeated squaring.
const MAX_WEIGHT: usize = 24;
const MAX_TERMS: usize = 50_000;

/// The polynomials of one generator, prepared once collecting without them has cost as much.
#[derive(Default)]
pub(super) struct Preparation {
    effort: AtomicUsize,
    weights: OnceLock<Option<Vec<usize>>>,
    polynomials: OnceLock<Option<Polynomials>>,
}

/// What conjugation by gᵢᵉ adds to each exponent. Variable i is e, and variable j > i is the
/// exponent of gⱼ. The monomials form a trie, stored in depth-first order.
pub(super) struct Polynomials {
    generator: usize,
    /// Each variable that occurs, with its greatest degree.
    variables: Vec<(usize, usize)>,
    nodes: Vec<Node>,
    /// Positions and coefficients, in ascending order of position within a node.
    outputs: Vec<(usize, Int)>,
}

struct Node {
    /// The last factor of the monomial, as an index into the table of binomial coefficients.
    factor: usize,
    depth: usize,
    outputs: std::ops::Range<usize>,
    /// The first node that is not a multiple of this one.
    skip: usize,
    /// The least position that this node or a multiple adds to.
    reach: usize,
}

impl Polynomials {
    fn new(generator: usize, additions: &[Polynomial]) -> Polynomials {
        let mut trie: BTreeMap<&[(usize, usize)], Word> = BTreeMap::new();
        let mut degrees: BTreeMap<usize, usize> = BTreeMap::new();
        for (position, polynomial) in additions.iter().enumerate() {
            for (monomial, coefficient) in &polynomial.0 {
                for (k, &(variable, degree)) in monomial.iter().enumerate() {
                    trie.entry(&monomial[..k + 1]).or_default();
                    let greatest = degrees.entry(variable).or_default();
                    *greatest = degree.max(*greatest);
                }
                let outputs = trie.entry(monomial).or_default();
                outputs.push((position, coefficient.clone()));
            }
        }
        let (mut nodes, mut outputs) = (Vec::<Node>::new(), Vec::new());
        let mut path: Vec<usize> = Vec::new();
        for (monomial, terms) in trie {
            let (variable, degree) = monomial[monomial.len() - 1];
            let earlier: usize = degrees.range(..variable).map(|(_, d)| d).sum();
            path.truncate(monomial.len() - 1);
            path.push(nodes.len());
            nodes.push(Node {
                factor: earlier + degree - 1,
                depth: monomial.len() - 1,
                outputs: outputs.len()..outputs.len() + terms.len(),
                skip: 0,
                reach: usize::MAX,
            });
            let reach = terms.first().map_or(usize::MAX, |term| term.0);
            for &ancestor in &path {
                nodes[ancestor].skip = nodes.len();
                nodes[ancestor].reach = nodes[ancestor].reach.min(reach);
            }
            outputs.extend(terms);
        }
        Polynomials {
            generator,
            variables: degrees.into_iter().collect(),
            nodes,
            outputs,
        }
    }

    /// Conjugates the part of `x` below the generator by its power `exponent`.
    pub fn conjugate<V: Value>(&self, x: &mut [V], exponent: &V) {
        let absent = V::default();
        let mut binomials: SmallVec<[V; 96]> = SmallVec::new();
        for &(variable, degree) in &self.variables {
            let value = if variable == self.generator {
                exponent
            } else {
                x.get(variable).unwrap_or(&absent)
            };
            binomials.push(value.clone());
            for k in 2..=degree {
                binomials.push(value.binomial(&binomials[binomials.len() - 1], k));
            }
        }
        control::tick(self.nodes.len() as u64 / 16);
        let mut path: SmallVec<[V; MAX_WEIGHT]> = SmallVec::new();
        let mut next = 0;
        while let Some(node) = self.nodes.get(next) {
            let factor = &binomials[node.factor];
            if factor.vanishes() || node.reach >= x.len() {
                next = node.skip;
                continue;
            }
            path.truncate(node.depth);
            let value = path
                .last()
                .map_or_else(|| factor.clone(), |v| v.times(factor));
            for (position, coefficient) in &self.outputs[node.outputs.clone()] {
                if let Some(entry) = x.get_mut(*position) {
                    entry.add_scaled(coefficient, &value);
                }
            }
            next += 1;
            if node.skip > next {
                path.push(value);
            }
        }
    }
}

/// Turns the values of a polynomial at 0, 1, … into its coefficients in binomials.
fn differences(values: &mut [Vector]) {
    for order in 1..values.len() {
        for k in (order..values.len()).rev() {
            let (earlier, later) = values.split_at_mut(k);
            add_multiple(&mut later[0], &Int::MINUS_ONE, &earlier[k - 1]);
        }
    }
}

impl Collector {
    /// The polynomials of gᵢ, if they are ready or have become worth preparing for `x * gᵢ^exponent`.
    #[inline]
    pub(super) fn polynomials(&self, i: usize, exponent: &Int, x: &[Int]) -> Option<&Polynomials> {
        if i < self.unitriangular_from {
            return None;
        }
        let hall = &self.generators[i].conjugation.hall;
        if let Some(ready) = hall.polynomials.get() {
            return ready.as_ref();
        }
        let bits = exponent.bits() * x[i + 1..].iter().map(Int::bits).max().unwrap_or(0);
        let effort = usize::try_from(bits.min(1 << 16)).unwrap_or(0);
        let price = 16 * (self.length() - i);
        if hall.effort.fetch_add(effort, Relaxed) + effort < price {
            return None;
        }
        self.prepare_polynomials(i)
    }

    #[cold]
    pub(super) fn prepare_polynomials(&self, i: usize) -> Option<&Polynomials> {
        let mut polynomials = None;
        for k in (i..self.abelian_from).rev() {
            let possible = k + 1 == self.abelian_from || polynomials.is_some();
            let cell = &self.generators[k].conjugation.hall.polynomials;
            polynomials = cached(cell, || possible.then(|| self.derive(k))?).as_ref();
        }
        polynomials
    }

    /// The weights of the generators within the subgroup from gᵢ on, unless one is too great.
    fn weights(&self, i: usize) -> Option<&Vec<usize>> {
        let compute = || {
            let mut weights = vec![1; self.length()];
            for j in i + 1..self.length() {
                control::tick(1);
                for k in (i..j).filter(|&k| !self.commute(k, j)) {
                    let (_, word) = self.conjugate_relations(k).find(|r| r.0 == j)?;
                    for (l, _) in &word[1..] {
                        weights[*l] = weights[*l].max(weights[j] + weights[k]);
                    }
                }
                if weights[j] > MAX_WEIGHT {
                    return None;
                }
            }
            Some(weights)
        };
        cached(&self.generators[i].conjugation.hall.weights, compute).as_ref()
    }

    fn derive(&self, i: usize) -> Option<Polynomials> {
        let n = self.length();
        let weights = self.weights(i)?;
        let mut product = vec![Polynomial::default(); n];
        for j in i + 1..n {
            for (k, exponent) in self.conjugate_power(i, j, weights).iter().enumerate() {
                if k < self.abelian_from && !exponent.vanishes() {
                    let later = self.generators[k].conjugation.hall.polynomials.get()?;
                    later.as_ref()?.conjugate(&mut product, exponent);
                }
                product[k].add_scaled(&Int::ONE, exponent);
            }
            if product.iter().map(|p| p.0.len()).sum::<usize>() > MAX_TERMS {
                return None;
            }
        }
        for (j, polynomial) in product.iter_mut().enumerate().skip(i + 1) {
            polynomial.add_term(&Monomial::from_slice(&[(j, 1)]), &Int::MINUS_ONE);
        }
        Some(Polynomials::new(i, &product))
    }

    /// The exponents of (gⱼ^(gᵢᵉ))ᵗ, as polynomials in the variables i for e and j for t.
    fn conjugate_power(&self, i: usize, j: usize, weights: &[usize]) -> Vec<Polynomial> {
        let n = self.length();
        let class = weights.iter().copied().max().unwrap_or(1);
        let (e_degree, t_degree) = if self.commute(i, j) {
            (0, 1)
        } else {
            (class - weights[j], class / weights[j])
        };
        let mut by_t: Vec<Vec<Vector>> = vec![Vec::new(); t_degree + 1];
        let mut conjugate = unit(n, j);
        for e in 0..=e_degree {
            if e > 0 {
                let argument = std::mem::replace(&mut conjugate, zero(n));
                self.multiply_conjugate(&mut conjugate, argument, i, &Int::ONE);
            }
            let coefficients = self.power_coefficients(&conjugate, t_degree);
            by_t.iter_mut()
                .zip(coefficients)
                .for_each(|(row, c)| row.push(c));
        }
        let mut exponents = vec![Polynomial::default(); n];
        for (t, by_e) in by_t.iter_mut().enumerate().skip(1) {
            differences(by_e);
            for (e, coefficients) in by_e.iter().enumerate() {
                let monomial = [(i, e), (j, t)].into_iter().filter(|f| f.1 > 0).collect();
                for (polynomial, coefficient) in exponents.iter_mut().zip(coefficients) {
                    polynomial.add_term(&monomial, coefficient);
                }
            }
        }
        exponents
    }

    /// The vectors cₖ with xᵗ = Σ C(t, k) cₖ, given a bound on the degree.
    fn power_coefficients(&self, x: &[Int], degree: usize) -> Vec<Vector> {
        let mut values = vec![zero(x.len()), copy(x)];
        for k in 1..degree {
            values.push(self.product(&values[k], x));
        }
        differences(&mut values);
        values
    }

    /// A power of an element of depth `start`, where interpolation applies and beats squaring.
    pub(super) fn power_by_interpolation(
        &self,
        x: &[Int],
        start: usize,
        exponent: &Int,
    ) -> Option<Vector> {
        if start < self.unitriangular_from || exponent.bits() < 3 {
            return None;
        }
        let degree = self.weights(start)?[..x.len()].iter().copied().max()?;
        if degree as u64 > 2 * exponent.bits() {
            return None;
        }
        let (mut power, mut binomial) = (zero(x.len()), Int::ONE);
        for (k, coefficients) in self
            .power_coefficients(x, degree)
            .iter()
            .enumerate()
            .skip(1)
        {
            binomial = exponent.next_binomial(&binomial, k);
            add_multiple(&mut power, &binomial, coefficients);
        }
        Some(power)
    }
}
