//! Groups of every kind, for the tests that hold in all of them.

use crate::brute_force::{closure, Elements};
use crate::cases::{self, generators, Problem};
use crate::random::Random;
use crate::rewrite::{as_extension, grows_exponentially, shuffled};
use crate::semidirect::{self, ints, word};
use twistconj::{Group, Int, Matrix, MatrixGroup, PermutationGroup, Presentation, WordGroup};

pub fn one(group: &Group) -> Vec<Int> {
    vec![Int::ZERO; group.element_length()]
}

pub fn elements(group: &Group) -> Elements {
    let own = generators(group);
    closure(one(group), |g| {
        own.iter().map(|u| group.multiply(u, g).unwrap()).collect()
    })
}

pub fn includes(group: &Group, subgroup: &Group) -> bool {
    group.index(subgroup).is_ok()
}

pub fn are_equal(u: &Group, v: &Group) -> bool {
    u.index(v) == Ok(Some(Int::ONE))
}

pub fn is_small(group: &Group) -> bool {
    group.order().unwrap().is_some_and(|n| n <= Int::from(400))
}

pub fn permutation_group(permutations: &[&[u32]]) -> Group {
    let permutations: Vec<Vec<u32>> = permutations.iter().map(|x| x.to_vec()).collect();
    let quotient = PermutationGroup::new(permutations[0].len(), &permutations).unwrap();
    let trivial = Group::new(&Presentation::new(Vec::new()).unwrap()).unwrap();
    Group::extension(&trivial, &quotient, &vec![vec![]; permutations.len()], None).unwrap()
}

fn matrix_group(degree: usize, matrices: &[&[i64]]) -> Group {
    let matrix = |entries: &&[i64]| Matrix {
        numerators: ints(entries),
        denominator: Int::ONE,
    };
    let matrices: Vec<Matrix> = matrices.iter().map(matrix).collect();
    MatrixGroup::new(degree, &matrices).unwrap().group().clone()
}

/// Some that are not solvable, and some from matrices, relators and products.
pub fn unusual_groups() -> Vec<Group> {
    let alternating = permutation_group(&[&[1, 2, 3, 4, 0], &[1, 2, 0, 3, 4]]);
    let symmetric = permutation_group(&[&[1, 2, 3, 0], &[1, 0, 2, 3]]);
    let with_a_centre = permutation_group(&[&[1, 2, 3, 4, 0, 6, 7, 5], &[1, 0, 2, 3, 4, 5, 6, 7]]);
    let permuting = |images: [usize; 5]| {
        let row = |i| (0..5).map(|j| i64::from(i == j)).collect();
        images.map(row).to_vec()
    };
    let matrices = [permuting([1, 2, 3, 4, 0]), permuting([1, 2, 0, 3, 4])];
    let space = semidirect::scaled_space_group(&matrices, 1).range().clone();
    let doubled = |x: &Vec<Int>| space.power(x, &Int::from(2)).unwrap();
    let even: Vec<_> = generators(&space)[2..].iter().map(doubled).collect();
    let finite = space.quotient(&space.subgroup(&even).unwrap()).unwrap();
    let plane = matrix_group(
        3,
        &[
            &[0, 1, 0, -1, 0, 0, 0, 0, 1],
            &[0, 1, 0, 1, 0, 0, 0, 0, 1],
            &[1, 0, 0, 0, 1, 0, 1, 0, 1],
        ],
    );
    let klein = WordGroup::new(2, &[word(&[(0, 1), (1, 1), (0, -1), (1, 1)])]).unwrap();
    vec![
        alternating.direct_product(klein.group()).unwrap().group,
        symmetric.direct_product(&plane).unwrap().group,
        matrix_group(2, &[&[2, 1, 1, 1], &[0, 1, -1, 0]]),
        finite.range().clone(),
        alternating,
        symmetric,
        with_a_centre,
        space,
        plane,
    ]
}

/// Every `step`-th problem of the corpus on few generators, from a random start.
pub fn problems(random: &mut Random, step: usize) -> Vec<Problem> {
    let all = cases::read().into_iter().skip(random.below(step));
    let chosen = all.step_by(step).map(|case| Problem::of(&case));
    let short = |p: &Problem| p.range().element_length().max(p.source().element_length()) <= 7;
    chosen.filter(short).collect()
}

/// Those, and the ranges of problems in three presentations.
pub fn groups(random: &mut Random, step: usize) -> Vec<Group> {
    let mut groups = unusual_groups();
    for group in problems(random, step).iter().map(Problem::range) {
        groups.push(group.clone());
        groups.push(as_extension(group, random).group().clone());
        if !grows_exponentially(group) {
            groups.push(shuffled(group, random).group().clone());
        }
    }
    groups
}
