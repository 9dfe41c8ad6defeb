//! Disjoint rectangles around the complex roots of a monic squarefree polynomial f of degree n.
//!
//! Aberth's iteration proposes points zᵢ, and nothing about them is trusted. The roots are the
//! eigenvalues of diag(zᵢ) − (Wᵢ)ᵢⱼ, with Wᵢ = f(zᵢ)/∏(zᵢ − zⱼ). So by Gershgorin's theorem the discs
//! of radius n|Wᵢ| about the zᵢ hold one root each if they are disjoint. The precision doubles until
//! they are.

use super::interval::{Complex, Interval, WORD_PRECISION};
use super::polynomial::Polynomial;
use crate::control;
use crate::integer::Int;

pub(super) struct Roots {
    pub precision: i64,
    /// One for each root. That of a real root has imaginary part exactly zero, and the others miss
    /// the real axis.
    pub rectangles: Vec<Complex>,
    points: Vec<Complex>,
}

impl Roots {
    pub fn isolate(f: &Polynomial) -> Roots {
        Roots::search(f, starting_points(f), WORD_PRECISION, Some)
    }

    /// The same roots in the same order, with at least twice the precision.
    pub fn refined(&self, f: &Polynomial) -> Roots {
        let points = perturbed(&self.points, self.precision);
        Roots::search(f, points, 2 * self.precision, |rectangles| {
            let matching = |old: &Complex| {
                let mut near = rectangles.iter().filter(|new| !new.is_apart_from(old));
                near.next().filter(|_| near.next().is_none()).cloned()
            };
            self.rectangles.iter().map(matching).collect()
        })
    }

    fn search(
        f: &Polynomial,
        mut points: Vec<Complex>,
        mut precision: i64,
        arrange: impl Fn(Vec<Complex>) -> Option<Vec<Complex>>,
    ) -> Roots {
        loop {
            let coefficients = coefficients(f, precision);
            converge(&coefficients, &mut points, precision);
            if let Some(rectangles) = enclose(&coefficients, &points).and_then(&arrange) {
                return Roots {
                    precision,
                    rectangles,
                    points,
                };
            }
            points = perturbed(&points, precision);
            precision *= 2;
        }
    }
}

/// The coefficients below the leading one, from the top down.
pub(super) fn coefficients(f: &Polynomial, precision: i64) -> Vec<Interval> {
    let lower = f.0.iter().rev().skip(1);
    lower.map(|a| Interval::new(a, precision)).collect()
}

/// The stages of Horner's rule: the coefficients of the quotient by x − z from the top down, and
/// then the value at z.
pub(super) fn horner(coefficients: &[Interval], z: &Complex) -> Vec<Complex> {
    control::tick(coefficients.len() as u64);
    let mut stages = Vec::with_capacity(coefficients.len() + 1);
    stages.push(Complex::ONE);
    for (i, a) in coefficients.iter().enumerate() {
        stages.push((&stages[i] * z).plus_real(a));
    }
    stages
}

/// The value at z of the polynomial with these coefficients from the top down.
pub(super) fn evaluate(coefficients: &[Complex], z: &Complex) -> Complex {
    let step = |value: Complex, a: &Complex| &(&value * z) + a;
    coefficients[1..].iter().fold(coefficients[0].clone(), step)
}

/// Points near the unit circle, a golden angle apart: evenly spread, and never mirror images.
fn directions() -> impl Iterator<Item = Complex> {
    let part = |a: i64| Interval::new(&a.into(), WORD_PRECISION).shifted(-20);
    let (re, im) = (part(-773_187), part(708_303));
    let turn = Complex { re, im };
    std::iter::successors(Some(turn.clone()), move |z| {
        Some((z * &turn).map(Interval::midpoint))
    })
}

/// Each edge of the Newton polygon gives a number of roots and their rough absolute value.
fn starting_points(f: &Polynomial) -> Vec<Complex> {
    let height = |i: usize| f.0[i].bits() as i64;
    let mut points = vec![Complex::ZERO; usize::from(f.0[0].is_zero())];
    let mut directions = directions();
    while points.len() < f.degree() {
        let start = points.len();
        let ends = (start + 1..=f.degree()).filter(|&i| !f.0[i].is_zero());
        let slopes = ends.map(|i| (256 * (height(i) - height(start)) / (i - start) as i64, i));
        let (slope, end) = slopes.max().expect("the polynomial is monic");
        let mantissa = Int::from(256 + (-slope).rem_euclid(256));
        let size = Interval::new(&mantissa, WORD_PRECISION).shifted((-slope).div_euclid(256) - 8);
        let on_circle = |z: Complex| z.map(|part| (part * &size).midpoint());
        points.extend(directions.by_ref().take(end - start).map(on_circle));
    }
    points
}

