//! Builds a collector from the last generator up, and proves the presentation consistent on the way.
//!
//! Given a consistent group U below g, the relations of g define a cyclic extension of U exactly
//! when they define an automorphism σ of U and, if gʳ = w, σ fixes w and σʳ is conjugation by w.

use super::collector::Collector;
use super::generator::{Conjugation, Generator};
use super::{describe, word_of, Arithmetic, Graph, Sequence, Word};
use crate::control;
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::{depth, is_zero, zero, Vector};
use std::collections::BTreeMap;

/// The relations of one generator gᵢ, whose words use only later generators.
#[derive(Clone, Debug, Default)]
pub(crate) struct Relations {
    /// Zero if infinite.
    pub order: Int,
    pub power: Word,
    /// gᵢ⁻¹ gⱼ gᵢ by j.
    pub conjugates: BTreeMap<usize, Word>,
    /// gᵢ gⱼ gᵢ⁻¹ by j. These follow from the others, and are checked against them.
    pub inverse_conjugates: BTreeMap<usize, Word>,
}

/// A map on the generators from some position on, as the images that differ from their arguments,
/// in ascending order.
type Images = Vec<(usize, Vector)>;

fn image_at(images: &Images, j: usize) -> Option<&Vector> {
    let slot = images.binary_search_by_key(&j, |image| image.0).ok()?;
    Some(&images[slot].1)
}

impl Collector {
    pub fn new(relations: &[Relations]) -> Result<Collector> {
        Collector::build(relations, true)
    }

    /// For relations that were read off an existing group.
    pub fn new_unchecked(relations: &[Relations]) -> Collector {
        Collector::build(relations, false).expect("conjugation is an automorphism")
    }

    /// In normal form. Only generators of infinite order have inverse conjugates.
    pub fn relations(&self) -> Vec<Relations> {
        let relations = |(i, own): (usize, &Generator)| {
            let words = |sign: usize| {
                let moved = own.conjugation.moved().zip(&own.conjugation.ladders);
                moved.map(move |(j, ladders)| (j, ladders[sign].first.letters.to_vec()))
            };
            Relations {
                order: own.order.clone(),
                power: self.power_relation(i).to_vec(),
                conjugates: words(0).collect(),
                inverse_conjugates: words(1).filter(|_| own.order.is_zero()).collect(),
            }
        };
        self.generators.iter().enumerate().map(relations).collect()
    }

    fn build(relations: &[Relations], check: bool) -> Result<Collector> {
        let n = relations.len();
        let generator = |r: &Relations| Generator {
            order: r.order.clone(),
            ..Generator::default()
        };
        let mut collector = Collector {
            generators: relations.iter().map(generator).collect(),
            abelian_from: n,
            unitriangular_from: n,
            torsion_free_from: relations
                .iter()
                .rposition(|r| !r.order.is_zero())
                .map_or(0, |i| i + 1),
        };
        for (i, own) in relations.iter().enumerate().rev() {
            let images = collector.images(&own.conjugates);
            if check && !images.is_empty() {
                collector
                    .check_endomorphism(i + 1, &images)
                    .map_err(|relation| {
                        let g = i + 1;
                        Error::Inconsistent(format!(
                            "conjugation by g{g} does not respect the relation {relation}"
                        ))
                    })?;
            }
            // Preimages of all the generators that move show that the map is onto.
            let wrong = collector.wrong_preimage(&images, &own.inverse_conjugates);
            let is_given = |(j, _): &(usize, Vector)| own.inverse_conjugates.contains_key(j);
            let inverses = if !own.order.is_zero() || images.is_empty() {
                Images::new()
            } else if wrong.is_none() && images.iter().all(is_given) {
                collector.images(&own.inverse_conjugates)
            } else {
                collector.invert(i + 1, &images).ok_or_else(|| {
                    let g = i + 1;
                    Error::Inconsistent(format!("conjugation by g{g} is not invertible"))
                })?
            };
            if let Some((j, word)) = wrong {
                let (g, h, word) = (i + 1, j + 1, describe(word));
                return Err(Error::Inconsistent(format!(
                    "g{h}^(g{g}^-1) = {word} contradicts the conjugates by g{g}"
                )));
            }
            let power = collector.collect(&own.power);
            collector.install(i, &power, &images, &inverses);
            if check {
                collector.check_extension(i, own, &power, &images)?;
            }
        }
        Ok(collector)
    }

