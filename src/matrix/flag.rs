//! A basis of Zⁿ in which a group is block upper triangular, with completely reducible blocks.
//!
//! The span of the commutators [V, G] is tried first, as it is cheap. After that, an element of the
//! group's algebra that the trace form annihilates lies in the radical, so its image spans a proper
//! submodule. If there is none, the algebra is semisimple.

use super::exact::{content, distinct, divide, flattened, Basis, Rational};
use super::modular::{Field, Residues, Subspace};
use super::sample::{Primes, Sample};
use crate::control;
use crate::integer::Int;
use crate::lattice::{copy, unit, Lattice, Matrix, ReducedBasis, Span, Vector};
use std::ops::Range;

/// Beyond these degrees, it pays to look for a finite orbit, and for a free subgroup, before
/// spanning the algebra.
const SMALL_FOR_ORBITS: usize = 8;
const SMALL_FOR_FREE_SUBGROUPS: usize = 16;

pub(super) struct Flag {
    pub basis: Matrix,
    pub blocks: Vec<Range<usize>>,
}

impl Flag {
    /// `None` if the prime has misled the search. If it has hidden a radical, that shows later.
    pub fn new(primes: Primes, generators: &[Rational], n: usize) -> Option<Flag> {
        control::check_stack();
        let commutators = generators.iter().flat_map(Rational::displacements);
        let mut submodule = span_up_to_rank(n, commutators);
        if submodule.rank() == n {
            submodule = image_of_radical(primes, generators, n)?;
        }
        if submodule.rank() == 0 {
            let basis = Matrix::identity(n);
            let blocks = std::iter::once(0..n).collect();
            return Some(Flag { basis, blocks });
        }
        let (basis, cut) = (ending_with(&submodule), n - submodule.rank());
        let change = Basis::new(basis.clone());
        let generators: Vec<Rational> = generators.iter().map(|g| change.import(g)).collect();
        let mut flag = Flag {
            basis: Matrix::new(n, []),
            blocks: Vec::new(),
        };
        for part in [0..cut, cut..n] {
            let restricted = distinct(generators.iter().map(|g| g.block(&part)));
            let inner = Flag::new(primes, &restricted, part.len())?;
            let outer = Matrix::new(n, basis.rows[part.clone()].iter().cloned());
            flag.basis.rows.extend(inner.basis.times(&outer).rows);
            let shifted = |b: &Range<usize>| part.start + b.start..part.start + b.end;
            flag.blocks.extend(inner.blocks.iter().map(shifted));
        }
        Some(flag)
    }
}

/// A lattice with the same rational span as the vectors.
fn span_up_to_rank(n: usize, mut vectors: impl Iterator<Item = Vector>) -> Lattice {
    let mut lattice = Lattice::zero(n);
    while let Some(v) = vectors.next().filter(|_| lattice.rank() < n) {
        lattice.insert(v);
    }
    lattice
}

/// A short basis of Zⁿ whose last rows span the saturation of a lattice.
pub(super) fn ending_with(lattice: &Lattice) -> Matrix {
    let forms = lattice.orthogonal();
    let forms = ReducedBasis::new(forms.rows().iter().cloned());
    let values = Matrix::new(lattice.width(), forms.rows().iter().cloned()).transposed();
    let span = Span::new(&values.rows, &Lattice::zero(values.width));
    let inner = ReducedBasis::new(span.kernel().rows().iter().cloned());
    let dual = |i: usize| {
        let solution = span.solve(&unit(values.width, i));
        let mut v = solution.expect("the forms span a saturated lattice");
        inner.shorten(&mut v);
        v
    };
    let rows = (0..values.width).map(dual);
    Matrix::new(lattice.width(), rows.chain(inner.rows().iter().cloned()))
}

/// Products that span the algebra modulo the prime. Each but the identity comes with the earlier
/// one and the generator that it is the product of.
fn spanning_products(field: Field, generators: &[Residues]) -> Vec<(Residues, usize, usize)> {
    let n = generators[0].width;
    let mut span = Subspace::new(field, n * n);
    let mut products = vec![(Residues::identity(n), 0, 0)];
    span.grows_by(&products[0].0.entries);
    let needed = |&(_, g): &(usize, &Residues)| span.grows_by(&g.entries);
    let needed: Vec<_> = generators.iter().enumerate().filter(needed).collect();
    products.extend(needed.iter().map(|&(k, g)| (g.clone(), 0, k)));
    let mut next = 1;
    while next < products.len() && products.len() < n * n {
        for &(k, g) in &needed {
            let product = field.times(&products[next].0, g);
            if span.grows_by(&product.entries) {
                products.push((product, next, k));
            }
        }
        next += 1;
    }
    products
}

/// A proper submodule, which is zero if the algebra is semisimple modulo the prime.
fn image_of_radical(primes: Primes, generators: &[Rational], n: usize) -> Option<Lattice> {
    let semisimple = Some(Lattice::zero(n));
    if n <= 1 {
        return semisimple;
    }
    let field = primes.field;
    let residues = generators.iter().map(|g| field.residues(g));
    let residues: Vec<Residues> = residues.collect::<Option<_>>()?;
    if n > SMALL_FOR_ORBITS {
        let mut sample = Sample::new(primes, residues.clone(), n);
        if sample.has_short_orbits() {
            return semisimple;
        } else if n > SMALL_FOR_FREE_SUBGROUPS {
            sample.refuse_free_subgroup();
        }
    }
    let products = spanning_products(field, &residues);
    let m = products.len();
    if m == n * n {
        return semisimple;
    }
    let mut gram = Subspace::new(field, m);
    let relation = products.iter().enumerate().find_map(|(i, x)| {
        let traces = products.iter().map(|y| field.trace_of_product(&x.0, &y.0));
        gram.insert(&Vec::from_iter(
            traces.chain((0..m).map(|j| u32::from(i == j))),
        ))
    });
    let Some(relation) = relation else {
        return semisimple;
    };

    let mut exact = vec![Matrix::identity(n)];
    for &(_, earlier, k) in &products[1..] {
        exact.push(exact[earlier].times(&generators[k].numerator));
    }
    let involved = exact.iter().zip(&relation[m..]).filter(|(_, &c)| c != 0);
    let involved = Matrix::new(n * n, involved.map(|(x, _)| flattened(x)));
    let partners = Matrix::new(n * n, exact.iter().map(|y| flattened(&y.transposed())));
    let traces = involved.times(&partners.transposed());
    let kernel = Span::new(&traces.rows, &Lattice::zero(m)).kernel();
    let element = involved.apply(kernel.rows().first()?);
    let (mut image, mut queue) = (
        Lattice::zero(n),
        Vec::from_iter(element.chunks(n).map(copy)),
    );
    while let Some(mut v) = queue.pop() {
        let divisor = content(&Int::ZERO, std::slice::from_ref(&v)).max(Int::ONE);
        divide(std::slice::from_mut(&mut v), &divisor);
        let larger = image.clone().plus([v.clone()]);
        if larger.rank() > image.rank() {
            queue.extend(generators.iter().map(|g| g.numerator.apply(&v)));
            image = larger;
        }
    }
    (image.rank() < n).then_some(image)
}
