//! The action on the vectors with one annihilator g.
//!
//! They lie in the kernel of g(θ), where the algebra is Q[x]/g, and none is killed by any element of
//! it but zero. So they all have the same stabiliser, and a non-zero part in every eigenspace.

use super::algebra::Algebra;
use super::interval::WORD_PRECISION;
use super::logarithms::Embedding;
use super::polynomial::Polynomial;
use super::products::Products;
use super::relations::{DualBasis, Splitting};
use super::torsion::Torsion;
use crate::control::{self, cached};
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::{copy, scaled, Lattice, Matrix, ReducedBasis, Vector};
use std::sync::{Arc, OnceLock};

pub(super) struct Component {
    /// The kernel of g(θ), unless that is everything.
    kernel: Option<Lattice>,
    /// The algebra on the basis of the kernel.
    algebra: Arc<Algebra>,
    embedding: OnceLock<Embedding>,
    group: OnceLock<Group>,
}

/// The group that the matrices induce on the kernel.
struct Group {
    torsion: Torsion,
    relations: ReducedBasis,
    free_exponents: Matrix,
    free: Products,
    dual: OnceLock<DualBasis>,
}

impl Component {
    pub fn new(whole: &Arc<Algebra>, annihilator: &Polynomial) -> Component {
        let (kernel, algebra) = if *annihilator == whole.minimal {
            (None, whole.clone())
        } else {
            let (kernel, algebra) = whole.restricted(annihilator);
            (Some(kernel), Arc::new(algebra))
        };
        Component {
            kernel,
            algebra,
            embedding: OnceLock::new(),
            group: OnceLock::new(),
        }
    }

    pub fn stabiliser(&self, w: &[Int]) -> Lattice {
        let relations = self.group(&self.coordinates(w)).relations.rows();
        Lattice::spanned_by(self.algebra.generators.len(), relations.iter().cloned())
    }

    pub fn short_generators(&self, w: &[Int]) -> Vec<Vector> {
        let group = self.group(&self.coordinates(w));
        let free = group.free_exponents.rows.iter();
        free.chain(group.torsion.exponents()).cloned().collect()
    }

    pub fn reduce(&self, w: &[Int]) -> (Vector, Vector) {
        let v = self.coordinates(w);
        let group = self.group(&v);
        let steps = scaled(&Int::MINUS_ONE, &self.domain_of(&v, group));
        let mut exponents = group.free_exponents.apply(&steps);
        let central = group.free.apply(v, &steps);
        let least = group
            .torsion
            .least(central, |v| self.vector(v), &mut exponents);
        group.relations.shorten(&mut exponents);
        (least, exponents)
    }

    fn coordinates(&self, w: &[Int]) -> Vector {
        match &self.kernel {
            Some(kernel) => kernel.coordinates(w).expect("g annihilates w"),
            None => copy(w),
        }
    }

    fn vector(&self, coordinates: &[Int]) -> Vector {
        match &self.kernel {
            Some(kernel) => kernel.basis().apply(coordinates),
            None => copy(coordinates),
        }
    }

    fn embedding(&self) -> &Embedding {
        cached(&self.embedding, || Embedding::new(&self.algebra.minimal))
    }

    /// Any `v` with annihilator g gives the same result.
    fn group(&self, v: &[Int]) -> &Group {
        cached(&self.group, || {
            let algebra = &*self.algebra;
            let products = Products::new(algebra.generators.clone(), algebra.dimension());
            let Splitting { finite, free, dual } = Splitting::evident(&algebra.generators)
                .unwrap_or_else(|| Splitting::new(algebra, &products, self.embedding()));
            let torsion = Torsion::new(finite, v);
            let generators = free.rows.iter().map(|e| products.product(e));
            Group {
                relations: ReducedBasis::new(torsion.relations.clone()),
                torsion,
                free: Products::new(generators, algebra.dimension()),
                free_exponents: free,
                dual: dual.map_or_else(OnceLock::new, OnceLock::from),
            }
        })
    }

    /// The dual basis at the first precision from the given one on that yields it.
    fn dual_basis(&self, group: &Group, mut precision: i64) -> DualBasis {
        let (embedding, free) = (self.embedding(), &group.free_exponents);
        loop {
            let logarithms = embedding.of_generators(&self.algebra, precision);
            if let Some(dual) = DualBasis::new(embedding, free, &logarithms, precision) {
                return dual;
            }
            precision *= 2;
        }
    }

    /// The translate of the fundamental domain that holds the logarithms of `v`. It is defined by
    /// their exact values, so moving `v` by free generators adds the exponents to it.
    fn domain_of(&self, v: &[Int], group: &Group) -> Vector {
        if group.free_exponents.rows.is_empty() {
            return Vector::new();
        }
        // Lengths are taken in the caller's coordinates, where the result should be small.
        let powers = &self.algebra.powers[..self.algebra.minimal.degree()];
        let images: Vec<Vector> = powers.iter().map(|p| self.vector(&p.apply(v))).collect();
        let forms = Matrix::new(images[0].len(), images).transposed().rows;
        let bits = forms.iter().flatten().map(Int::bits).max().unwrap_or(0);
        let mut dual = cached(&group.dual, || self.dual_basis(group, WORD_PRECISION));
        let mut finer;
        let generous = 64 * dual.precision + 16 * bits as i64;
        loop {
            let logarithms = self.embedding().of_forms(&forms, dual.precision);
            if let Some(domain) = dual.rounded_coordinates(&logarithms) {
                return domain;
            }
            if dual.precision > generous {
                control::abort(Error::Undecided(format!(
                    "{} bits do not separate a vector from the boundary of a fundamental domain",
                    dual.precision
                )));
            }
            finer = self.dual_basis(group, 2 * dual.precision);
            dual = &finer;
        }
    }
}
