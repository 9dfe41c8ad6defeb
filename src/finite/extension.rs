//! Arithmetic in an extension of a polycyclic group N by a permutation group Q.
//!
//! An element is s(q)·n, where s(q) is the normal word of q evaluated on the lifts of the letters.
//! Each rule of the chain holds for the lifts up to a tail in N. A letter is multiplied in by
//! applying the rule of the last factor of s(q), which leaves letters of a deeper level to be
//! multiplied into the other factors.

use super::chain::{Chain, Coordinates, Permutation};
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use rustc_hash::FxHashMap;
use std::sync::{Arc, OnceLock};

/// A level whose group has at most this order keeps the results of its steps. That stops the
/// rewriting from branching at every level, and the whole group, level 0, is never tabulated.
const REMEMBERED_ORDER: usize = 1 << 16;

/// The images of the generators of N.
pub(super) type Automorphism = Vec<Vector>;

pub(crate) struct Extension {
    pub chain: Arc<Chain>,
    pub(super) normal: Arc<Collector>,
    /// Conjugation by each letter.
    pub(super) letters: Vec<Automorphism>,
    /// Conjugation by each u(level, place).
    transversals: Vec<Vec<Automorphism>>,
    /// By (level, place, letter): the deeper part of the right side, and the tail.
    rules: FxHashMap<(usize, usize, usize), (Vec<usize>, Vector)>,
    /// Whether all tails are trivial, so that s is a homomorphism.
    pub(super) split: bool,
    memory: Vec<OnceLock<Vec<OnceLock<Box<Vector>>>>>,
}

impl Extension {
    /// From the action of every letter, and the tails of the chain's rules in their order.
    pub fn new_unchecked(
        chain: Arc<Chain>,
        normal: Arc<Collector>,
        letters: Vec<Automorphism>,
        tails: &[Vector],
    ) -> Extension {
        let split = tails.iter().all(|tail| is_zero(tail));
        let mut rules = FxHashMap::default();
        let with_tails = if split { Vec::new() } else { chain.rules() };
        for (rule, tail) in with_tails.into_iter().zip(tails) {
            let mut deeper = chain.right_side(rule);
            deeper.iter_mut().take(rule.level + 1).for_each(|c| *c = 0);
            let key = (rule.level, rule.place, rule.letter);
            rules.insert(key, (chain.word(&deeper), tail.clone()));
        }
        let transversals = chain.evaluate(&identity(&normal), |earlier, letter| {
            compose(&normal, earlier, &letters[letter])
        });
        Extension {
            memory: (0..chain.len()).map(|_| OnceLock::new()).collect(),
            chain,
            normal,
            letters,
            transversals,
            rules,
            split,
        }
    }

    /// The images of the generators of N under conjugation by the given generators of Q.
    pub fn action(&self) -> &[Automorphism] {
        &self.letters[..self.chain.generator_count()]
    }

    /// The coordinates in Q of an element.
    pub fn quotient(&self, x: &[Int]) -> Coordinates {
        let place = |c: &Int| c.to_usize().expect("a coordinate is a place in an orbit");
        x[..self.chain.len()].iter().map(place).collect()
    }

    pub fn permutation(&self, x: &[Int]) -> Permutation {
        self.chain.permutation(&self.quotient(x))
    }

    fn assemble(x: &mut [Int], q: &[usize], n: &[Int]) {
        let (top, rest) = x.split_at_mut(q.len());
        top.iter_mut()
            .zip(q)
            .for_each(|(a, &c)| *a = Int::from_usize(c));
        rest.clone_from_slice(n);
    }

    pub(super) fn apply(&self, automorphism: &Automorphism, n: &[Int]) -> Vector {
        self.normal.combination(automorphism, n, n.len())
    }

    /// The lift of a letter.
    pub fn lift(&self, letter: usize) -> Vector {
        let k = self.chain.len();
        let (mut q, mut n) = (Coordinates::from_elem(0, k), zero(self.normal.length()));
        self.multiply_word(0, &mut q, &mut n, &[letter]);
        let mut x = zero(k + n.len());
        Extension::assemble(&mut x, &q, &n);
        x
    }

