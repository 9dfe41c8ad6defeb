//! Block diagonal matrices, and their groups modulo 3.
//!
//! Only the identity has finite order and is trivial modulo 3 (Minkowski). So a group is finite exactly
//! when no two of its elements agree modulo 3.

use super::check_orbit;
use crate::integer::Int;
use crate::lattice::Matrix;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Blocks(pub Vec<Matrix>);

impl From<Matrix> for Blocks {
    fn from(matrix: Matrix) -> Blocks {
        Blocks(vec![matrix])
    }
}

/// Whether det(1 - A·D) ≠ 0.
pub(crate) fn moves_everything(a: &Matrix, d: &Matrix) -> bool {
    !a.times(d).minus_identity().determinant().is_zero()
}

fn is_trivial_modulo_three(d: &Matrix) -> bool {
    let moved = d.minus_identity().rows;
    (moved.iter().flatten()).all(|a| a.modulo(&3.into()).is_zero())
}

pub(crate) fn has_finite_order(d: &Matrix) -> bool {
    let ends =
        |p: &Matrix| is_trivial_modulo_three(p) || p.trace().abs() > Int::from_usize(d.width);
    let mut powers = std::iter::successors(Some(d.clone()), |power| Some(power.times(d)));
    powers.find(ends) == Some(Matrix::identity(d.width))
}

impl Blocks {
    /// The identity of the same shape.
    pub fn one(&self) -> Blocks {
        Blocks(self.0.iter().map(|m| Matrix::identity(m.width)).collect())
    }

    pub fn times(&self, other: &Blocks) -> Blocks {
        let pairs = self.0.iter().zip(&other.0);
        Blocks(pairs.map(|(a, b)| a.times(b)).collect())
    }

    /// With the inverse, for matrices in GL(n, Z).
    pub fn with_inverse(self) -> [Blocks; 2] {
        let inverse = |m: &Matrix| m.inverse().expect("the determinant is a unit");
        let inverse = Blocks(self.0.iter().map(inverse).collect());
        [self, inverse]
    }

    /// The first power that is trivial modulo 3.
    pub(super) fn congruent_power(&self) -> Blocks {
        let mut power = self.clone();
        while !power.0.iter().all(is_trivial_modulo_three) {
            power = power.times(self);
        }
        power
    }

    fn residue(&self) -> Vec<Int> {
        let entries = self.0.iter().flat_map(|m| m.rows.iter().flatten());
        entries.map(|a| a.modulo(&3.into())).collect()
    }
}

/// An element above each of the group modulo 3, from the identity on. `clash` is told of two that
/// differ and agree modulo 3, and its error ends the walk.
pub(crate) fn residues<E>(
    one: Blocks,
    generators: &[Blocks],
    clash: impl Fn(&Blocks, &Blocks) -> Result<(), E>,
) -> Result<Vec<Blocks>, E> {
    let mut found = IndexMap::<_, _, FxBuildHasher>::from_iter([(one.residue(), one)]);
    let mut next = 0;
    while next < found.len() {
        check_orbit(found.len());
        for g in generators {
            let image = found[next].times(g);
            let known = found.entry(image.residue()).or_insert(image.clone());
            if *known != image {
                clash(known, &image)?;
            }
        }
        next += 1;
    }
    Ok(found.into_values().collect())
}

/// The elements of a subgroup of GL(n, Z), or one of infinite order that is trivial modulo 3.
pub(crate) fn elements(n: usize, generators: &[Matrix]) -> Result<Vec<Matrix>, Matrix> {
    let generators: Vec<Blocks> = generators.iter().cloned().map(Blocks::from).collect();
    let quotient = |a: &Blocks, b: &Blocks| Err(b.times(&a.clone().with_inverse()[1]).0.remove(0));
    let all = residues(Matrix::identity(n).into(), &generators, quotient)?;
    Ok(all.into_iter().flat_map(|blocks| blocks.0).collect())
}
