//! What a collector knows of one generator: its relations, and what it has derived from them.

use super::trie::Polynomials;
use crate::integer::Int;
use smallvec::SmallVec;
use std::sync::atomic::AtomicUsize;
use std::sync::OnceLock;

#[derive(Default)]
pub(super) struct Generator {
    /// Zero if infinite.
    pub order: Int,
    pub power: NormalWord,
    pub conjugation: Conjugation,
    /// The generators from here on commute with this one and all after it.
    pub central_from: usize,
}

impl Generator {
    /// Whether an exponent can occur in a normal word.
    #[inline]
    pub fn is_reduced(&self, exponent: &Int) -> bool {
        self.order.is_zero() || !exponent.is_negative() && *exponent < self.order
    }
}

#[derive(Clone, Default)]
pub(super) struct NormalWord {
    pub letters: SmallVec<[(usize, Int); 2]>,
    /// Whether the letters commute, so that a power of the word only scales their exponents.
    pub commuting: bool,
}

#[derive(Default)]
pub(super) struct Conjugation {
    /// The generators that are not fixed, in ascending order.
    pub moved: Vec<usize>,
    /// For each of them, its images under positive and under negative powers.
    pub ladders: Vec<[Ladder; 2]>,
    pub hall: Preparation,
}

/// The images of one generator under g^(2ᵇ).
#[derive(Default)]
pub(super) struct Ladder {
    pub first: NormalWord,
    higher: OnceLock<Box<Segment>>,
}

/// A binary tree that grows as it is read. The segment with heap index k holds the rungs from
/// `RUNGS * (k - 1) + 1` on.
#[derive(Default)]
struct Segment {
    rungs: [OnceLock<NormalWord>; RUNGS as usize],
    children: [OnceLock<Box<Segment>>; 2],
}
const RUNGS: u64 = 3;

impl Ladder {
    pub fn rung(&self, b: u64) -> &OnceLock<NormalWord> {
        let (index, place) = ((b - 1) / RUNGS + 1, (b - 1) % RUNGS);
        let mut segment = self.higher.get_or_init(Box::default);
        for bit in (0..index.ilog2()).rev() {
            segment = segment.children[(index >> bit & 1) as usize].get_or_init(Box::default);
        }
        &segment.rungs[place as usize]
    }
}

impl Conjugation {
    /// From `(j, gⱼ^g, gⱼ^(g⁻¹))` in ascending order. The last is not used if g has finite order.
    pub fn new(images: impl Iterator<Item = (usize, NormalWord, NormalWord)>) -> Conjugation {
        let ladder = |first: NormalWord| Ladder {
            first,
            higher: OnceLock::new(),
        };
        let (moved, ladders) = images.map(|(j, a, b)| (j, [ladder(a), ladder(b)])).unzip();
        Conjugation {
            moved,
            ladders,
            hall: Preparation::default(),
        }
    }

    #[inline]
    pub fn moved(&self) -> impl Iterator<Item = usize> + '_ {
        self.moved.iter().copied()
    }

    pub fn moves(&self, j: usize) -> bool {
        self.moved.binary_search(&j).is_ok()
    }

    pub fn relations(&self) -> impl Iterator<Item = (usize, &[(usize, Int)])> {
        let images = self
            .ladders
            .iter()
            .map(|ladder| &ladder[0].first.letters[..]);
        self.moved().zip(images)
    }
}

/// The polynomials of one generator, prepared once collecting without them has cost as much.
#[derive(Default)]
pub(super) struct Preparation {
    pub effort: AtomicUsize,
    /// With the greatest weight in the subgroup from this generator on.
    pub polynomials: OnceLock<Option<(Polynomials, usize)>>,
}
