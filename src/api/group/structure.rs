//! Abelian invariants, cores, normalisers and the Fitting subgroup.

use super::Group;
use crate::control::guard;
use crate::error::Result;
use crate::group::{Factor, Subgroup};
use crate::integer::Int;
use crate::pcp::Arithmetic;
use crate::subgroups::{conjugator, fitting_subgroup, normaliser};

impl Group {
    /// The orders of cyclic groups whose product is G/[G, G], each dividing the next. None is 1, and
    /// 0 stands for infinite.
    pub fn abelian_invariants(&self) -> Result<Vec<Int>> {
        guard(|| {
            let model = self.model();
            let (group, whole) = (model.group(), model.layered.whole());
            let derived = whole.derived(group);
            if group.top() > 0 {
                let abelian = self.quotient(&self.export_subgroup(&derived))?;
                let map = abelian.range().polycyclic()?;
                return map.expect("it is abelian").range().abelian_invariants();
            }
            let relations = Factor::new(group, &whole.sequence, &derived.sequence).relations(group);
            let mut invariants = relations.invariant_factors();
            invariants.resize(relations.width(), Int::ZERO);
            invariants.retain(|order| !order.is_one());
            Ok(invariants)
        })
    }

    /// The largest subgroup of `subgroup` that this group normalises. Both lie in one whole group.
    pub fn core(&self, subgroup: &Group) -> Result<Group> {
        guard(|| {
            self.expect_same_whole(subgroup)?;
            let (whole, own) = (self.whole(), subgroup.in_whole());
            let layered = &whole.model().layered;
            // Modulo the core of a lattice, large powers of hyperbolic elements stay small.
            let grows = !layered.is_virtually_nilpotent() && self.includes(subgroup);
            for layer in layered.layers.iter().skip(1).rev().filter(|_| grows) {
                let first = (own.sequence.depths()).partition_point(|&d| d < layer.positions.start);
                let part = whole.export_subgroup(&own.sequence.suffix(first).into());
                let lower = self.intersection_of_conjugates(part)?;
                if lower.order()? != Some(Int::ONE) {
                    let natural = self.quotient(&lower)?;
                    let core = natural
                        .range()
                        .core(&natural.image_group(Some(subgroup))?)?;
                    return natural.preimage_group(&core);
                }
            }
            self.intersection_of_conjugates(subgroup.clone())
        })
    }

    /// Finitely many of them suffice, by a theorem of Rhemtulla.
    fn intersection_of_conjugates(&self, mut core: Group) -> Result<Group> {
        let (whole, group) = (self.whole(), &**self.whole().model().group());
        while !self.normalises(&core)? {
            let generators = self.generators_in_whole().into_iter();
            for x in generators.flat_map(|x| [group.inverse(&x), x]) {
                let conjugate = core
                    .in_whole()
                    .transported(group, |y| group.conjugate(y, &x));
                core = core.intersection(&whole.export_subgroup(&conjugate))?;
            }
        }
        Ok(core)
    }

    /// The largest nilpotent normal subgroup.
    ///
    /// [`Error::UnsupportedGroup`](crate::Error::UnsupportedGroup) if the group is not solvable and
    /// its finite quotient has many thousands of classes.
    pub fn fitting_subgroup(&self) -> Result<Group> {
        guard(|| {
            let model = self.model();
            if model.group().top() > 0 {
                if let Some(map) = self.polycyclic()? {
                    return map.preimage_group(&map.range().fitting_subgroup()?);
                }
            }
            Ok(self.export_subgroup(&fitting_subgroup(&model.layered)))
        })
    }

    /// The elements of this group that normalise another subgroup of the same whole group.
    ///
    /// [`Error::UnsupportedGroup`](crate::Error::UnsupportedGroup) if too many conjugates would have
    /// to be listed, in the finite quotient or of a lattice.
    pub fn normaliser(&self, subgroup: &Group) -> Result<Group> {
        guard(|| {
            if self.normalises(subgroup)? {
                return Ok(self.clone());
            }
            let (whole, layered) = (self.whole(), &self.whole().model().layered);
            Ok(whole.export_subgroup(&normaliser(layered, self.in_whole(), &subgroup.in_whole())))
        })
    }

    /// An h in this group with h⁻¹·`from`·h = `to`, or `None` if there is none. All three lie in one
    /// whole group. It refuses what [`normaliser`](Self::normaliser) does.
    pub fn subgroup_conjugator(&self, from: &Group, to: &Group) -> Result<Option<Vec<Int>>> {
        guard(|| {
            self.expect_same_whole(from)?;
            self.expect_same_whole(to)?;
            let (model, subgroups) = (self.whole().model(), [from, to].map(Group::in_whole));
            let found = conjugator(&model.layered, self.in_whole(), subgroups.each_ref());
            Ok(found.map(|h| model.export_owned(h).into_vec()))
        })
    }

    /// This group, in the model of the whole group.
    fn in_whole(&self) -> Subgroup {
        self.whole().model().import_subgroup(self.as_subgroup())
    }
}
