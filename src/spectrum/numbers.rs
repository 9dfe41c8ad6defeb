//! The spectra of finite groups, and the choice of a method for each.
//!
//! By Burnside's lemma, R(φ, ψ) is the sum of |C(φ(h))| / |C(h)| over the conjugacy classes of h with
//! φ(h) conjugate to ψ(h). With ψ the identity, that is the number of classes that φ fixes.

use super::abelian::{self, invariants, is_abelian};
use super::classes::{MapClasses, Source};
use super::large::Large;
use super::program::{Program, Slot};
use super::search::Search;
use super::table::{Element, Table, TABULATED_ORDER};
use super::total;
use crate::control::{self, Limit};
use crate::error::Error;
use crate::finite::{Chain, Extension, Permutation};
use crate::group::{Map, Model, Presented};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{Arithmetic, Collector};
use crate::twisted::{reidemeister_number, Problem, Tree};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Up to this many images of points, a permutation group's elements cost less than its classes.
const LISTED_IMAGES: i64 = 1 << 25;
/// Up to this many maps on classes, all their pairs cost less than the automorphisms.
const PAIRED_MAPS: usize = 300;

/// The numbers that are marked.
fn marked(marks: &[bool]) -> Vec<Int> {
    (0..marks.len())
        .filter(|&n| marks[n])
        .map(Int::from_usize)
        .collect()
}

/// Over the group that `automorphisms` generate with the inner ones, or else over all.
pub(crate) fn spectrum(model: &Model, automorphisms: Option<&[&Map]>) -> Vec<Int> {
    let group = model.group();
    let found: Vec<Map>;
    let automorphisms = match automorphisms {
        Some(given) => given.to_vec(),
        None if is_abelian(group) => return abelian::spectrum(&invariants(group)),
        None => {
            if let Some(table) = Table::new(group) {
                return fixed_point_numbers(table.classes.len(), &on_classes(&table));
            }
            found = maps(Source::Range, model, model).collect();
            found.iter().collect()
        }
    };
    let (classes, tree) = Large::new(model).classes();
    let classes = IndexSet::<_, FxBuildHasher>::from_iter(classes);
    let permutation = |map: &Map| {
        let place = |x| classes.get_index_of(&tree.canonical(&map.image(x)));
        let place = |x| place(x).expect("the classes are all listed") as u32;
        classes.iter().map(|x| place(&x[..])).collect()
    };
    let permutations: Vec<Permutation> = automorphisms.into_iter().map(permutation).collect();
    fixed_point_numbers(classes.len(), &permutations)
}

/// Generators of the automorphism group.
pub(crate) fn automorphism_generators(model: &Model) -> Vec<Map> {
    let group = model.group();
    let Some(table) = Table::new(group) else {
        let inner = |x: &Vector| Map::new_unchecked(group, group, |g| group.conjugate(&g, x));
        let mut all: Vec<Map> = model.layered.whole().generators().map(inner).collect();
        for map in maps(Source::Range, model, model) {
            if all.len() > Limit::ListLength.size() {
                Limit::ListLength.exceeded("a finite group has too many automorphisms to list");
            }
            all.push(map);
        }
        return all;
    };
    let own = table.generators();
    let generators: Vec<Vector> = own.iter().map(|&x| table.vector(x)).collect();
    let map = |images: Vec<Element>| {
        let images = own.iter().map(|&x| table.vector(images[usize::from(x)]));
        let map = Map::new(group, group, &generators, &Vec::from_iter(images));
        map.unwrap_or_else(|_| unreachable!("the search checks every relation"))
    };
    table.automorphisms().into_iter().map(map).collect()
}

/// Generators of the automorphism group, as permutations of the classes.
fn on_classes(table: &Table) -> Vec<Permutation> {
    let permutation = |map: Vec<Element>| {
        let image = |&(x, _): &(Element, usize)| u32::from(table.class(map[usize::from(x)]));
        table.classes.iter().map(image).collect()
    };
    table.automorphisms().into_iter().map(permutation).collect()
}

