//! The conjugacy classes of elements of finite order: the tree of G acting on itself, with each layer
//! cut down to the points of finite order.
//!
//! Let uᵏ lie in the layer, and let u act on it by M. Modulo the image of M - 1, (u·a)ᵏ is uᵏ + k·a.
//! So the a for which u·a has finite order are a coset of the saturation of that image, or none.
//! Conjugation by the layer translates by the image itself, which leaves finitely many orbits.

use super::node::Stage;
use super::{fitting_model, Cursor, Node, Problem, Scope};
use crate::affine::{Chart, Quotient};
use crate::control;
use crate::group::{Layered, Model, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Vector};
use crate::pcp::Arithmetic;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Makes the nodes of the tree.
struct Confinement {
    problem: Arc<Problem>,
    /// For each layer, a multiple of every finite order in the quotient above it.
    exponents: Vec<Int>,
}

impl Confinement {
    fn new(group: &Arc<Layered>) -> Confinement {
        let mut exponents = vec![group.whole().top_order()];
        for layer in &group.layers {
            let largest = layer.relations.invariant_factors().pop();
            exponents.push(&exponents[exponents.len() - 1] * &largest.unwrap_or(Int::ONE));
        }
        let problem = Problem::conjugacy(group);
        Confinement { problem, exponents }
    }

    fn root(&self) -> Node {
        let whole = self.problem.source.whole().clone();
        let root = Node::root(&self.problem, whole, Scope::Whole);
        let Stage::Layer(layer) = root.stage else {
            return root;
        };
        let chart = self.chart(layer, &root.element);
        root.confined(chart.expect("the identity has finite order"))
    }

    /// The child at a point, if its coset has an element of finite order modulo the next term.
    fn child(&self, node: &Node, point: &[Int]) -> Option<Node> {
        if node.is_last() || !node.finishes_layer() {
            return Some(node.child(point));
        }
        let next = match node.stage {
            Stage::Layer(layer) => layer + 1,
            _ => 0,
        };
        let chart = self.chart(next, &node.element_at(point))?;
        Some(node.child(point).confined(chart))
    }

    /// The points of finite order on a layer, if there are any, above an element that ends before it.
    fn chart(&self, i: usize, u: &[Int]) -> Option<Chart> {
        let range = &self.problem.range;
        let (layer, k) = (&range.layers[i], &self.exponents[i]);
        if layer.relations.rank() == layer.positions.len() {
            return Some(Chart::default());
        }
        let u = &u[..layer.positions.end];
        let moved = range.conjugation(u, i).map(|m| m.minus_identity().rows);
        let fixed = Quotient::new(&layer.relations.clone().plus(moved.unwrap_or_default()));
        let power = fixed.project(&range.group.power(u, k)[layer.positions.clone()]);
        let root: Option<Vector> = power.iter().map(|a| (-a).div_exact(k)).collect();
        Some(Chart::new(&fixed.lift(&root?), fixed.kernel))
    }

    fn search(&self, node: &Node) -> Option<Vector> {
        control::check_stack();
        if node.is_leaf() {
            return (!is_zero(&node.element)).then(|| node.element.clone());
        }
        let mut cursor = Cursor::new(node.step()).expect("the classes are finitely many");
        while let Some(point) = cursor.point() {
            if let Some(u) = self.child(node, point).and_then(|c| self.search(&c)) {
                return Some(u);
            }
            cursor.advance(node.step());
        }
        None
    }
}

/// An element of finite order other than the identity, if there is one.
pub(crate) fn torsion_element(model: &Model) -> Option<Vector> {
    let fitting = fitting_model(model);
    let confinement = Confinement::new(&fitting.layered);
    let found = confinement.search(&confinement.root());
    found.map(|u| fitting.export_owned(u))
}

/// The classes of elements of finite order in a group that is not trivial, numbered from 0.
pub(crate) struct TorsionClasses {
    /// The root is the first.
    branches: Vec<Branch>,
    /// The last branch on the path of each class, and the point there.
    classes: Vec<(usize, Vector)>,
}

struct Branch {
    node: Node,
    /// By point: the number of a class if the node is the last on its path, and else of a branch.
    children: FxHashMap<Vector, usize>,
}

impl TorsionClasses {
    /// Gives up if a stage of the series has more than `most` classes.
    pub fn new(group: &Arc<Layered>, most: usize) -> Option<TorsionClasses> {
        let confinement = Confinement::new(group);
        let branch = |node: Node| Branch {
            node,
            children: FxHashMap::default(),
        };
        let (mut branches, mut classes) = (vec![branch(confinement.root())], Vec::new());
        let mut start = 0;
        while start < branches.len() {
            let (mut next, mut left) = (Vec::new(), most);
            let end = branches.len();
            for (i, Branch { node, children }) in branches.iter_mut().enumerate().skip(start) {
                let step = node.step();
                if step.is_linear() && step.size()? > Int::from_usize(left) {
                    return None;
                }
                let mut cursor = Cursor::new(step).expect("the classes are finitely many");
                while let Some(point) = cursor.point() {
                    left = left.checked_sub(1)?;
                    if node.is_last() {
                        children.insert(point.clone(), classes.len());
                        classes.push((i, point.clone()));
                    } else if let Some(child) = confinement.child(node, point) {
                        children.insert(point.clone(), end + next.len());
                        next.push(branch(child));
                    }
                    cursor.advance(step);
                }
            }
            branches.append(&mut next);
            start = end;
        }
        Some(TorsionClasses { branches, classes })
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    pub fn representative(&self, class: usize) -> Vector {
        let (branch, point) = &self.classes[class];
        self.branches[*branch].node.element_at(point)
    }

    /// Of the representative.
    pub fn centraliser(&self, class: usize) -> Arc<Subgroup> {
        let (branch, point) = &self.classes[class];
        self.branches[*branch].node.child(point).stabiliser
    }

    /// The class of an element of finite order, and what conjugates it to the representative.
    pub fn locate(&self, u: &[Int]) -> (usize, Vector) {
        let group = self.branches[0].node.problem.range();
        let (mut u, mut conjugator, mut branch) = (copy(u), group.one(), 0);
        loop {
            let Branch { node, children } = &self.branches[branch];
            let (least, h) = node.with_action(|action| node.step().least(action, &node.locate(&u)));
            group.multiply(&mut conjugator, &h);
            if node.is_last() {
                return (children[&least], conjugator);
            }
            (u, branch) = (group.conjugate(&u, &h), children[&least]);
        }
    }
}
