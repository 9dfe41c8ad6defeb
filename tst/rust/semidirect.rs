//! Lattices extended by matrix groups, for the actions that the corpus lacks.

use crate::cases::Problem;
use crate::invariance::check_random;
use crate::random::rounds;
use crate::rewrite::map;
use twistconj::{Group, Homomorphism, Int, PermutationGroup, Presentation, Word};

pub type Matrix = Vec<Vec<i64>>;

pub fn ints(v: &[i64]) -> Vec<Int> {
    v.iter().copied().map(Int::from).collect()
}

pub fn word(letters: &[(usize, i64)]) -> Word {
    letters.iter().map(|&(i, e)| (i, Int::from(e))).collect()
}

/// Zᵈ by generators with these relative orders and matrices. `top` sets their other relations.
pub fn lattice_by(generators: &[(i64, Matrix)], top: impl Fn(&mut Presentation)) -> Group {
    let (k, d) = (generators.len(), generators[0].1.len());
    let orders = generators.iter().map(|g| g.0).chain(vec![0; d]);
    let mut presentation = Presentation::new(orders.map(Int::from).collect()).unwrap();
    for (i, (_, matrix)) in generators.iter().enumerate() {
        for (j, row) in matrix.iter().enumerate() {
            presentation
                .set_conjugate(k + j, i, (k..).zip(ints(row)).collect())
                .unwrap();
        }
    }
    top(&mut presentation);
    Group::new(&presentation).unwrap()
}

fn blocks(entries: [[[[i64; 2]; 2]; 2]; 2]) -> Matrix {
    let row = |r: usize| {
        (0..4)
            .map(|c| entries[r / 2][c / 2][r % 2][c % 2])
            .collect()
    };
    (0..4).map(row).collect()
}

const O: [[i64; 2]; 2] = [[0, 0], [0, 0]];
const I: [[i64; 2]; 2] = [[1, 0], [0, 1]];
const U: [[i64; 2]; 2] = [[2, 1], [1, 1]];

/// Groups whose linear parts are infinite, and not commutative or not semisimple.
pub fn groups() -> Vec<Group> {
    let swap = vec![vec![0, 1], vec![1, 0]];
    let dihedral = lattice_by(&[(2, swap), (0, vec![vec![0, 1], vec![-1, 3]])], |p| {
        p.set_conjugate(1, 0, word(&[(1, -1)])).unwrap();
    });
    let factors = [
        (2, blocks([[O, I], [I, O]])),
        (0, blocks([[U, O], [O, I]])),
        (0, blocks([[I, O], [O, U]])),
    ];
    let wreath = lattice_by(&factors, |p| {
        p.set_conjugate(1, 0, word(&[(2, 1)])).unwrap();
        p.set_conjugate(2, 0, word(&[(1, 1)])).unwrap();
    });
    let jordan = lattice_by(&[(0, blocks([[U, I], [O, U]]))], |_| ());
    let mixed = lattice_by(&[(0, blocks([[U, I], [O, [[0, 1], [-1, 0]]]]))], |_| ());
    let (a, b) = (
        blocks([[[[-1, 1], [0, -1]], O], [O, U]]),
        blocks([[I, O], [O, [[-1, 0], [0, -1]]]]),
    );
    vec![
        dihedral,
        wreath,
        jordan,
        mixed,
        lattice_by(&[(0, a), (0, b)], |_| ()),
    ]
}

#[test]
fn conjugacy_under_infinite_linear_groups() {
    for mut random in rounds() {
        for group in groups() {
            let problem = Problem::new([(); 2].map(|()| Homomorphism::identity(&group).unwrap()));
            assert_eq!(problem.number(), None);
            (0..40).for_each(|_| check_random(&problem, &mut random));
            // Elements of the lattice, whose orbits are those of the linear group.
            let lattice = group
                .derived_series()
                .unwrap()
                .into_iter()
                .rev()
                .nth(1)
                .unwrap();
            for _ in 0..20 {
                let (g, h) = (random.element(&lattice, 3), random.element(&group, 4));
                crate::invariance::check_planted(&problem, &g, &h);
            }
        }
    }
}

