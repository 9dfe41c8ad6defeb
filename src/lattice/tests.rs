use super::*;
use crate::integer::random::{iterations, Random};
use crate::integer::Modulus;

fn random_matrix(random: &mut Random, height: usize, width: usize) -> Matrix {
    let bound = [1, 3, 1 << 40][random.below(3)];
    let mut row = |_| (0..width).map(|_| random.int(bound)).collect();
    Matrix::new(width, (0..height).map(&mut row))
}

/// The minor on the rows and columns whose bits are set, by Laplace expansion.
fn minor(m: &Matrix, rows: u32, columns: u32) -> Int {
    if rows == 0 {
        return Int::ONE;
    }
    let r = rows.trailing_zeros() as usize;
    let mut sum = Int::ZERO;
    for c in (0..m.width).rev().filter(|c| columns >> c & 1 == 1) {
        sum = &(&m.rows[r][c] * &minor(m, rows ^ 1 << r, columns ^ 1 << c)) - &sum;
    }
    sum
}

#[test]
fn hermite_form_is_a_reduced_basis_of_the_same_lattice() {
    let mut random = Random(3);
    for _ in 0..iterations(300) {
        let (height, width) = (random.below(7), random.below(7));
        let m = random_matrix(&mut random, height, width);
        let lattice = Lattice::spanned_by(width, m.rows.clone());
        assert_eq!(
            lattice,
            Lattice::spanned_by(width, m.rows.iter().rev().cloned())
        );
        for row in &m.rows {
            let coordinates = lattice.coordinates(row).unwrap();
            assert_eq!(&lattice.basis().apply(&coordinates), row);
        }
        let span = Span::new(&m.rows, &Lattice::zero(width));
        for (i, row) in lattice.rows().iter().enumerate() {
            assert_eq!(&m.apply(&span.solve(row).unwrap()), row);
            let p = depth(row).unwrap();
            let reduced = |above: &Vector| !above[p].is_negative() && above[p] < row[p];
            assert!(lattice.rows()[..i].iter().all(reduced));
        }
        let kernel = span.kernel();
        assert_eq!(kernel.rank() + lattice.rank(), height);
        assert_eq!(kernel.saturation(), kernel);
        assert!(kernel.rows().iter().all(|k| is_zero(&m.apply(k))));
    }
}

#[test]
fn smith_form_gives_the_gcds_of_minors() {
    let mut random = Random(4);
    for _ in 0..iterations(200) {
        let (height, width) = (random.below(5), random.below(5));
        let m = random_matrix(&mut random, height, width);
        let factors = Lattice::spanned_by(width, m.rows.clone()).invariant_factors();
        let mut product = Int::ONE;
        for k in 0..height.min(width) {
            product = &product * factors.get(k).unwrap_or(&Int::ZERO);
            let subsets = |n: usize| (0..1u32 << n).filter(|s| s.count_ones() as usize == k + 1);
            let mut gcd = Int::ZERO;
            for rows in subsets(height) {
                gcd = subsets(width).fold(gcd, |g, columns| g.gcd(&minor(&m, rows, columns)));
            }
            assert_eq!(product, gcd);
        }
    }
}

/// Often of low rank, with a cokernel far from cyclic, or singular modulo the first prime.
fn awkward_matrix(random: &mut Random, height: usize, width: usize) -> Matrix {
    let inner = [height.max(width), random.below(height + 1)][random.below(2)];
    let mut left = random_matrix(random, height, inner);
    let prime = Modulus::primes().next().unwrap().to_int();
    let factors = [Int::ONE, 6.into(), 4.into(), Int::ZERO, prime];
    let kinds = 1 + random.below(factors.len());
    for row in &mut left.rows {
        *row = scaled(&factors[random.below(kinds)], row);
    }
    let product = left.times(&random_matrix(random, inner, width));
    match height == width && random.below(2) == 0 {
        true => product.transposed(),
        false => product,
    }
}

#[test]
fn determinants_agree_with_expansion_and_with_each_other() {
    let mut random = Random(5);
    for _ in 0..iterations(100) {
        let n = random.below(6);
        let m = awkward_matrix(&mut random, n, n);
        assert_eq!(m.determinant(), minor(&m, (1 << n) - 1, (1 << n) - 1));
        let m = awkward_matrix(&mut random, 15 + n, 15 + n);
        assert_eq!(m.determinant(), m.determinant_by_elimination());
    }
}

#[test]
fn the_methods_modulo_primes_agree_with_elimination() {
    let mut random = Random(6);
    for _ in 0..iterations(400) {
        let height = random.below(10);
        let width = [height, random.below(10)][random.below(2)];
        let m = awkward_matrix(&mut random, height, width);
        let plain = Lattice::zero(width).plus_one_by_one(m.rows.clone());
        assert_eq!(Lattice::by_congruences(width, &m.rows), plain);

        let count = random.below(3);
        let relations = Lattice::spanned_by(width, awkward_matrix(&mut random, count, width).rows);
        let plain = Span::augmented(&m.rows, &relations, false).unwrap();
        let lifted = Span::lifted(&m.rows, &relations);
        assert_eq!(lifted.kernel(), plain.kernel());
        let inside = m.apply(&random_matrix(&mut random, 1, height).rows[0]);
        let halved: Vector = inside.iter().map(|a| a.shifted(-1)).collect();
        for v in [inside, halved] {
            assert_eq!(lifted.solve(&v), plain.solve(&v));
        }
    }
}
