//! Normal subgroups and quotients.

use super::Group;
use crate::api::Homomorphism;
use crate::control::guard;
use crate::error::{Error, Result};
use crate::group::{Map, Presented, Section, Subgroup};
use crate::lattice::Vector;
use crate::pcp::Arithmetic;
use std::sync::Arc;

impl Group {
    /// Whether this group normalises another subgroup of the same whole group.
    pub fn normalises(&self, subgroup: &Group) -> Result<bool> {
        guard(|| {
            self.expect_same_whole(subgroup)?;
            Ok(self.escape(subgroup).is_none())
        })
    }

    /// The least subgroup that contains `subgroup`, and that this group normalises.
    pub fn normal_closure(&self, subgroup: &Group) -> Result<Group> {
        guard(|| {
            self.expect_same_whole(subgroup)?;
            let (whole, generators) = (self.whole(), subgroup.generators_in_whole());
            let group = whole.model().group();
            let closure = Subgroup::normal_closure(group, generators, &self.generators_in_whole());
            Ok(whole.export_subgroup(&closure))
        })
    }

    /// [U, V], for U this group and V another subgroup of the same whole group.
    pub fn commutator_subgroup(&self, other: &Group) -> Result<Group> {
        guard(|| {
            self.expect_same_whole(other)?;
            let (whole, [u, v]) = (self.whole(), [self, other].map(Group::generators_in_whole));
            let group = whole.model().group();
            let with = |x| v.iter().rev().map(move |y| group.commutator(x, y));
            let commutators = u.iter().rev().flat_map(|x| with(&x[..])).collect();
            let normalisers = match (self.includes(other), other.includes(self)) {
                (true, _) => u,
                (_, true) => v,
                _ => [u, v].concat(),
            };
            Ok(whole.export_subgroup(&Subgroup::normal_closure(group, commutators, &normalisers)))
        })
    }

    /// The number of infinite factors in a polycyclic series of a subgroup of finite index.
    pub fn hirsch_length(&self) -> Result<usize> {
        guard(|| {
            let infinite = |d: &&usize| self.presented().relative_order(**d).is_zero();
            let depths = self.as_subgroup().sequence.depths();
            Ok(depths.iter().filter(infinite).count())
        })
    }

    /// The natural map onto the quotient by a normal subgroup, which is a new whole group.
    ///
    /// If this group lies in that of a polycyclic presentation, the quotient is presented on those
    /// of its [`generators`](Group::generators) whose relative order modulo `normal` is not 1.
    pub fn quotient(&self, normal: &Group) -> Result<Homomorphism> {
        guard(|| {
            self.expect_subgroup(normal)?;
            self.expect_normalises(normal)?;
            let (own, normal, model) = (self.as_subgroup(), normal.as_subgroup(), self.model());
            if !own.top_generators().is_empty() {
                let map = Map::onto_quotient(model.group(), &model.import_subgroup(normal));
                return Ok(Homomorphism::onto_new_group(self, &map));
            }
            let section = Section::new(self.presented(), &own.sequence, normal);
            let range = Group::of(Arc::new(Presented::new(section.collector(), None)), None);
            let image = |h| (range.model()).import_member(&section.image(&model.export_owned(h)));
            Ok(Homomorphism::unchecked(self, &range, image))
        })
    }

    /// The generators, in the model of the whole group.
    pub(in crate::api) fn generators_in_whole(&self) -> Vec<Vector> {
        let (model, generators) = (self.whole().model(), self.as_subgroup().generators());
        generators.map(|x| model.import_member(x)).collect()
    }

    /// A generator of the subgroup, and one of this group that conjugates it to the outside. No
    /// subgroup is conjugate to a proper subgroup of itself, so inverses need not be tried.
    fn escape<'a>(&'a self, subgroup: &'a Group) -> Option<[&'a Vector; 2]> {
        subgroup.0.proper.as_ref()?;
        let (group, own) = (&**self.presented(), subgroup.as_subgroup());
        let outside = self.as_subgroup().generators().filter(|y| !subgroup.has(y));
        let mut pairs = outside.flat_map(|y| own.generators().map(move |x| [x, y]));
        pairs.find(|[x, y]| {
            !(group.in_abelian_tail(x) && group.in_abelian_tail(y)
                || own.sift(group, &mut group.conjugate(x, y)))
        })
    }

    pub(in crate::api) fn expect_normalises(&self, subgroup: &Group) -> Result<()> {
        self.escape(subgroup).map_or(Ok(()), |pair| {
            let [x, y] = pair.map(|x| self.presented().describe(x));
            Err(Error::NotNormal(format!(
                "the conjugate of {x} by {y} lies outside it"
            )))
        })
    }
}
