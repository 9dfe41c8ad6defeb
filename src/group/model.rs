//! The layered presentation in which a user's group is handled, and the way there and back.

use super::basis::Basis;
use super::rewriting::Rewriting;
use super::series::nilpotent_series;
use super::{Layered, Presented, Subgroup};
use crate::control::{self, cached};
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::sync::{Arc, OnceLock};

pub(crate) struct Model {
    pub layered: Arc<Layered>,
    /// None if the user's own presentation serves.
    rewritings: Vec<Arc<Rewriting>>,
    alternative: OnceLock<Box<Model>>,
    refinement: OnceLock<Box<Model>>,
}

impl Model {
    /// Keeps the given generators where they refine a suitable series, so that representatives have
    /// small exponents in the user's own terms. Otherwise it computes a series.
    pub fn new(outer: &Arc<Presented>, subgroup: Option<&Subgroup>) -> Model {
        let induced = subgroup.map(|s| {
            let basis = Basis::induced(outer, &s.sequence, &Sequence::default());
            Arc::new(Rewriting::new(outer, s.top_generators(), vec![basis]))
        });
        let group = induced.as_ref().map_or(outer, |r| &r.inner);
        let series = || nilpotent_series(group, Sequence::tail(&**group, group.top()));
        let mut model =
            Layered::visible(group).map_or_else(|| Model::along(group, &series()), Model::verbatim);
        model.rewritings.splice(0..0, induced);
        model
    }

    /// A model of a subgroup, which is given in the user's coordinates.
    pub fn of_subgroup(&self, subgroup: &Subgroup) -> Model {
        if self.is_verbatim() {
            return Model::new(self.group(), Some(subgroup));
        }
        Model::new(self.group(), Some(&self.import_subgroup(subgroup))).after(self)
    }

    /// From a model of the group of an `outer` model, one of the user's group.
    fn after(mut self, outer: &Model) -> Model {
        self.rewritings
            .splice(0..0, outer.rewritings.iter().cloned());
        self
    }

    /// For a presentation that serves as it is.
    pub fn verbatim(layered: impl Into<Arc<Layered>>) -> Model {
        Model::of(layered, Vec::new())
    }

    fn of(layered: impl Into<Arc<Layered>>, rewritings: Vec<Arc<Rewriting>>) -> Model {
        Model {
            layered: layered.into(),
            rewritings,
            alternative: OnceLock::new(),
            refinement: OnceLock::new(),
        }
    }

    /// Along a normal series of the polycyclic part, with abelian factors.
    fn along(group: &Arc<Presented>, series: &[Sequence]) -> Model {
        let factors = series
            .windows(2)
            .map(|terms| Basis::split(group, &terms[0], &terms[1]));
        let rewriting = Rewriting::new(group, &group.lifts(), factors.collect());
        Model::of(
            Layered::new(rewriting.inner.clone(), &rewriting.cuts()),
            vec![Arc::new(rewriting)],
        )
    }

    /// The same group along another series of the model's.
    pub fn rewritten(&self, series: &[Sequence]) -> Model {
        Model::along(self.group(), series).after(self)
    }

    /// A model of this model's group along a second series, which is computed once.
    pub fn alternative(&self, series: impl FnOnce() -> Vec<Sequence>) -> &Model {
        self.kept_in(&self.alternative, series)
    }

    /// Likewise along a refinement of its own series.
    pub fn refinement(&self, series: impl FnOnce() -> Vec<Sequence>) -> &Model {
        self.kept_in(&self.refinement, series)
    }

    fn kept_in<'a>(
        &self,
        cell: &'a OnceLock<Box<Model>>,
        series: impl FnOnce() -> Vec<Sequence>,
    ) -> &'a Model {
        cached(cell, || {
            Box::new(Model::along(&self.layered.group, &series()))
        })
        .as_ref()
    }

    pub fn group(&self) -> &Arc<Presented> {
        &self.layered.group
    }

    /// Whether the model's coordinates are the user's.
    pub fn is_verbatim(&self) -> bool {
        self.rewritings.is_empty()
    }

    /// The model's coordinates of `x`, if it lies in the group.
    pub fn import(&self, x: &[Int]) -> Option<Vector> {
        self.rewritings
            .iter()
            .try_fold(copy(x), |x, r| r.import(&x))
    }

    pub fn export(&self, x: &[Int]) -> Vector {
        self.export_owned(copy(x))
    }

    /// Exports the element at the end of a list, which starts at `start`.
    #[inline]
    pub fn export_last(&self, list: &mut Vec<Int>, start: usize) {
        if !self.is_verbatim() {
            let x = self.export(&list[start..]);
            list.truncate(start);
            control::reserve(list, x.len());
            list.extend(x);
        }
    }

    pub fn export_owned(&self, x: Vector) -> Vector {
        self.rewritings.iter().rev().fold(x, |x, r| r.export(&x))
    }

    pub fn import_subgroup(&self, subgroup: &Subgroup) -> Subgroup {
        match self.is_verbatim() {
            true => subgroup.clone(),
            false => subgroup.transported(self.group(), |x| self.import_member(x)),
        }
    }

    pub fn export_subgroup(&self, outer: &Presented, subgroup: &Subgroup) -> Subgroup {
        match self.is_verbatim() {
            true => subgroup.clone(),
            false => subgroup.transported(outer, |x| self.export(x)),
        }
    }

    pub fn import_member(&self, x: &[Int]) -> Vector {
        self.import(x).expect("the element lies in the group")
    }
}
