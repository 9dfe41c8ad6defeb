//! Real and complex intervals with dyadic midpoints and radii.
//!
//! The result of each operation contains its value at all points of the operands. Dropping low bits
//! moves the midpoint by less than one unit and the radius by less than one, so it adds two units.

use crate::control;
use crate::integer::Int;
use std::ops::{Add, Mul, Neg, Sub};

/// The largest precision at which all operations stay in machine words.
pub(super) const WORD_PRECISION: i64 = 60;

/// The interval (`middle` ± `radius`) · 2^`exponent`.
#[derive(Clone, Debug)]
pub(super) struct Interval {
    middle: Int,
    radius: Int,
    exponent: i64,
    /// The bits to keep. An operation uses the larger of its operands'.
    precision: i64,
}

impl Interval {
    pub const ZERO: Interval = Interval::exact(Int::ZERO, 0, WORD_PRECISION);
    pub const ONE: Interval = Interval::exact(Int::ONE, 0, WORD_PRECISION);

    const fn exact(middle: Int, exponent: i64, precision: i64) -> Interval {
        Interval {
            middle,
            radius: Int::ZERO,
            exponent,
            precision,
        }
    }

    pub fn new(value: &Int, precision: i64) -> Interval {
        Interval::exact(value.clone(), 0, precision).rounded(precision)
    }

    /// An interval around this one, with the given precision.
    pub fn rounded(mut self, precision: i64) -> Interval {
        let excess = self.bits() - precision;
        if excess > 0 {
            self.exponent += excess;
            self.middle = self.middle.shifted(-excess);
            self.radius = &self.radius.shifted(-excess) + &Int::from(2);
        }
        self.precision = precision;
        self
    }

    #[inline]
    fn bits(&self) -> i64 {
        self.middle.bits().max(self.radius.bits()) as i64
    }

    /// The midpoint and radius in units of 2^`exponent`.
    #[inline]
    fn in_units(&self, exponent: i64) -> (Int, Int) {
        let shift = self.exponent - exponent;
        let mut radius = self.radius.shifted(shift);
        if shift < 0 {
            radius += &Int::from(2);
        }
        (self.middle.shifted(shift), radius)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.middle.is_zero() && self.radius.is_zero()
    }

    pub fn contains_zero(&self) -> bool {
        self.middle.abs() <= self.radius
    }

    pub fn is_positive(&self) -> bool {
        self.middle > self.radius
    }

    /// Whether all points are below 2^`exponent` in absolute value.
    pub fn is_below(&self, exponent: i64) -> bool {
        self.is_zero() || self.exponent + self.bits() < exponent
    }

    /// Whether the radius is below 2^−`bits` times the midpoint's absolute value.
    pub fn is_accurate(&self, bits: i64) -> bool {
        self.radius < self.middle.abs().shifted(-bits)
            || self.radius.is_zero() && !self.middle.is_zero()
    }

    pub fn midpoint(&self) -> Interval {
        Interval::exact(self.middle.clone(), self.exponent, self.precision)
    }

    /// The least interval about zero that contains this one.
    pub fn symmetric(&self) -> Interval {
        Interval {
            middle: Int::ZERO,
            radius: &self.middle.abs() + &self.radius,
            ..*self
        }
    }

    /// The product with 2^`shift`.
    pub fn shifted(mut self, shift: i64) -> Interval {
        self.exponent += shift;
        self
    }

    /// The midpoint times 2^`shift`, rounded down.
    pub fn scaled_midpoint(&self, shift: i64) -> Int {
        self.middle.shifted(self.exponent + shift)
    }

    /// The integer part, if all points have the same.
    pub fn floor(&self) -> Option<Int> {
        let lower = (&self.middle - &self.radius).shifted(self.exponent);
        (lower == (&self.middle + &self.radius).shifted(self.exponent)).then_some(lower)
    }

