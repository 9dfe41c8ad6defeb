//! Finds a normal subgroup K of small index that acts commutatively on a quotient of a lattice.
//!
//! Let D be the last term of the derived series of K that acts. If it does not act semisimply, its
//! radical gives a smaller quotient. If it does, K permutes its finitely many characters, so its
//! centraliser has finite index. If that is all of K, the term E above D acts with class two, and
//! its commutators are scalars of determinant one on each eigenspace. So E is finite over its centre,
//! and the same argument on that centre shows that the centraliser of E has finite index.
//!
//! These indices are orders of groups that permute eigenvalues. They do not grow with the orders of
//! units modulo a prime, as that of a congruence subgroup does.

use super::orbit::{Movers, Orbit};
use super::quotient::Quotient;
use super::AffineAction;
use crate::group::derived_subgroup;
use crate::integer::Int;
use crate::lattice::{copy, Lattice, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::units::radical;

/// Either is defined by K and the action alone, and so is invariant under whatever normalises K.
pub(super) enum Progress {
    /// A proper submodule that is not zero, in the coordinates of the quotient.
    Submodule(Lattice),
    /// A proper subgroup of finite index.
    Subgroup(Sequence),
}

/// The linear part of an action on a torsion-free quotient.
pub(super) struct Representation<'a> {
    pub action: &'a dyn AffineAction,
    pub quotient: &'a Quotient,
}

impl Representation<'_> {
    /// For a `subgroup` that does not act commutatively, and a normal subgroup of it that is `known`
    /// to act trivially.
    pub fn narrow(&self, subgroup: &Sequence, known: &Sequence) -> Progress {
        let derived = |term: &Sequence| derived_subgroup(self.action.group(), term, known);
        let (mut above, mut last) = (subgroup.clone(), derived(subgroup));
        loop {
            let next = derived(&last);
            if self.matrices(&next).is_empty() {
                break;
            }
            above = std::mem::replace(&mut last, next);
        }
        let submodule = |abelian: &Sequence| {
            let radical = radical(&self.matrices(abelian), self.quotient.rank());
            (radical.rank() > 0).then_some(Progress::Submodule(radical))
        };
        submodule(&last).unwrap_or_else(|| {
            let centraliser = self.centraliser(subgroup, &last);
            if centraliser != *subgroup {
                return Progress::Subgroup(centraliser);
            }
            submodule(&self.centraliser(&above, &above))
                .unwrap_or_else(|| Progress::Subgroup(self.centraliser(subgroup, &above)))
        })
    }

    /// Unless it is the identity.
    fn matrix(&self, h: &[Int]) -> Option<Matrix> {
        let map = self.action.map(h);
        (!map.translates(&self.quotient.kernel)).then(|| self.quotient.linear(&map))
    }

    fn matrices(&self, subgroup: &Sequence) -> Vec<Matrix> {
        let elements = subgroup.elements().iter();
        elements.filter_map(|h| self.matrix(h)).collect()
    }

    /// The elements of `subgroup` whose matrices commute with those of `other`, each of which must
    /// have finitely many conjugates.
    fn centraliser(&self, subgroup: &Sequence, other: &Sequence) -> Sequence {
        let (group, d) = (self.action.group(), self.quotient.rank());
        let flat = |m: Matrix| -> Vector { m.rows.into_iter().flatten().collect() };
        let mut centraliser = subgroup.clone();
        for matrix in self.matrices(other) {
            let elements = centraliser.elements();
            let pair = |h: &Vector| Some([self.matrix(h)?, self.matrix(&group.inverse(h))?]);
            let pairs: Vec<Option<[Matrix; 2]>> = elements.iter().map(pair).collect();
            let conjugated = |entries: &[Int], mover: usize| match &pairs[mover] {
                Some([m, inverse]) => {
                    flat(inverse.times(&Matrix::new(d, entries.chunks(d).map(copy)).times(m)))
                }
                None => copy(entries),
            };
            let (polycyclic, all) = (elements.len(), elements.len());
            let class = Orbit::new(flat(matrix), Movers { polycyclic, all }, conjugated);
            if class.points.len() > 1 {
                let mut smaller = Sequence::default();
                for h in class.returns(group, elements, &conjugated) {
                    smaller.adjoin_normalising(group, h);
                }
                centraliser = smaller;
            }
        }
        centraliser
    }
}
