//! Each method against a plainer one, on small permutation groups.

use super::classes::{MapClasses, Source};
use super::numbers::{coincidence_by_trees, extended_by_trees};
use super::relators::presentation;
use super::table::{Element, Table};
use super::{coincidence_spectrum, extended_spectrum, spectrum, total_spectrum};
use crate::finite::{Chain, Extension};
use crate::group::{Map, Model, Presented};
use crate::integer::Int;
use crate::lattice::increment;
use crate::pcp::{Collector, Relations};
use std::collections::BTreeSet;
use std::sync::Arc;

fn permuting(generators: &[&[u32]]) -> Model {
    let generators: Vec<Vec<u32>> = generators.iter().map(|x| x.to_vec()).collect();
    let chain = Arc::new(Chain::new(generators[0].len(), &generators));
    let (normal, letters) = (
        Arc::new(Collector::new_unchecked(&[])),
        chain.letter_count(),
    );
    let extension = Extension::new_unchecked(chain, normal.clone(), vec![vec![]; letters], &[]);
    Model::new(&Arc::new(Presented::new(normal, Some(extension))), None)
}

fn abelian(orders: &[i64]) -> Model {
    let cyclic = |&order: &i64| Relations {
        order: order.into(),
        ..Relations::default()
    };
    let collector = Collector::new_unchecked(&Vec::from_iter(orders.iter().map(cyclic)));
    Model::new(&Arc::new(Presented::new(Arc::new(collector), None)), None)
}

fn quaternions() -> Model {
    permuting(&[&[1, 2, 3, 0, 5, 6, 7, 4], &[4, 7, 6, 5, 2, 1, 0, 3]])
}

fn groups() -> Vec<Model> {
    vec![
        abelian(&[]),
        abelian(&[2, 4]),
        abelian(&[6, 3]),
        quaternions(),
        permuting(&[&[1, 2, 0], &[1, 0, 2]]),
        permuting(&[
            &[1, 2, 3, 0, 4, 5],
            &[2, 1, 0, 3, 4, 5],
            &[0, 1, 2, 3, 5, 4],
        ]),
        permuting(&[&[1, 2, 3, 0], &[1, 0, 2, 3]]),
        permuting(&[&[1, 2, 3, 4, 5, 6, 0], &[0, 2, 4, 6, 1, 3, 5]]),
        permuting(&[&[1, 2, 3, 4, 0], &[1, 2, 0, 3, 4]]),
    ]
}

fn numbers(list: &[i64]) -> Vec<Int> {
    list.iter().copied().map(Int::from).collect()
}

fn checked_maps(mut classes: MapClasses, source: &Model, range: &Model) -> Vec<Map> {
    let all = std::iter::from_fn(|| {
        let images = classes.next_images()?;
        let map = Map::new(source.group(), range.group(), &classes.generators, &images);
        assert!(map.is_ok());
        map.ok()
    });
    all.collect()
}

/// The number of classes of maps, from all images of the generators.
fn count_by_trial(source: &Model, range: &Model) -> usize {
    let [from, to] = [source, range].map(|model| Table::new(model.group()).unwrap());
    let generators: Vec<_> = from.generators().iter().map(|&x| from.vector(x)).collect();
    let bounds = vec![Int::from_usize(to.order()); generators.len()];
    let (mut choice, mut classes) = (vec![Int::ZERO; bounds.len()], BTreeSet::new());
    loop {
        let images: Vec<Element> = choice
            .iter()
            .map(|x| x.to_i64().unwrap() as Element)
            .collect();
        let vectors: Vec<_> = images.iter().map(|&x| to.vector(x)).collect();
        if Map::new(source.group(), range.group(), &generators, &vectors).is_ok() {
            let by = |g| Vec::from_iter(images.iter().map(|&x| to.conjugate(x, g)));
            classes.insert(to.elements().map(by).min());
        }
        if !increment(&mut choice, &bounds) {
            return classes.len();
        }
    }
}