    /// The normal form of gⱼ, which is not a unit vector if its relative order is 1.
    fn generator(&self, j: usize) -> Vector {
        self.collect(&[(j, Int::ONE)])
    }

    fn is_generator(&self, x: &[Int], j: usize) -> bool {
        if self.relative_order(j).is_one() {
            return *x == *self.generator(j);
        }
        depth(x) == Some(j) && x[j].is_one() && is_zero(&x[j + 1..])
    }

    fn images(&self, words: &BTreeMap<usize, Word>) -> Images {
        let mut images = Images::with_capacity(words.len());
        for (&j, word) in words {
            let image = self.collect(word);
            if !self.is_generator(&image, j) {
                control::tick_memory(size_of_val(&image[..]));
                images.push((j, image));
            }
        }
        images
    }

    /// `x = x * ` the image of a word.
    fn times_image(&self, x: &mut [Int], images: &Images, word: &[(usize, Int)]) {
        for (j, exponent) in word {
            match image_at(images, *j) {
                Some(y) => self.multiply_power(x, y, exponent),
                None => self.multiply_letter(x, *j, exponent),
            }
        }
    }

    fn image_of(&self, images: &Images, word: &[(usize, Int)]) -> Vector {
        let mut image = zero(self.length());
        self.times_image(&mut image, images, word);
        image
    }

