//! The algebra of commuting semisimple matrices, written as Q[θ].
//!
//! θ is primitive when each matrix M is a scalar on each eigenspace of θ. That scalar can only be
//! the mean eigenvalue there, which is N_M(λ)/N₁(λ) for the polynomial N_M that the traces of Mθⁱ
//! determine. So the test is the exact identity M·N₁(θ) = N_M(θ). The sum Σ tʲMⱼ passes it for all
//! but finitely many t.

use super::polynomial::{powers, Polynomial};
use crate::control;
use crate::integer::Int;
use crate::lattice::{is_zero, Lattice, Matrix, Vector};

pub(super) struct Algebra {
    pub generators: Vec<Matrix>,
    /// The minimal polynomial of θ, which is squarefree.
    pub minimal: Polynomial,
    /// The powers of θ from 0 to at least the degree.
    pub powers: Vec<Matrix>,
}

impl Algebra {
    /// There must be a generator.
    pub fn new(generators: &[Matrix], dimension: usize) -> Algebra {
        let combination = |t: i64| {
            let weights = std::iter::successors(Some(Int::ONE), |a| Some(a * &Int::from(t)));
            Polynomial(weights.take(generators.len()).collect()).at(generators)
        };
        // A generator is tried first, as sums tend to have eigenvalues that are closer together.
        let mut candidates = generators.iter().cloned().chain((1..).map(combination));
        let generated = |theta: Matrix| {
            let powers = powers(&theta, dimension);
            let algebra = Algebra {
                generators: generators.to_vec(),
                minimal: Polynomial::characteristic(&powers).squarefree_part(),
                powers,
            };
            algebra.is_generated_by_theta().then_some(algebra)
        };
        candidates.find_map(generated).expect("the list is endless")
    }

    pub fn dimension(&self) -> usize {
        self.primitive().width
    }

    pub fn primitive(&self) -> &Matrix {
        &self.powers[1]
    }

    /// The traces of `matrix`·θⁱ for i below the degree.
    pub fn traces(&self, matrix: &Matrix) -> Vector {
        let trace_with = |power: &Matrix| {
            control::tick(power.width as u64);
            let mut sum = Int::ZERO;
            for (i, row) in matrix.rows.iter().enumerate() {
                for (a, other) in row.iter().zip(&power.rows) {
                    sum.add_mul(a, &other[i]);
                }
            }
            sum
        };
        let powers = &self.powers[..self.minimal.degree()];
        powers.iter().map(trace_with).collect()
    }

    /// The traces of θⁱ for i below the degree.
    pub fn power_sums(&self) -> Vector {
        let powers = &self.powers[..self.minimal.degree()];
        powers.iter().map(Matrix::trace).collect()
    }

    fn is_generated_by_theta(&self) -> bool {
        if self.minimal.degree() == self.dimension() {
            return true;
        }
        let nilpotent = self.minimal.at(&self.powers);
        let semisimple = nilpotent.rows.iter().all(|row| is_zero(row));
        assert!(semisimple, "the matrices are not semisimple");
        let numerator = |traces: Vector| self.minimal.numerator(&traces).at(&self.powers);
        let denominator = numerator(self.power_sums());
        let is_polynomial = |m: &Matrix| m.times(&denominator) == numerator(self.traces(m));
        self.generators.iter().all(is_polynomial)
    }

    /// The kernel of a factor of the minimal polynomial, and the algebra on its basis.
    pub fn restricted(&self, factor: &Polynomial) -> (Lattice, Algebra) {
        let columns = factor.at(&self.powers).transposed();
        let kernel = Lattice::spanned_by(self.dimension(), columns.rows).orthogonal();
        let restrict = |matrix: &Matrix| {
            let images = kernel.rows().iter().map(|row| matrix.apply(row));
            let rows = images.map(|v| kernel.coordinates(&v).expect("the matrices commute"));
            Matrix::new(kernel.rank(), rows)
        };
        let algebra = Algebra {
            generators: self.generators.iter().map(restrict).collect(),
            minimal: factor.clone(),
            powers: powers(&restrict(self.primitive()), factor.degree()),
        };
        (kernel, algebra)
    }
}
