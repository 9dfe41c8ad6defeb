//! The normaliser in GL(2, Z) of the algebra of a matrix A with distinct eigenvalues.
//!
//! It consists of the matrices that keep the form f(v) = det(v, v·A) up to its sign. If the eigenvalues are
//! real and irrational, Gauss's reduction brings every form of a proper class into one cycle, and once round
//! that cycle is an ε that generates, with -1, the proper automorphs. The other cosets are found by reducing
//! ±f and its mirror image. Otherwise the normaliser is finite. Its entries are 0 and ±1 for primitive
//! eigenvectors, or in a reduced basis if f is definite.

use super::kernel::Kernel;
use super::normalisers::general_linear;
use crate::control;
use crate::integer::Int;
use crate::lattice::{add_multiple, dot, Matrix, Vector};
use crate::matrix::Rational;
use crate::units::eigenspaces;
use indexmap::IndexMap;
use num_bigint::BigInt;

type Form = [Int; 3];

/// A cycle can be as long as the root of the discriminant. One that takes more steps is not used.
const CYCLE_STEPS: u64 = 100_000;

/// A layer of rank 2, whose automorphisms normalise the algebra of a matrix.
pub(super) struct Plane {
    /// Of trace 0, on these two elements, which span the layer over Q.
    pub matrix: Matrix,
    pub elements: Vec<Vector>,
}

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

/// For real irrational eigenvalues: ε, and matrices that meet every coset of ⟨ε, -1⟩.
fn automorphs(of: &Matrix) -> (Matrix, Vec<Matrix>) {
    let (first, second) = (&of.rows[0], &of.rows[1]);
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
    (unit, cosets)
}

/// Matrices that meet every coset of ⟨A⟩ in the normaliser, for a hyperbolic A of determinant 1.
pub(super) fn normaliser_cosets(hyperbolic: &Matrix) -> Vec<Matrix> {
    let (unit, cosets) = automorphs(hyperbolic);
    let powers = std::iter::successors(Some(Matrix::identity(2)), |p| Some(p.times(&unit)));
    let powers = powers.take_while(|p| p.trace().abs() < hyperbolic.trace().abs());
    let signed = powers.flat_map(|p| [p.scaled(&Int::MINUS_ONE), p]);
    signed
        .flat_map(|p| Vec::from_iter(cosets.iter().map(|w| p.times(w))))
        .collect()
}

/// A reduced basis for a definite f, from a matrix of trace 0.
fn reduced_basis(of: &Matrix) -> Matrix {
    let gram = of.times(&matrix([0, -1, 1, 0]));
    let product = |u: &Vector, v: &Vector| dot(&gram.apply(u), v);
    let [mut u, mut v]: [Vector; 2] = [0, 1].map(|i| Matrix::identity(2).rows.swap_remove(i));
    loop {
        control::tick(1);
        let sign = Int::from(if product(&u, &u).is_negative() { -1 } else { 1 });
        let length = product(&u, &u).abs();
        let factor = (&sign * &product(&u, &v)).div_nearest(&length);
        add_multiple(&mut v, &-&factor, &u);
        if product(&v, &v).abs() >= length {
            return Matrix::new(2, [u, v]);
        }
        std::mem::swap(&mut u, &mut v);
    }
}

/// Generators of the normaliser, for a matrix of trace 0.
fn normaliser(of: &Matrix) -> Vec<Matrix> {
    let lines = eigenspaces(of);
    let basis = if lines.len() == 2 {
        Matrix::new(2, lines.iter().map(|line| line.rows()[0].clone()))
    } else if of.determinant().is_negative() {
        let (unit, cosets) = automorphs(of);
        return [cosets, vec![unit, matrix([-1, 0, 0, -1])]].concat();
    } else {
        reduced_basis(of)
    };
    let back = Rational::from(basis.clone()).inverse();
    let small = (0..81).map(|k| matrix([1, 3, 9, 27].map(|place| k / place % 3 - 1)));
    let candidates = small.map(|m| back.times(&m.times(&basis).into()));
    let integral = candidates.filter(|d| d.denominator.is_one());
    let normalises = |d: &Matrix| {
        let image = d.inverse().map(|inverse| d.times(of).times(&inverse));
        image.is_some_and(|image| image == *of || image == of.scaled(&Int::MINUS_ONE))
    };
    integral.map(|d| d.numerator).filter(normalises).collect()
}

impl Plane {
    /// Generators of a group that holds the automorphisms, in a `basis` of the layer's coordinates.
    pub fn generators(&self, kernel: &Kernel, basis: &Matrix) -> Vec<Matrix> {
        let rows = self.elements.iter().map(|x| kernel.coordinates(x));
        let change = Matrix::new(2, rows).times(&inverse(basis));
        let back = Rational::from(change.clone()).inverse().numerator;
        let matrix = back.times(&self.matrix).times(&change);
        control::attempt(CYCLE_STEPS, || normaliser(&matrix)).unwrap_or_else(|| general_linear(2))
    }
}
