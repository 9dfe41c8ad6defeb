//! Block unitriangular integer matrices, as vectors of their entries above the blocks.
//!
//! The entries are ordered by their distance from the diagonal, in blocks. The first one that is not
//! zero is then additive, which is all that an induced sequence needs.

use super::exact::{diagonal, is_identity, Unimodular};
use crate::control;
use crate::integer::Int;
use crate::lattice::{add_multiple, copy, is_zero, zero, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::ops::Range;

pub(super) struct Unitriangular {
    blocks: Vec<Range<usize>>,
    /// The row and the column of each coordinate.
    places: Vec<(usize, usize)>,
    /// For each row, the coordinates in it by column, from the end of its block on.
    rows: Vec<Vec<usize>>,
    abelian_from: usize,
}

impl Unitriangular {
    pub fn new(blocks: &[Range<usize>]) -> Unitriangular {
        let mut group = Unitriangular {
            blocks: blocks.to_vec(),
            places: Vec::new(),
            rows: vec![Vec::new(); blocks.iter().map(Range::len).sum()],
            abelian_from: 0,
        };
        for distance in 1..blocks.len() {
            for (rows, columns) in blocks.iter().zip(&blocks[distance..]) {
                for (i, j) in rows
                    .clone()
                    .flat_map(|i| columns.clone().map(move |j| (i, j)))
                {
                    group.rows[i].push(group.places.len());
                    group.places.push((i, j));
                }
            }
            if 2 * distance < blocks.len() {
                group.abelian_from = group.places.len();
            }
        }
        group
    }

    /// Whether `x` vanishes below the blocks.
    pub fn is_triangular(&self, x: &Matrix) -> bool {
        let vanishes = |part: &Range<usize>| {
            let mut rows = x.rows[part.clone()].iter();
            rows.all(|row| is_zero(&row[..part.start]))
        };
        self.blocks.iter().all(vanishes)
    }

    /// For a block triangular matrix. `None` unless its blocks are identities.
    pub fn vector(&self, x: &Matrix) -> Option<Vector> {
        let entries = self.places.iter().map(|&(i, j)| x.rows[i][j].clone());
        is_identity(&diagonal(x, &self.blocks)).then(|| entries.collect())
    }

    pub fn matrix(&self, x: &[Int]) -> Matrix {
        let mut matrix = Matrix::identity(self.rows.len());
        for (&(i, j), a) in self.places.iter().zip(x) {
            matrix.rows[i][j] = a.clone();
        }
        matrix
    }

    /// `sum += x * y`, for the matrices with zeros on the diagonal.
    fn add_product(&self, sum: &mut [Int], x: &[Int], y: &[Int]) {
        for (&(i, k), a) in self.places.iter().zip(x).filter(|(_, a)| !a.is_zero()) {
            control::tick(1);
            for (&from, &to) in self.rows[k].iter().rev().zip(self.rows[i].iter().rev()) {
                if !y[from].is_zero() {
                    sum[to].add_mul(a, &y[from]);
                }
            }
        }
    }

    /// Adds elements to a subgroup, and closes it under conjugation by `normalisers`.
    pub fn normal_closure(
        &self,
        mut elements: Vec<Vector>,
        normalisers: &[&Unimodular],
    ) -> Sequence {
        let mut sequence = Sequence::default();
        while !elements.is_empty() {
            sequence.extend(self, elements, &[]);
            elements = Vec::new();
            for x in sequence
                .elements()
                .iter()
                .filter(|_| !normalisers.is_empty())
            {
                let x = self.matrix(x);
                for g in normalisers {
                    let image = self.vector(&g.conjugate(&x));
                    let mut image = image.expect("the unipotent matrices are normal");
                    if !sequence.sift(self, &mut image) {
                        elements.push(image);
                    }
                }
            }
        }
        sequence
    }

    /// The exponents of `x` in an induced sequence, if it lies in its group.
    pub fn exponents(&self, sequence: &Sequence, mut x: Vector) -> Option<Vector> {
        let mut exponents = zero(sequence.len());
        let elements = sequence.elements().iter().zip(sequence.depths());
        for ((u, &d), exponent) in elements.zip(&mut exponents) {
            if !x[d].is_zero() {
                *exponent = x[d].div_exact(&u[d])?;
                x = self.product(&self.power(u, &-&*exponent), &x);
            }
        }
        is_zero(&x).then_some(exponents)
    }

    /// The element of the coset of a subgroup that is nearest to being block diagonal.
    pub fn shortened(&self, sequence: &Sequence, x: &Unimodular) -> Unimodular {
        let [matrix, inverse] = [&x.matrix, &x.inverse].map(|y| diagonal(y, &self.blocks));
        let rest = self.vector(&inverse.times(&x.matrix));
        let mut rest = rest.expect("the blocks cancel");
        sequence.shorten(self, &mut rest);
        Unimodular { matrix, inverse }.times(&Unimodular {
            matrix: self.matrix(&rest),
            inverse: self.matrix(&self.inverse(&rest)),
        })
    }
}

impl Arithmetic for Unitriangular {
    fn top(&self) -> usize {
        0
    }

    fn length(&self) -> usize {
        self.places.len()
    }

    fn relative_order(&self, _position: usize) -> &Int {
        const { &Int::ZERO }
    }

    fn abelian_from(&self) -> usize {
        self.abelian_from
    }

    fn multiply(&self, x: &mut [Int], y: &[Int]) {
        self.add_product(x, &copy(x), y);
        add_multiple(x, &Int::ONE, y);
    }

    fn inverse(&self, x: &[Int]) -> Vector {
        self.power(x, &Int::MINUS_ONE)
    }

    /// By the binomial theorem.
    fn power(&self, x: &[Int], exponent: &Int) -> Vector {
        let (mut sum, mut term, mut binomial) = (zero(x.len()), copy(x), exponent.clone());
        for k in 2.. {
            add_multiple(&mut sum, &binomial, &term);
            binomial = exponent.next_binomial(&binomial, k);
            let last = std::mem::replace(&mut term, zero(x.len()));
            self.add_product(&mut term, &last, x);
            if binomial.is_zero() || is_zero(&term) {
                break;
            }
        }
        sum
    }
}
