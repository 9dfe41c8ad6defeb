//! Tests of the public Rust interface. `TWISTCONJ_TEST_SCALE` multiplies the random rounds.

mod brute_force;
mod cases;
mod corpus;
mod invariance;
mod random;
mod rewrite;
