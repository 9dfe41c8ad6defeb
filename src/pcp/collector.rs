//! Collection from the left, one whole power of a generator at a time.
//!
//! With x = head·gᵢᵃ·tail, the product x·gᵢᵉ is head·gᵢᵃ⁺ᵉ·tail^(gᵢᵉ). The conjugate is collected in
//! the subgroup below gᵢ, so the recursion ends, and `conjugation` finds it in a number of steps
//! that grows with the bit length of e.

use super::generator::{Generator, NormalWord};
use super::{letters_of, Arithmetic};
use crate::control;
use crate::integer::Int;
use crate::lattice::{copy, depth, zero, Vector};

/// The arithmetic of a consistent polycyclic presentation.
pub(crate) struct Collector {
    pub(super) generators: Vec<Generator>,
    pub(super) abelian_from: usize,
    /// From here on, each commutator lies below both its generators.
    pub(super) unitriangular_from: usize,
    /// From here on, the relative orders are infinite.
    pub(super) torsion_free_from: usize,
}

impl Collector {
    pub(super) fn normal_word(&self, x: &[Int]) -> NormalWord {
        NormalWord {
            letters: letters_of(x).collect(),
            commuting: self.letters_commute(x),
        }
    }

    fn letters_commute(&self, x: &[Int]) -> bool {
        let present = |j: usize| x.get(j).is_some_and(|e| !e.is_zero());
        (0..x.len().min(self.abelian_from))
            .filter(|&i| present(i))
            .all(|i| !self.generators[i].conjugation.moved().any(present))
    }

    /// The normal word of gᵢ to its relative order.
    pub fn power_relation(&self, i: usize) -> &[(usize, Int)] {
        &self.generators[i].power.letters
    }

    /// Each later generator that gᵢ moves, with its conjugate.
    pub fn conjugate_relations(&self, i: usize) -> impl Iterator<Item = (usize, &[(usize, Int)])> {
        self.generators[i].conjugation.relations()
    }

    /// Whether gᵢ and gⱼ commute, for i < j.
    pub fn commute(&self, i: usize, j: usize) -> bool {
        !self.generators[i].conjugation.moves(j)
    }

    pub fn collect(&self, word: &[(usize, Int)]) -> Vector {
        let mut x = zero(self.length());
        for (i, exponent) in word {
            self.multiply_letter(&mut x, *i, exponent);
        }
        x
    }

    /// `x = x * gᵢ^exponent`.
    #[inline(always)]
    pub fn multiply_letter(&self, x: &mut [Int], i: usize, exponent: &Int) {
        if exponent.is_zero() {
            return;
        }
        if i < self.abelian_from {
            return self.collect_letter(x, i, exponent);
        }
        x[i] += exponent;
        if i < self.torsion_free_from {
            self.carry(x, i, i + 1);
        }
    }

    /// Brings exponents of commuting generators into range, of which only `start..end` may be out.
    #[inline(never)]
    fn carry(&self, x: &mut [Int], start: usize, mut end: usize) {
        for i in start..x.len() {
            if i >= end {
                return;
            }
            let generator = &self.generators[i];
            if generator.is_reduced(&x[i]) {
                continue;
            }
            control::spend(1);
            let (quotient, remainder) = x[i].div_mod(&generator.order);
            x[i] = remainder;
            for (j, e) in &generator.power.letters {
                if let Some(entry) = x.get_mut(*j) {
                    entry.add_mul(&quotient, e);
                    end = end.max(j + 1);
                }
            }
        }
    }

