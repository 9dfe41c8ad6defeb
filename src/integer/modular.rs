//! Arithmetic modulo a number that fits a word, and the primes for Chinese remainders.

use super::Int;
use crate::control;

/// The integers modulo a positive number below 2⁶³, as their least non-negative residues.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modulus(pub u64);

impl Modulus {
    /// The primes below 2⁵⁸, from the largest down.
    pub fn primes() -> impl Iterator<Item = Modulus> {
        const LARGEST: u64 = (1 << 58) - 27;
        let odd = (3..=LARGEST).rev().step_by(2).map(Modulus);
        odd.filter(|m| m.0 == LARGEST || m.is_prime())
    }

    /// The Miller-Rabin test, with the first twelve primes as bases, which make it exact on words.
    pub fn is_prime(self) -> bool {
        const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        if self.0 < 2 || BASES.iter().any(|base| self.0 % base == 0) {
            return BASES.contains(&self.0);
        }
        let minus_one = self.0 - 1;
        let twos = minus_one.trailing_zeros();
        BASES.into_iter().all(|base| {
            let power = self.power(base, minus_one >> twos);
            let squares = std::iter::successors(Some(power), |&a| Some(self.times(a, a)));
            power == 1 || squares.take(twos as usize).any(|a| a == minus_one)
        })
    }

    pub fn to_int(self) -> Int {
        Int::from(self.0 as i64)
    }

    #[inline]
    pub fn reduce(self, a: u128) -> u64 {
        (a % u128::from(self.0)) as u64
    }

    #[inline]
    pub fn times(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    #[inline]
    pub fn minus(self, a: u64, b: u64) -> u64 {
        a + if a < b { self.0 } else { 0 } - b
    }

    /// The sum of the products, over the shorter of the two. The modulus must be below 2⁵⁸.
    #[inline]
    pub fn dot(self, v: &[u64], w: &[u64]) -> u64 {
        // This many products and one residue fit in two words.
        const RUN: usize = 4095;
        let (length, mut sum) = (v.len().min(w.len()), 0);
        control::spend(1 + length as u64 / 12);
        for start in (0..length).step_by(RUN) {
            let (run, mut total) = (start..length.min(start + RUN), u128::from(sum));
            let (v, w) = (&v[run.clone()], &w[run]);
            for i in 0..v.len() {
                total = total.wrapping_add(u128::from(v[i]) * u128::from(w[i]));
            }
            sum = self.reduce(total);
        }
        sum
    }

    pub fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = 1 % self.0;
        while exponent > 0 {
            if exponent & 1 == 1 {
                result = self.times(result, base);
            }
            base = self.times(base, base);
            exponent >>= 1;
        }
        result
    }

    /// The inverse of a unit.
    pub fn inverse(self, a: u64) -> u64 {
        self.residue(&Int::from(a as i64).extended_gcd(&self.to_int()).1)
    }

    #[inline]
    pub fn residue(self, a: &Int) -> u64 {
        match a.to_i64() {
            Some(a) if a.unsigned_abs() < self.0 => self.minus(a.max(0) as u64, (-a).max(0) as u64),
            _ => {
                let residue = a.modulo(&self.to_int()).to_i64();
                residue.expect("a residue fits a word").unsigned_abs()
            }
        }
    }

    /// The representative of least absolute value.
    #[inline]
    pub fn least_lift(self, a: u64) -> i64 {
        a as i64 - if 2 * a > self.0 { self.0 as i64 } else { 0 }
    }

    /// Chinese remainders. Turns least lifts modulo `product`, which is odd and prime to this
    /// modulus, into the least lifts that have these residues as well, and extends the product.
    pub fn combine(self, lifts: &mut [Int], product: &mut Int, residues: &[u64]) {
        let inverse = self.inverse(self.residue(product));
        for (a, &residue) in lifts.iter_mut().zip(residues) {
            let digit = self.times(self.minus(residue, self.residue(a)), inverse);
            a.add_mul(product, &self.least_lift(digit).into());
        }
        *product = &*product * &self.to_int();
    }
}

#[cfg(test)]
mod tests {
    use super::Modulus;

    #[test]
    fn primes_are_recognised() {
        for n in 1..3000u64 {
            let plain = n > 1 && (2..n).all(|d| n % d != 0);
            assert_eq!(Modulus(n).is_prime(), plain);
        }
        assert!(Modulus::primes().take(3).all(Modulus::is_prime));
        // A strong pseudoprime to the first nine prime bases.
        assert!(!Modulus(149_491 * 747_451 * 34_233_211).is_prime());
    }

    #[test]
    fn long_sums_of_products_do_not_overflow() {
        let field = Modulus::primes().next().unwrap();
        let minus_ones = vec![field.0 - 1; 10_000];
        assert_eq!(field.dot(&minus_ones, &minus_ones), 10_000);
    }
}
