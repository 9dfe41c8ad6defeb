//! The normaliser in GL(2, Z) of the algebra of a hyperbolic matrix A.
//!
//! It consists of the matrices that keep the indefinite form f(v) = det(v, v·A) up to its sign. Gauss's
//! reduction brings every form of a proper class into one cycle, and once round that cycle is an ε that
//! generates, with -1, the proper automorphs. The other cosets are found by reducing ±f and its mirror
//! image.

use crate::control;
use crate::integer::Int;
use crate::lattice::Matrix;
use indexmap::IndexMap;
use num_bigint::BigInt;

type Form = [Int; 3];

fn matrix(entries: [i64; 4]) -> Matrix {
    Matrix::square(2, &entries.map(Int::from))
}

fn inverse(m: &Matrix) -> Matrix {
    m.inverse().expect("the determinant is a unit")
}

/// The forms that the reduction passes, each as v ↦ f(v·T), and the first that comes again.
fn reduction(mut form: Form) -> (IndexMap<Form, Matrix>, Form, Matrix) {
    let [a, b, c] = &form;
    let discriminant = &(b * b) - &(a * c).shifted(2);
    let root = Int::from(BigInt::from(&discriminant).sqrt());
    let (mut passed, mut change) = (IndexMap::new(), Matrix::identity(2));
    while !passed.contains_key(&form) {
        control::tick(1);
        passed.insert(form.clone(), change.clone());
        let [_, b, c] = form;
        let top = c.abs().max(root.clone());
        let next = &top - &(&top + &b).modulo(&c.abs().shifted(1));
        let mut step = matrix([0, 1, -1, 0]);
        step.rows[1][1] = (&next + &b).div_floor(&c.shifted(1));
        change = step.times(&change);
        let last = (&(&next * &next) - &discriminant).div_floor(&c.shifted(2));
        form = [c, next, last];
    }
    (passed, form, change)
}

/// Matrices that meet every coset of ⟨A⟩ in the normaliser. The determinant of A must be 1.
pub(super) fn normaliser_cosets(hyperbolic: &Matrix) -> Vec<Matrix> {
    let (first, second) = (&hyperbolic.rows[0], &hyperbolic.rows[1]);
    let [a, b, c] = [first[1].clone(), &second[1] - &first[0], -&second[0]];
    let (cycle, again, change) = reduction([a.clone(), b.clone(), c.clone()]);
    let unit = inverse(&cycle[&again]).times(&change);
    let mut cosets = Vec::new();
    for (sign, mirror) in [(1, 1), (1, -1), (-1, 1), (-1, -1)] {
        let (outer, middle) = (Int::from(sign), Int::from(sign * mirror));
        let (passed, reduced, _) = reduction([&outer * &a, &middle * &b, &outer * &c]);
        if let Some(own) = cycle.get(&reduced) {
            let other = passed[&reduced].times(&matrix([1, 0, 0, mirror]));
            cosets.push(inverse(own).times(&other));
        }
    }
    let powers = std::iter::successors(Some(Matrix::identity(2)), |p| Some(p.times(&unit)));
    let powers = powers.take_while(|p| p.trace().abs() < hyperbolic.trace().abs());
    let signed = powers.flat_map(|p| [p.scaled(&Int::MINUS_ONE), p]);
    signed
        .flat_map(|p| Vec::from_iter(cosets.iter().map(|w| p.times(w))))
        .collect()
}
