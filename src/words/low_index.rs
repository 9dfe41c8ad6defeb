//! Subgroups of low index, by a backtrack search through the partial coset tables (Sims).

use super::cosets::Cosets;
use super::letters::{tick_letters, Letter, Relators};
use super::rotations::Rotations;
use crate::control;

const UNKNOWN: u32 = u32::MAX;

struct Search<'a> {
    rotations: &'a Rotations,
    table: Vec<Vec<u32>>,
    /// The entries that have been set, in order.
    trail: Vec<(u32, Letter)>,
    accept: &'a mut dyn FnMut(&Cosets) -> bool,
}

impl Search<'_> {
    fn image(&self, c: u32, x: Letter) -> Option<u32> {
        Some(self.table[x as usize][c as usize]).filter(|&d| d != UNKNOWN)
    }

    fn set(&mut self, c: u32, x: Letter, d: u32) {
        self.table[x as usize][c as usize] = d;
        self.table[x as usize ^ 1][d as usize] = c;
        self.trail.push((c, x));
    }

    /// Follows the relators through the entries from the `next` on. False if one cannot hold.
    fn deduce(&mut self, mut next: usize) -> bool {
        while let Some(&(c, x)) = self.trail.get(next) {
            for word in self.rotations.starting(x) {
                let (mut front, mut i, mut back, mut j) = (c, 0, c, word.len());
                while let Some(d) = word[i..j].first().and_then(|&y| self.image(front, y)) {
                    (front, i) = (d, i + 1);
                }
                while let Some(d) = word[i..j].last().and_then(|&y| self.image(back, y ^ 1)) {
                    (back, j) = (d, j - 1);
                }
                control::tick(1 + (i + word.len() - j) as u64 / 6);
                match j - i {
                    0 if front != back => return false,
                    1 => self.set(front, word[i], back),
                    _ => (),
                }
            }
            next += 1;
        }
        true
    }

    /// Whether another base point is already known to give an earlier table.
    fn is_repeated(&self, cosets: u32) -> bool {
        let (mut numbers, mut order) = (vec![UNKNOWN; cosets as usize], Vec::new());
        (1..cosets).any(|base| {
            control::tick(2);
            order.drain(..).for_each(|c| numbers[c as usize] = UNKNOWN);
            numbers[base as usize] = 0;
            order.push(base);
            for (c, x) in self.entries(cosets) {
                let theirs = order.get(c as usize).and_then(|&d| self.image(d, x));
                let (Some(own), Some(theirs)) = (self.image(c, x), theirs) else {
                    return false;
                };
                if numbers[theirs as usize] == UNKNOWN {
                    numbers[theirs as usize] = order.len() as u32;
                    order.push(theirs);
                }
                if numbers[theirs as usize] != own {
                    return numbers[theirs as usize] < own;
                }
            }
            false
        })
    }

    fn entries(&self, cosets: u32) -> impl Iterator<Item = (u32, Letter)> {
        let width = self.table.len() as Letter;
        (0..cosets).flat_map(move |c| (0..width).map(move |x| (c, x)))
    }

    fn complete(&mut self, cosets: u32, index: u32) -> Option<Cosets> {
        control::check_stack();
        tick_letters(cosets as usize * self.table.len() / 2);
        let mut entries = self.entries(cosets);
        let Some((c, x)) = entries.find(|&(c, x)| self.image(c, x).is_none()) else {
            (cosets == index).then_some(())?;
            let found = Cosets::new(self.table.iter().step_by(2).cloned().collect());
            return (self.accept)(&found).then_some(found);
        };
        let mark = self.trail.len();
        for d in (0..index.min(cosets + 1)).rev() {
            if self.image(d, x ^ 1).is_some() {
                continue;
            }
            self.set(c, x, d);
            let cosets = cosets.max(d + 1);
            if self.deduce(mark) && !self.is_repeated(cosets) {
                if let Some(found) = self.complete(cosets, index) {
                    return Some(found);
                }
            }
            for (c, x) in self.trail.drain(mark..) {
                let d = std::mem::replace(&mut self.table[x as usize][c as usize], UNKNOWN);
                self.table[x as usize ^ 1][d as usize] = UNKNOWN;
            }
        }
        None
    }
}

/// A subgroup of this index that is accepted, if there is one.
pub(super) fn subgroup(
    relators: &Relators,
    index: u32,
    accept: &mut dyn FnMut(&Cosets) -> bool,
) -> Option<Cosets> {
    let width = 2 * relators.count;
    let mut search = Search {
        rotations: &Rotations::new(relators.count, &relators.words),
        table: vec![vec![UNKNOWN; index as usize]; width],
        trail: Vec::new(),
        accept,
    };
    search.complete(1, index)
}
