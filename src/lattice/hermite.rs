//! Sublattices of Zⁿ in Hermite normal form.
//!
//! Vectors are added one at a time and the form is restored after each, so every stored entry is
//! bounded by minors of the input and none explodes. Where many vectors are left when the entries
//! outgrow a word, `congruences` takes over.

use super::{add_multiple, copy, depth, is_zero, scaled, unit, zero, Matrix, Span, Vector};
use crate::control;
use crate::integer::Int;

/// Whether so many vectors of this width are worth a method that works modulo primes.
pub(super) fn is_large(width: usize, count: usize) -> bool {
    width.min(count) >= 16
}

/// Rows in echelon form with positive pivots, and entries above a pivot p in `0..p`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lattice {
    basis: Matrix,
    pivots: Vec<usize>,
}

impl Lattice {
    pub fn zero(width: usize) -> Lattice {
        Lattice {
            basis: Matrix::new(width, []),
            pivots: Vec::new(),
        }
    }

    pub fn full(width: usize) -> Lattice {
        Lattice {
            basis: Matrix::identity(width),
            pivots: (0..width).collect(),
        }
    }

    pub fn spanned_by(width: usize, vectors: impl IntoIterator<Item = Vector>) -> Lattice {
        Lattice::zero(width).plus(vectors)
    }

    pub fn plus(self, vectors: impl IntoIterator<Item = Vector>) -> Lattice {
        if is_large(self.width(), self.width()) {
            return self.plus_many(vectors.into_iter().collect());
        }
        self.plus_one_by_one(vectors)
    }

    fn plus_many(self, mut vectors: Vec<Vector>) -> Lattice {
        self.plus_while_small(&vectors).unwrap_or_else(|| {
            vectors.extend(self.basis.rows);
            Lattice::by_congruences(self.basis.width, &vectors)
        })
    }

    /// The sum, unless its entries outgrow a word while many rows are still to come.
    fn plus_while_small(&self, vectors: &[Vector]) -> Option<Lattice> {
        let mut sum = self.clone();
        for (i, v) in vectors.iter().enumerate() {
            if is_large(sum.width() - sum.rank(), vectors.len() - i) && sum.has_outgrown_words() {
                return None;
            }
            sum.insert(v.clone());
        }
        Some(sum)
    }

    /// The index of the sum with `vectors`, if it is a determinant that costs less than that sum.
    /// Zero stands for infinity.
    pub fn index_by_determinant(&self, vectors: &[Vector]) -> Option<Int> {
        let width = self.width();
        if self.rank() + vectors.len() < width {
            return Some(Int::ZERO);
        }
        let square = is_large(width, vectors.len()) && self.rank() + vectors.len() == width;
        (square && self.plus_while_small(vectors).is_none()).then(|| {
            let rows = self.rows().iter().chain(vectors).cloned();
            Matrix::new(width, rows).determinant().abs()
        })
    }

    /// Whether the last row has, which is the first to.
    pub(super) fn has_outgrown_words(&self) -> bool {
        let last = self.rows().last();
        last.is_some_and(|row| row.iter().filter(|a| a.to_i64().is_none()).count() > 1)
    }

    pub(super) fn plus_one_by_one(mut self, vectors: impl IntoIterator<Item = Vector>) -> Lattice {
        for v in vectors {
            self.insert(v);
        }
        self
    }

