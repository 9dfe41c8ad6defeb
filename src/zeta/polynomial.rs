//! Integer polynomials in z, and power series cut to a length. What is divided by has constant
//! term 1, so quotients are integral.

use super::modular;
use crate::integer::Int;
use crate::lattice::{add_multiple, is_zero, Matrix};
use crate::units;

/// The coefficients from the constant one up, the last of which is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial(pub Vec<Int>);

/// exp Σ aₙ zⁿ/n, as far as the terms a₁, a₂, … determine it. It must be integral.
fn exponential(terms: &[Int]) -> Vec<Int> {
    let mut series = vec![Int::ZERO; terms.len() + 1];
    series[0] = Int::ONE;
    for n in 0..terms.len() {
        let (known, rest) = series.split_at_mut(n + 1);
        add_multiple(rest, &known[n], terms);
        let coefficient = rest[0].div_exact(&Int::from_usize(n + 1));
        rest[0] = coefficient.expect("the terms are traces");
    }
    series
}

impl Polynomial {
    pub fn new(mut coefficients: Vec<Int>) -> Polynomial {
        let last = coefficients.iter().rposition(|a| !a.is_zero());
        coefficients.truncate(last.map_or(0, |last| last + 1));
        Polynomial(coefficients)
    }

    pub fn one() -> Polynomial {
        Polynomial(vec![Int::ONE])
    }

    /// 1 - zᵐ.
    pub fn one_minus_power(m: usize) -> Polynomial {
        Polynomial(vec![Int::ONE, Int::MINUS_ONE]).substituted(1, m)
    }

    /// det(1 - z·X).
    pub fn characteristic(matrix: &Matrix) -> Polynomial {
        Polynomial::new(modular::characteristic(matrix))
    }

    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> &Int {
        &self.0[self.degree()]
    }

    /// f(±zᵐ).
    pub fn substituted(&self, sign: i64, m: usize) -> Polynomial {
        let mut coefficients = vec![Int::ZERO; self.degree() * m + 1];
        for (i, a) in self.0.iter().enumerate() {
            coefficients[i * m] = if sign < 0 && i % 2 == 1 {
                -a
            } else {
                a.clone()
            };
        }
        Polynomial(coefficients)
    }

    /// z·f′.
    pub fn scaled_derivative(&self) -> Polynomial {
        let terms = self.0.iter().enumerate();
        Polynomial::new(terms.map(|(i, a)| a * &Int::from_usize(i)).collect())
    }

    /// `sum += self * other`, as far as the sum reaches.
    pub fn add_product(&self, other: &[Int], sum: &mut [Int]) {
        for (i, a) in self.0.iter().enumerate().take(sum.len()) {
            add_multiple(&mut sum[i..], a, other);
        }
    }

    pub fn times(&self, other: &Polynomial) -> Polynomial {
        let mut product = vec![Int::ZERO; self.0.len() + other.0.len()];
        self.add_product(&other.0, &mut product);
        Polynomial::new(product)
    }

    /// Long division from the constant term up: `steps` coefficients of the quotient, then as much of
    /// the remainder as fits the length.
    fn divided(&self, divisor: &Polynomial, steps: usize, length: usize) -> Vec<Int> {
        let mut series = self.0.clone();
        series.resize(length, Int::ZERO);
        for i in 0..steps {
            let (known, rest) = series.split_at_mut(i + 1);
            add_multiple(rest, &-&known[i], &divisor.0[1..]);
        }
        series
    }

    /// The quotient, if it is a polynomial.
    pub fn quotient(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let steps = self.0.len().saturating_sub(divisor.degree());
        let series = self.divided(divisor, steps, self.0.len());
        is_zero(&series[steps..]).then(|| Polynomial::new(series))
    }

    /// The greatest common divisor, and the quotient of this polynomial by it. This polynomial must
    /// have constant term 1, and so do the results.
    pub fn split_by(&self, other: &Polynomial) -> [Polynomial; 2] {
        modular::gcd(&self.0, &other.0, |candidate| {
            let divisor = Polynomial::new(candidate.to_vec());
            let cofactor = self.quotient(&divisor)?;
            other.quotient(&divisor).map(|_| [divisor, cofactor])
        })
    }

    /// The sign just to the left of z = 1.
    pub fn sign_below_one(&self) -> i64 {
        let (mut f, root) = (self.clone(), Polynomial::one_minus_power(1));
        while let Some(quotient) = f.quotient(&root) {
            f = quotient;
        }
        let value = f.0.iter().fold(Int::ZERO, |sum, a| &sum + a);
        if value.is_negative() {
            -1
        } else {
            1
        }
    }

    /// From det(1 - z·X), the same for ΛᵏX, which has this `size`. The trace of ΛᵏXⁿ is, up to sign,
    /// coefficient k of det(1 - z·Xⁿ).
    pub fn exterior_power(&self, k: usize, size: usize) -> Polynomial {
        let length = k * size + 1;
        // The traces of the powers of X, negated.
        let sums = self.scaled_derivative().divided(self, length, length);
        let term = |n: usize| {
            let sums: Vec<Int> = (1..=k).map(|j| sums[n * j].clone()).collect();
            let coefficient = &exponential(&sums)[k];
            coefficient * &Int::from(if k % 2 == 0 { -1 } else { 1 })
        };
        Polynomial::new(exponential(&(1..=size).map(term).collect::<Vec<_>>()))
    }

    pub fn has_cyclotomic_factor(&self) -> bool {
        units::vanishes_at_root_of_unity(&self.0)
    }

    /// The numerator and the denominator of exp Σ aₙ zⁿ/n, given that neither exceeds `degree`. Two
    /// such fractions that agree beyond twice that degree are equal.
    pub fn fraction_from_terms(terms: impl Iterator<Item = Int>, degree: usize) -> [Polynomial; 2] {
        let series = exponential(&terms.take(2 * degree + 2).collect::<Vec<_>>());
        modular::recurrence(&series, |candidate| {
            let order = candidate.len() - 1;
            assert!(order <= degree + 1, "the degree is bounded");
            let denominator = Polynomial::new(candidate.to_vec());
            let mut numerator = vec![Int::ZERO; series.len()];
            denominator.add_product(&series, &mut numerator);
            is_zero(&numerator[order..]).then(|| [Polynomial::new(numerator), denominator])
        })
    }
}
