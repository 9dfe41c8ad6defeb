//! Division with remainder, greatest common divisors and binomial coefficients.

use super::{Int, Repr::Small};
use crate::control;
use num_integer::Integer;

impl Int {
    /// The quotient rounded down, and the remainder, which has the sign of `divisor`.
    #[inline]
    pub(crate) fn div_mod(&self, divisor: &Int) -> (Int, Int) {
        match (&self.0, &divisor.0) {
            (Small(a), Small(b)) if (0..*b).contains(a) => (Int::ZERO, Int::from(*a)),
            (Small(a), Small(b)) if *b > 0 => (a.div_euclid(*b).into(), a.rem_euclid(*b).into()),
            _ => self.div_mod_large(divisor),
        }
    }

    #[cold]
    fn div_mod_large(&self, divisor: &Int) -> (Int, Int) {
        control::spend(8);
        Int::charge(self.bits());
        let (quotient, remainder) = self.big().div_mod_floor(&divisor.big());
        (quotient.into(), remainder.into())
    }

    #[inline]
    pub(crate) fn div_floor(&self, divisor: &Int) -> Int {
        self.div_mod(divisor).0
    }

    #[inline]
    pub(crate) fn modulo(&self, divisor: &Int) -> Int {
        self.div_mod(divisor).1
    }

    /// The nearest quotient by a positive `divisor`; it leaves a remainder in (-d/2, d/2].
    pub(crate) fn div_nearest(&self, divisor: &Int) -> Int {
        let (mut quotient, remainder) = self.div_mod(divisor);
        if &remainder + &remainder > *divisor {
            quotient += &Int::ONE;
        }
        quotient
    }

    /// The quotient, if there is no remainder.
    #[inline]
    pub(crate) fn div_exact(&self, divisor: &Int) -> Option<Int> {
        let (quotient, remainder) = self.div_mod(divisor);
        remainder.is_zero().then_some(quotient)
    }

    /// The non-negative greatest common divisor.
    pub(crate) fn gcd(&self, other: &Int) -> Int {
        let (mut a, mut b) = (self.abs(), other.abs());
        while !b.is_zero() {
            a = a.modulo(&b);
            std::mem::swap(&mut a, &mut b);
        }
        a
    }

    /// The least common multiple of positive numbers.
    pub(crate) fn lcm(&self, other: &Int) -> Int {
        self * &other.div_floor(&self.gcd(other))
    }

    /// `(g, s, t)` with `g = s * self + t * other` the non-negative gcd, and small `s` and `t`.
    pub(crate) fn extended_gcd(&self, other: &Int) -> (Int, Int, Int) {
        let (mut a, mut b) = (self.abs(), other.abs());
        let (mut s, mut next) = (Int::ONE, Int::ZERO);
        while !b.is_zero() {
            let (quotient, remainder) = a.div_mod(&b);
            a = std::mem::replace(&mut b, remainder);
            s.add_mul(&-&quotient, &next);
            std::mem::swap(&mut s, &mut next);
        }
        if self.is_negative() {
            s = -&s;
        }
        let t = if other.is_zero() {
            Int::ZERO
        } else {
            (&a - &(&s * self)).div_floor(other)
        };
        (a, s, t)
    }

    /// The binomial coefficient "`self` choose `k`", given the one for `k - 1`.
    #[inline]
    pub(crate) fn next_binomial(&self, previous: &Int, k: usize) -> Int {
        (previous * &(self - &Int::from_usize(k - 1))).div_floor(&Int::from_usize(k))
    }
}
