//! From any finite presentation to its group: the cheap ways first, then ever longer attempts.

use super::abelian::Abelianisation;
use super::coxeter;
use super::descent::Descent;
use super::enumeration::Enumeration;
use super::letters::Relators;
use super::obstruction::{self, decide, within, Failure, Outcome};
use super::recognition::recognise;
use super::tietze::Tietze;
use super::word::evaluate;
use crate::control::{self, Limit};
use crate::error::{Error, Result};
use crate::group::Presented;
use crate::lattice::Vector;
use crate::pcp::Word;
use std::sync::Arc;

/// The steps that the first descent has for one group. Each further one has a tenth more.
const FIRST_ATTEMPT: u64 = 1_500_000;
/// It has this many times more for a chain of subgroups, since each of those is progress.
const CHAIN: u64 = 8;

/// The group of a finite presentation.
pub(crate) struct Recognised {
    pub presented: Arc<Presented>,
    /// The value of each given generator.
    pub values: Vec<Vector>,
    /// The given generator that each polycyclic one is, if the presentation is polycyclic.
    pub names: Option<Vec<usize>>,
}

type Found = (Arc<Presented>, Vec<Vector>);

/// The enumerations of the given relators, which go on between the descents.
struct Enumerations<'a> {
    running: Vec<Enumeration>,
    words: &'a [Word],
}

impl<'a> Enumerations<'a> {
    fn new(relators: &Relators, words: &'a [Word]) -> Enumerations<'a> {
        let start = |variant| {
            control::attempt(FIRST_ATTEMPT / 10, || {
                Enumeration::new(relators, words, variant)
            })
        };
        let running = (0..2).filter_map(start).collect();
        Enumerations { running, words }
    }

    /// Each has the steps of the last descent, divided by this. A descent has the less to go on, and
    /// the group is the likelier to be finite, the smaller its abelianisation is.
    fn divisor(relators: &Relators) -> u64 {
        match control::attempt(FIRST_ATTEMPT, || Abelianisation::new(relators)) {
            Some(abelian) if abelian.rank == 0 && abelian.torsion.is_empty() => 1,
            Some(abelian) if abelian.rank == 0 => 8,
            _ => 12,
        }
    }

    /// Each takes about so many steps. One that closes may take most of those that are left.
    fn advance(&mut self, allowed: u64) -> Option<Found> {
        for mut enumeration in std::mem::take(&mut self.running) {
            match enumeration.advance(allowed) {
                Some(true) => {
                    let finish = || Some(enumeration.solution(self.words)?.presented());
                    let found = control::attempt(control::steps_left() / 4 * 3, finish);
                    if let Some(found) = found.flatten() {
                        return Some(found);
                    }
                }
                Some(false) => self.running.push(enumeration),
                None => (),
            }
        }
        None
    }
}

/// If the moves end in a Coxeter presentation.
fn as_coxeter(tietze: &Tietze) -> Outcome<Found> {
    within(u64::MAX, || {
        let (group, values) = coxeter::solve(&tietze.relators)?;
        let values = tietze.old_values(values, |values, word| evaluate(&group, values, word));
        Ok((group, values))
    })
}

/// Relators that are too long to write out are imposed in the end.
fn search(count: usize, words: &[Word]) -> Outcome<Found> {
    let (relators, all) = Relators::written_out(count, words);
    if all {
        obstruction::check(&relators)?;
        decide!(as_coxeter(&Tietze::new(&relators)));
    }
    let mut enumerations = Enumerations::new(&relators, words);
    let (mut round, mut allowed, mut share) = (0, FIRST_ATTEMPT, FIRST_ATTEMPT / 60);
    let mut divisor = None;
    while control::steps_left() > 0 {
        if let Some(found) = enumerations.advance(share) {
            return Ok(found);
        }
        let start = control::steps();
        let mut descent = Descent::new(round, allowed);
        let descend = || {
            let solution = descent.run(&relators)?;
            solution.imposing(words).ok_or(Failure::NotFound)
        };
        match control::attempt(allowed.saturating_mul(CHAIN), descend) {
            Some(Ok(solution)) => return Ok(solution.presented()),
            Some(Err(Failure::Proved(proof))) if all => return Err(Failure::Proved(proof)),
            _ => control::tick(FIRST_ATTEMPT / 1000),
        }
        if let Some(moves) = descent.moves.filter(|_| all) {
            decide!(as_coxeter(&moves));
        }
        let spent = allowed.max(control::steps() - start);
        share = spent / *divisor.get_or_insert_with(|| Enumerations::divisor(&relators));
        (round, allowed) = (round + 1, allowed.saturating_add(allowed / 10));
    }
    Err(Failure::NotFound)
}

impl Recognised {
    /// The error is `UnsupportedGroup` with a proof. A search that runs out meets `SearchSteps`.
    pub fn new(count: usize, relators: &[Word]) -> Result<Recognised> {
        let outcome = match recognise(count, relators) {
            Ok(tower) => {
                return Ok(Recognised {
                    values: (0..count).map(|g| tower.values[&g].clone()).collect(),
                    presented: Arc::new(Presented::new(tower.group, None)),
                    names: Some(tower.names),
                })
            }
            Err(Failure::NotFound) => {
                control::attempt(Limit::SearchSteps.get(), || search(count, relators))
            }
            Err(proved) => Some(Err(proved)),
        };
        match outcome {
            Some(Ok((presented, values))) => Ok(Recognised {
                presented,
                values,
                names: None,
            }),
            Some(Err(Failure::Proved(proof))) => Err(Error::UnsupportedGroup(proof.to_string())),
            _ => Limit::SearchSteps.exceeded(
                "the search for a polycyclic subgroup of finite index ran out, with no proof that \
                 there is none; raise SearchSteps to search longer",
            ),
        }
    }
}
