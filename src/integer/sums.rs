//! Sums of products of large integers, gathered in limbs so that no product is allocated.

use super::{Int, Repr};
use crate::control;
use num_bigint::{BigInt, BigUint};
use smallvec::SmallVec;

/// If both factors are longer than this, Karatsuba's method is the quicker.
const SCHOOLBOOK_BITS: u64 = 48 * 64;

type Limbs = SmallVec<[u64; 32]>;

fn limbs(a: &Int) -> Limbs {
    match &a.0 {
        Repr::Small(a) => Limbs::from_slice(&[a.unsigned_abs()]),
        Repr::Big(a) => a.iter_u64_digits().collect(),
    }
}

/// `sum += a * b`. The sum keeps a limb to spare, which fewer than 2⁶⁴ products cannot overflow.
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    control::tick(2 + (a.len() * b.len() / 12) as u64);
    sum.resize(sum.len().max(a.len() + b.len() + 1), 0);
    for (i, &factor) in a.iter().enumerate() {
        let (row, above) = sum[i..].split_at_mut(b.len());
        let mut carry = 0;
        for (limb, &other) in row.iter_mut().zip(b) {
            let total = u128::from(factor) * u128::from(other) + u128::from(*limb) + carry;
            (*limb, carry) = (total as u64, total >> 64);
        }
        for limb in above {
            if carry == 0 {
                break;
            }
            let total = u128::from(*limb) + carry;
            (*limb, carry) = (total as u64, total >> 64);
        }
    }
}

impl Int {
    /// Over the shorter of the two.
    #[inline]
    pub(crate) fn sum_of_products(v: &[Int], w: &[Int]) -> Int {
        let mut sum = 0i64;
        for (k, (a, b)) in v.iter().zip(w).enumerate() {
            let next = || a.to_i64()?.checked_mul(b.to_i64()?)?.checked_add(sum);
            match next() {
                Some(next) => sum = next,
                None => return Int::large_sum(sum.into(), &v[k..], &w[k..]),
            }
        }
        sum.into()
    }

    #[cold]
    fn large_sum(mut sum: Int, v: &[Int], w: &[Int]) -> Int {
        let mut by_sign = [Vec::new(), Vec::new()];
        for (a, b) in v
            .iter()
            .zip(w)
            .filter(|(a, b)| !a.is_zero() && !b.is_zero())
        {
            let (a, b) = if a.bits() <= b.bits() { (a, b) } else { (b, a) };
            if a.bits() > SCHOOLBOOK_BITS || a.bits() + b.bits() < 63 {
                sum.add_mul(a, b);
            } else {
                let part = &mut by_sign[usize::from(a.is_negative() != b.is_negative())];
                add_product(part, &limbs(a), &limbs(b));
            }
        }
        let [positive, negative] = by_sign.map(|limbs| {
            let halves = limbs
                .iter()
                .flat_map(|&limb| [limb as u32, (limb >> 32) as u32]);
            BigInt::from(BigUint::new(halves.collect()))
        });
        sum += &(positive - negative).into();
        Int::check_size(sum.bits());
        sum
    }
}
