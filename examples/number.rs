//! The Reidemeister number of an endomorphism of the Heisenberg group, from Rust.

use twistconj::{Group, Homomorphism, Int, Pair, Presentation, Result};

fn elements(exponents: [[i64; 3]; 3]) -> Vec<Vec<Int>> {
    exponents.map(|x| x.map(Int::from).to_vec()).to_vec()
}

fn main() -> Result<()> {
    // Three generators of infinite order, numbered from 0, with g2^g1 = g2 g3.
    let mut presentation = Presentation::new(vec![Int::ZERO; 3])?;
    presentation.set_conjugate(1, 0, vec![(1, Int::ONE), (2, Int::ONE)])?;
    let group = Group::new(&presentation)?;

    let generators = elements([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
    let images = elements([[3, 0, 0], [0, 4, 0], [0, 0, 12]]);
    let scaling = Homomorphism::new(&group, &group, &generators, &images)?;

    let pair = Pair::new(&scaling, &Homomorphism::identity(&group)?)?;
    match pair.reidemeister_number(None)? {
        Some(number) => println!("R = {number}"),
        None => println!("R is infinite"),
    }
    Ok(())
}
