//! The normalisers in GL(n, Z) of the finite groups in a tower: known within ±1, and otherwise given.

use super::tower::{Kind, Tower};
use crate::error::{Error, Result};
use crate::group::Map;
use crate::integer::Int;
use crate::lattice::Matrix;
use crate::regular::elements;
use crate::space::{Automorphism, Motions, Normaliser};
use crate::twisted::fitting_model;
use crate::{Group, Homomorphism};

/// A change of sign, a transvection, a transposition and a cycle generate GL(n, Z).
pub(super) fn general_linear(n: usize) -> Vec<Matrix> {
    let mut generators = vec![Matrix::identity(n); n.min(3) + usize::from(n > 1)];
    generators[0].rows[0][0] = Int::MINUS_ONE;
    if n > 1 {
        generators[1].rows[0][1] = Int::ONE;
        generators[2].rows.swap(0, 1);
    }
    if n > 2 {
        generators[3].rows.rotate_left(1);
    }
    generators
}

pub(super) fn is_scalar(n: usize, generators: &[Matrix]) -> bool {
    let minus = Matrix::identity(n).scaled(&Int::MINUS_ONE);
    generators.iter().all(|a| *a == minus)
}

fn stray(n: usize, index: usize) -> Error {
    Error::InvalidArgument(format!(
        "matrix {} is not in the normaliser of the point group in GL({n}, Z)",
        index + 1
    ))
}

pub(crate) fn space_normaliser(motions: &Motions, matrices: Vec<Matrix>) -> Result<Normaliser<'_>> {
    Normaliser::new(motions, matrices).map_err(|i| stray(motions.dimension(), i))
}

/// The map is checked on every relation.
pub(crate) fn space_automorphism(group: &Group, automorphism: Automorphism) -> Homomorphism {
    let model = group.model();
    let export = |x| fitting_model(model).export_owned(x);
    let [generators, images]: Automorphism =
        automorphism.map(|list| list.into_iter().map(export).collect());
    let map = Map::new(model.group(), model.group(), &generators, &images).ok();
    Homomorphism::of(
        group,
        group,
        map.expect("an affine map conjugates the group"),
    )
}

impl Tower {
    /// For the base and each stage: the size and the generators of its finite group.
    fn finite_groups(&self) -> impl Iterator<Item = Option<(usize, &[Matrix])>> {
        let base = (self.motions.dimension(), &self.motions.generators[..]);
        let stages = self.stages.iter().map(|stage| match &stage.kind {
            Kind::PointGroup(generators, basis) => Some((basis.width, &generators[..])),
            _ => None,
        });
        [Some(base)].into_iter().chain(stages)
    }

    /// Those whose normalisers must be given.
    pub fn point_groups(&self) -> impl Iterator<Item = (usize, &[Matrix])> {
        let all = self.finite_groups().flatten();
        all.filter(|(n, generators)| !is_scalar(*n, generators))
    }

    /// From those, generators of the normaliser for the base and each stage that has one.
    pub fn normalisers(&self, given: Vec<Vec<Matrix>>) -> Result<Vec<Vec<Matrix>>> {
        let mut given = given.into_iter();
        let normaliser = |(i, group): (usize, Option<(usize, &[Matrix])>)| {
            let Some((n, generators)) = group else {
                return Ok(Vec::new());
            };
            if is_scalar(n, generators) {
                return Ok(general_linear(n));
            }
            let mut matrices = given.next().unwrap_or_default();
            // The base checks its own.
            if i > 0 {
                let points = elements(n, generators).expect("the group is finite");
                for (k, d) in matrices.iter().enumerate() {
                    let inverse = d.inverse().ok_or_else(|| stray(n, k))?;
                    let stays = |a: &Matrix| points.contains(&d.times(a).times(&inverse));
                    generators
                        .iter()
                        .all(stays)
                        .then_some(())
                        .ok_or_else(|| stray(n, k))?;
                }
                matrices.extend_from_slice(generators);
            }
            Ok(matrices)
        };
        self.finite_groups().enumerate().map(normaliser).collect()
    }
}
