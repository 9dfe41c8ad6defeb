//! The methods that avoid long orbits and huge integers, against the plain ones.

use crate::cases::{self, generators, Problem};
use crate::invariance::check_planted;
use crate::random::{rounds, Random};
use crate::rewrite::{conjugate, map, shuffled};
use crate::semidirect::{ints, lattice_by, word, Matrix};
use std::collections::HashSet;
use twistconj::{Error, Group, Homomorphism, Int, Limit, Pair, Presentation};

fn matrix(size: usize, entry: impl Fn(usize, usize) -> i64) -> Matrix {
    let row = |i| (0..size).map(|j| entry(i, j)).collect();
    (0..size).map(row).collect()
}

fn times(a: &Matrix, b: &Matrix) -> Matrix {
    matrix(a.len(), |i, j| {
        (0..a.len()).map(|k| a[i][k] * b[k][j]).sum()
    })
}

fn kronecker(a: &Matrix, b: &Matrix) -> Matrix {
    let n = b.len();
    matrix(a.len() * n, |i, j| a[i / n][j / n] * b[i % n][j % n])
}

fn identity(size: usize) -> Matrix {
    matrix(size, |i, j| i64::from(i == j))
}

/// A polynomial in ζ, on the cyclotomic integers for a prime p. The terms are its exponents.
fn cyclotomic(p: usize, terms: impl Iterator<Item = usize> + Clone) -> Matrix {
    let count = |i: usize, j: usize| terms.clone().filter(|t| (i + t) % p == j).count() as i64;
    matrix(p - 1, |i, j| count(i, j) - count(i, p - 1))
}

/// Those integers by their cyclotomic units.
fn number_field(p: usize) -> Group {
    let units = (2..=p / 2).map(|a| (0, cyclotomic(p, 0..a)));
    let all = std::iter::once((p as i64, cyclotomic(p, 1..2))).chain(units);
    lattice_by(&all.collect::<Vec<_>>(), |_| ())
}

fn conjugacy(group: &Group) -> Problem {
    Problem::new([(); 2].map(|()| Homomorphism::identity(group).unwrap()))
}

/// A prefix, then a random vector of the lattice.
fn above(prefix: &[i64], group: &Group, random: &mut Random) -> Vec<Int> {
    let rest = (prefix.len()..group.element_length()).map(|_| random.below(19) as i64 - 9);
    ints(&prefix.iter().copied().chain(rest).collect::<Vec<_>>())
}

/// Canonical representatives list the orbit.
#[test]
fn logarithms_decide_as_listed_orbits_do() {
    // The second group has complex conjugation on top, which does not commute with the units.
    let real = cyclotomic(5, [1, 4].into_iter());
    let bar = matrix(4, |i, j| cyclotomic(5, 5 - i..6 - i)[0][j]);
    let galois = lattice_by(&[(2, bar), (5, cyclotomic(5, 1..2)), (0, real)], |p| {
        p.set_conjugate(1, 0, word(&[(1, 4)])).unwrap();
    });
    let mut answers = HashSet::new();
    for mut random in rounds() {
        for (group, prefix) in [(number_field(7), [1, 5, -2]), (galois.clone(), [0, 0, 9])] {
            let plain = conjugacy(&group);
            let scale = |h: &[Int]| {
                [
                    &h[..3],
                    &h[3..].iter().map(|e| e * &11.into()).collect::<Vec<_>>(),
                ]
                .concat()
            };
            let scaled = Problem::new([map(&group, &group, scale), plain.maps[1].clone()]);
            for (problem, prefix) in [(plain, prefix), (scaled, [0; 3])] {
                for _ in 0..6 {
                    let [g1, g2] = [(); 2].map(|()| above(&prefix, &group, &mut random));
                    let [c1, c2] = [&g1, &g2].map(|g| problem.pair.canonical_representative(g));
                    let answer = problem.pair.are_conjugate(&g1, &g2).unwrap();
                    assert_eq!(answer, c1.unwrap() == c2.unwrap());
                    answers.insert(answer);
                    check_planted(&problem, &g1, &random.element(&group, 60));
                }
            }
        }
    }
    assert_eq!(answers.len(), 2);
}

