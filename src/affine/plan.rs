//! Chooses the quotient on which to solve an affine action next, and the cells to use there.
//!
//! Write P for the polycyclic part of S, and T for a normal subgroup of S in P that translates.
//!
//! 1. If T has finite index, or finitely many cells, then orbits are finite sets of cells. Every
//!    choice of T is correct, and larger ones are sought only while orbits might be long.
//! 2. Otherwise some quotient is simpler: the coinvariants, which P translates. But a translation
//!    can call for a large power of an element, which would make a hyperbolic part of the point huge.
//!    So a quotient that has no unipotent part, and infinitely many cells, goes first.
//! 3. If P has no rational coinvariants, a subgroup K of finite index acts commutatively and
//!    semisimply on some quotient: P itself, or else one that `centralisers` finds. There K′
//!    translates. Either that leaves finitely many cells, or modulo those translations K acts by units.
//!
//! Each submodule is defined by normal subgroups of S alone, so S leaves it invariant.

use super::centralisers::{Progress, Representation};
use super::kernels::kernel_by_orbits;
use super::orbit::TOLERABLE_ORBIT;
use super::quotient::Quotient;
use super::translations::Translations;
use super::unit_cells::UnitCells;
use super::{AffineAction, AffineMap, Step};
use crate::group::{derived_subgroup, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{difference, zero, Lattice, Matrix, Vector};
use crate::pcp::Sequence;
use crate::units::radical;
use std::sync::Arc;

/// Orbits up to this length cost less than any search for a better plan.
const SHORT_ORBIT: usize = 32;

/// A step for the action on Zᵈ modulo `relations`, and the lattice modulo which it solves it. That
/// lattice is not all of Zᵈ unless `relations` is.
pub(crate) fn plan(
    action: &dyn AffineAction,
    acting: &Arc<Subgroup>,
    relations: &Lattice,
) -> (Step, Lattice) {
    let maps = acting.generators().map(|h| action.map(h)).collect();
    Planner {
        action,
        acting,
        maps,
    }
    .plan(relations.clone())
}

struct Planner<'a> {
    action: &'a dyn AffineAction,
    acting: &'a Arc<Subgroup>,
    /// Of the top generators, then of the induced sequence.
    maps: Vec<AffineMap>,
}

fn at_most(number: &Option<Int>, bound: usize) -> bool {
    number
        .as_ref()
        .is_some_and(|n| *n <= Int::from_usize(bound))
}

fn coinvariants(maps: &[AffineMap], relations: &Lattice) -> Lattice {
    relations
        .clone()
        .plus(maps.iter().flat_map(AffineMap::displacements))
}

