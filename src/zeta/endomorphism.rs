//! An endomorphism with its matrices: indices, Nielsen and Lefschetz numbers, and tameness.
//!
//! The index of the class of g is the sign of det(1 - D·A(g)). Every count is the same for φ as for
//! its restriction to φ(G), and after finitely many such steps the restriction is injective.

use super::linear::Linearisation;
use super::polynomial::Polynomial;
use crate::group::{Layered, Map, Model, Subgroup};
use crate::integer::Int;
use crate::lattice::Matrix;
use crate::twisted::{fitting_model, Problem, Tree};
use std::sync::Arc;

/// What an essential class counts for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Weight {
    /// For the Nielsen number.
    One,
    /// For the Lefschetz number.
    Index,
}

pub(crate) struct Endomorphism {
    /// Along the Fitting series.
    pub(super) group: Arc<Layered>,
    pub(super) map: Arc<Map>,
    pub(super) linear: Linearisation,
}

/// The sign of det(1 - X).
fn index_of(matrix: &Matrix) -> i8 {
    match matrix.minus_identity().determinant() {
        d if d.is_zero() => 0,
        d if d.is_negative() == (matrix.width % 2 == 1) => 1,
        _ => -1,
    }
}

impl Endomorphism {
    /// For a map of the model's group. Elements are those of its [`fitting_model`].
    pub fn new(model: &Model, map: &Map) -> Endomorphism {
        let fitting = fitting_model(model);
        let (group, map) = (fitting.layered.clone(), map.between([fitting; 2]));
        let map = Arc::new(map);
        let linear = Linearisation::new(&group, &map);
        Endomorphism { group, map, linear }
    }

    /// The restriction to the first image φᵏ(G) on which φ is injective, unless that is G.
    pub(super) fn injective(&self) -> Option<Endomorphism> {
        let group = &*self.group.group;
        // The index of the image of a subgroup is the order of the kernel times this, if finite.
        let polynomial = Polynomial::characteristic(&self.linear.map);
        let least = polynomial.leading().abs();
        let (mut term, mut restricted) = (self.group.whole().clone(), false);
        loop {
            let image = Subgroup::generated_by(group, term.generators().map(|x| self.map.image(x)));
            if term.index(group, &image).as_ref() == Some(&least) {
                break;
            }
            (term, restricted) = (Arc::new(image), true);
        }
        let model = restricted.then(|| Model::new(&self.group.group, Some(&term)))?;
        Some(Endomorphism::new(&model, &self.map.between([&model; 2])))
    }

    pub fn index(&self, g: &[Int]) -> i8 {
        index_of(&self.linear.twisted(g))
    }

    /// Whether all iterates have finitely many classes: no eigenvalue of D is a root of unity.
    pub fn is_tame(&self) -> bool {
        !Polynomial::characteristic(&self.linear.map).has_cyclotomic_factor()
    }

    /// The Nielsen or the Lefschetz number. The group must be torsion-free.
    pub fn number(&self, weight: Weight) -> Int {
        // Only a kernel can leave many classes above the nilpotent term.
        let injective = (!self.group.is_virtually_nilpotent()).then(|| self.injective());
        let injective = injective.flatten();
        let this = injective.as_ref().unwrap_or(self);
        this.number_of(&this.map, &this.linear.map, weight)
    }

    /// The same for an iterate, given with its matrix.
    pub(super) fn number_of(&self, iterate: &Arc<Map>, matrix: &Matrix, weight: Weight) -> Int {
        let problem = Arc::new(Problem {
            source: self.group.clone(),
            range: self.group.clone(),
            phi: iterate.clone(),
            psi: Arc::new(Map::identity(&self.group.group)),
        });
        let tree = Tree::of(&problem, self.group.whole());
        tree.root.essential_sum(&|node| match weight {
            Weight::One => Int::ONE,
            Weight::Index => {
                let twisted = matrix.times(&self.linear.conjugation(&node.element));
                i64::from(index_of(&twisted)).into()
            }
        })
    }
}
