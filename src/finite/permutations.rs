//! Permutation groups whose point stabilisers are quick to find, again and again.
//!
//! A group is a stabiliser chain, and all its subgroups here keep its base. Let Gᵢ be the group of a
//! level, and t the element of its transversal for a point γ. The stabiliser of p in Gᵢ takes the
//! base point to γ exactly if t⁻¹ takes p into its orbit under Gᵢ₊₁. So the chain of the stabiliser
//! is read off from the bottom up, with no sifting, and shares the levels that fix p.

use super::chain::{compose, identity, invert, Chain, Permutation};
use crate::control::{self, cached};
use crate::integer::random::Random;
use crate::integer::Int;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The stabilisers below one group are kept until they might hold this many images of points.
/// From then on each group keeps only the last one that it made.
const KEPT_IMAGES: usize = 1 << 22;

const OUTSIDE: u32 = u32::MAX;

/// A permutation and its inverse.
#[derive(Clone)]
pub(super) struct Generator(Arc<[Permutation; 2]>);

impl Generator {
    pub fn new(permutation: Permutation) -> Generator {
        let inverse = invert(&permutation);
        Generator(Arc::new([permutation, inverse]))
    }

    pub fn images(&self) -> &[u32] {
        &self.0[0]
    }
}

/// An orbit, with a way back from each of its points to the first.
pub(super) struct Orbit {
    pub points: Vec<u32>,
    places: Vec<u32>,
    /// For each place but the first, the earlier place and the generator that lead to it.
    tree: Vec<(usize, Generator)>,
    /// Those that occur in the tree.
    generators: Vec<Generator>,
    returns: Vec<OnceLock<Permutation>>,
}

impl Orbit {
    pub fn new(degree: usize, point: u32, generators: &[Generator]) -> Orbit {
        let mut orbit = Orbit {
            points: vec![point],
            places: vec![OUTSIDE; degree],
            tree: Vec::new(),
            generators: Vec::new(),
            returns: vec![OnceLock::new()],
        };
        orbit.places[point as usize] = 0;
        orbit.close(generators, 0, degree);
        orbit
    }

    /// Closes the orbit under `generators`, as it is under the first `old`, or stops at `size`.
    fn close(&mut self, generators: &[Generator], old: usize, size: usize) {
        let (known, mut place) = (self.len(), 0);
        while place < self.len() && self.len() < size {
            control::tick(1);
            for generator in &generators[if place < known { old } else { 0 }..] {
                let image = generator.images()[self.points[place] as usize];
                if self.places[image as usize] == OUTSIDE {
                    self.places[image as usize] = self.len() as u32;
                    self.points.push(image);
                    self.tree.push((place, generator.clone()));
                    self.returns.push(OnceLock::new());
                    include(&mut self.generators, generator);
                }
            }
            place += 1;
        }
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    #[inline]
    pub fn place(&self, point: u32) -> Option<usize> {
        Some(self.places[point as usize] as usize).filter(|&place| place != OUTSIDE as usize)
    }

    /// An element that takes the point at this place to the first.
    #[inline]
    pub fn back(&self, place: usize) -> &[u32] {
        match self.returns[place].get() {
            Some(known) => known,
            None => self.new_back(place),
        }
    }

    fn new_back(&self, mut place: usize) -> &[u32] {
        let mut unknown = Vec::new();
        while place != 0 && self.returns[place].get().is_none() {
            unknown.push(place);
            place = self.tree[place - 1].0;
        }
        let mut rest = cached(&self.returns[place], || identity(self.places.len()));
        for &place in unknown.iter().rev() {
            let inverse = &self.tree[place - 1].1 .0[1];
            rest = cached(&self.returns[place], || compose(inverse, rest));
        }
        rest
    }

    /// The image of one point under [`back`](Self::back).
    fn take_back(&self, mut place: usize, mut point: u32) -> u32 {
        control::tick(1);
        while place != 0 {
            let (earlier, generator) = &self.tree[place - 1];
            (place, point) = (*earlier, generator.0[1][point as usize]);
        }
        point
    }
}

fn include(generators: &mut Vec<Generator>, new: &Generator) {
    if !generators.iter().any(|old| Arc::ptr_eq(&old.0, &new.0)) {
        generators.push(new.clone());
    }
}

pub(crate) struct Permutations {
    degree: usize,
    /// The basic orbits that are not trivial, from the bottom of the chain up.
    pub(super) levels: Vec<Arc<Orbit>>,
    ranks: OnceLock<Vec<Rank>>,
    kept: Mutex<Vec<Arc<Fixing>>>,
    room: Arc<AtomicUsize>,
}

/// Names the orbit of a point, and orders the orbits: the short ones first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    pub size: u32,
    pub least: u32,
}