#[test]
fn logarithms_in_a_prime_field_of_twelve_digits() {
    // p = 2q + 1 for a prime q, and p ≡ 7 modulo 8. So 2 generates the squares, and -1 is none.
    let (p, q) = (999_999_999_959, 499_999_999_979);
    let mut presentation = Presentation::new(ints(&[q, p])).unwrap();
    presentation.set_conjugate(1, 0, word(&[(1, 2)])).unwrap();
    let group = Group::new(&presentation).unwrap();
    let (problem, [one, square]) = (conjugacy(&group), [1, 9].map(|a| ints(&[0, a])));
    let witness = problem.pair.witness(&one, &square).unwrap().unwrap();
    assert_eq!(problem.act(&one, &witness), square);
    assert_eq!(problem.pair.witness(&one, &ints(&[0, p - 9])), Ok(None));
    let centraliser = problem.pair.stabiliser(&one).unwrap();
    assert_eq!(centraliser.order(), Ok(Some(p.into())));
}

#[test]
fn a_stabiliser_has_short_generators_or_is_refused() {
    let too_large = |e: Error| {
        matches!(
            e,
            Error::LimitExceeded {
                limit: Limit::IntegerBits,
                ..
            }
        )
    };
    let mut random = Random(5);
    let group = number_field(11);
    let (problem, g) = (
        conjugacy(&group),
        above(&[1, 3, -2, 4, 1], &group, &mut random),
    );
    let stabiliser = problem.pair.stabiliser(&g).unwrap();
    let short = stabiliser.short_generators().unwrap().unwrap();
    assert!(short.len() >= 4 && short.iter().all(|h| problem.act(&g, h) == g));
    assert_eq!(
        (stabiliser.order(), group.index(&stabiliser)),
        (Ok(None), Ok(None))
    );
    assert!(stabiliser.generators().is_err_and(too_large));

    // With one hyperbolic generator, an orbit of 10⁸ cells leaves nothing short.
    let sol = lattice_by(&[(0, vec![vec![2, 1], vec![1, 1]])], |_| ());
    let scale = |h: &[Int]| {
        vec![
            h[0].clone(),
            &h[1] * &100_000_008.into(),
            &h[2] * &100_000_008.into(),
        ]
    };
    let pair = Pair::new(
        &map(&sol, &sol, scale),
        &Homomorphism::identity(&sol).unwrap(),
    )
    .unwrap();
    assert!(pair.stabiliser(&ints(&[0, 1, 0])).is_err_and(too_large));
    assert_eq!(
        pair.are_conjugate(&ints(&[0, 1, 0]), &ints(&[0, 2, 0])),
        Ok(false)
    );
}

#[test]
fn short_generators_generate_the_stabiliser() {
    let (group, mut random) = (number_field(7), Random(2));
    let problem = conjugacy(&group);
    let mut stabilisers = (3..12).map(|e| {
        let g = above(&[1, e, -2], &group, &mut random);
        problem.pair.stabiliser(&g).unwrap()
    });
    let stabiliser = stabilisers.find(|s| s.short_generators().unwrap().is_some());
    let stabiliser = stabiliser.unwrap();
    // The stabiliser meets the lattice trivially, so its image in the units determines it.
    let units = Group::new(&Presentation::new(ints(&[7, 0, 0])).unwrap()).unwrap();
    let [short, sequence] = [
        stabiliser.short_generators().unwrap().unwrap(),
        stabiliser.generators().unwrap(),
    ]
    .map(|list| {
        units
            .subgroup(&list.iter().map(|h| h[..3].to_vec()).collect::<Vec<_>>())
            .unwrap()
    });
    assert_eq!(generators(&short), generators(&sequence));
}

#[test]
fn simultaneous_conjugacy_in_any_order() {
    let group = number_field(13);
    let plain = conjugacy(&group);
    let invert = |h: &[Int]| [&h[..6], &h[6..].iter().map(|e| -e).collect::<Vec<_>>()].concat();
    let twisted = Problem::new([map(&group, &group, invert), plain.maps[1].clone()]);
    for mut random in rounds() {
        for problem in [&plain, &twisted] {
            let (x, h) = (random.element(&group, 10), random.element(&group, 300));
            let mut from = vec![x.clone(), group.power(&x, &2.into()).unwrap()];
            from.extend((0..3).map(|_| random.element(&group, 10)));
            for _ in 0..3 {
                from.rotate_left(2);
                let mut to: Vec<_> = from.iter().map(|g| problem.act(g, &h)).collect();
                let solve = |to: &[Vec<Int>]| {
                    let ends = from.iter().zip(to);
                    let all: Vec<_> = ends.map(|(a, b)| (&problem.pair, &a[..], &b[..])).collect();
                    Pair::common_witness(&all).unwrap()
                };
                assert_eq!(solve(&to).as_ref(), Some(&h));
                // Each condition can still be met alone.
                to[1] = problem.act(&to[1], &generators(&group)[6]);
                assert_eq!(solve(&to), None);
            }
        }
    }
}

