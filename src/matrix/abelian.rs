//! The image of N on the diagonal blocks: commuting semisimple matrices, and so units of number
//! fields. A vector that only the identity fixes turns their word problem into one of orbits.

use super::exact::{block, diagonal, is_identity, Unimodular};
use crate::integer::Int;
use crate::lattice::{depth, difference, zero, Lattice, Matrix, Span, Vector};
use crate::units::{radical, Units};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// Why some matrices have no such image.
pub(super) enum Obstacle {
    NotCommuting(Matrix, Matrix),
    NotSemisimple,
}

/// Solves for the exponents of a matrix in the group of some others.
struct Logarithms {
    units: Units,
    vector: Vector,
    /// The normal form of the vector, and the exponents that lead there.
    reduced: (Vector, Vector),
}

impl Logarithms {
    fn new(matrices: Vec<Matrix>) -> Logarithms {
        let dimension = matrices[0].width;
        let units = Units::new(matrices, dimension);
        let vector = units.regular_vector();
        let reduced = units.reduce(&vector);
        Logarithms {
            units,
            vector,
            reduced,
        }
    }

    /// The exponents of the only element that can equal `x`.
    fn of(&self, x: &Matrix) -> Option<Vector> {
        let (normal, exponents) = self.units.reduce(&x.apply(&self.vector));
        (normal == self.reduced.0).then(|| difference(&self.reduced.1, &exponents))
    }
}

pub(super) struct Abelian {
    /// The blocks on which N is not trivial.
    support: Vec<Range<usize>>,
    /// Elements of N, whose images are a polycyclic sequence.
    pub generators: Vec<Unimodular>,
    /// Among the images.
    relations: Lattice,
    /// For the matrices that were found first, and the way from their exponents to those of the
    /// generators. `None` if there are no generators.
    logarithms: Option<(Logarithms, Span)>,
}

/// `(∏ factorsᵢ^exponentsᵢ)⁻¹ * x`.
fn divide(factors: &[Unimodular], exponents: &[Int], x: Matrix) -> Matrix {
    let powers = factors.iter().zip(exponents);
    powers.fold(x, |x, (a, e)| a.power_times(&-e, x))
}

/// `∏ factorsᵢ^exponentsᵢ * x`.
fn multiply(factors: &[Unimodular], exponents: &[Int], x: Matrix) -> Matrix {
    let powers = factors.iter().zip(exponents).rev();
    powers.fold(x, |x, (a, e)| a.power_times(e, x))
}

impl Abelian {
    /// The image of the least group that contains `elements` and that `normalisers` normalise.
    pub fn new(
        blocks: &[Range<usize>],
        elements: &[Matrix],
        normalisers: &[Unimodular],
    ) -> Result<Abelian, Obstacle> {
        let moved = |part: &&Range<usize>| elements.iter().any(|x| !is_identity(&block(x, part)));
        let support: Vec<Range<usize>> = blocks.iter().filter(moved).cloned().collect();
        let (mut found, mut images) = (Vec::<Unimodular>::new(), Vec::<Unimodular>::new());
        let (mut logarithms, mut seen) = (None::<Logarithms>, FxHashSet::default());
        let mut queue: Vec<Matrix> = elements.iter().rev().cloned().collect();
        while let Some(x) = queue.pop() {
            let image = diagonal(&x, &support);
            if is_identity(&image) || !seen.insert(image.clone()) {
                continue;
            }
            let differ = |y: &Unimodular| image.times(&y.matrix) != y.matrix.times(&image);
            if let Some(i) = images.iter().position(differ) {
                return Err(Obstacle::NotCommuting(x, found.swap_remove(i).matrix));
            }
            let exponents = logarithms.as_ref().and_then(|known| known.of(&image));
            if exponents.is_some_and(|e| is_identity(&divide(&images, &e, image.clone()))) {
                continue;
            }
            if radical(std::slice::from_ref(&image), image.width).rank() > 0 {
                return Err(Obstacle::NotSemisimple);
            }
            queue.extend(normalisers.iter().map(|g| g.conjugate(&x)));
            found.push(Unimodular::new(x));
            images.push(Unimodular::new(image));
            let matrices = images.iter().map(|y| y.matrix.clone());
            logarithms = Some(Logarithms::new(matrices.collect()));
        }
        let mut abelian = Abelian {
            support,
            generators: Vec::new(),
            relations: Lattice::zero(0),
            logarithms: None,
        };
        if let Some(logarithms) = logarithms {
            let (units, vector) = (&logarithms.units, &logarithms.vector);
            let basis = units.short_generators(vector);
            let one = Matrix::identity(found[0].matrix.width);
            let product = |e: &Vector| Unimodular::new(multiply(&found, e, one.clone()));
            abelian.generators = basis.iter().map(product).collect();
            let span = Span::new(&basis, &units.stabiliser(vector));
            abelian.relations = span.kernel();
            abelian.logarithms = Some((logarithms, span));
        }
        Ok(abelian)
    }

    /// The relative order of a generator, or zero if it is infinite.
    pub fn relative_order(&self, i: usize) -> Int {
        let mut rows = self.relations.rows().iter();
        let row = rows.find(|row| depth(row) == Some(i));
        row.map_or(Int::ZERO, |row| row[i].clone())
    }

    /// The exponents of `x` and the rest of it, which is unipotent if `x` lies in N.
    pub fn split(&self, x: Matrix) -> Option<(Vector, Matrix)> {
        let image = diagonal(&x, &self.support);
        let Some((logarithms, span)) = self.logarithms.as_ref().filter(|_| !is_identity(&image))
        else {
            return Some((zero(self.generators.len()), x));
        };
        let mut exponents = span.solve(&logarithms.of(&image)?)?;
        self.relations.reduce(&mut exponents);
        let rest = divide(&self.generators, &exponents, x);
        Some((exponents, rest))
    }

    /// The inverse of [`split`](Self::split).
    pub fn join(&self, exponents: &[Int], rest: Matrix) -> Matrix {
        multiply(&self.generators, exponents, rest)
    }
}