/// The orbit and the stabiliser of a point.
pub(super) struct Fixing {
    pub orbit: Orbit,
    pub stabiliser: Arc<Permutations>,
}

impl Permutations {
    pub fn new(chain: &Chain) -> Arc<Permutations> {
        let (mut generators, mut levels) = (Vec::new(), Vec::new());
        for level in (0..chain.len()).rev() {
            let own = chain
                .letters_of(level)
                .filter(|&letter| chain.level_of(letter) == level);
            generators.extend(own.map(|letter| Generator::new(chain.letter(letter).to_vec())));
            let orbit = Orbit::new(chain.degree(), chain.base(level), &generators);
            levels.push(Arc::new(orbit));
        }
        Permutations::with_levels(chain.degree(), levels)
    }

    pub(super) fn with_levels(degree: usize, levels: Vec<Arc<Orbit>>) -> Arc<Permutations> {
        Permutations::sharing(degree, levels, Arc::new(KEPT_IMAGES.into()))
    }

    fn sharing(degree: usize, levels: Vec<Arc<Orbit>>, room: Arc<AtomicUsize>) -> Arc<Self> {
        Arc::new(Permutations {
            degree,
            levels,
            ranks: OnceLock::new(),
            kept: Mutex::default(),
            room,
        })
    }