    /// The reciprocal, if all points are positive.
    pub fn reciprocal(&self) -> Option<Interval> {
        if !self.is_positive() {
            return None;
        }
        // For x within r of m, |1/x − 1/m| ≤ (1/m) · r/(m − r).
        let shift = self.precision + self.bits() - 1;
        let middle = Int::ONE.shifted_quotient(shift, &self.middle);
        let least = &self.middle - &self.radius;
        let error = self.radius.shifted_quotient(middle.bits() as i64, &least);
        Some(Interval {
            middle,
            radius: &error + &Int::from(2),
            exponent: -shift - self.exponent,
            precision: self.precision,
        })
    }

    /// The quotient by a positive integer, with the same absolute precision.
    fn divided(&self, divisor: i64) -> Interval {
        let divisor = Int::from(divisor);
        Interval {
            middle: self.middle.div_floor(&divisor),
            radius: &self.radius.div_floor(&divisor) + &Int::from(2),
            ..*self
        }
    }

    /// log((1 + z)/(1 − z)) = 2 Σ z²ⁱ⁺¹/(2i + 1). For |z| ≤ 1/2 the tail from a term on is at most
    /// twice that term's power of z.
    fn twice_artanh(&self) -> Interval {
        let square = self * self;
        let (mut sum, mut power, mut degree) = (Interval::ZERO, self.clone(), 1);
        while !power.is_below(8 - self.precision) {
            control::tick(1);
            sum = &sum + &power.divided(degree);
            power = &power * &square;
            degree += 2;
        }
        (&sum + &power.symmetric().shifted(1)).shifted(1)
    }

    pub fn log_two(precision: i64) -> Interval {
        let third = Interval::new(&Int::from(3), precision).reciprocal();
        third.expect("three is positive").twice_artanh()
    }

    /// The natural logarithm of a positive interval with eight accurate bits, at the precision of
    /// `log_two`.
    pub fn log(&self, log_two: &Interval) -> Interval {
        assert!(self.is_positive() && self.is_accurate(8));
        let x = self.clone().rounded(log_two.precision);
        // This puts the midpoint between 3/4 and 3/2.
        let bits = x.middle.bits();
        let twos = x.exponent + bits as i64 - 1 + i64::from(bits > 1 && x.middle.bit(bits - 2));
        let x = x.shifted(-twos);
        let reciprocal = (&x + &Interval::ONE).reciprocal().expect("x is positive");
        let z = &(&x - &Interval::ONE) * &reciprocal;
        &z.twice_artanh() + &(log_two * &Interval::new(&twos.into(), log_two.precision))
    }

    #[inline]
    fn word_product(&self, other: &Interval) -> Option<Interval> {
        let (a, b) = (self.middle.to_i64()?, other.middle.to_i64()?);
        let (r, s) = (self.radius.to_i64()?, other.radius.to_i64()?);
        let size = |a: i64| u128::from(a.unsigned_abs());
        let middle = i128::from(a) * i128::from(b);
        let radius = size(a) * size(s) + size(b) * size(r) + size(r) * size(s);
        let bits = i64::from(128 - (middle.unsigned_abs() | radius).leading_zeros());
        let excess = (bits - WORD_PRECISION).max(0);
        Some(Interval {
            middle: Int::from((middle >> excess) as i64),
            radius: Int::from((radius >> excess) as i64 + if excess > 0 { 2 } else { 0 }),
            exponent: self.exponent + other.exponent + excess,
            precision: WORD_PRECISION,
        })
    }

    fn long_product(&self, other: &Interval) -> Interval {
        let mut radius = &self.middle.abs() * &other.radius;
        radius.add_mul(&(&other.middle.abs() + &other.radius), &self.radius);
        let precision = self.precision.max(other.precision);
        let product = Interval {
            middle: &self.middle * &other.middle,
            radius,
            exponent: self.exponent + other.exponent,
            precision,
        };
        product.rounded(precision)
    }

