//! Tietze moves that shorten a presentation, with the way from its old generators to the new ones.

use super::consequences::{complete, Completed};
use super::letters::{canonical, generator, inverse, letter, syllables, tick_letters};
use super::letters::{Letter, Letters, Relators};
use super::rules::Rules;
use super::solution::Solution;
use super::whitehead::shortening;
use crate::lattice::Vector;
use crate::pcp::Word;

#[derive(Clone)]
enum Move {
    /// The old generator is this word in the new ones.
    Substitute(usize, Letters),
    /// Each old generator is this letter, if it is still in use.
    Rename(Vec<Option<Letter>>),
}

#[derive(Clone)]
pub(super) struct Tietze {
    pub relators: Relators,
    moves: Vec<Move>,
}

impl Tietze {
    pub fn new(relators: &Relators) -> Tietze {
        tick_letters(relators.total() + 8 * relators.words.len());
        Tietze {
            relators: relators.clone(),
            moves: Vec::new(),
        }
    }

    /// Replaces generators by words. Each must define a Tietze move, and involve no other of them.
    pub fn substitute(&mut self, images: Vec<(usize, Letters)>) {
        let mut table = vec![None; 2 * self.relators.count];
        for (g, image) in &images {
            (table[2 * g], table[2 * g + 1]) = (Some(image.clone()), Some(inverse(image)));
        }
        let mut words = std::mem::take(&mut self.relators.words);
        for word in &mut words {
            tick_letters(word.len() / 4);
            if word.iter().any(|&x| table[x as usize].is_some()) {
                let mut image = Letters::with_capacity(word.len());
                for &x in word.iter() {
                    let part = table[x as usize].as_deref();
                    part.inspect(|part| tick_letters(part.len()));
                    image.extend(part.unwrap_or(&[x]));
                }
                *word = canonical(image);
            }
        }
        self.relators = Relators::of_canonical(self.relators.count, words);
        let moves = images.into_iter().map(|(g, w)| Move::Substitute(g, w));
        self.moves.extend(moves);
    }

    /// Gives the generators that are in use new letters, of different generators.
    pub fn rename(&mut self, names: Vec<Option<Letter>>) {
        let name = |&x: &Letter| names[generator(x)].expect("the generator is in use") ^ (x & 1);
        let words = self.relators.words.iter();
        let words = words.map(|word| word.iter().map(name).collect());
        self.relators = Relators::new(names.iter().flatten().count(), words);
        self.moves.push(Move::Rename(names));
    }

    /// The growth, the relator and the place in it of the cheapest elimination of a generator.
    fn cheapest(&self) -> Option<(i64, usize, usize)> {
        let Relators { count, words } = &self.relators;
        let (mut uses, mut own) = (vec![0; *count], vec![0; *count]);
        tick_letters(2 * self.relators.total());
        words
            .iter()
            .flatten()
            .for_each(|&x| uses[generator(x)] += 1);
        let mut best: Option<(i64, usize, usize)> = None;
        for (r, word) in words.iter().enumerate() {
            let length = word.len() as i64;
            word.iter().for_each(|&x| own[generator(x)] += 1);
            for (place, g) in word.iter().map(|&x| generator(x)).enumerate() {
                let growth = (uses[g] - 1) * (length - 2) - length;
                if std::mem::take(&mut own[g]) == 1 && best.is_none_or(|b| growth < b.0) {
                    best = Some((growth, r, place));
                }
            }
        }
        best
    }

    /// Eliminates generators while that keeps the total length within `room`, and after the first
    /// only while it does not grow. Returns whether there was one.
    fn eliminate(&mut self, room: usize) -> bool {
        let (mut used, mut room) = (vec![true; self.relators.count], room as i64);
        while let Some((growth, r, place)) = self.cheapest() {
            if growth > 0 && self.relators.total() as i64 + growth > room {
                break;
            }
            let word = &self.relators.words[r];
            let (x, rest) = (word[place], [&word[place + 1..], &word[..place]].concat());
            let image = if x & 1 == 1 { rest } else { inverse(&rest) };
            self.substitute(vec![(generator(x), image)]);
            used[generator(x)] = false;
            // Among many generators, rewriting between the steps would cost more than it saves.
            room = room.min(match self.relators.count {
                0..=12 => 0,
                _ => (self.relators.total() as i64).min(room * 3 / 4) * 5 / 4,
            });
        }
        let (changed, mut numbers) = (used.contains(&false), (0..).map(letter));
        if changed {
            let name = |&used: &bool| used.then(|| numbers.next()).flatten();
            self.rename(used.iter().map(name).collect());
        }
        changed
    }

