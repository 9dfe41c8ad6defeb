//! Visits every leaf of the tree (algorithms 3, 5, 7 and 9): all at once, or lazily.

use super::node::Stage;
use super::packed::PackedTree;
use super::parallel::for_children;
use super::thresholds::UNCOUNTED_LENGTH;
use super::{Cursor, Node, Step, Stop};
use crate::control::{self, Limit};
use crate::group::Model;
use crate::integer::Int;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::Arc;

struct Listing<'a> {
    range: &'a Model,
    /// Whether to give up on a list that looks long.
    cautious: bool,
    length: AtomicU64,
}

/// The number of leaves, and their representatives in the user's coordinates, end to end and
/// in no particular order.
/// `number` counts the leaves, if finitely many.
pub(crate) fn list(
    root: &Node,
    number: impl FnOnce() -> Option<Int>,
    range: &Model,
) -> Option<(usize, Vec<Int>)> {
    if let Some(tree) = packed_for_listing(root) {
        if tree.order() > u128::from(Limit::ListLength.get()) {
            check_length(&number()?, "there are");
        }
        let (mut length, mut flat) = (0, Vec::new());
        for leaf in tree.list() {
            control::tick(1);
            let start = flat.len();
            control::reserve(&mut flat, root.element.len());
            flat.extend(tree.packed.unpack(leaf));
            range.export_last(&mut flat, start);
            length += 1;
        }
        return Some((length, flat));
    }
    let attempt = |cautious: bool| {
        let length = AtomicU64::new(0);
        let (listing, mut flat) = (
            Listing {
                range,
                cautious,
                length,
            },
            Vec::new(),
        );
        listing.visit(root, &Int::ONE, &mut flat)?;
        Ok((listing.length.into_inner() as usize, flat))
    };
    // Counting in a finite group is little cheaper than listing, and cannot find the list infinite.
    match attempt(!root.problem.range.is_finite()) {
        Err(Stop::TooLong) => {
            check_length(&number()?, "there are");
            attempt(false).ok()
        }
        outcome => outcome.ok(),
    }
}

/// Machine words list the classes if all layers are central. The representatives are then the same
/// as those of the other walks, which may split a layer that is not.
pub(super) fn packed_for_listing(root: &Node) -> Option<PackedTree> {
    let range = &root.problem.range;
    let central = range.is_finite() && !range.layers.is_empty() && range.is_nilpotent_from(0);
    central.then(|| PackedTree::new(root, None)).flatten()
}

fn check_length(length: &Int, there_are: &str) {
    if length
        .to_usize()
        .is_none_or(|length| length as u64 > Limit::ListLength.get())
    {
        let length = if length.bits() > 256 {
            "over 10^77".into()
        } else {
            length.to_string()
        };
        Limit::ListLength.exceeded(&format!(
            "{there_are} {length} classes, too many to list; ask for the Reidemeister number, or use the iterator"
        ));
    }
}

impl Listing<'_> {
    /// `above` is the number of nodes at this depth, were all like those on the path here.
    fn visit(&self, node: &Node, above: &Int, flat: &mut Vec<Int>) -> Result<(), Stop> {
        control::check_stack();
        if node.is_leaf() {
            flat.extend(self.range.export(&node.element));
            return self.account(1);
        }
        let step = node.step();
        let size = step.size().ok_or(Stop::Infinite)?;
        let estimate = above * &size;
        if self.cautious && estimate > Int::from(UNCOUNTED_LENGTH) {
            return Err(Stop::TooLong);
        }
        let are_children = step.is_linear() && matches!(node.stage, Stage::Layer(_));
        if !self.cautious && (are_children || matches!(step, Step::Search(_))) {
            check_length(&size, "there are at least");
        }
        let mut cursor = Cursor::new(step).ok_or(Stop::Infinite)?;
        if !node.is_last() {
            let visit = |point: &[Int], flat: &mut Vec<Int>| {
                self.visit(&node.child(point), &estimate, flat)
            };
            return for_children(node, cursor, flat, visit, |flat, more| {
                control::reserve(flat, more.len());
                flat.extend(more);
            });
        }
        let mut unaccounted = 0;
        while let Some(point) = cursor.point() {
            let start = flat.len();
            node.push_element_at(point, flat);
            self.range.export_last(flat, start);
            cursor.advance(step);
            unaccounted += 1;
            if unaccounted == 1024 {
                self.account(std::mem::take(&mut unaccounted))?;
            }
        }
        self.account(unaccounted)
    }

    fn account(&self, leaves: u64) -> Result<(), Stop> {
        let length = self.length.fetch_add(leaves, Relaxed) + leaves;
        if length > Limit::ListLength.get() {
            if self.cautious {
                return Err(Stop::TooLong);
            }
            check_length(&Int::from_usize(length as usize), "there are at least");
        }
        Ok(())
    }
}

/// The leaves in lexicographic order of their paths. It holds one node for each depth.
pub(crate) struct Leaves {
    /// Each cursor is at the next child to visit.
    path: Vec<(Arc<Node>, Cursor)>,
    /// The root, until it is entered.
    root: Option<Arc<Node>>,
}

impl Leaves {
    /// The tree must have finitely many leaves.
    pub fn new(root: Arc<Node>) -> Leaves {
        Leaves {
            path: Vec::new(),
            root: Some(root),
        }
    }

    /// Writes the next representative, in the user's coordinates, or returns `false` after the last.
    /// If the call is aborted, nothing is skipped or repeated.
    pub fn next(&mut self, range: &Model, representative: &mut Vec<Int>) -> bool {
        let cursor = |node: &Node| Cursor::new(node.step()).expect("the tree is finite");
        if let Some(root) = self.root.clone() {
            if root.is_leaf() {
                *representative = range.export(&root.element).into_vec();
                self.root = None;
                return true;
            }
            self.path.push((root.clone(), cursor(&root)));
            self.root = None;
        }
        loop {
            let Some((node, position)) = self.path.last_mut() else {
                return false;
            };
            let Some(point) = position.point() else {
                self.path.pop();
                continue;
            };
            if node.is_last() {
                representative.clear();
                node.push_element_at(point, representative);
                range.export_last(representative, 0);
                position.advance(node.step());
                return true;
            }
            let child = node.child(point);
            let first = cursor(&child);
            position.advance(node.step());
            self.path.push((Arc::new(child), first));
        }
    }
}
