//! Rewriting by relators: the greater half of a relator is replaced by the lesser, in the order by
//! length and then by letters.

use super::letters::{inverse, period, tick_letters, trim, Letter, Letters};
use crate::control;
use rustc_hash::FxHashMap;

/// Left sides are looked up by so many of their last letters.
const DEPTH: usize = 10;

/// A rotation of a relator, as a range of the text, and the length of its left side.
struct Rule {
    start: usize,
    left: usize,
    length: usize,
    /// The next rule at the same node.
    next: Option<u32>,
}

pub(super) struct Rules {
    /// Each relator and each inverse, twice in a row.
    text: Letters,
    rules: Vec<Rule>,
    /// The tree of left sides, read backwards.
    edges: FxHashMap<(u32, Letter), u32>,
    /// The first rule at each node.
    nodes: Vec<Option<u32>>,
}

impl Rules {
    pub fn new() -> Rules {
        Rules {
            text: Letters::new(),
            rules: Vec::new(),
            edges: FxHashMap::default(),
            nodes: vec![None],
        }
    }

    /// Adds a cyclically reduced relator.
    pub fn add(&mut self, relator: &[Letter]) {
        let (length, period) = (relator.len(), period(relator));
        for side in [relator, &inverse(relator)] {
            tick_letters(length);
            let offset = self.text.len();
            self.text.extend(side.iter().chain(side));
            for start in offset..offset + period {
                let (first, second) = self.text[start..start + length].split_at(length / 2);
                let other = second.iter().rev().map(|x| x ^ 1);
                let halves = length % 2 == 0 && first.iter().copied().gt(other);
                let left = length / 2 + usize::from(!halves);
                // A large tree does not fit in the cache.
                let cost = 1 + 2 * usize::from(self.nodes.len() > 1 << 16);
                control::tick(2 + (cost * left.min(DEPTH)) as u64);
                let mut node = 0;
                for &x in self.text[start..start + left].iter().rev().take(DEPTH) {
                    node = *self.edges.entry((node, x)).or_insert_with(|| {
                        self.nodes.push(None);
                        self.nodes.len() as u32 - 1
                    });
                }
                let next = self.nodes[node as usize].replace(self.rules.len() as u32);
                self.rules.push(Rule {
                    start,
                    left,
                    length,
                    next,
                });
            }
        }
    }

    /// A rule whose left side ends the word.
    fn ending(&self, word: &[Letter], work: &mut u64) -> Option<&Rule> {
        let mut node = 0;
        for &x in word.iter().rev().take(DEPTH) {
            *work += 2;
            node = *self.edges.get(&(node, x))?;
            let mut next = self.nodes[node as usize];
            while let Some(rule) = next.map(|r| &self.rules[r as usize]) {
                *work += 1 + rule.left as u64 / 64;
                if word.ends_with(&self.text[rule.start..rule.start + rule.left]) {
                    return Some(rule);
                }
                next = rule.next;
            }
        }
        None
    }

    fn reduce(&self, word: &mut Letters) {
        let mut pending = Letters::from_iter(word.drain(..).rev());
        while let Some(x) = pending.pop() {
            if word.last() == Some(&(x ^ 1)) {
                word.pop();
                continue;
            }
            word.push(x);
            let mut work = 2;
            if let Some(rule) = self.ending(word, &mut work) {
                word.truncate(word.len() - rule.left);
                let rest = &self.text[rule.start + rule.left..rule.start + rule.length];
                pending.extend(rest.iter().map(|x| x ^ 1));
            }
            control::tick(work / 4);
        }
    }

    /// A cyclically reduced word that is conjugate to this one in the group, and no longer.
    pub fn shortened(&self, mut word: Letters) -> Letters {
        let mut idle = 0;
        // Three starts leave no half of the word unseen.
        while idle < 3 && !word.is_empty() {
            let length = word.len();
            control::tick(4);
            self.reduce(&mut word);
            trim(&mut word);
            idle = if word.len() < length { 1 } else { idle + 1 };
            let third = word.len().div_ceil(3);
            word.rotate_left(third);
        }
        word
    }
}
