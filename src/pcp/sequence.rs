//! Induced polycyclic sequences of subgroups: the non-commutative Hermite form.
//!
//! A sequence has at most one element of each depth, whose leading exponent is positive and divides
//! a finite relative order. An element is added by Euclid's algorithm on leading exponents, and the
//! remainder goes on to the next depth. That is enough if it normalises the subgroup; otherwise
//! conjugates are added until each element normalises those after it. One direction suffices, as a
//! subgroup of a polycyclic group is never conjugate to a proper subgroup of itself.

use super::Arithmetic;
use crate::control;
use crate::integer::Int;
use crate::lattice::{copy, depth, unit, Vector};
use std::collections::BTreeSet;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Sequence {
    elements: Vec<Vector>,
    depths: Vec<usize>,
}

impl Clone for Sequence {
    fn clone(&self) -> Sequence {
        self.suffix(0)
    }
}

impl Sequence {
    /// The generators from position `start` on, which must not have relative order 1.
    pub fn tail(group: &impl Arithmetic, start: usize) -> Sequence {
        let positions = (start..group.length()).filter(|&i| !group.relative_order(i).is_one());
        Sequence::from_induced(positions.map(|i| unit(group.length(), i)).collect())
    }

    /// From elements that already are an induced sequence.
    pub fn from_induced(elements: Vec<Vector>) -> Sequence {
        let depths = elements.iter().filter_map(|x| depth(x)).collect();
        Sequence { elements, depths }
    }

    pub fn elements(&self) -> &[Vector] {
        &self.elements
    }

    pub fn depths(&self) -> &[usize] {
        &self.depths
    }

    pub fn len(&self) -> usize {
        self.elements.len()
    }

    pub fn at_depth(&self, depth: usize) -> Option<&Vector> {
        let slot = self.depths.binary_search(&depth).ok()?;
        Some(&self.elements[slot])
    }

    /// The elements from the `first` on.
    pub fn suffix(&self, first: usize) -> Sequence {
        Sequence {
            elements: self.elements[first..].iter().map(|x| copy(x)).collect(),
            depths: self.depths[first..].to_vec(),
        }
    }

    /// The index at one depth of a subgroup of this one, or zero if infinite.
    pub fn index_at(&self, group: &impl Arithmetic, subgroup: &Sequence, slot: usize) -> Int {
        let d = self.depths[slot];
        let below = subgroup.at_depth(d);
        let lead = below.map_or(group.relative_order(d), |x| &x[d]);
        lead.div_floor(&self.elements[slot][d])
    }

    /// The index of a subgroup of this one, if finite.
    pub fn index(&self, group: &impl Arithmetic, subgroup: &Sequence) -> Option<Int> {
        let factors = (0..self.len()).map(|slot| self.index_at(group, subgroup, slot));
        Some(Int::product(factors)).filter(|index| !index.is_zero())
    }

    /// Moves `x` within its left coset until its exponents are least non-negative residues: the
    /// normal form of the coset, zero for the subgroup itself.
    pub fn reduce(&self, group: &impl Arithmetic, x: &mut [Int]) {
        self.reduce_from(group, 0, x, |a, lead, _| a.div_floor(lead));
    }

    /// Like [`reduce`](Self::reduce), with residues of least absolute value where the order is
    /// infinite.
    pub fn shorten(&self, group: &impl Arithmetic, x: &mut [Int]) {
        self.shorten_from(group, 0, x);
    }

    fn shorten_from(&self, group: &impl Arithmetic, first: usize, x: &mut [Int]) {
        self.reduce_from(group, first, x, |a, lead, d| {
            if group.relative_order(d).is_zero() {
                a.div_nearest(lead)
            } else {
                a.div_floor(lead)
            }
        });
    }

    fn reduce_from(
        &self,
        group: &impl Arithmetic,
        first: usize,
        x: &mut [Int],
        quotient: impl Fn(&Int, &Int, usize) -> Int,
    ) {
        for (element, &d) in self.elements.iter().zip(&self.depths).skip(first) {
            if x.get(d).is_some_and(|a| !a.is_zero()) {
                let q = quotient(&x[d], &element[d], d);
                group.multiply_power(x, element, &-&q);
            }
        }
    }

