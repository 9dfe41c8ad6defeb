//! Chooses how to count the classes: by a short walk, factor by factor, in machine words, or along
//! the Fitting series.

use super::counting::count;
use super::packed::PackedTree;
use super::thresholds::{nodes_before_packing, NODE_BUDGET, UNSPLIT_ORDER};
use super::{Node, Scope, Stop};
use crate::group::Model;
use crate::integer::Int;

/// The number of leaves below a root, if finite. `models` are those of H and G.
pub(crate) fn reidemeister_number(root: &Node, models: [&Model; 2]) -> Option<Int> {
    let packed = PackedTree::new(root, Some(models[1]));
    let budget = packed.as_ref().map_or(Some(NODE_BUDGET), |tree| {
        nodes_before_packing(tree.order(), tree.is_conjugation())
    });
    match budget.map(|budget| count(root, Some(budget))) {
        None | Some(Err(Stop::TooLong)) => {}
        Some(outcome) => return outcome.ok(),
    }
    let problem = &root.problem;
    let splits = matches!(root.scope, Scope::Whole)
        && packed
            .as_ref()
            .is_none_or(|tree| tree.order() > UNSPLIT_ORDER);
    if let Some(factors) = splits.then(|| problem.direct_factors()).flatten() {
        return factors.iter().try_fold(Int::ONE, |product, subgroups| {
            let models = [0, 1].map(|i| Model::new(models[i].group(), Some(&subgroups[i])));
            let factor = problem.between(models.each_ref());
            let root = Node::root(&factor, factor.source.whole().clone(), Scope::Whole);
            Some(&product * &reidemeister_number(&root, models.each_ref())?)
        });
    }
    if problem.range.is_finite() {
        let counted = packed.and_then(|tree| tree.count());
        return counted.or_else(|| count(root, None).ok());
    }
    count(&root.along_fitting_series(models), None).ok()
}
