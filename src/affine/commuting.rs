//! Long orbits on a finite group of cells, without listing them.
//!
//! Where the last movers act commutatively, they generate with the translations a normal subgroup K,
//! whose orbits are a matter of discrete logarithms. An affine map is linear with one more
//! coordinate. If K has small index in S, each of its cosets is tried.

use super::orbit::Movers;
use super::translations::Translations;
use super::{Action, AffineMap, Cells, Deferred};
use crate::control::Limit;
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{bits, depth, scaled, unit, zero, Lattice, Matrix, ReducedBasis, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::residues::{Residues, TooHard};

/// Each coset costs one logarithm.
const MOST_COSETS: i64 = 1024;
/// Short generators are worth more than an induced sequence with entries of more bits.
const HUGE_BITS: i64 = 1 << 15;

pub(super) struct Commuting {
    /// The movers in K.
    movers: Vec<Vector>,
    residues: Residues,
    /// One element of each, from the identity.
    cosets: Vec<Vector>,
}

fn homogeneous(point: &[Int], weight: Int) -> Vector {
    point.iter().cloned().chain([weight]).collect()
}

fn linearised(map: &AffineMap) -> Matrix {
    let d = map.shift.len();
    let linear = map.linear.clone().unwrap_or_else(|| Matrix::identity(d));
    let rows = linear.rows.iter().map(|row| homogeneous(row, Int::ZERO));
    Matrix::new(d + 1, rows.chain([homogeneous(&map.shift, Int::ONE)]))
}

impl Commuting {
    /// Whether it is worth asking for [`new`](Self::new).
    pub fn is_conceivable(acting: &Subgroup, movers: Movers) -> bool {
        movers.polycyclic > 0 && acting.top_order() <= Int::from(MOST_COSETS)
    }

    /// From the polycyclic movers of finitely many cells, unless the index of K is large.
    pub fn new(
        group: &Presented,
        acting: &Subgroup,
        movers: &[Vector],
        cells: &Translations,
    ) -> Option<Commuting> {
        let d = cells.lattice().width();
        let corners = std::iter::once(zero(d)).chain((0..d).map(|i| unit(d, i)));
        let corners: Vec<Vector> = corners.filter(|v| cells.name(v) == *v).collect();
        let commute = |a: usize, b: usize| {
            let both = |v: &Vector, a, b| cells.moved(&cells.moved(v, a), b);
            corners.iter().all(|v| both(v, a, b) == both(v, b, a))
        };
        let depth_of = |i: usize| depth(&movers[i]).expect("a mover is not trivial");
        let normal = |&i: &usize| {
            i == 0 || (depth_of(i - 1) + 1..=depth_of(i)).any(|p| group.is_normal_tail(p))
        };
        let joins = |&i: &usize| (i + 1..movers.len()).all(|j| commute(i, j));
        let first = (0..movers.len())
            .rev()
            .take_while(joins)
            .filter(normal)
            .last()?;

        let mut subgroup: Sequence = cells.subgroup.clone();
        for h in movers[first..].iter().rev() {
            subgroup.adjoin_normalising(group, h.clone());
        }
        if &acting.sequence.index(group, &subgroup)? * &acting.top_order() > MOST_COSETS.into() {
            return None;
        }
        let exponent = cells.lattice().invariant_factors().pop()?;
        let rows = cells.lattice().rows().iter();
        let rows = rows.map(|row| homogeneous(row, Int::ZERO));
        let last = scaled(&exponent, &unit(d + 1, d));
        let relations = Lattice::spanned_by(d + 1, rows.chain([last]).rev());
        let matrices = cells.movers[first..movers.len()].iter().map(linearised);
        Some(Commuting {
            movers: movers[first..].to_vec(),
            residues: Residues::new(matrices.collect(), relations, exponent),
            cosets: acting.coset_representatives(group, &subgroup),
        })
    }

    /// An element of one coset of K that takes `from` into the cell of `to`, if there is one.
    fn transporter_in<'a>(
        &'a self,
        coset: &'a Vector,
        action: &'a dyn Action,
        [from, to]: [&[Int]; 2],
        effort: usize,
    ) -> Result<Option<Deferred<'a>>, TooHard> {
        let (group, start) = (action.group(), action.act(from, coset));
        let [from, to] = [&start, to].map(|point| homogeneous(point, Int::ONE));
        let exponents = self.residues.transporter([&from, &to], effort)?;
        Ok(exponents.map(|e| -> Deferred {
            Box::new(move || group.product(coset, &self.element(action, &start, &e)))
        }))
    }

    /// About the bits of the image of a point under a product of the movers, if they are in
    /// proportion to its exponents, and otherwise zero. It is read off a root of that product.
    fn growth(&self, action: &dyn Action, point: &[Int], exponents: &[Int]) -> Int {
        const TELLING_BITS: u64 = 1000;
        let (group, mut previous) = (action.group(), 0);
        for shift in (1..bits(exponents) as i64).rev() {
            let root: Vector = exponents.iter().map(|e| e.shifted(-shift)).collect();
            let h = group.combination(&self.movers, &root, group.length());
            let size = bits(&action.act(point, &h));
            if previous > TELLING_BITS && 10 * size > 18 * previous {
                return Int::from(size as i64 - previous as i64).shifted(shift + 1);
            }
            previous = size;
        }
        Int::ZERO
    }

    /// A product of the movers. It is refused if the image of the point cannot be computed with,
    /// which takes integers of twice its size.
    fn element(&self, action: &dyn Action, point: &[Int], exponents: &[Int]) -> Vector {
        let (group, needed) = (
            action.group(),
            self.growth(action, point, exponents).shifted(1),
        );
        if needed > Int::from_usize(Limit::IntegerBits.size()) {
            Limit::IntegerBits
                .exceeded(&format!("the answer needs integers of about {needed} bits"));
        }
        group.combination(&self.movers, exponents, group.length())
    }

    /// Elements of K for a Hermite basis of some exponents, from the last. Each normalises the group
    /// of those before it and the translations.
    pub fn echelon_elements(
        &self,
        action: &dyn Action,
        point: &[Int],
        exponents: &Lattice,
    ) -> Vec<Vector> {
        let element = |(i, row): (usize, &Vector)| {
            let mut row = row.clone();
            exponents.beyond(i + 1).shorten(&mut row[i + 1..]);
            self.element(action, point, &row)
        };
        exponents
            .rows()
            .iter()
            .enumerate()
            .rev()
            .map(element)
            .collect()
    }

    /// Elements of K for a reduced basis, if those for the Hermite basis are huge. They generate
    /// the same group with the `translations`, provided that the movers commute modulo those.
    pub fn short_elements(
        &self,
        action: &dyn Action,
        point: &[Int],
        exponents: &Lattice,
        translations: &Sequence,
    ) -> Option<Vec<Vector>> {
        let (group, movers, huge) = (action.group(), &self.movers, Int::from(HUGE_BITS));
        let commute = |i: usize| {
            let mut commutators = movers[..i].iter().map(|y| group.commutator(&movers[i], y));
            commutators.all(|mut c| translations.sift(group, &mut c))
        };
        let is_huge = |row: &Vector| self.growth(action, point, row) > huge;
        (exponents.rows().iter().rev().any(is_huge) && (0..movers.len()).all(commute)).then(|| {
            let basis = ReducedBasis::new(exponents.rows().iter().cloned());
            let rows = basis.rows().iter().rev();
            rows.map(|row| self.element(action, point, row)).collect()
        })
    }

    /// An element that takes one point into the cell of the other, if there is one.
    pub fn transporter<'a>(
        &'a self,
        action: &'a dyn Action,
        ends: [&[Int]; 2],
        effort: usize,
    ) -> Result<Option<Deferred<'a>>, TooHard> {
        let mut outcome = Ok(None);
        for coset in &self.cosets {
            match self.transporter_in(coset, action, ends, effort) {
                Ok(None) => {}
                found @ Ok(_) => return found,
                hard => outcome = hard,
            }
        }
        outcome
    }

    /// A lower bound on the length of an orbit.
    pub fn fewest_cells(&self, point: &[Int], effort: usize) -> Int {
        match self
            .residues
            .stabiliser(&homogeneous(point, Int::ONE), effort)
        {
            Ok(exponents) => exponents.index().unwrap_or(Int::ONE),
            Err(TooHard(length)) => length,
        }
    }

    /// The exponents of the movers that fix the cell of a point, and one element that does so from
    /// each other coset that has one.
    pub fn stabiliser(
        &self,
        action: &dyn Action,
        point: &[Int],
        effort: usize,
    ) -> Result<(Lattice, Vec<Vector>), TooHard> {
        let fixed = homogeneous(point, Int::ONE);
        let exponents = self.residues.stabiliser(&fixed, effort)?;
        let mut others = Vec::new();
        for coset in &self.cosets[1..] {
            let found = self.transporter_in(coset, action, [point, point], effort)?;
            others.extend(found.map(|h| h()));
        }
        Ok((exponents, others))
    }
}
