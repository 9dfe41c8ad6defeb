use super::products::{has_finite_order, Products};
use super::roots::Roots;
use super::*;
use crate::control::guard;
use crate::error::Error;
use crate::integer::random::{iterations, Random};
use crate::lattice::{add_multiple, scaled, unit};

/// The minimal polynomial of x, the order of a root of unity in Z[x], that root, and independent
/// units. Polynomials run from the constant coefficient up.
type Order = (
    &'static [i64],
    i64,
    &'static [i64],
    &'static [&'static [i64]],
);

const ORDERS: [Order; 14] = [
    (&[-1, 1], 2, &[-1], &[]),
    (&[1, 0, 1], 4, &[0, 1], &[]),
    (&[1, -1, 1], 6, &[0, 1], &[]),
    (&[-1, -1, 1], 2, &[-1], &[&[0, 1]]),
    (&[-2, 0, 1], 2, &[-1], &[&[1, 1]]),
    (&[-94, 0, 1], 2, &[-1], &[&[2143295, 221064]]),
    (&[-1, -1, 0, 1], 2, &[-1], &[&[0, 1]]),
    (&[-1, -2, 1, 1], 2, &[-1], &[&[0, 1], &[1, 1]]),
    (&[1, -1, -1, -1, 1], 2, &[-1], &[&[0, 1], &[-1, 1]]),
    (&[1, 1, 1, 1, 1], 10, &[0, -1], &[&[1, 1]]),
    (
        &[2, 0, -4, 0, 1],
        2,
        &[-1],
        &[&[1, 1], &[-1, 1], &[-1, 1, 1]],
    ),
    (
        &[1, 3, -3, -4, 1, 1],
        2,
        &[-1],
        &[&[0, 1], &[1, 1], &[-1, 1], &[2, 1]],
    ),
    (&[1, 1, 1, 1, 1, 1, 1], 14, &[0, -1], &[&[1, 1], &[1, 1, 1]]),
    (
        &[1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1],
        2,
        &[-1],
        &[&[0, 1], &[-1, 1], &[1, 1]],
    ),
];

fn vector(entries: &[i64]) -> Vector {
    entries.iter().map(|&a| Int::from(a)).collect()
}

fn random_vector(random: &mut Random, length: usize, bound: usize) -> Vector {
    (0..length).map(|_| random.int(bound)).collect()
}

fn element(minimal: &[i64], coefficients: &[i64]) -> Matrix {
    let x = Polynomial(vector(minimal)).companion();
    Polynomial(vector(coefficients)).at(&polynomial::powers(&x, coefficients.len()))
}

fn product(matrices: &[Matrix], exponents: &[Int]) -> Matrix {
    Products::new(matrices.to_vec(), matrices[0].width).product(exponents)
}

fn power(matrix: &Matrix, exponent: i64) -> Matrix {
    product(std::slice::from_ref(matrix), &[exponent.into()])
}

fn block_sum(blocks: &[Matrix]) -> Matrix {
    let width = blocks.iter().map(|block| block.width).sum();
    let mut sum = Matrix::new(width, []);
    for block in blocks {
        let start = sum.rows.len();
        for row in &block.rows {
            let mut padded = zero(width);
            add_multiple(&mut padded[start..], &Int::ONE, row);
            sum.rows.push(padded);
        }
    }
    sum
}

/// Conjugates by a random unimodular matrix, and returns it.
fn disguise(random: &mut Random, matrices: &mut [Matrix]) -> Matrix {
    let d = matrices[0].width;
    let mut change = Matrix::identity(d);
    for _ in 0..random.below(3 * d) {
        let (i, j) = (random.below(d), random.below(d));
        if i != j {
            let row = change.rows[j].clone();
            add_multiple(&mut change.rows[i], &random.int(2), &row);
        }
    }
    let inverse = power(&change, -1);
    for matrix in matrices {
        *matrix = inverse.times(matrix).times(&change);
    }
    change
}

fn bits(v: &[Int]) -> u64 {
    v.iter().map(Int::bits).max().unwrap_or(0)
}

/// Matrices, a vector, and its stabiliser as read from the construction.
struct Example {
    matrices: Vec<Matrix>,
    w: Vector,
    stabiliser: Lattice,
}

