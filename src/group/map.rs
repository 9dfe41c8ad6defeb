//! Homomorphisms between presented groups.
//!
//! A map given on any generators is brought to the source's own by solving relations, or else by
//! sifting in its graph. It is then defined on normal forms, and is a homomorphism exactly if it
//! respects each product that the presentation rewrites.

mod algebra;
mod deduction;

use super::{Model, Presented, Subgroup};
use crate::control;
use crate::finite::Extension;
use crate::integer::Int;
use crate::lattice::{copy, is_zero, scaled, unit, zero, Vector};
use crate::pcp::{Arithmetic, Graph};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub(crate) struct Map {
    source: Arc<Presented>,
    range: Arc<Presented>,
    /// For each level of the source's chain, the images of its transversal.
    transversals: Vec<Vec<Vector>>,
    /// The images of the polycyclic generators.
    images: Vec<Vector>,
    is_identity: bool,
}

/// Why some images define no homomorphism, in elements of the source.
pub(crate) enum Defect {
    /// This element is not generated.
    NotTotal(Vec<Int>),
    /// The relation for this element to this power fails.
    Power(Vec<Int>, Int),
    /// The relation for the first element conjugated by the second fails.
    Conjugate(Vec<Int>, Vec<Int>),
    /// The relation for this product fails.
    Product(Vec<Int>, Vec<Int>),
    /// Some word is trivial on the generators, and not on their images.
    ManyValued,
    /// The image of the generator with this index contradicts the others.
    Contradiction(usize),
}

/// Whether the rows of a square matrix are the unit vectors.
fn are_units(rows: &[impl AsRef<[Int]>]) -> bool {
    let is_unit = |(i, x): (usize, &[Int])| {
        x.len() == rows.len() && x[i].is_one() && is_zero(&x[..i]) && is_zero(&x[i + 1..])
    };
    rows.iter().map(AsRef::as_ref).enumerate().all(is_unit)
}

impl Map {
    /// From a function that is taken to be a homomorphism.
    pub fn tabulate<E>(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        image: impl Fn(Vector) -> Result<Vector, E>,
    ) -> Result<Map, E> {
        let (top, n) = (source.top(), source.length());
        let chain = source.extension.iter().map(|e| &e.chain);
        let sizes = chain.flat_map(|chain| (0..top).map(|level| chain.size(level)));
        let transversal = |(level, size): (usize, usize)| {
            let elements = (1..size).map(|c| scaled(&Int::from_usize(c), &unit(n, level)));
            std::iter::once(Ok(range.one()))
                .chain(elements.map(&image))
                .collect()
        };
        let images: Vec<Vector> = (top..n)
            .map(|i| image(unit(n, i)))
            .collect::<Result<_, E>>()?;
        let transversals = sizes.enumerate().map(transversal);
        Ok(Map::of(
            source,
            range,
            transversals.collect::<Result<_, E>>()?,
            images,
        ))
    }

    fn of(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        transversals: Vec<Vec<Vector>>,
        images: Vec<Vector>,
    ) -> Map {
        Map {
            is_identity: source.top() == 0 && Arc::ptr_eq(source, range) && are_units(&images),
            source: source.clone(),
            range: range.clone(),
            transversals,
            images,
        }
    }

    pub fn new_unchecked(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        image: impl Fn(Vector) -> Vector,
    ) -> Map {
        let Ok(map) = Map::tabulate::<std::convert::Infallible>(source, range, |h| Ok(image(h)));
        map
    }

    pub fn identity(group: &Arc<Presented>) -> Map {
        Map {
            is_identity: true,
            ..Map::new_unchecked(group, group, |h| h)
        }
    }

    /// The same map between models of subgroups, the one mapped into the other.
    pub fn between(&self, [source, range]: [&Model; 2]) -> Map {
        let image = |h: Vector| range.import_member(&self.image(&source.export_owned(h)));
        Map::new_unchecked(source.group(), range.group(), image)
    }

    /// Whether these are the generators of a polycyclic presentation, in their order.
    pub fn are_generators(source: &Presented, elements: &[impl AsRef<[Int]>]) -> bool {
        source.top() == 0 && elements.len() == source.length() && are_units(elements)
    }

