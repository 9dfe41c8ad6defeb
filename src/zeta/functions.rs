//! The three zeta functions, each found for the injective restriction of the map.
//!
//! By Burnside's lemma, R(φⁿ) is a sum over the classes of elements u of finite order that φⁿ fixes.
//! The term of u is the mean of |det(1 - X·A)|, where X is the matrix of φⁿ twisted so as to fix u, and
//! A runs through the centraliser of u, both on the vectors that u fixes. So a cycle of m classes
//! contributes a function of zᵐ, which `exterior` gives.
//!
//! For a torsion-free group that is not virtually nilpotent, the Lefschetz numbers, and up to
//! sign the Nielsen numbers, are alternating traces on the cohomology with coefficients in a line.
//! Its even part and its odd part have dimensions up to 2ʰ⁻¹, so enough terms determine the function.

use super::exterior::{self, fixed_vectors};
use super::polynomial::Polynomial;
use super::{Endomorphism, Product, Weight};
use crate::control::Limit;
use crate::group::{Map, Subgroup};
use crate::lattice::{is_zero, Lattice, Matrix, Vector};
use crate::twisted::TorsionClasses;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Only the periodic classes of finite order add to the degree. All classes together may be this many
/// times the limit on it.
const CLASSES_PER_DEGREE: usize = 16;

/// A matrix, and generators of a finite group that it normalises.
type Mean = (Matrix, Vec<Matrix>);

fn refuse(reason: &str) -> ! {
    Limit::ZetaDegree.exceeded(&format!("the zeta function is too large: {reason}"))
}

impl Endomorphism {
    /// The Reidemeister zeta function, if the map is tame.
    pub fn reidemeister_zeta(&self) -> Option<Product> {
        self.is_tame()
            .then(|| self.restricted(Endomorphism::product_over_cycles))
    }

    /// The Nielsen or the Lefschetz zeta function. The group must be torsion-free.
    pub fn zeta(&self, weight: Weight) -> Product {
        self.restricted(|this| {
            if !this.group.is_virtually_nilpotent() {
                return this.zeta_from_terms(weight);
            }
            let holonomy = this.matrices(this.group.whole(), |matrix| matrix);
            Product::new(exterior::factors(&this.linear.map, &holonomy, weight))
        })
    }

    fn restricted(&self, zeta: impl Fn(&Endomorphism) -> Product) -> Product {
        let rank = Polynomial::characteristic(&self.linear.map).degree();
        if rank >= usize::BITS as usize || 1 << rank > Limit::ZetaDegree.size() {
            refuse(&format!("it may have 2^{rank} zeros and poles"));
        }
        zeta(self.injective().as_ref().unwrap_or(self))
    }

    /// The distinct matrices by which the generators of a subgroup move something.
    fn matrices(&self, subgroup: &Subgroup, restrict: impl Fn(Matrix) -> Matrix) -> Vec<Matrix> {
        let mut seen = FxHashSet::default();
        let (generators, start) = (subgroup.generators(), self.group.nilpotent_start());
        let matrices = generators
            .filter(|g| !is_zero(&g[..start]))
            .map(|g| restrict(self.linear.conjugation(g)));
        matrices
            .filter(|a| *a != Matrix::identity(a.width) && seen.insert(a.clone()))
            .collect()
    }

    fn product_over_cycles(&self) -> Product {
        if self.group.group.one().is_empty() {
            return Product::new([(Polynomial::one_minus_power(1), -1)]);
        }
        let most = Limit::ZetaDegree.size().saturating_mul(CLASSES_PER_DEGREE);
        let classes = TorsionClasses::new(&self.group, most).unwrap_or_else(|| {
            refuse(&format!(
                "over {most} classes of elements have finite order"
            ))
        });
        let image = |class: usize| classes.locate(&self.map.image(&classes.representative(class)));
        let (images, conjugators): (Vec<usize>, Vec<Vector>) =
            (0..classes.len()).map(image).unzip();
        let cycles = cycles(&images);
        let periodic: usize = cycles.iter().map(Vec::len).sum();
        if periodic > Limit::ZetaDegree.size() {
            refuse(&format!("{periodic} classes of finite order are periodic"));
        }

        let mut known: FxHashMap<Mean, Vec<(Polynomial, i64)>> = FxHashMap::default();
        let (mut factors, mut degree) = (Vec::new(), 0);
        for cycle in &cycles {
            let mean = self.mean_of_cycle(&classes, cycle, &conjugators);
            let own = known
                .entry(mean)
                .or_insert_with_key(|(map, group)| exterior::factors(map, group, Weight::One));
            for (factor, exponent) in own.iter() {
                degree += factor.degree() * cycle.len();
                if degree > Limit::ZetaDegree.size() {
                    refuse(&format!("its factors have degree {degree} or more"));
                }
                factors.push((factor.substituted(1, cycle.len()), *exponent));
            }
        }
        Product::new(factors)
    }

    /// `conjugators` take the image of each representative to the next.
    fn mean_of_cycle(
        &self,
        classes: &TorsionClasses,
        cycle: &[usize],
        conjugators: &[Vector],
    ) -> Mean {
        let dimension = self.linear.map.width;
        let action = self.linear.conjugation(&classes.representative(cycle[0]));
        let fixed = fixed_vectors(dimension, std::iter::once(action));
        let fixed = fixed.unwrap_or_else(|| Lattice::full(dimension));
        if fixed.rank() == 0 {
            return (Matrix::identity(0), Vec::new());
        }
        let map = cycle.iter().fold(Matrix::identity(dimension), |map, &i| {
            map.times(&self.linear.twisted(&conjugators[i]))
        });
        let centraliser = classes.centraliser(cycle[0]);
        let group = self.matrices(&centraliser, |matrix| fixed.restrict(&matrix));
        (fixed.restrict(&map), group)
    }

    fn zeta_from_terms(&self, weight: Weight) -> Product {
        let (group, degree) = (&self.group.group, 1 << (self.linear.map.width - 1));
        let first = (self.map.clone(), self.linear.map.clone());
        let iterates = std::iter::successors(Some(first), |(iterate, matrix)| {
            let next = Map::new_unchecked(group, group, |h| iterate.image(&self.map.image(&h)));
            Some((Arc::new(next), matrix.times(&self.linear.map)))
        });
        let terms = iterates.map(|(iterate, matrix)| self.number_of(&iterate, &matrix, weight));
        let [numerator, denominator] = Polynomial::fraction_from_terms(terms, degree);
        Product::new([(numerator, 1), (denominator, -1)])
    }
}

/// The cycles of a function on `0..images.len()`, each in its order.
fn cycles(images: &[usize]) -> Vec<Vec<usize>> {
    let (mut seen, mut cycles) = (vec![false; images.len()], Vec::new());
    for start in 0..images.len() {
        let (mut path, mut i) = (Vec::new(), start);
        while !std::mem::replace(&mut seen[i], true) {
            path.push(i);
            i = images[i];
        }
        cycles.extend(path.iter().position(|&j| j == i).map(|p| path.split_off(p)));
    }
    cycles
}
