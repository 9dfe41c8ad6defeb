//! The extension that some elements of a group generate over a polycyclic subgroup which they
//! normalise, read off that group's own arithmetic.

use crate::finite::{Chain, Extension};
use crate::integer::Int;
use crate::lattice::{zero, Vector};
use crate::pcp::{Arithmetic, Collector};
use std::sync::Arc;

/// `start` times the lifts u(k-1, cₖ₋₁)⋯u(0, c₀).
pub(super) fn lift(
    group: &impl Arithmetic,
    start: Vector,
    transversals: &[Vec<Vector>],
    coordinates: &[usize],
) -> Vector {
    let factors = transversals.iter().zip(coordinates).rev();
    factors.fold(start, |x, (level, &c)| group.product(&x, &level[c]))
}

/// The extension, and for each level of the chain the lifts of its transversal. `top` lifts the
/// chain's generators, and is not empty. `normal` presents the subgroup on `generators`, in which
/// `express` writes its elements.
pub(super) fn lifted_extension(
    group: &impl Arithmetic,
    chain: Chain,
    top: &[Vector],
    generators: &[&Vector],
    normal: &Arc<Collector>,
    express: impl Fn(&[Int]) -> Vector,
) -> (Extension, Vec<Vec<Vector>>) {
    let (one, times) = (zero(top[0].len()), |x: &Vector, y: &Vector| {
        group.product(x, y)
    });
    let letters = chain.evaluate_letters(top.to_vec(), &one, times, |x| group.inverse(x));
    let value = |letters: &[Vector], word: &[usize]| {
        word.iter().fold(one.clone(), |x, &letter| {
            group.product(&x, &letters[letter])
        })
    };
    let transversals = chain.evaluate(&one, |x, letter| group.product(x, &letters[letter]));
    let tail = |rule| {
        let right = lift(group, one.clone(), &transversals, &chain.right_side(rule));
        express(&group.left_quotient(&right, &value(&letters, &chain.left_side(rule))))
    };
    // No tails stand for trivial ones.
    let tails: Vec<Vector> = match generators {
        [] => Vec::new(),
        _ => chain.rules().into_iter().map(tail).collect(),
    };
    let action = |x: &Vector| {
        let image = |y: &&Vector| express(&group.conjugate(y, x));
        generators.iter().map(image).collect()
    };
    let action = letters.iter().map(action).collect();
    let extension = Extension::new_unchecked(Arc::new(chain), normal.clone(), action, &tails);
    (extension, transversals)
}
