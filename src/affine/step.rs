//! Orbits of a group S as finite unions of cells: transporters, stabilisers and least points.

use super::commuting::Commuting;
use super::orbit::{short_transporter, Movers, Orbit, TOLERABLE_ORBIT};
use super::translations::Translations;
use super::{Action, Cells, Cursor, Deferred};
use crate::control::{cached, Limit};
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, Lattice, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::residues::TooHard;
use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

/// The cells to try for a short transporter, before a long orbit is computed in full.
const SHORT_SEARCH: usize = 4096;

/// The efforts for discrete logarithms, in turn. Listing a cell costs about as much as
/// `CELL_EFFORT`, and gets as much time after each.
const EFFORTS: [usize; 4] = [1 << 14, 1 << 18, 1 << 22, usize::MAX];
const CELL_EFFORT: usize = 64;

/// An orbit, or what was wanted of it if that was found without listing it.
#[allow(clippy::large_enum_variant)]
enum Explored<T> {
    Listed(Orbit),
    Solved(T),
}

pub(crate) struct Step {
    acting: Arc<Subgroup>,
    pub(super) cells: Box<dyn Cells>,
    /// Elements of the induced sequence of S, then its top generators.
    movers: Vec<Vector>,
    commuting: OnceLock<Option<Box<Commuting>>>,
}

/// Lexicographic, with 0 < 1 < -1 < 2 < …, so that zero is least and the order of non-negative
/// vectors is the usual one.
pub(super) fn compare(a: &[Int], b: &[Int]) -> Ordering {
    let key = |x: &Int| (x.abs(), x.is_negative());
    a.iter().map(key).cmp(b.iter().map(key))
}

impl Step {
    /// `movers` must include the top generators of `acting`, at the end.
    pub fn new(acting: &Arc<Subgroup>, cells: impl Cells + 'static, movers: Vec<Vector>) -> Step {
        Step {
            acting: acting.clone(),
            cells: Box::new(cells),
            movers,
            commuting: OnceLock::new(),
        }
    }

    pub(super) fn movers(&self) -> Movers {
        Movers {
            polycyclic: self.movers.len() - self.acting.top_generators().len(),
            all: self.movers.len(),
        }
    }

    /// Whether each orbit is one cell.
    pub fn is_linear(&self) -> bool {
        self.movers.is_empty()
    }

    /// Whether, moreover, all points have the same stabiliser.
    pub fn is_uniform(&self) -> bool {
        self.is_linear() && self.cells.is_uniform()
    }

    /// A bound on the number of cells, if finite. It is exact on an abelian layer.
    pub fn size(&self) -> Option<Int> {
        self.cells.bounds().map(Int::product)
    }

    /// The stabiliser of `point` in the normal subgroup alone, if the whole stabiliser might need a
    /// long orbit, or generators too large to be worth computing.
    pub fn partial_stabiliser(&self, group: &Presented, point: &[Int]) -> Option<Sequence> {
        (self.has_long_orbits()).then(|| self.cells.stabiliser(group, point))
    }

    /// Whether an orbit can have so many cells that it is worth avoiding.
    pub fn has_long_orbits(&self) -> bool {
        self.cells.has_long_orbits()
    }