    #[inline]
    fn combined(&self, other: &Interval, operation: impl Fn(&mut Int, &Int)) -> Interval {
        let precision = self.precision.max(other.precision);
        let exponent = match (self.is_zero(), other.is_zero()) {
            (true, _) => other.exponent,
            (_, true) => self.exponent,
            _ => {
                let top = (self.exponent + self.bits()).max(other.exponent + other.bits());
                self.exponent.min(other.exponent).max(top - precision)
            }
        };
        let in_units = |x: &Interval| match x.is_zero() {
            true => (Int::ZERO, Int::ZERO),
            false => x.in_units(exponent),
        };
        let ((mut middle, mut radius), (term, error)) = (in_units(self), in_units(other));
        operation(&mut middle, &term);
        radius += &error;
        Interval {
            middle,
            radius,
            exponent,
            precision,
        }
    }
}

impl Add for &Interval {
    type Output = Interval;
    fn add(self, other: &Interval) -> Interval {
        self.combined(other, |a, b| *a += b)
    }
}

impl Sub for &Interval {
    type Output = Interval;
    fn sub(self, other: &Interval) -> Interval {
        self.combined(other, |a, b| *a -= b)
    }
}

impl Mul for &Interval {
    type Output = Interval;
    #[inline]
    fn mul(self, other: &Interval) -> Interval {
        let short = self.precision.max(other.precision) == WORD_PRECISION;
        let product = short.then(|| self.word_product(other)).flatten();
        product.unwrap_or_else(|| self.long_product(other))
    }
}

impl Neg for &Interval {
    type Output = Interval;
    fn neg(self) -> Interval {
        Interval {
            middle: -&self.middle,
            radius: self.radius.clone(),
            ..*self
        }
    }
}

/// The sum of the products of corresponding entries.
pub(super) fn dot(a: &[Interval], b: &[Interval]) -> Interval {
    control::tick(1);
    let terms = a
        .iter()
        .zip(b)
        .filter(|(a, b)| !a.is_zero() && !b.is_zero());
    terms.fold(Interval::ZERO, |sum, (a, b)| &sum + &(a * b))
}

/// A rectangle in the complex plane.
#[derive(Clone, Debug)]
pub(super) struct Complex {
    pub re: Interval,
    pub im: Interval,
}

impl Complex {
    pub const ZERO: Complex = Complex::real(Interval::ZERO);
    pub const ONE: Complex = Complex::real(Interval::ONE);

    pub const fn real(re: Interval) -> Complex {
        let im = Interval::ZERO;
        Complex { re, im }
    }

    pub fn map(&self, f: impl Fn(&Interval) -> Interval) -> Complex {
        let (re, im) = (f(&self.re), f(&self.im));
        Complex { re, im }
    }

    pub fn plus_real(mut self, term: &Interval) -> Complex {
        self.re = &self.re + term;
        self
    }

    pub fn conjugate(&self) -> Complex {
        let (re, im) = (self.re.clone(), -&self.im);
        Complex { re, im }
    }

    /// The square of the absolute value.
    pub fn norm(&self) -> Interval {
        &(&self.re * &self.re) + &(&self.im * &self.im)
    }

    /// The reciprocal, if zero can be excluded.
    pub fn reciprocal(&self) -> Option<Complex> {
        let scale = self.norm().reciprocal()?;
        Some(self.conjugate().map(|part| part * &scale))
    }

    pub fn is_apart_from(&self, other: &Complex) -> bool {
        !(&self.re - &other.re).contains_zero() || !(&self.im - &other.im).contains_zero()
    }

    /// The binary logarithm of the midpoint's absolute value to within one, unless that is zero.
    pub fn magnitude(&self) -> Option<i64> {
        self.largest(|part| &part.middle)
    }

    /// Whether the midpoint is at most a few times the larger radius.
    pub fn is_noise(&self) -> bool {
        self.magnitude() <= self.largest(|part| &part.radius).map(|bits| bits + 2)
    }

