//! Writes a vector in many others with small coefficients, by lattice reduction.

use crate::integer::Int;
use crate::lattice::{bits, scaled, unit, zero, Lattice, ReducedBasis, Vector};

/// Coefficients of the `vectors`, small in proportion to their positive weights, whose combination is
/// as a rule the `target` modulo the relations.
pub(super) fn digits(vectors: &[(&[Int], Int)], relations: &Lattice, target: &[Int]) -> Vector {
    // Missing the target must cost more than any likely coefficient.
    let largest = vectors.iter().map(|v| bits(v.0)).max().unwrap_or(0);
    let heaviest = vectors.iter().map(|v| v.1.bits()).max().unwrap_or(0);
    let penalty = Int::ONE.shifted((32 + heaviest + bits(target).saturating_sub(largest)) as i64);
    let row =
        |v: &[Int], rest: Vector| Vector::from_iter(scaled(&penalty, v).into_iter().chain(rest));
    let count = vectors.len();
    let rows = vectors
        .iter()
        .enumerate()
        .map(|(i, (v, weight))| row(v, scaled(weight, &unit(count, i))));
    let free = relations.rows().iter().map(|v| row(v, zero(count)));
    let mut rest = row(target, zero(count));
    ReducedBasis::new(free.chain(rows)).shorten(&mut rest);
    let weighted = rest[target.len()..].iter().zip(vectors);
    weighted
        .map(|(a, (_, weight))| -&a.div_floor(weight))
        .collect()
}
