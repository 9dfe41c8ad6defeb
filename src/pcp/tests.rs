//! The group laws, and the fast paths of the collector against the plain ones.

use super::*;
use crate::group::Presented;
use crate::integer::random::{iterations, Random};
use crate::lattice::{zero, Vector};
use serde_json::Value;
use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) fn corpus() -> Vec<Value> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tst/corpus/cases.jsonl");
    let text = std::fs::read_to_string(path).unwrap();
    text.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn vector(value: &Value) -> Vector {
    let int = |v: &Value| Int::from(v.to_string().parse::<num_bigint::BigInt>().unwrap());
    value.as_array().unwrap().iter().map(int).collect()
}

pub(crate) fn elements(value: &Value) -> Vec<Vector> {
    value.as_array().unwrap().iter().map(vector).collect()
}

fn relations(pcp: &Value) -> Vec<Relations> {
    let index = |v: &Value| v.as_u64().unwrap() as usize - 1;
    let letter = |l: &[Int]| (l[0].to_usize().unwrap() - 1, l[1].clone());
    let word = |v: &Value| vector(v).chunks(2).map(letter).collect();
    let unrelated = |order| Relations {
        order,
        ..Relations::default()
    };
    let mut relations: Vec<_> = vector(&pcp["orders"]).into_iter().map(unrelated).collect();
    for r in pcp["powers"].as_array().unwrap() {
        relations[index(&r[0])].power = word(&r[1]);
    }
    for r in pcp["conjugates"].as_array().unwrap() {
        relations[index(&r[1])]
            .conjugates
            .insert(index(&r[0]), word(&r[2]));
    }
    relations
}

pub(crate) fn group(pcp: &Value) -> Arc<Presented> {
    let collector = Collector::new(&relations(pcp)).unwrap();
    Arc::new(Presented::new(Arc::new(collector), None))
}

fn presentations() -> impl Iterator<Item = Vec<Relations>> {
    let distinct: BTreeMap<_, _> = corpus()
        .iter()
        .map(|c| (c["range"].to_string(), relations(&c["range"])))
        .collect();
    distinct.into_values()
}

/// The same relations, with the last generator of order 5, and the first split into one of relative
/// order 3 above its cube.
fn with_torsion(relations: &[Relations]) -> Vec<Relations> {
    let mut relations = relations.to_vec();
    if let Some(last) = relations.last_mut().filter(|last| last.order.is_zero()) {
        last.order = Int::from(5);
    }
    let Ok(collector) = Collector::new(&relations) else {
        return Vec::new();
    };
    if relations.first().is_none_or(|first| !first.order.is_zero()) {
        return relations;
    }
    let shifted = |word: &Word| word.iter().map(|(j, e)| (j + 1, e.clone())).collect();
    let shift = |r: &Relations| Relations {
        order: r.order.clone(),
        power: shifted(&r.power),
        conjugates: r
            .conjugates
            .iter()
            .map(|(j, word)| (j + 1, shifted(word)))
            .collect(),
        ..Relations::default()
    };
    let root = Relations {
        order: Int::from(3),
        power: vec![(1, Int::ONE)],
        ..shift(&relations[0])
    };
    let cube = |j| [(0, Int::from(-3)), (j, Int::ONE), (0, Int::from(3))];
    relations[0].conjugates = (1..relations.len())
        .map(|j| (j, word_of(&collector.collect(&cube(j)))))
        .collect();
    std::iter::once(root)
        .chain(relations.iter().map(shift))
        .collect()
}

fn element(collector: &Collector, mut exponent: impl FnMut() -> Int) -> Vector {
    let word: Word = (0..collector.length()).map(|i| (i, exponent())).collect();
    collector.collect(&word)
}