#[test]
fn all_searches_find_each_class_of_maps_once() {
    let groups = groups();
    for source in &groups {
        for range in &groups[..8] {
            let (kind, expected) = (Source::Group(source.group()), count_by_trial(source, range));
            for table in [Table::new(range.group()), None] {
                let classes = MapClasses::in_table(kind, range, table);
                assert_eq!(checked_maps(classes, source, range).len(), expected);
            }
            let (count, relators) = presentation(source.group());
            let mut classes = MapClasses::new(Source::Relators(count, &relators), range);
            assert_eq!(classes.next(usize::MAX, |batch| batch.count), expected);
        }
    }
}

#[test]
fn the_spectra_agree_with_those_of_the_trees() {
    let groups = groups();
    for group in &groups {
        let [with, without] = [Table::new(group.group()), None].map(|table| {
            checked_maps(
                MapClasses::in_table(Source::Range, group, table),
                group,
                group,
            )
        });
        assert_eq!(with.len(), without.len());
        assert_eq!(
            spectrum(group, None),
            spectrum(group, Some(&Vec::from_iter(&without)))
        );
        assert_eq!(extended_spectrum(group), extended_by_trees(group));
        for source in [&groups[1], &groups[3], &groups[6], &abelian(&[0])] {
            assert_eq!(
                coincidence_spectrum(source, group),
                coincidence_by_trees(source, group)
            );
        }
    }
    // This one has enough maps for their automorphisms to be used.
    let group = &groups[5];
    assert_eq!(
        coincidence_spectrum(group, group),
        coincidence_by_trees(group, group)
    );
}

#[test]
fn the_formula_for_abelian_groups_agrees_with_their_automorphisms() {
    let lists: [&[i64]; 9] = [
        &[8],
        &[2, 4],
        &[2, 8],
        &[2, 2, 4],
        &[2, 4, 8],
        &[4, 4, 2],
        &[2, 4, 16],
        &[3, 9],
        &[12, 10],
    ];
    for group in lists.map(abelian) {
        let all = checked_maps(MapClasses::new(Source::Range, &group), &group, &group);
        assert_eq!(
            spectrum(&group, None),
            spectrum(&group, Some(&Vec::from_iter(&all)))
        );
    }
}

/// The numbers of blocks of all joins of the partitions into orbits of one pair.
fn total_by_partitions(table: &Table) -> Vec<Int> {
    let joined = |partition: &[Element], a: Element, b: Element| {
        let mut blocks = partition.to_vec();
        for g in table.elements() {
            let h = table.product(table.product(a, g), b);
            let (x, y) = (blocks[usize::from(g)], blocks[usize::from(h)]);
            blocks
                .iter_mut()
                .filter(|z| **z == x.max(y))
                .for_each(|z| *z = x.min(y));
        }
        blocks
    };
    let mut stack = vec![Vec::from_iter(table.elements())];
    let mut seen = BTreeSet::from_iter(stack.clone());
    while let Some(partition) = stack.pop() {
        for (a, b) in table
            .elements()
            .flat_map(|a| table.elements().map(move |b| (a, b)))
        {
            let next = joined(&partition, a, b);
            stack.extend(seen.insert(next.clone()).then_some(next));
        }
    }
    let count = |partition: &Vec<Element>| Int::from_usize(BTreeSet::from_iter(partition).len());
    Vec::from_iter(BTreeSet::from_iter(seen.iter().map(count)))
}

#[test]
fn the_total_spectrum_agrees_with_all_partitions_into_orbits() {
    for group in &groups()[..8] {
        let table = Table::new(group.group()).unwrap();
        assert_eq!(total_spectrum(group), total_by_partitions(&table));
    }
}

#[test]
fn the_spectra_of_the_quaternion_group() {
    let group = quaternions();
    assert_eq!(spectrum(&group, None), numbers(&[2, 3, 5]));
    assert_eq!(extended_spectrum(&group), numbers(&[1, 2, 3, 5]));
    assert_eq!(
        coincidence_spectrum(&group, &group),
        numbers(&[1, 2, 3, 4, 5, 8])
    );
    assert_eq!(total_spectrum(&group), numbers(&[1, 2, 3, 4, 5, 6, 8]));
}
