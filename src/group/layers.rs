//! A presentation whose generators refine a normal series with abelian factors, so that a quotient
//! is a prefix of the coordinates and a layer is a slice.

use super::{Presented, Subgroup};
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{copy, zero, Lattice, Matrix};
use crate::pcp::{word_of, Arithmetic, Sequence};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub(crate) struct Layered {
    pub group: Arc<Presented>,
    /// The abelian factors, from the top. The finite quotient of an extension lies above them.
    pub layers: Vec<Layer>,
    whole: OnceLock<Arc<Subgroup>>,
    commutator_depths: OnceLock<Vec<Vec<usize>>>,
}

/// The group Zᵈ modulo `relations`.
pub(crate) struct Layer {
    pub positions: Range<usize>,
    pub relations: Lattice,
}

/// The depth of the commutator of gⱼ with an element that conjugates it to `image`, if that is more
/// than j, and otherwise the least generator involved.
fn commutator_depth(j: usize, image: &[(usize, Int)]) -> usize {
    match image {
        [(first, e), rest @ ..] if *first == j && e.is_one() => {
            rest.first().map_or(usize::MAX, |l| l.0)
        }
        _ => image.first().map_or(j, |letter| letter.0.min(j)),
    }
}

impl Layered {
    /// `cuts` are the positions at which the terms of the series start, and the length.
    pub fn new(group: Arc<Presented>, cuts: &[usize]) -> Layered {
        let top = group.top();
        let layer = |cut: &[usize]| {
            let (start, width) = (cut[0], cut[1] - cut[0]);
            let finite = (start..cut[1])
                .rev()
                .filter(|&i| !group.relative_order(i).is_zero());
            let relations = finite.map(|i| {
                let mut relation = zero(width);
                relation[i - start] = group.relative_order(i).clone();
                let power = group.collector.power_relation(i - top).iter();
                for (j, e) in power.take_while(|(j, _)| j + top < cut[1]) {
                    relation[j + top - start] = -e;
                }
                relation
            });
            Layer {
                positions: start..cut[1],
                relations: Lattice::spanned_by(width, relations),
            }
        };
        Layered {
            layers: cuts.windows(2).map(layer).collect(),
            group,
            whole: OnceLock::new(),
            commutator_depths: OnceLock::new(),
        }
    }

    /// Reads a series off the relations, if the generators refine one. From the bottom, it takes the
    /// longest section that is visibly nilpotent, and cuts it along its lower central series, since
    /// central layers need linear algebra alone.
    ///
    /// Every polycyclic group is nilpotent by abelian by finite. A third infinite section means that
    /// some lattice lies above a generator that acts on another, and induced sequences along such a
    /// series can need exponentially larger exponents.
    pub fn visible(group: &Arc<Presented>) -> Option<Layered> {
        let (collector, top) = (&group.collector, group.top());
        if (0..collector.length()).any(|i| collector.relative_order(i).is_one()) {
            return None;
        }
        let normal = |i: &usize| group.is_normal_tail(top + i);
        // The least depth of a commutator of gᵢ with a generator in `range`.
        let least = |i: usize, range: Range<usize>| {
            control::tick(1);
            let relations = collector
                .conjugate_relations(i)
                .filter(|(j, _)| range.contains(j));
            relations
                .map(|(j, image)| commutator_depth(j, image))
                .fold(range.end, usize::min)
        };
        let (mut cuts, mut infinite_sections) = (vec![collector.length()], 0);
        while let Some(&end) = cuts.first().filter(|&&end| end > 0) {
            let unitriangular = |i: &usize| {
                let mut relations = collector.conjugate_relations(*i);
                relations.all(|(j, image)| j >= end || commutator_depth(j, image) > j)
            };
            let first = (0..end)
                .rev()
                .take_while(unitriangular)
                .filter(normal)
                .last()?;
            infinite_sections +=
                usize::from((first..end).any(|i| collector.relative_order(i).is_zero()));
            if infinite_sections > 2 {
                return None;
            }
            let mut section = Vec::new();
            let mut start = first;
            while start < end {
                section.push(start);
                let bound = |from: usize| {
                    (from..end)
                        .map(|i| least(i, start..end))
                        .fold(end, usize::min)
                };
                let central = (start + 1..=bound(first)).rev().find(normal);
                start = central.or_else(|| (start + 1..=bound(start)).find(normal))?;
            }
            cuts.splice(0..0, section);
        }
        cuts.iter_mut().for_each(|cut| *cut += top);
        Some(Layered::new(group.clone(), &cuts))
    }

