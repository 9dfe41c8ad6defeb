//! Conjugation by a power of one generator, by repeated squaring (Gebhardt, 2002).
//!
//! The image of each later generator under g^(±2ᵇ) is computed when first needed, and kept. On an
//! abelian section these images are the rows of the powers of a matrix.

use super::collector::Collector;
use super::generator::NormalWord;
use super::growth::Growth;
use super::Arithmetic;
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{bits, is_zero, unit, zero, Vector};

/// Exponential growth has shown by this rung, and matters once the images have this many bits.
const TELLING_RUNG: u64 = 24;
const TELLING_BITS: u64 = 128;

/// Conjugation by gᵢ^(±2^rung).
#[derive(Clone, Copy)]
struct Power {
    i: usize,
    negative: bool,
    rung: u64,
}

impl Collector {
    /// `x = x * tail^(gᵢ^exponent)`. `tail` lies below gᵢ, and may omit trailing zeros.
    pub(super) fn multiply_conjugate(
        &self,
        x: &mut [Int],
        mut tail: Vector,
        i: usize,
        exponent: &Int,
    ) {
        let negative = exponent.is_negative();
        if exponent.bits() > 9 && self.grows_slowly(&tail, x.len(), i, exponent) {
            let once = |y: &[Int]| {
                self.image_of_tail(
                    y,
                    y.len(),
                    Power {
                        i,
                        negative,
                        rung: 0,
                    },
                )
            };
            tail.resize(x.len(), Int::ZERO);
            return self.multiply(x, &self.iterate(once, tail, exponent));
        }
        // A large power of a generator is costly unless it lies in the abelian tail. So it is taken
        // once, of the generator's final image, and not again on each rung.
        let costly = i + 1..self.abelian_from.clamp(i + 1, tail.len());
        if exponent.bits() > 2 && tail[costly.clone()].iter().any(|e| e.bits() > 2) {
            for j in costly.filter(|&j| !tail[j].is_zero()).collect::<Vec<_>>() {
                let mut image = zero(x.len());
                self.multiply_conjugate(&mut image, unit(x.len(), j), i, exponent);
                self.multiply_power(x, &image, &std::mem::take(&mut tail[j]));
            }
        }
        let last = exponent.bits() - 1;
        let moved = &self.generators[i].conjugation.moved;
        let mut growth = Growth::default();
        for rung in 0..last {
            let power = Power { i, negative, rung };
            // Climbing every rung keeps the recursion of `image` short, and shows growth early.
            let present = |&slot: &usize| tail.get(moved[slot]).is_some_and(|e| !e.is_zero());
            let (mut bits, mut fixed) = (0, true);
            for slot in (0..moved.len()).filter(present) {
                let letters = &self.image(slot, power).letters;
                bits = letters.iter().map(|(_, e)| e.bits()).fold(bits, u64::max);
                fixed &= matches!(&letters[..], [(j, e)] if *j == moved[slot] && e.is_one());
            }
            if exponent.bit(rung) || rung < 2 && last > 8 {
                let image = self.image_of_tail(&tail, x.len(), power);
                let (common, rest) = image.split_at(tail.len());
                fixed |= *common == *tail && is_zero(rest);
                if exponent.bit(rung) {
                    tail = image;
                }
            }
            // What this power fixes, the higher ones fix too.
            if fixed {
                tail.resize(x.len(), Int::ZERO);
                return self.multiply(x, &tail);
            }
            growth.observe(bits, last - rung);
        }
        let rung = last;
        self.multiply_image(x, &tail, Power { i, negative, rung });
    }

    /// The same for the exponent 1 or -1.
    #[inline]
    pub(super) fn multiply_conjugate_once(
        &self,
        x: &mut [Int],
        tail: &[Int],
        i: usize,
        negative: bool,
    ) {
        let rung = 0;
        self.multiply_image(x, tail, Power { i, negative, rung });
    }

    /// Whether the images of the letters of `tail` would be huge, and much larger than its own.
    fn grows_slowly(&self, tail: &[Int], length: usize, i: usize, exponent: &Int) -> bool {
        if i >= self.unitriangular_from {
            return false;
        }
        let (moved, negative) = (
            &self.generators[i].conjugation.moved,
            exponent.is_negative(),
        );
        let present = |&slot: &usize| tail.get(moved[slot]).is_some_and(|e| !e.is_zero());
        let (last, own, mut previous) = (exponent.bits() - 1, bits(tail), 0);
        for rung in 0..TELLING_RUNG.min(last - 2) {
            let power = Power { i, negative, rung };
            let slots = (0..moved.len()).filter(present);
            let letters = slots.flat_map(|slot| &self.image(slot, power).letters);
            let size = letters.map(|(_, e)| e.bits()).max().unwrap_or(0);
            if size > TELLING_BITS + 4 * own && 2 * size > 3 * previous && rung > 0 {
                return bits(&self.image_of_tail(tail, length, power)) < own + size / 4;
            }
            previous = size;
        }
        false
    }

    fn image_of_tail(&self, tail: &[Int], length: usize, power: Power) -> Vector {
        let mut image = zero(length);
        self.multiply_image(&mut image, tail, power);
        image
    }

    fn multiply_image(&self, x: &mut [Int], tail: &[Int], power: Power) {
        let moved = &self.generators[power.i].conjugation.moved;
        let mut slot = 0;
        for (j, exponent) in tail.iter().enumerate().skip(power.i + 1) {
            let is_moved = moved.get(slot) == Some(&j);
            if !is_moved {
                self.multiply_letter(x, j, exponent);
            } else if !exponent.is_zero() {
                self.multiply_word_power(x, self.image(slot, power), exponent);
            }
            slot += usize::from(is_moved);
        }
    }

    #[inline]
    fn image(&self, slot: usize, power: Power) -> &NormalWord {
        let conjugation = &self.generators[power.i].conjugation;
        let ladder = &conjugation.ladders[slot][usize::from(power.negative)];
        if power.rung == 0 {
            return &ladder.first;
        }
        cached(ladder.rung(power.rung), || {
            control::check_stack();
            let rung = power.rung - 1;
            let mut image = unit(self.length(), conjugation.moved[slot]);
            for _ in 0..2 {
                let argument = std::mem::replace(&mut image, zero(self.length()));
                self.multiply_image(&mut image, &argument, Power { rung, ..power });
            }
            self.normal_word(&image)
        })
    }
}
