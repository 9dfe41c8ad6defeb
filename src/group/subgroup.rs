//! Subgroups: a stabiliser chain of the image in the finite quotient, whose entries are elements of
//! the group itself, over an induced sequence of the polycyclic part.
//!
//! Among the elements whose first i coordinates vanish, coordinate i names the image of base point
//! i. So the chain needs no permutations, and is built by Knuth's form of Schreier–Sims. The
//! Schreier generators that sift through it generate the polycyclic part as a normal subgroup.

mod sampling;

use super::Presented;
use crate::control;
use crate::finite::Extension;
use crate::integer::Int;
use crate::lattice::{copy, depth, is_zero, scaled, unit, zero, Vector};
use crate::pcp::{Arithmetic, Sequence};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::collections::VecDeque;

#[derive(Clone, Default)]
pub(crate) struct Subgroup {
    /// Empty if the image in the finite quotient is trivial.
    levels: Vec<Level>,
    pub sequence: Sequence,
}

#[derive(Clone, Default)]
struct Level {
    generators: Vec<Vector>,
    /// By coordinate: an element and its inverse.
    transversal: IndexMap<Int, [Vector; 2], FxBuildHasher>,
}

impl Level {
    fn trivial(length: usize) -> Level {
        Level {
            generators: Vec::new(),
            transversal: IndexMap::from_iter([(Int::ZERO, [zero(length), zero(length)])]),
        }
    }
}

impl From<Sequence> for Subgroup {
    fn from(sequence: Sequence) -> Subgroup {
        let levels = Vec::new();
        Subgroup { levels, sequence }
    }
}

impl Subgroup {
    pub fn whole(group: &Presented) -> Subgroup {
        let level = |extension: &Extension, i: usize| {
            let chain = &extension.chain;
            let lifts = chain
                .letters_of(i)
                .filter(|&letter| chain.is_needed(letter, i))
                .map(|letter| extension.lift(letter));
            let entry = |c: Int| {
                let u = scaled(&c, &unit(group.length(), i));
                let inverse = group.inverse(&u);
                (c, [u, inverse])
            };
            Level {
                generators: lifts.filter(|x| !is_zero(&x[..group.top()])).collect(),
                transversal: (0..chain.size(i)).map(Int::from_usize).map(entry).collect(),
            }
        };
        let levels = group
            .extension
            .iter()
            .flat_map(|e| (0..group.top()).map(move |i| level(e, i)));
        Subgroup {
            levels: levels.collect(),
            sequence: Sequence::tail(group, group.top()),
        }
    }

    pub fn generated_by(
        group: &impl Arithmetic,
        generators: impl IntoIterator<Item = Vector>,
    ) -> Subgroup {
        let mut subgroup = Subgroup::default();
        let mut residues = Vec::new();
        for x in generators {
            subgroup.add_to_level(group, 0, x, &mut |residue| residues.push(residue));
        }
        let normalisers = subgroup.top_generators().to_vec();
        subgroup.sequence.extend(group, residues, &normalisers);
        subgroup
    }

    /// The image under an injective homomorphism into `group` that keeps the polycyclic part.
    pub fn transported(&self, group: &Presented, image: impl Fn(&[Int]) -> Vector) -> Subgroup {
        let mut result = Subgroup::default();
        for x in self.sequence.elements().iter().rev() {
            result.sequence.adjoin_normalising(group, image(x));
        }
        self.top_generators()
            .iter()
            .for_each(|x| result.adjoin_top(group, image(x)));
        result
    }

    /// Adds an element of a group whose polycyclic part this subgroup already has in full.
    pub fn adjoin_top(&mut self, group: &impl Arithmetic, x: Vector) {
        self.add_to_level(group, 0, x, &mut |_| ());
    }

