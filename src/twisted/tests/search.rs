//! The searches in the finite quotient against the orbit algorithm, on small groups.

use crate::finite::{compose, identity, invert, side, side_by_side, Chain, Extension, Permutation};
use crate::group::{Layered, Map, Presented, Subgroup};
use crate::integer::random::{iterations, Random};
use crate::integer::Int;
use crate::lattice::{zero, Vector};
use crate::pcp::{Arithmetic, Collector, Relations};
use crate::twisted::image::Image;
use crate::twisted::search::Search;
use crate::twisted::top::{self, extension_of};
use crate::twisted::{Cursor, Problem, Scope, Step};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The direct product of a permutation group and Z to the power `rank`.
fn group(generators: &[Permutation], rank: usize) -> Arc<Layered> {
    let chain = Arc::new(Chain::new(generators[0].len(), generators));
    let relations: Vec<_> = (0..rank).map(|_| Relations::default()).collect();
    let normal = Arc::new(Collector::new(&relations).unwrap());
    let fixed: Vec<_> = (0..rank)
        .map(|i| normal.collect(&[(i, Int::ONE)]))
        .collect();
    let tails = vec![zero(rank); chain.rules().len()];
    let action = vec![fixed; generators.len()];
    let extension = Extension::new(chain, normal.clone(), action, &tails).unwrap();
    let group = Arc::new(Presented::new(normal, Some(extension)));
    Arc::new(Layered::visible(&group).unwrap())
}

fn element(group: &Presented, x: &[u32]) -> Vector {
    let coordinates = extension_of(group).chain.coordinates(x).unwrap();
    coordinates.into_iter().map(Int::from_usize).collect()
}

/// A product of a few transpositions, the first of which moves a point.
fn permutation(degree: usize, random: &mut Random) -> Permutation {
    loop {
        let mut x = identity(degree);
        (0..=random.below(degree)).for_each(|_| x.swap(random.below(degree), random.below(degree)));
        if x != identity(degree) {
            return x;
        }
    }
}

/// H is Z × a group on three copies of the points, and the maps take the first two copies. If φ is
/// trivial on that group, then Z acts through φ.
fn problem(random: &mut Random) -> Arc<Problem> {
    let n = 2 + random.below(5);
    let generators: Vec<_> = (0..=random.below(3))
        .map(|_| permutation(n, random))
        .collect();
    let range = group(&generators, 0);
    let (q, one) = (&range.group, identity(n));
    let member =
        |random: &mut Random| extension_of(q).permutation(&range.whole().sample_top(q, random));
    let (kind, twist) = (random.below(5), member(random));
    let mut triples = vec![side_by_side(&[&one, &generators[0], &one])];
    if kind < 2 {
        let conjugate = |x| compose(&compose(&invert(&twist), x), &twist);
        let diagonal = generators
            .iter()
            .map(|x| side_by_side(&[&conjugate(x), x, &one]));
        triples = diagonal.collect();
    }
    for _ in 0..random.below(4) {
        let (x, y, z) = (member(random), member(random), permutation(n, random));
        triples.push(side_by_side(&match kind {
            0 | 1 => [&one[..], &one, &z],
            2 => [[&x[..], &one, &one], [&one, &y, &one]][random.below(2)],
            3 => [&x, &y, &z],
            _ => [&one, &y, &one],
        }));
    }
    let source = group(&triples, 1);
    let map = |copy: usize| {
        let image = |h: Vector| {
            let x = extension_of(&source.group).permutation(&h);
            let mut image = element(q, &side(&x, n, copy));
            if kind == 4 && copy == 0 {
                q.multiply_power(&mut image, &element(q, &twist), &h[h.len() - 1]);
            }
            image
        };
        Arc::new(Map::new_unchecked(&source.group, q, image))
    };
    Arc::new(Problem {
        phi: map(0),
        psi: map(1),
        source,
        range,
    })
}

fn points(step: &Step) -> Vec<Vector> {
    let mut cursor = Cursor::new(step).unwrap();
    let next = || {
        let point = cursor.point().cloned();
        cursor.advance(step);
        point
    };
    std::iter::from_fn(next).collect()
}

fn steps(problem: &Arc<Problem>, acting: &Arc<Subgroup>, scope: &Scope) -> [Step; 2] {
    let search = Search::new(Image::new(problem, acting), scope);
    let plain = top::step(problem, acting, scope);
    [Step::Search(Box::new(search)), Step::Cells(plain)]
}

/// The stabiliser, on which both steps must agree.
fn stabiliser(problem: &Problem, steps: &[Step; 2], point: &[Int]) -> Subgroup {
    let group = problem.source();
    let [found, known] = steps.each_ref().map(|s| s.stabiliser(problem, point));
    assert!(found.generators().all(|h| known.contains(group, h)));
    assert!(known.generators().all(|h| found.contains(group, h)));
    let generated = Subgroup::generated_by(group, found.generators().cloned());
    assert_eq!(known.index(group, &generated), Some(Int::ONE));
    assert_eq!(known.index(group, &found), Some(Int::ONE));
    found
}

fn compare(problem: &Problem, steps: &[Step; 2], domain: &Subgroup, random: &mut Random) {
    let [search, plain] = steps;
    let listed = points(search);
    let names: BTreeSet<_> = listed
        .iter()
        .map(|g| plain.least_name(problem.source(), g))
        .collect();
    assert_eq!(listed.len(), names.len());
    assert_eq!(Vec::from_iter(names), points(plain));
    assert_eq!(listed[0], problem.range().one());
    let Step::Search(formula) = search else {
        unreachable!()
    };
    let number = Some(Int::from_usize(listed.len()));
    assert_eq!(formula.count_by_fixed_points(usize::MAX), number);
    assert_eq!(search.count(), number);

    for _ in 0..3 {
        let [g, other] = [(); 2].map(|()| domain.sample_top(problem.range(), random));
        let (least, h) = search.least(problem, &g);
        assert!(listed.contains(&least));
        assert_eq!(problem.act(&g, &h), least);
        assert_eq!(search.least_name(problem.source(), &least), least);
        let witness = search.connection(problem, &g, &other).map(|h| h());
        let known = plain.connection(problem, &g, &other);
        assert_eq!(witness.is_some(), known.is_some());
        assert!(witness.is_none_or(|h| problem.act(&g, &h) == other));
        stabiliser(problem, steps, &g);
    }
}

#[test]
fn searches_agree_with_the_orbit_algorithm() {
    let mut random = Random(1);
    for _ in 0..iterations(150) {
        let problem = problem(&mut random);
        let (acting, whole) = (problem.source.whole(), problem.range.whole());
        let both = steps(&problem, acting, &Scope::Whole);
        compare(&problem, &both, whole, &mut random);

        let normal = Arc::new(whole.derived(problem.range()));
        let both = steps(&problem, acting, &Scope::Modulo(normal.clone()));
        let acting = Arc::new(stabiliser(&problem, &both, &problem.range().one()));
        let both = steps(&problem, &acting, &Scope::Within(normal.clone()));
        compare(&problem, &both, &normal, &mut random);
    }
}