fn example(random: &mut Random, blocks: usize, k: usize, bound: usize) -> Example {
    let (mut parts, mut w) = (vec![Vec::new(); k], Vector::new());
    // Exponents on the roots of unity and units of the blocks that w meets, and their orders.
    let (mut exponents, mut orders) = (vec![Vector::new(); k], Vector::new());
    let (mut order, mut chosen) = (ORDERS[0], Vec::new());
    for block in 0..blocks {
        let repetition = if block == 0 { 2 } else { random.below(4) };
        if repetition > 1 {
            order = ORDERS[random.below(ORDERS.len())];
        }
        let (minimal, torsion, root, units) = order;
        if repetition > 0 {
            let mut choose = |_| {
                let bound = [0, 1, bound, bound][random.below(4)];
                let mut e = random_vector(random, units.len() + 1, bound);
                e[0] = random.int(2);
                e
            };
            chosen = (0..k).map(&mut choose).collect();
        }
        let generators = std::iter::once(&root).chain(units);
        let generators: Vec<Matrix> = generators.map(|u| element(minimal, u)).collect();
        let size = [0, 1, 5, 5, 1000][random.below(5)];
        let part = random_vector(random, minimal.len() - 1, size);
        for j in 0..k {
            parts[j].push(product(&generators, &chosen[j]));
        }
        if !is_zero(&part) {
            for (row, e) in exponents.iter_mut().zip(&chosen) {
                row.extend(e.iter().cloned());
            }
            orders.extend(scaled(&torsion.into(), &unit(generators.len(), 0)));
        }
        w.extend(part);
    }
    let n = orders.len();
    let relations = Lattice::spanned_by(n, (0..n).map(|i| scaled(&orders[i], &unit(n, i))));
    let mut matrices: Vec<Matrix> = parts.iter().map(|blocks| block_sum(blocks)).collect();
    Example {
        w: disguise(random, &mut matrices).apply(&w),
        matrices,
        stabiliser: crate::lattice::Span::new(&exponents, &relations).kernel(),
    }
}

/// Reduces `w` and checks the witness.
fn normal_form(units: &Units, w: &[Int]) -> Vector {
    let (c, e) = units.reduce(w);
    assert_eq!(product(&units.matrices, &e).apply(w), c);
    c
}

/// Checks the stabiliser, and that planted points of the orbit have one normal form in any cache state.
fn check(random: &mut Random, example: Example, exponent_bound: usize) {
    let (matrices, w) = (&example.matrices, &example.w);
    let (k, d) = (matrices.len(), w.len());
    let [units, other] = [(); 2].map(|()| Units::new(matrices.clone(), d));
    assert_eq!(units.stabiliser(w), example.stabiliser);
    let c = normal_form(&units, w);
    assert_eq!(units.reduce(&c), (c.clone(), zero(k)));
    let moved = product(matrices, &random_vector(random, k, exponent_bound)).apply(w);
    assert_eq!(normal_form(&other, &moved), c);
    assert_eq!(other.reduce(w), units.reduce(w));
    assert_eq!(other.stabiliser(&moved), example.stabiliser);
}

#[test]
fn planted_relations_and_orbits_are_found() {
    let mut random = Random(44);
    for _ in 0..iterations(200) {
        let (blocks, k) = (1 + random.below(3), 1 + random.below(5));
        let example = example(&mut random, blocks, k, 2);
        assert_eq!(radical(&example.matrices, example.w.len()).rank(), 0);
        check(&mut random, example, 6);
    }
}

#[test]
fn high_powers_of_units_are_handled() {
    let mut random = Random(45);
    for _ in 0..iterations(15) {
        let (blocks, k) = (1 + random.below(2), 1 + random.below(4));
        let example = example(&mut random, blocks, k, 80);
        check(&mut random, example, 2);
    }
}

#[test]
fn distant_points_come_back_small() {
    let mut random = Random(46);
    for (minimal, _, _, units) in &ORDERS[3..] {
        let matrices: Vec<Matrix> = units.iter().map(|u| element(minimal, u)).collect();
        let w = vector(&minimal[1..]);
        let far = product(&matrices, &random_vector(&mut random, units.len(), 3000)).apply(&w);
        let units = Units::new(matrices, w.len());
        let c = normal_form(&units, &far);
        assert_eq!(c, normal_form(&units, &w));
        assert!(bits(&c) <= 16);
    }
}

