//! The image D of a subgroup S of H in Q × Q, for the finite quotient Q of G, and the way back.

use super::top::extension_of;
use super::Problem;
use crate::control::cached;
use crate::finite::{cycle_lengths, side_by_side, Chain, Permutation};
use crate::group::Subgroup;
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{Arithmetic, Sequence};
use std::sync::{Arc, OnceLock};

pub(super) struct Image {
    pub problem: Arc<Problem>,
    acting: Arc<Subgroup>,
    /// Of D, on two copies of the points of Q. Its given generators are the images of those of S.
    pub chain: Chain,
    lifts: OnceLock<Lifts>,
    kernel: OnceLock<Subgroup>,
}

struct Lifts {
    /// A subgroup of the kernel, of finite index in S. Reducing by it keeps the lifts small.
    powers: Sequence,
    transversals: Vec<Vec<Vector>>,
}

/// φ(h) and ψ(h), side by side.
fn image_of(problem: &Problem, h: &[Int]) -> Permutation {
    let (extension, top) = (extension_of(problem.range()), problem.range().top());
    let [a, b] = [&problem.phi, &problem.psi].map(|m| extension.permutation(&m.image_cut(h, top)));
    side_by_side(&[&a, &b])
}

impl Image {
    pub fn new(problem: &Arc<Problem>, acting: &Arc<Subgroup>) -> Image {
        let generators: Vec<_> = acting.generators().map(|h| image_of(problem, h)).collect();
        let degree = extension_of(problem.range()).chain.degree();
        Image {
            problem: problem.clone(),
            acting: acting.clone(),
            chain: Chain::new(2 * degree, &generators),
            lifts: OnceLock::new(),
            kernel: OnceLock::new(),
        }
    }

    /// A subgroup of the kernel's polycyclic part, of finite index.
    pub fn powers(&self) -> &Sequence {
        &self.lifts().powers
    }

    fn new_powers(&self) -> Sequence {
        let (group, sequence) = (self.problem.source(), &self.acting.sequence);
        let order = |slot: usize| {
            let letter = self.chain.letter(self.acting.top_generators().len() + slot);
            let lengths = cycle_lengths(letter).into_iter().map(Int::from_usize);
            lengths.fold(Int::ONE, |a, b| a.lcm(&b))
        };
        let orders: Vec<Int> = (0..sequence.len()).map(order).collect();
        let first = orders
            .iter()
            .rposition(|a| !a.is_one())
            .map_or(0, |i| i + 1);
        let mut powers = sequence.suffix(first);
        let moving = sequence.elements()[..first].iter().zip(&orders).rev();
        powers.extend(group, moving.map(|(h, order)| group.power(h, order)), &[]);
        powers
    }

    fn lifts(&self) -> &Lifts {
        cached(&self.lifts, || {
            let (group, powers) = (self.problem.source(), self.new_powers());
            let times = |x: &Vector, y: &Vector| {
                let mut product = group.product(x, y);
                powers.shorten(group, &mut product);
                product
            };
            let given = self.acting.generators().cloned().collect();
            let letters = self
                .chain
                .evaluate_letters(given, &group.one(), times, |x| group.inverse(x));
            let transversals = self
                .chain
                .evaluate(&group.one(), |x, letter| times(x, &letters[letter]));
            Lifts {
                powers,
                transversals,
            }
        })
    }

    /// An element of S with this image.
    pub fn lift(&self, d: &[u32]) -> Vector {
        let (group, lifts) = (self.problem.source(), self.lifts());
        let coordinates = self.chain.coordinates(d).expect("the element is an image");
        let mut h = group.one();
        for (level, place) in lifts.transversals.iter().zip(coordinates).rev() {
            group.multiply(&mut h, &level[place]);
            lifts.powers.shorten(group, &mut h);
        }
        h
    }

    fn kernel(&self) -> &Subgroup {
        cached(&self.kernel, || {
            let (group, powers) = (self.problem.source(), self.powers());
            let sample = |random: &mut Random| {
                let h = self.acting.sample(group, powers, random);
                group.left_quotient(&self.lift(&image_of(&self.problem, &h)), &h)
            };
            self.acting
                .with_index(group, &self.chain.order(), powers.clone(), sample)
        })
    }

    /// The preimage of a subgroup of D, given its order and a source of uniform elements.
    pub fn preimage(&self, order: &Int, sample: impl Fn(&mut Random) -> Permutation) -> Subgroup {
        let (group, index) = (self.problem.source(), self.chain.order().div_floor(order));
        if index.is_one() {
            return (*self.acting).clone();
        }
        let kernel = self.kernel();
        let sample = |random: &mut Random| {
            let h = self.lift(&sample(random));
            group.product(&h, &kernel.sample_top(group, random))
        };
        self.acting
            .with_index(group, &index, kernel.sequence.clone(), sample)
    }
}
