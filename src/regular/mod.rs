//! Whether a group N of integer matrices holds a regular one: a D with det(1 - A·D) ≠ 0 for every A in
//! a finite list. Those are the linear parts of the automorphisms with finitely many Reidemeister
//! classes. docs/automorphisms.md has the proofs.
//!
//! Seeded random words give a witness, and their failure means nothing. `components` decides, on as
//! many of the invariant `pieces` as it needs, the smallest first.

mod blocks;
mod components;
mod pieces;

pub(crate) use blocks::{elements, has_finite_order, moves_everything, residues, Blocks};

use crate::control::{self, Limit};
use crate::error::{Error, Result};
use crate::integer::random::Random;

/// So many short words cost less than the proof on the smallest pieces.
const FIRST_TRIES: usize = 256;
/// Pieces up to this size have exterior powers with at most 70 entries.
const SMALL_PIECE: usize = 4;
/// The steps of the search that comes before the proof on larger pieces.
const SEARCH_STEPS: u64 = 20_000_000;

pub(crate) struct LinearParts {
    /// Each with its inverse.
    pub generators: Vec<[Blocks; 2]>,
    /// The image of each of some classes under each generator. Only the stabiliser of class 0 counts.
    pub action: Vec<Vec<usize>>,
    /// The matrices A, from the identity on.
    pub points: Vec<Blocks>,
}

pub(crate) enum Verdict<T> {
    Regular(T),
    Impossible,
    Unknown,
}

impl<T> Verdict<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Verdict<U> {
        match self {
            Verdict::Regular(witness) => Verdict::Regular(convert(witness)),
            Verdict::Impossible => Verdict::Impossible,
            Verdict::Unknown => Verdict::Unknown,
        }
    }

    /// The witness, or `None` if there is none.
    pub fn settled(self) -> Result<Option<T>> {
        match self {
            Verdict::Regular(witness) => Ok(Some(witness)),
            Verdict::Impossible => Ok(None),
            Verdict::Unknown => Err(Error::Undecided(
                "no witness was found, and a proof needs the exterior powers of too large a lattice"
                    .into(),
            )),
        }
    }
}

/// Ends the call if a stored orbit has grown too long.
pub(crate) fn check_orbit(length: usize) {
    control::tick(1);
    if length > Limit::OrbitSize.size() {
        Limit::OrbitSize.exceeded("an orbit of the automorphisms is too long");
    }
}

impl LinearParts {
    /// A word in the generators whose value is regular.
    pub fn decide(&self) -> Verdict<Vec<usize>> {
        if let Some(word) = self.search(FIRST_TRIES) {
            return Verdict::Regular(word);
        }
        let pieces = self.pieces();
        let (mut searched, all) = (false, pieces.points[0].0.len());
        for (i, piece) in pieces.points[0].0.iter().enumerate() {
            if piece.width > SMALL_PIECE && !std::mem::replace(&mut searched, true) {
                if self.is_finite_and_singular() {
                    return Verdict::Impossible;
                }
                if let Some(Some(word)) = control::attempt(SEARCH_STEPS, || self.search(usize::MAX))
                {
                    return Verdict::Regular(word);
                }
            }
            match pieces.first(i + 1).has_regular_component() {
                Some(false) => return Verdict::Impossible,
                Some(true) if i + 1 < all => {}
                Some(true) => break,
                None => return Verdict::Unknown,
            }
        }
        Verdict::Regular(self.search(usize::MAX).expect("regular words are dense"))
    }

    /// Whether the small pieces prove that nothing is regular.
    pub fn are_plainly_singular(&self) -> bool {
        self.search(FIRST_TRIES).is_none() && {
            let pieces = self.pieces();
            let small = (pieces.points[0].0).partition_point(|m| m.width <= SMALL_PIECE);
            (1..=small).any(|count| pieces.first(count).has_regular_component() == Some(false))
        }
    }

    fn is_finite_and_singular(&self) -> bool {
        let generators = Vec::from_iter(self.generators.iter().map(|[g, _]| g.clone()));
        let all = residues(self.points[0].clone(), &generators, |_, _| Err(()));
        all.is_ok_and(|all| !all.iter().any(|d| self.is_regular(d)))
    }

    pub fn is_regular(&self, d: &Blocks) -> bool {
        let moves = |a: &Blocks| a.0.iter().zip(&d.0).all(|(a, d)| moves_everything(a, d));
        self.points.iter().all(moves)
    }

    /// Tries so many prefixes of ever longer random words.
    fn search(&self, tries: usize) -> Option<Vec<usize>> {
        let (mut random, mut tries) = (Random(0), 0..tries);
        for length in (8usize..).take_while(|_| !self.generators.is_empty()) {
            let (mut d, mut class, mut word) = (self.points[0].clone(), 0, Vec::new());
            while word.len() < length / 4 {
                tries.next()?;
                let j = random.below(self.generators.len());
                (d, class) = (d.times(&self.generators[j][0]), self.action[class][j]);
                word.push(j);
                if class == 0 && self.is_regular(&d) {
                    return Some(word);
                }
            }
        }
        None
    }
}
