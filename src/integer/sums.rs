//! Sums of products of large integers, gathered in limbs so that no product is allocated.

use super::{Int, Repr};
use crate::control;
use num_bigint::{BigInt, Sign};

/// If both factors have more limbs than this, Karatsuba's method is the quicker.
const SCHOOLBOOK_LIMBS: usize = 48;

/// A list of integers, laid out for many inner products.
pub(crate) struct Limbs {
    /// The absolute values end to end, each from its least significant limb.
    limbs: Vec<u64>,
    /// Where each integer ends, and whether it is negative.
    ends: Vec<(usize, bool)>,
    longest: usize,
}

/// `sum += a * b`, where the sum has room for the result.
#[inline]
fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    for (i, &factor) in a.iter().enumerate() {
        let (row, above) = sum[i..].split_at_mut(b.len());
        let mut carry = 0;
        for (limb, &other) in row.iter_mut().zip(b) {
            let total = u128::from(factor) * u128::from(other) + u128::from(*limb);
            let total = total + u128::from(carry);
            (*limb, carry) = (total as u64, (total >> 64) as u64);
        }
        for limb in above {
            let overflows;
            (*limb, overflows) = limb.overflowing_add(carry);
            if !overflows {
                break;
            }
            carry = 1;
        }
    }
}

fn integer(limbs: &[u64]) -> BigInt {
    let mut halves = Vec::with_capacity(2 * limbs.len());
    for &limb in limbs {
        halves.extend([limb as u32, (limb >> 32) as u32]);
    }
    BigInt::new(Sign::Plus, halves)
}

impl<'a> FromIterator<&'a Int> for Limbs {
    fn from_iter<I: IntoIterator<Item = &'a Int>>(values: I) -> Limbs {
        let (mut limbs, mut ends, mut longest) = (Vec::new(), Vec::new(), 0);
        for a in values {
            let start = limbs.len();
            match &a.0 {
                Repr::Small(0) => {}
                Repr::Small(a) => limbs.push(a.unsigned_abs()),
                Repr::Big(a) => limbs.extend(a.iter_u64_digits()),
            }
            longest = longest.max(limbs.len() - start);
            ends.push((limbs.len(), a.is_negative()));
        }
        control::tick(8 + (ends.len() + limbs.len()) as u64 / 4);
        Limbs {
            limbs,
            ends,
            longest,
        }
    }
}

impl Limbs {
    /// The sum of the products, over the shorter of the two.
    pub fn dot(&self, other: &Limbs) -> Int {
        // With a limb to spare, fewer than 2⁶⁴ products cannot overflow.
        let room = self.longest + other.longest + 1;
        let (mut sums, mut starts, mut work) = (vec![0; 2 * room], (0, 0), 16 * room);
        let mut large = BigInt::ZERO;
        for (&(i, first), &(j, second)) in self.ends.iter().zip(&other.ends) {
            let (a, b) = (&self.limbs[starts.0..i], &other.limbs[starts.1..j]);
            let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
            starts = (i, j);
            if a.len() <= SCHOOLBOOK_LIMBS {
                work += 4 + a.len() * (b.len() + 4);
                add_product(&mut sums[room * usize::from(first != second)..], a, b);
                continue;
            }
            Int::charge(64 * (a.len() + b.len() - 2) as u64);
            let product = integer(a) * integer(b);
            large += if first == second { product } else { -product };
        }
        control::tick(10 + work as u64 / 12);
        let sum = Int::from(integer(&sums[..room]) - integer(&sums[room..]) + large);
        Int::check_size(sum.bits());
        sum
    }
}
