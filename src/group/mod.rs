//! Polycyclic-by-finite groups: subgroups, series, changes of presentation, and homomorphisms.

mod basis;
mod clumsiness;
mod layers;
mod lifting;
mod map;
mod model;
mod presented;
mod product;
mod quotient;
mod relators;
mod rewriting;
mod series;
mod solvable;
mod subgroup;

pub(crate) use layers::{Layer, Layered};
pub(crate) use map::{Defect, Map};
pub(crate) use model::Model;
pub(crate) use presented::Presented;
pub(crate) use product::Product;
pub(crate) use quotient::Section;
pub(crate) use relators::Lexicon;
pub(crate) use series::{
    derived_series, derived_subgroup, next_central_term, nilpotent_series, Factor,
};
pub(crate) use subgroup::Subgroup;
