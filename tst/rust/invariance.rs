//! Properties that need no oracle: the answers do not depend on how a problem is put.

use crate::cases::{self, generators, Problem};
use crate::random::{rounds, Random};
use crate::rewrite::{
    as_extension, conjugate, grows_exponentially, map, normal_closure, shuffled, Isomorphism,
};
use std::cell::Cell;
use std::collections::BTreeSet;
use twistconj::{Error, Group, Homomorphism, Int, Pair};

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

/// An answer, unless a group of exponential growth makes it too large or its orbit too long.
fn unless_refused<T>(problem: &Problem, answer: twistconj::Result<T>) -> Option<T> {
    let exponential = || grows_exponentially(problem.range());
    match answer {
        Err(Error::LimitExceeded { .. }) if exponential() => None,
        answer => Some(answer.unwrap()),
    }
}

/// A planted witness is found, up to the stabiliser, and leaves the canonical form alone. Returns
/// whether no answer was refused.
fn is_checked_in_full(problem: &Problem, g: &[Int], h: &[Int]) -> bool {
    let (pair, source, moved) = (&problem.pair, problem.source(), problem.act(g, h));
    let Some(witness) = unless_refused(problem, pair.witness(g, &moved)) else {
        return false;
    };
    let witness = witness.unwrap();
    assert_eq!(problem.act(g, &witness), moved);
    assert_eq!(pair.are_conjugate(&moved, g), Ok(true));
    let Some(stabiliser) = unless_refused(problem, pair.stabiliser(g)) else {
        return false;
    };
    if let Some(short) = stabiliser.short_generators().unwrap() {
        assert!(short.iter().all(|s| problem.act(g, s) == g));
        return false;
    }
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
    true
}

pub fn check_planted(problem: &Problem, g: &[Int], h: &[Int]) {
    assert!(is_checked_in_full(problem, g, h));
}

/// Refusals must stay rare, or the tests that allow them would check nothing.
fn tally(answered: bool) {
    thread_local!(static COUNTS: Cell<[usize; 2]> = const { Cell::new([0; 2]) });
    let mut counts = COUNTS.get();
    counts[usize::from(answered)] += 1;
    COUNTS.set(counts);
    assert!(counts[0] <= 5 + counts[1] / 10, "too many refusals");
}

/// Conjugacy in a random subgroup. Its elements are short words in the generators that define it, as
/// with exponential growth its induced sequence is far from short.
fn check_in_subgroup(group: &Group, random: &mut Random) {
    let letters = random.few_elements(group);
    let subgroup = group.subgroup(&letters).unwrap();
    let problem = Problem::new([(); 2].map(|()| Homomorphism::identity(&subgroup).unwrap()));
    let [g, h] = [(); 2].map(|()| random.word(group, &letters, 2));
    tally(is_checked_in_full(&problem, &g, &h));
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
        let (source, range) = (problem.source(), problem.range());
        let letters = random.few_elements(source);
        let subgroup = source.subgroup(&letters).unwrap();
        let restricted = problem.maps.each_ref().map(|hom| {
            let images: Vec<_> = letters.iter().map(|h| hom.image(h).unwrap()).collect();
            Homomorphism::new(&subgroup, range, &letters, &images).unwrap()
        });
        let (g, h) = (random.element(range, 2), random.word(source, &letters, 2));
        tally(is_checked_in_full(&Problem::new(restricted), &g, &h));
        check_in_subgroup(range, random);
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
        let mut rewrite = |group: &Group| match random.below(4) {
            0 => shuffled(group, random),
            _ => as_extension(group, random),
        };
        let (source, range) = (rewrite(problem.source()), rewrite(problem.range()));
        check_isomorphic(problem, &source, &range, random);
        check_in_subgroup(range.group(), random);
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
