//! Words letter by letter, as the search needs them.

use crate::control;
use crate::integer::Int;
use crate::lattice::{zero, Vector};
use crate::pcp::Word;

/// 2g is generator g, and 2g + 1 its inverse.
pub(super) type Letter = u32;
pub(super) type Letters = Vec<Letter>;

/// A longer relator is not written out.
const LONGEST: usize = 1 << 16;

pub(super) fn letter(generator: usize) -> Letter {
    Letter::try_from(2 * generator).expect("the generators fit in memory")
}

pub(super) fn generator(x: Letter) -> usize {
    x as usize / 2
}

pub(super) fn sign(x: Letter) -> i64 {
    1 - 2 * i64::from(x & 1)
}

/// Accounts for a pass over so many letters.
pub(super) fn tick_letters(length: usize) {
    control::tick(3 + length as u64 / 4);
}

pub(super) fn inverse(word: &[Letter]) -> Letters {
    word.iter().rev().map(|x| x ^ 1).collect()
}

pub(super) fn power(x: Letter, exponent: i64) -> impl Iterator<Item = Letter> {
    let times = exponent.unsigned_abs() as usize;
    std::iter::repeat_n(x ^ Letter::from(exponent < 0), times)
}

pub(super) fn reduced(letters: impl IntoIterator<Item = Letter>) -> Letters {
    let letters = letters.into_iter();
    let mut word = Letters::with_capacity(letters.size_hint().0);
    for x in letters {
        if word.last() == Some(&(x ^ 1)) {
            word.pop();
        } else {
            word.push(x);
        }
    }
    tick_letters(word.capacity());
    word
}

/// Cancels the ends of a reduced word against each other.
pub(super) fn trim(word: &mut Letters) {
    let pairs = word.iter().zip(word.iter().rev()).take(word.len() / 2);
    let outer = pairs.take_while(|(x, y)| **x == *y ^ 1).count();
    word.truncate(word.len() - outer);
    word.drain(..outer);
}

/// The start of the least rotation, and the length of the root.
fn least_rotation(word: &[Letter]) -> (usize, usize) {
    let n = word.len();
    let at = |i: usize| word[if i < n { i } else { i - n }];
    let (mut best, mut other, mut equal) = (0, 1, 0);
    while other < n && equal < n {
        match at(best + equal).cmp(&at(other + equal)) {
            std::cmp::Ordering::Equal => equal += 1,
            std::cmp::Ordering::Less => (other, equal) = (other + equal + 1, 0),
            std::cmp::Ordering::Greater => {
                best = other.max(best + equal + 1);
                (other, equal) = (best + 1, 0);
            }
        }
    }
    (best, if other < n { other - best } else { n })
}

/// The least shift that keeps a cyclic word.
pub(super) fn period(word: &[Letter]) -> usize {
    least_rotation(word).1
}

/// The least of the cyclically reduced conjugates of a word and of its inverse.
pub(super) fn canonical(letters: impl IntoIterator<Item = Letter>) -> Letters {
    let mut word = reduced(letters);
    trim(&mut word);
    tick_letters(4 * word.len());
    let [first, second] = [inverse(&word), word].map(|mut side| {
        let start = least_rotation(&side).0;
        side.rotate_left(start);
        side
    });
    first.min(second)
}

pub(super) fn syllables(word: &[Letter]) -> Word {
    tick_letters(2 * word.len());
    let run = |run: &[Letter]| {
        (
            generator(run[0]),
            Int::from(sign(run[0]) * run.len() as i64),
        )
    };
    word.chunk_by(|x, y| x == y).map(run).collect()
}

fn written_out(word: &[(usize, Int)]) -> Option<Letters> {
    let mut letters = Letters::new();
    for (g, exponent) in word {
        let room = (LONGEST - letters.len()) as u64;
        let exponent = exponent.to_i64().filter(|e| e.unsigned_abs() <= room)?;
        letters.extend(power(letter(*g), exponent));
    }
    Some(letters)
}

/// A presentation. Its relators are canonical, distinct, not empty, and sorted by length.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Relators {
    pub count: usize,
    pub words: Vec<Letters>,
}

impl Relators {
    pub fn new(count: usize, words: impl IntoIterator<Item = Letters>) -> Relators {
        Relators::of_canonical(count, words.into_iter().map(canonical).collect())
    }

    pub fn of_canonical(count: usize, mut words: Vec<Letters>) -> Relators {
        control::tick(2 * words.len() as u64);
        words.retain(|word| !word.is_empty());
        words.sort_by(|u, v| (u.len(), u).cmp(&(v.len(), v)));
        words.dedup();
        Relators { count, words }
    }

    /// Those of some relators that can be written out, and whether that is all.
    pub fn written_out(count: usize, relators: &[Word]) -> (Relators, bool) {
        let (mut words, mut total) = (Vec::new(), 0);
        for word in relators.iter().filter_map(|word| written_out(word)) {
            tick_letters(word.len());
            if word.len() <= 64 || total + word.len() <= 64 * LONGEST {
                total += word.len();
                words.push(word);
            }
        }
        let all = words.len() == relators.len();
        (Relators::new(count, words), all)
    }

    pub fn syllables(&self) -> Vec<Word> {
        self.words.iter().map(|word| syllables(word)).collect()
    }

    pub fn total(&self) -> usize {
        self.words.iter().map(Vec::len).sum()
    }

    /// The exponent sums of each relator.
    pub fn abelianised(&self) -> Vec<Vector> {
        let sums = |word: &Letters| {
            tick_letters(2 * word.len() + 4 * self.count);
            let mut sums = zero(self.count);
            for &x in word {
                sums[generator(x)] += &Int::from(sign(x));
            }
            sums
        };
        self.words.iter().map(sums).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::integer::random::{iterations, Random};

    #[test]
    fn rotations_agree_with_trying_all() {
        let mut random = Random(5);
        for _ in 0..iterations(2000) {
            let root = Vec::from_iter((0..1 + random.below(7)).map(|_| letter(random.below(2))));
            let word = root.repeat(1 + random.below(3));
            let rotation = |k: usize| [&word[k..], &word[..k]].concat();
            let least = (0..word.len()).map(rotation).min();
            assert_eq!(Some(rotation(least_rotation(&word).0)), least);
            let shift = (1..=word.len()).find(|&k| rotation(k) == word);
            assert_eq!(Some(period(&word)), shift);
        }
    }
}
