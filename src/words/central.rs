//! Words that the relators show to be central, and the group G from its quotient Q by them.
//!
//! Each relation of Q holds in G up to a central tail. The group on Q's generators and free central
//! tails is made consistent from the bottom up, and maps onto G. Each generator of G is its value in
//! Q times another tail. Modulo the relators, these values generate a copy of G.

use super::conjugation::{iterate, Conjugation};
use super::consequences::complete;
use super::letters::{canonical, inverse, letter, power, reduced, tick_letters};
use super::letters::{Letter, Letters, Relators};
use super::solution::Solution;
use super::tower::Tower;
use crate::control;
use crate::group::{Presented, Section, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, unit, zero, Vector};
use crate::pcp::{Arithmetic, Collector, Relations, Sequence};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// About so many commutators of generators are tried.
const COMMUTATORS: usize = 40;

/// The ways to read a relator as x·u·x⁻¹·u⁻¹, for a letter x.
fn as_commutator(relator: &[Letter]) -> impl Iterator<Item = (Letter, Letters)> + '_ {
    let (n, half) = (relator.len(), relator.len() / 2);
    tick_letters(2 * n);
    let at = move |i: usize| relator[i % n];
    let mirrored = move |&p: &usize| {
        at(p) == at(p + half) ^ 1 && (1..half).all(|k| at(p + half - k) == at(p + half + k) ^ 1)
    };
    let starts = (0..half).filter(move |_| n % 2 == 0).filter(mirrored);
    starts.map(move |p| (at(p), (p + 1..p + half).map(at).collect()))
}

fn commutator(w: &[Letter], y: Letter) -> Letters {
    reduced([&inverse(w)[..], &[y ^ 1], w, &[y]].concat())
}

/// Words that may be central: those that a relator shows to commute with a generator, and if there
/// is `effort` to prove it, the generators and their first left-normed commutators.
fn candidates(relators: &Relators, effort: u64) -> Vec<Letters> {
    let mut words = Vec::new();
    for (x, u) in relators.words.iter().flat_map(|word| as_commutator(word)) {
        // The relator does not show the powers of x at the ends of the word.
        for (i, j) in (-1..=1).flat_map(|i| (-1..=1).map(move |j| (i, j))) {
            words.push(reduced(
                power(x, i).chain(u.iter().copied()).chain(power(x, j)),
            ));
        }
    }
    if effort > 0 {
        let (start, generators) = (words.len(), (0..relators.count).map(letter));
        words.extend(generators.clone().map(|x| vec![x]));
        let mut next = start;
        while next < words.len() && words.len() < start + COMMUTATORS {
            let w = words[next].clone();
            let partners = generators.clone().filter(|&y| w.len() > 1 || y < w[0]);
            words.extend(partners.map(|y| commutator(&w, y)));
            next += 1;
        }
    }
    words
}

/// A presentation of the quotient by some central words, if any are found in about so many steps.
pub(super) fn quotient(relators: &Relators, effort: u64) -> Option<Relators> {
    let candidates = Some(candidates(relators, effort)).filter(|list| !list.is_empty())?;
    let (known, rules) = (
        FxHashSet::from_iter(&relators.words),
        complete(relators, effort).rules,
    );
    let trivial = |word: Letters| {
        let word = canonical(word);
        known.contains(&word) || rules.shortened(word).is_empty()
    };
    let (mut central, mut redundant) = (Vec::new(), FxHashSet::default());
    for w in candidates {
        let commutators = (0..relators.count).map(|g| commutator(&w, letter(g)));
        if commutators.clone().all(trivial) && !trivial(w.clone()) {
            redundant.extend(commutators.map(canonical));
            central.push(w);
        }
    }
    let kept = relators.words.iter().filter(|r| !redundant.contains(*r));
    (!central.is_empty()).then(|| Relators::new(relators.count, kept.cloned().chain(central)))
}

