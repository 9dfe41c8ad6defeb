//! One attempt to solve a presentation, by passing to smaller groups until the recogniser takes one.
//!
//! A polycyclic group maps onto a cyclic one, with a polycyclic kernel. A kernel of infinite index
//! has a smaller Hirsch length. Kernels of finite index lead to one, and subgroups of low index lead
//! from a group that is not solvable to one that is. The choices are guesses, but each way back is a
//! proof, and ends in the very group that was presented.

use super::abelian::{betti_number, Abelianisation};
use super::cosets::Cosets;
use super::enumeration::Enumeration;
use super::fibre::Fibration;
use super::letters::{letter, Letter, Relators};
use super::obstruction::{self, decide, within, Failure, Outcome, Subject};
use super::recognition::recognise;
use super::solution::Solution;
use super::tietze::Tietze;
use super::tower::Tower;
use super::{central, low_index};
use crate::control;
use crate::integer::random::Random;

/// The orders of the holonomy in dimensions up to 4 come first. Other primes are a last resort.
const ORDERS: [i64; 8] = [2, 3, 4, 6, 5, 8, 10, 12];
const GREATEST_PRIME: i64 = 200;
const DEEPEST: usize = 60;

/// What a step of the descent may do.
#[derive(Clone, Copy)]
struct Scope {
    depth: usize,
    /// How often it may still pass to a subgroup of finite index in a group that maps onto Z.
    detours: usize,
    /// Whether only a polycyclic group is of use.
    solvable: bool,
}

pub(super) struct Descent {
    /// The number of the attempt. The first makes the plainest choices.
    round: usize,
    random: Random,
    /// The steps that the ways from one group share.
    allowed: u64,
    /// The total length of the given relators.
    given: usize,
    /// The steps of one completion that looks for short relators, and for central words.
    effort: u64,
    central_effort: u64,
    /// How far eliminations may lengthen a presentation, in percent.
    growth: usize,
    /// The moves that it has made on the given relators.
    pub moves: Option<Tietze>,
}

fn read_off(relators: &Relators) -> Outcome<Solution> {
    obstruction::check(relators)?;
    let tower = recognise(relators.count, &relators.syllables())?;
    Ok(Solution::of_tower(&tower, relators.count))
}

impl Descent {
    pub fn new(round: usize, allowed: u64) -> Descent {
        Descent {
            round,
            allowed,
            given: 0,
            random: Random(round as u64),
            effort: allowed / [33, 100, 10, 200, 50, 6][round % 6],
            central_effort: allowed / [33, 10, 66, 4][round % 4],
            growth: [150, 300, 100, 600, 200][round % 5],
            moves: None,
        }
    }

    pub fn run(&mut self, relators: &Relators) -> Outcome<Solution> {
        let scope = Scope {
            depth: 0,
            detours: [0, 1, 2, 1, 3][self.round % 5],
            solvable: false,
        };
        self.given = relators.total();
        self.solve(relators, scope)
    }

    fn share(&self, percent: u64) -> u64 {
        self.allowed.min(control::steps_left()) / 100 * percent
    }

    fn shuffle<T>(&mut self, list: &mut [T]) {
        if self.round > 0 {
            (0..list.len()).for_each(|i| list.swap(i, self.random.below(i + 1)));
        }
    }

    fn solve(&mut self, relators: &Relators, mut scope: Scope) -> Outcome<Solution> {
        control::check_stack();
        scope.depth += 1;
        if scope.depth > DEEPEST {
            return Err(Failure::NotFound);
        }
        obstruction::check(relators)?;
        if scope.depth == 1 || scope.solvable {
            decide!(within(self.share(75), || self.by_centre(relators, 0, scope)));
        }
        let mut tietze = Tietze::new(relators);
        let solution = self.simplified(&mut tietze, scope);
        let solution = solution.map_err(|e| e.of(Subject::Subgroup { index: 1 }))?;
        Ok(tietze.pull_back(solution))
    }

    /// Solves the presentation that the moves end in.
    fn simplified(&mut self, tietze: &mut Tietze, scope: Scope) -> Outcome<Solution> {
        if self.round > 0 {
            let name = |g: usize| Some(letter(g) ^ self.random.below(2) as Letter);
            let mut names = Vec::from_iter((0..tietze.relators.count).map(name));
            self.shuffle(&mut names);
            tietze.rename(names);
        }
        tietze.shorten(0);
        decide!(read_off(&tietze.relators));
        let (mut best, mut idle) = ((usize::MAX, 0), 0);
        loop {
            let before = tietze.relators.clone();
            tietze.shorten(self.growth);
            if tietze.change_pairs() {
                tietze.shorten(self.growth);
            }
            if tietze.relators != before {
                decide!(read_off(&tietze.relators));
            }
            let size = (tietze.relators.count, tietze.relators.total());
            idle = if size < best { 0 } else { idle + 1 };
            best = best.min(size);
            if idle == 2 || !tietze.deduce(self.effort) {
                break;
            }
            decide!(read_off(&tietze.relators));
        }
        if scope.depth == 1 {
            self.moves = Some(tietze.clone());
        }
        obstruction::check(&tietze.relators)?;
        self.by_parts(&tietze.relators, scope)
    }

