//! Linear algebra modulo a prime, which guides the search. Whatever it suggests is then checked
//! exactly.

use super::exact::Rational;
use crate::control;
use crate::integer::{Int, Modulus};

/// The integers modulo a prime below 2²⁴, so that a word holds a sum of 2¹⁶ products.
#[derive(Clone, Copy)]
pub(super) struct Field(pub u64);

/// A matrix of residues, row after row.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Residues {
    pub width: usize,
    pub entries: Vec<u32>,
}

impl Residues {
    pub fn identity(size: usize) -> Residues {
        let entries = (0..size * size).map(|i| u32::from(i % (size + 1) == 0));
        Residues {
            width: size,
            entries: entries.collect(),
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[u32]> {
        self.entries.chunks(self.width.max(1))
    }

    pub fn is_identity(&self) -> bool {
        let mut entries = self.entries.iter().enumerate();
        entries.all(|(i, &a)| a == u32::from(i % (self.width + 1) == 0))
    }
}

impl Field {
    /// Both p − 1 and p + 1 have a large prime factor, so few eigenvalues get a small order.
    pub const ALL: [Field; 6] = [
        Field(16_774_067),
        Field(16_768_859),
        Field(16_771_127),
        Field(16_773_767),
        Field(16_769_867),
        Field(16_774_679),
    ];

    fn reduced(self, sums: &[u64]) -> impl Iterator<Item = u32> + '_ {
        sums.iter().map(move |a| (a % self.0) as u32)
    }

    pub fn negative(self, a: u32) -> u32 {
        ((self.0 - u64::from(a)) % self.0) as u32
    }

    /// `None` if the prime divides the denominator.
    pub fn residues(self, x: &Rational) -> Option<Residues> {
        let p = Modulus(self.0);
        let scale = p.inverse(Some(p.residue(&x.denominator)).filter(|&a| a != 0)?);
        let residue = |a: &Int| (p.residue(a) * scale % self.0) as u32;
        Some(Residues {
            width: x.size(),
            entries: x.numerator.rows.iter().flatten().map(residue).collect(),
        })
    }

    /// `rows * b`, for rows that lie end to end.
    pub fn apply(self, rows: &[u32], b: &Residues) -> Vec<u32> {
        let height = b.entries.len() / b.width.max(1);
        let mut product = Vec::with_capacity(rows.len() / height.max(1) * b.width);
        let mut sums = smallvec::SmallVec::<[u64; 32]>::from_elem(0, b.width);
        for row in rows.chunks(height.max(1)) {
            let factors = row.iter().filter(|&&factor| factor != 0).count();
            control::tick(2 + ((factors + 12) * (b.width + 8) / 32) as u64);
            sums.fill(0);
            for (&factor, other) in row.iter().zip(b.rows()) {
                add_multiple(&mut sums, factor, other);
            }
            product.extend(self.reduced(&sums));
        }
        product
    }

    pub fn times(self, a: &Residues, b: &Residues) -> Residues {
        Residues {
            width: b.width,
            entries: self.apply(&a.entries, b),
        }
    }

    /// For an exponent that is not negative.
    pub fn power(self, a: &Residues, exponent: &Int) -> Residues {
        let mut power = Residues::identity(a.width);
        for bit in (0..exponent.bits()).rev() {
            power = self.times(&power, &power);
            if exponent.bit(bit) {
                power = self.times(&power, a);
            }
        }
        power
    }

    /// The trace of `a * b`.
    pub fn trace_of_product(self, a: &Residues, b: &Residues) -> u32 {
        let n = a.width;
        control::tick(1 + (n * n / 12) as u64);
        let diagonal = a.rows().enumerate().map(|(i, row)| {
            let terms = row.iter().zip(b.entries[i..].iter().step_by(n));
            let sum: u64 = terms.map(|(&x, &y)| u64::from(x) * u64::from(y)).sum();
            sum % self.0
        });
        (diagonal.sum::<u64>() % self.0) as u32
    }

    pub fn inverse(self, a: &Residues) -> Option<Residues> {
        let n = a.width;
        let mut span = Subspace::new(self, n);
        let one = Residues::identity(n);
        for (row, unit) in a.rows().zip(one.rows()) {
            span.insert(&[row, unit].concat()).is_none().then_some(())?;
        }
        let row = |unit: &[u32]| span.sift(&[unit, &vec![0; n]].concat()).1.split_off(n);
        let entries = one.rows().flat_map(row).map(|a| self.negative(a));
        Some(Residues {
            width: n,
            entries: entries.collect(),
        })
    }

    /// The vectors in the span of the rows of `space` that `a` multiplies by `sign`, which is ±1.
    pub fn eigenspace(self, space: &Residues, a: &Residues, sign: i64) -> Residues {
        let n = a.width;
        let (mut span, mut entries) = (Subspace::new(self, n), Vec::new());
        let factor = (-sign).rem_euclid(self.0 as i64) as u32;
        for (row, image) in space.rows().zip(self.times(space, a).rows()) {
            let mut sums: Vec<u64> = image.iter().chain(row).map(|&a| a.into()).collect();
            add_multiple(&mut sums, factor, row);
            let pair: Vec<u32> = self.reduced(&sums).collect();
            entries.extend(span.insert(&pair).iter().flat_map(|rest| &rest[n..]));
        }
        Residues { width: n, entries }
    }
}

#[inline]
fn add_multiple(sums: &mut [u64], factor: u32, row: &[u32]) {
    if factor != 0 {
        for (sum, &a) in sums.iter_mut().zip(row) {
            *sum += u64::from(factor) * u64::from(a);
        }
    }
}

/// A span in echelon form. Entries of a vector beyond the width are carried along.
pub(super) struct Subspace {
    field: Field,
    pub width: usize,
    /// Each with the position of its first entry, which is 1, and at which the later ones vanish.
    rows: Vec<(usize, Vec<u32>)>,
}

impl Subspace {
    pub fn new(field: Field, width: usize) -> Subspace {
        let rows = Vec::new();
        Subspace { field, width, rows }
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    pub fn basis(&self) -> impl Iterator<Item = &[u32]> {
        self.rows.iter().map(|row| &row.1[..])
    }

    /// The coefficients of the part of `v` in the span, and the rest.
    fn sift(&self, v: &[u32]) -> (Vec<u32>, Vec<u32>) {
        control::tick(4 + ((self.rows.len() + 12) * (v.len() + 8) / 32) as u64);
        let mut sums: Vec<u64> = v.iter().map(|&a| a.into()).collect();
        let coefficient = |(pivot, row): &(usize, Vec<u32>)| {
            let c = (sums[*pivot] % self.field.0) as u32;
            add_multiple(&mut sums[*pivot..], self.field.negative(c), &row[*pivot..]);
            c
        };
        let coefficients = self.rows.iter().map(coefficient).collect();
        (coefficients, self.field.reduced(&sums).collect())
    }

    pub fn coordinates(&self, v: &[u32]) -> Option<Vec<u32>> {
        let (coefficients, rest) = self.sift(v);
        rest.iter().all(|&a| a == 0).then_some(coefficients)
    }

    /// Adds `v`. If it lies in the span already, returns what is left of it beyond the width.
    pub fn insert(&mut self, v: &[u32]) -> Option<Vec<u32>> {
        let rest = self.sift(v).1;
        let Some(pivot) = rest[..self.width].iter().position(|&a| a != 0) else {
            return Some(rest);
        };
        let scale = Modulus(self.field.0).inverse(rest[pivot].into());
        let scaled = |&a: &u32| (u64::from(a) * scale % self.field.0) as u32;
        self.rows.push((pivot, rest.iter().map(scaled).collect()));
        None
    }

    /// Adds `v`, and returns whether the span grew.
    pub fn grows_by(&mut self, v: &[u32]) -> bool {
        self.dimension() < self.width && self.insert(v).is_none()
    }
}
