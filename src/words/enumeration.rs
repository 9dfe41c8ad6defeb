//! Coset enumeration over some generators whose own relators are polycyclic.
//!
//! A first run does without labels, since most runs never end, and can be taken up again. If its
//! table closes, the run is repeated with labels.

use super::letters::{generator, period, Letter, Letters, Relators};
use super::recognition::recognise;
use super::rotations::Rotations;
use super::solution::Solution;
use super::table::Table;
use super::tower::Tower;
use crate::control;
use crate::integer::random::Random;
use crate::integer::Int;
use crate::pcp::Word;

/// A longer power of a generator of the subgroup is as a rule not needed to close the table.
const LONG_POWER: usize = 32;

pub(super) struct Enumeration {
    subgroup: Tower,
    relators: Vec<Letters>,
    /// For Felsch's strategy, which draws all conclusions from each entry before it makes another.
    /// That of Haselgrove, Leech and Trotter closes whole relators, with more cosets but less work
    /// for each.
    rotations: Option<Rotations>,
    table: Table,
    /// The first coset that may be open.
    next: u32,
}

/// The group of the relators among as many of the generators as the recogniser takes, in this order.
fn subgroup(generators: Vec<usize>, words: &[Word]) -> Tower {
    let (mut chosen, mut tower) = (Vec::new(), Tower::trivial());
    for g in generators {
        chosen.push(g);
        let renamed = |word: &Word| {
            control::tick(4 + chosen.len() as u64 / 4);
            let place = |s: &usize| chosen.iter().position(|g| g == s);
            let letters = word.iter().map(|(s, e)| Some((place(s)?, e.clone())));
            letters.collect::<Option<Word>>()
        };
        let own = Vec::from_iter(words.iter().filter_map(renamed));
        match control::attempt(control::steps_left() / 5, || recognise(chosen.len(), &own)) {
            Some(Ok(larger)) => tower = larger,
            _ => drop(chosen.pop()),
        }
    }
    tower.values = tower.values.drain().map(|(k, x)| (chosen[k], x)).collect();
    tower
}

impl Enumeration {
    /// The `words` present the group, and the `relators` hold in it. Each variant makes other choices.
    pub fn new(relators: &Relators, words: &[Word], variant: usize) -> Enumeration {
        let (count, mut random) = (relators.count, Random(variant as u64));
        let mut orders = vec![Int::ZERO; count];
        for word in words {
            if let [(g, exponent)] = &word[..] {
                orders[*g] = exponent.abs();
            }
        }
        // Generators of great order leave few cosets.
        let mut generators = Vec::from_iter(0..count);
        generators.sort_by_key(|&g| (!orders[g].is_zero(), -&orders[g]));
        if variant > 1 {
            (0..count).for_each(|i| generators.swap(i, random.below(i + 1)));
        }
        let subgroup = subgroup(generators, words);
        let needless = |word: &Letters| {
            word.len() > LONG_POWER
                && period(word) == 1
                && subgroup.values.contains_key(&generator(word[0]))
        };
        let used = relators.words.iter();
        let used = Vec::from_iter(used.filter(|w| variant % 2 == 1 || !needless(w)).cloned());
        Enumeration {
            rotations: (variant % 2 == 1).then(|| Rotations::new(count, &used)),
            table: Table::new(count, &subgroup, false),
            relators: used,
            subgroup,
            next: 0,
        }
    }

    /// Fills the row of a coset. None if the table is full.
    fn fill(&mut self, c: u32) -> Option<()> {
        let table = &mut self.table;
        for word in self.relators.iter().filter(|_| self.rotations.is_none()) {
            table.close(c, word)?;
        }
        for x in 0..table.width() as Letter {
            table.conclude(self.rotations.as_ref());
            table.define(c, x)?;
        }
        table.conclude(self.rotations.as_ref());
        Some(())
    }

    /// Goes on for about so many steps. Returns whether the table has closed, or none if it is full.
    pub fn advance(&mut self, allowed: u64) -> Option<bool> {
        let end = control::steps().saturating_add(allowed);
        while (self.next as usize) < self.table.len() {
            if control::steps() > end {
                return Some(false);
            }
            self.fill(self.next)?;
            self.next += 1;
        }
        Some(true)
    }

    /// From a closed table, the solution of the `words`.
    pub fn solution(mut self, words: &[Word]) -> Option<Solution> {
        let count = self.table.width() / 2;
        (self.table, self.next) = (Table::new(count, &self.subgroup, true), 0);
        self.advance(u64::MAX)?;
        let solution = self.table.solution()?.imposing(words)?;
        Some(solution.on_few_points()?.settled())
    }
}