#[test]
fn a_skew_list_of_generators_still_gives_small_points() {
    let [u, v] = [&[0, 1], &[1, 1]].map(|u| element(&[-1, -2, 1, 1], u));
    let exponents = [[1000, 999], [1001, 1000], [2001, 1999]];
    let matrices = exponents.map(|e| product(&[u.clone(), v.clone()], &vector(&e)));
    let units = Units::new(matrices.to_vec(), 3);
    let w = power(&u, 40).apply(&vector(&[3, 1, 2]));
    assert!(bits(&normal_form(&units, &w)) <= 4);
    assert_eq!(units.stabiliser(&w).rows(), [vector(&[1, 1, -1])]);
}

#[test]
fn answers_agree_with_a_search_of_a_box() {
    let mut random = Random(47);
    for _ in 0..iterations(40) {
        let (blocks, k) = (1 + random.below(2), 1 + random.below(3));
        let Example { matrices, w, .. } = example(&mut random, blocks, k, 1);
        let units = Units::new(matrices.clone(), w.len());
        let (c, stabiliser) = (normal_form(&units, &w), units.stabiliser(&w));
        let (cube, mut e) = (Lattice::multiples(k, &Int::from(4)), zero(k));
        while crate::lattice::increment(
            &mut e,
            &cube.diagonal().unwrap().cloned().collect::<Vector>(),
        ) {
            let e: Vector = e.iter().map(|a| a - &Int::from(2)).collect();
            let image = product(&matrices, &e).apply(&w);
            assert_eq!(image == w, stabiliser.contains(&e));
            assert_eq!(units.reduce(&image).0, c);
        }
    }
}

#[test]
fn points_of_equal_norm_in_different_orbits_stay_apart() {
    let [u, minus] = [&[1, 1][..], &[-1]].map(|u| element(&[-2, 0, 1], u));
    let all = Units::new(vec![u.clone(), minus], 2);
    let form = |units: &Units, w: &[i64]| normal_form(units, &vector(w));
    assert_ne!(form(&all, &[3, 1]), form(&all, &[3, -1]));
    assert_eq!(form(&all, &[-7, 5]), vector(&[1, 0]));
    // The coordinates of these points are multiples of 1/6, and 1/2 is among them.
    let sixth = Units::new(vec![power(&u, 6)], 2);
    let points = (-12..12).map(|e| normal_form(&sixth, &power(&u, e).rows[0]));
    let points: Vec<Vector> = points.collect();
    for (i, j) in (0..24).flat_map(|i| (0..i).map(move |j| (i, j))) {
        assert_eq!(points[i] == points[j], (i - j) % 6 == 0);
    }
}

#[test]
fn points_next_to_the_cut_are_rounded_consistently() {
    let u = element(&[-1, -1, 1], &[0, 1]);
    let units = Units::new(vec![u.clone()], 2);
    let scale = Int::ONE.shifted(200);
    let point = |a: &Int| -> Vector { [scale.clone(), a.clone()].into_iter().collect() };
    let (mut below, mut above) = (Int::ZERO, scale.shifted(1));
    while &above - &below > Int::ONE {
        let middle = (&below + &above).shifted(-1);
        if is_zero(&units.reduce(&point(&middle)).1) {
            below = middle;
        } else {
            above = middle;
        }
    }
    for w in [point(&below), point(&above)] {
        let fresh = Units::new(vec![u.clone()], 2);
        assert_eq!(
            normal_form(&fresh, &power(&u, -77).apply(&w)),
            normal_form(&units, &w)
        );
    }
    assert_ne!(
        units.reduce(&point(&below)).1,
        units.reduce(&point(&above)).1
    );
}

#[test]
fn close_roots_and_roots_of_very_different_size_are_handled() {
    let mut random = Random(48);
    for (degree, a) in [(5, 1 << 30), (9, 1000), (20, 1 << 20)] {
        // xⁿ ± (ax − 1)² has two roots very near 1/a, real or not, and ax − 1 is a unit.
        for sign in [1, -1] {
            let mut minimal = vec![0; degree + 1];
            minimal[..3].copy_from_slice(&[sign, -2 * a * sign, a * a * sign]);
            minimal[degree] = 1;
            let matrices = vec![element(&minimal, &[0, 1]), element(&minimal, &[-1, a])];
            let relation = scaled(
                &Int::from(if sign == 1 { 2 } else { 1 }),
                &vector(&[degree as i64, -2]),
            );
            let example = Example {
                matrices,
                w: random_vector(&mut random, degree, 9),
                stabiliser: Lattice::spanned_by(2, [relation]),
            };
            check(&mut random, example, 5);
        }
    }
}

