//! Moves one lattice of a layer to another: first their rational spans, then one prime at a time.
//!
//! A saturated lattice is named by the wedge of a basis, up to its sign, and that is a vector under a
//! linear action. Within it, the lattices of one index are finitely many, and an orbit is listed.

use super::Descent;
use crate::affine::{AffineMap, Mapped, Quotient, Transport};
use crate::group::Subgroup;
use crate::integer::Int;
use crate::lattice::{copy, scaled, zero, ExteriorPowers, Lattice, Matrix, Vector};
use std::sync::Arc;

/// An exterior power of a greater rank, unless it is the first, costs too much to find units in.
const WEDGE_RANK: usize = 70;
/// A factor that is not found only makes one orbit longer.
const FACTORING_EFFORT: usize = 1 << 16;

fn name(lattice: &Lattice) -> Vector {
    lattice.rows().iter().flatten().cloned().collect()
}

/// The rank of an exterior power, if it is small enough.
fn wedge_rank(width: usize, degree: usize) -> Option<usize> {
    let next = |rank: usize, k: usize| Some(rank * (width - k) / (k + 1));
    (0..degree).try_fold(1, |rank, k| {
        next(rank, k).filter(|&rank| k == 0 || rank <= WEDGE_RANK)
    })
}

fn exterior_power(matrix: Matrix, degree: usize) -> Matrix {
    match degree {
        1 => matrix,
        _ => ExteriorPowers::new(&matrix).get(degree).clone(),
    }
}

impl Descent<'_> {
    pub(super) fn match_lattices(&mut self, layer: usize) -> Option<()> {
        let own = &self.layered.layers[layer];
        let traces = |d: &Descent| [&d.moving, d.goal].map(|s| own.trace(&s.sequence));
        let [from, to] = traces(self);
        if self.keeps(layer, &to) {
            return (from == to).then_some(());
        }
        let factors = to.invariant_factors();
        (from.invariant_factors() == factors).then_some(())?;
        let span = to.saturation();
        self.match_spans(layer, [&from.saturation(), &span])?;

        let exponent = factors.last().cloned().unwrap_or(Int::ONE);
        let (mut moduli, mut modulus) = (Vec::new(), Int::ONE);
        for p in exponent.prime_factors(FACTORING_EFFORT) {
            for _ in 0..exponent.clone().remove_factor(&p) {
                modulus = &modulus * &p;
                moduli.push(modulus.clone());
            }
        }
        for modulus in moduli.iter().chain([&exponent]) {
            let multiples = || span.rows().iter().map(|row| scaled(modulus, row));
            let lattices = traces(self).map(|lattice| lattice.plus(multiples()));
            self.match_by_orbit(layer, lattices.each_ref())?;
        }
        Some(())
    }

    fn matrices(&self, layer: usize) -> Vec<Matrix> {
        let generators = self.acting.generators();
        (generators.filter_map(|h| self.layered.conjugation(h, layer))).collect()
    }

    fn keeps(&self, layer: usize, lattice: &Lattice) -> bool {
        let keeps = |m: &Matrix| lattice.rows().iter().all(|v| lattice.contains(&m.apply(v)));
        self.matrices(layer).iter().all(keeps)
    }

    fn match_by_orbit(&mut self, layer: usize, lattices: [&Lattice; 2]) -> Option<()> {
        if self.keeps(layer, lattices[1]) {
            return (lattices[0] == lattices[1]).then_some(());
        }
        let relations = &self.layered.layers[layer].relations;
        let mover = |h: &[Int]| {
            let matrix = self.layered.conjugation(h, layer);
            move |rows: &[Int]| {
                matrix.as_ref().map_or_else(
                    || copy(rows),
                    |m| name(&(relations.clone()).plus(rows.chunks(m.width).map(|v| m.apply(v)))),
                )
            }
        };
        let (names, what) = (lattices.map(name), "a lattice in the subgroup");
        let found = Transport::by_orbit(self.group(), &self.acting, mover, names, what)?;
        self.advance(found);
        Some(())
    }

    /// For saturated lattices of one rank. It works between the nearest invariant ones.
    fn match_spans(&mut self, layer: usize, [from, to]: [&Lattice; 2]) -> Option<()> {
        let matrices = self.matrices(layer);
        let transposes: Vec<Matrix> = matrices.iter().map(Matrix::transposed).collect();
        let upper = to.clone().spun(&Vec::from_iter(&matrices)).saturation();
        let lower = (to.orthogonal().spun(&Vec::from_iter(&transposes))).orthogonal();
        if upper == lower {
            return (from == to).then_some(());
        }
        lower
            .rows()
            .iter()
            .all(|v| from.contains(v))
            .then_some(())?;
        let within = |lattice: &Lattice| -> Option<Vec<Vector>> {
            let rows = lattice.rows().iter();
            rows.map(|v| upper.coordinates(v)).collect()
        };
        let section = Quotient::new(&Lattice::spanned_by(upper.rank(), within(&lower)?));
        let (width, degree) = (section.rank(), to.rank() - lower.rank());
        let dual = 2 * degree > width;
        let degree = degree.min(width - degree);
        let Some(rank) = wedge_rank(width, degree) else {
            return self.match_by_orbit(layer, [from, to]);
        };

        let wedge = |lattice: &Lattice| {
            let rows = within(lattice)?.into_iter().map(|v| section.project(&v));
            let own = Lattice::spanned_by(width, rows);
            let own = if dual { own.orthogonal() } else { own };
            let padding = (degree..width).map(|_| zero(width));
            let square = Matrix::new(width, own.rows().iter().cloned().chain(padding));
            Some(exterior_power(square, degree).rows.swap_remove(0))
        };
        let (group, layered) = (self.group(), self.layered);
        let action = Mapped(group, |h: &[Int]| {
            let induced = |m: Matrix| {
                let m = section.induced(&upper.restrict(&m));
                let contragredient = |m: Matrix| m.inverse().expect("a group acts").transposed();
                exterior_power(if dual { contragredient(m) } else { m }, degree)
            };
            AffineMap {
                linear: layered.conjugation(h, layer).map(induced),
                shift: zero(rank),
            }
        });
        let (from, to) = (wedge(from)?, wedge(to)?);
        let transport = |from: &[Int]| {
            let all = [&Lattice::full(rank), &Lattice::zero(rank)];
            Transport::affine(&action, &self.acting, all, [from, &to])
        };
        let negated = |v: &[Int]| transport(&scaled(&Int::MINUS_ONE, v));
        let mut found = transport(&from).or_else(|| negated(&from))?;
        if let Some(reversal) = negated(&to) {
            let known = found.stabiliser.generators().cloned();
            let generators: Vec<Vector> = [reversal.element].into_iter().chain(known).collect();
            found.stabiliser =
                Arc::new(Subgroup::generated_by(group, generators.into_iter().rev()));
        }
        self.advance(found);
        Some(())
    }
}
