//! Finite groups: quotients as permutation groups, extensions of polycyclic groups by them, and
//! solvable groups in machine words.

mod chain;
mod consistency;
mod extension;
mod least;
mod orderly;
pub(crate) mod packed;
mod permutations;

pub(crate) use chain::{compose, cycle_lengths, identity, invert, Chain, Permutation};
pub(crate) use extension::Extension;
pub(crate) use least::{Least, TwoSided};
pub(crate) use orderly::Orderly;
pub(crate) use permutations::{side, side_by_side, Permutations};
