//! Subgroups whose index is known beforehand, from random elements.
//!
//! Sifting puts only elements of the subgroup into its chain and its sequence. So once these are
//! large enough for the index, they are complete, and no Schreier generator needs to be tried. The
//! seed is fixed: chance decides the time and the generators, and the same way on every run.

use super::{Level, Presented, Subgroup};
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::{copy, depth, is_zero, Vector};
use crate::pcp::{Arithmetic, Sequence};

/// The generators so far are taken to be too few after this many of their products sift in a row.
const IDLE_PRODUCTS: usize = 4;

impl Subgroup {
    /// A uniform element of the image in the finite quotient.
    pub fn sample_top(&self, group: &Presented, random: &mut Random) -> Vector {
        let mut x = group.one();
        for level in self.levels.iter().rev() {
            if let place @ 1.. = random.below(level.transversal.len()) {
                group.multiply(&mut x, &level.transversal[place][0]);
            }
        }
        x
    }

    /// An element of a uniform left coset of a subgroup of finite index in the polycyclic part.
    pub fn sample(&self, group: &Presented, modulo: &Sequence, random: &mut Random) -> Vector {
        let mut x = self.sample_top(group, random);
        for (slot, y) in self.sequence.elements().iter().enumerate() {
            let index = self.sequence.index_at(group, modulo, slot).to_usize();
            let exponent = random.below(index.unwrap_or(usize::MAX >> 1));
            group.multiply_power(&mut x, y, &Int::from_usize(exponent));
        }
        x
    }

    /// The subgroup of this one that has the given index, and few generators. `known` lies in it and
    /// has finite index. With it, the elements that `sample` returns must generate the subgroup,
    /// however many of them are left out at the start.
    pub fn with_index(
        &self,
        group: &Presented,
        index: &Int,
        known: Sequence,
        mut sample: impl FnMut(&mut Random) -> Vector,
    ) -> Subgroup {
        let (mut found, mut random) = (Subgroup::from(known), Random(0));
        let (mut generators, mut idle) = (Vec::<Vector>::new(), IDLE_PRODUCTS);
        let is_complete = |found: &Subgroup| {
            let below = self.sequence.index(group, &found.sequence);
            &below.expect("the index is finite") * &self.top_order() == index * &found.top_order()
        };
        let mut complete = is_complete(&found);
        while !complete {
            let grown = if idle < IDLE_PRODUCTS {
                let mut x = found.sample_top(group, &mut random);
                group.multiply(&mut x, &generators[random.below(generators.len())]);
                let grown = found.absorb(group, x);
                idle = if grown { 0 } else { idle + 1 };
                grown
            } else {
                let mut x = sample(&mut random);
                found.sequence.shorten(group, &mut x);
                if !found.sift_top(group, &mut copy(&x[..group.top()])) {
                    generators.push(x.clone());
                    idle = 0;
                }
                found.absorb(group, x)
            };
            complete = grown && is_complete(&found);
        }
        for i in (1..found.levels.len()).rev() {
            let deeper = found.levels[i].generators.clone();
            found.levels[i - 1].generators.extend(deeper);
        }
        if let Some(first) = found.levels.first_mut() {
            first.generators = generators;
        }
        found
    }

    /// Adds what is left of `x` after sifting to its own level alone, and tells whether anything is.
    fn absorb(&mut self, group: &Presented, mut x: Vector) -> bool {
        if self.sift(group, &mut x) {
            return false;
        }
        let top = group.top();
        if is_zero(&x[..top]) {
            self.sequence.extend(group, [x], &[]);
            return true;
        }
        self.sequence.shorten(group, &mut x);
        self.levels.resize_with(top, || Level::trivial(x.len()));
        let i = depth(&x).expect("the element is not trivial");
        let level = &mut self.levels[i];
        level.generators.push(x);
        let (known, mut place) = (level.transversal.len(), 0);
        while place < level.transversal.len() {
            let old = if place < known {
                level.generators.len() - 1
            } else {
                0
            };
            for generator in &level.generators[old..] {
                let u = &level.transversal[place][0];
                if !level
                    .transversal
                    .contains_key(&group.product(&u[..top], generator)[i])
                {
                    let mut y = group.product(u, generator);
                    self.sequence.shorten(group, &mut y);
                    let inverse = group.inverse(&y);
                    level.transversal.insert(y[i].clone(), [y, inverse]);
                }
            }
            place += 1;
        }
        true
    }
}