    /// Divides `x` by elements of the sequence while its leading exponent allows, and returns
    /// whether nothing is left.
    pub fn sift(&self, group: &impl Arithmetic, x: &mut [Int]) -> bool {
        while let Some(d) = depth(&x[..group.length().min(x.len())]) {
            let Some(element) = self.at_depth(d) else {
                return false;
            };
            let Some(quotient) = x[d].div_exact(&element[d]) else {
                return false;
            };
            group.multiply_power(x, element, &-&quotient);
        }
        true
    }

    /// Puts before the others an element of lesser depth, with which they are an induced sequence.
    pub fn prepend(&mut self, group: &impl Arithmetic, mut x: Vector) {
        self.shorten(group, &mut x);
        self.depths.splice(0..0, depth(&x));
        self.elements.insert(0, x);
    }

    /// Adds an element that normalises the subgroup.
    pub fn adjoin_normalising(&mut self, group: &impl Arithmetic, x: Vector) {
        self.insert(group, x, &mut |_| ());
    }

    /// Adds `x`, and reports each depth whose element changes.
    fn insert(&mut self, group: &impl Arithmetic, mut x: Vector, changed: &mut impl FnMut(usize)) {
        let mut deepest = None;
        while !self.sift(group, &mut x) {
            let d = depth(&x).expect("what does not sift is not trivial");
            let slot = self.depths.binary_search(&d);
            let (mut y, mut b) = match slot {
                Ok(slot) => (self.elements[slot].clone(), self.elements[slot][d].clone()),
                Err(_) => (
                    crate::lattice::zero(x.len()),
                    group.relative_order(d).clone(),
                ),
            };
            // The leading exponents a and b are tracked as integers, not modulo the order.
            let mut a = x[d].clone();
            while !b.is_zero() {
                control::tick(1);
                let mut quotient = a.div_nearest(&b.abs());
                if !b.is_negative() {
                    quotient = -&quotient;
                }
                group.multiply_power(&mut x, &y, &quotient);
                a.add_mul(&quotient, &b);
                std::mem::swap(&mut x, &mut y);
                std::mem::swap(&mut a, &mut b);
            }
            if a.is_negative() {
                x = group.inverse(&x);
            }
            match slot {
                Ok(slot) => self.elements[slot] = x,
                Err(slot) => {
                    self.elements.insert(slot, x);
                    self.depths.insert(slot, d);
                }
            }
            changed(d);
            deepest = Some(d);
            x = y;
        }
        group.discard(&x);
        let touched = deepest.map_or(0, |d| self.depths.partition_point(|&e| e <= d));
        for slot in (0..touched).rev() {
            let mut element = std::mem::take(&mut self.elements[slot]);
            self.shorten_from(group, slot + 1, &mut element);
            self.elements[slot] = element;
        }
    }

    /// Adds `generators`, and closes under conjugation by `normalisers`.
    pub fn extend(
        &mut self,
        group: &impl Arithmetic,
        generators: impl IntoIterator<Item = Vector>,
        normalisers: &[Vector],
    ) {
        let mut unchecked = BTreeSet::new();
        let add = |sequence: &mut Sequence, unchecked: &mut BTreeSet<usize>, x: Vector| {
            sequence.insert(group, x, &mut |d| {
                unchecked.insert(d);
            });
        };
        for x in generators {
            add(self, &mut unchecked, x);
        }

        while let Some(d) = unchecked.pop_last() {
            let x = self.at_depth(d).expect("a depth stays occupied").clone();
            let others = self.elements.iter().zip(&self.depths);
            let checked = others.filter(|(_, e)| **e != d && !unchecked.contains(e));
            let partners = checked.map(|(y, _)| y).chain(normalisers);
            let commutators: Vec<Vector> = partners
                .filter(|y| !(group.in_abelian_tail(&x) && group.in_abelian_tail(y)))
                .map(|y| group.commutator(&x, y))
                .collect();
            for commutator in commutators.into_iter().rev() {
                add(self, &mut unchecked, commutator);
            }
        }
    }

    /// Makes the sequence the one that depends on the subgroup alone.
    pub fn canonicalise(&mut self, group: &impl Arithmetic) {
        for slot in (0..self.len()).rev() {
            let mut element = std::mem::take(&mut self.elements[slot]);
            self.reduce_from(group, slot + 1, &mut element, |a, lead, _| {
                a.div_floor(lead)
            });
            self.elements[slot] = element;
        }
    }
}
