//! Short consequences of relators, by Knuth–Bendix completion on cyclic words.
//!
//! Two relators p·u and p·v give u·v⁻¹. These overlaps and the given relators are taken by length,
//! and each is shortened by those before it. A given relator that vanishes is redundant.

use super::letters::{canonical, inverse, period, Letter, Letters, Relators};
use super::rules::Rules;
use crate::control;
use rustc_hash::FxHashSet;
use std::collections::VecDeque;

/// Longer relators shorten others, but are not overlapped.
const LONGEST: usize = 400;
/// This bounds the memory.
const MOST_STEPS: u64 = 20_000_000;

enum Task {
    /// Find the overlaps of a side with the earlier ones.
    Combine(u32),
    /// Two sides, each with the start of their common piece.
    Overlap([(u32, u16); 2]),
}

struct Completion {
    rules: Rules,
    seen: FxHashSet<Letters>,
    /// Each relator, followed by its inverse.
    sides: Vec<Letters>,
    combined: Vec<u32>,
    /// By the length of the word that they lead to.
    tasks: Vec<VecDeque<Task>>,
    shortest: usize,
}

fn rotation(word: &[Letter], start: usize) -> impl DoubleEndedIterator<Item = Letter> + '_ {
    word[start..].iter().chain(&word[..start]).copied()
}

impl Completion {
    fn schedule(&mut self, length: usize, task: Task) {
        if self.tasks.len() <= length {
            self.tasks.resize_with(length + 1, VecDeque::new);
        }
        self.tasks[length].push_back(task);
        self.shortest = self.shortest.min(length);
    }

    fn next_task(&mut self, longest: usize) -> Option<Task> {
        while self.shortest <= longest {
            match self.tasks.get_mut(self.shortest)?.pop_front() {
                Some(task) => return Some(task),
                None => self.shortest += 1,
            }
        }
        None
    }

    /// Adds a consequence. Returns its short form, unless that is known.
    fn add(&mut self, word: Letters) -> Option<Letters> {
        let mut word = self.rules.shortened(word);
        // Rules that keep the length treat a word and its inverse differently.
        let mut variant = self.rules.shortened(inverse(&word));
        while variant.len() < word.len() {
            word = variant;
            variant = self.rules.shortened(inverse(&word));
        }
        let word = canonical(word);
        if word.is_empty() || self.seen.contains(&word) {
            return None;
        }
        for relator in [word.clone(), canonical(variant)] {
            if self.seen.insert(relator.clone()) {
                self.rules.add(&relator);
                if relator.len() <= LONGEST {
                    self.schedule(relator.len(), Task::Combine(self.sides.len() as u32));
                    self.sides.extend([inverse(&relator), relator]);
                }
            }
        }
        Some(word)
    }

    fn combine(&mut self, first: u32) {
        self.combined.extend([first, first + 1]);
        let u = self.sides[first as usize].clone();
        let starts = period(&u);
        for k in 0..self.combined.len() {
            let second = self.combined[k];
            let v = std::mem::take(&mut self.sides[second as usize]);
            let (m, n, others) = (u.len(), v.len(), period(&v));
            control::tick((2 + n / 4 + starts * others / 4) as u64);
            for i in 0..starts {
                let before = u[(i + m - 1) % m];
                for j in (0..others).filter(|&j| v[j] == u[i] && v[(j + n - 1) % n] != before) {
                    let pairs = rotation(&u, i).zip(rotation(&v, j));
                    let piece = pairs.take_while(|(x, y)| x == y).count();
                    control::tick(1 + piece as u64 / 8);
                    let places = [(first, i as u16), (second, j as u16)];
                    self.schedule(m + n - 2 * piece, Task::Overlap(places));
                }
            }
            self.sides[second as usize] = v;
        }
    }

    fn perform(&mut self, task: Task) -> Option<Letters> {
        match task {
            Task::Combine(side) => {
                self.combine(side);
                None
            }
            Task::Overlap(places) => {
                let [u, v] = places.map(|(s, i)| rotation(&self.sides[s as usize], i.into()));
                let word = super::letters::reduced(v.rev().map(|x| x ^ 1).chain(u));
                self.add(word)
            }
        }
    }
}

pub(super) struct Completed {
    /// They present the same group, and none is longer than it was.
    pub kept: Relators,
    /// Consequences that are shorter than a relator that they may have come from.
    pub found: Relators,
    /// Of all consequences.
    pub rules: Rules,
}

/// The overlaps take about `allowed` steps.
pub(super) fn complete(relators: &Relators, allowed: u64) -> Completed {
    let mut completion = Completion {
        rules: Rules::new(),
        seen: FxHashSet::default(),
        sides: Vec::new(),
        combined: Vec::new(),
        tasks: Vec::new(),
        shortest: 0,
    };
    let (mut kept, mut found, mut longest) = (Vec::new(), Vec::new(), 0);
    let (given, mut allowed, mut spent) = (&relators.words, allowed.min(MOST_STEPS), 0);
    for (k, word) in given.iter().enumerate() {
        if let Some(word) = completion.add(word.clone()) {
            longest = longest.max(word.len());
            kept.push(word);
        }
        // Half of the steps are left until all relators are in.
        let (share, bound) = match given.get(k + 1) {
            Some(next) => (2 * given.len() as u64, next.len() + 2),
            None => (given.len() as u64, usize::MAX),
        };
        while spent < allowed * (k as u64 + 1) / share {
            let Some(task) = completion.next_task(bound) else {
                break;
            };
            let start = control::steps();
            let new = completion.perform(task);
            spent += 1 + control::steps() - start;
            if let Some(word) = new.filter(|word| word.len() < longest) {
                // A great gain is better used by starting again.
                if word.len() <= 2 {
                    allowed = allowed.min(2 * spent);
                }
                found.push(word);
            }
        }
    }
    Completed {
        kept: Relators::of_canonical(relators.count, kept),
        found: Relators::of_canonical(relators.count, found),
        rules: completion.rules,
    }
}
