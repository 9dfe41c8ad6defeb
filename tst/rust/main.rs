//! Tests of the public Rust interface.

mod cases;
mod corpus;
