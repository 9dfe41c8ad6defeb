//! All the maps into a finite group, and the Reidemeister numbers that they have.
//!
//! `search` finds the homomorphisms up to inner automorphisms, one generator of the source at a time,
//! by the instructions of a `program`. It multiplies in a `table` if the range is small, and otherwise
//! in the `large` group itself. The spectra then need only the maps on conjugacy classes.

mod abelian;
mod automorphisms;
mod classes;
mod cosets;
mod large;
mod numbers;
mod program;
mod relators;
mod search;
mod table;
#[cfg(test)]
mod tests;
mod total;

pub(crate) use abelian::primary;
pub(crate) use classes::{MapClasses, Source};
pub(crate) use numbers::{
    automorphism_generators, coincidence_spectrum, extended_spectrum, spectrum, total_spectrum,
};
