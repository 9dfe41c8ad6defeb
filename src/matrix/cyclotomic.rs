//! Matrices over a cyclotomic field as rational ones: each entry becomes the matrix of
//! multiplication by it, on the integers of the subfield that the entries generate.

use crate::control::Limit;
use crate::integer::{Int, Modulus};
use crate::lattice::{add_multiple, copy, is_zero, unit, zero, Lattice, Matrix, Vector};
use num_integer::Integer;

pub(crate) struct Scalars {
    /// The size of a matrix over the field.
    size: usize,
    conductor: usize,
    /// The monic minimal polynomial of ζ, from the constant coefficient up, without its leading one.
    minimal: Vector,
    /// The integers of the subfield, on the basis 1, ζ, ζ², ….
    integers: Lattice,
}

fn refuse() -> ! {
    Limit::Degree.exceeded("the degree over the rationals is too large")
}

impl Scalars {
    /// The whole cyclotomic field, for a positive size and conductor.
    pub fn new(size: usize, conductor: usize) -> Scalars {
        let most = Limit::Degree.size();
        // Euler's function is at least the square root of half its argument.
        if conductor / 2 > most.saturating_mul(most) {
            refuse();
        }
        let is_factor = |&p: &usize| conductor % p == 0 && Modulus(p as u64).is_prime();
        let primes: Vec<usize> = (2..=conductor).filter(is_factor).collect();
        let degree = primes.iter().fold(conductor, |n, p| n / p * (p - 1));
        if size.max(degree) > most {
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
            integers: Lattice::full(degree),
        }
    }

    /// The subfield that the entries of some matrices generate. It is the fixed field of their
    /// stabiliser in the Galois group, and so is spanned by the sums over that stabiliser's orbits.
    pub fn generated_by<'a>(mut self, matrices: impl Iterator<Item = &'a [Int]>) -> Scalars {
        let n = self.conductor;
        let mut stabiliser: Vec<usize> = (2..n).filter(|k| k.gcd(&n) == 1).collect();
        for entry in matrices.flat_map(|coefficients| coefficients.chunks(n)) {
            if !stabiliser.is_empty() && !is_zero(&entry[1..]) {
                let a = self.reduced(copy(entry));
                stabiliser.retain(|&k| self.conjugate(&a, k) == a);
            }
        }
        if !stabiliser.is_empty() {
            let trace = |i: usize| {
                let mut sum = unit(n, i);
                (stabiliser.iter()).for_each(|k| sum[i * k % n] += &Int::ONE);
                self.reduced(sum)
            };
            self.integers = Lattice::spanned_by(self.minimal.len(), (0..n).map(trace)).saturation();
        }
        if self.degree() > Limit::Degree.size() {
            refuse();
        }
        self
    }

    /// The size of the rational matrices.
    pub fn degree(&self) -> usize {
        self.size * self.integers.rank()
    }

    /// The number of coefficients of a matrix over the field.
    pub fn coefficient_count(&self) -> usize {
        self.size * self.size * self.conductor
    }

    /// The value at ζ of a polynomial with at least as many coefficients as the field has degree.
    fn reduced(&self, mut a: Vector) -> Vector {
        let d = self.minimal.len();
        for k in (d..a.len()).rev() {
            let overflow = -&a[k];
            add_multiple(&mut a[k - d..k], &overflow, &self.minimal);
        }
        a.truncate(d);
        a
    }

    /// The image under ζ ↦ ζᵏ.
    fn conjugate(&self, a: &[Int], k: usize) -> Vector {
        let mut image = zero(self.conductor);
        for (i, coefficient) in a.iter().enumerate() {
            image[i * k % self.conductor] = coefficient.clone();
        }
        self.reduced(image)
    }

    fn product(&self, a: &[Int], b: &[Int]) -> Vector {
        let mut product = zero(a.len() + b.len());
        for (i, coefficient) in b.iter().enumerate() {
            add_multiple(&mut product[i..i + a.len()], coefficient, a);
        }
        self.reduced(product)
    }

    /// From the coefficients of all powers of ζ, entry after entry. `None` if an entry lies outside
    /// the subfield.
    pub fn expand(&self, coefficients: &[Int]) -> Option<Matrix> {
        let (n, d) = (self.degree(), self.integers.rank());
        if self.conductor == 1 {
            return Some(Matrix::new(n, coefficients.chunks(n).map(copy)));
        }
        let mut matrix = Matrix::new(n, (0..n).map(|_| zero(n)));
        for (place, entry) in coefficients.chunks(self.conductor).enumerate() {
            let a = self.reduced(copy(entry));
            if is_zero(&a) {
                continue;
            }
            let (i, j) = (place / self.size * d, place % self.size * d);
            for (row, b) in matrix.rows[i..i + d].iter_mut().zip(self.integers.rows()) {
                row[j..j + d].clone_from_slice(&self.integers.coordinates(&self.product(&a, b))?);
            }
        }
        Some(matrix)
    }

    /// The inverse of [`expand`](Self::expand), with zeros from the degree of the field on.
    pub fn contract(&self, matrix: &Matrix) -> Vec<Int> {
        if self.conductor == 1 {
            return matrix.entries().into_vec();
        }
        // The first row of the integers' Hermite form is 1, as they hold it.
        let d = self.integers.rank();
        let entries = matrix.rows.iter().step_by(d).flat_map(|row| row.chunks(d));
        let padding = std::iter::repeat_n(Int::ZERO, self.conductor - self.minimal.len());
        let entry = |a| (self.integers.basis().apply(a).into_iter()).chain(padding.clone());
        entries.flat_map(entry).collect()
    }
}
