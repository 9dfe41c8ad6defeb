//! Matrices over a cyclotomic field as rational ones: each entry becomes the matrix of
//! multiplication by it, on the basis 1, ζ, ζ², ….

use crate::control::Limit;
use crate::integer::{Int, Modulus};
use crate::lattice::{add_multiple, copy, unit, zero, Matrix, Vector};

pub(crate) struct Scalars {
    /// The size of a matrix over the field.
    size: usize,
    conductor: usize,
    /// The monic minimal polynomial of ζ, from the constant coefficient up, without its leading one.
    minimal: Vector,
}

impl Scalars {
    /// For a positive size and conductor.
    pub fn new(size: usize, conductor: usize) -> Scalars {
        let most = Limit::Degree.size();
        let refuse = || Limit::Degree.exceeded("the degree over the rationals is too large");
        // Euler's function is at least the square root of half its argument.
        if conductor / 2 > most.saturating_mul(most) {
            refuse();
        }
        let is_factor = |&p: &usize| conductor % p == 0 && Modulus(p as u64).is_prime();
        let primes: Vec<usize> = (2..=conductor).filter(is_factor).collect();
        let degree = primes.iter().fold(conductor, |n, p| n / p * (p - 1));
        if size.saturating_mul(degree) > most {
            refuse();
        }
        // The product of (1 − xᵈ)^μ(conductor/d), as a power series. Its sign is wrong only for ζ = 1.
        let mut minimal = unit(degree, 0);
        for subset in 0..1usize << primes.len() {
            let chosen = primes
                .iter()
                .enumerate()
                .filter(|(k, _)| subset >> k & 1 == 1);
            let d = chosen.fold(conductor, |d, (_, p)| d / p);
            if subset.count_ones() % 2 == 0 {
                (d..degree)
                    .rev()
                    .for_each(|k| minimal[k] = &minimal[k] - &minimal[k - d]);
            } else {
                (d..degree).for_each(|k| minimal[k] = &minimal[k] + &minimal[k - d]);
            }
        }
        if conductor == 1 {
            minimal[0] = Int::MINUS_ONE;
        }
        Scalars {
            size,
            conductor,
            minimal,
        }
    }

    /// The size of the rational matrices.
    pub fn degree(&self) -> usize {
        self.size * self.minimal.len()
    }

    /// The number of coefficients of a matrix over the field.
    pub fn coefficient_count(&self) -> usize {
        self.size * self.size * self.conductor
    }

    fn times_root(&self, a: &mut [Int]) {
        a.rotate_right(1);
        let overflow = -&std::mem::take(&mut a[0]);
        add_multiple(a, &overflow, &self.minimal);
    }

    /// From the coefficients of all powers of ζ, entry after entry.
    pub fn expand(&self, coefficients: &[Int]) -> Matrix {
        let (n, d) = (self.degree(), self.minimal.len());
        if self.conductor == 1 {
            return Matrix::new(n, coefficients.chunks(n).map(copy));
        }
        let mut matrix = Matrix::new(n, (0..n).map(|_| zero(n)));
        for (place, entry) in coefficients.chunks(self.conductor).enumerate() {
            let mut a = zero(d);
            for coefficient in entry.iter().rev() {
                self.times_root(&mut a);
                a[0] += coefficient;
            }
            let (i, j) = (place / self.size * d, place % self.size * d);
            for row in &mut matrix.rows[i..i + d] {
                row[j..j + d].clone_from_slice(&a);
                self.times_root(&mut a);
            }
        }
        matrix
    }

    /// The inverse of [`expand`](Self::expand), with zeros from the degree of the field on.
    pub fn contract(&self, matrix: &Matrix) -> Vec<Int> {
        let d = self.minimal.len();
        let entries = matrix.rows.iter().step_by(d).flat_map(|row| row.chunks(d));
        let padding = std::iter::repeat_n(&Int::ZERO, self.conductor - d);
        Vec::from_iter(entries.flat_map(|a| a.iter().chain(padding.clone()).cloned()))
    }
}
