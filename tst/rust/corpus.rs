//! Every recorded answer of the corpus.

use crate::cases::{self, element, generators, int, list, Problem};
use serde_json::Value;
use std::collections::BTreeSet;
use twistconj::Int;

fn for_each_case(check: impl Fn(&Value, &Problem)) {
    let cases = cases::read();
    assert_eq!(cases.len(), 363);
    for case in cases {
        println!("{}", case["name"]);
        check(&case, &Problem::of(&case));
    }
}

#[test]
fn numbers() {
    for_each_case(|case, problem| {
        let number = problem.number();
        if let Some(expected) = case.get("number") {
            assert_eq!(number, expected.is_number().then(|| int(expected)));
        }
    });
}

#[test]
fn lists_iterators_and_canonical_forms_agree() {
    for_each_case(|case, problem| {
        let (number, pair) = (problem.number(), &problem.pair);
        if number > Some(Int::from(30_000)) {
            return;
        }
        let Some(listed) = pair.representatives(None).unwrap() else {
            return assert!(number.is_none() && pair.classes(None).unwrap().is_none());
        };
        let listed: Vec<Vec<Int>> = listed.iter().map(<[Int]>::to_vec).collect();
        assert_eq!(Some(Int::from(listed.len() as i64)), number);
        assert_eq!(listed[0], problem.one());
        assert!(listed[1..].is_sorted_by(|a, b| a > b));
        assert!(listed.iter().flatten().all(|e| *e >= Int::ZERO));
        for g in listed.iter().step_by(1 + listed.len() / 50) {
            assert_eq!(&pair.canonical_representative(g).unwrap(), g);
        }
        let mut streamed: Vec<_> = pair
            .classes(None)
            .unwrap()
            .unwrap()
            .map(Result::unwrap)
            .collect();
        streamed[1..].sort_by(|a, b| b.cmp(a));
        assert_eq!(streamed, listed);
        if let Some(recorded) = case.get("representatives") {
            let canonical = list(recorded, |g| {
                pair.canonical_representative(&element(g)).unwrap()
            });
            assert_eq!(BTreeSet::from_iter(canonical), BTreeSet::from_iter(listed));
        }
    });
}

#[test]
fn witnesses() {
    for_each_case(|case, problem| {
        for pair in case["pairs"].as_array().unwrap() {
            let (g1, g2) = (element(&pair["g1"]), element(&pair["g2"]));
            let witness = problem.pair.witness(&g1, &g2).unwrap();
            if let Some(expected) = pair.get("conjugate") {
                assert_eq!(expected.as_bool(), Some(witness.is_some()));
            }
            let [c1, c2] = [&g1, &g2].map(|g| problem.pair.canonical_representative(g).unwrap());
            assert_eq!(c1 == c2, witness.is_some());
            assert!(witness.is_none_or(|h| problem.act(&g1, &h) == g2));
        }
    });
}

#[test]
fn coincidence_groups() {
    for_each_case(|case, problem| {
        let one = problem.one();
        let group = twistconj::Homomorphism::coincidence_group(&problem.maps).unwrap();
        assert!(generators(&group)
            .iter()
            .all(|h| problem.act(&one, h) == one));
        if let Some(recorded) = case.get("coincidence") {
            assert!(!list(recorded, |h| group.contains(&element(h)).unwrap()).contains(&false));
        }
    });
}
