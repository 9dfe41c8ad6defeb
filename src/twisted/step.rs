//! The orbits of a node's stabiliser on its points, by one of two methods.

use super::image::Image;
use super::search::{Search, SearchCursor};
use super::thresholds::{LARGE_QUOTIENT, SHORT_ORBIT, SMALL_QUOTIENT};
use super::top::{self, extension_of};
use super::{Problem, Scope};
use crate::affine::{self, Action, Deferred};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::Sequence;
use std::sync::Arc;

/// [`affine::Step`] describes the methods.
pub(super) enum Step {
    /// The orbit algorithm on cells.
    Cells(affine::Step),
    /// Backtrack searches in the finite quotient.
    Search(Box<Search>),
}

impl Step {
    /// For the finite quotient: the orbit algorithm while it is small or its orbits are short, and
    /// otherwise searches.
    pub fn on_top(problem: &Arc<Problem>, acting: &Arc<Subgroup>, scope: &Scope) -> Step {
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

    pub fn is_linear(&self) -> bool {
        matches!(self, Step::Cells(step) if step.is_linear())
    }

    pub fn is_uniform(&self) -> bool {
        matches!(self, Step::Cells(step) if step.is_uniform())
    }

    /// What a walk through the orbits costs, if they are finitely many: the number of cells, or
    /// for a search a lower bound on the number of orbits.
    pub fn size(&self) -> Option<Int> {
        match self {
            Step::Cells(step) => step.size(),
            Step::Search(search) => Some(search.fewest_orbits()),
        }
    }

    pub fn count(&self) -> Option<Int> {
        match self {
            Step::Cells(step) => step.count(),
            Step::Search(search) => Some(search.count()),
        }
    }

    pub fn connection<'a>(
        &'a self,
        action: &'a dyn Action,
        from: &'a [Int],
        to: &'a [Int],
    ) -> Option<Deferred<'a>> {
        match self {
            Step::Cells(step) => step.connection(action, from, to),
            Step::Search(search) => {
                let h = search.transporter(from, to)?;
                Some(Box::new(|| h))
            }
        }
    }

    pub fn has_long_orbits(&self) -> bool {
        matches!(self, Step::Cells(step) if step.has_long_orbits())
    }

    pub fn short_stabiliser(&self, action: &dyn Action, point: &[Int]) -> Option<Vec<Vector>> {
        match self {
            Step::Cells(step) => step.short_stabiliser(action, point),
            _ => None,
        }
    }

    pub fn least_name(&self, group: &Presented, point: &[Int]) -> Vector {
        match self {
            Step::Cells(step) => step.least_name(group, point),
            Step::Search(search) => search.least_name(point),
        }
    }

    pub fn least(&self, action: &dyn Action, point: &[Int]) -> (Vector, Vector) {
        match self {
            Step::Cells(step) => step.least(action, point),
            Step::Search(search) => search.least(point),
        }
    }

    pub fn stabiliser(&self, action: &dyn Action, point: &[Int]) -> Subgroup {
        match self {
            Step::Cells(step) => step.stabiliser(action, point),
            Step::Search(search) => search.stabiliser(point),
        }
    }

    pub fn partial_stabiliser(&self, group: &Presented, point: &[Int]) -> Option<Sequence> {
        match self {
            Step::Cells(step) => step.partial_stabiliser(group, point),
            Step::Search(search) => Some(search.partial_stabiliser()),
        }
    }
}

/// Runs through the canonical points of the orbits of a step, from zero.
pub(super) enum Cursor {
    Cells(affine::Cursor),
    Search(Box<SearchCursor>),
}

impl Cursor {
    /// `None` if there are infinitely many orbits.
    pub fn new(step: &Step) -> Option<Cursor> {
        match step {
            Step::Cells(step) => affine::Cursor::new(step).map(Cursor::Cells),
            Step::Search(search) => Some(Cursor::Search(Box::new(search.cursor()))),
        }
    }

    /// `None` after the last orbit.
    pub fn point(&self) -> Option<&Vector> {
        match self {
            Cursor::Cells(cursor) => cursor.point(),
            Cursor::Search(cursor) => cursor.point.as_ref(),
        }
    }

    /// Moves to the next orbit. If the call is aborted, the cursor stays where it was.
    pub fn advance(&mut self, step: &Step) {
        match (self, step) {
            (Cursor::Cells(cursor), Step::Cells(step)) => cursor.advance(step),
            (Cursor::Search(cursor), Step::Search(search)) => search.advance(cursor),
            _ => unreachable!("a cursor stays with its step"),
        }
    }
}
