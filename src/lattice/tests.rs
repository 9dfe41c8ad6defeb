use super::*;
use crate::integer::random::{iterations, Random};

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
