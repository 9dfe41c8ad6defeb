//! The least element of an orbit of g·(a, b) = a⁻¹gb, and its stabiliser, without listing the orbit.
//!
//! An element g of the domain is the set of pairs (ω, ωᵍ), and the acting group D permutes the first
//! and the second entries, as two copies of the points. Elements are compared by their *trace*: the
//! images ν₁, ν₂, … of points ω₁, ω₂, … that determine them. Let Dₖ fix the first k pairs. The next ω
//! is taken from a shortest orbit of Dₖ, its *cell*, so it depends on the earlier pairs alone; under
//! conjugation this follows the cycles of g. Images are ordered by their orbits under the stabiliser
//! of ω in Dₖ.
//!
//! An image of g with the same first k pairs arises by moving a pair of g to (ω₁, ν₁), another to
//! (ω₂, ν₂) within D₁, and so on. A backtrack search through these choices meets a lesser trace, or
//! else every element of the stabiliser, by which it is pruned as they appear.

use super::chain::{apply, compose, identity, invert, Permutation};
use super::permutations::{spread, Fixing, Generator, Orbit, Permutations, Rank};
use crate::control;
use std::cell::{Cell, OnceCell};
use std::cmp::Ordering;
use std::sync::Arc;

/// A node of the search looks for symmetry among its choices once they have cost this many nodes.
const NODES_WITHOUT_SYMMETRY: usize = 32;

/// A group of permutations of n points, and a group that acts on it from both sides. An acting
/// element is a on the points 0..n and b on n..2n, and may move further points.
#[derive(Clone)]
pub(crate) struct TwoSided {
    pub domain: Arc<Permutations>,
    pub acting: Arc<Permutations>,
}

/// A point ω of a trace.
#[derive(Clone)]
pub(super) struct Source {
    pub in_domain: Arc<Fixing>,
    pub cell: Arc<Fixing>,
}

/// A pair (ω, ν) of a trace.
pub(super) struct Link {
    pub source: Source,
    pub image: Arc<Fixing>,
    rank: Rank,
}

/// The least element of an orbit.
#[derive(Clone)]
pub(crate) struct Least {
    pub element: Permutation,
    /// Takes the given element to it.
    pub transporter: Permutation,
    pub stabiliser: Arc<Permutations>,
}

impl Least {
    /// Takes the given element to that of another with the same orbit.
    pub fn transporter_to(&self, other: &Least) -> Permutation {
        compose(&self.transporter, &invert(&other.transporter))
    }
}

impl Source {
    pub fn point(&self) -> u32 {
        self.cell.orbit.points[0]
    }

    pub fn ranks(&self) -> &[Rank] {
        self.cell.stabiliser.ranks()
    }

    /// With the least point of an orbit as its image.
    pub fn link(&self, rank: Rank) -> Link {
        Link {
            source: self.clone(),
            image: self.cell.stabiliser.fixing(rank.least),
            rank,
        }
    }

    /// The rank of the image, once the pair is moved to this point, if it can be.
    #[inline]
    fn rank(&self, ranks: &[Rank], [point, image]: [u32; 2]) -> Option<Rank> {
        let orbit = &self.cell.orbit;
        Some(match orbit.place(point)? {
            0 => ranks[image as usize],
            place => ranks[orbit.back(place)[image as usize] as usize],
        })
    }
}

impl Link {
    /// `d`, followed by an element that takes the pair from there to this link.
    fn after(&self, d: &[u32], pair: [u32; 2]) -> Permutation {
        let mut d = d.to_vec();
        control::tick(1 + d.len() as u64 / 32);
        for (fixing, point) in [&self.source.cell, &self.image].into_iter().zip(pair) {
            let place = fixing.orbit.place(d[point as usize]);
            if let place @ 1.. = place.expect("the pair is of the link's kind") {
                apply(fixing.orbit.back(place), &mut d);
            }
        }
        d
    }
}

#[inline]
fn moved(d: &[u32], pair: [u32; 2]) -> [u32; 2] {
    pair.map(|point| d[point as usize])
}

