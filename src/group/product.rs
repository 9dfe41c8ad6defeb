//! The direct product of two layered groups.
//!
//! Its layers are the products of theirs, paired from the bottom. So the lattices of both factors
//! lie below the generators that act on them, where translations are cheap to find and induced
//! sequences stay small. The finite quotients act side by side, on the points of both.

use super::lifting::{lift, lifted_extension};
use super::{Layered, Presented};
use crate::finite::{Chain, Permutation};
use crate::integer::Int;
use crate::lattice::{copy, unit, Vector};
use crate::pcp::{Arithmetic, Collector, Graph, Relations};
use std::sync::Arc;

pub(crate) struct Product {
    group: Arc<Presented>,
    /// The positions at which the layers start, and the length.
    cuts: Vec<usize>,
    factors: Factors,
    /// For each level of the chain, the lifts of its transversal, as pairs.
    transversals: Vec<Vec<Vector>>,
}

/// A pair is an element of the first factor followed by one of the second.
struct Factors {
    groups: [Arc<Presented>; 2],
    /// For each polycyclic generator of the product, its position in a pair.
    positions: Vec<usize>,
}

impl Factors {
    fn arithmetic(&self) -> Graph<'_, Presented> {
        Graph::new(&self.groups[0], &self.groups[1])
    }

    fn one(&self) -> Vector {
        self.pair(0, &self.groups[0].one())
    }

    /// The pair with `x` on one side, and the identity on the other.
    fn pair(&self, side: usize, x: &[Int]) -> Vector {
        let one = self.groups[1 - side].one();
        let [first, second] = if side == 0 { [x, &one] } else { [&one, x] };
        Graph::<Presented>::pair(first, second)
    }

    fn halves<'a>(&self, pair: &'a [Int]) -> [&'a [Int]; 2] {
        pair.split_at(self.groups[0].length()).into()
    }

    /// The exponents of a pair in the polycyclic part.
    fn exponents(&self, pair: &[Int]) -> Vector {
        self.positions.iter().map(|&p| pair[p].clone()).collect()
    }

    fn permutation(&self, pair: &[Int]) -> Permutation {
        let mut images = Permutation::new();
        for (group, x) in self.groups.iter().zip(self.halves(pair)) {
            let offset = images.len() as u32;
            let own = group.extension.iter().flat_map(|e| e.permutation(x));
            images.extend(own.map(|image| offset + image));
        }
        images
    }

    fn collector(&self) -> Collector {
        let mut relations = vec![Relations::default(); self.positions.len()];
        let first = self.groups[0].length();
        for (side, group) in self.groups.iter().enumerate() {
            let own = |&k: &usize| usize::from(self.positions[k] >= first) == side;
            let place: Vec<usize> = (0..self.positions.len()).filter(own).collect();
            let moved =
                |word: &[(usize, Int)]| word.iter().map(|(j, e)| (place[*j], e.clone())).collect();
            for (i, &k) in place.iter().enumerate() {
                let conjugates = group.collector.conjugate_relations(i);
                relations[k] = Relations {
                    order: group.collector.relative_order(i).clone(),
                    power: moved(group.collector.power_relation(i)),
                    conjugates: conjugates.map(|(j, w)| (place[j], moved(w))).collect(),
                    ..Relations::default()
                };
            }
        }
        Collector::new_unchecked(&relations)
    }
}

impl Product {
    pub fn new(layered: [&Layered; 2]) -> Product {
        let (mut positions, mut cuts) = (Vec::new(), vec![0]);
        for height in (0..layered[0].layers.len().max(layered[1].layers.len())).rev() {
            for (factor, offset) in layered.iter().zip([0, layered[0].group.length()]) {
                let layer = factor.layers.iter().rev().nth(height);
                let own = layer.into_iter().flat_map(|l| l.positions.clone());
                positions.extend(own.map(|p| offset + p));
            }
            cuts.push(positions.len());
        }
        let groups = layered.map(|factor| factor.group.clone());
        let factors = Factors { groups, positions };
        let collector = Arc::new(factors.collector());

        let mut top = Vec::new();
        for (side, group) in factors.groups.iter().enumerate() {
            top.extend(group.lifts().iter().map(|x| factors.pair(side, x)));
        }
        let lifted = top.first().map(|pair| {
            let permutations: Vec<_> = top.iter().map(|x| factors.permutation(x)).collect();
            let chain = Chain::new(permutations[0].len(), &permutations);
            let units: Vec<Vector> = factors
                .positions
                .iter()
                .map(|&p| unit(pair.len(), p))
                .collect();
            let (pairs, generators) = (factors.arithmetic(), Vec::from_iter(&units));
            let express = |pair: &[Int]| factors.exponents(pair);
            lifted_extension(&pairs, chain, &top, &generators, &collector, express)
        });
        let (extension, transversals) = lifted.unzip();
        let group = Arc::new(Presented::new(collector, extension));
        Product {
            cuts: cuts.iter().map(|cut| group.top() + cut).collect(),
            group,
            factors,
            transversals: transversals.unwrap_or_default(),
        }
    }

    pub fn layered(&self) -> Layered {
        Layered::new(self.group.clone(), &self.cuts)
    }

    /// The component of `x` in one factor.
    pub fn project(&self, side: usize, x: &[Int]) -> Vector {
        let coordinates = self.group.extension.as_ref().map(|e| e.quotient(x));
        let mut rest = self.factors.one();
        for (&p, exponent) in self.factors.positions.iter().zip(&x[self.group.top()..]) {
            rest[p] = exponent.clone();
        }
        if let Some(coordinates) = coordinates {
            rest = self
                .factors
                .arithmetic()
                .product(&self.lift(&coordinates), &rest);
        }
        copy(self.factors.halves(&rest)[side])
    }

    /// The image of an element of one factor.
    pub fn embed(&self, side: usize, x: &[Int]) -> Vector {
        let pair = self.factors.pair(side, x);
        let Some(extension) = &self.group.extension else {
            return self.factors.exponents(&pair);
        };
        let coordinates = extension
            .chain
            .coordinates(&self.factors.permutation(&pair));
        let coordinates = coordinates.expect("the chain is that of both quotients");
        let rest = self
            .factors
            .arithmetic()
            .left_quotient(&self.lift(&coordinates), &pair);
        let top = coordinates.into_iter().map(Int::from_usize);
        top.chain(self.factors.exponents(&rest)).collect()
    }

    fn lift(&self, coordinates: &[usize]) -> Vector {
        let (pairs, one) = (self.factors.arithmetic(), self.factors.one());
        lift(&pairs, one, &self.transversals, coordinates)
    }
}
