//! Conjugation by a large power, within the least invariant subgroup that holds the element.
//!
//! In a skew basis, the images of all generators can grow exponentially while those of an element do
//! not. The squares of the conjugation are then taken on an induced sequence of that subgroup.

use super::collector::Collector;
use super::growth::Growth;
use super::{Arithmetic, Sequence};
use crate::integer::Int;
use crate::lattice::{bits, is_zero, Vector};

impl Collector {
    /// The image of `x` under the power `exponent`, ignoring its sign, of an automorphism.
    pub(super) fn iterate(
        &self,
        automorphism: impl Fn(&[Int]) -> Vector,
        mut x: Vector,
        exponent: &Int,
    ) -> Vector {
        let (mut subgroup, mut images) = (Sequence::default(), vec![x.clone()]);
        let outside = |subgroup: &Sequence, y: &Vector| !subgroup.sift(self, &mut y.clone());
        while images.iter().any(|y| outside(&subgroup, y)) {
            subgroup.extend(self, images, &[]);
            images = subgroup
                .elements()
                .iter()
                .map(|u| automorphism(u))
                .collect();
        }
        let mapped = |images: &[Vector], y: &[Int]| {
            self.combination(images, &self.exponents(&subgroup, y.into()), y.len())
        };
        let mut growth = Growth::default();
        for rung in 0..exponent.bits() {
            if rung > 0 {
                images = images.iter().map(|y| mapped(&images, y)).collect();
            }
            if exponent.bit(rung) {
                x = mapped(&images, &x);
            }
            let size = images.iter().map(|y| bits(y)).max().unwrap_or(0);
            growth.observe(size, exponent.bits() - 1 - rung);
        }
        x
    }

    /// Those of an element of a subgroup, in its sequence.
    fn exponents(&self, subgroup: &Sequence, mut x: Vector) -> Vector {
        let exponent = |(u, &d): (&Vector, &usize)| {
            let exponent = x[d].div_floor(&u[d]);
            x = self.left_quotient(&self.power(u, &exponent), &x);
            exponent
        };
        let elements = subgroup.elements().iter().zip(subgroup.depths());
        let exponents = elements.map(exponent).collect();
        debug_assert!(is_zero(&x));
        exponents
    }
}
