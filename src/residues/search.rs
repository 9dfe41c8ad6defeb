//! Baby steps and giant steps (Shanks), through a box of exponents of commuting operators.

use super::module::{Module, Operator};
use crate::control;
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

const END: u32 = u32::MAX;

/// The images of a base point under the baby steps. Only fingerprints are kept, and every match is
/// checked exactly.
pub(super) struct Table<'a> {
    module: &'a Module,
    base: Vector,
    /// For each operator, its steps of either kind, and their number.
    babies: Vec<(Operator, usize)>,
    giants: Vec<(Operator, usize)>,
    /// Chains of the baby steps by the low bits of their fingerprints.
    heads: Vec<u32>,
    links: Vec<Link>,
}

struct Link {
    high_bits: u32,
    next: u32,
}

fn fingerprint(point: &[Int]) -> u64 {
    FxBuildHasher.hash_one(FxBuildHasher.hash_one(point))
}

/// Visits the images of a point in the order of their mixed-radix digits, until one gives a result.
fn walk<T>(
    module: &Module,
    mut point: Vector,
    steps: &[(Operator, usize)],
    visit: &mut impl FnMut(&[Int]) -> Option<T>,
) -> Option<T> {
    let Some(first) = steps.iter().position(|step| step.1 > 1) else {
        return visit(&point);
    };
    let ((operator, count), rest) = (&steps[first], &steps[first + 1..]);
    let innermost = rest.iter().all(|step| step.1 == 1);
    (0..*count).find_map(|_| {
        let next = module.apply(&point, operator);
        let current = std::mem::replace(&mut point, next);
        match innermost {
            true => visit(&current),
            false => walk(module, current, rest, visit),
        }
    })
}

/// The digits of a position in that order.
fn digits(steps: &[(Operator, usize)], mut position: usize) -> Vec<Int> {
    let mut digits = vec![Int::ZERO; steps.len()];
    for (digit, (_, count)) in digits.iter_mut().zip(steps).rev() {
        (*digit, position) = (Int::from_usize(position % count), position / count);
    }
    digits
}

impl<'a> Table<'a> {
    /// For `side` consecutive exponents of each operator, with at most `size` baby steps.
    pub fn new(
        module: &'a Module,
        base: &[Int],
        operators: &[Operator],
        side: usize,
        size: usize,
    ) -> Table<'a> {
        let (mut babies, mut giants) = (Vec::new(), Vec::new());
        let (size, mut length) = (size.clamp(1, END as usize), 1);
        for operator in operators {
            let count = side.min(size / length);
            length *= count;
            babies.push((operator.clone(), count));
            let stride = module.power(operator, &Int::from_usize(count));
            giants.push((stride, side.div_ceil(count)));
        }
        let (mut heads, mut links) = (Vec::new(), Vec::new());
        control::reserve(&mut heads, length.next_power_of_two());
        control::reserve(&mut links, length);
        heads.resize(length.next_power_of_two(), END);
        let mask = heads.len() - 1;
        walk(module, copy(base), &babies, &mut |point| {
            let hash = fingerprint(point);
            links.push(Link {
                high_bits: (hash >> 32) as u32,
                next: std::mem::replace(&mut heads[hash as usize & mask], links.len() as u32),
            });
            None::<()>
        });
        Table {
            module,
            base: copy(base),
            babies,
            giants,
            heads,
            links,
        }
    }

    /// The least exponent of each operator that is searched.
    pub fn lowest(&self) -> impl Iterator<Item = Int> + '_ {
        let lowest = |(_, count): &(Operator, usize)| &Int::ONE - &Int::from_usize(*count);
        self.babies.iter().map(lowest)
    }

    /// Exponents in the box that take `start` to the base point, if there are any.
    pub fn find(&self, start: &[Int]) -> Option<Vector> {
        let (module, mut giant) = (self.module, 0);
        let baby = walk(module, copy(start), &self.giants, &mut |point| {
            let hash = fingerprint(point);
            let mut at = self.heads[hash as usize & (self.heads.len() - 1)];
            while let Some(link) = self.links.get(at as usize) {
                if link.high_bits == (hash >> 32) as u32 {
                    let exponents = digits(&self.babies, at as usize);
                    let operators = self.babies.iter().map(|step| &step.0);
                    let product = module.product(operators.zip(exponents.iter().cloned()));
                    if *module.apply(&self.base, &product) == *point {
                        return Some(exponents);
                    }
                }
                at = link.next;
            }
            giant += 1;
            None
        })?;
        let steps = digits(&self.giants, giant).into_iter().zip(baby);
        let exponent = |((giant, baby), (_, count)): ((Int, Int), &(Operator, usize))| {
            &(&giant * &Int::from_usize(*count)) - &baby
        };
        Some(steps.zip(&self.babies).map(exponent).collect())
    }
}
