//! What the algorithms on subgroups need of a group.

use super::growth::Growth;
use crate::integer::Int;
use crate::lattice::{bits, copy, depth, is_zero, zero, Vector};
use std::cell::Cell;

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

    /// Any two such elements commute.
    fn in_abelian_tail(&self, x: &[Int]) -> bool {
        depth(&x[..self.abelian_from().min(x.len())]).is_none()
    }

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

    /// Is told what is left of an element that sifted through a subgroup.
    fn discard(&self, _rest: &[Int]) {}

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
        let mut growth = Growth::default();
        for bit in (0..exponent.bits() - 1).rev() {
            result = self.product(&result, &result);
            if exponent.bit(bit) {
                self.multiply(&mut result, &base);
            }
            growth.observe(bits(&result), bit);
        }
        result
    }
}

/// The direct product in which the graph of a map lies. An element is an argument followed by its
/// image. Sifting looks at the argument alone, so the image is carried along.
///
/// Once the identity has been seen to have another image, nothing bounds the images. They are then
/// computed only while they are small, which as a rule is long enough to name a broken relation.
pub(crate) struct Graph<'a, A> {
    source: &'a A,
    range: &'a A,
    broken: Cell<bool>,
    abandoned: Cell<bool>,
}

impl<'a, A: Arithmetic> Graph<'a, A> {
    pub fn new(source: &'a A, range: &'a A) -> Self {
        Graph {
            source,
            range,
            broken: Cell::new(false),
            abandoned: Cell::new(false),
        }
    }

    pub fn pair(argument: &[Int], image: &[Int]) -> Vector {
        argument.iter().chain(image).cloned().collect()
    }

    /// Whether this is the graph of no map, and the images mean nothing.
    pub fn is_abandoned(&self) -> bool {
        self.abandoned.get()
    }
}

impl<A: Arithmetic> Arithmetic for Graph<'_, A> {
    fn top(&self) -> usize {
        self.source.top()
    }

    fn length(&self) -> usize {
        self.source.length()
    }

    fn relative_order(&self, position: usize) -> &Int {
        self.source.relative_order(position)
    }

    /// The images commute too if the map is a homomorphism, which callers check afterwards.
    fn abelian_from(&self) -> usize {
        self.source.abelian_from()
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        self.multiply_power(x, y, &Int::ONE);
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        let (argument, image) = x.split_at_mut(self.length());
        self.source.multiply_power(argument, y, exponent);
        let factor = &y[self.length()..];
        if self.broken.get() && factor.iter().chain([exponent]).any(|e| e.bits() > 8) {
            self.abandoned.set(true);
        }
        if !self.is_abandoned() {
            self.range.multiply_power(image, factor, exponent);
        }
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        self.power(x, &Int::MINUS_ONE)
    }

    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        let mut power = zero(x.len());
        self.multiply_power(&mut power, x, exponent);
        power
    }

    fn discard(&self, rest: &[Int]) {
        self.broken.set(self.broken.get() || !is_zero(rest));
    }
}