    fn moved(&self) -> impl Fn(&[Int], usize) -> Vector + '_ {
        |cell, mover| self.cells.moved(cell, mover)
    }

    pub(super) fn orbit(&self, cell: Vector) -> Orbit {
        Orbit::new(cell, self.movers(), self.moved())
    }

    /// The cells, if they are a large finite group on which logarithms might apply.
    fn many_cells(&self) -> Option<&Translations> {
        let conceivable = Commuting::is_conceivable(&self.acting, self.movers());
        let cells = self.cells.as_translations().filter(|_| conceivable)?;
        (cells.lattice().index()? > Int::from_usize(TOLERABLE_ORBIT)).then_some(cells)
    }

    fn commuting(&self, group: &Presented) -> Option<&Commuting> {
        let movers = &self.movers[..self.movers().polycyclic];
        let build = || Commuting::new(group, &self.acting, movers, self.many_cells()?);
        cached(&self.commuting, || build().map(Box::new)).as_deref()
    }

    /// Lists the orbit of a cell, unless it is long and logarithms `solve` the question sooner.
    fn explore<'a, T>(
        &'a self,
        group: &Presented,
        cell: Vector,
        solve: impl Fn(&'a Commuting, usize) -> Result<T, TooHard>,
    ) -> Explored<T> {
        let (movers, limit) = (self.movers(), Limit::OrbitSize.size());
        if self.many_cells().is_none() {
            return Explored::Listed(self.orbit(cell));
        }
        let list =
            |most: usize| Orbit::at_most(most.min(limit), cell.clone(), movers, self.moved());
        if let Some(orbit) = list(TOLERABLE_ORBIT / 4) {
            return Explored::Listed(orbit);
        }
        let Some(commuting) = self.commuting(group) else {
            return Explored::Listed(self.orbit(cell));
        };
        for effort in EFFORTS {
            let most = (effort / CELL_EFFORT).min(limit);
            match solve(commuting, effort.min(limit)) {
                Ok(answer) => return Explored::Solved(answer),
                Err(TooHard(length)) if length > Int::from_usize(most) => {}
                Err(_) => match list(most) {
                    Some(orbit) => return Explored::Listed(orbit),
                    None => continue,
                },
            }
        }
        Limit::OrbitSize.exceeded("an orbit has too many points, and its logarithms are too hard")
    }

    /// The number of orbits, if a formula gives it, and, with `thrifty`, is cheaper than a search.
    pub fn count_by_formula(&self, thrifty: bool) -> Option<Int> {
        self.cells.count(self.movers(), thrifty)
    }

    /// The number of orbits, if finite.
    pub fn count(&self) -> Option<Int> {
        if self.is_linear() && self.cells.as_translations().is_some() {
            return self.count_by_formula(true);
        }
        self.count_by_formula(true).or_else(|| {
            let mut cursor = Cursor::new(self)?;
            let mut count = Int::ZERO;
            while cursor.point().is_some() {
                count += &Int::ONE;
                cursor.advance(self);
            }
            Some(count)
        })
    }

    /// Completes `h`, which takes `from` into the cell of `to`, so that it takes it to `to`.
    fn correct(&self, action: &dyn Action, from: &[Int], mut h: Vector, to: &[Int]) -> Vector {
        let (group, reached) = (action.group(), action.act(from, &h));
        if *reached != *to {
            group.multiply(&mut h, &self.cells.transporter(group, &reached, to));
        }
        h
    }

    /// An element that takes one point to the other, if there is one.
    pub fn connection<'a>(
        &'a self,
        action: &'a dyn Action,
        from: &'a [Int],
        to: &'a [Int],
    ) -> Option<Deferred<'a>> {
        let group = action.group();
        if self.is_linear() {
            return self.cells.connection(group, [from, to]);
        }
        let (start, goal) = (self.cells.name(from), self.cells.name(to));
        if start == goal {
            return Some(Box::new(move || self.cells.transporter(group, from, to)));
        }
        let near = |effort: usize| {
            let ends = [&start, &goal];
            short_transporter(group, &self.movers, &self.moved(), ends, effort)
        };
        let effort = || match self.commuting(group) {
            Some(_) => SHORT_SEARCH / 256,
            None => SHORT_SEARCH,
        };
        let solve =
            |commuting: &'a Commuting, effort| commuting.transporter(action, [from, to], effort);
        let h: Deferred = match self.has_long_orbits().then(effort).and_then(near) {
            Some(h) => Box::new(|| h),
            None => match self.explore(group, start.clone(), solve) {
                Explored::Solved(found) => found?,
                Explored::Listed(orbit) => {
                    let index = orbit.points.get_index_of(&goal)?;
                    Box::new(move || orbit.transporter(group, &self.movers, &self.moved(), index))
                }
            },
        };
        Some(Box::new(move || self.correct(action, from, h(), to)))
    }

    /// The orbit of `point`, and the index of its least name.
    fn search(&self, group: &Presented, point: &[Int]) -> (Orbit, usize) {
        // Logarithms give no least point, but can tell at once that an orbit is too long to list.
        let length = |commuting: &Commuting, _| Ok(commuting.fewest_cells(point, EFFORTS[1]));
        let orbit = match self.explore(group, self.cells.name(point), length) {
            Explored::Listed(orbit) => orbit,
            Explored::Solved(length) if length > Int::from_usize(Limit::OrbitSize.size()) => {
                Limit::OrbitSize.exceeded("an orbit has too many points")
            }
            Explored::Solved(_) => self.orbit(self.cells.name(point)),
        };
        let indices = 0..orbit.points.len();
        let index = indices.min_by(|&a, &b| compare(&orbit.points[a], &orbit.points[b]));
        (orbit, index.expect("an orbit has a point"))
    }

    /// The least name in the orbit of `point`.
    pub fn least_name(&self, group: &Presented, point: &[Int]) -> Vector {
        let (orbit, index) = self.search(group, point);
        copy(&orbit.points[index])
    }

    /// That name, and an element that takes the point there.
    pub fn least(&self, action: &dyn Action, point: &[Int]) -> (Vector, Vector) {
        let (orbit, index) = self.search(action.group(), point);
        let least = copy(&orbit.points[index]);
        let h = orbit.transporter(action.group(), &self.movers, &self.moved(), index);
        let h = self.correct(action, point, h, &least);
        (least, h)
    }

    pub fn stabiliser(&self, action: &dyn Action, point: &[Int]) -> Subgroup {
        let group = action.group();
        let sequence = self.cells.stabiliser(group, point);
        if self.is_linear() {
            return sequence.into();
        }
        let solve = |commuting: &Commuting, effort| {
            let found = commuting.stabiliser(action, point, effort)?;
            Ok(self.lifted(action, point, commuting, found))
        };
        let orbit = match self.explore(group, self.cells.name(point), solve) {
            Explored::Listed(orbit) => orbit,
            Explored::Solved(stabiliser) => return stabiliser,
        };
        let fixing = |h: Vector| self.correct(action, point, h, point);
        let moved = &self.moved();
        orbit.stabiliser(group, &self.acting, &self.movers, moved, sequence, fixing)
    }

    /// The stabiliser of a point, from what [`Commuting::stabiliser`] found.
    fn lifted(
        &self,
        action: &dyn Action,
        point: &[Int],
        commuting: &Commuting,
        (exponents, others): (Lattice, Vec<Vector>),
    ) -> Subgroup {
        let group = action.group();
        let fixing = |h: Vector| self.correct(action, point, h, point);
        let mut sequence = self.cells.stabiliser(group, point);
        for h in commuting.echelon_elements(action, point, &exponents) {
            sequence.adjoin_normalising(group, fixing(h));
        }
        if others.is_empty() {
            return sequence.into();
        }
        let known = sequence.elements().iter().rev().cloned();
        Subgroup::generated_by(group, known.chain(others.into_iter().map(fixing)))
    }

    /// Short generators of the stabiliser, if the orbit is infinite and an induced sequence would be
    /// huge. That has an exponent as large as the number of cells in the orbit, where each of r
    /// generators can do with its r-th root.
    pub fn short_stabiliser(&self, action: &dyn Action, point: &[Int]) -> Option<Vec<Vector>> {
        let group = action.group();
        let cells = self.many_cells().filter(|cells| cells.are_infinite())?;
        self.commuting(group)?;
        let solve = |commuting: &Commuting, effort| {
            let (exponents, others) = commuting.stabiliser(action, point, effort)?;
            let short = commuting.short_elements(action, point, &exponents, &cells.subgroup);
            Ok(short.map(|short| others.into_iter().chain(short)))
        };
        let Explored::Solved(elements) = self.explore(group, cells.name(point), solve) else {
            return None;
        };
        let fixing = elements?.map(|h| self.correct(action, point, h, point));
        let translations = cells.stabiliser(group, point);
        Some(
            fixing
                .chain(translations.elements().iter().cloned())
                .collect(),
        )
    }
}
