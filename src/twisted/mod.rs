//! The recursion of Dekimpe and Tertooy, for g·h = φ(h)⁻¹ g ψ(h) with φ, ψ: H → G.
//!
//! Along a normal series of G, the stabiliser S of a coset gGᵢ acts on the cosets of Gᵢ₊₁ within it:
//! affinely on an abelian layer, and by permutations on the finite quotient at the top. Its orbits
//! are the classes of G/Gᵢ₊₁ above that of g, and its point stabilisers are the next S. So the
//! classes are the leaves of one tree, whose nodes are in `node`, and every question is a walk:
//!
//! - `descent` follows one element down, for witnesses, stabilisers and canonical forms;
//! - `simultaneous` follows several, one after another;
//! - `listing` visits every leaf;
//! - `counting` counts the leaves, skipping the subtrees that a formula covers;
//! - `essential` keeps the leaves with a finite stabiliser, and `torsion` those of finite order.
//!
//! `balls` alone does without the tree: it looks for a witness among short words.

mod action;
mod averaging;
mod balls;
mod counting;
mod descent;
mod essential;
mod factors;
mod fitting;
mod image;
mod invariant;
mod listing;
mod node;
mod number;
mod packed;
mod packing;
mod parallel;
mod search;
mod simultaneous;
mod step;
#[cfg(test)]
mod tests;
mod thresholds;
mod top;
mod torsion;

pub(crate) use balls::Balls;
pub(crate) use descent::{Stabiliser, Tree};
pub(crate) use essential::Defective;
pub(crate) use fitting::fitting_model;
pub(crate) use invariant::invariant_core;
pub(crate) use number::reidemeister_number;
pub(crate) use torsion::{torsion_element, TorsionClasses};

pub(crate) use listing::{list, Leaves};
pub(crate) use node::Node;
pub(crate) use simultaneous::{common_stabiliser, common_witness, Condition};

use step::{Cursor, Step};

use crate::group::{Layered, Map, Model, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// Two maps from H to G.
pub(crate) struct Problem {
    pub source: Arc<Layered>,
    pub range: Arc<Layered>,
    pub phi: Arc<Map>,
    pub psi: Arc<Map>,
}

/// The set that is acted on.
#[derive(Clone)]
enum Scope {
    Whole,
    /// The left coset of a subgroup in which the root's element lies. It must be invariant.
    Within(Arc<Subgroup>),
    /// The quotient by a normal subgroup. Only the path of the identity may be followed.
    Modulo(Arc<Subgroup>),
}

/// Why a walk of the whole tree ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stop {
    Infinite,
    /// The tree is larger than the walk was asked to handle.
    TooLong,
}

impl Problem {
    /// A group acting on itself by conjugation.
    pub fn conjugacy(group: &Arc<Layered>) -> Arc<Problem> {
        let identity = Arc::new(Map::identity(&group.group));
        Arc::new(Problem {
            source: group.clone(),
            range: group.clone(),
            phi: identity.clone(),
            psi: identity,
        })
    }

    /// The same maps between models of subgroups of H and G, the one mapped into the other.
    fn between(&self, [source, range]: [&Model; 2]) -> Arc<Problem> {
        let rewritten = |map: &Map| Arc::new(map.between([source, range]));
        Arc::new(Problem {
            source: source.layered.clone(),
            range: range.layered.clone(),
            phi: rewritten(&self.phi),
            psi: rewritten(&self.psi),
        })
    }

    fn source(&self) -> &Presented {
        &self.source.group
    }

    fn range(&self) -> &Presented {
        &self.range.group
    }

    /// g·h, in the quotient that the length of `g` selects.
    pub fn act(&self, g: &[Int], h: &[Int]) -> Vector {
        let right = self.range().product(g, &self.psi.image_cut(h, g.len()));
        self.range()
            .left_quotient(&self.phi.image_cut(h, g.len()), &right)
    }
}
