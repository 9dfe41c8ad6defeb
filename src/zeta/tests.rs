//! The arithmetic against plain definitions. The groups are tested in tst/gap.

use super::exterior;
use super::polynomial::Polynomial;
use super::{Product, Weight};
use crate::integer::random::{iterations, Random};
use crate::integer::{Int, Modulus};
use crate::lattice::{scaled, Matrix};

fn polynomial(coefficients: &[i64]) -> Polynomial {
    Polynomial::new(coefficients.iter().map(|&a| a.into()).collect())
}

fn random_polynomial(random: &mut Random, degree: usize, bits: usize) -> Polynomial {
    let rest = (0..degree).map(|_| random.edgy(bits));
    Polynomial::new([Int::ONE].into_iter().chain(rest).collect())
}

fn random_matrix(size: usize, mut entry: impl FnMut() -> Int) -> Matrix {
    Matrix::new(
        size,
        (0..size).map(|_| (0..size).map(|_| entry()).collect()),
    )
}

fn det_one_minus(factor: i64, matrix: &Matrix) -> Int {
    let rows = matrix.rows.iter().map(|row| scaled(&factor.into(), row));
    let sign = Int::from([1, -1][matrix.width % 2]);
    &sign
        * &Matrix::new(matrix.width, rows)
            .minus_identity()
            .determinant()
}

/// The coefficients of z·f′/f from that of z on.
fn terms(product: &Product, count: usize) -> Vec<Int> {
    let [mut series, denominator] = product.logarithmic_derivative();
    series.resize(count + 1, Int::ZERO);
    for n in 0..=count {
        for (i, a) in denominator.iter().enumerate().take(n + 1).skip(1) {
            let term = a * &series[n - i];
            series[n] -= &term;
        }
    }
    series.split_off(1)
}

#[test]
fn characteristic_polynomials_take_the_values_of_determinants() {
    let mut random = Random(1);
    for _ in 0..iterations(100) {
        let matrix = random_matrix(random.below(7), || random.edgy(100));
        let f = Polynomial::characteristic(&matrix);
        for z in -3..=3 {
            let horner = |value: Int, a: &Int| &(&value * &z.into()) + a;
            let value = f.0.iter().rev().fold(Int::ZERO, horner);
            assert_eq!(value, det_one_minus(z, &matrix));
        }
    }
}

#[test]
fn unlucky_primes_do_not_spoil_a_divisor() {
    let p = Modulus::primes().next().unwrap().0 as i64;
    let common = polynomial(&[1, 5, p]);
    let (f, g) = (polynomial(&[1, 2]), polynomial(&[1, 2 + p]));
    assert_eq!(f.split_by(&g), [Polynomial::one(), f.clone()]);
    assert_eq!(f.times(&common).split_by(&g.times(&common)), [common, f]);
}

#[test]
fn products_are_reduced_and_are_recovered_from_their_terms() {
    let mut random = Random(2);
    for _ in 0..iterations(40) {
        let atoms = [1, 1, 2, 3].map(|degree| random_polynomial(&mut random, degree, 70));
        let mut plain = [Polynomial::one(), Polynomial::one()];
        let mut factors = Vec::new();
        for _ in 0..3 {
            let factor = atoms[random.below(4)].times(&atoms[random.below(4)]);
            let exponent = random.below(5) as i64 - 2;
            let side = &mut plain[usize::from(exponent < 0)];
            (0..exponent.abs()).for_each(|_| *side = side.times(&factor));
            factors.push((factor, exponent));
        }
        let product = Product::new(factors);
        let [p, q] = product.fraction().map(Polynomial);
        assert_eq!(p.times(&plain[1]), q.times(&plain[0]));
        assert_eq!(p.split_by(&q)[0], Polynomial::one());
        let [above, below] = product.logarithmic_derivative().map(Polynomial);
        assert_eq!(below.split_by(&above)[0], Polynomial::one());

        let degree = p.degree().max(q.degree());
        let terms = terms(&product, 2 * degree + 2).into_iter();
        assert_eq!(Polynomial::fraction_from_terms(terms, degree), [p, q]);
    }
}

#[test]
fn roots_of_unity_are_found_among_the_roots() {
    let lehmer = polynomial(&[1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1]);
    let thirtieth = polynomial(&[1, 1, 0, -1, -1, -1, 0, 1, 1]);
    assert!(!lehmer.has_cyclotomic_factor() && !Polynomial::one().has_cyclotomic_factor());
    for f in [&[1, -1][..], &[1, 1], &[1, -1, 1], &[1, 0, 0, 0, 1]].map(polynomial) {
        assert!(f.has_cyclotomic_factor() && f.times(&lehmer).has_cyclotomic_factor());
    }
    assert!(thirtieth.has_cyclotomic_factor() && thirtieth.times(&lehmer).has_cyclotomic_factor());
}

/// The group is {1, A} for a diagonal A of order 1 or 2, and X keeps or swaps its eigenspaces.
#[test]
fn exterior_powers_give_the_means_of_the_determinants() {
    let mut random = Random(3);
    for _ in 0..iterations(300) {
        let size = 1 + random.below(5);
        let negative = random.below(size + 1);
        let swaps = 2 * negative == size && random.below(2) == 0;
        let (mut a, mut x) = (
            Matrix::identity(size),
            random_matrix(size, || random.int(2)),
        );
        for i in 0..size {
            a.rows[i][i] = Int::from(if i < negative { -1 } else { 1 });
            let apart = (0..size).filter(|&j| ((i < negative) == (j < negative)) == swaps);
            apart.for_each(|j| x.rows[i][j] = Int::ZERO);
        }
        if x.determinant().is_zero() {
            continue;
        }
        let mut group = vec![a];
        if swaps {
            let rows = group[0].rows.iter().map(|row| scaled(&Int::MINUS_ONE, row));
            group.push(Matrix::new(size, rows.collect::<Vec<_>>()));
            group.push(group[0].times(&group[1]));
        }
        for weight in [Weight::One, Weight::Index] {
            let product = Product::new(exterior::factors(&x, &group, weight));
            let mut power = Matrix::identity(size);
            for term in terms(&product, 12) {
                power = power.times(&x);
                let all = group.iter().map(|a| power.times(a)).chain([power.clone()]);
                let sum = all.fold(Int::ZERO, |sum, m| match weight {
                    Weight::One => &sum + &det_one_minus(1, &m).abs(),
                    Weight::Index => &sum + &det_one_minus(1, &m),
                });
                assert_eq!(&term * &Int::from_usize(group.len() + 1), sum);
            }
        }
    }
}
