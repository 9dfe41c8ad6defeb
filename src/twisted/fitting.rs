//! The series along which the counting formulas reach furthest: the derived series of G/F, then the
//! isolated lower central series of F, for a large nilpotent normal subgroup F.
//!
//! F is what acts nilpotently on every layer. In a virtually nilpotent group it has finite index,
//! and in a space group it is the lattice.

use super::action::LayerAction;
use super::{Node, Problem, Scope};
use crate::affine::unipotent_kernel;
use crate::group::{derived_series, next_central_term, Layered, Map, Model};
use crate::integer::Int;

use crate::pcp::{Arithmetic, Sequence};
use std::sync::Arc;

impl Node {
    /// This root's action, with the range, whose model is given, rewritten along the series.
    pub(super) fn along_fitting_series(&self, range: &Model) -> Node {
        let old = &self.problem;
        let model = range.alternative(|| fitting_series(&old.range));
        let import = |g: &[Int]| model.import_member(g);
        let rewritten = |map: &Map| {
            Arc::new(Map::new_unchecked(&old.source.group, model.group(), |h| {
                import(&map.image(&h))
            }))
        };
        let problem = Arc::new(Problem {
            source: old.source.clone(),
            range: model.layered.clone(),
            phi: rewritten(&old.phi),
            psi: rewritten(&old.psi),
        });
        let scope = match &self.scope {
            Scope::Within(normal) => {
                Scope::Within(Arc::new(normal.transported(model.group(), import)))
            }
            _ => Scope::Whole,
        };
        Node::root(&problem, self.stabiliser.clone(), scope)
    }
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
