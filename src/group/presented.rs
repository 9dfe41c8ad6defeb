//! A group given by a polycyclic presentation, with or without a finite quotient on top.

use crate::control::cached;
use crate::finite::Extension;
use crate::integer::Int;
use crate::lattice::{depth, is_zero, zero, Vector};
use crate::pcp::{describe, word_of, Arithmetic, Collector};
use std::sync::{Arc, OnceLock};

pub(crate) struct Presented {
    pub collector: Arc<Collector>,
    pub extension: Option<Extension>,
    top: usize,
    normal_tails: OnceLock<Vec<bool>>,
}

impl Presented {
    pub fn new(collector: Arc<Collector>, extension: Option<Extension>) -> Presented {
        Presented {
            top: extension.as_ref().map_or(0, |e| e.chain.len()),
            collector,
            extension,
            normal_tails: OnceLock::new(),
        }
    }

    pub fn one(&self) -> Vector {
        zero(self.length())
    }

    /// The lifts of the given generators of the finite quotient.
    pub fn lifts(&self) -> Vec<Vector> {
        let lifts = |e: &Extension| (0..e.chain.generator_count()).map(|x| e.lift(x)).collect();
        self.extension.as_ref().map_or_else(Vec::new, lifts)
    }

    /// The permutation group alone, in the same first coordinates.
    pub fn finite_quotient(&self) -> Presented {
        let trivial = Arc::new(Collector::new_unchecked(&[]));
        let extension = self.extension.as_ref().map(|Extension { chain, .. }| {
            let action = vec![Vec::new(); chain.letter_count()];
            Extension::new_unchecked(chain.clone(), trivial.clone(), action, &[])
        });
        Presented::new(trivial, extension)
    }

    /// Whether the elements of at least this depth, a polycyclic position or the length, form a
    /// normal subgroup.
    pub fn is_normal_tail(&self, position: usize) -> bool {
        let compute = || {
            let n = self.collector.length();
            let mut highest: Vec<usize> = (0..=n).collect();
            for (j, word) in (0..n).flat_map(|i| self.collector.conjugate_relations(i)) {
                highest[j] = highest[j].min(word.first().map_or(n, |letter| letter.0));
            }
            for images in self.extension.iter().flat_map(Extension::action) {
                for (j, image) in images.iter().enumerate() {
                    highest[j] = highest[j].min(depth(image).unwrap_or(n));
                }
            }
            for j in (0..n).rev() {
                highest[j] = highest[j].min(highest[j + 1]);
            }
            (0..=n).map(|j| highest[j] == j).collect()
        };
        cached(&self.normal_tails, compute)[position - self.top]
    }

    /// An element, for a message.
    pub fn describe(&self, x: &[Int]) -> String {
        let (top, rest) = x.split_at(self.top);
        let word = describe(&word_of(rest));
        if is_zero(top) {
            word
        } else {
            format!("lift{top:?}*{word}")
        }
    }

    /// The extension, if `x` lies outside its polycyclic normal subgroup.
    #[inline]
    fn outside(&self, x: &[Int]) -> Option<&Extension> {
        self.extension.as_ref().filter(|_| !is_zero(&x[..self.top]))
    }

    /// An element of the polycyclic normal subgroup, in the coordinates of the whole group.
    #[inline]
    pub fn embed(&self, mut n: Vector) -> Vector {
        if self.top > 0 {
            n.insert_many(0, zero(self.top));
        }
        n
    }
}

impl Arithmetic for Presented {
    fn top(&self) -> usize {
        self.top
    }

    fn length(&self) -> usize {
        self.top + self.collector.length()
    }

    fn relative_order(&self, position: usize) -> &Int {
        self.collector.relative_order(position - self.top)
    }

    fn abelian_from(&self) -> usize {
        self.top + self.collector.abelian_from()
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        match &self.extension {
            Some(extension) => extension.multiply(x, y),
            None => self.collector.multiply(x, y),
        }
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        match self.outside(x) {
            Some(extension) => extension.inverse(x),
            None => self.embed(self.collector.inverse(&x[self.top..])),
        }
    }

    fn left_quotient(&self, x: &[Int], y: &[Int]) -> Vector {
        let k = self.top;
        if x[..k] == y[..k] {
            self.embed(self.collector.left_quotient(&x[k..], &y[k..]))
        } else {
            self.product(&self.inverse(x), y)
        }
    }

    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        match self.outside(x) {
            Some(_) => self.power_by_squaring(x, exponent),
            None => self.embed(self.collector.power(&x[self.top..], exponent)),
        }
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        let k = self.top;
        match self.outside(y) {
            Some(extension) => extension.multiply(x, &self.power(&y[..x.len()], exponent)),
            None => self
                .collector
                .multiply_power(&mut x[k..], &y[k..], exponent),
        }
    }
}