    #[inline(never)]
    fn collect_letter(&self, x: &mut [Int], i: usize, exponent: &Int) {
        let generator = &self.generators[i];
        let order = &generator.order;
        if !generator.is_reduced(exponent) {
            control::check_stack();
            let (quotient, remainder) = exponent.div_mod(order);
            self.multiply_letter(x, i, &remainder);
            return self.multiply_word_power(x, &generator.power, &quotient);
        }
        x[i] += exponent;
        let overflows = !order.is_zero() && x[i] >= *order;
        if overflows {
            x[i] -= order;
        }
        let inserts_power = overflows && !generator.power.letters.is_empty();
        let end = generator.central_from.min(x.len());
        let start = if inserts_power {
            i + 1
        } else {
            let mut moved = generator.conjugation.moved().take_while(|&j| j < end);
            match moved.find(|&j| !x[j].is_zero()) {
                Some(j) => j,
                None => return,
            }
        };
        control::check_stack();
        control::tick(1);
        if let Some(polynomials) = self.polynomials(i, exponent, x) {
            polynomials.conjugate(x, exponent);
            if inserts_power {
                x[i] += order;
            }
            return self.normalise(x, i);
        }
        let mut tail = zero(end);
        tail[start..].swap_with_slice(&mut x[start..end]);
        if inserts_power {
            self.multiply_word_power(x, &generator.power, &Int::ONE);
        }
        match exponent.to_i64() {
            Some(sign @ (1 | -1)) => self.multiply_conjugate_once(x, &tail, i, sign < 0),
            _ => self.multiply_conjugate(x, tail, i, exponent),
        }
    }

    /// `x = x * word^exponent`.
    pub(super) fn multiply_word_power(&self, x: &mut [Int], word: &NormalWord, exponent: &Int) {
        let length = x.len();
        let letters = || word.letters.iter().take_while(|(j, _)| *j < length);
        if word.commuting && !exponent.is_one() {
            return letters().for_each(|(j, e)| self.multiply_letter(x, *j, &(e * exponent)));
        }
        if let Some(times @ 0..=3) = exponent.to_i64() {
            for _ in 0..times {
                letters().for_each(|(j, e)| self.multiply_letter(x, *j, e));
            }
            return;
        }
        let mut y = zero(length);
        letters().for_each(|(j, e)| y[*j] = e.clone());
        self.multiply_power(x, &y, exponent);
    }

    /// The y with x·y = target(…), found exponent by exponent.
    fn solve<'a>(&self, x: &[Int], target: impl Fn(usize) -> &'a Int) -> Vector {
        control::spend(x.len() as u64 / 4);
        let (mut x, mut y) = (copy(x), zero(x.len()));
        for (i, exponent) in y.iter_mut().enumerate() {
            *exponent = target(i) - &x[i];
            if exponent.is_negative() {
                *exponent += &self.generators[i].order;
            }
            self.multiply_letter(&mut x, i, exponent);
        }
        y
    }
}

impl Arithmetic for Collector {
    fn top(&self) -> usize {
        0
    }

    fn length(&self) -> usize {
        self.generators.len()
    }

    fn relative_order(&self, position: usize) -> &Int {
        &self.generators[position].order
    }

    fn abelian_from(&self) -> usize {
        self.abelian_from
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        control::tick(1 + x.len() as u64 / 8);
        for (i, exponent) in y[..x.len()].iter().enumerate() {
            self.multiply_letter(x, i, exponent);
        }
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        self.solve(x, |_| const { &Int::ZERO })
    }

    fn left_quotient(&self, x: &[Int], y: &[Int]) -> Vector {
        self.solve(x, |i| &y[i])
    }

    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        let mut result = zero(x.len());
        self.multiply_power(&mut result, x, exponent);
        result
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        if exponent.is_one() {
            return self.multiply(x, y);
        }
        let y = &y[..x.len()];
        let Some(start) = depth(y).filter(|_| !exponent.is_zero()) else {
            return;
        };
        if self.letters_commute(y) {
            control::tick(1 + x.len() as u64 / 6);
            for (i, e) in y.iter().enumerate().filter(|(_, e)| !e.is_zero()) {
                self.multiply_letter(x, i, &(e * exponent));
            }
        } else {
            let power = self.power_by_interpolation(y, start, exponent);
            self.multiply(
                x,
                &power.unwrap_or_else(|| self.power_by_squaring(y, exponent)),
            );
        }
    }
}
