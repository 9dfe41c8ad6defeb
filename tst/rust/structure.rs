//! Normalisers, conjugacy of subgroups, cores, Fitting subgroups and abelian invariants.

use crate::brute_force::Elements;
use crate::cases::generators;
use crate::random::{rounds, Random};
use crate::rewrite::{as_extension, conjugate};
use crate::semidirect::{self, ints, lattice_by};
use crate::zoo::{self, are_equal, elements, includes, is_small, permutation_group};
use num_bigint::BigInt;
use twistconj::{Error, Group, Int};

fn groups(random: &mut Random) -> Vec<Group> {
    [zoo::groups(random, 5), semidirect::groups()].concat()
}

fn moved(group: &Group, subgroup: &Group, x: &[Int]) -> Group {
    let own = generators(subgroup).into_iter();
    let conjugates: Vec<_> = own.map(|u| conjugate(group, &u, x)).collect();
    group.subgroup(&conjugates).unwrap()
}

/// One that is as a rule far from normal: on few generators, from a random term of the series.
fn thin_subgroup(group: &Group, random: &mut Random) -> Group {
    let own = generators(group);
    let (count, first) = (1 + random.below(3), random.below(own.len() + 1));
    let mut element = |i: usize| {
        let from = if i == 0 { first / 2 } else { first };
        random.word(group, &own[from..], 1 + i)
    };
    let elements: Vec<_> = (0..count).map(&mut element).collect();
    group.subgroup(&elements).unwrap()
}

#[test]
fn finite_groups_agree_with_their_elements() {
    let mut proper = 0;
    for mut random in rounds() {
        for whole in zoo::groups(&mut random, 3).iter().filter(|g| is_small(g)) {
            for group in [random.subgroup(whole), whole.clone()] {
                let [u, v] = [(); 2].map(|()| thin_subgroup(whole, &mut random));
                let (all, own) = (elements(&group), generators(&u));
                let takes_into = |v: &Group, x: &[Int], own: &[Vec<Int>]| {
                    (own.iter()).all(|y| v.contains(&conjugate(whole, y, x)).unwrap())
                };
                let taking_to = |v: &Group| -> Elements {
                    let fits = |x: &&Vec<Int>| u.order() == v.order() && takes_into(v, x, &own);
                    all.iter().filter(fits).cloned().collect()
                };
                assert_eq!(elements(&group.normaliser(&u).unwrap()), taking_to(&u));
                proper += usize::from(group.normalises(&u) == Ok(false));
                for v in [moved(whole, &u, &random.element(whole, 2)), v] {
                    match group.subgroup_conjugator(&u, &v).unwrap() {
                        Some(x) => assert!(taking_to(&v).contains(&x)),
                        None => assert!(taking_to(&v).is_empty()),
                    }
                }
                let mut core = elements(&u);
                let acting = generators(&group);
                let stays = |y: &[Int], core: &Elements| {
                    (acting.iter()).all(|x| core.contains(&conjugate(whole, y, x)))
                };
                while let Some(y) = core.iter().find(|y| !stays(y, &core)).cloned() {
                    core.remove(&y);
                }
                assert_eq!(elements(&group.core(&u).unwrap()), core);
            }
        }
    }
    assert!(proper > 10);
}

/// A conjugate is planted, and short elements are tried.
#[test]
fn normalisers_and_conjugators_in_any_group() {
    let mut proper = 0;
    for mut random in rounds() {
        for group in groups(&mut random).iter().flat_map(|g| [g; 3]) {
            let (u, x) = (thin_subgroup(group, &mut random), random.element(group, 1));
            let (normaliser, v) = (group.normaliser(&u).unwrap(), moved(group, &u, &x));
            assert!(normaliser.normalises(&u).unwrap() && includes(&normaliser, &u));
            proper += usize::from(!are_equal(group, &normaliser));
            let centraliser = group.centraliser(&generators(&u)).unwrap();
            assert!(includes(&normaliser, &centraliser));
            let other = group.normaliser(&v).unwrap();
            assert!(are_equal(&other, &moved(group, &normaliser, &x)));

            let found = group.subgroup_conjugator(&u, &v).unwrap().unwrap();
            assert!(are_equal(&moved(group, &u, &found), &v));
            let acting = group.subgroup(&[random.element(group, 1)]).unwrap();
            let one = zoo::one(group);
            let met = normaliser.coset_intersection(&x, &acting, &one).unwrap();
            let found = acting.subgroup_conjugator(&u, &v).unwrap();
            assert_eq!(found.is_some(), met.is_some());
            for y in (0..4).map(|_| random.element(group, 1)) {
                let normalises = are_equal(&moved(group, &u, &y), &u);
                assert_eq!(normaliser.contains(&y), Ok(normalises));
            }

            let core = group.core(&u).unwrap();
            assert!(group.normalises(&core).unwrap() && includes(&u, &core));
            let closure = group.normal_closure(&random.subgroup(&u)).unwrap();
            assert_eq!(includes(&core, &closure), includes(&u, &closure));
        }
    }
    assert!(proper > 100);
}

