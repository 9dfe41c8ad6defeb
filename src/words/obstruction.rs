//! Proofs that a presented group is not polycyclic-by-finite. Subgroups and quotients of such a
//! group are such groups too.

use super::abelian::Abelianisation;
use super::letters::{generator, reduced, sign, tick_letters, Relators};
use super::parts::Parts;
use crate::control;
use crate::integer::Int;
use std::fmt;

/// With more generators, pairs of them are not tried.
const MOST_GENERATORS: usize = 24;

#[derive(Clone, Copy)]
pub(super) enum Obstruction {
    /// A subgroup of finite index then maps onto a free group of rank 2 (Baumslag and Pride).
    Deficiency,
    /// Such a group is infinite. If it is amenable, its presentation is aspherical (Hillman), and if
    /// polycyclic-by-finite, it is Z, Z² or the Klein bottle group.
    DeficiencyOne,
    FreeQuotient,
    FreeProduct,
    /// With the stable letter, if that is a generator.
    Hnn(Option<usize>),
    Coxeter,
}

/// The group that has the obstruction.
#[derive(Clone, Copy)]
pub(super) enum Subject {
    Subgroup { index: usize },
    Section,
}

pub(super) struct Proof(Subject, Obstruction);

pub(super) enum Failure {
    Proved(Proof),
    NotFound,
}

pub(super) type Outcome<T> = Result<T, Failure>;

/// Returns from the caller, unless this way has led nowhere.
macro_rules! decide {
    ($outcome:expr) => {
        match $outcome {
            Err(Failure::NotFound) => (),
            outcome => return outcome,
        }
    };
}
pub(super) use decide;

/// Runs a way that may take so many steps.
pub(super) fn within<T>(allowed: u64, way: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    control::attempt(allowed, way).unwrap_or(Err(Failure::NotFound))
}

impl From<Obstruction> for Failure {
    fn from(obstruction: Obstruction) -> Failure {
        Failure::Proved(Proof(Subject::Subgroup { index: 1 }, obstruction))
    }
}

impl Failure {
    /// From the failure for a part of a group, or for other generators of it, that for the group.
    pub fn of(self, part: Subject) -> Failure {
        let Failure::Proved(Proof(subject, obstruction)) = self else {
            return self;
        };
        let subject = match (subject, part) {
            (Subject::Subgroup { index: m }, Subject::Subgroup { index: n }) => m
                .checked_mul(n)
                .map_or(Subject::Section, |index| Subject::Subgroup { index }),
            _ => Subject::Section,
        };
        Failure::Proved(match obstruction {
            Obstruction::Hnn(_) => Proof(subject, Obstruction::Hnn(None)),
            _ => Proof(subject, obstruction),
        })
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "it is not polycyclic-by-finite, as ")?;
        match self.0 {
            Subject::Subgroup { index: 1 } => write!(f, "it "),
            Subject::Subgroup { index } => write!(f, "a subgroup of index {index} "),
            Subject::Section => write!(f, "a quotient of a subgroup "),
        }?;
        f.write_str(match self.1 {
            Obstruction::Deficiency => "needs at least two relators fewer than generators",
            Obstruction::DeficiencyOne => {
                "needs fewer relators than generators, and is not Z, Z^2 or the Klein bottle group"
            }
            Obstruction::FreeQuotient => "maps onto a free group of rank 2",
            Obstruction::FreeProduct => "is a free product, and not the infinite dihedral group",
            Obstruction::Hnn(_) => "is a proper HNN extension",
            Obstruction::Coxeter => "is a Coxeter group with a part that is not finite or affine",
        })?;
        match self.1 {
            Obstruction::Hnn(Some(g)) => write!(f, " with generator {} as stable letter", g + 1),
            _ => Ok(()),
        }
    }
}

/// Whether the generators fall into classes that share no relator, and the exponent sums give a map
/// onto a free product of cyclic groups that has a free subgroup of rank 2.
fn is_free_product(relators: &Relators) -> bool {
    let mut parts = Parts::new(relators.count);
    for word in &relators.words {
        tick_letters(2 * word.len());
        for x in word {
            parts.join(generator(word[0]) as u32, generator(*x) as u32);
        }
    }
    let classes = Vec::from_iter((0..).take(relators.count).map(|g| parts.least(g) as usize));
    if classes.iter().all(|&class| class == 0) {
        return false;
    }
    // Each factor maps onto the integers modulo the divisor of its relators' sums.
    let mut orders = vec![Int::ZERO; relators.count];
    for word in &relators.words {
        let (order, sum) = (
            &mut orders[classes[generator(word[0])]],
            word.iter().map(|&x| sign(x)),
        );
        *order = order.gcd(&Int::from(sum.sum::<i64>()));
    }
    let factors = (0..relators.count).filter(|&g| classes[g] == g && !orders[g].is_one());
    let orders = Vec::from_iter(factors.map(|g| &orders[g]));
    orders.len() > 2 || orders.len() == 2 && orders.iter().any(|&order| *order != Int::from(2))
}

/// Looks for the obstructions that can be read off a presentation.
pub(super) fn check(relators: &Relators) -> Outcome<()> {
    let Relators { count, words } = relators;
    if *count >= words.len() + 2 {
        return Err(Obstruction::Deficiency.into());
    } else if *count == words.len() + 1 {
        let abelian = Abelianisation::new(relators);
        match (abelian.rank, &abelian.torsion[..]) {
            (1 | 2, []) => (),
            (1, [order]) if *order == Int::from(2) => (),
            _ => return Err(Obstruction::DeficiencyOne.into()),
        }
    }
    if is_free_product(relators) {
        return Err(Obstruction::FreeProduct.into());
    }
    let free = |pair: [usize; 2]| {
        words.iter().all(|word| {
            let kept = word.iter().filter(|&&x| pair.contains(&generator(x)));
            tick_letters(word.len());
            reduced(kept.copied()).is_empty()
        })
    };
    let mut pairs = (0..MOST_GENERATORS.min(*count)).flat_map(|s| (0..s).map(move |g| [g, s]));
    match pairs.any(free) {
        true => Err(Obstruction::FreeQuotient.into()),
        false => Ok(()),
    }
}
