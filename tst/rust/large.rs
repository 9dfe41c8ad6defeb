//! Answers that are out of reach of any enumeration.

use crate::cases::{self, generators, Problem};
use crate::random::{rounds, Random};
use crate::rewrite::{grows_exponentially, map, shuffled};
use crate::semidirect::{ints, lattice_by, word};
use num_bigint::BigInt;
use twistconj::{Group, Homomorphism, Int, Presentation};

fn case(name: &str) -> Problem {
    Problem::of(
        cases::read()
            .iter()
            .find(|case| case["name"] == name)
            .unwrap(),
    )
}

/// The endomorphism that multiplies the last exponents by `factors`, against the identity.
fn scaling(group: &Group, factors: &[i64]) -> Problem {
    let factors = [
        vec![1; group.element_length() - factors.len()],
        factors.to_vec(),
    ]
    .concat();
    let scaled = map(group, group, |h| {
        h.iter().zip(ints(&factors)).map(|(e, f)| e * &f).collect()
    });
    Problem::new([scaled, Homomorphism::identity(group).unwrap()])
}

/// The Heisenberg group, with an involution on top that inverts its first two generators.
fn heisenberg_by_inversion() -> Group {
    let mut p = Presentation::new(ints(&[2, 0, 0, 0])).unwrap();
    p.set_conjugate(1, 0, word(&[(1, -1)])).unwrap();
    p.set_conjugate(2, 0, word(&[(2, -1)])).unwrap();
    p.set_conjugate(2, 1, word(&[(2, 1), (3, 1)])).unwrap();
    Group::new(&p).unwrap()
}

#[test]
fn the_infinite_dihedral_group_scaled() {
    // The classes of Z/(k - 1) and of Z/(k + 1) under negation: k + 1 in all, for even k.
    let group = lattice_by(&[(2, vec![vec![-1]])], |_| ());
    let k = 1_000_000_000_000;
    assert_eq!(scaling(&group, &[k]).number(), Some(Int::from(k + 1)));
}

#[test]
fn a_nilpotent_group_with_torsion_on_top() {
    // For even k, the involution fixes one coset of each cokernel of the first layer, and all of the
    // second, so Burnside's lemma gives ((k - 1)² + 1 + (k + 1)² + 1)(k² - 1)/2.
    for k in [2, 4, 10, 30, 1_000_000] {
        let problem = scaling(&heisenberg_by_inversion(), &[k, k, k * k]);
        let expected = &Int::from(k * k + 2) * &Int::from(k * k - 1);
        assert_eq!(problem.number(), Some(expected.clone()));
        if k <= 10 {
            assert_eq!(
                Int::from(problem.pair.classes(None).unwrap().unwrap().count() as i64),
                expected
            );
        }
    }
}

#[test]
fn large_numbers_multiply_over_products_of_mixed_kinds() {
    let reflection = lattice_by(&[(2, vec![vec![1, 0], vec![0, -1]])], |_| ());
    let factors = [
        scaling(&reflection, &[1_000_001, 1_000_000]),
        scaling(&heisenberg_by_inversion(), &[1000, 1000, 1_000_000]),
        case("nilpotent-12"),
        case("abelian-21"),
        case("crystallographic-17"),
        case("solvable-14"),
        case("finite-5"),
        case("double-coset-46"),
        case("double-coset-49"),
        case("finite-37"),
        case("edge-9"),
    ];
    for mut random in rounds() {
        for (i, a) in factors.iter().enumerate() {
            for (j, b) in factors.iter().enumerate() {
                println!("{i} x {j}");
                let (mut product, expected) =
                    (a.times(b), &a.number().unwrap() * &b.number().unwrap());
                // Shuffling hides the factors, so that the formulas have to do the work.
                if product.range().element_length() <= 8
                    && i.max(j) < 7
                    && !grows_exponentially(product.range())
                {
                    let other = shuffled(product.range(), &mut random);
                    product = product.moved(&other, &other);
                }
                assert_eq!(product.number(), Some(expected));
            }
        }
    }
}

fn determinant(mut m: Vec<Vec<BigInt>>) -> BigInt {
    let mut previous = BigInt::from(1);
    while m.len() > 1 {
        let pivot = m.swap_remove(m.iter().position(|row| row[0] != BigInt::ZERO).unwrap());
        let reduced = |row: &Vec<BigInt>| {
            (1..row.len())
                .map(|j| (&row[j] * &pivot[0] - &row[0] * &pivot[j]) / &previous)
                .collect()
        };
        m = m.iter().map(reduced).collect();
        previous = pivot[0].clone();
    }
    m[0][0].magnitude().clone().into()
}

#[test]
fn a_free_abelian_group_of_rank_sixty() {
    let group = Group::new(&Presentation::new(vec![Int::ZERO; 60]).unwrap()).unwrap();
    let mut random = Random(9);
    let images: Vec<_> = (0..60).map(|_| random.element(&group, 5)).collect();
    let hom = Homomorphism::new(&group, &group, &generators(&group), &images).unwrap();
    let problem = Problem::new([hom, map(&group, &group, |h| vec![Int::ZERO; h.len()])]);
    let matrix = images
        .iter()
        .map(|row| row.iter().map(BigInt::from).collect())
        .collect();
    assert_eq!(problem.number(), Some(determinant(matrix).into()));
    crate::invariance::check_random(&problem, &mut random);
}

#[test]
fn huge_exponents_cost_their_bit_length() {
    let huge = Int::from(BigInt::from(10).pow(300));
    for name in [
        "example-1",
        "crystallographic-27",
        "nilpotent-17",
        "nilpotent-36",
        "finite-39",
    ] {
        let group = case(name).range().clone();
        let x = vec![huge.clone(); group.element_length()];
        let y = group.power(&x, &huge).unwrap();
        let successor = group.power(&x, &(&huge + &Int::ONE)).unwrap();
        assert_eq!(group.multiply(&x, &y).unwrap(), successor);
    }
    // A hyperbolic generator to a huge power passes a vector that it fixes or negates.
    let matrix = vec![vec![2, 1, 0], vec![1, 1, 0], vec![0, 0, -1]];
    let group = lattice_by(&[(0, matrix)], |_| ());
    let product = group
        .collect(&[(3, Int::ONE), (0, &huge + &Int::ONE)])
        .unwrap();
    assert_eq!(product[1..], ints(&[0, 0, -1]));
}

#[test]
fn images_that_define_no_map_do_not_explode() {
    let group = case("nilpotent-27").range().clone();
    let mut random = Random(3);
    let own = generators(&group);
    let images: Vec<_> = own.iter().map(|_| random.element(&group, 1)).collect();
    let result = Homomorphism::new(&group, &group, &own[..20], &images[..20]);
    assert!(matches!(result, Err(twistconj::Error::NotHomomorphism(_))));
}

#[test]
fn a_long_tower_of_squares_is_cyclic() {
    let n = 1000;
    let mut tower = Presentation::new(ints(&vec![2; n])).unwrap();
    (1..n).for_each(|i| tower.set_power(i - 1, word(&[(i, 1)])).unwrap());
    let inverse = Group::new(&tower).unwrap().collect(&word(&[(0, -1)]));
    assert_eq!(inverse, Ok(vec![Int::ONE; n]));
}
