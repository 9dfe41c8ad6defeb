//! Polycyclic presentations: the collector, consistency, and induced sequences.

mod arithmetic;
mod collector;
mod conjugation;
mod consistency;
mod generator;
mod growth;
mod hall;
mod invariant;
mod polynomial;
mod sequence;
#[cfg(test)]
pub(crate) mod tests;
mod trie;

pub(crate) use arithmetic::{Arithmetic, Graph};
pub(crate) use collector::Collector;
pub(crate) use consistency::Relations;
pub(crate) use growth::Growth;
pub(crate) use sequence::Sequence;

use crate::integer::Int;

/// Letters `(generator, exponent)`, with generators numbered from 0.
pub type Word = Vec<(usize, Int)>;

fn letters_of(x: &[Int]) -> impl Iterator<Item = (usize, Int)> + '_ {
    let letters = x.iter().enumerate().filter(|(_, e)| !e.is_zero());
    letters.map(|(i, e)| (i, e.clone()))
}

/// The normal word with these exponents.
pub(crate) fn word_of(x: &[Int]) -> Word {
    let mut word = Word::with_capacity(x.iter().filter(|e| !e.is_zero()).count());
    word.extend(letters_of(x));
    word
}

/// A word as GAP prints it.
pub(crate) fn describe(word: &[(usize, Int)]) -> String {
    let letter = |(i, e): &(usize, Int)| match e.bits() {
        _ if e.is_one() => format!("g{}", i + 1),
        0..=256 => format!("g{}^{e}", i + 1),
        bits => format!("g{}^<{bits} bits>", i + 1),
    };
    if word.is_empty() {
        return "id".into();
    }
    word.iter().map(letter).collect::<Vec<_>>().join("*")
}
