//! Walks along one path of the tree: witnesses (algorithms 1, 2, 4, 6 and 8), stabilisers and
//! canonical representatives.

use super::node::Stage;
use super::{Node, Problem, Scope};
use crate::control;
use crate::group::Subgroup;
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Vector};
use crate::pcp::{Arithmetic, Sequence};
use rustc_hash::FxHashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// A tree forgets its nodes when it has kept this many.
const KEPT_NODES: usize = 2048;

/// The points that lead to a node, end to end, and their number.
type Path = (Vec<Int>, usize);

/// A root, with the nodes that earlier walks have visited.
pub(crate) struct Tree {
    pub root: Arc<Node>,
    nodes: Mutex<FxHashMap<Path, Arc<Node>>>,
}

#[allow(clippy::large_enum_variant)]
pub(crate) enum Stabiliser {
    Sequenced(Arc<Subgroup>),
    /// Short generators of an infinite subgroup of infinite index, whose induced sequence is huge.
    /// The node and its point give that sequence.
    Generated(Vec<Vector>, Arc<Node>, Vector),
}

impl Stabiliser {
    pub fn subgroup(&self) -> Arc<Subgroup> {
        match self {
            Stabiliser::Sequenced(subgroup) => subgroup.clone(),
            Stabiliser::Generated(_, node, point) => node.child(point).stabiliser,
        }
    }
}

impl Tree {
    /// For the action of a subgroup of H on all of G.
    pub fn of(problem: &Arc<Problem>, acting: &Arc<Subgroup>) -> Tree {
        Tree {
            root: Arc::new(Node::root(problem, acting.clone(), Scope::Whole)),
            nodes: Mutex::default(),
        }
    }

    /// Descends to a leaf, through the point that `choose` picks at each node, unless it picks none.
    fn descend(&self, mut choose: impl FnMut(&Arc<Node>) -> Option<Vector>) -> Option<Arc<Node>> {
        let nodes = || self.nodes.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut node, mut path) = (self.root.clone(), (Vec::new(), 0));
        while !node.is_leaf() {
            control::tick(1);
            let point = choose(&node)?;
            path.0.extend(point.iter().cloned());
            path.1 += 1;
            let known = nodes().get(&path).cloned();
            node = known.unwrap_or_else(|| {
                let child = Arc::new(node.child(&point));
                let mut nodes = nodes();
                if nodes.len() == KEPT_NODES {
                    nodes.clear();
                }
                nodes.insert(path.clone(), child.clone());
                child
            });
        }
        Some(node)
    }

    pub fn stabiliser(&self, g: &[Int]) -> Arc<Subgroup> {
        let leaf = self.descend(|node| Some(node.locate(g)));
        leaf.expect("every element has a path").stabiliser.clone()
    }

    /// The stabiliser as an answer, which needs no induced sequence.
    pub fn final_stabiliser(&self, g: &[Int]) -> Stabiliser {
        let mut short = None;
        let leaf = self.descend(|node| {
            let (point, step) = (node.locate(g), node.step());
            if node.is_last() && step.has_long_orbits() {
                let generators = node.with_action(|action| step.short_stabiliser(action, &point));
                short =
                    generators.map(|list| Stabiliser::Generated(list, node.clone(), point.clone()));
            }
            short.is_none().then_some(point)
        });
        let sequenced = leaf.map(|leaf| Stabiliser::Sequenced(leaf.stabiliser.clone()));
        sequenced.or(short).expect("every element has a path")
    }

    /// An h with `from`·h = `to`, shortened modulo the stabiliser of `to`.
    ///
    /// At each node on the path of `to`, the element has been moved into the node's coset. The
    /// elements that keep it there are the node's stabiliser, so if none of them moves it into the
    /// next coset, there is no witness.
    pub fn witness(&self, from: &[Int], to: &[Int]) -> Option<Vector> {
        let (problem, source) = (&self.root.problem, self.root.problem.source());
        let (mut g, mut witness) = (copy(from), source.one());
        let mut partial = None;
        let leaf = self.descend(|node| {
            let (here, there) = (node.locate(&g), node.locate(to));
            if here != there {
                let h = node.transporter(&here, &there)?;
                source.multiply(&mut witness, &h);
                if !node.is_last() {
                    g = problem.act(&g, &h);
                }
            }
            if node.is_last() {
                partial = node.step().partial_stabiliser(source, &there);
            } else if *g == *to && node.step().has_long_orbits() {
                partial = Some(Sequence::default());
            }
            partial.is_none().then_some(there)
        });
        let stabiliser = leaf.as_ref().map(|leaf| &leaf.stabiliser.sequence);
        stabiliser
            .or(partial.as_ref())?
            .shorten(source, &mut witness);
        Some(witness)
    }

    /// Whether there is a witness. Its last factor, which may be too large to write, is not computed.
    pub fn connects(&self, from: &[Int], to: &[Int]) -> bool {
        let mut g = copy(from);
        self.descend(|node| {
            let (here, there) = (node.locate(&g), node.locate(to));
            if node.is_last() {
                let step = node.step();
                if node.with_action(|action| step.connection(action, &here, &there).is_some()) {
                    g = copy(to);
                }
                return None;
            }
            if here != there {
                g = node.problem.act(&g, &node.transporter(&here, &there)?);
            }
            (*g != *to).then_some(there)
        });
        *g == *to
    }

    /// The number of cells of the first step on the path of `g` that can have long orbits.
    pub(super) fn cells_of_long_orbit(&self, g: &[Int]) -> Option<Int> {
        let mut cells = None;
        self.descend(|node| {
            let step = node.step();
            cells = step.has_long_orbits().then(|| step.size()).flatten();
            cells.is_none().then(|| node.locate(g))
        });
        cells
    }

    /// The leaf reached by moving `g` to the least point of its orbit at each node.
    pub fn canonical(&self, g: &[Int]) -> Vector {
        let mut g = copy(g);
        self.descend(|node| {
            let point = node.locate(&g);
            if node.is_last() {
                g = node.element_at(&node.step().least_name(node.problem.source(), &point));
                return None;
            }
            let (least, h) = node.with_action(|action| node.step().least(action, &point));
            if !is_zero(&h) {
                g = node.problem.act(&g, &h);
            }
            Some(least)
        });
        g
    }
}

impl Node {
    fn transporter(&self, from: &[Int], to: &[Int]) -> Option<Vector> {
        self.with_action(|action| Some(self.step().connection(action, from, to)?()))
    }

    /// The root for the classes that meet a normal subgroup N. They are the orbits on N of the
    /// coincidence group modulo N.
    pub fn root_meeting(problem: &Arc<Problem>, normal: Arc<Subgroup>) -> Node {
        let whole = problem.source.whole().clone();
        let quotient = Node::root(problem, whole, Scope::Modulo(normal.clone()));
        let acting = quotient.follow_until(Stage::Leaf).stabiliser;
        Node::root(problem, acting, Scope::Within(normal))
    }

    /// Follows the node's own element down to the start of a stage.
    pub(super) fn follow_until(mut self, stage: Stage) -> Node {
        while self.stage != stage {
            self = self.own_child();
        }
        self
    }
}
