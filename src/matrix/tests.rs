//! Groups of known size, on random generators and in random bases.

use super::exact::{Invertible, Rational};
use super::{Field, Linear, Scalars};
use crate::control::guard;
use crate::error::{Error, Result};
use crate::integer::random::{iterations, Random};
use crate::integer::{Int, Modulus};
use crate::lattice::{add_multiple, is_zero, scaled, unit, zero, Lattice, Matrix, Vector};
use crate::pcp::Arithmetic;

fn matrix<const N: usize>(rows: [[i64; N]; N]) -> Matrix {
    Matrix::new(N, rows.map(|row| row.map(Int::from).into_iter().collect()))
}

fn elementary(n: usize, i: usize, j: usize, entry: i64) -> Matrix {
    let mut x = Matrix::identity(n);
    x.rows[i][j] = entry.into();
    x
}

fn permutation(images: &[usize]) -> Matrix {
    Matrix::new(images.len(), images.iter().map(|&i| unit(images.len(), i)))
}

fn sum(a: &Matrix, b: &Matrix) -> Matrix {
    let above = a
        .rows
        .iter()
        .map(|r| r.iter().cloned().chain(zero(b.width)).collect());
    let below = b
        .rows
        .iter()
        .map(|r| zero(a.width).into_iter().chain(r.clone()).collect());
    Matrix::new(a.width + b.width, above.chain(below))
}

fn tensor(a: &Matrix, b: &Matrix) -> Matrix {
    let row = |r: &Vector, s: &Vector| r.iter().flat_map(|x| scaled(x, s)).collect();
    let rows = a
        .rows
        .iter()
        .flat_map(|r| b.rows.iter().map(move |s| row(r, s)));
    Matrix::new(a.width * b.width, rows)
}

/// The product of two groups, by direct sums or by tensor products.
fn product(a: &[Matrix], b: &[Matrix], join: fn(&Matrix, &Matrix) -> Matrix) -> Vec<Matrix> {
    let left = a.iter().map(|x| join(x, &Matrix::identity(b[0].width)));
    let right = b.iter().map(|y| join(&Matrix::identity(a[0].width), y));
    left.chain(right).collect()
}

fn affine(linear: &[Matrix]) -> Vec<Matrix> {
    let d = linear[0].width;
    let fixed = linear.iter().map(|x| sum(x, &Matrix::identity(1)));
    fixed
        .chain((0..d).map(|j| elementary(d + 1, d, j, 1)))
        .collect()
}

fn a5() -> Vec<Matrix> {
    vec![permutation(&[1, 2, 3, 4, 0]), permutation(&[1, 2, 0, 3, 4])]
}

fn hyperbolic() -> Vec<Matrix> {
    vec![matrix([[2, 1], [1, 1]])]
}

