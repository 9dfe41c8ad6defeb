//! The step on a large finite quotient Q (algorithms 8 and 9), which lists no orbit.
//!
//! S acts through its image D in Q × Q. `finite::TwoSided` answers each question about D by
//! backtrack searches among permutations, and the answers are lifted to S. The canonical point of
//! an orbit is the one with the least trace, except that the identity stands for its own orbit.

use super::image::Image;
use super::top::extension_of;
use super::{thresholds, Scope};
use crate::control::{self, cached};
use crate::finite::{
    compose, identity, invert, side, side_by_side, Chain, Least, Orderly, Permutation,
    Permutations, TwoSided,
};
use crate::group::Subgroup;
use crate::integer::Int;
use crate::lattice::{is_zero, zero, Vector};
use crate::pcp::Sequence;
use std::sync::{Arc, OnceLock};

pub(super) struct Search {
    image: Image,
    action: TwoSided,
    quotient: Arc<Permutations>,
    of_identity: OnceLock<Least>,
}

pub(super) struct SearchCursor {
    pub point: Option<Vector>,
    orbits: Orderly,
    /// The next element, between being found and becoming the point.
    found: Option<Permutation>,
}

impl Search {
    pub fn new(image: Image, scope: &Scope) -> Search {
        let extension = extension_of(image.problem.range());
        let (quotient, n) = (
            Permutations::new(&extension.chain),
            extension.chain.degree(),
        );
        let generators = |subgroup: &Subgroup| {
            let lifts = subgroup.top_generators().iter();
            lifts.map(|x| extension.permutation(x)).collect::<Vec<_>>()
        };
        let domain = match scope {
            Scope::Within(subgroup) => Permutations::new(&Chain::new(n, &generators(subgroup))),
            _ => quotient.clone(),
        };
        // Modulo N, the elements (a, bx) act, for x in N. A third copy of the points remembers b.
        let acting = match scope {
            Scope::Modulo(normal) if !normal.top_generators().is_empty() => {
                let (one, chain) = (identity(n), &image.chain);
                let pairs = (0..chain.generator_count()).map(|letter| {
                    let [a, b] = [0, 1].map(|copy| side(chain.letter(letter), n, copy));
                    side_by_side(&[&a, &b, &b])
                });
                let normal = generators(normal).into_iter();
                let all = pairs.chain(normal.map(|x| side_by_side(&[&one, &x, &one])));
                Permutations::new(&Chain::new(3 * n, &all.collect::<Vec<_>>()))
            }
            _ => Permutations::new(&image.chain),
        };
        Search {
            image,
            action: TwoSided { domain, acting },
            quotient,
            of_identity: OnceLock::new(),
        }
    }

    fn point(&self, g: &[u32]) -> Vector {
        let chain = &extension_of(self.image.problem.range()).chain;
        let coordinates = chain.coordinates(g).expect("the element lies in Q");
        coordinates.into_iter().map(Int::from_usize).collect()
    }

    fn least_of_identity(&self) -> &Least {
        let one = || identity(self.quotient.degree());
        cached(&self.of_identity, || self.action.least(&one()))
    }

    fn least_of(&self, point: &[Int]) -> Least {
        if is_zero(point) {
            return self.least_of_identity().clone();
        }
        self.action
            .least(&extension_of(self.image.problem.range()).permutation(point))
    }

    /// The canonical point of an orbit, and an element of D that takes the given one there.
    fn canonical(&self, point: &[Int]) -> (Vector, Permutation) {
        let (least, one) = (self.least_of(point), self.least_of_identity());
        if least.element == one.element {
            return (zero(point.len()), least.transporter_to(one));
        }
        (self.point(&least.element), least.transporter)
    }

    pub fn least_name(&self, point: &[Int]) -> Vector {
        self.canonical(point).0
    }

    pub fn least(&self, point: &[Int]) -> (Vector, Vector) {
        let (least, d) = self.canonical(point);
        (least, self.image.lift(&d))
    }

    pub fn transporter(&self, from: &[Int], to: &[Int]) -> Option<Vector> {
        let [from, to] = [from, to].map(|point| self.least_of(point));
        (from.element == to.element).then(|| self.image.lift(&from.transporter_to(&to)))
    }

    pub fn stabiliser(&self, point: &[Int]) -> Subgroup {
        let (least, n) = (self.least_of(point), self.quotient.degree());
        let back = invert(&least.transporter);
        self.image.preimage(&least.stabiliser.order(), |random| {
            let there = compose(&least.transporter, &least.stabiliser.sample(random));
            let d = compose(&there, &back);
            side_by_side(&[&side(&d, n, 0), &side(&d, n, d.len() / n - 1)])
        })
    }

    pub fn partial_stabiliser(&self) -> Sequence {
        self.image.powers().clone()
    }

    pub fn fewest_orbits(&self) -> Int {
        let [domain, acting] = [&self.action.domain, &self.action.acting].map(|g| g.order());
        domain.div_floor(&acting).max(Int::ONE)
    }

    pub fn count_by_fixed_points(&self, limit: usize) -> Option<Int> {
        self.action.count_by_fixed_points(&self.quotient, limit)
    }

    pub fn count(&self) -> Int {
        let limit = thresholds::classes_for_burnside(&self.fewest_orbits());
        let by_formula = limit.and_then(|limit| self.count_by_fixed_points(limit));
        by_formula.unwrap_or_else(|| Int::from_usize(self.action.orbits().count()))
    }

    pub fn cursor(&self) -> SearchCursor {
        SearchCursor {
            point: Some(self.point(&identity(self.quotient.degree()))),
            orbits: self.action.orbits(),
            found: None,
        }
    }

    pub fn advance(&self, cursor: &mut SearchCursor) {
        control::tick(1);
        let first = &self.least_of_identity().element;
        if cursor.found.is_none() {
            cursor.found = cursor.orbits.by_ref().map(|(g, _)| g).find(|g| g != first);
        }
        cursor.point = cursor.found.as_ref().map(|g| self.point(g));
        cursor.found = None;
    }
}
