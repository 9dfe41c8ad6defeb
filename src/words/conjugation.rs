//! Whether the known conjugates by a new generator g define an automorphism of the group T below it.
//!
//! The pairs (u, u^g) generate a subgroup of T × T. An element of it with one trivial side shows that
//! the other side is trivial too. If there is none, it is the graph of an isomorphism between two
//! subgroups. A power relation of g adds pairs, and may show further elements to be trivial.

use crate::control;
use crate::integer::Int;
use crate::lattice::{copy, depth, is_zero, unit, zero, Vector};
use crate::pcp::{Arithmetic, Collector, Sequence};

/// Under a partial map, powers are followed up to this order.
const LONGEST_CYCLE: usize = 1000;

/// T × T.
struct Square<'a>(&'a Collector);

impl Arithmetic for Square<'_> {
    fn top(&self) -> usize {
        0
    }

    fn length(&self) -> usize {
        2 * self.0.length()
    }

    fn relative_order(&self, position: usize) -> &Int {
        self.0.relative_order(position % self.0.length())
    }

    fn abelian_from(&self) -> usize {
        match self.0.abelian_from() {
            0 => 0,
            from => self.0.length() + from,
        }
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        self.multiply_power(x, y, &Int::ONE);
    }

    fn multiply_power(&self, x: &mut [Int], y: &[Int], exponent: &Int) {
        let n = self.0.length().max(1);
        for (x, y) in x.chunks_mut(n).zip(y.chunks(n)) {
            self.0.multiply_power(x, y, exponent);
        }
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        let halves = x.chunks(self.0.length().max(1));
        halves.flat_map(|x| self.0.inverse(x)).collect()
    }
}

/// The subgroup of T × T that some pairs generate, as a partial map from the first side.
struct Relation<'a> {
    square: Square<'a>,
    sequence: Sequence,
}

impl<'a> Relation<'a> {
    fn new(group: &'a Collector, pairs: &[[Vector; 2]], side: usize) -> Relation<'a> {
        control::tick((10 + pairs.len() * (8 + 2 * group.length())) as u64);
        let (square, mut sequence) = (Square(group), Sequence::default());
        let pair = |p: &[Vector; 2]| p[side].iter().chain(&p[1 - side]).cloned().collect();
        let mut pairs: Vec<Vector> = pairs.iter().map(pair).collect();
        pairs.sort_by_key(|x| std::cmp::Reverse(depth(x)));
        sequence.extend(&square, pairs, &[]);
        Relation { square, sequence }
    }

    /// The images of the identity, and the generators of the domain.
    fn sides(&self) -> (Vec<Vector>, Vec<Vector>) {
        let n = self.square.0.length();
        let domain = self.sequence.depths().partition_point(|&d| d < n);
        let (mapped, trivial) = self.sequence.elements().split_at(domain);
        (
            trivial.iter().map(|x| copy(&x[n..])).collect(),
            mapped.iter().map(|x| copy(&x[..n])).collect(),
        )
    }

    fn image(&self, x: &[Int]) -> Option<Vector> {
        let mut pair: Vector = x.iter().cloned().chain(zero(x.len())).collect();
        self.sequence.sift(&self.square, &mut pair);
        let (rest, image) = pair.split_at(x.len());
        is_zero(rest).then(|| self.square.0.inverse(image))
    }

    /// The images of the generators, if all have one.
    fn images(&self) -> Option<Vec<Vector>> {
        let n = self.square.0.length();
        (0..n).map(|i| self.image(&unit(n, i))).collect()
    }
}

/// A positive power of an endomorphism.
pub(super) fn iterate(group: &Collector, images: &[Vector], times: &Int) -> Vec<Vector> {
    let compose = |first: &[Vector], second: &[Vector]| {
        Vec::from_iter(first.iter().map(|x| group.combination(second, x, x.len())))
    };
    let mut power = images.to_vec();
    for bit in (0..times.bits() - 1).rev() {
        power = compose(&power, &power);
        if times.bit(bit) {
            power = compose(&power, images);
        }
    }
    power
}

/// What the relators of g say, in T.
pub(super) struct Conjugation {
    /// Zero if there is no power relation.
    pub order: Int,
    pub power: Vector,
    /// Elements with their conjugates by g.
    pub pairs: Vec<[Vector; 2]>,
    /// Whether the pairs are all that the relators say.
    pub complete: bool,
}

pub(super) enum Finding {
    /// The images of the generators under conjugation.
    Automorphism(Vec<Vector>),
    Trivial(Vec<Vector>),
    Partial,
}

impl Conjugation {
    pub fn examine(&mut self, group: &Collector) -> Finding {
        loop {
            let sides = [0, 1].map(|side| Relation::new(group, &self.pairs, side));
            let mut trivial: Vec<Vector> = sides.iter().flat_map(|r| r.sides().0).collect();
            if !trivial.is_empty() {
                return Finding::Trivial(trivial);
            }
            let images = [sides[0].images(), sides[1].images()];
            let powers = [self.power.clone(), group.inverse(&self.power)];
            let total = (0..2).find_map(|side| Some((images[side].as_ref()?, &powers[side])));
            if let Some((images, power)) = total.filter(|_| !self.order.is_zero()) {
                let iterated = iterate(group, images, &self.order).into_iter().enumerate();
                let inner = |i| group.conjugate(&unit(power.len(), i), power);
                trivial.extend(iterated.map(|(i, y)| group.left_quotient(&y, &inner(i))));
                trivial.retain(|x| !is_zero(x));
            }
            match images {
                _ if !trivial.is_empty() => return Finding::Trivial(trivial),
                [Some(images), Some(_)] => return Finding::Automorphism(images),
                _ => (),
            }
            let derived = self.closing_cycles(group, &sides[0]);
            if derived.is_empty() {
                return Finding::Partial;
            }
            self.pairs.extend(derived);
        }
    }

    /// New pairs from the power relation: where all conjugates of x by powers of g below the order
    /// are known, the next is the conjugate of x by the power.
    fn closing_cycles(&self, group: &Collector, forward: &Relation) -> Vec<[Vector; 2]> {
        let Some(order @ 1..=LONGEST_CYCLE) = self.order.to_usize() else {
            return Vec::new();
        };
        let n = group.length();
        let starts = (0..n).map(|i| unit(n, i)).chain(forward.sides().1);
        let starts = starts.chain(self.pairs.iter().map(|pair| pair[0].clone()));
        let pair = |x: Vector| {
            let last = (1..order).try_fold(x.clone(), |y, _| forward.image(&y))?;
            let next = group.conjugate(&x, &self.power);
            (forward.image(&last).as_ref() != Some(&next)).then_some([last, next])
        };
        starts.filter_map(pair).collect()
    }
}
