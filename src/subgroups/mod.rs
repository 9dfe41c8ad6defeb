//! Normalisers, conjugacy of subgroups, and the Fitting subgroup, layer by layer.
//!
//! Let U and V agree modulo a term of the series, and let S normalise them there. On the next layer
//! A, S first moves the lattice U ∩ A to V ∩ A (`lattices`). Modulo that lattice both are complements
//! of A in VA, which are cocycles, and S acts affinely on those (`complements`). The stabiliser of V
//! is the next S. Above the layers, the conjugates in the finite quotient are listed.

mod complements;
mod fitting;
mod lattices;

pub(crate) use fitting::fitting_subgroup;

use crate::affine::Transport;
use crate::group::{Layered, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// Conjugates one subgroup towards another.
struct Descent<'a> {
    layered: &'a Layered,
    goal: &'a Subgroup,
    /// The first subgroup, conjugated by `conjugator`.
    moving: Subgroup,
    conjugator: Vector,
    /// The normaliser of the goal, as far as the two agree.
    acting: Arc<Subgroup>,
}

/// The elements of `acting` that normalise a subgroup.
pub(crate) fn normaliser(
    layered: &Layered,
    acting: Subgroup,
    subgroup: &Subgroup,
) -> Arc<Subgroup> {
    let mut descent = Descent::new(layered, acting, [subgroup, subgroup]);
    let found = descent.run(|_| false);
    found.expect("a subgroup is conjugate to itself");
    descent.acting
}

/// An element of `acting` that conjugates the first subgroup to the second, if there is one.
pub(crate) fn conjugator(
    layered: &Layered,
    acting: Subgroup,
    subgroups: [&Subgroup; 2],
) -> Option<Vector> {
    let group = &*layered.group;
    let includes = |u: &Subgroup, v: &Subgroup| v.generators().all(|x| u.contains(group, x));
    let mut descent = Descent::new(layered, acting, subgroups);
    descent.run(|d| includes(&d.moving, d.goal) && includes(d.goal, &d.moving))?;
    Some(descent.conjugator)
}

impl<'a> Descent<'a> {
    fn new(layered: &'a Layered, acting: Subgroup, [from, to]: [&'a Subgroup; 2]) -> Descent<'a> {
        Descent {
            layered,
            goal: to,
            moving: from.clone(),
            conjugator: layered.group.one(),
            acting: Arc::new(acting),
        }
    }

    fn group(&self) -> &'a Presented {
        &self.layered.group
    }

    /// `None` if the subgroups are not conjugate.
    fn run(&mut self, is_done: impl Fn(&Descent) -> bool) -> Option<()> {
        if !is_done(self) {
            self.match_tops()?;
        }
        for layer in 0..self.layered.layers.len() {
            if is_done(self) {
                break;
            }
            self.match_lattices(layer)?;
            self.match_complements(layer)?;
        }
        Some(())
    }

    fn advance(&mut self, transport: Transport) {
        let (group, mut h) = (self.group(), transport.element);
        self.acting = transport.stabiliser;
        self.acting.sequence.shorten(group, &mut h);
        if !is_zero(&h) {
            self.moving = self.moving.transported(group, |x| group.conjugate(x, &h));
            group.multiply(&mut self.conjugator, &h);
        }
    }

    fn match_tops(&mut self) -> Option<()> {
        let (group, top) = (self.group(), self.group().top());
        (self.moving.top_order() == self.goal.top_order()).then_some(())?;
        if self.goal.top_generators().is_empty() {
            return Some(());
        }
        let mover = |h: &[Int]| {
            let h = copy(&h[..top]);
            move |name: &[Int]| {
                if is_zero(&h) {
                    return copy(name);
                }
                let mut conjugate = Subgroup::default();
                for x in name.chunks(top) {
                    conjugate.adjoin_top(group, group.conjugate(x, &h));
                }
                conjugate.top_name(group)
            }
        };
        let names = [&self.moving, self.goal].map(|subgroup| subgroup.top_name(group));
        let what = "the image of the subgroup in the finite quotient";
        self.advance(Transport::by_orbit(
            group,
            &self.acting,
            mover,
            names,
            what,
        )?);
        Some(())
    }
}