impl TwoSided {
    /// What is left of both groups at the end of a trace.
    pub(super) fn below<'a>(&'a self, trace: &'a [Link]) -> [&'a Arc<Permutations>; 2] {
        trace.last().map_or([&self.domain, &self.acting], |link| {
            [&link.source.in_domain.stabiliser, &link.image.stabiliser]
        })
    }

    /// The next point of a trace, unless it determines its element.
    pub(super) fn source(&self, trace: &[Link]) -> Option<Source> {
        let [domain, acting] = self.below(trace);
        let ranks = domain.ranks().iter().zip(acting.ranks());
        let open = ranks.filter(|(in_domain, _)| in_domain.size > 1);
        let point = open.map(|(_, rank)| rank).min()?.least;
        Some(Source {
            in_domain: domain.fixing(point),
            cell: acting.fixing(point),
        })
    }

    /// The pairs that all elements with this trace share, if `g` is one of them.
    pub(super) fn pairs(&self, g: &[u32], trace: &[Link]) -> Vec<[u32; 2]> {
        let ranks = self.below(trace)[0].ranks();
        let known = all_pairs(g).filter(|pair| ranks[pair[0] as usize].size == 1);
        known.collect()
    }

    /// g·d.
    fn act(g: &[u32], d: &[u32]) -> Permutation {
        let mut image = g.to_vec();
        for [point, value] in all_pairs(g).map(|pair| moved(d, pair)) {
            image[point as usize] = value - g.len() as u32;
        }
        image
    }

    pub fn least(&self, g: &[u32]) -> Least {
        let (mut trace, mut transporter) = (Vec::new(), identity(self.acting.degree()));
        loop {
            while let Some(source) = self.source(&trace) {
                let ranked = all_pairs(g).filter_map(|pair| {
                    Some((
                        source.rank(source.ranks(), moved(&transporter, pair))?,
                        pair,
                    ))
                });
                let (rank, pair) = ranked.min().expect("a cell has a point");
                let link = source.link(rank);
                transporter = link.after(&transporter, pair);
                trace.push(link);
            }
            let element = TwoSided::act(g, &transporter);
            match self.stabiliser_if_least(&all_pairs(&element).collect::<Vec<_>>(), &trace) {
                Ok(stabiliser) => {
                    return Least {
                        element,
                        transporter,
                        stabiliser,
                    }
                }
                Err(Lesser { depth, d }) => {
                    trace.truncate(depth);
                    transporter = compose(&transporter, &d);
                }
            }
        }
    }

    /// The stabiliser of the pairs that a trace determines, unless some of them have a lesser one.
    pub(super) fn stabiliser_if_least(
        &self,
        pairs: &[[u32; 2]],
        trace: &[Link],
    ) -> Result<Arc<Permutations>, Lesser> {
        let (degree, last) = (self.acting.degree(), self.below(trace)[1]);
        let search = Search {
            pairs,
            trace,
            nodes: Cell::new(0),
        };
        let one = identity(degree);
        let choices = search.first_choices(&one)?;

        let (mut levels, mut generators) = (last.levels.clone(), last.generators());
        for (depth, choices) in choices {
            let (link, deeper) = (&trace[depth], OnceCell::new());
            let deeper =
                || deeper.get_or_init(|| Permutations::with_levels(degree, levels.clone()));
            let mut orbit = Orbit::new(degree, link.source.point(), &generators);
            let mut refuted = vec![false; degree];
            for pair in choices {
                if orbit.place(pair[0]).is_some() || refuted[pair[0] as usize] {
                    continue;
                }
                let symmetry = || deeper().fixing(pair[0]).stabiliser.clone();
                match search.explore(depth + 1, link.after(&one, pair), &symmetry)? {
                    Some(d) => {
                        generators.push(Generator::new(d));
                        orbit = Orbit::new(degree, link.source.point(), &generators);
                    }
                    None => spread(pair[0], &generators, &mut Vec::new(), |point| {
                        !std::mem::replace(&mut refuted[point as usize], true)
                    }),
                }
            }
            if orbit.len() > 1 {
                levels.push(Arc::new(orbit));
            }
        }
        Ok(Permutations::with_levels(degree, levels))
    }
}

fn all_pairs(g: &[u32]) -> impl Iterator<Item = [u32; 2]> + '_ {
    let shift = g.len() as u32;
    (0..)
        .zip(g)
        .map(move |(point, image)| [point, image + shift])
}

/// The image under `d` shares this many links with the trace, and then can do better.
pub(super) struct Lesser {
    depth: usize,
    d: Permutation,
}

struct Search<'a> {
    pairs: &'a [[u32; 2]],
    trace: &'a [Link],
    nodes: Cell<usize>,
}

type Choices = Vec<[u32; 2]>;

impl Search<'_> {
    /// The pairs that can be moved on from where `d` takes them to the link at `depth`.
    fn choices(&self, depth: usize, d: &[u32]) -> Result<Choices, Lesser> {
        self.nodes.set(self.nodes.get() + 1);
        control::tick(1 + self.pairs.len() as u64 / 32);
        let (link, mut choices) = (&self.trace[depth], Vec::new());
        let ranks = link.source.ranks();
        for &pair in self.pairs {
            let rank = link.source.rank(ranks, moved(d, pair));
            match rank.map(|rank| rank.cmp(&link.rank)) {
                Some(Ordering::Less) => return Err(Lesser { depth, d: d.into() }),
                Some(Ordering::Equal) => choices.push(pair),
                _ => {}
            }
        }
        Ok(choices)
    }

    /// The depths at which the identity has a choice, from the last, with their choices.
    fn first_choices(&self, one: &[u32]) -> Result<Vec<(usize, Choices)>, Lesser> {
        let mut all = Vec::new();
        for (depth, link) in self.trace.iter().enumerate() {
            if link.source.cell.orbit.len() > 1 {
                all.push((depth, self.choices(depth, one)?));
            }
        }
        all.retain(|(_, choices)| choices.len() > 1);
        all.reverse();
        Ok(all)
    }

    /// An element of the stabiliser that begins like `d`, if there is one. `symmetry` gives a
    /// subgroup of the stabiliser that fixes the pairs chosen so far.
    fn explore(
        &self,
        depth: usize,
        d: Permutation,
        symmetry: &dyn Fn() -> Arc<Permutations>,
    ) -> Result<Option<Permutation>, Lesser> {
        control::check_stack();
        let Some(link) = self.trace.get(depth) else {
            return Ok(Some(d));
        };
        let (choices, start, known) = (self.choices(depth, &d)?, self.nodes.get(), OnceCell::new());
        let symmetry = || known.get_or_init(symmetry);
        for (i, &pair) in choices.iter().enumerate() {
            if self.nodes.get() - start > NODES_WITHOUT_SYMMETRY {
                let rank = |pair: &[u32; 2]| symmetry().ranks()[pair[0] as usize];
                if choices[..i].iter().any(|tried| rank(tried) == rank(&pair)) {
                    continue;
                }
            }
            let symmetry = || symmetry().fixing(pair[0]).stabiliser.clone();
            if let Some(found) = self.explore(depth + 1, link.after(&d, pair), &symmetry)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}
