//! Hermite forms of large dense matrices, from congruences.
//!
//! The rows of an invertible B span the v for which v·B⁻¹ is integral. So each solution of B·x = b
//! gives a congruence that they satisfy, and the congruences are complete once their lattice has
//! index |det B|. As a rule the cokernel is nearly cyclic, and one or two suffice. The form is then
//! the identity but for a few columns, and no dense matrix of large entries ever arises.

use super::echelon::Echelon;
use super::lifting::{Fractions, Lifting};
use super::{add_multiple, depth, dot, scaled, unit, zero, Lattice, Matrix, Vector};
use crate::integer::{Int, Modulus};

/// A cokernel that needs more congruences than this is finished by elimination.
const SAMPLES: u64 = 4;

impl Lattice {
    /// The sublattice on which a rational form is integral. The rank must be full.
    pub(super) fn where_integral(self, form: &Fractions) -> Lattice {
        let (n, modulus) = (self.width(), &form.denominator);
        let value = |row: &Vector| dot(row, &form.numerators).modulo(modulus);
        let values: Vector = self.rows().iter().map(value).collect();
        if depth(&values).is_none() {
            return self;
        }
        // The combination of the later rows whose value is the gcd of theirs and the modulus.
        let (mut gcd, mut combination) = (modulus.clone(), zero(n));
        let mut rows = Vec::new();
        for (i, value) in values.iter().enumerate().rev() {
            let (next, s, t) = gcd.extended_gcd(value);
            let mut row = scaled(&-&value.div_floor(&next), &combination);
            row[i] = gcd.div_floor(&next);
            rows.push(row);
            if next != gcd {
                combination = scaled(&s, &combination);
                add_multiple(&mut combination, &t, &unit(n, i));
                gcd = next;
            }
        }
        self.sublattice(rows.iter())
    }

    /// The span of some coordinates. That is cheap if they are in echelon form, from the last up.
    fn sublattice<'a>(&self, coordinates: impl Iterator<Item = &'a Vector>) -> Lattice {
        let rows = coordinates.map(|v| self.basis().apply(v));
        Lattice::zero(self.width()).plus_one_by_one(rows)
    }

    pub(super) fn by_congruences(width: usize, rows: &[Vector]) -> Lattice {
        let mut attempts = Modulus::primes().map(|field| attempt(field, width, rows));
        attempts.find_map(|l| l).expect("few primes divide a minor")
    }
}

/// The lattice, unless the prime makes some columns look dependent that are not.
fn attempt(field: Modulus, width: usize, rows: &[Vector]) -> Option<Lattice> {
    let echelon = Echelon::new(field, width, rows);
    let mut pivots = echelon.columns.clone();
    pivots.sort_unstable();
    let column =
        |j: usize| -> Vector { echelon.rows.iter().map(|&i| rows[i][j].clone()).collect() };
    let transposed = Matrix::new(pivots.len(), pivots.iter().map(|&j| column(j)));
    let lifting = Lifting::new(field, pivots.len(), &transposed.rows);

    // Each other column is a combination of those before it.
    let others = (0..width).filter(|j| pivots.binary_search(j).is_err());
    let combination = |j: usize| {
        let x = lifting.solve(&column(j))?;
        let later = &x.numerators[pivots.partition_point(|&p| p < j)..];
        depth(later).is_none().then_some((j, x))
    };
    let others: Vec<(usize, Fractions)> = others.map(combination).collect::<Option<_>>()?;
    let projected = |row: &Vector| -> Vector { pivots.iter().map(|&j| row[j].clone()).collect() };
    let mut lattice = of_invertible(&transposed, &lifting);
    for i in (0..rows.len()).filter(|i| echelon.rows.binary_search(i).is_err()) {
        let v = projected(&rows[i]);
        let holds =
            |(j, x): &(usize, Fractions)| dot(&v, &x.numerators) == &rows[i][*j] * &x.denominator;
        others.iter().all(holds).then(|| lattice.insert(v))?;
    }
    let lifted = |v: &Vector| {
        let mut row = zero(width);
        pivots.iter().zip(v).for_each(|(&j, a)| row[j] = a.clone());
        for (j, x) in &others {
            row[*j] = dot(v, &x.numerators).div_floor(&x.denominator);
        }
        row
    };
    Some(Lattice::zero(width).plus_one_by_one(lattice.rows().iter().rev().map(lifted)))
}

/// The span of the columns of a square matrix, whose rows `lifting` combines.
fn of_invertible(matrix: &Matrix, lifting: &Lifting) -> Lattice {
    let (n, first) = (matrix.width, lifting.sample(0));
    let determinant = matrix.determinant_given(lifting, &first.denominator).abs();
    let missing = |lattice: &Lattice| determinant.div_floor(&lattice.index().unwrap_or(Int::ONE));
    let mut lattice = Lattice::full(n).where_integral(&first);
    let mut denominators = first.denominator;
    for seed in 1..SAMPLES {
        if missing(&lattice).is_one() {
            break;
        }
        let form = lifting.sample(seed);
        lattice = lattice.where_integral(&form);
        denominators = denominators.lcm(&form.denominator);
    }
    let index = missing(&lattice);
    if index.is_one() {
        return lattice;
    }
    // What is left of the cokernel is killed by its order, and as a rule by the denominators.
    let coordinates = |v: &Vector| lattice.coordinates(v).expect("the congruences hold");
    let columns: Vec<Vector> = matrix.transposed().rows.iter().map(coordinates).collect();
    let modulo = |m: &Int| {
        let reduced = |v: &Vector| v.iter().map(|a| a.modulo(m)).collect();
        Lattice::multiples(n, m).plus_one_by_one(columns.iter().map(reduced))
    };
    let mut rest = modulo(&index.gcd(&denominators));
    if rest.index().as_ref() != Some(&index) {
        rest = modulo(&index);
    }
    lattice.sublattice(rest.rows().iter().rev())
}
