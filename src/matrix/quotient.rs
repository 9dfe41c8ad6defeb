//! The finite quotient G/N of a block triangular group, with a matrix above each of its letters and
//! transversal elements.

use super::action::Action;
use super::exact::{distinct, Invertible, Rational};
use super::modular::Field;
use super::sample::Primes;
use crate::finite::{Chain, Permutation};
use std::ops::Range;
use std::sync::Arc;

/// The actions of all blocks side by side.
pub(super) struct Actions {
    field: Field,
    actions: Vec<(Range<usize>, Action)>,
}

impl Actions {
    /// Here and below, `None` means that the prime has misled the search.
    pub fn new(primes: Primes, generators: &[Rational], blocks: &[Range<usize>]) -> Option<Self> {
        let field = primes.field;
        let action = |part: &Range<usize>| {
            let restricted = distinct(generators.iter().map(|g| g.block(part)));
            let residues = restricted
                .iter()
                .map(|g| field.residues(g))
                .collect::<Option<_>>()?;
            Some((part.clone(), Action::new(primes, residues, part.len())?))
        };
        let actions = blocks.iter().map(action).collect::<Option<_>>()?;
        Some(Actions { field, actions })
    }

    /// Makes the kernel smaller, given two of its elements that do not commute on some block.
    pub fn separate(&mut self, x: &Rational, y: &Rational) -> Option<()> {
        for (part, action) in &mut self.actions {
            let (x, y) = (x.block(part), y.block(part));
            if !x.commutes_with(&y) {
                action.separate(&self.field.residues(&x)?, &self.field.residues(&y)?)?;
            }
        }
        Some(())
    }

    /// `None` for some matrices outside the group.
    pub fn of(&self, x: &Rational) -> Option<Permutation> {
        let mut permutation = Permutation::new();
        for (part, action) in self.actions.iter().filter(|a| !a.1.is_trivial()) {
            action.extend(&mut permutation, &self.field.residues(&x.block(part))?)?;
        }
        let mut seen = vec![false; permutation.len()];
        let unseen = |&image: &u32| !std::mem::replace(&mut seen[image as usize], true);
        permutation.iter().all(unseen).then_some(permutation)
    }
}

pub(super) struct Quotient {
    pub chain: Arc<Chain>,
    pub letters: Vec<Invertible>,
    transversals: Vec<Vec<Invertible>>,
}

impl Quotient {
    /// The quotient on those generators that it needs, and what is left of the others in N.
    pub fn generated_by(
        actions: &Actions,
        generators: &[Rational],
        n: usize,
    ) -> (Quotient, Vec<Rational>) {
        let image = |x: &Rational| actions.of(x).expect("the group acts");
        let images: Vec<Permutation> = generators.iter().map(image).collect();
        let degree = images.first().map_or(0, Vec::len);
        let (mut chain, mut chosen, mut lifts) = (Chain::new(degree, &[]), Vec::new(), Vec::new());
        for (g, image) in generators.iter().zip(&images) {
            if chain.coordinates(image).is_none() {
                chosen.push(image.clone());
                lifts.push(Invertible::new(g.clone()));
                chain = Chain::new(degree, &chosen);
            }
        }
        let quotient = Quotient::new(Arc::new(chain), lifts, n);
        let rest = |(g, image): (&Rational, &Permutation)| {
            let coordinates = quotient.chain.coordinates(image);
            quotient.divide(&coordinates.expect("it lies in the chain"), g.clone())
        };
        let rests = generators.iter().zip(&images).map(rest).collect();
        (quotient, rests)
    }

    /// From a matrix of degree `n` above each given generator of the chain.
    pub fn new(chain: Arc<Chain>, lifts: Vec<Invertible>, n: usize) -> Quotient {
        let one = Invertible::identity(n);
        let letters =
            chain.evaluate_letters(lifts, &one, Invertible::times, |x| x.clone().inverted());
        Quotient {
            transversals: chain.evaluate(&one, |x, letter| x.times(&letters[letter])),
            chain,
            letters,
        }
    }

    pub fn lifts(&self) -> &[Invertible] {
        &self.letters[..self.chain.generator_count()]
    }

    /// The value in N of each rule of the chain. With the rests of the generators, they generate N
    /// as a normal subgroup.
    pub fn tails(&self) -> Vec<Rational> {
        let tails = self.chain.rules().into_iter().map(|rule| {
            let left = &self.transversals[rule.level][rule.place].matrix;
            let left = left.times(&self.letters[rule.letter].matrix);
            self.divide(&self.chain.right_side(rule), left).kept()
        });
        tails.collect()
    }

    fn factors<'a>(&'a self, q: &'a [usize]) -> impl DoubleEndedIterator<Item = &'a Invertible> {
        let factors = self.transversals.iter().zip(q).filter(|(_, &c)| c != 0);
        factors.map(|(level, &c)| &level[c])
    }

    /// `s(q)⁻¹ * x`, where s(q) is the product of the transversal elements.
    pub fn divide(&self, q: &[usize], x: Rational) -> Rational {
        self.factors(q).rev().fold(x, |x, u| u.inverse.times(&x))
    }

    /// `s(q) * x`.
    pub fn multiply(&self, q: &[usize], x: Rational) -> Rational {
        self.factors(q).fold(x, |x, u| u.matrix.times(&x))
    }
}