    /// From the images of those.
    pub fn on_generators(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        images: Vec<Vector>,
    ) -> Result<Map, Defect> {
        Map::of(source, range, Vec::new(), images).checked()
    }

    pub fn new(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        generators: &[Vector],
        images: &[Vector],
    ) -> Result<Map, Defect> {
        if Map::are_generators(source, generators) {
            return Map::on_generators(source, range, images.to_vec());
        }
        let table: FxHashMap<&Vector, &Vector> = generators.iter().zip(images).rev().collect();
        let given = |h: Vector| table.get(&h).map(|&image| image.clone()).ok_or(());
        let direct = Map::tabulate(source, range, given)
            .or_else(|()| Map::to_permutations(source, range, given));
        let map = match direct {
            Ok(map) => map.checked(),
            Err(()) => Map::deduced(source, range, |h| given(h).ok())
                .unwrap_or_else(|| Map::sifted(source, range, generators, images)?.checked()),
        }?;
        match generators
            .iter()
            .zip(images)
            .position(|(x, y)| map.image(x) != *y)
        {
            Some(index) => Err(Defect::Contradiction(index)),
            None => Ok(map),
        }
    }

    /// By sifting in the graph. The relations are not checked.
    fn sifted(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        generators: &[Vector],
        images: &[Vector],
    ) -> Result<Map, Defect> {
        let graph = Graph::new(&**source, &**range);
        let pairs = generators.iter().zip(images);
        let pairs = pairs.map(|(x, y)| Graph::<Presented>::pair(x, y));
        let subgroup = Subgroup::generated_by(&graph, pairs);
        Map::tabulate(source, range, |h| {
            let mut pair = Graph::<Presented>::pair(&h, &range.one());
            match (subgroup.sift(&graph, &mut pair), graph.is_abandoned()) {
                (_, true) => Err(Defect::ManyValued),
                (true, _) => Ok(range.inverse(&pair[h.len()..])),
                _ => Err(Defect::NotTotal(h.into_vec())),
            }
        })
    }

    /// From the images of the lifts and the polycyclic generators, if all are given. The range must
    /// be a permutation group, in which the values of a false map cannot grow.
    fn to_permutations(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        given: impl Fn(Vector) -> Result<Vector, ()>,
    ) -> Result<Map, ()> {
        if source.extension.is_none() || range.length() > range.top() {
            return Err(());
        }
        let n = source.length();
        let lifts = source.lifts().into_iter().map(&given);
        let images = (source.top()..n).map(|i| given(unit(n, i)));
        let (lifts, images) = (
            lifts.collect::<Result<_, ()>>()?,
            images.collect::<Result<_, ()>>()?,
        );
        Ok(Map::on_lifts(source, range, lifts, images))
    }

    /// From the images of the lifts and the polycyclic generators, which are not checked.
    pub fn on_lifts(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        lifts: Vec<Vector>,
        images: Vec<Vector>,
    ) -> Map {
        let transversals = source.extension.as_ref().map(|Extension { chain, .. }| {
            let times = |x: &Vector, y: &Vector| range.product(x, y);
            let letters = chain.evaluate_letters(lifts, &range.one(), times, |x| range.inverse(x));
            chain.evaluate(&range.one(), |x, letter| times(x, &letters[letter]))
        });
        Map::of(source, range, transversals.unwrap_or_default(), images)
    }

    fn checked(self) -> Result<Map, Defect> {
        if !self.is_identity {
            self.check_polycyclic_relations()?;
            self.check_top_relations()?;
        }
        Ok(self)
    }

