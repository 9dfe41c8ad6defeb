//! Generators of the automorphism group of a tabulated group.
//!
//! An automorphism keeps each element's colour, and the identity has one of its own, so a map that
//! keeps colours is injective. From the last generator to the first, one automorphism is sought for
//! each image of it that those found so far do not reach, with the earlier generators fixed.

use super::program::{Level, Program, Slot, Values};
use super::table::{Element, Table};
use crate::control;
use rustc_hash::FxBuildHasher;
use std::hash::{BuildHasher, Hash};

/// A hash that spreads well enough to be added up.
fn scrambled(value: impl Hash) -> u64 {
    let hash = FxBuildHasher.hash_one(value);
    FxBuildHasher.hash_one(hash ^ (hash >> 29)) >> 16
}

impl Table {
    /// For each element, a number that automorphisms keep. Only the identity has 0.
    pub fn colours(&self) -> Vec<u64> {
        let mut roots = vec![0u32; self.order()];
        self.elements()
            .for_each(|x| roots[usize::from(self.product(x, x))] += 1);
        let plain = |x: Element| {
            let (class, x) = (usize::from(self.class(x)), usize::from(x));
            scrambled((self.orders[x], self.classes[class].1, roots[x]))
        };
        let plain: Vec<u64> = self.elements().map(plain).collect();
        let refined = |&(x, _): &(Element, usize)| {
            control::tick(1 + self.order() as u64 / 16);
            let beside = |y: Element| {
                let (xy, yx) = (self.product(x, y), self.product(y, x));
                let commutator = self.product(self.inverse(yx), xy);
                scrambled([x, y, xy, commutator].map(|z| plain[usize::from(z)]))
            };
            u64::from(x != 0) * (1 + self.elements().map(beside).sum::<u64>())
        };
        let refined: Vec<u64> = self.classes.iter().map(refined).collect();
        self.class_of
            .iter()
            .map(|&class| refined[usize::from(class)])
            .collect()
    }

    /// Each as the images of all elements.
    pub fn automorphisms(&self) -> Vec<Vec<Element>> {
        let (program, colours) = (Program::of_table(self, &self.generators()), self.colours());
        let admits = |slot: Slot, x: &Element| colours[slot] == colours[usize::from(*x)];
        let (mut slots, mut found) = (Vec::from_iter(self.elements()), Vec::new());
        for first in (0..program.levels.len()).rev() {
            let levels = &program.levels[first..];
            // The images that are reached or refuted.
            let mut settled = vec![levels[0].generator as Element];
            let mut is_settled = self.close(&mut settled, &found);
            for x in self.elements().filter(|x| admits(levels[0].generator, x)) {
                if !is_settled[usize::from(x)] {
                    if self.extends(levels, x, &mut slots, &admits) {
                        found.push(slots.clone());
                    }
                    settled.push(x);
                    is_settled = self.close(&mut settled, &found);
                }
            }
        }
        found
    }

    /// Closes a list under some maps, and tells for each element whether it is listed.
    fn close(&self, list: &mut Vec<Element>, maps: &[Vec<Element>]) -> Vec<bool> {
        let (mut listed, mut next) = (vec![false; self.order()], 0);
        list.iter().for_each(|&x| listed[usize::from(x)] = true);
        while let Some(&x) = list.get(next) {
            let images = maps.iter().map(|map| map[usize::from(x)]);
            list.extend(images.filter(|&y| !std::mem::replace(&mut listed[usize::from(y)], true)));
            next += 1;
        }
        listed
    }

    /// Whether the slots can be filled with `x` as the image of the first level's generator.
    fn extends(
        &self,
        levels: &[Level],
        x: Element,
        slots: &mut [Element],
        admits: &impl Fn(Slot, &Element) -> bool,
    ) -> bool {
        control::tick(1);
        let (level, later) = (&levels[0], &levels[1..]);
        slots[level.generator] = x;
        self.run(&level.checks, slots, admits)
            && self.run(&level.rest, slots, admits)
            && later.first().is_none_or(|next| {
                let mut images = self.elements().filter(|y| admits(next.generator, y));
                images.any(|y| self.extends(later, y, slots, admits))
            })
    }
}
