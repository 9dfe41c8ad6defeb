//! A node of the tree: a coset in G, and its stabiliser in H.

use super::action::LayerAction;
use super::{Problem, Scope, Step};
use crate::affine::{plan, Action, Chart, Local};
use crate::control::{self, cached};
use crate::group::{Layer, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, zero, Lattice, Vector};
use crate::pcp::Arithmetic;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    /// At the finite quotient of an extension.
    Top,
    Layer(usize),
    Leaf,
}

pub(crate) struct Node {
    pub(super) problem: Arc<Problem>,
    pub(super) scope: Scope,
    pub(super) stage: Stage,
    /// The part of the layer that is left.
    chart: Chart,
    /// An element of the coset, and of the scope. At a leaf, the representative of a class.
    pub element: Vector,
    pub stabiliser: Arc<Subgroup>,
    plan: OnceLock<Arc<Plan>>,
    /// The plan of the parent, if all its children have this node's stabiliser and chart.
    sibling_plans: Option<Arc<Plan>>,
}

struct Plan {
    step: Step,
    /// The step tells points apart modulo this lattice.
    solved: Lattice,
    finishes_layer: bool,
    blind_from: OnceLock<usize>,
    /// The stabiliser of every child, if the step is uniform.
    common_stabiliser: OnceLock<Arc<Subgroup>>,
    /// The plan that a child made last, and the prefix of the elements for which it holds.
    child_plan: Mutex<Option<(Vector, Arc<Plan>)>>,
}

impl Node {
    /// The root for a subgroup of H.
    pub(super) fn root(problem: &Arc<Problem>, acting: Arc<Subgroup>, scope: Scope) -> Node {
        let mut root = Node::at(problem, 0, problem.range().one(), acting, scope);
        let above = |subgroup: &Subgroup| !subgroup.top_generators().is_empty();
        if problem.range().top() > 0 && !matches!(&root.scope, Scope::Within(n) if !above(n)) {
            (root.stage, root.chart) = (Stage::Top, Chart::default());
        }
        root
    }

    /// The node for the coset of `element` modulo the term that starts with `layer`. It passes over
    /// layers on which the scope leaves no choice.
    pub(super) fn at(
        problem: &Arc<Problem>,
        layer: usize,
        element: Vector,
        stabiliser: Arc<Subgroup>,
        scope: Scope,
    ) -> Node {
        let layers = &problem.range.layers;
        let mut chart = Chart::default();
        let mut next = (layer < layers.len()).then_some(layer);
        if let Scope::Within(subgroup) = &scope {
            let meets = |l: &Layer| {
                subgroup
                    .sequence
                    .depths()
                    .iter()
                    .any(|d| l.positions.contains(d))
            };
            next = (layer..layers.len()).find(|&i| meets(&layers[i]));
            if let Some(layer) = next.map(|i| &layers[i]) {
                chart = Chart::new(
                    &element[layer.positions.clone()],
                    layer.trace(&subgroup.sequence),
                );
            }
        }
        Node {
            problem: problem.clone(),
            scope,
            stage: next.map_or(Stage::Leaf, Stage::Layer),
            chart,
            element,
            stabiliser,
            plan: OnceLock::new(),
            sibling_plans: None,
        }
    }

    /// This node, which starts a layer, cut down to an invariant part of it.
    pub(super) fn confined(self, chart: Chart) -> Node {
        Node {
            chart,
            plan: OnceLock::new(),
            sibling_plans: None,
            ..self
        }
    }

    pub fn is_leaf(&self) -> bool {
        self.stage == Stage::Leaf
    }

    fn layer_action(&self, layer: usize) -> Local<'_, LayerAction<'_>> {
        let action = LayerAction {
            problem: &self.problem,
            layer,
            coset: &self.element,
            modulo: match &self.scope {
                Scope::Modulo(normal) => Some(normal),
                _ => None,
            },
        };
        Local(action, &self.chart)
    }

    /// Calls `f` with the action on the points of this node's step.
    pub(super) fn with_action<T>(&self, f: impl FnOnce(&dyn Action) -> T) -> T {
        match self.stage {
            Stage::Layer(layer) => f(&self.layer_action(layer)),
            _ => f(&*self.problem),
        }
    }