    fn check_polycyclic_relations(&self) -> Result<(), Defect> {
        let (collector, range) = (&self.source.collector, &*self.range);
        let generator = |i: usize| self.source.embed(unit(collector.length(), i)).into_vec();
        let times_image = |x: &mut [Int], word: &[(usize, Int)]| {
            word.iter()
                .for_each(|(j, e)| range.multiply_power(x, &self.images[*j], e));
        };
        let abelian: Vec<bool> = self
            .images
            .iter()
            .map(|y| range.in_abelian_tail(y))
            .collect();
        let (mut left, mut right) = (range.one(), range.one());
        for (i, x) in self.images.iter().enumerate() {
            let order = collector.relative_order(i);
            if !order.is_zero() {
                right.fill(Int::ZERO);
                times_image(&mut right, collector.power_relation(i));
                if range.power(x, order) != right {
                    return Err(Defect::Power(generator(i), order.clone()));
                }
            }
            let mut relations = collector.conjugate_relations(i).peekable();
            for (j, y) in self.images.iter().enumerate().skip(i + 1) {
                let (relation, commuting) = (relations.next_if(|r| r.0 == j), [(j, Int::ONE)]);
                if relation.is_none() && (abelian[i] && abelian[j] || is_zero(x) || is_zero(y)) {
                    continue;
                }
                left.clone_from_slice(y);
                range.multiply(&mut left, x);
                right.clone_from_slice(x);
                times_image(&mut right, relation.map_or(&commuting[..], |r| r.1));
                if left != right {
                    return Err(Defect::Conjugate(generator(j), generator(i)));
                }
            }
        }
        Ok(())
    }

    /// Between permutation groups, the function from some elements to what the product of their
    /// images does to the base. With a long base, that is far quicker than multiplying the images.
    fn as_permutations(&self) -> Option<impl Fn(&[&Vector]) -> Vec<u32> + '_> {
        let [source, range] = [&self.source, &self.range].map(|group| {
            group
                .extension
                .as_ref()
                .filter(|_| group.length() == group.top())
        });
        let (source, range) = (
            source?,
            range.filter(|e| e.chain.degree() < e.chain.len().pow(3))?,
        );
        let level = |images: &Vec<Vector>| images.iter().map(|y| range.permutation(y)).collect();
        let table: Vec<Vec<_>> = self.transversals.iter().map(level).collect();
        Some(move |factors: &[&Vector]| {
            let mut points: Vec<u32> = (0..range.chain.len())
                .map(|i| range.chain.base(i))
                .collect();
            for h in factors {
                for (level, c) in table
                    .iter()
                    .zip(source.quotient(h))
                    .rev()
                    .filter(|(_, c)| *c > 0)
                {
                    control::tick(1);
                    points.iter_mut().for_each(|p| *p = level[c][*p as usize]);
                }
            }
            points
        })
    }

    fn check_top_relations(&self) -> Result<(), Defect> {
        let (source, n) = (&*self.source, self.source.length());
        let Some(extension) = &source.extension else {
            return Ok(());
        };
        let permutations = self.as_permutations();
        for letter in 0..extension.chain.letter_count() {
            let lift = extension.lift(letter);
            let image = self.image(&lift);
            let levels =
                (0..source.top()).filter(|&level| extension.chain.is_needed(letter, level));
            let transversals = levels.flat_map(|level| {
                (1..extension.chain.size(level))
                    .map(move |c| scaled(&Int::from_usize(c), &unit(n, level)))
            });
            for x in (source.top()..n).map(|i| unit(n, i)).chain(transversals) {
                let product = source.product(&x, &lift);
                let holds = match &permutations {
                    Some(base_images) => base_images(&[&x, &lift]) == base_images(&[&product]),
                    None => self.range.product(&self.image(&x), &image) == self.image(&product),
                };
                if !holds {
                    return Err(Defect::Product(x.into_vec(), lift.into_vec()));
                }
            }
        }
        Ok(())
    }

    pub fn image(&self, h: &[Int]) -> Vector {
        self.image_cut(h, self.range.length())
    }

    /// The image in the quotient of the range by the normal tail at `length`.
    pub fn image_cut(&self, h: &[Int], length: usize) -> Vector {
        if self.is_identity {
            return copy(&h[..length]);
        }
        let mut image = zero(length);
        if let Some(extension) = &self.source.extension {
            for (level, c) in self.transversals.iter().zip(extension.quotient(h)).rev() {
                self.range.multiply(&mut image, &level[c]);
            }
        }
        for (y, exponent) in self.images.iter().zip(&h[self.source.top()..]) {
            if !exponent.is_zero() {
                self.range.multiply_power(&mut image, y, exponent);
            }
        }
        image
    }
}
