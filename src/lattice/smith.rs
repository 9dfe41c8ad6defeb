//! The Smith normal form, by Hermite forms of rows and columns in turn (Kannan and Bachem).

use super::Lattice;
use crate::integer::Int;

impl Lattice {
    /// The diagonal of the Smith form of the basis: positive, each entry dividing the next.
    pub fn invariant_factors(&self) -> Vec<Int> {
        let mut form = self.clone();
        let entries = |row: &[Int]| row.iter().filter(|a| !a.is_zero()).count();
        while form.width() > form.rank() || form.rows().iter().any(|row| entries(row) > 1) {
            form = Lattice::spanned_by(form.rank(), form.basis().transposed().rows);
        }
        let mut factors: Vec<Int> = (0..form.rank())
            .map(|i| form.rows()[i][i].clone())
            .collect();
        for i in 0..factors.len() {
            for j in i + 1..factors.len() {
                let gcd = factors[i].gcd(&factors[j]);
                factors[j] = &factors[j] * &factors[i].div_floor(&gcd);
                factors[i] = gcd;
            }
        }
        factors
    }
}
