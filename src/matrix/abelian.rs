//! The image of N on the diagonal blocks, which consists of commuting semisimple matrices.

use super::exact::{Invertible, Rational};
use super::logarithms::Logarithms;
use crate::integer::Int;
use crate::lattice::{depth, dot, zero, Lattice, Span, Vector};
use crate::units::radical;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::ops::Range;

const LONGEST_DESCENT: usize = 24;

/// Why some matrices have no such image.
pub(super) enum Obstacle {
    NotCommuting(Box<[Rational; 2]>),
    NotSemisimple,
}

pub(super) struct Abelian {
    /// The blocks on which N is not trivial.
    support: Vec<Range<usize>>,
    /// Elements of N, whose images are a polycyclic sequence.
    pub generators: Vec<Invertible>,
    /// Among the images.
    relations: Lattice,
    /// For the matrices that were found first, and the way from their exponents to those of the
    /// generators. `None` if there are no generators.
    logarithms: Option<(Logarithms, Span)>,
}

/// Exponents that bring the trace of `x` down, one step at a time. Long words in a few units are common,
/// and this is far cheaper than logarithms, whose precision must grow with the eigenvalues.
fn descent(images: &[Invertible], mut x: Rational) -> Vector {
    let size = |x: &Rational, y: &Rational| {
        let columns = y.numerator.transposed().rows;
        let diagonal = x
            .numerator
            .rows
            .iter()
            .zip(&columns)
            .map(|(v, w)| dot(v, w));
        let trace = diagonal.fold(Int::ZERO, |sum, a| &sum + &a);
        trace
            .abs()
            .max(&Int::from_usize(x.size()) * &(&x.denominator * &y.denominator))
    };
    let (mut exponents, one) = (zero(images.len()), Rational::identity(x.size()));
    for _ in 0..LONGEST_DESCENT {
        let steps = images
            .iter()
            .enumerate()
            .flat_map(|(i, a)| [(i, 1, &a.inverse), (i, -1, &a.matrix)]);
        let best = steps
            .map(|step| (size(&x, step.2), step))
            .min_by(|a, b| a.0.cmp(&b.0));
        let Some((_, (i, sign, factor))) = best.filter(|best| best.0 < size(&x, &one)) else {
            break;
        };
        exponents[i] += &Int::from(sign);
        x = x.times(factor);
    }
    exponents
}

impl Abelian {
    /// The image of the least group that contains `elements` and that `normalisers` normalise.
    pub fn new(
        blocks: &[Range<usize>],
        elements: &[Rational],
        normalisers: &[Invertible],
    ) -> Result<Abelian, Obstacle> {
        let moved = |part: &&Range<usize>| elements.iter().any(|x| !x.is_identity_on(part));
        let mut abelian = Abelian {
            support: blocks.iter().filter(moved).cloned().collect(),
            generators: Vec::new(),
            relations: Lattice::zero(0),
            logarithms: None,
        };
        let (mut found, mut logarithms) = (Vec::<Invertible>::new(), Logarithms::default());
        let mut seen = FxHashSet::default();
        let mut queue = elements.to_vec();
        queue.sort_by_cached_key(|x| {
            Reverse(x.numerator.rows.iter().flatten().map(Int::bits).max())
        });
        while let Some(x) = queue.pop() {
            let image = x.diagonal(&abelian.support);
            if image.is_identity() || !seen.insert(image.clone()) {
                continue;
            }
            let images = &logarithms.matrices;
            if let Some(i) = images.iter().position(|y| !image.commutes_with(&y.matrix)) {
                let pair = [x, found.swap_remove(i).matrix];
                return Err(Obstacle::NotCommuting(Box::new(pair)));
            }
            let steps = descent(images, image);
            let x = Invertible::divide(&found, &steps, x);
            let image = x.diagonal(&abelian.support);
            if image.is_identity() {
                continue;
            }
            let exponents = logarithms.of(&image);
            if exponents
                .is_some_and(|e| Invertible::divide(images, &e, image.clone()).is_identity())
            {
                continue;
            }
            if radical(std::slice::from_ref(&image.numerator), image.size()).rank() > 0 {
                return Err(Obstacle::NotSemisimple);
            }
            queue.extend(normalisers.iter().map(|g| g.conjugate(&x)));
            let x = Invertible::new(x);
            logarithms.push(Invertible {
                matrix: image,
                inverse: x.inverse.diagonal(&abelian.support),
            });
            found.push(x);
        }
        if !found.is_empty() {
            let (basis, relations) = logarithms.basis();
            let one = Rational::identity(found[0].matrix.size());
            let product = |e: &Vector| Invertible {
                matrix: Invertible::multiply(&found, e, one.clone()),
                inverse: Invertible::divide(&found, e, one.clone()),
            };
            abelian.generators = basis.iter().map(product).collect();
            let span = Span::new(&basis, &relations);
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
    pub fn split(&self, x: Rational) -> Option<(Vector, Rational)> {
        let moved = self.support.iter().any(|part| !x.is_identity_on(part));
        let Some((logarithms, span)) = self.logarithms.as_ref().filter(|_| moved) else {
            return Some((zero(self.generators.len()), x));
        };
        let mut exponents = span.solve(&logarithms.of(&x.diagonal(&self.support))?)?;
        self.relations.reduce(&mut exponents);
        let rest = Invertible::divide(&self.generators, &exponents, x);
        Some((exponents, rest))
    }
}
