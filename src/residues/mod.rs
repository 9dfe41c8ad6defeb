//! Orbits and stabilisers of vectors under commuting matrices on a finite module: discrete
//! logarithms.
//!
//! The module is split by primes, and the units of each `ring` by the primes in their order. Each
//! such part puts congruences on the exponents. Parts that are too hard are left out, so the
//! congruences are necessary but may not be sufficient: a "no" is proved by them alone, and every
//! other answer is checked on the whole module. A short solution is often pinned down by the easy
//! parts, however large the module is.

mod module;
mod ring;
mod search;
#[cfg(test)]
mod tests;

use crate::integer::Int;
use crate::lattice::{add_multiple, scaled, Lattice, Matrix, ReducedBasis, Vector};
use module::{Module, Operator};
use ring::{Obstacle, Ring};
use search::Table;

/// A search in a group of more than this prime order costs more than trying an answer first.
const LARGE_PRIME: usize = 1 << 24;
/// A step in the whole module costs about this many in one of its parts.
const LARGE_STEP: usize = 16;

/// The action of Zᵏ on Zᵈ modulo a lattice of full rank, by matrices that commute there.
pub(crate) struct Residues {
    relations: Lattice,
    matrices: Vec<Matrix>,
    whole: Module,
    /// Each matrix on the whole module, and its inverse.
    operators: Vec<[Operator; 2]>,
}

/// The effort did not suffice. The orbit has at least so many points.
pub(crate) struct TooHard(pub Int);

/// The solutions e of start·Mᵉ = goal lie in `shift` + `lattice`.
struct Coset {
    shift: Vector,
    lattice: Lattice,
}

impl Residues {
    /// `exponent` must kill the module.
    pub fn new(matrices: Vec<Matrix>, relations: Lattice, exponent: Int) -> Residues {
        let whole = Module::new(&relations, exponent);
        let with_inverse = |a: Operator| [a.clone(), whole.inverse(&a)];
        Residues {
            operators: (matrices.iter().map(|m| with_inverse(whole.induced(m)))).collect(),
            relations,
            matrices,
            whole,
        }
    }

    /// The lattice of all e with w·Mᵉ = w. No search takes more than about `effort` steps.
    pub fn stabiliser(&self, w: &[Int], effort: usize) -> Result<Lattice, TooHard> {
        let point = self.whole.point(w);
        let fixes = |e: &Vector| self.moved(&point, e) == point;
        let is_exact = |coset: &Coset| coset.lattice.rows().iter().all(fixes);
        let coset = self.narrowed([w, w], effort, is_exact);
        let coset = coset.expect("a point lies in its orbit");
        match is_exact(&coset) {
            true => Ok(coset.lattice),
            false => Err(coset.too_hard()),
        }
    }

    /// A short e with `start`·Mᵉ = `goal`, if there is one.
    pub fn transporter(&self, ends: [&[Int]; 2], effort: usize) -> Result<Option<Vector>, TooHard> {
        let [start, goal] = ends.map(|v| self.whole.point(v));
        let solves = |e: &Vector| self.moved(&start, e) == goal;
        let Some(coset) = self.narrowed(ends, effort, |coset| solves(&coset.short().0)) else {
            return Ok(None);
        };
        let (mut e, basis) = coset.short();
        if solves(&e) {
            return Ok(Some(e));
        }
        let fixes = |row: &&Vector| self.moved(&start, row) == start;
        let rows: Vec<&Vector> = basis.rows().iter().filter(|row| !fixes(row)).collect();
        if rows.is_empty() {
            return Ok(None);
        }
        // A box about the short element of the coset.
        let size = effort / LARGE_STEP;
        let fits = |side: usize| {
            Int::product(vec![Int::from_usize(side); rows.len()]).bits()
                <= 2 * u64::from(size.max(1).ilog2())
        };
        let sides = std::iter::successors(Some(1usize), |side| side.checked_add(side / 16 + 1));
        let side = sides.take_while(|&side| fits(side)).last().unwrap_or(1);
        let operators: Vec<Operator> = rows.iter().map(|row| self.operator(row)).collect();
        let table = Table::new(&self.whole, &goal, &operators, side, size);
        for (row, lowest) in rows.iter().zip(table.lowest()) {
            add_multiple(&mut e, &-&(&lowest + &Int::from_usize(side / 2)), row);
        }
        let steps = table.find(&self.moved(&start, &e));
        for (row, step) in rows.iter().zip(steps.ok_or_else(|| coset.too_hard())?) {
            add_multiple(&mut e, &step, row);
        }
        Ok(Some(e))
    }

    fn operator(&self, exponents: &[Int]) -> Operator {
        let powers = self.operators.iter().zip(exponents);
        let signed = powers.map(|(pair, e)| (&pair[usize::from(e.is_negative())], e.abs()));
        self.whole.product(signed)
    }

    fn moved(&self, point: &[Int], exponents: &[Int]) -> Vector {
        self.whole.apply(point, &self.operator(exponents))
    }

    /// Imposes the congruences of the parts, the easiest first, until the coset `suffices`. `None`
    /// if they have no solution.
    fn narrowed(
        &self,
        ends: [&[Int]; 2],
        effort: usize,
        suffices: impl Fn(&Coset) -> bool,
    ) -> Option<Coset> {
        let mut rings = Vec::new();
        for prime in self.whole.modulus.prime_factors(effort) {
            let height = self.whole.modulus.clone().remove_factor(&prime);
            let module = Module::new(&self.relations, Int::product(vec![&prime; height]));
            match Ring::new(module, prime, &self.matrices, ends) {
                Ok(ring) => rings.push(ring),
                Err(Obstacle::Apart) => return None,
                Err(Obstacle::Composite) => {}
            }
        }
        let mut parts: Vec<(usize, &Ring)> = Vec::new();
        for ring in &rings {
            parts.extend(ring.primes(effort).into_iter().map(|q| (q, ring)));
        }
        parts.sort_by_key(|part| part.0);
        // The relations among the ring element that takes the start to the goal, and the matrices.
        let mut relations = Lattice::full(1 + self.matrices.len());
        for (q, ring) in parts {
            if q > LARGE_PRIME && suffices(&Coset::of(&relations)?) {
                break;
            }
            if let Some(more) = ring.relations(q, effort) {
                relations = relations.intersection(&more);
            }
        }
        Coset::of(&relations)
    }
}

impl Coset {
    fn of(relations: &Lattice) -> Option<Coset> {
        let first = &relations.rows()[0];
        first[0].is_one().then(|| Coset {
            shift: scaled(&Int::MINUS_ONE, &first[1..]),
            lattice: relations.beyond(1),
        })
    }

    /// A short element, and a reduced basis.
    fn short(&self) -> (Vector, ReducedBasis) {
        let basis = ReducedBasis::new(self.lattice.rows().iter().cloned());
        let mut shift = self.shift.clone();
        basis.shorten(&mut shift);
        (shift, basis)
    }

    fn too_hard(&self) -> TooHard {
        TooHard(
            self.lattice
                .index()
                .expect("the matrices have finite order"),
        )
    }
}