    /// Returns whether a change has shortened the relators.
    fn change_basis(&mut self) -> bool {
        let before = self.moves.len();
        while let Some((a, side)) = shortening(&self.relators) {
            let image = |g: usize| {
                let letters = [
                    (a ^ 1, side[2 * g + 1]),
                    (letter(g), true),
                    (a, side[2 * g]),
                ];
                let word = Letters::from_iter(letters.iter().filter(|l| l.1).map(|l| l.0));
                (g != generator(a) && word.len() > 1).then_some((g, word))
            };
            self.substitute((0..self.relators.count).filter_map(image).collect());
        }
        self.moves.len() > before
    }

    /// The total length once the shortest relators have rewritten the others.
    fn collected_length(&self) -> usize {
        let words = &self.relators.words;
        let (short, long) = words.split_at(words.partition_point(|word| word.len() <= 4));
        let mut rules = Rules::new();
        short.iter().for_each(|word| rules.add(word));
        let lengths = long.iter().map(|word| rules.shortened(word.clone()).len());
        lengths.chain(short.iter().map(Vec::len)).sum()
    }

    /// Euclid's algorithm on two generators of which one normalises the other. The free group does
    /// not see that its steps shorten the relators. Returns whether there was one.
    pub fn change_pairs(&mut self) -> bool {
        let before = self.moves.len();
        let normalising = |word: &Letters| match word[..] {
            [x, y, z, w] if x == z ^ 1 && y | 1 == w | 1 => Some([x, y]),
            [y, x, w, z] if x == z ^ 1 && y | 1 == w | 1 => Some([x, y]),
            _ => None,
        };
        loop {
            let pairs = Vec::from_iter(self.relators.words.iter().filter_map(normalising));
            if pairs.is_empty() {
                return self.moves.len() > before;
            }
            let (mut length, start) = (self.collected_length(), self.moves.len());
            let steps = |[x, y]: [Letter; 2]| [[x, y], [x, y ^ 1], [y, x], [y, x ^ 1]];
            for [x, y] in pairs.into_iter().flat_map(steps) {
                loop {
                    let mut trial = Tietze::new(&self.relators);
                    trial.substitute(vec![(generator(x), vec![x & !1, y])]);
                    let shorter = trial.collected_length();
                    if shorter >= length {
                        break;
                    }
                    (length, self.relators) = (shorter, trial.relators);
                    self.moves.extend(trial.moves);
                }
            }
            if self.moves.len() == start {
                return start > before;
            }
            self.relators = complete(&self.relators, 0).kept;
        }
    }

    /// Makes moves until none helps. For fewer generators, the length may grow to so many percent.
    pub fn shorten(&mut self, percent: usize) {
        let (mut room, mut fresh) = (None, true);
        loop {
            if !(self.eliminate(0) | self.change_basis() | std::mem::take(&mut fresh)) {
                let room = room.get_or_insert((self.relators.total() + 20) * percent / 100);
                if !self.eliminate(*room) {
                    return;
                }
            }
            self.relators = complete(&self.relators, 0).kept;
        }
    }

    /// Drops relators that follow from shorter ones, and adds short consequences, in about so many
    /// steps. Returns whether it has added any.
    pub fn deduce(&mut self, allowed: u64) -> bool {
        let Completed {
            kept: Relators { count, mut words },
            mut found,
            ..
        } = complete(&self.relators, allowed);
        found.words.truncate(2 * count + 4);
        let added = !found.words.is_empty();
        words.extend(found.words);
        self.relators = Relators::of_canonical(count, words);
        added
    }

    /// From the values of the new generators, those of the old.
    pub fn old_values(
        &self,
        mut values: Vec<Vector>,
        value: impl Fn(&[Vector], &Word) -> Vector,
    ) -> Vec<Vector> {
        for step in self.moves.iter().rev() {
            match step {
                Move::Substitute(g, word) => values[*g] = value(&values, &syllables(word)),
                Move::Rename(names) => {
                    let named = |x: &Option<Letter>| value(&values, &syllables(x.as_slice()));
                    values = names.iter().map(named).collect();
                }
            }
        }
        values
    }

    /// From a solution of the new presentation, one of the old.
    pub fn pull_back(&self, mut solution: Solution) -> Solution {
        let values = std::mem::take(&mut solution.values);
        solution.values = self.old_values(values, |values, word| solution.value_at(values, word));
        solution
    }
}
