//! Words in the generators of a subgroup, and defining relators on them.
//!
//! The subgroup is presented on those very generators. Its normal forms then are words, once the
//! letters of the stabiliser chain are written out, and the relators say what the presentation does
//! with each product that it rewrites. Writing out a letter is a Tietze transformation.

use super::basis::Basis;
use super::rewriting::Rewriting;
use super::{Presented, Subgroup};
use crate::control::{self, Limit};
use crate::integer::Int;
use crate::lattice::{scaled, unit};
use crate::pcp::{word_of, Arithmetic, Sequence, Word};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

pub(crate) struct Lexicon {
    rewriting: Rewriting,
    /// The number of generators before the induced sequence.
    lifts: usize,
    /// A word for each letter of the chain.
    letters: Vec<Word>,
}

/// Appends letters, and cancels freely.
fn append(word: &mut Word, letters: impl IntoIterator<Item = (usize, Int)>) {
    for (generator, exponent) in letters {
        control::tick(1);
        match word.last_mut().filter(|last| last.0 == generator) {
            Some(last) => last.1 += &exponent,
            None => word.push((generator, exponent)),
        }
        if word.last().is_some_and(|last| last.1.is_zero()) {
            word.pop();
        }
    }
    if word.len() > Limit::WordLength.size() {
        Limit::WordLength.exceeded("a word in the generators is too long");
    }
}

fn product(left: &Word, right: &Word) -> Word {
    let mut word = Word::new();
    append(&mut word, left.iter().chain(right).cloned());
    word
}

fn inverse(word: &Word) -> Word {
    word.iter().rev().map(|(i, e)| (*i, -e)).collect()
}

impl Lexicon {
    /// The subgroup's sequence must be canonical.
    pub fn new(group: &Arc<Presented>, subgroup: &Subgroup) -> Lexicon {
        let basis = Basis::induced(group, &subgroup.sequence, &Sequence::default());
        let rewriting = Rewriting::new(group, subgroup.top_generators(), vec![basis]);
        let lifts = subgroup.top_generators().len();
        let given = (0..lifts).map(|i| vec![(i, Int::ONE)]).collect();
        let letters = match &rewriting.inner.extension {
            Some(top) => (top.chain).evaluate_letters(given, &Word::new(), product, inverse),
            None => given,
        };
        Lexicon {
            rewriting,
            lifts,
            letters,
        }
    }

    /// A word for `x`, if it lies in the subgroup.
    pub fn word(&self, x: &[Int]) -> Option<Word> {
        Some(self.normal_word(&self.rewriting.import(x)?))
    }

    fn normal_word(&self, x: &[Int]) -> Word {
        let (group, mut word) = (&self.rewriting.inner, Word::new());
        if let Some(extension) = &group.extension {
            for letter in extension.chain.word(&extension.quotient(x)) {
                append(&mut word, self.letters[letter].iter().cloned());
            }
        }
        let rest = word_of(&x[group.top()..]).into_iter();
        append(&mut word, rest.map(|(i, e)| (self.lifts + i, e)));
        word
    }

    pub fn relators(&self) -> Vec<Word> {
        let (group, mut relators) = (
            &*self.rewriting.inner,
            IndexSet::<_, FxBuildHasher>::default(),
        );
        let (top, n) = (group.top(), group.length());
        let mut equate = |left: Word, right: &[Int]| {
            let relator = product(&left, &inverse(&self.normal_word(right)));
            relators.extend(Some(relator).filter(|word| !word.is_empty()));
        };
        if let Some(extension) = &group.extension {
            let chain = &extension.chain;
            let lifts: Vec<_> = (0..chain.letter_count())
                .map(|x| extension.lift(x))
                .collect();
            for rule in chain.rules() {
                let u = match rule.place {
                    0 => group.one(),
                    place => scaled(&Int::from_usize(place), &unit(n, rule.level)),
                };
                let left = product(&self.normal_word(&u), &self.letters[rule.letter]);
                equate(left, &group.product(&u, &lifts[rule.letter]));
            }
        }
        let mut generators = group.lifts();
        generators.extend((top..n).map(|i| unit(n, i)));
        for (i, x) in generators.iter().enumerate() {
            if let Some(order) = i
                .checked_sub(self.lifts)
                .map(|i| group.relative_order(top + i))
            {
                equate(vec![(i, order.clone())], &group.power(x, order));
            }
            for (j, y) in generators.iter().enumerate().skip(self.lifts.max(i + 1)) {
                let left = vec![(i, Int::MINUS_ONE), (j, Int::ONE), (i, Int::ONE)];
                equate(left, &group.conjugate(y, x));
            }
        }
        relators.into_iter().collect()
    }
}
