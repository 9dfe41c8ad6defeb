//! Questions about subgroups, as twisted conjugacy.
//!
//! The two projections make U × V act on a group by g·(u, v) = u⁻¹ g v. The orbits are the double
//! cosets, and the stabiliser of the identity is a copy of U ∩ V. The inclusion, taken twice, makes U
//! act by conjugation.

use super::product::product_of;
use super::{expect_length, Group, Homomorphism, Pair};
use crate::control::guard;
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::Arithmetic;
use std::sync::Arc;

impl Group {
    /// The pair whose classes are the double cosets `left`·g·`right` in this group. Its source is the
    /// direct product of the two subgroups, and its [maps](Pair::maps) are the projections. So a
    /// witness from g1 to g2 has the images u and v with g2 = u⁻¹ g1 v.
    pub fn double_cosets(&self, left: &Group, right: &Group) -> Result<Pair> {
        guard(|| {
            let factors = [left, right];
            if !factors.iter().all(|factor| self.includes(factor)) {
                let message = "a subgroup does not lie in the group";
                return Err(Error::DifferentGroups(message.into()));
            }
            let (product, source) = product_of(factors);
            let [first, second] = [0, 1].map(|i| {
                let image = |x: Vector| factors[i].include(self, product.project(i, &x));
                Homomorphism::unchecked(&source, self, image)
            });
            Pair::new(&first, &second)
        })
    }

    /// The intersection with another subgroup of the same whole group.
    pub fn intersection(&self, other: &Group) -> Result<Group> {
        guard(|| {
            self.expect_same_whole(other)?;
            for (smaller, larger) in [(self, other), (other, self)] {
                if larger.includes(smaller) {
                    return Ok(smaller.clone());
                }
            }
            Ok(self.diagonal(&self.whole().double_cosets(self, other)?))
        })
    }

    /// The intersection of the right cosets Ux and Vy, for U this group and V the `other`, with x and
    /// y in the whole group: `None` if it is empty, and otherwise U ∩ V and one of its elements.
    pub fn coset_intersection(
        &self,
        x: &[Int],
        other: &Group,
        y: &[Int],
    ) -> Result<Option<(Group, Vec<Int>)>> {
        guard(|| {
            self.expect_same_whole(other)?;
            let group = &**self.presented();
            let quotient = self.multiply(x, &self.power(y, &Int::MINUS_ONE)?)?;
            // u⁻¹·xy⁻¹·v = 1 puts v⁻¹y = u⁻¹x in both cosets.
            let pair = self.whole().double_cosets(self, other)?;
            let Some(witness) = pair.witness(&quotient, &group.one())? else {
                return Ok(None);
            };
            let u = pair.maps()[0].image(&witness)?;
            let (intersection, z) = (self.diagonal(&pair), self.multiply(&group.inverse(&u), x)?);
            let mut inverse = group.inverse(&z);
            intersection
                .as_subgroup()
                .sequence
                .shorten(group, &mut inverse);
            Ok(Some((intersection, group.inverse(&inverse).into_vec())))
        })
    }

    /// The elements of this group that commute with each of some elements of the whole group. For the
    /// centraliser of a subgroup, give its generators.
    pub fn centraliser(&self, elements: &[Vec<Int>]) -> Result<Group> {
        guard(|| {
            let points = elements.iter().map(|x| self.whole().import(x));
            let (points, pair) = (points.collect::<Result<Vec<_>>>()?, self.conjugation()?);
            let stabiliser = Pair::common_stabiliser(points.iter().map(|x| (&pair, &x[..])));
            Ok(stabiliser.map_or_else(|| self.clone(), |s| self.export_stabiliser(s)))
        })
    }

    /// An h in this group with h⁻¹·`from[i]`·h = `to[i]` for all i, or `None` if there is none. The
    /// elements lie in the whole group.
    pub fn conjugator(&self, from: &[Vec<Int>], to: &[Vec<Int>]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            expect_length("the list of conjugates", to.len(), from.len())?;
            if from.is_empty() {
                return Ok(Some(self.presented().one().into_vec()));
            }
            let pair = self.conjugation()?;
            let problems = from.iter().zip(to).map(|(x, y)| (&pair, &x[..], &y[..]));
            Pair::common_witness(&problems.collect::<Vec<_>>())
        })
    }

    pub(super) fn expect_same_whole(&self, other: &Group) -> Result<()> {
        if Arc::ptr_eq(self.presented(), other.presented()) {
            return Ok(());
        }
        let message = "the subgroups lie in different whole groups";
        Err(Error::DifferentGroups(message.into()))
    }

    /// An element of this group's model, in that of a larger group.
    pub(super) fn include(&self, larger: &Group, x: Vector) -> Vector {
        if self.is(larger) {
            return x;
        }
        larger.model().import_member(&self.model().export_owned(x))
    }

    /// The action of this group on the whole group by conjugation.
    fn conjugation(&self) -> Result<Pair> {
        let whole = self.whole();
        let inclusion = if self.is(whole) {
            Homomorphism::identity(whole)?
        } else {
            Homomorphism::unchecked(self, whole, |x| self.include(whole, x))
        };
        Pair::new(&inclusion, &inclusion)
    }

    /// The intersection of the two subgroups whose double cosets in the whole group `pair` has.
    fn diagonal(&self, pair: &Pair) -> Group {
        let (model, projection) = (self.whole().model(), &pair.maps()[0].map);
        let one = model.group().one();
        let stabiliser = Pair::common_stabiliser([(pair, &one[..])].into_iter());
        let stabiliser = stabiliser.expect("there is a point").subgroup();
        self.wrap(stabiliser.transported(self.presented(), |x| {
            model.export_owned(projection.image(x))
        }))
    }
}
