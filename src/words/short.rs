//! Short words for the elements of a presented group.
//!
//! A ball about the identity holds shortest words, and an element within twice its radius is a
//! quotient of two of them. The longer the word that is known, the larger the ball that is tried. So
//! the result depends on the element alone, and costs a bounded multiple of writing that word.

use super::word::append;
use crate::control::{self, cached};
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{Arithmetic, Word};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::sync::{Arc, OnceLock};

/// The elements of each ball. The first is always tried.
const SIZES: [usize; 4] = [1 << 7, 1 << 10, 1 << 13, 1 << 16];
/// The elements that one power in a known word is worth.
const WORTH: usize = 64;

/// Each element with the earlier one and the letter that lead to it: 2g for generator g, and 2g + 1
/// for its inverse.
struct Ball(IndexMap<Vector, (usize, usize), FxBuildHasher>);

impl Ball {
    fn new(group: &Presented, generators: &[Vector], size: usize) -> Ball {
        let letters = Vec::from_iter(
            generators
                .iter()
                .flat_map(|x| [x.clone(), group.inverse(x)]),
        );
        let (mut ball, mut next) = (IndexMap::from_iter([(group.one(), (0, 0))]), 0);
        while next < ball.len() && ball.len() < size {
            for (letter, y) in letters.iter().enumerate() {
                control::tick(4 + y.len() as u64);
                let x = ball.get_index(next).expect("it is in the ball").0;
                ball.entry(group.product(x, y)).or_insert((next, letter));
            }
            next += 1;
        }
        Ball(ball)
    }

    /// The letters of an element, from the last.
    fn letters(&self, mut index: usize) -> Vec<usize> {
        let mut letters = Vec::new();
        while index != 0 {
            letters.push(self.0[index].1);
            index = self.0[index].0;
        }
        letters
    }

    /// At most one letter longer than the shortest.
    fn word(&self, group: &Presented, x: &[Int]) -> Option<Word> {
        let (u, v) = self.0.keys().enumerate().find_map(|(u, y)| {
            control::tick(4 + y.len() as u64);
            Some((u, self.0.get_index_of(&group.product(x, y))?))
        })?;
        let inverted = self.letters(u).into_iter().map(|letter| letter ^ 1);
        let letters = self.letters(v).into_iter().rev().chain(inverted);
        let mut word = Word::new();
        append(
            &mut word,
            letters.map(|k| (k / 2, Int::from([1, -1][k % 2]))),
        );
        Some(word)
    }
}

pub(crate) struct ShortWords {
    group: Arc<Presented>,
    generators: Vec<Vector>,
    balls: [OnceLock<Ball>; SIZES.len()],
}

impl ShortWords {
    pub fn new(group: &Arc<Presented>, generators: &[Vector]) -> ShortWords {
        ShortWords {
            group: group.clone(),
            generators: generators.to_vec(),
            balls: Default::default(),
        }
    }

    /// A word for `x`, which is the `known` one unless a ball has it.
    pub fn word(&self, x: &[Int], known: impl FnOnce() -> Word) -> Word {
        let search = |k: usize| {
            let grow = || Ball::new(&self.group, &self.generators, SIZES[k]);
            cached(&self.balls[k], grow).word(&self.group, x)
        };
        search(0).unwrap_or_else(|| {
            let known = known();
            let mut worthwhile = (1..SIZES.len()).filter(|&k| SIZES[k] / WORTH <= known.len());
            worthwhile.find_map(search).unwrap_or(known)
        })
    }
}
