//! The growth of exponents under repeated squaring.

use crate::control::Limit;

/// Watches a repeated squaring, to refuse at once a result that cannot fit. Under polynomial growth
/// a squaring adds a bounded number of bits; under exponential growth it doubles their number.
#[derive(Default)]
pub(crate) struct Growth {
    bits: u64,
    doublings: u32,
}

impl Growth {
    pub fn observe(&mut self, bits: u64, squarings_left: u64) {
        let doubled = bits > 64 && 5 * bits >= 7 * self.bits;
        self.doublings = if doubled { self.doublings + 1 } else { 0 };
        self.bits = bits;
        let doubling_steadily = self.doublings >= 8;
        if doubling_steadily && bits > Limit::IntegerBits.get() >> squarings_left.min(63) {
            let log = u64::from(bits.ilog2()) + squarings_left;
            Limit::IntegerBits.exceeded(&format!("a power needs integers of about 2^{log} bits"));
        }
    }
}
