//! Conjugation by a power of one generator, by repeated squaring (Gebhardt, 2002).
//!
//! The image of each later generator under g^(±2ᵇ) is computed when first needed, and kept. On an
//! abelian section these images are the rows of the powers of a matrix.

use super::collector::{Collector, NormalWord};
use super::hall::Preparation;
use super::{Arithmetic, Word};
use crate::control::{self, cached, Limit};
use crate::integer::Int;
use crate::lattice::{is_zero, unit, zero, Vector};
use std::sync::OnceLock;

#[derive(Default)]
pub(super) struct Conjugation {
    /// The generators that are not fixed, in ascending order.
    moved: Vec<usize>,
    /// For each of them, its images under positive and under negative powers.
    ladders: Vec<[Ladder; 2]>,
    pub hall: Preparation,
}

/// The images of one generator under g^(2ᵇ). Segment s holds the rungs b in 2ˢ..2ˢ⁺¹.
#[derive(Default)]
struct Ladder {
    first: NormalWord,
    segments: OnceLock<Box<[Segment; 32]>>,
}
type Segment = OnceLock<Box<[OnceLock<NormalWord>]>>;

impl Ladder {
    fn rung(&self, b: u64) -> &OnceLock<NormalWord> {
        let s = b.ilog2();
        let segment = &self.segments.get_or_init(Box::default)[s as usize];
        let rungs = segment.get_or_init(|| (0..1u64 << s).map(|_| OnceLock::new()).collect());
        &rungs[(b - (1 << s)) as usize]
    }
}

impl Conjugation {
    /// From `(j, gⱼ^g, gⱼ^(g⁻¹))` in ascending order. The last is not used if g has finite order.
    pub fn new(images: impl Iterator<Item = (usize, NormalWord, NormalWord)>) -> Conjugation {
        let ladder = |first: NormalWord| Ladder {
            first,
            segments: OnceLock::new(),
        };
        let (moved, ladders) = images.map(|(j, a, b)| (j, [ladder(a), ladder(b)])).unzip();
        Conjugation {
            moved,
            ladders,
            hall: Preparation::default(),
        }
    }

    #[inline]
    pub fn moved(&self) -> impl Iterator<Item = usize> + '_ {
        self.moved.iter().copied()
    }

    pub fn moves(&self, j: usize) -> bool {
        self.moved.binary_search(&j).is_ok()
    }

    pub fn relations(&self) -> impl Iterator<Item = (usize, &Word)> {
        let images = self.ladders.iter().map(|ladder| &ladder[0].first.letters);
        self.moved().zip(images)
    }
}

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
        let negative = exponent.is_negative();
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
                let mut image = zero(x.len());
                self.multiply_image(&mut image, &tail, power);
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

/// Watches a repeated squaring, to refuse at once a result that cannot fit. Under polynomial growth
/// a squaring adds a bounded number of bits; under exponential growth it doubles their number.
#[derive(Default)]
pub(crate) struct Growth {
    bits: u64,
    doublings: u32,
}

impl Growth {
    pub fn observe(&mut self, bits: u64, squarings_left: u64) {
        let doubled = bits > 64 && 5 * bits >= 7 * self.bits;
        self.doublings = if doubled { self.doublings + 1 } else { 0 };
        self.bits = bits;
        let doubling_steadily = self.doublings >= 8;
        if doubling_steadily && bits > Limit::IntegerBits.get() >> squarings_left.min(63) {
            let log = u64::from(bits.ilog2()) + squarings_left;
            Limit::IntegerBits.exceeded(&format!("a power needs integers of about 2^{log} bits"));
        }
    }
}
