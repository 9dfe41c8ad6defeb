//! A coset table over a subgroup that a polycyclic group P is known to map onto.
//!
//! Each entry has a label in P, as a [`Solution`] has, and deductions and coincidences keep the
//! labels true.

use super::letters::{letter, Letter};
use super::rotations::Rotations;
use super::solution::Solution;
use super::tower::Tower;
use crate::control;
use crate::lattice::{is_zero, zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

/// This bounds the memory.
const MOST_ENTRIES: usize = 1 << 22;
const UNKNOWN: u32 = u32::MAX;

/// None is the identity.
type Label = Option<Rc<Vector>>;

pub(super) struct Table {
    /// None in a run without labels.
    group: Option<Arc<Collector>>,
    width: usize,
    images: Vec<u32>,
    labels: Vec<Label>,
    /// For a coset c that has been merged, a d and a p with r(c) = p·r(d).
    merged: Vec<(u32, Label)>,
    dead: VecDeque<u32>,
    /// The entries from which no conclusions have been drawn yet.
    fresh: Vec<(u32, Letter)>,
}

impl Table {
    /// With the one coset of the subgroup that the generators of a tower generate.
    pub fn new(count: usize, subgroup: &Tower, labelled: bool) -> Table {
        let mut table = Table {
            group: labelled.then(|| subgroup.group.clone()),
            width: 2 * count,
            images: Vec::new(),
            labels: Vec::new(),
            merged: Vec::new(),
            dead: VecDeque::new(),
            fresh: Vec::new(),
        };
        table.add_row();
        for (&g, value) in &subgroup.values {
            table.set(0, letter(g), 0, Some(Rc::new(value.clone())));
        }
        table
    }

    /// The number of letters.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of cosets, with those that have been merged.
    pub fn len(&self) -> usize {
        self.merged.len()
    }

    fn times(&self, a: &Label, b: &Label) -> Label {
        let (Some(group), Some(x), Some(y)) = (&self.group, a, b) else {
            return a.as_ref().or(b.as_ref()).cloned();
        };
        control::tick(8);
        Some(Rc::new(group.product(x, y))).filter(|z| !is_zero(z))
    }

    fn inverse(&self, a: &Label) -> Label {
        let inverse = Rc::new(self.group.as_ref()?.inverse(a.as_ref()?));
        control::tick(8);
        Some(inverse)
    }

    fn slot(&self, c: u32, x: Letter) -> usize {
        c as usize * self.width + x as usize
    }

    fn image(&self, c: u32, x: Letter) -> Option<u32> {
        Some(self.images[self.slot(c, x)]).filter(|&d| d != UNKNOWN)
    }

    fn label(&self, c: u32, x: Letter) -> Label {
        self.labels.get(self.slot(c, x))?.clone()
    }

    fn set(&mut self, c: u32, x: Letter, d: u32, label: Label) {
        let (there, back) = (self.slot(c, x), self.slot(d, x ^ 1));
        (self.images[there], self.images[back]) = (d, c);
        self.fresh.push((c, x));
        if self.group.is_some() {
            (self.labels[back], self.labels[there]) = (self.inverse(&label), label);
        }
    }

    fn add_row(&mut self) {
        control::tick(2 + self.width as u64 / 4);
        self.images.resize(self.images.len() + self.width, UNKNOWN);
        if self.group.is_some() {
            self.labels.resize(self.images.len(), None);
        }
        self.merged.push((UNKNOWN, None));
    }

    /// Gives a live coset an image under a letter, if it has none. None if the table is full.
    pub fn define(&mut self, c: u32, x: Letter) -> Option<()> {
        if self.is_live(c) && self.image(c, x).is_none() {
            (self.images.len() + self.width <= MOST_ENTRIES).then(|| self.add_row())?;
            self.set(c, x, self.len() as u32 - 1, None);
        }
        Some(())
    }

    fn is_live(&self, c: u32) -> bool {
        self.merged[c as usize].0 == UNKNOWN
    }

    /// The live coset d and the p with r(c) = p·r(d).
    fn find(&mut self, c: u32) -> (u32, Label) {
        let (mut d, mut label) = (c, None);
        while !self.is_live(d) {
            control::tick(1);
            let (next, step) = &self.merged[d as usize];
            (d, label) = (*next, self.times(&label, step));
        }
        if d != c {
            self.merged[c as usize] = (d, label.clone());
        }
        (d, label)
    }

    /// Notes that r(c) = label·r(d).
    fn merge(&mut self, c: u32, d: u32, label: Label) {
        let ((c, u), (d, v)) = (self.find(c), self.find(d));
        if c != d {
            let label = self.times(&self.inverse(&u), &self.times(&label, &v));
            let label = if c > d { label } else { self.inverse(&label) };
            self.merged[c.max(d) as usize] = (c.min(d), label);
            self.dead.push_back(c.max(d));
        }
    }

    /// Moves the entries of the merged cosets to the live ones.
    fn collapse(&mut self) {
        while let Some(dead) = self.dead.pop_front() {
            for x in 0..self.width as Letter {
                let Some(image) = self.image(dead, x) else {
                    continue;
                };
                control::tick(3);
                let (back, label) = (self.slot(image, x ^ 1), self.label(dead, x));
                self.images[back] = UNKNOWN;
                let ((c, u), (d, v)) = (self.find(dead), self.find(image));
                let label = self.times(&self.inverse(&u), &self.times(&label, &v));
                if let Some(e) = self.image(c, x) {
                    self.merge(d, e, self.times(&self.inverse(&label), &self.label(c, x)));
                } else if let Some(e) = self.image(d, x ^ 1) {
                    self.merge(c, e, self.times(&label, &self.label(d, x ^ 1)));
                } else {
                    self.set(c, x, d, label);
                }
            }
        }
    }

    /// The product of the labels on a path of known entries.
    fn along(&self, mut c: u32, letters: impl Iterator<Item = Letter>) -> Label {
        let mut label = None;
        for x in letters.take_while(|_| self.group.is_some()) {
            label = self.times(&label, &self.label(c, x));
            c = self.images[self.slot(c, x)];
        }
        label
    }

    /// Follows a relator from both ends, as far as it has not been. If at most one letter is left,
    /// makes it hold and returns true.
    #[inline]
    fn scan(&mut self, c: u32, word: &[Letter], ends: &mut [(u32, usize); 2]) -> bool {
        let [(mut front, mut i), (mut back, mut j)] = *ends;
        while let Some(d) = word[i..j].first().and_then(|&x| self.image(front, x)) {
            (front, i) = (d, i + 1);
        }
        while let Some(d) = word[i..j].last().and_then(|&x| self.image(back, x ^ 1)) {
            (back, j) = (d, j - 1);
        }
        control::tick(1 + (i - ends[0].1 + ends[1].1 - j) as u64 / 6);
        *ends = [(front, i), (back, j)];
        if j == i + 1 || j == i && front != back {
            let first = self.along(c, word[..i].iter().copied());
            let second = self.along(c, word[j..].iter().rev().map(|x| x ^ 1));
            let label = self.times(&self.inverse(&first), &second);
            match i < j {
                true => self.set(front, word[i], back, label),
                false => self.merge(front, back, label),
            }
            self.collapse();
        }
        j <= i + 1
    }

    /// Makes a relator hold at a live coset, with new cosets. None if the table is full.
    pub fn close(&mut self, c: u32, word: &[Letter]) -> Option<()> {
        let mut ends = [(c, 0), (c, word.len())];
        while self.is_live(c) && !self.scan(c, word, &mut ends) {
            self.define(ends[0].0, word[ends[0].1])?;
        }
        Some(())
    }

    /// Draws the conclusions from the fresh entries that these relators allow without new cosets.
    pub fn conclude(&mut self, rotations: Option<&Rotations>) {
        let Some(rotations) = rotations else {
            return self.fresh.clear();
        };
        while let Some((c, x)) = self.fresh.pop() {
            for word in rotations.starting(x) {
                if self.is_live(c) {
                    self.scan(c, word, &mut [(c, 0), (c, word.len())]);
                }
            }
        }
    }

    /// Of a closed table with labels. The relators have yet to be imposed on these.
    pub fn solution(&self) -> Option<Solution> {
        let (group, count) = (self.group.as_ref()?, self.width / 2);
        let live = Vec::from_iter((0..).take(self.len()).filter(|&c| self.is_live(c)));
        let entries = (0..count).flat_map(|g| live.iter().map(move |&c| (c, g)));
        let label = |(c, g): (u32, usize)| {
            control::tick(6 + group.length() as u64 / 2);
            let label = self.label(c, letter(g));
            label.map_or_else(|| zero(group.length()), |label| Vector::clone(&label))
        };
        let labels = Solution::polycyclic(group.clone(), entries.map(label));
        Some(labels.induced(count, live.len(), |g, c| {
            let image = self.images[self.slot(live[c], letter(g))];
            let image = live.binary_search(&image).expect("the table is closed");
            (image, &labels.values[g * live.len() + c][..])
        }))
    }
}
