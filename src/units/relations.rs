//! A basis of Zᵏ in two parts: one spans the e for which Mᵉ has finite order, the other is free.
//!
//! LLL on the rows (eⱼ | scaled logarithms of Mⱼ) proposes the basis. The first part is checked
//! exactly. The logarithms of the second are proved independent by inverting their Gram matrix in
//! intervals, so no product of them has finite order, and the first part is complete. As the
//! logarithms of units form a lattice, a large enough scale always succeeds.

use super::algebra::Algebra;
use super::interval::{dot, Interval, WORD_PRECISION};
use super::logarithms::Embedding;
use super::products::{has_finite_order, Products};
use crate::control;
use crate::integer::Int;
use crate::lattice::{unit, zero, Matrix, ReducedBasis, Vector};

/// Both halves of the rows are scaled by this many bits, so that rounding them changes little.
const GUARD_BITS: i64 = 3;

pub(super) struct Splitting {
    /// The exponents of finite order, each with its product.
    pub finite: Vec<(Vector, Matrix)>,
    /// The other exponents. Their logarithms are nearly orthogonal, so the fundamental domain is round.
    pub free: Matrix,
    /// The dual basis to their logarithms, if it was needed for the proof.
    pub dual: Option<DualBasis>,
}

impl Splitting {
    /// The splitting, if at most one generator has infinite order.
    pub fn evident(generators: &[Matrix]) -> Option<Splitting> {
        let k = generators.len();
        let (mut finite, mut free) = (Vec::new(), None);
        for (j, matrix) in generators.iter().enumerate() {
            if has_finite_order(matrix) {
                finite.push((unit(k, j), matrix.clone()));
            } else if free.replace(unit(k, j)).is_some() {
                return None;
            }
        }
        let (free, dual) = (Matrix::new(k, free), None);
        Some(Splitting { finite, free, dual })
    }

    pub fn new(algebra: &Algebra, products: &Products, embedding: &Embedding) -> Splitting {
        let mut precision = WORD_PRECISION;
        loop {
            let logarithms = embedding.of_generators(algebra, precision);
            if let Some(splitting) = Splitting::attempt(products, embedding, &logarithms, precision)
            {
                return splitting;
            }
            precision *= 2;
        }
    }

    fn attempt(
        products: &Products,
        embedding: &Embedding,
        logarithms: &[Vec<Interval>],
        precision: i64,
    ) -> Option<Splitting> {
        let (k, scale) = (logarithms.len(), precision / 6);
        let rows = logarithms.iter().enumerate().map(|(j, logarithms)| {
            let mut row = zero(k);
            row[j] = Int::ONE.shifted(GUARD_BITS);
            row.extend(
                logarithms
                    .iter()
                    .map(|a| a.scaled_midpoint(scale + GUARD_BITS)),
            );
            row
        });
        let basis = ReducedBasis::new(rows);
        let exponents = |row: &Vector| row[..k].iter().map(|e| e.shifted(-GUARD_BITS)).collect();
        // Only a product with small eigenvalues is formed, so a wrong guess costs little.
        let is_negligible = |a: &Interval| a.contains_zero() && a.is_below(0);
        let looks_finite = |e: &Vector| combine(e, logarithms).iter().all(is_negligible);
        let (finite, mut free): (Vec<Vector>, Vec<Vector>) =
            basis.rows().iter().map(exponents).partition(looks_finite);
        let relations = ReducedBasis::new(finite.iter().cloned());
        free.iter_mut().for_each(|e| relations.shorten(e));
        // Larger exponents would outweigh the logarithms in the rows, and the basis might be skew.
        if free.iter().flatten().any(|e| e.bits() as i64 + 2 >= scale) {
            return None;
        }
        let free = Matrix::new(k, free);
        let dual = Some(DualBasis::new(embedding, &free, logarithms, precision)?);
        let verified = |e: Vector| {
            let product = products.product(&e);
            has_finite_order(&product).then_some((e, product))
        };
        let finite = finite.into_iter().map(verified).collect::<Option<_>>()?;
        Some(Splitting { finite, free, dual })
    }
}

/// The logarithms of a product, from those of the generators.
fn combine(exponents: &[Int], logarithms: &[Vec<Interval>]) -> Vec<Interval> {
    let exact = |e: &Int| Interval::new(e, WORD_PRECISION.max(e.bits() as i64));
    let mut sum = vec![Interval::ZERO; logarithms[0].len()];
    for (exponent, row) in exponents.iter().zip(logarithms) {
        add_multiple(&mut sum, &exact(exponent), row);
    }
    sum
}

fn add_multiple(sum: &mut [Interval], factor: &Interval, row: &[Interval]) {
    control::tick(1);
    for (a, b) in sum.iter_mut().zip(row) {
        *a = &*a + &(factor * b);
    }
}

/// The linear forms that give the coordinates of an orthogonal projection to the span of the free
/// logarithms. The inner product is the sum over all roots.
pub(super) struct DualBasis {
    pub precision: i64,
    forms: Vec<Vec<Interval>>,
}

impl DualBasis {
    /// Succeeds only if the logarithms of the `free` products are independent.
    pub fn new(
        embedding: &Embedding,
        free: &Matrix,
        logarithms: &[Vec<Interval>],
        precision: i64,
    ) -> Option<DualBasis> {
        let basis: Vec<_> = free.rows.iter().map(|e| combine(e, logarithms)).collect();
        let mut forms: Vec<_> = basis.iter().map(|row| embedding.weighted(row)).collect();
        // Gauss-Jordan elimination of the Gram matrix, whose entries are the forms' values.
        for (i, vector) in basis.iter().enumerate() {
            let scale = dot(&forms[i], vector).reciprocal()?;
            let pivot: Vec<Interval> = forms[i].iter().map(|a| a * &scale).collect();
            for (_, form) in forms.iter_mut().enumerate().filter(|(j, _)| *j != i) {
                let factor = -&dot(form, vector);
                add_multiple(form, &factor, &pivot);
            }
            forms[i] = pivot;
        }
        Some(DualBasis { precision, forms })
    }

    /// The coordinates rounded to integers, if all are certain.
    ///
    /// Symmetries make half-integers common, so the cut is at a nearby fraction instead. Its large
    /// prime denominator is beyond any root that can be taken of a unit that fits in memory.
    pub fn rounded_coordinates(&self, logarithms: &[Interval]) -> Option<Vector> {
        let enclosed = |a: i64| Interval::new(&a.into(), self.precision);
        let offset = &enclosed(487_013_579) * &enclosed(1_000_000_007).reciprocal()?;
        let rounded = |form: &Vec<Interval>| (&dot(form, logarithms) + &offset).floor();
        self.forms.iter().map(rounded).collect()
    }
}