/// The numbers of fixed points in a permutation group.
fn fixed_point_numbers(degree: usize, generators: &[Permutation]) -> Vec<Int> {
    let chain = Arc::new(Chain::new(degree, generators));
    let mut marks = vec![false; degree + 1];
    let mut mark = |x: &[u32]| marks[(0..).zip(x).filter(|(p, q)| p == *q).count()] = true;
    if &chain.order() * &Int::from_usize(degree) <= LISTED_IMAGES.into() {
        let then = |a: &[u32], b: &[u32]| a.iter().map(|&p| b[p as usize]).collect::<Permutation>();
        let one: Permutation = (0..).take(degree).collect();
        let transversals = chain.evaluate(&one, |x, letter| then(x, chain.letter(letter)));
        let mut stack = vec![(transversals.len(), one)];
        while let Some((level, x)) = stack.pop() {
            control::tick(1);
            match level.checked_sub(1) {
                Some(next) => stack.extend(transversals[next].iter().map(|u| (next, then(&x, u)))),
                None => mark(&x),
            }
        }
    } else {
        let (normal, letters) = (
            Arc::new(Collector::new_unchecked(&[])),
            chain.letter_count(),
        );
        let extension =
            Extension::new_unchecked(chain, normal.clone(), vec![Vec::new(); letters], &[]);
        let group = Arc::new(Presented::new(normal, Some(extension)));
        for x in Large::new(&Model::new(&group, None)).classes().0 {
            group
                .extension
                .iter()
                .for_each(|e| mark(&e.permutation(&x)));
        }
    }
    marked(&marks)
}

/// One map of each class, between the models.
fn maps<'a>(kind: Source, source: &'a Model, range: &'a Model) -> impl Iterator<Item = Map> + 'a {
    let mut classes = MapClasses::new(kind, range);
    std::iter::from_fn(move || {
        let images = classes.next_images()?;
        let map = Map::new(source.group(), range.group(), &classes.generators, &images);
        Some(map.unwrap_or_else(|_| unreachable!("the search checks every relation")))
    })
}

fn number(models: [&Model; 2], [phi, psi]: [&Arc<Map>; 2]) -> Int {
    let problem = Arc::new(Problem {
        source: models[0].layered.clone(),
        range: models[1].layered.clone(),
        phi: phi.clone(),
        psi: psi.clone(),
    });
    let tree = Tree::of(&problem, problem.source.whole());
    reidemeister_number(&tree.root, models).expect("the range is finite")
}

/// A search that fills the slots of the source's class representatives.
fn search_on_classes(source: &Table, range: &Arc<Table>) -> Search<Table> {
    let representatives = source.classes.iter().map(|&(x, _)| Slot::from(x));
    let program = Program::of_table(source, &source.generators());
    Search::new(range.clone(), program.for_slots(representatives))
}

/// Over all endomorphisms.
pub(crate) fn extended_spectrum(model: &Model) -> Vec<Int> {
    let group = model.group();
    if is_abelian(group) {
        return coincidence_spectrum(model, model);
    }
    let Some(table) = Table::new(group).map(Arc::new) else {
        return extended_by_trees(model);
    };
    let mut marks = vec![false; table.classes.len() + 1];
    let mut search = search_on_classes(&table, &table);
    while search.advance(&|_, _| true) {
        control::tick(1);
        let images = table
            .classes
            .iter()
            .map(|&(x, _)| search.slots[usize::from(x)]);
        marks[(0..)
            .zip(images)
            .filter(|&(c, y)| table.class(y) == c)
            .count()] = true;
    }
    marked(&marks)
}

pub(super) fn extended_by_trees(model: &Model) -> Vec<Int> {
    let identity = Arc::new(Map::identity(model.group()));
    let all = maps(Source::Group(model.group()), model, model);
    let numbers = all.map(|map| number([model; 2], [&Arc::new(map), &identity]));
    BTreeSet::from_iter(numbers).into_iter().collect()
}

