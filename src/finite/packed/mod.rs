//! Finite solvable groups whose elements fit in one machine word.
//!
//! The relative orders are primes, and each exponent has a field of bits, the first generator's
//! lowest: one bit for the prime 2, and otherwise room for the sum of two exponents. So commuting
//! generators are multiplied all at once, by one addition. Bit k of the field of g stands for the
//! letter g^(2ᵏ), and collection reads the conjugate of one letter by another from a table.

mod orbits;
mod space;

pub(crate) use orbits::Cells;
pub(crate) use space::{Echelon, Space};

use crate::control;
use crate::integer::Int;
use crate::pcp::{Arithmetic, Collector};

/// An element, or a set of letters.
pub(crate) type Bits = u128;

/// The mask of a whole element. A smaller one selects a quotient.
pub(crate) const ALL: Bits = Bits::MAX;

/// Larger relative orders are not factorised, nor packed.
pub(crate) const LARGEST_ORDER: usize = 1 << 24;

pub(crate) struct Packed {
    /// For each bit, the generator in whose field it lies.
    fields: Vec<Field>,
    /// The first bit of each generator, and the number of bits.
    starts: Vec<usize>,
    /// At `a * fields.len() + b`, letter b conjugated by letter a, unless their generators commute.
    conjugates: Vec<Bits>,
    /// The generators before those that commute with all later ones.
    head: Bits,
    /// The generators whose power relation is not trivial.
    carrying: Bits,
    binary: Bits,
    /// In the other fields: the top bit, which lies `width` above the lowest, and the order.
    tops: Bits,
    orders: Bits,
    width: usize,
}

#[derive(Clone, Default)]
struct Field {
    mask: Bits,
    /// The fields of the later generators.
    later: Bits,
    /// The fields of the generators that do not commute with this one.
    moved: Bits,
    /// The relative order, at the place of the exponent.
    order: Bits,
    power: Bits,
}

/// The positions of the bits that are set, from the lowest.
#[inline]
pub(crate) fn letters(mut x: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let letter = (x != 0).then(|| x.trailing_zeros() as usize)?;
        x &= x - 1;
        Some(letter)
    })
}

/// The bits before this position.
#[inline]
fn before(position: usize) -> Bits {
    (1 << position) - 1
}

/// The least prime factor of a number from 2 to [`LARGEST_ORDER`].
pub(crate) fn least_prime(n: usize) -> usize {
    let mut divisors = (2..).take_while(|d| d * d <= n);
    divisors.find(|d| n % d == 0).unwrap_or(n)
}

impl Packed {
    /// Unless a relative order is no small prime, or the elements are too long.
    pub fn new(collector: &Collector) -> Option<Packed> {
        let n = collector.length();
        let is_prime = |p: &usize| (2..=LARGEST_ORDER).contains(p) && least_prime(*p) == *p;
        let order = |i: usize| collector.relative_order(i).to_usize().filter(is_prime);
        let primes = (0..n).map(order).collect::<Option<Vec<_>>>()?;
        let width = primes.iter().max()?.ilog2() as usize + 1;
        let mut starts = vec![0];
        for (i, &p) in primes.iter().enumerate() {
            starts.push(starts[i] + if p == 2 { 1 } else { width + 1 });
        }
        let bits = Some(starts[n]).filter(|&bits| bits < Bits::BITS as usize)?;
        let mut packed = Packed {
            fields: Vec::with_capacity(bits),
            conjugates: vec![0; bits * bits],
            head: before(starts[collector.abelian_from()]),
            carrying: 0,
            binary: 0,
            tops: 0,
            orders: 0,
            width,
            starts,
        };
        let mut moved = vec![0; n];
        for (i, &p) in primes.iter().enumerate() {
            for (j, _) in collector.conjugate_relations(i) {
                moved[i] |= packed.mask(j..j + 1);
                moved[j] |= packed.mask(i..i + 1);
            }
            let field = Field {
                mask: packed.mask(i..i + 1),
                later: packed.mask(i + 1..n),
                moved: moved[i],
                order: (p as Bits) << packed.starts[i],
                power: packed.word(collector.power_relation(i)),
            };
            if field.power != 0 {
                packed.carrying |= field.mask;
            }
            if p == 2 {
                packed.binary |= field.mask;
            } else {
                packed.tops |= 1 << (packed.starts[i] + width);
                packed.orders |= field.order;
            }
            packed.fields.resize(packed.starts[i + 1], field);
        }
        packed.tabulate(collector);
        Some(packed)
    }

    /// The bits of a generator that can be set.
    fn letters_of(&self, i: usize) -> std::ops::Range<usize> {
        let start = self.starts[i];
        start..start + (self.order(i) - 1).ilog2() as usize + 1
    }

    fn tabulate(&mut self, collector: &Collector) {
        let (n, bits) = (collector.length(), self.fields.len());
        for i in (0..n).rev() {
            for a in self.letters_of(i) {
                for (j, word) in collector.conjugate_relations(i) {
                    control::tick(1);
                    for b in self.letters_of(j) {
                        self.conjugates[a * bits + b] = if b > self.starts[j] {
                            let half = self.conjugates[a * bits + b - 1];
                            self.product(half, half, ALL)
                        } else if a > self.starts[i] {
                            let once = self.conjugates[(a - 1) * bits + b];
                            self.times_conjugate(0, once, a - 1, ALL)
                        } else {
                            self.word(word)
                        };
                    }
                }
            }
        }
        // aᵇ = a·[a, b], and [a, b] = (bᵃ)⁻¹·b comes after a.
        for i in 0..n {
            for (j, _) in collector.conjugate_relations(i) {
                for a in self.letters_of(i) {
                    for b in self.letters_of(j) {
                        let inverse = self.inverse(self.conjugates[a * bits + b]);
                        self.conjugates[b * bits + a] = 1 << a | self.product(inverse, 1 << b, ALL);
                    }
                }
            }
        }
    }

