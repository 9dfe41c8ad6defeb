//! Presentations that are read off a group's own arithmetic: of a polycyclic section, and of the
//! extension that some elements generate over one which they normalise.

use super::Presented;
use crate::finite::{Chain, Extension};
use crate::integer::Int;
use crate::lattice::{zero, Vector};
use crate::pcp::{word_of, Arithmetic, Collector, Relations};
use std::sync::Arc;

/// The presentation on `generators`, in which `express` writes the elements.
pub(super) fn read_collector(
    group: &Presented,
    generators: &[&Vector],
    orders: &[Int],
    express: impl Fn(&[Int]) -> Vector,
) -> Arc<Collector> {
    let mut relations = Vec::new();
    for (i, order) in orders.iter().enumerate() {
        let x = generators[i];
        let later = generators.iter().enumerate().skip(i + 1);
        let conjugates = later
            .filter(|(_, y)| !(group.in_abelian_tail(x) && group.in_abelian_tail(y)))
            .map(|(j, y)| (j, group.conjugate(y, x)))
            .filter(|(j, image)| image != generators[*j]);
        relations.push(Relations {
            order: order.clone(),
            power: word_of(&express(&group.power(x, order))),
            conjugates: conjugates
                .map(|(j, y)| (j, word_of(&express(&y))))
                .collect(),
            ..Relations::default()
        });
    }
    Arc::new(Collector::new_unchecked(&relations))
}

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