/// Generators, the Hirsch length, and the order of the finite quotient times the finite relative
/// orders, if there is only one choice.
fn known_groups() -> Vec<(Vec<Matrix>, usize, Option<i64>)> {
    let rotation = matrix([[0, 1], [-1, 0]]);
    let dihedral = vec![rotation.times(&hyperbolic()[0]), rotation];
    let cubic = matrix([[0, 1, 0], [0, 0, 1], [1, 2, -1]]);
    let mut neighbour = cubic.clone();
    (0..3).for_each(|i| neighbour.rows[i][i] += &Int::ONE);
    let units = vec![cubic.times(&cubic), neighbour, cubic];
    let mut wreath = product(&hyperbolic(), &[Matrix::identity(6)], sum);
    let blocks = [permutation(&[1, 2, 3, 0]), permutation(&[1, 0, 2, 3])];
    wreath.extend(blocks.iter().map(|x| tensor(x, &Matrix::identity(2))));
    let transposed = |list: Vec<Matrix>| list.iter().map(Matrix::transposed).collect();
    let signed = vec![
        permutation(&[1, 2, 3, 4, 5, 6, 7, 8, 0]),
        elementary(9, 0, 0, -1),
    ];
    let jordan = [elementary(2, 0, 1, 1)];
    vec![
        (vec![Matrix::identity(3)], 0, Some(1)),
        (a5(), 0, Some(60)),
        (signed, 0, Some(9 << 9)),
        (affine(&a5()), 5, Some(60)),
        (transposed(affine(&a5())), 5, Some(60)),
        (
            (0..5).map(|i| elementary(6, i, i + 1, 1)).collect(),
            15,
            Some(1),
        ),
        (affine(&hyperbolic()), 3, Some(1)),
        (affine(&dihedral), 3, Some(4)),
        (affine(&units), 5, None),
        (
            product(&affine(&a5()), &affine(&hyperbolic()), sum),
            8,
            Some(60),
        ),
        (product(&hyperbolic(), &a5(), tensor), 1, Some(60)),
        (product(&jordan, &dihedral, tensor), 2, Some(4)),
        (vec![tensor(&jordan[0], &hyperbolic()[0])], 1, Some(1)),
        (wreath, 4, Some(24)),
        // These preserve no lattice.
        (
            vec![matrix([[4]]), matrix([[-6]]), matrix([[9]])],
            2,
            Some(1),
        ),
        (
            vec![
                matrix([[2, 1], [-1, 2]]),
                matrix([[1, 2], [-2, 1]]),
                matrix([[5, 0], [0, 5]]),
            ],
            2,
            Some(4),
        ),
        (
            vec![matrix([[2, 0], [0, 1]]), permutation(&[1, 0])],
            2,
            Some(2),
        ),
        (
            vec![
                matrix([[2, 1], [0, 2]]),
                matrix([[3, 1], [0, 3]]),
                matrix([[6, 0], [0, 6]]),
            ],
            3,
            Some(1),
        ),
        (
            product(&affine(&hyperbolic()), &[matrix([[0, 2], [1, 0]])], tensor),
            4,
            Some(1),
        ),
        (
            product(&affine(&a5()), &[matrix([[30]])], tensor),
            6,
            Some(60),
        ),
        (
            vec![
                matrix([[4, 2], [2, 2]]),
                matrix([[2, 0], [0, 2]]),
                matrix([[6, 0], [0, 6]]),
            ],
            3,
            Some(1),
        ),
    ]
}

/// The same group on other generators, in a rational basis.
fn disguised(random: &mut Random, generators: &[Matrix]) -> Vec<Rational> {
    let (n, mut generators) = (generators[0].width, generators.to_vec());
    generators.push(Matrix::identity(n));
    for _ in 0..generators.len() + 2 {
        let (i, j) = (
            random.below(generators.len()),
            random.below(generators.len()),
        );
        if i != j {
            generators[i] = generators[i].times(&generators[j]);
        }
    }
    let scale = |i| scaled(&Int::from_usize(1 + random.below(3)), &unit(n, i));
    let mut basis = Matrix::new(n, (0..n).map(scale));
    for _ in 0..3 * n {
        let (i, j) = (random.below(n), random.below(n));
        let other = basis.rows[j].clone();
        if i != j {
            add_multiple(&mut basis.rows[i], &random.int(2), &other);
        }
    }
    let basis = Rational::from(basis);
    let inverse = basis.inverse();
    let moved = |g: Matrix| basis.times(&g.into()).times(&inverse);
    generators.into_iter().map(moved).collect()
}

fn linear(generators: &[Rational]) -> Result<Linear> {
    guard(|| Linear::new(generators, generators[0].numerator.width))
}

fn check_isomorphism(random: &mut Random, linear: &Linear, generators: &[Rational]) {
    let group = &*linear.presented;
    let (mut x, mut product) = (group.one(), linear.matrix(&group.one()));
    for _ in 0..8 {
        let g = &generators[random.below(generators.len())];
        group.multiply(&mut x, &linear.element(g).unwrap());
        product = product.times(g);
        assert_eq!(linear.element(&product), Some(x.clone()));
        assert!(linear.matrix(&x) == product);
    }
    let mut near = product.numerator.clone();
    near.rows[0] = scaled(&Int::from(11), &near.rows[0]);
    let near = Rational::new(near, &product.denominator);
    assert_eq!(linear.element(&near), None);
}

