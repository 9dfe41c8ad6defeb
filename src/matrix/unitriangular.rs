//! Block unitriangular matrices, as integer vectors of their entries above the blocks.
//!
//! The entries are ordered by their distance from the diagonal, in blocks. The first one that is not
//! zero is then additive, which is all that an induced sequence needs. Multiplying each entry by a
//! number to the power of its distance is an automorphism, and clears denominators.

use super::exact::Rational;
use crate::control;
use crate::integer::Int;
use crate::lattice::{add_multiple, copy, is_zero, zero, Matrix, Vector};
use crate::pcp::Arithmetic;
use std::ops::Range;

pub(super) struct Unitriangular {
    pub blocks: Vec<Range<usize>>,
    /// The row and the column of each coordinate.
    places: Vec<(usize, usize)>,
    /// For each row, the coordinates in it by column, from the end of its block on.
    rows: Vec<Vec<usize>>,
    /// For each distance from 1, its coordinates and the factor of their entries.
    levels: Vec<(Range<usize>, Int)>,
    abelian_from: usize,
}

impl Unitriangular {
    pub fn new(blocks: &[Range<usize>]) -> Unitriangular {
        let mut group = Unitriangular {
            blocks: blocks.to_vec(),
            places: Vec::new(),
            rows: vec![Vec::new(); blocks.iter().map(Range::len).sum()],
            levels: Vec::new(),
            abelian_from: 0,
        };
        for distance in 1..blocks.len() {
            let start = group.places.len();
            for (rows, columns) in blocks.iter().zip(&blocks[distance..]) {
                for (i, j) in rows
                    .clone()
                    .flat_map(|i| columns.clone().map(move |j| (i, j)))
                {
                    group.rows[i].push(group.places.len());
                    group.places.push((i, j));
                }
            }
            group.levels.push((start..group.places.len(), Int::ONE));
            if 2 * distance < blocks.len() {
                group.abelian_from = group.places.len();
            }
        }
        group
    }

    /// Whether `x` vanishes below the blocks.
    pub fn is_triangular(&self, x: &Rational) -> bool {
        let vanishes = |part: &Range<usize>| {
            let mut rows = x.numerator.rows[part.clone()].iter();
            rows.all(|row| is_zero(&row[..part.start]))
        };
        self.blocks.iter().all(vanishes)
    }

    /// The coordinates at the same distance as this one.
    pub fn level_of(&self, position: usize) -> Range<usize> {
        let level = self.levels.partition_point(|level| level.0.end <= position);
        self.levels[level].0.clone()
    }

    /// The coordinates of a matrix times its denominator.
    pub fn numerators<'a>(&'a self, x: &'a Rational) -> impl Iterator<Item = Int> + 'a {
        self.levels.iter().flat_map(move |(level, factor)| {
            let places = self.places[level.clone()].iter();
            places.map(move |&(i, j)| &x.numerator.rows[i][j] * factor)
        })
    }

    /// For a block triangular matrix. `None` unless it is unitriangular, with integer coordinates.
    pub fn vector(&self, x: &Rational) -> Option<Vector> {
        let mut blocks = self.blocks.iter();
        blocks.all(|part| x.is_identity_on(part)).then_some(())?;
        match x.denominator.is_one() {
            true => Some(self.numerators(x).collect()),
            false => self
                .numerators(x)
                .map(|a| a.div_exact(&x.denominator))
                .collect(),
        }
    }

    pub fn matrix(&self, x: &[Int]) -> Rational {
        let n = self.rows.len();
        let denominator = self
            .levels
            .last()
            .map_or(const { &Int::ONE }, |level| &level.1);
        let mut matrix = Matrix::new(n, (0..n).map(|_| zero(n)));
        (0..n).for_each(|i| matrix.rows[i][i] = denominator.clone());
        for (level, factor) in &self.levels {
            let cofactor = denominator.div_floor(factor);
            for (&(i, j), a) in self.places[level.clone()].iter().zip(&x[level.clone()]) {
                matrix.rows[i][j] = a * &cofactor;
            }
        }
        Rational::new(matrix, denominator)
    }

    /// Refines the coordinates until those of `x` are integers.
    pub fn admit(&mut self, x: &Rational) {
        let common = |a: Int| Some(a.gcd(&x.denominator)).filter(|a| *a != x.denominator);
        loop {
            let Some(divisor) = self.numerators(x).find_map(common) else {
                return;
            };
            let missing = x.denominator.div_floor(&divisor);
            let mut power = Int::ONE;
            for (_, factor) in &mut self.levels {
                power = &power * &missing;
                *factor = &*factor * &power;
            }
        }
    }

    /// `sum += x * y`, for the matrices with zeros on the diagonal.
    fn add_product(&self, sum: &mut [Int], x: &[Int], y: &[Int]) {
        control::tick(x.len() as u64 / 8);
        for (&(i, k), a) in self.places.iter().zip(x).filter(|(_, a)| !a.is_zero()) {
            control::tick(1 + self.rows[k].len() as u64 / 8);
            for (&from, &to) in self.rows[k].iter().rev().zip(self.rows[i].iter().rev()) {
                if !y[from].is_zero() {
                    sum[to].add_mul(a, &y[from]);
                }
            }
        }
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
