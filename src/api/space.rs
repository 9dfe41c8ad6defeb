//! Space groups: their automorphisms, Reidemeister spectra and the R∞ property.

use super::automorphisms::square_matrices;
use super::{Group, Homomorphism, Pair};
use crate::automorphisms::{space_automorphism, space_normaliser};
use crate::control::{guard, Limit};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::Matrix;
use crate::space::{Automorphism, Motions, Normaliser};
use crate::twisted::fitting_model;
use std::collections::BTreeSet;

/// A group that has a free abelian subgroup of finite index and no non-trivial finite normal subgroup,
/// however it was given.
///
/// A matrix is a list of rows, and acts on row vectors in a basis of the lattice that this library
/// chooses. The functions take a `normaliser`: matrices that, with the [point group](Self::point_group),
/// generate its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the answers
/// are about the automorphisms whose linear parts they do generate.
pub struct SpaceGroup {
    group: Group,
    motions: Motions,
}

impl SpaceGroup {
    /// [`Error::UnsupportedGroup`] says why a group is no space group.
    pub fn new(group: &Group) -> Result<SpaceGroup> {
        guard(|| {
            let motions =
                Motions::new(&fitting_model(group.model()).layered).map_err(|reason| {
                    Error::UnsupportedGroup(format!("it is not a space group, since {reason}"))
                })?;
            let group = group.clone();
            Ok(SpaceGroup { group, motions })
        })
    }

    /// The rank n of the lattice.
    pub fn dimension(&self) -> usize {
        self.motions.dimension()
    }

    /// Generators of the point group, with small entries. The same group always gives the same ones.
    pub fn point_group(&self) -> Vec<Vec<Vec<Int>>> {
        let rows = |a: &Matrix| a.rows.iter().map(|row| row.to_vec()).collect();
        self.motions.generators.iter().map(rows).collect()
    }

    /// An automorphism with finitely many Reidemeister classes. `None` proves that there is none, which
    /// is the R∞ property.
    pub fn automorphism_with_finite_number(
        &self,
        normaliser: &[Vec<Vec<Int>>],
    ) -> Result<Option<Homomorphism>> {
        guard(|| {
            let normaliser = self.normaliser(normaliser)?;
            let linear = normaliser.regular_part().settled()?;
            let first = linear.and_then(|d| normaliser.automorphisms(&d).next());
            Ok(first.map(|automorphism| self.homomorphism(automorphism)))
        })
    }

    /// One automorphism from each coset of the inner ones, the identity first, or `None` if the outer
    /// automorphism group is infinite.
    pub fn automorphism_classes(
        &self,
        normaliser: &[Vec<Vec<Int>>],
    ) -> Result<Option<Vec<Homomorphism>>> {
        guard(|| {
            let normaliser = self.normaliser(normaliser)?;
            Ok(normaliser.linear_parts().map(|parts| {
                let count = &Int::product(normaliser.cohomology()) * &Int::from_usize(parts.len());
                if count > Int::from_usize(Limit::ListLength.size()) {
                    Limit::ListLength.exceeded(&format!("there are {count} outer automorphisms"));
                }
                let all = parts.iter().flat_map(|d| normaliser.automorphisms(d));
                all.map(|each| self.homomorphism(each)).collect()
            }))
        })
    }

    /// The finite Reidemeister numbers of the automorphisms, in ascending order, or `None` if the outer
    /// automorphism group is infinite. Unless the group is trivial, infinity occurs too: for the identity.
    pub fn finite_spectrum(&self, normaliser: &[Vec<Vec<Int>>]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            let normaliser = self.normaliser(normaliser)?;
            let Some(parts) = normaliser.linear_parts() else {
                return Ok(None);
            };
            let (identity, mut numbers) = (Homomorphism::identity(&self.group)?, BTreeSet::new());
            let regular = parts.iter().filter(|d| self.motions.is_regular(d));
            for automorphism in regular.flat_map(|d| normaliser.automorphisms(d)) {
                let pair = Pair::new(&self.homomorphism(automorphism), &identity)?;
                let number = pair.reidemeister_number(None)?;
                numbers.insert(number.expect("no determinant vanishes"));
            }
            Ok(Some(numbers.into_iter().collect()))
        })
    }

    fn normaliser(&self, matrices: &[Vec<Vec<Int>>]) -> Result<Normaliser<'_>> {
        let matrices = square_matrices(self.dimension(), matrices)?;
        space_normaliser(&self.motions, matrices)
    }

    fn homomorphism(&self, automorphism: Automorphism) -> Homomorphism {
        space_automorphism(&self.group, automorphism)
    }
}
