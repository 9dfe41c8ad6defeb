//! The essential classes, for torsion-free groups of equal Hirsch length. Here they are those whose
//! stabiliser is trivial. Only two maps can have others, which `defective` finds.
//!
//! A step lowers the Hirsch length of the stabiliser by its rank if it has finitely many orbits, and
//! by less otherwise. So the essential classes are the leaves that are left when each node with
//! infinitely many children is dropped.
//!
//! Let Gᵢ be nilpotent, and T the preimage of Gᵢ in the stabiliser of gGᵢ. Over the reals, T is a
//! unipotent group, whose orbits are closed. If one is open it is the only one, so either all the
//! classes in the coset are essential or none is, and those of T have one density. Their number is
//! then the product of the indices along any path. The stabiliser permutes them freely.

mod defective;
mod orientation;
mod whitney;

pub(crate) use defective::Defective;

use super::averaging::inner_part;
use super::node::Stage;
use super::{Cursor, Node, Scope};

use crate::control;
use crate::group::Model;
use crate::integer::Int;

impl Node {
    /// The sum of `weight` over the essential classes below this node. The weight must be constant on
    /// the cosets of the largest nilpotent term, which should be that of the Fitting series.
    pub fn essential_sum(&self, weight: &impl Fn(&Node) -> Int) -> Int {
        self.sum_down_to(self.problem.range.nilpotent_start(), weight)
    }

    fn sum_down_to(&self, nilpotent: usize, weight: &impl Fn(&Node) -> Int) -> Int {
        control::check_stack();
        let count = match self.stage {
            Stage::Leaf => Some(Int::ONE),
            Stage::Layer(layer) if self.positions().start == nilpotent => {
                self.count_in_nilpotent_coset(layer)
            }
            _ => {
                let mut sum = Int::ZERO;
                self.for_points(|point| sum += &self.child(point).sum_down_to(nilpotent, weight));
                return sum;
            }
        };
        count.map_or(Int::ZERO, |count| &count * &weight(self))
    }

    fn count_in_nilpotent_coset(&self, layer: usize) -> Option<Int> {
        let (inner, element) = (inner_part(self), self.element.clone());
        let index = self.stabiliser.index(self.problem.source(), &inner)?;
        let mut node = Node::at(&self.problem, layer, element, inner, Scope::Whole);
        let mut count = node.step().size()?;
        while !node.is_last() {
            node = node.own_child();
            count = &count * &node.step().size()?;
        }
        Some(count.div_exact(&index).expect("the orbits are free"))
    }

    /// Appends the representatives of the essential classes below this node, in the user's coordinates.
    pub fn push_essential(&self, range: &Model, flat: &mut Vec<Int>) {
        control::check_stack();
        if self.is_leaf() {
            return flat.extend(range.export(&self.element));
        }
        let last = self.is_last();
        self.for_points(|point| {
            if !last {
                return self.child(point).push_essential(range, flat);
            }
            let start = flat.len();
            self.push_element_at(point, flat);
            range.export_last(flat, start);
        });
    }

    /// Visits the point of each child, unless they are infinitely many.
    pub(super) fn for_points(&self, mut visit: impl FnMut(&[Int])) {
        let Some(mut cursor) = Cursor::new(self.step()) else {
            return;
        };
        while let Some(point) = cursor.point() {
            visit(point);
            cursor.advance(self.step());
        }
    }
}