    pub fn whole(&self) -> &Arc<Subgroup> {
        cached(&self.whole, || Arc::new(Subgroup::whole(&self.group)))
    }

    pub fn is_finite(&self) -> bool {
        self.layers
            .iter()
            .all(|layer| layer.relations.rank() == layer.positions.len())
    }

    pub fn hirsch_length(&self) -> usize {
        let rank = |layer: &Layer| layer.positions.len() - layer.relations.rank();
        self.layers.iter().map(rank).sum()
    }

    /// The position at which the largest term starts that centralises all its layers.
    pub fn nilpotent_start(&self) -> usize {
        let layer = (0..self.layers.len()).find(|&i| self.is_nilpotent_from(i));
        layer.map_or(self.group.length(), |i| self.layers[i].positions.start)
    }

    /// Whether that term has finite index. Along the Fitting series, it has if any nilpotent
    /// subgroup has.
    pub fn is_virtually_nilpotent(&self) -> bool {
        (self.group.top()..self.nilpotent_start()).all(|i| !self.group.relative_order(i).is_zero())
    }

    /// Whether the term that starts with `layer` centralises all its layers.
    pub fn is_nilpotent_from(&self, layer: usize) -> bool {
        let mut term = zero(self.group.length());
        term[self.layers[layer].positions.start..].fill(Int::ONE);
        let mut layers = self.layers.iter().enumerate().skip(layer);
        layers.all(|(i, l)| self.commutator_depth(&term, i) >= l.positions.end)
    }

    /// A position p such that `y` centralises the term that starts with `layer`, modulo the
    /// greatest term that starts at p or before.
    pub fn commutator_depth(&self, y: &[Int], layer: usize) -> usize {
        let by_position = &cached(&self.commutator_depths, || self.tabulate_commutators())[layer];
        let present = by_position.iter().zip(y).filter(|(_, e)| !e.is_zero());
        present.fold(usize::MAX, |least, (&depth, _)| least.min(depth))
    }

    fn tabulate_commutators(&self) -> Vec<Vec<usize>> {
        let (group, top) = (&self.group, self.group.top());
        let mut table = vec![vec![usize::MAX; group.length()]; self.layers.len()];
        let layer_of = |p: usize| self.layers.partition_point(|l| l.positions.end <= p);
        let mut record = |position: usize, partner: usize, depth: usize| {
            let entry = &mut table[layer_of(partner)][position];
            *entry = depth.saturating_add(top).min(*entry);
        };
        for i in 0..group.collector.length() {
            for (j, image) in group.collector.conjugate_relations(i) {
                record(top + i, top + j, commutator_depth(j, image));
                record(top + j, top + i, commutator_depth(j, image));
            }
        }
        for images in group.extension.iter().flat_map(|e| e.action()) {
            for (j, image) in images.iter().enumerate() {
                let depth = commutator_depth(j, &word_of(image));
                (0..top).for_each(|level| record(level, top + j, depth));
            }
        }
        for layer in (1..table.len()).rev() {
            let (upper, lower) = table.split_at_mut(layer);
            upper[layer - 1]
                .iter_mut()
                .zip(&lower[0])
                .for_each(|(a, b)| *a = (*a).min(*b));
        }
        table
    }

    /// The matrix of conjugation by `y` on a layer, or `None` if `y` visibly centralises it.
    pub fn conjugation(&self, y: &[Int], layer: usize) -> Option<Matrix> {
        let Range { start, end } = self.layers[layer].positions;
        if self.commutator_depth(&y[..start], layer) >= end {
            return None;
        }
        // a·y = y·aʸ, and the layer is abelian.
        let (mut above, mut product) = (copy(&y[..end]), zero(end));
        above[start..].fill(Int::ZERO);
        let row = |j: usize| {
            product.fill(Int::ZERO);
            product[j] = Int::ONE;
            self.group.multiply(&mut product, &above);
            copy(&product[start..])
        };
        Some(Matrix::new(end - start, (start..end).map(row)))
    }
}

impl Layer {
    /// The image on this layer of a subgroup's intersection with its term, with the relations.
    pub fn trace(&self, subgroup: &Sequence) -> Lattice {
        let elements = self.positions.clone().filter_map(|d| subgroup.at_depth(d));
        self.relations
            .clone()
            .plus(elements.map(|x| x[self.positions.clone()].into()))
    }
}
