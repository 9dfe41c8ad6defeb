//! Gaussian elimination modulo a prime, as a product LU. Both factors are stored by columns, so
//! that every entry is one sum of products, reduced once.

use super::Vector;
use crate::control;
use crate::integer::Modulus;

pub(super) struct Echelon {
    pub field: Modulus,
    /// The rows that do not depend on earlier ones, and the column of the pivot of each. As a set,
    /// these are the columns that do not depend on earlier ones.
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    /// The product of the pivots, and the inverse of each.
    product: u64,
    inverses: Vec<u64>,
    /// For each pivot, L below it.
    lower: Vec<Vec<u64>>,
    /// For each column, U down to its pivot, which is 1 and is left out.
    upper: Vec<Vec<u64>>,
}

impl Echelon {
    pub fn new(field: Modulus, width: usize, rows: &[Vector]) -> Echelon {
        let mut echelon = Echelon {
            field,
            rows: Vec::new(),
            columns: Vec::new(),
            product: 1,
            inverses: Vec::new(),
            lower: Vec::new(),
            upper: vec![Vec::new(); width],
        };
        let mut free: Vec<usize> = (0..width).collect();
        for (i, row) in rows.iter().enumerate() {
            let pivotal = echelon.columns.iter().map(|&j| field.residue(&row[j]));
            let factors = echelon.divided_by_upper(pivotal);
            let entry = |&j: &usize| {
                control::tick(1);
                let sum = field.dot(&factors, &echelon.upper[j]);
                field.minus(field.residue(&row[j]), sum)
            };
            let mut rest: Vec<u64> = free.iter().map(entry).collect();
            let Some(first) = rest.iter().position(|&a| a != 0) else {
                continue;
            };
            let pivot = rest.remove(first);
            let inverse = field.inverse(pivot);
            echelon.rows.push(i);
            echelon.columns.push(free.remove(first));
            echelon.product = field.times(echelon.product, pivot);
            echelon.inverses.push(inverse);
            for (&j, a) in free.iter().zip(rest) {
                echelon.upper[j].push(field.times(a, inverse));
            }
            for (column, factor) in echelon.lower.iter_mut().zip(factors) {
                column.push(factor);
            }
            echelon.lower.push(Vec::new());
        }
        echelon
    }

    /// The y with y·U = `target`, on the columns of the pivots.
    fn divided_by_upper(&self, target: impl Iterator<Item = u64>) -> Vec<u64> {
        let mut y = Vec::with_capacity(self.columns.len());
        for (entry, &j) in target.zip(&self.columns) {
            control::tick(1);
            y.push(self.field.minus(entry, self.field.dot(&y, &self.upper[j])));
        }
        y
    }

    /// The combination of `rows` that has the entries `target` in `columns`.
    pub fn solve(&self, target: impl Iterator<Item = u64>) -> Vec<u64> {
        let (field, mut x) = (self.field, self.divided_by_upper(target));
        for k in (0..x.len()).rev() {
            let rest = field.minus(x[k], field.dot(&x[k + 1..], &self.lower[k]));
            x[k] = field.times(rest, self.inverses[k]);
        }
        x
    }

    /// Of a square matrix.
    pub fn determinant(&self) -> u64 {
        let columns = &self.columns;
        if columns.len() < self.upper.len() {
            return 0;
        }
        let inversions = |i: usize| columns[..i].iter().filter(|&&j| j > columns[i]).count();
        match (0..columns.len()).map(inversions).sum::<usize>() % 2 {
            0 => self.product,
            _ => self.field.minus(0, self.product),
        }
    }
}
