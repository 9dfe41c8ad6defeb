//! The finite quotient of an extension.

use super::{expect_index, expect_length, Word};
use crate::control::{self, guard, Limit};
use crate::error::{Error, Result};
use crate::finite::Chain;
use crate::integer::Int;
use std::sync::Arc;

/// A permutation group on `0..degree`, acting on the right, with a stabiliser chain.
///
/// Its letters are the given generators, followed by one for each of its
/// [`definitions`](Self::definitions). Every element is uniquely u(k-1, cₖ₋₁)⋯u(0, c₀), for the words
/// u of [`transversal`](Self::transversal).
#[derive(Clone)]
pub struct PermutationGroup(pub(super) Arc<Chain>);

fn check_permutation(degree: usize, images: &[u32]) -> Result<()> {
    expect_length("a permutation", images.len(), degree)?;
    let mut seen = vec![false; degree];
    for &image in images {
        if seen
            .get_mut(image as usize)
            .is_none_or(|seen| std::mem::replace(seen, true))
        {
            return Err(Error::InvalidArgument(format!(
                "not a permutation of {degree} points: the image {image} (from 0) is repeated or out of range"
            )));
        }
    }
    Ok(())
}

fn letters(word: &[usize], exponent: i64) -> impl DoubleEndedIterator<Item = (usize, Int)> + '_ {
    control::tick(1 + word.len() as u64 / 8);
    word.iter()
        .map(move |&letter| (letter, Int::from(exponent)))
}

impl PermutationGroup {
    /// From the images of the points under each generator.
    pub fn new(degree: usize, generators: &[Vec<u32>]) -> Result<PermutationGroup> {
        guard(|| {
            if generators.len() as u64 > Limit::Generators.get() {
                Limit::Generators.exceeded(&format!("there are {} permutations", generators.len()));
            }
            generators
                .iter()
                .try_for_each(|g| check_permutation(degree, g))?;
            Ok(PermutationGroup(Arc::new(Chain::new(degree, generators))))
        })
    }

    /// For each letter after the given generators, a word in the earlier letters.
    pub fn definitions(&self) -> Result<Vec<Word>> {
        let word =
            |(a, b): &(Vec<usize>, Vec<usize>)| letters(a, 1).chain(letters(b, -1).rev()).collect();
        guard(|| Ok(self.0.definitions.iter().map(word).collect()))
    }

    /// Defining relators in the letters. Their values on the lifts are the tails of an extension.
    pub fn relators(&self) -> Result<Vec<Word>> {
        let chain = &self.0;
        let word = |rule| {
            let (left, right) = (chain.left_side(rule), chain.word(&chain.right_side(rule)));
            letters(&right, -1).rev().chain(letters(&left, 1)).collect()
        };
        guard(|| Ok(chain.rules().into_iter().map(word).collect()))
    }

    /// The size of each level's transversal.
    pub fn transversal_sizes(&self) -> Vec<usize> {
        (0..self.0.len()).map(|level| self.0.size(level)).collect()
    }

    /// The word u(level, index). Index 0 is the empty word.
    pub fn transversal(&self, level: usize, index: usize) -> Result<Word> {
        expect_index("level", level, self.0.len())?;
        expect_index("transversal", index, self.0.size(level))?;
        guard(|| Ok(letters(&self.0.transversal_word(level, index), 1).collect()))
    }

    /// The coordinates c₀, …, cₖ₋₁ of a permutation in the group.
    pub fn coordinates(&self, permutation: &[u32]) -> Result<Vec<usize>> {
        check_permutation(self.0.degree(), permutation)?;
        let outside =
            || Error::NotMember("the permutation lies outside the permutation group".into());
        guard(|| {
            Ok(self
                .0
                .coordinates(permutation)
                .ok_or_else(outside)?
                .into_vec())
        })
    }
}
