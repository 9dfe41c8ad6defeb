//! Finite groups against their orbits, found element by element.

use crate::cases::{self, generators, Problem};
use crate::random::rounds;
use crate::rewrite::map;
use std::collections::BTreeSet;
use twistconj::Int;

pub type Elements = BTreeSet<Vec<Int>>;

pub fn closure(start: Vec<Int>, neighbours: impl Fn(&[Int]) -> Vec<Vec<Int>>) -> Elements {
    let (mut seen, mut queue) = (Elements::from([start.clone()]), vec![start]);
    while let Some(x) = queue.pop() {
        queue.extend(
            neighbours(&x)
                .into_iter()
                .filter(|y| seen.insert(y.clone())),
        );
    }
    seen
}

pub fn check(problem: &Problem) {
    let (range, pair) = (problem.range(), &problem.pair);
    let (own, acting) = (generators(range), generators(problem.source()));
    let mut left = closure(problem.one(), |g| {
        own.iter().map(|x| range.multiply(g, x).unwrap()).collect()
    });
    let list = pair.representatives(None).unwrap().unwrap();
    assert_eq!(problem.number(), Some(Int::from(list.len() as i64)));
    for representative in list.iter() {
        let orbit = closure(representative.to_vec(), |g| {
            acting.iter().map(|h| problem.act(g, h)).collect()
        });
        let index = problem
            .source()
            .index(&pair.stabiliser(representative).unwrap());
        assert_eq!(index, Ok(Some(Int::from(orbit.len() as i64))));
        assert!(orbit.iter().all(|g| left.remove(g)));
        assert_eq!(
            pair.canonical_representative(orbit.last().unwrap())
                .unwrap(),
            representative
        );
        assert!(left
            .last()
            .is_none_or(|g| pair.witness(g, representative) == Ok(None)));
    }
    assert!(left.is_empty());
}

#[test]
fn finite_groups_agree_with_their_orbits() {
    let problems: Vec<_> = cases::read().iter().map(Problem::of).collect();
    let small = |p: &&Problem| {
        p.range()
            .order()
            .unwrap()
            .is_some_and(|order| order <= Int::from(2000))
    };
    assert!(problems.iter().filter(small).count() > 35);
    for mut random in rounds() {
        for problem in problems.iter().filter(small) {
            check(problem);
            let subgroup = random.subgroup(problem.source());
            let restricted = |i: usize| {
                map(&subgroup, problem.range(), |h| {
                    problem.maps[i].image(h).unwrap()
                })
            };
            check(&Problem::new([0, 1].map(restricted)));
        }
    }
}
