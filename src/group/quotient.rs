//! The quotient of a group G by a normal subgroup N.
//!
//! With P the polycyclic part of G, the image of P is presented on the members of its induced
//! sequence that survive modulo N. Above it lies G/PN, for which a faithful action is sought: on the
//! orbits of N, and if need be on its orbits on longer and longer tuples of base points. The whole
//! base gives the regular action, so the search ends.

use super::lifting::{lifted_extension, read_collector};
use super::series::Factor;
use super::{Map, Presented, Subgroup};
use crate::control::{self, Limit};
use crate::finite::{Chain, Extension, Permutation};
use crate::integer::Int;
use crate::lattice::{copy, unit, zero, Vector};
use crate::pcp::{Arithmetic, Collector, Sequence};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// UN/N, for a subgroup U of the polycyclic part that has N in its normaliser.
pub(crate) struct Section<'a> {
    group: &'a Presented,
    normal: &'a Subgroup,
    factor: Factor,
}

impl<'a> Section<'a> {
    /// `upper` must contain the polycyclic part of `normal`.
    pub fn new(group: &'a Presented, upper: &Sequence, normal: &'a Subgroup) -> Section<'a> {
        let factor = Factor::new(group, upper, &normal.sequence);
        Section {
            group,
            normal,
            factor,
        }
    }

    /// The image of an element of UN.
    pub fn image(&self, x: &[Int]) -> Vector {
        let mut x = copy(x);
        self.normal.sift_top(self.group, &mut x);
        let exponents = self.factor.exponents(self.group, &x);
        exponents.expect("the element lies in the section")
    }

    pub fn collector(&self) -> Arc<Collector> {
        let generators = Vec::from_iter(&self.factor.generators);
        read_collector(self.group, &generators, &self.factor.orders, |x| {
            self.image(x)
        })
    }
}

impl Map {
    /// The natural map onto a new presentation of the quotient.
    pub fn onto_quotient(group: &Arc<Presented>, normal: &Subgroup) -> Map {
        let section = Section::new(group, &Sequence::tail(&**group, group.top()), normal);
        let (collector, lifts) = (section.collector(), group.lifts());
        let top = group.extension.as_ref();
        let chain = top.and_then(|extension| finite_quotient(group, extension, normal));
        let extension = chain.map(|chain| {
            let (generators, image) = (&section.factor.generators, |x: &[Int]| section.image(x));
            let generators = Vec::from_iter(generators);
            lifted_extension(&**group, chain, &lifts, &generators, &collector, image).0
        });
        let quotient = Arc::new(Presented::new(collector, extension));
        let lifts = match quotient.extension {
            Some(_) => quotient.lifts(),
            None => lifts.iter().map(|x| section.image(x)).collect(),
        };
        let generators = (group.top()..group.length()).map(|i| unit(group.length(), i));
        let images = generators.map(|x| quotient.embed(section.image(&x)));
        Map::on_lifts(group, &quotient, lifts, images.collect())
    }
}

/// G/PN on the images of the lifts, unless it is trivial.
fn finite_quotient(group: &Presented, extension: &Extension, normal: &Subgroup) -> Option<Chain> {
    let order = extension.chain.order().div_floor(&normal.top_order());
    if order.is_one() {
        return None;
    }
    let (on_orbits, mut length) = (action_on_orbits(extension, normal), 1);
    let mut permutations = on_orbits.clone();
    loop {
        let chain = Chain::new(permutations[0].len(), &permutations);
        if chain.order() == order {
            return Some(chain);
        }
        length += 1;
        permutations = action_on_tuples(group, normal, length);
        for (images, more) in permutations.iter_mut().zip(&on_orbits) {
            let shift = images.len() as u32;
            images.extend(more.iter().map(|image| image + shift));
        }
    }
}

fn action_on_orbits(extension: &Extension, normal: &Subgroup) -> Vec<Permutation> {
    let (chain, generators) = (&extension.chain, normal.top_generators().iter());
    let generators: Vec<_> = generators.map(|x| extension.permutation(x)).collect();
    let (mut orbit_of, mut firsts) = (vec![u32::MAX; chain.degree()], Vec::new());
    for first in 0..chain.degree() {
        if orbit_of[first] != u32::MAX {
            continue;
        }
        let mut pending = vec![first];
        while let Some(point) = pending.pop() {
            control::tick(1);
            if std::mem::replace(&mut orbit_of[point], firsts.len() as u32) == u32::MAX {
                pending.extend(generators.iter().map(|x| x[point] as usize));
            }
        }
        firsts.push(first);
    }
    let action = |letter: usize| {
        let images = firsts.iter().map(|&point| chain.letter(letter)[point]);
        images.map(|image| orbit_of[image as usize]).collect()
    };
    (0..chain.generator_count()).map(action).collect()
}

/// The first coordinates of the least element of a coset of N name its orbit on the images of as
/// many base points.
fn action_on_tuples(group: &Presented, normal: &Subgroup, length: usize) -> Vec<Permutation> {
    let lifts = group.lifts();
    let mut points = IndexSet::<Vector, FxBuildHasher>::from_iter([zero(group.top())]);
    let mut permutations = vec![Permutation::new(); lifts.len()];
    while let Some(point) = points.get_index(permutations[0].len()).cloned() {
        if points.len().saturating_mul(points.len()) / 16 > Limit::OrbitSize.size() {
            Limit::OrbitSize.exceeded("the quotient needs permutations of too many points");
        }
        for (images, lift) in permutations.iter_mut().zip(&lifts) {
            let mut image = group.product(&point, lift);
            normal.reduce(group, &mut image);
            image[length..].fill(Int::ZERO);
            images.push(points.insert_full(image).0 as u32);
        }
    }
    permutations
}
