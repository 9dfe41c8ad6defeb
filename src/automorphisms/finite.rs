//! Generators of the automorphisms of a finite layer. An abelian one is a sum of cyclic groups, and needs
//! no search: they are the transvections, and the units of each summand.

use super::kernel::Kernel;
use crate::control;
use crate::error::Result;
use crate::group::Map;
use crate::integer::{Int, Modulus};
use crate::lattice::{add_multiple, Lattice, Matrix, Vector};
use crate::spectrum::{automorphism_generators, primary};
use crate::Group;

/// A basis of Zⁿ, and the orders of its vectors, in which the quotient is a sum of cyclic groups.
fn cyclic_summands(relations: &Lattice) -> (Matrix, Vector) {
    let (n, mut rows) = (relations.width(), relations.rows().to_vec());
    let mut basis = Matrix::identity(n);
    for i in 0..n {
        while let Some(j) = (i + 1..n).find(|&j| !rows[i][j].is_zero()) {
            control::tick(1);
            let (factor, other) = (rows[i][j].div_floor(&rows[i][i]), basis.rows[j].clone());
            add_multiple(&mut basis.rows[i], &factor, &other);
            rows[i][j] = rows[i][j].modulo(&rows[i][i]);
            if !rows[i][j].is_zero() {
                rows.iter_mut().for_each(|row| row.swap(i, j));
                basis.rows.swap(i, j);
                rows = Lattice::spanned_by(n, rows).rows().to_vec();
            }
        }
    }
    (basis, (0..n).map(|i| rows[i][i].clone()).collect())
}

fn primitive_root(prime: &Int) -> Int {
    let word = |a: &Int| a.to_i64().expect("the primes are words") as u64;
    let (field, order) = (Modulus(word(prime)), prime - &Int::ONE);
    let factors = primary(std::slice::from_ref(&order));
    let generates =
        |&a: &u64| (factors.iter()).all(|(q, _)| field.power(a, word(&order.div_floor(q))) != 1);
    Int::from((1..field.0).find(generates).expect("the group is cyclic") as i64)
}

/// Generators of the units modulo a number. Modulo a power of p, they are -1, 1 + p and a primitive root.
fn units(modulus: &Int) -> Vec<Int> {
    let mut units = Vec::new();
    for (p, _) in primary(std::slice::from_ref(modulus)) {
        let mut rest = modulus.clone();
        rest.remove_factor(&p);
        let idempotent = &rest * &rest.extended_gcd(&modulus.div_floor(&rest)).1;
        for unit in [Int::MINUS_ONE, &p + &Int::ONE, primitive_root(&p)] {
            let unit = (&Int::ONE + &(&idempotent * &(&unit - &Int::ONE))).modulo(modulus);
            if !unit.is_one() && !units.contains(&unit) {
                units.push(unit);
            }
        }
    }
    units
}

fn abelian_generators(relations: &Lattice) -> Vec<Matrix> {
    let (basis, orders) = cyclic_summands(relations);
    let (back, mut generators) = (basis.inverse().expect("it is a basis"), Vec::new());
    for (i, from) in orders.iter().enumerate() {
        for (j, to) in orders.iter().enumerate() {
            let common = from.gcd(to);
            let entries = match i == j {
                _ if common.is_one() => continue,
                true => units(from),
                false => vec![to.div_floor(&common)],
            };
            for entry in entries {
                let mut elementary = Matrix::identity(orders.len());
                elementary.rows[i][j] = entry;
                generators.push(back.times(&elementary).times(&basis));
            }
        }
    }
    generators
}

impl Kernel {
    /// As maps of the model of a finite A.
    pub(super) fn automorphisms(&self) -> Result<Vec<Map>> {
        if self.normal.index(self.centre())? != Some(Int::ONE) {
            return Ok(automorphism_generators(self.normal.model()));
        }
        let matrices = abelian_generators(&self.relations);
        Ok(matrices.iter().map(|m| self.map(m)).collect())
    }
}

/// For a finite group.
pub(crate) fn finite_automorphisms(group: &Group) -> Result<Vec<Map>> {
    Kernel::new(group, group)?.automorphisms()
}