#[test]
fn double_cosets_under_infinite_linear_groups() {
    for mut random in rounds() {
        for group in groups() {
            for _ in 0..10 {
                let subgroup = random.subgroup(&group);
                let inclusion = map(&subgroup, &group, <[Int]>::to_vec);
                let trivial = map(&subgroup, &group, |h| vec![Int::ZERO; h.len()]);
                let cosets = Problem::new([trivial, inclusion.clone()]);
                assert_eq!(cosets.number(), group.index(&subgroup).unwrap());
                check_random(&cosets, &mut random);
            }
        }
    }
}

/// The lattice of rank d by the group that some matrices generate, which permutes the orbits of the
/// unit vectors, and the endomorphism that scales translations, against the identity.
pub fn scaled_space_group(matrices: &[Matrix], scale: i64) -> Problem {
    let d = matrices[0].len();
    let mut points: Matrix = (0..d)
        .map(|i| (0..d).map(|j| i64::from(i == j)).collect())
        .collect();
    let (mut permutations, mut next) = (vec![Vec::new(); matrices.len()], 0);
    while let Some(v) = points.get(next).cloned() {
        for (matrix, permutation) in matrices.iter().zip(&mut permutations) {
            let image: Vec<i64> = (0..d)
                .map(|j| (0..d).map(|i| v[i] * matrix[i][j]).sum())
                .collect();
            let position = points.iter().position(|p| *p == image);
            permutation.push(position.unwrap_or(points.len()) as u32);
            points.extend(position.is_none().then_some(image));
        }
        next += 1;
    }
    let quotient = PermutationGroup::new(points.len(), &permutations).unwrap();
    let lattice = Group::new(&Presentation::new(vec![Int::ZERO; d]).unwrap()).unwrap();
    let action: Vec<Vec<_>> = matrices
        .iter()
        .map(|m| m.iter().map(|row| ints(row)).collect())
        .collect();
    let group = Group::extension(&lattice, &quotient, &action, None).unwrap();
    let letters = |scale: i64| -> Vec<_> {
        let letter = |i| group.collect(&word(&[(i, if i < matrices.len() { 1 } else { scale })]));
        (0..matrices.len() + d)
            .map(|i| letter(i).unwrap())
            .collect()
    };
    Problem::new(
        [scale, 1].map(|s| Homomorphism::new(&group, &group, &letters(1), &letters(s)).unwrap()),
    )
}

#[test]
fn the_alternating_group_permuting_five_coordinates() {
    let matrix = |images: [usize; 5]| {
        images
            .map(|i| (0..5).map(|j| i64::from(i == j)).collect())
            .to_vec()
    };
    let problem = scaled_space_group(&[matrix([1, 2, 3, 4, 0]), matrix([1, 2, 0, 3, 4])], 3);
    assert_eq!(problem.number(), Some(Int::from(188)));
    assert_eq!(
        problem.pair.representatives(None).unwrap().unwrap().len(),
        188
    );
    for mut random in rounds() {
        (0..20).for_each(|_| check_random(&problem, &mut random));
    }
}

#[test]
fn the_weyl_group_of_e6() {
    let joined = |i: usize, j: usize| {
        [(0, 2), (2, 3), (1, 3), (3, 4), (4, 5)].contains(&(i.min(j), i.max(j)))
    };
    let entry = |s: usize, i: usize, j: usize| match (i == j, j == s) {
        (true, true) => -1,
        (true, false) => 1,
        (false, hit) => i64::from(hit && joined(i, s)),
    };
    let reflection = |s| {
        (0..6)
            .map(|i| (0..6).map(|j| entry(s, i, j)).collect())
            .collect()
    };
    let problem = scaled_space_group(&(0..6).map(reflection).collect::<Vec<_>>(), 2);
    let list = problem.pair.representatives(None).unwrap().unwrap();
    assert_eq!(problem.number(), Some(Int::from(list.len() as i64)));
    for mut random in rounds() {
        let g = random.element(problem.range(), 2);
        let canonical = problem.pair.canonical_representative(&g).unwrap();
        assert!(list.iter().any(|listed| listed == canonical));
        check_random(&problem, &mut random);
    }
}