    /// The first of some words that the map does not take to its generator.
    fn wrong_preimage<'a>(
        &self,
        images: &Images,
        preimages: &'a BTreeMap<usize, Word>,
    ) -> Option<(&'a usize, &'a Word)> {
        let mut preimages = preimages.iter();
        preimages.find(|(&j, word)| !self.is_generator(&self.image_of(images, word), j))
    }

    /// Checks the relations from `start` on against the images, and names one that fails.
    fn check_endomorphism(&self, start: usize, images: &Images) -> std::result::Result<(), String> {
        let fixed =
            |word: &[(usize, Int)]| word.iter().all(|(j, _)| image_at(images, *j).is_none());
        let moves_up =
            |j: usize| image_at(images, j).and_then(|y| depth(y)).unwrap_or(j) < self.abelian_from;
        let abelian_stays = !(self.abelian_from..self.length()).any(moves_up);
        let (mut left, mut right) = (zero(self.length()), zero(self.length()));
        for i in start..self.length() {
            control::tick(1);
            let own = [(i, Int::ONE)];
            let (order, power) = (self.relative_order(i), self.power_relation(i));
            if !(order.is_zero() || fixed(&own) && fixed(power))
                && self.image_of(images, &[(i, order.clone())]) != self.image_of(images, power)
            {
                return Err(format!("g{}^{order} = {}", i + 1, describe(power)));
            }
            if i >= self.abelian_from && abelian_stays {
                continue;
            }
            control::tick((self.length() - i) as u64);
            let mut relations = self.conjugate_relations(i).peekable();
            for j in i + 1..self.length() {
                let other = [(j, Int::ONE)];
                let word = relations.next_if(|r| r.0 == j).map_or(&other[..], |r| r.1);
                if fixed(&own) && fixed(&other) && fixed(word) {
                    continue;
                }
                control::tick(self.length() as u64 / 4);
                for (side, words) in [(&mut left, [&other, &own[..]]), (&mut right, [&own, word])] {
                    side.fill(Int::ZERO);
                    words.iter().for_each(|w| self.times_image(side, images, w));
                }
                if left != right {
                    return Err(format!("g{}^g{} = {}", j + 1, i + 1, describe(word)));
                }
            }
        }
        Ok(())
    }

    /// The inverse of an endomorphism of the subgroup from `start` on, if it is onto. A polycyclic
    /// group is Hopfian, so it then is an automorphism.
    fn invert(&self, start: usize, images: &Images) -> Option<Images> {
        let n = self.length();
        // If each image is its argument times later generators, substitute from the back.
        let later = |j: usize, y: &Vector| depth(y) == Some(j) && y[j].is_one();
        let mut inverses = Images::new();
        if images.iter().all(|(j, y)| later(*j, y)) {
            for &(j, ref y) in images.iter().rev() {
                control::tick_memory(size_of_val(&y[..]));
                let rest = self.image_of(&inverses, &word_of(y)[1..]);
                inverses.insert(
                    0,
                    (j, self.product(&self.generator(j), &self.inverse(&rest))),
                );
            }
            return Some(inverses);
        }
        let graph = Graph::new(self, self);
        let mut sequence = Sequence::default();
        for j in (start..n).rev() {
            let argument = self.generator(j);
            control::tick_memory(2 * size_of_val(&argument[..]));
            let pair = Graph::<Self>::pair(image_at(images, j).unwrap_or(&argument), &argument);
            sequence.adjoin_normalising(&graph, pair);
        }
        for j in start..n {
            let mut pair = Graph::<Self>::pair(&self.generator(j), &zero(n));
            if !sequence.sift(&graph, &mut pair) {
                return None;
            }
            inverses.push((j, self.inverse(&pair[n..])));
        }
        Some(inverses)
    }

    /// The inverse of the map with these images, or why it is no automorphism.
    pub fn invert_automorphism(
        &self,
        images: &[Vector],
    ) -> std::result::Result<Vec<Vector>, String> {
        let images: Images = images.iter().cloned().enumerate().collect();
        self.check_endomorphism(0, &images)
            .map_err(|relation| format!("does not respect the relation {relation}"))?;
        let inverses = self.invert(0, &images).ok_or("is not invertible")?;
        Ok(inverses.into_iter().map(|(_, y)| y).collect())
    }

    fn install(&mut self, i: usize, power: &[Int], images: &Images, inverses: &Images) {
        let words = images.iter().map(|&(j, ref image)| {
            let inverse = image_at(inverses, j).map(|y| self.normal_word(y));
            (j, self.normal_word(image), inverse.unwrap_or_default())
        });
        let conjugation = Conjugation::new(words);
        let below = if self.abelian_from == i + 1 {
            0
        } else {
            self.generators[i + 1].central_from
        };
        let last_moved = images.last().map_or(i, |image| image.0);
        let power = self.normal_word(power);
        let own = &mut self.generators[i];
        (own.power, own.conjugation) = (power, conjugation);
        own.central_from = below.max(last_moved + 1);
        if self.abelian_from == i + 1 && images.is_empty() {
            self.abelian_from = i;
        }
        let unitriangular = images
            .iter()
            .all(|(j, y)| depth(y) == Some(*j) && y[*j].is_one());
        if self.unitriangular_from == i + 1 && !own.order.is_one() && unitriangular {
            self.unitriangular_from = i;
        }
    }

    /// Checks the power relation of gᵢ.
    fn check_extension(
        &self,
        i: usize,
        own: &Relations,
        power: &[Int],
        images: &Images,
    ) -> Result<()> {
        let g = i + 1;
        let fail = |message: String| Err(Error::Inconsistent(message));
        let word = word_of(power);
        if own.order.is_zero()
            || images.is_empty()
                && depth(power).is_none_or(|d| d >= self.generators[i].central_from)
        {
            return Ok(());
        }
        let relation = || format!("g{g}^{} = {}", own.order, describe(&word));
        if *self.image_of(images, &word) != *power {
            return fail(format!(
                "g{g} does not commute with its power {}",
                relation()
            ));
        }
        for j in i + 1..self.generators[i].central_from {
            let mut image = zero(self.length());
            self.multiply_conjugate(&mut image, self.generator(j), i, &own.order);
            if image != self.conjugate(&self.generator(j), power) {
                let h = j + 1;
                return fail(format!(
                    "the two sides of {} conjugate g{h} differently",
                    relation()
                ));
            }
        }
        Ok(())
    }
}