    pub fn width(&self) -> usize {
        self.basis.width
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub fn basis(&self) -> &Matrix {
        &self.basis
    }

    pub fn rows(&self) -> &[Vector] {
        &self.basis.rows
    }

    /// The bounds on the entries of normal forms, if there are finitely many.
    pub fn diagonal(&self) -> Option<impl Iterator<Item = &Int>> {
        let diagonal = self.rows().iter().enumerate().map(|(i, row)| &row[i]);
        (self.rank() == self.width()).then_some(diagonal)
    }

    /// The order of Zⁿ modulo the lattice, if finite.
    pub fn index(&self) -> Option<Int> {
        self.diagonal().map(Int::product)
    }

    /// Adds `v`, and returns whether the lattice grew.
    pub fn insert(&mut self, mut v: Vector) -> bool {
        let rows = &mut self.basis.rows;
        let (mut start, mut changed) = (0, None);
        while let Some(column) = depth(&v[start..]).map(|d| start + d) {
            let r = self.pivots.partition_point(|&p| p < column);
            if self.pivots.get(r) != Some(&column) {
                if v[column].is_negative() {
                    v.iter_mut().for_each(|a| *a = -&*a);
                }
                rows.insert(r, v);
                self.pivots.insert(r, column);
                changed = Some(r);
                break;
            }
            let row = &mut rows[r][column..];
            let rest = &mut v[column..];
            let quotient = rest[0].div_floor(&row[0]);
            add_multiple(rest, &-&quotient, row);
            if !rest[0].is_zero() {
                let (gcd, s, t) = row[0].extended_gcd(&rest[0]);
                let (p, q) = (row[0].div_floor(&gcd), -&rest[0].div_floor(&gcd));
                for (a, b) in row.iter_mut().zip(rest) {
                    let (mut first, mut second) = (&s * a, &p * b);
                    first.add_mul(&t, b);
                    second.add_mul(&q, a);
                    (*a, *b) = (first, second);
                }
                changed = Some(r);
            }
            start = column + 1;
        }
        for r in (0..changed.map_or(0, |r| r + 1)).rev() {
            let (upper, lower) = rows.split_at_mut(r + 1);
            reduce(&mut upper[r], lower, &self.pivots[r + 1..], Int::div_floor);
        }
        changed.is_some()
    }

    /// Replaces `v` by the normal form of its coset, whose entry at a pivot p lies in `0..p`.
    #[inline]
    pub fn reduce(&self, v: &mut [Int]) {
        reduce(v, self.rows(), &self.pivots, Int::div_floor);
    }

    /// Like [`reduce`](Self::reduce), with entries of least absolute value.
    pub fn shorten(&self, v: &mut [Int]) {
        reduce(v, self.rows(), &self.pivots, Int::div_nearest);
    }

    /// With zeros appended, up to a greater width.
    pub(super) fn padded(&self, width: usize) -> Lattice {
        let padded = |v: &Vector| {
            let mut row = zero(width);
            row[..v.len()].clone_from_slice(v);
            row
        };
        Lattice {
            basis: Matrix::new(width, self.rows().iter().map(padded)),
            pivots: self.pivots.clone(),
        }
    }

    /// The vectors that vanish before a position, from there on.
    pub fn beyond(&self, start: usize) -> Lattice {
        let first = self.pivots.partition_point(|&p| p < start);
        let rows = self.rows()[first..].iter().map(|row| copy(&row[start..]));
        Lattice {
            basis: Matrix::new(self.width() - start, rows),
            pivots: self.pivots[first..].iter().map(|p| p - start).collect(),
        }
    }

    pub fn contains(&self, v: &[Int]) -> bool {
        let mut v = copy(v);
        self.reduce(&mut v);
        is_zero(&v)
    }

    /// The coefficients of `v` in the basis, if it lies in the lattice.
    pub fn coordinates(&self, v: &[Int]) -> Option<Vector> {
        let mut rest = copy(v);
        let mut coordinates = zero(self.rank());
        for ((row, &p), c) in self.rows().iter().zip(&self.pivots).zip(&mut coordinates) {
            *c = rest[p].div_floor(&row[p]);
            add_multiple(&mut rest[p..], &-&*c, &row[p..]);
        }
        is_zero(&rest).then_some(coordinates)
    }

    /// The action on the basis of a matrix that maps the lattice into itself.
    pub fn restrict(&self, matrix: &Matrix) -> Matrix {
        let image = |row: &Vector| self.coordinates(&matrix.apply(row));
        let rows = self.rows().iter().map(image);
        Matrix::new(
            self.rank(),
            rows.map(|row| row.expect("the lattice is invariant")),
        )
    }

    /// The vectors orthogonal to the lattice.
    pub fn orthogonal(&self) -> Lattice {
        let columns = self.basis.transposed();
        Span::new(&columns.rows, &Lattice::zero(self.rank())).kernel()
    }

    pub fn intersection(&self, other: &Lattice) -> Lattice {
        let coordinates = Span::new(self.rows(), other).kernel();
        Lattice::spanned_by(self.width(), coordinates.basis.times(&self.basis).rows)
    }

    /// The vectors with a multiple in the lattice.
    pub fn saturation(&self) -> Lattice {
        self.orthogonal().orthogonal()
    }

    /// The least lattice above this one that the matrices map into itself.
    pub fn spun(mut self, matrices: &[&Matrix]) -> Lattice {
        loop {
            let basis = self.basis.clone();
            for matrix in matrices {
                self = self.plus(basis.times(matrix).rows);
            }
            if self.basis == basis {
                return self;
            }
        }
    }

    /// The multiples of `factor`.
    pub fn multiples(width: usize, factor: &Int) -> Lattice {
        let rows = (0..width).rev().map(|i| scaled(factor, &unit(width, i)));
        Lattice::zero(width).plus_one_by_one(rows)
    }
}

#[inline]
fn reduce(v: &mut [Int], rows: &[Vector], pivots: &[usize], divide: impl Fn(&Int, &Int) -> Int) {
    control::tick(1);
    for (row, &p) in rows.iter().zip(pivots) {
        if !v[p].is_zero() {
            let quotient = divide(&v[p], &row[p]);
            add_multiple(&mut v[p..], &-&quotient, &row[p..]);
        }
    }
}
