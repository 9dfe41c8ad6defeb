//! Exact integers that live in a machine word and move to `num-bigint` on overflow.

mod division;
mod factors;
mod modular;
pub(crate) mod random;
mod shift;
mod sums;
#[cfg(test)]
mod tests;

pub(crate) use modular::Modulus;
pub(crate) use sums::Limbs;

use crate::control::{self, Limit};
use num_bigint::{BigInt, Sign};
use std::borrow::{Borrow, Cow};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// An integer of any size.
#[derive(PartialEq, Eq, Hash)]
pub struct Int(Repr);

/// `Big` never holds a value that fits in `Small`, so equal integers have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Big(Box<BigInt>),
}
use Repr::{Big, Small};

impl Int {
    /// Zero.
    pub const ZERO: Int = Int(Small(0));
    /// One.
    pub const ONE: Int = Int(Small(1));
    pub(crate) const MINUS_ONE: Int = Int(Small(-1));

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(a) => Some(a),
            Big(_) => None,
        }
    }

    #[inline]
    pub(crate) fn to_usize(&self) -> Option<usize> {
        self.to_i64().and_then(|a| usize::try_from(a).ok())
    }

    pub(crate) fn from_usize(a: usize) -> Int {
        i64::try_from(a).map_or_else(|_| BigInt::from(a).into(), Int::from)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        match &self.0 {
            Small(a) => *a < 0,
            Big(a) => a.sign() == Sign::Minus,
        }
    }

    pub(crate) fn abs(&self) -> Int {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// The bit length of the absolute value.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(a) => u64::from(64 - a.unsigned_abs().leading_zeros()),
            Big(a) => a.bits(),
        }
    }

    /// A bit of the absolute value.
    #[inline]
    pub(crate) fn bit(&self, position: u64) -> bool {
        match &self.0 {
            Small(a) => position < 64 && a.unsigned_abs() >> position & 1 == 1,
            Big(a) => a.magnitude().bit(position),
        }
    }

    fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(a) => Cow::Owned(BigInt::from(*a)),
            Big(a) => Cow::Borrowed(a),
        }
    }

    /// Accounts for an operation on large operands whose result has about `bits` bits.
    fn charge(bits: u64) {
        control::tick((5 + (bits >> 8)).saturating_add((bits >> 9).saturating_pow(2)));
        Int::check_size(bits);
    }

    fn check_size(bits: u64) {
        if bits > Limit::IntegerBits.get() && control::guarded() {
            Limit::IntegerBits.exceeded(&format!("an integer needs about {bits} bits"));
        }
    }

    pub(crate) fn product(factors: impl IntoIterator<Item = impl Borrow<Int>>) -> Int {
        factors.into_iter().fold(Int::ONE, |a, b| &a * b.borrow())
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_mul(&mut self, a: &Int, b: &Int) {
        if let (Small(s), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0) {
            if let Some(sum) = a.checked_mul(*b).and_then(|p| p.checked_add(*s)) {
                *s = sum;
                return;
            }
        }
        self.add_mul_large(a, b);
    }

    #[cold]
    fn add_mul_large(&mut self, a: &Int, b: &Int) {
        match (&a.0, &b.0) {
            (Small(0), _) | (_, Small(0)) => {}
            (Small(1), _) => *self += b,
            (Small(-1), _) => *self -= b,
            (Small(a), Small(b)) => self.update(|sum| *sum += i128::from(*a) * i128::from(*b)),
            _ => {
                let product = a.big_product(b);
                self.update(|sum| *sum += product);
            }
        }
    }

    #[cold]
    fn big_product(&self, other: &Int) -> BigInt {
        Int::charge(self.bits() + other.bits());
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => BigInt::from(i128::from(*a) * i128::from(*b)),
            (Small(a), Big(b)) | (Big(b), Small(a)) => &**b * *a,
            (Big(a), Big(b)) => &**a * &**b,
        }
    }

    #[cold]
    fn add_large(&mut self, other: &Int, subtract: bool) {
        self.update(|sum| match (&other.0, subtract) {
            (Small(b), false) => *sum += *b,
            (Small(b), true) => *sum -= *b,
            (Big(b), false) => *sum += &**b,
            (Big(b), true) => *sum -= &**b,
        });
    }

    /// Changes the value as a `BigInt`, in its own allocation if it has one.
    #[inline]
    fn update(&mut self, change: impl FnOnce(&mut BigInt)) {
        let mut value = match std::mem::take(self).0 {
            Small(a) => Box::new(BigInt::from(a)),
            Big(a) => a,
        };
        change(&mut value);
        let bits = value.bits();
        self.0 = i64::try_from(&*value).map_or(Big(value), Small);
        control::spend(2);
        if bits > 1 << 10 {
            control::tick(bits >> 10);
        }
    }
}

impl Clone for Int {
    #[inline]
    fn clone(&self) -> Int {
        #[cold]
        fn clone_large(a: &Int) -> Int {
            Int(a.0.clone())
        }
        match self.0 {
            Small(a) => Int(Small(a)),
            Big(_) => clone_large(self),
        }
    }

    #[inline]
    fn clone_from(&mut self, other: &Int) {
        match (&mut self.0, &other.0) {
            (Small(a), Small(b)) => *a = *b,
            _ => *self = other.clone(),
        }
    }
}

impl Default for Int {
    #[inline]
    fn default() -> Int {
        Int::ZERO
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(a: i64) -> Int {
        Int(Small(a))
    }
}

impl From<BigInt> for Int {
    fn from(a: BigInt) -> Int {
        Int(i64::try_from(&a).map_or_else(|_| Big(Box::new(a)), Small))
    }
}

impl From<&Int> for BigInt {
    fn from(a: &Int) -> BigInt {
        a.big().into_owned()
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.big().fmt(f)
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Int) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(a), Small(_)) => a.sign().cmp(&Sign::NoSign),
            (Small(_), Big(b)) => Sign::NoSign.cmp(&b.sign()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! additive {
    ($assign:ident, $assign_fn:ident, $op:ident, $op_fn:ident, $checked:ident, $subtract:literal) => {
        impl $assign<&Int> for Int {
            #[inline]
            fn $assign_fn(&mut self, other: &Int) {
                if let (Small(a), Small(b)) = (&mut self.0, &other.0) {
                    if let Some(result) = a.$checked(*b) {
                        *a = result;
                        return;
                    }
                }
                self.add_large(other, $subtract);
            }
        }

        impl $op for &Int {
            type Output = Int;
            #[inline]
            fn $op_fn(self, other: &Int) -> Int {
                let mut result = self.clone();
                result.$assign_fn(other);
                result
            }
        }
    };
}
additive!(AddAssign, add_assign, Add, add, checked_add, false);
additive!(SubAssign, sub_assign, Sub, sub, checked_sub, true);

impl Mul for &Int {
    type Output = Int;
    #[inline]
    fn mul(self, other: &Int) -> Int {
        if let (Small(a), Small(b)) = (&self.0, &other.0) {
            if let Some(product) = a.checked_mul(*b) {
                return Int(Small(product));
            }
        }
        self.big_product(other).into()
    }
}

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}
