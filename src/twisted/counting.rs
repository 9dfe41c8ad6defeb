//! Counts the leaves of the tree without visiting them.
//!
//! - The last step is counted by an index or by Burnside's lemma.
//! - Suppose that S only translates a layer, so that all children have the same stabiliser, and that
//!   at every node below the first child, ψ of the stabiliser centralises Gᵢ modulo the next term.
//!   Then δ at those nodes does not change when g is multiplied by an element of Gᵢ, so all children
//!   have the same subtree. For an endomorphism of a torsion-free nilpotent group, along an invariant
//!   central series, this gives the product of the determinants.
//! - A finite extension of that situation is left to `averaging`, and a direct product to `factors`.

use super::averaging::count_by_torsion;
use super::node::Stage;
use super::parallel::for_children;
use super::thresholds::NODES_PER_TORSION_ELEMENT;
use super::{Cursor, Node, Scope, Stop};
use crate::control;
use crate::integer::Int;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The leaves of a subtree, and the first layer whose term does not affect the subtree's shape.
#[derive(Default)]
struct Count {
    leaves: Int,
    blind_from: usize,
}

/// The number of leaves. With a `budget`, it gives up rather than visit more nodes than that.
pub(super) fn count(root: &Node, budget: Option<usize>) -> Result<Int, Stop> {
    let range = &root.problem.range;
    let averages = budget.is_none() && matches!(root.scope, Scope::Whole) && !range.is_finite();
    let counter = Counter {
        budget: budget.map(AtomicUsize::new),
        nilpotent_from: (0..range.layers.len())
            .filter(|_| averages)
            .find(|&i| range.is_nilpotent_from(i)),
    };
    Ok(counter.visit(root, true)?.leaves)
}

struct Counter {
    budget: Option<AtomicUsize>,
    /// The layer at which to try the averaging formula.
    nilpotent_from: Option<usize>,
}

impl Counter {
    /// `entering` says that the node is the first on its layer.
    fn visit(&self, node: &Node, entering: bool) -> Result<Count, Stop> {
        control::check_stack();
        if node.is_leaf() {
            return Ok(Count {
                leaves: Int::ONE,
                blind_from: 0,
            });
        }
        let (step, blind_from) = (node.step(), node.blind_from());
        if node.is_last() {
            let leaves = step.count().ok_or(Stop::Infinite)?;
            return Ok(Count { leaves, blind_from });
        }
        let size = step.size().ok_or(Stop::Infinite)?;
        if entering && self.nilpotent_from.map(Stage::Layer) == Some(node.stage) {
            let affordable =
                |nodes: &Int| nodes.to_usize().unwrap_or(usize::MAX) / NODES_PER_TORSION_ELEMENT;
            if let Some(leaves) = count_by_torsion(node, affordable) {
                return Ok(Count {
                    leaves,
                    blind_from: usize::MAX,
                });
            }
        }
        let visit = |point: &[Int], total: &mut Count| {
            let child = node.child(point);
            total.merge(self.visit(&child, child.stage != node.stage)?);
            Ok(())
        };
        let mut total = Count::default();
        let mut cursor = Cursor::new(step).ok_or(Stop::Infinite)?;
        visit(cursor.point().ok_or(Stop::Infinite)?, &mut total)?;
        if step.is_linear() && matches!(node.stage, Stage::Layer(i) if total.blind_from <= i) {
            total.leaves = &total.leaves * &size;
        } else {
            self.spend(node, &size)?;
            cursor.advance(step);
            for_children(node, cursor, &mut total, visit, Count::merge)?;
        }
        total.blind_from = total.blind_from.max(blind_from);
        Ok(total)
    }

    fn spend(&self, node: &Node, nodes: &Int) -> Result<(), Stop> {
        // No other series would make the finite quotient smaller.
        let Some(budget) = self.budget.as_ref().filter(|_| node.stage != Stage::Top) else {
            return Ok(());
        };
        let spend = |left: usize| left.checked_sub(nodes.to_usize()?);
        budget
            .fetch_update(Relaxed, Relaxed, spend)
            .map(drop)
            .map_err(|_| Stop::TooLong)
    }
}

impl Count {
    fn merge(&mut self, other: Count) {
        self.leaves += &other.leaves;
        self.blind_from = self.blind_from.max(other.blind_from);
    }
}
