//! Automorphisms of space groups, and the R∞ property. docs/space-groups.md has the proofs.
//!
//! An automorphism is conjugation by an affine map whose linear part D normalises the point group F in
//! GL(n, Z). Its Reidemeister number is finite exactly when det(1 - A·D) ≠ 0 for every A in F.
//!
//! - `motions` writes a group as affine maps, and `points` chooses their basis;
//! - `automorphisms` finds the D that occur, and the automorphisms of each.

mod automorphisms;
mod motions;
mod points;
#[cfg(test)]
mod tests;

pub(crate) use automorphisms::{Automorphism, Normaliser};
pub(crate) use motions::Motions;
pub(crate) use points::{least_generators, reduced_basis};
