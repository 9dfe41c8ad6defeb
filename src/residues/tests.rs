use super::*;
use crate::integer::random::{iterations, Random};
use crate::lattice::{unit, zero};
use std::collections::HashSet;

const EFFORT: usize = 1 << 16;

/// Polynomials in a random matrix, modulo the image of one more and a number, where they are units.
fn random_action(random: &mut Random, modulus: &Int) -> (Vec<Matrix>, Lattice) {
    let d = 1 + random.below(4);
    let theta = Matrix::new(d, (0..d).map(|_| (0..d).map(|_| random.int(2)).collect()));
    let square = theta.times(&theta);
    let polynomial = |random: &mut Random| {
        let coefficients = [(); 3].map(|()| random.int(6));
        let terms = |i: usize| [unit(d, i), theta.rows[i].clone(), square.rows[i].clone()];
        Matrix::new(
            d,
            (0..d).map(|i| Matrix::new(d, terms(i)).apply(&coefficients)),
        )
    };
    let mut relations = Lattice::multiples(d, modulus);
    if random.below(3) == 0 {
        relations = relations.plus(polynomial(random).rows);
    }
    let is_unit = |m: &Matrix| relations.clone().plus(m.rows.clone()) == Lattice::full(d);
    let count = 1 + random.below(3);
    let matrices = (0..40).map(|_| polynomial(random)).filter(is_unit);
    (matrices.take(count).collect(), relations)
}

fn random_point(random: &mut Random, relations: &Lattice) -> Vector {
    let scale = Int::from([1, 1, 2, 3][random.below(4)]);
    let mut point = zero(relations.width());
    point.fill_with(|| &random.int(1000) * &scale);
    relations.reduce(&mut point);
    point
}

#[test]
fn logarithms_agree_with_listing_the_orbit() {
    let mut random = Random(50);
    for _ in 0..iterations(300) {
        let modulus = Int::from([2, 8, 9, 12, 13, 30, 7, 25][random.below(8)]);
        let (matrices, relations) = random_action(&mut random, &modulus);
        let start = random_point(&mut random, &relations);
        let (mut orbit, mut seen) = (vec![start.clone()], HashSet::from([start.clone()]));
        let mut next = 0;
        while next < orbit.len() {
            for matrix in &matrices {
                let mut image = matrix.apply(&orbit[next]);
                relations.reduce(&mut image);
                orbit.extend(seen.insert(image.clone()).then_some(image));
            }
            next += 1;
        }
        let action = Residues::new(matrices, relations.clone(), modulus);
        let stabiliser = action.stabiliser(&start, EFFORT).ok().unwrap();
        assert_eq!(stabiliser.index(), Some(Int::from_usize(orbit.len())));
        let planted = orbit[random.below(orbit.len())].clone();
        for goal in [planted, random_point(&mut random, &relations)] {
            let found = action.transporter([&start, &goal], EFFORT).ok().unwrap();
            assert_eq!(found.is_some(), seen.contains(&goal));
        }
    }
}

#[test]
fn short_exponents_are_found_in_modules_that_cannot_be_split() {
    let mersenne = |n| &Int::ONE.shifted(n) - &Int::ONE;
    let hard = &mersenne(107) * &mersenne(127);
    let mut random = Random(51);
    for modulus in [&hard * &Int::from(1001), hard, Int::ONE.shifted(100)] {
        let (matrices, relations) = random_action(&mut random, &modulus);
        let start = random_point(&mut random, &relations);
        let mut goal = start.clone();
        for matrix in &matrices {
            (0..random.below(40)).for_each(|_| goal = matrix.apply(&goal));
        }
        let action = Residues::new(matrices, relations, modulus);
        let found = action.transporter([&goal, &start], EFFORT).ok().unwrap();
        let [start, goal] = [start, goal].map(|v| action.whole.point(&v));
        assert_eq!(action.moved(&goal, &found.unwrap()), start);
    }
}
