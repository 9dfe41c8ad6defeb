//! The choice among methods, with its thresholds.
//!
//! Every method is exact, so these decide time alone, with one exception: the two steps on the
//! finite quotient name an orbit by different points. That choice therefore looks at nothing but
//! the groups and the maps.

use super::image::Image;
use super::search::Search;
use super::top::{self, extension_of};
use super::{Problem, Scope, Step};
use crate::group::Subgroup;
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