/// The points at twice the precision, moved a little: the iteration cannot part equal points, nor
/// leave a line of symmetry.
fn perturbed(points: &[Complex], precision: i64) -> Vec<Complex> {
    let moved = |(z, direction): (&Complex, Complex)| {
        let z = z.map(|part| part.clone().rounded(2 * precision));
        let step = (&z * &direction).map(|part| part.clone().shifted(-precision));
        (&z + &step).map(Interval::midpoint)
    };
    points.iter().zip(directions()).map(moved).collect()
}

/// Moves each point until its value or its next step is lost in rounding, or a budget that grows with the precision
/// is spent.
fn converge(coefficients: &[Interval], points: &mut [Complex], precision: i64) {
    let n = points.len();
    let mut moving: Vec<usize> = (0..n).collect();
    for _ in 0..precision + n as i64 {
        moving.retain(|&i| {
            let Some(step) = aberth_step(coefficients, points, i) else {
                return false;
            };
            points[i] = (&points[i] - &step).map(Interval::midpoint);
            !is_last_step(&step, points, i, precision)
        });
        if moving.is_empty() {
            return;
        }
    }
}

/// The next step is well below the square of this one over the distance to the nearest point.
fn is_last_step(step: &Complex, points: &[Complex], i: usize, precision: i64) -> bool {
    let (Some(step), Some(size)) = (step.magnitude(), points[i].magnitude()) else {
        return false;
    };
    let is_far = |other: &Complex| {
        let least = 2 * step - size + precision - precision / 8;
        (&points[i] - other).magnitude() >= Some(least)
    };
    step <= size - precision + 4 || step <= size - precision / 3 && others(points, i).all(is_far)
}

/// Newton's step for f(x)/∏(x − zⱼ) at zᵢ, with the product over all other points.
fn aberth_step(coefficients: &[Interval], points: &[Complex], i: usize) -> Option<Complex> {
    let z = &points[i];
    let mut quotient = horner(coefficients, z);
    let value = quotient.pop().filter(|value| !value.is_noise())?;
    let (mut product, mut derivative) = (Complex::ONE, Complex::ZERO);
    for other in others(points, i) {
        let factor = z - other;
        derivative = &(&derivative * &factor) + &product;
        product = &product * &factor;
    }
    let slope = &(&evaluate(&quotient, z) * &product) - &(&value * &derivative);
    Some(&(&value * &product) * &slope.map(Interval::midpoint).reciprocal()?)
}

fn others(points: &[Complex], i: usize) -> impl Iterator<Item = &Complex> {
    points[..i].iter().chain(&points[i + 1..])
}

fn enclose(coefficients: &[Interval], points: &[Complex]) -> Option<Vec<Complex>> {
    let degree = Interval::new(&Int::from_usize(points.len()), WORD_PRECISION);
    let around = |(i, z): (usize, &Complex)| {
        let product = others(points, i).fold(Complex::ONE, |p, other| &p * &(z - other));
        let correction = &horner(coefficients, z).pop()? * &product.reciprocal()?;
        let error = &(&correction.re.symmetric() + &correction.im.symmetric()) * &degree;
        Some(z.map(|part| part + &error))
    };
    let rectangles: Option<Vec<Complex>> = points.iter().enumerate().map(around).collect();
    let rectangles = rectangles?;
    let isolated = |(i, z): (usize, &Complex)| {
        control::tick(points.len() as u64);
        let is_alone = |z: &Complex| others(&rectangles, i).all(|other| z.is_apart_from(other));
        if !is_alone(z) {
            None
        } else if z.im.contains_zero() {
            // The conjugate root lies in the mirror image, and so in no other rectangle.
            is_alone(&z.conjugate()).then(|| Complex::real(z.re.clone()))
        } else {
            Some(z.clone())
        }
    };
    rectangles.iter().enumerate().map(isolated).collect()
}
