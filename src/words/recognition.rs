//! Finds an order of the generators in which a finite presentation is polycyclic.
//!
//! A generator can come first if relators conjugate each other generator by it, and if the others
//! stay related in pairs without it. In a second search it may also be defined by the others. This
//! only guides a search of bounded length. The proof is the tower that is built on the way back.

use super::obstruction::{Failure, Obstruction, Outcome};
use super::shape::{around, conjugating};
use super::tower::Tower;
use super::word::cyclically_reduced;
use crate::control;
use crate::integer::Int;
use crate::pcp::Word;
use rustc_hash::{FxHashMap, FxHashSet};

struct Relator {
    word: Word,
    /// The (g, s) for which it conjugates s by g. With s = g, it defines g by the others.
    links: Vec<(usize, usize)>,
    /// How many of its generators have been taken out.
    missing: usize,
}

struct Search {
    relators: Vec<Relator>,
    /// For each generator, the relators that involve it.
    involving: Vec<Vec<usize>>,
    /// The number of relators among the remaining generators that give each link.
    links: FxHashMap<(usize, usize), usize>,
    failed: FxHashSet<Vec<usize>>,
    steps_left: usize,
    uses_definitions: bool,
    /// A generator that was proved not to normalise all the others.
    stable_letter: Option<usize>,
}

fn generators_of(word: &Word) -> Vec<usize> {
    let mut generators: Vec<usize> = word.iter().map(|letter| letter.0).collect();
    generators.sort_unstable();
    generators.dedup();
    generators
}

impl Search {
    fn new(count: usize, relators: &[Word]) -> Search {
        let words: Vec<Word> = relators.iter().map(|w| cyclically_reduced(w)).collect();
        let (mut involving, mut orders) = (vec![Vec::new(); count], vec![vec![Int::ZERO]; count]);
        for (r, word) in words.iter().enumerate() {
            for g in generators_of(word) {
                control::tick(20 + 4 * word.len() as u64);
                involving[g].push(r);
                if let [(exponent, _)] = &around(word, g)[..] {
                    orders[g].push(exponent.abs());
                }
            }
        }
        for orders in &mut orders {
            orders.sort_unstable();
            orders.dedup();
        }
        let relator = |word: Word| {
            let mut links = Vec::new();
            for g in generators_of(&word) {
                let conjugates = |e: &Int, f: &Int| {
                    let mut orders = orders[g].iter().filter(|order| !order.is_one());
                    orders.any(|r| conjugating(e, f, r).or(conjugating(f, e, r)).is_some())
                };
                match &around(&word, g)[..] {
                    [(exponent, _)] if exponent.abs().is_one() => links.push((g, g)),
                    [(e, u), (f, v)] if conjugates(e, f) => {
                        let single = [u, v].into_iter().filter(|side| side.len() == 1);
                        links.extend(single.map(|side| (g, side[0].0)));
                    }
                    _ => (),
                }
            }
            let missing = 0;
            Relator {
                word,
                links,
                missing,
            }
        };
        let relators: Vec<Relator> = words.into_iter().map(relator).collect();
        let mut links = FxHashMap::default();
        for link in relators.iter().flat_map(|r| &r.links) {
            *links.entry(*link).or_default() += 1;
        }
        Search {
            relators,
            involving,
            links,
            failed: FxHashSet::default(),
            steps_left: 0,
            uses_definitions: false,
            stable_letter: None,
        }
    }

    fn linked(&self, g: usize, s: usize) -> bool {
        (g != s || self.uses_definitions) && self.links.get(&(g, s)).is_some_and(|&count| count > 0)
    }

    fn related(&self, g: usize, s: usize) -> bool {
        let links = [(g, s), (s, g), (g, g), (s, s)];
        links.into_iter().any(|(g, s)| self.linked(g, s))
    }

    /// Takes a generator out, or puts it back. Returns the relators that go or come with it.
    fn toggle(&mut self, g: usize, out: bool) -> Vec<usize> {
        let mut changed = Vec::new();
        for &r in &self.involving[g] {
            control::tick(2);
            let relator = &mut self.relators[r];
            relator.missing = if out {
                relator.missing + 1
            } else {
                relator.missing - 1
            };
            if relator.missing == usize::from(out) {
                changed.push(r);
                for link in &relator.links {
                    let count = self.links.get_mut(link).expect("all links were counted");
                    *count = if out { *count - 1 } else { *count + 1 };
                }
            }
        }
        changed
    }

    /// The group of the relators among the `remaining` generators.
    fn tower(&mut self, remaining: Vec<usize>) -> Option<Tower> {
        control::check_stack();
        if remaining.is_empty() {
            return Some(Tower::trivial());
        } else if self.failed.contains(&remaining) {
            return None;
        }
        control::tick((10 + 2 * remaining.len()) as u64);
        let undefined = Vec::from_iter(remaining.iter().filter(|&&s| !self.linked(s, s)));
        let above_all = |g: &usize| {
            let below = |s: &&&usize| **s == g || self.linked(*g, ***s);
            let count = undefined.iter().take_while(below).count();
            control::tick(count as u64 / 3);
            count == undefined.len()
        };
        let (mut candidates, others): (Vec<usize>, Vec<usize>) =
            remaining.iter().copied().partition(above_all);
        candidates.extend(others.into_iter().filter(|&g| self.linked(g, g)));
        for g in candidates {
            let own = self.toggle(g, true);
            let tower = self.beneath(g, &remaining, &own);
            self.toggle(g, false);
            if tower.is_some() || self.steps_left == 0 {
                return tower;
            }
        }
        self.failed.insert(remaining);
        None
    }

    /// The same with `g` first, which has been taken out with its `own` relators.
    fn beneath(&mut self, g: usize, remaining: &[usize], own: &[usize]) -> Option<Tower> {
        let mut lost = own.iter().flat_map(|&r| &self.relators[r].links);
        if lost.any(|&(a, b)| a != b && a != g && b != g && !self.related(a, b)) {
            return None;
        }
        self.steps_left = self.steps_left.checked_sub(1)?;
        let below = self.tower(remaining.iter().copied().filter(|&s| s != g).collect())?;
        let words: Vec<&Word> = own.iter().map(|&r| &self.relators[r].word).collect();
        let failure = match below.extend(g, &words) {
            Ok(tower) => return Some(tower),
            Err(failure) => failure,
        };
        if failure.proved && remaining.len() == self.involving.len() {
            (self.stable_letter, self.steps_left) = (Some(g), 0);
        }
        None
    }
}

/// The group on `count` generators with these relators.
pub(super) fn recognise(count: usize, relators: &[Word]) -> Outcome<Tower> {
    let mut search = Search::new(count, relators);
    for uses_definitions in [false, true] {
        search.uses_definitions = uses_definitions;
        search.steps_left = 200 + 20 * count;
        search.failed.clear();
        let mut pairs = (0..count).flat_map(|s| (0..s).map(move |g| (g, s)));
        let related = |(g, s)| {
            control::tick(1);
            search.related(g, s)
        };
        if !pairs.all(related) {
            continue;
        } else if let Some(tower) = search.tower((0..count).collect()) {
            return Ok(tower);
        } else if let Some(g) = search.stable_letter {
            return Err(Obstruction::Hnn(Some(g)).into());
        }
    }
    Err(Failure::NotFound)
}
