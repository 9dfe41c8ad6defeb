//! Twisted conjugacy in polycyclic-by-finite groups.
#![deny(unsafe_code)]
#![warn(missing_docs)]

mod affine;
mod api;
mod control;
mod error;
mod ffi;
mod finite;
mod group;
mod integer;
mod lattice;
mod pcp;
mod twisted;

pub use api::{Classes, Elements, Group, Homomorphism, Pair, PermutationGroup, Presentation, Word};
pub use control::{set_progress_callback, Limit, Progress, ProgressCallback};
pub use error::{Error, Result};
pub use integer::Int;
