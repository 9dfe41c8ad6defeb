//! Properties that need no oracle: the answers do not depend on how a problem is put.

use crate::cases::{self, generators, Problem};
use crate::random::{rounds, Random};
use crate::rewrite::{
    as_extension, conjugate, grows_exponentially, map, normal_closure, shuffled, Isomorphism,
};
use std::collections::BTreeSet;
use twistconj::{Group, Homomorphism, Int, Pair};

/// The corpus problems on at most `generators` generators.
fn problems(generators: usize) -> Vec<(String, Problem)> {
    let all = cases::read()
        .into_iter()
        .map(|case| (case["name"].to_string(), Problem::of(&case)));
    let small =
        |p: &Problem| p.source().element_length().max(p.range().element_length()) <= generators;
    all.filter(|(_, problem)| small(problem)).collect()
}

fn for_each_problem(generators: usize, check: impl Fn(&Problem, &mut Random)) {
    for mut random in rounds() {
        for (name, problem) in problems(generators) {
            println!("{name}");
            check(&problem, &mut random);
        }
    }
}

/// In a random subgroup of a group of exponential growth, a stabiliser can need integers of
/// billions of digits. Only the smallest such groups are safe from that.
fn is_wild(problem: &Problem) -> bool {
    let groups = [problem.source(), problem.range()];
    groups.into_iter().any(grows_exponentially) && groups.iter().any(|g| g.element_length() > 3)
}

/// A planted witness is found, up to the stabiliser, and leaves the canonical form alone.
pub fn check_planted(problem: &Problem, g: &[Int], h: &[Int]) {
    let (pair, source, moved) = (&problem.pair, problem.source(), problem.act(g, h));
    let witness = pair.witness(g, &moved).unwrap().unwrap();
    assert_eq!(problem.act(g, &witness), moved);
    let stabiliser = pair.stabiliser(g).unwrap();
    assert!(generators(&stabiliser)
        .iter()
        .all(|s| problem.act(g, s) == g));
    let quotient = source
        .multiply(h, &source.power(&witness, &Int::from(-1)).unwrap())
        .unwrap();
    assert!(stabiliser.contains(&quotient).unwrap());
    let canonical = pair.canonical_representative(g).unwrap();
    assert_eq!(pair.canonical_representative(&moved).unwrap(), canonical);
    assert!(pair.witness(g, &canonical).unwrap().is_some());
}

pub fn check_random(problem: &Problem, random: &mut Random) {
    let (g, h) = (
        random.element(problem.range(), 2),
        random.element(problem.source(), 2),
    );
    check_planted(problem, &g, &h);
    assert_eq!(
        problem
            .pair
            .canonical_representative(&problem.one())
            .unwrap(),
        problem.one()
    );
}

fn listed(problem: &Problem, meeting: Option<&Group>) -> Option<Vec<Vec<Int>>> {
    let number = problem.pair.reidemeister_number(meeting).unwrap();
    let number = number?.to_i64().filter(|&n| n < 1500)?;
    let list = problem.pair.representatives(meeting).unwrap().unwrap();
    assert_eq!(list.len() as i64, number);
    Some(list.iter().map(<[Int]>::to_vec).collect())
}

fn check_isomorphic(old: &Problem, source: &Isomorphism, range: &Isomorphism, random: &mut Random) {
    let new = old.moved(source, range);
    assert_eq!(new.number(), old.number());
    let there = |g: &[Int]| range.there.image(g).unwrap();
    if let Some(list) = listed(&new, None) {
        let back = |g: &Vec<Int>| {
            old.pair
                .canonical_representative(&range.back.image(g).unwrap())
                .unwrap()
        };
        assert_eq!(BTreeSet::from_iter(list.iter().map(back)).len(), list.len());
    }
    let [g1, g2] = [(); 2].map(|()| random.element(old.range(), 1));
    let witness = new.pair.witness(&there(&g1), &there(&g2)).unwrap();
    assert_eq!(
        witness.is_some(),
        old.pair.witness(&g1, &g2).unwrap().is_some()
    );
    let h = source
        .there
        .image(&random.element(old.source(), 2))
        .unwrap();
    check_planted(&new, &there(&g1), &h);

    let stabiliser = generators(&new.pair.stabiliser(&there(&g1)).unwrap());
    let back: Vec<_> = stabiliser
        .iter()
        .map(|h| source.back.image(h).unwrap())
        .collect();
    assert_eq!(
        generators(&old.source().subgroup(&back).unwrap()),
        generators(&old.pair.stabiliser(&g1).unwrap())
    );

    let normal = normal_closure(old.range(), vec![g2]);
    let moved = range
        .group()
        .subgroup(
            &generators(&normal)
                .iter()
                .map(|n| there(n))
                .collect::<Vec<_>>(),
        )
        .unwrap();
    if old.number().is_none_or(|number| number < Int::from(5000)) {
        assert_eq!(
            new.pair.reidemeister_number(Some(&moved)),
            old.pair.reidemeister_number(Some(&normal))
        );
    }
}