impl Planner<'_> {
    fn group(&self) -> &Presented {
        self.action.group()
    }

    fn sequence(&self) -> &Sequence {
        &self.acting.sequence
    }

    fn polycyclic_maps(&self) -> &[AffineMap] {
        &self.maps[self.acting.top_generators().len()..]
    }

    fn plan(&self, relations: Lattice) -> (Step, Lattice) {
        let (sequence, d) = (self.sequence(), relations.width());
        let translating: Vec<bool> = self
            .polycyclic_maps()
            .iter()
            .map(|m| m.translates(&relations))
            .collect();

        // The translations among the last generators cost nothing to find.
        let first = translating
            .iter()
            .rposition(|t| !t)
            .map_or(0, |slot| slot + 1);
        let depths = sequence.depths();
        let normal = |&slot: &usize| {
            slot == 0
                || (depths[slot - 1] + 1..=depths[slot]).any(|p| self.group().is_normal_tail(p))
        };
        let first = (first..sequence.len())
            .find(normal)
            .unwrap_or(sequence.len());
        let shifts = self.polycyclic_maps()[first..]
            .iter()
            .map(|map| map.shift.clone());
        let mut cells = Translations::new(sequence.suffix(first), shifts, relations.clone());
        if first == 0 {
            cells.index = Some(Int::ONE);
            return self.finish(cells, relations);
        }
        cells.index = sequence.index(self.group(), &cells.subgroup);
        let short = |cells: &Translations, bound: usize| {
            at_most(&cells.index, bound) || at_most(&cells.lattice().index(), bound)
        };
        if !short(&cells, SHORT_ORBIT) && translating[..first].contains(&true) {
            let chosen = sequence
                .elements()
                .iter()
                .zip(&translating)
                .filter(|(_, t)| **t);
            let closure = self.closure(&cells.subgroup, chosen.map(|(h, _)| h.clone()));
            cells = self.translations(closure, &relations);
        }
        let finite = relations.rank() == d;
        if short(&cells, SHORT_ORBIT) || !finite && at_most(&cells.index, TOLERABLE_ORBIT) {
            return self.finish(cells, relations);
        }

        let moved = coinvariants(self.polycyclic_maps(), &relations);
        if moved.rank() < d {
            let unipotent = self.unipotent_part(cells.lattice());
            let proper = unipotent.filter(|part| (relations.rank() + 1..d).contains(&part.rank()));
            return self.plan(proper.unwrap_or_else(|| moved.saturation()));
        }
        if finite && moved != Lattice::full(d) {
            return self.plan(moved);
        }
        if short(&cells, TOLERABLE_ORBIT) || !finite && cells.index.is_some() {
            return self.finish(cells, relations);
        }
        if !finite {
            return self.plan_infinite(&cells.subgroup, Quotient::new(&relations));
        }
        let exponent = relations.invariant_factors().pop().unwrap_or(Int::ONE);
        let mut divisors = (2..TOLERABLE_ORBIT)
            .map(Int::from_usize)
            .take_while(|p| *p < exponent);
        if let Some(p) = divisors.find(|p| exponent.div_exact(p).is_some()) {
            return self.plan(Lattice::multiples(d, &p).plus(relations.rows().iter().cloned()));
        }
        let kernel = kernel_by_orbits(self.action, sequence, &Lattice::full(d), &relations);
        self.finish(self.translations(kernel, &relations), relations)
    }

    /// The largest saturated submodule on which P is unipotent modulo `lattice`, unless that lattice
    /// has finite index.
    fn unipotent_part(&self, lattice: &Lattice) -> Option<Lattice> {
        let d = lattice.width();
        let mut forms = (lattice.rank() < d).then(|| lattice.orthogonal())?;
        let matrices = self
            .polycyclic_maps()
            .iter()
            .filter_map(|m| m.linear.as_ref());
        let steps: Vec<Matrix> = matrices.map(|m| m.minus_identity().transposed()).collect();
        loop {
            let images = steps.iter().flat_map(|m| forms.basis().times(m).rows);
            let fewer = Lattice::spanned_by(d, images);
            if fewer.rank() == forms.rank() {
                return Some(forms.orthogonal());
            }
            forms = fewer;
        }
    }

    /// For a torsion-free quotient without coinvariants. `known` translates it.
    fn plan_infinite(&self, known: &Sequence, free: Quotient) -> (Step, Lattice) {
        let mut subgroup = self.sequence().clone();
        let mut maps = self.polycyclic_maps().to_vec();
        let mut commutative = commutative_quotient(&free, &maps);
        while commutative.rank() == 0 {
            let (action, quotient) = (self.action, &free);
            subgroup = match (Representation { action, quotient }).narrow(&subgroup, known) {
                Progress::Submodule(radical) => return self.plan(free.modulo(&radical).kernel),
                Progress::Subgroup(centraliser) => centraliser,
            };
            maps = self.maps_of(&subgroup);
            let translated = Quotient::new(&coinvariants(&maps, &free.kernel));
            if translated.rank() > 0 {
                return self.finish(
                    self.translations(subgroup, &translated.kernel),
                    translated.kernel,
                );
            }
            commutative = commutative_quotient(&free, &maps);
        }
        let matrices: Vec<Matrix> = maps.iter().map(|m| commutative.linear(m)).collect();
        let semisimple = commutative.modulo(&radical(&matrices, commutative.rank()));

        let derived = derived_subgroup(self.group(), &subgroup, known);
        let chosen = subgroup
            .elements()
            .iter()
            .zip(&maps)
            .filter(|(_, m)| m.translates(&semisimple.kernel));
        let translating = self.closure(&derived, chosen.map(|(h, _)| h.clone()));
        let cells = self.translations(translating, &semisimple.kernel);
        if cells.lattice().index().is_some() {
            return self.finish(cells, semisimple.kernel);
        }
        let quotient = Quotient::new(cells.lattice());
        let relations = quotient.kernel.clone();
        let (movers, mover_maps) = self.movers(&subgroup);
        let cells = UnitCells::new(subgroup, &maps, quotient, mover_maps);
        (Step::new(self.acting, cells, movers), relations)
    }

    /// The normal closure in S of a normal subgroup and some more elements.
    fn closure(&self, normal: &Sequence, more: impl Iterator<Item = Vector>) -> Sequence {
        let mut closure = normal.clone();
        closure.extend(
            self.group(),
            more,
            &self.acting.generators().cloned().collect::<Vec<_>>(),
        );
        closure
    }

    /// The map of `h`, if it is a generator of P.
    fn known_map(&self, h: &Vector) -> Option<&AffineMap> {
        let slot = self
            .sequence()
            .depths()
            .binary_search(&crate::lattice::depth(h)?)
            .ok()?;
        (self.sequence().elements()[slot] == *h).then(|| &self.polycyclic_maps()[slot])
    }

    fn maps_of(&self, subgroup: &Sequence) -> Vec<AffineMap> {
        let map = |h: &Vector| {
            self.known_map(h)
                .cloned()
                .unwrap_or_else(|| self.action.map(h))
        };
        subgroup.elements().iter().map(map).collect()
    }

    fn translations(&self, subgroup: Sequence, relations: &Lattice) -> Translations {
        let origin = zero(relations.width());
        let shift = |h: &Vector| {
            self.known_map(h)
                .map_or_else(|| self.action.act(&origin, h), |m| m.shift.clone())
        };
        let shifts: Vec<Vector> = subgroup.elements().iter().map(shift).collect();
        let index = self.sequence().index(self.group(), &subgroup);
        let mut cells = Translations::new(subgroup, shifts.into_iter(), relations.clone());
        cells.index = index;
        cells
    }

    /// The generators of S that a normal subgroup does not make redundant, and their maps.
    fn movers(&self, normal: &Sequence) -> (Vec<Vector>, Vec<AffineMap>) {
        let sequence = self.sequence();
        let candidates = if normal == sequence {
            0
        } else {
            sequence.len()
        };
        let slots =
            (0..candidates).filter(|&slot| !sequence.index_at(self.group(), normal, slot).is_one());
        let polycyclic =
            slots.map(|slot| (&sequence.elements()[slot], &self.polycyclic_maps()[slot]));
        let top = self.acting.top_generators().iter().zip(&self.maps);
        polycyclic
            .chain(top)
            .map(|(h, map)| (h.clone(), map.clone()))
            .unzip()
    }

    fn finish(&self, mut cells: Translations, relations: Lattice) -> (Step, Lattice) {
        let (movers, maps) = self.movers(&cells.subgroup);
        cells.movers = maps;
        cells.index = cells.index.map(|index| &index * &self.acting.top_order());
        (Step::new(self.acting, cells, movers), relations)
    }
}

/// The largest torsion-free quotient on which the linear parts commute.
fn commutative_quotient(free: &Quotient, maps: &[AffineMap]) -> Quotient {
    let moving = maps.iter().filter(|map| map.linear.is_some());
    let matrices: Vec<Matrix> = moving.map(|map| free.linear(map)).collect();
    let mut defect = Lattice::zero(free.rank());
    for (i, a) in matrices.iter().enumerate() {
        for b in &matrices[..i] {
            let (ab, ba) = (a.times(b), b.times(a));
            defect = defect.plus(ab.rows.iter().zip(&ba.rows).map(|(x, y)| difference(x, y)));
        }
    }
    free.modulo(&defect.spun(&matrices.iter().collect::<Vec<_>>()))
}
