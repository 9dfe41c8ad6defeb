//! Coset enumeration over a subgroup that a polycyclic group P is known to map onto.
//!
//! Each entry of the table has a label in P, as a [`Solution`] has, and deductions and coincidences
//! keep the labels true. A first run does without them, since most runs never end.

use super::letters::{Letter, Letters};
use super::solution::Solution;
use super::tower::Tower;
use crate::control;
use crate::lattice::{is_zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use std::collections::VecDeque;
use std::rc::Rc;

const MOST_ENTRIES: usize = 1 << 23;
/// The stabiliser chain of the action takes room for the square of this.
const GREATEST_INDEX: usize = 4000;
const UNKNOWN: u32 = u32::MAX;

/// None is the identity.
type Label = Option<Rc<Vector>>;

struct Table<'a> {
    /// None in a run without labels.
    group: Option<&'a Collector>,
    width: usize,
    images: Vec<u32>,
    labels: Vec<Label>,
    /// For a coset c that has been merged, a d and a p with r(c) = p·r(d).
    merged: Vec<(u32, Label)>,
    dead: VecDeque<u32>,
}

impl Table<'_> {
    fn times(&self, a: &Label, b: &Label) -> Label {
        let (Some(group), Some(x), Some(y)) = (self.group, a, b) else {
            return a.as_ref().or(b.as_ref()).cloned();
        };
        control::tick(8);
        Some(Rc::new(group.product(x, y))).filter(|z| !is_zero(z))
    }

    fn inverse(&self, a: &Label) -> Label {
        let inverse = Rc::new(self.group?.inverse(a.as_ref()?));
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
        if self.group.is_some() {
            (self.labels[back], self.labels[there]) = (self.inverse(&label), label);
        }
    }

    fn new_coset(&mut self) -> Option<u32> {
        control::tick(2 + self.width as u64 / 4);
        let size = Some(self.images.len() + self.width).filter(|&size| size <= MOST_ENTRIES)?;
        self.images.resize(size, UNKNOWN);
        if self.group.is_some() {
            self.labels.resize(size, None);
        }
        self.merged.push((UNKNOWN, None));
        Some(self.merged.len() as u32 - 1)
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

    /// Makes a relator hold at a coset.
    fn close(&mut self, c: u32, word: &[Letter]) -> Option<()> {
        control::tick(1 + word.len() as u64 / 3);
        let (mut front, mut i, mut back, mut j) = (c, 0, c, word.len());
        loop {
            while let Some(d) = word[i..j].first().and_then(|&x| self.image(front, x)) {
                (front, i) = (d, i + 1);
            }
            while let Some(d) = word[i..j].last().and_then(|&x| self.image(back, x ^ 1)) {
                (back, j) = (d, j - 1);
            }
            if j - i < 2 {
                break;
            }
            let d = self.new_coset()?;
            self.set(front, word[i], d, None);
        }
        if i < j || front != back {
            let first = self.along(c, word[..i].iter().copied());
            let second = self.along(c, word[j..].iter().rev().map(|x| x ^ 1));
            let label = self.times(&self.inverse(&first), &second);
            match i < j {
                true => self.set(front, word[i], back, label),
                false => self.merge(front, back, label),
            }
            self.collapse();
        }
        Some(())
    }
}

/// The complete table, and its live cosets.
fn run<'a>(
    count: usize,
    relators: &[&Letters],
    subgroup: &'a Tower,
    labelled: bool,
) -> Option<(Table<'a>, Vec<u32>)> {
    let mut table = Table {
        group: labelled.then_some(&*subgroup.group),
        width: 2 * count,
        images: Vec::new(),
        labels: Vec::new(),
        merged: Vec::new(),
        dead: VecDeque::new(),
    };
    let mut c = table.new_coset()?;
    for (&g, value) in &subgroup.values {
        table.set(c, 2 * g as Letter, c, Some(Rc::new(value.clone())));
    }
    while (c as usize) < table.merged.len() {
        for word in relators {
            if table.is_live(c) {
                table.close(c, word)?;
            }
        }
        for x in 0..table.width as Letter {
            if table.is_live(c) && table.image(c, x).is_none() {
                let d = table.new_coset()?;
                table.set(c, x, d, None);
            }
        }
        c += 1;
    }
    let live = Vec::from_iter((0..c).filter(|&c| table.is_live(c)));
    (live.len() <= GREATEST_INDEX).then_some((table, live))
}

/// The action on the cosets of the subgroup that the generators of a tower generate. The relators
/// have yet to be imposed on its labels.
pub(super) fn enumerate(count: usize, relators: &[&Letters], subgroup: &Tower) -> Option<Solution> {
    run(count, relators, subgroup, false)?;
    let (table, live) = run(count, relators, subgroup, true)?;
    let entries = Vec::from_iter((0..count).flat_map(|g| live.iter().map(move |&c| (c, g))));
    let one = crate::lattice::zero(subgroup.group.length());
    let label = |&(c, g): &(u32, usize)| match table.label(c, 2 * g as Letter) {
        Some(label) => Vector::clone(&label),
        None => one.clone(),
    };
    let labels = Solution::polycyclic(subgroup.group.clone(), entries.iter().map(label));
    Some(labels.induced(count, live.len(), |g, c| {
        let image = table.images[table.slot(live[c], 2 * g as Letter)];
        let image = live.binary_search(&image).expect("the table is closed");
        (image, &labels.values[g * live.len() + c][..])
    }))
}