    /// The fields of these generators.
    pub fn mask(&self, generators: std::ops::Range<usize>) -> Bits {
        before(self.starts[generators.end]) - before(self.starts[generators.start])
    }

    fn order(&self, i: usize) -> u32 {
        (self.fields[self.starts[i]].order >> self.starts[i]) as u32
    }

    fn field(&self, i: usize, exponent: &Int) -> Bits {
        (exponent.to_usize().expect("the exponent is reduced") as Bits) << self.starts[i]
    }

    fn word(&self, word: &[(usize, Int)]) -> Bits {
        word.iter().map(|(i, e)| self.field(*i, e)).sum()
    }

    pub fn pack(&self, x: &[Int]) -> Bits {
        x.iter().enumerate().map(|(i, e)| self.field(i, e)).sum()
    }

    pub fn unpack(&self, x: Bits) -> impl Iterator<Item = Int> + '_ {
        let exponent = move |&start: &usize| ((x & self.fields[start].mask) >> start) as i64;
        self.starts[..self.starts.len() - 1]
            .iter()
            .map(exponent)
            .map(Int::from)
    }

    /// The sums of the exponents modulo the orders, and a bit in each field that overflows.
    #[inline(always)]
    fn sum_and_carries(&self, x: Bits, y: Bits) -> (Bits, Bits) {
        if self.tops == 0 {
            return (x ^ y, x & y);
        }
        let sum = (x & !self.binary) + (y & !self.binary);
        let carries = (sum + (self.tops - self.orders)) & self.tops;
        let reduced = sum - (self.orders & (carries - (carries >> self.width)));
        (
            reduced | (x ^ y) & self.binary,
            carries | x & y & self.binary,
        )
    }

    /// The product within an elementary abelian section.
    #[inline(always)]
    pub fn sum(&self, x: Bits, y: Bits) -> Bits {
        self.sum_and_carries(x, y).0
    }

    /// x·y, in the quotient whose generators `quotient` holds, and in which x lies.
    #[inline(always)]
    pub fn product(&self, x: Bits, y: Bits, quotient: Bits) -> Bits {
        let y = y & quotient;
        if y & self.head == 0 {
            if let (sum, 0) = self.sum_with_carrying(x, y) {
                return sum;
            }
        }
        self.collect(x, y, quotient)
    }

    #[inline(always)]
    fn sum_with_carrying(&self, x: Bits, y: Bits) -> (Bits, Bits) {
        let (sum, carries) = self.sum_and_carries(x, y);
        (sum, carries & self.carrying)
    }

    fn collect(&self, mut x: Bits, mut y: Bits, quotient: Bits) -> Bits {
        while y & self.head != 0 {
            let a = y.trailing_zeros() as usize;
            let field = &self.fields[a];
            if x & (field.mask | field.later) == 0 {
                return x | y;
            }
            let moved = x & field.later & field.moved;
            let step = y & if moved == 0 { field.mask } else { 1 << a };
            y ^= step;
            let mut exponent = (x & field.mask) + step;
            // What must be multiplied in again: all from the first letter that is moved.
            let mut tail = x & (moved | moved.wrapping_neg());
            let mut power = 0;
            if exponent >= field.order {
                (exponent, power) = (exponent - field.order, field.power & quotient);
            }
            if power != 0 {
                tail = x & field.later;
            }
            x = (x ^ tail) & !field.mask | exponent | power;
            if tail != 0 {
                x = self.times_conjugate(x, tail, a, quotient);
            }
        }
        let (sum, carries) = self.sum_with_carrying(x, y);
        letters(carries).fold(sum, |x, a| self.product(x, self.fields[a].power, quotient))
    }

    /// x·yᵃ, for a letter a.
    #[inline]
    fn times_conjugate(&self, mut x: Bits, mut y: Bits, a: usize, quotient: Bits) -> Bits {
        let bits = self.fields.len();
        let conjugates = &self.conjugates[a * bits..][..bits];
        for b in letters(y & self.fields[a].moved) {
            let earlier = y & self.head & before(b);
            if earlier != 0 {
                x = self.collect(x, earlier, quotient);
            }
            y ^= earlier | 1 << b;
            x = self.product(x, conjugates[b], quotient);
        }
        self.product(x, y, quotient)
    }

    /// y⁻¹·x·y, in a quotient in which x lies.
    #[inline]
    pub fn conjugate(&self, mut x: Bits, y: Bits, quotient: Bits) -> Bits {
        for a in letters(y) {
            if x & self.fields[a].moved != 0 {
                x = self.times_conjugate(0, x, a, quotient);
            }
        }
        x
    }

    pub fn inverse(&self, mut x: Bits) -> Bits {
        let mut inverse = 0;
        while let Some(a) = letters(x).next() {
            let field = &self.fields[a];
            let step = field.order - (x & field.mask);
            inverse |= step;
            x = self.product(x, step, ALL);
        }
        inverse
    }
}