#[test]
fn rectangles_hold_the_planted_roots() {
    let mut random = Random(49);
    for _ in 0..iterations(40) {
        let mut planted: Vec<Int> = (0..=random.below(8)).map(|_| random.edgy(150)).collect();
        planted.sort();
        planted.dedup();
        let mut f = vector(&[1]);
        for root in &planted {
            let lower = scaled(&-root, &f);
            f.insert(0, Int::ZERO);
            add_multiple(&mut f, &Int::ONE, &lower);
        }
        let f = Polynomial(f);
        let coarse = Roots::isolate(&f);
        let fine = coarse.refined(&f);
        for root in &planted {
            let root = interval::Complex::real(interval::Interval::new(root, 999));
            let holders = |roots: &Roots| -> Vec<usize> {
                let holds = |i: &usize| !roots.rectangles[*i].is_apart_from(&root);
                (0..planted.len()).filter(holds).collect()
            };
            assert!(holders(&coarse).len() == 1 && holders(&coarse) == holders(&fine));
        }
    }
}

#[test]
fn vectors_that_vanish_modulo_the_first_prime_keep_their_support() {
    let u = element(&[-1, -1, 1], &[0, 1]);
    let units = Units::new(vec![block_sum(&[u, element(&[1, 0, 1], &[0, 1])])], 4);
    let p = (1 << 31) - 1;
    assert_eq!(units.stabiliser(&vector(&[p, 0, 1, 0])).rank(), 0);
    assert_eq!(
        units.stabiliser(&vector(&[0, 0, p, 0])).rows(),
        [vector(&[4])]
    );
}

#[test]
fn trivial_actions_and_the_zero_vector_are_fixed() {
    let w = vector(&[4, -5]);
    assert_eq!(Units::new(vec![], 2).reduce(&w), (w.clone(), zero(0)));
    assert_eq!(Units::new(vec![], 2).stabiliser(&w), Lattice::full(0));
    let units = Units::new(vec![element(&[1, 0, 1], &[0, 1])], 2);
    assert_eq!(units.reduce(&zero(2)), (zero(2), zero(1)));
    assert_eq!(units.stabiliser(&zero(2)), Lattice::full(1));
    assert_eq!(normal_form(&units, &vector(&[5, 4])), w);
}

#[test]
fn finite_order_is_recognised() {
    for (minimal, _, root, units) in ORDERS {
        assert!(has_finite_order(&element(minimal, root)));
        assert!(units
            .iter()
            .all(|u| !has_finite_order(&element(minimal, u))));
    }
}

#[test]
fn the_radical_is_spanned_by_the_nilpotent_parts() {
    let mut random = Random(50);
    // (x² − x − 1)² and (x − 1)³ have radicals of dimension two each.
    let [a, b] = [&[1, 2, -1, -2, 1][..], &[-1, 3, -3, 1]].map(|f| element(f, &[0, 1]));
    let c = element(&[1, 0, 1], &[0, 1]);
    let mut matrices = [
        block_sum(&[a, Matrix::identity(3), c.clone()]),
        block_sum(&[Matrix::identity(4), b, c]),
    ];
    let change = disguise(&mut random, &mut matrices);
    let rows = [
        &[-1, -1, 1, 0][..],
        &[0, -1, -1, 1],
        &[0, 0, 0, 0, -1, 1],
        &[0, 0, 0, 0, 0, -1, 1],
    ];
    let expected = Lattice::spanned_by(9, rows.map(|row| change.apply(&vector(row))));
    assert_eq!(radical(&matrices, 9).saturation(), expected);
    assert_eq!(radical(&matrices[..1], 9).rank(), 2);
}

#[test]
fn a_cancelled_call_leaves_the_caches_usable() {
    fn shareable(_: &(impl Send + Sync)) {}
    let mut random = Random(51);
    let (minimal, _, _, units) = ORDERS[13];
    let matrices: Vec<Matrix> = units.iter().map(|u| element(minimal, u)).collect();
    let w = random_vector(&mut random, 10, 9);
    let far = product(&matrices, &vector(&[900, -800, 700])).apply(&w);
    let units = Units::new(matrices.clone(), 10);
    shareable(&units);
    let stop = Arc::new(true.into());
    let cancelled = guard(|| crate::control::share(&stop, || units.reduce(&far)));
    assert_eq!(cancelled, Err(Error::Cancelled));
    assert_eq!(units.reduce(&far), Units::new(matrices, 10).reduce(&far));
}