/// The direct product with a new free generator for each of some elements, and those times it.
fn with_tails(group: &Collector, elements: &[Vector]) -> Tower {
    let (mut relations, n) = (group.relations(), group.length());
    let length = n + elements.len();
    control::tick((20 + 4 * length * length) as u64);
    relations.resize_with(length, Relations::default);
    let values = elements.iter().enumerate().map(|(k, x)| {
        let mut value = unit(length, n + k);
        value[..x.len()].clone_from_slice(x);
        value
    });
    Tower::unnamed(Arc::new(Collector::new_unchecked(&relations)), values)
}

/// What must vanish if a generator of this relative order has this power, and these conjugates of all
/// generators. Those from `moved` on are central and fixed.
fn defects(group: &Collector, images: &[Vector], moved: usize, data: &Conjugation) -> Vec<Vector> {
    let n = group.length();
    let image = |x: &[Int]| group.combination(images, x, n);
    let mut pairs = Vec::new();
    for (a, x) in images.iter().enumerate().take(moved) {
        control::tick(((moved - a) * (20 + 4 * n)) as u64);
        let (own, order) = (unit(n, a), group.relative_order(a));
        pairs.push([image(&group.power(&own, order)), group.power(x, order)]);
        for (b, y) in images.iter().enumerate().take(moved).skip(a + 1) {
            let conjugate = group.conjugate(&unit(n, b), &own);
            pairs.push([image(&conjugate), group.conjugate(y, x)]);
        }
    }
    if !data.order.is_zero() {
        pairs.push([image(&data.power), data.power.clone()]);
        let iterated = iterate(group, images, &data.order).into_iter().enumerate();
        pairs.extend(iterated.map(|(a, y)| [y, group.conjugate(&unit(n, a), &data.power)]));
    }
    let quotients = pairs.iter().map(|[x, y]| group.left_quotient(x, y));
    quotients.filter(|x| !is_zero(x)).collect()
}

/// The cover of a polycyclic group by tails, whose first generators lift the group's.
fn cover(quotient: &Collector) -> Arc<Collector> {
    let (n, mut cover) = (quotient.length(), Tower::trivial().group);
    for i in (0..n).rev() {
        let (own, order, moved) = (unit(n, i), quotient.relative_order(i), n - i - 1);
        let conjugates = (i + 1..n).map(|j| quotient.conjugate(&unit(n, j), &own));
        let power = (!order.is_zero()).then(|| quotient.power(&own, order));
        let sides = Vec::from_iter(conjugates.chain(power).map(|x| copy(&x[i + 1..])));
        let read = |tower: &Tower| {
            let length = tower.group.length();
            let conjugates = (0..moved).map(|j| tower.values[&j].clone());
            let images = Vec::from_iter(conjugates.chain((moved..length).map(|j| unit(length, j))));
            let data = Conjugation {
                order: order.clone(),
                power: tower.values.get(&moved).cloned().unwrap_or(zero(length)),
                pairs: Vec::new(),
                complete: true,
            };
            (images, data)
        };
        let tower = with_tails(&cover, &sides);
        let (images, data) = read(&tower);
        let trivial = defects(&tower.group, &images, moved, &data);
        let tower = tower.modulo(trivial);
        let (images, data) = read(&tower);
        cover = tower.cyclic_extension(n, data, &images).group;
    }
    cover
}

/// From a solution of the [`quotient`], one of the relators.
pub(super) fn extend(relators: &Relators, quotient: &Solution) -> Option<Solution> {
    let (quotient, count) = (quotient.tower()?, relators.count);
    let values = Vec::from_iter((0..count).map(|g| quotient.values[&g].clone()));
    let solution = Solution::of_tower(&with_tails(&cover(&quotient.group), &values), count);
    let (group, values) = solution.imposing(&relators.syllables())?.presented();
    let (mut generated, trivial) = (Sequence::default(), Subgroup::default());
    generated.extend(&*group as &Presented, values.iter().cloned(), &[]);
    let section = Section::new(&group, &generated, &trivial);
    let values = values.iter().map(|x| section.image(x));
    Some(Solution::polycyclic(section.collector(), values))
}