    fn by_parts(&mut self, relators: &Relators, mut scope: Scope) -> Outcome<Solution> {
        let effort = self.central_effort;
        decide!(within(self.share(50), || self.by_centre(relators, effort, scope)));
        let abelian = Abelianisation::new(relators);
        if abelian.rank > 0 {
            let share = if scope.detours > 0 { 40 } else { 100 };
            decide!(within(self.share(share), || self
                .by_fibre(relators, &abelian, scope)));
            scope.detours = scope.detours.checked_sub(1).ok_or(Failure::NotFound)?;
        }
        let perfect = abelian.rank == 0 && abelian.torsion.is_empty();
        // The given relators have an enumeration of their own.
        let fresh = scope.depth > 1 || relators.total() < self.given / 4 * 3;
        if fresh && (perfect || scope.depth == 1 && self.round % 2 == 1) {
            decide!(self.by_enumeration(relators));
        }
        if !scope.solvable && (perfect || self.round % 3 == 2 && self.random.below(2) == 0) {
            let search = || insoluble_action(relators).ok_or(Failure::NotFound);
            if let Ok(cosets) = within(self.share(if perfect { 80 } else { 20 }), search) {
                return self.by_subgroup(relators, &cosets, scope);
            }
        }
        let cosets = self.cyclic_cover(relators, &abelian);
        self.by_subgroup(relators, &cosets.ok_or(Failure::NotFound)?, scope)
    }

    fn by_centre(&mut self, relators: &Relators, effort: u64, scope: Scope) -> Outcome<Solution> {
        let quotient = central::quotient(relators, effort).ok_or(Failure::NotFound)?;
        let solvable = true;
        let quotient = self.solve(&quotient, Scope { solvable, ..scope });
        let quotient = quotient.map_err(|e| e.of(Subject::Section))?;
        central::extend(relators, &quotient).ok_or(Failure::NotFound)
    }

    fn by_fibre(
        &mut self,
        relators: &Relators,
        abelian: &Abelianisation,
        scope: Scope,
    ) -> Outcome<Solution> {
        let (all, characters) = (relators.words.len(), abelian.onto_integers().into_iter());
        let mut fibrations = Vec::from_iter(characters.map(|c| Fibration::new(relators, c)));
        self.shuffle(&mut fibrations);
        let noise = self.round.min(3);
        fibrations.sort_by_cached_key(|f| f.window(all, 0).size() + self.random.below(1 + noise));
        let some = match self.round % 2 {
            0 => all,
            _ => all - self.random.below(1 + all / 2),
        };
        let scope = Scope {
            detours: 0,
            solvable: true,
            ..scope
        };
        for (which, first, extra) in [(0, some, 0), (0, all, 1), (1, all, 0), (0, all, 3)] {
            let Some(fibration) = fibrations.get(which) else {
                continue;
            };
            let window = fibration.window(first, extra);
            if window.size() as u64 > control::steps_left() / 1000 {
                continue;
            }
            // That a window's group is too large says nothing about the kernel.
            let allowed = self.share(70);
            let solve = || self.solve(&fibration.presentation(&window), scope);
            if let Ok(kernel) = within(allowed, solve) {
                decide!(fibration.extend(&window, &kernel));
            }
        }
        Err(Failure::NotFound)
    }

    fn by_subgroup(
        &mut self,
        relators: &Relators,
        cosets: &Cosets,
        scope: Scope,
    ) -> Outcome<Solution> {
        let index = cosets.index();
        let subgroup = self.solve(&cosets.rewrite(relators), scope);
        let subgroup = subgroup.map_err(|e| e.of(Subject::Subgroup { index }))?;
        let solution = cosets.induce(&subgroup);
        Ok(match subgroup.is_polycyclic() {
            true => solution.settled(),
            false => solution,
        })
    }

    /// The kernel of a map onto a finite cyclic group: if possible one that has more maps onto Z.
    fn cyclic_cover(&mut self, relators: &Relators, abelian: &Abelianisation) -> Option<Cosets> {
        let mut others = Vec::new();
        let orders = ORDERS.into_iter().filter(|&m| abelian.has_quotient(m));
        for order in orders.take(if abelian.rank > 0 { 4 } else { 8 }) {
            let characters = abelian.onto_cyclic(order, 16, &mut self.random);
            for (k, character) in characters.iter().enumerate() {
                let cosets = Cosets::cyclic(character, order);
                if betti_number(&cosets.rewrite(relators)) > abelian.rank {
                    return Some(cosets);
                } else if k == 0 && order <= 6 {
                    others.push(cosets);
                }
            }
        }
        others.sort_by_key(|cosets| cosets.index() == 3);
        self.shuffle(&mut others);
        others.pop().or_else(|| {
            let prime = (2..GREATEST_PRIME).find(|&p| abelian.has_quotient(p))?;
            let character = abelian.onto_cyclic(prime, 1, &mut self.random).pop()?;
            Some(Cosets::cyclic(&character, prime))
        })
    }

    fn by_enumeration(&self, relators: &Relators) -> Outcome<Solution> {
        let words = relators.syllables();
        let mut enumeration = Enumeration::new(relators, &words, self.round);
        let closed = enumeration.advance(self.share(20)) == Some(true);
        let solution = closed.then(|| enumeration.solution(&words));
        solution.flatten().ok_or(Failure::NotFound)
    }
}

/// A subgroup of least index on whose cosets the group does not act solvably.
fn insoluble_action(relators: &Relators) -> Option<Cosets> {
    let mut insoluble = |cosets: &Cosets| {
        let count = cosets.index() * (relators.count - 1) + 1;
        let ones = std::iter::repeat_n(Default::default(), count);
        let trivial = Solution::polycyclic(Tower::trivial().group, ones);
        control::tick(1000);
        !cosets.induce(&trivial).settled().is_polycyclic()
    };
    (5..=128).find_map(|index| low_index::subgroup(relators, index, &mut insoluble))
}