    /// Multiplies s(q)·n by letters. All lie in the group of `level`, where q is zero before it.
    pub(super) fn multiply_word(
        &self,
        level: usize,
        q: &mut Coordinates,
        n: &mut Vector,
        word: &[usize],
    ) {
        for &letter in word {
            *n = self.apply(&self.letters[letter], n);
            if !self.split {
                *n = self
                    .normal
                    .product(&self.tail(level, q, letter)[..n.len()], n);
            }
            *q = self.chain.times_letter(q, letter);
        }
    }

    /// The t with s(q)·letter = s(q·letter)·t.
    fn tail(&self, level: usize, q: &[usize], letter: usize) -> Vector {
        let chain = &self.chain;
        let level = (level..chain.level_of(letter))
            .find(|&i| q[i] != 0)
            .unwrap_or(chain.level_of(letter));
        let order = (level..chain.len()).fold(1usize, |a, i| a.saturating_mul(chain.size(i)));
        if level == 0 || level == chain.len() || order > REMEMBERED_ORDER {
            return self.rewrite(level, q, letter);
        }
        let slots = order * chain.letter_count();
        let memory =
            self.memory[level].get_or_init(|| (0..slots).map(|_| OnceLock::new()).collect());
        let index = (level..chain.len()).fold(letter, |a, i| a * chain.size(i) + q[i]);
        let tail = cached(&memory[index], || Box::new(self.rewrite(level, q, letter)));
        copy(tail)
    }

    fn rewrite(&self, level: usize, q: &[usize], letter: usize) -> Vector {
        control::check_stack();
        let place = q.get(level).copied().unwrap_or(0);
        let mut n = zero(self.normal.length());
        let Some((deeper, tail)) = self.rules.get(&(level, place, letter)) else {
            return n;
        };
        if level < self.chain.len() {
            let mut rest = Coordinates::from_slice(q);
            rest[level] = 0;
            self.multiply_word(level + 1, &mut rest, &mut n, deeper);
            let reached = self.chain.times_letter(q, letter)[level];
            n = self.apply(&self.transversals[level][reached], &n);
        }
        self.normal.product(&n, tail)
    }

    pub fn multiply(&self, x: &mut [Int], y: &[Int]) {
        let k = self.chain.len();
        if !is_zero(&y[..k]) {
            let (mut q, other) = (self.quotient(x), self.quotient(y));
            let mut n = copy(&x[k..]);
            if self.split || n.is_empty() {
                q = self.chain.product(&q, &other);
                for (level, &place) in other.iter().enumerate().rev() {
                    if place != 0 && !is_zero(&n) {
                        n = self.apply(&self.transversals[level][place], &n);
                    }
                }
            } else {
                self.multiply_word(0, &mut q, &mut n, &self.chain.word(&other));
            }
            Extension::assemble(x, &q, &n);
        }
        self.normal.multiply(&mut x[k..], &y[k..]);
    }

    pub fn inverse(&self, x: &[Int]) -> Vector {
        let k = self.chain.len();
        let q = self.chain.inverse(&self.quotient(x));
        let (mut inverse, mut product) = (zero(x.len()), copy(x));
        Extension::assemble(&mut inverse, &q, &zero(x.len() - k));
        self.multiply(&mut product, &inverse);
        Extension::assemble(&mut inverse, &q, &self.normal.inverse(&product[k..]));
        inverse
    }
}

pub(super) fn identity(normal: &Collector) -> Automorphism {
    let generator = |j: usize| normal.collect(&[(j, Int::ONE)]);
    (0..normal.length()).map(generator).collect()
}

/// `first`, then `second`.
pub(super) fn compose(normal: &Collector, first: &[Vector], second: &[Vector]) -> Automorphism {
    let image = |n: &Vector| normal.combination(second, n, n.len());
    first.iter().map(image).collect()
}