    fn largest(&self, field: impl Fn(&Interval) -> &Int) -> Option<i64> {
        let parts = [&self.re, &self.im]
            .into_iter()
            .filter(|part| !field(part).is_zero());
        parts
            .map(|part| part.exponent + field(part).bits() as i64)
            .max()
    }
}

impl Add for &Complex {
    type Output = Complex;
    fn add(self, other: &Complex) -> Complex {
        let (re, im) = (&self.re + &other.re, &self.im + &other.im);
        Complex { re, im }
    }
}

impl Sub for &Complex {
    type Output = Complex;
    fn sub(self, other: &Complex) -> Complex {
        let (re, im) = (&self.re - &other.re, &self.im - &other.im);
        Complex { re, im }
    }
}

impl Mul for &Complex {
    type Output = Complex;
    fn mul(self, other: &Complex) -> Complex {
        let re = &(&self.re * &other.re) - &(&self.im * &other.im);
        let im = &(&self.re * &other.im) + &(&self.im * &other.re);
        Complex { re, im }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::integer::random::{iterations, Random};

    /// Bits after the point of the exact values below.
    const POINT: i64 = 1000;

    fn ends(x: &Interval) -> [Int; 2] {
        [&x.middle - &x.radius, &x.middle + &x.radius].map(|a| a.shifted(x.exponent + POINT))
    }

    fn contains(x: &Interval, numerator: &Int, denominator: &Int) -> bool {
        let [lower, upper] = ends(x).map(|a| &a * denominator);
        (&lower..=&upper).contains(&numerator)
    }

    fn random_interval(random: &mut Random) -> Interval {
        let middle = &random.edgy(130) + &random.int(1 << 50).shifted(-(random.below(60) as i64));
        let radius = [Int::ZERO, Int::ONE, random.edgy(70).abs()][random.below(3)].clone();
        let exponent = random.below(200) as i64 - 100;
        let exact = Interval::exact(middle, exponent, 0);
        Interval { radius, ..exact }.rounded(WORD_PRECISION << random.below(2))
    }

    #[test]
    fn results_contain_the_values_at_the_ends() {
        let mut random = Random(42);
        let one = Int::ONE.shifted(POINT);
        for _ in 0..iterations(5000) {
            let (x, y) = (random_interval(&mut random), random_interval(&mut random));
            for a in ends(&x) {
                for b in ends(&y) {
                    assert!(contains(&(&x + &y), &(&a + &b), &Int::ONE));
                    assert!(contains(&(&x - &y), &(&a - &b), &Int::ONE));
                    assert!(contains(&(&x * &y), &(&a * &b), &one));
                }
                assert!(contains(&x.divided(7), &a, &Int::from(7)));
                assert!(x
                    .reciprocal()
                    .is_none_or(|r| contains(&r, &(&one * &one), &a)));
                assert!(x.floor().is_none_or(|floor| floor == a.shifted(-POINT)));
            }
        }
    }

    #[test]
    fn logarithms_are_narrow_and_additive() {
        let mut random = Random(43);
        let digits: num_bigint::BigInt = "2302585092994045684017991454684".parse().unwrap();
        let log =
            |a: &Int, precision| Interval::new(a, precision).log(&Interval::log_two(precision));
        let scale = Interval::new(&Int::from(num_bigint::BigInt::from(10).pow(30)), 240);
        assert_eq!(
            (&log(&Int::from(10), 240) * &scale).floor(),
            Some(digits.into())
        );
        for _ in 0..iterations(300) {
            let [a, b] = [(); 2].map(|()| &(&random.edgy(99) * &random.int(999)).abs() + &Int::ONE);
            let precision = WORD_PRECISION << random.below(3);
            let error = &log(&(&a * &b), 480) - &(&log(&a, precision) + &log(&b, precision));
            assert!(error.contains_zero() && error.is_below(24 - precision));
        }
    }
}
