//! Seeded random numbers. `TWISTCONJ_TEST_SCALE` multiplies the iterations of unit tests.

#[cfg(test)]
use {super::Int, num_bigint::BigInt};

/// The SplitMix64 generator.
pub(crate) struct Random(pub u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }
}

#[cfg(test)]
impl Random {
    /// Uniform in `-bound..=bound`.
    pub fn int(&mut self, bound: usize) -> Int {
        Int::from(self.below(2 * bound + 1) as i64 - bound as i64)
    }

    /// Near a power of two with up to `bits` bits, where overflows hide.
    pub fn edgy(&mut self, bits: usize) -> Int {
        let power = BigInt::from(1) << [0, 31, 32, 62, 63, 64, self.below(bits)][self.below(7)];
        let sign = Int::from([1, -1][self.below(2)]);
        &(&Int::from(power) * &sign) + &self.int(2)
    }
}

#[cfg(test)]
pub(crate) fn iterations(base: usize) -> usize {
    let scale = std::env::var("TWISTCONJ_TEST_SCALE").ok();
    base * scale.and_then(|s| s.parse().ok()).unwrap_or(1)
}
