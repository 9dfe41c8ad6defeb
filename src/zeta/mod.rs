//! Fixed point indices and zeta functions of an endomorphism φ. docs/zeta.md has the proofs.
//!
//! - `linear` gives the matrices of φ and of conjugation on the factors of an invariant series;
//! - `endomorphism` counts essential classes with their indices, and passes to an injective map;
//! - `exterior` is the formula for a virtually nilpotent group without torsion;
//! - `functions` adds the classes of finite order to it, and treats the other groups by their terms;
//! - `product` holds the result, and `polynomial` and `modular` its arithmetic.

mod endomorphism;
mod exterior;
mod functions;
mod linear;
mod modular;
mod polynomial;
mod product;
#[cfg(test)]
mod tests;

pub(crate) use endomorphism::{Endomorphism, Weight};
pub(crate) use product::Product;
