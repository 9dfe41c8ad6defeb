//! The choice among methods, with its thresholds: for the finite quotient, for counts and for
//! lists. Within one abelian layer, `affine::plan` chooses.
//!
//! Every method is exact, so these decide time alone, with one exception: the two steps on the
//! finite quotient name an orbit by different points. That choice therefore looks at nothing but
//! the groups and the maps.

use super::counting::{count, Stop};
use super::image::Image;
use super::search::Search;
use super::top::{self, extension_of};
use super::words::{Mover, Words};
use super::{Node, Problem, Scope, Step};
use crate::control::Limit;
use crate::group::{Model, Subgroup};
use crate::integer::Int;
use std::sync::Arc;

/// Up to this many elements of the finite quotient cost less to visit than a search costs to set up.
const SMALL_QUOTIENT: i64 = 500;

/// An orbit up to this length costs less to list than one search.
const SHORT_ORBIT: i64 = 16;

/// Beyond this order a search is taken even for short orbits, as it counts them without a visit.
const LARGE_QUOTIENT: i64 = 1 << 16;

/// The orbit algorithm while the quotient is small or its orbits are short, and otherwise searches.
pub(super) fn top_step(problem: &Arc<Problem>, acting: &Arc<Subgroup>, scope: &Scope) -> Step {
    let order = extension_of(problem.range()).chain.order();
    let visited = match scope {
        Scope::Modulo(normal) => order.div_floor(&normal.top_order()),
        _ => order,
    };
    if visited > Int::from(SMALL_QUOTIENT) {
        let image = Image::new(problem, acting);
        if image.chain.order() > Int::from(SHORT_ORBIT) || visited > Int::from(LARGE_QUOTIENT) {
            return Step::Search(Box::new(Search::new(image, scope)));
        }
    }
    Step::Cells(top::step(problem, acting, scope))
}

/// Burnside's lemma needs the conjugacy classes of the acting group, each of which costs about as
/// much as listing this many orbits.
const ORBITS_PER_CLASS: usize = 4;

/// Fewer orbits than this are listed in less time than Burnside's lemma takes to set up.
const FEW_ORBITS: usize = 200;

/// How many classes of the acting group are worth listing, in place of at least so many orbits.
pub(super) fn classes_for_burnside(orbits: &Int) -> Option<usize> {
    let orbits = orbits.to_usize().unwrap_or(usize::MAX);
    (orbits >= FEW_ORBITS).then_some(orbits / ORBITS_PER_CLASS)
}

/// A count that would visit more nodes than this looks for a better way to put the problem.
const NODE_BUDGET: usize = 2000;

/// The same where machine words are that way. They are many times quicker, but know no product of
/// determinants. That saves little in a small group, and adds little for conjugation.
fn nodes_before_words(words: &Words) -> Option<usize> {
    let nodes = (words.order() >> 20).clamp(8, NODE_BUDGET as u128);
    (!words.is_conjugation()).then_some(nodes as usize)
}

/// In `averaging`, one element of finite order costs about as much as visiting this many nodes.
pub(super) const NODES_PER_TORSION_ELEMENT: usize = 20;

/// The number of leaves below a root, if finite. `models` are those of H and G.
pub(crate) fn reidemeister_number(root: &Node, models: [&Model; 2]) -> Option<Int> {
    let words = Words::new(root, Some(models[1]));
    let budget = words.as_ref().map_or(Some(NODE_BUDGET), nodes_before_words);
    match budget.map(|budget| count(root, Some(budget))) {
        None | Some(Err(Stop::TooLong)) => {}
        Some(outcome) => return outcome.ok(),
    }
    let problem = &root.problem;
    let splits = matches!(root.scope, Scope::Whole)
        && words
            .as_ref()
            .is_none_or(|words| words.order() > UNSPLIT_ORDER);
    if let Some(factors) = splits.then(|| problem.direct_factors()).flatten() {
        return factors.iter().try_fold(Int::ONE, |product, subgroups| {
            let models = [0, 1].map(|i| Model::new(models[i].group(), Some(&subgroups[i])));
            let factor = problem.between(models.each_ref());
            let root = Node::root(&factor, factor.source.whole().clone(), Scope::Whole);
            Some(&product * &reidemeister_number(&root, models.each_ref())?)
        });
    }
    if problem.range.is_finite() {
        let in_words = words.and_then(|words| words.count());
        return in_words.or_else(|| count(root, None).ok());
    }
    count(&root.along_fitting_series(models), None).ok()
}

/// A group up to this order is walked in machine words sooner than its factors are presented.
const UNSPLIT_ORDER: u128 = 1 << 14;

/// A list that might be longer than this is counted before it is made.
pub(super) const UNCOUNTED_LENGTH: i64 = 1 << 16;

/// Machine words list the classes if all layers are central. The representatives are then the same
/// as those of the other walks, which may split a layer that is not.
pub(super) fn words_for_listing(root: &Node) -> Option<Words> {
    let range = &root.problem.range;
    let central = range.is_finite() && !range.layers.is_empty() && range.is_nilpotent_from(0);
    central.then(|| Words::new(root, None)).flatten()
}

/// Machine words search at most this many cells of a layer, in 40 MiB. More are left to the general
/// walk, which splits the layer.
const TABULATED_CELLS: u128 = 1 << 21;

pub(super) fn is_tabulated(cells: u128) -> bool {
    cells <= TABULATED_CELLS.min(Limit::OrbitSize.get().into())
}

/// Burnside's lemma spends on each element of the group what a search spends on three cells for
/// each dimension. It is held to the same effort as a search.
pub(super) fn prefers_burnside(group_order: Option<u128>, dimension: u32, cells: u128) -> bool {
    let affordable = cells.min(16 * TABULATED_CELLS) / u128::from(3 * dimension).max(1);
    group_order.is_some_and(|order| order <= affordable.max(1))
}

/// Threads take subtrees in turns from the depth at which there are about this many: enough to
/// balance the load, while the part above, which every thread walks, stays negligible.
const TURNS: usize = 256;

/// Whether a subtree with so many like it goes to one thread. Those on which the `movers` act by
/// conjugation are the largest by far, and are divided further.
pub(super) fn is_turn(width: usize, movers: &[Mover]) -> bool {
    width >= TURNS && (movers.is_empty() || movers.iter().any(|h| h.delta != 0))
}