#[test]
fn planted_witnesses_are_found() {
    for_each_problem(40, check_random);
}

#[test]
fn planted_witnesses_are_found_in_subgroups() {
    for_each_problem(10, |problem, random| {
        if is_wild(problem) {
            return;
        }
        let subgroup = random.subgroup(problem.source());
        let restricted = [0, 1].map(|i| {
            map(&subgroup, problem.range(), |h| {
                problem.maps[i].image(h).unwrap()
            })
        });
        check_random(&Problem::new(restricted), random);
        let subgroup = random.subgroup(problem.range());
        check_random(
            &Problem::new([(); 2].map(|()| Homomorphism::identity(&subgroup).unwrap())),
            random,
        );
    });
}

#[test]
fn planted_common_witnesses_are_found() {
    for_each_problem(10, |problem, random| {
        let swapped = Problem::new([1, 0].map(|i| problem.maps[i].clone()));
        let h = random.element(problem.source(), 2);
        let parts = [problem, &swapped, problem].map(|p| (p, random.element(p.range(), 1)));
        let parts = parts.map(|(p, g)| (p, p.act(&g, &h), g));
        let question: Vec<_> = parts
            .iter()
            .map(|(p, to, g)| (&p.pair, &g[..], &to[..]))
            .collect();
        let witness = Pair::common_witness(&question).unwrap().unwrap();
        assert!(parts.iter().all(|(p, to, g)| p.act(g, &witness) == *to));
    });
}

#[test]
fn swapping_and_inner_twists_keep_the_number() {
    for_each_problem(40, |problem, random| {
        let twisted = [1, 0].map(|i| {
            let (x, range) = (random.element(problem.range(), 2), problem.range());
            map(problem.source(), range, |h| {
                conjugate(range, &problem.maps[i].image(h).unwrap(), &x)
            })
        });
        assert_eq!(Problem::new(twisted).number(), problem.number());
    });
}

#[test]
fn a_change_of_presentation_changes_nothing() {
    for_each_problem(10, |problem, random| {
        let (source, range) = (
            shuffled(problem.source(), random),
            shuffled(problem.range(), random),
        );
        check_isomorphic(problem, &source, &range, random);
    });
}

#[test]
fn a_polycyclic_group_may_be_given_as_an_extension() {
    for_each_problem(8, |problem, random| {
        if is_wild(problem) {
            return;
        }
        let mut rewrite = |group: &Group| match random.below(4) {
            0 => shuffled(group, random),
            _ => as_extension(group, random),
        };
        let (source, range) = (rewrite(problem.source()), rewrite(problem.range()));
        check_isomorphic(problem, &source, &range, random);
        let subgroup = random.subgroup(range.group());
        check_random(
            &Problem::new([(); 2].map(|()| Homomorphism::identity(&subgroup).unwrap())),
            random,
        );
    });
}

#[test]
fn the_number_multiplies_over_direct_products() {
    let factors = problems(8);
    for mut random in rounds() {
        for _ in 0..200 {
            let [(first, a), (second, b)] = [(); 2].map(|()| &factors[random.below(factors.len())]);
            println!("{first} x {second}");
            let product = a.times(b);
            assert_eq!(
                product.number(),
                a.number().zip(b.number()).map(|(a, b)| &a * &b)
            );
            check_random(&product, &mut random);
        }
    }
}

#[test]
fn a_normal_subgroup_selects_the_classes_that_meet_it() {
    for_each_problem(10, |problem, random| {
        let normal = normal_closure(problem.range(), vec![random.element(problem.range(), 2)]);
        let Some(list) = listed(problem, Some(&normal)) else {
            return;
        };
        assert_eq!(list[0], problem.one());
        assert!(list.iter().all(|n| normal.contains(n).unwrap()));
        let canonical = |n: &Vec<Int>| problem.pair.canonical_representative(n).unwrap();
        let classes = BTreeSet::from_iter(list.iter().map(canonical));
        assert_eq!(classes.len(), list.len());
        assert!((0..10).all(|_| classes.contains(&canonical(&random.element(&normal, 2)))));
    });
}