#[test]
fn known_groups_are_recognised_in_any_basis() {
    let mut random = Random(1);
    for (number, (generators, hirsch_length, finite_part)) in known_groups().iter().enumerate() {
        for round in 0..iterations(4) {
            let generators = match round {
                0 => generators.iter().cloned().map(Rational::from).collect(),
                _ => disguised(&mut random, generators),
            };
            let linear = linear(&generators).unwrap();
            let group = &*linear.presented;
            let orders = (group.top()..group.length()).map(|i| group.relative_order(i));
            let (infinite, finite): (Vec<&Int>, _) = orders.partition(|r| r.is_zero());
            assert_eq!(infinite.len(), *hirsch_length, "group {number}");
            let chain = &linear.quotient.chain;
            let top = Int::product((0..chain.len()).map(|i| Int::from_usize(chain.size(i))));
            let found = (&top * &Int::product(finite)).to_i64();
            assert!(
                finite_part.is_none() || found == *finite_part,
                "group {number}: {found:?}"
            );
            check_isomorphism(&mut random, &linear, &generators);
        }
    }
}

#[test]
fn a_proper_subgroup_misses_generators() {
    for (generators, hirsch_length, _) in known_groups() {
        let Some(last) = generators.last().filter(|_| hirsch_length > 0) else {
            continue;
        };
        let powers = |e: usize| (0..e).fold(Matrix::identity(last.width), |x, _| x.times(last));
        let cyclic = linear(&[powers(6).into()]).unwrap();
        let finite = (1..=12).any(|e| powers(e) == powers(0));
        for e in (1..20).filter(|_| !finite) {
            assert_eq!(cyclic.element(&powers(e).into()).is_some(), e % 6 == 0);
        }
    }
}

/// The numbers a + √2 have norms a² - 2, each with a prime that the others lack.
#[test]
fn relations_among_large_non_units_are_found() {
    let mut random = Random(5);
    let factors = [2, 3, 5, 7, 9].map(|a| Rational::from(matrix([[a, 1], [2, a]])));
    for _ in 0..iterations(12) {
        let (count, rank) = (1 + random.below(6), 1 + random.below(factors.len()));
        let row = |_| (0..rank).map(|_| random.int(4)).collect();
        let exponents: Vec<Vector> = (0..count).map(row).collect();
        let factors = factors.clone().map(Invertible::new);
        let value = |e: &Vector| Invertible::multiply(&factors, e, Rational::identity(2));
        let generators: Vec<Rational> = exponents.iter().map(value).collect();
        let (linear, lattice) = (linear(&generators).unwrap(), Lattice::zero(rank));
        let (group, lattice) = (&*linear.presented, lattice.plus(exponents));
        let infinite = (0..group.length()).filter(|&i| group.relative_order(i).is_zero());
        assert_eq!((group.top(), infinite.count()), (0, lattice.rank()));
        check_isomorphism(&mut random, &linear, &generators);
        for _ in 0..8 {
            let mut e: Vector = (0..rank).map(|_| random.int(3)).collect();
            let found = linear.element(&value(&e));
            lattice.reduce(&mut e);
            assert_eq!(found.is_some(), is_zero(&e));
        }
    }
}

fn refusal(generators: &[Rational]) -> String {
    match linear(generators) {
        Err(Error::UnsupportedGroup(reason)) => reason,
        _ => panic!("the group was not refused"),
    }
}

