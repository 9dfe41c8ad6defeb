//! Witnesses as short words.

use super::Pair;
use crate::api::{Word, WordGroup};
use crate::control::{attempt, guard};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::twisted::Balls;

/// The points that are tried before the tree is asked, before it is asked at length, and at most.
const EFFORTS: [usize; 3] = [32, 2048, 1 << 17];
/// A tree that takes this many steps has cost as much as the second of those searches.
const QUICK_STEPS: u64 = 100_000;
/// The points that each letter of the tree's own word is worth.
const EFFORT_PER_LETTER: usize = 64;

fn length(word: &Word) -> Int {
    word.iter().fold(Int::ZERO, |sum, (_, e)| &sum + &e.abs())
}

impl WordGroup {
    /// Like [`Pair::common_witness`], for pairs from this group, as a word in its generators.
    ///
    /// Short words are tried first: on two generators, all of up to 11 letters. If one of those is a
    /// witness, the answer is a shortest.
    pub fn witness(&self, problems: &[(&Pair, &[Int], &[Int])]) -> Result<Option<Word>> {
        guard(|| {
            let source = self.group();
            let imported = Pair::import_problems(source, problems)?;
            let ends = [0, 1].map(|i| Vec::from_iter(imported.iter().map(|p| p.1[i].clone())));
            if ends[0] == ends[1] {
                return Ok(Some(Word::new()));
            }
            let generators = self.generators().iter();
            let generators: Vec<Vector> =
                (generators.map(|x| source.import(x))).collect::<Result<_>>()?;
            let own = imported.iter().map(|(pair, _)| &*pair.0.problem).collect();
            let mut balls = Balls::new(own, &generators, ends);
            let mut search = |effort| attempt(u64::MAX, || balls.grow(effort)).flatten();
            if let Some(word) = search(EFFORTS[0]) {
                return Ok(Some(word));
            }

            let exact = || {
                Pair::common_witness(problems)?
                    .map(|h| self.word(&h))
                    .transpose()
            };
            let quick = match attempt(QUICK_STEPS, exact).filter(|quick| !met_a_limit(quick)) {
                Some(settled @ (Ok(None) | Err(_))) => return settled,
                quick => quick,
            };
            if let Some(word) = search(EFFORTS[1]) {
                return Ok(Some(word));
            }
            let outcome = quick.unwrap_or_else(exact);
            let effort = match &outcome {
                Ok(Some(word)) => word.len().saturating_mul(EFFORT_PER_LETTER),
                _ if met_a_limit(&outcome) => usize::MAX,
                _ => return outcome,
            };
            match (search(effort.min(EFFORTS[2])), outcome) {
                (Some(word), Ok(Some(other))) => Ok([word, other].into_iter().min_by_key(length)),
                (Some(word), _) => Ok(Some(word)),
                (None, outcome) => outcome,
            }
        })
    }
}

fn met_a_limit<T>(outcome: &Result<T>) -> bool {
    matches!(outcome, Err(Error::LimitExceeded { .. }))
}
