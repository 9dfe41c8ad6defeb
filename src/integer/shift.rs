//! Multiplication by powers of two, rounded down.

use super::{Int, Repr::Small};

impl Int {
    /// `self * 2^shift`, rounded down.
    #[inline]
    pub(crate) fn shifted(&self, shift: i64) -> Int {
        match self.0 {
            Small(a) if shift <= 0 => Int::from(a >> shift.unsigned_abs().min(63)),
            Small(a) if shift < i64::from(a.unsigned_abs().leading_zeros()) => {
                Int::from(a << shift)
            }
            _ => self.shifted_large(shift),
        }
    }

    #[cold]
    fn shifted_large(&self, shift: i64) -> Int {
        if self.is_zero() {
            return Int::ZERO;
        }
        Int::charge(self.bits().saturating_add_signed(shift));
        if shift < 0 {
            (&*self.big() >> shift.unsigned_abs()).into()
        } else {
            (&*self.big() << shift.unsigned_abs()).into()
        }
    }

    /// `self * 2^shift / divisor`, rounded down, for a positive `divisor`.
    pub(crate) fn shifted_quotient(&self, shift: i64, divisor: &Int) -> Int {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0) {
            if (0..127 - self.bits() as i64).contains(&shift) {
                let quotient = (i128::from(*a) << shift).div_euclid(i128::from(*b));
                if let Ok(quotient) = i64::try_from(quotient) {
                    return quotient.into();
                }
            }
        }
        self.shifted(shift).div_floor(divisor)
    }
}

#[cfg(test)]
mod tests {
    use crate::integer::random::{iterations, Random};
    use crate::integer::Int;
    use num_bigint::BigInt;

    #[test]
    fn shifts_agree_with_products_and_quotients() {
        let mut random = Random(40);
        for _ in 0..iterations(5000) {
            let (a, shift) = (random.edgy(100), random.below(140) as i64);
            let divisor = &random.edgy(100).abs() + &Int::ONE;
            let power = Int::from(BigInt::from(1) << shift);
            assert_eq!(a.shifted(shift), &a * &power);
            assert_eq!(a.shifted(-shift), a.div_floor(&power));
            let quotient = (&a * &power).div_floor(&divisor);
            assert_eq!(a.shifted_quotient(shift, &divisor), quotient);
        }
    }
}
