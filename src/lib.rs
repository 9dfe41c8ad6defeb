//! Twisted conjugacy in polycyclic-by-finite groups.
//!
//! Two homomorphisms H → G make H act on G by g·h = hom1(h)⁻¹ g hom2(h). A [`Pair`] lists and counts
//! the orbits, the Reidemeister classes, decides whether two elements share one, and finds
//! stabilisers. All arithmetic is exact.
//!
//! Limits and cancellation travel by unwinding, so do not build with `panic = "abort"`.
//!
//! ```
//! use twistconj::{Group, Homomorphism, Int, Pair, Presentation};
//!
//! // The infinite dihedral group, and the map that multiplies translations by 4.
//! let mut presentation = Presentation::new(vec![2.into(), Int::ZERO])?;
//! presentation.set_conjugate(1, 0, vec![(1, (-1).into())])?;
//! let group = Group::new(&presentation)?;
//! let element = |a: i64, b: i64| vec![Int::from(a), Int::from(b)];
//! let generators = [element(1, 0), element(0, 1)];
//! let map = Homomorphism::new(&group, &group, &generators, &[element(1, 0), element(0, 4)])?;
//!
//! let pair = Pair::new(&map, &Homomorphism::identity(&group)?)?;
//! assert_eq!(pair.reidemeister_number(None)?, Some(5.into()));
//! assert_eq!(pair.canonical_representative(&element(0, 11))?, element(0, 1));
//! # Ok::<(), twistconj::Error>(())
//! ```
#![deny(unsafe_code)]
#![warn(missing_docs)]

mod affine;
mod api;
mod automorphisms;
mod control;
mod error;
mod ffi;
mod finite;
mod group;
mod integer;
mod lattice;
mod matrix;
mod pcp;
mod regular;
mod residues;
mod space;
mod spectrum;
mod subgroups;
mod twisted;
mod units;
mod words;
mod zeta;

pub use api::{
    Automorphisms, Classes, DirectProduct, Elements, Group, Homomorphism, HomomorphismClasses,
    ImageTable, Matrix, MatrixGroup, Pair, PermutationGroup, PointGroup, Presentation, SpaceGroup,
    Word, WordGroup, ZetaFunction, ZetaKind,
};
pub use control::{set_progress_callback, Limit, Progress, ProgressCallback};
pub use error::{Error, Result};
pub use integer::Int;