/// Over all pairs of maps from any source.
pub(crate) fn coincidence_spectrum(source: &Model, range: &Model) -> Vec<Int> {
    if is_abelian(range.group()) {
        let [source, range] = [source, range].map(|model| invariants(model.group()));
        return abelian::coincidence_spectrum(&source, &range);
    }
    let target = Table::new(range.group()).map(Arc::new);
    let own = if Arc::ptr_eq(source.group(), range.group()) {
        target.clone()
    } else {
        Table::new(source.group()).map(Arc::new)
    };
    match own.zip(target) {
        Some((source, range)) => coincidence_by_classes(&source, &range),
        None => coincidence_by_trees(source, range),
    }
}

pub(super) fn coincidence_by_trees(source: &Model, range: &Model) -> Vec<Int> {
    let (mut numbers, mut earlier) = (BTreeSet::new(), Vec::new());
    for map in maps(Source::Group(source.group()), source, range).map(Arc::new) {
        earlier.push(map.clone());
        numbers.extend(
            earlier
                .iter()
                .map(|other| number([source, range], [&map, other])),
        );
    }
    numbers.into_iter().collect()
}

/// Only the distinct maps on classes matter, and the first of a pair only up to automorphisms.
fn coincidence_by_classes(source: &Arc<Table>, range: &Arc<Table>) -> Vec<Int> {
    let mut maps = IndexSet::<Box<[Element]>, FxBuildHasher>::default();
    let (mut search, mut map) = (search_on_classes(source, range), Vec::new());
    while search.advance(&|_, _| true) {
        control::tick(1);
        map.clear();
        map.extend(
            source
                .classes
                .iter()
                .map(|&(x, _)| range.class(search.slots[usize::from(x)])),
        );
        if !maps.contains(&map[..]) {
            if maps.len() == Limit::OrbitSize.size() {
                Limit::OrbitSize.exceeded("there are too many maps on conjugacy classes");
            } else if maps.try_reserve(1).is_err() {
                control::abort(Error::OutOfMemory);
            }
            maps.insert(map[..].into());
        }
    }
    let many = |table: &Table| (maps.len() > PAIRED_MAPS).then(|| on_classes(table));
    let after = many(range).unwrap_or_default();
    let before = match Arc::ptr_eq(source, range) {
        true => after.clone(),
        false => many(source).unwrap_or_default(),
    };

    let (mut marks, mut done) = (vec![false; range.order() + 1], vec![false; maps.len()]);
    for (first, phi) in maps.iter().enumerate() {
        if done[first] {
            continue;
        }
        let weight = |(&(_, size), &image): (&(Element, usize), &Element)| {
            (size * range.order() / range.classes[usize::from(image)].1) as u32
        };
        let weights: Vec<u32> = source.classes.iter().zip(phi).map(weight).collect();
        // A pair with a map that is done has been counted from that map's side.
        for (psi, _) in maps.iter().zip(&done).filter(|(_, done)| !**done) {
            control::tick(1);
            let terms = phi.iter().zip(psi).zip(&weights);
            let total: u64 = terms
                .map(|((a, b), &w)| u64::from(if a == b { w } else { 0 }))
                .sum();
            marks[total as usize / source.order()] = true;
        }
        let mut orbit = vec![first];
        done[first] = true;
        while let Some(known) = orbit.pop().map(|place| &maps[place]) {
            for (k, moves) in before.iter().chain(&after).enumerate() {
                control::tick(1);
                map.clear();
                if k < before.len() {
                    map.extend(moves.iter().map(|&c| known[c as usize]));
                } else {
                    map.extend(known.iter().map(|&c| moves[usize::from(c)] as Element));
                }
                let place = maps
                    .get_index_of(&map[..])
                    .expect("the maps are all listed");
                orbit.extend((!std::mem::replace(&mut done[place], true)).then_some(place));
            }
        }
    }
    marked(&marks)
}

/// Over all pairs of maps from all sources.
pub(crate) fn total_spectrum(model: &Model) -> Vec<Int> {
    if is_abelian(model.group()) {
        return coincidence_spectrum(model, model);
    }
    let Some(table) = Table::new(model.group()) else {
        control::abort(Error::UnsupportedGroup(format!(
            "for the total spectrum it must be abelian, or have order at most {TABULATED_ORDER}"
        )));
    };
    marked(&total::orbit_numbers(&table))
}