    /// The group acting alike on two copies of its points.
    pub fn doubled(&self) -> Arc<Permutations> {
        let (mut generators, mut levels) = (Vec::new(), Vec::new());
        for level in &self.levels {
            let double = |x: &Generator| Generator::new(side_by_side(&[x.images(), x.images()]));
            generators.extend(level.generators.iter().map(double));
            let orbit = Orbit::new(2 * self.degree, level.points[0], &generators);
            levels.push(Arc::new(orbit));
        }
        Permutations::with_levels(2 * self.degree, levels)
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn order(&self) -> Int {
        Int::product(self.levels.iter().map(|l| Int::from_usize(l.len())))
    }

    pub fn sample(&self, random: &mut Random) -> Permutation {
        let levels = self.levels.iter().rev();
        levels.fold(identity(self.degree), |x, level| {
            compose(&x, level.back(random.below(level.len())))
        })
    }

    pub(super) fn generators(&self) -> Vec<Generator> {
        let mut all = Vec::new();
        let each = self.levels.iter().flat_map(|level| &level.generators);
        each.for_each(|generator| include(&mut all, generator));
        all
    }

    /// The rank of each point's orbit.
    pub(super) fn ranks(&self) -> &[Rank] {
        let compute = || {
            let generators = self.generators();
            let mut ranks = vec![Rank { size: 0, least: 0 }; self.degree];
            let mut orbit = Vec::new();
            for least in (0..).take(self.degree) {
                if ranks[least as usize].size == 0 {
                    orbit.clear();
                    spread(least, &generators, &mut orbit, |point| {
                        std::mem::replace(&mut ranks[point as usize].size, 1) == 0
                    });
                    let size = orbit.len() as u32;
                    orbit
                        .iter()
                        .for_each(|&point| ranks[point as usize] = Rank { size, least });
                }
            }
            ranks
        };
        cached(&self.ranks, compute).as_slice()
    }

    pub(super) fn fixing(self: &Arc<Self>, point: u32) -> Arc<Fixing> {
        if self.ranks()[point as usize].size == 1 {
            let (orbit, stabiliser) = (Orbit::new(self.degree, point, &[]), self.clone());
            return Arc::new(Fixing { orbit, stabiliser });
        }
        let kept = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = kept().iter().find(|known| known.orbit.points[0] == point) {
            return known.clone();
        }
        let fixing = Arc::new(self.new_fixing(point));
        let points: usize = fixing.stabiliser.levels.iter().map(|l| l.len()).sum();
        let images = self.degree * (fixing.orbit.len() + points + 16);
        let spend = |room: usize| room.checked_sub(images);
        let mut kept = kept();
        if self.room.fetch_update(Relaxed, Relaxed, spend).is_err() {
            kept.pop();
        }
        kept.push(fixing.clone());
        fixing
    }

    fn new_fixing(&self, point: u32) -> Fixing {
        let mut orbit = Orbit::new(self.degree, point, &[]);
        // Those of the levels so far, in this group and in the stabiliser.
        let (mut all, mut fixing) = (Vec::new(), Vec::new());
        let mut levels = Vec::new();
        for level in &self.levels {
            let (below, old) = (orbit.len(), all.len());
            let fixes = |x: &&Generator| x.images()[point as usize] == point;
            level.generators.iter().for_each(|x| include(&mut all, x));
            orbit.close(&all, old, self.degree);
            let size = level.len() * below / orbit.len();
            if size == 1 {
                continue;
            }
            let kept = level.generators.iter().filter(fixes);
            kept.clone().for_each(|x| include(&mut fixing, x));
            if kept.count() == level.generators.len() {
                levels.push(level.clone());
                continue;
            }
            let mut new = Orbit::new(self.degree, level.points[0], &[]);
            new.close(&fixing, 0, size);
            for (place, &image) in level.points.iter().enumerate() {
                if new.len() == size {
                    break;
                }
                if new.place(image).is_none() {
                    let reached = orbit.place(level.take_back(place, point));
                    if let Some(reached) = reached.filter(|&reached| reached < below) {
                        let x = compose(level.back(place), orbit.back(reached));
                        fixing.push(Generator::new(invert(&x)));
                        new.close(&fixing, fixing.len() - 1, size);
                    }
                }
            }
            levels.push(Arc::new(new));
        }
        let stabiliser = Permutations::sharing(self.degree, levels, self.room.clone());
        Fixing { orbit, stabiliser }
    }
}

/// Appends to `list` the orbit of `start`, as far as `is_new` accepts, and marks, its points.
pub(super) fn spread(
    start: u32,
    generators: &[Generator],
    list: &mut Vec<u32>,
    mut is_new: impl FnMut(u32) -> bool,
) {
    let mut next = list.len();
    list.extend(Some(start).filter(|&start| is_new(start)));
    while let Some(&point) = list.get(next) {
        let images = generators.iter().map(|x| x.images()[point as usize]);
        list.extend(images.filter(|&image| is_new(image)));
        next += 1;
    }
    control::tick(1 + (next * generators.len()) as u64 / 64);
}

/// Permutations of equal degree, each on its own copy of the points.
pub(crate) fn side_by_side(parts: &[&[u32]]) -> Permutation {
    let shifted = |(copy, part): (usize, &&[u32])| {
        let shift = (copy * part.len()) as u32;
        part.iter().map(|image| image + shift).collect::<Vec<_>>()
    };
    parts.iter().enumerate().flat_map(shifted).collect()
}

/// What such a permutation does on one copy of `degree` points.
pub(crate) fn side(x: &[u32], degree: usize, copy: usize) -> Permutation {
    let shift = copy * degree;
    let images = x[shift..shift + degree].iter();
    images.map(|image| image - shift as u32).collect()
}
