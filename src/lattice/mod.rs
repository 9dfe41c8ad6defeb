//! Integer vectors, matrices and lattices. Matrices act on row vectors from the right.

mod congruences;
mod determinant;
mod echelon;
mod exterior;
mod hermite;
mod lifting;
mod lll;
mod matrix;
mod smith;
mod span;
#[cfg(test)]
mod tests;

pub(crate) use exterior::ExteriorPowers;
pub(crate) use hermite::Lattice;
pub(crate) use lll::ReducedBasis;
pub(crate) use matrix::Matrix;
pub(crate) use span::Span;

use crate::control;
use crate::integer::Int;
use smallvec::SmallVec;

/// Vectors up to this length are not allocated.
const INLINE: usize = 10;

pub(crate) type Vector = SmallVec<[Int; INLINE]>;

#[inline]
pub(crate) fn zero(length: usize) -> Vector {
    if length <= INLINE {
        Vector::from_buf_and_len([Int::ZERO; INLINE], length)
    } else {
        control::spend(2 + length as u64 / 8);
        Vector::from_vec(std::iter::repeat_with(Int::default).take(length).collect())
    }
}

#[inline]
pub(crate) fn copy(v: &[Int]) -> Vector {
    let mut result = zero(v.len());
    result.clone_from_slice(v);
    result
}

pub(crate) fn unit(length: usize, position: usize) -> Vector {
    let mut v = zero(length);
    v[position] = Int::ONE;
    v
}

#[inline]
pub(crate) fn is_zero(v: &[Int]) -> bool {
    v.iter().all(Int::is_zero)
}

/// The position of the first entry that is not zero.
#[inline]
pub(crate) fn depth(v: &[Int]) -> Option<usize> {
    if v.len() > 64 {
        control::tick(v.len() as u64 / 32);
    }
    v.iter().position(|a| !a.is_zero())
}

/// The bit length of the largest entry.
pub(crate) fn bits(v: &[Int]) -> u64 {
    v.iter().map(Int::bits).max().unwrap_or(0)
}

/// `v += factor * w`, over the shorter of the two.
#[inline]
pub(crate) fn add_multiple(v: &mut [Int], factor: &Int, w: &[Int]) {
    if factor.is_zero() {
        return;
    }
    control::tick(1 + v.len() as u64 / 8);
    for (a, b) in v.iter_mut().zip(w) {
        if !b.is_zero() {
            a.add_mul(factor, b);
        }
    }
}

/// The sum of the products, over the shorter of the two.
pub(crate) fn dot(v: &[Int], w: &[Int]) -> Int {
    control::tick(1 + v.len() as u64 / 8);
    let mut sum = Int::ZERO;
    v.iter().zip(w).for_each(|(a, b)| sum.add_mul(a, b));
    sum
}

pub(crate) fn scaled(factor: &Int, v: &[Int]) -> Vector {
    let mut result = zero(v.len());
    add_multiple(&mut result, factor, v);
    result
}

pub(crate) fn difference(v: &[Int], w: &[Int]) -> Vector {
    let mut result = copy(v);
    result.iter_mut().zip(w).for_each(|(a, b)| *a -= b);
    result
}

/// Steps to the next vector within the bounds, or returns `false` after the last.
pub(crate) fn increment(point: &mut [Int], bounds: &[Int]) -> bool {
    control::tick(1);
    for (entry, bound) in point.iter_mut().zip(bounds).rev() {
        *entry += &Int::ONE;
        if *entry < *bound {
            return true;
        }
        *entry = Int::ZERO;
    }
    false
}