/// In a nilpotent group, a term of the lower central series is finite if its next factor is.
fn is_nilpotent(group: &Group) -> bool {
    let mut term = group.clone();
    while term.order() != Ok(Some(Int::ONE)) {
        let next = group.commutator_subgroup(&term).unwrap();
        match term.index(&next).unwrap() {
            Some(index) if index == Int::ONE || term.order() == Ok(None) => return false,
            _ => term = next,
        }
    }
    true
}

#[test]
fn the_fitting_subgroup_holds_the_nilpotent_normal_closures() {
    for mut random in rounds() {
        for group in groups(&mut random) {
            let fitting = group.fitting_subgroup().unwrap();
            assert!(group.normalises(&fitting).unwrap() && is_nilpotent(&fitting));
            let some = [generators(&group), random.few_elements(&group)].concat();
            let powers = |x: &Vec<Int>| [1, 2, 3].map(|n| group.power(x, &Int::from(n)).unwrap());
            let outside = |x: &Vec<Int>| !fitting.contains(x).unwrap();
            for x in some.iter().flat_map(powers).filter(outside) {
                let closure = group.normal_closure(&group.subgroup(&[x]).unwrap());
                assert!(!is_nilpotent(&closure.unwrap()));
            }
        }
    }
}

/// On Z² ⊗ Z², one generator is hyperbolic and the other is hyperbolic times unipotent.
#[test]
fn a_unipotent_quotient_of_two_hyperbolic_generators() {
    let matrix = |c: i64| [[2, 1, 2 * c, c], [1, 1, c, c], [0, 0, 2, 1], [0, 0, 1, 1]];
    let [a, b] = [0, 1].map(|c| (0, matrix(c).map(Vec::from).to_vec()));
    let group = lattice_by(&[a, b], |_| ());
    let fitting = generators(&group.fitting_subgroup().unwrap());
    assert_eq!(
        (fitting.len(), &fitting[0]),
        (5, &ints(&[1, -1, 0, 0, 0, 0]))
    );
}

/// Their product modulo n is the order of the largest abelian quotient of exponent n.
#[test]
fn abelian_invariants_count_the_abelian_quotients() {
    for mut random in rounds() {
        for group in groups(&mut random) {
            let invariants = group.abelian_invariants().unwrap();
            let invariants: Vec<BigInt> = invariants.iter().map(BigInt::from).collect();
            let divides = |d: &BigInt, a: &BigInt| *a == BigInt::ZERO || a % d == BigInt::ZERO;
            assert!(!invariants.contains(&1.into()));
            assert!(invariants.is_sorted_by(divides));
            let derived = generators(&group.commutator_subgroup(&group).unwrap());
            for n in [2, 3, 4, 120] {
                let power = |x: &Vec<Int>| group.power(x, &Int::from(n)).unwrap();
                let powers: Vec<_> = generators(&group).iter().map(power).collect();
                let kernel = group.subgroup(&[derived.clone(), powers].concat()).unwrap();
                let gcd = |a| {
                    (1..=n)
                        .rfind(|&d| divides(&d.into(), a) && n % d == 0)
                        .unwrap()
                };
                let order: i64 = invariants.iter().map(gcd).product();
                assert_eq!(group.index(&kernel), Ok(Some(Int::from(order))));
            }
        }
    }
}

#[test]
fn a_line_and_a_plane_under_units_in_both_forms() {
    let companion = [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [-1, 0, 3, 0]];
    let group = lattice_by(&[(0, companion.map(Vec::from).to_vec())], |_| ());
    let own = generators(&group);
    let square = group.power(&own[0], &Int::from(2)).unwrap();
    let there = as_extension(&group, &mut Random(1)).there;
    // The even powers of the matrix keep the span of its even powers.
    for (chosen, more) in [
        (&[1][..], None),
        (&[1, 3], Some(square)),
        (&[1, 2, 3], None),
    ] {
        let lattice: Vec<_> = chosen.iter().map(|&i| own[i].clone()).collect();
        let expected: Vec<_> = own[1..].iter().cloned().chain(more).collect();
        let subgroups = [lattice, expected].map(|list| group.subgroup(&list).unwrap());
        let [u, v] = subgroups
            .each_ref()
            .map(|u| there.image_group(Some(u)).unwrap());
        assert!(are_equal(&there.range().normaliser(&u).unwrap(), &v));
        assert!(are_equal(
            &group.normaliser(&subgroups[0]).unwrap(),
            &subgroups[1]
        ));
    }
}

#[test]
fn too_many_conjugates_are_refused() {
    let cycle: Vec<u32> = (1..14).chain([0]).collect();
    let swap: Vec<u32> = [1, 0].into_iter().chain(2..14).collect();
    let group = permutation_group(&[&cycle, &swap]);
    let own = generators(&group).into_iter();
    let [long, short] = <[_; 2]>::try_from(Vec::from_iter(own)).unwrap();
    let normaliser = |x: Vec<Int>| group.normaliser(&group.subgroup(&[x]).unwrap());
    assert_eq!(
        group.index(&normaliser(short).unwrap()),
        Ok(Some(91.into()))
    );
    assert!(matches!(normaliser(long), Err(Error::UnsupportedGroup(_))));
}
