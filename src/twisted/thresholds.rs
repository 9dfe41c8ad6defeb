//! The thresholds between methods, each with its reason: for the finite quotient, for counts and for
//! lists. Those within one abelian layer are in `affine::plan`.
//!
//! Every method is exact, so these decide time alone, with one exception: the two steps on the
//! finite quotient name an orbit by different points. That choice therefore looks at nothing but
//! the groups and the maps.

use crate::control::Limit;
use crate::integer::Int;

/// Up to this many elements of the finite quotient cost less to visit than a search costs to set up.
pub(super) const SMALL_QUOTIENT: i64 = 500;

/// An orbit up to this length costs less to list than one search.
pub(super) const SHORT_ORBIT: i64 = 16;

/// Beyond this order a search is taken even for short orbits, as it counts them without a visit.
pub(super) const LARGE_QUOTIENT: i64 = 1 << 16;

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
pub(super) const NODE_BUDGET: usize = 2000;

/// The same where machine words are that way. They are many times quicker, but know no product of
/// determinants. That saves little in a small group, and adds little for conjugation.
pub(super) fn nodes_before_packing(order: u128, is_conjugation: bool) -> Option<usize> {
    let nodes = (order >> 20).clamp(8, NODE_BUDGET as u128);
    (!is_conjugation).then_some(nodes as usize)
}

/// In `averaging`, one element of finite order costs about as much as visiting this many nodes.
pub(super) const NODES_PER_TORSION_ELEMENT: usize = 20;

/// A group up to this order is walked in machine words sooner than its factors are presented.
pub(super) const UNSPLIT_ORDER: u128 = 1 << 14;

/// A list that might be longer than this is counted before it is made.
pub(super) const UNCOUNTED_LENGTH: i64 = 1 << 16;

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

/// Whether a subtree with so many like it goes to one thread. Those on which a group acts by
/// conjugation are the largest by far, and are divided further.
pub(super) fn is_turn(width: usize, is_conjugation: impl FnOnce() -> bool) -> bool {
    width >= TURNS && !is_conjugation()
}
