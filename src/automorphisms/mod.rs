//! The automorphisms of an infinite group, and the R∞ property. docs/automorphisms.md has the proofs.
//!
//! - `tower` finds a characteristic series, with `radicals` and the derivations in `lie`. Its top is a
//!   space group, whose automorphisms `space` finds, and each layer is a `kernel`;
//! - `lifting` carries the automorphisms down it. Those of a layer come from `finite`, `normalisers`,
//!   `forms` or commutators, `extension` says which pairs lift, and `orbit` and `sieve` find generators of
//!   those;
//! - `witness` decides R∞ from their matrices, unless `monomial` or `symplectic` does so from the
//!   derivations;
//! - `outer` lists them modulo the inner ones.

mod element;
mod extension;
mod finite;
mod forms;
mod kernel;
mod lie;
mod lifting;
mod monomial;
mod normalisers;
mod orbit;
mod outer;
mod radicals;
mod sieve;
mod symplectic;
mod tower;
mod witness;

pub(crate) use finite::finite_automorphisms;
pub(crate) use normalisers::{space_automorphism, space_normaliser};
pub(crate) use tower::Tower;
