//! The C ABI: marshalling over the public Rust interface, and the crate's only unsafe code.
//!
//! cbindgen turns these modules, in this order, into `include/twistconj.h`, so the comments on
//! exported items are written for C. Every function here has one safety contract, stated at the
//! top of the header: a pointer is null, or a live handle, or an array of the stated length.
#![allow(unsafe_code, non_camel_case_types)]

mod status;

mod settings;

mod vector;

mod group;

mod extension;

mod matrix;

mod homomorphism;

mod words;

mod pair;

mod iterator;

mod subgroups;

mod spectrum;

mod dynamics;

mod space;

mod automorphisms;

mod flat;
mod pointer;

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/twistconj.h"));
    let committed = include_str!("../../include/twistconj.h");
    assert!(generated == committed, "run `make header`");
}