    fn add_to_level(
        &mut self,
        group: &impl Arithmetic,
        i: usize,
        mut x: Vector,
        residue: &mut dyn FnMut(Vector),
    ) {
        control::check_stack();
        let mut rest = x.clone();
        if self.sift_top(group, &mut rest) {
            return residue(rest);
        }
        self.sequence.shorten(group, &mut x);
        self.levels
            .resize_with(group.top(), || Level::trivial(x.len()));
        let known = self.levels[i].transversal.values();
        let mut queue: VecDeque<Vector> = known.map(|[u, _]| group.product(u, &x)).collect();
        self.levels[i].generators.push(x);
        while let Some(mut y) = queue.pop_front() {
            let level = &mut self.levels[i];
            if let Some([_, inverse]) = level.transversal.get(&y[i]) {
                group.multiply(&mut y, inverse);
                self.add_to_level(group, i + 1, y, residue);
            } else {
                queue.extend(level.generators.iter().map(|g| group.product(&y, g)));
                let inverse = group.inverse(&y);
                level.transversal.insert(y[i].clone(), [y, inverse]);
            }
        }
    }

    /// Divides `x` by elements of the subgroup, and returns whether it ends in the polycyclic part
    /// of the group.
    pub fn sift_top(&self, group: &impl Arithmetic, x: &mut [Int]) -> bool {
        while let Some(i) = depth(&x[..group.top()]) {
            match self.levels.get(i).and_then(|l| l.transversal.get(&x[i])) {
                Some([_, inverse]) => group.multiply(x, inverse),
                None => return false,
            }
        }
        true
    }

    pub fn sift(&self, group: &impl Arithmetic, x: &mut [Int]) -> bool {
        self.sift_top(group, x) && self.sequence.sift(group, x)
    }

    pub fn contains(&self, group: &impl Arithmetic, x: &[Int]) -> bool {
        self.sift(group, &mut copy(x))
    }

    /// Replaces `x` by the normal form of its coset. The subgroup must be normal.
    pub fn reduce(&self, group: &impl Arithmetic, x: &mut [Int]) {
        self.reduce_top(group, 0, x);
        self.sequence.reduce(group, x);
    }

    /// Makes the first coordinates least, within the right coset of the group of a level.
    fn reduce_top(&self, group: &impl Arithmetic, first: usize, x: &mut [Int]) {
        for (i, level) in self.levels.iter().enumerate().skip(first) {
            let coordinate = |u: &&[Vector; 2]| group.product(&u[0][..group.top()], x)[i].clone();
            let moving = Some(level).filter(|level| level.transversal.len() > 1);
            if let Some([u, _]) = moving.and_then(|l| l.transversal.values().min_by_key(coordinate))
            {
                x.clone_from_slice(&group.product(&u[..x.len()], x));
            }
        }
    }

    /// Generators of the image in the finite quotient, end to end, that depend on that image alone.
    pub fn top_name(&self, group: &impl Arithmetic) -> Vector {
        let mut least = Vec::new();
        for (i, level) in self.levels.iter().enumerate() {
            for [u, _] in level.transversal.values().skip(1) {
                let mut u = copy(&u[..group.top()]);
                self.reduce_top(group, i + 1, &mut u);
                least.push(u);
            }
        }
        least.sort_unstable();
        least.into_iter().flatten().collect()
    }

    /// Generators modulo the polycyclic part.
    pub fn top_generators(&self) -> &[Vector] {
        self.levels.first().map_or(&[], |level| &level.generators)
    }

    pub fn generators(&self) -> impl Iterator<Item = &Vector> + Clone {
        self.top_generators().iter().chain(self.sequence.elements())
    }

    /// The index of the polycyclic part.
    pub fn top_order(&self) -> Int {
        let sizes = self
            .levels
            .iter()
            .map(|l| Int::from_usize(l.transversal.len()));
        Int::product(sizes)
    }

    /// The index of a subgroup of this one, if finite.
    pub fn index(&self, group: &impl Arithmetic, subgroup: &Subgroup) -> Option<Int> {
        let below = self.sequence.index(group, &subgroup.sequence)?;
        Some(&below * &self.top_order().div_floor(&subgroup.top_order()))
    }

    /// One element from each coset of a normal subgroup of the polycyclic part, of small index.
    pub fn coset_representatives(&self, group: &Presented, normal: &Sequence) -> Vec<Vector> {
        let mut cosets = indexmap::IndexSet::<Vector, FxBuildHasher>::from_iter([group.one()]);
        let mut next = 0;
        while let Some(x) = cosets.get_index(next).cloned() {
            for generator in self.generators() {
                let mut y = group.product(&x, generator);
                normal.reduce(group, &mut y);
                cosets.insert(y);
            }
            next += 1;
        }
        cosets.into_iter().collect()
    }
}
