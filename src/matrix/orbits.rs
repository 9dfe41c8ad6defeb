//! Short orbits of vectors that span the space of a finite matrix group modulo a prime. The group
//! acts faithfully on them.

use super::modular::{Residues, Subspace};
use super::sample::{Primes, Sample};
use crate::control::Limit;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

pub(super) type Points = IndexSet<Vec<u32>, FxBuildHasher>;

/// From this bound on, the generators have failed to suggest good vectors.
const LONG: usize = 256;

pub(super) struct Orbits {
    sample: Sample,
    /// Those likely to have short orbits come first.
    seeds: Points,
    bound: usize,
    span: Subspace,
    /// Fixed vectors are left out.
    pub points: Points,
}

impl Orbits {
    pub fn new(primes: Primes, mut generators: Vec<Residues>, n: usize) -> Orbits {
        generators.retain(|g| !g.is_identity());
        let mut orbits = Orbits {
            sample: Sample::new(primes, generators.clone(), n),
            seeds: Points::default(),
            bound: 8,
            span: Subspace::new(primes.field, n),
            points: Points::default(),
        };
        orbits.add_seeds(&generators);
        let units = Residues::identity(n);
        orbits.seeds.extend(units.rows().map(<[u32]>::to_vec));
        orbits
    }

    /// Vectors that many of the matrices fix, or that one negates.
    fn add_seeds(&mut self, matrices: &[Residues]) {
        let (field, n) = (self.sample.field, self.sample.degree());
        let whole = Residues::identity(n);
        for start in 0..matrices.len().min(2 * n).min(16) {
            let mut fixed = whole.clone();
            for matrix in matrices[start..].iter().chain(&matrices[..start]) {
                let smaller = field.eigenspace(&fixed, matrix, 1);
                if !smaller.entries.is_empty() {
                    fixed = smaller;
                }
            }
            for space in [fixed, field.eigenspace(&whole, &matrices[start], -1)] {
                self.seeds.extend(space.rows().map(<[u32]>::to_vec));
            }
        }
    }

    /// Whether the search is complete.
    pub fn span(&self) -> bool {
        self.span.dimension() == self.sample.degree()
    }

    /// The length up to which orbits have been tried.
    pub fn bound(&self) -> usize {
        self.bound
    }

    /// Doubles the bound, and takes the orbits within it that add to the span.
    pub fn search(&mut self) {
        // A stabiliser chain stores a permutation for each point of an orbit.
        if (self.bound * self.bound / 16) as u64 > Limit::OrbitSize.get() {
            Limit::OrbitSize
                .exceeded("the finite quotient of the matrix group has no short orbits");
        }
        self.bound *= 2;
        if self.bound >= LONG {
            let drawn = (0..8).filter_map(|_| self.sample.element_of_prime_order());
            let drawn: Vec<Residues> = drawn.collect();
            self.add_seeds(&drawn);
        }
        for seed in &self.seeds {
            if self.span.coordinates(seed).is_some() {
                continue;
            }
            if let Some(orbit) = self.orbit(seed) {
                for point in &orbit {
                    self.span.grows_by(point);
                }
                if orbit.len() > 1 {
                    self.points.extend(orbit);
                }
            }
        }
    }

    fn orbit(&self, seed: &[u32]) -> Option<Points> {
        let (mut orbit, mut next) = (Points::from_iter([seed.to_vec()]), 0);
        while next < orbit.len() {
            for g in &self.sample.generators {
                orbit.insert(self.sample.field.apply(&orbit[next], g));
            }
            (orbit.len() <= self.bound).then_some(())?;
            next += 1;
        }
        Some(orbit)
    }
}

impl Sample {
    /// Whether vectors with short orbits span the space, as they often do under a finite group.
    pub fn has_short_orbits(&mut self) -> bool {
        let n = self.degree();
        if self.element_of_large_order().is_some() {
            return false;
        }
        let mut orbits = Orbits::new(self.primes(), self.generators.clone(), n);
        while !orbits.span() && orbits.bound() < 4 * n * n {
            if (0..4).any(|_| self.element_of_large_order().is_some()) {
                return false;
            }
            orbits.search();
        }
        orbits.span()
    }
}
