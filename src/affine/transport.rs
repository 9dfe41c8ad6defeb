//! Solves one orbit problem to its end, outside any tree: for an affine action, or for any action
//! with a short orbit.

use super::kernels::Linear;
use super::orbit::{Movers, Orbit};
use super::{plan, Action, AffineAction, AffineMap, Chart, Local};
use crate::control;
use crate::error::Error;
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{bits, copy, Lattice, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::cell::Cell;
use std::sync::Arc;

/// An orbit of other points than vectors is given up after their names have filled so many words.
const NAMED_WORDS: usize = 1 << 22;

/// The elements that take one point to another: one of them, times the stabiliser of the second.
pub(crate) struct Transport {
    pub element: Vector,
    pub stabiliser: Arc<Subgroup>,
}

/// The action in which a function gives the map of each element.
pub(crate) struct Mapped<'a, F>(pub &'a Presented, pub F);

impl<F: Fn(&[Int]) -> AffineMap> Action for Mapped<'_, F> {
    fn group(&self) -> &Presented {
        self.0
    }

    fn act(&self, point: &[Int], h: &[Int]) -> Vector {
        self.map(h).apply(point)
    }
}

impl<F: Fn(&[Int]) -> AffineMap> AffineAction for Mapped<'_, F> {
    fn map(&self, h: &[Int]) -> AffineMap {
        self.1(h)
    }
}

impl Transport {
    /// On the invariant section upper/lower, in which both points lie. `None` if their orbits differ.
    pub fn affine(
        action: &dyn AffineAction,
        acting: &Arc<Subgroup>,
        [upper, lower]: [&Lattice; 2],
        [from, to]: [&[Int]; 2],
    ) -> Option<Transport> {
        let (group, mut chart) = (action.group(), Chart::new(to, upper.clone()));
        let (mut element, mut stabiliser, mut from) = (group.one(), acting.clone(), copy(from));
        loop {
            let local = Local(Mapped(group, |h: &[Int]| action.map(h)), &chart);
            let relations = chart.local_lattice(lower);
            let (step, solved) = plan(&local, &stabiliser, &relations);
            let [here, there] = [&from[..], to].map(|point| {
                let mut point = chart.local(point);
                solved.reduce(&mut point);
                point
            });
            if here != there {
                let h = step.connection(&local, &here, &there)?();
                from = action.act(&from, &h);
                group.multiply(&mut element, &h);
            }
            stabiliser = Arc::new(step.stabiliser(&local, &there));
            if solved == relations {
                return Some(Transport {
                    element,
                    stabiliser,
                });
            }
            chart = chart.restricted(&there, &solved);
        }
    }

    /// By the orbit algorithm, on points with canonical names. `mover` gives the function by which a
    /// generator acts. An orbit that proves long is refused, as one of `what`.
    pub fn by_orbit<F: Fn(&[Int]) -> Vector>(
        group: &Presented,
        acting: &Subgroup,
        mover: impl Fn(&[Int]) -> F,
        [from, to]: [Vector; 2],
        what: &str,
    ) -> Option<Transport> {
        let elements = acting.sequence.elements().iter();
        let elements: Vec<Vector> = elements.chain(acting.top_generators()).cloned().collect();
        let (functions, words): (Vec<F>, _) =
            (elements.iter().map(|h| mover(h)).collect(), Cell::new(0));
        let moved = |point: &[Int], mover: usize| functions[mover](point);
        let counted = |point: &[Int], mover: usize| {
            words.set(words.get() + (8 + point.len()) * (1 + bits(point) as usize / 16));
            if words.get() > NAMED_WORDS {
                let message = format!("{what} has too many conjugates");
                control::abort(Error::UnsupportedGroup(message));
            }
            moved(point, mover)
        };
        let movers = Movers {
            polycyclic: acting.sequence.len(),
            all: elements.len(),
        };
        let orbit = Orbit::new(to, movers, counted);
        let back = orbit.transporter(group, &elements, &moved, orbit.points.get_index_of(&from)?);
        let known = Sequence::default();
        let stabiliser = orbit.stabiliser(group, acting, &elements, &moved, known, |h| h);
        Some(Transport {
            element: group.inverse(&back),
            stabiliser: Arc::new(stabiliser),
        })
    }
}

/// The kernel of the linear part on upper/lower, whatever the orbits.
pub(crate) fn linear_kernel(
    action: &dyn AffineAction,
    acting: Subgroup,
    section: [&Lattice; 2],
) -> Subgroup {
    let mut acting = Arc::new(acting);
    for row in section[0].rows() {
        let fixing = Transport::affine(&Linear(action), &acting, section, [row, row]);
        acting = fixing.expect("a point lies in its orbit").stabiliser;
    }
    Arc::unwrap_or_clone(acting)
}