/// Units on a lattice, under a finite group that does not commute with them. With each, the number
/// of generators above the lattice, and elements that generate with it a subgroup of finite index
/// that acts commutatively.
fn units_under_finite_groups() -> Vec<(Group, usize, Vec<Vec<i64>>)> {
    let (u, one) = (cyclotomic(7, 0..2), identity(6));
    let rotation = matrix(3, |i, j| i64::from((i + 1) % 3 == j));
    let block = |k: usize| {
        let entry = |i: usize, j: usize| if i / 6 == k { &u } else { &one }[i % 6][j % 6];
        (
            0,
            matrix(18, |i, j| if i / 6 == j / 6 { entry(i, j) } else { 0 }),
        )
    };
    let factors = [
        (3, kronecker(&rotation, &one)),
        block(0),
        block(1),
        block(2),
    ];
    let wreath = lattice_by(&factors, |p| {
        (0..3).for_each(|k| {
            p.set_conjugate(1 + k, 0, word(&[(1 + (k + 1) % 3, 1)]))
                .unwrap()
        });
    });
    // The dihedral group of order 8 has central commutators. The unit is in a Jordan block.
    let (swap, sign) = (vec![vec![0, 1], vec![1, 0]], vec![vec![1, 0], vec![0, -1]]);
    let jordan = kronecker(&vec![vec![1, 1], vec![0, 1]], &vec![vec![2, 1], vec![1, 1]]);
    let factors = [
        (0, kronecker(&swap, &jordan)),
        (2, kronecker(&sign, &identity(4))),
        (2, matrix(8, |i, j| -i64::from(i == j))),
    ];
    let class_two = lattice_by(&factors, |p| {
        p.set_conjugate(1, 0, word(&[(1, 1), (2, 1)])).unwrap()
    });
    vec![
        (wreath, 4, identity(4)[1..].to_vec()),
        (class_two, 3, vec![vec![1, 0, 0], vec![0, 0, 1]]),
    ]
}

#[test]
fn units_under_a_finite_group_agree_with_trying_each_coset() {
    for mut random in rounds() {
        for (group, k, commuting) in units_under_finite_groups() {
            let own = generators(&group);
            let padded = |x: &Vec<i64>| [ints(x), own[0][k..].to_vec()].concat();
            let all: Vec<_> = commuting
                .iter()
                .map(padded)
                .chain(own[k..].to_vec())
                .collect();
            let (subgroup, problem) = (group.subgroup(&all).unwrap(), conjugacy(&group));
            let step = own.iter().find(|x| !subgroup.contains(x).unwrap()).unwrap();
            for _ in 0..2 {
                let (g, h) = (
                    above(&vec![0; k], &group, &mut random),
                    random.element(&group, 5),
                );
                check_planted(&problem, &g, &h);
                let moved = problem.act(&g, &h);
                for other in [group.power(&moved, &(-1).into()).unwrap(), moved] {
                    let mut images = std::iter::successors(Some(g.clone()), |x| {
                        Some(conjugate(&group, x, step))
                    })
                    .take(3);
                    let plain = images.any(|x| {
                        subgroup
                            .conjugator(&[x], std::slice::from_ref(&other))
                            .unwrap()
                            .is_some()
                    });
                    assert_eq!(problem.pair.are_conjugate(&g, &other), Ok(plain));
                }
            }
        }
    }
}

/// Z⁴ by a hyperbolic and a unipotent block in a skew basis, and that basis of the blocks.
fn skew_group() -> (Group, Matrix) {
    let basis = [[1, 0, 1, 0], [0, 1, 0, 1], [1, 0, 2, 0], [0, 1, 0, 2]];
    let inverse = [[2, 0, -1, 0], [0, 2, 0, -1], [-1, 0, 1, 0], [0, -1, 0, 1]];
    let blocks = [[2, 1, 0, 0], [1, 1, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1]];
    let [basis, inverse, blocks] = [basis, inverse, blocks].map(|m| matrix(4, |i, j| m[i][j]));
    (
        lattice_by(&[(0, times(&times(&inverse, &blocks), &basis))], |_| ()),
        basis,
    )
}

