//! A finite range without a table. The orbits of a centraliser are the leaves of its tree.

use super::program::Values;
use super::search::Range;
use crate::control::Limit;
use crate::group::{Model, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{is_zero, Vector};
use crate::pcp::Arithmetic;
use crate::twisted::{Leaves, Problem, Tree};
use std::sync::Arc;

pub(super) struct Large {
    /// The group in its own coordinates.
    model: Model,
    conjugacy: Arc<Problem>,
}

pub(super) struct Orbits {
    tree: Tree,
    leaves: Leaves,
    candidate: Option<Vector>,
}

impl Large {
    pub fn new(model: &Model) -> Large {
        Large {
            model: Model::verbatim(model.layered.clone()),
            conjugacy: Problem::conjugacy(&model.layered),
        }
    }

    fn group(&self) -> &Presented {
        self.model.group()
    }

    fn orbits(&self, acting: &Arc<Subgroup>) -> Orbits {
        let tree = Tree::of(&self.conjugacy, acting);
        Orbits {
            leaves: Leaves::new(tree.root.clone()),
            tree,
            candidate: None,
        }
    }

    /// The canonical representatives of the conjugacy classes, and their tree.
    pub fn classes(&self) -> (Vec<Vector>, Tree) {
        let (mut frame, mut classes) = (self.root(), Vec::new());
        while let Some(x) = self.candidate(&mut frame, &Int::ZERO) {
            if classes.len() == Limit::ListLength.size() {
                Limit::ListLength.exceeded("there are too many conjugacy classes");
            }
            classes.push(x);
            self.pass(&mut frame);
        }
        (classes, frame.tree)
    }
}

impl Values for Large {
    type Element = Vector;

    fn one(&self) -> Vector {
        self.group().one()
    }

    fn times(&self, a: &Vector, b: &Vector) -> Vector {
        self.group().product(a, b)
    }

    fn power(&self, x: &Vector, exponent: &Int) -> Vector {
        self.group().power(x, exponent)
    }
}

impl Range for Large {
    type Frame = Orbits;

    fn root(&self) -> Orbits {
        self.orbits(self.model.layered.whole())
    }

    fn candidate(&self, frame: &mut Orbits, order: &Int) -> Option<Vector> {
        let mut leaf = Vec::new();
        while !frame
            .candidate
            .as_ref()
            .is_some_and(|x| is_zero(&self.power(x, order)))
        {
            frame.candidate = None;
            frame.leaves.next(&self.model, &mut leaf).then_some(())?;
            frame.candidate = Some(leaf[..].into());
        }
        frame.candidate.clone()
    }

    fn pass(&self, frame: &mut Orbits) {
        frame.candidate = None;
    }

    fn represents(&self, _frame: &Orbits, _x: &Vector) -> bool {
        true
    }

    fn below(&self, frame: &Orbits, x: &Vector) -> Orbits {
        self.orbits(&frame.tree.stabiliser(x))
    }

    fn coordinates(&self, x: &Vector) -> Vector {
        x.clone()
    }
}
