//! What the algorithms on subgroups need of a group.

use crate::integer::Int;
use crate::lattice::{copy, zero, Vector};

/// A group whose elements are integer vectors, with zero the identity. The first [`top`]
/// coordinates place an element in a finite quotient; the next, up to [`length`], are exponents of
/// a polycyclic sequence of the kernel.
///
/// Where the elements that vanish before position m form a normal subgroup, the operations also
/// take vectors cut to length m, and compute in the quotient.
///
/// [`top`]: Arithmetic::top
/// [`length`]: Arithmetic::length
pub(crate) trait Arithmetic {
    fn top(&self) -> usize;

    fn length(&self) -> usize;

    /// The relative order at a polycyclic position, or zero if infinite.
    fn relative_order(&self, position: usize) -> &Int;

    /// Elements of at least this depth commute.
    fn abelian_from(&self) -> usize;

    /// `x = x * y`, where `y` is at least as long as `x`.
    fn multiply(&self, x: &mut [Int], y: &[Int]);

    fn inverse(&self, x: &[Int]) -> Vector;

    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        self.power_by_squaring(x, exponent)
    }

    /// `x = x * y^exponent`.
    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        if exponent.is_one() {
            self.multiply(x, y);
        } else if !exponent.is_zero() {
            self.multiply(x, &self.power(&y[..x.len()], exponent));
        }
    }

    /// `x⁻¹ * y`.
    fn left_quotient(&self, x: &[Int], y: &[Int]) -> Vector {
        self.product(&self.inverse(x), y)
    }

    fn product(&self, x: &[Int], y: &[Int]) -> Vector {
        let mut result = copy(x);
        self.multiply(&mut result, y);
        result
    }

    /// `y⁻¹ * x * y`.
    fn conjugate(&self, x: &[Int], y: &[Int]) -> Vector {
        self.left_quotient(y, &self.product(x, y))
    }

    /// `x⁻¹ * y⁻¹ * x * y`.
    fn commutator(&self, x: &[Int], y: &[Int]) -> Vector {
        self.left_quotient(&self.product(y, x), &self.product(x, y))
    }

    /// The product of `elements[i]^exponents[i]`, cut to `length`.
    fn combination(&self, elements: &[Vector], exponents: &[Int], length: usize) -> Vector {
        let mut result = zero(length);
        for (element, exponent) in elements.iter().zip(exponents) {
            if !exponent.is_zero() {
                self.multiply_power(&mut result, element, exponent);
            }
        }
        result
    }

    fn power_by_squaring(&self, x: &[Int], exponent: &Int) -> Vector {
        if exponent.is_zero() {
            return zero(x.len());
        }
        let base = if exponent.is_negative() {
            self.inverse(x)
        } else {
            copy(x)
        };
        let mut result = base.clone();
        let mut growth = super::conjugation::Growth::default();
        for bit in (0..exponent.bits() - 1).rev() {
            result = self.product(&result, &result);
            if exponent.bit(bit) {
                self.multiply(&mut result, &base);
            }
            growth.observe(&result, bit);
        }
        result
    }
}

/// The direct product in which the graph of a map lies. An element is an argument followed by its
/// image. Sifting looks at the argument alone, so the image is carried along.
pub(crate) struct Graph<'a, A>(pub &'a A, pub &'a A);

impl<A: Arithmetic> Graph<'_, A> {
    pub fn pair(argument: &[Int], image: &[Int]) -> Vector {
        argument.iter().chain(image).cloned().collect()
    }

    fn both(&self, x: &[Int], operation: impl Fn(&A, &[Int]) -> Vector) -> Vector {
        let (argument, image) = x.split_at(self.length());
        Self::pair(&operation(self.0, argument), &operation(self.1, image))
    }
}

impl<A: Arithmetic> Arithmetic for Graph<'_, A> {
    fn top(&self) -> usize {
        self.0.top()
    }

    fn length(&self) -> usize {
        self.0.length()
    }

    fn relative_order(&self, position: usize) -> &Int {
        self.0.relative_order(position)
    }

    /// The images commute too if the map is a homomorphism, which callers check afterwards.
    fn abelian_from(&self) -> usize {
        self.0.abelian_from()
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        self.multiply_power(x, y, &Int::ONE);
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        let (argument, image) = x.split_at_mut(self.length());
        self.0.multiply_power(argument, y, exponent);
        self.1.multiply_power(image, &y[self.length()..], exponent);
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        self.both(x, A::inverse)
    }

    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        self.both(x, |group, part| group.power(part, exponent))
    }
}
