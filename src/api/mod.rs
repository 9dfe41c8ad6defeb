//! The public interface: it checks the arguments, moves them into each group's model, and guards
//! the call.

mod automorphisms;
mod dynamics;
mod elements;
mod group;
mod homomorphism;
mod matrix;
mod pair;
mod permutation;
mod presentation;
mod product;
mod space;
mod spectrum;
mod subgroups;
mod words;

pub use crate::pcp::Word;
pub use automorphisms::{Automorphisms, PointGroup};
pub use dynamics::{ZetaFunction, ZetaKind};
pub use elements::Elements;
pub use group::Group;
pub use homomorphism::Homomorphism;
pub use matrix::{Matrix, MatrixGroup};
pub use pair::{Classes, Pair};
pub use permutation::PermutationGroup;
pub use presentation::Presentation;
pub use product::DirectProduct;
pub use space::SpaceGroup;
pub use spectrum::{HomomorphismClasses, ImageTable};
pub use words::WordGroup;

use crate::error::{Error, Result};

fn expect_length(what: &str, found: usize, expected: usize) -> Result<()> {
    if found == expected {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!(
        "{what} has length {found}, not {expected}"
    )))
}

fn expect_index(what: &str, index: usize, count: usize) -> Result<()> {
    if index < count {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!(
        "{what} index {index} (from 0) is out of range: there are {count}"
    )))
}
