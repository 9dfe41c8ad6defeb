//! Freely reduced words.

use crate::control::{self, Limit};
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{Arithmetic, Word};

pub(crate) fn check_length(length: usize) {
    if length > Limit::WordLength.size() {
        Limit::WordLength.exceeded("a word is too long");
    }
}

/// The value of a word in some elements.
pub(crate) fn evaluate(group: &Presented, elements: &[Vector], word: &[(usize, Int)]) -> Vector {
    let mut x = group.one();
    for (g, exponent) in word {
        group.multiply_power(&mut x, &elements[*g], exponent);
    }
    x
}

/// `word = word * letters`.
pub(super) fn append(word: &mut Word, letters: impl IntoIterator<Item = (usize, Int)>) {
    for (generator, mut exponent) in letters {
        control::tick(1);
        if word.last().is_some_and(|last| last.0 == generator) {
            exponent += &word.pop().expect("there is a last letter").1;
        }
        if !exponent.is_zero() {
            check_length(word.len() + 1);
            word.push((generator, exponent));
        }
    }
}

fn inverse(word: &[(usize, Int)]) -> impl Iterator<Item = (usize, Int)> + '_ {
    word.iter().rev().map(|(generator, e)| (*generator, -e))
}

/// The u and c of a reduced word u·c·u⁻¹, with u as long as whole letters allow.
fn core(word: &[(usize, Int)]) -> [&[(usize, Int)]; 2] {
    let pairs = word.iter().zip(inverse(word)).take(word.len() / 2);
    let outer = pairs.take_while(|(a, b)| *a == b).count();
    [&word[..outer], &word[outer..word.len() - outer]]
}

/// `word = word * base^exponent`.
pub(super) fn append_power(word: &mut Word, base: &[(usize, Int)], exponent: &Int) {
    let [outer, core] = core(base);
    append(word, outer.iter().cloned());
    if let [(generator, e)] = core {
        append(word, [(*generator, e * exponent)]);
    } else if !core.is_empty() {
        let times = exponent.abs().to_usize().unwrap_or(usize::MAX);
        check_length(times.saturating_mul(core.len() - 1));
        for _ in 0..times {
            match exponent.is_negative() {
                true => append(word, inverse(core)),
                false => append(word, core.iter().cloned()),
            }
        }
    }
    append(word, inverse(outer));
}

/// A conjugate in which no two neighbours, nor the two ends, share their generator.
pub(super) fn cyclically_reduced(word: &[(usize, Int)]) -> Word {
    let mut reduced = Word::new();
    append(&mut reduced, word.iter().cloned());
    let mut word = core(&reduced)[1].to_vec();
    if word.len() > 1 && word[0].0 == word[word.len() - 1].0 {
        let first = word.remove(0);
        append(&mut word, [first]);
    }
    word
}
