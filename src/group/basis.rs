//! Generators of a factor of a series, for a new presentation.
//!
//! An induced sequence can give a finite relative order to an element of infinite order, as in
//! g₁² = g₂²²g₃⁻¹⁰. Every product must then carry, and a carry is a power of a word. So an abelian
//! factor gets a free basis modulo its torsion, followed by generators of the torsion.

use super::series::Factor;
use super::Presented;
use crate::integer::Int;
use crate::lattice::{depth, unit, Lattice, Matrix, ReducedBasis, Span, Vector};
use crate::pcp::{Arithmetic, Sequence};

pub(super) struct Basis {
    pub generators: Vec<Vector>,
    /// Zero if infinite.
    pub orders: Vec<Int>,
    factor: Factor,
    change: Option<Change>,
}

/// From the exponents of the factor to new ones.
struct Change {
    matrix: Matrix,
    relations: Lattice,
    /// The new positions whose relative order is not 1.
    kept: Vec<usize>,
}

impl Basis {
    /// The elements of the induced sequence, for any subgroup and a normal subgroup of it.
    pub fn induced(group: &Presented, upper: &Sequence, lower: &Sequence) -> Basis {
        let factor = Factor::new(group, upper, lower);
        Basis {
            generators: factor.generators.clone(),
            orders: factor.orders.clone(),
            factor,
            change: None,
        }
    }

    /// For an abelian factor.
    pub fn split(group: &Presented, upper: &Sequence, lower: &Sequence) -> Basis {
        let basis = Basis::induced(group, upper, lower);
        let (n, infinite) = (basis.orders.len(), |i: usize| basis.orders[i].is_zero());
        if !(0..n).skip_while(|&i| infinite(i)).any(infinite) {
            return basis;
        }
        let relations = basis.factor.relations(group);
        if is_split(&relations) {
            return basis;
        }
        let forms = ReducedBasis::new(relations.orthogonal().rows().iter().cloned());
        let (rank, torsion) = (forms.rows().len(), relations.saturation());
        let projection = Matrix::new(n, forms.rows().iter().cloned()).transposed();
        let span = Span::new(&projection.rows, &Lattice::zero(rank));
        let free = (0..rank).map(|i| span.solve(&unit(rank, i)).expect("the forms are saturated"));
        let rows: Vec<Vector> = free.chain(torsion.rows().iter().cloned()).collect();
        let matrix = Matrix::new(n, rows.iter().cloned())
            .inverse()
            .expect("the rows are a basis");
        let relations = Lattice::spanned_by(n, relations.basis().times(&matrix).rows);
        let order = |i: usize| match i.checked_sub(rank) {
            Some(row) => relations.rows()[row][i].clone(),
            None => Int::ZERO,
        };
        let kept: Vec<usize> = (0..n).filter(|&i| !order(i).is_one()).collect();
        let generator = |&i: &usize| {
            let mut x = group.combination(&basis.generators, &rows[i], group.length());
            lower.shorten(group, &mut x);
            x
        };
        Basis {
            generators: kept.iter().map(generator).collect(),
            orders: kept.iter().map(|&i| order(i)).collect(),
            factor: basis.factor,
            change: Some(Change {
                matrix,
                relations,
                kept,
            }),
        }
    }

    /// The exponents of the coset of `x`, if it lies in the factor.
    pub fn exponents(&self, group: &Presented, x: &[Int]) -> Option<Vector> {
        let exponents = self.factor.exponents(group, x)?;
        let Some(change) = &self.change else {
            return Some(exponents);
        };
        let mut exponents = change.matrix.apply(&exponents);
        change.relations.reduce(&mut exponents);
        Some(change.kept.iter().map(|&i| exponents[i].clone()).collect())
    }
}

/// Whether the relations of an abelian group involve only generators of finite relative order.
fn is_split(relations: &Lattice) -> bool {
    let pivots: Vec<usize> = relations.rows().iter().filter_map(|r| depth(r)).collect();
    let mut free = (0..relations.width()).filter(|j| !pivots.contains(j));
    free.all(|j| relations.rows().iter().all(|row| row[j].is_zero()))
}
