//! Tests of the public Rust interface. `TWISTCONJ_TEST_SCALE` multiplies the random rounds.

mod automorphisms;
mod brute_force;
mod cases;
mod coincidences;
mod corpus;
mod errors;
mod invariance;
mod large;
mod maps;
mod presentations;
mod random;
mod rewrite;
mod semidirect;
mod short_words;
mod structure;
mod subgroups;
mod walls;
mod zoo;
