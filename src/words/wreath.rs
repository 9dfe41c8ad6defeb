//! The wreath product of a polycyclic group P with a symmetric group.
//!
//! An element is a label in P for each point, followed by how far it moves each point. Sifting looks
//! at the first label alone, which serves for the subgroups of Pⁿ on which that is injective.

use crate::control;
use crate::finite::Permutation;
use crate::integer::Int;
use crate::lattice::{is_zero, zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub(super) struct Wreath {
    pub base: Arc<Collector>,
    pub degree: usize,
}

impl Wreath {
    fn range(&self, point: usize) -> Range<usize> {
        point * self.base.length()..(point + 1) * self.base.length()
    }

    fn shifts(&self) -> usize {
        self.degree * self.base.length()
    }

    pub fn one(&self) -> Vector {
        zero(self.shifts() + self.degree)
    }

    pub fn label<'a>(&self, x: &'a [Int], point: usize) -> &'a [Int] {
        &x[self.range(point)]
    }

    pub fn image(&self, x: &[Int], point: usize) -> usize {
        let shift = x[self.shifts() + point].to_i64();
        (point as i64 + shift.expect("a shift is small")) as usize
    }

    pub fn set(&self, x: &mut [Int], point: usize, image: usize, label: &[Int]) {
        control::tick(1 + label.len() as u64 / 4);
        x[self.range(point)].clone_from_slice(label);
        x[self.shifts() + point] = Int::from(image as i64 - point as i64);
    }

    pub fn fixes_all(&self, x: &[Int]) -> bool {
        is_zero(&x[self.shifts()..])
    }

    pub fn permutation(&self, x: &[Int]) -> Permutation {
        (0..self.degree).map(|c| self.image(x, c) as u32).collect()
    }
}

impl Arithmetic for Wreath {
    fn top(&self) -> usize {
        0
    }

    fn length(&self) -> usize {
        self.base.length()
    }

    fn relative_order(&self, position: usize) -> &Int {
        self.base.relative_order(position)
    }

    fn abelian_from(&self) -> usize {
        self.base.length()
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        self.multiply_power(x, y, &Int::ONE);
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        if !exponent.is_one() && !self.fixes_all(y) {
            return self.multiply(x, &self.power(y, exponent));
        }
        for c in 0..self.degree {
            control::tick(1 + self.base.length() as u64 / 2);
            let d = self.image(x, c);
            self.base
                .multiply_power(&mut x[self.range(c)], self.label(y, d), exponent);
            x[self.shifts() + c] += &y[self.shifts() + d];
        }
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        let mut inverse = self.one();
        for c in 0..self.degree {
            control::tick(4);
            let label = self.base.inverse(self.label(x, c));
            self.set(&mut inverse, self.image(x, c), c, &label);
        }
        inverse
    }
}