#[test]
fn the_group_laws_hold() {
    let mut random = Random(5);
    for relations in presentations() {
        let g = Collector::new(&relations).unwrap();
        for _ in 0..iterations(5) {
            let [x, y, z] = [(); 3].map(|()| element(&g, || random.int(4)));
            let [a, b] = [(); 2].map(|()| random.int(9));
            assert_eq!(
                g.product(&g.product(&x, &y), &z),
                g.product(&x, &g.product(&y, &z))
            );
            assert_eq!(g.product(&g.inverse(&x), &x), zero(x.len()));
            assert_eq!(g.product(&x, &g.left_quotient(&x, &y)), y);
            assert_eq!(
                g.product(&g.power(&x, &a), &g.power(&x, &b)),
                g.power(&x, &(&a + &b))
            );
            assert_eq!(g.power(&x, &Int::from(2)), g.product(&x, &x));
        }
    }
}

#[test]
fn hall_polynomials_agree_with_repeated_squaring() {
    let (mut random, mut tested) = (Random(6), 0);
    for relations in presentations().flat_map(|r| [with_torsion(&r), r]) {
        let [fast, mut plain] = [(); 2].map(|()| Collector::new_unchecked(&relations));
        if fast.unitriangular_from > 0 || fast.abelian_from == 0 {
            continue;
        }
        assert!(fast.prepare_polynomials(0));
        plain.unitriangular_from = plain.length();
        tested += 1;
        for _ in 0..iterations(2) {
            let [x, y] = [(); 2].map(|()| element(&fast, || random.int(12)));
            let exponent = random.int(100);
            assert_eq!(fast.product(&x, &y), plain.product(&x, &y));
            assert_eq!(
                fast.power(&x, &exponent),
                fast.power_by_squaring(&x, &exponent)
            );

            let [x, y, z] = [(); 3].map(|()| element(&fast, || random.edgy(100)));
            let left = fast.product(&fast.product(&x, &y), &z);
            assert_eq!(left, fast.product(&x, &fast.product(&y, &z)));
        }
    }
    assert!(tested >= 25, "{tested}");
}

fn is_associative(collector: &Collector) -> bool {
    let mut all = vec![zero(collector.length())];
    let orders: Vector = (0..collector.length())
        .map(|i| collector.relative_order(i).clone())
        .collect();
    let mut next = all[0].clone();
    while crate::lattice::increment(&mut next, &orders) {
        all.push(next.clone());
    }
    let p = |x: &[Int], y: &[Int]| collector.product(x, y);
    let triples = |x: &Vector| {
        all.iter()
            .all(|y| all.iter().all(|z| p(&p(x, y), z) == p(x, &p(y, z))))
    };
    all.iter().all(triples)
}

#[test]
fn a_finite_presentation_is_accepted_exactly_when_collection_is_associative() {
    let (mut random, mut verdicts) = (Random(7), [0, 0]);
    for _ in 0..iterations(400) {
        let mut relations: Vec<Relations> = Vec::new();
        for i in 0..3 {
            let mut word = || {
                (i + 1..3)
                    .map(|j| (j, Int::from_usize(random.below(3))))
                    .collect()
            };
            let (power, conjugates) = (word(), (i + 1..3).map(|j| (j, word())).collect());
            let mut own = Relations {
                power,
                conjugates,
                ..Relations::default()
            };
            own.conjugates.retain(|_, _| random.below(2) == 0);
            own.order = Int::from_usize(1 + random.below(3));
            relations.push(own);
        }
        let unchecked = Collector::new_unchecked(&relations);
        let holds = |i: usize| {
            let own = &relations[i];
            let conjugate = |j: usize| {
                own.conjugates
                    .get(&j)
                    .cloned()
                    .unwrap_or(vec![(j, Int::ONE)])
            };
            let value = |word: &[(usize, Int)]| unchecked.collect(word);
            let g = value(&[(i, Int::ONE)]);
            (i + 1..3).all(|j| {
                unchecked.product(&value(&[(j, Int::ONE)]), &g)
                    == unchecked.product(&g, &value(&conjugate(j)))
            })
        };
        let consistent = is_associative(&unchecked) && (0..3).all(holds);
        assert_eq!(
            Collector::new(&relations).is_ok(),
            consistent,
            "{relations:?}"
        );
        verdicts[usize::from(consistent)] += 1;
    }
    assert!(verdicts.iter().all(|&n| n > 40), "{verdicts:?}");
}