#[test]
fn groups_with_free_subgroups_are_refused() {
    let mut random = Random(2);
    let special = |n: usize| Vec::from_iter((0..n).map(|i| elementary(n, i, (i + 1) % n, 1)));
    let modular = vec![matrix([[0, 1], [-1, 0]]), matrix([[0, 1], [-1, 1]])];
    let sanov = vec![elementary(2, 0, 1, 6), elementary(2, 1, 0, 6)];
    let mixed = product(&a5(), &affine(&modular), sum);
    let scaling = vec![matrix([[2, 0], [0, 1]]), matrix([[2, 1], [1, 3]])];
    let shared = [[[0, 5], [1, 1]], [[1, 1], [-1, 0]], [[-1, 0], [1, 1]]].map(matrix);
    assert!(refusal(&shared.map(Rational::from)).contains("free subgroup"));
    for generators in [special(3), special(18), modular, sanov, mixed, scaling] {
        assert!(refusal(&disguised(&mut random, &generators)).contains("free subgroup"));
    }
}

#[test]
fn solvable_groups_that_are_not_polycyclic_are_refused() {
    let mut random = Random(4);
    let deep = vec![
        elementary(3, 0, 0, 2),
        elementary(3, 0, 2, 1),
        matrix([[3, 0, 0], [0, 1, 0], [0, 0, 3]]),
    ];
    let gaussian = vec![
        matrix([[3, 4, 0], [-4, 3, 0], [0, 0, 5]]),
        elementary(3, 2, 0, 1),
    ];
    // No generator is unipotent.
    let late = vec![
        matrix([[2, 1, 0], [0, 2, 0], [0, 0, 1]]),
        matrix([[2, 0, 1], [0, 2, 0], [0, 0, 1]]),
    ];
    let transposed = affine(&[matrix([[2]])])
        .iter()
        .map(Matrix::transposed)
        .collect();
    for generators in [affine(&[matrix([[2]])]), transposed, deep, gaussian, late] {
        assert!(refusal(&disguised(&mut random, &generators)).contains("not finitely generated"));
    }
}

#[test]
fn a_misleading_prime_is_replaced() {
    let mut random = Random(3);
    let p = Field::ALL[0].0 as i64;
    assert!(Field::ALL.iter().all(|field| Modulus(field.0).is_prime()));
    let generators = [matrix([[-1, p], [0, -1]])].map(Rational::from);
    let linear = linear(&generators).unwrap();
    check_isomorphism(&mut random, &linear, &generators);
    let free = [elementary(2, 0, 1, p), elementary(2, 1, 0, p)];
    assert!(refusal(&free.map(Rational::from)).contains("free subgroup"));
}

#[test]
fn roots_of_unity_have_their_orders() {
    for conductor in [1, 2, 3, 4, 12, 15, 30, 49, 105] {
        let scalars = Scalars::new(1, conductor);
        let root = scalars.expand(&unit(conductor, 1 % conductor)).unwrap();
        let mut powers = std::iter::successors(Some(root.clone()), |x| Some(x.times(&root)));
        let one = Matrix::identity(root.width);
        assert_eq!(powers.position(|x| x == one), Some(conductor - 1));
        assert_eq!(scalars.expand(&scalars.contract(&root)), Some(root));
    }
}

#[test]
fn entries_are_expanded_in_the_field_that_they_generate() {
    // A sum over a subgroup of the units, and the index of that subgroup.
    let squares: Vec<usize> = (1..=50).map(|k| k * k % 101).collect();
    for (conductor, orbit, degree) in [
        (101, &squares[..], 2),
        (7, &[1, 6], 3),
        (8, &[1, 7], 2),
        (36, &[1, 35], 6),
        (12, &[0], 1),
    ] {
        let mut a = crate::lattice::zero(conductor);
        orbit.iter().for_each(|&k| a[k] = Int::from(3));
        let scalars = Scalars::new(1, conductor).generated_by([&a[..]].into_iter());
        assert_eq!(scalars.degree(), degree);
        assert_eq!(scalars.expand(&unit(conductor, 1)), None);
        let x = scalars.expand(&a).unwrap();
        let whole = Scalars::new(1, conductor);
        let y = whole.expand(&a).unwrap();
        assert_eq!(scalars.contract(&x.times(&x)), whole.contract(&y.times(&y)));
    }
}
