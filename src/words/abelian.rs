//! The maps from a presented group onto cyclic groups.

use super::letters::Relators;
use crate::control;
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::{Lattice, ReducedBasis, Span};

/// The image of each generator.
pub(super) type Character = Vec<i64>;

/// A map onto Z with greater values is of no use.
const GREATEST_VALUE: i64 = 1 << 12;

pub(super) struct Abelianisation {
    relations: Lattice,
    pub rank: usize,
    /// The invariant factors but 1.
    pub torsion: Vec<Int>,
}

fn gcd(a: i64, b: i64) -> i64 {
    Int::from(a).gcd(&Int::from(b)).to_i64().unwrap_or(0)
}

fn relations(relators: &Relators) -> Lattice {
    let count = relators.count;
    control::tick((relators.words.len() * count * (4 + count) / 8) as u64);
    Lattice::spanned_by(count, relators.abelianised())
}

/// The rank of the abelianisation.
pub(super) fn betti_number(relators: &Relators) -> usize {
    relators.count - relations(relators).rank()
}

impl Abelianisation {
    pub fn new(relators: &Relators) -> Abelianisation {
        let relations = relations(relators);
        let mut torsion = relations.invariant_factors();
        torsion.retain(|order| !order.is_one());
        Abelianisation {
            rank: relators.count - relations.rank(),
            relations,
            torsion,
        }
    }

    /// Maps onto Z with small values: a reduced basis, and some sums and differences in it.
    pub fn onto_integers(&self) -> Vec<Character> {
        let basis = ReducedBasis::new(self.relations.orthogonal().rows().iter().cloned());
        let small = |a: &Int| a.to_i64().filter(|a| a.abs() <= GREATEST_VALUE);
        let rows = basis.rows().iter().map(|row| row.iter().map(small));
        let mut all: Vec<Character> = rows.filter_map(Iterator::collect).collect();
        for (i, j) in (0..all.len().min(4)).flat_map(|j| (0..j).map(move |i| (i, j))) {
            for sign in [1, -1] {
                let sum = all[i].iter().zip(&all[j]).map(|(a, b)| a + sign * b);
                all.push(sum.collect());
            }
        }
        control::tick((100 + 20 * all.len() * self.relations.width()) as u64);
        all
    }

    /// Whether the group maps onto the integers modulo `order`.
    pub fn has_quotient(&self, order: i64) -> bool {
        let divides = |exponent: &Int| exponent.div_exact(&Int::from(order)).is_some();
        self.rank > 0 || self.torsion.last().is_some_and(divides)
    }

    /// Up to `most` random maps onto the integers modulo `order`, with different kernels.
    pub fn onto_cyclic(&self, order: i64, most: usize, random: &mut Random) -> Vec<Character> {
        let (modulus, count) = (Int::from(order), self.relations.width());
        let columns = self.relations.basis().transposed().rows;
        let multiples = Lattice::multiples(self.relations.rank(), &modulus);
        let solutions = Span::new(&columns, &multiples).kernel();
        control::tick((100 + 10 * count * count) as u64);
        let residue = |a: &Int| a.modulo(&modulus).to_i64().expect("a residue is small");
        let rows = solutions.rows().iter().map(|row| row.iter().map(residue));
        let mut basis: Vec<Character> = rows.map(Iterator::collect).collect();
        basis.retain(|row| row.iter().any(|&a| a != 0));
        let units = Vec::from_iter((1..order).filter(|&u| gcd(u, order) == 1));
        let (mut all, mut misses) = (Vec::new(), 0);
        while all.len() < most && misses < 8 + 2 * all.len() {
            control::tick((10 + (basis.len() + units.len()) * (3 + count)) as u64);
            let mut sum = vec![0; count];
            for row in &basis {
                let factor = random.below(order as usize) as i64;
                let entries = sum.iter_mut().zip(row);
                entries.for_each(|(a, b)| *a = (*a + factor * b) % order);
            }
            let multiple = |u: &i64| Character::from_iter(sum.iter().map(|a| a * u % order));
            let least = units.iter().map(multiple).min().expect("1 is a unit");
            if sum.iter().copied().fold(order, gcd) == 1 && !all.contains(&least) {
                all.push(least);
                misses = 0;
            } else {
                misses += 1;
            }
        }
        all
    }
}
