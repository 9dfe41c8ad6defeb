//! Writes a vector in many others with small coefficients, by lattice reduction.

use crate::integer::Int;
use crate::lattice::{scaled, unit, zero, Lattice, ReducedBasis, Vector};

/// Coefficients of the `vectors`, small in proportion to their costs, whose combination is as a rule
/// the `target` modulo the relations.
pub(super) fn digits(vectors: &[(&[Int], u64)], relations: &Lattice, target: &[Int]) -> Vector {
    let weight = |cost: u64| Int::from(cost.clamp(1, 1 << 30) as i64);
    // Missing the target must cost more than any likely coefficient.
    let penalty = Int::ONE.shifted(48);
    let row =
        |v: &[Int], rest: Vector| Vector::from_iter(scaled(&penalty, v).into_iter().chain(rest));
    let count = vectors.len();
    let rows = vectors
        .iter()
        .enumerate()
        .map(|(i, (v, cost))| row(v, scaled(&weight(*cost), &unit(count, i))));
    let free = relations.rows().iter().map(|v| row(v, zero(count)));
    let mut rest = row(target, zero(count));
    ReducedBasis::new(free.chain(rows)).shorten(&mut rest);
    let weighted = rest[target.len()..].iter().zip(vectors);
    weighted
        .map(|(a, (_, cost))| -&a.div_floor(&weight(*cost)))
        .collect()
}