    /// The plan of an earlier node serves if the two cosets differ by a term that it is blind to.
    /// In a nilpotent group, one plan for each layer then serves the whole tree.
    fn plan(&self) -> &Arc<Plan> {
        cached(&self.plan, || {
            let Some(parent) = &self.sibling_plans else {
                return Arc::new(self.new_plan());
            };
            let last = || {
                parent
                    .child_plan
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner)
            };
            if let Some((_, plan)) = last()
                .as_ref()
                .filter(|(prefix, _)| self.element.starts_with(prefix))
            {
                return plan.clone();
            }
            let plan = Arc::new(self.new_plan());
            let blind = self.problem.range.layers.get(self.blindness(&plan));
            if let Some(end) = blind
                .map(|l| l.positions.start)
                .filter(|&end| end < self.positions().start)
            {
                *last() = Some((copy(&self.element[..end]), plan.clone()));
            }
            plan
        })
    }

    fn new_plan(&self) -> Plan {
        let (step, solved, finishes_layer) = if let Stage::Layer(i) = self.stage {
            let layer = &self.problem.range.layers[i];
            let relations = match &self.scope {
                Scope::Modulo(normal) => self.chart.local_lattice(&layer.trace(&normal.sequence)),
                _ => self.chart.local_lattice(&layer.relations),
            };
            let (step, solved) = plan(&self.layer_action(i), &self.stabiliser, &relations);
            let finishes_layer = solved == relations;
            (Step::Cells(step), solved, finishes_layer)
        } else {
            (
                Step::on_top(&self.problem, &self.stabiliser, &self.scope),
                Lattice::zero(0),
                true,
            )
        };
        Plan {
            step,
            solved,
            finishes_layer,
            blind_from: OnceLock::new(),
            common_stabiliser: OnceLock::new(),
            child_plan: Mutex::default(),
        }
    }

    /// The first layer whose term Gᵢ can multiply the coset without changing this node's action.
    /// That holds if Gᵢ centralises the node's layer, and ψ of the stabiliser centralises Gᵢ modulo
    /// the term below that layer, for then δ(h) commutes past the factor.
    pub(super) fn blind_from(&self) -> usize {
        self.blindness(self.plan())
    }

    fn blindness(&self, plan: &Plan) -> usize {
        let Stage::Layer(layer) = self.stage else {
            return 0;
        };
        *cached(&plan.blind_from, || {
            let (range, end) = (&self.problem.range, self.positions().end);
            let mut involved = zero(end);
            involved[self.positions()].fill(Int::ONE);
            for h in self.stabiliser.generators() {
                let image = self.problem.psi.image_cut(h, end);
                let present = involved
                    .iter_mut()
                    .zip(&image)
                    .filter(|(_, e)| !e.is_zero());
                present.for_each(|(flag, _)| *flag = Int::ONE);
            }
            let blind = |i: &usize| range.commutator_depth(&involved, *i) >= end;
            (0..=layer)
                .rev()
                .take_while(blind)
                .last()
                .unwrap_or(layer + 1)
        })
    }

    pub(super) fn step(&self) -> &Step {
        &self.plan().step
    }

    /// The positions of the coordinates that this node decides.
    pub(super) fn positions(&self) -> std::ops::Range<usize> {
        match self.stage {
            Stage::Layer(layer) => self.problem.range.layers[layer].positions.clone(),
            _ => 0..self.problem.range().top(),
        }
    }

    pub(super) fn finishes_layer(&self) -> bool {
        self.plan().finishes_layer
    }

    /// Whether the children are leaves.
    pub(super) fn is_last(&self) -> bool {
        let end = self.positions().end;
        let more = match &self.scope {
            Scope::Within(subgroup) => subgroup.sequence.depths().last().is_some_and(|&d| d >= end),
            _ => end < self.element.len(),
        };
        !more && self.finishes_layer()
    }

    /// The point of the step at which an element of this node's coset lies.
    pub(super) fn locate(&self, g: &[Int]) -> Vector {
        let coordinates = &g[self.positions()];
        if self.stage == Stage::Top {
            return copy(coordinates);
        }
        let mut point = self.chart.local(coordinates);
        self.plan().solved.reduce(&mut point);
        point
    }

    /// The element of the child at a point.
    pub(super) fn element_at(&self, point: &[Int]) -> Vector {
        let mut g = copy(&self.element);
        self.move_to(point, &mut g);
        g
    }

    /// Appends that element to a list.
    pub(super) fn push_element_at(&self, point: &[Int], list: &mut Vec<Int>) {
        let start = list.len();
        control::reserve(list, self.element.len());
        list.extend_from_slice(&self.element);
        self.move_to(point, &mut list[start..]);
    }

    /// Turns a copy of the node's element into that of the child at a point.
    fn move_to(&self, point: &[Int], g: &mut [Int]) {
        let (group, positions) = (self.problem.range(), self.positions());
        let coordinates = &mut g[positions.clone()];
        self.chart.write_global(point, coordinates);
        if let Stage::Layer(layer) = self.stage {
            self.problem.range.layers[layer]
                .relations
                .reduce(coordinates);
        }
        let Scope::Within(subgroup) = &self.scope else {
            return;
        };
        let goal = copy(g);
        if self.stage == Stage::Top {
            subgroup.sift_top(group, g);
            let element = group.left_quotient(g, &goal);
            return g.clone_from_slice(&element);
        }
        g.clone_from_slice(&self.element);
        for d in positions {
            if let Some(u) = subgroup.sequence.at_depth(d) {
                let exponent = (&goal[d] - &g[d]).div_floor(&u[d]);
                group.multiply_power(g, u, &exponent);
            }
        }
    }

    pub(super) fn child(&self, point: &[Int]) -> Node {
        let plan = self.plan();
        let compute = || Arc::new(self.with_action(|action| plan.step.stabiliser(action, point)));
        let uniform = plan.step.is_uniform();
        let stabiliser = if uniform {
            cached(&plan.common_stabiliser, compute).clone()
        } else {
            compute()
        };
        let (element, scope) = (self.element_at(point), self.scope.clone());
        match self.stage {
            Stage::Layer(_) if !plan.finishes_layer => Node {
                problem: self.problem.clone(),
                stage: self.stage,
                chart: self.chart.restricted(point, &plan.solved),
                scope,
                element,
                stabiliser,
                plan: OnceLock::new(),
                sibling_plans: None,
            },
            Stage::Layer(layer) => Node {
                sibling_plans: (uniform && matches!(scope, Scope::Whole)).then(|| plan.clone()),
                ..Node::at(&self.problem, layer + 1, element, stabiliser, scope)
            },
            _ => Node::at(&self.problem, 0, element, stabiliser, scope),
        }
    }

    /// The child in whose coset the node's own element lies.
    pub(super) fn own_child(&self) -> Node {
        self.child(&self.locate(&self.element))
    }
}
