//! Hall polynomials on the nilpotent tail of a presentation.
//!
//! Call a vector of any integers a word, without reducing it by the power relations. A word for
//! tail^(gᵢᵉ) is given by polynomials in e and the tail. With those of the later generators, words can
//! be multiplied formally, and so the sequences of words for gⱼ^(gᵢᵉ) and its powers t are defined by
//! triangular polynomial recurrences. They are polynomials in e and t, valid for negative values too.
//!
//! Give each generator a weight, so that a commutator involves only generators of at least the sum of
//! the two weights. Then the weighted degree of an exponent is at most the weight of its generator,
//! so values on a small grid of (e, t) determine the polynomials. Their product over j is formed
//! symbolically.

use super::collector::Collector;
use super::polynomial::{Monomial, Polynomial, Value};
use super::trie::Polynomials;
use super::Arithmetic;
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{add_multiple, bits, copy, unit, zero, Vector};
use std::sync::atomic::Ordering::Relaxed;

/// Beyond these sizes the polynomials cost more than repeated squaring.
const MAX_WEIGHT: usize = 24;
const MAX_TERMS: usize = 50_000;

/// Turns the values of a polynomial at 0, 1, … into its coefficients in binomials.
fn differences(values: &mut [Vector]) {
    for order in 1..values.len() {
        for k in (order..values.len()).rev() {
            let (earlier, later) = values.split_at_mut(k);
            add_multiple(&mut later[0], &Int::MINUS_ONE, &earlier[k - 1]);
        }
    }
}

/// The sum of C(t, k)·coefficients[k].
fn evaluate(coefficients: &[Vector], t: &Int) -> Vector {
    let (mut sum, mut binomial) = (coefficients[0].clone(), Int::ONE);
    for (k, coefficient) in coefficients.iter().enumerate().skip(1) {
        binomial = t.next_binomial(&binomial, k);
        add_multiple(&mut sum, &binomial, coefficient);
    }
    sum
}

impl Collector {
    fn prepared(&self, i: usize) -> Option<&(Polynomials, usize)> {
        self.generators[i]
            .conjugation
            .hall
            .polynomials
            .get()?
            .as_ref()
    }

    /// The polynomials of gᵢ, if they are ready or have become worth preparing for `x * gᵢ^exponent`.
    #[inline]
    pub(super) fn polynomials(&self, i: usize, exponent: &Int, x: &[Int]) -> Option<&Polynomials> {
        if i < self.unitriangular_from {
            return None;
        }
        let hall = &self.generators[i].conjugation.hall;
        if hall.polynomials.get().is_none() {
            let bits = exponent.bits() * bits(&x[i + 1..]);
            // Exponents that small finite orders keep small are collected faster letter by letter.
            if bits <= 4 && i < self.torsion_free_from {
                return None;
            }
            let effort = usize::try_from(bits.min(1 << 16)).unwrap_or(0);
            if hall.effort.fetch_add(effort, Relaxed) + effort < 16 * (self.length() - i) {
                return None;
            }
            self.prepare_polynomials(i);
        }
        self.prepared(i).map(|prepared| &prepared.0)
    }

    /// Prepares the polynomials from gᵢ on, and returns whether that was possible.
    #[cold]
    pub(super) fn prepare_polynomials(&self, i: usize) -> bool {
        (i..self.abelian_from).rev().fold(true, |possible, k| {
            let cell = &self.generators[k].conjugation.hall.polynomials;
            cached(cell, || possible.then(|| self.derive(k))?).is_some()
        })
    }

    /// The weights of the generators within the subgroup from gᵢ on, unless one is too great.
    fn weights(&self, i: usize) -> Option<Vec<usize>> {
        let mut weights = vec![1; self.length()];
        for j in i + 1..self.length() {
            control::tick(1);
            for k in (i..j).filter(|&k| !self.commute(k, j)) {
                let (_, word) = self.conjugate_relations(k).find(|r| r.0 == j)?;
                for (l, _) in &word[1..] {
                    weights[*l] = weights[*l].max(weights[j] + weights[k]);
                }
            }
            if weights[j] > MAX_WEIGHT {
                return None;
            }
        }
        Some(weights)
    }

    /// `x = x * y` on words. The polynomials of the letters of `y` must be ready.
    fn multiply_formally<V: Value>(&self, x: &mut [V], y: &[V]) {
        for (k, exponent) in y.iter().enumerate().filter(|(_, e)| !e.vanishes()) {
            if k < self.abelian_from {
                self.prepared(k)
                    .expect("later polynomials come first")
                    .0
                    .conjugate(x, exponent);
            }
            x[k].add_scaled(&Int::ONE, exponent);
        }
    }

