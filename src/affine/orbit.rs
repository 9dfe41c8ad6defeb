//! The orbit algorithm.
//!
//! Along a subnormal series, the orbit of one term is a block for the next, so a polycyclic
//! generator either maps the orbit so far to itself or repeats it a number of times. Each point is
//! then computed once, and its index spells the word that reaches it. The orbit of the polycyclic
//! part is in turn a block for the generators of the finite top, which are searched breadth first.

use crate::control::{self, Limit};
use crate::error::Error;
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{Arithmetic, Sequence};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

/// Orbits up to this length cost less than the search for a kernel, or a discrete logarithm.
pub(super) const TOLERABLE_ORBIT: usize = 4096;

/// The image of a point under a mover.
pub(super) type Moved<'a> = &'a dyn Fn(&[Int], usize) -> Vector;

/// How many movers there are: first the polycyclic ones, from the top of their series down.
#[derive(Clone, Copy)]
pub(crate) struct Movers {
    pub polycyclic: usize,
    pub all: usize,
}

pub(super) struct Orbit {
    pub points: IndexSet<Vector, FxBuildHasher>,
    /// For each polycyclic mover, from the last.
    rounds: SmallVec<[Round; 8]>,
    /// The length of the orbit of the polycyclic part.
    pub block: usize,
    /// For each block after the first, the earlier block and the mover that lead to it.
    tree: Vec<(usize, usize)>,
}

/// The mover's power `times` is the first to take the start back into the orbit of the later
/// movers, namely to its point `index`.
struct Round {
    mover: usize,
    times: usize,
    index: usize,
}

impl Orbit {
    pub fn new(start: Vector, movers: Movers, act: impl Fn(&[Int], usize) -> Vector) -> Orbit {
        let limit = Limit::OrbitSize.size();
        Orbit::at_most(limit, start, movers, act)
            .unwrap_or_else(|| Limit::OrbitSize.exceeded("an orbit has too many points"))
    }

    /// The orbit, unless it has more than `limit` points.
    pub fn at_most(
        limit: usize,
        start: Vector,
        movers: Movers,
        act: impl Fn(&[Int], usize) -> Vector,
    ) -> Option<Orbit> {
        let mut points = IndexSet::with_capacity_and_hasher(4, FxBuildHasher);
        points.insert(start);
        // Appends the image of the block at `from`, or finds where its first point went.
        let mut repeat = |from: usize, length: usize, mover: usize| {
            control::tick(1);
            let first = act(&points[from], mover);
            if let Some(index) = points.get_index_of(&first) {
                return Some(Some(index));
            }
            if points.len() + length > limit {
                return None;
            }
            if points.try_reserve(length).is_err() {
                control::abort(Error::OutOfMemory);
            }
            points.insert(first);
            for index in from + 1..from + length {
                points.insert(act(&points[index], mover));
            }
            Some(None)
        };
        let (mut rounds, mut block) = (SmallVec::new(), 1);
        for mover in (0..movers.polycyclic).rev() {
            let mut times = 1;
            let index = loop {
                match repeat((times - 1) * block, block, mover)? {
                    Some(index) => break index,
                    None => times += 1,
                }
            };
            rounds.push(Round {
                mover,
                times,
                index,
            });
            block *= times;
        }
        let mut tree = Vec::new();
        let mut next = 0;
        while next <= tree.len() {
            for mover in movers.polycyclic..movers.all {
                if repeat(next * block, block, mover)?.is_none() {
                    tree.push((next, mover));
                }
            }
            next += 1;
        }
        Some(Orbit {
            points,
            rounds,
            block,
            tree,
        })
    }

