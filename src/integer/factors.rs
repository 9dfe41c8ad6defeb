//! Prime factors, by trial division and Pollard's rho method in Brent's form.

use super::{Int, Modulus};
use crate::control;

const TRIAL_DIVISORS: i64 = 1000;
/// Steps of the walk between two greatest common divisors.
const BATCH: usize = 64;

impl Int {
    /// Distinct prime factors of a positive number, ascending: all of them if it fits a word, and
    /// otherwise those that about `effort` operations on words find. A factor beyond a word is only
    /// a probable prime.
    pub(crate) fn prime_factors(&self, effort: usize) -> Vec<Int> {
        let (mut primes, mut rest) = (Vec::new(), self.clone());
        for d in std::iter::once(2).chain((3..TRIAL_DIVISORS).step_by(2)) {
            if rest < Int::from(d * d) {
                break;
            }
            if rest.remove_factor(&d.into()) > 0 {
                primes.push(d.into());
            }
        }
        let mut pending = vec![rest];
        while let Some(mut n) = pending.pop() {
            for p in &primes {
                n.remove_factor(p);
            }
            let words = n.bits().div_ceil(63) as usize;
            let steps = match words {
                0 | 1 => usize::MAX,
                _ => effort / (words * (words + 8)),
            };
            if n.is_one() || (steps as u64) < n.bits() {
                continue;
            }
            if n.is_probably_prime() {
                primes.push(n);
            } else if let Some(d) = n.proper_divisor(steps) {
                pending.extend([n.div_floor(&d), d]);
            }
        }
        primes.sort();
        primes
    }

    /// Divides by `factor` as often as possible, and returns how often.
    pub(crate) fn remove_factor(&mut self, factor: &Int) -> usize {
        let Some(quotient) = self.div_exact(factor) else {
            return 0;
        };
        *self = quotient;
        let pairs = match self.bits() + 1 < 2 * factor.bits() {
            true => 0,
            false => self.remove_factor(&(factor * factor)),
        };
        let last = self.div_exact(factor).map(|quotient| *self = quotient);
        1 + 2 * pairs + usize::from(last.is_some())
    }

    fn times_modulo(&self, other: &Int, modulus: &Int) -> Int {
        match [self, other, modulus].map(Int::to_usize) {
            [Some(a), Some(b), Some(m)] => {
                Int::from_usize(Modulus(m as u64).times(a as u64, b as u64) as usize)
            }
            _ => (self * other).modulo(modulus),
        }
    }

    /// Exact on words, and Fermat's test beyond.
    fn is_probably_prime(&self) -> bool {
        if let Some(n) = self.to_i64() {
            return Modulus(n.unsigned_abs()).is_prime();
        }
        [3, 7].map(Int::from).iter().all(|base| {
            let step = |power: Int, bit: u64| match power.times_modulo(&power, self) {
                square if self.bit(bit) => square.times_modulo(base, self),
                square => square,
            };
            (0..self.bits()).rev().fold(Int::ONE, step) == *base
        })
    }

    /// Of a composite number, unless that takes more than `steps`.
    fn proper_divisor(&self, steps: usize) -> Option<Int> {
        let (mut constant, mut taken) = (Int::ONE, 0);
        let (mut x, mut anchor, mut length) = (Int::from(2), Int::from(2), 0usize);
        while taken < steps {
            control::tick(BATCH as u64);
            let mut product = Int::ONE;
            let mut differences = Vec::with_capacity(BATCH);
            for _ in 0..BATCH {
                x = &x.times_modulo(&x, self) + &constant;
                differences.push((&x - &anchor).abs());
                product = product.times_modulo(&differences[differences.len() - 1], self);
                length += 1;
                if length.is_power_of_two() {
                    anchor = x.clone();
                }
            }
            taken += BATCH;
            if !product.gcd(self).is_one() {
                let mut divisors = differences.iter().map(|d| d.gcd(self));
                if let Some(d) = divisors.find(|d| !d.is_one() && d != self) {
                    return Some(d);
                }
                // The walk closed modulo all factors at once.
                (constant, length) = (&constant + &Int::ONE, 0);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use crate::integer::random::{iterations, Random};
    use crate::integer::{Int, Modulus};

    #[test]
    fn planted_factors_are_found() {
        let mut random = Random(42);
        for _ in 0..iterations(200) {
            let mut prime = |_| {
                let bits = 1 + random.below(22);
                let start = random.below(1 << bits) as u64;
                let prime = (start..).find(|&n| Modulus(n + 1).is_prime());
                Int::from(prime.unwrap() as i64 + 1)
            };
            let mut primes: Vec<Int> = (0..4).map(&mut prime).collect();
            primes.push(primes[0].clone());
            primes.extend((random.below(2) == 0).then(|| &Int::ONE.shifted(89) - &Int::ONE));
            let product = Int::product(&primes);
            primes.sort();
            primes.dedup();
            assert_eq!(product.prime_factors(1 << 24), primes);
        }
    }
}
