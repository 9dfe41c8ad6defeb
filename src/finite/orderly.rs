//! Lists and counts the orbits of a two-sided action, at a cost that follows their number.
//!
//! Whether a trace is least is decided link by link, so the pairs that begin a least trace have no
//! lesser one among themselves. Traces are therefore grown depth first, and dropped as soon as they
//! fail that test. Each orbit is met once, and nothing is stored but the current trace.

use super::chain::{cycle_lengths, identity, Permutation};
use super::least::{Link, Source, TwoSided};
use super::permutations::{side, Permutations, Rank};
use crate::integer::Int;
use std::sync::Arc;

/// The least elements of the orbits, in the order of their traces.
pub(crate) struct Orderly {
    action: TwoSided,
    /// One for each link, and one for the link to be tried next.
    forks: Vec<Fork>,
    trace: Vec<Link>,
    /// Set while the one element of a trivial domain is still to come.
    trivial: bool,
}

struct Fork {
    source: Source,
    /// An element with the trace so far.
    element: Permutation,
    /// The images that are left to try, from the last, each with the place of its preimage.
    images: Vec<(Rank, usize)>,
}

impl TwoSided {
    fn fork(&self, trace: &[Link], element: &[u32]) -> Option<Fork> {
        let (source, shift) = (self.source(trace)?, element.len() as u32);
        let (ranks, bound) = (source.ranks(), self.worst_rank(trace, &source, element));
        let points = source.in_domain.orbit.points.iter().enumerate();
        let least = points.filter_map(|(place, &point)| {
            let image = element[point as usize] + shift;
            let rank = ranks[image as usize];
            (rank.least == image && bound.is_none_or(|bound| rank <= bound))
                .then_some((rank, place))
        });
        let mut images: Vec<_> = least.collect();
        images.sort_unstable_by(|a, b| b.cmp(a));
        Some(Fork {
            source,
            element: element.to_vec(),
            images,
        })
    }

    /// If the cell holds all points whose images are open, then any open image can be moved to the
    /// next link, within its orbit. That bounds the rank of the link in a least trace.
    fn worst_rank(&self, trace: &[Link], source: &Source, element: &[u32]) -> Option<Rank> {
        let [domain, acting] = self.below(trace);
        let open = domain.ranks().iter().zip(element);
        let open = open.filter(|(rank, _)| rank.size > 1);
        if open.clone().count() > source.cell.orbit.len() {
            return None;
        }
        let mut worst = vec![None; acting.degree()];
        for image in open.map(|(_, &image)| image as usize + element.len()) {
            let worst = &mut worst[acting.ranks()[image].least as usize];
            *worst = Some(source.ranks()[image]).max(*worst);
        }
        worst.into_iter().flatten().min()
    }

    pub fn orbits(&self) -> Orderly {
        let first = self.fork(&[], &identity(self.domain.degree()));
        Orderly {
            action: self.clone(),
            trivial: first.is_none(),
            forks: first.into_iter().collect(),
            trace: Vec::new(),
        }
    }

    /// The number of orbits by Burnside's lemma, unless the acting group has more than `limit`
    /// conjugacy classes. The fixed points of (a, b) are the elements that conjugate a to b.
    /// `whole` contains the domain, and every a and b.
    pub fn count_by_fixed_points(&self, whole: &Arc<Permutations>, limit: usize) -> Option<Int> {
        let conjugacy = |domain: &Arc<Permutations>, acting: &Permutations| TwoSided {
            domain: domain.clone(),
            acting: acting.doubled(),
        };
        let (in_domain, order) = (conjugacy(whole, &self.domain), self.acting.order());
        let mut total = Int::ZERO;
        for (index, (d, centraliser)) in conjugacy(&self.acting, &self.acting).orbits().enumerate()
        {
            if index == limit {
                return None;
            }
            let [a, b] = [0, 1].map(|copy| side(&d, whole.degree(), copy));
            if cycle_lengths(&a) == cycle_lengths(&b) {
                let least = in_domain.least(&a);
                if a == b || least.element == in_domain.least(&b).element {
                    let conjugates = order.div_floor(&centraliser.order());
                    total.add_mul(&conjugates, &least.stabiliser.order());
                }
            }
        }
        let mean = total.div_exact(&order);
        Some(mean.expect("a mean of fixed points is an integer"))
    }
}

impl Iterator for Orderly {
    /// An element and its stabiliser.
    type Item = (Permutation, Arc<Permutations>);

    /// If the call is aborted, nothing is skipped or repeated.
    fn next(&mut self) -> Option<Self::Item> {
        let action = &self.action;
        if std::mem::take(&mut self.trivial) {
            return Some((identity(action.domain.degree()), action.acting.clone()));
        }
        loop {
            let depth = self.forks.len().checked_sub(1)?;
            let fork = &self.forks[depth];
            let Some(&(rank, place)) = fork.images.last() else {
                self.forks.pop();
                continue;
            };
            let mut element = fork.element.clone();
            let back = fork.source.in_domain.orbit.back(place);
            for (&point, &image) in back.iter().zip(&fork.element) {
                element[point as usize] = image;
            }
            self.trace.truncate(depth);
            self.trace.push(fork.source.link(rank));
            let trace = &self.trace;
            let least = action.stabiliser_if_least(&action.pairs(&element, trace), trace);
            let next = least.is_ok().then(|| action.fork(trace, &element));
            self.forks[depth].images.pop();
            match (least, next.flatten()) {
                (Ok(stabiliser), None) => return Some((element, stabiliser)),
                (_, next) => self.forks.extend(next),
            }
        }
    }
}