    /// An element that takes the start to the point with this index. It goes backwards along a long
    /// cycle where that is shorter, since the size of an element can be linear in its exponents.
    pub fn transporter(
        &self,
        group: &Presented,
        movers: &[Vector],
        moved: Moved,
        index: usize,
    ) -> Vector {
        let (mut rest, mut length) = (index % self.block, self.block);
        let mut exponents: SmallVec<[Int; 8]> = SmallVec::new();
        for round in self.rounds.iter().rev() {
            length /= round.times;
            let digit = rest / length;
            let mut exponent = Int::from_usize(digit);
            rest %= length;
            if round.times > 8 && 2 * digit > round.times {
                exponent -= &Int::from_usize(round.times);
                let wrapped = moved(&self.points[rest + (round.times - 1) * length], round.mover);
                rest = self
                    .points
                    .get_index_of(&wrapped)
                    .expect("an orbit is closed");
            }
            exponents.push(exponent);
        }
        let mut element = group.one();
        for (round, exponent) in self.rounds.iter().zip(exponents.iter().rev()) {
            group.multiply_power(&mut element, &movers[round.mover], exponent);
        }
        let link = |block: usize| block.checked_sub(1).map(|b| self.tree[b]);
        let path: Vec<_> = std::iter::successors(link(index / self.block), |l| link(l.0)).collect();
        for (_, mover) in path.into_iter().rev() {
            group.multiply(&mut element, &movers[mover]);
        }
        element
    }

    /// Given an `h` that takes the start to the point with this index, one that fixes it.
    fn returning(
        &self,
        group: &Presented,
        movers: &[Vector],
        moved: Moved,
        (h, index): (Vector, usize),
    ) -> Vector {
        match index {
            0 => h,
            _ => group.product(
                &h,
                &group.inverse(&self.transporter(group, movers, moved, index)),
            ),
        }
    }

    /// The stabiliser of the start in the `acting` group, whose top generators are the last movers.
    /// `known` is its part in the group that fixes every point, and `fixing` may correct an element by
    /// one of that group.
    pub fn stabiliser(
        &self,
        group: &Presented,
        acting: &Subgroup,
        movers: &[Vector],
        moved: Moved,
        mut known: Sequence,
        fixing: impl Fn(Vector) -> Vector,
    ) -> Subgroup {
        for h in self.returns(group, movers, moved) {
            known.adjoin_normalising(group, fixing(h));
        }

        // Schreier generators for the blocks, until the orbit-stabiliser theorem says it is enough.
        let mut stabiliser = Subgroup::from(known);
        let blocks = self.points.len() / self.block;
        let order = acting.top_order().div_floor(&Int::from_usize(blocks));
        for first in (0..blocks).map(|block| block * self.block) {
            if stabiliser.top_order() == order {
                break;
            }
            let there = self.transporter(group, movers, moved, first);
            for mover in self.rounds.len()..movers.len() {
                let image = moved(&self.points[first], mover);
                let index = self.points.get_index_of(&image);
                let h = group.product(&there, &movers[mover]);
                let h = self.returning(
                    group,
                    movers,
                    moved,
                    (h, index.expect("an orbit is closed")),
                );
                if !stabiliser.sift_top(group, &mut h.clone()) {
                    stabiliser.adjoin_top(group, fixing(h));
                }
            }
        }
        stabiliser
    }

    /// Generators of the stabiliser of the start among the polycyclic movers. Each normalises the
    /// group of those before it.
    pub fn returns<'a>(
        &'a self,
        group: &'a Presented,
        movers: &'a [Vector],
        moved: Moved<'a>,
    ) -> impl Iterator<Item = Vector> + 'a {
        self.rounds.iter().map(move |round| {
            let h = group.power(&movers[round.mover], &Int::from_usize(round.times));
            self.returning(group, movers, moved, (h, round.index))
        })
    }
}

/// A short element that takes one cell to another, from a breadth-first search about both. `None`
/// proves nothing: the search stops after `effort` cells.
pub(super) fn short_transporter(
    group: &Presented,
    movers: &[Vector],
    moved: Moved,
    ends: [&Vector; 2],
    effort: usize,
) -> Option<Vector> {
    // Each cell with the earlier cell and the mover that lead to it.
    let mut balls =
        ends.map(|end| IndexMap::<_, _, FxBuildHasher>::from_iter([(end.clone(), None)]));
    for (next, side) in (0..effort).map(|turn| (turn / 2, turn % 2)) {
        for mover in 0..movers.len() {
            let image = moved(balls[side].get_index(next)?.0, mover);
            balls[side]
                .entry(image.clone())
                .or_insert(Some((next, mover)));
            if balls[1 - side].contains_key(&image) {
                let [there, back] = balls.map(|ball| {
                    let path = std::iter::successors(ball[&image], |&(earlier, _)| ball[earlier]);
                    path.fold(group.one(), |rest, (_, mover)| {
                        group.product(&movers[mover], &rest)
                    })
                });
                return Some(group.product(&there, &group.inverse(&back)));
            }
        }
    }
    None
}
