//! The elementary abelian factors of a normal series of a packed group, and linear algebra in them.
//! A vector is an element whose other fields are zero.

use super::{letters, Bits, Packed};
use smallvec::SmallVec;
use std::ops::Range;

pub(crate) struct Space {
    pub prime: u32,
    pub mask: Bits,
    /// The lowest bit of each field.
    pub basis: Bits,
    /// The generators that move a vector.
    pub moving: Bits,
    /// The generators that move an element of the term that begins with this factor, and those of
    /// the least quotient that has them all.
    pub acting: Bits,
    pub quotient: Bits,
    /// The bits of a coordinate, once shifted to the bottom.
    digit: u32,
}

impl Packed {
    /// The factors of a series that refines an abelian one, unless no series of tails serves. Those
    /// that the group moves are made as small as they can be, and the central ones as large.
    pub fn spaces(
        &self,
        layers: impl Iterator<Item = Range<usize>>,
        is_normal_tail: impl Fn(usize) -> bool,
    ) -> Option<Vec<Space>> {
        let mut spaces = Vec::new();
        for Range { mut start, end } in layers {
            while start < end {
                let cuts = (start + 1..=end).filter(|&cut| is_normal_tail(cut));
                let mut factors = cuts.map_while(|cut| Some((cut, self.space(start..cut)?)));
                let first = factors.next()?;
                let central = factors.take_while(|(_, space)| space.moving == 0);
                let (cut, space) = central.last().unwrap_or(first);
                spaces.push(space);
                start = cut;
            }
        }
        for i in (1..spaces.len()).rev() {
            spaces[i - 1].acting |= spaces[i].acting;
        }
        for i in 0..spaces.len() {
            let mut quotient = 0;
            for space in &spaces {
                if spaces[i].acting & !quotient != 0 {
                    quotient |= space.mask;
                }
            }
            spaces[i].quotient = quotient;
        }
        Some(spaces)
    }

    /// An abelian factor, if it is elementary.
    fn space(&self, generators: Range<usize>) -> Option<Space> {
        let (prime, mask) = (self.order(generators.start), self.mask(generators.clone()));
        let first = self.starts[generators.start];
        let mut space = Space {
            prime,
            mask,
            basis: 0,
            moving: 0,
            acting: 0,
            quotient: 0,
            digit: (self.fields[first].mask >> first) as u32,
        };
        for i in generators {
            let (b, field) = (self.starts[i], &self.fields[self.starts[i]]);
            if self.order(i) != prime || field.power & mask != 0 {
                return None;
            }
            space.basis |= 1 << b;
            space.acting |= field.moved;
            for a in letters(field.moved) {
                let image = self.conjugates[a * self.fields.len() + b];
                if image != 0 && image & mask != 1 << b {
                    space.moving |= self.fields[a].mask;
                }
            }
        }
        Some(space)
    }

    /// The image of a vector under conjugation by `y`.
    pub fn linear(&self, space: &Space, vector: Bits, y: Bits) -> Bits {
        letters(y & space.moving).fold(vector, |v, a| {
            let moved = v & self.fields[a].moved;
            let conjugates = &self.conjugates[a * self.fields.len()..];
            letters(moved).fold(v ^ moved, |v, b| self.sum(v, conjugates[b] & space.mask))
        })
    }

    /// `v + factor * w`.
    #[inline]
    pub fn add_multiple(&self, mut v: Bits, mut factor: u32, mut w: Bits) -> Bits {
        loop {
            if factor & 1 == 1 {
                v = self.sum(v, w);
            }
            factor >>= 1;
            if factor == 0 {
                return v;
            }
            w = self.sum(w, w);
        }
    }
}

impl Space {
    #[inline]
    pub fn coordinate(&self, v: Bits, position: usize) -> u32 {
        (v >> position) as u32 & self.digit
    }

    /// The number of vectors in the span of these basis vectors.
    #[inline]
    pub fn size(&self, basis: Bits) -> u128 {
        u128::from(self.prime).pow(basis.count_ones())
    }

    #[inline]
    fn times(&self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.prime)) as u32
    }

    /// -1/a, by Fermat's little theorem.
    fn minus_inverse(&self, a: u32) -> u32 {
        if a == 1 || a == self.prime - 1 {
            return self.prime - a;
        }
        let bits = (0..=self.prime.ilog2()).rev();
        let inverse = bits.fold(1, |power, bit| {
            let square = self.times(power, power);
            match (self.prime - 2) >> bit & 1 {
                1 => self.times(square, a),
                _ => square,
            }
        });
        self.prime - inverse
    }
}

/// A basis of a subspace. Each row is zero where an earlier one has its first coordinate.
pub(crate) struct Echelon<'a> {
    pub(super) packed: &'a Packed,
    pub(super) space: &'a Space,
    rows: SmallVec<[Row; 8]>,
    /// The basis vectors at which no row begins.
    pub free: Bits,
}

struct Row {
    vector: Bits,
    lead: usize,
    /// Minus the inverse of the first coordinate.
    factor: u32,
}

impl<'a> Echelon<'a> {
    #[inline]
    pub fn new(packed: &'a Packed, space: &'a Space) -> Echelon<'a> {
        Echelon {
            packed,
            space,
            rows: SmallVec::new(),
            free: space.basis,
        }
    }

    /// The least vector of a coset. `added` learns the index and the multiple of each row used.
    #[inline]
    pub fn reduce_with(&self, mut v: Bits, mut added: impl FnMut(usize, u32)) -> Bits {
        for (index, row) in self.rows.iter().enumerate() {
            let times = match self.space.coordinate(v, row.lead) {
                0 => continue,
                1 => row.factor,
                coordinate => self.space.times(coordinate, row.factor),
            };
            v = self.packed.add_multiple(v, times, row.vector);
            added(index, times);
        }
        v
    }

    #[inline]
    pub fn reduce(&self, v: Bits) -> Bits {
        self.reduce_with(v, |_, _| ())
    }

    /// Adds a reduced vector, unless it is zero, and tells whether it did.
    #[inline]
    pub fn push(&mut self, vector: Bits) -> bool {
        let Some(first) = letters(vector).next() else {
            return false;
        };
        let lead = self.packed.fields[first].mask.trailing_zeros() as usize;
        let factor = self
            .space
            .minus_inverse(self.space.coordinate(vector, lead));
        self.free ^= 1 << lead;
        self.rows.push(Row {
            vector,
            lead,
            factor,
        });
        true
    }

    /// The number of cosets.
    #[inline]
    pub fn index(&self) -> u128 {
        self.space.size(self.free)
    }
}
