//! Orbits and stabilisers of vectors under an abelian group of semisimple integer matrices.
//!
//! The matrices generate a product of number fields Q[θ]. The annihilator of w in it is the same
//! along the orbit, and picks out the fields that w meets. On their [`Component`] a product Mᵉ fixes
//! w only if it is the identity, and Zᵏ splits into exponents of finite order and a free part. The
//! stabiliser lies in the former. The free part translates the logarithms of the lengths of w's
//! projections to the eigenspaces by a lattice, so one coset of the finite part moves them into a
//! fixed fundamental domain, and the least point there is the normal form.
//!
//! There is no floating-point hardware arithmetic, and every cached value is a function of the
//! matrices and the annihilator alone. So results do not depend on the platform or on earlier calls.

mod algebra;
mod annihilator;
mod component;
mod eigenspaces;
mod interval;
mod logarithms;
mod polynomial;
mod products;
mod relations;
mod roots;
#[cfg(test)]
mod tests;
mod torsion;

pub(crate) use eigenspaces::eigenspaces;

use crate::control::cached;
use crate::integer::Int;
use crate::lattice::{copy, is_zero, zero, Lattice, Matrix, Vector};
use algebra::Algebra;
use annihilator::annihilator;
use component::Component;
use polynomial::Polynomial;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The coefficients, from the constant one up, of the monic polynomial whose roots have these sums of
/// powers, from the first on.
pub(crate) fn from_power_sums(sums: &[Int]) -> Vector {
    Polynomial::from_power_sums(sums).0
}

/// For commuting integer matrices: a lattice whose rational span is V·J, with J the radical of
/// the algebra they generate. Zero exactly when the action is semisimple.
pub(crate) fn radical(matrices: &[Matrix], dimension: usize) -> Lattice {
    // The values of the squarefree parts are nilpotent, and modulo them the generators are
    // semisimple, so they generate J.
    let mut image = Lattice::zero(dimension);
    for matrix in matrices {
        let powers = polynomial::powers(matrix, dimension);
        let squarefree = Polynomial::characteristic(&powers).squarefree_part();
        if squarefree.degree() < dimension {
            image = image.plus(squarefree.at(&powers).rows);
        }
    }
    image
}

/// A polynomial in a square matrix that kills exactly the invariant sections on which the matrix has
/// finite order, over the rationals.
pub(crate) fn finite_order_test(matrix: &Matrix) -> Matrix {
    // Small orders are common, and cheaper to see than a characteristic polynomial.
    let identity = Matrix::identity(matrix.width);
    let powers = std::iter::successors(Some(matrix.clone()), |power| Some(matrix.times(power)));
    if powers.take(6).any(|power| power == identity) {
        return identity.minus_identity();
    }
    let powers = polynomial::powers(matrix, matrix.width);
    let factors = Polynomial::characteristic(&powers).cyclotomic_factors();
    factors
        .iter()
        .fold(identity, |m, f| m.times(&f.at(&powers)))
}

/// For the polynomial with these coefficients.
pub(crate) fn vanishes_at_root_of_unity(coefficients: &[Int]) -> bool {
    !Polynomial(copy(coefficients))
        .cyclotomic_factors()
        .is_empty()
}

/// The action of Zᵏ on Zᵈ by commuting semisimple matrices M₁, …, Mₖ in GL(d,Z).
pub(crate) struct Units {
    matrices: Vec<Matrix>,
    dimension: usize,
    algebra: OnceLock<Arc<Algebra>>,
    /// By annihilator. These divide one polynomial, so they are finite in number.
    components: Mutex<HashMap<Polynomial, Arc<Component>>>,
}

impl Units {
    pub fn new(matrices: Vec<Matrix>, dimension: usize) -> Units {
        Units {
            matrices,
            dimension,
            algebra: OnceLock::new(),
            components: Mutex::default(),
        }
    }

    /// The lattice of all e with w·Mᵉ = w.
    pub fn stabiliser(&self, w: &[Int]) -> Lattice {
        if self.fixes(w) {
            return Lattice::full(self.matrices.len());
        }
        self.component(w).stabiliser(w)
    }

    /// `(c, e)` with c = w·Mᵉ, where c is small and depends only on the orbit of w, and e is short
    /// modulo the stabiliser.
    pub fn reduce(&self, w: &[Int]) -> (Vector, Vector) {
        if self.fixes(w) {
            return (copy(w), zero(self.matrices.len()));
        }
        self.component(w).reduce(w)
    }

    /// A short vector that no element of the algebra but zero annihilates. There must be a matrix.
    pub fn regular_vector(&self) -> Vector {
        let algebra = self.algebra();
        // A proper subspace holds fewer than d points of the moment curve.
        let moments = |t: i64| {
            let powers = std::iter::successors(Some(Int::ONE), |a| Some(a * &Int::from(t)));
            powers.take(self.dimension).collect()
        };
        let is_regular =
            |w: &Vector| annihilator(w, algebra.primitive(), &algebra.minimal) == algebra.minimal;
        let mut candidates = (0..).map(moments);
        candidates.find(is_regular).expect("the list is endless")
    }

    /// Exponents that generate Zᵏ modulo the stabiliser of `w`, which must be moved: first a free
    /// basis with small eigenvalues, then elements of finite order.
    pub fn short_generators(&self, w: &[Int]) -> Vec<Vector> {
        self.component(w).short_generators(w)
    }

    fn algebra(&self) -> &Arc<Algebra> {
        cached(&self.algebra, || {
            Arc::new(Algebra::new(&self.matrices, self.dimension))
        })
    }

    fn fixes(&self, w: &[Int]) -> bool {
        debug_assert_eq!(w.len(), self.dimension);
        is_zero(w) || self.matrices.iter().all(|m| *m.apply(w) == *w)
    }

    fn component(&self, w: &[Int]) -> Arc<Component> {
        let algebra = self.algebra();
        let factor = annihilator(w, algebra.primitive(), &algebra.minimal);
        let components = || {
            self.components
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        if let Some(component) = components().get(&factor) {
            return component.clone();
        }
        let component = Arc::new(Component::new(algebra, &factor));
        components().entry(factor).or_insert(component).clone()
    }
}
