//! Rational solutions of linear equations, by p-adic lifting (Dixon).
//!
//! One elimination modulo p gives the solution digit by digit, while the residual stays as small as
//! the matrix. By Cramer's rule and Hadamard's bound, enough digits determine the fractions.

use super::echelon::Echelon;
use super::{dot, is_zero, scaled, zero, Vector};
use crate::control;
use crate::integer::{Int, Modulus};
use num_bigint::BigInt;

/// A rational vector, with its least positive denominator.
#[derive(Clone)]
pub(super) struct Fractions {
    pub numerators: Vector,
    pub denominator: Int,
}

/// Combinations of the rows of a matrix that are independent modulo a prime.
pub(super) struct Lifting {
    pub echelon: Echelon,
    /// The columns of the pivots, on those rows: a square matrix.
    square: Vec<Column>,
    /// The other columns on those rows, each with its index.
    others: Vec<(usize, Vector)>,
    /// No minor of the square matrix has more bits.
    pub minor_bits: u64,
}

enum Column {
    /// The sum of their products with digits fits two words.
    Words(Vec<i64>),
    Large(Vec<Int>),
}

impl Column {
    fn new(entries: Vector) -> Column {
        let fits = |a: &Int| a.bits() + u64::from(entries.len().ilog2()) < 62;
        let words = entries.iter().map(|a| a.to_i64().filter(|_| fits(a)));
        let words = words.collect::<Option<_>>();
        words.map_or_else(|| Column::Large(entries.into_vec()), Column::Words)
    }

    /// (`residual` − `digits`·column)/p.
    fn advance(&self, residual: &Int, digits: &[i64], p: Modulus) -> Int {
        control::tick(1);
        let product = match self {
            Column::Words(words) => {
                let pairs = words.iter().zip(digits);
                let products = pairs.map(|(&a, &b)| i128::from(a) * i128::from(b));
                let sum = products.fold(0, i128::wrapping_add);
                let small = residual.to_i64().map(i128::from);
                if let Some(Ok(next)) = small.map(|r| i64::try_from((r - sum) / i128::from(p.0))) {
                    return next.into();
                }
                BigInt::from(sum).into()
            }
            Column::Large(entries) => {
                let digits: Vec<Int> = digits.iter().map(|&a| a.into()).collect();
                dot(entries, &digits)
            }
        };
        (residual - &product).div_floor(&p.to_int())
    }
}

/// A bound on the bits of the product of the lengths of some vectors.
fn length_bits<'a>(vectors: impl Iterator<Item = &'a [Int]>) -> u64 {
    Int::product(vectors.map(|v| dot(v, v))).bits().div_ceil(2)
}

impl Lifting {
    pub fn new(field: Modulus, width: usize, rows: &[Vector]) -> Lifting {
        let echelon = Echelon::new(field, width, rows);
        let column = |j: usize| -> Vector {
            control::tick(1);
            echelon.rows.iter().map(|&i| rows[i][j].clone()).collect()
        };
        let others = (0..width).filter(|j| !echelon.columns.contains(j));
        Lifting {
            square: (echelon.columns.iter().map(|&j| Column::new(column(j)))).collect(),
            others: others.map(|j| (j, column(j))).collect(),
            minor_bits: length_bits(echelon.rows.iter().map(|&i| &rows[i][..])),
            echelon,
        }
    }

    pub fn rank(&self) -> usize {
        self.square.len()
    }

    /// The combination of the independent rows that is `target`, if there is one.
    pub fn solve(&self, target: &[Int]) -> Option<Fractions> {
        let x = self.solve_square(target);
        let holds = |(j, column): &(usize, Vector)| {
            dot(&x.numerators, column) == &x.denominator * &target[*j]
        };
        self.others.iter().all(holds).then_some(x)
    }

    fn solve_square(&self, target: &[Int]) -> Fractions {
        let (p, columns) = (self.echelon.field, &self.echelon.columns);
        let numerator_bits = self.minor_bits + length_bits(std::iter::once(target));
        let mut residual: Vector = columns.iter().map(|&j| target[j].clone()).collect();
        let (mut digits, mut modulus) = (Vec::new(), Int::ONE);
        while !is_zero(&residual) && modulus.bits() <= numerator_bits + self.minor_bits + 2 {
            let next = self.echelon.solve(residual.iter().map(|r| p.residue(r)));
            let next: Vec<i64> = next.into_iter().map(|a| p.least_lift(a)).collect();
            for (r, column) in residual.iter_mut().zip(&self.square) {
                *r = column.advance(r, &next, p);
            }
            digits.push(next);
            modulus = &modulus * &p.to_int();
        }
        let value = |i: usize| {
            control::tick(digits.len() as u64);
            let horner = |sum: BigInt, digits: &Vec<i64>| sum * p.0 + digits[i];
            Int::from(digits.iter().rev().fold(BigInt::ZERO, horner))
        };
        let values = (0..self.rank()).map(value).collect();
        if is_zero(&residual) {
            return Fractions {
                numerators: values,
                denominator: Int::ONE,
            };
        }
        reconstructed(&values, &modulus, numerator_bits)
    }

    /// The solution for a right side that depends on the seed alone, and is unlikely to be special.
    /// The matrix must be square and invertible.
    pub fn sample(&self, seed: u64) -> Fractions {
        let p = self.echelon.field;
        let powers = std::iter::successors(Some(p.power(7, 1000 + seed)), |&a| Some(p.times(a, a)));
        let entries = powers.map(|a| Int::from((a % 1021) as i64 - 510));
        self.solve_square(&entries.take(self.rank()).collect::<Vector>())
    }
}

/// The fractions with these residues, given a bound on the bits of their numerators. As a rule the
/// first denominator serves for all.
fn reconstructed(residues: &Vector, modulus: &Int, numerator_bits: u64) -> Fractions {
    let (mut numerators, mut denominator) = (zero(residues.len()), Int::ONE);
    for (i, residue) in residues.iter().enumerate() {
        let mut rest = residue * &denominator;
        rest.add_mul(&-&rest.div_nearest(modulus), modulus);
        // Euclid's algorithm, in which each remainder is congruent to its factor times the residue.
        let (mut previous, mut factors) = (modulus.clone(), [Int::ZERO, Int::ONE]);
        while rest.bits() > numerator_bits {
            let (quotient, remainder) = previous.div_mod(&rest);
            previous = std::mem::replace(&mut rest, remainder);
            let [older, newer] = &mut factors;
            older.add_mul(&-&quotient, newer);
            factors.swap(0, 1);
        }
        let factor = factors[1].abs();
        if !factor.is_one() {
            numerators = scaled(&factor, &numerators);
            denominator = &denominator * &factor;
        }
        let sign = factors[1].div_floor(&factor);
        numerators[i] = &sign * &rest;
    }
    Fractions {
        numerators,
        denominator,
    }
}
