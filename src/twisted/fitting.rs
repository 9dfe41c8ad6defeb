//! The series along which the counting formulas reach furthest: the derived series of G/F, then the
//! isolated lower central series of F, for a large nilpotent normal subgroup F.
//!
//! F is what acts nilpotently on every layer. In a virtually nilpotent group it has finite index,
//! and in a space group it is the lattice.

use super::action::LayerAction;
use super::{Node, Problem, Scope};
use crate::affine::unipotent_kernel;
use crate::group::{derived_series, next_central_term, Layered, Model};

use crate::pcp::{Arithmetic, Sequence};
use std::sync::Arc;

impl Node {
    /// This root's action, with both groups, whose models are given, rewritten along the series.
    pub fn along_fitting_series(&self, models: [&Model; 2]) -> Node {
        let [source, range] = models.map(fitting_model);
        let problem = self.problem.between([source, range]);
        let scope = match &self.scope {
            Scope::Within(normal) => Scope::Within(Arc::new(range.import_subgroup(normal))),
            _ => Scope::Whole,
        };
        Node::root(
            &problem,
            Arc::new(source.import_subgroup(&self.stabiliser)),
            scope,
        )
    }
}

impl Model {
    /// This model, or one along the series if its arithmetic would be much quicker.
    pub fn tidied(self) -> Model {
        match self.is_clumsy() {
            true => self.rewritten(&fitting_series(&self.layered)),
            false => self,
        }
    }
}

/// A model of this model's group along the series.
pub(crate) fn fitting_model(model: &Model) -> &Model {
    model.alternative(|| fitting_series(&model.layered))
}

/// A series of the polycyclic part, normal in the whole group.
fn fitting_series(layered: &Arc<Layered>) -> Vec<Sequence> {
    let (group, problem) = (&*layered.group, Problem::conjugacy(layered));
    let (all, one) = (Sequence::tail(group, group.top()), group.one());
    let mut nilpotent = all.clone();
    for (i, layer) in layered.layers.iter().enumerate() {
        let action = LayerAction {
            problem: &problem,
            layer: i,
            coset: &one,
            modulo: None,
        };
        nilpotent = unipotent_kernel(&action, nilpotent, &layer.relations);
    }

    let mut series = derived_series(group, &all, &nilpotent);
    while let Some(term) = series.last().filter(|term| term.len() > 0) {
        series.push(next_central_term(group, &nilpotent, term));
    }
    series
}
