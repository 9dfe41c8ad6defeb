//! Groups given by generators and relators, and elements as words.

mod abelian;
mod arrivals;
mod central;
mod conjugation;
mod consequences;
mod cosets;
mod coxeter;
mod descent;
mod digits;
mod distortion;
mod enumeration;
mod fibre;
mod letters;
mod low_index;
mod obstruction;
mod parts;
mod recognition;
mod regular;
mod rotations;
mod rules;
mod search;
mod shape;
mod short;
mod solution;
mod spelling;
mod table;
mod tietze;
mod tower;
mod whitehead;
mod word;
mod wreath;

pub(crate) use search::Recognised;
pub(crate) use short::ShortWords;
pub(crate) use spelling::Spelling;
pub(crate) use word::{check_length, evaluate};
