//! The automorphisms of any group: generators, outer classes, spectra and the R∞ property.

use super::{expect_length, Group, Homomorphism, Pair};
use crate::automorphisms::{finite_automorphisms, Tower};
use crate::control::guard;
use crate::error::Result;
use crate::integer::Int;
use crate::lattice::{copy, Matrix};
use std::collections::BTreeSet;

/// A list of matrices, each a list of rows.
type Matrices = Vec<Vec<Vec<Int>>>;

type Normalisers = Vec<Vec<Matrix>>;

/// A finite subgroup of GL(n, Z), which acts on row vectors.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PointGroup {
    /// The size n of the matrices.
    pub dimension: usize,
    /// Generators with small entries, each as a list of rows.
    pub generators: Vec<Vec<Vec<Int>>>,
}

/// The automorphisms of a group. What cannot be proved is
/// [`Error::Undecided`](crate::Error::Undecided).
///
/// The functions take `normalisers`: for each of the [point groups](Self::point_groups), matrices that
/// generate with it its normaliser in GL(n, Z). Each is checked to lie in it. If they generate less, the
/// answers are about fewer automorphisms. A nilpotent group needs none.
///
/// ```
/// use twistconj::{Automorphisms, Group, Int, Presentation};
///
/// // Z² extended by [[2, 1], [1, 1]].
/// let mut presentation = Presentation::new(vec![Int::ZERO; 3])?;
/// presentation.set_conjugate(1, 0, vec![(1, 2.into()), (2, 1.into())])?;
/// presentation.set_conjugate(2, 0, vec![(1, 1.into()), (2, 1.into())])?;
/// let automorphisms = Automorphisms::new(&Group::new(&presentation)?)?;
/// assert_eq!(automorphisms.finite_spectrum(&[])?, Some(vec![4.into()]));
/// # Ok::<(), twistconj::Error>(())
/// ```
pub struct Automorphisms {
    group: Group,
    /// Unless the group is finite.
    tower: Option<Tower>,
}

pub(super) fn square_matrices(n: usize, matrices: &[Vec<Vec<Int>>]) -> Result<Vec<Matrix>> {
    let matrix = |rows: &Vec<Vec<Int>>| {
        expect_length("a matrix", rows.len(), n)?;
        let mut lengths = rows.iter().map(Vec::len);
        lengths.try_for_each(|length| expect_length("a row", length, n))?;
        Ok(Matrix::new(n, rows.iter().map(|row| copy(row))))
    };
    matrices.iter().map(matrix).collect()
}

impl Automorphisms {
    /// Finds a characteristic series of the group.
    pub fn new(group: &Group) -> Result<Automorphisms> {
        guard(|| {
            let infinite = group.order()?.is_none();
            Ok(Automorphisms {
                tower: infinite.then(|| Tower::new(group)).transpose()?,
                group: group.clone(),
            })
        })
    }

    /// The finite groups, other than those within ±1, that the group induces on the lattices of that
    /// series whose automorphisms are not determined from above.
    pub fn point_groups(&self) -> Vec<PointGroup> {
        let rows = |a: &Matrix| a.rows.iter().map(|row| row.to_vec()).collect();
        let group = |(dimension, generators): (usize, &[Matrix])| PointGroup {
            dimension,
            generators: generators.iter().map(rows).collect(),
        };
        let all = self.tower.iter().flat_map(Tower::point_groups);
        all.map(group).collect()
    }

    /// An automorphism with finitely many Reidemeister classes, which is checked. `None` proves that there
    /// is none, which is the R∞ property. For a finite group it is the identity.
    pub fn with_finite_number(&self, normalisers: &[Matrices]) -> Result<Option<Homomorphism>> {
        guard(|| match self.with_normalisers(normalisers)? {
            Some((tower, normalisers)) => tower.witness(&normalisers),
            None => Homomorphism::identity(&self.group).map(Some),
        })
    }

    /// Automorphisms that generate all of them.
    pub fn generators(&self, normalisers: &[Matrices]) -> Result<Vec<Homomorphism>> {
        guard(|| match self.with_normalisers(normalisers)? {
            Some((tower, normalisers)) => tower.generators(&normalisers),
            None => {
                let maps = finite_automorphisms(&self.group)?.into_iter();
                Ok(maps
                    .map(|map| Homomorphism::of(&self.group, &self.group, map))
                    .collect())
            }
        })
    }

    /// One automorphism from each coset of the inner ones, or `None` if they are infinitely many. For an
    /// infinite group the identity comes first.
    pub fn classes(&self, normalisers: &[Matrices]) -> Result<Option<Vec<Homomorphism>>> {
        guard(|| match self.with_normalisers(normalisers)? {
            Some((tower, normalisers)) => tower.classes(&normalisers, true),
            None => {
                let (group, classes) = (&self.group, self.group.automorphism_classes()?);
                let generators = Vec::from_iter(classes.generators().iter().map(<[Int]>::to_vec));
                let map =
                    |images: Result<Vec<_>>| Homomorphism::new(group, group, &generators, &images?);
                classes.map(map).collect::<Result<_>>().map(Some)
            }
        })
    }

    /// The finite Reidemeister numbers of the automorphisms, ascending, or `None` if there are some and
    /// the outer automorphism group is infinite. For an infinite group, the identity has infinity.
    pub fn finite_spectrum(&self, normalisers: &[Matrices]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            let Some((tower, normalisers)) = self.with_normalisers(normalisers)? else {
                return self.group.reidemeister_spectrum(None).map(Some);
            };
            if tower.witness(&normalisers)?.is_none() {
                return Ok(Some(Vec::new()));
            }
            let Some(classes) = tower.classes(&normalisers, false)? else {
                return Ok(None);
            };
            let (identity, mut numbers) = (Homomorphism::identity(&self.group)?, BTreeSet::new());
            for map in classes {
                numbers.extend(Pair::new(&map, &identity)?.reidemeister_number(None)?);
            }
            Ok(Some(numbers.into_iter().collect()))
        })
    }

    fn with_normalisers(&self, given: &[Matrices]) -> Result<Option<(&Tower, Normalisers)>> {
        let groups = Vec::from_iter(self.tower.iter().flat_map(Tower::point_groups));
        expect_length("the list of normalisers", given.len(), groups.len())?;
        let given = groups.iter().zip(given);
        let given = given.map(|((n, _), matrices)| square_matrices(*n, matrices));
        let given = given.collect::<Result<_>>()?;
        let Some(tower) = &self.tower else {
            return Ok(None);
        };
        Ok(Some((tower, tower.normalisers(given)?)))
    }
}
