//! Coxeter presentations whose labels are 2, 3, 4, 6 or ∞.
//!
//! Such a group is the Weyl group of a generalised Cartan matrix, and acts faithfully on the root
//! lattice (Tits; Kac, Infinite dimensional Lie algebras, 3.13). So it is a matrix group.

use super::letters::{generator, Relators};
use super::obstruction::{Failure, Obstruction, Outcome};
use crate::control::{self, Limit};
use crate::error::Error;
use crate::group::{Map, Presented};
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::matrix::{Linear, Rational};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The order of the product of each two generators, where it is finite.
fn labels(relators: &Relators) -> Option<FxHashMap<(usize, usize), usize>> {
    let mut labels = FxHashMap::default();
    for word in &relators.words {
        control::tick(1 + word.len() as u64);
        let (g, s) = (generator(word[0]), generator(*word.get(1)?));
        let alternates = |(k, &x): (usize, _)| generator(x) == [g, s][k % 2];
        let fits = word.len() % 2 == 0 && word.iter().enumerate().all(alternates);
        if !fits
            || labels
                .insert((g.min(s), g.max(s)), word.len() / 2)
                .is_some()
        {
            return None;
        }
    }
    let involution = |g: usize| labels.get(&(g, g)) == Some(&1);
    (0..relators.count).all(involution).then_some(labels)
}

fn reflections(relators: &Relators) -> Option<Vec<Rational>> {
    let (labels, n) = (labels(relators)?, relators.count);
    (1..=Limit::Degree.size()).contains(&n).then_some(())?;
    let reflection = |g: usize| {
        control::tick((n * n) as u64);
        let mut matrix = Matrix::identity(n);
        for (s, row) in matrix.rows.iter_mut().enumerate() {
            let entries = match labels.get(&(g.min(s), g.max(s))) {
                _ if g == s => [-1, -1],
                Some(2) => [0, 0],
                Some(3) => [1, 1],
                Some(4) => [1, 2],
                Some(6) => [1, 3],
                None => [2, 2],
                _ => return None,
            };
            row[g] = Int::from(entries[usize::from(g < s)]);
        }
        Some(Rational::new(matrix, &Int::ONE))
    };
    (0..n).map(reflection).collect()
}

/// The group and its generators.
pub(super) fn solve(relators: &Relators) -> Outcome<(Arc<Presented>, Vec<Vector>)> {
    let reflections = reflections(relators).ok_or(Failure::NotFound)?;
    let linear = match control::guard(|| Linear::new(&reflections, relators.count)) {
        Ok(linear) => linear,
        Err(Error::UnsupportedGroup(_)) => return Err(Obstruction::Coxeter.into()),
        Err(Error::Undecided(_)) => return Err(Failure::NotFound),
        Err(error) => control::abort(error),
    };
    let value = |x: &Rational| linear.element(x).expect("a generator is a member");
    let values = reflections.iter().map(value);
    Ok(match Map::onto_polycyclic(&linear.presented) {
        Some(map) => (map.range().clone(), values.map(|x| map.image(&x)).collect()),
        None => (linear.presented.clone(), values.collect()),
    })
}
