//! The conjugation polynomials of one generator, in a form that is quick to evaluate.

use super::polynomial::{Polynomial, Value};
use super::Word;
use crate::control;
use crate::integer::Int;
use smallvec::SmallVec;
use std::collections::BTreeMap;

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
    pub fn new(generator: usize, additions: &[Polynomial]) -> Polynomials {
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
        let mut path: SmallVec<[V; 24]> = SmallVec::new();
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
