//! exp Σ aₙ zⁿ/n, for aₙ the mean of det(1 - XⁿA), or of its absolute value, over a finite group of
//! matrices A that the invertible matrix X normalises.
//!
//! The determinant is the alternating sum of the traces on the exterior powers, and the mean is a
//! projection onto the invariants. The sign of the determinant, if it has one, is s(XⁿA), where s is
//! -1 to the number of real eigenvalues above 1. The space on which X expands is invariant, and s
//! differs by a constant from the sign of the determinant on it. So s(XⁿA) = s(X)·s(-X)ⁿ⁺¹·ε(A) for a
//! character ε, and the mean of the absolute values projects onto the vectors that A multiplies by ε(A).
//!
//! Only generators of the finite group are needed.

use super::polynomial::Polynomial;
use super::Weight;
use crate::control;
use crate::lattice::{is_zero, scaled, zero, Lattice, Matrix, Span, Vector};

/// The factors det(1 - z·±ΛᵏX) with their exponents. The width must be less than that of a `usize`.
pub(super) fn factors(map: &Matrix, group: &[Matrix], weight: Weight) -> Vec<(Polynomial, i64)> {
    let sign = |matrix: &Matrix| match weight {
        Weight::One => Polynomial::characteristic(matrix).sign_below_one(),
        Weight::Index => 1,
    };
    let (own, opposite) = (sign(map), sign(&multiple(-1, map)));
    let mut generators: Vec<(Powers, i64)> = group
        .iter()
        .map(|a| (Powers::new(a), own * sign(&map.times(a))))
        .collect();
    let (mut powers, polynomial) = (Powers::new(map), Polynomial::characteristic(map));
    let factor = |k: usize| {
        let size = binomial(map.width, k);
        let conditions = generators.iter_mut().map(|(a, e)| multiple(*e, a.get(k)));
        let factor = match fixed_vectors(size, conditions) {
            Some(space) if space.rank() == 0 => Polynomial::one(),
            Some(space) => Polynomial::characteristic(&space.restrict(powers.get(k))),
            None => polynomial.exterior_power(k, size),
        };
        let alternation = if k % 2 == 0 { -1 } else { 1 };
        (
            factor.substituted(opposite, 1),
            alternation * own * opposite,
        )
    };
    (0..=map.width).map(factor).collect()
}

fn multiple(factor: i64, matrix: &Matrix) -> Matrix {
    let rows = matrix.rows.iter().map(|row| scaled(&factor.into(), row));
    Matrix::new(matrix.width, rows)
}

fn binomial(n: usize, k: usize) -> usize {
    (0..k).fold(1, |product, i| product * (n - i) / (i + 1))
}

/// The vectors that some square matrices fix, unless all do.
pub(super) fn fixed_vectors(
    size: usize,
    matrices: impl Iterator<Item = Matrix>,
) -> Option<Lattice> {
    let mut basis: Option<Matrix> = None;
    for matrix in matrices {
        let mut moved = matrix.minus_identity();
        if let Some(basis) = &basis {
            moved = basis.times(&moved);
        }
        if !moved.rows.iter().all(|row| is_zero(row)) {
            let kernel = Span::new(&moved.rows, &Lattice::zero(size)).kernel();
            basis =
                Some(basis.map_or_else(|| kernel.basis().clone(), |b| kernel.basis().times(&b)));
        }
    }
    basis.map(|basis| Lattice::spanned_by(size, basis.rows))
}

/// The exterior powers of a matrix, in ascending order. A basis vector is a set of positions, and
/// the sets are sorted as the numbers with those bits.
struct Powers<'a> {
    matrix: &'a Matrix,
    degree: usize,
    sets: Vec<usize>,
    power: Matrix,
}

impl Powers<'_> {
    fn new(matrix: &Matrix) -> Powers<'_> {
        Powers {
            matrix,
            degree: 0,
            sets: vec![0],
            power: Matrix::identity(1),
        }
    }

    fn get(&mut self, degree: usize) -> &Matrix {
        while self.degree < degree {
            self.advance();
        }
        &self.power
    }

    /// The row of a set is that of the set without its last member, wedged with that member's row.
    fn advance(&mut self) {
        let (lower, n) = (&self.sets, self.matrix.width);
        let below = |last: usize| lower.iter().take_while(move |&&set| set >> last == 0);
        let sets: Vec<usize> = (0..n)
            .flat_map(|last| below(last).map(move |set| set | 1 << last))
            .collect();
        let wedge = |minors: &Vector, row: &Vector| {
            let mut product = zero(sets.len());
            for (set, minor) in lower.iter().zip(minors).filter(|(_, m)| !m.is_zero()) {
                control::tick(1);
                let signed = [minor.clone(), -minor];
                for (j, a) in row.iter().enumerate().filter(|(j, _)| set >> j & 1 == 0) {
                    let place = sets.partition_point(|&other| other < set | 1 << j);
                    product[place].add_mul(&signed[(set >> j).count_ones() as usize % 2], a);
                }
            }
            product
        };
        let rows = self.matrix.rows.iter().enumerate().flat_map(|(last, row)| {
            let minors = below(last).zip(&self.power.rows);
            minors.map(move |(_, minors)| wedge(minors, row))
        });
        self.power = Matrix::new(sets.len(), rows);
        (self.sets, self.degree) = (sets, self.degree + 1);
    }
}
