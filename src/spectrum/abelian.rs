//! The spectra of a finite abelian range, where R(φ, ψ) is the index of the image of φ − ψ.

use super::relators::presentation;
use crate::control::{self, Limit};
use crate::error::Error;
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{is_zero, zero, Lattice};
use crate::pcp::Arithmetic;

/// The operations on words that are spent on one invariant beyond a word.
const FACTORING: usize = 1 << 24;

pub(super) fn is_abelian(group: &Presented) -> bool {
    let whole = Subgroup::whole(group);
    let commute = |x: &[Int], y: &[Int]| {
        group.in_abelian_tail(x) && group.in_abelian_tail(y) || is_zero(&group.commutator(x, y))
    };
    let mut generators = whole.generators();
    generators.all(|x| whole.generators().all(|y| commute(x, y)))
}

/// The invariant factors of the abelianisation, with 0 for infinite, each dividing the one before.
pub(super) fn invariants(group: &Presented) -> Vec<Int> {
    let (count, relators) = presentation(group);
    let sums = relators.iter().map(|relator| {
        let mut sum = zero(count);
        relator.iter().for_each(|(g, e)| sum[*g] += e);
        sum
    });
    let mut factors = Lattice::spanned_by(count, sums).invariant_factors();
    factors.resize(count, Int::ZERO);
    factors.into_iter().rev().collect()
}

/// Each prime that divides some of the numbers, with its exponents in them. The first is a multiple
/// of all.
pub(crate) fn primary(numbers: &[Int]) -> Vec<(Int, Vec<usize>)> {
    let mut rests = numbers.to_vec();
    let primes = numbers.first().map(|n| n.prime_factors(FACTORING));
    let proved = primes
        .into_iter()
        .flatten()
        .filter(|p| p.to_i64().is_some());
    let exponents = |p: Int| {
        let exponents = rests.iter_mut().map(|n| n.remove_factor(&p)).collect();
        (p, exponents)
    };
    let parts = proved.map(exponents).collect();
    if !rests.iter().all(Int::is_one) {
        let message = "its order has a factor beyond 2^63 that is not proved prime";
        control::abort(Error::UnsupportedGroup(message.into()));
    }
    parts
}

/// The products of `factor` with one power of each prime, in a range of exponents.
fn products(factor: Int, ranges: impl Iterator<Item = (Int, usize, usize)>) -> Vec<Int> {
    let mut products = vec![factor];
    for (p, least, most) in ranges {
        if products.len().saturating_mul(most + 1 - least) > Limit::ListLength.size() {
            Limit::ListLength.exceeded("the spectrum has too many numbers");
        }
        let powers = std::iter::successors(Some(Int::ONE), |power| Some(power * &p));
        let powers: Vec<Int> = powers.take(most + 1).skip(least).collect();
        let multiples = |a: Int| {
            control::tick(1);
            powers.iter().map(move |power| &a * power)
        };
        products = products.into_iter().flat_map(multiples).collect();
    }
    products.sort();
    products
}

/// For all pairs of maps from a group with the invariants `source`. An image of their difference is
/// a subgroup of the one group and a quotient of the other. The largest has the greatest common
/// divisors of the invariants, and each divisor of its order is the order of another.
pub(super) fn coincidence_spectrum(source: &[Int], range: &[Int]) -> Vec<Int> {
    let common: Vec<Int> = source.iter().zip(range).map(|(a, b)| a.gcd(b)).collect();
    let least = Int::product(range).div_floor(&Int::product(&common));
    let all = |(p, exponents): (Int, Vec<usize>)| (p, 0, exponents.iter().sum());
    products(least, primary(&common).into_iter().map(all))
}

/// For automorphisms, by Senden's theorem (2023). Each power of an odd prime up to the order occurs.
/// For 2, take the exponents that occur once, and pair consecutive ones from the least up. The least
/// power has one factor for each pair and for each that is left single.
pub(super) fn spectrum(invariants: &[Int]) -> Vec<Int> {
    let range = |(p, exponents): (Int, Vec<usize>)| {
        let once = |e: &usize| exponents.iter().filter(|f| *f == e).count() == 1;
        let singles = exponents.iter().rev().filter(|e| **e > 0 && once(e));
        let (mut least, mut unpaired) = (0, None);
        for &e in singles.filter(|_| p == Int::from(2)) {
            unpaired = (unpaired != Some(e - 1)).then_some(e);
            least += usize::from(unpaired.is_some());
        }
        (p, least, exponents.iter().sum())
    };
    products(Int::ONE, primary(invariants).into_iter().map(range))
}