    /// The coefficients in t of a word for xᵗ, given a bound on the degree.
    fn power_coefficients(&self, x: &[Int], degree: usize) -> Vec<Vector> {
        let mut values = vec![zero(x.len()), copy(x)];
        for k in 1..degree {
            values.push(values[k].clone());
            self.multiply_formally(&mut values[k + 1], x);
        }
        differences(&mut values);
        values
    }

    fn derive(&self, i: usize) -> Option<(Polynomials, usize)> {
        let (n, weights) = (self.length(), self.weights(i)?);
        let class = weights.iter().copied().max()?;
        let mut powers_of_images: Vec<Vec<Vector>> =
            (0..n).map(|j| vec![zero(n), unit(n, j)]).collect();
        for (j, word) in self.conjugate_relations(i) {
            powers_of_images[j] = self.power_coefficients(&self.collect(word), class / weights[j]);
        }
        let conjugated = |x: &Vector| {
            let mut image = zero(n);
            for (coefficients, t) in powers_of_images.iter().zip(x).filter(|(_, t)| !t.is_zero()) {
                self.multiply_formally(&mut image, &evaluate(coefficients, t));
            }
            image
        };
        let mut product = vec![Polynomial::default(); n];
        for (j, weight) in weights.iter().enumerate().skip(i + 1) {
            let (e_degree, t_degree) = if self.commute(i, j) {
                (0, 1)
            } else {
                (class - weight, class / weight)
            };
            let mut conjugates = vec![unit(n, j)];
            (0..e_degree).for_each(|e| conjugates.push(conjugated(&conjugates[e])));
            self.multiply_formally(
                &mut product,
                &self.interpolate([i, j], &conjugates, t_degree),
            );
            if product.iter().map(|p| p.0.len()).sum::<usize>() > MAX_TERMS {
                return None;
            }
        }
        for (j, polynomial) in product.iter_mut().enumerate().skip(i + 1) {
            polynomial.add_term(&Monomial::from_slice(&[(j, 1)]), &Int::MINUS_ONE);
        }
        Some((Polynomials::new(i, &product), class))
    }

    /// A word for conjugates[e]ᵗ, as polynomials in the variables with these numbers for e and t.
    fn interpolate(
        &self,
        [i, j]: [usize; 2],
        conjugates: &[Vector],
        t_degree: usize,
    ) -> Vec<Polynomial> {
        let by_e: Vec<_> = conjugates
            .iter()
            .map(|x| self.power_coefficients(x, t_degree))
            .collect();
        let mut exponents = vec![Polynomial::default(); self.length()];
        for t in 1..=t_degree {
            let mut values: Vec<Vector> = by_e.iter().map(|by_t| by_t[t].clone()).collect();
            differences(&mut values);
            for (e, coefficients) in values.iter().enumerate() {
                let monomial = [(i, e), (j, t)].into_iter().filter(|f| f.1 > 0).collect();
                for (polynomial, coefficient) in exponents.iter_mut().zip(coefficients) {
                    polynomial.add_term(&monomial, coefficient);
                }
            }
        }
        exponents
    }

    /// A power of an element of depth `start`, where interpolation applies and beats squaring.
    pub(super) fn power_by_interpolation(
        &self,
        x: &[Int],
        start: usize,
        exponent: &Int,
    ) -> Option<Vector> {
        if start < self.unitriangular_from || exponent.bits() < 3 {
            return None;
        }
        self.polynomials(start, exponent, x)?;
        let class = self.prepared(start)?.1;
        if class as u64 > 2 * exponent.bits() {
            return None;
        }
        let mut power = evaluate(&self.power_coefficients(x, class), exponent);
        self.normalise(&mut power, start);
        Some(power)
    }

    /// Turns a word that is normal before position `start` into its normal form.
    #[inline]
    pub(super) fn normalise(&self, x: &mut [Int], start: usize) {
        for k in start..self.torsion_free_from.min(x.len()) {
            let generator = &self.generators[k];
            if generator.order.is_zero() {
                continue;
            }
            let (quotient, remainder) = x[k].div_mod(&generator.order);
            x[k] = remainder;
            if !quotient.is_zero() && !generator.power.letters.is_empty() {
                let mut tail = zero(x.len());
                tail[k + 1..].swap_with_slice(&mut x[k + 1..]);
                self.multiply_word_power(x, &generator.power, &quotient);
                return self.multiply(x, &tail);
            }
        }
    }
}
