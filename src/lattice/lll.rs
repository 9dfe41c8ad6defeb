//! LLL-reduced bases with δ = 3/4, in integers only (de Weger's variant).
//!
//! The Gram-Schmidt coefficient μᵢⱼ is stored times the Gram determinant of rows 0 to j, which
//! makes it an integer and every division below exact. Each swap shrinks one of these determinants
//! by a quarter and keeps the others, so the reduction ends.

use super::{add_multiple, dot, Vector};
use crate::control;
use crate::integer::Int;

/// A basis with |μᵢⱼ| ≤ 1/2 and |bᵢ*|² ≥ (3/4 − μᵢ,ᵢ₋₁²) |bᵢ₋₁*|².
pub(crate) struct ReducedBasis {
    rows: Vec<Vector>,
    /// Entry i is the Gram determinant of the first i rows.
    determinants: Vec<Int>,
    /// Entry j < i of row i is μᵢⱼ times `determinants[j + 1]`.
    coefficients: Vec<Vector>,
}

impl ReducedBasis {
    /// Reduces linearly independent rows.
    pub fn new(rows: impl IntoIterator<Item = Vector>) -> ReducedBasis {
        let mut basis = ReducedBasis {
            rows: Vec::new(),
            determinants: vec![Int::ONE],
            coefficients: Vec::new(),
        };
        for row in rows {
            basis.push(row);
        }
        basis
    }

    pub fn rows(&self) -> &[Vector] {
        &self.rows
    }

    /// Replaces `v` by a short vector of its coset (Babai's nearest plane). The result depends only
    /// on the coset.
    pub fn shorten(&self, v: &mut [Int]) {
        let mut coefficients = self.coefficients_of(v);
        self.size_reduce(v, &mut coefficients);
    }

    fn push(&mut self, row: Vector) {
        let coefficients = self.coefficients_of(&row);
        let determinant = self.projected_product(&row, &coefficients, &row, &coefficients);
        assert!(!determinant.is_zero(), "the rows are dependent");
        self.rows.push(row);
        self.determinants.push(determinant);
        self.coefficients.push(coefficients);
        let mut k = self.rows.len() - 1;
        while (1..self.rows.len()).contains(&k) {
            control::tick(1);
            let mut row = std::mem::take(&mut self.rows[k]);
            let mut coefficients = std::mem::take(&mut self.coefficients[k]);
            self.size_reduce(&mut row, &mut coefficients);
            (self.rows[k], self.coefficients[k]) = (row, coefficients);
            let (d, lambda) = (&self.determinants, &self.coefficients[k][k - 1]);
            let mut swapped = &d[k + 1] * &d[k - 1];
            swapped.add_mul(lambda, lambda);
            if swapped.shifted(2) < &(&d[k] * &d[k]) * &Int::from(3) {
                self.swap(k, swapped.div_floor(&d[k]));
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
    }

    fn coefficients_of(&self, v: &[Int]) -> Vector {
        let mut result = Vector::new();
        for (row, coefficients) in self.rows.iter().zip(&self.coefficients) {
            result.push(self.projected_product(v, &result, row, coefficients));
        }
        result
    }

    /// The inner product of `v` and `w` projected away from the first j rows, times the Gram
    /// determinant of those, given the j coefficients of each.
    fn projected_product(&self, v: &[Int], of_v: &[Int], w: &[Int], of_w: &[Int]) -> Int {
        let mut product = dot(v, w);
        for ((a, b), d) in of_v.iter().zip(of_w).zip(self.determinants.windows(2)) {
            product = (&(&product * &d[1]) - &(a * b)).div_floor(&d[0]);
        }
        product
    }

    fn size_reduce(&self, v: &mut [Int], coefficients: &mut [Int]) {
        for j in (0..coefficients.len()).rev() {
            let factor = -&coefficients[j].div_nearest(&self.determinants[j + 1]);
            add_multiple(v, &factor, &self.rows[j]);
            add_multiple(coefficients, &factor, &self.coefficients[j]);
            coefficients[j].add_mul(&factor, &self.determinants[j + 1]);
        }
    }

    /// Swaps rows `k - 1` and `k`, after which the first `k` have the given Gram determinant.
    fn swap(&mut self, k: usize, determinant: Int) {
        self.rows.swap(k - 1, k);
        self.coefficients.swap(k - 1, k);
        let lambda = self.coefficients[k - 1].remove(k - 1);
        let d = &self.determinants;
        for row in &mut self.coefficients[k + 1..] {
            let old = std::mem::take(&mut row[k]);
            row[k] = (&(&d[k + 1] * &row[k - 1]) - &(&lambda * &old)).div_floor(&d[k]);
            row[k - 1] = (&(&determinant * &old) + &(&lambda * &row[k])).div_floor(&d[k + 1]);
        }
        self.coefficients[k].push(lambda);
        self.determinants[k] = determinant;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::integer::random::{iterations, Random};
    use crate::lattice::{difference, Lattice, Matrix};

    /// Fraction-free elimination of the Gram matrix: entry (i, j ≤ i) is μᵢⱼ times entry (j, j).
    fn eliminated_gram(basis: &Matrix) -> Vec<Vector> {
        let mut gram = basis.times(&basis.transposed()).rows;
        let mut previous = Int::ONE;
        for p in 0..gram.len() {
            for i in p + 1..gram.len() {
                for j in p + 1..gram.len() {
                    let minor = &(&gram[i][j] * &gram[p][p]) - &(&gram[i][p] * &gram[p][j]);
                    gram[i][j] = minor.div_exact(&previous).unwrap();
                }
            }
            previous = gram[p][p].clone();
        }
        gram
    }

    #[test]
    fn the_result_is_a_reduced_basis_of_the_same_lattice() {
        let mut random = Random(41);
        for _ in 0..iterations(300) {
            let (height, width) = (random.below(7), random.below(8));
            let bound = [1, 9, 1 << 40][random.below(3)];
            let mut vector = || -> Vector { (0..width).map(|_| random.int(bound)).collect() };
            let lattice = Lattice::spanned_by(width, (0..height).map(|_| vector()));
            let reduced = ReducedBasis::new(lattice.rows().to_vec());
            assert_eq!(Lattice::spanned_by(width, reduced.rows.clone()), lattice);
            let gram = eliminated_gram(&Matrix::new(width, reduced.rows.clone()));
            for i in 1..gram.len() {
                assert!((0..i).all(|j| gram[i][j].abs().shifted(1) <= gram[j][j]));
                let before = i.checked_sub(2).map_or(Int::ONE, |j| gram[j][j].clone());
                let (lambda, d) = (&gram[i][i - 1], &gram[i - 1][i - 1]);
                let left = &(&gram[i][i] * &before) + &(lambda * lambda);
                assert!(left.shifted(2) >= &(d * d) * &Int::from(3));
            }
            let v = vector();
            let (mut short, mut other) = (v.clone(), v.clone());
            lattice.basis().add_image(&vector(), &mut other);
            reduced.shorten(&mut short);
            reduced.shorten(&mut other);
            assert!(short == other && lattice.contains(&difference(&v, &short)));
        }
    }
}
