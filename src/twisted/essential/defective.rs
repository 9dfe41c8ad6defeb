//! The essential classes of two maps that have an infinite stabiliser S. docs/zeta.md has the proofs.
//!
//! Such a class is defective: some h in S reverses the orientation of the source, or ψ(h) that of
//! the range, but not both. On each layer, S acts as a finite group on the cokernel of its
//! translations. It must fix just one point there, above which the class lies. So the candidates
//! are finitely many, and `whitney` decides each.

use super::whitney::top_number;
use crate::affine::{AffineAction, AffineMap, Chart, Quotient};
use crate::control::{self, Limit};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::{scaled, Lattice, Matrix, Span, Vector};
use crate::twisted::action::LayerAction;
use crate::twisted::node::Stage;
use crate::twisted::{Cursor, Node};

/// Their number, and if asked for an element of each.
pub(crate) struct Defective {
    pub count: Int,
    pub elements: Vec<Vector>,
    lists: bool,
    /// For the layers of the Fitting subgroup on the path so far.
    cokernels: Vec<(usize, Quotient)>,
}

impl Defective {
    /// For a root along the Fitting series.
    pub fn new(root: Node, lists: bool) -> Result<Defective> {
        let mut classes = Defective {
            count: Int::ZERO,
            elements: Vec::new(),
            lists,
            cokernels: Vec::new(),
        };
        classes.visit(root).map(|()| classes)
    }

    fn visit(&mut self, node: Node) -> Result<()> {
        control::check_stack();
        if !node.stabiliser.generators().any(|h| node.is_defect(h)) {
            return Ok(());
        }
        let (start, nilpotent) = (node.positions().start, node.problem.range.nilpotent_start());
        let entered = self.cokernels.last().map(|(layer, _)| *layer);
        match node.stage {
            Stage::Layer(layer) if start >= nilpotent && entered != Some(layer) => {
                if start == nilpotent && node.count_in_nilpotent_coset(layer).is_some() {
                    return Ok(());
                }
                let Some((chart, cokernel)) = node.above_fixed_point(layer) else {
                    return Ok(());
                };
                self.cokernels.push((layer, cokernel));
                self.visit_children(&node.confined(chart))?;
                self.cokernels.pop();
                Ok(())
            }
            Stage::Leaf => {
                if self.is_essential(&node)? {
                    self.count += &Int::ONE;
                    self.elements.extend(self.lists.then_some(node.element));
                }
                Ok(())
            }
            _ => self.visit_children(&node),
        }
    }

    fn visit_children(&mut self, node: &Node) -> Result<()> {
        let step = node.step();
        let mut cursor = Cursor::new(step).expect("the children are finitely many");
        let size = step.size().filter(|_| node.stage != Stage::Top);
        if let (Some(size), Some(point)) = (size, cursor.point()) {
            // These leaves share their stabiliser, and so the answer.
            if node.is_last() && step.is_linear() {
                if !self.is_essential(&node.child(point))? {
                    return Ok(());
                } else if !self.lists {
                    self.count += &size;
                    return Ok(());
                }
            }
            if size > Int::from_usize(Limit::OrbitSize.size()) {
                Limit::OrbitSize.exceeded("too many classes may be defective");
            }
        }
        while let Some(point) = cursor.point() {
            self.visit(node.child(point))?;
            cursor.advance(step);
        }
        Ok(())
    }

    fn is_essential(&self, leaf: &Node) -> Result<bool> {
        let on_cokernels = |h: &[Int]| {
            let block = |(layer, cokernel): &(usize, Quotient)| {
                cokernel.linear(&leaf.affine_action(*layer).map(h))
            };
            Matrix::direct_sum(&self.cokernels.iter().map(block).collect::<Vec<_>>())
        };
        let reverses = |h: &[Int]| leaf.is_defect(h) ^ on_cokernels(h).determinant().is_negative();
        let group = &leaf.problem.source.group;
        top_number(group, &leaf.stabiliser, on_cokernels, reverses).ok_or_else(|| {
            let message = "a class with an infinite stabiliser may be essential, and its \
                           Stiefel-Whitney number is not known";
            Error::Undecided(message.into())
        })
    }
}

impl Node {
    fn is_defect(&self, h: &[Int]) -> bool {
        let problem = &self.problem;
        problem.source.is_reversed_by(h) != problem.range.is_reversed_by(&problem.psi.image(h))
    }

    fn affine_action(&self, layer: usize) -> LayerAction<'_> {
        LayerAction {
            problem: &self.problem,
            layer,
            coset: &self.element,
            modulo: None,
        }
    }

    /// The cokernel on a layer, and the points above its fixed point if it has exactly one.
    fn above_fixed_point(&self, layer: usize) -> Option<(Chart, Quotient)> {
        let action = self.affine_action(layer);
        let maps: Vec<AffineMap> = (self.stabiliser.generators().map(|h| action.map(h))).collect();
        let cokernel = Quotient::new(&Lattice::spanned_by(
            self.positions().len(),
            maps.iter().map(first_translation),
        ));
        let moved: Vec<Matrix> =
            (maps.iter().map(|m| cokernel.linear(m).minus_identity())).collect();
        let shifts = maps.iter().flat_map(|map| cokernel.project(&map.shift));
        let shifts = scaled(&Int::MINUS_ONE, &shifts.collect::<Vector>());
        let equations = Matrix::side_by_side(cokernel.rank(), &moved);
        let span = Span::new(&equations.rows, &Lattice::zero(equations.width));
        let point = span.solve(&shifts).filter(|_| span.kernel().rank() == 0)?;
        let chart = Chart::new(&cokernel.lift(&point), cokernel.kernel.clone());
        Some((chart, cokernel))
    }
}

/// The first power of the map that is a translation.
fn first_translation(map: &AffineMap) -> Vector {
    let mut shift = map.shift.clone();
    if let Some(linear) = &map.linear {
        let (mut power, identity) = (linear.clone(), Matrix::identity(linear.width));
        while power != identity {
            (power, shift) = (power.times(linear), map.apply(&shift));
        }
    }
    shift
}
