//! Integer polynomials: characteristic polynomials by Newton's identities, and Kronecker's test for
//! roots of unity.

use crate::integer::Int;
use crate::lattice::{add_multiple, dot, is_zero, scaled, unit, zero, Matrix, Vector};

/// The coefficients, from the constant one up.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Polynomial(pub Vector);

/// The powers of a square matrix from 0 to `last`.
pub(super) fn powers(matrix: &Matrix, last: usize) -> Vec<Matrix> {
    let mut powers = vec![Matrix::identity(matrix.width)];
    for i in 0..last {
        powers.push(matrix.times(&powers[i]));
    }
    powers
}

impl Polynomial {
    /// The characteristic polynomial of a matrix, given its powers from 0 to its size.
    pub fn characteristic(powers: &[Matrix]) -> Polynomial {
        Polynomial::from_power_sums(&Vector::from_iter(powers[1..].iter().map(Matrix::trace)))
    }

    pub fn from_power_sums(traces: &[Int]) -> Polynomial {
        let degree = traces.len();
        let mut coefficients = unit(degree + 1, degree);
        for i in (0..degree).rev() {
            let sum = dot(&coefficients[i + 1..], traces);
            coefficients[i] = -&sum.div_floor(&Int::from_usize(degree - i));
        }
        Polynomial(coefficients)
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The value at a matrix, given its powers from 0 to at least the degree.
    pub fn at(&self, powers: &[Matrix]) -> Matrix {
        let size = powers[0].width;
        let mut value = Matrix::new(size, (0..size).map(|_| zero(size)));
        for (coefficient, power) in self.0.iter().zip(powers) {
            for (sum, row) in value.rows.iter_mut().zip(&power.rows) {
                add_multiple(sum, coefficient, row);
            }
        }
        value
    }

    /// Multiplication by x modulo this monic polynomial.
    pub fn companion(&self) -> Matrix {
        let n = self.degree();
        let row = |i| match i {
            i if i < n => unit(n, i),
            _ => scaled(&Int::MINUS_ONE, &self.0[..n]),
        };
        Matrix::new(n, (1..=n).map(row))
    }

    /// Σ a(λ) f(x)/(x − λ) over the roots λ of this monic f, given the sums Σ a(λ) λⁱ below its degree.
    pub fn numerator(&self, sums: &[Int]) -> Polynomial {
        let mut coefficients = zero(self.degree());
        for (i, sum) in sums.iter().enumerate() {
            add_multiple(&mut coefficients, sum, &self.0[i + 1..]);
        }
        Polynomial(coefficients)
    }

    /// Whether all roots of this monic polynomial are roots of unity, given that none is zero.
    ///
    /// Under repeated squaring, roots of unity reach odd orders and are then only permuted.
    /// Otherwise some root is outside the unit circle, and the coefficients outgrow the binomial ones.
    pub fn is_cyclotomic_product(&self) -> bool {
        let mut f = self.clone();
        while f.0.iter().all(|a| a.bits() <= f.0.len() as u64) {
            let squared = f.with_squared_roots();
            if squared == f {
                return true;
            }
            f = squared;
        }
        false
    }

    /// The quotient by a monic polynomial, if there is no remainder.
    fn divided_by(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let mut rest = self.0.clone();
        let mut quotient = zero(rest.len().checked_sub(divisor.degree())?);
        for (i, a) in quotient.iter_mut().enumerate().rev() {
            *a = rest[i + divisor.degree()].clone();
            add_multiple(&mut rest[i..], &-&*a, &divisor.0);
        }
        is_zero(&rest).then_some(Polynomial(quotient))
    }

    /// The cyclotomic polynomials that divide this one.
    pub fn cyclotomic_factors(&self) -> Vec<Polynomial> {
        // n < 7·φ(n) for every n below 10¹³.
        let mut totients: Vec<usize> = (0..=7 * self.degree()).collect();
        let mut known: Vec<(usize, Polynomial)> = Vec::new();
        for n in 1..totients.len() {
            for multiple in (2 * n..totients.len()).step_by(n) {
                totients[multiple] -= totients[n];
            }
            if totients[n] <= self.degree() {
                let mut f = Polynomial(unit(n + 1, n));
                f.0[0] = Int::MINUS_ONE;
                for (_, factor) in known.iter().filter(|(m, _)| n % m == 0) {
                    f = f.divided_by(factor).expect("it divides xⁿ − 1");
                }
                known.push((n, f));
            }
        }
        let all = known.into_iter().map(|(_, f)| f);
        all.filter(|f| self.divided_by(f).is_some()).collect()
    }

    /// Graeffe's g, with g(x²) = ± f(x) f(−x).
    fn with_squared_roots(&self) -> Polynomial {
        let n = self.degree();
        let mut product = zero(2 * n + 1);
        for (i, a) in self.0.iter().enumerate() {
            let signed = if (n - i) % 2 == 0 { a.clone() } else { -a };
            add_multiple(&mut product[i..], &signed, &self.0);
        }
        Polynomial(product.into_iter().step_by(2).collect())
    }
}
