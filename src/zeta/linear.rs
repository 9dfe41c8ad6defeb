//! The action of φ, and of G by conjugation, on the rational space V of dimension the Hirsch length:
//! the sum of the factors of a series that is normal in G and invariant under φ.
//!
//! The series is fully invariant in an invariant subgroup of finite index. If G is virtually
//! nilpotent, that subgroup is nilpotent and the series is central, so G acts as a finite group.

use crate::affine::Quotient;
use crate::group::{nilpotent_series, Factor, Layered, Map, Presented};
use crate::integer::Int;
use crate::lattice::{zero, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::twisted::invariant_core;
use std::sync::Arc;

pub(super) struct Linearisation {
    group: Arc<Presented>,
    summands: Vec<Summand>,
    /// The matrix D of φ. That of h ↦ φ(h)ᵍ is D times that of conjugation by g.
    pub map: Matrix,
}

/// An infinite factor of the series, modulo its torsion.
struct Summand {
    factor: Factor,
    free: Quotient,
    basis: Vec<Vector>,
}

impl Linearisation {
    /// The group must be layered along the Fitting series.
    pub fn new(layered: &Arc<Layered>, map: &Arc<Map>) -> Linearisation {
        let group = &*layered.group;
        let start = if layered.is_finite() {
            group.length()
        } else if layered.is_virtually_nilpotent() {
            layered.nilpotent_start()
        } else {
            group.top()
        };
        let core = invariant_core(layered, map, Sequence::tail(group, start));
        let summand = |terms: &[Sequence]| {
            let factor = Factor::new(group, &terms[0], &terms[1]);
            let free = Quotient::new(&factor.relations(group));
            let basis = factor.elements(group, free.section());
            (!basis.is_empty()).then_some(Summand {
                factor,
                free,
                basis,
            })
        };
        let series = nilpotent_series(group, core);
        let mut linearisation = Linearisation {
            group: layered.group.clone(),
            summands: series.windows(2).filter_map(summand).collect(),
            map: Matrix::identity(0),
        };
        linearisation.map = linearisation.matrix(|x| map.image(x));
        linearisation
    }

    /// The matrix of x ↦ xᵍ.
    pub fn conjugation(&self, g: &[Int]) -> Matrix {
        self.matrix(|x| self.group.conjugate(x, g))
    }

    /// The matrix of h ↦ φ(h)ᵍ.
    pub fn twisted(&self, g: &[Int]) -> Matrix {
        self.map.times(&self.conjugation(g))
    }

    fn matrix(&self, image: impl Fn(&[Int]) -> Vector) -> Matrix {
        let dimension = self.summands.iter().map(|s| s.basis.len()).sum();
        let mut rows = Vec::with_capacity(dimension);
        for summand in &self.summands {
            let columns = rows.len()..rows.len() + summand.basis.len();
            for x in &summand.basis {
                let exponents = summand.factor.exponents(&self.group, &image(x));
                let coordinates = summand
                    .free
                    .project(&exponents.expect("terms are invariant"));
                let mut row = zero(dimension);
                row[columns.clone()].clone_from_slice(&coordinates);
                rows.push(row);
            }
        }
        Matrix::new(dimension, rows)
    }
}
