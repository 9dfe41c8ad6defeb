//! Proves that an action and tails define an extension.
//!
//! The letters and N permute the normal forms s(q)·n, transitively. If every relation holds for
//! these permutations, they form the presented group and it acts regularly. A relation must act
//! trivially on N, which also makes it independent of n. By induction up the chain, a relation of
//! one level then need only be tried on the transversals of that level and the earlier ones.

use super::chain::{Chain, Coordinates};
use super::extension::{compose, identity, Automorphism, Extension};
use crate::error::{Error, Result};
use crate::lattice::{zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use std::sync::Arc;

impl Extension {
    /// From the action of the given generators, and the tails of the chain's rules in their order.
    pub fn new(
        chain: Arc<Chain>,
        normal: Arc<Collector>,
        action: Vec<Automorphism>,
        tails: &[Vector],
    ) -> Result<Extension> {
        let letters = letter_actions(&chain, &normal, action)?;
        let extension = Extension::new_unchecked(chain, normal, letters, tails);
        if extension.normal.length() > 0 {
            extension.check_action(tails)?;
        }
        if !extension.split {
            extension.check_tails(tails)?;
        }
        Ok(extension)
    }

    fn check_action(&self, tails: &[Vector]) -> Result<()> {
        let (chain, normal) = (&self.chain, &*self.normal);
        for (r, (rule, tail)) in chain.rules().into_iter().zip(tails).enumerate() {
            let (left, right) = (chain.left_side(rule), chain.word(&chain.right_side(rule)));
            for (j, n) in identity(normal).into_iter().enumerate() {
                let image = |word: &[usize]| {
                    word.iter()
                        .fold(n.clone(), |n, &x| self.apply(&self.letters[x], &n))
                };
                if image(&left) != normal.conjugate(&image(&right), tail) {
                    return Err(Error::Inconsistent(format!(
                        "relator {} of the quotient and its tail act differently on g{}",
                        r + 1,
                        j + 1
                    )));
                }
            }
        }
        Ok(())
    }

    fn check_tails(&self, tails: &[Vector]) -> Result<()> {
        let (chain, normal) = (&self.chain, &*self.normal);
        let value = |level: usize, place: usize, word: &[usize]| {
            let mut q = Coordinates::from_elem(0, chain.len());
            q.iter_mut().skip(level).take(1).for_each(|c| *c = place);
            let mut n = zero(normal.length());
            self.multiply_word(level, &mut q, &mut n, word);
            n
        };
        for (r, (rule, tail)) in chain.rules().into_iter().zip(tails).enumerate() {
            let (left, right) = (chain.left_side(rule), chain.word(&chain.right_side(rule)));
            for level in 0..chain.len().min(rule.level + 1) {
                let holds = |place: usize| {
                    value(level, place, &left) == normal.product(&value(level, place, &right), tail)
                };
                if !(1..chain.size(level)).all(holds) {
                    return Err(Error::Inconsistent(format!(
                        "the tail of relator {} of the quotient contradicts the other tails",
                        r + 1
                    )));
                }
            }
        }
        for (d, (a, b)) in chain.definitions.iter().enumerate() {
            let defined = [&[chain.generator_count() + d], &b[..]].concat();
            if value(0, 0, a) != value(0, 0, &defined) {
                let d = d + 1;
                return Err(Error::Inconsistent(format!(
                    "the tails contradict definition {d} of the quotient"
                )));
            }
        }
        Ok(())
    }
}

/// Checks that the generators act as automorphisms, and derives the action of the other letters.
fn letter_actions(
    chain: &Chain,
    normal: &Collector,
    mut letters: Vec<Automorphism>,
) -> Result<Vec<Automorphism>> {
    let mut inverses = Vec::new();
    for (x, images) in letters.iter().enumerate() {
        inverses.push(normal.invert_automorphism(images).map_err(|reason| {
            Error::Inconsistent(format!(
                "the action of generator {} of the quotient {reason}",
                x + 1
            ))
        })?);
    }
    for (a, b) in &chain.definitions {
        let quotient = |a: &[usize], b: &[usize]| {
            let factors = a
                .iter()
                .map(|&x| &letters[x])
                .chain(b.iter().rev().map(|&x| &inverses[x]));
            factors.fold(identity(normal), |product, factor| {
                compose(normal, &product, factor)
            })
        };
        let (letter, inverse) = (quotient(a, b), quotient(b, a));
        letters.push(letter);
        inverses.push(inverse);
    }
    Ok(letters)
}