#[test]
fn a_unipotent_part_in_a_skew_basis() {
    let (group, basis) = skew_group();
    let point = |v: [i64; 4]| {
        let entry = |j: usize| (0..4).map(|i| v[i] * basis[i][j]).sum();
        ints(
            &std::iter::once(0)
                .chain((0..4).map(entry))
                .collect::<Vec<_>>(),
        )
    };
    let (pair, far) = (conjugacy(&group).pair, 1_000_000_000_000);
    let witness = pair.witness(&point([0, 0, 1, 0]), &point([0, 0, 1, far]));
    assert_eq!(witness, Ok(Some(ints(&[far, 0, 0, 0, 0]))));
    assert_eq!(
        pair.witness(&point([1, 0, 1, 0]), &point([1, 0, 1, far])),
        Ok(None)
    );
    for v in [[0, 0, 1, far], [1, 0, 1, far], [0, 0, far, 7]] {
        let canonical = pair.canonical_representative(&point(v)).unwrap();
        assert!(canonical.iter().all(|e| e.to_i64().is_some()));
        assert_eq!(pair.are_conjugate(&point(v), &canonical), Ok(true));
    }
}

#[test]
fn a_large_power_conjugates_as_its_roots_do() {
    // The Heisenberg group times Z², on generators that mix the two.
    let mut p = Presentation::new(ints(&[0; 6])).unwrap();
    p.set_conjugate(2, 1, word(&[(2, 1), (5, 1)])).unwrap();
    p.set_conjugate(1, 0, word(&[(1, 1), (2, 1), (3, 1)]))
        .unwrap();
    p.set_conjugate(2, 0, word(&[(2, 1), (3, 1)])).unwrap();
    p.set_conjugate(3, 0, word(&[(3, 2), (4, 1)])).unwrap();
    p.set_conjugate(4, 0, word(&[(3, 1), (4, 1)])).unwrap();
    let heisenberg = Group::new(&p).unwrap();
    let slow = ints(&[0, 0, 3, 0, -3, 5]);
    let small = |x: &[Int]| x.iter().all(|e| e.to_i64().is_some());
    for (group, x) in [(heisenberg, slow), (skew_group().0, ints(&[0, 1, 3, 2, 6]))] {
        let t = |e: i64| group.collect(&word(&[(0, e)])).unwrap();
        for sign in [1, -1] {
            let stepwise = (0..25).fold(x.clone(), |y, _| conjugate(&group, &y, &t(sign * 201)));
            assert_eq!(conjugate(&group, &x, &t(sign * 5025)), stepwise);
            assert!(small(&conjugate(&group, &x, &t(sign << 40))));
        }
    }
}

#[test]
fn a_subgroup_of_a_product_of_exponential_groups() {
    let mut p = Presentation::new(ints(&[2, 0, 0, 0, 2, 0, 0, 0])).unwrap();
    for t in [1, 5] {
        p.set_conjugate(t + 1, t, word(&[(t + 1, -2), (t + 2, -1)]))
            .unwrap();
        p.set_conjugate(t + 2, t, word(&[(t + 1, -1), (t + 2, -1)]))
            .unwrap();
    }
    let group = Group::new(&p).unwrap();
    let words = [
        &[(0, 1), (4, 1)][..],
        &[(1, 3), (2, 8), (3, 6), (5, 1)],
        &[(6, 1)],
        &[(7, 1)],
        &[(1, 60)],
    ];
    let given = words.map(|letters| group.collect(&word(letters)).unwrap());
    let subgroup = group.subgroup(&given).unwrap();
    assert!(given.iter().all(|x| subgroup.contains(x).unwrap()));
    let inclusion = Homomorphism::new(&subgroup, &group, &given, &given).unwrap();
    let trivial = map(&subgroup, &group, |h| vec![Int::ZERO; h.len()]);
    let index = group.index(&subgroup).unwrap();
    assert!(index.is_some() && Problem::new([inclusion, trivial]).number() == index);
}

#[test]
fn clumsy_presentations_of_products() {
    let all = cases::read();
    let case = |name: &str| Problem::of(all.iter().find(|case| case["name"] == name).unwrap());
    let factors = [
        ["crystallographic-27", "example-9"],
        ["double-coset-53", "crystallographic-26"],
        ["example-14", "example-20"],
    ];
    for mut random in rounds() {
        for [a, b] in factors.map(|names| names.map(case)) {
            let good = a.times(&b);
            let forms = [good.source(), good.range()].map(|group| shuffled(group, &mut random));
            let clumsy = good.moved(&forms[0], &forms[1]);
            let list = clumsy.pair.representatives(None).unwrap().unwrap();
            assert_eq!(Some(Int::from(list.len() as i64)), good.number());
            crate::invariance::check_random(&clumsy, &mut random);
        }
    }
}
