//! From any finite presentation to its group: the cheap ways first, then ever longer attempts.

use super::coxeter;
use super::descent::Descent;
use super::letters::Relators;
use super::obstruction::{self, Failure, Outcome};
use super::recognition::recognise;
use crate::control::{self, Limit};
use crate::error::{Error, Result};
use crate::group::Presented;
use crate::lattice::Vector;
use crate::pcp::Word;
use std::sync::Arc;

/// The steps of the first attempt. Each further one has a third more.
const FIRST_ATTEMPT: u64 = 1_500_000;

/// The group of a finite presentation.
pub(crate) struct Recognised {
    pub presented: Arc<Presented>,
    /// The value of each given generator.
    pub values: Vec<Vector>,
    /// The given generator that each polycyclic one is, if the presentation is polycyclic.
    pub names: Option<Vec<usize>>,
}

type Found = (Arc<Presented>, Vec<Vector>);

/// Relators that are too long to write out are imposed in the end.
fn search(count: usize, words: &[Word]) -> Outcome<Found> {
    let (relators, all) = Relators::written_out(count, words);
    if all {
        obstruction::check(&relators)?;
        match control::attempt(u64::MAX, || coxeter::solve(&relators)) {
            None | Some(Err(Failure::NotFound)) => (),
            Some(outcome) => return outcome,
        }
    }
    let (mut round, mut allowed) = (0, FIRST_ATTEMPT);
    while control::steps_left() > 0 {
        let mut descent = Descent::new(round, allowed);
        let descend = || {
            let solution = descent.run(&relators)?.imposing(words);
            Ok(solution.ok_or(Failure::NotFound)?.presented())
        };
        match control::attempt(allowed, descend) {
            Some(Ok(found)) => return Ok(found),
            Some(Err(Failure::Proved(proof))) if all => return Err(Failure::Proved(proof)),
            _ => (),
        }
        let enumerate = || Ok::<_, Failure>(descent.by_enumeration(&relators, words)?.presented());
        if let Some(Ok(found)) = control::attempt(allowed / 3, enumerate) {
            return Ok(found);
        }
        control::tick(FIRST_ATTEMPT / 1000);
        (round, allowed) = (round + 1, allowed.saturating_add(allowed / 3));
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
