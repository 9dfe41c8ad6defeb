//! Finite quotients, as permutation groups, and extensions of polycyclic groups by them.

mod chain;
mod consistency;
mod extension;

pub(crate) use chain::{Chain, Permutation};
pub(crate) use extension::Extension;
